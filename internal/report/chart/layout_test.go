package chart

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"lexis/internal/report/jsvm"
	"lexis/internal/table"
)

// The layout drops points and chooses the axis; whatever the values, the line must pass through each, within the axis.
func TestLinesPassThroughTheirValues(t *testing.T) {
	t.Setenv("LEXIS_CACHE", os.DevNull)
	uncached := jsvm.New(os.DirFS("../../.."))
	defer uncached.Close()
	layout := &jsvm.Program{Files: layoutScripts, After: `function main(input) {
		const {series: [{data}], yAxis: [{min, max, axisTick}], grid: [{height}]} = LexisLayout.arrange(JSON.parse(input), 680).option;
		return JSON.stringify({data: data.filter((point) => point[1] !== null), min, max, height, ticks: axisTick.customValues});
	}`}
	rapid.Check(t, func(t *rapid.T) {
		unit := math.Pow10(rapid.IntRange(-6, 6).Draw(t, "power"))
		values, slope := []float64{float64(rapid.IntRange(-5000, 5000).Draw(t, "start")) * unit}, 1
		for _, bend := range rapid.SliceOfN(rapid.IntRange(-2, 2), 1, 60).Draw(t, "bends") {
			slope += bend
			values = append(values, values[len(values)-1]+float64(slope)*unit)
		}
		c, err := Build(Spec{}, table.Dense(values, table.Range("age", 0, len(values)-1)), Context{})
		if err != nil {
			t.Fatal(err)
		}
		var drawn struct {
			Data             [][2]float64
			Min, Max, Height float64
			Ticks            []float64
		}
		if result, err := uncached.Run(layout, c.figure); err != nil || json.Unmarshal([]byte(result), &drawn) != nil {
			t.Fatal(result, err)
		}
		if n := len(drawn.Ticks); n < 2 || n > 9 || fmt.Sprint(drawn.Ticks[0], drawn.Ticks[n-1]) != fmt.Sprint(drawn.Min, drawn.Max) {
			t.Fatalf("the axis from %v to %v has the ticks %v", drawn.Min, drawn.Max, drawn.Ticks)
		}
		line := drawn.Data
		for age, want := range values {
			for len(line) > 2 && line[1][0] < float64(age) {
				line = line[1:]
			}
			a, b := line[0], line[1]
			got := a[1] + (b[1]-a[1])*(float64(age)-a[0])/(b[0]-a[0])
			if pixels := math.Abs(got-want) / (drawn.Max - drawn.Min) * drawn.Height; !(pixels < 0.5) {
				t.Fatalf("at age %d the line is at %v, %v pixels from %v", age, got, pixels, want)
			}
		}
	})
}
