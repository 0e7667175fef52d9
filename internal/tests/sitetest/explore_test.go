package sitetest

import (
	"fmt"
	"math"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"lexis/internal/product"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/site/explore"
	"lexis/internal/tests/testenv"
)

const explored = `document.querySelector("#explore[aria-busy=false]")`

// agreeWithTheOfferedScenario compares the page's CSV with the results of the YAML that it shows.
func agreeWithTheOfferedScenario(b tab) (yaml string) {
	b.t.Helper()
	eval[bool](b, `LexisExplore.update().then(() => true)`)
	yaml = eval[string](b, `document.getElementById("explore-yaml").textContent`)
	folder := starterWith(map[string]string{"content/scenarios/own.yaml": yaml})
	want, err := scenario.NewWorkspace(product.Library(), folder, nil, "content/scenarios").Table(nil, "own/indicators")
	if err != nil {
		b.t.Fatalf("%v\n%s", err, yaml)
	}
	rows := eval[[][]any](b, `LexisExplore.rows().filter(([projection]) => projection === "own")`)
	if len(rows) != 5*len(want.Labels("year")) {
		b.t.Fatalf("the page gives %d rows for %d years", len(rows), len(want.Labels("year")))
	}
	for _, row := range rows {
		v, ok := want.At(strconv.Itoa(int(row[1].(float64))), row[2].(string))
		if !ok || math.Abs(v-row[3].(float64)) > 0.01 {
			b.t.Fatalf("the page gives %v, and Lexis %v for\n%s", row, v, yaml)
		}
	}
	return yaml
}

func TestTheReadersOwnNumbersAreThoseOfTheOfferedScenario(t *testing.T) {
	b, base := newTab(t), fromDisk(t, sample(t))
	b.watch(base)
	b.open(base, explore.Path)
	b.await(explored)
	before := agreeWithTheOfferedScenario(b)
	for _, move := range []struct{ control, keys string }{
		{"tfr", strings.Repeat(kb.ArrowRight, 7)}, {"e0", kb.End}, {"e0", kb.Home}, {"net", kb.Home}, {"net", kb.PageUp},
		{"reached", kb.End}, {"retires", kb.ArrowRight}, {"variant", kb.ArrowDown},
	} {
		eval[bool](b, fmt.Sprintf(`(document.getElementById("explore-%s").focus(), true)`, move.control))
		b.do(chromedp.KeyEvent(move.keys))
		b.await(explored)
		yaml := agreeWithTheOfferedScenario(b)
		if yaml == before {
			t.Fatalf("moving %s changed nothing in\n%s", move.control, yaml)
		}
		before = yaml
	}
	eval[bool](b, `(document.getElementById("explore-year").focus(), true)`)
	b.do(chromedp.KeyEvent(kb.PageDown))
	const finding = `LexisExplore.update().then(() => document.getElementById("explore-finding").textContent)`
	said := eval[string](b, finding)

	b.do(chromedp.Navigate(eval[string](b, "location.href")))
	b.await(explored)
	if yaml, again := agreeWithTheOfferedScenario(b), eval[string](b, finding); yaml != before || again != said {
		t.Errorf("the address gives\n%s\n%s\nin place of\n%s\n%s", yaml, again, before, said)
	}
	if n := eval[int](b, `LexisExplore.drawAll().then(() => document.querySelectorAll(".chart-drawn").length)`); n != 5 {
		t.Errorf("%d charts are drawn, want 5", n)
	}
	eval[bool](b, testenv.Axe(t)+"\n;true")
	for _, v := range eval[[]string](b, violations) {
		t.Error(v)
	}
}

func TestANonsensicalAddressStillShowsAProjection(t *testing.T) {
	b, base := newTab(t), fromDisk(t, sample(t))
	b.watch(base)
	b.do(chromedp.Navigate(base + explore.Path + "?variant=x&tfr=-99&e0=NaN&net=1e99&reached=1&retires=0&year=9999"))
	b.await(explored)
	agreeWithTheOfferedScenario(b)
}

// BenchmarkExplore measures a move on the built-in site, from the slider to the layout of the charts in view.
func BenchmarkExplore(b *testing.B) {
	ctx, dir := testenv.Browser(b), filepath.Join(b.TempDir(), "site")
	if err := build(site.BuiltIn(), dir); err != nil {
		b.Fatal(err)
	}
	page := fromDisk(nil, dir) + explore.Path
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(1280, 900), chromedp.Navigate(page)); err != nil {
		b.Fatal(err)
	}
	median, err := chromedp.Run(ctx, chromedp.Evaluate[float64](`(async () => {
		const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
		while (!`+explored+`) await frame();
		const times = [];
		for (let i = 1; i <= 41; i++) {
			await frame();
			document.getElementById("explore-e0").value = i / 10;
			const start = performance.now();
			await LexisExplore.update();
			document.body.getBoundingClientRect();
			times.push(performance.now() - start);
		}
		return times.sort((a, b) => a - b)[20];
	})()`, chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatal(err)
	}
	b.ReportMetric(median, "ms/move")
}
