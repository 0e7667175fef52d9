package compare

import (
	"lexis/internal/fault"
	"lexis/internal/table"
)

var allAges = table.Span{To: table.Open}

// Options choose what a report of a comparison looks at.
type Options struct {
	Year int         // the last that the variants share, if zero
	Ages *table.Span // of the split; all if nil
}

func (o Options) group() table.Span {
	if o.Ages == nil {
		return allAges
	}
	return *o.Ages
}

// settle gives o its year, and checks it.
func (c *Comparison) settle(o Options) (Options, error) {
	if o.Year == 0 {
		o.Year = c.Last
	}
	if o.Year < c.First || o.Year > c.Last {
		return o, fault.Errorf("the variants do not all cover the year %d", o.Year).Hintf("choose one from %d to %d", c.First, c.Last)
	}
	return o, nil
}
