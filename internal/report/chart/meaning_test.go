package chart

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"lexis/internal/table"
)

// drawn is the part of a figure's JSON that tests look at.
type drawn struct {
	XAxis   []struct{ Data []any }
	Labels  map[int]string
	Top     float64
	PerYear bool
	Notes   []note
	Key     []keyEntry
	Series  []struct {
		Name, Shape string
		Start       int
		Data, Lower []any
		Bridged     []int
	}
}

func firstPanel(t testing.TB, c *Chart) drawn {
	t.Helper()
	var f struct{ Panels []drawn }
	if err := json.Unmarshal([]byte(c.figure), &f); err != nil {
		t.Fatal(err)
	}
	return f.Panels[0]
}

func built(t *testing.T, yaml string) (drawn, string) {
	t.Helper()
	c, err := build(parse(t, yaml), nil)
	if err != nil {
		t.Fatal(err)
	}
	return firstPanel(t, c), fmt.Sprint(c.warnings)
}

func TestLabelsStandWhereTheyBelong(t *testing.T) {
	for values, want := range map[string]string{
		"year, values: {1971: 2, 1950-1955: 6, 1955-1960: 5, 1970: 3}":          "[1952.5 1957.5 1970 1971]",
		"year, values: {2020-2024: 6, 2025-2029: 5, 2021-07-01: 2}":             "[2021.5 2022 2027]",
		"year, values: {1950-1955: 6, 1955-1960: 5, 1965-1970: 3}":              "[1952.5 1957.5 1962.5 1967.5]",
		"year, values: {2017: 1, 2018: 1, 2019: 1, 2022: 1, 2023: 1}":           "[2017 2018 2019 2020 2021 2022 2023]",
		"year, values: {2018: 1, 2019: 1, 2030: 1, 2050: 1}":                    "[2018 2019 2030 2050]",
		"age, values: {10-14: 1, 5-9: 2, 15+: 3}":                               "[5–9 10–14 15+]",
		"age, values: {10-29: 1, 0: 2, 1-4: 3, 5-9: 1, 30+: 2}":                 "[0 2.5 7 19.5 32]",
		"age, chart: column, values: {total: 9, 65+: 1, 0-14: 2, 15-64: 6}":     "[0–14 15–64 65+ Total]",
		"area, chart: bar, rank: descending, values: {a: 1, b: 3, c: 2, d: -1}": "[B C A D]",
	} {
		if p, _ := built(t, "{nesting: "+values+"}"); fmt.Sprint(p.XAxis[0].Data) != want {
			t.Errorf("%s: got %v, want %s", values, p.XAxis[0].Data, want)
		}
	}
}

func TestALineOfPeriodsPassesOverSingleYears(t *testing.T) {
	p, _ := built(t, `{nesting: [kind, year], values: {a: {2000-2004: 1, 2005-2009: 2}, b: {2003: 1, 2004: 2, 2006: 1}}}`)
	if a, b := p.Series[0], p.Series[1]; a.Shape != "line" || !slices.Equal(a.Bridged, []int{1, 2, 3}) || b.Bridged != nil {
		t.Errorf("got %+v over %v", p.Series, p.XAxis)
	}
}

func TestPyramidOfUnequalGroups(t *testing.T) {
	c, svg := draw(t, gallery(t).Get("unequal-pyramid"))
	words := texts(t, svg)
	if p := firstPanel(t, c); !p.PerYear || p.Top != 65 || !slices.Contains(words, "persons, for each year of age") {
		t.Errorf("got %+v and %q", p, words)
	}
	if slices.Contains(words, "100") || slices.Contains(words, "300") {
		t.Errorf("the scale reaches beyond ten people at every age: %q", words)
	}
}

func TestPyramidOfGroupsLabelledByTheirStarts(t *testing.T) {
	people := table.Dense([]float64{1, 4, 5, 5, 9, 1, 4, 5, 5, 9}, table.Sexes(), table.NewAxis("age", "0", "1", "5", "10", "15"))
	c, err := Build(Spec{Chart: "pyramid"}, people.WithAgeGroups(), Context{})
	if err != nil {
		t.Fatal(err)
	}
	if p := firstPanel(t, c); !p.PerYear || fmt.Sprint(p.Labels) != "map[1:1–4 2:5–9 3:10–14 4:15+]" {
		t.Errorf("got %+v", p)
	}
}

