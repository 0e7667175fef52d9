package cohort

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"lexis/internal/input/config"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// referenceDate is the setting that says on which day of each year the population is counted.
type referenceDate string

// DecodeConfig implements [config.Decoder].
func (d *referenceDate) DecodeConfig(n *config.Node) error {
	if _, ok := table.ParseDay(n.String()); !ok {
		return n.Errorf("a month and a day are expected here").
			Hintf("write `reference_date: 07-01` for 1 July; the year goes under `from`")
	}
	*d = referenceDate(n.Text)
	return nil
}

func (d referenceDate) day() table.Day {
	day, _ := table.ParseDay(string(d))
	return day.Or(table.NewYear)
}

// DayOf returns the reference date in the settings of a variant.
func DayOf(settings *config.Node) table.Day {
	return referenceDate(settings.Get("reference_date").String()).day()
}

// date is the day of a count. A count whose day is not known has a year alone.
type date struct {
	year int
	day  table.Day
}

func (d date) String() string {
	if d.day == (table.Day{}) {
		return strconv.Itoa(d.year)
	}
	return fmt.Sprintf("%s %d", locale.English().Day(d.day), d.year)
}

// distance returns the years between d and wanted. An unknown day is taken to be the one that is wanted.
func (d date) distance(wanted date) float64 {
	return math.Abs(d.day.Or(wanted.day).In(d.year) - wanted.day.In(wanted.year))
}

// datesOf reads labels of years and days. A year's day is the one that the table states. Periods are left out.
func datesOf(labels []string, stated table.Day) map[string]date {
	dates, times := map[string]date{}, table.Times(labels)
	for _, t := range times {
		if t.Day != (table.Day{}) { // among other days, the readers write 1 January as the year alone
			stated = stated.Or(table.NewYear)
		}
	}
	for label, t := range times {
		if !t.IsPeriod() {
			dates[label] = date{t.First, t.Day.Or(stated)}
		}
	}
	for _, label := range labels {
		if t, err := time.Parse("2.1.2006", strings.ReplaceAll(label, " ", "")); err == nil {
			dates[label] = date{t.Year(), table.Day{Month: t.Month(), Day: t.Day()}}
		}
	}
	return dates
}

// baseYear picks the first population of the projection from t, and reports one that is of another date.
func baseYear(r *scenario.Run, s *settings, t *table.Table) (*table.Table, error) {
	wanted, labels := date{s.From, s.ReferenceDate.day()}, t.Labels("year")
	if labels == nil {
		pooled, own := t.Meaning.Pooled, table.Span{From: s.From, To: s.From}
		switch {
		case pooled != (table.Span{}) && (pooled.Width() > 2 || !pooled.Contains(own)): // two make a mean population
			s.checkDate(r, t, pooled.String())
		case t.Meaning.Year != "" || t.Meaning.Day != (table.Day{}):
			s.checkDate(r, t, cmp.Or(t.Meaning.Year, strconv.Itoa(s.From)))
		}
		return t, nil
	}
	chosen, nearest := "", math.Inf(1)
	dates := datesOf(labels, t.Meaning.Day)
	for _, label := range labels {
		d, ok := dates[label]
		if away := d.distance(wanted); ok && away < nearest && (away == 0 || d.year == s.From) {
			chosen, nearest = label, away
		}
	}
	if chosen == "" && len(labels) > 1 {
		return nil, s.Population.Errorf("the population has no year %d", s.From).
			Hintf("it runs from %s to %s: set `%s` to one of its years", labels[0], labels[len(labels)-1], s.yearKey())
	}
	chosen = cmp.Or(chosen, labels[0])
	s.checkDate(r, t, chosen)
	return t.Pick("year", chosen).Trim(), nil
}

// checkDate warns unless label, a year of the population t, is the date on which the projection starts.
func (s *settings) checkDate(r *scenario.Run, t *table.Table, label string) {
	wanted := date{s.From, s.ReferenceDate.day()}
	own, known := datesOf(append([]string{label}, t.Labels("year")...), t.Meaning.Day)[label]
	if known && own.distance(wanted) == 0 {
		return
	}
	confirmation := fmt.Sprintf("set: {year: %d-%s}", wanted.year, wanted.day)
	if t.Has("year") {
		confirmation = fmt.Sprintf("where: {year: %s}, %s", label, confirmation)
	}
	hint := "if that is meant, end the population's query with `" + confirmation + "`"
	shown, taken := label, strconv.Itoa(s.From)
	if known {
		shown, hint = own.String(), "write "+s.keysFor(own)+"; or, "+hint
	}
	if own.day != (table.Day{}) {
		taken = wanted.String()
	}
	r.Warn(s.Population.Errorf("the population is that of %s, and is taken for that of %s", shown, taken).
		Hintf("%s", hint))
}

// keysFor returns the settings that would start the projection on a date.
func (s *settings) keysFor(d date) string {
	current := s.ReferenceDate.day()
	if d.day = d.day.Or(current); d.day == table.YearEnd && current != table.YearEnd {
		d = date{d.year + 1, table.NewYear}
	}
	year, day := fmt.Sprintf("`%s: %d`", s.yearKey(), d.year), fmt.Sprintf("`reference_date: %s`", d.day)
	switch {
	case d.day == current:
		return year
	case d.year == s.From:
		return day
	}
	return year + " and " + day
}

// yearKey names the key that holds the year of the known population.
func (s *settings) yearKey() string {
	if s.backwards {
		return "to"
	}
	return "from"
}
