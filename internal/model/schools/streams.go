package schools

import (
	"math"
	"slices"
	"strconv"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// stream is the schools that share one set of admission rates.
type stream struct {
	name    string
	schools []*school
	ages    []string
	// observed returns those admitted at an age, i years after the first, or NaN. It is nil if no year is known.
	observed func(i int, age string) float64
}

// streamsAtAge gives each school a stream in which all are admitted at one age.
func (sys *system) streamsAtAge(n *config.Node) ([]stream, error) {
	var faults fault.List
	for _, p := range n.Entries() {
		if !slices.Contains(sys.names(), p.Key) {
			faults.Add(p.Pos.Errorf("there is no school %q", p.Key).Suggest(p.Key, sys.names()))
		}
	}
	var streams []stream
	for _, sc := range sys.schools {
		own, age := n, -1
		if n.Is(config.Map) {
			own = n.Get(sc.name)
		}
		if !faults.Add(config.Decode(own, &age)) && (age < 0 || age > 130) {
			faults.Add(n.Near(sc.name).Errorf("an age at admission is expected%s", sc.in()).
				Hintf("write a whole number of years, such as 6"))
		}
		label := strconv.Itoa(age)
		streams = append(streams, stream{sc.name, []*school{sc}, []string{label}, func(i int, age string) float64 {
			if age != label {
				return 0
			}
			return sc.years[i].Admitted
		}})
	}
	return streams, faults.Err()
}

// observedStreams returns a stream for each school or pool in the admissions by age.
func (sys *system) observedStreams(r *scenario.Run, s *populationSettings) ([]stream, error) {
	at := s.Admissions.Node
	t, err := counts(r, s.Admissions, "school?", "year", "age")
	if err != nil {
		return nil, err
	}
	pools := s.Pools
	if !t.Has("school") {
		t, pools = t.Set("school", ""), map[string][]string{"": sys.names()}
		if sys.named {
			t, pools = t.Rename("school", table.NewAxis("school", "all")), map[string][]string{"all": sys.names()}
		}
	}
	var faults fault.List
	faults.Add(checkAges(at, t))
	for _, p := range s.At.Get("pools").Entries() {
		if !slices.Contains(t.Labels("school"), p.Key) {
			faults.Add(p.Pos.Errorf("the admissions have no school %q", p.Key).Suggest(p.Key, t.Labels("school")))
		}
	}
	var streams []stream
	served := map[string]int{}
	for _, name := range t.Labels("school") {
		own := t.Pick("school", name).Trim()
		st := stream{name: name, ages: own.Labels("age"), observed: func(i int, age string) float64 {
			if year := strconv.Itoa(sys.first + i); slices.Contains(own.Labels("year"), year) {
				return either(valueAt(own, year, age), 0)
			}
			return math.NaN()
		}}
		members, place := pools[name], s.At.Near("pools", name)
		if members == nil {
			members, place = []string{name}, at
		}
		for _, member := range members {
			if k := slices.Index(sys.names(), member); k >= 0 {
				st.schools = append(st.schools, sys.schools[k])
				served[member]++
			} else {
				faults.Add(place.Errorf("the enrolment has no school %q", member).
					Hintf("use its names, or say under `pools` which schools are counted together"))
			}
		}
		streams = append(streams, st)
	}
	for _, name := range sys.names() {
		if served[name] != 1 && len(faults) == 0 {
			faults.Add(at.Errorf("the admissions count %s %d times", name, served[name]).
				Hintf("each school needs rows of its own, or a place in one of `pools`"))
		}
	}
	return streams, faults.Err()
}

// admit applies each stream's rates to the people of its ages, and divides those admitted among its schools.
func (sys *system) admit(streams []stream, given schedule,
	people func(year int, age string) (float64, error),
) (*intake, error) {
	in := &intake{counts: map[schoolYear]float64{}, rates: table.NewBuilder("year", "school", "age")}
	for _, st := range streams {
		shares, err := sys.shares(st)
		if err != nil {
			return nil, err
		}
		for _, age := range st.ages {
			held, err := sys.observeAdmission(st, age, people, in.rates)
			if err != nil && math.IsNaN(given.at(st.name, age, sys.to)) {
				return nil, err
			}
			for year := sys.last + 1; year <= sys.to; year++ {
				rate := either(given.at(st.name, age, year), held)
				if rate == 0 {
					continue
				}
				count, err := people(year, age)
				if err != nil {
					return nil, err
				}
				in.rates.Add(rate, strconv.Itoa(year), st.name, age)
				for k, sc := range st.schools {
					in.counts[schoolYear{sc.name, year}] += rate * count * shares[k]
				}
			}
		}
	}
	return in, nil
}

// observeAdmission adds an age's past rates to the table, as far as its people are known, and returns the recent mean.
func (sys *system) observeAdmission(st stream, age string, people func(int, string) (float64, error),
	to *table.Builder,
) (float64, error) {
	if st.observed == nil {
		return 0, nil
	}
	var lacking error
	rates := make([]float64, sys.last-sys.first+1)
	for i := range rates {
		if rates[i] = st.observed(i, age); rates[i] == 0 || math.IsNaN(rates[i]) {
			continue
		}
		count, err := people(sys.first+i, age)
		if err != nil && i >= len(rates)-sys.averageOver {
			lacking = err
		}
		rates[i] /= count // infinite, and so absent, where the people are not known
		to.Add(rates[i], strconv.Itoa(sys.first+i), st.name, age)
	}
	held := sys.recent(func(i int) float64 { return rates[i] })
	switch {
	case lacking != nil:
		return held, lacking
	case math.IsNaN(held):
		return held, fault.Errorf("no rate of admission can be observed for age %s in %d%s", age, sys.last, st.schools[0].in()).
			Hintf("it takes admissions and a population above zero in that year")
	case held > highestRatio:
		return held, fault.Errorf("%.0f pupils are admitted for each person aged %s%s", held, age, st.schools[0].in()).
			Hintf("count both in persons; `scale: 1000` converts thousands")
	}
	return held, nil
}

// shares returns each school's recent part of its stream's admissions.
func (sys *system) shares(st stream) ([]float64, error) {
	shares := make([]float64, len(st.schools))
	for k, sc := range st.schools {
		shares[k] = math.NaN()
		if st.observed != nil {
			shares[k] = sys.recent(func(i int) float64 {
				all := 0.0
				for _, age := range st.ages {
					all += st.observed(i, age)
				}
				return sc.years[i].Admitted / all
			})
		}
		if len(shares) == 1 {
			shares[k] = either(shares[k], 1)
		} else if math.IsNaN(shares[k]) {
			return nil, fault.Errorf("there are no admissions to %s in %d to divide among its schools", st.name, sys.last).Hintf("add that year")
		}
	}
	return shares, nil
}
