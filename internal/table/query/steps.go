package query

import "slices"

// steps lists every step by its key, but for "then", which [applySteps] follows itself.
var steps = map[string]step{
	// Selecting: selection.go
	"where": {
		doc: "Keeps labels. A single label also removes its dimension; a list or a range " +
			"(2020..2050 by 10) keeps it.",
		apply: byDimension(whereExample, where),
	},
	"except": {
		doc:   "Removes labels.",
		apply: byDimension("{variant: [low, high]}", except),
	},
	"keep": {
		doc:   "Keeps the cells for which a formula such as value < 0 holds.",
		apply: keep,
	},

	// Naming: labels.go
	"set": {
		doc:   "Adds dimensions with one label each.",
		apply: set,
	},
	"rename": {
		doc:   "Renames dimensions.",
		apply: byDimension("{geo: country}", rename),
	},
	"relabel": {
		doc:   "Renames labels.",
		apply: byDimension("{country: {CZ: Czechia}}", relabel),
	},
	"shift": {
		doc:   "Adds a whole number to each label of a dimension.",
		apply: byDimension("{year: -1}", shift),
	},
	"dimensions": {
		doc:   "Puts the dimensions in this order, which is that of the CSV's columns.",
		apply: transpose,
	},

	// Grouping: groups.go, spread.go
	"ages": {
		doc: "Sums ages into the listed groups ([0-14, 15-64, 65+, total]), or into groups of the " +
			"given width.",
		calculates: true,
		apply:      ages,
	},
	"spread": {
		doc:        "Divides the count of each closed age group evenly among its single ages.",
		calculates: true,
		apply:      overDimensions(spreadAges),
	},
	"groups": {
		doc:        "Replaces a dimension's labels by sums of them.",
		calculates: true,
		apply:      byDimension("{school: {grammar: [grammar-4, grammar-6]}}", groups),
	},
	"total": {
		doc:        "Adds the label 'total', the sum of the others.",
		calculates: true,
		apply:      overDimensions(total),
	},
	"derive": {
		doc:        "Adds labels that are formulas of the others.",
		calculates: true,
		apply:      byDimension("{sex: {gap: female - male}}", derive),
	},

	// Removing a dimension: summary.go
	"sum": {
		doc:        "Adds up over dimensions. A total among the labels is left out.",
		calculates: true,
		apply:      overDimensions(sumOver),
	},
	"mean": {
		doc:        "Averages over dimensions.",
		calculates: true,
		apply:      comparing(meanOver),
	},
	"count": {
		doc:        "Counts the values along a dimension.",
		calculates: true,
		apply:      comparing(countOver),
	},
	"highest": {
		doc:        "The largest value along dimensions.",
		calculates: true,
		apply:      extreme(slices.Max[[]float64]),
	},
	"lowest": {
		doc:        "The smallest value along dimensions.",
		calculates: true,
		apply:      extreme(slices.Min[[]float64]),
	},
	"highest_at": {
		doc:        "The year or age of the largest value.",
		calculates: true,
		apply:      labelOf(anywhere, largest),
	},
	"lowest_at": {
		doc:        "The year or age of the smallest value.",
		calculates: true,
		apply:      labelOf(anywhere, smallest),
	},
	"first_at": {
		doc:        "The first year or age that has a value.",
		calculates: true,
		apply:      labelOf(atStart, smallest),
	},
	"last_at": {
		doc:        "The last year or age that has a value.",
		calculates: true,
		apply:      labelOf(atEnd, largest),
	},
	"mean_of": {
		doc: "The mean of the labels, weighted by the values and taken at mid-interval: the mean " +
			"age.",
		calculates: true,
		apply:      overDimensions(meanLabel),
	},

	// Calculating: arithmetic.go, interpolate.go
	"scale": {
		doc:   "Multiplies each value, to change the unit.",
		apply: scale,
	},
	"apply": {
		doc:        "Replaces each value by a formula of 'value' and the dimensions.",
		calculates: true,
		apply:      apply,
	},
	"share": {
		doc:        "Per cent of the sum over dimensions.",
		calculates: true,
		apply:      share,
	},
	"index": {
		doc:        "Per cent of the value at one label.",
		calculates: true,
		apply:      against(false, func(v, base float64) float64 { return 100 * v / base }),
	},
	"change": {
		doc:        "Per cent above the value at one label.",
		calculates: true,
		apply:      against(false, func(v, base float64) float64 { return 100 * (v - base) / base }),
	},
	"difference": {
		doc:        "Less the value at one label.",
		calculates: true,
		apply:      against(true, func(v, base float64) float64 { return v - base }),
	},
	"increase": {
		doc:        "Less the value at the label before.",
		calculates: true,
		apply:      overDimensions(increase),
	},
	"cumulate": {
		doc:        "The running sum along a dimension.",
		calculates: true,
		apply:      overDimensions(cumulate),
	},
	"interpolate": {
		doc: "Fills each year or age between the given ones along straight lines. " +
			"Events by period are divided among its years.",
		calculates: true,
		apply:      overDimensions(interpolate),
	},

	// Model schedules: spline.go, splitnormal.go
	"spline_rates": {
		doc:        "Turns the knots of a model mortality schedule into death rates at ages 0-110.",
		calculates: true,
		apply:      overDimensions(splineRates),
	},
	"fit_fertility": {
		doc: "Replaces fertility rates at these single ages (15-49) by the four parameters of a " +
			"split-normal curve.",
		calculates: true,
		apply:      fitFertility,
	},
	"model_fertility": {
		doc: "Replaces the parameters of split-normal curves by fertility rates at these ages " +
			"(15-49).",
		calculates: true,
		apply:      modelFertility,
	},
}
