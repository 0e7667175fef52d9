package chart

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"lexis/internal/tests/testenv"
)

const browserFigures = `
lines: {values: {a: {2020: 1234.5, 2030: 2000}, b: {2020: 1500, 2030: 3000}}, nesting: [kind, year], labels: {a: <b>x</b>}}
map: {values: {a: 1, b: 2, c: 7}, nesting: area, chart: map, boundaries: {file: areas.geojson, id: code}}
panels: {from: x/trend, where: {variant: low}, panels: sex}
slider: {from: x/population, where: {year: [2020, 2030]}, ages: 10, chart: pyramid, slider: year}
bars: {values: {a: 1, b: 2}, nesting: area, chart: bar}
dots: {values: {a: {1: 3, 2: 4}, b: {1: 5, 2: 6}}, nesting: [area, year], chart: scatter, x: 1, y: 2}
fan: {values: {10: {2020: 1, 2030: 1}, 50: {2020: 2, 2030: 3}, 90: {2020: 3, 2030: 5}}, nesting: [percentile, year]}
`

func TestLiveCharts(t *testing.T) {
	tab := testenv.Browser(t)
	file := filepath.Join(t.TempDir(), "charts.html")
	if err := os.WriteFile(file, []byte(page(t, parse(t, browserFigures))), 0o600); err != nil {
		t.Fatal(err)
	}
	do := func(steps ...chromedp.Action[chromedp.Void]) {
		t.Helper()
		if err := chromedp.Do(tab, steps...); err != nil {
			t.Fatal(err)
		}
	}
	// expect waits until the value of a JavaScript expression holds want.
	expect := func(expression, want string) {
		t.Helper()
		got, err := chromedp.Run(tab, chromedp.Evaluate[string](fmt.Sprintf(`(async () => {
			const $ = (selector) => document.querySelector(selector);
			for (const end = Date.now() + 30000; ; await new Promise((go) => setTimeout(go, 30))) {
				const got = String(%s);
				if (got.includes(%q) || Date.now() > end) return got;
			}
		})()`, expression, want), chromedp.EvalAwaitPromise))
		if err != nil || !strings.Contains(got, want) {
			t.Fatalf("%s: got %q, %v; want %q", expression, got, err, want)
		}
	}
	point := func(id string, across, down float64) {
		t.Helper()
		box, err := chromedp.Run(tab, chromedp.Evaluate[map[string]float64](`document.querySelector("#`+id+` .chart-stage").getBoundingClientRect().toJSON()`))
		if err != nil {
			t.Fatal(err)
		}
		do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, box["x"]+across*box["width"], box["y"]+down*box["height"]))
	}

	do(chromedp.EmulateViewport(900, 3200), chromedp.Navigate("file://"+filepath.ToSlash(file)))
	expect(`document.querySelectorAll(".chart-drawn").length`, "6")
	point("lines", 0.2, 0.5)
	expect(`$("#lines .chart-tooltip")?.textContent`, "2020B1,500<b>x</b>1,235")
	point("map", 0.525, 0.54) // in the hole of another area
	expect(`$("#map .chart-tooltip")?.textContent`, "Capital7")

	do(chromedp.Focus(chromedp.CSS("#lines .chart-stage")), chromedp.KeyEvent(kb.End))
	expect(`$("#lines [role=status]").textContent`, "2030: B 3,000; <b>x</b> 2,000")
	for id, want := range map[string]string{
		"bars": "B:  2", "dots": "B: Year 1 5; Year 2 6", "fan": "2030: Middle estimate 3; 8 chances in 10 1 – 5",
	} {
		do(chromedp.Focus(chromedp.CSS("#"+id+" .chart-stage")), chromedp.KeyEvent(kb.End))
		expect(`$("#`+id+` [role=status]").textContent`, want)
	}
	do(chromedp.Focus(chromedp.CSS("#slider input")), chromedp.KeyEvent(kb.ArrowRight))
	expect(`$("#slider .chart-live").textContent`, "2030")

	expect(`(HTMLAnchorElement.prototype.click = function () { window.saved = this.download + this.href.slice(0, 21); }, $("#lines button").click(), "clicked")`, "clicked")
	expect(`window.saved`, "lines.pngdata:image/png;base64")

	expect(`(document.documentElement.dataset.theme = "dark", getComputedStyle($('#lines .chart-live [stroke*="chart-blue"]')).stroke)`, "rgb(98, 166, 234)")

	do(chromedp.EmulateViewport(360, 2000))
	expect(`$("#panels .chart-live svg").height.baseVal.value > 400 && document.documentElement.scrollWidth <= 360`, "true")

	expect(`(window.own ??= document.body.appendChild(Object.assign(document.createElement("div"), {style: "width: 100%"})),
		await LexisChart.draw(own, {alt: "Own", panels: [{x: [2020, 2030], series: [{name: "One", values: [1, 2], color: LexisChart.color("low", 0)},
			{name: "Two", values: [3, NaN], shape: "column", color: LexisChart.color("other", 0)}]}]}), own.textContent)`, "Two")
}
