package query

import (
	"math"
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

func scale(_ doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	if t.Words != nil {
		return nil, notNumbers(arg)
	}
	factor, err := arg.Number()
	times := func(_ []int, v float64) float64 { return v * factor }
	if divisor := math.Round(1 / factor); divisor > 1 && 1/divisor == factor {
		times = func(_ []int, v float64) float64 { return v / divisor } // 0.001 is not exact, 1000 is
	}
	m := t.Meaning.Scaled(factor)
	years := max(t.Meaning.Years, periodLength(t, t.Labels("year")))
	if years > 1 && changesUnit(factor*float64(years)) && !changesUnit(factor) {
		m = m.Yearly()
	}
	return t.Map(times).Meant(m), err
}

// changesUnit reports whether a factor is a power of 1,000.
func changesUnit(factor float64) bool {
	power := math.Log10(factor) / 3
	return math.Abs(power-math.Round(power)) < 1e-9
}

// mapFormula replaces each value v by use(v, r), where r is the result of the formula n.
func mapFormula(d doubts, t *table.Table, n *config.Node, use func(v, r float64) float64) (*table.Table, error) {
	f, err := parseFormula(n)
	if err != nil {
		return nil, err
	}
	cell, done, err := f.cells(d, []string{"value"}, t)
	if err != nil {
		return nil, err
	}
	value := make([]float64, 1)
	out := t.Map(func(at []int, v float64) float64 {
		value[0] = v
		return use(v, cell(at, value))
	})
	return out, done()
}

func apply(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	return mapFormula(d, t, arg, func(_, r float64) float64 { return r })
}

func share(d doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	whole, err := overDimensions(sumOver)(d, t, arg)
	if err != nil {
		return nil, err
	}
	var kept []int
	for _, dim := range whole.Dims() {
		kept = append(kept, t.Dim(dim))
	}
	within := make([]int, len(kept))
	return t.With(t.Join(whole.Provenance)).Map(func(at []int, v float64) float64 {
		for i, axis := range kept {
			within[i] = at[axis]
		}
		sum, _ := whole.Cell(within)
		return 100 * v / sum
	}), nil
}

// against makes a step that compares each value with that of one label.
func against(keepsUnit bool, f func(v, base float64) float64) applier {
	return byDimension("{year: 2011}", func(d doubts, t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
		labels, err := d.choose(t, dim, arg)
		switch {
		case err != nil:
			return nil, err
		case len(labels) == 0:
			return table.Lacking(t.Missing...), nil
		case len(labels) > 1:
			return nil, arg.Errorf("several labels are given").Hintf("name the one to compare with")
		case uncertainLabels(t, dim, labels) > 0:
			return nil, pairedPercentiles()
		}
		d.absentCells(t, dim, labels, anywhere)
		base := slices.Index(t.Labels(dim), labels[0])
		out := t.Along(dim, t.Labels(dim), func(in, out []float64) {
			for k, v := range in {
				out[k] = f(v, in[base])
			}
		})
		if keepsUnit {
			out = measuredAlong(out, t, dim)
		}
		return out, nil
	})
}

func increase(d doubts, t *table.Table, dim string) (*table.Table, error) {
	t = comparableParts(t, dim)
	if uncertainLabels(t, dim, t.Labels(dim)) > 1 {
		return nil, pairedPercentiles()
	}
	d.passedOver(t, dim, between)
	if dim == "age" || hasKind(t, table.Flow) {
		d.unevenWidths(t, dim, "their values are subtracted as they stand")
	}
	out := t.Along(dim, t.Labels(dim), func(in, out []float64) {
		for k := 1; k < len(in); k++ {
			out[k] = in[k] - in[k-1]
		}
	})
	c := out.Coverage(dim)
	c.Shift++ // the first label has none before it
	return measuredAlong(out, t, dim).Covering(dim, c).Trim(), nil
}

func cumulate(d doubts, t *table.Table, dim string) (*table.Table, error) {
	t, err := addends(t, dim)
	if err != nil {
		return nil, err
	}
	d.passedOver(t, dim, anywhere)
	return measuredAlong(t.Along(dim, t.Labels(dim), func(in, out []float64) {
		sum := 0.0
		for k, v := range in {
			if !math.IsNaN(v) {
				sum += v
				out[k] = sum
			}
		}
	}), t, dim).Trim(), nil
}
