// Package csvw writes the metadata of a CSV file in the W3C's "Metadata Vocabulary for Tabular Data" (2015).
package csvw

import (
	"cmp"
	"encoding/json"
	"net/url"
	"path"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// Ending, added to the name of a CSV file, is where the standard has readers look for its metadata.
const Ending = "-metadata.json"

// About is what a table does not know of itself. Each field may be empty; the unit is then that of its meaning.
type About struct{ Title, Description, Unit, Note string }

type metadata struct {
	Context     []any    `json:"@context"`
	URL         string   `json:"url"`
	Title       string   `json:"dc:title,omitempty"`
	Description string   `json:"dc:description,omitempty"`
	Basis       string   `json:"dc:type"`
	Sources     []string `json:"dc:source,omitempty"`
	Calibrated  []string `json:"dc:provenance,omitempty"`
	Notes       []string `json:"notes,omitempty"`
	Schema      schema   `json:"tableSchema"`
}

type schema struct {
	Columns    []column `json:"columns"`
	PrimaryKey []string `json:"primaryKey,omitempty"`
}

type column struct {
	Name     string            `json:"name"`
	Titles   string            `json:"titles"`
	Label    string            `json:"rdfs:label,omitempty"`
	Datatype string            `json:"datatype"`
	Unit     string            `json:"schema:unitText,omitempty"`
	Labels   []labelDefinition `json:"schema:hasDefinedTerm,omitempty"`
}

// labelDefinition says how a label is shown, the basis of its cells, and their unit if the table has several.
type labelDefinition struct {
	Code  string `json:"schema:termCode"`
	Name  string `json:"schema:name"`
	Basis string `json:"dc:type"`
	Unit  string `json:"schema:unitText,omitempty"`
}

// unitText names a measure, or is empty if the measure is not known.
func unitText(m table.Measure, l *locale.Locale) string {
	counted := m.Kind == table.Stock || m.Kind == table.Flow
	switch {
	case counted && m.Unit == 1:
		return l.T("persons")
	case counted && m.Unit == 1000:
		return l.T("thousands of persons")
	case m.Kind == table.Rate && m.Unit == 1:
		return l.T("per person")
	case m.Kind == table.Rate && m.Unit == 0.001:
		return l.T("per 1,000 persons")
	}
	return ""
}

// Describe returns the metadata of the file that holds [table.Table.LabelledByBasis] of t as tidy CSV.
func Describe(file string, t *table.Table, about About, l *locale.Locale) ([]byte, error) {
	m := metadata{
		Context: []any{"http://www.w3.org/ns/csvw", map[string]string{"@language": l.Code}},
		URL:     url.PathEscape(path.Base(file)), Title: about.Title, Description: about.Description,
		Basis: t.Basis.String(), Sources: t.Sources, Calibrated: l.Caveats(t.Calibrations()),
	}
	if about.Note != "" {
		m.Notes = append(m.Notes, about.Note)
	}
	m.Notes = append(m.Notes, l.Caveats(t.Caveats)...)
	unit, measures := about.Unit, t.Measures()
	if len(measures) == 1 {
		unit = cmp.Or(unit, unitText(measures[0], l))
	}
	written := t.LabelledByBasis()
	for d, a := range t.Axes {
		c := column{Name: url.PathEscape(a.Name), Titles: a.Name, Label: l.Label("", a.Name), Datatype: "string"}
		for k, label := range a.Labels {
			name, basis := l.Label(a.Name, label), t.BasisOf(a.Name, label)
			if basis == table.Modelled {
				name = table.AsModelled(name)
			}
			var own string
			if unit == "" && a.Name == "indicator" {
				own = unitText(t.Meaning.MeasureOf(label), l)
			}
			if name != label || own != "" {
				c.Labels = append(c.Labels, labelDefinition{written.Axes[d].Labels[k], name, basis.String(), own})
			}
		}
		m.Schema.Columns, m.Schema.PrimaryKey = append(m.Schema.Columns, c), append(m.Schema.PrimaryKey, c.Name)
	}
	value := column{Name: "value", Titles: "value", Datatype: "double", Unit: unit}
	if t.Words != nil {
		value.Datatype = "string"
	}
	m.Schema.Columns = append(m.Schema.Columns, value)
	data, err := json.MarshalIndent(m, "", " ")
	return append(data, '\n'), err
}
