package edition

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path"
	"slices"
	"strings"
	"time"

	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/model/cohort"
	"lexis/internal/scenario"
)

// Options say what to release.
type Options struct {
	Name               string
	Title, Description string // the main scenario's unless given
	Date               time.Time
	// Scenarios are ids, with the main one first. Without them the edition has every scenario whose model projects,
	// and the main one is that of the home page.
	Scenarios []string
	Data      *files.Folder // observed files; may be nil, and must not have been read from
	Version   string        // of Lexis
	Models    []scenario.Model
	Pages     PageMaker // without it the edition has its numbers alone

	wrote func(name string) // lets a test interrupt the work
}

// Summary tells what has been released.
type Summary struct {
	Manifest
	Pages    []*Pages
	Files    int
	Size     int64 // in bytes
	Warnings []error
}

// Release freezes the site in dir as a new edition. The edition appears whole or not at all: its files are written to
// a hidden folder, which is renamed once they are on the disk.
func Release(ctx context.Context, dir string, o Options) (*Summary, error) {
	if err := CheckName(o.Name); err != nil {
		return nil, err
	}
	site, err := files.Open(dir)
	if err != nil {
		return nil, err
	}
	if err := checkUnused(site, o.Name); err != nil {
		return nil, err
	}
	m := Manifest{
		Format: Format, Name: o.Name, Title: o.Title, Description: o.Description, Date: o.Date.Format(time.DateOnly),
		Sequence: 1, Lexis: o.Version,
	}
	earlier, _ := List(site, Folder) // a damaged edition is for the build to report
	for _, e := range earlier {
		m.Sequence = max(m.Sequence, e.Sequence+1)
	}
	var home string
	if name := "content/site.yaml"; site.Exists(name) {
		settings, err := site.YAML(name)
		if err != nil {
			return nil, err
		}
		m.Publisher, home = settings.Get("publisher").String(), settings.Get("home").Get("scenario").String()
	}

	// A new folder, so that its checksums are those of the scenarios' inputs alone.
	if site, err = files.Open(dir); err != nil {
		return nil, err
	}
	w := scenario.NewWorkspace(scenario.Library{Models: o.Models, StoredTable: StoredTable}, site, o.Data, "content/scenarios")
	scenarios, err := choose(w, o.Scenarios, home)
	if err != nil {
		return nil, err
	}
	f := &freezer{w: w, makePages: o.Pages}
	err = stage(dir, o.Name, func(write func(string, []byte) error) error {
		f.write = func(name string, data []byte) error {
			if o.wrote != nil {
				defer o.wrote(name)
			}
			return write(name, data)
		}
		return errors.Join(f.freeze(ctx, &m, scenarios), ctx.Err())
	})
	if err != nil {
		return nil, fault.Join(checkUnused(site, o.Name), err) // another release may have taken the name meanwhile
	}
	if read := observedFiles(w); read != nil {
		w.Warn(fault.Errorf("the edition holds no observed file, but its tables and pages may repeat numbers of %s", listed(read)).
			Hintf("check that their terms let you publish those"))
	}
	return &Summary{Manifest: m, Pages: f.frozen, Files: len(f.sums), Size: f.size, Warnings: w.Warnings()}, nil
}

func listed(names []string) string {
	const most = 4
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most-1], ", "), len(names)-most+1)
	}
	return strings.Join(names, ", ")
}

func checkUnused(site *files.Folder, name string) error {
	for _, taken := range site.Names(Folder) {
		if strings.EqualFold(taken, name) {
			return fault.Errorf("%s exists already, and an edition is never overwritten", site.Shown(path.Join(Folder, taken))).
				Hintf("choose another name, such as %s-revised; or, if it has not been published, delete that folder",
					name)
		}
	}
	return nil
}

