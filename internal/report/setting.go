package report

import (
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/markdown"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// quoteSetting sets the text of {{ setting "scenario/variant" "key.key" }} to the setting as the scenario states it.
func (r *Report) quoteSetting(w *scenario.Workspace, v *markdown.Value) error {
	options, err := readOptions(v)
	if err != nil {
		return err
	}
	n, err := settingsOf(w, v.Source)
	if err != nil {
		return err
	}
	for key := range strings.SplitSeq(v.Key, ".") {
		if n.Get(key) == nil {
			return fault.Errorf("%s does not state %s", v.Source, v.Key).Suggest(key, n.Keys())
		}
		n = n.Get(key)
	}
	if !n.Is(config.Scalar) {
		return fault.Errorf("%s is not a single word or number", v.Key).Hintf("name one of its keys, or quote a table with `value`")
	}
	number, isNumber := table.Number(n.Text)
	if !isNumber {
		if v.Shown = n.Text; strings.Trim(n.Text, "0123456789-") == "" {
			v.Shown = r.locale.Label("", n.Text) // a range gets its dash
		}
		return nil
	}
	if _, fraction, _ := strings.Cut(n.Text, "."); options.Decimals == nil && options.Scale == nil {
		options.Decimals = new(len(fraction))
	}
	v.Shown, err = options.write(r.locale, number)
	return err
}

// settingsOf returns those of "scenario/variant", or those that a scenario's variants start from.
func settingsOf(w *scenario.Workspace, source string) (*config.Node, error) {
	id, name, named := strings.Cut(source, "/")
	s, err := w.Scenario(id)
	if err != nil {
		return nil, err
	}
	if !named {
		return s.Node, nil
	}
	var names []string
	for _, variant := range s.Variants {
		names = append(names, variant.Name)
	}
	i := slices.Index(names, name)
	if i < 0 {
		return nil, fault.Errorf("%s has no variant %q", id, name).Suggest(name, names)
	}
	return s.Variants[i].Settings, nil
}
