package query

import "lexis/internal/input/config"

// Formula compiles a formula as the steps derive and calculate read it, for a model that works it out many times.
// eval takes a value for each of the names, and is for one goroutine.
func Formula(n *config.Node) (names []string, eval func(values []float64) float64, err error) {
	f, err := parseFormula(n)
	if err != nil {
		return nil, nil, err
	}
	return f.names, f.eval, nil
}
