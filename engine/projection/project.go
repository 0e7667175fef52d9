package projection

// Result is a projection over a run of years.
type Result struct {
	// Population holds the base population and then that after each year.
	Population []BySex
	// Events holds those of each year.
	Events []Events
}

// Project applies [Step] to base once for each of years, and panics as it does.
func Project(base BySex, years []Assumptions) *Result {
	r := new(Result)
	r.Project(base, years)
	return r
}

// Project is the function [Project], but overwrites r and reuses its storage where the sizes are the same. That saves
// much of the time when many projections are made and each is read once.
func (r *Result) Project(base BySex, years []Assumptions) {
	ages := len(base[Male])
	if len(r.Population) != len(years)+1 || len(r.Population[0][Male]) != ages {
		r.allocate(len(years), ages)
	}
	for s := range base {
		copy(r.Population[0][s], base[s])
	}
	for t := range years {
		r.Events[t] = step(r.Population[t+1], r.Population[t], &years[t], BySex{})
	}
}

func (r *Result) allocate(years, ages int) {
	r.Population, r.Events = make([]BySex, years+1), make([]Events, years)
	flat := make([]float64, 2*ages*(years+1))
	for t := range r.Population {
		r.Population[t] = view(flat, t, ages)
	}
}
