package source

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

type page struct {
	name string
	rows [][]any
}

// book returns a workbook written by excelize, after edit has changed it.
func book(t testing.TB, edit func(f *excelize.File) error, pages ...page) string {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	f := excelize.NewFile()
	must(f.SetSheetName("Sheet1", pages[0].name))
	for _, p := range pages {
		_, err := f.NewSheet(p.name)
		must(err)
		for r, cells := range p.rows {
			at, _ := excelize.CoordinatesToCellName(1, r+1)
			must(f.SetSheetRow(p.name, at, &cells))
		}
	}
	if edit != nil {
		must(edit(f))
	}
	out, err := f.WriteToBuffer()
	must(err)
	return out.String()
}

var (
	cover = page{"Cover", [][]any{{"An invented yearbook"}, {"Published", 2024}}}
	data  = page{"Data", [][]any{
		{"Tab. 1 Population"}, {},
		{"Věk\nAge", "Počet obyvatel\nPopulation", nil, "Podíl\nShare", nil},
		{nil, "muži", "ženy", "muži", "ženy"},
		{nil, "Males", "Females", "Males", "Females"},
		{0, 1500, "1 400", 1.519, 1.367},
		{"1–4", 6200.5, 6000, 6.282, 5.859},
		{"5+", 91000, 95000, 92.199, 92.774},
		{}, {"1) Provisional"},
	}}
	other = page{"Other", [][]any{{"year", "value"}, {2020, 1.234}, {2021, 2.345}}}
)

func TestWorkbook(t *testing.T) {
	hide := func(f *excelize.File) error { return f.SetSheetVisible("Other", false) }
	wpp := page{"Estimates", [][]any{
		{"United Nations"}, {},
		{"Index", "Variant", "Region, subregion, country or area *", "Notes", "Location code", "ISO3 Alpha-code", "SDMX code**", "Type", "Parent code", "Year", "0-4", "100+"},
		{1, "Estimates", "Regions", "a", 1802, nil, nil, "Label/Separator", 900, nil, "...", "..."},
		{2, "Estimates", "Utopia", nil, 1, "UTO", 1, "Country/Area", 923, 2020, 1.234, 0.5},
	}}
	merged := page{"A", [][]any{{"year", "age", "value"}, {time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC), 0, 1}, {nil, 1, 2}}}
	for name, c := range map[string]struct {
		file string
		opts Options
		want string
	}{
		"behind a cover":      {book(t, nil, cover, data), Options{Column: "population"}, population},
		"beside a hidden one": {book(t, hide, data, other), Options{Column: "population"}, population},
		"by name":             {book(t, nil, data, other), Options{Sheet: "other", Decimal: "comma"}, "year,value 2020,1.234 2021,2.345"},
		"dates and merges":    {book(t, nil, merged), Options{}, "year,age,value 2020,0,1 2020,1,2"},
		"WPP":                 {book(t, nil, wpp), Options{}, "variant,area,year,age,value estimates,Utopia,2020,0-4,1.234 estimates,Utopia,2020,100+,0.5"},
	} {
		t.Run(name, func(t *testing.T) {
			if diff := cmp.Diff(c.want, tidy(t, mustRead(t, c.file, c.opts))); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestWorkbookRefusals(t *testing.T) {
	two := book(t, nil, data, other)
	wantFault(t, two, Options{}, "`sheet`: Data, Other")
	wantFault(t, two, Options{Sheet: "Dta"}, `did you mean "Data"`)
	wantFault(t, two[:len(two)/2], Options{}, "damaged")

	day := time.Date(2024, 9, 5, 0, 0, 0, 0, time.UTC)
	wantFault(t, book(t, nil, page{"A", [][]any{{"age", "n"}, {"0-4", 1}, {day, 2}}}), Options{}, `cell A3 of sheet "A"`, `replace: {"2024-09-05": 5-9}`)
	wantFault(t, book(t, nil, page{"A", [][]any{{"age", "n"}, {0, 1}, {1, day}, {2, 1}}}), Options{}, "cell B3", "is a date")

	wantFault(t, book(t, nil, page{"A", [][]any{{"age", "n"}, {0, 980}, {1, "251.234"}}}), Options{}, "cell B3", "251234", "`decimal: comma`")

	long := page{"A", [][]any{{}}}
	for range 600 {
		long.rows[0] = append(long.rows[0], strings.Repeat("x", 32000))
	}
	wantFault(t, book(t, nil, long), Options{}, "unpacks to more than")
}
