package cohort

import (
	"slices"
	"sync"

	"lexis/internal/parallel"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// hierarchy is the levels of larger areas, from the smallest.
type hierarchy []level

// level is one way of grouping the areas, such as their districts.
type level struct {
	name    string
	groups  []string          // in the order in which the areas have them
	groupOf map[string]string // by area
}

// parents returns the larger areas that an area lies in, the nearest first.
func (h hierarchy) parents(area string) (names []string) {
	for _, l := range h {
		names = append(names, l.groupOf[area])
	}
	return names
}

// groups returns the larger areas of all levels.
func (h hierarchy) groups() (names []string) {
	for _, l := range h {
		names = append(names, l.groups...)
	}
	return names
}

// hierarchyTables returns the population and the indicators of each level's groups, and of their total.
func (v *variant) hierarchyTables(sheets map[string]*sheet) scenario.Tables {
	tables, names := scenario.Tables{}, []string{"population", "indicators"}
	for _, l := range v.hierarchy {
		axis := table.NewAxis("area", append(slices.Clip(l.groups), table.Total)...)
		values := sync.OnceValue(func() [][]float64 { return v.sumUp(l, sheets[names[0]], sheets[names[1]]) })
		for k, name := range names {
			tables[name+"_by_"+l.name] = func() (*table.Table, error) {
				return v.finish(name, sheets[name], values()[k], axis), nil
			}
		}
	}
	return tables
}

// sumUp returns the values of each sheet for a level's groups and the total.
func (v *variant) sumUp(l level, sheets ...*sheet) [][]float64 {
	members := map[string][]*area{}
	for _, a := range v.areas {
		members[l.groupOf[a.name]] = append(members[l.groupOf[a.name]], a)
	}
	values := make([][]float64, len(sheets))
	for k, s := range sheets {
		values[k] = make([]float64, (len(l.groups)+1)*s.size())
	}
	parallel.Each(len(l.groups)+1, parallel.Cores(), func(g int) {
		p := v.total
		if g < len(l.groups) {
			p = v.pooled(members[l.groups[g]], nil)
		}
		for k, s := range sheets {
			s.ofPool(p, values[k][g*s.size():][:s.size()])
		}
	})
	return values
}
