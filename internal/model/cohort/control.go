package cohort

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// mostBaseGap is the share by which the areas' base populations may differ from that of their control.
const mostBaseGap = 0.05

// control is the projection that a variant's areas add up to.
type control struct {
	years          []projection.Totals
	base, unscaled projection.BySex // the whole's base population, and the sum of the areas' as it was given
	gross          bool             // immigrants and emigrants are scaled apart
}

// readControl reads the scenario that at names, and scales the areas' base populations to it.
func (v *variant) readControl(r *scenario.Run, at *config.Node) error {
	if !v.named() {
		return at.Errorf("there are no areas to scale").
			Hintf("give the population a column `area`, or remove `control`")
	}
	whole, err := Controlling(r.Workspace, r.Lineage, at)
	if err != nil {
		return at.Wrap(err)
	}
	tables := map[string]*table.Table{}
	for _, name := range []string{"population", "births", "deaths", "migration", "mortality"} {
		if tables[name], err = totalOf(whole, name); err != nil {
			return err
		}
	}
	people := tables["population"]
	if err := v.checkControl(at, people); err != nil {
		return err
	}
	r.Use(people.Provenance)
	r.Use(table.Provenance{Caveats: []string{locale.English().T("The areas are scaled to a projection of their whole.")}})
	v.control = v.newControl(tables, whole)
	return v.scaleBase(at)
}

// Controlling returns the variant of another scenario that the one with this lineage is scaled to.
// at is its key "control".
func Controlling(w *scenario.Workspace, lineage []string, at *config.Node) (*scenario.Variant, error) {
	if !at.Is(config.Scalar) {
		return nil, fault.Errorf("the id of a scenario is expected here").Hintf("write `control: national`")
	}
	id, name, chosen := strings.Cut(at.Text, "/")
	s, err := w.Scenario(id)
	switch {
	case err != nil:
		return nil, err
	case s.Model != Model:
		return nil, fault.Errorf("the scenario %s is not a population projection", id).
			Hintf("name one with `model: %s`", Model)
	case chosen:
		return s.Variant(name)
	case len(s.Variants) == 1:
		return s.Variants[0], nil
	}
	for _, name := range lineage {
		if whole, err := s.Variant(name); err == nil {
			return whole, nil
		}
	}
	return nil, fault.Errorf("the scenario %s has no variant %q", id, lineage[0]).
		Hintf("add it there, or let this variant choose another with `control: %s/%s`", id, s.Variants[0].Name)
}

// totalOf returns a table of a variant for all its areas, if it has any.
func totalOf(whole *scenario.Variant, name string) (*table.Table, error) {
	areas, err := whole.Areas()
	if err != nil {
		return nil, err
	}
	if name == "mortality" && len(areas) > 0 {
		name = PooledPrefix + name
	}
	t, err := whole.Total(name)
	if err != nil {
		return nil, err
	}
	return t, t.Require()
}

func (v *variant) checkControl(at *config.Node, people *table.Table) error {
	years := people.Labels("year")
	if !slices.Contains(years, strconv.Itoa(v.first)) || !slices.Contains(years, strconv.Itoa(v.last)) {
		return at.Errorf("the control runs from %s to %s, and the areas from %d to %d",
			years[0], years[len(years)-1], v.first, v.last).Hintf("extend the control, or choose years within it")
	}
	if day := people.Meaning.Day; day != v.day {
		return at.Errorf("the control counts its population on %s, and the areas on %s",
			locale.English().Day(day), locale.English().Day(v.day)).Hintf("give both the same `reference_date`")
	}
	return nil
}

