package split_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"lexis/internal/analysis/compare/comparetest"
	"lexis/internal/model/split"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func source(w *scenario.Workspace, key string) split.Source {
	id, name, _ := strings.Cut(key, "/")
	return must(must(w.Scenario(id)).Variant(name)).TableIn
}

func largest(t *table.Table) float64 {
	most := 0.0
	t.Each(func(_ []int, v float64) { most = max(most, math.Abs(v)) })
	return most
}

func TestPartsAddUpToTheGap(t *testing.T) {
	w := comparetest.Workspace(t, nil)
	groups := []string{"0+", "0", "0-14", "20-64", "65+", "85+"}
	for _, c := range []struct {
		a, b  string
		parts string // those that are not exactly zero
		areas []string
	}{
		{"country/medium", "country/medium", "", nil},
		{"country/medium", "country/low", "fertility", nil},
		{"country/medium", "country/closed", "migration", nil},
		// Other death rates also spread the open group of the base population differently.
		{"country/low", "country/high", "base_population fertility mortality migration", nil},
		{"country/medium", "country/exodus", "fertility migration", nil},
		{"country/high", "later", "base_population fertility mortality migration", nil},
		{"regions/medium", "regions/low", "fertility", nil},
		{"regions/medium", "two", "base_population fertility mortality migration", []string{"City", "Hills"}},
		{"regions/medium", "country/high", "base_population fertility mortality migration remainder", nil},
	} {
		t.Run(c.a+" to "+c.b, func(t *testing.T) {
			a, b := source(w, c.a), source(w, c.b)
			r := must(split.Between(a, b))
			parts := slices.DeleteFunc(slices.Clone(r.Parts.Labels("part")), func(p string) bool { return largest(r.Parts.Pick("part", p)) == 0 })
			if got := strings.Join(parts, " "); got != c.parts {
				t.Errorf("got the parts %q, want %q", got, c.parts)
			}
			people := func(get split.Source) *table.Table {
				p := must(get("population"))
				if c.areas != nil {
					p = p.Take("area", c.areas...)
				}
				if p.Has("area") {
					p = p.Sum("area")
				}
				return must(query.Ages(p.Sum("sex"), groups...)).Transpose("year", "age")
			}
			from, to := people(a), people(b)
			for g, group := range groups {
				span, _ := table.ParseSpan(group)
				got := must(r.In(span))
				for _, year := range table.Range("year", r.First, r.Last).Labels {
					before, _ := from.At(year, from.Labels("age")[g])
					after, _ := to.At(year, to.Labels("age")[g])
					sum, ok := got.Sum("part").At(year)
					total, _ := got.At(table.Total, year)
					if !ok || math.Abs(sum-(after-before)) > 1e-6 || math.Abs(total-sum) > 1e-6 {
						t.Fatalf("ages %s in %s: the parts make %v and the total is %v, want %v", group, year, sum, total, after-before)
					}
				}
			}
		})
	}
}

func TestOnlyWhatIsSharedIsSplit(t *testing.T) {
	w := comparetest.Workspace(t, nil)
	r := must(split.Between(source(w, "country"), source(w, "later")))
	if r.First != 2030 || r.Last != 2070 || r.TopAge != 85 || len(r.Parts.Labels("age")) != 86 {
		t.Errorf("got %+v, want 2030 to 2070 and ages to 85+", r.Extent)
	}
	if first := r.Parts.Pick("year", "2030").Take("part", split.Fertility, split.Mortality, split.Migration); largest(first) != 0 {
		t.Error("some of the first year's gap is not the base population's")
	}
	if _, err := r.In(table.Span{From: 90, To: table.Open}); err == nil {
		t.Error("90+ was cut out of 85+")
	}
	if _, err := split.Between(source(w, "country"), source(w, "distant")); err == nil || !strings.Contains(err.Error(), "share no year") {
		t.Errorf("got %v, want a fault that they share no year", err)
	}
}

