package main

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	devtools "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/spf13/cobra"

	"lexis/internal/analysis/compare/comparetest"
	"lexis/internal/report/locale"
	"lexis/internal/site/comparepage"
	"lexis/internal/tests/testenv"
)

// reader is somebody at the comparison page of the invented site, opened from disk.
type reader struct {
	*testing.T
	tab             context.Context
	site, downloads string
}

func (r reader) check(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r reader) command(cmd *cobra.Command, args ...string) string {
	r.Helper()
	var out bytes.Buffer
	cmd.SetOut(&out)
	cmd.SetErr(new(bytes.Buffer))
	cmd.SetArgs(args)
	r.check(cmd.Execute())
	return out.String()
}

// run returns what `lexis run` prints, by the labels of each row.
func (r reader) run(scenario, table string) map[string]float64 {
	r.Helper()
	rows, err := csv.NewReader(strings.NewReader(r.command(runCommand(), filepath.Join(r.site, "content/scenarios", scenario+".yaml"), "--table", table))).ReadAll()
	r.check(err)
	values := map[string]float64{}
	for _, row := range rows[1:] {
		values[strings.Join(row[:len(row)-1], ",")] = r.number(row[len(row)-1])
	}
	return values
}

func (r reader) number(text string) float64 {
	r.Helper()
	v, err := strconv.ParseFloat(text, 64)
	r.check(err)
	return v
}

func (r reader) eval(expression string) string {
	r.Helper()
	text, err := chromedp.Run(r.tab, chromedp.Evaluate[string]("Promise.resolve("+expression+").then(String)", chromedp.EvalAwaitPromise))
	r.check(err)
	return text
}

func (r reader) await(what string, done func() bool) {
	r.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			r.Fatalf("waited in vain for %s", what)
		}
	}
}

func (r reader) settle() {
	r.Helper()
	r.await("the page", func() bool { return r.eval(`document.getElementById("compare").ariaBusy`) == "false" })
}

func (r reader) address(query string) string {
	return "file://" + filepath.ToSlash(filepath.Join(r.site, "public", comparepage.Path)) + query
}

func (r reader) open(address string) {
	r.Helper()
	r.check(chromedp.Do(r.tab, chromedp.Navigate("about:blank"), chromedp.Navigate(address)))
	r.settle()
}

func (r reader) choose(selector, value string) {
	r.Helper()
	r.eval(fmt.Sprintf(`Object.assign(document.querySelector(%q), {value: %q}).dispatchEvent(new Event("change", {bubbles: true}))`, selector, value))
	r.settle()
}

func (r reader) press(selector, keys string) {
	r.Helper()
	r.eval(fmt.Sprintf(`document.querySelector(%q).focus()`, selector))
	r.check(chromedp.Do(r.tab, chromedp.KeyEvent(keys)))
	r.settle()
}

// expect checks that the text of an element holds each of want.
func (r reader) expect(selector string, want ...string) {
	r.Helper()
	got := strings.Join(strings.Fields(r.eval(fmt.Sprintf(`document.querySelector(%q).innerText`, selector))), " ")
	for _, text := range want {
		if !strings.Contains(got, text) {
			r.Errorf("%s shows %q, want %q in it", selector, got, text)
		}
	}
}

// download presses an exhibit's CSV button, and returns the rows of the file that arrives.
func (r reader) download(exhibit, name string) [][]string {
	r.Helper()
	r.press("#compare-"+exhibit+" [data-csv]", kb.Enter)
	path := filepath.Join(r.downloads, "comparison-"+name+".csv")
	var text []byte
	r.await(path, func() bool { text, _ = os.ReadFile(path); return len(text) > 0 })
	r.check(os.Remove(path))
	rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	r.check(err)
	return rows
}

func slot(n int) string { return fmt.Sprintf(".compare-slot:nth-of-type(%d) select", n) }

