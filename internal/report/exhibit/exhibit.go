// Package exhibit turns the YAML of a figure or table block into a captioned exhibit and its downloads.
//
// An exhibit passes through [Parse], [Exhibit.Query] and [Exhibit.Arrange], none of which draws anything, and then
// through [Exhibit.Draw] and [Exhibit.HTML].
package exhibit

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/chart"
	"lexis/internal/report/jsvm"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Kind is the word after a block's fence.
type Kind string

// The kinds.
const (
	Figure Kind = "figure"
	Table  Kind = "table"
)

// Caption is the keys that figures and tables share.
type Caption struct {
	ID       string            `yaml:"id,required" doc:"A word, a hyphen and a number, such as figure-1."`
	Title    string            `yaml:"title,required" doc:"What the exhibit shows."`
	Subtitle string            `yaml:"subtitle" doc:"Who, where and when."`
	Unit     string            `yaml:"unit" doc:"The unit of the values."`
	Note     string            `yaml:"note" doc:"A paragraph of Markdown under the exhibit."`
	Alt      string            `yaml:"alt" doc:"A figure's description for readers who cannot see it."`
	Labels   map[string]string `yaml:"labels" doc:"How dimensions and their labels are shown, by label or by dimension.label."`
	Decimals Decimals          `yaml:"decimals" doc:"A number, or numbers by label."`
	Optional bool              `yaml:"optional" doc:"Without its data, the exhibit is left out of every list, and a sentence says what would add it."`
}

// Exhibit is a figure or a table.
type Exhibit struct {
	Caption
	Report string // the id of its report
	Kind   Kind
	Pos    fault.Pos

	Table *table.Table // set by Query
	// Printed is a table's published counterpart, with the same dimensions. If it is set, readers can compare the two.
	Printed *table.Table
	Chart   *chart.Chart // set by Arrange, for a figure that has data
	SVG     string       // set by Draw; while it is empty, the page leaves the drawing to the browser

	node      *config.Node
	chart     chart.Spec
	layout    Layout
	placement placement
	format    *format
	words     *locale.Locale // the site's
	labels    *locale.Locale // with the exhibit's own labels
}

var idPattern = regexp.MustCompile(`^([a-z]{1,16})-([a-z]?)(\d{1,4}(?:\.\d{1,4})?[a-z]?)$`)

// Parse reads a block. It returns the exhibit even with faults, so that references to it still resolve.
func Parse(report string, kind Kind, at fault.Pos, n *config.Node) (*Exhibit, error) {
	e := &Exhibit{Report: report, Kind: kind, Pos: at, node: n, words: locale.English()}
	var block struct {
		Caption
		Layout
	}
	var figure struct {
		Caption
		chart.Spec
	}
	var faults fault.List
	if kind == Figure {
		faults.Add(config.Decode(n, &figure, query.Keys()...))
		e.Caption, e.chart = figure.Caption, figure.Spec
		e.chart.At = n
	} else {
		faults.Add(config.Decode(n, &block, query.Keys()...))
		e.Caption, e.layout = block.Caption, block.Layout
	}
	if e.ID != "" && !idPattern.MatchString(e.ID) {
		faults.Add(n.Near("id").Errorf("%q cannot be an exhibit's id", e.ID).
			Hintf("write a word in lower case, a hyphen and a number, such as %s-1", kind))
	}
	return e, faults.Err()
}

// Query calculates the exhibit's table. A key that both exhibits and queries know is the exhibit's.
func (e *Exhibit) Query(w *scenario.Workspace, l *locale.Locale) error {
	e.words, e.labels = l, l.WithLabels(e.Labels)
	own := config.KeysOf[Layout]()
	if e.Kind == Figure {
		own = config.KeysOf[chart.Spec]()
	}
	_, keys := e.node.Split(append(own, config.KeysOf[Caption]()...)...)
	t, err := w.Query(keys)
	if err == nil {
		t = e.asWritten(t, keys, w)
	}
	switch {
	case err != nil:
		return err
	case t.Len() == 0 && len(t.Missing) == 0:
		return e.Pos.Errorf("%s has no values", e.ID).Hintf("check its source and its filters")
	case t.Len() == 0:
		t = table.Lacking(t.Missing...)
	case t.Basis == 0:
		t = t.With(t.Derived())
	}
	e.Table = t
	e.labels = e.labelledByBasis(l)
	if !e.HasData() {
		return nil
	}
	e.format, err = newFormat(t, e.Decimals, e.layout)
	return err
}

