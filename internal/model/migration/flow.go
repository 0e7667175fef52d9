package migration

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

const largestVolume = 1e10 // migrants a year

// flow is the migrants of one direction, or their balance. Each year's are its weights times a factor for each sex;
// years with the same weights share them. A flow without weights has no migrants.
type flow struct {
	name    string
	weights []projection.BySex
	factors [][2]float64
	spread  [][2]float64 // times the absolute weights, and added; nil unless the scaling is additive
	stages  []stage
}

// add adds sign times the migrants of the t-th year to counts.
func (f *flow) add(counts projection.BySex, t int, sign float64) {
	if f.weights == nil {
		return
	}
	for s := range counts {
		floats.AddScaled(counts[s], sign*f.factors[t][s], f.weights[t][s])
		if f.spread == nil {
			continue
		}
		for x, w := range f.weights[t][s] {
			counts[s][x] += sign * f.spread[t][s] * math.Abs(w)
		}
	}
}

// volume is how many migrate: one path for both sexes, one for each, or counts that need no profile.
type volume struct {
	paths  []scenario.Series
	counts *table.Table
}

// newFlow reads the volume at. persons says that the scenario vouches for its unit.
func (p *Plan) newFlow(r *scenario.Run, name string, at *config.Node, profile Profile, persons bool) (*flow, error) {
	h, own := p.horizon, r.Part()
	f := &flow{name: name, factors: make([][2]float64, h.years())}
	v, err := readVolume(own, name, at)
	if err != nil {
		return nil, err
	}
	p.noteGeneral(own, at, v.some())
	if !persons {
		v.warnOfRates(r, at, name)
	}
	if v.counts != nil {
		given, err := countsByYear(r, at, v.counts, name == Net)
		if err != nil {
			return nil, err
		}
		share := 1 / yearsCounted(at, v.counts)
		for t := range f.factors {
			f.factors[t] = [2]float64{share, share}
		}
		f.weights = given.yearly(h)
		return f, nil
	}
	shape, err := profile.resolve(r, profileUse{horizon: h, signed: name == Net})
	if err != nil {
		return nil, err
	}
	f.weights, f.stages = shape.weights, shape.stages
	for _, part := range v.parts() {
		if err := f.scale(r, h, part, profile, shape); err != nil {
			return nil, profile.Wrap(err)
		}
	}
	return f, nil
}

func readVolume(r *scenario.Run, name string, n *config.Node) (volume, error) {
	column := name
	if name == Net {
		column = "net_migration"
	}
	var bySex [2]scenario.Path
	switch _, err := n.Number(); {
	case n.Get("male") != nil || n.Get("female") != nil:
		var paths sexPaths
		if err := config.Decode(n, &paths); err != nil {
			return volume{}, err
		}
		bySex = [2]scenario.Path{paths.Male, paths.Female}
	case query.HasSource(n) || err != nil && namesTable(n):
		t, err := r.TableInAnyUnit(scenario.Input{Node: n})
		if err != nil {
			return volume{}, err
		}
		if t.Has("age") {
			t, err = scenario.Shape(n, own(t, name), "year?", "sex?", "age")
			if err != nil {
				return volume{}, err
			}
			r.WarnOfThousands(scenario.Input{Node: n}, t)
			return volume{counts: t}, notRates(n, name, t)
		}
		if t.Has("sex") || slices.Contains(t.Labels("indicator"), column+"_male") {
			if t.Has("sex") && len(t.Labels("sex")) < 2 {
				return volume{}, n.Errorf("this table has migrants of one sex only").
					Hintf("add the other, with 0 for none")
			}
			bySex = [2]scenario.Path{{Node: n}, {Node: n}}
		}
	}
	if !bySex[0].Given() {
		both, err := readPath(r, scenario.Path{Node: n}, name, column, name)
		return volume{paths: []scenario.Series{both}}, err
	}
	men, err1 := readPath(r, bySex[0], name, column+"_male", "male", column, name)
	women, err2 := readPath(r, bySex[1], name, column+"_female", "female", column, name)
	return volume{paths: []scenario.Series{men, women}}, fault.Join(err1, err2)
}

// namesTable tells the name of a file or table from a badly written number such as "20 000".
func namesTable(n *config.Node) bool {
	return n.Is(config.Scalar) && slices.ContainsFunc([]rune(n.String()), func(c rune) bool { return c > '9' })
}

// own picks a flow from a table that has several.
func own(t *table.Table, name string) *table.Table {
	for _, dim := range []string{"flow", "indicator"} {
		if slices.Contains(t.Labels(dim), name) {
			return t.Pick(dim, name).Trim()
		}
	}
	return t
}

func readPath(r *scenario.Run, p scenario.Path, name string, pick ...string) (scenario.Series, error) {
	var t *table.Table
	_, notNumber := p.Number()
	if query.HasSource(p.Node) || notNumber != nil && namesTable(p.Node) || listed(p.Node) && hasPeriods(p.Keys()) {
		var err error
		if t, err = byYear(r, p.Node, pick...); err != nil {
			return scenario.Series{}, err
		}
		if err := notRates(p.Node, name, t); err != nil {
			return scenario.Series{}, err
		}
	}
	read := func() (scenario.Series, error) { return r.Path(p, pick...) }
	if t != nil && hasPeriods(t.Labels("year")) {
		read = func() (scenario.Series, error) { return eachYear(r, p.Node, t) }
	}
	path, err := read()
	if years := yearsCounted(p.Node, t); years > 1 {
		path.Values = floats.ScaleTo(make([]float64, len(path.Values)), 1/years, path.Values)
	}
	return path, fault.Join(err, checkVolume(p.Node, name, path))
}

func checkVolume(n *config.Node, name string, path scenario.Series) error {
	for i, v := range path.Values {
		at := n.Near(table.Format(path.Years[i]))
		switch {
		case v < 0 && name != Net:
			return at.Errorf("the number of %s is negative: %s", name, table.Format(v)).
				Hintf("count both immigrants and emigrants as 0 or more")
		case math.Abs(v) > largestVolume:
			return at.Errorf("%g migrants a year are more than there are people", v).Hintf("give the number of persons")
		}
	}
	return nil
}
