package fertility

import (
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// readTFR reads a path of total fertility, and checks that it is plausible.
func readTFR(r *scenario.Run, p scenario.Path) (scenario.Series, error) {
	path, err := r.Path(p, "tfr")
	if err != nil {
		return path, err
	}
	for i, v := range path.Values {
		if v < 0 || v > maxTotal {
			return path, p.Near(table.Format(path.Years[i])).Errorf("a total fertility rate of %s is not plausible", table.Format(v)).
				Hintf("give children per woman, such as 1.5")
		}
	}
	return path, nil
}
