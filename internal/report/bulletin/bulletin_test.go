package bulletin_test

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/report"
	"lexis/internal/site"
)

const components = `model: cohort-component
mortality: {rates: mortality.csv}
fertility: {rates: {15-24: 0.03, 25-34: 0.10, 35-44: 0.03}}
`

const usual = components + "population: population.csv\nfrom: 2025\nto: 2100\n"

// load returns a site with an invented young population of about 92,000 people, once alone and once in two areas.
func load(scenario, settings string, more map[string]string) (*site.Site, error) {
	population, areas, mortality := "age,male,female\n", "area,age,male,female\n", "age,male,female\n"
	for x := range 96 {
		n, m := 960-10*x, 0.0003+0.00002*math.Exp(0.1*float64(x))
		population += fmt.Sprintf("%d,%d,%d\n", x, n, n)
		areas += fmt.Sprintf("North,%d,%d,%d\nSouth,%[1]d,300,300\n", x, n, n)
		mortality += fmt.Sprintf("%d,%.6f,%.6f\n", x, m, 0.7*m)
	}
	folder := fstest.MapFS{}
	for _, set := range []map[string]string{{
		"content/site.yaml": settings, "content/scenarios/p.yaml": scenario,
		"content/scenarios/population.csv": population, "content/scenarios/areas.csv": areas,
		"content/scenarios/mortality.csv": strings.Replace(mortality, "\n95,", "\n95+,", 1),
	}, more} {
		for name, text := range set {
			folder[name] = &fstest.MapFile{Data: []byte(text)}
		}
	}
	s, err := site.Load(product.Site(site.Options{Folder: files.FromFS(folder), Draft: true}))
	if err == nil {
		err = s.CalculateAll()
	}
	return s, err
}

func prose(r *report.Report) string { return strings.Join(strings.Fields(r.Text()), " ") }

func TestEveryShapeOfScenario(t *testing.T) {
	tfr := func(path string) string { return strings.Replace(usual, "0.03}}", "0.03}, tfr: "+path+"}", 1) }
	for name, c := range map[string]struct {
		scenario, settings string
		says, omits        []string
	}{
		"growing": {
			scenario: tfr("3"),
			says:     []string{"the population grows from 93,100", "Births outnumber deaths in every year", "no net migration"},
			omits:    []string{"peaks", "lowest in", "variants", "solid lines"},
		},
		"shrinking": {
			scenario: tfr("0.2") + "migration: {net: -10}",
			says:     []string{"the population falls from", "Deaths outnumber births in every year", "migration takes away"},
			omits:    []string{"peaks", "lowest in"},
		},
		"peaking": {scenario: tfr("1.5"), says: []string{"it peaks at", "Deaths first outnumber births in 20"}},
		"dipping": {
			scenario: tfr("{2025: 0.1, 2045: 0.1, 2055: 5}"),
			says:     []string{"It is lowest in 20", "Deaths outnumber births at the start, and in"},
		},
		"one year": {scenario: components + "population: population.csv\nfrom: 2025\nto: 2026", says: []string{"in 2026"}},
		"mid-year": {scenario: usual + "reference_date: 07-01", says: []string{"people on 1 July 2025", "runs from 1 July"}},
		"vast": {
			scenario: components + "population: {file: population.csv, scale: 15000}\nfrom: 2025\nto: 2030",
			says:     []string{"from 1,396.8 million"},
		},
		"odd names": {
			scenario: usual + "variants:\n  ref: {title: '*Ref* \"{{ x }}\"', description: '[a](b) @figure-99 $5'}\n  2030: {migration: {net: 50}}",
			says:     []string{`*Ref* “{{ x }}” (the main variant): [a](b) @figure-99 $5`, "In the main variant", "variants end between"},
		},
		"grid": {
			scenario: usual + "grid:\n  fertility: {low: {tfr: 1}, medium: {}, high: {tfr: 2}}\n" +
				"  migration: {low: {net: 0}, medium: {net: 10}, high: {net: 20}}",
			says: []string{"shows 3 of the 9 variants"},
		},
		"areas": {
			scenario: components + "population: areas.csv\nfrom: 2025\nto: 2030",
			says:     []string{"in 1 of the 2 areas", "the total is their sum"},
			omits:    []string{"move between the areas", "are scaled"},
		},
		"linked areas": {
			scenario: components + "population: areas.csv\nfrom: 2025\nto: 2030\n" +
				"moves: {method: bi-regional, probabilities: 0.01}",
			says: []string{"move between the areas"},
		},
		"one area": {
			scenario: components + "population: areas.csv\nfrom: 2025\nto: 2030",
			settings: "{scenario: p, area: South}", says: []string{"from 57,600"}, omits: []string{"of the 2 areas"},
		},
		"intervals": {
			scenario: components + "population: population.csv\nfrom: 2025\nto: 2030\nhistory: {values: {2020: 90000}}\n" +
				"uncertainty: {preset: stable}",
			says: []string{"8 chances in 10 that the population of 2030 lies between 9", "95 chances in 100"},
		},
		"some history": {
			scenario: usual + "history: {values: {population: {2000: 80000, 2020: 90000}, births: {2020: 900}, e0_male: {2020: 70}}, " +
				"nesting: [indicator, year]}",
			says: []string{"In 2000 the population was 80,000", "solid lines show the past"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			if c.settings == "" {
				c.settings = "p"
			}
			var reports []*report.Report
			for _, language := range []string{"en", "cs"} {
				s, err := load(c.scenario, "language: "+language+"\nbulletin: "+c.settings, nil)
				if err != nil || len(s.Workspace.Warnings()) > 0 {
					t.Fatal(language, err, s.Workspace.Warnings())
				}
				reports = append(reports, s.Reports[0])
			}
			english, czech := reports[0], reports[1]
			if len(english.Exhibits) < 12 || len(czech.Exhibits) != len(english.Exhibits) {
				t.Fatalf("there are %d exhibits, and %d in Czech", len(english.Exhibits), len(czech.Exhibits))
			}
			numbered := map[string]int{}
			for i, e := range english.Exhibits {
				numbered[string(e.Kind)]++
				if want := fmt.Sprint(e.Kind, "-", numbered[string(e.Kind)]); e.ID != want || czech.Exhibits[i].ID != want {
					t.Errorf("%s and the Czech %s stand in the place of %s", e.ID, czech.Exhibits[i].ID, want)
				}
			}
			text := prose(english)
			for _, want := range c.says {
				if !strings.Contains(text, want) {
					t.Errorf("%q is not in: %s", want, text)
				}
			}
			for _, unwanted := range c.omits {
				if strings.Contains(text, unwanted) {
					t.Errorf("%q is in: %s", unwanted, text)
				}
			}
			if !strings.Contains(prose(czech), "přeložil z angličtiny jazykový model") {
				t.Error("the Czech text does not say how it was translated")
			}
		})
	}
}

