package uncertainty

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"lexis/engine/uncertainty"
	"lexis/internal/model/ages"
	"lexis/internal/parallel"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Follower is a model that takes people, births or indicators from a projection. If that is simulated, the model is
// run again on each path, and its results are summarised.
type Follower struct {
	// Run runs the model.
	Run func(r *scenario.Run) (scenario.Tables, error)
	// Results gives, for the name of each table of percentiles, the function that takes it from the model's tables.
	Results map[string]func(scenario.Tables) (*table.Table, error)
	// Last and Below are the last year and the first age that the model is not likely to need. They only save time.
	Last, Below int
}

// Tables runs the model, and adds the tables of percentiles if it is fed by one variant of a simulated projection.
func (f Follower) Tables(r *scenario.Run) (scenario.Tables, error) {
	tables, err := f.Run(r)
	if err != nil {
		return nil, err
	}
	feeds := feedsOf(r)
	if feeds == nil {
		return tables, nil
	}
	w := &following{Follower: f, run: r, read: r.Provenance()}
	for name := range f.Results {
		w.names = append(w.names, name)
	}
	slices.Sort(w.names)
	if w.central, err = w.results(tables); err != nil {
		return nil, err
	}
	if !w.choose(feeds) {
		return tables, nil
	}
	simulate := sync.OnceValues(w.simulate)
	for i, name := range w.names {
		tables[name] = func() (*table.Table, error) {
			p, err := w.plan()
			if err != nil {
				return nil, err
			}
			t, err := r.Workspace.Keep(keptKey{r.Base.Pos.File, r.Variant, name}, w.ownDigest, func() (*table.Table, error) {
				all, err := simulate()
				if err != nil {
					return nil, err
				}
				return all[i], nil
			})
			if err != nil {
				return nil, err
			}
			caveat := locale.English().T("The intervals allow only for the uncertainty of the population.")
			m := w.central[i].Meaning
			m.Kind = table.Percentile
			return t.With(w.read.Join(p.read, table.Provenance{Caveats: []string{caveat}})).Meant(m), nil
		}
	}
	return tables, nil
}

// feed is a simulated variant, with those of its tables that a follower reads.
type feed struct {
	*simulation
	scenario *scenario.Scenario
	tables   []string
}

// fedTables are those that a path has.
var fedTables = []string{"births", "indicators", "population"}

// feedsOf lists the simulated variants of the scenarios that r reads, those of r's own name first.
func feedsOf(r *scenario.Run) (feeds []feed) {
	var ids []string
	read := map[string][]string{}
	for _, ref := range r.Workspace.References(r.Settings) {
		if id, name, _ := strings.Cut(ref, "/"); slices.Contains(fedTables, name) {
			ids, read[id] = append(ids, id), append(read[id], name)
		}
	}
	for _, id := range slices.Compact(ids) {
		sc, err := r.Workspace.Scenario(id)
		if err != nil {
			continue // an edition's scenario, which has no paths
		}
		if _, err := sc.TableNames(); err != nil {
			continue
		}
		for _, v := range sc.Variants {
			s, _ := scenario.Memo(r, simulationKey{v.Settings, v.Name}, func() (*simulation, error) { return nil, nil })
			if s != nil && v.Name == r.Variant {
				feeds = slices.Insert(feeds, 0, feed{s, sc, read[id]})
			} else if s != nil {
				feeds = append(feeds, feed{s, sc, read[id]})
			}
		}
	}
	return feeds
}

// following is one variant of a follower, with its feed.
type following struct {
	Follower
	feed
	run     *scenario.Run
	read    table.Provenance
	names   []string
	central []*table.Table // the results, by name

	years table.Axis              // of the feed's populations
	below int                     // their ages
	like  map[string]*table.Table // the feed's own tables, cut to those
}

func (w *following) results(tables scenario.Tables) ([]*table.Table, error) {
	results := make([]*table.Table, len(w.names))
	for i, name := range w.names {
		var err error
		if results[i], err = w.Results[name](tables); err != nil {
			return nil, err
		}
	}
	return results, nil
}

// with returns the cells of all results, when the feed's tables are replaced.
func (w *following) with(instead map[string]*table.Table) (cells []float64, err error) {
	tables, err := w.Run(w.run.Instead(instead))
	if err != nil {
		return nil, err
	}
	results, err := w.results(tables)
	for i, t := range results {
		cells = append(cells, t.Grid(w.central[i].Axes...)...)
	}
	return cells, err
}

func (w *following) centralCells() (cells []float64) {
	for _, t := range w.central {
		cells = append(cells, t.Grid(t.Axes...)...)
	}
	return cells
}

