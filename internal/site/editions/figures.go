package editions

import (
	"slices"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/edition"
	"lexis/internal/report/exhibit"
	"lexis/internal/table"
)

// mostLines is the number of variants that a chart or a table tells apart.
const mostLines = 6

// The indicators that sum up a population's results, and its assumptions.
var (
	stocks = []string{"population", "share_65_plus", "median_age", "old_dependency_ratio"}
	paths  = []string{"tfr", "net_migration", "e0_male", "e0_female"}
)

// lines returns the keys that name a scenario's variants in a chart, and pick out the central one among many.
func (b *board) lines(sc *edition.Scenario, k keys) keys {
	labels, _ := k["labels"].(map[string]string)
	if labels == nil {
		labels = map[string]string{}
	}
	for _, v := range sc.Variants {
		labels["variant."+v.Name] = variantName(b.Site, v)
	}
	if k["x"] != nil {
		k["projected_from"] = 0 // every year is a projection, and so dashed
	}
	if k["labels"] = labels; len(sc.Variants) > mostLines && k["x"] != nil {
		k["highlight"] = mainVariants(sc)
	}
	return k
}

// mainVariants names all variants if they are few, and otherwise the central one with the low and the high.
func mainVariants(sc *edition.Scenario) []string {
	var names []string
	for i, v := range sc.Variants {
		if len(sc.Variants) <= mostLines || i == 0 || v == level(sc, "low") || v == level(sc, "high") {
			names = append(names, v.Name)
		}
	}
	return names
}

// level returns the variant with the given name, or that which has this level in every factor of a grid, or nil.
func level(sc *edition.Scenario, name string) *edition.Variant {
	if v := sc.Variant(name); v != nil {
		return v
	}
	for _, v := range sc.Variants {
		if slices.Equal(slices.Compact(strings.Split(v.Name, "-")), []string{name}) {
			return v
		}
	}
	return nil
}

// units returns labels that name the indicators with their units, and the decimals of each.
func (b *board) units(indicators []string) (labels map[string]string, decimals map[string]int) {
	labels, decimals = map[string]string{}, map[string]int{}
	for _, name := range indicators {
		in := compare.Describe(name)
		labels["indicator."+name] = b.Locale.Label("indicator", name) + " (" + in.Unit(b.Locale) + ")"
		decimals["indicator."+name] = in.Decimals
	}
	return labels, decimals
}

// population returns the exhibits of a projection's results, and that of its assumptions.
func (b *board) population(sc *edition.Scenario) (findings []*Shown, assumed *Shown) {
	const mostDrawn = 100
	l := b.Locale
	t, err := sc.Total("indicators")
	if b.faults.Add(err) {
		return nil, nil
	}
	if len(sc.Variants) > mostDrawn {
		t = t.Take("variant", mainVariants(sc)...)
	}
	day := l.Day(t.Meaning.Day)
	findings = append(findings, b.people(t.Pick("indicator", "population"), b.lines(sc, keys{"title": l.T("Population on %s", day), "x": "year"})))

	main := t.Take("variant", mainVariants(sc)...).Take("indicator", stocks...).Take("year", milestones(t.Labels("year"))...).Trim()
	labels, decimals := b.units(main.Labels("indicator"))
	findings = append(findings, b.show(exhibit.Table, main, b.lines(sc, keys{
		"title": l.T("Size and age of the population on %s", day), "labels": labels, "decimals": decimals, "row_groups": "indicator", "rows": "variant", "across": "year",
	})))

	people, err := sc.Variants[0].Total("population")
	if b.faults.Add(err) {
		return nil, nil
	}
	years := people.Labels("year")
	if first, last := years[0], years[len(years)-1]; first != last {
		findings = append(findings, b.show(exhibit.Figure, people.Take("year", first, last), keys{
			"title": l.T("Population by sex and age, %s and %s", first, last), "subtitle": l.T("Variant: %s", variantName(b.Site, sc.Variants[0])),
			"unit": l.T("persons"), "chart": "pyramid", "outline": first, "decimals": 0,
		}))
	}

	t = t.Take("indicator", paths...).Trim()
	labels, decimals = b.units(t.Labels("indicator"))
	return findings, b.show(exhibit.Figure, t, b.lines(sc, keys{
		"title": l.T("Fertility, migration and life expectancy"), "labels": labels, "decimals": decimals,
		"x": "year", "series": "variant", "panels": "indicator", "free_scales": "indicator",
	}))
}

// otherResults draws the first indicators of any other model, if it has them by year alone or as totals.
func (b *board) otherResults(sc *edition.Scenario) *Shown {
	tables := sc.TableNames()
	i := slices.IndexFunc(tables, func(name string) bool { return strings.HasSuffix(name, "indicators") })
	if i < 0 {
		return nil
	}
	t, err := sc.Table(tables[i])
	if b.faults.Add(err) {
		return nil
	}
	for _, a := range t.Axes {
		if a.Name != "variant" && a.Name != "indicator" && slices.Contains(a.Labels, table.Total) {
			t = t.Pick(a.Name, table.Total)
		}
	}
	if t = t.Take("variant", mainVariants(sc)...); len(t.Axes) != 3 || !t.Has("year") || !t.Has("indicator") || t.Words != nil {
		return nil
	}
	names := t.Labels("indicator")
	return b.show(exhibit.Figure, t.Take("indicator", names[:min(len(names), 4)]...).Trim(), b.lines(sc, keys{
		"title": b.Locale.T("Main indicators"), "x": "year", "series": "variant", "panels": "indicator", "free_scales": "indicator",
	}))
}
