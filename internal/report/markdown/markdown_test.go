package markdown

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"lexis/internal/fault"
	"lexis/internal/report/locale"
)

func fixtures(t testing.TB) []txtar.File {
	archive, err := txtar.ParseFile("testdata/syntax.txtar")
	if err != nil {
		t.Fatal(err)
	}
	return archive.Files
}

func TestSyntax(t *testing.T) {
	files := fixtures(t)
	for i := 0; i < len(files); i += 2 {
		t.Run(files[i].Name, func(t *testing.T) {
			want := string(files[i+1].Data)
			d, err := Parse(string(files[i].Data), fault.Pos{File: "a.md"}, ".")
			if strings.HasSuffix(files[i+1].Name, ".txt") {
				for line := range strings.Lines(want) {
					if err == nil || !strings.Contains(err.Error(), strings.TrimSpace(line)) {
						t.Errorf("no fault %q in:\n%v", line, err)
					}
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			for _, v := range d.Values {
				v.Shown = v.Source
				for _, p := range v.Labels.Pairs {
					v.Shown += "[" + p.Key + ":" + p.Value.Text + "]"
				}
				for _, p := range v.Options.Pairs {
					v.Shown += "(" + p.Key + ":" + p.Value.Text + ")"
				}
			}
			got, err := d.Render(Options{})
			if diff := cmp.Diff(want, string(got)); diff != "" || err != nil {
				t.Errorf("error %v, HTML (-want +got):\n%s", err, diff)
			}
		})
	}
}

func TestFrontMatter(t *testing.T) {
	front, body, start, err := FrontMatter("\n---\ntitle: A\n---\nText\n", "a.md", ".")
	if title := front.Get("title"); err != nil || title.String() != "A" || title.Pos.Line != 3 || body != "Text\n" || start.Line != 5 {
		t.Errorf("got %+v, %q, %v, %v", title, body, start, err)
	}
	if _, _, _, err := FrontMatter("---\ntitle: A\n", "a.md", "."); err == nil {
		t.Error("front matter that is not closed gives no fault")
	}
}

func TestQuotationMarksFollowTheLanguage(t *testing.T) {
	d, _ := Parse(`Varianta "nízká"...`, fault.Pos{}, ".")
	got, err := d.Render(Options{Locale: &locale.Locale{Words: map[string]string{"“%s”": "„%s“"}}})
	if want := "<p>Varianta „nízká“…</p>\n"; string(got) != want || err != nil {
		t.Errorf("got %q, %v, want %q", got, err, want)
	}
}

func TestPassages(t *testing.T) {
	d, err := Parse("Lead *in*.\n\n## A \"b\"\n\nOne\ntwo.\n\n- three\n\n```values\nx: 1\n```\n", fault.Pos{}, ".")
	want := []Passage{{Text: "Lead in."}, {ID: "a-b", Heading: "A “b”", Text: "One two. three"}}
	if diff := cmp.Diff(want, d.Passages()); diff != "" || err != nil {
		t.Errorf("error %v, passages (-want +got):\n%s", err, diff)
	}
}

func FuzzParse(f *testing.F) {
	for _, file := range fixtures(f) {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, source string) {
		d, _ := Parse(source, fault.Pos{File: "a.md"}, ".")
		d.Passages()
		if out, _ := d.Render(Options{}); strings.Contains(string(out), "<script") {
			t.Errorf("a script gets through:\n%s", out)
		}
	})
}
