package report

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"lexis/internal/report/exhibit"
	"lexis/internal/table"
)

func tableBlock(keys string) string { return "~~~table\nid: table-1\ntitle: T\n" + keys + "\n~~~\n" }

const pupils = `nesting: [school, grade, sex]
values:
  basic: {1: {male: 10, female: 12}, 2: {male: 9}}
  upper: {1: {male: 5, female: 4}}
`

func TestTableLayouts(t *testing.T) {
	for name, c := range map[string]struct{ keys, want string }{
		"default": {"from: town/people", "Variant|2025|2035|2045 / Medium|41,200|42,650|42,100 / Low|41,200|40,300|38,150"},
		"one dimension": {
			"values: {2020: 1.492, 2021: 1.5}", "Year|Value / 2020|1.492 / 2021|1.500",
		},
		"a named column": {"values: {2020: 1}\nrows: year\nlabels: {value: Births}", "Year|Births / 2020|1"},
		"grouped headings": {
			pupils + "rows: sex\nlabels: {school.basic: Primary, grade: Form}",
			"Sex|Primary>|Upper / Form>|Form / 1|2|1 / Male|10|9|5 / Female|12|–|4",
		},
		"row groups and totals": {
			pupils + "total: sex\nrow_groups: school\nrows: grade",
			"Grade|Male|Female|Total / Basic>>> / 1|10|12|22* / 2|9|–|9* / Upper>>> / 1|5|4|9*",
		},
		"formats by label": {
			"nesting: [indicator]\nvalues: {tfr: 1.7449, peak: 2029, change: 3, gap: -0.01}\n" +
				"decimals: {default: 1, tfr: 2, indicator.peak: year}\nsign: [change, gap]\nbold: tfr",
			"Indicator|Value / Tfr*|1.74* / Peak|2029 / Change|+3.0 / Gap|0.0",
		},
	} {
		page := render(t, mustLoad(t, tableBlock(c.keys)), nil)
		if got := strings.Join(lines(elements(page, "table")[0]), " / "); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}

func TestComparisonWithThePrint(t *testing.T) {
	r := mustLoad(t, tableBlock("from: town/people\nwhere: {year: [2035]}\nrows: variant\nacross: year"))
	r.Exhibits[0].Printed = table.Dense([]float64{42600}, table.NewAxis("year", "2035"), table.NewAxis("variant", "medium"))
	page := render(t, r, nil)
	var got []string
	for _, table := range elements(page, "table") {
		got = append(got, attribute(table.Parent, "data-view")+": "+strings.Join(lines(table)[1:], " "))
	}
	want := []string{"ours: Medium|42,650 Low|40,300", "print: Medium|42,600 Low|–", "difference: Medium|+50 Low|–"}
	if diff := cmp.Diff(want, got); diff != "" || len(elements(page, "input")) != 3 {
		t.Errorf("three choices are wanted (-want +got):\n%s", diff)
	}
}

func TestWideTablesPrintInBlocks(t *testing.T) {
	r := mustLoad(t, tableBlock("values: {2001: 1000000, 2040: 1000039}\ninterpolate: year\nset: {area: all}\nrows: area\nacross: year"))
	tables := elements(render(t, r, &Book{}), "table")
	var years []string
	for _, table := range tables {
		head := strings.Split(lines(table)[0], "|")
		if head[0] != "Area" || len(head) > 12 {
			t.Errorf("a block has the head %v, want the stub and at most 11 columns", head)
		}
		years = append(years, head[1:]...)
	}
	if diff := cmp.Diff(table.Range("year", 2001, 2040).Labels, years); diff != "" {
		t.Errorf("the blocks' columns (-want +got):\n%s", diff)
	}
}

func TestMissingData(t *testing.T) {
	r := mustLoad(t, "~~~figure\nid: figure-1\ntitle: F\nfrom: town/observed\nx: year\n~~~\n"+tableBlock("combine: [town/people, town/observed]"))
	for i, figure := range elements(render(t, r, nil), "figure") {
		if text := textOf(figure); !strings.Contains(text, "without these data: the census.") ||
			strings.Contains(text, "census.csv") || len(elements(figure, "table")) != i {
			t.Errorf("%s does not show what it has and name what it lacks: %s", attribute(figure, "id"), text)
		}
	}
	var list strings.Builder
	want := "report,exhibit,basis,missing\nmain,figure-1,no-data,the census; by year (census.csv)\n" +
		"main,table-1,printed,the census; by year (census.csv)\n"
	if err := exhibit.WriteList(&list, r.Exhibits); err != nil || list.String() != want {
		t.Errorf("exhibits.csv is\n%s(%v), want\n%s", &list, err, want)
	}
}

func TestOptionalExhibits(t *testing.T) {
	r := mustLoad(t, "See @figure-1.\n~~~figure\nid: figure-1\ntitle: F\noptional: true\nfrom: town/observed\nx: year\n~~~\n"+tableBlock("from: town/people\noptional: true"))
	page := render(t, r, nil)
	if len(r.Exhibits) != 1 || len(elements(page, "figure")) != 1 || r.Exhibits[0].ID != "table-1" {
		t.Errorf("want the table alone, got %d exhibits", len(r.Exhibits))
	}
	if note := elements(page, "div")[0]; attribute(note, "id") != "figure-1" || !strings.Contains(textOf(note), "the census") {
		t.Errorf("in the figure's place stands %q", textOf(note))
	}
}

func TestFigureData(t *testing.T) {
	const figure = "~~~figure\nid: figure-%d\ntitle: F\nvalues: {2000: 0, %d: 10}\ninterpolate: year\nx: year\n~~~\n"
	r := mustLoad(t, fmt.Sprintf(figure, 1, 2002)+fmt.Sprintf(figure, 2, 2999))
	tables := elements(render(t, r, nil), "table")
	if len(tables) != 1 || strings.Join(lines(tables[0]), " ") != "Year|Value 2000|0 2001|5 2002|10" {
		t.Errorf("want the small figure's table alone, got %d tables", len(tables))
	}
	pages, err := r.DataPages(Options{Templates: templates})
	if err != nil || len(pages) != 1 || pages[0].Path != "main/figure-2-data.html" || strings.Count(string(pages[0].Body), "<tr>") != 1001 {
		t.Errorf("want a page of 1,000 rows for the large figure, got %d pages, %v", len(pages), err)
	}
}

func TestTextStaysText(t *testing.T) {
	const markup, formula = `</script><b>"x"`, "=1+1"
	r := mustLoad(t, fmt.Sprintf("~~~table\nid: table-1\ntitle: '%s'\nsubtitle: '%s'\nnote: '%[1]s'\nsource: '%[1]s'\n"+
		"nesting: [name]\nvalues: {'%[1]s': 1234.5678, '%[2]s': 2}\n~~~\n", markup, formula))
	page := render(t, r, nil)
	if len(elements(page, "b")) > 0 || strings.Count(textOf(page), "</script><b>") != 4 {
		t.Errorf("markup was not kept as text: %s", textOf(page))
	}
	made := map[string][]byte{}
	for range 2 {
		for _, f := range r.Downloads(nil) {
			data, err := f.Data()
			if before := made[f.Path]; err != nil || before != nil && !bytes.Equal(before, data) {
				t.Errorf("%s differs from one time to the next, or fails: %v", f.Path, err)
			}
			made[f.Path] = data
		}
	}
	if csv := string(made["main/table-1.csv"]); !strings.Contains(csv, "\n'=1+1,2\n") {
		t.Errorf("the CSV holds a formula:\n%s", csv)
	}
	book, err := excelize.OpenReader(bytes.NewReader(made["main/main.xlsx"]), excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string]string{"A1": "Table 1. " + markup, "A2": formula, "A5": markup, "A6": formula, "B5": "1234.5678"} {
		got, _ := book.GetCellValue("table-1", cell)
		run, _ := book.GetCellFormula("table-1", cell)
		kind, _ := book.GetCellType("table-1", cell)
		if got != want || run != "" || (kind == excelize.CellTypeInlineString) == (cell == "B5") {
			t.Errorf("%s holds %q of type %v with the formula %q, want %q", cell, got, kind, run, want)
		}
	}
}

func TestDownloads(t *testing.T) {
	r := mustLoad(t, tableBlock(pupils+"rows: sex")+"~~~figure\nid: figure-1\ntitle: A <b>\nfrom: town/observed\n~~~\n"+
		"~~~figure\nid: figure-2\ntitle: F\noptional: true\nfrom: town/observed\n~~~\n")
	made := map[string]string{}
	for _, f := range r.Downloads(nil) {
		data, err := f.Data()
		if err != nil {
			t.Fatal(err)
		}
		made[f.Path] = string(data)
	}
	for _, name := range r.downloadNames() {
		if made["main/"+name] == "" {
			t.Errorf("links to %s pass, but it is not written", name)
		}
	}
	// The second grade of the basic school has a dash for girls; that of the upper school has no column.
	want := "school,grade,sex,value\nbasic,1,male,10\nbasic,1,female,12\nbasic,2,male,9\nbasic,2,female,\nupper,1,male,5\nupper,1,female,4\n"
	if diff := cmp.Diff(want, made["main/table-1.csv"]); diff != "" {
		t.Errorf("the table's CSV (-want +got):\n%s", diff)
	}
	if got := made["main/figure-1.csv"]; got != "value\n" {
		t.Errorf("without data the CSV is %q, want a header alone", got)
	}
	if got := made["main/figure-1.svg"]; !strings.Contains(got, "the census") || !strings.Contains(got, "A &lt;b&gt;") {
		t.Errorf("without data the SVG is %s, want the title and the missing data", got)
	}
}
