// Package uncertainty reads a projection's key "uncertainty", simulates its paths when a table of them is wanted, and
// carries them into the models that the projection feeds.
package uncertainty

import (
	"cmp"
	"slices"

	"lexis/engine/uncertainty"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Key is the scenario's key.
const Key = "uncertainty"

// The names of the presets and processes.
const (
	none       = "none"
	stable     = "stable"
	general    = "general"
	randomWalk = "random-walk"
)

const (
	defaultPaths, leastPaths, mostPaths = 2000, 2, 200_000
	defaultLevel                        = 80
	mostPercentiles                     = 99
)

// standardPercentiles are the median and the ends of the 80 % and 95 % intervals.
var standardPercentiles = []float64{2.5, 10, 50, 90, 97.5}

// Settings is a scenario's key "uncertainty".
type Settings struct {
	At     *config.Node
	Preset string `yaml:"preset" enum:"stable,general,none" doc:"The size of the errors of each component that is not stated; stable unless given."`
	Paths  *int   `yaml:"paths" doc:"The number of simulated paths; 2000 unless given."`
	Seed   *int   `yaml:"seed" doc:"Chooses the random draws; 1 unless given."`

	Fertility Component `yaml:"fertility" doc:"The error of the total fertility rate: a preset, none, bounds, or a history."`
	Mortality Component `yaml:"mortality" doc:"The error of life expectancy at birth: a preset, none, bounds by sex, or a history."`
	Migration Component `yaml:"migration" doc:"The error of net migration: a preset, none, bounds in persons, or a history."`

	Percentiles   []float64    `yaml:"percentiles" doc:"Percentiles beside 2.5, 10, 50, 90 and 97.5."`
	AgeGroups     []string     `yaml:"age_groups" doc:"The groups of the table age_group_intervals, such as 0-19; five-year groups unless given."`
	Indicators    *config.Node `yaml:"indicators" doc:"Further indicators, as named formulas that are worked out within each path."`
	Probabilities *config.Node `yaml:"probabilities" doc:"Named conditions, such as population > 11e6, whose chance in each year is wanted."`
}

// DecodeConfig implements [config.Decoder]. A lone word is the preset.
func (s *Settings) DecodeConfig(n *config.Node) error {
	if !n.Is(config.Map) {
		s.At, s.Preset = n, n.Text
		return checkWord(n)
	}
	type keys Settings
	return config.Decode(n, (*keys)(s))
}

// Given reports whether the scenario is to be simulated.
func (s *Settings) Given() bool { return !s.At.Is(config.Null) && s.At.String() != none }

func checkWord(n *config.Node) error {
	if n.Is(config.Null) || slices.Contains([]string{stable, general, none}, n.Text) {
		return nil
	}
	what := "this"
	if n.Is(config.Scalar) {
		what = `"` + n.Text + `"`
	}
	return n.Errorf("%s is not a preset of uncertainty", what).
		Hintf("write stable, general or none, or a map of settings")
}

// Component is the error of fertility, mortality or migration.
type Component struct {
	At      *config.Node
	Process string         `yaml:"process" enum:"stable,general,random-walk" doc:"How the error grows over time; as in the preset unless given."`
	Level   *float64       `yaml:"level" doc:"The chance in per cent that a year's value lies between the bounds; 80 unless given."`
	Lower   scenario.Path  `yaml:"lower" doc:"The lower bound, as a path; for mortality one for male and one for female."`
	Upper   scenario.Path  `yaml:"upper" doc:"The upper bound, like the lower."`
	History scenario.Input `yaml:"history" doc:"The observed yearly series, from which the size of the error is estimated."`
}

// DecodeConfig implements [config.Decoder]. A lone word is a preset.
func (c *Component) DecodeConfig(n *config.Node) error {
	if !n.Is(config.Map) {
		c.At, c.Process = n, n.Text
		return checkWord(n)
	}
	type keys Component
	return config.Decode(n, (*keys)(c))
}

func (c *Component) stated() bool { return !c.At.Is(config.Null) }

func (c *Component) bounded() bool { return c.Lower.Given() || c.Upper.Given() }

func (c *Component) level() float64 {
	if c.Level == nil {
		return defaultLevel
	}
	return *c.Level
}

// process returns how the component's error grows. It is zero if there is none.
func (c *Component) process(kind uncertainty.Series, preset string) uncertainty.Process {
	switch name := cmp.Or(c.Process, preset); {
	case c.History.Given(), name == general:
		return kind.In(uncertainty.General())
	case name == randomWalk:
		return uncertainty.RandomWalk(1)
	case name == none && !c.bounded():
		return uncertainty.Process{}
	}
	return kind.In(uncertainty.Stable())
}

func (c *Component) validate(kind uncertainty.Series) error {
	switch {
	case c.History.Given() && c.bounded():
		return c.History.Errorf("both a history and bounds set the size of this error").Hintf("keep one")
	case c.History.Given() && c.Process != "" && c.Process != general:
		return c.At.Near("process").Errorf("a history sets the size of the process general, and of no other").
			Hintf("remove `process`, or give `lower` and `upper` in place of `history`")
	case c.Lower.Given() != c.Upper.Given():
		return c.At.Errorf("only one bound is given").Hintf("give both `lower` and `upper`")
	case c.Level != nil && !c.bounded():
		return c.At.Near("level").Errorf("a level has no meaning without bounds").Hintf("add `lower` and `upper`")
	case c.Process == randomWalk && !c.bounded():
		return c.At.Near("process").Errorf("nothing says how large the random walk's steps are").
			Hintf("add `lower` and `upper`, or choose the process stable or general")
	case c.level() < 1 || c.level() >= 100:
		return c.At.Near("level").Errorf("bounds cannot hold %s per cent of the paths", table.Format(c.level())).
			Hintf("write a number from 1 to below 100, such as 80")
	case kind == uncertainty.LifeExpectancy && c.bounded():
		return fault.Join(checkSexes(c.Lower.Node), checkSexes(c.Upper.Node))
	}
	return nil
}

// checkSexes accepts a path for each sex, or one table that may hold both.
func checkSexes(n *config.Node) error {
	_, number := table.Number(n.String())
	if query.HasSource(n) || n.Is(config.Scalar) && !number {
		return nil
	}
	if len(n.Entries()) != 2 || n.Get("male").Is(config.Null) || n.Get("female").Is(config.Null) {
		return n.Errorf("the bound of life expectancy is needed for each sex").
			Hintf("write {male: {2050: 80}, female: {2050: 85}}, or name a file with the columns year,male,female")
	}
	return nil
}

func (s *Settings) paths() int {
	if s.Paths == nil {
		return defaultPaths
	}
	return *s.Paths
}

func (s *Settings) seed() uint64 {
	if s.Seed == nil {
		return 1
	}
	return uint64(*s.Seed)
}

func (s *Settings) percentiles() []float64 {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(standardPercentiles, s.Percentiles))))
}

