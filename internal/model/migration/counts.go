package migration

import (
	"lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/scenario"
)

// observed is a profile that is made from counts. Its adjustments apply in the order of the fields.
type observed struct {
	Counts       scenario.Input `yaml:"counts,required" doc:"Migrants or shares by age, and perhaps by sex and year."`
	WithinGroups *config.Node   `yaml:"within_groups" doc:"A profile whose shape splits the age groups; a monotone spline unless given."`
	Children     *children      `yaml:"children" doc:"A fixed share of boys at the ages of childhood."`
	Smoothing    int            `yaml:"smoothing" was:"smooth" doc:"The odd width, in years of age, of a moving average."`
	Students     ageRange       `yaml:"students" doc:"Ages, such as 17-20, whose counts are cut to the line between their neighbours before smoothing again."`
	Scaling      string         `yaml:"scaling" enum:"proportional,additive" doc:"How the counts are brought to the volume: by one factor, or by adding the difference. By a factor unless that would turn a net profile upside down."`
	Limits
}

type children struct {
	Ages      ageRange `yaml:"ages,required" doc:"The ages, such as 0-17."`
	MaleShare float64  `yaml:"male_share,required" doc:"The share of boys at each of them, such as 0.515."`
}

const widestAverage = 21

func (o *observed) check() error {
	var faults fault.List
	faults.Add(o.Limits.check())
	width := o.At.Get(o.At.Spelling("smoothing", "smooth"))
	if !width.Is(config.Null) && (o.Smoothing < 1 || o.Smoothing > widestAverage || o.Smoothing%2 == 0) {
		faults.Add(width.Errorf("a moving average needs an odd width from 1 to %d", widestAverage).
			Hintf("write `smoothing: 3`"))
	}
	if first, last := o.Students.ends(); o.Students != "" && (first == 0 || last == ages.Count-1) {
		faults.Add(o.At.Near("students").Errorf("the ages of students need a neighbour on each side").
			Hintf("write them as 17-20"))
	}
	if o.Children != nil {
		faults.Add(notShare(o.At.Near("children", "male_share"), o.Children.MaleShare))
	}
	return faults.Err()
}

func fromCounts(r *scenario.Run, use profileUse, o *observed) (*shape, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	t, err := r.TableInAnyUnit(o.Counts, "year?", "sex?", "age")
	if err != nil {
		return nil, err
	}
	how := splitting{oldest: o.Oldest}
	if o.WithinGroups != nil {
		pattern, err := Profile{Node: o.WithinGroups}.resolve(r, profileUse{
			horizon: horizon{use.first, use.first}, within: true,
		})
		if err != nil {
			return nil, err
		}
		how.pattern = pattern.weights[0]
	}
	given, err := graduated(o.Counts.Node, t, use.signed, how)
	if err != nil {
		return nil, err
	}
	raw := clone(given[0].counts)
	for _, d := range given {
		o.adjust(d.counts)
	}
	s, err := o.shape(r, use.horizon, given)
	s.scaling = o.Scaling
	if o.Children != nil || o.Smoothing > 1 || o.Students != "" {
		s.stages = []stage{{"observed", raw}, {"adjusted", given[0].counts}}
	}
	return s, err
}

func (o *observed) adjust(counts projection.BySex) {
	if o.Children != nil {
		first, last := o.Children.Ages.ends()
		migration.SplitSexes(counts[0], counts[1], first, last, o.Children.MaleShare)
	}
	for _, c := range counts {
		o.smooth(c)
		if o.Students != "" {
			first, last := o.Students.ends()
			migration.CutPeak(c, first, last)
			o.smooth(c)
		}
	}
}

func (o *observed) smooth(counts []float64) {
	migration.Smooth(counts, o.Smoothing)
	if o.Oldest > 0 {
		clear(counts[o.Oldest+1:])
	}
}
