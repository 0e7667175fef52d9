package site

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// pyramidScale is the length of a bar that reaches the edge, in the units of the drawing.
const pyramidScale = 500

// pyramidFiles starts the paths of the scripts that hold the pyramid's counts, one for each variant.
const pyramidFiles = "assets/pyramid-"

// Pyramid is the home page's population pyramid. The page shows the central variant's last year; home.js, which has
// the same types, shows the others.
type Pyramid struct {
	Edges    []int             `json:"edges"`    // the age at which each bar begins, and that at which the last ends
	Open     bool              `json:"open"`     // the last bar has everyone older
	Reach    float64           `json:"reach"`    // the persons for each year of age at the edge of the drawing
	Limits   [2]int            `json:"limits"`   // the positions in Edges of the first working and the first old age
	Variants []PyramidVariant  `json:"variants"` // the central one first
	Words    map[string]string `json:"words"`

	Years     []PyramidYear `json:"-"`
	Names     []string      `json:"-"` // of each year's numbers
	AgeTicks  []Tick        `json:"-"`
	BornTicks []Tick        `json:"-"`
	Ticks     []Tick        `json:"-"`
}

// PyramidVariant is a variant that the reader can switch to.
type PyramidVariant struct {
	Name string `json:"name"`
	File string `json:"file"`
}

// PyramidYear is one year's people.
type PyramidYear struct {
	Year    string       `json:"year"`
	At      float64      `json:"at"`      // the moment of the count, in years; 0 if it is not known
	Counts  [2][]float64 `json:"counts"`  // by sex and age
	Numbers []string     `json:"numbers"` // as they are shown

	Male, Female []int `json:"-"` // the bars, in thousandths of the drawing's width
}

// Tick is a mark on an axis, at a per cent of its length.
type Tick struct {
	At   float64
	Text string
}

// switchable returns the variants of the pyramid: the central one, then those that the page names and that have its ages.
func (o *outlook) switchable() []*projection {
	return append([]*projection{o.central}, slices.DeleteFunc(o.named(), func(p *projection) bool {
		return p == o.central || !slices.Equal(p.ages, o.central.ages)
	})...)
}

func (s *Site) pyramid(o *outlook) *Pyramid {
	all := o.switchable()
	py := newPyramid(s.Locale, all...)
	for i, p := range all {
		py.Variants = append(py.Variants, PyramidVariant{s.variantName(p.variant), fmt.Sprint(pyramidFiles, i, ".js")})
	}
	return py
}

// pyramidOutputs returns scripts, since a page on file:// can load nothing else.
func (s *Site) pyramidOutputs() ([]Output, error) {
	o, err := s.outlook()
	if o == nil {
		return nil, err
	}
	var outputs []Output
	for i, p := range o.switchable() {
		outputs = append(outputs, Output{Path: fmt.Sprint(pyramidFiles, i, ".js"), Make: func() ([]byte, error) {
			text, err := json.Marshal(pyramidYears(s.Locale, p))
			return fmt.Appendf(nil, "(window.lexisPyramids ??= [])[%d] = %s;\n", i, text), err
		}})
	}
	return outputs, nil
}

func pyramidYears(l *locale.Locale, p *projection) []PyramidYear {
	decimals := max(0, 5-int(math.Log10(max(p.total(0), 1e-6)))) // whole persons, unless they are few or in thousands
	working, old := p.limits()
	years := make([]PyramidYear, len(p.years))
	for i, year := range p.years {
		share := func(from, under int) string { return percent(l, p.aged(i, from, under)/p.total(i), 1) }
		y := PyramidYear{Year: year, Numbers: []string{
			people(l, p.total(i)), share(0, working), share(working, old), share(old, table.Open), l.Number(p.medianAge(i), 1),
			l.Number(100*p.aged(i, old, table.Open)/p.aged(i, working, old), 1),
		}}
		if number, err := strconv.Atoi(year); err == nil {
			y.At = p.day.In(number)
		}
		for sex := range y.Counts {
			for _, count := range p.of(i, sex) {
				y.Counts[sex] = append(y.Counts[sex], round(count, decimals))
			}
		}
		years[i] = y
	}
	return years
}

