package regional

import (
	"slices"
	"strconv"
	"sync"

	"lexis/engine/regional"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/doubt"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type suburbSettings struct {
	At           *config.Node
	From         int            `yaml:"from,required" doc:"The first year of the period."`
	To           int            `yaml:"to,required" doc:"The last year of the period."`
	Population   scenario.Input `yaml:"population,required" doc:"The inhabitants of every municipality, by area."`
	Dwellings    scenario.Input `yaml:"dwellings,required" doc:"Completed dwellings by area, for the whole period or by year."`
	Migration    scenario.Input `yaml:"migration,required" doc:"Moves by origin and destination, for the whole period or by year."`
	OtherOrigins []string       `yaml:"other_origins" doc:"Origins that are not municipalities; other and abroad unless given."`
	Cores        coreSettings   `yaml:"cores" doc:"Which municipalities are core cities."`
	CoreShare    shareSettings  `yaml:"core_share" doc:"How many of a suburb's in-migrants must come from core cities."`
	Zones        []zoneSettings `yaml:"zones,required" doc:"The least housing construction of each zone, from the most intensive to the least."`
	Previous     scenario.Input `yaml:"previous" doc:"Earlier zones by area and optionally year, to find the former suburbs."`
	doubt.Keys
}

type coreSettings struct {
	MinPopulation float64  `yaml:"min_population" doc:"The least population of a core city; 10,000 unless given."`
	Include       []string `yaml:"include" doc:"Areas that are core cities whatever their size."`
	Exclude       []string `yaml:"exclude" doc:"Areas that are not core cities whatever their size."`
}

type shareSettings struct {
	One      float64 `yaml:"one" doc:"The least per cent from a single core city; 30 unless given."`
	Several  float64 `yaml:"several" doc:"Or else the least per cent from several together; 40 unless given."`
	MaxCores int     `yaml:"max_cores" doc:"The most core cities that count together; 3 unless given."`
}

type zoneSettings struct {
	At           *config.Node
	MinDwellings float64 `yaml:"min_dwellings" doc:"The least number of dwellings completed in the whole period."`
	MinRate      float64 `yaml:"min_rate" doc:"The least number completed a year per 1,000 inhabitants."`
}

func (s *suburbSettings) Defaults() {
	s.Cores.MinPopulation = 10000
	s.CoreShare = shareSettings{One: 30, Several: 40, MaxCores: 3}
}

// The classes that are not numbered zones, and the start of the names of those that are.
const (
	core       = "core"
	rural      = "rural"
	zonePrefix = "zone_"
)

const mostZones = 12

func zoneName(n int) string { return zonePrefix + strconv.Itoa(n) }

// runSuburbs reads nothing until a table is wanted, so that the thresholds and the core cities can be had without the
// files that only the zones need.
func runSuburbs(r *scenario.Run, s *suburbSettings) (scenario.Tables, error) {
	rules, err := s.rules()
	if err != nil {
		return nil, err
	}
	places := sync.OnceValues(func() (*places, error) { return readPlaces(r.Part(), s) })
	classified := sync.OnceValues(func() (*survey, error) {
		p, err := places()
		return readSurvey(r.Part(), s, rules, p, err)
	})
	of := func(tabulate func(*survey) (*table.Table, error)) func() (*table.Table, error) {
		return func() (*table.Table, error) {
			v, err := classified()
			if err != nil {
				return nil, err
			}
			t, err := tabulate(v)
			if err != nil {
				return nil, err
			}
			return t.With(v.provenance), nil
		}
	}
	return scenario.Tables{
		"thresholds": scenario.Ready(thresholds(rules)),
		"cores": func() (*table.Table, error) {
			p, err := places()
			if err != nil {
				return nil, err
			}
			return p.cores(), nil
		},
		"zones":      of((*survey).zones),
		"indicators": of((*survey).indicators),
		"origins":    of((*survey).origins),
		"summary":    of(func(v *survey) (*table.Table, error) { return v.summary(v.classes()) }),
		"suburbs": of(func(v *survey) (*table.Table, error) {
			return v.summary(v.classes()[1 : 1+len(rules.Zones)])
		}),
	}, nil
}

func (s *suburbSettings) rules() (regional.Delimitation, error) {
	share := s.CoreShare
	d := regional.Delimitation{
		Years: s.To - s.From + 1, OneCore: share.One, SeveralCores: share.Several, MaxCores: share.MaxCores,
	}
	var faults fault.List
	if s.From < 1000 || s.To > 9999 || s.To < s.From {
		faults.Add(s.At.Near("to").Errorf("%d to %d is not a period", s.From, s.To).
			Hintf("give its first and its last year, with four digits"))
	}
	if s.Cores.MinPopulation <= 0 {
		faults.Add(s.At.Near("cores", "min_population").Errorf("every municipality would be a core city").
			Hintf("give a number of inhabitants, such as 10000"))
	}
	for i, v := range []float64{share.One, share.Several} {
		if v < 1 || v > 100 {
			faults.Add(s.At.Near("core_share", []string{"one", "several"}[i]).Errorf("%v is not a share from 1 to 100", v).Hintf("write it in per cent, such as 30"))
		}
	}
	switch {
	case share.MaxCores < 1:
		faults.Add(s.At.Near("core_share", "max_cores").Errorf("at least one core city must count").
			Hintf("write 1 or more"))
	case share.MaxCores == 1:
		d.SeveralCores = d.OneCore
	}
	if len(s.Zones) == 0 || len(s.Zones) > mostZones {
		faults.Add(s.At.Near("zones").Errorf("there must be from 1 to %d zones", mostZones).
			Hintf("list them as [{min_dwellings: 34, min_rate: 10}, {min_dwellings: 14}]"))
		return d, faults.Err()
	}
	for i, z := range s.Zones {
		covering := slices.IndexFunc(d.Zones, func(t regional.Threshold) bool {
			return t.Dwellings <= z.MinDwellings && t.Rate <= z.MinRate
		})
		switch {
		case z.MinDwellings < 0 || z.MinRate < 0:
			faults.Add(z.At.Errorf("a threshold of zone %d is negative", i+1).Hintf("write zero or more"))
		case covering >= 0:
			faults.Add(z.At.Errorf("nothing can fall into zone %d, since zone %d asks for no more", i+1, covering+1).
				Hintf("list the most intensive zone first"))
		}
		d.Zones = append(d.Zones, regional.Threshold{Dwellings: z.MinDwellings, Rate: z.MinRate})
	}
	return d, faults.Err()
}

// thresholds returns the zones' thresholds, of which a zero is none.
func thresholds(d regional.Delimitation) *table.Table {
	zones := table.Axis{Name: "zone"}
	var values []float64
	for i, z := range d.Zones {
		zones.Labels, values = append(zones.Labels, zoneName(i+1)), append(values, z.Rate, z.Dwellings)
	}
	for i, v := range values {
		if v == 0 {
			values[i] = unknown
		}
	}
	return table.Dense(values, zones, table.NewAxis("criterion", "min_rate", "min_dwellings")).With(table.Provenance{Basis: table.Printed})
}
