package fertility

import (
	"cmp"
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The bounds of plausible rates. The highest on record are about 0.55 at one age and 11 in total.
const (
	maxRate    = 1
	maxTotal   = 12
	negligible = 1e-12
	// coreAges must have a rate in every year in which the table names them. A blank at another age is a zero.
	coreFrom, coreTo = 15, 44
	// lowestEnd is the age below which the end of the rates suggests a cut-off file.
	lowestEnd = 34
	// highestStart is the age above which their start does.
	highestStart = 24
)

// use is what a table of rates is read for.
type use bool

const (
	asRates   use = false
	asPattern use = true // only the proportions count, so any unit will do
)

// reader turns a table of rates into a series.
type reader struct {
	in     scenario.Input
	t      *table.Table // by year, order and age
	use    use
	groups []group // narrowest first
	keep   table.Span
}

// readSeries reads rates by age, and optionally by year and birth order. The result is by age at the birth.
func readSeries(r *scenario.Run, in scenario.Input, how Reading, use use) (*series, error) {
	t, err := r.TableInAnyUnit(listedByAge(in), "year?", "order?", "age")
	if err != nil {
		return nil, err
	}
	if t, err = perWoman(r, in, t, use); err != nil {
		return nil, err
	}
	s := &series{ages: table.Span{From: oldest, To: youngest}}
	if t.Has("order") {
		if s.orders, err = orderLabels(in.Node, t.Labels("order")); err != nil {
			return nil, err
		}
	}
	if s.orders != nil {
		t = t.Take("order", s.orders...)
	}
	rd := reader{in: in, t: t, use: use, keep: how.Ages.span()}
	if err := fault.Join(rd.readAges(), rd.checkValues()); err != nil {
		return nil, err
	}
	dates, err := readYears(in, t)
	if err != nil {
		return nil, err
	}
	values, width := t.Grid(t.Axes...), len(t.Labels("age"))
	orders := max(1, len(s.orders))
	for _, y := range dates {
		block := values[y.at*orders*width:][:orders*width]
		if !slices.ContainsFunc(block, present) {
			continue
		}
		year := make(schedule, orders)
		for o := range year {
			var covered table.Span
			var at []int
			if t.Has("year") {
				at = append(at, y.at)
			}
			if t.Has("order") {
				at = append(at, o)
			}
			if year[o], covered, err = rd.singleAges(block[o*width:][:width], at); err != nil {
				return nil, err
			}
			s.ages = union(s.ages, covered)
		}
		if err := rd.checkTotal(year.total()); err != nil {
			return nil, rd.about(y.label, err)
		}
		s.schedules = append(s.schedules, year)
		if t.Has("year") {
			s.years, s.periods = append(s.years, y.middle), append(s.periods, y.label)
		}
	}
	rd.warnOfEnds(r, s)
	switch {
	case use == asRates && !how.accepts("level"):
		rd.warnOfLevel(r, s)
	case use == asPattern && s.orders == nil && !how.accepts("shares"):
		rd.warnOfShares(r, values)
	}
	if s.ages.From > s.ages.To && use == asRates { // nothing but zeros, at ages that bear no children
		s.ages = table.Span{From: coreFrom, To: coreTo}
	}
	s.ages = table.Span{From: max(s.ages.From, rd.keep.From), To: min(s.ages.To, rd.keep.To)}
	if s.ages.From > s.ages.To {
		return nil, in.Errorf("there are no rates at the ages %s", rd.keep).
			Hintf("check the file, its filters and `ages`")
	}
	if how.AgeAt == "year-end" {
		return s.byAgeAtBirth(), nil
	}
	return s, nil
}

// listedByAge turns rates that are written out, as in {15-19: 0.01, 20-24: 0.05}, into a query.
func listedByAge(in scenario.Input) scenario.Input {
	if len(in.Entries()) == 0 || slices.ContainsFunc(in.Keys(), func(key string) bool { _, isAge := table.ParseSpan(key); return !isAge }) {
		return in
	}
	return in.Nested("age")
}

// readObserved reads rates that have years.
func readObserved(r *scenario.Run, in scenario.Input, how Reading) (*series, error) {
	s, err := readSeries(r, in, how, asRates)
	if err == nil && s.years == nil {
		return nil, in.Errorf("these rates have no years").
			Hintf("add a column `year`, or name their year with `set: {year: 2020}`")
	}
	return s, err
}

// readOne reads a single schedule.
func readOne(r *scenario.Run, in scenario.Input, how Reading, use use) (*series, error) {
	s, err := readSeries(r, in, how, use)
	if err == nil && len(s.years) > 1 {
		_, last := s.span()
		return nil, in.Errorf("these rates are of several years, where one is needed").
			Hintf("choose with `where: {year: %d}`", last)
	}
	return s, err
}

func present(v float64) bool { return !math.IsNaN(v) }

// about places a fault of one year at the input.
func (rd *reader) about(year string, err error) error {
	where := ""
	if year != "" {
		where = "year " + year + ": "
	}
	if rd.t.File != "" && rd.t.File != rd.in.Pos.File {
		where = rd.t.File + ": " + where
	}
	return rd.in.Errorf("%s%v", where, err)
}

// orderLabels returns the birth orders ascending, or nil if the only one stands for all births.
func orderLabels(in *config.Node, labels []string) ([]string, error) {
	if len(labels) == 1 && labels[0] == table.Total {
		return nil, nil
	}
	labels = slices.Clone(labels)
	slices.SortStableFunc(labels, func(a, b string) int { return cmp.Compare(orderSpan(a).From, orderSpan(b).From) })
	next := 1
	for _, label := range labels {
		span, ok := table.ParseSpan(label)
		switch {
		case !ok:
			return nil, in.Errorf("%q is not a birth order", label).
				Hintf("write orders as 1, 2 and 3+, or leave it out with `except`")
		case span.From < next:
			return nil, in.Errorf("the birth order %s overlaps another", label).Hintf("leave one out with `except`")
		case span.From > next:
			return nil, in.Errorf("there are no rates for birth order %d", next).
				Hintf("give every order from 1, with the last one open, as in 3+")
		}
		next = span.To + 1
	}
	return labels, nil
}

func orderSpan(label string) table.Span {
	span, _ := table.ParseSpan(label)
	return span
}

// dated is a label of the year axis.
type dated struct {
	label  string
	middle float64
	at     int
}

// readYears returns the years and periods ascending. A table without years has one, without a label.
func readYears(in scenario.Input, t *table.Table) ([]dated, error) {
	if !t.Has("year") {
		return []dated{{}}, nil
	}
	var all []dated
	for i, label := range t.Labels("year") {
		middle, err := years.Middle(in.Node, label)
		if err != nil {
			return nil, err
		}
		all = append(all, dated{label, middle, i})
	}
	slices.SortStableFunc(all, func(a, b dated) int { return cmp.Compare(a.middle, b.middle) })
	for i := 1; i < len(all); i++ {
		if all[i].middle == all[i-1].middle {
			return nil, in.Errorf("%s and %s are centred on the same date", all[i-1].label, all[i].label).
				Hintf("leave one out with `except`")
		}
	}
	return all, nil
}

// checkValues reports the first cell of each kind that cannot be a fertility rate.
func (rd *reader) checkValues() error {
	outside := make([]bool, len(rd.t.Labels("age")))
	for _, g := range rd.groups {
		outside[g.at] = g.To < youngest || g.From > oldest
	}
	var negative, misplaced, large error
	rd.t.Each(func(at []int, v float64) {
		switch {
		case v < 0 && negative == nil:
			negative = rd.place(at).Errorf("the fertility rate at %s is negative (%s)", rd.t.Describe(at), table.Format(v)).
				Hintf("write 0 for an age without births")
		case v > 0 && outside[at[len(at)-1]] && misplaced == nil:
			misplaced = rd.place(at).Errorf("there are births at %s", rd.t.Describe(at)).
				Hintf("mothers' ages run from %d to %d; check that these are fertility rates", youngest, oldest)
		case v > maxRate && rd.use == asRates && large == nil:
			large = rd.place(at).Errorf("the fertility rate at %s is %s, more than one birth per woman a year", rd.t.Describe(at), table.Format(v)).
				Hintf("for rates per 1,000 women write {file: …, scale: 0.001}; for percentages of the TFR add `tfr`; " +
					"counts of births must be divided by the women of each age, with `calculate`")
		}
	})
	return fault.Join(negative, misplaced, large)
}

func (rd *reader) place(at []int) fault.Pos { return ages.Cell(rd.in.Node, rd.t, at) }

func (rd *reader) checkTotal(total float64) error {
	switch {
	case total < negligible && rd.use == asPattern:
		return fault.Errorf("all rates are zero, so they give no age pattern").
			Hintf("check the file, its filters and `ages`")
	case math.IsInf(total, 0) || math.IsNaN(total) || total > maxTotal && rd.use == asRates:
		return fault.Errorf("the rates add up to %.3g children per woman", total).
			Hintf("give births per woman a year, also for an age group, or add `tfr` to use only the age pattern")
	}
	return nil
}
