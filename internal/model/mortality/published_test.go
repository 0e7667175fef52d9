package mortality

import (
	"math"
	"strconv"
	"testing"

	"lexis/engine/lifetable"
	"lexis/internal/input/files"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

// The table is box 3.1 of Preston, Heuveline and Guillot (2001).
func TestAustria1992(t *testing.T) {
	data := must(files.Open(testenv.Data(t)))
	const file = "data: textbook/austria-1992-life-table.csv"
	book := must(calculate("tables: {t: {"+file+"}}", "t", data))
	column := func(name string) []float64 { return book.Pick("indicator", name).Grid(book.Axes[book.Dim("age")]) }
	var ages []float64
	for _, label := range book.Labels("age") {
		span, _ := table.ParseSpan(label)
		ages = append(ages, float64(span.From))
	}
	got := lifetable.Abridged(ages, column("mx"), column("ax"))
	if e0 := strconv.FormatFloat(got.Expectancy[0], 'f', 3, 64); e0 != "72.889" {
		t.Errorf("e0 = %s, want 72.889", e0)
	}
	for i, want := range column("ex") {
		if math.Abs(got.Expectancy[i]-want) > 1e-3 {
			t.Errorf("e(%v) = %v, want %v", ages[i], got.Expectancy[i], want)
		}
	}
	// The model is not given the book's a(x): it splits the groups into single ages.
	model := must(calculate("model: life-table\nrates: {"+file+", column: mx}", "life_expectancy", data))
	wantCell(t, model, "", 72.889, 0.01)
}

func TestLeeCarterOnFrance(t *testing.T) {
	const file = "data: textbook/france-mortality.csv"
	yaml := forecastOf("method: lee-carter, rates: {" + file + ", column: mx_total}, tail: {from: 101}")
	wantCell(t, must(calculate(yaml, "lee_carter", must(files.Open(testenv.Data(t))))), "medium male explained", 96.1, 0.05)
}

// The Human Mortality Database's rates have zeros, gaps and values of 6 at the oldest ages.
func TestRawRatesGiveTheSameLifeExpectancyAsSmoothedOnes(t *testing.T) {
	data := must(files.Open(testenv.Data(t)))
	raw := must(calculate("model: life-table\nrates: {data: hmd/CZE.Mx_1x1.txt}", "life_expectancy", data))
	smoothed := must(calculate(`model: life-table
deaths: {data: hmd/CZE.Deaths_1x1.txt}
exposures: {data: hmd/CZE.Exposures_1x1.txt}
smoothing: p-spline`, "life_expectancy", data))
	if raw.Len() != 2*67 {
		t.Errorf("got %d life tables, want those of 67 years", raw.Len())
	}
	raw.Each(func(at []int, e0 float64) {
		labels := raw.LabelsAt(at)
		wantCell(t, smoothed, labels[0]+" "+labels[1], e0, 0.05)
	})
}
