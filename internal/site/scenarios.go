package site

import (
	"bytes"
	"html/template"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/model/cohort"
	"lexis/internal/output/csvw"
	"lexis/internal/report/chart"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

const (
	scenariosPath = "scenarios/index.html"
	// mostCells is the size of the largest table that is published without having been asked for.
	mostCells = 1 << 20
)

var (
	// mainTables are published in place of all tables, where a model has them.
	mainTables = []string{"indicators", "population"}
	// mainIndicators are drawn in place of the first few, where a model has them.
	mainIndicators = []string{"population", "share_65_plus", "births", "deaths", "tfr", "net_migration", "e0_male", "e0_female"}
)

// ScenarioView is one scenario on the page that a site has until it gets its first report.
type ScenarioView struct {
	*scenario.Scenario
	Charts    []TitledChart
	Downloads []Link
	ByArea    bool // it has areas, of which the charts show the total
	TotalOnly bool // so does a download
	table.Provenance
}

// TitledChart is a chart under its title.
type TitledChart struct {
	Title string
	HTML  template.HTML
}

func addScenarios(s *Site) error {
	ids := s.Workspace.IDs()
	if len(s.Reports) > 0 || len(ids) == 0 {
		return nil
	}
	intro := s.Adopt(scenariosPath)
	s.AddLink(Link{Title: s.Locale.T("Results"), Path: scenariosPath, Weight: 10})
	s.AddTo(Home, "scenarios-link", scenariosPath)
	s.AddPage(Page{
		Path: scenariosPath, Title: s.Locale.T("Results"), Template: "scenarios.html", Styles: []string{overviewStyles}, Charts: true,
		Description: s.Locale.T("The main indicators of each scenario."),
		Prepare: func(v *View) error {
			var faults fault.List
			var data struct {
				Text      template.HTML
				Scenarios []ScenarioView
			}
			text, err := s.Introduce(v, intro)
			faults.Add(err)
			for _, id := range ids {
				if view, err := s.scenarioView(id); !faults.Add(err) {
					data.Scenarios = append(data.Scenarios, view)
				}
			}
			data.Text, v.Contents = text, nil
			v.Data = data
			return faults.Err()
		},
	})
	for _, id := range ids {
		s.AddGroup("scenarios/"+id+"/", func() ([]Output, error) {
			tables, err := s.publishedTables(id)
			var outputs []Output
			for _, t := range tables {
				outputs = append(outputs, s.described(t.path, t.Table, csvw.About{Title: id + "/" + t.name})...)
			}
			return outputs, err
		})
	}
	return nil
}

// described returns a table as a CSV file, and its metadata.
func (s *Site) described(path string, t *table.Table, about csvw.About) []Output {
	return []Output{
		{Path: path, Make: func() ([]byte, error) { return csvOf(t) }},
		{Path: path + csvw.Ending, Make: func() ([]byte, error) { return csvw.Describe(path, t, about, s.Locale) }},
	}
}

func csvOf(t *table.Table) ([]byte, error) {
	var b bytes.Buffer
	err := t.LabelledByBasis().WriteCSV(&b)
	return b.Bytes(), err
}

type publishedTable struct {
	*table.Table
	name, path string
}

func (s *Site) publishedTables(id string) ([]publishedTable, error) {
	sc, err := s.Workspace.Scenario(id)
	if err != nil {
		return nil, err
	}
	names, err := sc.TableNames()
	if err != nil {
		return nil, err
	}
	if main := among(mainTables, names); len(main) == len(mainTables) {
		names = append(main, sc.Tables.Keys()...)
	}
	var faults fault.List
	var tables []publishedTable
	for _, name := range names {
		whole := sc.Table
		if sc.Cells(name) > mostCells { // the areas' total stands in
			whole = func(name string) (*table.Table, error) { return sc.TableIn(name, table.Total) }
		}
		if t, err := whole(name); !faults.Add(err) && t.Len() > 0 && t.Len() <= mostCells {
			tables = append(tables, publishedTable{t, name, "scenarios/" + id + "/" + name + ".csv"})
		}
	}
	return tables, faults.Err()
}

// among returns those of wanted that are in have.
func among(wanted, have []string) []string {
	return slices.DeleteFunc(slices.Clone(wanted), func(w string) bool { return !slices.Contains(have, w) })
}

func (s *Site) scenarioView(id string) (ScenarioView, error) {
	var v ScenarioView
	tables, err := s.publishedTables(id)
	if err != nil {
		return v, err
	}
	if v.Scenario, err = s.Workspace.Scenario(id); err != nil {
		return v, err
	}
	for _, t := range tables {
		v.Downloads, v.Provenance = append(v.Downloads, Link{Title: t.name + ".csv", Path: t.path}), v.Join(t.Provenance)
		v.ByArea, v.TotalOnly = v.ByArea || t.Has("area"), v.TotalOnly || v.Cells(t.name) > mostCells
		if t.name == "indicators" {
			if v.Charts, err = s.indicatorCharts(v.Scenario, t.Table); err != nil {
				return v, err
			}
		}
	}
	return v, nil
}

// indicatorCharts draws indicators by year, with a line for each variant. It draws nothing of any other shape.
func (s *Site) indicatorCharts(sc *scenario.Scenario, t *table.Table) ([]TitledChart, error) {
	t = t.AllAreas()
	if len(t.Axes) != 3 || !t.Has("variant") || !t.Has("indicator") || !t.Has("year") || len(sc.Variants) > 4*mostLines {
		return nil, nil
	}
	all := t.Labels("indicator")
	drawn := among(mainIndicators, all)
	if len(drawn) < 2 {
		drawn = all[:min(len(all), len(mainIndicators))]
	}
	l := s.Locale.WithLabels(s.variantLabels(sc))
	persons, years := l.T("persons"), l.T("years")
	units := map[string]string{
		"population": persons, "share_65_plus": l.T("per cent"), "births": persons, "deaths": persons,
		"tfr": l.T("children per woman"), "net_migration": persons, "e0_male": years, "e0_female": years,
	}
	var charts []TitledChart
	for _, name := range drawn {
		title, values := l.Label("indicator", name), t.Pick("indicator", name).Trim()
		if values.Len() == 0 {
			continue
		}
		spec := chart.Spec{At: sc.Node, X: "year"}
		if sc.Model == cohort.Model {
			spec.ProjectedFrom = new(0.0)
		}
		c, err := chart.Build(spec, values, chart.Context{Title: title, Unit: units[name], Locale: l, Workspace: s.Workspace})
		if err != nil {
			return nil, err
		}
		html, err := s.ChartHTML(c)
		if err != nil {
			return nil, err
		}
		charts = append(charts, TitledChart{title, html})
	}
	return charts, nil
}

func (s *Site) variantLabels(sc *scenario.Scenario) map[string]string {
	labels := map[string]string{}
	for _, v := range sc.Variants {
		labels["variant."+v.Name] = s.variantName(v)
	}
	return labels
}
