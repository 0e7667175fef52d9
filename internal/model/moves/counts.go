package moves

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	engine "lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// readCounts estimates the probabilities of leaving from observed moves, and takes destinations if they have them.
func (rd *reader) readCounts() error {
	g, err := rd.grid(rd.Counts, "origin")
	if err != nil {
		return err
	}
	rd.run.WarnOfThousands(rd.Counts, g.Table)
	if !byArea(g) {
		return rd.Counts.Errorf("the counts are not given by area").
			Hintf("add the column `area`, or origin and destination")
	}
	if err := rd.checkKnown(rd.Counts, g.Table); err != nil {
		return err
	}
	rd.warnOfOtherCounts(g)
	rd.warnOfAbsent(rd.Counts, g, "origin", "destination")
	g.WarnIfCutShort(rd.run)
	observed := g.Period()
	years, err := migration.YearsCovered(rd.Counts.Node, observed)
	if err != nil {
		return err
	}
	poolYears(g, 1)
	leavers, err := rd.leavers(g)
	if err != nil {
		return err
	}
	atRisk, err := rd.atRisk(g, observed)
	if err != nil {
		return err
	}
	profile, err := rd.profile(g)
	if err != nil {
		return err
	}
	exposures := make([][]float64, len(atRisk))
	for i, people := range atRisk {
		if profile[0] != nil {
			eachCell(func(s, x int) { people[s][x] *= profile[s][x] })
		}
		exposures[i] = grouped(g, people)
		floats.Scale(years, exposures[i])
	}
	rd.warnOfNobodyAtRisk(g, leavers, exposures)
	rd.estimate(g, leavers, exposures, profile)
	return nil
}

// poolYears replaces each row by its sum over the years, times factor.
func poolYears(g *migration.Grid, factor float64) {
	for key, row := range g.Rows {
		zeroAbsent(row)
		pooled := make([]float64, g.Width())
		for year := range slices.Chunk(row, g.Width()) {
			floats.AddScaled(pooled, factor, year)
		}
		g.Rows[key] = pooled
	}
	g.Years, g.YearLabels = []float64{0}, []string{""}
}

// leavers returns the departures from each area, and sets the destinations if the counts have them.
func (rd *reader) leavers(g *migration.Grid) ([][]float64, error) {
	if !paired(g) {
		return rd.ownRows(rd.Counts, g)
	}
	pairs := rd.pairs(g)
	leavers, arrivals := rd.margins(pairs, g.Width())
	if rd.plan.Form == projection.Matrix {
		rd.setRoutes(g, pairs)
	} else {
		rd.setAttraction(g, arrivals)
	}
	return leavers, nil
}

// ownRows returns each area's row of counts, with 0 for what is absent.
func (rd *reader) ownRows(in scenario.Input, g *migration.Grid) ([][]float64, error) {
	rows := make([][]float64, len(rd.areas))
	for i, a := range rd.areas {
		if rows[i] = g.Rows[[2]string{a.Name}]; rows[i] == nil {
			return nil, in.Errorf("this table has no area %q", a.Name).Hintf("add it, with 0 for none")
		}
		zeroAbsent(rows[i])
	}
	return rows, nil
}

// atRisk returns each area's people by sex and by the age of the counts. observed lists the years of the counts.
func (rd *reader) atRisk(counts *migration.Grid, observed []string) ([]projection.BySex, error) {
	people := make([]projection.BySex, len(rd.areas))
	if !rd.Population.Given() {
		for i, a := range rd.areas {
			people[i] = rd.byStatedAge(a.Base)
		}
		return people, nil
	}
	t, err := rd.run.Table(rd.Population, "area", "year?", "sex?", "age")
	if err != nil {
		return nil, err
	}
	if t, err = rd.yearsAtRisk(t, observed); err != nil {
		return nil, err
	}
	g, err := migration.NewGrid(rd.Population.Node, t, "area")
	if err != nil {
		return nil, err
	}
	if err := rd.checkFiner(g, counts); err != nil {
		return nil, err
	}
	for _, a := range rd.areas {
		if err := g.Complete(g.Rows[[2]string{a.Name}], " in "+a.Name); err != nil {
			return nil, err
		}
	}
	poolYears(g, 1/float64(len(g.Years)))
	rows, err := rd.ownRows(rd.Population, g)
	for i, row := range rows {
		for k := range row { // each single age gets an even part of its group
			span := g.Spans[k%len(g.Spans)]
			row[k] /= float64(2/g.Sexes) * float64(max(1, min(span.To, ages.Count-1)-span.From+1))
		}
		people[i] = g.Single(row)
	}
	return people, err
}

// yearsAtRisk keeps the years of a population in which the moves were counted.
func (rd *reader) yearsAtRisk(t *table.Table, observed []string) (*table.Table, error) {
	labels := t.Labels("year")
	if len(labels) < 2 {
		return t, nil
	}
	counted, own := table.Times(observed), table.Times(labels)
	kept := slices.DeleteFunc(slices.Clone(labels), func(label string) bool {
		return !slices.ContainsFunc(observed, func(o string) bool {
			return own[label].First >= counted[o].First && own[label].First < counted[o].First+counted[o].Years
		})
	})
	if len(kept) == 0 {
		return nil, rd.Population.Errorf("this table has several years, and none that the counts have").
			Hintf("choose the year of the counts with `where: {year: %s}`", labels[len(labels)-1])
	}
	return t.Take("year", kept...), nil
}

