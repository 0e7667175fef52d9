package fertility

import (
	"gonum.org/v1/gonum/floats"

	"lexis/engine/fertility"
	"lexis/internal/table"
)

// Every schedule is held on the same ages, so that those of different files line up.
const (
	youngest = 10
	oldest   = 59
	ageCount = oldest - youngest + 1
)

// ofRates is the meaning of a table of births per woman.
var ofRates = table.Meaning{Measure: table.Measure{Kind: table.Rate, Unit: 1}}

// schedule is the rates of one year by birth order and age. Without orders it has one row.
type schedule [][]float64

// all returns the rates of all births.
func (s schedule) all() []float64 {
	if len(s) == 1 {
		return s[0]
	}
	sum := make([]float64, ageCount)
	for _, row := range s {
		floats.Add(sum, row)
	}
	return sum
}

func (s schedule) total() float64 {
	sum := 0.0
	for _, row := range s {
		sum += fertility.Total(row)
	}
	return sum
}

// each returns the schedule that f makes of each order's rates.
func (s schedule) each(f func(order int, rates []float64) []float64) schedule {
	out := make(schedule, len(s))
	for o, row := range s {
		out[o] = f(o, row)
	}
	return out
}

// scaled multiplies all orders by one factor, to reach the total.
func (s schedule) scaled(total float64) schedule {
	sum := s.total()
	if sum == 0 {
		return s
	}
	return s.each(func(_ int, rates []float64) []float64 {
		return fertility.Scale(rates, fertility.Total(rates)*total/sum)
	})
}

func (s schedule) blend(to schedule, w float64) schedule {
	return s.each(func(o int, rates []float64) []float64 { return fertility.Blend(rates, to[o], w) })
}

// series is schedules at ascending years.
type series struct {
	years     []float64 // nil for a single schedule of no particular year
	periods   []string  // the labels of the years as they were read, if they were
	orders    []string  // nil if births are not told apart by order
	ages      table.Span
	schedules []schedule
}

// yearly returns the series that f gives for each year from first to last, with the orders and ages of s.
func (s *series) yearly(first, last int, f func(year int) schedule) *series {
	out := &series{orders: s.orders, ages: s.ages}
	for year := first; year <= last; year++ {
		out.years, out.schedules = append(out.years, float64(year)), append(out.schedules, f(year))
	}
	return out
}

// at returns a year's schedule: linear between the series' years, and flat outside them.
func (s *series) at(year int) schedule {
	if len(s.years) == 0 {
		return s.schedules[len(s.schedules)-1]
	}
	before, after, w := table.Neighbours(s.years, float64(year))
	if before == after {
		return s.schedules[before]
	}
	return s.schedules[before].blend(s.schedules[after], w)
}

// span returns the first and last year of a series that has years.
func (s *series) span() (first, last int) { return int(s.years[0]), int(s.years[len(s.years)-1]) }

// each returns the series that f makes of each schedule.
func (s *series) each(f func(schedule) schedule) *series {
	out := *s
	out.schedules = make([]schedule, len(s.schedules))
	for i, year := range s.schedules {
		out.schedules[i] = f(year)
	}
	return &out
}

// withoutOrders sums the orders.
func (s *series) withoutOrders() *series {
	out := s.each(func(year schedule) schedule { return schedule{year.all()} })
	out.orders = nil
	return out
}

// byAgeAtBirth converts rates by the age that the mother reaches in the year.
func (s *series) byAgeAtBirth() *series {
	out := s.each(func(year schedule) schedule {
		return year.each(func(_ int, rates []float64) []float64 { return fertility.FromAgeReached(rates) })
	})
	out.ages.From = max(youngest, s.ages.From-1)
	return out
}

// within returns the part of a row that lies at the series' ages.
func (s *series) within(rates []float64) []float64 {
	return rates[s.ages.From-youngest : s.ages.To-youngest+1]
}

func (s *series) yearAxis() table.Axis {
	if s.periods != nil {
		return table.NewAxis("year", s.periods...)
	}
	axis := table.Axis{Name: "year"}
	for _, year := range s.years {
		axis.Labels = append(axis.Labels, table.Format(year))
	}
	return axis
}

func (s *series) ageAxis() table.Axis { return table.Range("age", s.ages.From, s.ages.To) }

// table returns the rates of all births by year and age.
func (s *series) table() *table.Table {
	values := make([]float64, 0, len(s.years)*ageCount)
	for _, year := range s.schedules {
		values = append(values, s.within(year.all())...)
	}
	return table.Dense(values, s.yearAxis(), s.ageAxis()).Meant(ofRates)
}

// fullTable returns the rates by year and age, and by order if there are orders.
func (s *series) fullTable() *table.Table {
	if s.orders == nil {
		return s.table()
	}
	values := make([]float64, 0, len(s.years)*len(s.orders)*ageCount)
	for _, year := range s.schedules {
		for age := s.ages.From; age <= s.ages.To; age++ {
			for _, row := range year {
				values = append(values, row[age-youngest])
			}
		}
	}
	return table.Dense(values, s.yearAxis(), s.ageAxis(), table.NewAxis("order", s.orders...)).Meant(ofRates)
}

func union(a, b table.Span) table.Span {
	return table.Span{From: min(a.From, b.From), To: max(a.To, b.To)}
}
