package uncertainty

import (
	"gonum.org/v1/gonum/stat"

	"lexis/engine/uncertainty"
	"lexis/internal/table"
)

// reading says what is taken from each year of a path, for each place.
type reading struct {
	places
	cells int  // for one place
	rates bool // it needs the fertility or the life expectancy of the places
	// newReader returns the function that fills a place's cells in the t-th year. It is for one goroutine.
	newReader func() func(cells []float64, t, path, place int, o *Outcome)
}

func (rd reading) size() int { return len(rd.members) * rd.cells }

// read runs e, and hands over the cells of all places for each path and year, the last population included.
func (s *simulation) read(p *plan, e *uncertainty.Simulation, rd reading, jobs uncertainty.Jobs,
	take func(t, path int, cells []float64), done func(t int),
) {
	visitors := make([]func(t, path int, years []uncertainty.Year), jobs.Workers)
	for w := range visitors {
		g, reader, cells := s.newGatherer(p, rd.rates), rd.newReader(), make([]float64, rd.size())
		visitors[w] = func(t, path int, years []uncertainty.Year) {
			for place, members := range rd.members {
				reader(cells[place*rd.cells:][:rd.cells], t, e.First+path, place, g.gather(years, members, t == e.Years))
			}
			take(t, path, cells)
		}
	}
	e.Run(jobs, func(worker, t, path int, years []uncertainty.Year) {
		if visitors[worker](t, path, years); t == e.Years-1 {
			visitors[worker](t+1, path, years)
		}
	}, func(t int) {
		if done(t); t == e.Years-1 {
			done(t + 1)
		}
	})
}

// summarise simulates, and returns the percentiles of a reading by year, place, cell and percentile. Of the last
// averaged cells of each place it returns the mean instead, by year, place and cell. It keeps two years at a time.
func (s *simulation) summarise(p *plan, rd reading, averaged int) (percentiles, means []float64) {
	jobs, shares, paths := allCores(), s.shares(), p.Paths
	ranked, years := rd.cells-averaged, p.Years+1
	percentiles = make([]float64, years*len(rd.members)*ranked*len(shares))
	means = make([]float64, years*len(rd.members)*averaged)
	current, final := make([]float64, rd.size()*paths), make([]float64, rd.size()*paths)
	byCell := func(t int) []float64 {
		if t == p.Years {
			return final
		}
		return current
	}
	take := func(t, path int, cells []float64) {
		values := byCell(t)[path:]
		for c, v := range cells {
			values[c*paths] = v
		}
	}
	quantilers := make([]uncertainty.Quantiler, jobs.Workers)
	s.read(p, s.engine(p), rd, jobs, take, func(t int) {
		jobs.Do(rd.size(), func(worker, c int) {
			values, row, cell := byCell(t)[c*paths:][:paths], t*len(rd.members)+c/rd.cells, c%rd.cells
			if cell >= ranked {
				means[row*averaged+cell-ranked] = stat.Mean(values, nil)
				return
			}
			quantilers[worker].Quantiles(percentiles[(row*ranked+cell)*len(shares):][:len(shares)], values, shares)
		})
	})
	return percentiles, means
}

func (s *Settings) shares() []float64 {
	shares := s.percentiles()
	for i := range shares {
		shares[i] /= 100
	}
	return shares
}

func (s *Settings) percentileAxis() table.Axis {
	axis := table.NewAxis("percentile")
	for _, p := range s.percentiles() {
		axis.Labels = append(axis.Labels, table.Format(p))
	}
	return axis
}
