package source

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
)

// maxJSONStatLabels is the limit on the bytes that describe the dimensions.
const maxJSONStatLabels = 16 << 20

var jsonStart = regexp.MustCompile(`^\s*\{\s*"`)

func isJSON(text string) bool { return jsonStart.MatchString(text[:min(len(text), 1024)]) }

// object is a JSON object whose members are not yet decoded.
type object map[string]json.RawMessage

// members splits an object, and stops at one with countless members.
func members(data []byte) (object, error) {
	d := json.NewDecoder(bytes.NewReader(data))
	if token, err := d.Token(); err != nil || token != json.Delim('{') {
		return nil, cmp.Or(err, errors.New("an object is expected"))
	}
	o := object{}
	for n := 0; d.More(); n++ {
		key, err := d.Token()
		name, _ := key.(string)
		var value json.RawMessage
		if err := cmp.Or(err, d.Decode(&value)); err != nil {
			return nil, err
		}
		if o[name] = value; n == maxSheets {
			return nil, errors.New("an object has too many members")
		}
	}
	_, err := d.Token()
	return o, err
}

// get decodes a member, if it is there.
func (o object) get(key string, into any) error {
	switch {
	case o[key] == nil:
		return nil
	case len(o[key]) > maxJSONStatLabels:
		return fault.Errorf("%q takes more than %d MiB, which is the limit", key, maxJSONStatLabels>>20).
			Hintf("download only the part that you need")
	}
	return json.Unmarshal(o[key], into)
}

func parseJSONStat(_, text string, opts Options) (*cube, error) {
	c, err := jsonStatCube(text, opts.Sheet)
	return c, damagedJSON(err)
}

func damagedJSON(err error) error {
	if f := (*fault.Fault)(nil); err == nil || errors.As(err, &f) {
		return err
	}
	return fault.Errorf("the JSON-stat file is damaged or cut short (%v)", err).Hintf("download it again")
}

// jsonStatDataset returns the document itself in version 2, and one dataset of the bundle in version 1.
func jsonStatDataset(text, name string) (object, error) {
	if !strings.Contains(text, `"dimension"`) {
		return nil, fault.Errorf("this is a JSON document, but not JSON-stat").
			Hintf("download the data as CSV or JSON-stat")
	}
	top, err := members([]byte(text))
	if err != nil || top["dimension"] != nil {
		return top, err
	}
	sets := map[string]object{}
	for key, raw := range top {
		if set, err := members(raw); err == nil && set["dimension"] != nil {
			sets[key] = set
		}
	}
	names := slices.Sorted(maps.Keys(sets))
	switch {
	case len(names) == 0:
		return nil, fault.Errorf("this JSON document holds no JSON-stat dataset").
			Hintf("download one dataset, or the data as CSV")
	case name == "" && len(names) == 1:
		return sets[names[0]], nil
	case name == "":
		return nil, fault.Errorf("the file has several datasets").
			Hintf("choose one with `sheet`: %s", strings.Join(names, ", "))
	case sets[name] == nil:
		return nil, fault.Errorf("the file has no dataset %q", name).Suggest(name, names)
	}
	return sets[name], nil
}

func jsonStatCube(text, name string) (*cube, error) {
	set, err := jsonStatDataset(text, name)
	if err != nil {
		return nil, err
	}
	var dimensions object
	if err := set.get("dimension", &dimensions); err != nil {
		return nil, err
	}
	shape := set
	if set["id"] == nil { // version 1
		shape = dimensions
	}
	var label, source string
	var ids []string
	var sizes []json.Number
	var roles map[string][]string
	err = cmp.Or(set.get("label", &label), set.get("source", &source),
		shape.get("id", &ids), shape.get("size", &sizes), shape.get("role", &roles))
	if err != nil || len(ids) == 0 || len(ids) != len(sizes) || len(ids) > maxDims {
		return nil, cmp.Or(err, errors.New(`"id" and "size" do not list up to 32 dimensions`))
	}
	c := &cube{format: "JSON-stat", titles: []string{label}, eurostat: source == "ESTAT" || source == "Eurostat"}
	for i, id := range ids {
		size, _ := sizes[i].Float64() // one that is no number matches no dimension
		d, err := jsonStatDimension(dimensions, id, size)
		if err != nil {
			return nil, err
		}
		for _, role := range [][2]string{{"time", "year"}, {"geo", "area"}, {"metric", "indicator"}} {
			if slices.Contains(roles[role[0]], id) {
				d.role = role[1]
			}
		}
		c.dims = append(c.dims, d)
	}
	var extension struct{ ID string }
	if c.eurostat && set.get("extension", &extension) == nil {
		c.titles = append(c.titles, extension.ID)
	}
	size, err := c.size()
	c.each = func(visit func(int, float64)) error { return damagedJSON(jsonStatValues(set["value"], size, visit)) }
	return c, err
}