func (s *Settings) validate() error {
	var faults fault.List
	if s.paths() < leastPaths || s.paths() > mostPaths {
		faults.Add(s.At.Near("paths").Errorf("%d paths cannot be simulated", s.paths()).
			Hintf("choose from %d to %d; %d are enough to publish", leastPaths, mostPaths, defaultPaths))
	}
	for _, p := range s.Percentiles {
		if p <= 0 || p >= 100 {
			faults.Add(s.At.Near("percentiles").Errorf("%s is not a percentile", table.Format(p)).
				Hintf("write numbers between 0 and 100, such as [5, 95]"))
		}
	}
	if len(s.Percentiles) > 0 && areShares(slices.Max(s.Percentiles)) {
		faults.Add(s.At.Near("percentiles").Errorf("these percentiles are all below 1, and look like shares").
			Hintf("write them in per cent, such as [5, 95]; if they are meant, list 50 too"))
	}
	if len(s.Percentiles) > mostPercentiles {
		faults.Add(s.At.Near("percentiles").Errorf("there are too many percentiles").
			Hintf("list at most %d", mostPercentiles))
	}
	faults.Add(s.Fertility.validate(uncertainty.LogFertility))
	faults.Add(s.Mortality.validate(uncertainty.LifeExpectancy))
	faults.Add(s.Migration.validate(uncertainty.MigrationRate))
	return faults.Err()
}

// areShares reports whether percentiles with this highest one were written from 0 to 1. A lone 0.5 is the lower end
// of the 99 % interval.
func areShares(highest float64) bool { return highest > 0.5 && highest < 1 }
