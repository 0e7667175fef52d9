package regional

import "testing"

const (
	vital  = "model: vital-statistics\ncounts: counts.csv\n"
	nested = vital + "hierarchy:\n  land: [coast, c]\n  coast: [a, b]\n"
)

var districts = site{
	"s.yaml": nested,
	"counts.csv": "area,population_1_january,live_births,deaths,infant_deaths,marriages,immigrants,emigrants\n" +
		"a,990,20,10,1,5,30,20\nb,3010,20,30,0,,10,20\nc,500,0,4,0,2,4,0\n",
}

func TestSumsBalancesAndRates(t *testing.T) {
	want := map[string]float64{
		"a population_31_december": 1010, "a live_births_per_1000": 20, "b total_increase": -20,
		"coast live_births_per_1000": 10, "coast infant_deaths_per_1000_births": 25,
		"land population_31_december": 4500, "land net_migration": 4, "land natural_increase": -4,
		"coast immigrants": unknown, "land marriages": unknown, "c infant_deaths_per_1000_births": unknown, "a adjustment": unknown,
	}
	expect(t, districts.table(t, "indicators"), want)
	fromFile := districts.with("s.yaml", vital+"hierarchy: parents.csv\n").with("parents.csv", "area,value\na,coast\nb,coast\ncoast,land\nc,land\n")
	expect(t, fromFile.table(t, "indicators"), want)
}

func TestLevelsAndNumericCodes(t *testing.T) {
	s := site{
		"s.yaml":      vital + "hierarchy: parents.csv\nlevels: [region, town]\n",
		"parents.csv": "area,value\n554782,1000000\n582786,1000000\n",
		"counts.csv":  "area,population_1_july,deaths\n554782,1500,12\n582786,500,8\n",
	}
	expect(t, s.table(t, "indicators"), map[string]float64{"region 1000000 deaths_per_1000": 10, "town 582786 deaths_per_1000": 16})
}

func TestASeriesOfYears(t *testing.T) {
	s := site{"s.yaml": vital, "counts.csv": "year,population_1_january,live_births,deaths,net_migration\n2020,1000,12,10,\n2021,1010,10,10,5\n2022,990,,,\n"}
	expect(t, s.table(t, "indicators"), map[string]float64{
		"2020 net_migration": 8, "2020 adjustment": 0, "2021 adjustment": -25, "2021 deaths_per_1000": 10, "2022 population_31_december": unknown,
	})
}

func TestAStatedAdjustmentIsNotMigration(t *testing.T) {
	s := site{"s.yaml": vital, "counts.csv": "year,population_1_january,population_31_december,live_births,deaths,adjustment\n2021,1000,980,10,10,-25\n"}
	expect(t, s.table(t, "indicators"), map[string]float64{"2021 net_migration": 5, "2021 population_31_december": 980})
}

func TestVitalFaults(t *testing.T) {
	counts := func(text string) site { return districts.with("counts.csv", text) }
	flat := func(text string) site { return counts(text).with("s.yaml", vital) }
	expectFaults(t, "indicators", map[string]site{
		`s.yaml:5: "a" is a part of "land" already`:                        districts.with("s.yaml", vital+"hierarchy:\n  land: [coast, a, c]\n  coast: [a, b]\n"),
		`s.yaml:6: "d" has neither counts nor parts`:                       districts.with("s.yaml", nested+"  c: [d]\n"),
		`"c" has counts but no place`:                                      districts.with("s.yaml", vital+"hierarchy: {land: [a, b]}\n"),
		`is a part of itself`:                                              districts.with("s.yaml", nested+"  c: [land]\n"),
		`s.yaml:6: 2 levels are named, and the hierarchy has 3`:            districts.with("s.yaml", nested+"levels: [x, y]\n"),
		"counts.csv:5: deaths of coast is 9, but its parts add up to 3":    counts("area,deaths,marriages\na,1,0\nb,2,0\nc,3,0\ncoast,9,0\n"),
		"counts.csv:2: natural_increase of a is 5":                         flat("area,live_births,deaths,natural_increase\na,3,1,5\n"),
		"counts.csv:2: the count for area a, indicator deaths is negative": flat("area,live_births,deaths\na,3,-1\n"),
		`which day "population" refers to`:                                 flat("area,population,deaths\na,30,1\n"),
		`"death_rate" is a rate`:                                           flat("area,death_rate,deaths\na,30,1\n"),
		"gives a negative population":                                      flat("area,population_1_january,live_births,deaths,net_migration\na,10.5,100,120,0\n"),
	})
}
