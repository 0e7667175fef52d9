package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

func scale(t *table.Table, arg *config.Node) (*table.Table, error) {
	if t.Words != nil {
		return nil, notNumbers(arg)
	}
	factor, err := arg.Number()
	times := func(_ []int, v float64) float64 { return v * factor }
	if divisor := math.Round(1 / factor); divisor > 1 && 1/divisor == factor {
		times = func(_ []int, v float64) float64 { return v / divisor } // 0.001 is not exact, 1000 is
	}
	return t.Map(times).Meant(t.Meaning.Scaled(factor)), err
}

func cellFormula(t *table.Table, n *config.Node) (func(at []int, v float64) float64, error) {
	f, err := parseFormula(n)
	if err != nil {
		return nil, err
	}
	cell, err := f.cells([]string{"value"}, t.Axes)
	value := make([]float64, 1)
	return func(at []int, v float64) float64 {
		value[0] = v
		return cell(at, value)
	}, err
}

func apply(t *table.Table, arg *config.Node) (*table.Table, error) {
	f, err := cellFormula(t, arg)
	if err != nil {
		return nil, err
	}
	return t.Map(f), nil
}

func share(t *table.Table, arg *config.Node) (*table.Table, error) {
	whole, err := summary(sumOf)(t, arg)
	if err != nil {
		return nil, err
	}
	var kept []int
	for _, dim := range whole.Dims() {
		kept = append(kept, t.Dim(dim))
	}
	within := make([]int, len(kept))
	return t.With(t.Join(whole.Provenance)).Map(func(at []int, v float64) float64 {
		for i, d := range kept {
			within[i] = at[d]
		}
		sum, _ := whole.Cell(within)
		return 100 * v / sum
	}), nil
}

func against(f func(v, base float64) float64) applier {
	return byDimension("{year: 2011}", func(t *table.Table, dim string, arg *config.Node) (*table.Table, error) {
		labels, err := Select(t, dim, arg)
		switch {
		case err != nil:
			return nil, err
		case len(labels) == 0:
			return table.Lacking(t.Missing...), nil
		case len(labels) > 1:
			return nil, arg.Errorf("several labels are given").Hintf("name the one to compare with")
		}
		base := slices.Index(t.Labels(dim), labels[0])
		return t.Along(dim, t.Labels(dim), func(in, out []float64) {
			for k, v := range in {
				out[k] = f(v, in[base])
			}
		}), nil
	})
}

func running(f func(in, out []float64)) applier {
	return overDimensions(func(t *table.Table, dim string) (*table.Table, error) {
		t = t.Parts(dim)
		return t.Along(dim, t.Labels(dim), f).Trim(), nil
	})
}

func interpolate(t *table.Table, dim string) (*table.Table, error) {
	numbers := labelNumbers(t.Labels(dim))
	if len(numbers) == 0 {
		return t, nil
	}
	first, last := slices.Min(numbers), slices.Max(numbers)
	if slices.ContainsFunc(numbers, func(v float64) bool { return v != math.Trunc(v) }) || last-first > 5000 {
		return nil, fault.Errorf("the labels of %q are not whole years or ages", dim).Hintf("choose such labels with `where`")
	}
	return t.Along(dim, table.Range(dim, int(first), int(last)).Labels, func(in, out []float64) {
		for k, v := range in {
			out[int(numbers[k]-first)] = v
		}
		before := -1
		for k, v := range out {
			if math.IsNaN(v) {
				continue
			}
			for j := before + 1; before >= 0 && j < k; j++ {
				out[j] = out[before] + (v-out[before])*float64(j-before)/float64(k-before)
			}
			before = k
		}
	}), nil
}

func increase(in, out []float64) {
	for k := 1; k < len(in); k++ {
		out[k] = in[k] - in[k-1]
	}
}

func cumulate(in, out []float64) {
	sum := 0.0
	for k, v := range in {
		if !math.IsNaN(v) {
			sum += v
			out[k] = sum
		}
	}
}
