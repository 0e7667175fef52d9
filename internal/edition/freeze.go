package edition

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/model/cohort"
	"lexis/internal/model/migration"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// freezer turns scenarios into the files of an edition.
type freezer struct {
	w     *scenario.Workspace
	write func(name string, data []byte) error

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

func (f *freezer) put(name string, data []byte) error {
	if len(data) > files.MaxSize {
		return fault.Errorf("%s would be larger than %d MiB, and could not be read again", name, files.MaxSize>>20).Hintf("use fewer areas or years")
	}
	data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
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

// resultNames lists the tables that an edition keeps. A scenario's named queries and the tables of a projection's
// fitting are not among them, since they may hand on observed data as it is.
func resultNames(s *scenario.Scenario) ([]string, error) {
	names, err := s.TableNames()
	kept := append(cohort.InputTables(), "indicators", "top_age")
	return slices.DeleteFunc(names, func(name string) bool {
		return s.Tables.Get(name) != nil || s.Model == cohort.Model && !slices.Contains(kept, name)
	}), err
}

func (f *freezer) variant(s *scenario.Scenario, v *scenario.Variant, names []string, dir string) (*Variant, error) {
	frozen := &Variant{Name: v.Name, Title: v.Title, Description: v.Description, SettingsFile: dir + "/settings.yaml", Tables: map[string]Layout{}}
	if err := f.put(frozen.SettingsFile, marshal(yamlOf(v.Settings))); err != nil {
		return nil, err
	}
	var p table.Provenance
	stems := fileNames{}
	for _, name := range names {
		t, err := f.result(s, v, name)
		if err != nil {
			return nil, err
		}
		if t.Len() == 0 {
			continue
		}
		data, layout, err := encode(t)
		if err != nil {
			return nil, s.Node.Wrap(fmt.Errorf("the table %s: %w", name, err))
		}
		if layout.File, err = f.share(dir+"/"+stems.of(name)+".csv", data); err != nil {
			return nil, err
		}
		frozen.Tables[name], p = layout, p.Join(t.Provenance)
	}
	frozen.Basis, frozen.Sources, frozen.Caveats = p.Derived().Basis.String(), p.Sources, p.Caveats
	return frozen, nil
}

// result returns as much of a variant's table as an edition keeps, which may be nothing.
func (f *freezer) result(s *scenario.Scenario, v *scenario.Variant, name string) (*table.Table, error) {
	if s.Model == cohort.Model {
		t, err := v.Table(name)
		if err != nil {
			return nil, err
		}
		return shortened(name, t), nil
	}
	t, err := s.Table(name) // not every variant need have it
	if err != nil {
		return nil, err
	}
	if t.Has("variant") {
		t = t.Take("variant", v.Name).Pick("variant", v.Name).Trim()
	}
	if t.Len() == 0 || len(observedFiles(f.w)) == 0 {
		return t, nil
	}
	return projected(t, v.Settings), nil
}

// shortened rounds the four large tables of a projection, which halves an edition: people to three decimals, and rates
// to eight significant digits. Migrants keep five decimals, since the same error recurs every year when the projection
// is run again; that needs only their net number.
func shortened(name string, t *table.Table) *table.Table {
	round := func(format byte, digits int) *table.Table {
		return t.Map(func(_ []int, v float64) float64 {
			v, _ = strconv.ParseFloat(strconv.FormatFloat(v, format, digits, 64), 64)
			if v == 0 {
				return 0 // without its sign
			}
			return v
		})
	}
	switch name {
	case "planned_migration":
		if t.Has("flow") {
			t = t.Take("flow", migration.Net)
		}
		return round('f', 5)
	case "population":
		return round('f', 3)
	case "fertility", "mortality":
		return round('g', 8)
	}
	return t
}

// projected leaves out what may be observed data: the years before the scenario's `from`, and a table without years.
func projected(t *table.Table, settings *config.Node) *table.Table {
	if !t.Has("year") {
		return table.Lacking()
	}
	first, ok := table.Number(settings.Get("from").String())
	if !ok {
		first = math.Inf(-1)
	}
	years := slices.DeleteFunc(slices.Clone(t.Labels("year")), func(label string) bool {
		span, ok := table.ParseSpan(label)
		return ok && float64(span.From) < first
	})
	if len(years) == 0 {
		return table.Lacking()
	}
	return t.Take("year", years...).Trim()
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
