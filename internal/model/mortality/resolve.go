package mortality

import (
	"reflect"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/mortality"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// The life expectancies that are taken for real rather than for a slip.
const lowestExpectancy, highestExpectancy = 10, 120

// Settings is a scenario's key "mortality", whose own keys depend on its method.
type Settings struct {
	*config.Node
	topAge int
}

// For returns the settings for a population whose known ages end just below topAge. Its rates may end there too,
// however young that is.
func (s Settings) For(topAge int) Settings { s.topAge = topAge; return s }

// DecodeConfig implements [config.Decoder].
func (s *Settings) DecodeConfig(n *config.Node) error { s.Node = n; return nil }

// MethodSettings implements [scenario.Component].
func (Settings) MethodSettings() map[string]reflect.Type { return methods.Settings() }

// horizon is the years that rates are wanted for, and the top age of their population if there is one.
type horizon struct{ first, last, topAge int }

func (h horizon) years() int { return h.last - h.first + 1 }

// forecast is rates by year, sex and age, with the tables that show how a method arrived at them.
type forecast struct {
	horizon
	rates  []float64
	extras scenario.Tables
}

func newForecast(h horizon) *forecast {
	return &forecast{h, make([]float64, h.years()*2*nAges), scenario.Tables{}}
}

func (f *forecast) row(year, sex int) []float64 {
	i := ((year-f.first)*2 + sex) * nAges
	return f.rates[i : i+nAges : i+nAges]
}

func (f *forecast) table() *table.Table {
	return table.Dense(f.rates, table.Range("year", f.first, f.last), sexes, allAges)
}

var (
	methods = scenario.NewMethods(
		scenario.NewMethod("rates", givenRates),
		scenario.NewMethod("improvement", improve),
		scenario.NewMethod("lee-carter", leeCarter),
		scenario.NewMethod("li-lee", liLee),
	)
	sexes = table.Sexes()
)

// Resolve returns dense central death rates by year (first to last), sex and age (0 to 110), and the further tables of
// the method. The rate at 110 is that of the open age group, and is positive.
func Resolve(r *scenario.Run, s Settings, first, last int) (*table.Table, scenario.Tables, error) {
	if !s.Is(config.Map) {
		return nil, nil, s.Errorf("the mortality settings are expected here").
			Hintf("write `mortality: {rates: mortality.csv}`")
	}
	f, err := methods.Run(r, horizon{first, last, s.topAge}, s.Node)
	if err != nil {
		return nil, nil, err
	}
	read := r.Provenance()
	for name, calculate := range f.extras { // they rest on mortality's inputs alone, not on the whole scenario's
		f.extras[name] = func() (*table.Table, error) {
			t, err := calculate()
			if err != nil {
				return nil, err
			}
			return t.With(read), nil
		}
	}
	return f.table().With(read), f.extras, nil
}

// Targets is the keys that every method has: the life expectancies that its rates are held to, and the shocks on top.
type Targets struct {
	LifeExpectancy pathsBySex `yaml:"life_expectancy" doc:"Life expectancy at birth by sex, as paths. Each year's rates are multiplied by the factor that gives it."`
	Shocks         []shock    `yaml:"shocks" doc:"Excess mortality in given years, as in a pandemic, on top of the method's rates and life expectancies."`
}

// given reports whether the life expectancy of a sex is set.
func (t *Targets) given(sex int) bool {
	return [...]scenario.Path{t.LifeExpectancy.Male, t.LifeExpectancy.Female}[sex].Given()
}

type pathsBySex struct {
	Male   scenario.Path `yaml:"male" doc:"The path for men."`
	Female scenario.Path `yaml:"female" doc:"The path for women."`

	together bool
}

// DecodeConfig implements [config.Decoder]. One table may hold both sexes.
func (p *pathsBySex) DecodeConfig(n *config.Node) error {
	if !n.Is(config.Map) || query.HasSource(n) {
		p.Male.Node, p.Female.Node, p.together = n, n, true
		return nil
	}
	type keys pathsBySex
	return config.Decode(n, (*keys)(p))
}

// series evaluates the path of one sex, if it is given.
func (p pathsBySex) series(r *scenario.Run, sex int) (s scenario.Series, at *config.Node, err error) {
	path, name := [...]scenario.Path{p.Male, p.Female}[sex], sexes.Labels[sex]
	if !path.Given() {
		return s, nil, nil
	}
	if p.together {
		t, err := r.Table(scenario.Input(path))
		if err != nil {
			return s, nil, err
		}
		if !slices.Contains(t.Labels("sex"), name) && !slices.Contains(t.Labels("indicator"), "e0_"+name) {
			return s, nil, path.Errorf("life expectancy is needed by sex").
				Hintf("write {male: 77, female: 83}, or name a file with the columns year,male,female")
		}
	}
	if s, err = r.Path(path, name, "e0_"+name); err != nil {
		return s, nil, err
	}
	for i, e0 := range s.Values {
		if e0 < lowestExpectancy || e0 > highestExpectancy {
			return s, nil, path.Near(table.Format(s.Years[i])).Errorf("a life expectancy of %s years cannot be reached", table.Format(e0)).
				Hintf("give one from %d to %d years, with a decimal point", lowestExpectancy, highestExpectancy)
		}
	}
	return s, path.Node, nil
}

// apply scales f's rates to the life expectancies that are given, and then adds the shocks.
func (t *Targets) apply(r *scenario.Run, f *forecast) error {
	var faults fault.List
	for sex := range 2 {
		path, at, err := t.LifeExpectancy.series(r, sex)
		if faults.Add(err) || at == nil {
			continue
		}
		k0, k1, k2 := 1.0, 1.0, 1.0 // the last three factors, which foretell the next
		for year := f.first; year <= f.last; year++ {
			guess := k0
			if year >= f.first+3 {
				guess = k2 * (k0 / k1) * (k0 / k1) * (k0 / k1)
			}
			k, err := reach(at, f.row(year, sex), path.At(year), guess)
			if faults.Add(err) {
				break
			}
			k0, k1, k2 = k, k0, k1
		}
	}
	for _, s := range t.Shocks {
		faults.Add(s.apply(r, f))
	}
	return faults.Err()
}

// reach scales m to a life expectancy that is written at n, and returns the factor.
func reach(n *config.Node, m []float64, e0, guess float64) (float64, error) {
	k, ok := lifetable.Factor(m, e0, guess)
	if !ok || k > 100 || k < 0.005 {
		return 0, n.Errorf("a life expectancy of %.1f years cannot be reached from rates that give %.1f", e0, lifetable.Expectancy(m)).
			Hintf("check the target, and that the rates are per person and cover the ages 0 to %d or an open group",
				mortality.TopAge)
	}
	floats.Scale(k, m)
	return k, nil
}
