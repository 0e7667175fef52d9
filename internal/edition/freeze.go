package edition

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"lexis/internal/analysis/compare"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// freezer turns scenarios into the files of an edition.
type freezer struct {
	w         *scenario.Workspace
	write     func(name string, data []byte) error
	makePages PageMaker // may be nil

	frozen  []*Pages
	sums    map[string]string // by file
	written map[string]string // the first file of results with each checksum
	size    int64
}

// freeze writes every file of the edition, after adding its scenarios and inputs to m.
func (f *freezer) freeze(ctx context.Context, m *Manifest, scenarios []*scenario.Scenario) error {
	f.sums, f.written = map[string]string{}, map[string]string{}
	folders := fileNames{}
	for _, s := range scenarios {
		frozen, err := f.scenario(ctx, s, "results/"+folders.of(s.ID))
		if err != nil {
			return err
		}
		m.Scenarios = append(m.Scenarios, frozen)
	}
	m.Title, m.Description = cmp.Or(m.Title, scenarios[0].Title), cmp.Or(m.Description, scenarios[0].Description)
	if err := f.inputs(m); err != nil {
		return err
	}
	if f.makePages != nil { // after the inputs, which are those of the scenarios alone
		pages, err := f.makePages(ctx, f.w, *m)
		if err != nil {
			return err
		}
		m.Contents = contentsFile
		if err := f.pages(pages); err != nil {
			return err
		}
		f.frozen = pages
	}
	const notice = "# Written by `lexis release`. A build refuses an edition whose files have been edited.\n"
	if err := f.put(manifestFile, append([]byte(notice), marshal(m)...)); err != nil {
		return err
	}
	var sums []byte
	for _, name := range slices.Sorted(maps.Keys(f.sums)) {
		sums = fmt.Appendf(sums, "%s  %s\n", f.sums[name], name)
	}
	return f.put(sumsFile, sums)
}

func checkSize(name string, data []byte) error {
	if len(data) > files.MaxSize {
		return fault.Errorf("%s would be larger than %d MiB, and could not be read again", name, files.MaxSize>>20).
			Hintf("use fewer areas or years")
	}
	return nil
}

func (f *freezer) put(name string, data []byte) error {
	if err := checkSize(name, data); err != nil {
		return err
	}
	data = withUnixLineEnds(name, data)
	f.sums[name], f.size = checksum(data), f.size+int64(len(data))
	return f.write(name, data)
}

// share writes a file of results unless an equal one is there, as when variants have the same mortality. It returns the
// name of the file that holds the data.
func (f *freezer) share(name string, data []byte) (string, error) {
	sum := checksum(data)
	if earlier, ok := f.written[sum]; ok {
		return earlier, nil
	}
	f.written[sum] = name
	return name, f.put(name, data)
}

func (f *freezer) scenario(ctx context.Context, s *scenario.Scenario, dir string) (*Scenario, error) {
	names, err := resultNames(s)
	if err != nil {
		return nil, err
	}
	central, err := s.Variant("")
	if err != nil {
		return nil, err
	}
	others := slices.DeleteFunc(slices.Clone(s.Variants), func(v *scenario.Variant) bool { return v == central })
	frozen, folders := &Scenario{ID: s.ID, Title: s.Title, Description: s.Description, Model: s.Model}, fileNames{}
	for _, v := range slices.Insert(others, 0, central) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		own, err := f.variant(s, v, names, path.Join(dir, folders.of(v.Name)))
		if err != nil {
			return nil, err
		}
		frozen.Variants = append(frozen.Variants, own)
	}
	return frozen, nil
}

func (f *freezer) variant(s *scenario.Scenario, v *scenario.Variant, names []string, dir string) (*Variant, error) {
	frozen := &Variant{
		Name: v.Name, Title: v.Title, Description: v.Description, SettingsFile: dir + "/settings.yaml",
		Tables: map[string]Layout{},
	}
	if err := f.put(frozen.SettingsFile, marshal(yamlOf(v.Settings))); err != nil {
		return nil, err
	}
	if control := compare.ControlOf(s, v); control != nil {
		frozen.ControlFile = dir + "/control.yaml"
		if err := f.put(frozen.ControlFile, marshal(yamlOf(control))); err != nil {
			return nil, err
		}
	}
	var p table.Provenance
	stems, reduced, result := fileNames{}, tooLarge(s, v), f.result
	if reduced {
		result = f.reducedResult
		f.w.Warn(s.Node.Errorf("the scenario %s has over %s areas times years, so the edition keeps its areas' population "+
			"for every fifth year only, and its rates for all areas together", s.ID,
			locale.English().Number(mostAreaYears, 0)).
			Hintf("keep its input files too, if you may need the rest"))
	}
	for _, name := range names {
		t, err := result(s, v, name)
		if err != nil {
			return nil, err
		}
		if t.Len() == 0 {
			continue
		}
		packing, rounded := precision(s, name, t, reduced)
		layout, err := f.table(dir+"/"+stems.of(name), t, packing, rounded)
		if err != nil {
			return nil, s.Node.Wrap(fmt.Errorf("the table %s: %w", name, err))
		}
		frozen.Tables[name], p = layout, p.Join(t.Provenance)
	}
	frozen.Basis, frozen.Sources, frozen.Caveats = p.Derived().Basis.String(), p.Sources, p.Caveats
	return frozen, nil
}

