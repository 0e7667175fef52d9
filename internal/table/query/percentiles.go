package query

import (
	"math"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// percentileDim is the dimension of simulated results.
const percentileDim = "percentile"

// uncertain reports whether t holds percentiles that differ from one another. Those of a base year do not.
func uncertain(t *table.Table) (differ bool) {
	if !t.Has(percentileDim) || !hasKind(t, table.Percentile) {
		return false
	}
	t.Along(percentileDim, t.Labels(percentileDim), func(in, _ []float64) {
		apart := func(v float64) bool { return math.Abs(v-in[0]) > 1e-9*math.Abs(v) }
		differ = differ || slices.ContainsFunc(in, apart)
	})
	return differ
}

// severalUncertain reports whether more than one of the tables is uncertain.
func severalUncertain(tables []*table.Table) bool {
	first := slices.IndexFunc(tables, uncertain)
	return first >= 0 && slices.ContainsFunc(tables[first+1:], uncertain)
}

// uncertainLabels counts the labels of a dimension whose values are uncertain.
func uncertainLabels(t *table.Table, dim string, labels []string) (count int) {
	if dim == percentileDim || !t.Has(percentileDim) {
		return 0
	}
	for _, label := range labels {
		if uncertain(t.Take(dim, label)) {
			count++
		}
	}
	return count
}

func pairedPercentiles() error {
	return fault.Errorf("the difference or ratio of two percentiles is not that percentile of the difference or ratio").
		Hintf("write the formula under the `indicators` of the scenario's `uncertainty`, which works it out within " +
			"each path, or compare the medians with `where: {percentile: 50}`")
}
