package edition

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/input/files"
	"lexis/internal/table"
)

// largeCells is the size from which a table is compressed. One area's population by sex and age stays below it.
const largeCells = 40_000

// Packing says how the rounded numbers of a large table were turned into small whole ones, which compress well.
// Nothing is lost on the way.
type Packing struct {
	// A whole number n stands for n / 10^Decimals, unless Digits is set. It is then k * 10^Digits + m, and stands for
	// m / 10^k, both with the sign of n.
	Decimals int `yaml:"decimals,omitempty"`
	Digits   int `yaml:"digits,omitempty"`
	// For each of Lags in turn, every cell was reduced by the one so many places before it, if that has a value.
	Lags []int `yaml:"lags,flow"`
}

const (
	mostLags = 6
	// mostWhole leaves room for each lag to double a number before a float ceases to hold it exactly.
	mostWhole = 1 << (53 - mostLags)
)

// round returns v at the precision of p.
func (p Packing) round(v float64) float64 {
	if n := math.Round(v * math.Pow10(p.Decimals)); p.Digits == 0 && n != 0 && math.Abs(n) < mostWhole {
		return p.value(n) // many times as fast as by way of text
	}
	text := strconv.FormatFloat(v, 'f', p.Decimals, 64)
	if p.Digits > 0 {
		text = strconv.FormatFloat(v, 'g', p.Digits, 64)
	}
	if v, _ = strconv.ParseFloat(text, 64); v == 0 {
		return 0 // without its sign
	}
	return v
}

func (p Packing) whole(v float64) float64 {
	if p.Digits == 0 || v == 0 {
		return math.Round(v * math.Pow10(p.Decimals))
	}
	places := max(0, p.Digits-1-int(math.Floor(math.Log10(math.Abs(v)))))
	m := math.Round(math.Abs(v) * math.Pow10(places))
	if m >= math.Pow10(p.Digits) && places > 0 { // the logarithm of a power of ten may fall a hair short
		places, m = places-1, m/10
	}
	return math.Copysign(float64(places)*math.Pow10(p.Digits)+m, v)
}

func (p Packing) value(n float64) float64 {
	m, places := n, p.Decimals
	if p.Digits > 0 {
		unit := int64(math.Pow10(p.Digits))
		m, places = float64(int64(n)%unit), int(int64(math.Abs(n))/unit)
	}
	const exactPowers = 22
	if places <= exactPowers {
		return m / math.Pow10(places)
	}
	v, _ := strconv.ParseFloat(strconv.FormatFloat(m, 'f', 0, 64)+"e-"+strconv.Itoa(places), 64)
	return v
}

// pack returns t as differences, with their packing, or t and nil if any value would not read back the same.
func pack(t *table.Table, p Packing) (*table.Table, *Packing) {
	cells := slices.Clone(t.Grid(t.Axes...))
	for i, v := range cells {
		if math.IsNaN(v) {
			continue
		}
		if cells[i] = p.whole(v); math.Abs(cells[i]) >= mostWhole || p.value(cells[i]) != v {
			return t, nil
		}
	}
	// A cell is likely to be near its neighbour along some axis, or near its own cohort a year before.
	var lags []int
	stride := 1
	for _, a := range slices.Backward(t.Axes) {
		lags = append(lags, stride)
		if a.Name == "year" {
			lags = append(lags, stride+1)
		}
		stride *= len(a.Labels)
	}
	least := cost(cells, len(cells))
	for range mostLags {
		best := 0
		for _, lag := range lags {
			if c := cost(cells, lag); c < least {
				best, least = lag, c
			}
		}
		if best == 0 {
			break
		}
		for i := len(cells) - 1; i >= best; i-- {
			cells[i] -= before(cells, i, best)
		}
		p.Lags = append(p.Lags, best)
	}
	for i, n := range cells {
		if n == 0 {
			cells[i] = 0 // without its sign
		}
	}
	return table.Dense(cells, t.Axes...), &p
}

// before returns the cell lag places before the i-th, or 0 if there is none.
func before(cells []float64, i, lag int) float64 {
	if i < lag || math.IsNaN(cells[i-lag]) {
		return 0
	}
	return cells[i-lag]
}

// cost estimates the bits that the cells would take after they had been reduced at a lag.
func cost(cells []float64, lag int) int {
	sum := 0
	for i, n := range cells {
		if !math.IsNaN(n) {
			sum += bits.Len64(uint64(math.Abs(n - before(cells, i, lag))))
		}
	}
	return sum
}

// unpack is the inverse of pack, in place.
func (p Packing) unpack(cells []float64) error {
	const mostDigits = 15
	notPositive := func(lag int) bool { return lag < 1 }
	if p.Decimals < 0 || p.Digits < 0 || p.Digits > mostDigits || slices.ContainsFunc(p.Lags, notPositive) {
		return errors.New("its packing in edition.yaml makes no sense")
	}
	for _, lag := range slices.Backward(p.Lags) {
		for i := range cells {
			cells[i] += before(cells, i, lag)
		}
	}
	for i, n := range cells {
		if !math.IsNaN(n) {
			cells[i] = p.value(n)
		}
	}
	return nil
}

// isBinary reports whether a file of an edition is compressed, and so has no line ends to mend.
func isBinary(name string) bool {
	return strings.HasSuffix(name, ".gz") || strings.HasSuffix(name, ".zip")
}

func compress(data []byte) []byte {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = w.Write(data) // a buffer does not fail
	_ = w.Close()
	return b.Bytes()
}

func decompress(data []byte) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return readBounded(r)
}

// readBounded reads what a compressed file unfolds to, up to the size of the largest file that is written.
func readBounded(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, files.MaxSize+1))
	if len(data) > files.MaxSize {
		return nil, errors.New("it is too large")
	}
	return data, err
}
