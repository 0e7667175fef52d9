package model_test

import (
	"fmt"
	"maps"
	"math"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
)

// edited opens the manual's example id after replacing, in all files of its page, each text by the one after it.
// extra is added to the scenario.
func edited(t *testing.T, id, extra string, edits ...string) *scenario.Scenario {
	t.Helper()
	all, own := examples(t), "content/scenarios/"+id+".yaml"
	site := maps.Clone(all[slices.IndexFunc(all, func(e example) bool { return e.name == own })].site)
	changed := false
	for name, file := range site {
		text := strings.NewReplacer(edits...).Replace(string(file.Data))
		if changed = changed || text != string(file.Data); name == own {
			text += extra
		}
		site[name] = &fstest.MapFile{Data: []byte(text)}
	}
	if !changed && len(edits) > 0 {
		t.Fatalf("the example %s lacks %q", id, edits[0])
	}
	w := scenario.NewWorkspace(scenario.Library{Models: model.All()}, files.FromFS(site), nil, path.Dir(own))
	s, err := w.Scenario(id)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func messages(s *scenario.Scenario) string { return fmt.Sprint(s.Check(), s.Workspace.Warnings()) }

const silence = "<nil> []"

func TestTheExamplesDrawNoDoubt(t *testing.T) {
	for _, id := range []string{"levels", "district", "primary", "hinterland", "provinces", "homes", "work"} {
		if got := messages(edited(t, id, "")); got != silence {
			t.Errorf("%s: %s", id, got)
		}
	}
}

var dismissal = regexp.MustCompile("`(accept: [a-z-]+)`")

func TestDoubtfulInputsAreReportedAndCanBeAccepted(t *testing.T) {
	for _, c := range []struct{ id, from, to, want string }{
		{"levels", "45-64,secondary,64\n", "", "no value for age 45-64, state secondary"},
		{"levels", "census.csv", "{file: census.csv, set: {year: 2011}}", "is of 2011, and is taken for 2025"},
		{"levels", "census.csv", "{file: census.csv, where: {age: [25-44]}}", "the shares end at age 44"},
		{"levels", "people/mortality", "{from: people/mortality, scale: 1000}", "is no death rate"},
		{"levels", "people/mortality", "people/deaths", "holds counts"},
		{"levels", "people/mortality", "{from: people/mortality, where: {sex: male}}", "sex male alone"},
		{"levels", "n: people/population", "n: {from: people/population, where: {age: 0..69}}", "ends at age 69"},
		{"levels", "n: people/population", "n: people/mortality", "is a rate, where counts are needed"},
		{"district", "425}}", "425}, set: {sex: male}}", "sex male alone"},
		{"district", "2024: 425", "2024: 42500", "those admitted go from"},
		{"district", "507,505", "507,5050", "each pupil of grade 1 becomes"},
		{"district", "average_over: 2", "repetition: {rates: 0.3}\nprogression: 0.95", "becomes 1.25"},
		{"primary", "scale: 1000", "scale: 100", "10.3 pupils for each child"},
		{"primary", "coverage_factor: 1.05", "coverage_factor: 5", "the pupils go from"},
		{"hinterland", "Newfield,1000,120", "Newfield,1000,", "no count of dwellings for Newfield"},
		{"hinterland", "other,Newfield,100\n", "", "all 300 in-migrants of Newfield"},
		{"hinterland", "column: population", "column: population, set: {year: 1991}", "is of 1991"},
		{"hinterland", "column: population", "column: population, set: {sex: male}", "sex male alone"},
		{"hinterland", "Bigtown,90000", "Region,115700,2515\nBigtown,90000", "as all others together"},
		{"hinterland", "earlier.csv", "{file: earlier.csv, set: {year: 2030}}", "later than the period"},
		{"provinces", "120400,121300", "120.4,121.3", "over 1,000 per 1,000"},
		{"provinces", "marriages", "life_expectancy", "seems to be no count"},
		{"provinces", "410,520", "410,", "the areas above it have none"},
	} {
		got := messages(edited(t, c.id, "", c.from, c.to))
		if !strings.Contains(got, c.want) {
			t.Errorf("%s with %q:\ngot %s\nwant %s", c.id, c.to, got, c.want)
		}
		if key := dismissal.FindStringSubmatch(got); key != nil {
			if got := messages(edited(t, c.id, key[1], c.from, c.to)); got != silence {
				t.Errorf("%s with %q and %s: %s", c.id, c.to, key[1], got)
			}
		}
	}
}

func TestOtherLayoutsGiveTheSameResults(t *testing.T) {
	const half = "{file: places.csv, column: dwellings, scale: 0.5, set: {year: %s}}"
	for _, c := range []struct {
		id, table string
		edits     []string
	}{
		{"primary", "eligible", []string{
			"\n0-4,", "\n0,", "\n5-9,", "\n5,", "\n10-14,", "\n10,", "\n15-19,", "\n15,", "\n20-24,", "\n25,1,1,1\n20,",
		}},
		{"primary", "eligible", []string{"0-4,262,270,272", "0,131,135,136\n1-4,131,135,136"}},
		{"hinterland", "indicators", []string{
			"{file: places.csv, column: dwellings}", fmt.Sprintf("{combine: ["+half+", "+half+"]}", "2017-2020", "2021-2024"),
		}},
	} {
		want, err := edited(t, c.id, "").Table(c.table)
		if err != nil {
			t.Fatal(err)
		}
		got, err := edited(t, c.id, "", c.edits...).Table(c.table)
		if err != nil {
			t.Fatal(err)
		}
		near := func(a, b float64) bool { return math.Abs(a-b) < 1e-6 || math.IsNaN(a) && math.IsNaN(b) }
		if !slices.EqualFunc(got.Grid(want.Axes...), want.Grid(want.Axes...), near) {
			t.Errorf("%s with %q gives another table %s", c.id, c.edits, c.table)
		}
	}
}

func TestCrudeRatesOfAPeriodAreYearly(t *testing.T) {
	rates, err := edited(t, "provinces", "", "counts.csv", "{file: counts.csv, set: {year: 2020-2024}}").Table("indicators")
	if err != nil {
		t.Fatal(err)
	}
	got, _ := rates.At("district", "Harbour", "2020-2024", "live_births_per_1000")
	if want := 1000 * 1310 / (5 * 120850.0); math.Abs(got-want) > 1e-9 {
		t.Errorf("got %v, want %v", got, want)
	}
}
