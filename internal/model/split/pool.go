package split

import (
	"slices"
	"sync"

	"lexis/internal/model/cohort"
	"lexis/internal/table"
)

// Pooled returns a variant with areas as one without: its results are their total, and its assumptions those of
// [cohort.Pool]. A variant without areas is unchanged.
func Pooled(get Source) Source {
	if e, err := ExtentOf(get); err != nil || len(e.Areas) == 0 {
		return get
	}
	pooled := sync.OnceValues(func() (map[string]*table.Table, error) {
		e, err := ExtentOf(get)
		if err != nil {
			return nil, err
		}
		areas, err := cohort.Inputs(get.In(), e.First, e.Last)
		if err != nil {
			return nil, err
		}
		return cohort.Pool(slices.Values(areas), e.First, e.Last), nil
	})
	total := func(name string) func() (*table.Table, error) {
		return sync.OnceValues(func() (*table.Table, error) {
			t, err := get(name)
			if err != nil {
				return nil, err
			}
			// A copy, since the pick alone would keep the storage of all areas.
			return t.Pick("area", table.Total).Map(func(_ []int, v float64) float64 { return v }).MeasuredAs(t), nil
		})
	}
	totals := map[string]func() (*table.Table, error){
		"population": total("population"), "indicators": total("indicators"),
	}
	return func(name string, _ ...string) (*table.Table, error) {
		if name == "top_age" {
			return lowestTopAge(get)
		}
		if totals[name] == nil && !slices.Contains(cohort.InputTables(), name) {
			return get(name)
		}
		if t, err := get(cohort.PooledPrefix + name); err == nil {
			return t, nil
		}
		if totals[name] != nil { // a stored variant need not have kept the pooled tables
			return totals[name]()
		}
		tables, err := pooled()
		return tables[name], err
	}
}

func lowestTopAge(get Source) (*table.Table, error) {
	t, err := get("top_age")
	if err != nil || !t.Has("area") {
		return t, err
	}
	return t.Reduce("area", slices.Min), nil
}
