package config

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"strings"
	"sync"

	"lexis/internal/fault"
)

// Decoder is a type that reads itself from a node.
type Decoder interface {
	DecodeConfig(n *Node) error
}

// Decode fills the value that into points to, and reports every fault. What is absent or null keeps its value, so
// defaults are set beforehand. It reads strings, numbers, booleans, pointers, slices (a single value counts as a list
// of one), maps with string or int keys, *Node, [Decoder] and structs, whose fields are tagged:
//
//	Method string `yaml:"method,required" enum:"linear,log" doc:"What editors show for the key."`
//
// A key that has been renamed keeps its earlier spelling in the tag `was:"old"`; see [Node.Spelling].
// An embedded struct adds its keys. A field `At *Node` receives the struct's own node, for later messages.
// A key that is not a field is a fault, unless it is among known, the keys that the caller reads itself.
func Decode(n *Node, into any, known ...string) error {
	var d decoder
	d.value(n, reflect.ValueOf(into).Elem(), known)
	return d.faults.Err()
}

// Field is a key of a struct that [Decode] reads.
type Field struct {
	Key      string
	Doc      string
	Required bool
	Enum     []string
	Type     reflect.Type
	Was      string // the key's earlier spelling, which is also listed as a field
	Now      string // in that field, the current spelling
	index    []int
}

var knownFields sync.Map // reflect.Type to []Field

// Fields lists the keys of a struct type. The list is shared, and must not be changed.
func Fields(t reflect.Type) []Field {
	if known, ok := knownFields.Load(t); ok {
		return known.([]Field)
	}
	var fields []Field
	for _, f := range reflect.VisibleFields(t) {
		key, option, _ := strings.Cut(f.Tag.Get("yaml"), ",")
		if key == "" || key == "-" {
			continue
		}
		field := Field{Key: key, Doc: f.Tag.Get("doc"), Required: option == "required", Type: f.Type, index: f.Index}
		if enum := f.Tag.Get("enum"); enum != "" {
			field.Enum = strings.Split(enum, ",")
		}
		field.Was = f.Tag.Get("was")
		fields = append(fields, field)
		if field.Was != "" {
			fields = append(fields, Field{Key: field.Was, Now: key, Enum: field.Enum, Type: f.Type, index: f.Index})
		}
	}
	fields = slices.Clip(fields)
	knownFields.Store(t, fields)
	return fields
}

// KeysOf lists the keys of the struct T.
func KeysOf[T any]() []string {
	var keys []string
	for _, f := range Fields(reflect.TypeFor[T]()) {
		keys = append(keys, f.Key)
	}
	return keys
}

type decoder struct{ faults fault.List }

var nodeType = reflect.TypeFor[*Node]()

func (d *decoder) value(n *Node, v reflect.Value, known []string) {
	if custom, ok := v.Addr().Interface().(Decoder); ok {
		if !n.Is(Null) {
			d.faults.Add(n.Wrap(custom.DecodeConfig(n)))
		}
		return
	}
	if n.Is(Null) && v.Kind() != reflect.Struct {
		return
	}
	switch v.Kind() {
	case reflect.Pointer:
		if v.Type() == nodeType {
			v.Set(reflect.ValueOf(n))
			return
		}
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		d.value(n, v.Elem(), known)
	case reflect.Struct:
		d.fields(n, v, known)
	case reflect.Slice:
		items := n.Each()
		v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
		for i, item := range items {
			if item.Is(Null) {
				d.faults.Add(item.Errorf("this item of the list is empty").Hintf("fill it in or remove it"))
			}
			d.value(item, v.Index(i), nil)
		}
	case reflect.Map:
		d.entries(n, v)
	default:
		d.faults.Add(scalar(n, v))
	}
}

func (d *decoder) isMap(n *Node, example string) bool {
	if n.Is(Map) || n.Is(Null) {
		return true
	}
	d.faults.Add(n.Errorf("keys with values are expected here").Hintf("write them as %s", example))
	return false
}

