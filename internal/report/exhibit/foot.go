package exhibit

import (
	"html/template"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// twoLines is about the number of characters in two lines under an exhibit.
const twoLines = 230

// Foot is what stands under an exhibit.
type Foot struct {
	NoteHTML            template.HTML
	Source              string
	Basis, BasisMeaning string
	Calibrated          bool
	Caveats             []string     // those that the page does not give elsewhere
	Shared              []SharedNote // those that it does
	Lacks               string       // a sentence on the data that the site was built without
	// Folded puts the caveats and the source a click away, and FoldedNote the note too.
	Folded, FoldedNote bool
}

// SharedNote is a caveat of several exhibits, which their page gives once.
type SharedNote struct {
	Number       int
	Anchor, Text string
	caveat       string
}

// SharedNotes numbers the caveats that more than one of a page's exhibits has.
func SharedNotes(exhibits []*Exhibit, idPrefix string) []SharedNote {
	var order []string
	uses := map[string]int{}
	for _, e := range exhibits {
		for _, caveat := range e.Table.Caveats {
			if uses[caveat]++; uses[caveat] == 1 {
				order = append(order, caveat)
			}
		}
	}
	var notes []SharedNote
	for _, caveat := range order {
		if n := len(notes) + 1; uses[caveat] > 1 {
			notes = append(notes, SharedNote{
				n, idPrefix + "exhibit-note-" + strconv.Itoa(n), exhibits[0].words.T(caveat), caveat,
			})
		}
	}
	return notes
}

// NotesHTML returns the list of a page's shared notes, or "" if it has none.
func NotesHTML(templates *template.Template, notes []SharedNote) (template.HTML, error) {
	if len(notes) == 0 {
		return "", nil
	}
	return execute(templates, "exhibit-notes", notes)
}

func (e *Exhibit) foot(o Options) Foot {
	f := Foot{NoteHTML: o.Note, Source: e.sourceLine(), Calibrated: len(e.Table.Calibrations()) > 0}
	f.Basis, f.BasisMeaning = e.basis()
	if len(e.Table.Missing) > 0 {
		f.Lacks = Lacks(e.words, e.Table.Missing)
	}
	for _, note := range o.Shared {
		if slices.Contains(e.Table.Caveats, note.caveat) {
			f.Shared = append(f.Shared, note)
		}
	}
	for _, caveat := range e.Table.Caveats {
		if !slices.ContainsFunc(f.Shared, func(n SharedNote) bool { return n.caveat == caveat }) {
			f.Caveats = append(f.Caveats, e.words.T(caveat))
		}
	}
	if o.Print {
		f.Source = e.sourceAfter(o.Earlier)
		return f
	}
	note := utf8.RuneCountInString(o.NoteText)
	rest := utf8.RuneCountInString(f.Source + f.Lacks + strings.Join(f.Caveats, " "))
	f.Folded, f.FoldedNote = note+rest > twoLines, note > twoLines
	return f
}

// Lacks returns the one sentence that tells readers which data the site was built without. What follows a semicolon
// in the description of a file is for the author.
func Lacks(l *locale.Locale, needs []table.Need) string {
	var all []string
	for _, need := range needs {
		if what := need.ForReaders(); what != "" && !slices.Contains(all, what) {
			all = append(all, what)
		}
	}
	if all == nil {
		return l.T("This site was built without the data for it.")
	}
	return l.T("This site was built without these data: %s.", strings.Join(all, "; "))
}

// sources returns the citations in their order, without those that only add a table or a page to another.
func (e *Exhibit) sources() []string {
	var all []string
	for _, s := range e.Table.Sources {
		if s = strings.TrimRight(strings.TrimSpace(s), "."); !slices.Contains(all, s) {
			all = append(all, s)
		}
	}
	return slices.DeleteFunc(slices.Clone(all), func(s string) bool {
		return slices.ContainsFunc(all, func(whole string) bool { return strings.HasPrefix(s, whole+", table") })
	})
}

// sourceLine returns the citations as one sentence.
func (e *Exhibit) sourceLine() string {
	switch sources := e.sources(); {
	case len(sources) > 0:
		return e.words.T("Source: %s.", strings.Join(sources, "; "))
	case e.Table.Basis == table.Printed:
		return e.words.T("Source: the inputs of this site.")
	}
	return e.words.T("Source: own calculation.")
}

// sourceAfter returns the source line, or if that is long a reference to the first earlier exhibit with the same.
func (e *Exhibit) sourceAfter(earlier []*Exhibit) string {
	line, own := e.sourceLine(), slices.Sorted(slices.Values(e.sources()))
	for _, before := range earlier {
		if len(line) > twoLines/2 && before.HasData() &&
			slices.Equal(slices.Sorted(slices.Values(before.sources())), own) {
			return e.words.T("Sources as for %s.", before.Name())
		}
	}
	return line
}
