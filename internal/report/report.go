// Package report joins a Markdown file to the tables that it quotes. It serves reports and plain pages alike.
//
// The stages are separate so that each command does no more than it needs: [Parse] reads, [Report.Calculate] runs
// the queries, [Report.Link] checks the links against the rest of the site, and [Report.Render] writes the HTML.
package report

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/report/exhibit"
	"lexis/internal/report/locale"
	"lexis/internal/report/markdown"
	"lexis/internal/scenario"
)

// Front is the front matter.
type Front struct {
	Title    string `yaml:"title,required" doc:"The title, between two lines of --- at the top of the file."`
	Summary  string `yaml:"summary" doc:"A sentence or two for the top of the page and for lists."`
	Section  string `yaml:"section" doc:"The heading under which the report is listed."`
	Weight   int    `yaml:"weight" doc:"Its place in the list; lower comes first."`
	Citation string `yaml:"citation" doc:"The publication that the report follows."`

	Each string       `yaml:"each" doc:"Repeats the report for each area, or for each group of a level of the hierarchy."`
	Only *config.Node `yaml:"only" doc:"With each, the areas that get a copy; all unless given."`
}

// Heading is an entry of a report's contents.
type Heading struct {
	Level    int // from 2
	ID, Text string
}

// Report is one Markdown file. Texts that hold values are complete only after [Report.Calculate].
type Report struct {
	Front
	ID   string
	Name string    // of the file, in the site's folder
	Pos  fault.Pos // of the file
	Area Area      // zero unless this is a copy of a repeated report
	// Path is where the page is published, "ID/index.html" unless the site changes it before [NewIndex].
	// Its downloads go in the same folder.
	Path        string
	Headings    []Heading
	Exhibits    []*exhibit.Exhibit // Calculate removes the optional ones that have no data
	Attachments []Attachment       // set by Link

	site    *files.Folder
	locale  *locale.Locale
	body    *markdown.Document
	written []*exhibit.Exhibit // all of them; it does not change after Parse, so other reports may read it
	blocks  map[*markdown.Block]*exhibit.Exhibit
	notes   map[*exhibit.Exhibit]*markdown.Document
	named   []config.Pair // the queries of the values blocks
	texts   []text
	targets map[*markdown.Link]target
	// unread is set if a block could not be read. What it would have defined is then not reported as unknown too.
	unread bool
	faulty map[*exhibit.Exhibit]bool
}

// text is a field that may hold values.
type text struct {
	markdown.Plain
	field *string
}

// Load parses and calculates the file name of w's site.
func Load(w *scenario.Workspace, l *locale.Locale, name string) (*Report, error) {
	r, err := Parse(w.Site, name, strings.TrimSuffix(path.Base(name), path.Ext(name)))
	return r, InOrder(err, r.Calculate(w, l))
}

// Parse reads the file name of site, and calculates nothing. It returns a report even with faults, on which the
// later stages can find the remaining ones; only rendering needs a report without any.
func Parse(site *files.Folder, name, id string) (*Report, error) {
	source, err := site.Text(name)
	return ParseText(site, name, id, site.Shown(name), source, err)
}

// ParseText is [Parse] for a source that stands in for the file, and that messages call shown. err is the fault, if
// any, that kept the source from being had.
func ParseText(site *files.Folder, name, id, shown, source string, err error) (*Report, error) {
	return ParseFor(Area{}, site, name, id, shown, source, err)
}

// ParseFor is [ParseText] for one area's copy of a repeated report.
func ParseFor(area Area, site *files.Folder, name, id, shown, source string, err error) (*Report, error) {
	r := &Report{
		Area: area,
		ID:   id, Name: name, Pos: fault.Pos{File: shown}, Path: id + "/index.html", site: site, locale: locale.English(),
		blocks: map[*markdown.Block]*exhibit.Exhibit{}, notes: map[*exhibit.Exhibit]*markdown.Document{}, faulty: map[*exhibit.Exhibit]bool{},
	}
	var faults fault.List
	if r.unread = faults.Add(r.Pos.Wrap(err)); r.unread {
		source = ""
	}
	front, body, start, err := markdown.FrontMatter(source, r.Pos.File, path.Dir(name))
	if !faults.Add(err) && !r.unread {
		faults.Add(config.Decode(front, &r.Front))
	}
	faults.Add(r.addText(&r.Title, front.Get("title")))
	faults.Add(r.addText(&r.Summary, front.Get("summary")))
	r.body, err = markdown.Parse(body, start, path.Dir(name))
	faults.Add(err)
	for _, b := range r.body.Blocks {
		area.bind(b.YAML)
		switch {
		case b.YAML == nil:
			r.unread = true
		case b.Word == "values":
			faults.Add(r.addNamed(b))
		default:
			faults.Add(r.addExhibit(b))
		}
	}
	r.Exhibits = r.written
	r.fillTexts()
	return r, InOrder(faults...)
}

