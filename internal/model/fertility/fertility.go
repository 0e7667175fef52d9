package fertility

import (
	"maps"
	"reflect"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/years"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Settings is a scenario's fertility component. Its keys depend on its method.
type Settings struct{ *config.Node }

// DecodeConfig implements [config.Decoder].
func (s *Settings) DecodeConfig(n *config.Node) error { s.Node = n; return nil }

// MethodSettings implements [scenario.Component].
func (*Settings) MethodSettings() map[string]reflect.Type { return methods.Settings() }

// Given reports whether the key was set.
func (s Settings) Given() bool { return s.Node != nil }

// horizon is the first and last year to project.
type horizon struct{ first, last int }

// projection is what a method yields.
type projection struct {
	*series // a schedule for each year of the horizon
	shared  Shared
	extra   scenario.Tables
}

var methods = scenario.NewMethods(
	scenario.NewMethod("schedule", projectSchedule),
	scenario.NewMethod("log-trend", projectLogTrend),
	scenario.NewMethod("target", projectTarget),
)

// Shared is the keys that every method has.
type Shared struct {
	At         *config.Node
	TFR        scenario.Path            `yaml:"tfr" doc:"The total fertility rate. With it, the rates give only the age pattern."`
	TFRByOrder map[string]scenario.Path `yaml:"tfr_by_order" doc:"Total fertility of each birth order, such as 1, 2 and 3+. With 'tfr' too, only their proportions count."`
	Observed   scenario.Input           `yaml:"observed" doc:"Past rates by year and age, and by birth order if known. They complete the cohorts that began childbearing before the projection."`
	Shocks     []shock                  `yaml:"shocks" doc:"Dips or booms in given years, on top of the trend, which may be made up later."`
	Reading
}

// Reading is the keys that say how tables of rates are read.
type Reading struct {
	Ages   Ages     `yaml:"ages" doc:"The mothers' ages to keep, such as 15-49; all that the rates have unless given."`
	AgeAt  string   `yaml:"age_at" enum:"birth,year-end" doc:"Whether a mother's age is that on the day of the birth (the default) or that on 31 December."`
	Accept []string `yaml:"accept" enum:"level,shares,trend" doc:"The warnings that you have weighed and dismiss."`
}

func (rd Reading) accepts(warning string) bool { return slices.Contains(rd.Accept, warning) }

// Ages is a range of mothers' ages. The zero value is all ages.
type Ages string

// DecodeConfig implements [config.Decoder].
func (a *Ages) DecodeConfig(n *config.Node) error {
	span, ok := table.ParseSpan(n.String())
	if !ok || span.From < youngest || span.To > oldest || span.From == span.To {
		return n.Errorf("a range of ages from %d to %d is expected here", youngest, oldest).Hintf("write it as 15-49")
	}
	*a = Ages(n.Text)
	return nil
}

func (a Ages) span() table.Span {
	if span, ok := table.ParseSpan(string(a)); ok {
		return span
	}
	return table.Span{From: youngest, To: oldest}
}

// checkYears reports those of n's keys that are given and are not years.
func checkYears(n *config.Node, keys ...string) error {
	var faults fault.List
	for _, key := range keys {
		if year, ok := table.Number(n.Get(key).String()); ok && (year < 1000 || year > 9999) {
			faults.Add(n.Near(key).Errorf("%s is not a year", n.Get(key).Text).
				Hintf("write it with four digits, such as 2050"))
		}
	}
	return faults.Err()
}

// Resolve returns the fertility rates of all births for each year from first to last and each childbearing age,
// and the further tables that the method yields.
func Resolve(r *scenario.Run, s Settings, first, last int) (*table.Table, scenario.Tables, error) {
	if !s.Is(config.Map) {
		return nil, nil, r.Settings.Near("fertility").Errorf("the settings of fertility are expected here").
			Hintf("write `fertility: {rates: fertility.csv}`, and add `tfr` to set the level")
	}
	p, err := methods.Run(r, horizon{first, last}, s.Node)
	if err != nil {
		return nil, nil, err
	}
	if p.series, err = p.shocked(r); err != nil {
		return nil, nil, err
	}
	tables := p.tables(r)
	maps.Copy(tables, p.extra)
	return p.table().With(r.Provenance()), tables, nil
}

// tables returns the period and cohort tables of a projection. The observed rates are read only if a cohort table is
// wanted, and through a run of their own, so that nothing else comes to rest on them.
func (p *projection) tables(r *scenario.Run) scenario.Tables {
	read := r.Provenance()
	return measures(r, p.series, read, func() (*lifetimes, error) {
		if !p.shared.Observed.Given() {
			return &lifetimes{series: p.series, read: read}, nil
		}
		own := r.Apart()
		observed, err := readObserved(own, p.shared.Observed, p.shared.Reading)
		if err != nil {
			return nil, err
		}
		return joined(observed, p.series, read.Join(own.Provenance())), nil
	})
}

type aloneSettings struct {
	At        *config.Node
	From      int      `yaml:"from,required" doc:"The first year to project."`
	To        int      `yaml:"to,required" doc:"The last year to project."`
	Fertility Settings `yaml:"fertility,required" doc:"The fertility assumptions, as in a cohort-component scenario."`
}

func runAlone(r *scenario.Run, s *aloneSettings) (scenario.Tables, error) {
	if err := years.Check(s.At, s.From, s.To, 0); err != nil {
		return nil, err
	}
	rates, tables, err := Resolve(r, s.Fertility, s.From, s.To)
	if err != nil {
		return nil, err
	}
	tables["fertility"] = scenario.Ready(rates)
	return tables, nil
}
