package bulletin

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/model/history"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// projection is what the templates may ask about the scenario. They take its numbers through queries.
type projection struct {
	ID, Title, Description string
	HasData                bool // false while observed files are missing; little else is then set

	Main     variant
	Variants []variant // those shown, with the main one, in the scenario's order
	Count    int       // of all variants

	First, Last int    // years of the populations
	Day         string // as it is read: 1 January
	NewYear     bool   // it is 1 January
	People      float64
	Migration   bool // anybody migrates in a variant that is shown

	Area  string   // the label to choose; empty if there are no areas
	Areas []string // the parts of the total, the most populous first; nil in a bulletin on one area
	Moves bool     // people move between the areas in the main variant

	tables    []string
	projected *table.Table // the indicators of the area and the variants that are shown
	observed  *table.Table // nil without history
}

type variant struct{ Name, Title, Description string }

// mostVariants is the number of lines that can be told apart.
const mostVariants = 6

func describe(w *scenario.Workspace, l *locale.Locale, s Settings) (*projection, error) {
	sc, err := w.Scenario(s.Scenario)
	if err != nil {
		return nil, s.At.Near("scenario").Wrap(err)
	}
	if sc.Model != cohort.Model {
		return nil, s.At.Near("scenario").Errorf("the scenario %s does not project a population", sc.ID).
			Hintf("name one with `model: %s`", cohort.Model)
	}
	main, err := sc.Variant(s.Variant)
	if err != nil {
		return nil, s.At.Near("variant").Wrap(err)
	}
	for _, name := range s.Variants {
		if _, err := sc.Variant(name); err != nil {
			return nil, s.At.Near("variants").Wrap(err)
		}
	}
	named := func(v *scenario.Variant) variant {
		return variant{v.Name, cmp.Or(l.T(v.Title), l.Label("variant", v.Name)), l.T(v.Description)}
	}
	p := &projection{
		ID: sc.ID, Title: l.T(sc.Title), Description: l.T(sc.Description), Main: named(main), Count: len(sc.Variants),
	}
	p.Moves = main.Settings.Get("moves").Is(config.Map)
	t, err := sc.Indicators("population", "net_migration")
	if err != nil || !slices.Contains(t.Labels("variant"), main.Name) {
		return p, err
	}
	p.HasData, p.Day, p.NewYear = true, l.Day(t.Meaning.Day), t.Meaning.Day.Or(table.NewYear) == table.NewYear
	if t, err = p.chooseArea(s, t); err != nil {
		return nil, err
	}
	people := t.Pick("indicator", "population")
	own := people.Pick("variant", main.Name).Trim()
	years := own.Labels("year")
	p.First, _ = strconv.Atoi(years[0]) // the model's years are whole numbers
	p.Last, _ = strconv.Atoi(years[len(years)-1])
	p.People, _ = own.At(years[0])
	for _, v := range shown(sc.Variants, main, s.Variants, people.Pick("year", years[len(years)-1])) {
		p.Variants = append(p.Variants, named(v))
	}
	p.projected = t.Take("variant", p.Names()...)
	p.projected.Pick("indicator", "net_migration").Each(func(_ []int, v float64) {
		p.Migration = p.Migration || math.Abs(v) >= 0.5
	})
	if p.tables, err = main.TableNames(); err == nil && p.Has(history.Name) && (p.Area == "" || p.Area == table.Total) {
		p.observed, err = sc.Table(history.Name)
	}
	return p, err
}

