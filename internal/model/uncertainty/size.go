package uncertainty

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/engine/uncertainty"
	"lexis/internal/fault"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// leastHistory is the years that a history must have.
const leastHistory = 11

// series is one of an area's four uncertain series.
type series struct {
	*Component
	kind    uncertainty.Series
	process uncertainty.Process
	name    string    // as a message has it
	labels  []string  // that choose it among a table's columns; for life expectancy the sex comes first
	median  []float64 // by year
	unit    float64   // what an error of 1 in the process amounts to
}

// sized returns an area with the sizes of its errors. r reads the area's own bounds and histories.
func (s *simulation) sized(r *scenario.Run, a Area, p uncertainty.Processes) (uncertainty.Area, error) {
	var tfr, net, male, female []float64
	s.alone(a, func(y *projection.AreaAssumptions) {
		tfr, net = append(tfr, floats.Sum(y.Fertility)), append(net, sum(y.NetMigration))
		male = append(male, lifetable.Expectancy(y.Mortality[projection.Male]))
		female = append(female, lifetable.Expectancy(y.Mortality[projection.Female]))
	})
	var faults fault.List
	scales := func(one series) uncertainty.Scales {
		scales, err := one.scales(r, s.First)
		faults.Add(err)
		return scales
	}
	life := func(sex string, median []float64) uncertainty.Scales {
		return scales(series{&s.Mortality, uncertainty.LifeExpectancy, p.Mortality, sex + " life expectancy",
			[]string{sex, "e0_" + sex}, median, 1})
	}
	sized := uncertainty.Area{
		Area:      projection.Area{Base: a.Base},
		Fertility: scales(series{&s.Fertility, uncertainty.LogFertility, p.Fertility, "TFR", []string{"tfr"}, tfr, 1}),
		Mortality: [2]uncertainty.Scales{life("male", male), life("female", female)},
		Profile:   migrantShares,
	}
	if !s.Closed && (a.Migrates || s.Migration.stated()) {
		sized.Migration = scales(series{&s.Migration, uncertainty.MigrationRate, p.Migration, "net migration",
			[]string{"net_migration"}, net, sum(a.Base) / 1000})
	}
	return sized, faults.Err()
}

// alone visits an area's assumptions, year by year.
func (s *simulation) alone(a Area, visit func(*projection.AreaAssumptions)) {
	assume := a.Assumer()
	for t := range s.Last - s.First {
		visit(assume(t))
	}
}

// migrantShares spreads the error of net migration: Rogers and Castro's standard up to the age of 89, for both sexes
// alike. The scenario's own net profile would not do, since its sum may be near zero.
var migrantShares = migration.StandardShares(89)

func sum(people projection.BySex) float64 { return floats.Sum(people[0]) + floats.Sum(people[1]) }

func (s series) scales(r *scenario.Run, first int) (uncertainty.Scales, error) {
	switch {
	case s.process == uncertainty.Process{}:
		return nil, nil
	case s.History.Given():
		size, err := s.sizeFromHistory(r, first)
		return uncertainty.Even(size*s.unit, len(s.median)), err
	case !s.bounded():
		return uncertainty.Even(s.unit, len(s.median)), nil
	}
	lower, lowerErr := s.bound(r, s.Lower, first, -1)
	upper, upperErr := s.bound(r, s.Upper, first, 1)
	if err := fault.Join(lowerErr, upperErr); err != nil {
		return nil, err
	}
	return s.process.Meeting(lower, upper, s.level()/100, len(s.median)), nil
}

