package uncertainty

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// formulas are the user's indicators and events. A path's cells are the model's indicators, and then one for each.
type formulas struct {
	indicators []string // the model's, and then the user's
	events     []string
	list       []formula
	remembered int // the number of terms that stand for an earlier year
}

type formula struct {
	at    *config.Node
	cell  int
	event bool
	terms []term
}

// term is a name in a formula: a cell, or else the people of some sexes and ages.
type term struct {
	cell  int // -1 for people
	sexes []int
	ages  table.Span
	year  int // whose value it stands for from then on; 0 for the current one
	slot  int // where a path remembers that value
}

func readFormulas(s *Settings, p Projection) (*formulas, error) {
	f := &formulas{indicators: slices.Clone(p.Indicators)}
	var faults fault.List
	for _, n := range []*config.Node{s.Indicators, s.Probabilities} {
		if !n.Is(config.Null) && !n.Is(config.Map) {
			return nil, n.Errorf("named formulas are expected here").
				Hintf(`write {school_age: "[6-14]"} for an indicator, or {many: "population > 11e6"} for a probability`)
		}
	}
	for _, pair := range s.Indicators.Entries() {
		if slices.Contains(f.indicators, pair.Key) {
			faults.Add(pair.Pos.Errorf("the model has an indicator %q already", pair.Key).Hintf("choose another name"))
			continue
		}
		faults.Add(f.add(pair.Value, false, p))
		f.indicators = append(f.indicators, pair.Key)
	}
	for _, pair := range s.Probabilities.Entries() {
		faults.Add(f.add(pair.Value, true, p))
		f.events = append(f.events, pair.Key)
	}
	return f, faults.Err()
}

func (f *formulas) add(n *config.Node, event bool, p Projection) error {
	names, _, err := query.Formula(n)
	if err != nil {
		return err
	}
	if event && !strings.ContainsAny(n.Text, "<>=") {
		return n.Errorf("%q is not a condition", n.Text).Hintf(`compare two things, as in "population > 11e6"`)
	}
	own := formula{at: n, cell: len(f.indicators) + len(f.events), event: event}
	for _, name := range names {
		t, err := f.term(n, name, p)
		if err != nil {
			return err
		}
		own.terms = append(own.terms, t)
	}
	f.list = append(f.list, own)
	return nil
}

// term reads a name such as births, 65+, "female 15-49" or "population in 2030".
func (f *formulas) term(at *config.Node, name string, p Projection) (term, error) {
	t := term{sexes: []int{projection.Male, projection.Female}}
	what, when, dated := strings.Cut(name, " in ")
	if dated {
		t.year, _ = strconv.Atoi(strings.TrimSpace(when))
		if t.year < p.First || t.year > p.Last {
			return t, at.Errorf("the projection has no year %q", when).
				Hintf("choose one from %d to %d", p.First, p.Last)
		}
		t.slot = f.remembered
		f.remembered++
	}
	what = strings.TrimSpace(what)
	if t.cell = slices.Index(f.indicators, what); t.cell >= 0 {
		return t, nil
	}
	group := what
	for sex, label := range table.Sexes().Labels {
		if rest, ok := strings.CutPrefix(what, label+" "); ok {
			t.sexes, group = []int{sex}, strings.TrimSpace(rest)
		}
	}
	var ok bool
	if t.ages, ok = parseAges(group); !ok {
		return t, at.Errorf("%q is neither an indicator nor ages such as [65+] or [female 15-49]", what).
			Suggest(what, f.indicators)
	}
	return t, nil
}

// newEvaluator returns the function that fills the formulas' cells of one year. earlier is the path's own memory.
func (f *formulas) newEvaluator() func(cells, earlier []float64, year int, people projection.BySex) {
	evals := make([]func([]float64) float64, len(f.list))
	for i, own := range f.list {
		_, evals[i], _ = query.Formula(own.at) // it has been read before
	}
	var values []float64
	return func(cells, earlier []float64, year int, people projection.BySex) {
		for i, own := range f.list {
			values = values[:0]
			for k := range own.terms {
				values = append(values, own.terms[k].value(cells, earlier, year, people))
			}
			v := evals[i](values)
			if own.event && v != 0 && !math.IsNaN(v) {
				v = 1
			}
			cells[own.cell] = v
		}
	}
}

func (t *term) value(cells, earlier []float64, year int, people projection.BySex) (v float64) {
	switch {
	case year < t.year:
		return math.NaN()
	case t.year != 0 && year > t.year:
		return earlier[t.slot]
	case t.cell >= 0:
		v = cells[t.cell]
	default:
		for _, sex := range t.sexes {
			v += aged(people[sex], t.ages)
		}
	}
	if t.year != 0 {
		earlier[t.slot] = v
	}
	return v
}
