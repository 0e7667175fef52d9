package cohort_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"lexis/internal/table"
)

// warnings runs s, and returns all that it warns of.
func warnings(t *testing.T, yaml string, files folder) string {
	t.Helper()
	s := open(t, yaml, files)
	get(t, s, "population")
	if err := errors.Join(s.Workspace.Warnings()...); err != nil {
		return err.Error()
	}
	return ""
}

// dated is a file whose k-th population has 200(k+1) people.
func dated(labels ...string) string {
	text := "year,age,male,female\n"
	for k, label := range labels {
		text += fmt.Sprintf("%s,0-64,%d,%[2]d\n%[1]s,65+,%[3]d,%[3]d\n", label, 80*(k+1), 20*(k+1))
	}
	return text
}

func TestTheBasePopulationIsThatOfTheStartingDate(t *testing.T) {
	for _, c := range []struct {
		labels, query, keys string
		people              float64
		warning             string
	}{
		{"2022 2023", "p.csv", "", 400, ""},
		{"2015", "p.csv", "", 200, "that of 2015, and is taken for that of 2023"},
		{"2015 2023", "{file: p.csv, where: {year: 2015}}", "", 200, "write `from: 2015`; or"},
		{"2015 2023", "{file: p.csv, where: {year: 2015}, set: {year: 2023-01-01}}", "", 200, ""},
		{"2015 2023", "{file: p.csv, where: {year: 2015}, set: {year: 2023}}", "", 200, ""},
		{"2015", "{file: p.csv, sum: year}", "", 200, "write `from: 2015`; or"},
		{"2015 2016", "{file: p.csv, mean: year}", "", 300, "that of 2015-2016, and is taken"},
		{"2015 2016", "{file: p.csv, mean: year, set: {year: 2023-01-01}}", "", 300, ""},
		{"2023 2024", "{file: p.csv, mean: year}", "reference_date: 07-01\n", 300, ""},
		{"2022-12-31 2023-12-31", "p.csv", "", 200, ""},
		{"2023-12-31", "p.csv", "", 200, "write `from: 2024`; or"},
		{"2023-07-01", "{file: p.csv, where: {year: 2023-07-01}}", "", 200, "write `reference_date: 07-01`; or"},
		{"2023-01-01 2023-06-30", "p.csv", "reference_date: 07-01\n", 400, ""},
		{"2023-07-01 2024-01-01", "p.csv", "reference_date: 12-31\n", 400, ""},
		{"2020-2025", "p.csv", "", 200, "that of 2020-2025, and is taken"},
	} {
		yaml := strings.Replace(smallest, "population.csv", c.query, 1) + c.keys
		files := folder{"p.csv": dated(strings.Fields(c.labels)...)}
		got := warnings(t, yaml, files)
		if !strings.Contains(got, c.warning) || c.warning == "" && got != "" {
			t.Errorf("%s from %s: got the warning %q, want %q", c.query, c.labels, got, c.warning)
		}
		people := at(t, get(t, open(t, yaml, files), "indicators"), "medium", "2023", "population")
		near(t, c.query+" from "+c.labels, people, c.people, 1e-9)
	}
}

func TestAnotherScenarioPassesOnItsDate(t *testing.T) {
	files := folder{"july.yaml": smallest + "reference_date: 07-01\n"}
	yaml := strings.Replace(smallest, "population.csv", "july/population", 1)
	if got := warnings(t, yaml, files); !strings.Contains(got, "1 July 2023, and is taken for that of 1 January 2023") {
		t.Errorf("got the warning %q", got)
	}
	const back = "model: reverse-survival\nfrom: 2020\nto: 2023\npopulation: july/population\nmortality: {rates: mortality.csv}\n"
	if got := warnings(t, back, files); !strings.Contains(got, "`reference_date: 07-01`") {
		t.Errorf("reverse survival gave the warning %q", got)
	}
	s := open(t, back+"reference_date: 07-01\n", files)
	if day := get(t, s, "population").Meaning.Day; day != table.MidYear || s.Workspace.Warnings() != nil {
		t.Errorf("reverse survival is on %v, and warns of %v", day, s.Workspace.Warnings())
	}
}

func TestTablesStateTheirMeaning(t *testing.T) {
	s := open(t, smallest+"reference_date: 07-01\nvariants: {a: {}, b: {}}\n", nil)
	for name, want := range map[string]table.Kind{
		"population": table.Stock, "deaths": table.Flow, "migration": table.Flow, "mortality": table.Rate,
	} {
		if m := get(t, s, name).Meaning; m.Day != table.MidYear || m.Kind != want || m.Unit != 1 {
			t.Errorf("%s means %+v", name, m)
		}
	}
	for name, want := range map[string]table.Measure{
		"population_65_plus": {Kind: table.Stock, Unit: 1}, "births": {Kind: table.Flow, Unit: 1},
		"birth_rate": {Kind: table.Rate, Unit: 0.001}, "median_age": {}, "e0_male": {},
	} {
		if got := get(t, s, "indicators").Meaning.MeasureOf(name); got != want {
			t.Errorf("%s is measured as %+v", name, got)
		}
	}
	_, err := open(t, smallest+"reference_date: 2023-07-01\n", nil).Table("population")
	if err == nil || !strings.Contains(err.Error(), "a month and a day") {
		t.Errorf("a date with a year gave %v", err)
	}
}

func TestAPopulationOfRatesOrSharesIsReported(t *testing.T) {
	for rows, want := range map[string]string{
		"0-64,0.41,0.4\n65+,0.08,0.11\n":  "no count reaches 1",
		"0-64,41.2,40.3\n65+,7.8,10.7\n":  "adds up to 100",
		"0-64,84.5,79.1\n65+,15.5,20.9\n": "adds up to 100",
		"0-64,41,40\n65+,8,11\n":          "",
	} {
		files := folder{"population.csv": "age,male,female\n" + rows}
		if got := warnings(t, smallest, files); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%q: got the warning %q, want %q", rows, got, want)
		}
		meant := strings.Replace(smallest, "population.csv", "{file: population.csv, scale: 1}", 1)
		if got := warnings(t, meant, files); got != "" {
			t.Errorf("%q with scale: got the warning %q", rows, got)
		}
	}
}

func TestDeathsByAgeAtDeath(t *testing.T) {
	s := open(t, smallest, nil)
	first := func(name string) *table.Table { return get(t, s, name).Pick("variant", "medium").Pick("year", "2023") }
	cohorts, completed := first("deaths"), first("deaths_by_age_at_death")
	near(t, "all deaths", at(t, completed.Sum("age"), "male"), at(t, cohorts.Sum("age"), "male"), 1e-9)
	exposure := (1000 + at(t, get(t, s, "population"), "medium", "2024", "male", "60")) / 2
	near(t, "deaths at 60", at(t, completed, "male", "60"), exposure*at(t, first("mortality"), "male", "60"), 1e-9)
}

func TestASplitOfDifferentDatesSaysSo(t *testing.T) {
	files := folder{"p.yaml": smallest + "variants: {a: {}, b: {reference_date: 07-01}}\n"}
	gap := get(t, open(t, "model: split\nbaseline: p/a\nalternative: p/b\n", files), "gap")
	if !strings.Contains(strings.Join(gap.Caveats, " "), "different days (1 January, 1 July)") {
		t.Errorf("got the caveats %q", gap.Caveats)
	}
	totals := get(t, open(t, "model: split\nbaseline: p/b\nalternative: p/b\n", files), "totals")
	if totals.Meaning.Day != table.MidYear {
		t.Errorf("the totals are on %v", totals.Meaning.Day)
	}
}