func TestComparePage(t *testing.T) {
	top := reader{t, testenv.Browser(t), comparetest.Site(t, comparetest.Scenarios()), t.TempDir()}
	top.command(buildCommand(), top.site)
	_, err := chromedp.Call(top.tab, devtools.SetDownloadBehavior, devtools.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: top.downloads})
	top.check(err)
	for _, c := range []struct {
		name string
		test func(reader)
	}{
		{"choosing, sliding, reloading and downloading", reader.explore},
		{"different years, top ages and areas", reader.mismatched},
		{"odd addresses and titles", reader.odd},
		{"accessibility", reader.accessible},
		{"without scripts", reader.withoutScripts},
	} {
		t.Run(c.name, func(t *testing.T) { c.test(reader{t, top.tab, top.site, top.downloads}) })
	}
}

func (r reader) explore() {
	indicators, population, l := r.run("country", "indicators"), r.run("country", "population"), locale.English()
	r.open(r.address(""))
	r.choose(slot(3), "")
	r.choose(slot(2), "country/high")
	r.press(slot(4), kb.End)
	r.choose(slot(4), "country/low")
	r.press(slot(4), kb.ArrowDown+kb.ArrowDown) // by keyboard to country/closed
	r.choose("#compare-indicator", "births")
	r.press("#compare-view :checked", kb.ArrowRight+kb.ArrowRight+kb.ArrowRight)
	r.press("#compare-year", kb.Home+strings.Repeat(kb.ArrowRight, 25))
	r.choose("#compare-explained", "2")
	r.choose("#compare-ages", "65+")

	const want = "?v=country/medium&v=country/high&v=country/closed&indicator=births&view=percent&year=2050&split=3&ages=65%2B"
	if got := r.eval("location.search"); got != want {
		r.Fatalf("the address ends in %s, want %s", got, want)
	}
	before := r.eval(`document.getElementById("compare-results").innerText`)
	r.open(r.eval("location.href"))
	if after := r.eval(`document.getElementById("compare-results").innerText`); after != before {
		r.Errorf("after reloading, the page shows\n%s\nwant\n%s", after, before)
	}

	medium, high := indicators["medium,2050,population"], indicators["high,2050,population"]
	r.expect("#compare-table", "Indicators in 2050", l.Number(medium, 0)+" "+l.Number(high, 0)+" +"+l.Number(high-medium, 0), l.Number(indicators["high,2050,tfr"], 2))
	gap := l.Number(indicators["closed,2050,population_65_plus"]-indicators["medium,2050,population_65_plus"], 0)
	r.expect("#compare-parts", "Fertility 0 0.0", "Migration "+gap+" 100.0", "Whole gap "+gap)
	r.expect("#compare-settings", "fertility.tfr 2025: 1.5, 2050: 1.6 1.9 (differs from the baseline) 2025: 1.5, 2050: 1.6 ")
	r.expect("#compare-time", "Live births: difference from Medium", "per cent")

	rows := r.download("time", "births")
	if got := strings.Join(rows[0], ","); got != "scenario,variant,year,indicator,value,per_cent_difference" || len(rows) != 1+3*45 {
		r.Fatalf("got %d rows under %s", len(rows), got)
	}
	for _, row := range rows[1:] {
		want, base := indicators[strings.Join(row[1:4], ",")], indicators["medium,"+row[2]+",births"]
		if r.number(row[4]) != want || math.Abs(r.number(row[5])-100*(want/base-1)) > 1e-9 {
			r.Fatalf("got %v, want %v against %v", row, want, base)
		}
	}
	if rows = r.download("pyramid", "pyramid"); len(rows) != 1+3*2*111 {
		r.Fatalf("got %d rows of pyramids", len(rows))
	}
	for _, row := range rows[1:] {
		if want := population[strings.TrimSuffix(strings.Join(row[1:5], ","), "+")]; row[2] != "2050" || math.Abs(r.number(row[5])-want) > 1e-6 {
			r.Fatalf("got %v, want %v in 2050", row, want)
		}
	}
}

