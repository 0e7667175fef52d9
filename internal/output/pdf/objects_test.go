package pdf

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func sample() []byte {
	objects := []string{
		"<</Title (A)\n/CreationDate (D:20300101120000+00'00')>>",
		"<</Type /Catalog\n/Pages 3 0 R\n/Dests 8 0 R>>",
		"<</Type /Pages\n/Kids [4 0 R 5 0 R]>>",
		"<</Type /Pages\n/Kids [7 0 R 6 0 R]>>",
		"<</Type /Page>>", "<</Type /Page>>", "<</Type /Page>>",
		"<</a--figure-1 [6 0 R /XYZ 0 1 0]\n/v#25C4#259Bk [5 0 R /XYZ 0 1 0]>>",
	}
	data := []byte("%PDF-1.4\n")
	xref := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, o := range objects {
		xref += fmt.Sprintf("%010d 00000 n \n", len(data))
		data = fmt.Appendf(data, "%d 0 obj\n%s\nendobj\n", i+1, o)
	}
	return fmt.Appendf(data, "%strailer\n<</Root 2 0 R\n/Info 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", xref, len(data))
}

func TestDestinations(t *testing.T) {
	data := sample()
	removeDates(data)
	if bytes.Contains(data, []byte("Date")) || !bytes.Contains(data, []byte("/Title (A)")) {
		t.Errorf("want the date alone removed:\n%s", data)
	}
	found, pages, err := destinations(data)
	if diff := cmp.Diff(map[string]int{"a--figure-1": 2, "věk": 3}, found); diff != "" || pages != 3 || err != nil {
		t.Errorf("%d pages, error %v, destinations (-want +got):\n%s", pages, err, diff)
	}
	if _, _, err := destinations(data[:len(data)/2]); err == nil {
		t.Error("half a file gives no error")
	}
}
