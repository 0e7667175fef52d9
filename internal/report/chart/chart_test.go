package chart

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/report/jsvm"
	"lexis/internal/report/locale"
	"lexis/internal/table"
	"lexis/internal/table/query"
	"lexis/internal/tests/testenv"
)

// texts returns what an SVG's text elements say, having checked that it is sound XML with nothing that could collide.
func texts(t *testing.T, svg string) []string {
	t.Helper()
	var found []string
	var element string
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if element = token.Name.Local; !slices.Contains([]string{"svg", "g", "path", "circle", "rect", "text", "title", "desc"}, element) {
				t.Errorf("the SVG has a %s element", element)
			}
			for _, a := range token.Attr {
				if a.Name.Local == "id" || a.Name.Local != "aria-label" && regexp.MustCompile(`NaN|Infinity|undefined|url\(|var\([^,]*\)`).MatchString(a.Value) {
					t.Errorf("the SVG has %s=%.80q", a.Name.Local, a.Value)
				}
			}
		case xml.CharData:
			if element == "text" {
				found = append(found, string(token))
			}
		}
	}
}

func TestGallery(t *testing.T) {
	want := map[string][]string{
		"variants":           {"Observed", "High", "Replacement level", "children per woman", "2020", "1.4"},
		"two-dimensions":     {"Female, high", "Male, observed"},
		"band":               {"Male, low to high"},
		"band-of-one":        {"Low to high", "10,000,000", "Base year"},
		"age-curves":         {"1980", "2060", "Age", "30"},
		"many-lines":         {"Age 0", "100", "0.001"},
		"highlight":          {"Age 30", "Others"},
		"second-axis":        {"Dependency (right scale)", "per 100 aged 20–64"},
		"columns-and-line":   {"Total", "−20,000"},
		"grouped-columns":    {"0–14", "65+"},
		"projected-columns":  {"Projection", "0"},
		"pyramid":            {"Male, 2050", "2018", "90"},
		"slider":             {"2050"},
		"own-axes":           {"Kappa", "index", "2000", "40"},
		"grid":               {"Female, medium"},
		"periods":            {"Observed", "1960"},
		"bars":               {"Lakes", "−8.2", "Country", "per cent"},
		"scatter":            {"2020 (per cent)", "2050 (per cent)", "Coast", "Oldest in both years"},
		"path":               {"2100", "High"},
		"annotated":          {"Few mothers", "Target"},
		"fans":               {"Male, middle estimate", "8 chances in 10"},
		"pyramid-with-bands": {"Middle estimate", "95 chances in 100"},
		"map":                {"under 0", "0 to 5", "5 and over", "No value", "Capital"},
	}
	for _, f := range gallery(t).Entries() {
		t.Run(f.Key, func(t *testing.T) {
			t.Parallel()
			c, svg := draw(t, f.Value)
			got := texts(t, svg)
			for _, text := range want[f.Key] {
				if !slices.Contains(got, text) {
					t.Errorf("%q is not among %q", text, got)
				}
			}
			if f.Key == "pyramid" && strings.Contains(strings.Join(got, ""), "−") {
				t.Errorf("men are negative: %q", got)
			}
			file, err := c.Standalone(js, "The title", "The source")
			if alone := texts(t, file); err != nil || alone[0] != "The title" || !slices.Contains(alone, "The source") || strings.Contains(file, "var(") {
				t.Errorf("the download lacks its title, source or colours: %v, %q", err, alone)
			}
		})
	}
}

