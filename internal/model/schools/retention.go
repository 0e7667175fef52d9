package schools

import (
	"math"
	"slices"

	"lexis/engine/enrolment"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type retentionSettings struct {
	At         *config.Node
	To         int                       `yaml:"to,required" doc:"The last school year."`
	Enrolment  scenario.Input            `yaml:"enrolment,required" doc:"Observed pupils by year and grade, for at least one year more than there are grades."`
	Grades     []string                  `yaml:"grades" doc:"The grades in order, where their names do not show it."`
	Population scenario.Input            `yaml:"population,required" doc:"The population by year and age, past and projected. Years may be apart, and ages in five-year groups."`
	Ratios     map[string]ratioSettings  `yaml:"ratios,required" doc:"Named enrolment ratios; each gives a projection of its own."`
	TrendOf    string                    `yaml:"trend_of" enum:"retention,survival" doc:"What is extrapolated: retention from grade to grade (the default), or survival from the first grade."`
	Limit      float64                   `yaml:"limit" doc:"The highest value that the extrapolation may reach; 1 unless given."`
	Interval   *float64                  `yaml:"interval" was:"confidence" doc:"The coverage of the bounds in per cent; 95 unless given."`
	Overrides  map[string][]*config.Node `yaml:"overrides" doc:"For any of the model's tables, queries whose cells replace its own before the calculation goes on. this/NAME is a table calculated so far."`
	doubt.Keys
}

type ratioSettings struct {
	At     *config.Node
	Pupils string   `yaml:"pupils,required" enum:"first-grade,all" doc:"The ratio's numerator."`
	Ages   string   `yaml:"ages,required" doc:"The ages of its denominator, such as 6-11."`
	Factor *float64 `yaml:"coverage_factor" doc:"Raises the pupils to full coverage where the statistics miss some; 1 unless given."`
}

func (s *retentionSettings) Defaults() { s.TrendOf, s.Limit = "retention", 1 }

// coverage returns that of the bounds as a share, which is how the key's earlier spelling gives it.
func (s *retentionSettings) coverage() float64 {
	switch {
	case s.Interval == nil:
		return 0.95
	case s.At.Spelling("interval", "confidence") == "confidence":
		return *s.Interval
	}
	return *s.Interval / 100
}

func (s *retentionSettings) validate() error {
	var faults fault.List
	if s.Limit < 1 || s.Limit > highestRatio {
		faults.Add(s.At.Near("limit").Errorf("%v cannot be the limit", s.Limit).
			Hintf("write a proportion from 1 to %d; 1 is full retention", highestRatio))
	}
	switch key, share := s.At.Spelling("interval", "confidence"), s.coverage(); {
	case key == "confidence" && (share <= 0 || share >= 1):
		faults.Add(s.At.Near(key).Errorf("%v is not a level of confidence", share).
			Hintf("replace the key by `interval`, in per cent, such as `interval: 95`"))
	case key == "interval" && (share < 0.01 || share >= 1):
		faults.Add(s.At.Near(key).Errorf("an interval cannot cover %v per cent", *s.Interval).
			Hintf("write a number from 1 to below 100, such as 95"))
	}
	if len(s.Ratios) == 0 {
		faults.Add(s.At.Near("ratios").Errorf("no ratio is named").
			Hintf("write one such as `gross: {pupils: all, ages: 6-11}`"))
	}
	for _, p := range s.At.Get("ratios").Entries() {
		ratio := s.Ratios[p.Key]
		if span, ok := table.ParseSpan(ratio.Ages); !ok || span.To > 130 {
			faults.Add(p.Value.Near("ages").Errorf("%q is not a range of ages", ratio.Ages).
				Hintf("write one such as 6-11"))
		}
		if f := ratio.Factor; f != nil && (*f <= 0 || *f > highestRatio) {
			faults.Add(p.Value.Near("coverage_factor").Errorf("%v cannot be a coverage factor", *f).
				Hintf("write 1.25 where the statistics hold 80 %% of pupils"))
		}
	}
	for _, p := range s.At.Get("overrides").Entries() {
		if !slices.Contains(retentionSteps, p.Key) {
			faults.Add(p.Pos.Errorf("there is no table %q to override", p.Key).Suggest(p.Key, retentionSteps))
		}
	}
	return faults.Err()
}

// retentionSteps are the tables that may be overridden, in the order in which they are calculated.
var retentionSteps = []string{
	"observed", "trend", "extrapolated", "retention", "cohorts", "efficiency",
	"eligible", "ratios", "regressor", "regression", "fitted", "adjusted", "entrants", "enrolment", "bounds",
}

// retentionKinds gives the kinds of the tables that count people.
var retentionKinds = map[string]table.Kind{
	"children": table.Stock, "eligible": table.Stock, "entrants": table.Flow, "enrolment": table.Stock,
}

// mostPupilsPerChild is above the gross enrolment ratio of any country.
const mostPupilsPerChild = 3

// retentionRun is one variant while it is calculated.
type retentionRun struct {
	*retentionSettings
	*steps
	pupils [][]float64 // observed, by year and grade

	past, years, grades, ratios table.Axis
	reach                       table.Axis // the years until the last entrants have left
}

func runRetention(r *scenario.Run, s *retentionSettings) (scenario.Tables, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	m := &retentionRun{retentionSettings: s, steps: newSteps(r, s.Overrides)}
	if err := m.readPupils(r); err != nil {
		return nil, err
	}
	children, err := readChildren(r, s.Population, m.years)
	if err != nil {
		return nil, err
	}
	m.done["children"] = children
	retention := m.retention()
	efficiency := m.efficiency(retention)
	if err := fault.Join(m.err, m.project(children, retention, efficiency)); err != nil {
		return nil, err
	}
	tables := scenario.Tables{}
	for name, t := range m.done {
		if len(t.Labels("year")) > len(m.years.Labels) {
			t = t.Take("year", m.years.Labels...)
		}
		tables[name] = scenario.Ready(measured(t, retentionKinds[name]))
	}
	return tables, nil
}

func (m *retentionRun) readPupils(r *scenario.Run) error {
	at := m.Enrolment.Node
	t, err := counts(r, m.Enrolment, "year", "grade")
	if err != nil {
		return err
	}
	first, last, err := observedYears(at, t, m.At.Near("to"), m.To)
	if err != nil {
		return err
	}
	grades, err := orderedGrades(at, t.Labels("grade"), m.Grades)
	if err != nil {
		return err
	}
	if n := len(grades); n < 2 || last-first < n {
		return at.Errorf("%d years of enrolment in %d grades show no trend in retention", last-first+1, n).
			Hintf("it takes two grades or more, and two cohorts followed through all of them; the model school-flow needs less")
	}
	m.past, m.years, m.reach = table.Range("year", first, last), table.Range("year", first, m.To), table.Range("year", first, m.To+len(grades)-1)
	m.grades, m.ratios = table.NewAxis("grade", grades...), table.NewAxis("ratio", m.At.Get("ratios").Keys()...)
	m.pupils = m.rows(t.Grid(m.past, m.grades))
	for y, row := range m.pupils {
		if g := slices.IndexFunc(row, func(v float64) bool { return !(v > 0) }); g >= 0 {
			return at.Errorf("there are no pupils in grade %s in %s", grades[g], m.past.Labels[y]).
				Hintf("every grade needs a count above zero in every year")
		}
	}
	return nil
}

func (m *retentionRun) rows(values []float64) [][]float64 {
	return slices.Collect(slices.Chunk(values, len(m.grades.Labels)))
}

// retention returns the ratios from grade to grade, observed and extrapolated.
func (m *retentionRun) retention() [][]float64 {
	measure := enrolment.Retention
	if m.TrendOf == "survival" {
		measure = enrolment.Survival
	}
	observed := m.rows(m.step("observed", slices.Concat(measure(m.pupils)...), m.past, m.grades))
	trend := m.step("trend", enrolment.MeanChange(observed), m.grades)
	future := enrolment.Extrapolate(observed[len(observed)-1], trend, len(m.reach.Labels)-len(observed), m.Limit)
	all := m.rows(m.step("extrapolated", slices.Concat(slices.Concat(observed, future)...), m.reach, m.grades))
	if m.TrendOf == "survival" {
		all = enrolment.Retention(all)
		for _, row := range all[len(observed):] {
			for g, v := range row {
				row[g] = min(m.Limit, either(v, 0)) // nobody is kept from a grade that nobody reaches
			}
		}
	}
	return m.rows(m.step("retention", slices.Concat(all...), m.reach, m.grades))
}

// efficiency returns the years that each cohort can expect in school.
func (m *retentionRun) efficiency(retention [][]float64) []float64 {
	var shares, years []float64
	for y := range m.years.Labels {
		shares = append(shares, enrolment.Cohort(retention[y:])...)
	}
	for _, cohort := range m.rows(m.step("cohorts", shares, m.years, m.grades)) {
		years = append(years, table.Sum(cohort))
	}
	return m.step("efficiency", years, m.years)
}

// byRatio calculates a step by year and ratio, and returns its values by year.
func (m *retentionRun) byRatio(name string, years table.Axis,
	cell func(y, k int, s ratioSettings) float64,
) [][]float64 {
	var values []float64
	for y := range years.Labels {
		for k, label := range m.ratios.Labels {
			values = append(values, cell(y, k, m.Ratios[label]))
		}
	}
	return slices.Collect(slices.Chunk(m.step(name, values, years, m.ratios), len(m.ratios.Labels)))
}

func (m *retentionRun) project(children *table.Table, retention [][]float64, efficiency []float64) error {
	var lacking error
	eligible := m.byRatio("eligible", m.years, func(y, _ int, s ratioSettings) float64 {
		count, err := childrenAged(children, m.years.Labels[y], s.Ages)
		if lacking == nil {
			lacking = s.At.Near("ages").Wrap(err)
		}
		return count
	})
	if lacking != nil {
		return lacking
	}
	fits, err := m.regress(eligible, efficiency)
	if err != nil {
		return err
	}
	fitted := m.byRatio("fitted", m.years, func(y, k int, _ ratioSettings) float64 { return fits[k].At(efficiency[y]) })
	for y, row := range fitted {
		if k := slices.IndexFunc(row, func(v float64) bool { return !(v > 0) }); k >= 0 {
			return m.At.Near("ratios", m.ratios.Labels[k]).Errorf("the fitted ratio falls to %.3g in %s", row[k], m.years.Labels[y]).
				Hintf("its regression does not reach that far: end earlier, or use another ratio")
		}
	}
	adjusted := m.byRatio("adjusted", m.years, func(y, k int, s ratioSettings) float64 {
		if s.Factor == nil {
			return fitted[y][k]
		}
		return fitted[y][k] * *s.Factor
	})
	entrants := m.byRatio("entrants", m.years, func(y, k int, s ratioSettings) float64 {
		if s.Pupils == "all" {
			return adjusted[y][k] * eligible[y][k] / efficiency[y]
		}
		return adjusted[y][k] * eligible[y][k]
	})
	byRatio := make([][][]float64, len(fits))
	for k := range fits {
		byRatio[k] = enrolment.Enrol(column(entrants, k), retention)
	}
	for k, projected := range byRatio {
		first := len(m.past.Labels)
		if before, now := table.Sum(m.pupils[first-1]), table.Sum(projected[first]); jumps(before, now) {
			doubt.Warn(m.run, doubt.Jump, m.At.Near("ratios", m.ratios.Labels[k]).
				Errorf("the pupils go from %.0f to %.0f in %s", before, now, m.years.Labels[first]).
				Hintf("check the population of that year, the coverage factor and the overrides"))
		}
	}
	var pupils, bounds []float64
	for y := len(m.past.Labels); y < len(m.years.Labels); y++ {
		for k, fit := range fits {
			half := fit.Margin(efficiency[y], m.coverage()) / fitted[y][k]
			pupils, bounds = append(pupils, byRatio[k][y]...), append(bounds, math.Max(0, 1-half), 1+half)
		}
	}
	future := table.NewAxis("year", m.years.Labels[len(m.past.Labels):]...)
	m.step("enrolment", pupils, future, m.ratios, m.grades)
	m.step("bounds", bounds, future, m.ratios, table.NewAxis("bound", "lower", "upper"))
	return m.err
}

// regress fits each observed enrolment ratio to the logarithm of the efficiency index.
func (m *retentionRun) regress(eligible [][]float64, efficiency []float64) ([]enrolment.LogFit, error) {
	ratios := m.byRatio("ratios", m.past, func(y, k int, s ratioSettings) float64 {
		if s.Pupils == "all" {
			return table.Sum(m.pupils[y]) / eligible[y][k]
		}
		return m.pupils[y][0] / eligible[y][k]
	})
	switch highest := slices.Max(slices.Concat(ratios...)); {
	case highest > 100:
		return nil, m.Population.Errorf("there are %.0f pupils for each child", highest).
			Hintf("count both in persons; `scale: 1000` converts thousands")
	case highest > mostPupilsPerChild:
		doubt.Warn(m.run, doubt.Units, m.At.Near("ratios").Errorf("there are %.1f pupils for each child", highest).
			Hintf("count both in persons, and set all pupils against all their ages"))
	}
	x := m.step("regressor", efficiency[:len(m.past.Labels)], m.past)
	fits := make([]enrolment.LogFit, len(m.ratios.Labels))
	var values []float64
	for k := range fits {
		f, err := enrolment.FitLog(x, column(ratios, k))
		if err != nil {
			return nil, m.Enrolment.Errorf("every cohort spends the same time in school, so no ratio can be regressed on it").
				Hintf("use the model school-flow where retention does not change")
		}
		fits[k] = f
		values = append(values, f.Intercept, f.Slope, f.InterceptSE, f.SlopeSE, f.EstimateSE, f.Correlation*f.Correlation, f.Correlation)
	}
	statistics := table.NewAxis("statistic", "intercept", "slope", "intercept-se", "slope-se", "estimate-se", "r-squared", "r")
	values = m.step("regression", values, m.ratios, statistics)
	for k := range fits {
		row := values[k*len(statistics.Labels):]
		fits[k].Intercept, fits[k].Slope, fits[k].EstimateSE = row[0], row[1], row[4]
	}
	return fits, nil
}

func column(rows [][]float64, k int) []float64 {
	values := make([]float64, len(rows))
	for y, row := range rows {
		values[y] = row[k]
	}
	return values
}
