package exhibit

import (
	"regexp"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// basis returns the name of the exhibit's basis and what it means.
func (e *Exhibit) basis() (name, meaning string) {
	l := e.words
	switch e.Table.Basis {
	case table.Printed:
		return l.T("As printed"), l.T("An input, taken from its source as it stands.")
	case table.Modelled:
		return l.T("Modelled"), l.T("Rests on a fitted schedule that stands in for observed data.")
	case table.NoData:
		return l.T("No data"), l.T("This site was built without the data for it.")
	}
	return l.T("Computed"), l.T("Calculated from printed or observed inputs.")
}

// labelledByBasis returns l with the exhibit's own labels, in which no modelled series is called observed.
func (e *Exhibit) labelledByBasis(l *locale.Locale) *locale.Locale {
	own := l.WithLabels(e.Labels)
	if e.Table.Basis != table.Modelled {
		return own
	}
	honest := map[string]string{}
	for _, a := range e.Table.Axes {
		for _, label := range a.Labels {
			key, shown := a.Name+"."+label, own.Label(a.Name, label)
			switch {
			case e.Table.BasisOf(a.Name, label) != table.Modelled:
			case table.SaysObserved(label) && e.Labels[table.AsModelled(label)] != "":
				honest[key] = e.Labels[table.AsModelled(label)]
			case label == "observed" && e.Labels[label]+e.Labels[key] == "":
				honest[key] = l.T("Modelled")
			case table.SaysObserved(shown):
				honest[key] = table.AsModelled(shown)
			}
		}
	}
	return own.WithLabels(honest)
}

// Miscalled returns a warning if the caption calls numbers observed that all rest on a stand-in, and nil otherwise.
func (e *Exhibit) Miscalled() error {
	if !e.HasData() || e.Table.Basis != table.Modelled {
		return nil
	}
	for _, a := range e.Table.Axes {
		for _, label := range a.Labels {
			if e.Table.BasisOf(a.Name, label) != table.Modelled {
				return nil
			}
		}
	}
	for _, field := range [][2]string{{"title", e.Title}, {"subtitle", e.Subtitle}} {
		if key, text := field[0], field[1]; table.SaysObserved(text) && !hasCondition(e.node.Get(key).String()) {
			return e.node.Near(key).Errorf("the %s of %s says \"observed\", but its numbers rest on a stand-in", key, e.ID).
				Hintf(`write {{ if observed %q }}observed{{ else }}modelled{{ end }}; a %s with a condition passes`,
					e.ID, key)
		}
	}
	return nil
}

var hasCondition = regexp.MustCompile(`\{\{\s*if\s`).MatchString
