// Package country writes a complete site for one country, from the files of the demographic databases or from their
// addresses. It chooses files and rules; every number comes from the scenario that it writes.
package country

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing/fstest"
	"text/template"
	"time"

	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/model/history"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The values of [Options.Source].
const (
	FromUN       = "un"
	FromObserved = "observed"
)

// Options say which site to write.
type Options struct {
	Country string        // a name or a code
	Data    *files.Folder // nil to write addresses instead
	DataDir string        // as it is typed in the site's folder
	Source  string        // FromUN or FromObserved; empty for whatever is there
	Library scenario.Library
	Now     time.Time
}

// Site is a site that is ready to be written.
type Site struct {
	Country string
	Files   map[string][]byte // by their slash-separated names
	Inputs  []string          // the observed files that it reads, each with what it holds
	Notes   []string          // how the assumptions were set, and what is missing
}

// New returns the site of a country.
func New(o Options) (*Site, error) {
	p, kept := placeNamed(o.Country), &scenario.FileTables{}
	workspace := func(contents map[string][]byte) *scenario.Workspace {
		folder := fstest.MapFS{}
		for name, data := range contents {
			folder[name] = &fstest.MapFile{Data: data}
		}
		w := scenario.NewWorkspace(o.Library, files.FromFS(folder), o.Data, "content/scenarios")
		w.Kept = kept
		return w
	}
	var found []*series
	var passedOver []string
	var err error
	if o.Data == nil {
		found, err = addresses(p, o)
	} else {
		found, passedOver, err = search(workspace(nil), p, o)
	}
	if err != nil {
		return nil, err
	}
	n, err := choose(p, found)
	if err != nil && passedOver != nil {
		err = fmt.Errorf("%w\n%s", err, strings.Join(passedOver, "\n"))
	}
	if err != nil {
		return nil, err
	}
	if n.Data, n.Fetched = o.DataDir, o.Data == nil; !n.Fetched {
		if err := n.readHistory(workspace); err != nil {
			return nil, err
		}
	}
	s := &Site{Country: n.Country, Notes: slices.Concat(n.Method(), n.advice(), passedOver)}
	for _, used := range n.used() {
		for i := 0; used != nil && i < len(used.Parts); i++ {
			if line := fmt.Sprintf("%s (%s)", used.Parts[i].File, used.Holds); !slices.Contains(s.Inputs, line) {
				s.Inputs = append(s.Inputs, line)
			}
		}
	}
	s.Files, err = n.files()
	return s, err
}

// readHistory runs a draft of the scenario. Early years often have gaps, so it shortens the history until that can be
// read. It takes the level of fertility from it, so that the scenario can state that in plain numbers.
func (n *plan) readHistory(workspace func(map[string][]byte) *scenario.Workspace) error {
	longest := n.HistoryFrom
	for _, from := range []int{longest, n.From - 30, n.From - 20, n.From - meanYears} {
		n.HistoryFrom = from
		draft, err := n.files()
		if err != nil {
			return err
		}
		s, err := workspace(draft).Scenario("projection")
		if err != nil {
			return err
		}
		if t, err := s.Table(history.Name); err == nil {
			n.TFR = levelOf(t, n.FertilityYears)
			return nil
		}
	}
	n.HistoryFrom = longest // the fault lies elsewhere, and is better shown in the written scenario
	return nil
}

// levelOf returns nil unless the history has the total fertility of the last of the years.
func levelOf(past *table.Table, years table.Span) *level {
	tfr := past.Take("indicator", "tfr").Take("year", table.Range("year", years.From, years.To).Labels...).Pick("indicator", "tfr")
	last, ok := tfr.At(fmt.Sprint(years.To))
	if !ok {
		return nil
	}
	sum, _ := tfr.Sum("year").At()
	return &level{last, sum / float64(tfr.Len())}
}

// advice names the files that would make the projection better.
func (n *plan) advice() []string {
	var notes []string
	if n.Population.Caveat != "" {
		notes = append(notes, n.Population.Caveat+" Population.txt, from https://www.mortality.org, has the counts of 1 January.")
	}
	if n.UN.Migration == nil && !n.Residual {
		notes = append(notes, "Migration needs yearly populations by single age, or the UN's migration.txt. Or state it in the scenario.")
	}
	if n.Fertility == nil && !n.PastTFR() {
		notes = append(notes, "Past fertility and births are missing from the charts. The UN's tfr.txt would add them.")
	}
	return notes
}

//go:embed all:site
var templates embed.FS

// files fills the templates. One that comes out empty is left out.
func (n *plan) files() (map[string][]byte, error) {
	set := template.New("").Delims("{%", "%}").Funcs(template.FuncMap{
		"yaml": scalar,
		"plus": func(a, b int) int { return a + b },
		"tfr":  func(level, more float64) string { return fmt.Sprintf("%.2f", level+more) },
		"list": func(items ...any) []any { return items },
	})
	contents := map[string][]byte{}
	var faults fault.List
	faults.Add(fs.WalkDir(templates, "site", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		text, err := templates.ReadFile(name)
		if err != nil {
			return err
		}
		t, err := set.New(name).Parse(string(text))
		if err != nil {
			return err
		}
		var b bytes.Buffer
		if !faults.Add(t.Execute(&b, n)) && len(bytes.TrimSpace(b.Bytes())) > 0 {
			contents[strings.TrimSuffix(strings.TrimPrefix(name, "site/"), ".tmpl")] = append(bytes.TrimSpace(b.Bytes()), '\n')
		}
		return nil
	}))
	return contents, faults.Err()
}
