package replication

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lexis/internal/analysis/verify"
	"lexis/internal/report/exhibit"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// tally is the number of results with one outcome.
type tally struct {
	Outcome       verify.Outcome
	Name, Meaning string
	N             int
	Count         string
}

// section is one checks file as the pages show it.
type section struct {
	ID, Title    string
	Path, Detail string // of the report, if there is one, and of the page of cells
	Counts       []tally
	Tables       []tableView
	Numbers      []row
	Misprints    []verify.Erratum // one for each misprinted result
	Errata       []verify.Erratum
	Calibrations []string // all that its results follow from
}

type tableView struct {
	ID, Name, Title, Path string
	Dims                  []string
	Counts                []tally
	Verdict               tally
	Largest               string // difference among the cells that pass
	Notes                 []note
	Rows                  []row // on the page of cells only
}

// note is a reason that several cells share.
type note struct {
	Number int
	tally
	Reason string
}

type row struct {
	Labels                               []string
	Quantity, Unit                       string
	Printed, Ours, Difference, Tolerance string
	Outcome                              verify.Outcome
	Name, Reason                         string
	Note                                 int
}

type formatter struct{ *locale.Locale }

func (f formatter) tally(o verify.Outcome, counts map[verify.Outcome]int) tally {
	t := tally{Outcome: o, N: counts[o], Count: f.Number(float64(counts[o]), 0)}
	switch o {
	case verify.Reproduced:
		t.Name, t.Meaning = f.T("Reproduced"), f.T("Calculated independently, and within the tolerance.")
	case verify.Calibrated:
		t.Name, t.Meaning = f.T("Calibrated"), f.T("Within the tolerance, but it follows from something fitted to published results.")
	case verify.Differs:
		t.Name, t.Meaning = f.T("Differs"), f.T("Known not to match, even if a value comes close; what is known of the cause is given.")
	case verify.Misprint:
		t.Name, t.Meaning = f.T("Misprint"), f.T("The publication is wrong; the evidence is given.")
	case verify.NotCheckable:
		t.Name, t.Meaning = f.T("Not checkable"), f.T("It cannot be calculated without further data.")
	case verify.Failed:
		t.Name, t.Meaning = f.T("Failed"), f.T("Outside the tolerance, and not explained.")
	case verify.Input:
		t.Name = f.T("Input")
	case verify.Constant:
		t.Name = f.T("Constant")
	}
	return t
}

// tallies returns the outcomes of results, which inputs and constants are not. Failed is listed only if there are any.
func (f formatter) tallies(counts map[verify.Outcome]int) []tally {
	var list []tally
	for _, o := range verify.Outcomes {
		if o != verify.Input && o != verify.Constant && (o != verify.Failed || counts[o] > 0) {
			list = append(list, f.tally(o, counts))
		}
	}
	return list
}

// tableTallies returns the outcomes of whole tables, or nil if none has results.
func (f formatter) tableTallies(counts map[verify.Outcome]int) []tally {
	meanings := map[verify.Outcome]string{
		verify.Reproduced: f.T("Every result in the table is calculated independently, and agrees."),
		verify.Calibrated: f.T("The table agrees, but some of it follows from something fitted to published results."),
		verify.Differs:    f.T("At least one result in the table does not match."),
	}
	var list []tally
	all := 0
	for _, o := range verify.TableOutcomes {
		if t := f.tally(o, counts); t.N > 0 || meanings[o] != "" {
			t.Meaning = cmp.Or(meanings[o], t.Meaning)
			list, all = append(list, t), all+t.N
		}
	}
	if all == 0 {
		return nil
	}
	return list
}

func (f formatter) section(c Checked) section {
	s := section{ID: c.ID, Title: c.Title, Detail: detailPath(c.ID), Errata: c.Errata}
	if c.Doc != nil {
		s.Path = c.Doc.Path
	}
	for _, t := range c.Tables {
		view := f.table(c, t)
		s.Tables = append(s.Tables, view)
		s.Misprints = append(s.Misprints, f.misprints(t.Results, func(r verify.Result) string {
			labels := f.labels(c, t, r)
			for d, l := range labels {
				if _, number := table.Number(l); number && t.Printed.Axes[d].Name != "year" {
					labels[d] = strings.ToLower(view.Dims[d]) + " " + l
				}
			}
			return view.Name + ": " + strings.Join(labels, ", ")
		})...)
	}
	for _, r := range c.Numbers {
		s.Numbers = append(s.Numbers, f.row(r))
	}
	s.Misprints = append(s.Misprints, f.misprints(c.Numbers, func(r verify.Result) string { return capitalised(r.Quantity) })...)
	for _, r := range c.Results() {
		for _, caveat := range f.Caveats(r.Calibrations) {
			if !slices.Contains(s.Calibrations, caveat) {
				s.Calibrations = append(s.Calibrations, caveat)
			}
		}
	}
	return s
}

