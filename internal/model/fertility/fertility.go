package fertility

import (
	"reflect"

	"lexis/internal/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Settings is a scenario's fertility component. Its keys depend on its method.
type Settings struct{ *config.Node }

// DecodeConfig implements [config.Decoder].
func (s *Settings) DecodeConfig(n *config.Node) error { s.Node = n; return nil }

// MethodSettings implements [scenario.Component].
func (*Settings) MethodSettings() map[string]reflect.Type { return methods.Settings() }

// Given reports whether the key was set.
func (s Settings) Given() bool { return s.Node != nil }

// horizon is the first and last year to project.
type horizon struct{ first, last int }

// projection is what a method yields.
type projection struct {
	*series // a schedule for each year of the horizon
	shared  Shared
	extra   scenario.Tables
}

var methods = scenario.Methods[horizon, *projection]{Default: "schedule"}

// Shared is the keys that every method has.
type Shared struct {
	At   *config.Node
	Ages Ages `yaml:"ages" doc:"The mothers' ages to keep, such as 15-49; all that the rates have unless given."`
}

// Ages is a range of mothers' ages. The zero value is all ages.
type Ages string

// DecodeConfig implements [config.Decoder].
func (a *Ages) DecodeConfig(n *config.Node) error {
	span, ok := table.ParseSpan(n.String())
	if !ok || span.From < youngest || span.To > oldest || span.From == span.To {
		return n.Errorf("a range of ages from %d to %d is expected here", youngest, oldest).Hintf("write it as 15-49")
	}
	*a = Ages(n.Text)
	return nil
}

func (a Ages) span() table.Span {
	if span, ok := table.ParseSpan(string(a)); ok {
		return span
	}
	return table.Span{From: youngest, To: oldest}
}

// Resolve returns the fertility rates of all births for each year from first to last and each childbearing age,
// and the further tables that the method yields.
func Resolve(r *scenario.Run, s Settings, first, last int) (*table.Table, scenario.Tables, error) {
	if !s.Is(config.Map) {
		return nil, nil, r.Settings.Near("fertility").Errorf("the settings of fertility are expected here").
			Hintf("write `fertility: {rates: fertility.csv}`, and add `tfr` to set the level")
	}
	p, err := methods.Run(r, horizon{first, last}, s.Node)
	if err != nil {
		return nil, nil, err
	}
	return p.table().With(r.Provenance()), p.tables(r), nil
}

func (p *projection) tables(*scenario.Run) scenario.Tables { return scenario.Tables{} }