// table writes a table with its meaning and provenance, under a name without an ending.
func (f *freezer) table(stem string, t *table.Table, p Packing, rounded bool) (Layout, error) {
	about, large := marshal(t.Record()), t.Len() >= largeCells
	if err := checkCells(t); err != nil {
		return Layout{}, err
	}
	var packing *Packing
	if rounded {
		t = t.Map(func(_ []int, v float64) float64 { return p.round(v) })
	}
	if rounded && large {
		t, packing = pack(t, p)
	}
	data, layout, err := encode(t)
	if err != nil {
		return layout, err
	}
	name := stem + ".csv"
	if err := checkSize(name, data); err != nil {
		return layout, err
	}
	if large {
		name, data, layout.Packed = name+".gz", compress(data), packing
	}
	if layout.File, err = f.share(name, data); err != nil {
		return layout, err
	}
	layout.About, err = f.share(stem+".about.yaml", about)
	return layout, err
}

// observedFiles lists the files of the data folder that have been read.
func observedFiles(w *scenario.Workspace) []string {
	var names []string
	for _, in := range w.Inputs() {
		if in.Observed && in.State == scenario.Found {
			names = append(names, in.File)
		}
	}
	return names
}

// inputs lists all that the workspace has read or looked for in m, and copies the scenario files among it.
func (f *freezer) inputs(m *Manifest) error {
	sums, stems := f.w.Site.Checksums(), fileNames{}
	for _, name := range slices.Sorted(maps.Keys(sums)) {
		if sums[name] == "" {
			continue
		}
		m.Inputs = append(m.Inputs, Input{File: name, SHA256: sums[name]})
		if ext := path.Ext(name); (ext == ".yaml" || ext == ".yml") && !strings.HasPrefix(name, Folder+"/") {
			text, err := f.w.Site.Text(name)
			if err == nil {
				err = f.put("scenarios/"+stems.of(strings.TrimSuffix(path.Base(name), ext))+ext, []byte(text))
			}
			if err != nil {
				return err
			}
		}
	}
	observed := map[string]string{}
	for _, in := range f.w.Inputs() {
		if name, err := files.Join(".", in.File); in.Observed && err == nil {
			observed[name] = ""
		}
	}
	if f.w.Data != nil {
		maps.Copy(observed, f.w.Data.Checksums())
	}
	for _, name := range slices.Sorted(maps.Keys(observed)) {
		m.Inputs = append(m.Inputs, Input{File: name, Observed: true, SHA256: observed[name]})
	}
	return nil
}

func marshal(v any) []byte {
	var b bytes.Buffer
	e := yaml.NewEncoder(&b)
	e.SetIndent(2)
	if err := e.Encode(v); err != nil {
		panic(err) // v is a manifest or a node, all of whose values YAML can hold
	}
	return b.Bytes()
}

// yamlOf returns settings as YAML that reads back the same. A list or map of single values takes one line.
func yamlOf(n *config.Node) *yaml.Node {
	text := func(s string) *yaml.Node {
		y := &yaml.Node{Kind: yaml.ScalarNode, Value: s}
		if y.ShortTag() == "!!null" || s == "<<" {
			y.Style = yaml.DoubleQuotedStyle
		}
		return y
	}
	y := &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle}
	switch {
	case n.Is(config.Null):
		return &yaml.Node{Kind: yaml.ScalarNode, Value: "null"}
	case n.Is(config.Scalar):
		return text(n.Text)
	case n.Is(config.List):
		y.Kind = yaml.SequenceNode
	}
	for _, item := range n.Items {
		y.Content = append(y.Content, yamlOf(item))
	}
	for _, p := range n.Pairs {
		y.Content = append(y.Content, text(p.Key), yamlOf(p.Value))
	}
	if slices.ContainsFunc(y.Content, func(c *yaml.Node) bool { return c.Kind != yaml.ScalarNode || len(c.Value) > 24 }) {
		y.Style = 0
	}
	return y
}
