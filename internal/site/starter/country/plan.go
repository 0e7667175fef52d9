package country

import (
	"cmp"
	"fmt"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/source"
	"lexis/internal/table"
)

// plan is what the site's templates are filled from.
type plan struct {
	Country  string
	From, To int
	Day      string // the reference date, unless it is 1 January
	Data     string // the data folder, as it is typed in the site's own folder
	Fetched  bool   // the files are still to be downloaded

	Population *series
	// The past. Mortality is Rates, or Deaths with Exposures, or Deaths alone.
	Fertility, Rates, Deaths, Exposures *series
	// The UN's assumptions, each nil if the files do not hold it.
	UN struct{ TFR, Pattern, Rates, LifeExpectancy, Migration *series }

	HistoryFrom    int
	FertilityYears table.Span // of the mean that fertility returns to
	TrendYears     table.Span // of the trend of mortality
	MigrationYears table.Span // of the mean of residual migration
	Residual       bool       // migration is found from successive populations
	TFR            *level     // nil until the rates have been read
}

// level is the last observed total fertility, and its mean over the plan's FertilityYears.
type level struct{ Last, Mean float64 }

// The lengths of time, in years, that the assumptions rest on or reach over.
const (
	horizon       = 50
	meanYears     = 10
	longestTrend  = 30
	shortestTrend = 10
	staleRevision = 5 // a revision of the UN's that is older than the base population by more is not followed
)

// pandemic is the years in which COVID-19 raised mortality most.
var pandemic = table.Span{From: 2020, To: 2022}

// choose makes a plan from the newest population and what goes with it.
func choose(p *place, all []*series) (*plan, error) {
	anyOne := func(*series) bool { return true }
	newest := func(s *series) []int { return []int{s.Last, point(!s.fromUN()), point(s.yearly), point(s.singleAges)} }
	n := &plan{Country: p.Name, Population: best(all, source.Population, anyOne, newest)}
	if mean := best(all, source.Exposures, func(s *series) bool { return s.yearly }, newest); n.Population == nil && mean != nil {
		standIn := *mean
		standIn.day, standIn.Caveat = table.MidYear, "The mean population of each year stands in for that of 1 July."
		n.Population = &standIn
	}
	n.From = 9999 // so that, without a population, the rest is still looked for
	if n.Population != nil {
		n.From = n.Population.Last
		n.chooseFuture(all)
	}
	n.choosePast(all)
	if err := n.lacks(all); err != nil {
		return nil, err
	}
	n.To = (n.From + horizon + 4) / 5 * 5
	if n.UN.TFR != nil && n.UN.Rates != nil {
		n.To = (min(n.UN.TFR.Last, n.UN.Rates.Last) + 1) / 5 * 5
	}
	if n.Population.day != table.NewYear {
		n.Day = n.Population.day.String()
	}
	n.HistoryFrom = (n.From - horizon) / 10 * 10
	if f := n.Fertility; f != nil {
		n.FertilityYears = n.latest(meanYears, f)
	}
	if m := cmp.Or(n.Rates, n.Deaths); m != nil {
		people, exposed := n.Population, cmp.Or(n.Exposures, m)
		n.TrendYears, n.MigrationYears = n.latest(longestTrend, m, exposed), n.latest(meanYears, m, exposed, people)
		n.Residual = n.UN.Migration == nil && m.yearly && people.yearly && people.singleAges && people.First <= n.TrendYears.To
		// The last year sets the level of the whole forecast.
		if last := n.TrendYears.To; last >= pandemic.From && last <= pandemic.To && m.First <= pandemic.From-shortestTrend {
			n.TrendYears = n.latest(longestTrend, m, exposed, &series{Last: pandemic.From - 1})
		}
	}
	return n, nil
}

// latest returns at most so many of the last years before the projection that all the series have.
func (n *plan) latest(years int, all ...*series) table.Span {
	span := table.Span{To: n.From - 1}
	for _, s := range all {
		span = table.Span{From: max(span.From, s.First), To: min(span.To, s.Last)}
	}
	span.From = max(span.From, span.To-years+1)
	return span
}

// kinship scores a series by how well it goes with the population. The UN's are best taken from one revision.
func (n *plan) kinship(s *series) []int {
	people := n.Population
	if !people.fromUN() {
		return []int{s.revision, point(s.yearly), point(s.singleAges)}
	}
	return []int{
		point(s.fromUN()), point(s.revision == people.revision), point(s.folder() == people.folder()),
		point(s.yearly == people.yearly), s.revision, point(s.singleAges),
	}
}

func (n *plan) chooseFuture(all []*series) {
	future := func(holds source.Content) *series {
		return best(all, holds, func(s *series) bool {
			recent := s.revision == 0 || s.revision >= n.From-staleRevision
			return s.fromUN() && recent && s.Last > n.From+10 && s.First <= n.From+10
		}, n.kinship)
	}
	n.UN.TFR, n.UN.Rates, n.UN.Migration = future(source.TotalFertility), future(source.DeathRates), future(source.NetMigration)
	if n.UN.TFR != nil {
		n.UN.Pattern = cmp.Or(future(source.FertilityPattern), future(source.FertilityRates))
	}
	if n.UN.Rates == nil {
		n.UN.LifeExpectancy = future(source.LifeExpectancy)
	}
}

