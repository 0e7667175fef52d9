package regional

import (
	"maps"
	"strings"
	"testing"

	"lexis/internal/table"
)

const classifier = `model: suburban-zones
from: 2017
to: 2024
population: {file: places.csv, column: population}
dwellings: {file: places.csv, column: dwellings}
migration: moves.csv
zones: [{min_dwellings: 34, min_rate: 10}, {min_dwellings: 20, min_rate: 5}, {min_dwellings: 14}]
`

var hinterland = site{
	"s.yaml": classifier,
	"places.csv": "area,population,dwellings\nBigtown,90000,2000\nMidtown,10000,300\nNewfield,1000,120\nHalfway,800,40\n" +
		"Slowbrook,3000,20\nOldgrove,500,5\nFarend,400,30\n",
	"moves.csv": "origin,destination,value\nBigtown,Newfield,300\nother,Newfield,100\nNewfield,Newfield,900\n" +
		"Bigtown,Halfway,50\nMidtown,Halfway,40\nFarend,Halfway,110\nMidtown,Slowbrook,90\nabroad,Slowbrook,210\n" +
		"Bigtown,Oldgrove,30\nBigtown,Farend,10\nother,Farend,70\nBigtown,Midtown,500\n",
	"earlier.csv": "area,year,value\nNewfield,2016,zone_2\nOldgrove,2008,zone_3\nOldgrove,2016,rural\nFarend,2016,rural\nGone,2008,rural\n",
}

func classesOf(zones *table.Table) map[string]string {
	classes := map[string]string{}
	zones.Each(func(at []int, v float64) { classes[strings.Join(zones.LabelsAt(at), " ")] = zones.Words[int(v)] })
	return classes
}

func TestZones(t *testing.T) {
	base := map[string]string{
		"Bigtown": "core", "Midtown": "core", "Newfield": "zone_1", "Halfway": "zone_2", "Slowbrook": "zone_3", "Oldgrove": "rural", "Farend": "rural",
	}
	for setting, changes := range map[string]map[string]string{
		"":                              {},
		"previous: earlier.csv":         {"Oldgrove": "zone_4"},
		"previous: {data: missing.csv}": {},
		"cores: {exclude: [Midtown]}":   {"Midtown": "zone_3", "Halfway": "rural", "Slowbrook": "rural"},
		"cores: {include: [Farend]}":    {"Farend": "core"},
		"core_share: {max_cores: 1}":    {"Halfway": "rural"},
		"core_share: {one: 12}":         {"Farend": "zone_2"},
	} {
		want := maps.Clone(base)
		maps.Copy(want, changes)
		zones := hinterland.with("s.yaml", classifier+setting).table(t, "zones")
		if got := classesOf(zones); !maps.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", setting, got, want)
		}
		if lacks := strings.Contains(setting, "missing"); lacks != (len(zones.Missing) == 1) {
			t.Errorf("%s: got the missing files %v", setting, zones.Missing)
		}
	}
}

func TestVariantsKeepTheirWords(t *testing.T) {
	s := hinterland.with("s.yaml", classifier+"variants:\n  three: {}\n  one: {zones: [{min_dwellings: 30}]}\n")
	got := classesOf(s.table(t, "zones"))
	if got["three Halfway"] != "zone_2" || got["one Halfway"] != "zone_1" || got["one Slowbrook"] != "rural" {
		t.Errorf("got %v", got)
	}
}

func TestSummaries(t *testing.T) {
	expect(t, hinterland.table(t, "suburbs"), map[string]float64{
		"zone_1 in_migrant_share_pct": 40, "zone_1 in_migration_per_1000": 50, "zone_2 dwellings_per_1000": 6.25,
		"total municipalities": 3, "total population": 4800, "total in_migrant_share_pct": 18.75,
	})
	expect(t, hinterland.table(t, "summary"), map[string]float64{
		"core municipalities": 2, "rural population": 900, "zone_4 municipalities": unknown, "total population": 105700,
	})
	expect(t, hinterland.table(t, "indicators"), map[string]float64{"Halfway one_core_pct": 25, "Halfway several_cores_pct": 45, "Bigtown one_core_pct": unknown})
	expect(t, hinterland.table(t, "origins"), map[string]float64{"Halfway Midtown": 20, "Newfield Midtown": unknown})
}

func TestOnlyThePeriodsYearsCount(t *testing.T) {
	s := hinterland.with("s.yaml", strings.NewReplacer("2017", "2023", "{file: places.csv, column: dwellings}", "built.csv").Replace(classifier))
	s = s.with("built.csv", "area,2022,2023,2024\nNewfield,500,10,14\n")
	expect(t, s.table(t, "indicators"), map[string]float64{"Newfield dwellings_per_1000": 12, "Halfway dwellings": 0})
	expectFaults(t, "zones", map[string]site{"s.yaml:5: there are no counts for 2024": s.with("built.csv", "area,2022,2023\nNewfield,500,10\n")})
}

func TestCoresNeedOnlyThePopulation(t *testing.T) {
	s := hinterland.with("s.yaml", strings.Replace(classifier, "moves.csv", "{data: moves.csv}", 1))
	expect(t, s.table(t, "cores"), map[string]float64{"Midtown": 10000, "Newfield": unknown})
	if zones := s.table(t, "zones"); zones.Basis != table.NoData || len(zones.Missing) != 1 {
		t.Errorf("got the basis %v, missing %v", zones.Basis, zones.Missing)
	}
}

func TestSuburbFaults(t *testing.T) {
	set := func(line string) site { return hinterland.with("s.yaml", classifier+line) }
	change := func(from, to string) site { return hinterland.with("s.yaml", strings.Replace(classifier, from, to, 1)) }
	moves := func(rows string) site { return hinterland.with("moves.csv", "origin,destination,value\n"+rows) }
	expectFaults(t, "zones", map[string]site{
		"s.yaml:3: 2017 to 2016 is not a period":               change("2024", "2016"),
		"s.yaml:7: nothing can fall into zone 2":               change("34, min_rate: 10", "20"),
		"s.yaml:8: 0.3 is not a share":                         set("core_share: {one: 0.3}"),
		`s.yaml:8: the population has no area "Middleton"`:     set("cores: {exclude: [Middleton]}"),
		"s.yaml:8: no municipality is a core":                  set("cores: {min_population: 100000}"),
		`earlier.csv:2: "suburb" is not a zone`:                set("previous: earlier.csv").with("earlier.csv", "area,value\nFarend,suburb\n"),
		`moves.csv:2: the origin "Bigtwon" has no population`:  moves("Bigtwon,Farend,1\n"),
		`moves.csv:2: the destination "Far" has no population`: moves("other,Far,1\n"),
		"moves.csv:2: the count for origin other":              moves("other,Farend,-1\n"),
		"s.yaml:6: no move starts outside the core cities":     moves("Bigtown,Farend,1\n"),
	})
}
