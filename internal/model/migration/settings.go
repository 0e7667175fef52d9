// Package migration turns a scenario's migration settings into migrants by year, sex and age. It serves the
// cohort-component model, and is also the model "migration" by itself.
package migration

import (
	"cmp"
	"reflect"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
)

// The labels of the dimension "flow".
const (
	Immigrants = "immigrants"
	Emigrants  = "emigrants"
	Net        = "net"
)

// Settings is a scenario's key "migration".
type Settings struct{ *config.Node }

// DecodeConfig implements [config.Decoder].
func (s *Settings) DecodeConfig(n *config.Node) error { s.Node = n; return nil }

// MethodSettings implements [scenario.Component].
func (Settings) MethodSettings() map[string]reflect.Type { return methods().Settings() }

// None reports whether the scenario switches migration off in so many words.
func (s Settings) None() bool {
	return s.Is(config.Scalar) && slices.Contains([]string{"none", "false", "0"}, s.Text)
}

type horizon struct{ first, last int }

func (h horizon) years() int { return h.last - h.first + 1 }

// methods is a function because named flows hold settings of their own.
func methods() scenario.Methods[horizon, *Plan] {
	return scenario.NewMethods(scenario.NewMethod("volumes", planVolumes))
}

type volumes struct {
	At               *config.Node
	Net              amount         `yaml:"net" doc:"Immigrants less emigrants a year: a path, paths under male and female, or a table by sex and age."`
	Male             scenario.Path  `yaml:"male" doc:"Net migration of men a year, as a path."`
	Female           scenario.Path  `yaml:"female" doc:"Net migration of women a year, as a path."`
	Immigrants       amount         `yaml:"immigrants" doc:"Immigrants a year, written like net."`
	Emigrants        amount         `yaml:"emigrants" doc:"Emigrants a year, written like net."`
	Probabilities    scenario.Input `yaml:"emigration_probabilities" doc:"In place of emigrants, the share who leave in a year, by age on 1 January unless age_at says otherwise, and perhaps by sex and year."`
	Rates            scenario.Input `yaml:"emigration_rates" doc:"In place of emigrants, their number for each year lived, by age at the move unless age_at says otherwise."`
	Flows            *config.Node   `yaml:"flows" doc:"Named flows, such as abroad and rest_of_country, each with the keys of migration."`
	Profile          Profile        `yaml:"profile" doc:"How migrants are spread over sex and age; a model schedule unless given."`
	ImmigrantProfile Profile        `yaml:"immigrant_profile" doc:"The profile of immigrants, if it is not that under profile."`
	EmigrantProfile  Profile        `yaml:"emigrant_profile" doc:"The profile of emigrants, if it is not that under profile."`
	AgeAt            string         `yaml:"age_at" enum:"year-end,move,year-start" doc:"Whether a migrant's age is that on 31 December (the default for counts), on the day of the move, or, for probabilities only, on 1 January."`
	Accept           []string       `yaml:"accept" enum:"units,areas" doc:"Doubts that are meant: with units, very small or very large volumes are persons; with areas, a number that is not given by area is for each."`
	Shocks           []shock        `yaml:"shocks" doc:"Waves of migrants on top of the other volumes, of whom a share may return."`
}

// amount is a setting that says how many migrate: a path, a path for each sex, or a table by age.
type amount struct {
	*config.Node
	sexPaths // never filled; it lists the keys for the JSON Schema
}

// DecodeConfig implements [config.Decoder].
func (a *amount) DecodeConfig(n *config.Node) error { a.Node = n; return nil }

type sexPaths struct {
	Male   scenario.Path `yaml:"male,required" doc:"The path for men, or 0."`
	Female scenario.Path `yaml:"female,required" doc:"The path for women, or 0."`
}

// Resolve returns the migration of the years first to last. Settings that are absent give none.
func Resolve(r *scenario.Run, s Settings, first, last int) (*Plan, error) {
	plan, err := ResolveForProjection(r, s, first, last)
	if err == nil && plan.Proportional() {
		return nil, plan.leavingAt.Errorf("this model has no population for these to apply to").
			Hintf("give the number of `emigrants`, or use the model cohort-component")
	}
	return plan, err
}

func none(h horizon) *Plan { return &Plan{horizon: h, flows: []*flow{{name: Net}}, none: true} }

// ResolveForProjection is [Resolve] for a caller that also applies [Plan.Probabilities] and [Plan.Rates].
func ResolveForProjection(r *scenario.Run, s Settings, first, last int) (*Plan, error) {
	h := horizon{first, last}
	switch {
	case s.Is(config.Null) || s.None() || s.Is(config.Map) && len(s.Pairs) == 0:
		return none(h), nil
	case !s.Is(config.Map):
		return nil, s.Errorf("the migration settings are expected here").
			Hintf("write `migration: {net: 20000}` or `migration: none`")
	}
	return methods().Run(r, h, s.Node)
}

