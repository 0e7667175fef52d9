package site

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lexis/internal/fault"
	"lexis/internal/report"
)

// mostCopies is the number of areas that a report can be repeated for. Each copy has a page, charts and a chapter.
const mostCopies = 250

// repeat returns a report's copies for each area, with the faults of each, or the report alone if it is not repeated.
// One that cannot be is left empty, so that the lack of an area brings no further faults.
func (s *Site) repeat(src source, r *report.Report, parseErr error) ([]*report.Report, []error) {
	if r.Each == "" {
		return []*report.Report{r}, []error{parseErr}
	}
	areas, err := s.areasFor(r)
	if err = fault.Join(parseErr, err); err != nil {
		empty, err := report.ParseText(s.Folder, r.Name, r.ID, r.Pos.File, "", err)
		return []*report.Report{empty}, []error{err}
	}
	text, err := s.Folder.Text(src.file)
	copies, errs, taken := make([]*report.Report, len(areas)), make([]error, len(areas)), map[string]bool{}
	for i, area := range areas {
		stem := r.ID + "-" + cmp.Or(slug(area.Label), "area")
		id := stem
		for n := 2; taken[id]; n++ {
			id = stem + "-" + strconv.Itoa(n)
		}
		taken[id] = true
		copies[i], errs[i] = report.ParseFor(area, s.Folder, r.Name, id, r.Pos.File, text, err)
		copies[i].Section = cmp.Or(r.Section, s.Locale.T("By area"))
	}
	return copies, errs
}

func (s *Site) areasFor(r *report.Report) ([]report.Area, error) {
	i := slices.IndexFunc(s.Features, func(f Feature) bool { return f.Areas != nil })
	if i < 0 || !strings.HasPrefix(r.Name, reportsDir+"/") {
		return nil, fault.Errorf("only a report can be repeated").Hintf("move it to %s, or remove `each`", reportsDir)
	}
	areas, err := s.Features[i].Areas(s, r.Each)
	if err != nil || areas == nil {
		return nil, err
	}
	labels := make([]string, len(areas))
	for k, area := range areas {
		labels[k] = area.Label
	}
	if r.Only != nil {
		var chosen []report.Area
		for _, n := range r.Only.Each() {
			k := slices.Index(labels, n.String())
			if k < 0 {
				return nil, n.Errorf("there is no %s %q", r.Each, n.String()).Suggest(n.String(), labels)
			}
			if !slices.Contains(chosen, areas[k]) {
				chosen = append(chosen, areas[k])
			}
		}
		areas = chosen
	}
	if len(areas) > mostCopies {
		return nil, fault.Errorf("a report is repeated at most %d times, and not %d", mostCopies, len(areas)).
			Hintf("list some areas under `only`, or name a level of the hierarchy under `each`")
	}
	return areas, nil
}

// slug returns the letters and digits of a label, in lower case and without accents, with hyphens between its words.
func slug(label string) string {
	words := strings.FieldsFunc(fault.Plain(label), func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
	return strings.Join(words, "-")
}
