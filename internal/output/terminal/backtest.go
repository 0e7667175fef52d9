package terminal

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/model/backtest"
	"lexis/internal/report/comparison"
	"lexis/internal/table"
)

// tested lists the indicators of a backtest's report. The two life expectancies are shown together.
var tested = []struct {
	name, title string
	decimals    int
}{
	{"population", "Population (errors in per cent)", 1},
	{"tfr", "Total fertility rate (errors in children per woman)", 2},
	{"e0", "Life expectancy at birth, men and women (errors in years)", 2},
	{"net_migration_rate", "Net migration (errors per 1,000 people)", 1},
}

// Backtest returns the tables of [backtest.Of] as a report for a terminal. Variants that fare alike are shown once.
func Backtest(tables map[string]*table.Table) string {
	var t terminal
	errors, coverage := tables[backtest.Errors], tables[backtest.Coverage]
	t.line("Jump-offs: " + strings.Join(tables[backtest.Forecasts].Labels("jump_off"), ", "))
	for _, in := range tested {
		if !slices.Contains(errors.Labels("indicator"), in.name) {
			continue
		}
		t.heading(in.title)
		for _, method := range errors.Labels("method") {
			var shown []string
			variants := map[string][]string{} // by their text
			for _, variant := range errors.Labels("variant") {
				own := func(all *table.Table) *table.Table {
					return all.Pick("variant", variant).Pick("indicator", in.name).Pick("method", method).Trim()
				}
				if own(errors).Len() == 0 {
					continue
				}
				var part terminal
				part.table(byHorizon(own(errors), own(coverage), in.decimals))
				if variants[part.String()] == nil {
					shown = append(shown, part.String())
				}
				variants[part.String()] = append(variants[part.String()], variant)
			}
			for _, text := range shown {
				t.paragraph(methodTitle(method, variants[text], len(errors.Labels("variant"))))
				t.WriteString(text)
			}
		}
	}
	t.paragraph("The bias is the forecast less the observation. Under each kind of interval, 74/91 says that the 80 %",
		"interval held in 74 % of the cases and the 95 % interval in 91 %. The years of one forecast are not",
		"independent cases, so one population alone says little about coverage.")
	t.paragraph("The benchmark holds fertility, continues the last 20 years' gain in life expectancy, and holds the last",
		"10 years' mean migration. A refitted method has lost any stated path of fertility or life expectancy.",
		"The presets stable and general were set with hindsight.")
	return t.String()
}

func methodTitle(method string, variants []string, of int) string {
	title := "The scenario's method, refitted"
	if method == backtest.Benchmark {
		title = "Benchmark"
	}
	if len(variants) < of {
		title += ": " + strings.Join(variants, ", ")
	}
	return title
}

// byHorizon lays out the first horizon, every fifth, the last, and all together.
func byHorizon(errors, coverage *table.Table, decimals int) comparison.Grid {
	estimators, horizons := coverage.Labels("intervals"), errors.Labels("horizon")
	g := comparison.Grid{Columns: append([]string{"Years ahead", "Cases", "Mean abs. error", "Bias"}, estimators...)}
	number := func(t *table.Table, decimals int, labels ...string) string {
		v, _ := t.At(labels...)
		if math.Round(v*math.Pow10(decimals)) == 0 {
			v = 0 // without a sign
		}
		return strconv.FormatFloat(v, 'f', decimals, 64)
	}
	for i, horizon := range horizons {
		if years, _ := strconv.Atoi(horizon); years%5 != 0 && i != 0 && i != len(horizons)-2 {
			continue
		}
		row := comparison.Row{Head: horizon, Cells: []comparison.Cell{
			{Text: number(errors, 0, horizon, "cases")},
			{Text: number(errors, decimals, horizon, "mean_absolute_error")},
			{Text: number(errors, decimals, horizon, "bias")},
		}}
		for _, name := range estimators {
			held := fmt.Sprintf("%s/%s",
				number(coverage, 0, horizon, name, "80"), number(coverage, 0, horizon, name, "95"))
			row.Cells = append(row.Cells, comparison.Cell{Text: held})
		}
		g.Rows = append(g.Rows, row)
	}
	return g
}