func TestResultsOfAnotherEngineLeaveARemainder(t *testing.T) {
	today := source(comparetest.Workspace(t, nil), "country")
	stored := func(name string, _ ...string) (*table.Table, error) {
		t, err := today(name)
		if name == "population" {
			t = t.Map(func(at []int, v float64) float64 { return v + float64(at[0]) })
		}
		return t, err
	}
	parts := must(must(split.Between(today, stored)).In(table.Span{From: 30, To: 30}))
	if got, _ := parts.At(split.Remainder, "2035"); math.Abs(got-20) > 1e-6 {
		t.Errorf("got a remainder of %v, want 10 men and 10 women", got)
	}
}

func TestPoolingAreasChangesTheirTotalLittle(t *testing.T) {
	w := comparetest.Workspace(t, nil)
	r := must(split.Between(split.Pooled(source(w, "regions/medium")), split.Pooled(source(w, "regions/low"))))
	parts := must(r.In(table.Span{To: table.Open})).Pick("year", "2070")
	fertility, _ := parts.At(split.Fertility)
	if gap, _ := parts.At(table.Total); gap > -1e6 || math.Abs(fertility/gap-1) > 0.01 {
		t.Errorf("fertility has %v of a gap of %v, want all but 1%%", fertility, gap)
	}
	live := source(w, "regions/low")
	stored := func(name string, _ ...string) (*table.Table, error) {
		return live(strings.Replace(name, "pooled_", "absent_", 1))
	}
	if got := largest(must(split.Between(split.Pooled(live), split.Pooled(stored))).Parts); got > 1e-6 {
		t.Errorf("pooling a variant's tables differs from its own pooled tables by %v persons", got)
	}
}

func TestModel(t *testing.T) {
	const head = "model: split\nbaseline: country/medium\n"
	w := comparetest.Workspace(t, map[string]string{
		"why.yaml":     head + "variants: {low: {alternative: country/low}, later: {alternative: later/medium}}",
		"lacking.yaml": head + "alternative: absent/medium",
		"colon.yaml":   head + "alternative: country:low",
		"typo.yaml":    head + "alternative: country/lwo",
		"other.yaml":   head + "alternative: why/low",
		"area.yaml":    head + "alternative: regions/low\nareas: City",
		"apart.yaml":   head + "alternative: distant/medium",
		"loop.yaml":    "extends: base\nmigration: {net: back/totals}",
		"back.yaml":    head + "alternative: loop/medium",
	})
	totals := must(must(w.Scenario("why")).Table("totals"))
	fertility, _ := totals.At("low", split.Fertility, "2070")
	if gap, _ := totals.At("low", table.Total, "2070"); gap > -1e5 || math.Abs(fertility-gap) > 1e-6 {
		t.Errorf("fertility has %v of a gap of %v, want all", fertility, gap)
	}
	if got := strings.Join(totals.Caveats, " "); !strings.Contains(got, "that of 2030") || !strings.Contains(got, "85 and over") {
		t.Errorf("got the caveats %q, want the shared year and top age", got)
	}
	if got := must(must(w.Scenario("lacking")).Table("parts")); got.Basis != table.NoData || len(got.Missing) != 1 {
		t.Errorf("got %+v, want no data and one missing file", got.Provenance)
	}
	for id, want := range map[string]string{
		"colon": "write scenario/variant", "typo": `no variant "lwo"`, "other": "not a population projection",
		"area": `the area "City"`, "apart": "share no year", "back": "in a cycle",
	} {
		if err := must(w.Scenario(id)).Check(); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), ".yaml:") {
			t.Errorf("%s: got %v, want a fault with its line and %q", id, err, want)
		}
	}
}

func BenchmarkBetween(b *testing.B) {
	w := comparetest.Workspace(b, nil)
	low, high := source(w, "country/low"), source(w, "country/high")
	for b.Loop() {
		must(split.Between(low, high))
	}
}
