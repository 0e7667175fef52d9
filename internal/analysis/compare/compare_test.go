package compare_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lexis/internal/analysis/compare"
	"lexis/internal/analysis/compare/comparetest"
	"lexis/internal/model/split"
	"lexis/internal/report/comparison"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestChanges(t *testing.T) {
	w := comparetest.Workspace(t, map[string]string{"other.yaml": `extends: base
variants:
  rewritten: {fertility: {tfr: {2025: 1.5, 2050: 1.600}}, population: {file: ./population.csv, source: A census}}
  removed: {migration: null}
  queried: {fertility: {rates: {file: ../rates.csv, where: {year: 2020}, scale: 0.001, caveat: Rough.}}}
  trend: {fertility: {method: log-trend, years: 2005-2017}}
  back: {extends: trend, fertility: {method: schedule}}
`})
	for _, c := range []struct {
		keys string
		want []string
	}{
		{"country/medium country/low", []string{"fertility.tfr = 2025: 1.5, 2050: 1.6 | 2025: 1.45, 2050: 1.25", "share_of_boys =  | 0.52"}},
		{"country/medium other/rewritten", nil},
		{"country/closed other/removed", nil},
		{"country/medium country/closed", []string{"migration =  | none", "migration.net = 30000 | "}},
		{"country/medium base/medium country/closed", []string{"migration =  |  | none"}},
		{"base/medium other/queried", []string{"fertility.rates = fertility.csv | rates.csv (year: 2020; scale: 0.001)"}},
		{"base/medium other/back", []string{"fertility.method =  | schedule"}},
	} {
		var got []string
		for _, a := range compare.Changes(comparetest.Variants(t, w, strings.Fields(c.keys)...)...) {
			got = append(got, a.Key+" = "+strings.Join(a.Values, " | "))
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.keys, diff)
		}
	}
}

func TestNotesSayWhatIsShared(t *testing.T) {
	w := comparetest.Workspace(t, nil)
	for keys, want := range map[string][]string{
		"country/medium country/low":    nil,
		"regions/medium regions/low":    nil,
		"country/medium later/medium":   {"2030 to 2070", "85 and over"},
		"regions/medium two/medium":     {"share: City, Hills"},
		"regions/medium country/medium": {"no area in common"},
	} {
		got := (comparison.View{Comparison: must(compare.New(comparetest.Variants(t, w, strings.Fields(keys)...)...))}).Notes(locale.English())
		if !slices.EqualFunc(got, want, strings.Contains) {
			t.Errorf("%s: got %q, want notes with %q", keys, got, want)
		}
	}
}

// build returns the files under compare/ of a site with these scenarios.

func TestOneAreaIsComparedByItself(t *testing.T) {
	both := comparetest.Variants(t, comparetest.Workspace(t, nil), "regions/medium", "regions/low")
	whole := must(compare.New(both...))
	area := whole.Areas[0]
	own := must(compare.New(must(both[0].In(area)), must(both[1].In(area))))
	got, want := must(own.Split(1)), must(split.Between(both[0].Table, both[1].Table, area))
	if diff := cmp.Diff(want.Parts.Grid(want.Parts.Axes...), got.Parts.Grid(want.Parts.Axes...)); diff != "" {
		t.Error(diff)
	}
	if own.Headlines(own.Last)[0].Values[0] >= whole.Headlines(own.Last)[0].Values[0] {
		t.Error("one area has as many people as all")
	}
	if _, err := both[0].In(area + "x"); err == nil || !strings.Contains(err.Error(), "did you mean") {
		t.Errorf("a misspelt area gave %v", err)
	}
}

func TestALargerAreaIsComparedAsTheSumOfItsAreas(t *testing.T) {
	w := comparetest.Workspace(t, map[string]string{
		"nested.yaml": "extends: regions\nhierarchy: {region: {Inland: [City, Hills], Shore: [Coast]}}",
	})
	both := comparetest.Variants(t, w, "nested/medium", "nested/low")
	gaps := func(area string) (headline, parts float64) {
		c := must(compare.New(must(both[0].In(area)), must(both[1].In(area))))
		must(c.Split(1)).Parts.Pick("year", strconv.Itoa(c.Last)).Each(func(_ []int, v float64) { parts += v })
		return c.Headlines(c.Last)[0].Difference(1), parts
	}
	city, _ := gaps("City")
	hills, _ := gaps("Hills")
	headline, parts := gaps("region:Inland")
	pooled := must(split.Between(split.Pooled(must(both[0].In("Inland")).Table), split.Pooled(must(both[1].In("Inland")).Table)))
	if gap := table.Sum(pooled.Gap.Pick("year", strconv.Itoa(pooled.Last)).Grid(pooled.Gap.Axes[1:]...)); math.Abs(gap-headline) > 1e-6 {
		t.Errorf("taken as one, its gap is %v, want %v", gap, headline)
	}
	if want := city + hills; want > -1 || math.Abs(headline-want) > 1e-6 || math.Abs(parts-want) > 1e-6 {
		t.Errorf("the gap is %v and its parts add up to %v, want %v", headline, parts, want)
	}
}
