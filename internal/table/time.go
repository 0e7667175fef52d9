package table

import (
	"fmt"
	"strconv"
	"time"
)

// Day is a day of the year, such as 1 July. The zero value is a day that is not known.
type Day struct {
	Month time.Month
	Day   int
}

// The days on which populations are mostly counted.
var (
	NewYear = Day{time.January, 1}
	MidYear = Day{time.July, 1}
	YearEnd = Day{time.December, 31}
)

// ParseDay reads a month and a day, as in "07-01".
func ParseDay(text string) (Day, bool) {
	date, err := time.Parse(time.DateOnly, "2001-"+text)
	if err != nil {
		return Day{}, false
	}
	return Day{date.Month(), date.Day()}, true
}

// String is the inverse of [ParseDay].
func (d Day) String() string { return fmt.Sprintf("%02d-%02d", int(d.Month), d.Day) }

// Or returns d, or other if d is not known.
func (d Day) Or(other Day) Day {
	if d == (Day{}) {
		return other
	}
	return d
}

// In returns the moment of a count on day d of a year, in years. The last day of a month stands for its end, so that
// 31 December is the same moment as 1 January, and 30 June as 1 July.
func (d Day) In(year int) float64 {
	d = d.Or(NewYear)
	days := time.Date(2001, d.Month+1, 0, 0, 0, 0, 0, time.UTC).Day()
	within := float64(d.Day-1) / float64(days)
	if d.Day >= days {
		within = 1
	}
	return float64(year) + (float64(d.Month-1)+within)/12
}

// Time is what a label of the dimension "year" stands for: a day, a calendar year or a period.
type Time struct {
	// First is the first year, and Years their number: 1 for a year, 5 for 2020-2024 and for the UN's 2020-2025, and 0
	// for a day.
	First, Years int
	// Day is set for a day.
	Day Day
	// At is the place on an axis on which each year stands at its own number. 2020-2024 stands at 2022, and the UN's
	// 2020-2025, which runs from mid-year to mid-year, at 2022.5. 1 July 2020 stands at 2020.5, since a year's stock
	// is that of 1 January.
	At float64
}

// IsPeriod reports whether the label was a range of years.
func (t Time) IsPeriod() bool { return t.Years > 1 || t.Years == 1 && t.At != float64(t.First) }

// Times reads the labels of a time axis: 2020, 2020-2025 and 2020-07-01. It leaves out any other label.
//
// Periods that meet in a year, as 2015-2020 and 2020-2025 do, count it once, in the later one. Periods that follow one
// another, as 2015-2019 and 2020-2024 do, include both ends. Where the labels do not show which, a period whose ends
// are a multiple of five years apart is of the first sort.
func Times(labels []string) map[string]Time {
	times, periods := make(map[string]Time, len(labels)), map[string]Span{}
	starts := map[int]bool{}
	for _, l := range labels {
		if t, ok := dayOrYear(l); ok {
			times[l] = t
		} else if span, ok := ParseSpan(l); ok && span.From >= 1000 && span.To <= 9999 {
			periods[l], starts[span.From] = span, true
		}
	}
	meet, follow := false, false
	for _, span := range periods {
		meet = meet || span.To > span.From && starts[span.To]
		follow = follow || starts[span.To+1]
	}
	for l, span := range periods {
		years := span.To - span.From
		sharesEnd := meet
		if meet == follow { // rolling periods do both, and yearly ones that meet also follow
			sharesEnd = years%5 == 0 || years == 1 && meet
		}
		if !sharesEnd || years == 0 {
			years++
		}
		times[l] = Time{First: span.From, Years: years, At: float64(span.From+span.To) / 2}
	}
	return times
}

func dayOrYear(label string) (Time, bool) {
	if year, err := strconv.Atoi(label); err == nil {
		return Time{First: year, Years: 1, At: float64(year)}, true
	}
	date, err := time.Parse(time.DateOnly, label)
	if err != nil {
		return Time{}, false
	}
	day := Day{date.Month(), date.Day()}
	return Time{First: date.Year(), Day: day, At: day.In(date.Year())}, true
}

// Moment returns the place of one label on a time axis (see [Time]), which may also be written as a number: 2020.5.
func Moment(label string) (float64, bool) {
	if t, ok := Times([]string{label})[label]; ok {
		return t.At, true
	}
	return Number(label)
}
