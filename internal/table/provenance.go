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

// Provenance travels with numbers from their files to their captions.
type Provenance struct {
	Basis   Basis
	Sources []string // citations of the inputs
	Caveats []string // what a reader must be told, such as what was calibrated on what
	Missing []Need   // inputs that would add to the table

	scopes []scope
}

// Join returns the provenance of a result that depends on both p and others.
func (p Provenance) Join(others ...Provenance) Provenance {
	for _, o := range others {
		scopes := without(union(p.scopes, o.scopes), func(s scope) bool { return p.general(s.caveat) || o.general(s.caveat) })
		p = Provenance{max(p.Basis, o.Basis), union(p.Sources, o.Sources), union(p.Caveats, o.Caveats), union(p.Missing, o.Missing), scopes}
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
