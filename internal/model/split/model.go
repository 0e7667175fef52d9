package split

import (
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model/cohort"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type settings struct {
	At          *config.Node
	Baseline    string   `yaml:"baseline,required" doc:"The variant that the gap is measured from, as scenario/variant."`
	Alternative string   `yaml:"alternative,required" doc:"The variant that the gap is measured to, as scenario/variant."`
	Areas       []string `yaml:"areas" doc:"The areas to add up; all that the two share unless given."`
}

func run(r *scenario.Run, s *settings) (scenario.Tables, error) {
	a, errA := Find(r.Workspace, s.At.Near("baseline"))
	b, errB := Find(r.Workspace, s.At.Near("alternative"))
	if err := fault.Join(errA, errB); err != nil {
		return nil, err
	}
	result, err := Between(a, b, s.Areas...)
	if err != nil {
		return nil, err
	}
	r.Use(result.Gap.Provenance)
	r.Use(table.Provenance{Caveats: caveats(a, b, result, s.Areas != nil)})
	plain := func(t *table.Table) *table.Table { return t.With(table.Provenance{}) } // it then gets the run's
	return scenario.Tables{
		"parts": scenario.Ready(plain(result.Parts)),
		"gap":   scenario.Ready(plain(result.Gap)),
		"totals": func() (*table.Table, error) {
			t, err := result.In(table.Span{To: table.Open})
			if err != nil {
				return nil, err
			}
			return plain(t), nil
		},
	}, nil
}

// Find returns the variant that n names. Its form is that of a reference to a table, so cycles are found beforehand.
func Find(w *scenario.Workspace, n *config.Node) (Source, error) {
	id, name, _ := strings.Cut(n.Text, "/")
	if name == "" {
		return nil, n.Errorf("%q does not name a variant", n.Text).
			Hintf("write scenario/variant, such as projection/medium")
	}
	s, err := w.Scenario(id)
	if err != nil {
		return nil, n.Wrap(err)
	}
	if s.Model != cohort.Model {
		return nil, n.Errorf("the scenario %s is not a population projection", id).
			Hintf("name one with `model: %s`", cohort.Model)
	}
	v, err := s.Variant(name)
	if err != nil {
		return nil, n.Wrap(err)
	}
	return v.TableIn, nil
}

// caveats tells where the split covers less than either variant does.
func caveats(a, b Source, r *Result, areasChosen bool) []string {
	ea, _ := ExtentOf(a) // Between has read both
	eb, _ := ExtentOf(b)
	var notes []string
	if ea.First != eb.First {
		notes = append(notes, "The base population is that of "+strconv.Itoa(r.First)+", the first year that both variants cover.")
	}
	if note := DatesNote(locale.English(), ea, eb); note != "" {
		notes = append(notes, note)
	}
	if ea.TopAge != eb.TopAge {
		notes = append(notes, "The variants have different top ages, so the last age group is "+strconv.Itoa(r.TopAge)+" and over.")
	}
	if r.Pooled {
		notes = append(notes, locale.English().T("The variants have no area in common, so their totals are compared."))
	} else if !areasChosen && len(r.Areas) < max(len(ea.Areas), len(eb.Areas)) {
		notes = append(notes, locale.English().T("Only the areas that both variants have are counted."))
	}
	return notes
}