func TestOddValuesAreDrawn(t *testing.T) {
	for _, yaml := range []string{
		`{values: {2020: 5}}`,
		`{values: {2020: 0, 2021: 0}, chart: column}`,
		`{values: {2020: 0}, chart: area}`,
		`{values: {2020: 1e-30, 2021: 3e-30}}`,
		`{values: {2020: 1e17, 2021: -1e17}}`,
		`{values: {2020: 1, 2021: 0, 2022: 1}, log: true}`,
		`{values: {2020: 1, 2021: 9, 2022: 1}, y_min: 3, y_max: 4}`,
		`{values: {2020: 1, 2021: 2}, y_min: 7}`,
		`{values: {a rather long name of a region: 1, another rather long name of a region: 2, c: 1, d: 1, e: 1, f: 1, g: 1}, nesting: area, chart: column}`,
		`{values: {male: {0: 0}, female: {0: 0}}, nesting: [sex, age], chart: pyramid}`,
	} {
		if _, svg := draw(t, parse(t, yaml)); len(texts(t, svg)) < 3 {
			t.Errorf("%s has no axes: %s", yaml, svg)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const text = `</script><b>"x"&{a|b}__f__`
	for _, yaml := range []string{
		`{values: {a: {1: 1, 2: 2}, b: {1: 3, 2: 4}}, nesting: [kind, age], legend: true, labels: {a: TEXT}, unit: TEXT}`,
		`{values: {a: 1, b: 2}, nesting: kind, chart: column, labels: {a: TEXT}, reference: {y: 1, label: TEXT}}`,
		`{values: {a: 1}, nesting: area, chart: map, boundaries: {file: areas.geojson, id: code}, places: {a: TEXT}, unit: TEXT}`,
	} {
		c, svg := draw(t, parse(t, strings.ReplaceAll(yaml, "TEXT", "'"+text+"'")))
		file, _ := c.Standalone(js, text+"\x01", text)
		for _, svg := range []string{svg, file} {
			if got := strings.Join(texts(t, svg), "\n"); strings.Count(got, text) < 2 {
				t.Errorf("%s: got the texts %q", yaml, got)
			}
		}
		for _, page := range []string{string(c.HTML(svg)), string(c.HTML(""))} {
			if strings.Count(page, "</script>") != 1 || strings.Contains(page, "<b>") {
				t.Errorf("%s: text became markup: %s", yaml, page)
			}
		}
	}
}

func TestSameBytesWhateverWasDrawnBefore(t *testing.T) {
	t.Setenv("LEXIS_CACHE", os.DevNull)
	uncached := jsvm.New(os.DirFS("../../.."))
	defer uncached.Close()
	for _, name := range []string{"points", "grouped-columns", "points"} {
		c, want := draw(t, gallery(t).Get(name))
		if got, err := c.SVG(uncached); err != nil || got != want {
			t.Errorf("%s differs when drawn again (%v)", name, err)
		}
	}
}

// looks returns "name colour dash" for each series of the first panel.
func looks(t *testing.T, yaml string) string {
	t.Helper()
	c, err := build(parse(t, yaml), nil)
	if err != nil {
		t.Fatal(err)
	}
	var f struct {
		Panels []struct {
			Series []struct {
				Name, Color, Shape string
				LineStyle          struct{ Type string }
			}
		}
	}
	if err := json.Unmarshal([]byte(c.figure), &f); err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, s := range f.Panels[0].Series {
		all = append(all, strings.TrimSpace(s.Name+" "+s.Color[len("var(--chart-"):len(s.Color)-1]+" "+s.Shape+" "+s.LineStyle.Type))
	}
	return strings.Join(all, "; ")
}

func TestLooks(t *testing.T) {
	for yaml, want := range map[string]string{
		`{from: x/trend, where: {sex: male, variant: [high, low]}}`:                               "High orange line; Low green line",
		`{from: x/trend, where: {sex: male}, relabel: {variant: {low: observed}}}`:                "Observed ink line; Medium blue line dashed; High orange line dashed",
		`{from: x/trend, where: {variant: [low, medium], sex: [female]}, series: [sex, variant]}`: "Female, low orange line dashed; Female, medium orange line",
		`{from: x/trend, where: {sex: male}, highlight: high, colours: {high: red}}`:              "Low context context; Medium context context; High red line",
		`{from: x/trend, where: {variant: low}, total: sex, chart: area}`:                         "Male blue area; Female orange area; Total ink line",
	} {
		if got := looks(t, yaml); got != want {
			t.Errorf("%s\n got %s\nwant %s", yaml, got, want)
		}
	}
}

func TestDescription(t *testing.T) {
	c, _ := draw(t, parse(t, `{values: {2020: 10.5, 2030: 12.25, 2040: 9}, unit: million}`))
	if want := "Line chart. Unit: million. Values: from 10.5 (2020) to 9.0 (2040), highest 12.3 (2030)."; c.Alt != want {
		t.Errorf("got %q, want %q", c.Alt, want)
	}
}

func TestFaults(t *testing.T) {
	const areas = "values: {a: 1, b: 2}\nnesting: area\nchart: map\n"
	const mapped = areas + "boundaries: {file: areas.geojson, id: code}\n"
	for yaml, want := range map[string]string{
		"from: x/trend\nx: yer":                                       `report.md:2: the table has no dimension "yer"; did you mean "year"`,
		"from: x/trend\nseries: sex":                                  `report.md:2: the chart has no place for the dimension "variant"`,
		"from: x/trend\nx: sex\npanels: sex":                          `report.md:2: "sex" cannot be both`,
		"from: x/trend\ndashed: hihg":                                 `report.md:2: there is no series "hihg"; did you mean "high"`,
		"from: x/trend\nstacked: true":                                "report.md:2: \"stacked\" has no meaning with `chart: line`",
		"from: x/trend\ncolours: {low: '#f00'}":                       `report.md:2: there is no colour "#f00"`,
		"from: x/trend\npanels: year":                                 "report.md:2: 121 panels",
		"from: x/trend\npanels: sex\nper_panel: {male: {lgo: true}}":  `report.md:3: unknown key "lgo"`,
		"from: x/trend\npanels: sex\nper_panel: {male: {chart: map}}": `report.md:3: one panel cannot`,
		"from: x/trend\nlog: true\ny_min: 0":                          "report.md:3: a logarithmic axis has no place for 0",
		"from: x/trend\nreference: {label: Here}":                     "report.md:2: a reference needs either x or y",
		"from: x/trend\nchart: band\nband: [low, top]":                "report.md:3: no dimension has the labels",
		"from: x/trend\nscale: 1e300":                                 "too large to draw",
		"from: x/population\nchart: pyramid":                          `no place for 121 labels of "year"`,
		"from: x/population\nchart: pyramid\nwhere: {age: [1, 3]}":    "the age 3 does not follow on from 1",
		"values: 3": "no dimension is left",
		areas:       "report.md:3: a map needs `boundaries`",
		areas + "boundaries: {file: areas.geojson, id: name}": `report.md:4: the boundaries have no area a, b; their ids look like "West"`,
		areas + "boundaries: {file: ../chart.go}":             "report.md:4:",
		mapped + "bins: [2, 1]":                               "report.md:5: the bins must rise",
		mapped + "categories: [1]":                            `report.md:5: the table also has the category "2"`,
		mapped + "view: [0, 0, 1, 1]":                         "report.md:5: no area lies in the view",
	} {
		if _, err := build(parse(t, yaml), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", yaml, err, want)
		}
	}
}

func TestMapNamesEveryMissingFile(t *testing.T) {
	_, err := build(parse(t, `{data: zones.csv, chart: map, boundaries: {data: areas.topojson}}`), nil)
	lacking, ok := errors.AsType[*table.NoDataError](err)
	if !ok || len(lacking.Missing) != 2 || lacking.Missing[0].File != "zones.csv" || lacking.Missing[1].File != "areas.topojson" {
		t.Errorf("got %v, want both files named", err)
	}
}

func TestMapOfAllMunicipalitiesIsSmall(t *testing.T) {
	data, err := files.Open(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	c, err := build(parse(t, `{values: {554782: 1}, nesting: area, chart: map, boundaries: {data: boundaries/municipalities.topojson}}`), data)
	if err != nil {
		t.Fatal(err)
	}
	if size := len(c.HTML("")); size > 500_000 || !strings.Contains(c.Alt, "No value: 6,257") {
		t.Errorf("got %d bytes and %q", size, c.Alt)
	}
}

func TestMapTakesNamesFromAQuery(t *testing.T) {
	const keys = `{values: {a: 1, b: 2}, nesting: area, chart: map, boundaries: {file: areas.geojson, id: code}, names: %s}`
	c, _ := draw(t, parse(t, fmt.Sprintf(keys, `{file: names.csv}`)))
	if !strings.Contains(c.Figure(), "Hilltop") {
		t.Errorf("the tooltips lack the name: %s", c.Figure())
	}
	if _, err := build(parse(t, fmt.Sprintf(keys, `{data: absent.csv}`)), nil); err != nil {
		t.Errorf("without its names the map fails: %v", err)
	}
	if _, err := build(parse(t, fmt.Sprintf(keys, `{values: {a: 1}, nesting: area}`)), nil); err == nil {
		t.Error("numbers were taken for names")
	}
}

func TestBinsHoldTheirLowerLimit(t *testing.T) {
	c, _ := draw(t, parse(t, `{values: {a: -0.1, b: 0, c: 5, d: 4.9}, nesting: area, chart: map, boundaries: {file: areas.geojson, id: code}, bins: [0, 5]}`))
	if want := "under 0: 1; 0 to 5: 2; 5 and over: 1."; !strings.HasSuffix(c.Alt, want) {
		t.Errorf("got %q, want %q", c.Alt, want)
	}
}

// A tooltip must show the number that a table would, although the page carries fewer digits.
func TestShortenedValuesRoundAlike(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v := float64(rapid.IntRange(-1e9, 1e9).Draw(t, "digits")) / math.Pow10(rapid.IntRange(0, 6).Draw(t, "places"))
		decimals := rapid.IntRange(0, 4).Draw(t, "decimals")
		text, _ := numbers{[]float64{v, 1e6}, decimals}.MarshalJSON()
		short, err := strconv.ParseFloat(strings.Split(string(text[1:]), ",")[0], 64)
		if got, want := locale.English().Number(short, decimals), locale.English().Number(v, decimals); err != nil || got != want {
			t.Fatalf("%v became %s: got %s, want %s", v, text, got, want)
		}
	})
}

func TestKeysAreDocumentedAndTheirOwn(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/charts.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, key := range config.KeysOf[Spec]() {
		if slices.Contains(query.Keys(), key) {
			t.Errorf("%q is also a key of queries", key)
		}
		if !strings.Contains(string(manual), "`"+key+"`") {
			t.Errorf("%q is not in the manual", key)
		}
	}
}

func TestEveryColourHasALightAndADarkValue(t *testing.T) {
	css, err := os.ReadFile("../../../assets/css/chart.css")
	if err != nil {
		t.Fatal(err)
	}
	values := map[string][]string{}
	for _, m := range colourDeclaration.FindAllStringSubmatch(string(css), -1) {
		values[m[1]] = append(values[m[1]], m[2])
	}
	for _, name := range colourNames() {
		if values["--chart-"+name] == nil {
			t.Errorf("the style sheet has no %s", name)
		}
	}
	for name, v := range values {
		if len(v) != 3 || v[1] != v[2] {
			t.Errorf("%s is %v; want a light value, then one dark value for both the switch and the system", name, v)
		}
	}
}