func (v *variant) newControl(tables map[string]*table.Table, whole *scenario.Variant) *control {
	years, sexes := v.eventYears(), table.Sexes()
	grid := func(t *table.Table) []float64 { return t.Grid(years, sexes, ages.Axis) }
	people := tables["population"].Grid(table.Range("year", v.first, v.last), sexes, ages.Axis)
	births, deaths, mortality := tables["births"].Grid(years, sexes), grid(tables["deaths"]), grid(tables["mortality"])
	immigrants := grid(tables["migration"].Pick("flow", migration.Immigrants))
	emigrants := grid(tables["migration"].Pick("flow", migration.Emigrants))
	stated := migration.Settings{Node: whole.Settings.Get("migration")}
	shut := (stated.Is(config.Null) || stated.None()) && floats.Norm(grid(tables["migration"].Pick("flow", migration.Net)), 1) < trace
	if shut && slices.ContainsFunc(v.areas, func(a *area) bool { return a.migration.Gross() }) {
		immigrants, emigrants = make([]float64, len(deaths)), make([]float64, len(deaths))
	}
	netOnly := func(a *area) bool { return !a.migration.Gross() && !a.migration.None() }
	c := &control{base: pair(people, 0), gross: !floats.HasNaN(immigrants) && !slices.ContainsFunc(v.areas, netOnly)}
	for t := range v.years() {
		year := projection.Totals{
			Population: pair(people, t+1), Births: [2]float64(births[2*t:]),
			Deaths: pair(deaths, t), Mortality: pair(mortality, t),
		}
		if c.gross {
			year.Immigrants, year.Emigrants = pair(immigrants, t), pair(emigrants, t)
		}
		c.years = append(c.years, year)
	}
	return c
}

func (v *variant) scaleBase(at *config.Node) error {
	c := v.control
	var bases []projection.BySex
	for _, a := range v.sorted() {
		bases = append(bases, a.base)
	}
	c.unscaled = projection.ScaleBases(bases, c.base)
	if own, whole := sum(c.unscaled), sum(c.base); math.Abs(own-whole) > mostBaseGap*whole {
		return at.Errorf("in %d the areas have %.0f people, and their control has %.0f", v.first, own, whole).
			Hintf("the areas must make up the whole; add those that are missing, if need be as one area for the rest")
	}
	return nil
}

// mostFactor is the factor on births or deaths, or its inverse, beyond which assumptions must be mistaken.
const mostFactor = 2

// warnOfFactors tells of areas whose own births or deaths are far from those of their control.
func (v *variant) warnOfFactors(r *scenario.Run, at *config.Node) {
	if v.control == nil {
		return
	}
	for t, wanted := range v.control.years {
		found := v.system.Unscaled(t)
		factors := []float64{
			floats.Sum(wanted.Births[:]) / floats.Sum(found.Births[:]), sum(wanted.Deaths) / sum(found.Deaths),
		}
		for k, component := range []string{"births", "deaths"} {
			if factors[k] > mostFactor || factors[k] < 1.0/mostFactor {
				r.Warn(at.Errorf("in the variant %s the control has %.2g times the areas' own %s in %d", r.Variant,
					factors[k], component, v.first+t).
					Hintf("check the rates of both; the table control_factors has every year"))
				return
			}
		}
	}
}

// controlTables returns the factors of the control, overall and by sex and cohort.
func (v *variant) controlTables() scenario.Tables {
	if v.control == nil {
		return nil
	}
	components := table.NewAxis("component",
		"base_population", "births", "deaths", migration.Immigrants, migration.Emigrants, "population")
	overall, byAge := make([]float64, 0, len(components.Labels)*v.years()), []float64(nil)
	for k := range components.Labels {
		for t := range v.years() {
			wanted, found := v.scaledComponents(t)
			overall = append(overall, sum(wanted[k])/sum(found[k]))
			byAge = append(byAge, make([]float64, schedule)...)
			for s, factors := range pair(byAge, k*v.years()+t) {
				copy(factors, wanted[k][s])
				for x := range factors {
					if x < len(found[k][s]) {
						factors[x] /= found[k][s][x]
					} else {
						factors[x] = math.NaN()
					}
				}
			}
		}
	}
	years, meaning := v.eventYears(), table.Meaning{Day: v.day}
	return scenario.Tables{
		"control_factors": scenario.Ready(table.Dense(overall, components, years).Trim().Meant(meaning)),
		"control_factors_by_age": scenario.Ready(
			table.Dense(byAge, components, years, table.Sexes(), ages.Axis).Trim().Meant(meaning)),
	}
}

// scaledComponents returns what the control wants in the t-th year, and what the areas had before they were scaled.
func (v *variant) scaledComponents(t int) (wanted, found []projection.BySex) {
	list := func(base projection.BySex, c projection.Totals) []projection.BySex {
		if t > 0 {
			base = projection.BySex{}
		}
		return []projection.BySex{base, {c.Births[:1], c.Births[1:]}, c.Deaths, c.Immigrants, c.Emigrants, c.Population}
	}
	return list(v.control.base, v.control.years[t]), list(v.control.unscaled, v.system.Unscaled(t))
}