// misprints lists the misprinted results.
func (f formatter) misprints(results []verify.Result, place func(verify.Result) string) []verify.Erratum {
	var list []verify.Erratum
	for _, r := range results {
		if r.Outcome != verify.Misprint {
			continue
		}
		shown := f.row(r)
		e := verify.Erratum{Place: place(r), Printed: shown.Printed, Correct: shown.Ours, Evidence: shown.Reason}
		if r.Correct != nil {
			_, fraction, _ := strings.Cut(table.Format(*r.Correct), ".")
			e.Correct = f.value(r, *r.Correct, max(r.Decimals, len(fraction)))
		}
		list = append(list, e)
	}
	return list
}

func (f formatter) table(c Checked, t verify.Table) tableView {
	name := cmp.Or(t.Title, f.Label("", t.ID))
	v := tableView{ID: t.ID, Name: name, Notes: f.notes(t.Results), Verdict: f.tally(t.Outcome(), nil)}
	if c.Doc != nil {
		if e := c.Doc.Exhibit(t.ID); e != nil {
			v.Name, v.Title, v.Path = e.Name(), e.Title, c.Doc.Path+"#"+e.ID
		}
	}
	for _, dim := range t.Printed.Dims() {
		v.Dims = append(v.Dims, f.labeller(c, t).Label("", dim))
	}
	counts := verify.Count(t.Results)
	for _, o := range verify.Outcomes {
		if counts[o] > 0 {
			v.Counts = append(v.Counts, f.tally(o, counts))
		}
	}
	largest := -1.0
	for _, r := range t.Results {
		if r.Ours != nil && r.Outcome != verify.Input && r.Outcome != verify.Misprint && math.Abs(*r.Ours-r.Printed) > largest {
			largest, v.Largest = math.Abs(*r.Ours-r.Printed), f.row(r).Difference
		}
	}
	return v
}

func (f formatter) notes(results []verify.Result) []note {
	var notes []note
	for _, r := range results {
		reason := f.reason(r)
		if reason != "" && noteOf(notes, r.Outcome, reason) == 0 {
			notes = append(notes, note{len(notes) + 1, f.tally(r.Outcome, nil), reason})
		}
	}
	return notes
}

func noteOf(notes []note, o verify.Outcome, reason string) int {
	return 1 + slices.IndexFunc(notes, func(n note) bool { return n.Outcome == o && n.Reason == reason })
}

func (f formatter) reason(r verify.Result) string {
	if len(r.Missing) == 0 {
		return strings.ReplaceAll(r.Reason, " %", "\u00a0%")
	}
	return exhibit.Lacks(f.Locale, r.Missing)
}

func (f formatter) cells(c Checked, t verify.Table) []row {
	notes := f.notes(t.Results)
	rows := make([]row, len(t.Results))
	for i, r := range t.Results {
		rows[i] = f.row(r)
		rows[i].Labels, rows[i].Note = f.labels(c, t, r), noteOf(notes, r.Outcome, rows[i].Reason)
	}
	return rows
}

// labeller names labels as the table's exhibit does.
func (f formatter) labeller(c Checked, t verify.Table) *locale.Locale {
	if c.Doc != nil && c.Doc.Exhibit(t.ID) != nil {
		return c.Doc.Exhibit(t.ID).Locale()
	}
	return f.Locale
}

func (f formatter) labels(c Checked, t verify.Table, r verify.Result) []string {
	labels := make([]string, len(r.Labels))
	for d, l := range r.Labels {
		labels[d] = f.labeller(c, t).Label(t.Printed.Axes[d].Name, l)
	}
	return labels
}

func (f formatter) row(r verify.Result) row {
	v := row{
		Quantity: capitalised(r.Quantity), Unit: r.Unit, Printed: f.value(r, r.Printed, r.Decimals), Ours: "–", Difference: "–", Tolerance: "–",
		Outcome: r.Outcome, Name: f.tally(r.Outcome, nil).Name, Reason: f.reason(r),
	}
	if r.Ours == nil {
		return v
	}
	// One more digit than the print shows how close the two are, unless they are far apart or ours is exact.
	difference, allowed, decimals := *r.Ours-r.Printed, r.Tolerance.Around(r.Printed), r.Decimals
	if unit := math.Pow10(-decimals); allowed < 10*unit && math.Abs(math.Remainder(*r.Ours, unit)) > unit/1e6 {
		decimals++
	}
	v.Ours, v.Difference = f.value(r, *r.Ours, decimals), f.Number(difference, decimals)
	if v.Difference != f.Number(0, decimals) && difference > 0 {
		v.Difference = "+" + v.Difference
	}
	if v.Tolerance = f.exact(allowed); allowed > r.Tolerance.Absolute {
		v.Tolerance = f.exact(r.Tolerance.Percent) + "\u00a0%"
	}
	return v
}

// value formats a value of r's kind: a year has no separator.
func (f formatter) value(r verify.Result, v float64, decimals int) string {
	if r.Unit == "year" {
		return strings.ReplaceAll(f.Number(v, decimals), f.Thousands, "")
	}
	return f.Number(v, decimals)
}

func (f formatter) exact(v float64) string {
	_, fraction, _ := strings.Cut(table.Format(v), ".")
	return f.Number(v, min(len(fraction), 10))
}

func capitalised(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	if size == 0 {
		return s
	}
	return string(unicode.ToUpper(first)) + s[size:]
}
