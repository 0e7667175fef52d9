package regional

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"lexis"
	"lexis/internal/input/files"
	"lexis/internal/report"
	"lexis/internal/report/jsvm"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

var zoneMaps = []string{"figure-1", "figure-2", "figure-3"}

// squares returns a data folder in which the municipalities that the report names, and three more near each detail,
// are invented squares with invented counts. It also returns the class that each one is made to have.
func squares() (site, map[string]string) {
	var features []string
	population, dwellings, moves := "year,district,code,name,total,males,females\n", "area,value\n", "origin,destination,value\n"
	earlier, classes := "area,value\n", map[string]string{}
	lost := 0 // by 2017
	add := func(code, class string, x, y float64, people, built int) {
		classes[code] = class
		features = append(features, fmt.Sprintf(
			`{"type":"Feature","id":%q,"geometry":{"type":"Polygon","coordinates":[[[%[2]g,%[3]g],[%[4]g,%[3]g],[%[4]g,%[5]g],[%[2]g,%[5]g],[%[2]g,%[3]g]]]}}`,
			code, x, y, x+0.05, y+0.05))
		for i, n := range []int{people, people - lost} {
			population += fmt.Sprintf("%d,CZ0100,%s,Place %[2]s,%d,%d,%[4]d\n", 2009+8*i, code, n, n/2)
		}
		dwellings += fmt.Sprintf("%s,%d\n", code, built)
		moves += fmt.Sprintf("554782,%s,60\nother,%[1]s,40\n", code)
		if class == "zone_4" {
			earlier += code + ",zone_3\n"
		}
	}
	for i, code := range strings.Fields("554782 532053 531057 582786 592889 581283 554821 554791") {
		add(code, "core", 13+0.4*float64(i), 49.6, 20000, 0)
	}
	for i, code := range strings.Fields("538728 538094 538132 537501 583251") {
		add(code, "rural", 15+0.1*float64(i), 50.3, 12000, 0)
	}
	for view, corner := range [][2]float64{{14, 50}, {16.7, 49.2}} {
		for i, built := range []int{100, 45, 15, 0} {
			add(fmt.Sprint(900000+10*view+i), zoneName(i+1), corner[0]+0.06*float64(i), corner[1], 1000, built)
		}
	}
	// The report's text counts 129 core cities in 2009, and four fewer in 2017. These lie outside the details.
	for i := range 121 {
		class := "core"
		if i >= 117 {
			class, lost = "rural", 15000
		}
		add(fmt.Sprint(800000+i), class, 12+0.06*float64(i), 48.4, 20000, 0)
	}
	return site{
		"boundaries/municipalities.topojson":      `{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + "]}",
		"czso/municipal-population-2004-2024.csv": population,
		"suburbs/dwellings-2009-2016.csv":         dwellings,
		"suburbs/migration-2009-2016.csv":         moves,
		"suburbs/zones-2013.csv":                  earlier,
	}, classes
}

func suburbsReport(t *testing.T, data *files.Folder) *report.Report {
	t.Helper()
	w := scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(lexis.Files), data, "content/scenarios")
	r, err := report.Load(w, locale.English(), "content/reports/suburbs-2019.md")
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestOnlyTheZoneMapsLackData(t *testing.T) {
	observed, _ := squares()
	maps.DeleteFunc(observed, func(name, _ string) bool { return strings.HasPrefix(name, "suburbs/") })
	for exhibits, data := range map[int]*files.Folder{8: nil, 10: observed.folder()} {
		r := suburbsReport(t, data)
		var lacking []string
		for _, e := range r.Exhibits {
			if e.HasData() {
				continue
			}
			lacking = append(lacking, e.ID)
			if !slices.ContainsFunc(e.Table.Missing, func(n table.Need) bool { return n.File == "suburbs/zones-2016.csv" }) {
				t.Errorf("%s names %v, but not the zones", e.ID, e.Table.Missing)
			}
		}
		if len(r.Exhibits) != exhibits || !slices.Equal(lacking, zoneMaps) {
			t.Errorf("got %d exhibits of which %v lack data, want %d and %v", len(r.Exhibits), lacking, exhibits, zoneMaps)
		}
	}
}

func TestZoneMapsDrawFromAUsersFiles(t *testing.T) {
	inputs, want := squares()
	zones := "area,value\n"
	for _, code := range slices.Sorted(maps.Keys(want)) {
		zones += code + "," + want[code] + "\n"
	}
	const boundaries = "boundaries/municipalities.topojson"
	js := jsvm.New(lexis.Files)
	defer js.Close()
	for name, data := range map[string]site{"classified": inputs, "published": {boundaries: inputs[boundaries], "suburbs/zones-2016.csv": zones}} {
		r := suburbsReport(t, data.folder())
		for _, id := range zoneMaps {
			e := r.Exhibit(id)
			if err := e.Draw(js); err != nil || !e.HasData() {
				t.Fatalf("%s %s: got the error %v, missing %v", name, id, err, e.Table.Missing)
			}
			if got := classesOf(e.Table); !maps.Equal(got, want) {
				t.Errorf("%s %s: got %v, want %v", name, id, got, want)
			}
			// A detail shows the four zones, and the whole map cores and countryside too.
			if got, want := strings.Count(e.SVG, "data-class"), map[bool]int{true: 6, false: 4}[id == "figure-1"]; got != want {
				t.Errorf("%s %s: got %d classes drawn, want %d", name, id, got, want)
			}
		}
	}
}
