package workbook

import (
	"bytes"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

func TestWrite(t *testing.T) {
	data, err := Write("A report", []Sheet{
		{Name: "figure-1", Title: "No data", Notes: []string{"Needs a file."}},
		{
			Name: "table-1", Title: "People", Subtitle: "Persons", Stubs: []string{"Year"}, Notes: []string{"A source."},
			Head: [][]Heading{{{"Medium", 2}}, {{"Men", 1}, {"Women", 1}}},
			Rows: [][]Cell{{Label("2030"), {}, {Value: 12345.678, Decimals: 1, Grouped: true}}},
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]string{"figure-1", "table-1"}, book.GetSheetList()); diff != "" {
		t.Errorf("sheets (-want +got):\n%s", diff)
	}
	rows, _ := book.GetRows("table-1")
	want := [][]string{{"People"}, {"Persons"}, nil, {"", "Medium"}, {"Year", "Men", "Women"}, {"2030", "", "12,345.7"}, nil, {"A source."}}
	if diff := cmp.Diff(want, rows); diff != "" {
		t.Errorf("cells as they are shown (-want +got):\n%s", diff)
	}
	if merged, _ := book.GetMergeCells("table-1"); len(merged) != 1 || merged[0][0] != "B4:C4" {
		t.Errorf("merged cells are %v, want B4:C4", merged)
	}
}

func TestSameBytes(t *testing.T) {
	var sheets []Sheet
	for _, name := range []string{"a", "b", "c", "d", "e", "f", "g", "h", "i", "j"} {
		sheets = append(sheets, Sheet{Name: name, Title: name})
	}
	first, _ := Write("A report", sheets)
	for range 5 {
		if again, err := Write("A report", sheets); err != nil || !bytes.Equal(first, again) {
			t.Fatalf("the same sheets give other bytes, or fail: %v", err)
		}
	}
}

func TestWriteRefusesABadName(t *testing.T) {
	if _, err := Write("A report", []Sheet{{Name: "a/b"}}); err == nil {
		t.Error("a sheet's name with a slash gives no error")
	}
}
