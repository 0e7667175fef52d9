package table

import (
	"slices"
	"strings"
)

// Basis says what a number rests on. A later basis is a weaker one.
type Basis uint8

// The bases. The zero value is a basis that has not been set.
const (
	Printed  Basis = iota + 1 // an input, taken from a publication as it stands
	Computed                  // calculated from printed or observed inputs
	Modelled                  // rests on a fitted schedule that stands in for observed data
	NoData                    // cannot be calculated from the files at hand
)

var basisNames = []string{"", "printed", "computed", "modelled", "no-data"}

func (b Basis) String() string { return basisNames[b] }

// ParseBasis is the inverse of [Basis.String].
func ParseBasis(name string) (Basis, bool) {
	i := slices.Index(basisNames, name)
	return Basis(max(i, 0)), i > 0
}

// Need is an input that is not at hand.
type Need struct {
	File     string // its path under the data folder
	What     string // what it holds; may be empty
	Download string // where to get it; may be empty
}

func (n Need) String() string {
	if n.What == "" {
		return n.File
	}
	return n.What + " (" + n.File + ")"
}

// ForReaders returns what the file holds, up to any semicolon. What follows that, such as its columns, is for the author.
func (n Need) ForReaders() string {
	what, _, _ := strings.Cut(n.What, ";")
	return what
}

// Provenance travels with numbers from their files to their captions.
type Provenance struct {
	Basis   Basis
	Sources []string // citations of the inputs
	Caveats []string // what a reader must be told, such as what was calibrated on what
	Missing []Need   // inputs that would add to the table

	scopes       []scope
	firm         []series // in a modelled table, those that rest on no stand-in
	calibrations []string // the caveats that say what was fitted to a published result
}

// Calibrated returns p with caveats that say what was fitted to, or chosen with a view to, a published result.
func (p Provenance) Calibrated(caveats ...string) Provenance {
	return p.Join(Provenance{Caveats: caveats, calibrations: caveats})
}

// Calibrations returns the caveats that make the numbers calibrated.
func (p Provenance) Calibrations() []string {
	return without(p.calibrations, func(caveat string) bool { return !slices.Contains(p.Caveats, caveat) })
}

// CalibrationsAt is [Provenance.Calibrations] for the cell under the labels, one for each axis in order.
func (t *Table) CalibrationsAt(labels []string) []string {
	p := t.Provenance
	for d, a := range t.Axes {
		p = p.narrowed(a.Name, labels[d:d+1])
	}
	return p.Calibrations()
}

// Join returns the provenance of a result that depends on both p and others.
func (p Provenance) Join(others ...Provenance) Provenance {
	for _, o := range others {
		scopes := without(union(p.scopes, o.scopes), func(s scope) bool { return p.general(s.caveat) || o.general(s.caveat) })
		p = Provenance{
			Basis: max(p.Basis, o.Basis), Sources: union(p.Sources, o.Sources), Caveats: union(p.Caveats, o.Caveats),
			Missing: union(p.Missing, o.Missing), scopes: scopes, firm: firmInBoth(p, o),
			calibrations: union(p.calibrations, o.calibrations),
		}
	}
	return p
}

// Derived returns the provenance of something calculated from p.
func (p Provenance) Derived() Provenance {
	p.Basis = max(p.Basis, Computed)
	return p
}

func union[T comparable](a, b []T) []T {
	for _, x := range b {
		if !slices.Contains(a, x) {
			a = append(slices.Clip(a), x)
		}
	}
	return a
}

// NoDataError reports that a calculation needs files that are not at hand.
type NoDataError struct{ Missing []Need }

func (e *NoDataError) Error() string {
	parts := make([]string, len(e.Missing))
	for i, n := range e.Missing {
		parts[i] = n.String()
		if n.Download != "" {
			parts[i] += " from " + n.Download
		}
	}
	return "needs " + strings.Join(parts, " and ") + "; pass the folder that holds it with --data"
}

// Require returns a [NoDataError] if t cannot be calculated, and nil otherwise.
func (t *Table) Require() error {
	if t.Basis == NoData {
		return &NoDataError{t.Missing}
	}
	return nil
}