// dimensionKeys are the keys of figures and tables that name dimensions.
var dimensionKeys = []string{"x", "series", "slider", "panels", "rows", "across", "row_groups"}

// asWritten returns t, unless the exhibit names dimensions that t lacks and that its files have as they are written:
// "country_name" where the reader says "area". It then returns the table that keeps those names.
func (e *Exhibit) asWritten(t *table.Table, keys *config.Node, w *scenario.Workspace) *table.Table {
	var lacking []string
	for _, key := range dimensionKeys {
		lacking = append(lacking, query.Words(e.node.Get(key))...)
	}
	lacking = slices.DeleteFunc(lacking, func(word string) bool {
		return slices.ContainsFunc(t.Dims(), func(dim string) bool {
			return dim == word || slices.Contains(t.Labels(dim), word)
		})
	})
	if len(lacking) == 0 || t.Len() == 0 {
		return t
	}
	written, err := query.Eval(keys, query.Keeping(w, lacking))
	if err != nil || !slices.ContainsFunc(lacking, written.Has) {
		return t
	}
	return written
}

// Arrange lays out the table that [Exhibit.Query] gave, or builds its chart, under the caption as it now stands.
func (e *Exhibit) Arrange(w *scenario.Workspace) error {
	var err error
	if e.Kind == Table {
		if e.HasData() {
			e.placement, err = e.layout.place(e.Table, e.node)
		}
		return err
	}
	c, err := chart.Build(e.chart, e.Table, chart.Context{
		Title: e.Title, Unit: e.Unit, Alt: e.Alt, Decimals: e.Decimals.all, Locale: e.labels, Workspace: w,
	})
	var lacking *table.NoDataError
	switch {
	case errors.As(err, &lacking):
		e.Table = table.Lacking(lacking.Missing...)
	case err != nil:
		return e.Pos.Wrap(err)
	default:
		e.Chart, e.Alt = c, c.Alt
		e.Table = e.Table.With(e.Table.Join(table.Provenance{Sources: c.Sources}))
		e.placement = placeData(e.Table, e.chart.X)
	}
	return nil
}

// Draw sets a figure's SVG. It does nothing for other exhibits.
func (e *Exhibit) Draw(js *jsvm.Pool) error {
	if e.Chart == nil {
		return nil
	}
	var err error
	e.SVG, err = e.Chart.SVG(js)
	return e.Pos.Wrap(err)
}

// HasData reports whether there is anything to show.
func (e *Exhibit) HasData() bool { return e.Table != nil && e.Table.Basis != table.NoData }

// LeftOut reports whether the exhibit is optional and has turned out to have no data.
func (e *Exhibit) LeftOut() bool { return e.Optional && e.Table != nil && !e.HasData() }

// Name returns the id as it is read: "Figure 1".
func (e *Exhibit) Name() string { return e.NameIn(e.words) }

// NameIn is [Exhibit.Name] in a given language, for an exhibit that has not been calculated.
func (e *Exhibit) NameIn(l *locale.Locale) string {
	m := idPattern.FindStringSubmatch(e.ID)
	if m == nil {
		return e.ID
	}
	word, known := map[string]string{"figure": l.T("Figure"), "table": l.T("Table"), "appendix": l.T("Appendix"), "map": l.T("Map")}[m[1]]
	if !known {
		word = l.Label("", m[1])
	}
	return word + "\u00a0" + strings.ToUpper(m[2]) + m[3]
}

// DecimalsAt returns the decimals with which a table exhibit, or a figure that sets them, shows a cell.
// plain reports that the cell is a year.
func (e *Exhibit) DecimalsAt(at []int) (decimals int, plain, ok bool) {
	if e.format == nil || e.Kind == Figure && e.node.Get("decimals") == nil {
		return 0, false, false
	}
	d := e.format.decimals(at)
	return max(d, 0), d == asYear, true
}

// measure returns the subtitle followed by the unit.
func (e *Exhibit) measure() string {
	if e.Subtitle == "" || e.Unit == "" {
		return e.Subtitle + capital(e.Unit)
	}
	return strings.TrimRight(e.Subtitle, ".") + " (" + e.Unit + ")"
}

func capital(s string) string {
	for i := range s {
		if i > 0 {
			return strings.ToUpper(s[:i]) + s[i:]
		}
	}
	return s
}
