package migration

import (
	"slices"

	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
)

// inherited lists the keys beside `flows` that hold for each named flow.
var inherited = []string{"profile", "immigrant_profile", "emigrant_profile", "age_at", "accept"}

// planNamed reads the flows that have names. Shocks beside them become one more.
func planNamed(r *scenario.Run, h horizon, v *volumes) (*Plan, error) {
	const example = "write `flows: {abroad: {net: 500}, rest_of_country: {immigrants: 900, emigrants: 700}}`"
	if len(v.Flows.Entries()) == 0 {
		return nil, v.Flows.Errorf("named flows are expected here").Hintf(example)
	}
	named := v.Flows.Pairs
	if shocks, _ := v.At.Split("shocks"); len(v.Shocks) > 0 {
		if v.Flows.Get("shocks") != nil {
			return nil, v.Flows.Near("shocks").Errorf("the shocks have this name already").Hintf("choose another")
		}
		named = append(slices.Clip(named), config.Pair{Key: "shocks", Value: shocks})
	}
	common, _ := v.At.Split(inherited...)
	plan := &Plan{horizon: h}
	var faults fault.List
	for _, p := range named {
		own := Settings{p.Value}
		switch {
		case p.Key == "total":
			faults.Add(p.Pos.Errorf("a flow cannot be named total").Hintf("choose another name"))
			continue
		case own.Get("flows") != nil:
			faults.Add(own.Near("flows").Errorf("a named flow cannot hold others").Hintf(example))
			continue
		case own.Is(config.Null) || own.None():
			continue
		case own.Is(config.Map):
			own.Node = scenario.Merge(common, own.Node)
		}
		part, err := ResolveForProjection(r, own, h.first, h.last)
		if !faults.Add(err) {
			part.name = p.Key
			plan.addPart(part)
		}
	}
	if faults != nil {
		return nil, faults.Err()
	}
	if plan.parts == nil {
		return none(h), nil
	}
	return plan, plan.checkLeaving()
}

func (p *Plan) addPart(part *Plan) {
	p.parts, p.general = append(p.parts, part), append(p.general, part.general...)
	if part.leavingAt != nil {
		p.leavingAt = part.leavingAt
	}
}

// Parts returns the flows that have names.
func (p *Plan) Parts() []*Plan { return p.parts }

// Name returns that of one of [Plan.Parts].
func (p *Plan) Name() string { return p.name }

// sumOfParts overwrites counts with the sum of what method gives for each part.
func (p *Plan) sumOfParts(method func(*Plan, projection.BySex, string, int),
	counts projection.BySex, flow string, year int,
) {
	method(p.parts[0], counts, flow, year)
	own := newCounts()
	for _, part := range p.parts[1:] {
		method(part, own, flow, year)
		addScaled(counts, 1, own)
	}
}

// General returns the settings that give this area migrants who are not stated for it in particular.
func (p *Plan) General() []*config.Node { return p.general }

// noteGeneral records a volume that was read through r, unless it is the area's own or there are no migrants.
func (p *Plan) noteGeneral(r *scenario.Run, at *config.Node, some bool) {
	if r.Area != "" && some && !p.perArea && !r.ReadOwnArea() {
		p.general = append(p.general, at)
	}
}

// some reports whether anybody migrates.
func (v volume) some() bool {
	for _, path := range v.paths {
		if slices.ContainsFunc(path.Values, func(n float64) bool { return n != 0 }) {
			return true
		}
	}
	return v.counts != nil && largest(v.counts) > 0
}
