package report

import (
	"math"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/exhibit"
	"lexis/internal/report/locale"
	"lexis/internal/report/markdown"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// valueOptions say how a value is written.
type valueOptions struct {
	Decimals *int     `yaml:"decimals"`
	Scale    *float64 `yaml:"scale"`
	Sign     bool     `yaml:"sign"`
	Absolute bool     `yaml:"absolute"`
	Year     bool     `yaml:"year"`
	Words    string   `yaml:"words"`
}

// show sets the text of a value, decides a condition, or tests an assertion.
func (r *Report) show(w *scenario.Workspace, v *markdown.Value) error {
	switch {
	case !v.Wanted() || r.Area.show(v):
		return nil
	case v.Verb == markdown.Setting:
		return r.quoteSetting(w, v)
	case v.Verb == markdown.Assert:
		return r.assert(w, v)
	case v.Verb == markdown.If:
		return r.decide(w, v)
	case v.Verb != markdown.Quote:
		return nil
	}
	options, optionsErr := readOptions(v)
	t, e, err := r.source(w, v)
	if t == nil || optionsErr != nil {
		return fault.Join(optionsErr, err)
	}
	at, err := cellOf(t, v)
	if err != nil {
		return err
	}
	number, ok := 0.0, false
	if at != nil {
		number, ok = t.Cell(at)
	}
	switch {
	case !ok && len(t.Missing) > 0:
		v.Shown, v.Lacks = r.locale.T("[no data]"), exhibit.Lacks(r.locale, t.Missing)
	case !ok:
		return fault.Errorf("%s has no value under these labels", v.Source).Hintf("choose others, or check its filters")
	case t.Words != nil:
		v.Shown = t.Words[int(number)]
	default:
		if e != nil && options.Decimals == nil && options.Scale == nil {
			if decimals, year, set := e.DecimalsAt(at); set {
				options.Decimals, options.Year = &decimals, options.Year || year
			}
		}
		v.Shown, err = options.write(r.locale, number)
	}
	return err
}

func readOptions(v *markdown.Value) (valueOptions, error) {
	var o valueOptions
	if err := config.Decode(v.Options, &o); err != nil {
		return o, err
	}
	if o.Decimals != nil && max(*o.Decimals, -*o.Decimals) > exhibit.MaxDecimals {
		return o, v.At.Errorf("%d is not a number of decimals", *o.Decimals).Hintf("write one from -%d to %[1]d", exhibit.MaxDecimals)
	}
	if n := strings.Count(o.Words, "/"); o.Words != "" && n != 1 && n != 2 {
		return o, v.At.Errorf("words takes two or three words, for a positive, a negative and a zero value").Hintf(`write words="rises/falls/stays level"`)
	}
	return o, nil
}

// source returns the table that a value names, and its exhibit if it has one. Both the table and the error are nil
// if the cause has been reported where the table is defined.
func (r *Report) source(w *scenario.Workspace, v *markdown.Value) (*table.Table, *exhibit.Exhibit, error) {
	if p, ok := r.query(v.Source); ok {
		t, err := w.Query(p.Value)
		return t, nil, p.Pos.Wrap(err)
	}
	if e := r.Exhibit(strings.TrimPrefix(v.Source, "@")); e != nil {
		return e.Table, e, nil
	}
	if query.IsReference(v.Source) {
		t, err := w.Table(&config.Node{Pos: v.At}, v.Source)
		return t, nil, err
	}
	if r.unread {
		return nil, nil, nil
	}
	names := r.exhibitIDs()
	for _, p := range r.named {
		names = append(names, p.Key)
	}
	f := fault.Errorf("this file has no value or exhibit %q", v.Source).Hintf("name it in a values block, or write scenario/table")
	if _, near := fault.Closest(v.Source, names); near {
		f = f.Suggest(v.Source, names)
	}
	return nil, nil, f
}

// cellOf returns the position that a value's labels choose, or nil if a missing file may hold it.
func cellOf(t *table.Table, v *markdown.Value) ([]int, error) {
	if t.Basis == table.NoData {
		return nil, nil
	}
	at := make([]int, len(t.Axes))
	var faults fault.List
	absent := false
	for _, p := range v.Labels.Pairs {
		labels, err := query.Select(t, p.Key, p.Value)
		switch {
		case faults.Add(err):
		case len(labels) == 0:
			absent = true
		case len(labels) > 1:
			faults.Add(v.At.Errorf("%s=%s chooses %d labels", p.Key, p.Value, len(labels)).Hintf("choose one, or sum them in a values block"))
		default:
			at[t.Dim(p.Key)] = slices.Index(t.Labels(p.Key), labels[0])
		}
	}
	if len(faults) > 0 || absent {
		return nil, faults.Err()
	}
	for _, a := range t.Axes {
		switch {
		case len(a.Labels) == 0:
			return nil, nil
		case len(a.Labels) > 1 && v.Labels.Get(a.Name) == nil:
			faults.Add(v.At.Errorf("%s has several values of %q, where one is needed", v.Source, a.Name).Hintf("add %s=%s to the labels", a.Name, a.Example()))
		}
	}
	return at, faults.Err()
}

func (o valueOptions) write(l *locale.Locale, v float64) (string, error) {
	if o.Scale != nil {
		v *= *o.Scale
	}
	if math.IsInf(v, 0) {
		return "", fault.Errorf("the scaled value is too large to show").Hintf("check scale")
	}
	decimals := exhibit.SuitedDecimals(v)
	switch {
	case o.Year:
		decimals = 0
	case o.Decimals != nil:
		decimals = *o.Decimals
	case math.Abs(v-math.Round(v)) < 1e-9:
		decimals = 0
	}
	if decimals < 0 {
		unit := math.Pow10(-decimals)
		v, decimals = math.Round(v/unit)*unit, 0
	}
	if words := strings.Split(o.Words, "/"); o.Words != "" {
		switch {
		case len(words) == 3 && !strings.ContainsAny(l.Number(v, decimals), "123456789"):
			return words[2], nil
		case v < 0:
			return words[1], nil
		}
		return words[0], nil
	}
	if o.Absolute {
		v = math.Abs(v)
	}
	text := exhibit.Number(l, v, decimals, o.Sign)
	if o.Year {
		text = strings.ReplaceAll(text, l.Thousands, "")
	}
	return text, nil
}
