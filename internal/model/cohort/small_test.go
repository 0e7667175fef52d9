package cohort_test

import (
	"slices"
	"strings"
	"testing"

	"lexis/internal/table"
)

const nested = "hierarchy: {district: districts.csv, region: {West: [North, South]}}\n"

func districts() folder {
	files := linked(3)
	files["districts.csv"] = "area,value\nA1,North\nA2,South\nA3,North\n"
	return files
}

func TestResultsSumUpAHierarchy(t *testing.T) {
	s := open(t, brief+byPool+nested, districts())
	people, byDistrict := get(t, s, "population"), get(t, s, "population_by_district")
	alike(t, "North", byDistrict.Pick("area", "North"), people.Take("area", "A1", "A3").Sum("area"), 1e-9)
	alike(t, "the total", byDistrict.Pick("area", table.Total), total(t, s, "population"), 1e-9)
	alike(t, "West", get(t, s, "indicators_by_region").Pick("area", "West"), total(t, s, "indicators"), 1e-9)
	south := get(t, s, "indicators_by_district").Pick("area", "South")
	alike(t, "South", south, get(t, s, "indicators").Pick("area", "A2"), 1e-6)
}

func TestAnAreaBorrowsItsParentsRatesWithALevelOfItsOwn(t *testing.T) {
	files := districts()
	yaml := strings.Replace(brief, "{2023: 1.50, 2050: 1.60}", "{values: {North: 1.2, West: 1.8}, nesting: area}", 1) + nested
	first := func(yaml, area, indicator string) float64 {
		return at(t, get(t, open(t, yaml, files), "indicators"), "medium", area, "2023", indicator)
	}
	near(t, "the district's TFR", first(yaml, "A3", "tfr"), 1.2, 1e-12)
	near(t, "the region's TFR", first(yaml, "A2", "tfr"), 1.8, 1e-12)

	files["born.csv"] = "area,2021,2022\nA1,150,170\nA2,0,0\nA3,280,260\n"
	expected := 2 * first(yaml, "A1", "births")
	own := yaml + "local_levels: {births: born.csv}"
	near(t, "the TFR at its own level", first(own, "A1", "tfr"), 1.2*(320+30)/(expected+30), 1e-9)
	near(t, "the life expectancy", first(own, "A1", "e0_male"), 77, 1e-6)
	relative := get(t, open(t, yaml+"local_levels: {deaths: born.csv, relative: true}", files), "local_levels")
	near(t, "the level within North", at(t, relative, "medium", "A1", "mortality"), (320+30)/(860.0/4+30), 1e-9)
}

func TestASpecialPopulationDoesNotAge(t *testing.T) {
	files := folder{
		"population.csv": strings.Replace(people(), "\n20,1000,1000", "\n20,6000,1000", 1),
		"students.csv":   "year,sex,age,value\n2023,male,20,5000\n2031,male,20,5800\n",
	}
	const leaving = "migration: {emigration_probabilities: 0.05}\n"
	s := open(t, brief+leaving+"special: students.csv", files)
	balanced(t, s)
	men, others := get(t, s, "population").Pick("sex", "male"), get(t, open(t, brief+leaving, nil), "population")
	for age, students := range map[string]float64{"20": 5400, "21": 0, "24": 0} {
		near(t, "men aged "+age, at(t, men, "medium", "2027", age), at(t, others, "medium", "2027", "male", age)+students, 1e-9)
	}
}

func TestNamedFlowsAddUp(t *testing.T) {
	s := open(t, brief+`migration:
  flows:
    abroad: {immigrants: 700, emigration_probabilities: 0.002}
    inland: {immigrants: 300, emigration_probabilities: 0.006}
variants:
  medium: {}
  closed: {migration: {flows: {abroad: none}}}
  net: {migration: {flows: {abroad: {net: 250}}}}
`, nil)
	balanced(t, s)
	named := get(t, s, "migration_by_name")
	alike(t, "the balance", named.Pick("flow", "net").Sum("name"), get(t, s, "migration").Pick("flow", "net"), 1e-9)
	first := named.Pick("year", "2023").Sum("age").Sum("sex").Transpose("variant", "name", "flow")
	near(t, "immigrants from abroad", at(t, first, "medium", "abroad", "immigrants"), 700, 1e-9)
	near(t, "emigrants inland", at(t, first, "medium", "inland", "emigrants"), 3*at(t, first, "medium", "abroad", "emigrants"), 1e-9)
	near(t, "a net flow", at(t, first, "net", "abroad", "net"), 250, 1e-9)
	one := open(t, brief+"migration: {immigrants: 1000, emigration_probabilities: 0.008}", nil)
	alike(t, "as one flow", get(t, s, "population"), get(t, one, "population"), 1e-9)
}

