package scenario

import (
	"maps"
	"slices"
)

// TableNames runs the model and lists the tables that it has for this variant, sorted. It calculates none of them.
func (v *Variant) TableNames() ([]string, error) {
	r, err := v.result()
	if err != nil {
		return nil, err
	}
	return slices.Sorted(maps.Keys(r.tables)), nil
}
