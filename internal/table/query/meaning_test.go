package query

import (
	"strings"
	"testing"

	"lexis/internal/table"
)

func meaningful() map[string]*table.Table {
	meant := func(kind table.Kind, unit float64, day table.Day, axes ...table.Axis) *table.Table {
		size := 1
		for _, a := range axes {
			size *= len(a.Labels)
		}
		values := make([]float64, size)
		for i := range values {
			values[i] = 10
		}
		return table.Dense(values, axes...).Meant(table.Meaning{Measure: table.Measure{Kind: kind, Unit: unit}, Day: day})
	}
	years := table.Range("year", 2020, 2021)
	return map[string]*table.Table{
		"persons":   meant(table.Stock, 1, table.NewYear, years),
		"thousands": meant(table.Stock, 1000, table.NewYear, years),
		"december":  meant(table.Stock, 1, table.YearEnd, years),
		"births":    meant(table.Flow, 1, table.Day{}, table.Range("year", 2020, 2020)),
		"migrants":  meant(table.Flow, 1, table.Day{}, table.NewAxis("year", "2020-2021", "2022-2023")),
		"fives":     meant(table.Flow, 1000, table.Day{}, table.NewAxis("year", "2020-2025", "2025-2030")),
		"mortality": meant(table.Rate, 1, table.Day{}, table.Range("age", 0, 70), table.Sexes()),
		"fertility": meant(table.Rate, 1, table.Day{},
			table.NewAxis("age", append(table.Range("age", 13, 54).Labels, "12-", "55+")...)),
		"women":  meant(table.Stock, 1, table.Day{}, table.Range("age", 0, 100)),
		"girls":  table.Scalar(10).Meant(table.Meaning{Sex: "female"}),
		"to84":   meant(table.Stock, 1, table.Day{}, table.Range("age", 0, 84)),
		"from1":  meant(table.Stock, 1, table.Day{}, table.Range("age", 1, 100)),
		"bounds": meant(table.Percentile, 1, table.Day{}, table.NewAxis("percentile", "10", "90"), table.Sexes()),
	}
}

const (
	fiveYears = "nesting: [age], values: {0-4: 50, 5-9: 50, 10-14: 50, 15-19: 50, 20+: 100}, "
	starts    = "nesting: [age], values: {0: 50, 5: 50, 10: 50, 15: 50, 20: 50}, "
	fanned    = "{from: t/bounds, apply: percentile}"
	periods   = "values: {2005-2010: 3, 2000-2005: 8}, "
	holed     = "nesting: [area, year], values: {a: {2020: 1, 2021: -2, 2022: -3}, b: {2020: 4, 2022: -6}}, "
	ragged    = "nesting: [area, year], values: {a: {2020: 1, 2021: 2, 2022: 3}, b: {2022: 6}}, "
	days      = "values: {2021-07-01: 30, 2019-07-01: 10}, "
)