// choose returns the scenarios to freeze, with the main one first, and all their faults.
func choose(w *scenario.Workspace, ids []string, home string) ([]*scenario.Scenario, error) {
	named := len(ids) > 0
	if !named {
		ids = w.IDs()
	}
	var chosen []*scenario.Scenario
	var faults fault.List
	leftOut := false
	for _, id := range ids {
		s, err := w.Scenario(id)
		if faults.Add(err) || slices.Contains(chosen, s) {
			continue
		}
		if !s.Projects() {
			if named {
				faults.Add(s.Node.Errorf("the scenario %s projects nothing, so it has no results to freeze", id).
					Hintf("name the scenarios that use it"))
			}
			continue
		}
		lacking, err := missingData(s)
		switch {
		case faults.Add(err):
		case lacking == nil:
			chosen = append(chosen, s)
		case named || id == home:
			faults.Add(s.Node.Wrap(fmt.Errorf("the scenario %s %w", id, lacking)))
		default:
			w.Warn(s.Node.Wrap(fmt.Errorf("the scenario %s is left out, since it %w", id, lacking)))
			leftOut = true
		}
	}
	if faults == nil && chosen == nil {
		faults.Add(fault.Join(w.Warnings()...))
		if leftOut {
			faults.Add(fault.Errorf("no projection has all its files, so nothing was released"))
		} else {
			faults.Add(fault.Errorf("%s holds no projection to freeze", w.Site.Shown(w.Dir())).
				Hintf("add a scenario with `model: %s`", cohort.Model))
		}
	}
	if !named {
		rank := func(s *scenario.Scenario) int {
			return slices.Index([]bool{s.ID == home, s.Model == cohort.Model, true}, true)
		}
		slices.SortStableFunc(chosen, func(a, b *scenario.Scenario) int { return rank(a) - rank(b) })
	}
	return chosen, faults.Err()
}

// missingData runs a scenario's model, and returns as lacking the observed files without which a variant cannot run.
func missingData(s *scenario.Scenario) (lacking, err error) {
	if _, err := s.TableNames(); err != nil {
		return nil, err
	}
	for _, v := range s.Variants {
		// A variant that could not run answers for any table with its needs, and one that did has none without a name.
		if t, err := v.Table(""); err == nil {
			return t.Require(), nil
		}
	}
	return nil, nil
}

// stage lets fill write the files of an edition, and then gives them their place in one step.
func stage(dir, name string, fill func(write func(name string, data []byte) error) error) (err error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }()
	prefix := ".release-" + name + "~"
	scratch := path.Join(Folder, prefix+rand.Text())
	if err := root.MkdirAll(scratch+"/edition", 0o777); err != nil {
		return fmt.Errorf("writing the edition: %w", err)
	}
	defer func() {
		_ = root.RemoveAll(scratch) // what remains is hidden, and harmless
		if err != nil {
			_ = root.Remove(Folder) // only if it is empty
		}
	}()
	// Should the process be killed, git is not to take what is left.
	if err := root.WriteFile(scratch+"/.gitignore", []byte("*\n"), 0o666); err != nil {
		return fmt.Errorf("writing the edition: %w", err)
	}
	if err := fill(func(file string, data []byte) error {
		return writeSynced(root, path.Join(scratch, "edition", file), data)
	}); err != nil {
		return err
	}
	if err := root.Rename(scratch+"/edition", path.Join(Folder, name)); err != nil {
		return fmt.Errorf("writing the edition: %w", err)
	}
	// The name is taken now, so no other attempt under it can still succeed.
	if folder, err := root.Open(Folder); err == nil {
		names, _ := folder.Readdirnames(0)
		_ = folder.Close()
		for _, left := range names {
			if strings.HasPrefix(left, prefix) {
				_ = root.RemoveAll(path.Join(Folder, left))
			}
		}
	}
	return nil
}

func writeSynced(root *os.Root, name string, data []byte) error {
	if err := root.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	file, err := root.Create(name)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Sync(), file.Close())
}
