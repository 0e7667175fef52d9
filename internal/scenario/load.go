package scenario

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Header is the keys that every scenario may have, whatever its model.
type Header struct {
	Title       string       `yaml:"title" doc:"The scenario's name on the site."`
	Description string       `yaml:"description" doc:"A sentence or two about the scenario."`
	Model       string       `yaml:"model" doc:"The calculation to run."`
	Extends     string       `yaml:"extends" doc:"A scenario, by id or file, whose settings this one starts from."`
	Source      []string     `yaml:"source" doc:"The citation of the assumptions, shown under exhibits."`
	Caveat      []string     `yaml:"caveat" doc:"A sentence shown under every exhibit that uses the results."`
	Calibrated  []string     `yaml:"calibrated" doc:"Says what was fitted to a published result. All that follows counts as calibrated."`
	Variants    *config.Node `yaml:"variants" doc:"Named sets of settings that are merged into the scenario's."`
	Grid        *config.Node `yaml:"grid" doc:"Levels of several assumptions; each combination is a variant."`
	Tables      *config.Node `yaml:"tables" doc:"Named queries that the scenario yields beside its model's tables."`
}

func (w *Workspace) load(name string) (*Scenario, error) {
	type key struct{ name string }
	return once(&w.memo, key{name}, func() (*Scenario, error) {
		n, err := w.extended(name, nil)
		if err != nil {
			return nil, err
		}
		header, settings := w.changesOf(name)
		n = applyAll(header, n)
		s := &Scenario{ID: idOf(name), File: name, Node: n, Workspace: w}
		head, _ := n.Split(config.KeysOf[Header]()...)
		if n.Get("model").Is(config.Null) && n.Get("tables") != nil {
			head = n // with no model to read them, other keys are faults
		}
		if err := config.Decode(head, &s.Header); err != nil {
			return nil, err
		}
		s.Title = cmp.Or(s.Title, s.ID)
		if s.Tables != nil && !s.Tables.Is(config.Map) {
			return nil, s.Tables.Errorf("named queries are expected here").Hintf("write them as `name: {file: data.csv}`")
		}
		if s.Model == "" && s.Tables != nil {
			if len(settings) > 0 {
				return nil, settings[0].over.Errorf("the scenario has no model to take this key").
					Hintf("name a key of one of its queries as tables.NAME.KEY")
			}
			return s, nil
		}
		if err := s.findModel(); err != nil {
			return nil, err
		}
		s.Variants, err = s.expand()
		s.Node = applyAll(settings, s.Node)
		for _, v := range s.Variants {
			v.Settings = applyAll(settings, v.Settings)
		}
		return s, err
	})
}

func (s *Scenario) findModel() error {
	var names []string
	for _, m := range s.Workspace.library.Models {
		if m.Name == s.Model {
			s.model = m
			return nil
		}
		names = append(names, m.Name)
	}
	slices.Sort(names)
	if s.Model != "" {
		return s.Node.Near("model").Errorf("there is no model %q", s.Model).Suggest(s.Model, names)
	}
	for _, p := range s.Node.Pairs {
		if meant, ok := fault.Closest(p.Key, []string{"model", "tables", "extends"}); ok && meant != p.Key {
			return p.Pos.Errorf("unknown key %q", p.Key).Suggest(p.Key, []string{meant})
		}
	}
	return s.Node.Errorf(`"model" is missing`).Hintf("add `model:` with one of %s", strings.Join(names, ", "))
}

// extended returns a scenario file's settings laid over those that it extends. chain lists the files that extend it.
func (w *Workspace) extended(name string, chain []string) (*config.Node, error) {
	if chain = append(chain, name); slices.Index(chain, name) < len(chain)-1 {
		ids := make([]string, len(chain))
		for i, file := range chain {
			ids[i] = idOf(file)
		}
		return nil, fault.Errorf("scenarios extend one another in a cycle: %s", strings.Join(ids, " → ")).Hintf("remove one `extends`")
	}
	type key struct{ name string }
	n, err := once(&w.memo, key{name}, func() (*config.Node, error) {
		n, err := w.yaml(name)
		return w.spelledOut(n), err
	})
	if err != nil {
		return nil, err
	}
	if !n.Is(config.Map) {
		return nil, n.Errorf("this is not a scenario").Hintf("a scenario has keys such as `title:` and `model:`")
	}
	parent := n.Get("extends")
	if parent.Is(config.Null) {
		return n, nil
	}
	if isYAML(parent.String()) {
		name, err = files.Join(parent.Dir, parent.String())
	} else {
		name, err = w.fileOf(parent.String())
	}
	if err != nil {
		return nil, parent.Wrap(err)
	}
	base, err := w.extended(name, chain)
	if err != nil {
		return nil, parent.Wrap(err)
	}
	// A name, and a set of variants, belong to the scenario that gives them.
	own := []string{"title", "description"}
	if n.Get("variants") != nil || n.Get("grid") != nil {
		own = append(own, "variants", "grid")
	}
	_, base = base.Split(own...)
	return Merge(base, n), nil
}

// Merge lays over on base as a variant's settings are laid on the scenario's: a path, or a query that names its
// source, is replaced whole.
func Merge(base, over *config.Node) *config.Node {
	if base.Is(config.Map) && over.Is(config.Null) {
		return base
	}
	return config.Merge(base, over, func(b, o *config.Node) bool { return o != over && replacedWhole(b, o) })
}

func replacedWhole(base, over *config.Node) bool {
	isQueryKey := func(key string) bool { return slices.Contains(query.Keys(), key) }
	return byNumber(base) || byNumber(over) || query.HasSource(over) ||
		query.HasSource(base) && !slices.ContainsFunc(over.Keys(), isQueryKey)
}

// byNumber reports whether n is a path or a schedule: a map from years or ages to single values.
func byNumber(n *config.Node) bool {
	return len(n.Pairs) > 0 && !slices.ContainsFunc(n.Pairs, func(p config.Pair) bool {
		_, spans := table.ParseSpan(p.Key)
		_, timed := table.Moment(p.Key)
		return !spans && !timed || p.Value.Is(config.Map)
	})
}