// sizeFromHistory estimates from the years before first. The two life expectancies get the same size.
func (s series) sizeFromHistory(r *scenario.Run, first int) (float64, error) {
	columns := [][]string{s.labels}
	if s.kind == uncertainty.LifeExpectancy {
		columns = [][]string{{"male", "e0_male"}, {"female", "e0_female"}}
	}
	var all [][]float64
	for _, labels := range columns {
		past, err := r.Path(scenario.Path(s.History), labels...)
		if err != nil {
			return 0, err
		}
		end, _ := slices.BinarySearch(past.Years, float64(first))
		start := max(0, end-1)
		for start > 0 && past.Years[start]-past.Years[start-1] == 1 {
			start--
		}
		if end-start < leastHistory {
			return 0, s.History.Errorf("this history ends with %d successive years before %d, and %d are needed",
				end-start, first, leastHistory).Hintf("give a value for each year, or use a preset or bounds")
		}
		values := slices.Clone(past.Values[start:end])
		for t, v := range values {
			if !s.possible(v) {
				return 0, s.History.Errorf("%s in %s cannot be the %s", table.Format(v),
					table.Format(past.Years[start+t]), s.name).Hintf("check the column and its unit")
			}
			values[t] = s.measured(v) / max(s.unit, math.SmallestNonzeroFloat32)
		}
		all = append(all, values)
	}
	size, _ := s.kind.Size(all...) // they are long enough
	return size, nil
}

// possible reports whether a value can be one of the series at all.
func (s series) possible(v float64) bool {
	switch s.kind {
	case uncertainty.LogFertility:
		return v > 0 && v <= 15
	case uncertainty.LifeExpectancy:
		return v >= 10 && v <= 130
	}
	return true
}

// measured returns a value on the scale on which its errors are added.
func (s series) measured(v float64) float64 {
	if s.kind == uncertainty.LogFertility {
		return math.Log(v)
	}
	return v
}

// bound reads one bound. side is -1 for the lower and 1 for the upper.
func (s series) bound(r *scenario.Run, p scenario.Path, first int, side float64) (b uncertainty.Bound, err error) {
	if s.kind == uncertainty.LifeExpectancy && !query.HasSource(p.Node) && p.Get(s.labels[0]) != nil {
		p.Node = p.Get(s.labels[0])
	}
	path, err := r.Path(p, s.labels...)
	if err != nil {
		return b, err
	}
	last := first + len(s.median) - 1
	if end := path.Years[len(path.Years)-1]; end != 0 && end < float64(first) {
		return b, p.Errorf("this bound ends in %s, before the projection starts", table.Format(end)).
			Hintf("state it for a year from %d on", first)
	}
	points := within(path, first, last)
	for i, year := range points.Years {
		at := year - float64(first)
		whole, part := math.Modf(at)
		end := len(s.median) - 1
		median := (1-part)*s.median[min(int(whole), end)] + part*s.median[min(int(whole)+1, end)]
		value := points.Values[i]
		if !s.possible(value) || !s.possible(median) {
			return b, p.Errorf("%s cannot bound the %s of %.4g in %s", table.Format(value), s.name, median,
				table.Format(year)).Hintf("check the column and its unit")
		}
		distance := side * (s.measured(value) - s.measured(median))
		if distance < -slack*max(1, math.Abs(s.measured(median))) {
			return b, p.Errorf("the bounds do not enclose the %s%s: in %s the variant %s assumes %.6g, and this bound is %.6g",
				s.name, inArea(r.Area), table.Format(year), r.Variant, median, value).
				Hintf("move the bound, or give the variant its own bounds or `uncertainty: none`")
		}
		b.Times, b.Distances = append(b.Times, at), append(b.Distances, max(0, distance))
	}
	return b, nil
}

// slack lets a bound that was meant to equal the median miss it by rounding.
const slack = 1e-6

func inArea(area string) string {
	if area == "" {
		return ""
	}
	return " of " + area
}

// within returns the points of a bound from first to last. A number holds in every year. A bound that runs across
// either end gets a point there, and of one that lies wholly after last, the first point is kept.
func within(path scenario.Series, first, last int) (points scenario.Series) {
	add := func(year, value float64) {
		if !slices.Contains(points.Years, year) {
			points.Years, points.Values = append(points.Years, year), append(points.Values, value)
		}
	}
	if path.Years[0] == 0 {
		for year := first; year <= last; year++ {
			add(float64(year), path.Values[0])
		}
		return points
	}
	for i, year := range path.Years {
		switch {
		case year < float64(first):
			add(float64(first), path.At(first))
		case year <= float64(last) || i == 0:
			add(year, path.Values[i])
		case path.Years[0] <= float64(last):
			add(float64(last), path.At(last))
		}
	}
	return points
}