func (r *Report) addText(field *string, n *config.Node) error {
	if n == nil {
		return nil
	}
	plain, err := markdown.ParsePlain(*field, n.Pos)
	for _, v := range plain.Values {
		v.Shown = "…"
	}
	r.texts = append(r.texts, text{plain, field})
	return err
}

func (r *Report) fillTexts() {
	for _, t := range r.texts {
		*t.field = t.String()
	}
	r.Headings = nil
	for _, h := range r.body.Headings {
		r.Headings = append(r.Headings, Heading{h.Level, h.ID, h.Text()})
	}
}

func (r *Report) addNamed(b *markdown.Block) error {
	if !b.YAML.Is(config.Map) {
		return b.At.Errorf("a values block holds names, each with a query").Hintf("write peak: {from: scenario/table, highest: year}")
	}
	var faults fault.List
	for _, p := range b.YAML.Pairs {
		if before, ok := r.query(p.Key); ok {
			faults.Add(p.Pos.Errorf("the value %q is named on line %d too", p.Key, before.Pos.Line).Hintf("give one another name"))
			continue
		}
		r.named = append(r.named, p)
	}
	return faults.Err()
}

func (r *Report) query(name string) (config.Pair, bool) {
	if i := slices.IndexFunc(r.named, func(p config.Pair) bool { return p.Key == name }); i >= 0 {
		return r.named[i], true
	}
	return config.Pair{}, false
}

func (r *Report) addExhibit(b *markdown.Block) error {
	var faults fault.List
	e, err := exhibit.Parse(r.ID, exhibit.Kind(b.Word), b.At, b.YAML)
	r.faulty[e] = faults.Add(err)
	if before := r.Exhibit(e.ID); before != nil && e.ID != "" {
		faults.Add(b.YAML.Near("id").Errorf("the id %q is used on line %d too", e.ID, before.Pos.Line).Hintf("give one another number"))
	}
	r.written, r.blocks[b] = append(r.written, e), e
	faults.Add(r.addText(&e.Title, b.YAML.Get("title")))
	faults.Add(r.addText(&e.Subtitle, b.YAML.Get("subtitle")))
	faults.Add(r.addText(&e.Alt, b.YAML.Get("alt")))
	if e.Note != "" {
		r.notes[e], err = markdown.Parse(e.Note, b.YAML.Near("note").Pos, path.Dir(r.Name))
		faults.Add(err)
	}
	return faults.Err()
}

// Exhibit returns the exhibit with the given id, or nil.
func (r *Report) Exhibit(id string) *exhibit.Exhibit {
	if i := slices.IndexFunc(r.written, func(e *exhibit.Exhibit) bool { return e.ID == id }); i >= 0 {
		return r.written[i]
	}
	return nil
}

func (r *Report) exhibitIDs() []string {
	var ids []string
	for _, e := range r.written {
		ids = append(ids, e.ID)
	}
	return ids
}

// documents returns the body and the exhibits' notes.
func (r *Report) documents() []*markdown.Document {
	documents := []*markdown.Document{r.body}
	for _, e := range r.written {
		if note := r.notes[e]; note != nil {
			documents = append(documents, note)
		}
	}
	return documents
}

// InOrder joins faults, sorted by file and line.
func InOrder(errs ...error) error {
	var faults fault.List
	for _, err := range errs {
		faults.Add(err)
	}
	pos := func(err error) fault.Pos {
		if f, ok := errors.AsType[*fault.Fault](err); ok {
			return f.Pos
		}
		return fault.Pos{}
	}
	slices.SortStableFunc(faults, func(a, b error) int {
		return cmp.Or(cmp.Compare(pos(a).File, pos(b).File), cmp.Compare(pos(a).Line, pos(b).Line))
	})
	return faults.Err()
}
