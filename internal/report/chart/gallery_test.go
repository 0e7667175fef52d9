package chart

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/report/jsvm"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

var js = jsvm.New(os.DirFS("../../.."))

// invented returns tables that are shaped like demographic ones.
var invented = sync.OnceValue(func() map[string]*table.Table {
	years := table.Range("year", 1980, 2100)
	fill := func(third table.Axis, f func(year, sex, k float64) float64) *table.Table {
		var values []float64
		for year := range years.Labels {
			for sex := range 2 {
				for k := range third.Labels {
					values = append(values, f(float64(year), float64(sex), float64(k)))
				}
			}
		}
		return table.Dense(values, years, table.Sexes(), third).With(table.Provenance{Basis: table.Computed})
	}
	return map[string]*table.Table{
		"x/trend": fill(table.NewAxis("variant", "low", "medium", "high"), func(t, sex, v float64) float64 {
			return 67 + 7*sex + (26-6*sex)*(1-math.Exp(-t/80)) + (v-1)*max(t-37, 0)/35
		}),
		"x/curve": fill(table.Range("age", 12, 50), func(t, sex, x float64) float64 {
			return (0.1 + 0.07*math.Exp(-t/12) + sex/100) * math.Exp(-math.Pow((x-22+12*math.Exp(-t/35))/7, 2))
		}),
		"x/rates": fill(table.Range("age", 0, 100), func(t, sex, x float64) float64 {
			return (0.01*math.Exp(-2*x) + 0.0002 + 0.00005*math.Exp(x/10.5)) * math.Exp(-t/60-sex/2)
		}),
		"x/population": fill(table.Range("age", 0, 100), func(t, sex, x float64) float64 {
			return (62000 + 14000*math.Sin((t-x)/4.6)) * math.Exp(-math.Pow(x/(72+6*sex+t/7), 8))
		}),
	}
})

type testEnv struct{ *scenario.Workspace }

func (testEnv) Table(_ *config.Node, ref string) (*table.Table, error) { return invented()[ref], nil }

type block struct {
	Spec
	Unit   string            `yaml:"unit"`
	Labels map[string]string `yaml:"labels"`
}

// build makes the chart of a figure block.
func build(n *config.Node, data *files.Folder) (*Chart, error) {
	var b block
	if err := config.Decode(n, &b, query.Keys()...); err != nil {
		return nil, err
	}
	w := scenario.NewWorkspace(scenario.Library{}, files.FromFS(os.DirFS("testdata")), data, ".")
	t, err := query.Eval(n, testEnv{w}, config.KeysOf[block]()...)
	if err != nil {
		return nil, err
	}
	return Build(b.Spec, t, Context{Unit: b.Unit, Workspace: w, Locale: locale.English().WithLabels(b.Labels)})
}

func parse(t testing.TB, yaml string) *config.Node {
	t.Helper()
	n, err := config.Parse(yaml, fault.Pos{File: "report.md", Line: 1}, ".")
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// draw returns the chart of a figure block, and its SVG.
func draw(t testing.TB, n *config.Node) (*Chart, string) {
	t.Helper()
	c, err := build(n, nil)
	if err != nil {
		t.Fatal(err)
	}
	svg, err := c.SVG(js)
	if err != nil {
		t.Fatal(err)
	}
	return c, svg
}

func gallery(t testing.TB) *config.Node {
	t.Helper()
	text, err := os.ReadFile("testdata/gallery.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return parse(t, string(text))
}

// page returns a page with figures, by their ids.
func page(t testing.TB, figures *config.Node) string {
	t.Helper()
	root, err := filepath.Abs("../../..")
	if err != nil {
		t.Fatal(err)
	}
	var b strings.Builder
	fmt.Fprintf(&b, `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Charts</title>
<base href="file://%s/"><link rel="stylesheet" href="assets/fonts/fonts.css"><link rel="stylesheet" href="assets/css/chart.css">
<style>body{display:flex;flex-wrap:wrap;gap:24px;margin:16px;background:var(--chart-paper);color:var(--chart-ink)}figure{margin:0;width:min(100%%,760px)}</style>`,
		filepath.ToSlash(root))
	for _, script := range Scripts {
		fmt.Fprintf(&b, `<script defer src="%s"></script>`, script)
	}
	for _, f := range figures.Entries() {
		c, svg := draw(t, f.Value)
		fmt.Fprintf(&b, `<figure id="%s"><b data-chart-title>%[1]s</b> <button data-chart-png="%[1]s.png" hidden>PNG</button>%s</figure>`, f.Key, c.HTML(svg))
	}
	return b.String()
}
