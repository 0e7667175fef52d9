package table

import (
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"
)

// Total is the label of a sum over the rest of its axis.
const Total = "total"

// Axis is a dimension with its labels, which are distinct.
type Axis struct {
	Name   string
	Labels []string
}

// NewAxis returns an axis with the given labels.
func NewAxis(name string, labels ...string) Axis { return Axis{name, labels} }

// Range returns an axis of the whole numbers from first to last.
func Range(name string, first, last int) Axis {
	labels := make([]string, max(0, last-first+1))
	for i := range labels {
		labels[i] = strconv.Itoa(first + i)
	}
	return Axis{name, labels}
}

// Sexes returns the axis "sex": male, then female.
func Sexes() Axis { return NewAxis("sex", "male", "female") }

// positions returns where each label stands on a, or -1.
func (a Axis) positions(labels []string) []int {
	const mostSearches = 4 // about what it costs to index the axis
	out := make([]int, len(labels))
	var index map[string]int
	next, searches := 0, 0 // labels mostly follow each other as they do on the axis
	for i, l := range labels {
		switch {
		case next < len(a.Labels) && a.Labels[next] == l:
			out[i] = next
		case searches < mostSearches:
			out[i], searches = slices.Index(a.Labels, l), searches+1
		default:
			if index == nil {
				index = make(map[string]int, len(a.Labels))
				for k, l := range a.Labels {
					index[l] = k + 1
				}
			}
			out[i] = index[l] - 1
		}
		next = out[i] + 1
	}
	return out
}

// Number reads a label as a number. An open class such as "110+" or "12-" counts as its boundary.
func Number(label string) (float64, bool) {
	v, err := strconv.ParseFloat(strings.TrimRight(label, "+-"), 64)
	return v, err == nil && present(v)
}

func sameAxes(a, b []Axis) bool {
	return slices.EqualFunc(a, b, func(x, y Axis) bool { return x.Name == y.Name && slices.Equal(x.Labels, y.Labels) })
}

// size returns the number of label combinations, and false if it overflows.
func size(axes []Axis) (uint64, bool) {
	n := uint64(1)
	for _, a := range axes {
		hi, lo := bits.Mul64(n, uint64(len(a.Labels)))
		if hi != 0 || lo > math.MaxInt64 {
			return 0, false
		}
		n = lo
	}
	return n, true
}

func stridesOf(axes []Axis) []uint64 {
	strides := make([]uint64, len(axes))
	n := uint64(1)
	for d := len(axes) - 1; d >= 0; d-- {
		strides[d] = n
		n *= uint64(len(axes[d].Labels))
	}
	return strides
}

func offset(axes []Axis, at []int) uint64 {
	var o uint64
	for d, k := range at {
		o = o*uint64(len(axes[d].Labels)) + uint64(k)
	}
	return o
}

func locate(axes []Axis, o uint64, at []int) {
	for d := len(axes) - 1; d >= 0; d-- {
		n := uint64(len(axes[d].Labels))
		at[d], o = int(o%n), o/n
	}
}

// advance moves at to the next cell in row-major order.
func advance(axes []Axis, at []int) {
	for d := len(at) - 1; d >= 0; d-- {
		if at[d]++; at[d] < len(axes[d].Labels) {
			return
		}
		at[d] = 0
	}
}
