package chart

import (
	"cmp"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// note is an annotation in its place: at X and Y, over the stretch from X to To, or at a position of a series.
type note struct {
	Text   string   `json:"text"`
	X      *float64 `json:"x,omitempty"`
	Y      *float64 `json:"y,omitempty"`
	To     *float64 `json:"to,omitempty"`
	Series *int     `json:"series,omitempty"`
	At     int      `json:"at,omitempty"`

	where string // in words
}

func (s *Spec) checkAnnotations() error {
	var faults fault.List
	for _, a := range s.Annotations {
		point := a.X != "" && a.From == "" && a.To == ""
		stretch := a.X == "" && a.From != "" && a.To != "" && a.Y == nil
		if !point && !stretch {
			faults.Add(cmp.Or(a.At, s.At).Errorf("an annotation needs either x, or from and to").
				Hintf("write it as {x: 2022, text: Refugees arrive} or {from: 2020, to: 2022, text: Pandemic}"))
		}
	}
	return faults.Err()
}

// annotate puts each annotation in the panels that have its place. It must be in one at least.
func (f *figure) annotate() error {
	var faults fault.List
	placed := map[string]bool{}
	key := func(a Annotation) string { return a.Text + "\n" + a.X + a.From }
	for _, p := range f.panels {
		for _, a := range p.spec.Annotations {
			n, err := p.locate(a)
			if !faults.Add(err) && n != nil {
				p.notes, placed[key(a)] = append(p.notes, *n), true
			}
		}
	}
	if faults.Err() != nil || len(f.table.Missing) > 0 {
		return faults.Err()
	}
	for _, p := range f.panels {
		for _, a := range p.spec.Annotations {
			if !placed[key(a)] {
				placed[key(a)] = true
				place := cmp.Or(a.X, a.From+" to "+a.To)
				faults.Add(cmp.Or(a.At, p.spec.At).Errorf("the chart has no value at %s for this annotation", place).
					Hintf("its %s runs from %s to %s; a point between the values needs a `y`",
						p.x.dim, p.x.labels[0], p.x.labels[len(p.x.labels)-1]))
			}
		}
	}
	return faults.Err()
}

// locate returns nil if the panel has no place for a.
func (p *panel) locate(a Annotation) (*note, error) {
	chosen, err := p.choose(a.Series)
	if err != nil {
		return nil, err
	}
	wanted := func(m *mark) bool { // it has one of the chosen labels in each of their dimensions
		for l := range chosen {
			if !slices.ContainsFunc(m.all, func(own label) bool { return own.dim == l.dim && chosen[own] }) {
				return false
			}
		}
		return true
	}
	if !slices.ContainsFunc(p.marks, wanted) {
		return nil, nil
	}
	n := &note{Text: a.Text, Y: a.Y, where: p.Locale.Label(p.x.dim, a.X)}
	switch {
	case a.X == "":
		n.X, n.To, n.where = p.position(a.From, -1), p.position(a.To, 1), a.From+"–"+a.To
		if n.X == nil || n.To == nil || *n.X > *n.To || !p.shows(*n.X, *n.To) {
			return nil, nil
		}
		return n, nil
	case a.Y != nil:
		if n.X = p.position(a.X, 0); n.X == nil || !p.shows(*n.X, *n.X) {
			return nil, nil
		}
		return n, nil
	}
	if n.At = slices.Index(p.x.labels, a.X); n.At < 0 {
		return nil, nil
	}
	for k, m := range p.marks {
		if m.shape == asBand || !wanted(m) || !present(m.values[n.At]) {
			continue
		}
		// Unless told, it points at the top of a stack, and else at the central series.
		if n.Series == nil || m.stacked || centrality(m) > centrality(p.marks[*n.Series]) {
			n.Series = &k
		}
	}
	if n.Series == nil {
		return nil, nil
	}
	return n, nil
}

func centrality(m *mark) int {
	if m.shape == asContext {
		return -1
	}
	for i, name := range []string{"observed", table.Total, "medium"} {
		if m.has(name) {
			return 3 - i
		}
	}
	return 0
}

// position returns where a label or a number lies on the axis, or nil. A label stands for its start if side is -1,
// for its middle if it is 0, and for its end if it is 1.
func (p *panel) position(name string, side float64) *float64 {
	i := slices.Index(p.x.labels, name)
	v, isNumber := start(name)
	switch {
	case p.scatter != nil && isNumber:
		return &v
	case p.scatter != nil || i < 0 && (!isNumber || p.x.evenly):
		return nil
	case p.x.evenly:
		return new(float64(i) + side/2)
	case i >= 0 && p.pyramid:
		return new(p.x.numbers[i] + (side+1)/2*p.barWidth(i))
	case i >= 0 && p.x.times != nil:
		return new(p.x.numbers[i] + side*float64(p.x.times[i].Years)/2)
	case i >= 0:
		return &p.x.numbers[i]
	}
	return &v
}

// shows reports whether some of a stretch lies on the axis.
func (p *panel) shows(from, to float64) bool {
	if p.x.evenly {
		return true
	}
	return to >= p.x.numbers[0] && from <= max(p.x.numbers[len(p.x.numbers)-1], p.top)
}
