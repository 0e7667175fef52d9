package report

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"lexis/internal/table"
)

// pastAndFuture has an observed series, with the basis that is filled in, beside a modelled one.
const pastAndFuture = `combine:
  - {values: {2020: 1, 2021: 2}, basis: %s, set: {series: observed}}
  - {values: {2022: 3}, basis: modelled, set: {series: projected}, calibrated: Fitted.}
scale: 10
unit: persons
source: The office`

func download(t *testing.T, r *Report, path string) string {
	t.Helper()
	for _, f := range r.Downloads(nil) {
		if f.Path == path {
			data, err := f.Data()
			if err != nil {
				t.Fatal(err)
			}
			return string(data)
		}
	}
	t.Fatalf("there is no %s", path)
	return ""
}

func TestLabelsFollowTheBasisOfEachSeries(t *testing.T) {
	for basis, observed := range map[string]bool{"computed": true, "modelled": false} {
		for _, labels := range []string{"", "\nlabels: {observed: Observed to 2021}"} {
			keys := fmt.Sprintf(pastAndFuture, basis) + labels
			r := mustLoad(t, tableBlock(keys)+"~~~figure\nid: figure-1\ntitle: F\n"+keys+"\n~~~\n")
			page := render(t, r, nil)
			for name, text := range map[string]string{
				"the table": strings.Join(lines(elements(page, "table")[0]), " "),
				"the chart": string(r.Exhibit("figure-1").Chart.HTML("")),
				"the CSV":   download(t, r, "main/table-1.csv"),
			} {
				if says := strings.Contains(text, "Observed") || strings.Contains(text, "\nobserved,"); says != observed {
					t.Errorf("%s%s: %s is %s", basis, labels, name, text)
				}
			}
		}
	}
}

func TestASeriesTakesItsOwnProvenanceAlong(t *testing.T) {
	r := mustLoad(t, tableBlock(fmt.Sprintf(pastAndFuture, "computed")+"\nwhere: {series: observed}"))
	if got := r.Exhibits[0].Table; got.Basis != table.Computed || len(got.Caveats) > 0 {
		t.Errorf("the observed series alone is %s, with the caveats %q", got.Basis, got.Caveats)
	}
	r = mustLoad(t, tableBlock(fmt.Sprintf(pastAndFuture, "computed")+"\nsum: year\nshare: series\nwhere: {series: observed}"))
	if got := r.Exhibits[0].Table; got.Basis != table.Modelled || len(got.Calibrations()) != 1 {
		t.Errorf("its share of both is %s, with the calibrations %q", got.Basis, got.Calibrations())
	}
}

func TestACaptionThatCallsAStandInObserved(t *testing.T) {
	for subtitle, warned := range map[string]bool{
		"Observed to 2021": true,
		"To 2021":          false,
		`'{{ if modelled "table-1" }}Not observed{{ end }}'`: false,
	} {
		r := mustLoad(t, tableBlock(fmt.Sprintf(pastAndFuture, "modelled")+"\nsubtitle: "+subtitle))
		if err := r.Exhibits[0].Miscalled(); (err != nil) != warned {
			t.Errorf("%s: got %v", subtitle, err)
		}
	}
}

func TestMetadata(t *testing.T) {
	r := mustLoad(t, tableBlock(fmt.Sprintf(pastAndFuture, "computed")))
	var m struct {
		URL         string
		Basis       string   `json:"dc:type"`
		Sources     []string `json:"dc:source"`
		Calibrated  []string `json:"dc:provenance"`
		TableSchema struct{ Columns []map[string]any }
	}
	if err := json.Unmarshal([]byte(download(t, r, "main/table-1.csv-metadata.json")), &m); err != nil {
		t.Fatal(err)
	}
	var titles []string
	for _, c := range m.TableSchema.Columns {
		titles = append(titles, fmt.Sprint(c["titles"]))
	}
	if header, _, _ := strings.Cut(download(t, r, "main/"+m.URL), "\n"); header != strings.Join(titles, ",") {
		t.Errorf("the CSV has %s, and its metadata %v", header, titles)
	}
	got := fmt.Sprint(m.Basis, m.Sources, m.Calibrated, m.TableSchema.Columns[2]["schema:unitText"])
	if got != "modelled[The office] [Fitted.]persons" {
		t.Errorf("got %s", got)
	}
}

func TestNotesAreShortAndSaidOnce(t *testing.T) {
	long := strings.Repeat("Office ", 40)
	var body string
	for i, keys := range []string{"caveat: Shared.\nsource: " + long, "caveat: [Shared., Own.]", "source: " + long} {
		body += fmt.Sprintf("~~~table\nid: table-%d\ntitle: T\nfrom: town/people\n%s\n~~~\n", i+1, keys)
	}
	r := mustLoad(t, body)
	for _, book := range []*Book{nil, {}} {
		page := render(t, r, book)
		if text := textOf(page); strings.Count(text, "Shared.") != 1 || strings.Count(text, "See note 1.") != 2 {
			t.Errorf("the shared caveat is not said once, with two references: %s", text)
		}
		figures := elements(page, "figure")
		if folded := len(elements(figures[0], "details")) > 0; folded != (book == nil) || elements(figures[1], "details") != nil {
			t.Errorf("only long notes on the site should be folded: %s", textOf(page))
		}
		if refers := strings.Contains(textOf(figures[2]), "Sources as for Table 1."); refers != (book != nil) {
			t.Errorf("only the book should refer back: %s", textOf(figures[2]))
		}
	}
}

func TestGlossary(t *testing.T) {
	r := mustLoad(t, "## Cohorts\n[A cohort](/) and `cohort`. Cohort life tables, for two cohorts, one cohort and a CLT.")
	var got []string
	for _, a := range elements(render(t, r, nil), "a")[1:] {
		got = append(got, textOf(a)+" "+attribute(a, "href")+" "+attribute(a, "title"))
	}
	want := "Cohort life tables ../glossary/index.html#cohort-life-table-clt A table.|" +
		"cohorts ../glossary/index.html#cohort Those born in one year."
	if strings.Join(got, "|") != want {
		t.Errorf("got %q", got)
	}
}
