package workbook

import (
	"bytes"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestASheetPrintsWithItsHeadingsAndWholeNotes(t *testing.T) {
	data, err := Write("Report", []Sheet{{
		Name: "table-1", Stubs: []string{"Year"}, Head: [][]Heading{{{"People", 1}}},
		Rows: [][]Cell{{Label("2020"), {Value: 1.0}}}, Notes: []string{strings.Repeat("A long note. ", 20)},
	}})
	if err != nil {
		t.Fatal(err)
	}
	f, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	if names := f.GetDefinedName(); len(names) != 1 || names[0].RefersTo != "'table-1'!$A:$A,'table-1'!$4:$4" {
		t.Errorf("the titles to repeat are %v", names)
	}
	if props, err := f.GetSheetProps("table-1"); err != nil || props.FitToPage == nil || !*props.FitToPage {
		t.Errorf("the sheet is not fitted to the page: %v", err)
	}
	if height, err := f.GetRowHeight("table-1", 7); err != nil || height < 45 {
		t.Errorf("a note of three lines or more is %g points high: %v", height, err)
	}
}