func (r reader) mismatched() {
	r.open(r.address("?v=country/medium&v=later/medium&year=2026&ages=90-99"))
	r.expect("#compare-notes", "2030 to 2070", "85 and over")
	r.expect("#compare-pyramid", "1 January 2030", "Aged 85 and over")
	r.expect("#compare-split", "ages 85 and over", "Population in 2030")

	r.choose(slot(2), "distant/medium")
	r.expect("#compare-notes", "share no year")
	if r.eval(`document.getElementById("compare-results").hidden`) != "true" {
		r.Error("the results of the last choice still show")
	}
	r.choose(slot(2), "districts/medium")
	r.expect("#compare-notes", "2025 to 2035", "many areas")

	regions, l := r.run("regions", "indicators"), locale.English()
	r.open(r.address("?v=regions/medium&v=two/medium"))
	r.expect("#compare-notes", "share: City, Hills")
	r.expect("#compare-table", l.Number(regions["medium,City,2070,population"]+regions["medium,Hills,2070,population"], 0))
	r.choose("#compare-area", "Hills")
	r.open(r.eval("location.href"))
	r.expect("#compare-table", "Hills: Indicators", l.Number(regions["medium,Hills,2070,population"], 0), "Median age")
}

func (r reader) odd() {
	r.open(r.address("?v=country/%3D1%2B1&v=gone/low&indicator=constructor&view=x&year=-5&split=9&ages=70-20&area=x"))
	r.expect("#compare-notes", "gone/low")
	r.expect("#compare-table thead", comparetest.Hostile+" Medium")
	r.expect("#compare-time", "Population, 2025–2070", comparetest.Hostile[:9])
	if r.eval(`document.getElementById("markup")`) != "null" {
		r.Error("a title became markup")
	}
	if rows := r.download("settings", "settings"); !slices.Contains(rows[1], "'=1+1") {
		r.Errorf("got %q, want the variant's name kept from being a formula", rows[1])
	}
}

func (r reader) accessible() {
	axe := testenv.Axe(r.T)
	r.check(chromedp.Do(r.tab, chromedp.EmulateViewport(360, 740)))
	r.open(r.address("?v=regions/medium&v=regions/low&v=two/medium&view=panels"))
	r.eval("eval(" + strconv.QuoteToASCII(axe) + ") && true")
	r.eval(`document.querySelectorAll("#compare-table details, #compare-settings details").forEach((d) => (d.open = true))`)
	for _, theme := range []string{"light", "dark"} {
		r.eval(`document.documentElement.dataset.theme = "` + theme + `"`)
		if got := r.eval(`axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], preload: false}).then((r) => r.violations.map((v) => v.id + ": " + v.nodes[0].html))`); got != "" {
			r.Errorf("%s: %s", theme, got)
		}
	}
	if got := r.eval("document.documentElement.scrollWidth"); r.number(got) > 360 {
		r.Errorf("the page is %s pixels wide", got)
	}
}

func (r reader) withoutScripts() {
	const tables = `[...document.querySelectorAll("figure > .table-scroll")].map((box) => box.textContent.replace(/\s+/g, ""))`
	r.open(r.address(""))
	live := r.eval(tables)
	_, err := chromedp.Call(r.tab, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	r.check(err)
	r.check(chromedp.Do(r.tab, chromedp.Navigate(r.address("?still"))))
	if still := r.eval(tables); still != live {
		r.Errorf("without scripts the tables are\n%s\nwant\n%s", still, live)
	}
	if got := r.eval(`[...document.querySelectorAll(".chart > svg")].filter((svg) => svg.checkVisibility()).length`); got != "4" {
		r.Errorf("got %s charts, want 4", got)
	}
	r.expect(".compare-fixed", "Medium", "Low", "High")
}
