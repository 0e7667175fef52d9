package migration

import (
	"math"

	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// ratesHints say what to do with rates, for each flow.
var ratesHints = map[string]string{
	Immigrants: "multiply rates by a population with `calculate`",
	Emigrants:  "give probabilities of leaving as `emigration_probabilities`",
	Net:        "multiply rates by a population with `calculate`",
}

// notRates refuses a table that is known to hold rates or probabilities, unless `scale` may have made them counts.
func notRates(n *config.Node, name string, t *table.Table) error {
	if kind := t.Meaning.Kind; (kind == table.Rate || kind == table.Probability) && n.Get("scale") == nil {
		return n.Errorf("each value of this table is a %s, and `%s` takes persons", kind, name).
			Hintf("%s", ratesHints[name])
	}
	return nil
}

// warnOfRates tells of a volume that never reaches one person, unless its source says that it counts events.
func (v volume) warnOfRates(r *scenario.Run, n *config.Node, name string) {
	var most float64
	for _, path := range v.paths {
		for _, value := range path.Values {
			most = max(most, math.Abs(value))
		}
	}
	if v.counts != nil {
		most = largest(v.counts)
	}
	if most == 0 || most >= 1 || v.counts != nil && v.counts.Meaning.Kind == table.Flow || largerElsewhere(r, n) {
		return
	}
	r.Warn(n.Errorf("every value of `%s` is below 1, so they look like rates, but they are taken as persons", name).
		Hintf("%s; if they are persons, add `accept: units` beside `%s`", ratesHints[name], name))
}

// largerElsewhere reports whether the table n has a whole person in another area, as a village may not.
func largerElsewhere(r *scenario.Run, n *config.Node) bool {
	if r.Area == "" || listed(n) {
		return false
	}
	type key struct{ volume *config.Node }
	larger, _ := scenario.Memo(r, key{n}, func() (bool, error) {
		t, err := r.Workspace.Query(n)
		return err == nil && t.Has("area") && !t.Has("indicator") && largest(t) >= 1, err
	})
	return larger
}

func largest(t *table.Table) (most float64) {
	t.Each(func(_ []int, v float64) { most = max(most, math.Abs(v)) })
	return most
}
