package report

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"lexis"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

func TestTableControlsInABrowser(t *testing.T) {
	tab := testenv.Browser(t)
	r := mustLoad(t, tableBlock("nesting: [area]\nvalues: {b: 900, total: 11850, c: 11000, a: -50}\nsortable: true"))
	r.Exhibits[0].Printed = table.Dense([]float64{910, 10990}, table.NewAxis("area", "b", "c"))
	body, err := r.Render(Options{Templates: templates})
	if err != nil {
		t.Fatal(err)
	}
	css, _ := lexis.Files.ReadFile("assets/css/exhibit.css")
	js, _ := lexis.Files.ReadFile("assets/js/table.js")
	file := filepath.Join(t.TempDir(), "index.html")
	page := `<!doctype html><meta charset="utf-8"><style>` + string(css) + "</style>" + string(body) + "<script>" + string(js) + "</script>"
	if err := os.WriteFile(file, []byte(page), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := chromedp.Do(tab, chromedp.Navigate("file:///"+filepath.ToSlash(file))); err != nil {
		t.Fatal(err)
	}
	const shown = `[...document.querySelectorAll("tbody tr")].filter(row => row.checkVisibility()).map(row => row.textContent).join(" ")`
	for _, step := range []struct{ click, want string }{
		{"[data-view=ours] th:last-child button", "C11,000 Total11,850 B900 A−50"},
		{"[aria-sort=descending] button", "A−50 Total11,850 B900 C11,000"},
		{"[aria-sort=ascending] button", "B900 Total11,850 C11,000 A−50"},
		{"input[value=print]", "B910 Total– C10,990 A–"},
		{"input[value=difference]", "B−10 Total– C+10 A–"},
		{"[data-view=difference] th:last-child button", "C+10 Total– B−10 A–"},
	} {
		got, err := chromedp.Run(tab, chromedp.Evaluate[string](`document.querySelector("`+step.click+`").click(); `+shown))
		if got != step.want || err != nil {
			t.Fatalf("after a click on %s the rows are %q (%v), want %q", step.click, got, err, step.want)
		}
	}
}
