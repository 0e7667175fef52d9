package scenario

import "lexis/internal/input/config"

// Nested returns the query for values that are written out in place of one, with a level for each of dims.
func (in Input) Nested(dims ...string) Input {
	nesting := &config.Node{Pos: in.Pos, Kind: config.List}
	for _, dim := range dims {
		nesting.Items = append(nesting.Items, &config.Node{Pos: in.Pos, Kind: config.Scalar, Text: dim})
	}
	query := in.Under("values")
	query.Pairs = append(query.Pairs, config.Pair{Key: "nesting", Pos: in.Pos, Value: nesting})
	return Input{Node: query}
}
