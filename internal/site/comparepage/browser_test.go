package comparepage_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"lexis/internal/analysis/compare"
	"lexis/internal/analysis/compare/comparetest"
	"lexis/internal/report/comparison"
	"lexis/internal/site/comparepage"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

// inBrowser compares the variants with the given keys by the page's own scripts.
const inBrowser = `(async (keys, from, to) => {
	const catalogue = JSON.parse(document.getElementById("compare-catalogue").textContent);
	const c = await LexisCompareModel.compare(catalogue, keys.map((key) => catalogue.variants.find((v) => v.key === key)), "");
	return {
		Notes: c.notes, Names: c.names, Population: c.value(1, "population", c.last),
		Changes: c.settings.filter((s) => s.common === undefined).map((s) => s.key).sort(),
		Parts: Object.fromEntries(c.split(1, {from, to: to > 200 ? Infinity : to}).map((p) => [p.name, p.values])),
	};
})(%s, %d, %d)`

// TestTheScriptsAgreeWithGo also shows that the one file needs nothing beside it.
func TestTheScriptsAgreeWithGo(t *testing.T) {
	tab := testenv.Browser(t)
	all := comparetest.Variants(t, comparetest.Workspace(t, nil),
		"country/medium", "country/low", "country/high", "country/closed", "country/exodus", "later/medium", "regions/medium", "regions/low", "two/medium")
	stored := *all[2]
	stored.Edition, stored.Table = "2024", func(name string, _ ...string) (*table.Table, error) {
		t, err := all[2].Table(name)
		if name == "population" {
			t = t.Map(func(at []int, v float64) float64 { return v * (1 + float64(at[0])/1e4) })
		}
		return t, err
	}
	all = append(all, &stored)
	theme, file := must(comparepage.Theme()), filepath.Join(t.TempDir(), "review.html")
	theme.Draft = true
	if err := os.WriteFile(file, must(comparepage.HTML(must(compare.New(all...)), theme, compare.Options{})), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := chromedp.Do(tab, chromedp.Navigate("file://"+filepath.ToSlash(file))); err != nil {
		t.Fatal(err)
	}
	for _, pair := range [][2]int{{0, 1}, {1, 2}, {3, 0}, {2, 4}, {2, 5}, {6, 7}, {6, 8}, {7, 2}, {0, 9}, {9, 5}} {
		a, b := all[pair[0]], all[pair[1]]
		c, result := must(compare.New(a, b)), must(compare.Split(a, b))
		for _, ages := range []table.Span{{To: table.Open}, {}, {From: 20, To: 64}, {From: 85, To: table.Open}} {
			got := must(chromedp.Run(tab, chromedp.Evaluate[struct {
				Notes, Names, Changes []string
				Population            float64
				Parts                 map[string][]float64
			}](fmt.Sprintf(inBrowser, must(json.Marshal([]string{a.Key(), b.Key()})), ages.From, ages.To), chromedp.EvalAwaitPromise)))
			name, want := fmt.Sprint(a.Key(), " to ", b.Key(), ", ages ", ages), must(result.In(ages))
			if len(got.Parts) != len(want.Labels("part")) {
				t.Fatalf("%s: got %d parts, want %v", name, len(got.Parts), want.Labels("part"))
			}
			want.Each(func(at []int, v float64) {
				if own := got.Parts[want.Labels("part")[at[0]]][at[1]]; math.Abs(own-v) > 1e-6 || v == 0 && own != 0 && at[0] < 4 {
					t.Fatalf("%s, %s: got %v, want %v", name, want.Describe(at), own, v)
				}
			})
			var changes []string
			for _, change := range compare.Changes(a, b) {
				changes = append(changes, change.Key)
			}
			slices.Sort(changes)
			if got, want := slices.Concat(got.Notes, got.Names, got.Changes), slices.Concat(comparison.View{Comparison: c}.Notes(theme.Locale), comparison.View{Comparison: c}.Names(theme.Locale), changes); !slices.Equal(got, want) {
				t.Errorf("%s: got\n%s\nwant\n%s", name, strings.Join(got, "\n"), strings.Join(want, "\n"))
			}
			if want, _ := c.Indicators.At("1", strconv.Itoa(c.Last), "population"); math.Abs(got.Population-want) > 1e-6 {
				t.Errorf("%s: got a population of %v, want %v", name, got.Population, want)
			}
		}
	}
	if got := must(chromedp.Run(tab, chromedp.Evaluate[string](`String([document.querySelectorAll(".chart-drawn").length, document.querySelectorAll("[src], link:not([href^='data:'])").length])`))); got != "4,0" {
		t.Errorf("got %s charts drawn and links to other files, want 4,0", got)
	}
}