func TestATargetIsMet(t *testing.T) {
	for _, c := range []struct {
		keys, indicator string
		want            func(first float64, years int) float64
	}{
		{"target: {indicator: population, value: constant, by: migration}", "population", nil},
		{"target: {indicator: population, value: constant, by: fertility}", "population", nil},
		{"migration: {net: 5000}\ntarget: {indicator: population, value: 182000, by: migration}", "population", nil},
		{"migration: {immigrants: 50, emigration_probabilities: 0.01}\n" +
			"target: {indicator: population, ages: 15-64, value: constant, by: migration}", "population_15_64", nil},
		{"target: {indicator: old_dependency_ratio, value: constant, by: migration}", "old_dependency_ratio", nil},
		{"target: {indicator: population, value: {2023: 182000, 2061: 220000}, by: migration}", "population",
			func(first float64, years int) float64 { return first + 1000*float64(years) }},
	} {
		s := open(t, smallest+c.keys, nil)
		balanced(t, s)
		path := get(t, s, "indicators").Pick("variant", "medium").Pick("indicator", c.indicator)
		path.Each(func(i []int, v float64) {
			want := at(t, path, "2023")
			if c.want != nil {
				want = c.want(want, i[0])
			}
			near(t, c.keys+" in "+path.Describe(i), v, want, 1e-9*want)
		})
	}
}

func TestATargetMayStartLater(t *testing.T) {
	free := get(t, open(t, brief, nil), "indicators").Pick("indicator", "population")
	held := get(t, open(t, brief+"target: {indicator: population, value: constant, by: migration, from: 2026}", nil), "indicators")
	for year, like := range map[string]string{"2025": "2025", "2026": "2026", "2031": "2026"} {
		near(t, "the population of "+year, at(t, held, "medium", year, "population"), at(t, free, "medium", like), 1e-5)
	}
}

func TestAnUnreachableTargetOffersAnEarlierEndOnlyIfThatHelps(t *testing.T) {
	_, err := open(t, brief+"target: {indicator: population, value: 2000000, by: fertility}", nil).Table("population")
	if err == nil || !strings.Contains(err.Error(), "is to be 2000000,") || strings.Contains(err.Error(), "`to:") {
		t.Errorf("in the first year: %v", err)
	}
	late := "target: {indicator: population, value: {2023: 182000, 2026: 182000, 2027: 150000}, by: fertility}"
	if _, err = open(t, brief+late, nil).Table("population"); err == nil || !strings.Contains(err.Error(), "`to: 2026`") {
		t.Errorf("in a later year: %v", err)
	}
	get(t, open(t, strings.Replace(smallest, "2061", "2026", 1)+late, nil), "population")
}

func TestAnUnreachableTargetNamesItsFirstYear(t *testing.T) {
	for keys, want := range map[string]string{
		"{indicator: population, value: {2023: 182000, 2026: 182000, 2027: 150000}, by: fertility}": "cannot be met in 2027",
		"{indicator: population_15_64, value: 120000, by: fertility}":                               "cannot be met in 2024",
		"{indicator: old_dependency_ratio, value: 1, by: migration}":                                "cannot be met in 2024",
		"{indicator: births, value: 1, by: fertility}":                                              "not an indicator of the population",
	} {
		if _, err := open(t, brief+"target: "+keys, nil).Table("population"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", keys, err, want)
		}
	}
}

func TestLocalLevelsLeaveAVariantItsOwnRates(t *testing.T) {
	files := districts()
	files["born.csv"] = "area,value\nA1,150\nA2,260\nA3,280\n"
	s := open(t, brief+"local_levels: {births: born.csv}\nvariants: {low: {fertility: {tfr: 1.2}}, medium: {}}", files)
	levels, tfr := get(t, s, "local_levels"), get(t, s, "indicators").Pick("indicator", "tfr")
	alike(t, "the levels", levels.Pick("variant", "low"), levels.Pick("variant", "medium"), 0)
	near(t, "low over medium", at(t, tfr, "low", "A2", "2023")/at(t, tfr, "medium", "A2", "2023"), 1.2/1.5, 1e-12)
}

func TestTurnoverUnderAControlDoesNotCrossTheBorder(t *testing.T) {
	files := linked(3)
	const flows = "migration: {immigrants: 300, emigration_probabilities: 0.002, accept: areas}\n"
	files["nation.yaml"] = strings.Replace(brief, "population.csv", "{file: population.csv, sum: area}", 1) + flows +
		"variants: {medium: {}, closed: {migration: none}}"
	s := open(t, brief+flows+"control: nation\nspecial: {values: {A1: {18-24: 300}}, nesting: [area, age]}\n"+
		"variants: {medium: {}, closed: {}}", files)
	balanced(t, s)
	all := total(t, s, "migration").Sum("age").Sum("sex").Pick("year", "2025").Transpose("variant", "flow")
	near(t, "the immigrants", at(t, all, "medium", "immigrants"), 300, 1e-6)
	near(t, "the turnover", at(t, all, "medium", "turnover"), 0, 1e-6)
	near(t, "the immigrants to a closed nation", at(t, all, "closed", "immigrants"), 0, 1e-6)
}

