package editions

import (
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strings"

	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/model/cohort"
	"lexis/internal/report"
	"lexis/internal/site"
	"lexis/internal/table"
)

// drift says how a site that has been built differs from its latest edition, if it does. It looks at what the pages
// say and not at their markup, so a new theme or version of Lexis is no difference.
func drift(s *site.Site, e *Entry) []error {
	var changes []string
	for _, sc := range e.Scenarios {
		if change := scenarioDrift(s, sc); change != "" {
			changes = append(changes, change)
		}
	}
	for _, language := range s.Languages() {
		changes = append(changes, pagesDrift(language, e)...)
	}
	if changes == nil {
		return nil
	}
	const most = 5
	if len(changes) > most {
		changes = append(changes[:most-1], fmt.Sprintf("and %d more", len(changes)-most+1))
	}
	return []error{fault.Errorf("the live pages no longer match the latest edition, %s: %s", e.Name, strings.Join(changes, ", ")).
		Hintf("the edition stays as it was released, and `lexis release` freezes the next")}
}

// scenarioDrift compares the indicators of a projection, or of a reduced one's total, and the tables of any other model.
func scenarioDrift(s *site.Site, frozen *edition.Scenario) string {
	live, err := s.Workspace.Scenario(frozen.ID)
	if err != nil {
		return "the scenario " + frozen.ID + " is gone"
	}
	names := frozen.TableNames()
	if frozen.Reduced() {
		names = []string{cohort.PooledPrefix + "indicators"}
	} else if frozen.IsPopulation() {
		names = []string{"indicators"}
	}
	for _, name := range names {
		then, err := frozen.Table(name)
		if err != nil {
			continue // the build has reported it
		}
		now, err := live.Table(name)
		if err == nil && now.Require() != nil {
			return "the scenario " + frozen.ID + " lacks its data files (`lexis check` lists them)"
		}
		if err == nil && !now.Has("variant") {
			then = then.Pick("variant", then.Labels("variant")[0])
		}
		if err != nil || len(live.Variants) != len(frozen.Variants) || !holds(now, then, frozen.IsPopulation()) {
			return "the scenario " + frozen.ID + " has other results"
		}
	}
	return ""
}

// holds reports whether now has every value of then, but for rounding, and if whole is set, no further year or area.
func holds(now, then *table.Table, whole bool) bool {
	if !slices.Equal(slices.Sorted(slices.Values(now.Dims())), slices.Sorted(slices.Values(then.Dims()))) {
		return false
	}
	for _, dim := range []string{"year", "area"} {
		if whole && len(now.Labels(dim)) != len(then.Labels(dim)) {
			return false
		}
	}
	now = now.Transpose(then.Dims()...)
	for _, a := range then.Axes {
		now = now.Take(a.Name, a.Labels...)
	}
	same := true
	then.Each(func(at []int, was float64) {
		is, ok := now.Cell(at)
		if ok && then.Words != nil && now.Words != nil {
			same = same && then.Words[int(was)] == now.Words[int(is)]
			return
		}
		same = same && ok && math.Abs(is-was) <= 1e-7*math.Abs(was)+1e-6
	})
	return same
}

func pagesDrift(s *site.Site, e *Entry) []string {
	frozen := e.pagesIn(s.Settings.Language)
	if frozen == nil {
		return nil
	}
	if frozen.Language != s.Settings.Language {
		return []string{"the language " + s.Settings.Language + " is new"}
	}
	var changes []string
	name := func(path string) string { return s.Prefix + strings.TrimSuffix(path, "/index.html") }
	gone := slices.Clone(frozen.Documents)
	for _, r := range documents(s) {
		i := slices.IndexFunc(gone, func(d edition.Document) bool { return d.Path == frozenPath(r.Path) })
		if i < 0 {
			changes = append(changes, name(r.Path)+" is new")
			continue
		}
		text, err := frozen.Read(textsDir + gone[i].Path + ".txt")
		switch {
		case err != nil || s.Calculate(r) != nil: // the build has reported it
		case numbersOf(r) != gone[i].Numbers:
			changes = append(changes, name(r.Path)+" has other numbers")
		case !sameWords(wordsOf(r), e.corrected(string(text), frozen.Language)):
			changes = append(changes, name(r.Path)+" has other text")
		}
		gone = slices.Delete(gone, i, i+1)
	}
	for _, d := range gone {
		changes = append(changes, name(d.Path)+" is gone")
	}
	return changes
}

// wordsOf returns the titles, prose and captions of a calculated document, with their values.
func wordsOf(r *report.Report) string {
	lines := []string{r.Title, r.Summary, r.Text()}
	for _, e := range r.Exhibits {
		lines = append(lines, e.Title, e.Subtitle, e.Unit, e.Note)
	}
	return strings.Join(lines, "\n") + "\n"
}

// numbersOf returns a checksum of the values of a calculated document's exhibits, to six digits.
func numbersOf(r *report.Report) string {
	sum := sha256.New()
	for _, e := range r.Exhibits {
		e.Table.Each(func(at []int, v float64) {
			if math.Abs(v) < 1e-9 { // what rounding leaves of a difference is not the same on every processor
				v = 0
			}
			_, _ = fmt.Fprintf(sum, "%s %q %.6g\n", e.ID, e.Table.LabelsAt(at), v) // a hash does not fail
		})
	}
	return fmt.Sprintf("%x", sum.Sum(nil)[:16])
}
