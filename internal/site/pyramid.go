package site

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// pyramidScale is the length of a bar that reaches the edge, in the units of the drawing.
const pyramidScale = 500

// Pyramid is the home page's population pyramid. The page shows the last year; home.js shows the others.
type Pyramid struct {
	Edges []int         `json:"edges"` // the age at which each bar begins, and that at which the last ends
	Years []PyramidYear `json:"years"`

	Names    []string `json:"-"` // of each year's numbers
	AgeTicks []Tick   `json:"-"`
	Ticks    []Tick   `json:"-"`
}

// PyramidYear is one year's bars, in thousandths of the drawing's width, and its numbers as they are shown.
type PyramidYear struct {
	Year    string   `json:"year"`
	Male    []int    `json:"male"`
	Female  []int    `json:"female"`
	Numbers []string `json:"numbers"`
}

// Tick is a mark on an axis, at a per cent of its length.
type Tick struct {
	At   float64
	Text string
}

func newPyramid(p *projection, l *locale.Locale) *Pyramid {
	bars := func(year, sex int) []float64 {
		perYearOfAge := slices.Clone(p.of(year, sex))
		for i := range perYearOfAge {
			perYearOfAge[i] /= float64(p.width(i))
		}
		return perYearOfAge
	}
	var widest float64
	for year := range p.years {
		widest = max(widest, slices.Max(bars(year, 0)), slices.Max(bars(year, 1)))
	}
	reach := widest * 1.04
	py := &Pyramid{Names: []string{
		l.T("Population"), l.T("Under %d", workingFrom), l.T("Aged %d–%d", workingFrom, oldFrom-1), l.T("%d and over", oldFrom), l.T("Median age"),
	}}
	py.Edges = p.edges()
	for age := 0; age < py.Top(); age += 10 {
		py.AgeTicks = append(py.AgeTicks, Tick{round(100*float64(age)/float64(py.Top()), 2), l.Number(float64(age), 0)})
	}
	step := roundStep(reach * 0.3)
	for i := -int(reach * 0.93 / step); float64(i) <= reach*0.93/step; i++ {
		py.Ticks = append(py.Ticks, Tick{round(50+50*float64(i)*step/reach, 2), l.Number(math.Abs(float64(i))*step, decimalsOf(step))})
	}
	scaled := func(values []float64) []int {
		lengths := make([]int, len(values))
		for i, v := range values {
			lengths[i] = int(math.Round(v / reach * pyramidScale))
		}
		return lengths
	}
	for i, year := range p.years {
		share := func(from, under int) string { return percent(l, p.aged(i, from, under)/p.total(i), 1) }
		py.Years = append(py.Years, PyramidYear{Year: year, Male: scaled(bars(i, 0)), Female: scaled(bars(i, 1)), Numbers: []string{
			people(l, p.total(i)), share(0, workingFrom), share(workingFrom, oldFrom), share(oldFrom, table.Open), l.Number(p.medianAge(i), 1),
		}})
	}
	return py
}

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
