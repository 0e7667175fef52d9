// Package backtest refits a scenario's methods at past jump-off years, on the earlier data alone, and sets their
// forecasts and intervals against what followed.
package backtest

import (
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/fertility"
	"lexis/internal/model/mortality"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Model is the name of the model in a scenario.
const Model = "backtest"

const defaultHorizon, longestHorizon = 25, 100

// Options say what is forecast. A zero field has its default.
type Options struct {
	JumpOffs []int `yaml:"jump_offs" doc:"The first forecast year of each test; every fifth year that the data allow unless given."`
	Horizon  int   `yaml:"horizon" doc:"The most years to forecast; 25 unless given."`
	Until    int   `yaml:"until" doc:"The last observed year to compare with, such as 2019 to leave out the pandemic."`
}

type settings struct {
	At *config.Node
	Options
	Scenario  *config.Node       `yaml:"scenario" doc:"The id of the scenario whose methods and history are tested."`
	Fertility fertility.Settings `yaml:"fertility" doc:"A method and its observed rates, in place of the scenario's."`
	Mortality mortality.Settings `yaml:"mortality" doc:"A method and its observed data, in place of the scenario's."`
	Series    scenario.Input     `yaml:"series" doc:"Observed tfr, e0_male, e0_female or net_migration_rate, by year, indicator and perhaps area."`
}

// Models lists the models of this package.
func Models() []scenario.Model {
	return []scenario.Model{scenario.NewModel(scenario.Model{
		Name:   Model,
		Doc:    "The errors of forecasts that are made from past years, and how often their intervals held.",
		Refers: []string{"scenario"},
	}, run)}
}

func run(r *scenario.Run, s *settings) (scenario.Tables, error) {
	var tested *scenario.Scenario
	if !s.Scenario.Is(config.Null) {
		var err error
		if tested, err = r.Workspace.Scenario(s.Scenario.String()); err != nil {
			return nil, s.Scenario.Wrap(err)
		}
	}
	t, err := newTest(r, s, tested)
	if err != nil {
		return nil, err
	}
	cases, err := t.cases()
	if err != nil {
		return nil, err
	}
	r.Use(table.Provenance{Caveats: caveats(cases)})
	return tablesOf(cases), nil
}

// TableNames lists the tables of a backtest.
func TableNames() []string { return []string{Coverage, Errors, Forecasts} }

// Of tests each variant of a scenario, and returns the tables by name, each with the dimension "variant". The scenario
// may be a backtest itself, whose settings the options then override.
func Of(sc *scenario.Scenario, o Options) (map[string]*table.Table, error) {
	if _, err := sc.Variant(""); err != nil {
		return nil, err
	}
	results, errs := parallel.Map(sc.Variants, func(v *scenario.Variant) (scenario.Tables, error) {
		r := v.NewRun()
		s := &settings{At: v.Settings, Scenario: word(sc.Node, sc.ID)}
		if sc.Model == Model {
			var err error
			if s, err = scenario.Settings[settings](v.Settings, config.KeysOf[scenario.Header]()...); err != nil {
				return nil, err
			}
		}
		s.override(o)
		return run(r, s)
	})
	if err := fault.Join(errs...); err != nil {
		return nil, sc.Node.Wrap(err)
	}
	variants, tables := table.NewAxis("variant"), map[string]*table.Table{}
	for _, v := range sc.Variants {
		variants.Labels = append(variants.Labels, v.Name)
	}
	for _, name := range TableNames() {
		parts, errs := parallel.Map(results, func(of scenario.Tables) (*table.Table, error) { return of[name]() })
		err := fault.Join(errs...)
		if err == nil {
			tables[name], err = table.Stack(variants, parts)
		}
		if err != nil {
			return nil, err
		}
	}
	return tables, nil
}

func (s *settings) override(o Options) {
	if o.JumpOffs != nil {
		s.JumpOffs = o.JumpOffs
	}
	if o.Horizon != 0 {
		s.Horizon = o.Horizon
	}
	if o.Until != 0 {
		s.Until = o.Until
	}
}

func (s *settings) validate() error {
	if s.Horizon < 0 || s.Horizon > longestHorizon {
		return s.At.Near("horizon").Errorf("%d years cannot be the horizon", s.Horizon).
			Hintf("choose from 1 to %d", longestHorizon)
	}
	years := s.JumpOffs
	if s.Until != 0 {
		years = append(slices.Clip(years), s.Until)
	}
	for _, year := range years {
		if year < 1000 || year > 9999 {
			return s.At.Near("jump_offs").Errorf("%d is not a year", year).Hintf("write years with four digits")
		}
	}
	return nil
}