// chooseArea returns the indicators of the area that the bulletin is about.
func (p *projection) chooseArea(s Settings, t *table.Table) (*table.Table, error) {
	switch areas := t.Labels("area"); {
	case areas == nil && s.Area == "":
		return t, nil
	case s.Area != "" && !slices.Contains(areas, s.Area):
		return nil, s.At.Near("area").Errorf("the scenario %s has no area %q", p.ID, s.Area).Suggest(s.Area, areas)
	}
	if p.Area = cmp.Or(s.Area, table.Total); p.Area == table.Total {
		people := t.Pick("indicator", "population").Pick("variant", p.Main.Name).Parts("area").Trim()
		people = people.Pick("year", people.Labels("year")[0])
		size := map[string]float64{}
		people.Each(func(at []int, v float64) { size[people.LabelsAt(at)[0]] = v })
		p.Areas = slices.Clone(people.Labels("area"))
		slices.SortStableFunc(p.Areas, func(a, b string) int { return cmp.Compare(size[b], size[a]) })
	}
	return t.Pick("area", p.Area), nil
}

// shown returns the variants that are wanted and reach the last year. end is their populations then.
func shown(all []*scenario.Variant, main *scenario.Variant, wanted []string, end *table.Table) []*scenario.Variant {
	list := slices.DeleteFunc(slices.Clone(all), func(v *scenario.Variant) bool {
		_, reaches := end.At(v.Name)
		return !reaches || v != main && wanted != nil && !slices.Contains(wanted, v.Name)
	})
	if wanted != nil || len(list) <= mostVariants {
		return list
	}
	bySize := func(a, b *scenario.Variant) int {
		x, _ := end.At(a.Name)
		y, _ := end.At(b.Name)
		return cmp.Compare(x, y)
	}
	least, most := slices.MinFunc(list, bySize), slices.MaxFunc(list, bySize)
	return slices.DeleteFunc(list, func(v *scenario.Variant) bool { return v != main && v != least && v != most })
}

// Names lists the variants that are shown.
func (p *projection) Names() []string {
	var names []string
	for _, v := range p.Variants {
		names = append(names, v.Name)
	}
	return names
}

// Several reports whether more than one variant is shown.
func (p *projection) Several() bool { return len(p.Variants) > 1 }

// Alike reports whether several variants are shown, and all have the same path of the indicators.
func (p *projection) Alike(indicators []string) bool {
	if !p.Several() {
		return false
	}
	t, alike := p.projected.Take("indicator", indicators...), true
	t.Reduce("variant", func(values []float64) float64 {
		alike = alike && !slices.ContainsFunc(values, func(v float64) bool {
			return math.Abs(v-values[0]) > 1e-9*math.Abs(v)
		})
		return 0
	})
	return alike
}

// Has reports whether the scenario has a table.
func (p *projection) Has(name string) bool { return slices.Contains(p.tables, name) }

// Observed returns those of the indicators that the history has for a year before the projection.
func (p *projection) Observed(indicators []string) []string {
	return slices.DeleteFunc(slices.Clone(indicators), func(name string) bool {
		if p.observed == nil || !slices.Contains(p.observed.Labels("indicator"), name) {
			return true
		}
		first, _ := table.Number(p.observed.Pick("indicator", name).Trim().Labels("year")[0])
		return int(first) >= p.First
	})
}

// LastEvents is the last year that has births and deaths.
func (p *projection) LastEvents() int { return p.Last - 1 }

// Years returns the first year, the last, and round ones between them: at most so many in all.
func (p *projection) Years(most int) []int { return milestones(p.First, p.Last, most) }

// EventYears is [projection.Years] for births, deaths and rates.
func (p *projection) EventYears(most int) []int { return milestones(p.First, p.LastEvents(), most) }

// Periods divides the years of events at round years, into at most so many parts.
func (p *projection) Periods(most int) []table.Span {
	var periods []table.Span
	years := p.Years(most + 1)
	for i, next := range years[1:] {
		periods = append(periods, table.Span{From: years[i], To: next - 1})
	}
	return periods
}

func milestones(first, last, most int) []int {
	for _, step := range []int{1, 2, 5, 10, 20, 25, 50, 100, 250} {
		years := []int{first}
		for year := (first/step + 1) * step; year < last; year += step {
			if 2*min(year-first, last-year) >= step {
				years = append(years, year)
			}
		}
		if len(years) < most {
			return slices.Compact(append(years, last))
		}
	}
	return []int{first, last}
}
