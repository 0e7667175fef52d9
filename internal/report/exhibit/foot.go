package exhibit

import (
	"net/url"
	"slices"
	"strings"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// NeedView is the missing files that hold one thing.
type NeedView struct {
	What     string
	Files    []string
	Download string
	URL      string // Download, if that is a web address
}

// needs lists the missing files, those of one description together.
func (e *Exhibit) needs() []NeedView {
	var views []NeedView
	for _, need := range e.Table.Missing {
		n := NeedView{What: capital(need.What), Files: []string{need.File}, Download: need.Download}
		if i := slices.IndexFunc(views, func(v NeedView) bool { return v.What == n.What && v.Download == n.Download }); i >= 0 {
			views[i].Files = append(views[i].Files, need.File)
			continue
		}
		if u, err := url.Parse(need.Download); err == nil && (u.Scheme == "https" || u.Scheme == "http") && !strings.Contains(need.Download, " ") {
			n.URL = need.Download
		}
		views = append(views, n)
	}
	return views
}

// Lacks returns the one sentence that tells readers which data the site was built without.
func Lacks(l *locale.Locale, needs []table.Need) string {
	var what []string
	for _, need := range needs {
		if need.What != "" && !slices.Contains(what, need.What) {
			what = append(what, need.What)
		}
	}
	if what == nil {
		return l.T("This site was built without the data for it.")
	}
	return l.T("This site was built without these data: %s.", strings.Join(what, "; "))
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

// referBack replaces what would repeat at length under an earlier exhibit's by a reference to the first such exhibit.
func (v *View) referBack(earlier []*Exhibit) {
	const oneLine = 120 // bytes
	first := func(same func(*Exhibit) bool) *Exhibit {
		for _, e := range earlier {
			if e.HasData() == v.HasData() && same(e) {
				return e
			}
		}
		return nil
	}
	if !v.HasData() {
		if e := first(func(e *Exhibit) bool { return slices.Equal(e.Table.Missing, v.Table.Missing) }); e != nil {
			v.SameNeeds = e.Name()
		}
		return
	}
	sameSources := func(e *Exhibit) bool { return sameSet(e.sources(), v.sources()) }
	both := first(func(e *Exhibit) bool { return sameSources(e) && sameSet(e.Table.Caveats, v.Table.Caveats) })
	e := first(sameSources)
	repeated := both != nil && len(v.Caveats) > 0 && len(v.Source+strings.Join(v.Caveats, " ")) > oneLine
	switch {
	case repeated && both == e:
		v.Source, v.Caveats = v.words.T("Caveats and sources as for %s.", e.Name()), nil
	case repeated: // a reference must not lead to another
		v.Source, v.Caveats = v.words.T("Caveats as for %s.", both.Name())+" "+v.words.T("Sources as for %s.", e.Name()), nil
	case e != nil && len(v.Source) > oneLine:
		v.Source = v.words.T("Sources as for %s.", e.Name())
	}
}

func sameSet(a, b []string) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

// basis returns the name of the exhibit's basis and what it means.
func (e *Exhibit) basis() (name, meaning string) {
	l := e.words
	switch e.Table.Basis {
	case table.Printed:
		return l.T("As printed"), l.T("An input, taken from its source as it stands.")
	case table.Modelled:
		return l.T("Modelled"), l.T("Rests on a fitted schedule that stands in for observed data.")
	case table.NoData:
		return l.T("No data"), l.T("Cannot be calculated from the files at hand.")
	}
	return l.T("Computed"), l.T("Calculated from printed or observed inputs.")
}