// choosePast takes the UN's past only beside the UN's population, since otherwise some of it may be projected.
func (n *plan) choosePast(all []*series) {
	usable := func(s *series) bool {
		return s.First < n.From && (!s.fromUN() || n.Population == nil || n.Population.fromUN())
	}
	scores := func(s *series) []int {
		if n.Population.fromUN() {
			return n.kinship(s)
		}
		return []int{min(s.Last, n.From-1), point(s.yearly), point(s.singleAges)}
	}
	n.Fertility = best(all, source.FertilityRates, usable, scores)
	if n.Population.fromUN() && n.UN.Pattern != nil && !n.Fertility.fromUN() {
		n.Fertility = nil
	}
	n.Rates, n.Deaths = best(all, source.DeathRates, usable, scores), best(all, source.Deaths, usable, scores)
	if n.Deaths == nil {
		return
	}
	n.Exposures = best(all, source.Exposures, func(s *series) bool {
		return s.Database == n.Deaths.Database && s.yearly == n.Deaths.yearly && s.singleAges == n.Deaths.singleAges
	}, scores)
	people := n.Population
	exposed := n.Exposures != nil || people != nil && people.Database == n.Deaths.Database && people.day == table.NewYear &&
		people.yearly && n.Deaths.yearly && people.singleAges == n.Deaths.singleAges
	if !exposed || n.Rates != nil && (n.Rates.fromUN() || n.Rates.Last > n.Deaths.Last) {
		n.Deaths, n.Exposures = nil, nil
	} else {
		n.Rates = nil
	}
}

// lacks names what a projection cannot do without, and where to get it.
func (n *plan) lacks(all []*series) error {
	has := func(holds source.Content) bool {
		return n.Population == nil && best(all, holds, (*series).fromUN, func(*series) []int { return nil }) != nil
	}
	var lines []string
	if n.Population == nil {
		lines = append(lines, "the population by sex and age: Population.txt of the Human Mortality Database, Eurostat's demo_pjan, "+
			"or the UN's popM.txt and popF.txt")
	}
	if n.Fertility == nil && n.UN.Pattern == nil && !has(source.FertilityPattern) {
		lines = append(lines, "fertility rates by age: asfrRR.txt of the Human Fertility Database, Eurostat's demo_frate, "+
			"or the UN's percentASFR.txt and tfrprojMed.txt")
	}
	if n.Rates == nil && n.Deaths == nil && n.UN.Rates == nil {
		lines = append(lines, "death rates by sex and age: Mx_1x1.txt of the Human Mortality Database, Eurostat's demo_magec, "+
			"or the UN's mxM.txt and mxF.txt")
	}
	if lines == nil {
		return nil
	}
	return fault.Errorf("for %s the data folder lacks\n  %s\n%s", n.Country, strings.Join(lines, "\n  "),
		"The first two databases are at https://www.mortality.org and https://www.humanfertility.org, with a free login.\n"+
			"Without --data, this command writes the addresses of Eurostat's or the UN's files, for `lexis fetch`.")
}

// HasTrend reports whether there are enough years of mortality to continue their trend.
func (n *plan) HasTrend() bool { return n.TrendYears.To-n.TrendYears.From+1 >= shortestTrend }

// MortalityTable names the table of death rates, which is the UN's if those are both the past and the future.
func (n *plan) MortalityTable() string {
	if n.Rates == n.UN.Rates {
		return "un_death_rates"
	}
	return "past_death_rates"
}

// PastTFR reports whether the UN's age pattern and total give the past fertility rates.
func (n *plan) PastTFR() bool {
	return n.Fertility == nil && n.UN.Pattern != nil && n.UN.Pattern.Holds == source.FertilityPattern && n.UN.TFR.First < n.From
}

// PatternSum is what the UN's percentages times the total are divided by to give yearly rates.
func (n *plan) PatternSum() int {
	if n.UN.Pattern.singleAges {
		return 100
	}
	return 500
}

// used lists the series that the scenario reads.
func (n *plan) used() []*series {
	return []*series{
		n.Population, n.Fertility, n.Rates, n.Deaths, n.Exposures,
		n.UN.TFR, n.UN.Pattern, n.UN.Rates, n.UN.LifeExpectancy, n.UN.Migration,
	}
}

// Method says, in a sentence for each component, where its assumption comes from.
func (n *plan) Method() []string {
	if un := n.UN; un.TFR != nil && un.Rates != nil && un.Migration != nil &&
		un.TFR.revision == un.Rates.revision && un.TFR.revision == un.Migration.revision {
		return []string{
			fmt.Sprintf("Fertility, mortality and net migration follow the medium variant of the %s.", un.TFR.Source()),
			"The ages of migrants follow a model pattern, so the results differ a little from the UN's own.",
		}
	}
	years := func(s table.Span) string { return strings.ReplaceAll(s.String(), "-", "–") }
	fertility := fmt.Sprintf("Fertility returns to its mean of %s within ten years, and then stays there.", years(n.FertilityYears))
	if n.UN.TFR != nil {
		fertility = fmt.Sprintf("Fertility follows the medium variant of the %s.", n.UN.TFR.Source())
	}
	mortality := fmt.Sprintf("Death rates stay as in %d, since there are too few years to show a trend.", n.TrendYears.To)
	switch un := cmp.Or(n.UN.Rates, n.UN.LifeExpectancy); {
	case un != nil:
		mortality = fmt.Sprintf("Mortality follows the %s.", un.Source())
	case n.HasTrend():
		mortality = fmt.Sprintf("Death rates continue their trend of %s, alike for both sexes in the long run (the Li–Lee method).",
			years(n.TrendYears))
	}
	migration := "There is no migration, since the data do not tell it."
	switch {
	case n.UN.Migration != nil:
		migration = fmt.Sprintf("Net migration follows the %s, with a model age pattern.", n.UN.Migration.Source())
	case n.Residual:
		migration = fmt.Sprintf("Net migration by age stays at its mean of %s: the change in each generation "+
			"that deaths do not explain.", years(n.MigrationYears))
	}
	return []string{fertility, mortality, migration}
}
