package scenario

import (
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
)

// DefaultVariant is the only variant of a scenario that lists none.
const DefaultVariant = "medium"

const maxVariants = 1000

// Variant is a scenario's settings with one set of overrides merged in.
type Variant struct {
	Name string
	VariantHeader
	Settings *config.Node

	scenario *Scenario
	extended []string // the variants that it starts from, the nearest first
}

// VariantHeader is the keys that describe a variant rather than override the scenario.
type VariantHeader struct {
	Title       string   `yaml:"title" doc:"The variant's name on the site."`
	Description string   `yaml:"description" doc:"A sentence about the variant."`
	Extends     string   `yaml:"extends" doc:"An earlier variant whose settings this one starts from."`
	Caveat      []string `yaml:"caveat" doc:"A sentence shown under exhibits that use the variant."`
	Calibrated  []string `yaml:"calibrated" doc:"Says what was fitted to a published result. All that follows counts as calibrated."`
}

func (s *Scenario) expand() ([]*Variant, error) {
	_, base := s.Node.Split(config.KeysOf[Header]()...)
	variants, err := s.grid(base)
	if err != nil {
		return nil, err
	}
	listed := s.Header.Variants
	if listed != nil && !listed.Is(config.Map) {
		return nil, listed.Errorf("named variants are expected here").Hintf("write `medium: {}` and `low: {fertility: {tfr: 1.3}}`, each on its own line")
	}
	if len(variants)+len(listed.Entries()) > maxVariants {
		return nil, tooManyVariants(listed)
	}
	var faults fault.List
	for _, p := range listed.Entries() {
		v, err := s.listed(p, base, variants)
		if !faults.Add(err) {
			variants = append(variants, v)
		}
	}
	if len(variants) == 0 {
		variants = []*Variant{{Name: DefaultVariant, Settings: base, scenario: s}}
	}
	return variants, faults.Err()
}

func tooManyVariants(n *config.Node) error {
	return n.Errorf("the scenario has more than %d variants", maxVariants).Hintf("use fewer levels, or split it into several scenarios")
}

func (s *Scenario) listed(p config.Pair, base *config.Node, earlier []*Variant) (*Variant, error) {
	if err := checkOverrides(p); err != nil {
		return nil, err
	}
	names := variantNames(earlier)
	if slices.Contains(names, p.Key) {
		return nil, p.Pos.Errorf("the grid has a variant %q already", p.Key).Hintf("choose another name")
	}
	v := &Variant{Name: p.Key, scenario: s}
	head, overrides := p.Value.Split(config.KeysOf[VariantHeader]()...)
	if err := config.Decode(head, &v.VariantHeader); err != nil {
		return nil, err
	}
	if v.Extends != "" {
		i := slices.Index(names, v.Extends)
		if i < 0 {
			return nil, head.Near("extends").Errorf("no variant %q is listed before this one", v.Extends).Suggest(v.Extends, names)
		}
		base, v.extended = earlier[i].Settings, earlier[i].Lineage()
	}
	v.Settings = Merge(base, overrides)
	return v, nil
}

func checkOverrides(p config.Pair) error {
	if p.Key == "" || strings.ContainsAny(p.Key, "/:,") {
		return p.Pos.Errorf("%q cannot name a variant", p.Key).Hintf("use a name without / : or a comma, and put the rest under `title`")
	}
	if !p.Value.Is(config.Map) && !p.Value.Is(config.Null) {
		return p.Value.Errorf("the settings of %q are expected here", p.Key).Hintf("write them as in the scenario, or {} for no change")
	}
	for _, o := range p.Value.Entries() {
		if slices.Contains(config.KeysOf[Header](), o.Key) && !slices.Contains(config.KeysOf[VariantHeader](), o.Key) {
			return o.Pos.Errorf("%q cannot differ by variant", o.Key).Hintf("set it for the whole scenario")
		}
	}
	return nil
}

// grid returns a variant for each combination of levels, named by them in order: "low-medium-high". The levels of a
// factor that is named after one of the model's keys are that key's settings; any other's are whole overrides.
func (s *Scenario) grid(base *config.Node) ([]*Variant, error) {
	if s.Grid == nil {
		return nil, nil
	}
	const example = "write `fertility: {low: {tfr: 1.3}, medium: {}, high: {tfr: 1.9}}`"
	if len(s.Grid.Entries()) == 0 {
		return nil, s.Grid.Errorf("assumptions with their levels are expected here").Hintf(example)
	}
	variants := []*Variant{{Settings: base}}
	for _, factor := range s.Grid.Pairs {
		levels := factor.Value.Entries()
		if len(levels) == 0 {
			return nil, factor.Pos.Errorf("%q has no levels", factor.Key).Hintf(example)
		}
		if len(variants)*len(levels) > maxVariants {
			return nil, tooManyVariants(s.Grid)
		}
		isKey := slices.ContainsFunc(config.Fields(s.model.Settings), func(f config.Field) bool { return f.Key == factor.Key })
		var crossed []*Variant
		for _, v := range variants {
			for _, level := range levels {
				unchanged := level.Value.Is(config.Null) || level.Value.Is(config.Map) && len(level.Value.Pairs) == 0
				if isKey && !unchanged && level.Value.Get(factor.Key) == nil {
					level.Value = level.Value.Under(factor.Key)
				}
				if err := checkOverrides(level); err != nil {
					return nil, err
				}
				next := &Variant{Name: joined(v.Name, "-", level.Key), Settings: Merge(v.Settings, level.Value), scenario: s}
				next.Description = joined(v.Description, ", ", factor.Key+" "+level.Key)
				if slices.Contains(variantNames(crossed), next.Name) {
					return nil, level.Pos.Errorf("two combinations would both be named %q", next.Name).Hintf("use level names without a hyphen")
				}
				crossed = append(crossed, next)
			}
		}
		variants = crossed
	}
	return variants, nil
}

func joined(a, separator, b string) string {
	if a == "" {
		return b
	}
	return a + separator + b
}

// Lineage returns the variant's name, and then those of the variants that it extends. Of another scenario's variants
// it follows the first that has one of these names.
func (v *Variant) Lineage() []string { return append([]string{v.Name}, v.extended...) }

// NewRun returns a run with the variant's settings.
func (v *Variant) NewRun() *Run {
	s := v.scenario
	return &Run{Workspace: s.Workspace, Variant: v.Name, Lineage: v.Lineage(), Settings: v.Settings, Base: s.Node}
}

func variantNames(variants []*Variant) []string {
	names := make([]string, len(variants))
	for i, v := range variants {
		names[i] = v.Name
	}
	return names
}

// Variant returns the named variant. The empty name gives the central one: that named medium, or medium in every
// factor of a grid, or else the first.
func (s *Scenario) Variant(name string) (*Variant, error) {
	if len(s.Variants) == 0 {
		return nil, fault.Errorf("the scenario %s has no model, and so no variants", s.ID).Hintf("name a scenario with a `model`")
	}
	if name == "" {
		i := slices.IndexFunc(s.Variants, func(v *Variant) bool {
			return strings.Trim(strings.ReplaceAll(v.Name, DefaultVariant, ""), "-") == ""
		})
		return s.Variants[max(i, 0)], nil
	}
	names := variantNames(s.Variants)
	if i := slices.Index(names, name); i >= 0 {
		return s.Variants[i], nil
	}
	return nil, fault.Errorf("the scenario %s has no variant %q", s.ID, name).Suggest(name, names)
}
