package regional

import "math"

// Balance is the population change of an area in one year:
//
//	End = Start + Births − Deaths + NetMigration + Adjustment
//
// See Preston, Heuveline and Guillot (2001), Demography, chapter 1.
type Balance struct {
	Start, End     float64 // the population on 1 January and on 31 December
	Births, Deaths float64
	NetMigration   float64
}

// Complete returns b with Start, End or NetMigration taken from the equation, with no adjustment, if it is the only
// term that is NaN.
func (b Balance) Complete() Balance {
	switch {
	case math.IsNaN(b.NetMigration):
		b.NetMigration = b.End - b.Start - b.NaturalIncrease()
	case math.IsNaN(b.Start):
		b.Start = b.End - b.TotalIncrease()
	case math.IsNaN(b.End):
		b.End = b.Start + b.TotalIncrease()
	}
	return b
}

// NaturalIncrease returns births less deaths.
func (b Balance) NaturalIncrease() float64 { return b.Births - b.Deaths }

// TotalIncrease returns the natural increase plus net migration.
func (b Balance) TotalIncrease() float64 { return b.NaturalIncrease() + b.NetMigration }

// Adjustment returns the change in population that births, deaths and migration do not explain.
func (b Balance) Adjustment() float64 { return b.End - b.Start - b.TotalIncrease() }

// PerThousand returns 1000 × events / base, or NaN unless the base is positive. With a year's events and the mid-year
// population it is the crude rate.
func PerThousand(events, base float64) float64 {
	if base <= 0 {
		return math.NaN()
	}
	return 1000 * events / base
}
