package sitetest

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"lexis/internal/report/locale"
)

func TestPagesWorkFromDiskAndFromASubPath(t *testing.T) {
	for name, host := range map[string]func(*testing.T, string) string{"disk": fromDisk, "sub-path": fromSubPath} {
		t.Run(name, func(t *testing.T) {
			eachSite(t, func(t *testing.T, dir string) {
				base := host(t, dir)
				b := newTab(t)
				b.watch(base)
				for _, page := range slowPages(t, dir) {
					b.open(base, page)
				}
				b.open(base, "index.html")
				pointAtChart(b)
			})
		})
	}
}

// pointAtChart moves the pointer over the page's first chart, and waits for a tooltip with a year's values.
func pointAtChart(b tab) {
	b.t.Helper()
	at := eval[[]float64](b, `(() => {
		const chart = document.querySelector(".chart");
		chart.scrollIntoView({block: "center"});
		const box = chart.getBoundingClientRect();
		return [box.x + box.width * 0.4, box.y + box.height / 2];
	})()`)
	const tooltip = `[...document.querySelectorAll(".chart-tooltip")].some((e) => e.checkVisibility({opacityProperty: true, visibilityProperty: true}) && /20\d\d[^]*Medium/.test(e.textContent))`
	for step := 0; !eval[bool](b, `new Promise((done) => setTimeout(() => done(`+tooltip+`), 100))`); step++ {
		if step == 300 {
			b.t.Fatal("the chart does not answer the pointer")
		}
		b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at[0]+float64(step%10), at[1]))
	}
}

func TestPyramidFollowsTheKeyboard(t *testing.T) {
	dir, b := builtIn(t), newTab(t)
	b.open(fromDisk(t, dir), "index.html")
	const shape = `document.querySelector(".ages-male").getAttribute("d")`
	drawn := eval[string](b, shape)
	b.do(chromedp.Focus(chromedp.CSS(".slider input")), chromedp.KeyEvent(kb.Home+kb.ArrowRight+kb.ArrowRight))

	_, row, _ := strings.Cut(readFile(t, dir, "population.csv"), "\nmedium,2025,")
	row, _, _ = strings.Cut(row, "\n")
	total, err := strconv.ParseFloat(row, 64)
	if err != nil {
		t.Fatal(err)
	}
	want := "2025 " + locale.English().Number(total/1e6, 2) + "\u00a0million"
	if got := eval[string](b, `document.querySelector(".slider input").ariaValueText + " " + document.querySelector("[data-number]").textContent`); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if eval[string](b, shape) == drawn {
		t.Error("the pyramid has not moved")
	}
	b.do(chromedp.KeyEvent(kb.End))
	if eval[string](b, shape) != drawn {
		t.Error("the script draws the last year otherwise than the page did")
	}
}

func (b tab) search(words string) {
	b.t.Helper()
	b.do(chromedp.KeyEvent("k", chromedp.KeyModifiers(chromedp.ModifierCtrl)), chromedp.KeyEvent(words))
}

func TestSkipLinkAndThemeByKeyboard(t *testing.T) {
	base, b := fromSubPath(t, sample(t)), newTab(t)
	b.prefer("light")
	b.open(base, "about/index.html")

	b.do(chromedp.KeyEvent(kb.Tab + kb.Enter))
	b.await(`document.activeElement.id === "main"`)

	b.do(chromedp.Focus(chromedp.CSS("[data-theme-toggle]")), chromedp.KeyEvent(kb.Enter))
	b.await(`document.documentElement.dataset.theme === "dark"`)
	b.open(base, "index.html")
	if got := eval[string](b, `document.documentElement.dataset.theme`); got != "dark" {
		t.Errorf("the theme is %s on another page, want dark", got)
	}
}

func TestSearchByKeyboard(t *testing.T) {
	base, b := fromDisk(t, sample(t)), newTab(t)
	b.watch(base)
	b.open(base, "about/index.html")
	for _, c := range []struct{ typed, leadsTo string }{
		{"births and dea", "results/index.html#figure-2"},
		{"ZLUTOUCKY", "%201%25/index.html"},
		{"</script> fig", "titles/index.html#figure-1"},
	} {
		b.search(c.typed)
		b.await(fmt.Sprintf(`document.querySelector(".search-results a")?.href.endsWith(%q) && !document.getElementById("markup")`, c.leadsTo))
		b.do(chromedp.KeyEvent(kb.ArrowDown + kb.Enter))
		b.await(fmt.Sprintf(`location.href.endsWith(%q) && document.readyState === "complete"`, c.leadsTo))
	}
}
