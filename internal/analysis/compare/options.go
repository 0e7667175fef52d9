package compare

import (
	"lexis/internal/fault"
	"lexis/internal/table"
)

// AllAges is the age group of the whole population.
var AllAges = table.Span{To: table.Open}

// Options choose what a report of a comparison looks at.
type Options struct {
	Year int         // the last that the variants share, if zero
	Ages *table.Span // of the split; all if nil
}

// Group returns the ages of the split.
func (o Options) Group() table.Span {
	if o.Ages == nil {
		return AllAges
	}
	return *o.Ages
}

// Settle gives o its year, and checks it.
func (c *Comparison) Settle(o Options) (Options, error) {
	if o.Year == 0 {
		o.Year = c.Last
	}
	if o.Year < c.First || o.Year > c.Last {
		return o, fault.Errorf("the variants do not all cover the year %d", o.Year).
			Hintf("choose one from %d to %d", c.First, c.Last)
	}
	return o, nil
}
