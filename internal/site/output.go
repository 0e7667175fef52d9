package site

import (
	"context"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"lexis/internal/fault"
	"lexis/internal/parallel"
)

// Output is a file of the built site.
type Output struct {
	Path string // slash-separated, from the top of the site
	Make func() ([]byte, error)
	From fault.Pos // the file that causes it, if any, for messages

	drawn bool // it is a chart, which takes long and has no faults of its own
}

// Bytes returns an output whose content is at hand.
func Bytes(path string, data []byte) Output {
	return Output{Path: path, Make: func() ([]byte, error) { return data, nil }}
}

// group is outputs whose names are known only after some work.
type group struct {
	prefix string
	list   func() ([]Output, error)
}

// Add adds a file. produce is called only if the file is wanted, concurrently with others.
func (s *Site) Add(path string, produce func() ([]byte, error)) {
	s.add(Output{Path: path, Make: produce})
}

func (s *Site) add(o Output) {
	if before, taken := s.outputs[o.Path]; taken {
		s.faults.Add(clash(before, o))
		return
	}
	s.outputs[o.Path] = o
}

// AddGroup adds files whose names take work to find. Their paths all begin with prefix, and list is called at most
// once, when such a path is wanted. linkable are those of the paths that reports may link to.
func (s *Site) AddGroup(prefix string, list func() ([]Output, error), linkable ...string) {
	s.promised = append(s.promised, linkable...)
	if s.Report == "" {
		s.addGroup(prefix, list)
	}
}

func (s *Site) addGroup(prefix string, list func() ([]Output, error)) {
	s.groups = append(s.groups, group{prefix, sync.OnceValues(list)})
}

// Has reports whether a path is among those that the site is known to have without any calculation.
func (s *Site) Has(path string) bool {
	_, found := s.outputs[path]
	return found || slices.Contains(s.promised, path)
}

// Find returns the output at a path, doing no work for any other.
func (s *Site) Find(path string) (o Output, found bool, err error) {
	if o, found = s.outputs[path]; found {
		return o, true, nil
	}
	for _, t := range s.translations() {
		if rest, within := strings.CutPrefix(path, t.Prefix); within {
			if o, found, err = t.Find(rest); found || err != nil {
				o.Path = path
				return o, found, err
			}
		}
	}
	if o, found = s.attachment(path); found {
		return o, true, nil
	}
	for _, g := range s.groups {
		if !strings.HasPrefix(path, g.prefix) {
			continue
		}
		list, err := g.list()
		if err != nil {
			return Output{}, false, err
		}
		if i := slices.IndexFunc(list, func(o Output) bool { return o.Path == path }); i >= 0 {
			return list[i], true, nil
		}
	}
	return Output{}, false, nil
}

// Outputs lists the files of the site in this language, by path, less those whose paths begin with any of except.
// With an error it returns those that are known.
func (s *Site) Outputs(ctx context.Context, progress func(string, int, int), except ...string) ([]Output, error) {
	unwanted := func(path string) bool {
		return slices.ContainsFunc(except, func(prefix string) bool { return strings.HasPrefix(path, prefix) })
	}
	lists := make([][]Output, len(s.groups))
	err := each(ctx, len(lists), staged(progress, "reports"), func(i int) (err error) {
		if !unwanted(s.groups[i].prefix) {
			lists[i], err = s.groups[i].list()
		}
		return err
	})
	outputs := slices.Concat(lists...)
	wanted := map[string]bool{}
	for _, r := range s.Reports {
		wanted[r.ID] = s.Wants(r)
	}
	for path, o := range s.outputs {
		isAsset := strings.HasPrefix(path, "assets/") && path != searchIndexPath
		folder, _, _ := strings.Cut(path, "/")
		if s.Report == "" || wanted[folder] || isAsset {
			outputs = append(outputs, o)
		}
	}
	outputs = slices.DeleteFunc(outputs, func(o Output) bool { return unwanted(o.Path) })
	slices.SortStableFunc(outputs, func(a, b Output) int { return strings.Compare(a.Path, b.Path) })
	return outputs, err
}

