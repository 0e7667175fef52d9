package cohort_test

import (
	"fmt"
	"path/filepath"
	"strconv"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

func openWith(t *testing.T, file string, observed bool) *scenario.Scenario {
	t.Helper()
	var data *files.Folder
	var err error
	if observed {
		if data, err = files.Open(testenv.Data(t)); err != nil {
			t.Fatal(err)
		}
	}
	s, err := scenario.Open(scenario.Library{Models: model.All()}, file, data)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheBuiltInProjectionsBalance(t *testing.T) {
	for _, id := range []string{"czso-2018", "czso-2023"} {
		for _, observed := range []bool{false, true} {
			t.Run(fmt.Sprint(id, " observed ", observed), func(t *testing.T) {
				balanced(t, openWith(t, filepath.Join(testenv.Root(t), "content", "scenarios", id+".yaml"), observed))
			})
		}
	}
}

func TestTheUNsFiveYearInputsGiveItsTotals(t *testing.T) {
	ours := get(t, openWith(t, "testdata/wpp.yaml", true), "indicators")
	theirs := get(t, openWith(t, write(t, `tables:
  total:
    combine:
      - {data: wpp2019/popMprojMed.txt, set: {sex: male}}
      - {data: wpp2019/popFprojMed.txt, set: {sex: female}}
    where: {area: Czechia}
    sum: [sex, age]
    scale: 1000
`, nil), true), "total")
	for year := 2025; year <= 2100; year += 5 {
		label := strconv.Itoa(year)
		got, want := at(t, ours, "medium", label, "population"), at(t, theirs, label)
		t.Logf("%d: %+.2f %%", year, 100*(got/want-1))
		near(t, label, got, want, 0.02*want)
	}
}

// Preston, Heuveline and Guillot (2001) project Swedish women in five-year steps.
func TestSweden1993(t *testing.T) {
	book := openWith(t, write(t, `tables:
  given: {data: textbook/sweden-1993.dat, columns: {age: A, population: B, nlx: C, fertility: D}}
  projected: {data: textbook/sweden-1993-projected.csv, sum: age}
`, nil), true)
	given := get(t, book, "given")
	of := func(name string, age int) float64 { return at(t, given, strconv.Itoa(age), name) }
	// The book has person-years where rates are wanted. l(x) is taken midway between neighbouring groups.
	alive := func(age int) float64 {
		switch age {
		case 0:
			return 1e5
		case 85:
			return 2*of("nlx", 80)/5 - (of("nlx", 75)+of("nlx", 80))/10
		case 90:
			return 0
		}
		return (of("nlx", age-5) + of("nlx", age)) / 10
	}
	group := func(x int) table.Span {
		if x == 85 {
			return table.Span{From: x, To: table.Open}
		}
		return table.Span{From: x, To: x + 4}
	}
	ours := get(t, open(t, `model: cohort-component
from: 1993
to: 2003
population: population.csv
share_of_boys: 0.5122
fertility: {rates: fertility.csv}
mortality: {rates: mortality.csv}
`, folder{
		"population.csv": rows("age,male,female", 0, 85, 5, func(x int) string { return fmt.Sprintf("%s,0,%.0f", group(x), of("population", x)) }),
		"fertility.csv":  rows("age,value", 15, 45, 5, func(x int) string { return fmt.Sprintf("%s,%.4f", group(x), of("fertility", x)) }),
		"mortality.csv": rows("age,male,female", 0, 85, 5, func(x int) string {
			return fmt.Sprintf("%s,%.8f,%.8[2]f", group(x), (alive(x)-alive(x+5))/of("nlx", x))
		}),
	}), "indicators")
	for _, year := range []string{"1998", "2003"} {
		got, want := at(t, ours, "medium", year, "population_female"), at(t, get(t, book, "projected"), "pop"+year)
		t.Logf("%s: %+.2f %%", year, 100*(got/want-1))
		near(t, year, got, want, 0.005*want)
	}
}
