package markdown

import (
	"strings"
	"testing"

	"lexis/internal/fault"
)

func TestHeadingIDsKeepVowelsAndTheirFormerAnchors(t *testing.T) {
	want := []struct{ text, id, former string }{
		{"ผู้สูงอายุ", "ผู้สูงอายุ", "ผสงอาย"},
		{"ผู้สูงอายุ", "ผู้สูงอายุ-2", "ผสงอาย-2"},
		{"ปู", "ปู", "ป"},
		{"ป", "ป-2", ""}, // #ป has always led to the heading before
		{"जनसंख्या", "जनसंख्या", "जनसखय"},
		{"Příliš žluťoučký", "prilis-zlutoucky", ""},
		{"Новый год", "новыи-год", ""},
		{"Good ✔️ news", "good-news", ""},
	}
	var source strings.Builder
	for _, h := range want {
		source.WriteString("## " + h.text + "\n\n")
	}
	d, err := Parse(source.String(), fault.Pos{}, ".")
	if err != nil {
		t.Fatal(err)
	}
	page, err := d.Render(Options{IDPrefix: "r--"})
	if err != nil {
		t.Fatal(err)
	}
	for i, h := range d.Headings {
		if h.ID != want[i].id || h.Former != want[i].former {
			t.Errorf("%s has the ids %q and %q, want %q and %q", want[i].text, h.ID, h.Former, want[i].id, want[i].former)
		}
		for _, id := range []string{h.ID, h.Former} {
			if id != "" && (!h.Named(id) || strings.Count(string(page), `id="r--`+id+`"`) != 1) {
				t.Errorf("#%s does not lead to one heading", id)
			}
		}
	}
}
