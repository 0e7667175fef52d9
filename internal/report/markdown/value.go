package markdown

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"lexis/internal/fault"
	"lexis/internal/input/config"
)

// Verb is the first word between double braces.
type Verb string

// The verbs.
const (
	Quote   Verb = "value"
	Setting Verb = "setting"
	Assert  Verb = "assert"
	If      Verb = "if"
	Else    Verb = "else"
	End     Verb = "end"
)

// Value is what stands between double braces: {{ value "SOURCE" "LABELS" OPTIONS }}, a setting, an assertion,
// or a part of a condition.
type Value struct {
	ast.BaseInline
	At      fault.Pos
	Verb    Verb         // empty if the value could not be read
	Source  string       // may be empty beside a Test, which then names its sources
	Key     string       // of a setting, with dots between its levels
	Test    string       // the formula of an assertion or a condition
	Basis   string       // what a condition without a Test asks of the source: observed, modelled or missing
	Labels  *config.Node // a map from dimensions to labels
	Options *config.Node // a map; an option that is only named is "true"

	Shown string // set by the caller
	Lacks string // set by the caller if there is no number: what it would take
	Holds bool   // set by the caller for a condition

	within *branch
}

var kindValue = ast.NewNodeKind("Value")

// Kind implements [ast.Node].
func (*Value) Kind() ast.NodeKind { return kindValue }

// Dump implements [ast.Node].
func (v *Value) Dump(source []byte, level int) { ast.DumpHelper(v, source, level, nil, nil) }

var values = syntax{
	parse:   []parser.Option{parser.WithInlineParsers(util.Prioritized(valueParser{}, 150))},
	collect: collectValues,
	render: func(_ *writer, to renderer.NodeRendererFuncRegisterer) {
		renderBranches(to)
		to.Register(kindValue, leaf(func(v *Value) string {
			if v.Lacks == "" {
				return escape(v.Shown)
			}
			return `<span class="value-missing" title="` + escape(v.Lacks) + `">` + escape(v.Shown) + "</span>"
		}))
	},
}

const valueExample = `{{ value "scenario/table" "variant=medium year=2050" decimals=1 }}`

type valueParser struct{}

func (valueParser) Trigger() []byte { return []byte{'{'} }

func (valueParser) Parse(_ ast.Node, block text.Reader, pc parser.Context) ast.Node {
	line, segment := block.PeekLine()
	if !bytes.HasPrefix(line, []byte("{{")) {
		return nil
	}
	d := documentOf(pc)
	at := d.pos(segment.Start)
	source, ok := readTo(block, func(seen []byte) int {
		if i := bytes.Index(seen, []byte("}}")); i >= 0 {
			return i + 2
		}
		return -1
	})
	if !ok {
		d.faults.Add(unclosedValue(at))
		return nil
	}
	v, err := parseValue(string(source[2:len(source)-2]), at)
	d.faults.Add(err)
	return v
}

func unclosedValue(at fault.Pos) error {
	return at.Errorf("{{ is not closed").Hintf("end it with }}, as in %s", valueExample)
}

var (
	quotes    = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`) // as word processors leave them
	valueCall = regexp.MustCompile(`^(value|setting|assert|if|else|end)(?: (observed|modelled|missing))?((?: "[^"]*")*)` +
		`((?: [^\s"=]+(?:=(?:"[^"]*"|[^\s"]+))?)*)$`)
	valueQuoted = regexp.MustCompile(`"([^"]*)"`)
	valueOption = regexp.MustCompile(`([^\s"=]+)(?:=(?:"([^"]*)"|([^\s"]+)))?`)
	valueLabel  = regexp.MustCompile(`(?:^|,? )([^\s=,]+) ?= ?`)
)

