package exhibit

import (
	"math"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// MaxDecimals is the most decimals that a number is shown with.
const MaxDecimals = 12

// asYear, as a number of decimals, shows a whole number without separators.
const asYear = -1

// Decimals is the key "decimals": a number, or a map from labels and "default" to numbers or "year".
type Decimals struct {
	all     *int
	byLabel []labelDecimals
}

type labelDecimals struct {
	label    *config.Node
	decimals int
}

// DecodeConfig implements [config.Decoder].
func (d *Decimals) DecodeConfig(n *config.Node) error {
	pairs := n.Entries()
	if !n.Is(config.Map) {
		pairs = []config.Pair{{Key: "default", Value: n}}
	}
	var faults fault.List
	for _, p := range pairs {
		v, err := p.Value.Number()
		switch {
		case p.Value.String() == "year":
			v = asYear
		case err != nil || v != math.Trunc(v) || v < 0 || v > MaxDecimals:
			faults.Add(p.Value.Errorf("%q is not a number of decimals", p.Value.String()).
				Hintf("write a whole number from 0 to %d, or year", MaxDecimals))
			continue
		}
		if decimals := int(v); p.Key == "default" {
			d.all = &decimals
		} else {
			d.byLabel = append(d.byLabel, labelDecimals{&config.Node{Pos: p.Pos, Text: p.Key}, decimals})
		}
	}
	return faults.Err()
}

// selection is the cells under some labels: for each axis, whether each of its labels is chosen.
type selection [][]bool

// selectLabels finds labels that are written as "label" or "dimension.label".
func selectLabels(t *table.Table, names ...*config.Node) (selection, error) {
	s := make(selection, len(t.Axes))
	for d, a := range t.Axes {
		s[d] = make([]bool, len(a.Labels))
	}
	var faults fault.List
	for _, name := range names {
		found := false
		var known []string
		for d, a := range t.Axes {
			known = append(known, a.Labels...)
			for _, label := range []string{name.String(), strings.TrimPrefix(name.String(), a.Name+".")} {
				if k := slices.Index(a.Labels, label); k >= 0 {
					s[d][k], found = true, true
				}
			}
		}
		if !found && len(t.Missing) == 0 { // otherwise a missing file may hold it
			faults.Add(name.Errorf("the table has no label %q", name.String()).Suggest(name.String(), known))
		}
	}
	return s, faults.Err()
}

func (s selection) has(at []int) bool {
	for d, k := range at {
		if s[d][k] {
			return true
		}
	}
	return false
}

// format says how each cell of a table is written.
type format struct {
	Decimals
	labelled []selection // the cells of each of byLabel
	signAll  bool
	sign     selection
	bold     selection

	quantity  int   // the axis whose labels are different quantities, or -1
	automatic []int // decimals for each of its labels
}

func newFormat(t *table.Table, decimals Decimals, layout Layout) (*format, error) {
	f := &format{Decimals: decimals}
	var faults fault.List
	selected := func(names ...*config.Node) selection {
		s, err := selectLabels(t, names...)
		faults.Add(err)
		return s
	}
	for _, rule := range decimals.byLabel {
		f.labelled = append(f.labelled, selected(rule.label))
	}
	signed := layout.Sign.Each()
	if word := layout.Sign.String(); word == "true" || word == "false" {
		f.signAll, signed = word == "true", nil
	}
	f.sign, f.bold = selected(signed...), selected(layout.Bold...)
	for d, a := range t.Axes {
		if k := slices.Index(a.Labels, table.Total); k >= 0 {
			f.bold[d][k] = true
		}
	}
	f.suit(t)
	return f, faults.Err()
}

// suit chooses decimals for the cells that have none set. Short numbers, as inputs are, are shown in full.
func (f *format) suit(t *table.Table) {
	f.quantity = slices.IndexFunc(t.Dims(), func(dim string) bool {
		return dim == "indicator" || dim == "measure" || dim == "statistic"
	})
	n := 1
	if f.quantity >= 0 {
		n = len(t.Axes[f.quantity].Labels)
	}
	const short = 3
	largest, exact := make([]float64, n), make([]int, n)
	t.Each(func(at []int, v float64) {
		q := f.quantityAt(at)
		largest[q] = max(largest[q], math.Abs(v))
		for ; exact[q] <= short; exact[q]++ {
			if scaled := v * math.Pow10(exact[q]); math.Abs(scaled-math.Round(scaled)) < 1e-6 {
				break
			}
		}
	})
	f.automatic = exact
	for q := range exact {
		switch {
		case exact[q] <= short && largest[q] < 1e4:
		case largest[q] < 1: // rates by age, whose small values matter too
			f.automatic[q] = min(SuitedDecimals(largest[q])+2, MaxDecimals)
		default:
			f.automatic[q] = SuitedDecimals(largest[q])
		}
	}
}

// SuitedDecimals returns the decimals for a number of v's size.
func SuitedDecimals(v float64) int {
	switch v = math.Abs(v); {
	case v >= 1000 || v < 1e-9:
		return 0
	case v >= 10:
		return 1
	case v >= 0.1:
		return 2
	}
	return 1 - int(math.Floor(math.Log10(v)))
}

func (f *format) quantityAt(at []int) int {
	if f.quantity < 0 {
		return 0
	}
	return at[f.quantity]
}

func (f *format) decimals(at []int) int {
	for i, s := range f.labelled {
		if s.has(at) {
			return f.byLabel[i].decimals
		}
	}
	if f.all != nil {
		return *f.all
	}
	return f.automatic[f.quantityAt(at)]
}

// Number writes v with the given decimals, and with a plus if sign is set. What rounds to zero has no sign.
func Number(l *locale.Locale, v float64, decimals int, sign bool) string {
	text := l.Number(v, max(decimals, 0))
	if decimals == asYear {
		text = strings.ReplaceAll(text, l.Thousands, "")
	}
	switch {
	case !strings.ContainsAny(text, "123456789"):
		return strings.TrimPrefix(text, "−")
	case sign && v > 0:
		return "+" + text
	}
	return text
}
