package regional

import (
	"slices"

	"lexis/engine/regional"
	"lexis/internal/table"
)

// zones returns the class of each municipality, in words.
func (v *survey) zones() (*table.Table, error) {
	values := make([]float64, len(v.class))
	for i, c := range v.class {
		values[i] = float64(c)
	}
	t := table.Dense(values, table.NewAxis("area", v.names...))
	t.Words = v.classes()
	return t, nil
}

// measureNames are the indicators that measures returns.
var measureNames = []string{
	"population", "dwellings", "dwellings_per_1000", "in_migrants", "in_migrant_share_pct", "in_migration_per_1000",
}

// measures describes a municipality, or several added together. Rates are yearly.
func (v *survey) measures(m regional.Municipality) []float64 {
	personYears := m.Population * float64(v.rules.Years)
	return []float64{
		m.Population, m.Dwellings, regional.PerThousand(m.Dwellings, personYears),
		m.InMigrants, regional.PerThousand(m.InMigrants, m.Population) / 10,
		regional.PerThousand(m.InMigrants, personYears),
	}
}

// indicators returns what each municipality was classified on.
func (v *survey) indicators() (*table.Table, error) {
	var values []float64
	for _, m := range v.counts {
		values = append(append(values, v.measures(m)...), m.CoreShare(1), m.CoreShare(v.rules.MaxCores))
	}
	names := slices.Concat(measureNames, []string{"one_core_pct", "several_cores_pct"})
	return table.Dense(values, table.NewAxis("area", v.names...), table.NewAxis("indicator", names...)), nil
}

// origins returns the per cent of each municipality's in-migrants who came from each core city.
func (v *survey) origins() (*table.Table, error) {
	b := table.NewBuilder("area", "core")
	for i, m := range v.counts {
		for k, n := range m.FromCores {
			if n > 0 {
				b.Add(100*n/m.InMigrants, v.names[i], v.names[v.senders[i][k]])
			}
		}
	}
	return b.Table()
}

// summary adds up the municipalities of each of the given classes, and of all of them together.
func (v *survey) summary(classes []string) (*table.Table, error) {
	all := v.classes()
	if v.wasSuburb == nil { // the former suburbs are not known, rather than none
		classes = slices.DeleteFunc(slices.Clone(classes), func(c string) bool { return c == all[len(all)-2] })
	}
	zones := append(slices.Clone(classes), table.Total)
	var values []float64
	for _, zone := range zones {
		var sum regional.Municipality
		n := 0.0
		for i, m := range v.counts {
			if class := all[v.class[i]]; class == zone || zone == table.Total && slices.Contains(classes, class) {
				n++
				sum.Population += m.Population
				sum.Dwellings += m.Dwellings
				sum.InMigrants += m.InMigrants
			}
		}
		values = append(append(values, n), v.measures(sum)...)
	}
	names := slices.Concat([]string{"municipalities"}, measureNames)
	return table.Dense(values, table.NewAxis("zone", zones...), table.NewAxis("indicator", names...)), nil
}
