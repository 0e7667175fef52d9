package cohort_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lexis/internal/scenario"
	"lexis/internal/table"
)

// TestAQueryOfManyAreasGivesWhatTheWholeTableWould compares each query with one that reaches the same table through a
// second `from`, which hides it from the search for the areas that are needed.
func TestAQueryOfManyAreasGivesWhatTheWholeTableWould(t *testing.T) {
	queries := []string{
		"where: {area: total}, sum: sex, ages: [65+]",
		"sum: [sex, age], where: {variant: low, area: [A7, A3]}",
		"where: {year: 2030}, sum: [area, sex]",
		"except: {area: [total, A1]}, where: {year: last}, sum: [area, age]",
		"except: {area: total}, where: {variant: low, year: 2024}, sum: sex, share: age",
		"where: {age: 20..22}, highest: [age], sum: area",
		"where: {year: 2025, sex: male, age: 3}, share: area",
	}
	yaml := brief + byPool + "variants: {medium: {}, low: {fertility: {tfr: 1.2}}}\ntables:\n"
	for k, steps := range append(queries, "where: {area: A601}") {
		yaml += fmt.Sprintf("  q%d: {from: s/population, %s}\n  whole%[1]d: {from: {from: s/population}, %[2]s}\n", k, steps)
	}
	s := open(t, yaml, linked(600))
	if s.Workspace.Large("s/population") == nil {
		t.Fatal("the table is not large")
	}
	for k, steps := range queries {
		got, want := get(t, s, fmt.Sprint("q", k)), get(t, s, fmt.Sprint("whole", k))
		alike(t, steps, got, want, 1e-5)
		if fmt.Sprint(got.Axes) != fmt.Sprint(want.Axes) || !slices.Equal(got.Caveats, want.Caveats) ||
			got.Meaning.Measure != want.Meaning.Measure || got.Meaning.Day != want.Meaning.Day {
			t.Errorf("%s: got a table by %v that means %v, want %v", steps, got.Axes, got.Meaning, want.Meaning)
		}
	}
	if _, err := s.Table(fmt.Sprint("q", len(queries))); err == nil || !strings.Contains(err.Error(), `no area "A601"`) {
		t.Errorf("an unknown area gave %v", err)
	}
	if warned := s.Workspace.Warnings(); warned != nil {
		t.Error(warned)
	}
}

func TestManyAreasKeepTheirOwnRates(t *testing.T) {
	files := linked(300)
	files["e0.csv"] = rows("area,male,female", 1, 300, 1, func(a int) string { return fmt.Sprintf("A%d,%d,84", a, 70+a%9) })
	own := strings.Replace(brief, "{2023: 77.0, 2100: 89.0}", "e0.csv", 1)
	many, err := open(t, own, files).TableIn("indicators", "A5")
	if err != nil {
		t.Fatal(err)
	}
	few := open(t, strings.Replace(own, "population.csv", "{file: population.csv, where: {area: [A4, A5]}}", 1), files)
	alike(t, "A5", many, get(t, few, "indicators").Take("area", "A5"), 1e-8)
	near(t, "its life expectancy", at(t, many, "medium", "A5", "2025", "e0_male"), 75, 1e-6)
}

// TestAreasShareAProfileOnlyIfItIsNotByArea gives one area's migrants another age than the others'.
func TestAreasShareAProfileOnlyIfItIsNotByArea(t *testing.T) {
	files := linked(20)
	files["profile.csv"] = rows("area,age,value", 1, 20, 1, func(a int) string { return fmt.Sprintf("A%d,%d,1", a, 20+a) })
	files["net.csv"] = rows("area,value", 1, 20, 1, func(a int) string { return fmt.Sprintf("A%d,%d", a, a) })
	for profile, age := range map[string]string{"profile.csv": "27", "{file: profile.csv, where: {area: A3}}": "23"} {
		s := open(t, brief+"variants: {medium: {migration: {net: net.csv, profile: "+profile+"}}}\n", files)
		got := get(t, s, "assumed_migration").Pick("flow", "net").Sum("sex")
		near(t, profile, at(t, got, "medium", "A7", "2024", age), 7, 1e-9)
	}
}

func TestALargeTableCanBeReplacedByAPath(t *testing.T) {
	s := open(t, brief+"tables: {one: {from: s/population, where: {area: A1}}}", linked(1200))
	if s.Workspace.Large("s/population") == nil {
		t.Fatal("the table is not large")
	}
	path := table.Dense([]float64{7}, table.NewAxis("area", "A1"))
	r := s.Variants[0].NewRun().Instead(map[string]*table.Table{"s/population": path})
	got, err := r.Table(scenario.Input{Node: s.Tables.Get("one")})
	if err != nil {
		t.Fatal(err)
	}
	if got.Len() != 1 {
		t.Errorf("got %d cells, want the one of the path", got.Len())
	}
}
