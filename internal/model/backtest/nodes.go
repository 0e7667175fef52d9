package backtest

import (
	"maps"
	"slices"
	"strconv"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// word returns a single value that stands where at does.
func word(at *config.Node, text string) *config.Node {
	return &config.Node{Pos: at.Pos, Dir: at.Dir, Kind: config.Scalar, Text: text}
}

func whole(at *config.Node, n int) *config.Node { return word(at, strconv.Itoa(n)) }

type keys = map[string]*config.Node

// newMap returns a map that stands where at does.
func newMap(at *config.Node, values keys) *config.Node {
	return changed(&config.Node{Pos: at.Pos, Dir: at.Dir, Kind: config.Map}, values)
}

// changed returns the map n with other values under some keys. A nil value removes its key.
func changed(n *config.Node, values keys) *config.Node {
	names := slices.Sorted(maps.Keys(values))
	_, rest := n.Split(names...)
	out := *rest
	out.Pairs = slices.Clip(out.Pairs)
	for _, key := range names {
		if values[key] != nil {
			out.Pairs = append(out.Pairs, config.Pair{Key: key, Pos: n.Pos, Value: values[key]})
		}
	}
	return &out
}

// inYears returns the query for some years of an input.
func inYears(input *config.Node, years table.Span) *config.Node {
	span := word(input, strconv.Itoa(years.From)+".."+strconv.Itoa(years.To))
	return newMap(input, keys{"from": input, "where": newMap(input, keys{"year": span})})
}

// pathOf returns the path of yearly values that start in first.
func pathOf(at *config.Node, first int, values []float64) *config.Node {
	points := keys{}
	for t, v := range values {
		points[strconv.Itoa(first+t)] = word(at, table.Format(v))
	}
	return newMap(at, points)
}
