package sitetest

import (
	"fmt"
	"path"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"lexis/internal/tests/testenv"
)

// violations lists what axe-core finds against WCAG 2.1 A and AA. Of a figure's data table, whose rows are all
// alike and may hold thousands of cells, it takes the first five.
const violations = `axe.run({exclude: [".exhibit-data tbody tr:nth-child(n+6)"]}, {runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], resultTypes: ["violations"], preload: false}).then(
	(r) => r.violations.map((v) => v.id + " (" + v.nodes.length + "): " + v.nodes[0].html.slice(0, 200) + " " + v.nodes[0].failureSummary))`

func TestNoWCAGViolationInEitherTheme(t *testing.T) {
	axe := testenv.Axe(t)
	eachSite(t, func(t *testing.T, dir string) {
		b := newTab(t)
		for _, page := range slowPages(t, dir) {
			b.open(fromDisk(t, dir), page)
			eval[bool](b, axe+"\n;true")
			for _, theme := range []string{"light", "dark"} {
				b.prefer(theme)
				b.await(fmt.Sprintf(`!document.querySelector("[data-theme-toggle]") || document.documentElement.dataset.theme === %q`, theme))
				for _, v := range eval[[]string](b, violations) {
					t.Errorf("%s, %s: %s", page, theme, v)
				}
			}
		}
	})
}

func TestSearchResultsHaveNoWCAGViolation(t *testing.T) {
	axe, b := testenv.Axe(t), newTab(t)
	b.open(fromDisk(t, sample(t)), "about/index.html")
	eval[bool](b, axe+"\n;true")
	b.search("age")
	b.await(`document.querySelector(".search-results mark")`)
	for _, theme := range []string{"light", "dark"} {
		b.prefer(theme)
		b.await(fmt.Sprintf(`document.documentElement.dataset.theme === %q`, theme))
		for _, v := range eval[[]string](b, violations) {
			t.Errorf("%s: %s", theme, v)
		}
	}
}

// overflow names the first element that makes the page scroll sideways, with everything unfolded.
const overflow = `document.fonts.ready.then(() => {
	document.querySelectorAll("details").forEach((d) => (d.open = true));
	const width = document.documentElement.clientWidth;
	if (document.documentElement.scrollWidth <= width) return "";
	const clipped = (e) => e && e !== document.body && (getComputedStyle(e).overflowX !== "visible" || clipped(e.parentElement));
	const wide = [...document.body.querySelectorAll("*")].find((e) => e.getBoundingClientRect().right > width + 0.5 && !clipped(e.parentElement));
	return document.documentElement.scrollWidth + " px: " + wide?.outerHTML.slice(0, 200);
})`

func TestNothingOverflowsOnAPhone(t *testing.T) {
	eachSite(t, func(t *testing.T, dir string) {
		b := newTab(t)
		b.do(chromedp.EmulateViewport(360, 740))
		for _, page := range slowPages(t, dir) {
			if path.Base(page) == "print.html" { // laid out for paper
				continue
			}
			b.open(fromDisk(t, dir), page)
			if wide := eval[string](b, overflow); wide != "" {
				t.Errorf("%s is %s", page, wide)
			}
		}
	})
}

func TestEveryFigureShowsWithoutJavaScript(t *testing.T) {
	eachSite(t, func(t *testing.T, dir string) {
		b := newTab(t)
		if _, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
			t.Fatal(err)
		}
		total := 0
		for _, page := range slowPages(t, dir) {
			b.open(fromDisk(t, dir), page)
			if eval[bool](b, `document.documentElement.classList.contains("js")`) {
				t.Fatal("scripts are running")
			}
			shown := eval[[]bool](b, `[...document.querySelectorAll(".chart, .ages")].map((figure) => [...figure.querySelectorAll("svg")].some(
				(svg) => svg.getBoundingClientRect().height > 100 && svg.querySelector("path")))`)
			for i, ok := range shown {
				if total++; !ok {
					t.Errorf("%s: figure %d of the page is not drawn", page, i+1)
				}
			}
		}
		if total == 0 {
			t.Error("no figure was found")
		}
	})
}
