package cohort

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// highestTFR is the most children per woman that a target may ask for.
const highestTFR = 15

// target is the setting that keeps an indicator on a path.
type target struct {
	At        *config.Node
	Indicator string            `yaml:"indicator,required" doc:"An indicator of the population, such as population, population_15_64 or old_dependency_ratio."`
	Ages      string            `yaml:"ages" doc:"With the indicator population, the ages to count, such as 20-64."`
	Value     scenario.Path     `yaml:"value,required" doc:"The indicator's path, or 'constant' for its value in the year 'from'."`
	By        string            `yaml:"by,required" enum:"migration,fertility" doc:"The component that is changed to meet the path."`
	From      int               `yaml:"from" doc:"The first year in which that component is changed; the projection's first unless given."`
	Profile   migration.Profile `yaml:"profile" doc:"The sexes and ages of the migrants who are added or taken away; those of the scenario's immigrants unless given."`
}

// lever changes a component in the t-th year by an amount between two limits, of which 0 changes nothing.
type lever struct {
	set    func(t int, amount float64)
	limits func(t int, start projection.BySex) (low, high float64)
	reach  string // says what the limits are
}

// solve changes the one area's migration or fertility, year by year, so that the indicator follows the path.
func (v *variant) solve(r *scenario.Run, s *target) error {
	if err := v.checkTarget(s); err != nil {
		return err
	}
	measure, err := s.measure()
	if err != nil {
		return err
	}
	constant := s.Value.String() == "constant"
	var path scenario.Series
	if !constant {
		if path, err = r.Path(s.Value, s.Indicator); err != nil {
			return err
		}
	}
	a := v.areas[0]
	l, err := v.lever(r, s)
	if err != nil {
		return err
	}
	assume, start, end := v.assumer(a, false), pair(slices.Concat(a.base[:]...), 0), pair(make([]float64, schedule), 0)
	for t := range v.years() {
		outcome := func(amount float64) float64 {
			l.set(t, amount)
			this := projection.Area{Base: start, Assume: func(int) *projection.AreaAssumptions { return assume(t) }}
			(&projection.System{Years: 1}).Project(0, this, func(_ int, y *projection.AreaYear) { assign(end, y.End) })
			return measure(end)
		}
		if year := v.first + t; year == max(s.From, v.first) && constant {
			path = scenario.Series{Years: []float64{0}, Values: []float64{measure(start)}}
		}
		if year := v.first + t; year < s.From {
			outcome(0)
		} else if low, high := l.limits(t, start); !meet(outcome, path.At(year+1), low, high) {
			reach := "always gives " + rounded(outcome(low))
			if least, most := outcome(low), outcome(high); rounded(least) != rounded(most) {
				reach = "gives from " + rounded(min(least, most)) + " to " + rounded(max(least, most))
			}
			return s.At.Near("value").Errorf("in the variant %s the target cannot be met in %d: %s is to be %s, and %s %s",
				r.Variant, year+1, s.Indicator, rounded(path.At(year+1)), l.reach, reach).
				Hintf("%s", s.remedy(v.first, year))
		}
		start, end = end, start
	}
	v.adjusted = s.By == "fertility"
	r.Use(table.Provenance{Caveats: []string{s.caveat(locale.English())}})
	return nil
}

// remedy says how to mend a target that the events of a year cannot meet.
func (s *target) remedy(first, year int) string {
	if year == max(s.From, first) {
		return "start the path nearer to that, or choose another component under `by`"
	}
	return "choose a path that changes more slowly, another component under `by`, or `to: " + strconv.Itoa(year) + "`"
}

// rounded writes a count in whole persons, and a ratio to three decimals.
func rounded(v float64) string {
	if math.Abs(v) >= 1000 {
		return table.Format(math.Round(v))
	}
	return table.Format(math.Round(v*1000) / 1000)
}

func (s *target) caveat(l *locale.Locale) string {
	if s.By == "fertility" {
		return l.T("Fertility is not assumed, but solved for so that the population meets a target.")
	}
	return l.T("Migration is not assumed, but solved for so that the population meets a target.")
}

