package areapage

import (
	"cmp"
	"slices"

	"lexis/internal/analysis/compare"
	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/report/chart"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/table"
)

const settingsKey = "areas"

// settings are the key "areas" of site.yaml.
type settings struct {
	At         *config.Node
	Scenario   string                       `yaml:"scenario" doc:"The id of the one scenario whose areas are shown."`
	Variants   []string                     `yaml:"variants" doc:"The variants that are shown, the main one first."`
	Names      *config.Node                 `yaml:"names" doc:"A query that gives a name for each area's label."`
	Boundaries *chart.Boundaries            `yaml:"boundaries" doc:"The areas' boundaries, as for a map."`
	Borders    *chart.Boundaries            `yaml:"borders" doc:"Boundaries that are drawn over the map as lines."`
	Levels     map[string]*chart.Boundaries `yaml:"levels" doc:"The boundaries of larger areas, by their level."`
}

// projection is a scenario with areas, and the place of its page.
type projection struct {
	*scenario.Scenario
	site     *site.Site
	settings settings
	folder   string
}

func (p *projection) title() string { return cmp.Or(p.site.Locale.T(p.Title), p.ID) }

// projections returns the scenarios that get a page, the main one first. It reads base populations, and projects none.
func projections(s *site.Site) ([]*projection, error) {
	type key struct{}
	return site.Once(s, key{}, func() ([]*projection, error) {
		at := s.Config.Get(settingsKey)
		if at.Is(config.Scalar) && at.Text == "none" {
			return nil, nil
		}
		var own settings
		if at != nil {
			if err := config.Decode(at, &own); err != nil {
				return nil, err
			}
		}
		ids := slices.Clone(s.Workspace.IDs())
		if own.Scenario != "" {
			if !slices.Contains(ids, own.Scenario) {
				return nil, at.Near("scenario").Errorf("there is no scenario %q", own.Scenario).Suggest(own.Scenario, ids)
			}
			ids = []string{own.Scenario}
		} else if i := slices.Index(ids, s.Settings.Home.Scenario); i > 0 {
			ids = slices.Concat(ids[i:i+1], ids[:i], ids[i+1:])
		}
		var all []*projection
		undecided := false
		for _, id := range ids {
			sc, known := withAreas(s.Workspace, id)
			undecided = undecided || !known
			switch {
			case sc == nil:
			case all == nil:
				all = append(all, &projection{sc, s, own, folder})
			default:
				all = append(all, &projection{sc, s, settings{}, folder + "in-" + id + "/"})
			}
		}
		if all == nil && at != nil && !undecided {
			return nil, at.Near("scenario").Errorf("there is no projection with areas to show").
				Hintf("name a cohort-component scenario whose population has the column `area`, or remove `areas`")
		}
		return all, nil
	})
}

// withAreas returns a scenario if it projects several areas. That is not known of one which has faults, which the
// build reports, or which lacks its base population.
func withAreas(w *scenario.Workspace, id string) (sc *scenario.Scenario, known bool) {
	sc, err := w.Scenario(id)
	if err != nil {
		return nil, false
	}
	if sc.Model != cohort.Model || len(sc.Variants) == 0 {
		return nil, true
	}
	input := sc.Variants[0].Settings.Get("population")
	if input == nil {
		return nil, false
	}
	base, err := w.Query(input)
	if err != nil || base.Basis == table.NoData {
		return nil, false
	}
	if len(base.Labels("area")) < 2 {
		return nil, true
	}
	return sc, true
}

// mostVariants is the number of lines that a small chart can tell apart.
const mostVariants = 8

// variants returns those that are to be shown, the main one first.
func (p *projection) variants() ([]*scenario.Variant, error) {
	var all []string
	for _, v := range compare.Of(p.Scenario) {
		all = append(all, v.Name)
	}
	names := p.settings.Variants
	if home := p.site.Settings.Home; names == nil && home.Scenario == p.ID && slices.Contains(all, home.Variant) {
		names = append([]string{home.Variant}, all...)
	}
	if len(names) == 0 {
		names = all
	}
	var chosen []*scenario.Variant
	for _, name := range names {
		i := slices.IndexFunc(p.Variants, func(v *scenario.Variant) bool { return v.Name == name })
		if i < 0 {
			return nil, p.settings.At.Near("variants").Errorf("%s has no variant %q", p.ID, name).Suggest(name, all)
		}
		if !slices.Contains(chosen, p.Variants[i]) && len(chosen) < mostVariants {
			chosen = append(chosen, p.Variants[i])
		}
	}
	return chosen, nil
}

// names returns what the key "names" gives, by label. The page can do without them if their file is missing.
func (p *projection) names() (map[string]string, error) {
	return chart.AreaNames(p.Workspace, p.settings.Names)
}