// newPyramid shows the first of some projections, on a scale that holds them all.
func newPyramid(l *locale.Locale, all ...*projection) *Pyramid {
	p := all[0]
	var widest float64
	for _, other := range all {
		for i, count := range other.counts {
			widest = max(widest, count/float64(p.width(i%len(p.ages))))
		}
	}
	py := &Pyramid{
		Edges: p.edges(), Open: p.ages[len(p.ages)-1].To == table.Open, Reach: widest * 1.04, Years: pyramidYears(l, p),
		Words: map[string]string{
			"young": l.T("Under {working}"), "working": l.T("Aged {working}–{last}"), "old": l.T("{old} and over"),
			"ratio": l.T("Aged {old} and over per 100 aged {working}–{last}"), "percent": unbroken(l.T("%s %%", "{share}")),
			"age": l.T("Age {age}"), "born": l.T("born in {years}"), "bornBy": l.T("born in {years} or earlier"),
			"male": l.Label("sex", "male"), "female": l.Label("sex", "female"), "total": l.Label("sex", table.Total),
			"variant": l.T("Variant: %s", "{name}"), "hint": l.T("Use the arrow keys to read the values."),
		},
	}
	working, old := p.limits()
	py.Limits = [2]int{slices.Index(py.Edges, working), slices.Index(py.Edges, old)}
	fill := strings.NewReplacer(
		"{working}", strconv.Itoa(working), "{last}", strconv.Itoa(old-1), "{old}", strconv.Itoa(old),
	).Replace
	py.Names = []string{
		l.T("Population"), fill(py.Words["young"]), fill(py.Words["working"]), fill(py.Words["old"]), l.T("Median age"),
		fill(py.Words["ratio"]),
	}
	bars := func(counts []float64) []int {
		lengths := make([]int, len(counts))
		for i, count := range counts {
			lengths[i] = int(math.Round(count / float64(p.width(i)) / py.Reach * pyramidScale))
		}
		return lengths
	}
	for i, y := range py.Years {
		py.Years[i].Male, py.Years[i].Female = bars(y.Counts[0]), bars(y.Counts[1])
	}
	py.addTicks(l)
	return py
}

func (py *Pyramid) addTicks(l *locale.Locale) {
	for age := 0; age < py.Top(); age += 10 {
		py.AgeTicks = append(py.AgeTicks, Tick{py.Height(float64(age)), l.Number(float64(age), 0)})
	}
	// A year of birth stands at the middle of its generation.
	at := py.Last().At
	for born := int(at-0.5) / 10 * 10; at > 0 && at-float64(born)-0.5 < float64(py.Top()); born -= 10 {
		py.BornTicks = append(py.BornTicks, Tick{py.Height(at - float64(born) - 0.5), strconv.Itoa(born)})
	}
	step := roundStep(py.Reach * 0.3)
	for i := -int(py.Reach * 0.93 / step); float64(i) <= py.Reach*0.93/step; i++ {
		text := l.Number(math.Abs(float64(i))*step, decimalsOf(step))
		py.Ticks = append(py.Ticks, Tick{round(50+50*float64(i)*step/py.Reach, 2), text})
	}
}

// Height returns how far up the drawing an age is, in per cent.
func (py *Pyramid) Height(age float64) float64 { return round(100*age/float64(py.Top()), 2) }

// Movable reports whether there are ages enough for the reader to move the limits.
func (py *Pyramid) Movable() bool {
	return len(py.Edges) > 4 && 0 < py.Limits[0] && py.Limits[0] < py.Limits[1]
}

// LastLimit returns the highest position in Edges that a limit may have.
func (py *Pyramid) LastLimit() int { return len(py.Edges) - 2 }

// Top returns the age at the top of the drawing.
func (py *Pyramid) Top() int { return py.Edges[len(py.Edges)-1] }

// First returns the base year.
func (py *Pyramid) First() PyramidYear { return py.Years[0] }

// Last returns the last year.
func (py *Pyramid) Last() PyramidYear { return py.Years[py.LastIndex()] }

// LastIndex returns the last year's place on the slider.
func (py *Pyramid) LastIndex() int { return len(py.Years) - 1 }

// Path returns the stepped outline of one side's bars, to the left (side -1) or to the right (1).
func (py *Pyramid) Path(bars []int, side int) string {
	var b strings.Builder
	b.WriteString("M0 0")
	for i, length := range bars {
		fmt.Fprintf(&b, "H%dV%d", side*length, -py.Edges[i+1])
	}
	return b.String() + "H0"
}

// roundStep returns the least of 1, 2 or 5 times a power of ten that is no less than least.
func roundStep(least float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, m := range []float64{1, 2, 5} {
		if m*power >= least {
			return m * power
		}
	}
	return 10 * power
}

func decimalsOf(step float64) int { return max(0, -int(math.Floor(math.Log10(step)))) }

func round(v float64, decimals int) float64 {
	return math.Round(v*math.Pow10(decimals)) / math.Pow10(decimals)
}

// people writes a population as a member of the public would say it.
func people(l *locale.Locale, n float64) string {
	switch {
	case n >= 1e8:
		return unbroken(l.T("%s million", l.Number(n/1e6, 1)))
	case n >= 1e6:
		return unbroken(l.T("%s million", l.Number(n/1e6, 2)))
	case n >= 1e4:
		return l.Number(n, -2)
	}
	return l.Number(n, 0)
}

func percent(l *locale.Locale, share float64, decimals int) string {
	return unbroken(l.T("%s %%", l.Number(100*share, decimals)))
}

func unbroken(text string) string { return strings.ReplaceAll(text, " ", "\u00a0") }