func TestStackWithAMissingValue(t *testing.T) {
	const stack = `{nesting: [group, year], values: {a: {2020: 10, 2022: 10}, b: {2020: 5, 2021: 5, 2022: 5}}, %s}`
	for _, chart := range []string{"chart: area", "chart: column, stacked: true", "chart: bar, stacked: true, x: year"} {
		for keys, want := range map[string]string{
			"":                   "[10 <nil> 10] [5 <nil> 5] [report.md:1: the stack has no value for group a, year 2021",
			", missing_as: gap":  "[10 <nil> 10] [5 <nil> 5] []",
			", missing_as: zero": "[10 0 10] [5 5 5] []",
		} {
			p, warnings := built(t, fmt.Sprintf(stack, chart+keys))
			if got := fmt.Sprint(p.Series[0].Data, " ", p.Series[1].Data, " ", warnings); !strings.HasPrefix(got, want) {
				t.Errorf("%s%s: got %s, want %s", chart, keys, got, want)
			}
		}
	}
	_, warnings := built(t, `{nesting: [variant, year], values: {observed: {2020: 1}, medium: {2021: 2}}, chart: column, stacked: true}`)
	if warnings != "[]" {
		t.Errorf("a projection that follows its history draws %s", warnings)
	}
}

func TestFanSpeaksOfChances(t *testing.T) {
	c, _ := draw(t, gallery(t).Get("fan"))
	p := firstPanel(t, c)
	var names []string
	for _, entry := range p.Key {
		names = append(names, strings.TrimSpace(entry.Name+" "+entry.Dash))
	}
	if got, want := strings.Join(names, "; "), "Observed; Middle estimate dashed; 8 chances in 10; 95 chances in 100"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if band := p.Series[3]; fmt.Sprint(band.Lower, band.Data) != "[10.7 10.6 10.2 9.8] [10.7 11 11.2 11.4]" {
		t.Errorf("the 80 %% interval is %+v", band)
	}
}

func TestFaultsOfMeaning(t *testing.T) {
	const ages = "{nesting: [age, year], values: {65+: {1: 3, 2: 3}, 85+: {1: 1, 2: 1}}, x: year, "
	const fan = "{nesting: [percentile, year], values: {10: {1: 1, 2: 5}, 50: {1: 2, 2: 4}, 90: {1: 3, 2: 6}}, "
	const line = "{nesting: year, values: {2020: 1, 2021: 2}, "
	for yaml, want := range map[string]string{
		ages + "chart: area}":                                 "the ages 65+ and 85+ overlap",
		ages + "chart: scatter}":                              "needs two labels of one dimension",
		fan + "chart: fan}":                                   "is below that of the percentile 10",
		fan + "chart: fan, chances: 95}":                      "no interval of 95 %",
		fan + "chart: area}":                                  "percentiles cannot be stacked",
		fan + "chart: scatter, x: 10, y: 9}":                  `no dimension has the label "9"`,
		line + "chart: fan}":                                  "a fan needs the dimension percentile",
		line + "annotations: {x: 2030, text: Later}}":         "no value at 2030",
		line + "annotations: {from: 2020, text: Half}}":       "needs either x, or from and to",
		line + "annotations: {from: 1, to: 2, text: Before}}": "no value at 1 to 2",
	} {
		if _, err := build(parse(t, yaml), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", yaml, err, want)
		}
	}
	if _, warnings := built(t, ages+"chart: area, lines: 85+}"); warnings != "[]" {
		t.Errorf("the hint leads to %s", warnings)
	}
}

func TestDivergingMap(t *testing.T) {
	const areas = `{values: {a: 90, b: 104, c: 120, d: 101}, nesting: area, chart: map, boundaries: {file: areas.geojson, id: code}, `
	c, svg := draw(t, parse(t, areas+"palette: diverging, centre: 100}"))
	if !strings.Contains(c.Alt, "90 to 96: 1") || !strings.Contains(svg, "chart-orange-7") || !strings.Contains(svg, "chart-blue-7") {
		t.Errorf("got %q in %s", c.Alt, svg)
	}
}
