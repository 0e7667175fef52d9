package scenario

import (
	"path"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
)

// Changes is what a command line does to the scenario that it opens.
type Changes struct {
	// Text, unless it is nil, is read in place of the file, which then need not exist.
	Text []byte
	Set  []Setting
}

// Setting overrides one key in every variant.
type Setting struct {
	keys  []string
	value string
}

// ParseSetting reads KEY=YAML, where dots divide the levels of the key: fertility.tfr=1.8.
func ParseSetting(text string) (Setting, error) {
	key, value, _ := strings.Cut(text, "=")
	s := Setting{strings.Split(strings.TrimSpace(key), "."), value}
	if slices.Contains(s.keys, "") || strings.TrimSpace(value) == "" {
		return s, fault.Errorf("--set: %q is not a key with a value", text).
			Hintf("write it as fertility.tfr=1.8; the value null removes a key")
	}
	return s, nil
}

// opened is the scenario that a workspace was opened for, with its changes.
type opened struct {
	Changes
	name      string
	overrides []override
}

// OpenChanged is [Open] with changes. Files that they name are relative to the scenario's file.
func OpenChanged(library Library, file string, data *files.Folder, changes Changes) (*Scenario, error) {
	site, name, err := files.Around(file)
	if err != nil {
		return nil, err
	}
	w := NewWorkspace(library, site, data, path.Dir(name))
	w.opened = opened{Changes: changes, name: name}
	for _, s := range changes.Set {
		o, err := s.override(w.dir)
		if err != nil {
			return nil, err
		}
		w.opened.overrides = append(w.opened.overrides, o)
	}
	return w.load(name)
}

func (w *Workspace) yaml(name string) (*config.Node, error) {
	if name != w.opened.name || w.opened.Text == nil {
		return w.Site.YAML(name)
	}
	return config.Parse(string(w.opened.Text), fault.Pos{File: "standard input"}, w.dir)
}

// override is a setting as nested maps. way lists those that only lead to its value.
type override struct {
	over *config.Node
	way  []*config.Node
}

func (s Setting) override(dir string) (override, error) {
	at := fault.Pos{File: "--set " + strings.Join(s.keys, ".")}
	if s.keys[0] == "extends" {
		return override{}, at.Errorf("`extends` cannot be set here").Hintf("write it in the scenario")
	}
	value, err := config.Parse(s.value, at, dir)
	if err != nil {
		return override{}, err
	}
	value.Walk(func(n *config.Node) { // a command line has no lines
		n.Pos = at
		for i := range n.Pairs {
			n.Pairs[i].Pos = at
		}
	})
	o := override{over: value}
	for _, key := range slices.Backward(s.keys) {
		o.over = o.over.Under(key)
		o.way = append(o.way, o.over)
	}
	return o, nil
}

// changesOf returns the overrides of a scenario's file: those of its header, and those of its model's settings.
func (w *Workspace) changesOf(name string) (header, settings []override) {
	if name != w.opened.name {
		return nil, nil
	}
	for _, o := range w.opened.overrides {
		if slices.Contains(config.KeysOf[Header](), o.over.Pairs[0].Key) {
			header = append(header, o)
		} else {
			settings = append(settings, o)
		}
	}
	return header, settings
}

// applyAll merges overrides into n as a variant's are merged, except that a key which reaches into a path or a query
// changes only that part of it.
func applyAll(overrides []override, n *config.Node) *config.Node {
	for _, o := range overrides {
		merged := *config.Merge(n, o.over, func(base, over *config.Node) bool {
			return !slices.Contains(o.way, over) && replacedWhole(base, over)
		})
		merged.Pos, merged.Dir = n.Pos, n.Dir
		n = &merged
	}
	return n
}
