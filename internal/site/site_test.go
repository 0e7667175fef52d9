package site

import (
	"context"
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"lexis/internal/input/files"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

func load(t *testing.T, texts map[string]string) *Site {
	t.Helper()
	fsys := fstest.MapFS{}
	for name, text := range texts {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	s, err := Load(Options{Features: StandardFeatures(), Folder: files.FromFS(fsys), Draft: true})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func produce(t *testing.T, s *Site, path string) string {
	t.Helper()
	o, found, err := s.Find(path)
	if !found {
		t.Fatalf("no %s: %v", path, err)
	}
	data, err := o.Make()
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

const town = "tables: {people: {values: 41200}}"

func TestAPageCalculatesOnlyWhatItShows(t *testing.T) {
	s := load(t, map[string]string{
		"content/scenarios/town.yaml": town,
		"content/reports/a.md":        "---\ntitle: A\n---\n{{ value \"town/people\" }}",
		"content/reports/b.md":        "---\ntitle: B\n---\n{{ value \"town/absent\" }}",
	})
	if page := produce(t, s, "a/index.html"); !strings.Contains(page, "41,200") {
		t.Error("the page lacks its value")
	}
	if err := s.Build(t.Context(), func(string, []byte) error { return nil }, nil); err == nil || !strings.HasPrefix(err.Error(), "content/reports/b.md:4: ") {
		t.Errorf("the whole build gives %v, want the fault of b.md", err)
	}
}

func TestSectionsStayTogetherAndQuoteValues(t *testing.T) {
	s := load(t, map[string]string{
		"content/scenarios/town.yaml": town,
		"content/reports/a.md":        "---\ntitle: A\nsection: First\nweight: 3\n---\n",
		"content/reports/b.md":        "---\ntitle: B\nsection: Second\nweight: 2\n---\n",
		"content/reports/c.md":        "---\ntitle: C\nsection: First\nweight: 1\nsummary: '{{ value \"town/people\" }} people'\n---\n",
	})
	want := []Section{
		{"First", []*Teaser{{"c/index.html", "C", "41,200 people"}, {"a/index.html", "A", ""}}},
		{"Second", []*Teaser{{"b/index.html", "B", ""}}},
	}
	if diff := cmp.Diff(want, s.Sections()); diff != "" {
		t.Error(diff)
	}
}

func TestALanguageIsOneFile(t *testing.T) {
	s := load(t, map[string]string{
		"content/site.yaml":           "language: nl",
		"assets/lang/nl.yaml":         "decimal: ','\nthousands: .\nwords: {Search: Zoeken}",
		"content/scenarios/town.yaml": town,
		"content/reports/a.md":        "---\ntitle: A\n---\n{{ value \"town/people\" decimals=1 }}",
	})
	page := produce(t, s, "a/index.html")
	for _, want := range []string{`lang="nl"`, "41.200,0", `aria-label="Zoeken"`, "Skip to the content"} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}

func TestAnInterruptedBuildStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := load(t, map[string]string{"content/scenarios/town.yaml": town}).Build(ctx, func(string, []byte) error { cancel(); return nil }, nil)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want %v", err, context.Canceled)
	}
}

// grouped is an invented population in two areas, whose sexes and areas are alike.
func grouped(byYear ...[3]float64) *projection {
	var values []float64
	years := table.Range("year", 2030, 2029+len(byYear))
	for range 2 {
		for _, ages := range byYear {
			values = append(append(values, ages[:]...), ages[:]...)
		}
	}
	return newProjection(nil, table.Dense(values, table.NewAxis("area", "north", "south"), years, table.Sexes(), table.NewAxis("age", "0-14", "15-64", "65+")))
}

func TestHomeNumbersOfGroupedAgesInAreas(t *testing.T) {
	p := grouped([3]float64{30, 50, 20}, [3]float64{15, 50, 35})
	if got := p.medianAge(0); math.Abs(got-35) > 1e-12 { // 20 of the 50 aged 15-64 are below the middle
		t.Errorf("the median age is %v, want 35", got)
	}
	pyramid := newPyramid(locale.English(), p)
	if diff := cmp.Diff([]string{"400", "15.0\u00a0%", "50.0\u00a0%", "35.0\u00a0%", "50.0", "70.0"}, pyramid.Last().Numbers); diff != "" {
		t.Error(diff)
	}
	if bars := pyramid.First().Male; math.Abs(float64(bars[0])/float64(bars[1])-2) > 0.01 {
		t.Errorf("the bars are %v, want the first twice the second: persons per year of age", bars)
	}
}

func TestHomeLimitsCutNoAgeGroup(t *testing.T) {
	people := []float64{1, 2, 1, 1, 2, 1, 1, 2, 1, 1, 2, 1}
	p := newProjection(nil, table.Dense(people, table.Range("year", 2030, 2031), table.Sexes(), table.NewAxis("age", "0-19", "20-59", "60+")))
	want := Headline{Name: "Share aged 60 and over", First: "25.0\u00a0%", Last: "25.0\u00a0%"}
	if got := (&Site{Locale: locale.English()}).headlines(p, nil)[2]; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSummaryNamesTheTurningPoint(t *testing.T) {
	s := &Site{Locale: locale.English()}
	for want, totals := range map[string][3]float64{
		"The population grows from 400 in 2030 to 480 in 2032.":                               {100, 110, 120},
		"The population falls from 400 in 2030 to 320 in 2032.":                               {100, 90, 80},
		"The population stays close to 400 from 2030 to 2032.":                                {100, 100.1, 100},
		"From 400 in 2030, the population reaches a peak of 440 in 2031, and is 360 in 2032.": {100, 110, 90},
		"From 400 in 2030, the population reaches a low of 360 in 2031, and is 380 in 2032.":  {100, 90, 95},
	} {
		if got := s.summary(grouped([3]float64{totals[0]}, [3]float64{totals[1]}, [3]float64{totals[2]}), record{}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSummaryAnnouncesNoPeakThatTheRecordContradicts(t *testing.T) {
	s := &Site{Locale: locale.English()}
	p := grouped([3]float64{100}, [3]float64{105}, [3]float64{110}, [3]float64{90})
	const peak = "From 400 in 2030, the population reaches a peak of 440 in 2032, and is 360 in 2033."
	const plain = "The projection, which starts from 400 in 2030, puts it at 360 in 2033."
	for want, observed := range map[string]map[int]float64{
		peak: {2000: 500, 2030: 400},
		"On 1 January 2031, the population was 415. " + peak:  {2031: 415},
		"On 1 January 2031, the population was 450. " + plain: {2031: 450},
		"On 1 January 2032, the population was 410. " + plain: {2031: 415, 2032: 410},
	} {
		if got := s.summary(p, record{people: observed}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnOfficialFigureIsNoCheckOfACalibratedProjection(t *testing.T) {
	s := load(t, map[string]string{"content/scenarios/town.yaml": town})
	p := grouped([3]float64{30, 50, 20}, [3]float64{15, 50, 35})
	last, err := strconv.Atoi(p.years[p.last()])
	if err != nil {
		t.Fatal(err)
	}
	official := record{people: map[int]float64{last: 400}}
	if got := s.remarks(p, nil, official, record{}); len(got) != 1 {
		t.Errorf("without a calibration the remarks are %q", got)
	}
	p.Provenance = p.Calibrated("The migrants were fitted to the totals.")
	if got := s.remarks(p, nil, official, record{}); len(got) != 2 || !strings.Contains(got[1], "calibrated") {
		t.Errorf("with a calibration the remarks are %q", got)
	}
}

func TestAnyAccentBecomesLegible(t *testing.T) {
	if got := contrast(Colour{0x76, 0x76, 0x76}, white); math.Abs(got-4.54) > 0.005 {
		t.Errorf("#767676 on white has the contrast %v, want 4.54", got)
	}
	rapid.Check(t, func(t *rapid.T) {
		channel := func() float64 { return float64(rapid.Byte().Draw(t, "channel")) }
		c := Colour{channel(), channel(), channel()}
		for ground, end := range map[Colour]Colour{lightGround: black, darkGround: white} {
			got := c.legible(ground, end)
			if contrast(got, ground) < leastContrast || contrast(c, ground) >= leastContrast && got != c {
				t.Fatalf("%v on %v becomes %v", c, ground, got)
			}
		}
	})
}
