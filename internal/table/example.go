package table

import "slices"

// Example returns the label to suggest where one must be chosen: the total if there is one, or else the first.
func (a Axis) Example() string {
	if slices.Contains(a.Labels, Total) {
		return Total
	}
	return a.Labels[0]
}