func TestTheLanguagesQuoteTheSameNumbers(t *testing.T) {
	quoted := regexp.MustCompile(`\{\{ (?:value|if) "[^"]*"(?: "[^"]*")*`)
	count := map[string]int{}
	for language, sign := range map[string]int{"en": 1, "cs": -1} {
		s, err := load(usual+"migration: {net: 9}\nvariants: {medium: {}, low: {migration: none}}", "bulletin: p\nlanguage: "+language, nil)
		if err != nil {
			t.Fatal(err)
		}
		text, _ := s.Bulletin(s.Settings.Bulletin)
		for _, value := range quoted.FindAllString(text, -1) {
			count[value] += sign
		}
	}
	for value, n := range count {
		if n != 0 {
			t.Errorf("English has %s %d times more than Czech", value, n)
		}
	}
}

func TestHistoryJoinsEveryChartOverTime(t *testing.T) {
	earlier := components + "population: population.csv\nfrom: 2000\nto: 2030\nmigration: {net: 100}"
	s, err := load(components+"population: earlier/population\nfrom: 2025\nto: 2040\nmigration: {net: 50}\n"+
		"history: {population: earlier/population, fertility: earlier/fertility, mortality: earlier/mortality}",
		"bulletin: p", map[string]string{"content/scenarios/earlier.yaml": earlier})
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range s.Reports[0].Exhibits {
		if e.Chart != nil && !e.Table.Has("age") && e.Table.Labels("year")[0] != "2000" {
			t.Errorf("%s starts in %s", e.Title, e.Table.Labels("year")[0])
		}
	}
}

func TestWithoutDataItNamesTheFile(t *testing.T) {
	s, err := load(components+"population: {data: people.csv}\nfrom: 2025\nto: 2030", "bulletin: p", nil)
	if err != nil {
		t.Fatal(err)
	}
	if missing := s.Reports[0].Exhibits[0].Table.Missing; len(missing) != 1 || missing[0].File != "people.csv" {
		t.Errorf("the bulletin lacks %v", missing)
	}
}

func TestFaults(t *testing.T) {
	for _, c := range []struct{ settings, template, want string }{
		{settings: "q", want: `site.yaml:1: there is no scenario "q"`},
		{settings: "{scenario: p, variant: lo}", want: `no variant "lo"`},
		{settings: "{scenario: p, area: West}", want: `no area "West"`},
		{settings: "p", template: "\n{% p.Nothing %}", want: "templates/bulletin/en.md:2: "},
		{settings: "p", template: `{% define "a" %}{% use "a" %}{% end %}{% use "a" %}`, want: `"a" uses itself`},
	} {
		more := map[string]string{}
		if c.template != "" {
			more["templates/bulletin/en.md"] = c.template
		}
		if _, err := load(usual, "bulletin: "+c.settings, more); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
