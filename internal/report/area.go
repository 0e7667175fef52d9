package report

import (
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/markdown"
)

// Area is what one copy of a repeated report is about.
type Area struct {
	Level string // "area", or a level of the hierarchy
	Label string // as the tables have it
	Name  string // as it is shown
}

// In a repeated report, areaLabel stands for the area's label, and the value areaValue shows its name. Both are put in
// after parsing, so that no name is ever taken for YAML or Markdown.
const (
	areaLabel = "$area"
	areaValue = "area"
)

func (a Area) bind(n *config.Node) {
	if a.Label == "" || n == nil {
		return
	}
	n.Walk(func(n *config.Node) {
		if n.Is(config.Scalar) && n.Text == areaLabel {
			n.Text = a.Label
		}
	})
}

// show puts the area into a value's labels, and reports whether the value is its name.
func (a Area) show(v *markdown.Value) bool {
	a.bind(v.Labels)
	if a.Label == "" || v.Verb != markdown.Quote || v.Source != areaValue {
		return false
	}
	v.Shown = a.Name
	return true
}

// pathAmong returns the path of the report that a link names by its file: of a repeated one, the copy for r's own area.
func (r *Report) pathAmong(copies []*Report, written string) (string, error) {
	for _, to := range slices.Backward(copies) {
		if to.Area.Label == "" || to.Area == r.Area {
			return to.Path, nil
		}
	}
	return "", fault.Errorf("%s is repeated by area, and this link does not say for which", written).
		Hintf("link to one copy, as /%s/, or to the page /areas/", copies[0].ID)
}