func (d *decoder) entries(n *Node, v reflect.Value) {
	if !d.isMap(n, "{key: value}") {
		return
	}
	v.Set(reflect.MakeMap(v.Type()))
	for _, p := range n.Pairs {
		key, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		if p.Value.Is(Null) && (value.CanFloat() || value.CanInt()) {
			d.faults.Add(p.Pos.Errorf("%q has no value", p.Key).
				Hintf("give it a number; a comma ends one, so write 1.5 and 14000, with a decimal point and no separators"))
		}
		d.value(&Node{Pos: p.Pos, Kind: Scalar, Text: p.Key}, key, nil)
		d.value(p.Value, value, nil)
		v.SetMapIndex(key, value)
	}
}

func (d *decoder) fields(n *Node, v reflect.Value, known []string) {
	fields := Fields(v.Type())
	keys := make([]string, 0, len(fields)) // those that messages offer
	for _, f := range fields {
		if f.Now == "" {
			keys = append(keys, f.Key)
		}
	}
	if !d.isMap(n, "`key: value` with the keys "+strings.Join(keys, ", ")) {
		return
	}
	if at := v.FieldByName("At"); at.IsValid() && at.Type() == nodeType {
		at.Set(reflect.ValueOf(n))
	}
	all := slices.Concat(keys, known)
	var misspelt []string
	for _, p := range n.Entries() {
		if i := slices.IndexFunc(fields, func(f Field) bool { return f.Key == p.Key }); i >= 0 {
			if d.superseded(n, p, fields[i]) {
				continue
			}
			d.choice(p.Value, fields[i])
			d.value(p.Value, v.FieldByIndex(fields[i].index), nil)
		} else if !p.spare && !slices.Contains(known, p.Key) {
			unknown := p.Pos.Errorf("unknown key %q", p.Key).Suggest(p.Key, all)
			meant, near := fault.Closest(p.Key, all)
			if !near {
				unknown.Hint += "; if it belongs under another key, check its indentation"
			}
			d.faults.Add(unknown)
			misspelt = append(misspelt, meant)
		}
	}
	for _, f := range fields {
		key := f.Key
		if f.Was != "" {
			key = n.Spelling(f.Key, f.Was)
		}
		if f.Required && n.Get(key).Is(Null) && !slices.Contains(misspelt, f.Key) {
			missing := n.Errorf("%q is missing", f.Key).Hintf("add it")
			if f.Doc != "" {
				missing.Hint += ": " + strings.ToLower(f.Doc[:1]) + strings.TrimSuffix(f.Doc[1:], ".")
			}
			d.faults.Add(missing)
		}
	}
}

// superseded reports whether p gives way to the other spelling of its key, as an inherited setting does to a
// variant's. It is a fault if the two were written side by side.
func (d *decoder) superseded(n *Node, p Pair, f Field) bool {
	other := cmp.Or(f.Now, f.Was)
	if other == "" {
		return false
	}
	beside := slices.ContainsFunc(n.Pairs, func(o Pair) bool { return o.Key == other && o.depth == p.depth })
	if beside && f.Now != "" {
		d.faults.Add(p.Pos.Errorf("%q is the earlier name of %q, and both are given", p.Key, f.Now).
			Hintf("keep only `%s`", f.Now))
	}
	return n.Spelling(p.Key, other) != p.Key
}

func (d *decoder) choice(n *Node, f Field) {
	for _, item := range n.Each() {
		if f.Enum != nil && item.Is(Scalar) && !slices.Contains(f.Enum, item.Text) {
			d.faults.Add(item.Errorf("%q is not a choice for %s", item.Text, f.Key).Suggest(item.Text, f.Enum))
		}
	}
}

func scalar(n *Node, v reflect.Value) error {
	switch {
	case v.CanFloat() || v.CanInt():
		x, err := n.Number()
		switch {
		case err != nil:
			return err
		case v.CanFloat():
			v.SetFloat(x)
		case x != math.Trunc(x) || math.Abs(x) > math.MaxInt32:
			return n.Errorf("%s is not a whole number of a usable size", n.Text).Hintf("write one such as 2030")
		default:
			v.SetInt(int64(x))
		}
	case !n.Is(Scalar):
		return n.Errorf("a single value is expected here").
			Hintf("put quotes around text that holds a colon or starts with a bracket")
	case v.Kind() == reflect.Bool:
		i := slices.Index([]string{"true", "yes", "false", "no"}, strings.ToLower(n.Text))
		if i < 0 {
			return n.Errorf("%q is neither true nor false", n.Text).Hintf("write true or false")
		}
		v.SetBool(i < 2)
	default:
		v.SetString(n.Text)
	}
	return nil
}
