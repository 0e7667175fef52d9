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
	stages  []stage
}

// add adds sign times the migrants of the t-th year to counts.
func (f *flow) add(counts projection.BySex, t int, sign float64) {
	if f.weights == nil {
		return
	}
	for s := range counts {
		floats.AddScaled(counts[s], sign*f.factors[t][s], f.weights[t][s])
	}
}

// volume is how many migrate: one path for both sexes, one for each, or counts that need no profile.
type volume struct {
	paths  []scenario.Series
	counts *table.Table
}

func newFlow(r *scenario.Run, h horizon, name string, at *config.Node, profile Profile) (*flow, error) {
	f := &flow{name: name, factors: make([][2]float64, h.years())}
	v, err := readVolume(r, name, at)
	if err != nil {
		return nil, err
	}
	if v.counts != nil {
		given, err := graduated(at, v.counts, name == Net, splitting{})
		if err != nil {
			return nil, err
		}
		for t := range f.factors {
			f.factors[t] = [2]float64{1, 1}
		}
		f.weights = given.yearly(h)
		return f, nil
	}
	shape, err := profile.resolve(r, profileUse{horizon: h, signed: name == Net})
	if err != nil {
		return nil, err
	}
	f.weights, f.stages = shape.weights, shape.stages
	var men, women sums
	for t, w := range f.weights {
		if t == 0 || &w[0][0] != &f.weights[t-1][0][0] { // most years share the weights of the one before
			men, women = sumsOf(w[0]), sumsOf(w[1])
		}
		if f.factors[t], err = v.factors(h.first+t, men, women); err != nil {
			return nil, profile.Wrap(err)
		}
	}
	return f, nil
}

// sums is what weights add up to, with their signs and without.
type sums struct{ net, gross float64 }

func sumsOf(weights []float64) sums { return sums{floats.Sum(weights), floats.Norm(weights, 1)} }

// factors returns what the weights of each sex are multiplied by to give the year's volume.
func (v volume) factors(year int, men, women sums) ([2]float64, error) {
	if len(v.paths) == 1 {
		k, err := factor(v.paths[0].At(year), "the profile", sums{men.net + women.net, men.gross + women.gross})
		return [2]float64{k, k}, err
	}
	male, err1 := factor(v.paths[0].At(year), "the profile of men", men)
	female, err2 := factor(v.paths[1].At(year), "the profile of women", women)
	return [2]float64{male, female}, fault.Join(err1, err2)
}

func factor(total float64, what string, weights sums) (float64, error) {
	if total == 0 {
		return 0, nil
	}
	if math.Abs(weights.net) <= weights.gross/100 {
		return 0, fault.Errorf("%s adds up to next to nothing, so it cannot be scaled to a total", what).
			Hintf("give immigrants and emigrants a profile each, or put the counts by age under `net`")
	}
	return total / weights.net, nil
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
		t, err := r.Table(scenario.Input{Node: n})
		if err != nil {
			return volume{}, err
		}
		if t.Has("age") {
			t, err = scenario.Shape(n, own(t, name), "year?", "sex?", "age")
			return volume{counts: t}, err
		}
		if t.Has("sex") || slices.Contains(t.Labels("indicator"), column+"_male") {
			if t.Has("sex") && len(t.Labels("sex")) < 2 {
				return volume{}, n.Errorf("this table has migrants of one sex only").Hintf("add the other, with 0 for none")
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
	return slices.ContainsFunc([]rune(n.String()), func(c rune) bool { return c > '9' })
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
	path, err := r.Path(p, pick...)
	for i, v := range path.Values {
		at := p.Near(table.Format(path.Years[i]))
		switch {
		case v < 0 && name != Net:
			return path, at.Errorf("the number of %s is negative: %s", name, table.Format(v)).Hintf("count both immigrants and emigrants as 0 or more")
		case math.Abs(v) > largestVolume:
			return path, at.Errorf("%g migrants a year are more than there are people", v).Hintf("give the number of persons")
		}
	}
	return path, err
}