// Each case has the rows that it gives, and a part of its warning; or, after "!", a part of its fault.
func TestMeanings(t *testing.T) {
	for _, c := range []struct{ query, want, warning string }{
		{fiveYears + "where: {age: 0..17}", "!the range 0..17 cuts through the table's 15-19", ""},
		{fiveYears + "except: {age: 22..}", "!cuts through the table's 20+", ""},
		{fiveYears + "where: {age: 15..64}, sum: age", "value 150", "20+, which is taken whole"},
		{fiveYears + "where: {age: [0-4, 10-14]}, sum: age", "value 100", ""},
		{fiveYears + "keep: age < 12", "!comparison cuts through the age 10-14", ""},
		{fiveYears + "keep: age < 10, mean_of: age", "value 5", ""},
		{fiveYears + "mean_of: age", "value 13.5", "the open group 20+ holds up to 33 %"},
		{fiveYears + "highest_at: age", "value 20+", ""},
		{fiveYears + "where: {age: 15..}, shift: {age: 5}", "age,value 20-24,50 25+,100", ""},
		{fiveYears + "spread: age, where: {age: 18..}", "age,value 18,10 19,10 20+,100", ""},
		{fiveYears + "spread: age, sum: age", "value 300", ""},
		{starts + "spread: age, ages: [0-17]", "age,value 0-17,180", ""},
		{"nesting: [age], values: {0: 2, 1-2: 8, 0-2: 10}, spread: age", "age,value 0,2 1,4 2,4", ""},
		{"nesting: [year, age], values: {2020: {0: 1, 1: 2}, 2021: {0-1: 8}}, spread: age",
			"year,age,value 2020,0,1 2020,1,2 2021,0,4 2021,1,4", ""},
		{"nesting: [age], values: {0-4: 2, unknown: 8}, spread: age", "!is not an age", ""},
		{"from: t/mortality, spread: age", "!are not counts", ""},
		{periods + "spread: year", "!only age groups can be spread", ""},
		{starts + "ages: [0-17]", "!cuts through the table's 15-19", ""},
		{starts + "where: {age: 5..15}, sum: age", "value 150", "labelled by its start"},
		{starts + "where: {age: 5..24}, sum: age", "value 200", ""},
		{starts + "where: {age: ..9}, mean_of: age", "value 5", ""},
		{"nesting: [age], values: {0: 2, 1-4: 8, 0-4: 10, 5+: 90}, sum: age", "value 100", ""},
		{"nesting: [age], values: {0: 2, 1-4: 8, 0-4: 20}, sum: age", "!is not their sum", ""},
		{"nesting: [year, age], values: {2020: {0: 1, 1: 2}, 2021: {0-1: 4}}, sum: age", "year,value 2020,3 2021,4", ""},
		{"nesting: [age], values: {0-4: 1, 10+: 1}, sum: age", "value 2", "has no age 5-9"},
		{"nesting: [age], values: {0-4: 1, 10+: 1}, sum: age, accept: missing", "value 2", ""},
		{"nesting: [age], values: {0-64: 8, 65-84: 2}, ages: [65+]", "age,value 65+,2", "lacks its oldest"},
		{"nesting: [age], values: {0-64: 8, 65-84: 2}, sum: age", "value 10", "leaves out anyone older"},
		{"nesting: [age], values: {0: 1, 1-4: 3}, mean: age", "value 2", "differ in width"},

		{periods + "where: {year: 2005..2009}", "year,value 2005-2010,3", ""},
		{periods + "where: {year: 2000..2007}", "year,value 2000-2005,8", "cuts through the period 2005-2010"},
		{periods + "interpolate: year, where: {year: [2003, 2007]}", "year,value 2003,7.5 2007,3.5", ""},
		{periods + "shift: {year: 1}, last_at: year", "value 2006-2011", ""},
		{periods + "apply: year", "year,value 2000-2005,2002.5 2005-2010,2007.5", ""},
		{days + "interpolate: year", "year,value 2020,15 2021,25", ""},
		{days + "shift: {year: 1}, where: {year: 2020}", "value 10", ""},
		{days + "where: {year: 2020-01-01..}", "year,value 2021-07-01,30", ""},
		{"from: t/migrants, interpolate: year", "year,value 2020,5 2021,5 2022,5 2023,5", ""},
		{"values: {2020: 1, 2021: 1, 2023: 1}, sum: year", "value 3", "has no year 2022"},
		{"values: {2001: 1, 2011: 2, 2021: 3}, mean: year", "value 2", ""},

		{"nesting: [region, district], values: {n: {a: 1, b: 2}, s: {c: 4}}, sum: district", "region,value n,3 s,4", ""},
		{"nesting: [cohort, age], values: {1: {0: 1, 1: 1, 2: 1}, 2: {0: 1, 1: 1}, 3: {0: 1}}, sum: age", "cohort,value 1,3 2,2 3,1", ""},
		{"nesting: [origin, destination], values: {a: {b: 1, c: 1}, b: {a: 2, c: 2}}, sum: destination", "origin,value a,2 b,4", ""},
		{"calculate: b / p, with: {b: t/births, p: t/persons}", "year,value 2020,1", ""},
		{"calculate: a - b, with: {a: t/persons, b: {from: t/persons, shift: {year: 1}}}", "year,value 2021,0", ""},
		{"calculate: a * b, with: {a: t/persons, b: {values: {2020: 2}}}", "year,value 2020,20", `year 2021 of "a"`},
		{"calculate: a * b, with: {a: t/persons, b: {values: {2020: 2}}}, where: {year: 2020}", "value 20", ""},
		{"calculate: a * b, with: {a: t/persons, b: {from: t/persons, where: {year: ..2020}}}", "year,value 2020,100", ""},

		{"calculate: a + b, with: {a: t/persons, b: t/thousands}, where: {year: 2020}", "value 20", "in units and in thousands"},
		{"calculate: a + 1000 * b, with: {a: t/persons, b: t/thousands}, where: {year: 2020}", "value 10010", ""},
		{"combine: [t/persons, t/thousands], sum: year", "value 20", "in units and in thousands"},
		{"combine: [t/persons, {from: t/thousands, scale: 1000}], sum: year", "value 20", ""},
		{"combine: [t/persons, t/december], sum: year", "value 20", "01-01 and 12-31"},
		{"combine: [t/persons, {from: t/december, shift: {year: 1}}], sum: year", "value 30", ""},

		{"from: t/fives, scale: 200, interpolate: year, where: {year: 2021}", "value 2000", ""},
		{"from: t/fives, scale: 1000, then: [{scale: 0.2}], interpolate: year, where: {year: 2021}", "value 2000", ""},
		{"from: t/fives, scale: 1000, interpolate: year, where: {year: 2021}", "value 2000", ""},
		{"from: t/fives, scale: 500, interpolate: year, where: {year: 2021}", "value 1000", "events of a whole period"},
		{"calculate: a / b, with: {a: t/persons, b: t/thousands}, where: {year: 2020}", "value 1", "and in thousands"},
		{"calculate: a / b / 10, with: {a: t/persons, b: t/thousands}, where: {year: 2020}", "value 0.1", ""},
		{"calculate: b / p, with: {b: t/births, p: t/thousands}, where: {year: 2020}", "value 1", ""},
		{"calculate: 1000 * b / p, with: {b: t/births, p: t/thousands}, sum: year", "value 1000", "and in thousands"},
		{"from: t/mortality, ages: [0-4], where: {sex: male}", "age,value 0-4,50", "not the rate of the whole"},
		{"from: t/mortality, sum: sex, where: {age: 0}", "value 20", "not the rate of the whole"},
		{"from: t/fertility, ages: 20", "age,value 0-19,80 20-39,200 40+,160", ""},
		{"from: t/fertility, ages: 5, where: {age: first}", "value 30", ""},
		{"from: t/fertility, ages: [20-24]", "age,value 20-24,50", ""},
		{"calculate: f * w, with: {f: t/fertility, w: t/women}, sum: age", "value 4200", `age 12-, 55+ of "f"`},
		{"from: t/girls, set: {sex: male}", "sex,value male,10", "of the female sex"},
		{"from: t/mortality, where: {age: 0, sex: female}, set: {sex: male}", "sex,value male,10", ""},

		{"from: t/to84, sum: age", "value 850", "leaves out anyone older"},
		{"from: t/to84, apply: value + 50 * (age == 84), sum: age", "value 900", ""},
		{"from: t/from1, sum: age", "value 1000", "leaves out infants"},
		{"from: t/women, where: {age: 1..84}, sum: age", "value 840", ""},
		{holed + "count: year", "area,value a,3 b,2", "(area b, year 2021)"},
		{holed + "interpolate: year, where: {area: b, year: 2021}", "value -1", "(area b, year 2021)"},
		{holed + "keep: value < 0, first_at: year", "area,value a,2021 b,2022", "(area b, year 2021)"},
		{"from: {" + holed + "keep: value < 0}, sum: year", "area,value a,-5 b,-6", "(area b, year 2021)"},
		{holed + "keep: year == 2022, sum: area", "year,value 2022,-9", ""},
		{ragged + "first_at: year", "area,value a,2020 b,2022", ""},
		{ragged + "count: year", "area,value a,3 b,1", ""},
		{holed + "sum: area, where: {year: last}", "value -9", ""},
		{"from: {" + holed + "sum: area}, where: {year: 2020}", "value 5", ""},
		{holed + "sum: area, where: {year: 2021}", "value -2", "(area b, year 2021)"},
		{holed + "sum: area, cumulate: year, where: {year: 2022}", "value -6", "(area b, year 2021)"},
		{holed + "sum: area, shift: {year: 1}, where: {year: 2022}", "value -2", "(area b, year 2021)"},
		{"nesting: [area, age], values: {a: {0: 1, 1-4: 4}, b: {0: 1, 0-4: 5}}, sum: age, where: {area: a}", "value 5", ""},
		{"nesting: [age], values: {0-64: 80, 65+: 20, 85+: 3}, sum: age", "!`except: {age: [85+]}`", ""},
		{"nesting: [age], values: {0-64: 80, 65+: 20, 85+: 3}, except: {age: [85+]}, sum: age", "value 100", ""},
		{"nesting: [area], values: {a: 40, b: 60, union: 100, total: 100}, sum: area", "value 200", "200 against 100"},
		{"nesting: [area], values: {a: 40, b: 30, total: 100}, sum: area", "value 70", "70 against 100"},
		{"nesting: [area], values: {a: 40, b: 30, c: 30, total: 100}, except: {area: c}, sum: area", "value 70", ""},
		{"nesting: [area], values: {a: 1, b: 2}, groups: {area: {x: [a], y: [a, b]}}, sum: area", "!share a member", ""},

		{"from: t/bounds, sum: percentile", "!percentiles cannot be added", ""},
		{"from: t/bounds, where: {percentile: 90}, scale: 2, total: sex", "!percentiles cannot be added", ""},
		{"from: t/bounds, groups: {sex: {all: [male, female]}}", "!percentiles cannot be added", ""},
		{"from: t/bounds, derive: {sex: {all: male + female}}", "!percentiles cannot be added", ""},
		{"calculate: a + 2 * b, with: {a: t/bounds, b: {from: t/bounds, apply: value}}", "!percentiles cannot be added", ""},
		{"from: t/bounds, difference: {percentile: 10}, where: {percentile: 90, sex: male}", "value 0", ""},
		{"from: " + fanned + ", derive: {sex: {gap: female - male}}", "!difference or ratio", ""},
		{"from: " + fanned + ", derive: {sex: {ratio: male / female}}", "!difference or ratio", ""},
		{"from: " + fanned + ", index: {sex: male}", "!difference or ratio", ""},
		{"from: " + fanned + ", increase: sex", "!difference or ratio", ""},
		{"calculate: a / b, with: {a: " + fanned + ", b: " + fanned + "}", "!difference or ratio", ""},
		{"from: " + fanned + ", derive: {sex: {x: male * male}}, where: {percentile: 10, sex: x}", "value 100", ""},
		{"from: " + fanned + ", difference: {percentile: 10}, where: {percentile: 90, sex: male}", "value 80", ""},
		{"from: {from: " + fanned + ", where: {percentile: 90}}, index: {sex: male}, where: {sex: female}", "value 100", ""},
		{"calculate: a / b, with: {a: " + fanned + ", b: t/bounds}, where: {percentile: 90, sex: male}", "value 9", ""},
	} {
		got := run(t, "{"+c.query+"}", meaningful())
		if message, refused := strings.CutPrefix(c.want, "!"); refused {
			if got.fault == nil || !strings.Contains(got.fault.Error(), message) {
				t.Errorf("%s: the fault is %v, want %s", c.query, got.fault, message)
			}
			continue
		}
		switch {
		case got.fault != nil:
			t.Errorf("%s: %v", c.query, got.fault)
		case rows(got.table) != c.want:
			t.Errorf("%s:\n got %s\nwant %s", c.query, rows(got.table), c.want)
		case (got.warned != nil) != (c.warning != "") || got.warned != nil && !strings.Contains(got.warned.Error(), c.warning):
			t.Errorf("%s: the warning is %v, want %q", c.query, got.warned, c.warning)
		case got.warned != nil:
			_, kind, _ := strings.Cut(got.warned.Error(), "`accept: ")
			kind, _, _ = strings.Cut(kind, "`")
			if again := run(t, "{accept: "+kind+", "+c.query+"}", meaningful()); again.warned != nil || rows(again.table) != c.want {
				t.Errorf("%s: accepting %s leaves %v", c.query, kind, again.warned)
			}
		}
	}
}

func TestAFallbackKeepsTheCaveatAndCitesOneSource(t *testing.T) {
	for fallback, want := range map[string]string{"1": "Office", "{values: 1, source: Other}": "Other"} {
		got := run(t, "{data: x.csv, source: Office, caveat: Provisional., fallback: "+fallback+"}", nil).table
		if strings.Join(got.Sources, ";") != want || strings.Join(got.Caveats, ";") != "Provisional." {
			t.Errorf("%s: %v, %v", fallback, got.Sources, got.Caveats)
		}
	}
}