// choose finds the variant, and the least years and ages of it, that give the model's results by themselves. Queries
// are free to pick and shift, so trying is the only way to know.
func (w *following) choose(feeds []feed) bool {
	central := w.centralCells()
	same := func(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(a) || math.IsNaN(a) && math.IsNaN(b) }
	for _, w.feed = range feeds {
		whole := w.simulation.Last
		for _, cut := range [][2]int{{min(whole, max(w.Last, w.First+1)), w.Below}, {whole, ages.Count}} {
			w.years, w.below, w.like = table.Range("year", w.First, cut[0]), cut[1], map[string]*table.Table{}
			for _, name := range w.tables {
				if t, err := w.scenario.Table(name); err == nil {
					w.like[w.scenario.ID+"/"+name] = w.cut(t)
				}
			}
			if cells, err := w.with(w.like); err == nil && slices.EqualFunc(cells, central, same) {
				return true
			}
		}
	}
	return false
}

func (w *following) cut(t *table.Table) *table.Table {
	t = t.Take("variant", w.simulation.run.Variant).Take("year", w.years.Labels...)
	if t.Has("age") {
		t = t.Take("age", ages.Axis.Labels[:w.below]...)
	}
	return t
}

func (w *following) ownDigest() []byte {
	return fmt.Appendf(slices.Clone(w.digest()), "%q %v", text(w.run.Settings), w.centralCells())
}

// batchCells is the number of values that the paths of one batch may have together.
const batchCells = 4 << 20

// simulate runs the model on each path, and returns the percentiles of its results. The paths are simulated in batches,
// since the model needs all years of a path at once.
func (w *following) simulate() ([]*table.Table, error) {
	p, err := w.plan()
	if err != nil {
		return nil, err
	}
	rd, years := w.reading(), len(w.years.Labels)
	size := years * rd.size()
	batch := min(max(batchCells/size, 1), p.Paths)
	kept, byCell := make([]float64, batch*size), make([]float64, len(w.centralCells())*p.Paths)
	for first := 0; first < p.Paths; first += batch {
		e := w.engine(p)
		e.Years, e.First, e.Paths = years-1, first, min(batch, p.Paths-first)
		take := func(t, path int, cells []float64) { copy(kept[path*size+t*rd.size():], cells) }
		w.simulation.read(p, e, rd, allCores(), take, func(int) {})
		errs := make([]error, e.Paths)
		parallel.Each(e.Paths, parallel.Cores(), func(path int) {
			var cells []float64
			cells, errs[path] = w.with(w.tablesOf(rd, kept[path*size:][:size]))
			for c, v := range cells {
				byCell[c*p.Paths+first+path] = v
			}
		})
		if path := slices.IndexFunc(errs, func(err error) bool { return err != nil }); path >= 0 {
			return nil, fmt.Errorf("on the simulated path %d of %s: %w", first+path+1, w.scenario.ID, errs[path])
		}
	}
	var q uncertainty.Quantiler
	var summaries []*table.Table
	shares := w.shares()
	for _, t := range w.central {
		values := make([]float64, len(t.Grid(t.Axes...))*len(shares))
		for row := range slices.Chunk(values, len(shares)) {
			q.Quantiles(row, byCell[:p.Paths], shares)
			byCell = byCell[p.Paths:]
		}
		summaries = append(summaries, table.Dense(values, append(slices.Clip(t.Axes), w.percentileAxis())...))
	}
	return summaries, nil
}

// reading takes the births by sex, then the indicators, and then the people.
func (w *following) reading() reading {
	people, n := peopleReading(w.places(-1), w.below), len(w.Projection.Indicators)
	rd := reading{places: people.places, cells: 2 + n + people.cells, rates: slices.Contains(w.tables, "indicators")}
	rd.newReader = func() func(cells []float64, t, path, place int, o *Outcome) {
		measure, readPeople := w.NewMeasure(), people.newReader()
		return func(cells []float64, t, path, place int, o *Outcome) {
			if copy(cells, o.Births[:]); o.Final {
				cells[0], cells[1] = math.NaN(), math.NaN()
			}
			if rd.rates {
				measure(cells[2:2+n], o)
			}
			readPeople(cells[2+n:], t, path, place, o)
		}
	}
	return rd
}

// tablesOf turns all years of one path into the feed's tables.
func (w *following) tablesOf(rd reading, path []float64) map[string]*table.Table {
	n, tables := len(w.Projection.Indicators), map[string]*table.Table{}
	for _, name := range w.tables {
		from, to, inner := 0, 2, []table.Axis{table.Sexes()}
		switch name {
		case "indicators":
			from, to, inner = 2, 2+n, []table.Axis{table.NewAxis("indicator", w.Projection.Indicators...)}
		case "population":
			from, to, inner = 2+n, rd.cells, append(inner, table.NewAxis("age", ages.Axis.Labels[:w.below]...))
		}
		values := make([]float64, 0, len(path)/rd.cells*(to-from))
		for cells := range slices.Chunk(path, rd.cells) {
			values = append(values, cells[from:to]...)
		}
		ref := w.scenario.ID + "/" + name
		if like := w.like[ref]; like != nil {
			t := rd.table(values, w.years, inner...).Set("variant", w.simulation.run.Variant)
			tables[ref] = t.With(like.Provenance).Meant(like.Meaning)
		}
	}
	return tables
}