// Build produces every output of every language and hands it to write, concurrently. It goes on after a fault, and
// reports all of them in an order that does not depend on timing. A draft has no SVG files. progress, if not nil, is
// called concurrently as steps are finished.
func (s *Site) Build(ctx context.Context, write func(path string, data []byte) error, progress func(stage string, done, of int)) error {
	var faults fault.List
	if s.Report == "" {
		ids := s.Workspace.IDs()
		faults.Add(each(ctx, len(ids), staged(progress, "scenarios"), func(i int) error { return s.runScenario(ids[i]) }))
	}
	var outputs []Output
	for _, t := range s.Languages() {
		t.Draft = s.Draft
		own, err := t.Outputs(ctx, progress)
		faults.Add(err)
		for _, o := range own {
			o.Path = t.Prefix + o.Path
			outputs = append(outputs, o)
		}
	}
	if faults.Add(checkPaths(outputs)) {
		return faults.Err()
	}
	faults.Add(each(ctx, len(outputs), staged(progress, "files"), func(i int) error {
		if s.Draft && outputs[i].drawn {
			return nil
		}
		data, err := outputs[i].Make()
		if err != nil {
			return err
		}
		return write(outputs[i].Path, data)
	}))
	if err := ctx.Err(); err != nil {
		return err
	}
	return faults.Err()
}

// runScenario finds the faults in a scenario's settings and inputs, whether or not a page uses it.
func (s *Site) runScenario(id string) error {
	sc, err := s.Workspace.Scenario(id)
	if err != nil {
		return err
	}
	_, err = sc.TableNames()
	return err
}

// CheckScenarios calculates every table of every scenario, including those that no page uses.
func (s *Site) CheckScenarios(ctx context.Context) error {
	ids := s.Workspace.IDs()
	return each(ctx, len(ids), nil, func(i int) error {
		sc, err := s.Workspace.Scenario(ids[i])
		if err != nil {
			return err
		}
		return sc.Check()
	})
}

func staged(progress func(string, int, int), stage string) func(done, of int) {
	if progress == nil {
		return nil
	}
	return func(done, of int) { progress(stage, done, of) }
}

// each calls f for 0 to n-1 on all cores until ctx ends, and joins the errors in that order.
func each(ctx context.Context, n int, progress func(done, of int), f func(i int) error) error {
	errs := make([]error, n)
	var mu sync.Mutex
	done := 0
	parallel.Each(n, 2*parallel.Cores(), func(i int) { // twice the cores, since steps wait for work that they share
		if errs[i] = ctx.Err(); errs[i] == nil {
			errs[i] = f(i)
		}
		if progress != nil {
			mu.Lock()
			defer mu.Unlock()
			done++
			progress(done, n)
		}
	})
	return fault.Join(errs...)
}

// checkPaths reports outputs that cannot all be written, on file systems that ignore case too.
func checkPaths(outputs []Output) error {
	var faults fault.List
	taken := map[string]Output{}
	for _, o := range outputs {
		if !fs.ValidPath(o.Path) || strings.Contains("/"+o.Path, "/.") || strings.ContainsAny(o.Path, "\\:#?\n\r") {
			faults.Add(o.From.Errorf("%q cannot be the name of a published file", o.Path).Hintf("use letters, digits and hyphens"))
		}
		if before, ok := taken[strings.ToLower(o.Path)]; ok {
			faults.Add(clash(before, o))
		}
		taken[strings.ToLower(o.Path)] = o
	}
	for _, o := range outputs {
		for dir := path.Dir(o.Path); dir != "." && dir != "/"; dir = path.Dir(dir) {
			if file, ok := taken[strings.ToLower(dir)]; ok {
				faults.Add(clash(o, file))
			}
		}
	}
	return faults.Err()
}

func clash(before, o Output) error {
	if o.From.File == "" {
		before, o = o, before
	}
	owner := "Lexis itself"
	if before.From.File != "" {
		owner = before.From.File
	}
	return o.From.Errorf("this would be published as %s, which %s uses", o.Path, owner).Hintf("rename the file")
}
