package editions

import (
	"slices"
	"strconv"

	"lexis/internal/analysis/track"
	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/table"
)

// Settings are the keys of site.yaml for editions.
type Settings struct {
	TrackRecord *RecordSettings `yaml:"track_record" doc:"Sets each edition against what has been observed since."`
}

// RecordSettings declare the observations.
type RecordSettings struct {
	At       *config.Node
	Observed *config.Node    `yaml:"observed,required" doc:"A query by year and indicator, with the labels of the table indicators."`
	Breaks   []BreakSettings `yaml:"breaks" doc:"Revisions of the population, which are not forecast error."`
	Scenario string          `yaml:"scenario" doc:"The scenario to judge in the editions that have it; otherwise their main projection."`
	Range    []string        `yaml:"range" doc:"The two variants that reality should stay between; low and high unless given."`
}

// BreakSettings declare one break in the observed population.
type BreakSettings struct {
	At       *config.Node
	Year     int      `yaml:"year,required" doc:"The first year whose population is on the new footing."`
	Change   float64  `yaml:"change,required" doc:"The new count less the old."`
	Title    string   `yaml:"title" doc:"What caused it, such as Census 2021."`
	Editions []string `yaml:"editions" doc:"The editions whose base population is on the old footing; those that start before the year unless given."`
}

// readSettings returns nil for a site without a track record. Unless complete, some editions could not be opened.
func readSettings(s *site.Site, all []*edition.Edition, complete bool) (*RecordSettings, error) {
	var settings Settings
	own, _ := s.Config.Split(config.KeysOf[Settings]()...)
	if err := config.Decode(own, &settings); err != nil || settings.TrackRecord == nil {
		return nil, err
	}
	r := settings.TrackRecord
	var faults fault.List
	var ids, variants []string
	for _, e := range all {
		for _, sc := range e.Scenarios {
			if sc.IsPopulation() {
				ids = append(ids, sc.ID)
				for _, v := range sc.Variants {
					variants = append(variants, v.Name)
				}
			}
		}
	}
	known := func(n *config.Node, what string, options []string) {
		if slices.Sort(options); complete && len(all) > 0 && !slices.Contains(options, n.String()) {
			faults.Add(n.Errorf("no edition has the %s %q", what, n.String()).Suggest(n.String(), slices.Compact(slices.Clone(options))))
		}
	}
	if r.Scenario != "" {
		known(r.At.Get("scenario"), "population projection", ids)
	}
	for _, n := range r.At.Get("range").Each() {
		known(n, "variant", variants)
	}
	if r.Range == nil {
		r.Range = []string{"low", "high"}
	} else if len(r.Range) != 2 {
		faults.Add(r.At.Near("range").Errorf("a range takes two variants").Hintf("write it as [low, high]"))
	}
	for _, b := range r.Breaks {
		if b.Year < 1000 || b.Year > 9999 {
			faults.Add(b.At.Near("year").Errorf("%d is not a year", b.Year).Hintf("write it with four digits"))
		}
		for _, n := range b.At.Get("editions").Each() {
			if _, err := edition.Find(all, n.String()); complete {
				faults.Add(n.Wrap(err))
			}
		}
	}
	return r, faults.Err()
}

// observations returns the observed table by year and indicator. It may have the basis no-data.
func (r *RecordSettings) observations(w *scenario.Workspace) (*table.Table, error) {
	t, err := w.Query(r.Observed)
	if err != nil || t.Basis == table.NoData {
		return t, err
	}
	if t.Words != nil {
		return nil, r.Observed.Errorf("this table holds words where numbers are needed").Hintf("leave a cell empty where nothing was observed")
	}
	if !t.Has("indicator") {
		return nil, r.Observed.Errorf("this table does not say what was observed").
			Hintf("give it columns such as year, population, births and deaths, or name its one column with `set: {indicator: population}`")
	}
	if t, err = scenario.Shape(r.Observed, t.AllAreas(), "year", "indicator"); err != nil {
		return nil, err
	}
	for _, label := range t.Labels("year") {
		if _, err := strconv.Atoi(label); err != nil {
			return nil, r.Observed.Errorf("%q is not a single year", label).Hintf("leave it out with `except`")
		}
	}
	return t, nil
}

// judged returns the scenario of an edition that the record is of, or nil if it projects no population.
func (r *RecordSettings) judged(e *edition.Edition) *edition.Scenario {
	if sc := e.Scenario(r.Scenario); sc != nil && sc.IsPopulation() {
		return sc
	}
	if i := slices.IndexFunc(e.Scenarios, (*edition.Scenario).IsPopulation); i >= 0 {
		return e.Scenarios[i]
	}
	return nil
}

// breaksFor returns the breaks that the base population of an edition, which starts in the year first, predates.
func (r *RecordSettings) breaksFor(name string, first int) []track.Break {
	var breaks []track.Break
	for _, b := range r.Breaks {
		if b.Editions == nil && first < b.Year || slices.Contains(b.Editions, name) {
			breaks = append(breaks, track.Break{Year: b.Year, Change: b.Change})
		}
	}
	return breaks
}