// checkFiner reports a population whose groups cannot be added up to those of the counts.
func (rd *reader) checkFiner(people, counts *migration.Grid) error {
	if people.Sexes < counts.Sexes {
		return rd.Population.Errorf("the counts are by sex, and this table is not").
			Hintf("give it by sex, or add `sum: sex` to the counts")
	}
	for _, own := range people.Spans {
		for _, group := range counts.Spans {
			if group.Overlaps(own) && !group.Contains(own) {
				return rd.Population.Errorf("the counts' ages %s cut through this table's %s", group, own).
					Hintf("give the counts the same groups with `ages`")
			}
		}
	}
	return nil
}

// byStatedAge returns a copy of a base population, by the age that the moves are stated in.
func (rd *reader) byStatedAge(base projection.BySex) (people projection.BySex) {
	if rd.AgeAt == migration.YearEnd {
		return cohort(base)
	}
	addTo(&people, base)
	return people
}

// baseAtRisk returns the base populations in the groups of g.
func (rd *reader) baseAtRisk(g *migration.Grid) [][]float64 {
	rows := make([][]float64, len(rd.areas))
	for i, a := range rd.areas {
		rows[i] = grouped(g, rd.byStatedAge(a.Base))
	}
	return rows
}

func grouped(g *migration.Grid, people projection.BySex) []float64 {
	sums := make([]float64, g.Width())
	for s, counts := range people {
		for k, span := range g.Spans {
			sums[s%g.Sexes*len(g.Spans)+k] += floats.Sum(counts[min(span.From, ages.Count):min(span.To+1, ages.Count)])
		}
	}
	return sums
}

// profile returns how likely each age is to move, at most 1, for counts that have no ages. It is nil for others.
func (rd *reader) profile(counts *migration.Grid) (profile projection.BySex, err error) {
	switch {
	case counts.Table.Has("age") && rd.Profile.Given():
		return profile, rd.Profile.Errorf("the counts have ages of their own").Hintf("remove `profile`")
	case counts.Table.Has("age"):
		return profile, nil
	case !rd.Profile.Given():
		curve := engine.Standard()
		migration.Buffer(&profile)
		eachCell(func(s, x int) { profile[s][x] = curve.At(float64(x) + 0.5) })
		caveat := locale.English().T("The ages of migrants follow a Rogers–Castro model schedule.")
		rd.run.Use(table.Provenance{Basis: table.Modelled, Caveats: []string{caveat}})
	default:
		t, err := migration.ReadListed(rd.run, rd.Profile.Node)
		if err == nil {
			t, err = scenario.Shape(rd.Profile.Node, t, "sex?", "age")
		}
		if err != nil {
			return profile, err
		}
		g, err := migration.NewGrid(rd.Profile.Node, t)
		if err != nil {
			return profile, err
		}
		if err := g.Complete(g.Rows[[2]string{}], ""); err != nil {
			return profile, err
		}
		profile = g.Single(g.Rows[[2]string{}])
	}
	most := max(floats.Max(profile[0]), floats.Max(profile[1]))
	if most == 0 {
		return profile, rd.Profile.Errorf("nobody moves in this profile").Hintf("give rates by age")
	}
	eachCell(func(s, x int) { profile[s][x] /= most })
	return profile, nil
}

// estimate sets the probabilities of leaving: each area's own, or under `shrink` those that it borrows.
func (rd *reader) estimate(g *migration.Grid, leavers, exposures [][]float64, profile projection.BySex) {
	parents, warned := rd.parentsRates(leavers, exposures), false
	for i, a := range rd.areas {
		p := make([]float64, g.Width())
		switch parent := parents[parentOf(a)]; {
		case rd.Shrink == nil:
			ratios(p, leavers[i], exposures[i], parent)
		case len(g.Spans) == 1: // a second step, by age, would count the same moves again
			floats.ScaleTo(p, engine.Level(floats.Sum(leavers[i]), floats.Dot(parent, exposures[i]), *rd.Shrink), parent)
		default:
			engine.Borrow(p, leavers[i], exposures[i], parent, *rd.Shrink)
		}
		for k := range p {
			if rd.Shrink == nil && leavers[i][k] > exposures[i][k] && !warned && parents[parentOf(a)][k] > 0 {
				warned = true
				rd.run.Warn(rd.Counts.Errorf("more people left %s than were there, first for%s", a.Name, g.Describe(k)).
					Hintf("check the counts and their population, or add `shrink: 30` so that small areas borrow a pattern"))
			}
			p[k] = min(p[k], 1)
		}
		single := g.Single(p)
		if profile[0] != nil {
			eachCell(func(s, x int) { single[s][x] *= profile[s][x] })
		}
		migration.ToCohorts(single, rd.AgeAt)
		rd.plan.leaving[i] = migration.Schedules{Years: g.Years, Values: []projection.BySex{single}}
	}
}

// parentOf returns an area's nearest parent, or "" for all areas together.
func parentOf(a Area) string { return append(slices.Clip(a.Parents), "")[0] }

// parentsRates returns the probabilities of each parent's areas taken together.
func (rd *reader) parentsRates(leavers, exposures [][]float64) map[string][]float64 {
	rates, people := map[string][]float64{}, map[string][]float64{}
	width := len(leavers[0])
	for i, a := range rd.areas {
		parent := parentOf(a)
		if rates[parent] == nil {
			rates[parent], people[parent] = make([]float64, width), make([]float64, width)
		}
		floats.Add(rates[parent], leavers[i])
		floats.Add(people[parent], exposures[i])
	}
	for parent, moves := range rates {
		ratios(moves, moves, people[parent], make([]float64, width))
	}
	return rates
}

// nobody is the number of people at risk below which a class has no rate of its own.
const nobody = 1e-2

func ratios(dst, events, people, otherwise []float64) {
	for k, n := range people {
		if n > nobody {
			dst[k] = events[k] / n
		} else {
			dst[k] = otherwise[k]
		}
	}
}
