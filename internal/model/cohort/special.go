package cohort

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/projection"
	"lexis/internal/model/ages"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// readSpecial reads the people who do not age. An area that the table lacks has none.
func (v *variant) readSpecial(r *scenario.Run, in scenario.Input) error {
	dims := []string{"year?", "sex?", "age"}
	if v.named() {
		dims = slices.Insert(dims, 0, "area")
	}
	t, err := r.Table(in, dims...)
	if err != nil {
		return err
	}
	common, commonErr := migration.NewGrid(in.Node, t, dims[:len(dims)-3]...)
	if commonErr != nil && !v.named() {
		return commonErr
	}
	var names []string
	for _, a := range v.areas {
		names = append(names, a.name)
	}
	for _, label := range t.Labels("area") {
		if !slices.Contains(names, label) {
			return in.Errorf("the base population has no area %q", label).Suggest(label, names)
		}
	}
	for _, a := range v.areas {
		g := common
		if commonErr != nil { // students and prisoners need not come in the same age groups
			if !slices.Contains(t.Labels("area"), a.name) {
				continue
			}
			if g, err = migration.NewGrid(in.Node, t.Take("area", a.name).Trim(), "area"); err != nil {
				return err
			}
		}
		if row := g.Rows[[2]string{a.name}]; row != nil {
			a.special, v.turnsOver = spreadLike(g, row, a.base), true
			if err := a.checkSpecial(in, v.first); err != nil {
				return err
			}
		}
	}
	return nil
}

// spreadLike divides the groups of a row among sexes and single ages as the people of base are.
func spreadLike(g *migration.Grid, row []float64, base projection.BySex) migration.Schedules {
	out := migration.Schedules{Years: g.Years}
	for values := range slices.Chunk(row, g.Width()) {
		single := pair(make([]float64, schedule), 0)
		for k, n := range values {
			span, sexes := g.Spans[k%len(g.Spans)], [][]int{{0}, {1}, {0, 1}}[k/len(g.Spans)+2*(2-g.Sexes)]
			from, to := min(span.From, ages.Count-1), min(span.To+1, ages.Count)
			var people float64
			for _, s := range sexes {
				people += floats.Sum(base[s][from:to]) + trace*float64(to-from)
			}
			for _, s := range sexes {
				for x := from; x < to && !math.IsNaN(n); x++ {
					single[s][x] += n * (base[s][x] + trace) / people
				}
			}
		}
		out.Values = append(out.Values, single)
	}
	return out
}

// checkSpecial reports a special population that is not part of the base population.
func (a *area) checkSpecial(in scenario.Input, first int) error {
	for s, special := range a.special.At(first, new(projection.BySex)) {
		for x, n := range special {
			if n > a.base[s][x]+0.5 {
				return in.Errorf("%s has %.0f special people of sex %s and age %d, but only %.0f in all",
					cmp.Or(a.name, "the population"), n, table.Sexes().Labels[s], x, a.base[s][x]).
					Hintf("the base population must include them; if it is in broad groups, give these in the same")
			}
		}
	}
	return nil
}

// warnOfTooManySpecial tells of the first cohort in which the special people alone outnumber the control.
func (v *variant) warnOfTooManySpecial(r *scenario.Run, in scenario.Input) {
	if v.control == nil || !v.turnsOver {
		return
	}
	var buffer projection.BySex
	for t, whole := range v.control.years {
		all := pair(make([]float64, schedule), 0)
		for _, a := range v.areas {
			addTo(all, 1, a.special.At(v.first+t+1, &buffer))
		}
		for s, special := range all {
			for x, n := range special {
				if n > whole.Population[s][x]+1 {
					r.Warn(in.Errorf("in the variant %s the control has %.0f people of sex %s and age %d in %d, so the "+
						"%.0f special ones are cut to that, and nobody else of that age is left", r.Variant,
						whole.Population[s][x], table.Sexes().Labels[s], x, v.first+t+1, n).
						Hintf("lower their numbers, or let the control have them as immigrants"))
					return
				}
			}
		}
	}
}
