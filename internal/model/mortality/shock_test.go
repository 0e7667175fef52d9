package mortality

import (
	"math"
	"strings"
	"testing"
)

func TestAShockLeavesTheTrendAlone(t *testing.T) {
	const shocks = ", shocks: [{years: 2030-2031, excess: {65-79: 20, 80+: 50}}, {excess: {2031: 10, 2040: -5}}, " +
		"{excess: excess.csv}, {excess: {2046: {male: {20-39: 100}}}}]"
	texts := []string{"m.csv", byYear(2010, rate), "excess.csv", "year,sex,age,value\n2045,male,20-39,100\n"}
	for _, method := range []string{"rates, life_expectancy: {male: 80}", "improvement", "lee-carter", "li-lee"} {
		settings := "rates: m.csv, method: " + method
		plain := must(calculate(forecastOf(settings), "mortality", nil, texts...))
		got, warnings := warned(t, forecastOf(settings+shocks), "mortality", texts...)
		if warnings != "" {
			t.Error(warnings)
		}
		plain.Each(func(at []int, m float64) {
			year, male, age := 2020+at[1], at[2] == 0, at[3]
			if (year == 2030 || year == 2031) && age >= 80 {
				m *= 1.5
			} else if (year == 2030 || year == 2031) && age >= 65 {
				m *= 1.2
			}
			switch {
			case year == 2031:
				m *= 1.1
			case year == 2040:
				m *= 0.95
			case (year == 2045 || year == 2046) && male && age >= 20 && age < 40:
				m *= 2
			}
			if v, _ := got.Cell(at); math.Abs(v-m) > 1e-12 {
				t.Fatalf("%s: %s is %v, want %v", method, plain.Describe(at), v, m)
			}
		})
	}
}

func TestFaultyShocks(t *testing.T) {
	for shock, want := range map[string]string{
		"{excess: 20}":                            "has no years",
		"{years: 2030, excess: -100}":             "cannot be -100 %",
		"{years: 2030, excess: {2031: 5}}":        "years of its own",
		"{years: 2030, excess: {65+: 5, 80+: 9}}": "overlap",
		"{excess: {2030-2032: 5, 2031: 9}}":       "overlap",
	} {
		_, err := calculate(forecastOf("rates: m.csv, shocks: "+shock), "mortality", nil, "m.csv", inventedRates(nil))
		wantFault(t, err, want)
	}
	_, got := warned(t, forecastOf("rates: m.csv, shocks: {years: 2003, excess: 20}"), "mortality", "m.csv",
		inventedRates(nil))
	if !strings.Contains(got, "has no effect") {
		t.Errorf("a shock before the forecast: got the warnings %q", got)
	}
}