// ways are the sets of keys that say how many migrate. A scenario uses one.
var ways = [][]string{{"net"}, {"male", "female"}, {"immigrants", "emigrants", probabilitiesKey, ratesKey}, {"flows"}}

// owns reports whether none of the rivals that are given was merged in later than a key.
func (v *volumes) owns(key string, rivals []string) bool {
	return !slices.ContainsFunc(rivals, func(rival string) bool {
		return !v.At.Get(rival).Is(config.Null) && v.At.Overrides(rival, key)
	})
}

// way returns the keys that give the volumes. A variant's own keys displace those that it inherits.
func (v *volumes) way() ([]string, error) {
	var given, own [][]string
	for _, keys := range ways {
		var some, mine bool
		for _, p := range v.At.Pairs {
			if slices.Contains(keys, p.Key) && !p.Value.Is(config.Null) {
				some, mine = true, mine || v.owns(p.Key, slices.Concat(ways...))
			}
		}
		if some {
			given = append(given, keys)
		}
		if mine {
			own = append(own, keys)
		}
	}
	if len(own) == 1 {
		given = own
	}
	switch {
	case len(given) == 0 && len(v.Shocks) > 0:
		return []string{"shocks"}, nil
	case len(given) == 0:
		return nil, v.At.Errorf("nothing says how many people migrate").
			Hintf("add `net`, or `immigrants` and `emigrants`")
	case len(given) > 1:
		one, other := v.firstGiven(given[0]), v.firstGiven(given[1])
		return nil, v.At.Near(other).Errorf("%q and %q both say how many people migrate", one, other).
			Hintf("keep one; a variant removes an inherited key with `%s: null`", one)
	}
	keys := given[0]
	if keys[0] == Immigrants {
		key, err := v.emigrationKey()
		if keys = []string{Immigrants, cmp.Or(key, Emigrants)}; err != nil || keys[1] != Emigrants {
			return keys, err
		}
	}
	for _, key := range keys {
		if v.At.Get(key).Is(config.Null) {
			return nil, v.At.Errorf("%q is missing", key).
				Hintf("give both %s and %s, with 0 for none", given[0][0], given[0][1])
		}
	}
	return keys, nil
}

func (v *volumes) firstGiven(keys []string) string {
	return keys[slices.IndexFunc(keys, func(key string) bool { return !v.At.Get(key).Is(config.Null) })]
}

func planVolumes(r *scenario.Run, h horizon, v *volumes) (*Plan, error) {
	keys, err := v.way()
	if err != nil {
		return nil, err
	}
	if keys[0] == "flows" {
		return planNamed(r, h, v)
	}
	if v.AgeAt == YearStart && !slices.Contains(keys, probabilitiesKey) && !slices.Contains(keys, ratesKey) {
		return nil, v.At.Near("age_at").Errorf("only probabilities can be by age on 1 January").
			Hintf("write `age_at: move` or `age_at: year-end`")
	}
	var faults fault.List
	plan := &Plan{horizon: h, perArea: slices.Contains(v.Accept, "areas"), atMove: v.AgeAt == AtMove}
	add := func(name string, volume *config.Node, profile Profile) {
		if profile.Node == nil {
			profile = v.Profile
		}
		f, err := plan.newFlow(r, name, volume, profile, slices.Contains(v.Accept, "units"))
		faults.Add(err)
		plan.flows = append(plan.flows, f)
	}
	switch keys[0] {
	case Immigrants:
		if v.Immigrants.Is(config.Null) {
			plan.flows = []*flow{{name: Immigrants}}
		} else {
			add(Immigrants, v.Immigrants.Node, v.ImmigrantProfile)
		}
		if keys[1] == Emigrants {
			add(Emigrants, v.Emigrants.Node, v.EmigrantProfile)
		} else {
			plan.flows = append(plan.flows, &flow{name: Emigrants})
			faults.Add(plan.readLeaving(r, v, keys[1]))
		}
	case Net:
		add(Net, v.Net.Node, v.Profile)
	case "shocks":
		plan.flows = []*flow{{name: Net}}
	default:
		bySex, _ := v.At.Split(keys...)
		add(Net, bySex, v.Profile)
	}
	for _, s := range v.Shocks {
		usual := v.ImmigrantProfile
		if usual.Node == nil {
			usual = v.Profile
		}
		own := r.Part()
		waves, err := s.waves(own, usual)
		plan.noteGeneral(own, s.Arrivals.Node, true)
		faults.Add(err)
		plan.waves = append(plan.waves, waves...)
	}
	plan.followWaves(immortal)
	if keys[0] != Immigrants && v.Profile.Node == nil && (v.ImmigrantProfile.Node != nil || v.EmigrantProfile.Node != nil) {
		r.Warn(v.At.Errorf("net migration does not use the profiles of immigrants and emigrants, and gets the model profile").
			Hintf("give `profile`, or give `immigrants` and `emigrants`"))
	}
	return plan, faults.Err()
}
