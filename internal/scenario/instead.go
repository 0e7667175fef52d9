package scenario

import (
	"slices"

	"lexis/internal/input/config"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Instead returns a run like r, in which each reference scenario/table among the keys gives that other table. The run
// does not warn, and nothing that it reads counts towards r. It lets a model be run again on one path of a simulation.
func (r *Run) Instead(tables map[string]*table.Table) *Run {
	own := r.Apart()
	own.instead = tables
	return own
}

// References lists the tables of models, as scenario/table, that n names itself or through named queries.
func (w *Workspace) References(n *config.Node) []string {
	type key struct{ n *config.Node }
	refs, _ := once(&w.memo, key{n}, func() (refs []string, _ error) {
		n.Walk(func(at *config.Node) {
			if !query.IsReference(at.Text) {
				return
			}
			if named := w.Named(at.Text); named != nil {
				refs = append(refs, w.References(named)...)
			} else {
				refs = append(refs, at.Text)
			}
		})
		slices.Sort(refs)
		return slices.Compact(refs), nil
	})
	return refs
}

func (r *Run) query(n *config.Node) (*table.Table, error) {
	replaced := func(ref string) bool { return r.instead[ref] != nil }
	if r.instead == nil || !slices.ContainsFunc(r.Workspace.References(n), replaced) {
		return r.Workspace.Query(n)
	}
	return query.Eval(n, replacing{r.Workspace, r})
}

// replacing is the [query.Env] of a run from [Run.Instead].
type replacing struct {
	*Workspace
	run *Run
}

func (e replacing) Table(at *config.Node, ref string) (*table.Table, error) {
	if t := e.run.instead[ref]; t != nil {
		return t, nil
	}
	if named := e.Named(ref); named != nil {
		return e.run.query(named)
	}
	return e.Workspace.Table(at, ref)
}

// Large hides a replaced table from the queries that would take some of its areas from the model.
func (e replacing) Large(ref string) *query.Large {
	if e.run.instead[ref] != nil {
		return nil
	}
	return e.Workspace.Large(ref)
}

func (replacing) Warn(error) {}

// Run runs the model on settings that are no scenario's.
func (m Model) Run(r *Run) (Tables, error) { return m.run(r) }