func TestANationsNetMigrationIsNotTurnover(t *testing.T) {
	files := linked(3)
	files["nation.yaml"] = strings.Replace(brief, "population.csv", "{file: population.csv, sum: area}", 1) +
		"migration: {net: 3000}"
	files["held.csv"] = "area,age,value\nA1,18-24,300\nA2,20-49,100\n"
	s := open(t, brief+"control: nation\nspecial: held.csv", files)
	balanced(t, s)
	flows := total(t, s, "migration").Pick("variant", "medium")
	turnover := flows.Pick("flow", "turnover")
	alike(t, "the turnover", turnover, turnover.Map(func([]int, float64) float64 { return 0 }), 1e-6)
	near(t, "net migration", at(t, flows.Pick("flow", "net").Sum("age").Sum("sex"), "2025"), 3000, 1e-6)
}

func TestAVariantFollowsTheOneThatItExtendsInOtherScenarios(t *testing.T) {
	files := linked(3)
	files["nation.yaml"] = nationWith("")
	yaml := strings.Replace(brief, "{2023: 1.50, 2050: 1.60}", "{from: nation/indicators, where: {indicator: tfr}}", 1)
	s := open(t, yaml+byPool+"control: nation\n"+
		"variants: {medium: {}, high: {}, mobile: {extends: high, moves: {level: 1.2}}, more: {extends: mobile}}", files)
	all := total(t, s, "population")
	alike(t, "the nation", all.Pick("variant", "more"), all.Pick("variant", "high"), 1e-6)
	near(t, "the factor on births", at(t, get(t, s, "control_factors"), "more", "births", "2023"), 1, 0.001)
}

func TestCodesOfLargerAreasStayAsTheyAreWritten(t *testing.T) {
	for _, file := range []string{
		"area,value\nA1,1.1\nA2,1.10\nA3,01\n",
		"area;okres\nA1;1.1\nA2;1.10\nA3;01\n",
		"Area code,Area name,District code,District name\nA1,Town,1.1,North\nA2,Hills,1.10,South\nA3,Coast,01,East\n",
		"area,name,district,region\nA1,Town,1.1,7\nA2,Hills,1.10,7\nA3,Coast,01,8\n",
	} {
		files := linked(3)
		files["districts.csv"] = file
		got := get(t, open(t, brief+"hierarchy: {district: districts.csv}", files), "indicators_by_district").Labels("area")
		if !slices.Equal(got, []string{"1.1", "1.10", "01", table.Total}) {
			t.Errorf("%q has the districts %q", file, got)
		}
	}
}

func TestALevelTakesNoColumnByChance(t *testing.T) {
	files := districts()
	files["wide.csv"] = "area,county,population\nA1,North,100\nA2,South,200\nA3,North,300\n"
	_, err := open(t, brief+"hierarchy: {district: wide.csv}", files).Table("population")
	if err == nil || !strings.Contains(err.Error(), "name one of area, county, population") {
		t.Errorf("got %v, want a fault that lists the columns", err)
	}
	files["regions.csv"] = "district,region\nNorth,Up\nSouth,Down\n"
	s := open(t, brief+"hierarchy: {district: {file: wide.csv, column: county}, region: regions.csv}", files)
	if got := get(t, s, "indicators_by_region").Labels("area"); !slices.Equal(got, []string{"Up", "Down", table.Total}) {
		t.Errorf("the regions are %q", got)
	}
}

func TestSpecialPeopleAreCutToTheirControl(t *testing.T) {
	files := linked(3)
	files["nation.yaml"] = strings.Replace(brief, "population.csv", "{file: population.csv, sum: area}", 1)
	files["held.csv"] = "area,year,age,value\nA1,2023,20,50\nA1,2030,20,90000\n"
	yaml := brief + "control: nation\nspecial: held.csv"
	s := open(t, yaml, files)
	balanced(t, s)
	nation := get(t, open(t, files["nation.yaml"], files), "population")
	alike(t, "the areas' sum", total(t, s, "population"), nation, 1e-6)
	turnover := total(t, s, "migration").Pick("flow", "turnover")
	alike(t, "the turnover", turnover, turnover.Map(func([]int, float64) float64 { return 0 }), 1e-6)
	if got := warnings(t, yaml, files); !strings.Contains(got, "are cut to that") {
		t.Errorf("got the warnings %q", got)
	}
}

func TestALevelOfGroupsIgnoresAreasWithTheSameCodes(t *testing.T) {
	files := linked(3)
	files["regions.csv"] = "district,region\nA1,West\nA2,East\n"
	const districts = "hierarchy: {district: {A2: [A1], A1: [A2, A3]}, region: "
	for _, regions := range []string{"regions.csv}", "{West: [A1], East: [A2]}}"} {
		s := open(t, brief+districts+regions, files)
		east := get(t, s, "population_by_region").Pick("area", "East")
		alike(t, regions, east, get(t, s, "population").Pick("area", "A1"), 1e-9)
	}
	twice := brief + "hierarchy: {district: {North: [A1, A3], South: [A2]}, region: {West: [North, South], East: [A3]}}"
	if _, err := open(t, twice, files).Table("population"); err == nil || !strings.Contains(err.Error(), `"A3" is in "East"`) {
		t.Errorf("an area in two regions gave %v", err)
	}
}
