package chart

import (
	"bytes"
	"math"
	"strconv"
)

// numbers is a list of values in JSON, with null for an absent one and no more digits than drawing it and showing it
// to the given decimals take.
type numbers struct {
	values   []float64
	decimals int
}

func (n numbers) MarshalJSON() ([]byte, error) {
	low, high := extent(n.values)
	places := max(n.decimals, placesFor(high-low, 4))
	b := []byte{'['}
	for i, v := range n.values {
		if i > 0 {
			b = append(b, ',')
		}
		switch {
		case math.IsNaN(v):
			b = append(b, "null"...)
		case n.decimals < 0:
			b = appendCut(b, v, placesFor(v, 5))
		default:
			b = appendCut(b, v, max(places, n.decimals+1))
		}
	}
	return append(b, ']'), nil
}

// appendCut appends v with further decimal places cut off. Rounding them could carry into a digit that is shown:
// 1.7449 is 1.74, but 1.745 is 1.75.
func appendCut(b []byte, v float64, places int) []byte {
	text := strconv.AppendFloat(nil, v, 'f', places+6, 64) // rounds away only the error of binary fractions
	text = bytes.TrimSuffix(bytes.TrimRight(text[:len(text)-6], "0"), []byte("."))
	if string(text) == "-0" {
		text = text[1:]
	}
	return append(b, text...)
}

// placesFor returns the decimal places that give v so many significant digits.
func placesFor(v float64, digits int) int {
	if v == 0 || math.IsNaN(v) || math.IsInf(v, 0) {
		return digits
	}
	return min(max(digits-1-int(math.Floor(math.Log10(math.Abs(v)))), 0), 20)
}

// extent returns the least and the greatest of the values that are present.
func extent(lists ...[]float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, values := range lists {
		for _, v := range values {
			if present(v) {
				low, high = min(low, v), max(high, v)
			}
		}
	}
	return low, high
}

// decimalsFor returns decimal places that show the size of values and the differences among them.
func decimalsFor(lists ...[]float64) int {
	low, high := extent(lists...)
	places := placesFor(max(high, -low), 3)
	if high > low {
		places = min(max(places, placesFor(high-low, 2)), places+3)
	}
	for _, values := range lists {
		for _, v := range values {
			if present(v) && v != math.Trunc(v) {
				return places
			}
		}
	}
	return 0
}

// decimals returns the decimal places of the panel's values in words, or -1 for three significant digits.
func (p *panel) decimals() int {
	switch {
	case p.spec.Log:
		return -1
	case p.Decimals != nil:
		return min(max(*p.Decimals, 0), 12)
	}
	var lists [][]float64
	for _, m := range p.marks {
		lists = append(lists, m.values)
	}
	return decimalsFor(lists...)
}
