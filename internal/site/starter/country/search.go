package country

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/source"
	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// download is a file of one of the databases.
type download struct {
	file string
	source.Identity
}

// search returns what the data folder holds for a place. It gives the place its name in the files if it has no other.
func search(w *scenario.Workspace, p *place, o Options) (found []*series, notes []string, err error) {
	downloads, _ := parallel.Map(o.Data.Tree("."), func(file string) (download, error) {
		data, err := o.Data.Read(file)
		if err != nil {
			return download{}, nil //nolint:nilerr // a folder may hold anything; what cannot be read is not what is sought
		}
		id, _ := source.Identify(file, data)
		return download{file, id}, nil
	})
	var others []string
	named := false
	for _, d := range downloads {
		if d.Sample == nil || o.Source != "" && (o.Source == FromUN) != (d.Database == source.WPP) {
			continue
		}
		if d.Sheet != "" && offers[d.Holds] != nil {
			notes = append(notes, d.file+" was passed over: workbooks are not searched. Use the same figures as CSV or TSV.")
			continue
		}
		labels := d.Areas
		if labels == nil {
			labels = []string{d.Country}
		}
		i := slices.IndexFunc(labels, p.is)
		if i < 0 {
			others = append(others, labels...)
			continue
		}
		if named = true; p.Code == "" {
			p.Name = labels[i]
		}
		for _, offer := range offers[d.Holds] {
			found = add(found, seriesOf(d.file, d.Identity, labels[i], offer), o.Now.Year())
		}
	}
	if !named && p.Code == "" {
		return nil, nil, unknown(p, others)
	}
	if !named && others != nil {
		notes = append(notes, "No file there names "+p.Name+". The databases' files that were found are of other places.")
	}
	errs := parallel.AtOnce(found, func(s *series) error { return s.read(w) })
	for i, err := range slices.Backward(errs) {
		if err != nil {
			notes = append(notes, found[i].Parts[0].File+" was passed over: "+strings.TrimPrefix(err.Error(), ":"))
			found = slices.Delete(found, i, i+1)
		}
	}
	return found, notes, nil
}

func unknown(p *place, inFiles []string) error {
	f := fault.Errorf("no country is called %q", p.Name).Hintf("give its English name, or a code such as NO or NOR")
	names := append(knownNames(), inFiles...)
	if _, near := fault.Closest(p.Name, names); near {
		return f.Suggest(p.Name, names)
	}
	return f
}

// add puts a file's series among the others, unless it is nil or holds only a projected population.
func add(all []*series, s *series, thisYear int) []*series {
	if s == nil || s.Holds == source.Population && s.Last > thisYear && !s.holdsEstimate() {
		return all
	}
	if i := slices.IndexFunc(all, s.completes); i >= 0 {
		all[i].Parts = append(all[i].Parts, s.Parts...)
		return all
	}
	return append(all, s)
}

// holdsEstimate reports whether a population that reaches into the future begins with an estimate. Only the revision
// tells that. The UN's CSV of the projection begins with the base population; its packages begin a year later.
func (s *series) holdsEstimate() bool {
	base := s.First == lastEstimate(s.revision, s.day) && !slices.Contains(s.Steps, toNewYear)
	return s.revision != 0 && (s.First <= s.revision-5 || base)
}

// read finds the years and ages that the series has for the country itself.
func (s *series) read(w *scenario.Workspace) error {
	n, err := config.Parse(strings.Join(s.Query(), "\n"), fault.Pos{File: "its query"}, ".")
	if err != nil {
		return err
	}
	t, err := w.Query(n)
	if err != nil {
		return err
	}
	t = t.Trim()
	if !s.measure(t) {
		return fault.Errorf("it has no values for the country")
	}
	for _, sex := range table.Sexes().Labels {
		if t.Has("sex") && !slices.Contains(t.Labels("sex"), sex) {
			return fault.Errorf("the figures for the sex %s are missing", sex)
		}
	}
	if slices.Contains(t.Labels("age"), "unknown") {
		s.Steps = append(s.Steps, "except: {age: [unknown]}")
	}
	if s.Holds == source.Population && s.revision != 0 && s.Last > s.revision+1 {
		s.Last = lastEstimate(s.revision, s.day)
	}
	s.day = cmp.Or(s.day, table.NewYear)
	return nil
}

// lastEstimate returns the year of a revision's base population: 1 July 2020 in that of 2019, and since then 1 January
// of the revision's own year.
func lastEstimate(revision int, day table.Day) int {
	switch {
	case revision < 2022:
		return (revision + 1) / 5 * 5
	case day == table.MidYear:
		return revision - 1
	}
	return revision
}
