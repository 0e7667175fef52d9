package scenario

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"
	"sync"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/input/source"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

// Workspace is a folder of scenarios with the files that they read. It reads and calculates each thing once, when
// it is first wanted, and is safe for concurrent use.
type Workspace struct {
	Site *files.Folder
	Data *files.Folder // nil without --data
	dir  string
	// Kept, if set before the first query, shares parsed files with other workspaces of the same folders.
	Kept *FileTables

	library  Library
	opened   opened
	memo     sync.Map
	mu       sync.Mutex
	inputs   map[string]InputFile
	warnings fault.List
}

// NewWorkspace returns the scenarios in the folder dir of site. data may be nil.
func NewWorkspace(library Library, site, data *files.Folder, dir string) *Workspace {
	return &Workspace{Site: site, Data: data, dir: dir, library: library, inputs: map[string]InputFile{}}
}

// Open loads a single scenario file, with its neighbours as the scenarios that it may refer to. data may be nil.
func Open(library Library, file string, data *files.Folder) (*Scenario, error) {
	return OpenChanged(library, file, data, Changes{})
}

// IDs lists the scenarios: the names of the folder's YAML files, without the ending.
func (w *Workspace) IDs() []string {
	var ids []string
	for _, name := range w.Site.Names(w.dir) {
		if isYAML(name) {
			ids = append(ids, idOf(name))
		}
	}
	return ids
}

func isYAML(name string) bool { return path.Ext(name) == ".yaml" || path.Ext(name) == ".yml" }

func idOf(name string) string { return strings.TrimSuffix(path.Base(name), path.Ext(name)) }

// Scenario loads a scenario by its id.
func (w *Workspace) Scenario(id string) (*Scenario, error) {
	name, err := w.fileOf(id)
	if err != nil {
		return nil, err
	}
	return w.load(name)
}

func (w *Workspace) fileOf(id string) (string, error) {
	if w.opened.Text != nil && id == idOf(w.opened.name) {
		return w.opened.name, nil
	}
	type key struct{}
	names, _ := once(&w.memo, key{}, func() ([]string, error) { return w.Site.Names(w.dir), nil })
	for _, name := range names {
		if isYAML(name) && idOf(name) == id {
			return path.Join(w.dir, name), nil
		}
	}
	return "", fault.Errorf("there is no scenario %q in %s", id, w.Site.Shown(w.dir)).Suggest(id, w.IDs())
}

// Query evaluates a query. known lists the keys of n that the caller reads itself.
func (w *Workspace) Query(n *config.Node, known ...string) (*table.Table, error) {
	type key struct{ n *config.Node }
	return once(&w.memo, key{n}, func() (*table.Table, error) { return query.Eval(n, w, known...) })
}

// Table implements [query.Env].
func (w *Workspace) Table(at *config.Node, ref string) (*table.Table, error) {
	if t, ok, err := w.stored(ref); ok {
		return t, at.Wrap(err)
	}
	id, name, _ := strings.Cut(ref, "/")
	s, err := w.Scenario(id)
	if err != nil {
		return nil, at.Wrap(err)
	}
	t, err := s.Table(name)
	return t, at.Wrap(err)
}

// Named returns the query that ref stands for, or nil if it is a model's table or none.
func (w *Workspace) Named(ref string) *config.Node {
	id, name, _ := strings.Cut(ref, "/")
	s, err := w.Scenario(id)
	if err != nil {
		return nil
	}
	return s.Tables.Get(name)
}

// File implements [query.Env].
func (w *Workspace) File(at *config.Node, rel string, opts source.Options) (*table.Table, error) {
	name, err := files.Join(at.Dir, rel)
	if err != nil {
		return nil, at.Wrap(err)
	}
	state := Found
	if !w.Site.Exists(name) {
		state = Missing
	}
	w.note(InputFile{Need: table.Need{File: w.Site.Shown(name)}, State: state})
	t, err := w.read(w.Site, name, opts, table.Printed)
	return t, at.Wrap(err)
}