func jsonStatDimension(dimensions object, id string, size float64) (cubeDim, error) {
	var dim struct {
		Label    string
		Category struct {
			Index json.RawMessage
			Label map[string]string
			Unit  map[string]struct{ Label, Base string }
		}
		Extension json.RawMessage
	}
	if err := dimensions.get(id, &dim); err != nil {
		return cubeDim{}, err
	}
	d := cubeDim{id: id, title: cmp.Or(dim.Label, id), units: map[string]string{}}
	category := dim.Category
	var places map[string]int
	switch {
	case category.Index == nil && len(category.Label) == 1:
		d.codes = slices.Collect(maps.Keys(category.Label))
	case json.Unmarshal(category.Index, &places) == nil:
		d.codes = make([]string, len(places))
		seen := make([]bool, len(places))
		for code, k := range places {
			if k < 0 || k >= len(places) || seen[k] {
				return d, errors.New("the index of " + excerpt(id) + " has gaps")
			}
			d.codes[k], seen[k] = code, true
		}
	default:
		if err := json.Unmarshal(category.Index, &d.codes); err != nil {
			return d, err
		}
	}
	if float64(len(d.codes)) != size {
		return d, errors.New(excerpt(id) + " has not as many categories as its size says")
	}
	var extension struct{ Refperiod map[string]string } // PxWeb's day of the count
	_ = json.Unmarshal(dim.Extension, &extension)       // an extension may be anything
	for _, code := range d.codes {
		label := cmp.Or(category.Label[code], code)
		d.labels = append(d.labels, label)
		d.units[label] = cmp.Or(category.Unit[code].Label, category.Unit[code].Base) + ", " + extension.Refperiod[code]
	}
	return d, nil
}

// jsonStatValues reads a list of all values, or an object of those that are there by their places.
func jsonStatValues(raw []byte, size int, visit func(int, float64)) error {
	if len(raw) < 2 || raw[0] != '[' && raw[0] != '{' {
		return errors.New(`it has no "value"`)
	}
	listed, n := raw[0] == '[', 0
	// The text is valid JSON, and only numbers and null are accepted, so the commas set the values apart.
	for item := range bytes.SplitSeq(raw[1:len(raw)-1], []byte(",")) {
		place, text := n, string(bytes.TrimSpace(item))
		if text == "" {
			continue
		}
		if !listed {
			key, value, _ := strings.Cut(text, ":")
			var err error
			if place, err = strconv.Atoi(strings.Trim(key, "\" \t\n")); err != nil {
				return errors.New("the place of a value is no number")
			}
			text = strings.TrimSpace(value)
		}
		if n++; place < 0 || place >= size {
			return errors.New("it has more values than its dimensions call for")
		}
		text = strings.Trim(text, `"`)
		if v, ok := parseNumber(text, "point"); ok && bytes.Count(item, []byte(`"`))%2 == 0 {
			visit(place, v)
		} else if !isMissing(text) {
			return fault.Errorf("value %d, %.40q, is not a number", place+1, text).Hintf("correct it, or write null")
		}
	}
	if listed && n != size {
		return errors.New("it has fewer values than its dimensions call for")
	}
	return nil
}
