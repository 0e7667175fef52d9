package mortality

import (
	"math"
	"slices"

	"lexis/engine/mortality"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// mostExcess is the greatest excess mortality in per cent. That of young adults in 1918 was several hundred.
const mostExcess = 10_000

// shock is mortality above the trend in some years.
type shock struct {
	At     *config.Node
	Years  *config.Node   `yaml:"years" doc:"The year or years of the shock, such as 2030-2031, unless the excess is by year."`
	Excess scenario.Input `yaml:"excess,required" doc:"The per cent by which the rates exceed the trend: a number, or by age, sex and year. What is not listed has none."`
}

// query returns the excess as a query. A plain map is by year, sex or age at each level, as its keys show.
func (s shock) query() scenario.Input {
	var dims []string
	for level := s.Excess.Node; len(level.Entries()) > 0; level = level.Pairs[0].Value {
		dim := "age"
		switch span, ok := table.ParseSpan(level.Pairs[0].Key); {
		case slices.Contains(sexes.Labels, level.Pairs[0].Key):
			dim = "sex"
		case !ok:
			return s.Excess
		case span.From >= 1000:
			dim = "year"
		}
		dims = append(dims, dim)
	}
	if dims == nil {
		return s.Excess
	}
	return s.Excess.Nested(dims...)
}

// apply multiplies the rates of the shock's years, and of no others.
func (s shock) apply(r *scenario.Run, f *forecast) error {
	t, err := r.Table(s.query(), "year?", "sex?", "age?")
	if err != nil {
		return err
	}
	if t, err = s.dated(t); err != nil {
		return err
	}
	if sex := onlySex(t); sex != "" {
		t = t.Set("sex", sex)
	}
	spans, err := s.ageSpans(t)
	if err != nil {
		return err
	}
	if !t.Has("age") {
		t = t.Set("age", "0+")
	}
	if err := checkSexes(s.Excess.Node, t); err != nil {
		return err
	}
	times, taken := table.Times(t.Labels("year")), map[int]string{}
	for _, label := range t.Labels("year") {
		time := times[label]
		if time.Years == 0 {
			return s.Excess.Errorf("%q is not a year", label).Hintf("write 2030, or 2030-2031")
		}
		values := t.Pick("year", label).Grid(sexes, t.Axes[t.Dim("age")])
		for _, v := range values {
			if v <= -100 || v > mostExcess {
				return s.Excess.Errorf("the excess cannot be %s %%", table.Format(v)).
					Hintf("give per cent above the trend, such as 20")
			}
		}
		for year := time.First; year < time.First+time.Years; year++ {
			if other, ok := taken[year]; ok {
				return s.Excess.Errorf("the years %s and %s overlap", other, label).Hintf("give each year once")
			}
			taken[year] = label
			f.raise(year, spans, values)
		}
	}
	for year := f.first; year <= f.last; year++ {
		if taken[year] != "" {
			return nil
		}
	}
	r.Warn(s.At.Errorf("this shock has no effect, since the rates are for %d to %d", f.first, f.last).
		Hintf("correct its years, or remove it"))
	return nil
}

// raise applies an excess in per cent, by sex and age group, to a year's rates if the forecast has that year.
func (f *forecast) raise(year int, spans []table.Span, excess []float64) {
	if year < f.first || year > f.last {
		return
	}
	for i, v := range excess {
		m, span := f.row(year, i/len(spans)), spans[i%len(spans)]
		for x := span.From; x <= min(span.To, mortality.TopAge) && !math.IsNaN(v); x++ {
			m[x] *= 1 + v/100
		}
	}
}

// dated returns the excess by year.
func (s shock) dated(t *table.Table) (*table.Table, error) {
	switch given := !s.Years.Is(config.Null); {
	case given && t.Has("year"):
		return nil, s.Years.Errorf("the excess has years of its own").Hintf("remove this key")
	case t.Has("year"):
		return t, nil
	case !given:
		return nil, s.At.Errorf("this shock has no years").Hintf("add `years: 2030` or `years: 2030-2031`")
	}
	span, err := parseYears(s.Years)
	if err != nil {
		return nil, err
	}
	axes := append([]table.Axis{table.Range("year", span.From, span.To)}, t.Axes...)
	return table.Dense(t.Grid(axes...), axes...).Meant(t.Meaning), nil
}

// ageSpans returns the ages of each label, or all ages if t has none. They may leave gaps, and must not overlap.
func (s shock) ageSpans(t *table.Table) ([]table.Span, error) {
	if !t.Has("age") {
		return []table.Span{{To: table.Open}}, nil
	}
	var spans []table.Span
	labels := t.Labels("age")
	for _, label := range labels {
		span, ok := t.AgeSpan(label)
		if !ok || span.From > mortality.TopAge {
			return nil, ages.Where(s.Excess.Node, t, label).Errorf("%q is not an age", label).
				Hintf("write ages up to %d as 7, 5-9 or 85+", mortality.TopAge)
		}
		for k, other := range spans {
			if other.Overlaps(span) {
				return nil, ages.Where(s.Excess.Node, t, label).Errorf("the ages %s and %s overlap", labels[k], label).
					Hintf("give each age once, as in {65-79: 20, 80+: 35}")
			}
		}
		spans = append(spans, span)
	}
	return spans, nil
}

func checkSexes(n *config.Node, t *table.Table) error {
	for _, label := range t.Labels("sex") {
		if label != sexes.Labels[0] && label != sexes.Labels[1] {
			return n.Errorf("%q is not a sex", label).Suggest(label, sexes.Labels)
		}
	}
	return nil
}
