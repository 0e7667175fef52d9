package cohort

import (
	"maps"
	"sync"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/fertility"
	"lexis/internal/model/migration"
	"lexis/internal/model/mortality"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// manyAreas is the number of areas above which rates are kept as multiples of one another, to within [rounding].
const manyAreas = 256

// reader reads the areas of one variant.
type reader struct {
	run       *scenario.Run
	names     []string // sorted
	overrides map[string]*config.Node
	hierarchy hierarchy
	territory *scenario.Territory
	models    sync.Map // by componentKey
}

type componentKey struct {
	name   string
	topAge int
}

// runIn returns a run that records by itself what is read for an area.
func (rd *reader) runIn(area string) *scenario.Run {
	r := rd.run.Apart()
	r.Area, r.Parents, r.Territory = area, rd.hierarchy.parents(area), rd.territory
	return r
}

// component resolves a component for r's area. The first area that does not override it serves as the model: if none
// of its inputs is by area, the others take it as it is, and otherwise resolve gets it to share storage with.
func component[T any](rd *reader, r *scenario.Run, key componentKey,
	resolve func(*scenario.Run, *T) (*T, error),
) (*T, error) {
	if r.Area == "" || rd.overrides[r.Area].Get(key.name) != nil {
		return resolve(r.Part(), nil)
	}
	type model struct {
		run   *scenario.Run
		value *T
	}
	get, ok := rd.models.Load(key)
	if !ok {
		get, _ = rd.models.LoadOrStore(key, sync.OnceValues(func() (model, error) {
			own := rd.runIn(rd.firstWithout(key.name))
			value, err := resolve(own, nil)
			return model{own, value}, err
		}))
	}
	m, err := get.(func() (model, error))()
	if m.run.ReadByArea() && m.run.Area != r.Area {
		return resolve(r.Part(), m.value)
	}
	r.Use(m.run.Provenance())
	return m.value, err
}

func (rd *reader) firstWithout(key string) string {
	for _, name := range rd.names {
		if rd.overrides[name].Get(key) == nil {
			return name
		}
	}
	return ""
}

// plan is an area's migration.
type plan struct {
	*migration.Plan
	read table.Provenance
}

// readArea reads the inputs of r's area.
func (rd *reader) readArea(r *scenario.Run, s *settings) (*area, error) {
	var faults fault.List
	a := &area{name: r.Area, levels: levels{1, 1}}
	counts, err := readBase(r, s)
	if !faults.Add(err) {
		a.topAge = counts.topAge()
	}
	a.fertility, err = rd.readFertility(r, s)
	faults.Add(err)
	a.mortality, err = rd.readMortality(r, s, a.topAge)
	faults.Add(err)
	moving, err := component(rd, r, componentKey{name: "migration"}, func(r *scenario.Run, _ *plan) (*plan, error) {
		p, err := migration.ResolveForProjection(r, s.Migration, s.From, s.To-1)
		return &plan{p, r.Provenance()}, err
	})
	faults.Add(err)
	if a.boys, err = readBoys(r, s.Boys); faults.Add(err) || faults != nil {
		return nil, faults.Err()
	}
	a.migration = *moving
	a.base, err = counts.singleAges(r, s, projection.Assumptions{
		Mortality: a.firstMortality(), Boys: a.boys.At(s.From),
	})
	return a, err
}

func (rd *reader) readFertility(r *scenario.Run, s *settings) (*rates, error) {
	return component(rd, r, componentKey{name: "fertility"}, func(r *scenario.Run, like *rates) (*rates, error) {
		t, extras, err := fertility.Resolve(r, s.Fertility, s.From, s.To-1)
		if err != nil {
			return nil, err
		}
		values, youngest, width := fertilityGrid(t, table.Range("year", s.From, s.To-1))
		own := newRates(values, width, 1, like, len(rd.names) > manyAreas)
		own.youngest, own.read, own.extras = youngest, t.Provenance, unlessArea(r, extras)
		return own, nil
	})
}

func (rd *reader) readMortality(r *scenario.Run, s *settings, topAge int) (*rates, error) {
	return component(rd, r, componentKey{"mortality", topAge}, func(r *scenario.Run, like *rates) (*rates, error) {
		t, extras, err := mortality.Resolve(r, s.Mortality.For(topAge), s.From, s.To-1)
		if err != nil {
			return nil, err
		}
		values := t.Grid(table.Range("year", s.From, s.To-1), table.Sexes(), ages.Axis)
		own := newRates(values, ages.Count, 2, like, len(rd.names) > manyAreas)
		own.read, own.extras = t.Provenance, unlessArea(r, extras)
		return own, nil
	})
}

// unlessArea lets go of the tables of a component's method in a scenario with areas, which does not publish them.
func unlessArea(r *scenario.Run, extras scenario.Tables) scenario.Tables {
	if r.Area != "" {
		return nil
	}
	return extras
}

// extras returns the tables of the components' methods.
func (a *area) extras() scenario.Tables {
	tables := scenario.Tables{}
	maps.Copy(tables, a.fertility.extras)
	maps.Copy(tables, a.mortality.extras)
	if t := a.migration.Profiles(); t != nil && a.name == "" {
		tables["migration_profiles"] = scenario.Ready(t.With(a.migration.read))
	}
	return tables
}

func readBoys(r *scenario.Run, p scenario.Path) (scenario.Series, error) {
	if !p.Given() {
		return scenario.Series{Years: []float64{0}, Values: []float64{defaultBoys}}, nil
	}
	path, err := r.Path(p, "share_of_boys")
	for _, v := range path.Values {
		if v < 0.4 || v > 0.65 {
			return path, p.Errorf("%s is not a likely share of boys among births", table.Format(v)).
				Hintf("give one from 0.4 to 0.65; 105 boys per 100 girls is 0.5122")
		}
	}
	return path, err
}
