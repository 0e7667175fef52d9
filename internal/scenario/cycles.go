package scenario

import (
	"slices"
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/table/query"
)

// work is something that is calculated in one piece: a scenario's named query or, with no name, its model.
type work struct {
	s    *Scenario
	name string
}

func (s *Scenario) work(table string) work {
	if s.Tables.Get(table) == nil {
		table = ""
	}
	return work{s, table}
}

func (k work) String() string { return strings.TrimSuffix(k.s.ID+"/"+k.name, "/") }

// checkCycles finds out beforehand whether a table needs itself, since calculating it would then wait for ever.
func (s *Scenario) checkCycles(table string) error {
	type key work
	start := s.work(table)
	_, err := once(&s.Workspace.memo, key(start), func() (struct{}, error) {
		return struct{}{}, start.visit(nil, map[work]bool{})
	})
	return err
}

func (k work) visit(chain []work, done map[work]bool) error {
	chain = append(chain, k)
	for _, ref := range k.references() {
		id, name, _ := strings.Cut(ref.Text, "/")
		target, err := k.s.Workspace.Scenario(id)
		if err != nil {
			continue // reported where the reference is evaluated
		}
		next := target.work(name)
		if i := slices.Index(chain, next); i >= 0 {
			var names []string
			for _, link := range append(chain[i:], next) {
				names = append(names, link.String())
			}
			return ref.Errorf("scenarios need one another in a cycle: %s", strings.Join(names, " → ")).Hintf("take one of these inputs from a file, or check the table's name")
		}
		if !done[next] {
			if err := next.visit(chain, done); err != nil {
				return err
			}
		}
	}
	done[k] = true
	return nil
}

// references returns the texts in the work's settings that have the form scenario/table.
func (k work) references() []*config.Node {
	var refs []*config.Node
	collect := func(n *config.Node) {
		if query.IsReference(n.Text) {
			refs = append(refs, n)
		}
	}
	if k.name != "" {
		k.s.Tables.Get(k.name).Walk(collect)
		return refs
	}
	for _, v := range k.s.Variants {
		v.Settings.Walk(collect)
		for _, key := range k.s.model.Refers {
			if n := v.Settings.Get(key); n.Is(config.Scalar) {
				refs = append(refs, n)
			}
		}
	}
	return refs
}