// parseValue reads what stands between the braces. It returns a value even with a fault.
func parseValue(source string, at fault.Pos) (*Value, error) {
	v := &Value{At: at, Labels: &config.Node{Pos: at, Kind: config.Map}, Options: &config.Node{Pos: at, Kind: config.Map}}
	source = strings.Join(strings.Fields(quotes.Replace(source)), " ")
	call := valueCall.FindStringSubmatch(source)
	labels, ok := v.readArguments(call)
	if !ok {
		return v, at.Errorf("{{ %s }} cannot be read", source).Hintf("write it as %s", exampleFor(source))
	}
	var faults fault.List
	add := func(to *config.Node, key, text string) {
		if slices.Contains(to.Keys(), key) {
			faults.Add(at.Errorf("%q is given twice", key).Hintf("remove one"))
		}
		to.Pairs = append(to.Pairs, config.Pair{Key: key, Pos: at, Value: &config.Node{Pos: at, Kind: config.Scalar, Text: text}})
	}
	keys := valueLabel.FindAllStringSubmatchIndex(labels, -1)
	if labels != "" && (keys == nil || keys[0][0] > 0) {
		return v, at.Errorf("%q does not choose labels", labels).Hintf(`write them as "variant=medium year=2050", and options after the quotes`)
	}
	for i, key := range keys {
		end := len(labels)
		if i+1 < len(keys) {
			end = keys[i+1][0]
		}
		add(v.Labels, labels[key[2]:key[3]], labels[key[1]:end])
	}
	for _, option := range valueOption.FindAllStringSubmatch(call[4], -1) {
		if option[0] == option[1] {
			option[2] = "true"
		}
		add(v.Options, option[1], option[2]+option[3])
	}
	if len(faults) == 0 {
		v.Verb = Verb(call[1])
	}
	return v, faults.Err()
}

// readArguments takes the quoted texts of a match of valueCall, and reports whether they suit its verb.
func (v *Value) readArguments(call []string) (labels string, ok bool) {
	if call == nil {
		return "", false
	}
	var quoted []string
	for _, m := range valueQuoted.FindAllStringSubmatch(call[3], -1) {
		quoted = append(quoted, strings.TrimSpace(m[1]))
	}
	verb := Verb(call[1])
	v.Basis = call[2]
	switch {
	case verb == Else || verb == End:
		return "", call[0] == call[1]
	case len(quoted) == 0 || quoted[0] == "" || v.Basis != "" && (verb != If || call[4] != ""):
		return "", false
	case verb == Setting:
		v.Source, v.Key = quoted[0], quoted[len(quoted)-1]
		return "", len(quoted) == 2
	case verb != Quote && v.Basis == "":
		last := len(quoted) - 1
		if quoted, v.Test = quoted[:last], quoted[last]; v.Test == "" {
			return "", false
		}
	}
	quoted = append(quoted, "", "")
	v.Source = quoted[0]
	return quoted[1], len(quoted) <= 4
}

func exampleFor(source string) string {
	switch word, _, _ := strings.Cut(source, " "); Verb(word) {
	case Setting:
		return `{{ setting "scenario" "fertility.base_years" }}`
	case Assert:
		return `{{ assert "scenario/table" "year=2050" "low < high" }}`
	case If, Else, End:
		return `{{ if observed "figure-1" }} … {{ else }} … {{ end }}`
	}
	return valueExample
}

// Plain is text without markup, such as a title, that may hold values.
type Plain struct {
	Values []*Value
	parts  []string  // the text before each value, and after the last
	after  []*branch // that of the text after each value
}

// ParsePlain finds the values in text, which stands at the given place.
func ParsePlain(text string, at fault.Pos) (Plain, error) {
	var p Plain
	var faults fault.List
	for {
		before, rest, opens := strings.Cut(text, "{{")
		source, after, closes := strings.Cut(rest, "}}")
		if !closes {
			if opens {
				faults.Add(unclosedValue(at))
			}
			p.parts = append(p.parts, text)
			var err error
			p.after, err = nest(p.Values)
			faults.Add(err)
			return p, faults.Err()
		}
		v, err := parseValue(source, at)
		faults.Add(err)
		p.parts, p.Values, text = append(p.parts, before), append(p.Values, v), after
	}
}

// String returns the text on one line, with its values as they are shown.
func (p Plain) String() string {
	var b strings.Builder
	for i, part := range p.parts {
		if i == 0 || p.after[i-1].taken() {
			b.WriteString(part)
		}
		if i < len(p.Values) && (p.Values[i].Verb == Quote || p.Values[i].Verb == Setting) && p.Values[i].Wanted() {
			b.WriteString(p.Values[i].Shown)
		}
	}
	return oneLine(b.String())
}