// Observed implements [query.Env].
func (w *Workspace) Observed(at *config.Node, need table.Need, opts source.Options) (*table.Table, error) {
	found, err := w.Find(need)
	if err != nil {
		return nil, at.Wrap(err)
	}
	if found == "" {
		return table.Lacking(need), nil
	}
	t, err := w.read(w.Data, found, opts, table.Computed)
	return t, at.Wrap(err)
}

// FellBack implements [query.Env].
func (w *Workspace) FellBack(needs []table.Need) {
	for _, need := range needs {
		w.note(InputFile{Need: need, Observed: true, State: FallingBack})
	}
}

// Find returns the name of an observed file in w.Data, or "" if it is not there, and lists it among the inputs.
func (w *Workspace) Find(need table.Need) (string, error) {
	name, err := files.Join(".", need.File)
	if err != nil {
		return "", err
	}
	input := InputFile{Need: need, Observed: true, State: Found}
	if w.Data == nil || !w.Data.Exists(name) {
		name, input.State = "", Missing
	}
	w.note(input)
	return name, nil
}

func (w *Workspace) read(folder *files.Folder, name string, opts source.Options, basis table.Basis) (*table.Table, error) {
	type key struct {
		folder     *files.Folder
		name, opts string
	}
	k := key{folder, name, fmt.Sprintf("%#v", opts)}
	return once(&w.memo, k, func() (*table.Table, error) {
		data, err := folder.Read(name)
		if err != nil {
			return nil, err
		}
		t, err := w.Kept.get(k, data, func() (*table.Table, error) { return source.Read(folder.Shown(name), data, opts) })
		if err != nil {
			return nil, err
		}
		return t.WithAgeGroups().With(t.Join(table.Provenance{Basis: basis})), nil
	})
}

// State says whether an input file was there.
type State uint8

// The states. A file that is missing for one query and replaced in another counts as falling back.
const (
	Found State = iota
	Missing
	FallingBack
)

func (s State) String() string { return [...]string{"found", "missing", "falling back"}[s] }

// InputFile is a file that a query has asked for.
type InputFile struct {
	table.Need
	Observed bool // it belongs in the data folder
	State    State
}

func (w *Workspace) note(in InputFile) {
	w.mu.Lock()
	defer w.mu.Unlock()
	before := w.inputs[in.File]
	in.State, in.What, in.Download = max(in.State, before.State), max(in.What, before.What), max(in.Download, before.Download)
	w.inputs[in.File] = in
}

// Inputs lists the files that have been asked for so far, by name.
func (w *Workspace) Inputs() []InputFile {
	w.mu.Lock()
	defer w.mu.Unlock()
	var list []InputFile
	for _, in := range w.inputs {
		list = append(list, in)
	}
	slices.SortFunc(list, func(a, b InputFile) int { return cmp.Compare(a.File, b.File) })
	return list
}

// Warn records something that the user should know but that does not stop the work.
func (w *Workspace) Warn(err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.warnings.Add(err)
}

// Warnings returns the warnings so far, sorted. The last says if a data folder was given but lacks files.
func (w *Workspace) Warnings() []error {
	replaced := slices.DeleteFunc(w.Inputs(), func(in InputFile) bool { return in.State != FallingBack })
	w.mu.Lock()
	defer w.mu.Unlock()
	all := slices.SortedFunc(slices.Values(w.warnings), func(a, b error) int { return cmp.Compare(a.Error(), b.Error()) })
	if w.Data == nil || len(replaced) == 0 {
		return all
	}
	lacks := replaced[0].File
	if len(replaced) > 1 {
		lacks += fmt.Sprintf(" and %d more", len(replaced)-1)
	}
	return append(all, fault.Errorf("the --data folder lacks %s, so fallbacks stand in", lacks).Hintf("`lexis check` lists each file and where to get it"))
}
