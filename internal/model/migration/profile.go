package migration

import (
	"math"
	"slices"

	"lexis/engine/migration"
	"lexis/engine/projection"
	"lexis/internal/input/config"
	"lexis/internal/model/ages"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Profile is a setting that spreads migrants over sex and age: a table, or a method with its keys.
type Profile struct {
	*config.Node
	profileKeys
}

// profileKeys lists the keys of all methods for the JSON Schema, and is never filled. A [scenario.Component] would not
// do, since it may have no other keys, and a profile may be a query.
type profileKeys struct {
	Method string `yaml:"method" enum:"counts,rogers-castro" doc:"How the profile is made; from counts unless given."`
	observed
	parameters
}

// DecodeConfig implements [config.Decoder].
func (p *Profile) DecodeConfig(n *config.Node) error { p.Node = n; return nil }

// profileUse is what a profile is wanted for.
type profileUse struct {
	horizon
	signed bool // it is of net migration, so it may have negative counts
	within bool // it only splits the age groups of another
}

// shape is a profile's weights for each year, and the stages that it went through.
type shape struct {
	weights []projection.BySex
	stages  []stage
	scaling string                             // as the scenario asks
	counts  func() ([]projection.BySex, error) // the weights in the profile's own unit
}

type stage struct {
	name   string
	counts projection.BySex
}

// profiles lists the methods. It is a function because a profile of counts may hold another profile.
func profiles() scenario.Methods[profileUse, *shape] {
	return scenario.NewMethods(
		scenario.NewMethod("counts", fromCounts),
		scenario.NewMethod("rogers-castro", fromModel),
	)
}

func (p Profile) resolve(r *scenario.Run, use profileUse) (*shape, error) {
	type key struct {
		at  *config.Node
		use profileUse
	}
	return scenario.Shared(r, key{p.Node, use}, func(r *scenario.Run) (*shape, error) { return p.read(r, use) })
}

func (p Profile) read(r *scenario.Run, use profileUse) (*shape, error) {
	switch {
	case p.Node == nil:
		var standard model
		standard.Defaults()
		return fromModel(r, use, &standard)
	case p.Is(config.Scalar) || query.HasSource(p.Node):
		return profiles().Run(r, use, p.Under("counts"))
	}
	return profiles().Run(r, use, p.Node)
}

// Limits is the keys that every kind of profile has.
type Limits struct {
	At            *config.Node
	Oldest        int           `yaml:"oldest" doc:"The age above which nobody migrates. An open age group ends at 95 unless this is given."`
	MaleShare     scenario.Path `yaml:"male_share" doc:"The share of men among the migrants, from 0 to 1, as a path."`
	MaleShareAges ageRange      `yaml:"male_share_ages" doc:"The ages that are scaled to reach male_share, such as 18-74; all unless given."`
}

// ageRange is a setting such as 18-74. Its zero value is one that was not given.
type ageRange string

// DecodeConfig implements [config.Decoder].
func (a *ageRange) DecodeConfig(n *config.Node) error {
	if span, ok := table.ParseSpan(n.String()); !ok || span.From >= ages.Count {
		return n.Errorf("a range of ages from 0 to %d is expected here", ages.Count-1).Hintf("write it as 18-74 or 18+")
	}
	*a = ageRange(n.Text)
	return nil
}

func (a ageRange) ends() (first, last int) {
	if span, ok := table.ParseSpan(string(a)); ok {
		return span.From, min(span.To, ages.Count-1)
	}
	return 0, ages.Count - 1
}

func (l *Limits) check() error {
	if l.At.Get("oldest") != nil && (l.Oldest < 1 || l.Oldest >= ages.Count) {
		return l.At.Near("oldest").Errorf("the oldest age must be from 1 to %d", ages.Count-1).
			Hintf("write `oldest: 95`")
	}
	return nil
}

func notShare(n *config.Node, v float64) error {
	if v < 0 || v > 1 {
		return n.Errorf("%s is not a share", table.Format(v)).Hintf("give it from 0 to 1, such as 0.56")
	}
	return nil
}

// shape returns the profile that the given counts make.
func (l *Limits) shape(r *scenario.Run, h horizon, given schedules) (*shape, error) {
	// Between two years it is the shares that move, whatever the totals of the counts were.
	shares := slices.Clone(given)
	for i, d := range given {
		if sum := math.Abs(total(d.counts)); sum > 0 {
			shares[i].counts = scaled(d.counts, 1/sum)
		}
	}
	weights, err := l.yearly(r, h, shares)
	counts := func() ([]projection.BySex, error) { return l.yearly(r, h, given) }
	return &shape{weights: weights, counts: counts}, err
}

// yearly returns the weights of each year, with the share of men that is asked for.
func (l *Limits) yearly(r *scenario.Run, h horizon, given schedules) ([]projection.BySex, error) {
	weights := given.yearly(h)
	if !l.MaleShare.Given() {
		return weights, nil
	}
	path, err := r.Path(l.MaleShare, "male_share")
	if err != nil {
		return nil, err
	}
	first, last := l.MaleShareAges.ends()
	for t := range weights {
		share := path.At(h.first + t)
		if err := notShare(l.MaleShare.Node, share); err != nil {
			return nil, err
		}
		if t > 0 && len(given) == 1 && share == path.At(h.first+t-1) {
			weights[t] = weights[t-1]
			continue
		}
		weights[t] = clone(weights[t])
		if !migration.ShiftSexes(weights[t][0], weights[t][1], first, last, share) {
			return nil, l.MaleShare.Errorf("the ages %d to %d hold too few migrants to make men %.3g of all", first, last, share).
				Hintf("widen `male_share_ages`, or choose a share nearer to that of the profile")
		}
	}
	return weights, nil
}

type model struct {
	Limits
	parameters
}

type parameters struct {
	A1      float64 `yaml:"a1" doc:"The height of the childhood curve; 0.02 unless given."`
	Alpha1  float64 `yaml:"alpha1" doc:"The descent of the childhood curve; 0.1 unless given."`
	A2      float64 `yaml:"a2" doc:"The height of the labour-force curve; 0.06 unless given."`
	Alpha2  float64 `yaml:"alpha2" doc:"The descent of the labour-force curve; 0.1 unless given."`
	Mu2     float64 `yaml:"mu2" doc:"The position of the labour-force curve, in years; 20 unless given."`
	Lambda2 float64 `yaml:"lambda2" doc:"The ascent of the labour-force curve; 0.4 unless given."`
	C       float64 `yaml:"c" doc:"The constant; 0 unless given."`
}

// Defaults sets the standard schedule.
func (m *model) Defaults() {
	s := migration.Standard()
	m.A1, m.Alpha1, m.A2, m.Alpha2, m.Mu2, m.Lambda2, m.C = s.A1, s.Alpha1, s.A2, s.Alpha2, s.Mu2, s.Lambda2, s.C
	m.Oldest = defaultOldest
}

func fromModel(r *scenario.Run, use profileUse, m *model) (*shape, error) {
	if err := m.check(); err != nil {
		return nil, err
	}
	if min(m.A1, m.Alpha1, m.A2, m.Alpha2, m.Mu2, m.Lambda2, m.C) < 0 || max(m.Alpha1, m.Alpha2, m.Lambda2) > 5 ||
		max(m.A1, m.A2, m.Mu2, m.C) > 100 {
		return nil, m.At.Errorf("a parameter of the schedule is out of range").
			Hintf("alpha1, alpha2 and lambda2 lie from 0 to 5, and the others from 0 to 100")
	}
	curve := migration.RogersCastro{
		A1: m.A1, Alpha1: m.Alpha1, A2: m.A2, Alpha2: m.Alpha2, Mu2: m.Mu2, Lambda2: m.Lambda2, C: m.C,
	}
	counts := newCounts()
	for x := range m.Oldest + 1 {
		counts[0][x] = curve.At(float64(x) + 0.5)
	}
	copy(counts[1], counts[0])
	if !use.within { // splitting given groups is interpolation, and stands in for no data
		r.Use(table.Provenance{
			Basis: table.Modelled, Caveats: []string{locale.English().T("The ages of migrants follow a Rogers–Castro model schedule.")},
		})
	}
	return m.shape(r, use.horizon, schedules{{counts: counts}})
}