func (v *variant) checkTarget(s *target) error {
	switch {
	case v.named():
		return s.At.Errorf("a target cannot be met by several areas at once").
			Hintf("set it in a scenario of their whole, and name that under `control`")
	case s.From != 0 && (s.From < v.first || s.From >= v.last):
		return s.At.Near("from").Errorf("the projection has no events in %d", s.From).
			Hintf("choose a year from %d to %d", v.first, v.last-1)
	case s.Profile.Node != nil && s.By != "migration":
		return s.Profile.Errorf("a profile has no meaning for fertility").Hintf("it goes with `by: migration`")
	}
	return nil
}

// measure returns the function that gives the target's indicator.
func (s *target) measure() (func(projection.BySex) float64, error) {
	if s.Ages != "" {
		span, ok := table.ParseSpan(s.Ages)
		if !ok || span.From >= ages.Count || s.Indicator != "population" {
			return nil, s.At.Near("ages").Errorf("a range of ages is expected here, with `indicator: population`").
				Hintf("write it as 20-64 or 65+")
		}
		to := min(span.To+1, ages.Count)
		return func(p projection.BySex) float64 {
			return floats.Sum(p[0][span.From:to]) + floats.Sum(p[1][span.From:to])
		}, nil
	}
	var names []string
	for _, in := range indicators {
		if in.kind != stock {
			continue
		}
		if names = append(names, in.name); in.name == s.Indicator {
			both := make([]float64, ages.Count)
			return func(p projection.BySex) float64 {
				y := year{people: p, both: both}
				y.addUp()
				return in.of(&y)
			}, nil
		}
	}
	return nil, s.At.Near("indicator").Errorf("%q is not an indicator of the population", s.Indicator).
		Suggest(s.Indicator, names)
}

func (v *variant) lever(r *scenario.Run, s *target) (lever, error) {
	a := v.areas[0]
	if s.By == "fertility" {
		assumed := slices.Clone(a.fertility.rows)
		a.fertility.extras = nil // they would describe the rates before the change
		return lever{
			set: func(t int, amount float64) { a.fertility.rows[t].factor = assumed[t].factor * (1 + amount) },
			limits: func(t int, _ projection.BySex) (low, high float64) {
				tfr := floats.Sum(a.fertility.pattern(t)) * assumed[t].factor
				return -1, max(0, highestTFR/max(tfr, trace)-1)
			},
			reach: "a TFR from 0 to " + table.Format(highestTFR),
		}, nil
	}
	shares, err := a.migration.ExtraShares(r, s.Profile)
	flat := make([]float64, v.years()*schedule)
	for t := range v.years() {
		a.extra = append(a.extra, pair(flat, t))
	}
	return lever{
		set: func(t int, amount float64) {
			floats.ScaleTo(a.extra[t][0], amount, shares[t][0])
			floats.ScaleTo(a.extra[t][1], amount, shares[t][1])
		},
		limits: func(_ int, start projection.BySex) (low, high float64) { return -sum(start), sum(start) },
		reach:  "migration of up to the whole population",
	}, err
}

// meet calls outcome last with an amount from low to high that gives goal, and reports whether it has found one.
// It looks outwards from 0, so of several it finds a small one.
func meet(outcome func(amount float64) float64, goal, low, high float64) bool {
	miss := func(amount float64) float64 { return outcome(amount) - goal }
	near := func(miss float64) bool { return math.Abs(miss) <= 1e-12*math.Abs(goal) }
	first := miss(0)
	if near(first) {
		return true
	}
	for share := 1.0 / 1024; share <= 1; share *= 2 {
		for _, limit := range []float64{high, low} {
			if last := miss(share * limit); last*first <= 0 {
				return bisect(miss, near, 0, share*limit, first)
			}
		}
	}
	return false
}

// bisect narrows the interval from a, where miss is atA, to b, where it has the other sign.
func bisect(miss func(float64) float64, near func(float64) bool, a, b, atA float64) bool {
	for range 100 {
		middle := (a + b) / 2
		switch at := miss(middle); {
		case near(at):
			return true
		case at*atA > 0:
			a = middle
		default:
			b = middle
		}
	}
	return false
}
