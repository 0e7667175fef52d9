package editions

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/flate"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/edition"
	"lexis/internal/output/csvw"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/site/comparepage"
)

// mostCells is the size of the largest table that is published as tidy CSV. Larger ones are in the ZIP file.
const mostCells = 1 << 20

// EditionView is an edition's own page.
type EditionView struct {
	*Entry
	Latest   *Entry // nil if this is the latest
	Record   string // the path of its track record, if there is one
	Parts    []ScenarioView
	Zip      string
	Citation string

	Home      string // the path of its frozen home page, if it has one
	Documents []edition.Document

	Reports, Corrected, Cite, Checksums site.Heading
}

// ScenarioView is one scenario of an edition.
type ScenarioView struct {
	*edition.Scenario
	Name                           site.Heading // its title, if the edition has several
	Results, Assumptions, Download site.Heading
	Outlook                        *Outlook
	Findings                       []*Shown
	Paths                          *Shown
	Settings                       []Assumed
	Downloads                      []site.Link
	Compare                        string // the query that opens its variants on the comparison page
}

// Assumed is a variant's settings: all those of the central one, and those that differ in any other.
type Assumed struct {
	Name, Description string
	Settings          []compare.Setting
}

// Outlook is where the central variant of a population starts and ends.
type Outlook struct {
	Variant, First, Last string
	Day                  string // of each year, in words
	Headlines            []site.Headline
}

func addEdition(s *site.Site, a *Archive, e *Entry) {
	zipPath := e.dir() + "edition-" + e.Name + ".zip"
	s.Add(zipPath, func() ([]byte, error) {
		type key struct{ e *edition.Edition }
		return scenario.Keep(s.Workspace, key{e.Edition}, e.zip) // once for all languages
	})
	var linkable []string
	for _, sc := range e.Scenarios {
		if sc.IsPopulation() {
			linkable = append(linkable, e.tablePath(sc, "indicators"))
		}
	}
	page := site.Page{Path: e.Path, Title: e.Label() + ": " + e.Title, Description: e.Description, Template: "edition.html", Styles: []string{"assets/css/overview.css"}}
	addBoard(s, page, func(b *board) EditionView {
		v := EditionView{Entry: e, Zip: zipPath, Citation: e.Citation()}
		if a.Entries[0] != e {
			v.Latest = a.Entries[0]
		}
		if a.Record != "" && slices.ContainsFunc(e.Scenarios, (*edition.Scenario).IsPopulation) {
			v.Record = a.Record + "#" + e.anchor()
		}
		if e.languages != nil {
			v.Home, v.Documents = e.dir()+homePage, e.documentsIn(s.Settings.Language)
			v.Reports = b.heading(2, "reports", s.Locale.T("As it was published"))
		}
		if e.Corrections != nil {
			b.faults.Add(e.checkCorrections())
			v.Corrected = b.heading(2, "corrections", s.Locale.T("Corrections"))
		}
		for i, sc := range e.Scenarios {
			v.Parts = append(v.Parts, b.scenario(e, sc, i))
		}
		v.Cite, v.Checksums = b.heading(2, "citation", s.Locale.T("How to cite")), b.heading(2, "checksums", s.Locale.T("Inputs and checksums"))
		return v
	}, linkable...)
}

func (e *Entry) anchor() string { return "edition-" + e.Name }

func (e *Entry) tablePath(sc *edition.Scenario, name string) string {
	return e.dir() + "tables/" + sc.ID + "/" + name + ".csv"
}

// Citation returns the suggested citation. It ends in the edition's address if that of the site is known.
func (e *Entry) Citation() string {
	s := e.site
	author := cmp.Or(e.Publisher, s.Settings.Publisher, s.Title())
	text := author + " (" + strconv.Itoa(e.Time().Year()) + "). " + strings.TrimRight(e.Title, ".") + ". " + s.Locale.T("Edition %s, released %s.", e.Name, e.Day)
	return strings.TrimSpace(text + " " + s.Address(e.Path))
}

// Outlook returns the headline numbers of the edition's main scenario, or nil if that projects no population.
func (e *Entry) Outlook() (*Outlook, error) { return outlook(e.site, e.Scenarios[0]) }

func outlook(s *site.Site, sc *edition.Scenario) (*Outlook, error) {
	if !sc.IsPopulation() {
		return nil, nil
	}
	t, err := sc.Variants[0].Total("indicators")
	if err != nil {
		return nil, err
	}
	l, years := s.Locale, t.Labels("year")
	o := &Outlook{Variant: variantName(s, sc.Variants[0]), First: years[0], Last: years[len(years)-1]}
	o.Day = l.Day(t.Meaning.Day)
	for _, name := range stocks {
		first, ok1 := t.At(o.First, name)
		last, ok2 := t.At(o.Last, name)
		write := func(v float64) string {
			if strings.HasPrefix(name, "share_") {
				return strings.ReplaceAll(l.T("%s %%", l.Number(v, 1)), " ", "\u00a0")
			}
			return l.Number(v, compare.Describe(name).Decimals)
		}
		if ok1 && ok2 {
			o.Headlines = append(o.Headlines, site.Headline{Name: l.Label("indicator", name), First: write(first), Last: write(last)})
		}
	}
	return o, nil
}

func variantName(s *site.Site, v *edition.Variant) string {
	return cmp.Or(s.Locale.T(v.Title), s.Locale.Label("variant", v.Name))
}

func (b *board) scenario(e *Entry, sc *edition.Scenario, place int) ScenarioView {
	l, v := b.Locale, ScenarioView{Scenario: sc}
	level, prefix := 2, ""
	if len(e.Scenarios) > 1 {
		v.Name = b.heading(2, "scenario-"+strconv.Itoa(place+1), l.T(sc.Title))
		level, prefix = 3, v.Name.ID+"-"
	}
	variants, err := sc.Compared()
	if b.faults.Add(err) {
		return v
	}
	names := sc.TableNames()
	if sc.IsPopulation() {
		v.Outlook, err = outlook(b.Site, sc)
		b.faults.Add(err)
		v.Findings, v.Paths = b.population(sc)
		if names = among([]string{"indicators", "population"}, names); len(variants) > 1 {
			v.Compare = comparepage.Query(variants[:min(len(variants), 4)]...)
		}
	} else if f := b.otherResults(sc); f != nil {
		v.Findings = []*Shown{f}
	}
	if v.Findings != nil {
		v.Results = b.heading(level, prefix+"results", l.T("Results"))
	}
	v.Assumptions, v.Download = b.heading(level, prefix+"assumptions", l.T("Assumptions")), b.heading(level, prefix+"downloads", l.T("Downloads"))
	for i, variant := range variants {
		own := Assumed{Name: variant.Label(l), Description: l.T(variant.Description)}
		for _, a := range compare.Assumptions(variants[0], variant) {
			if i == 0 || a.Differs() {
				own.Settings = append(own.Settings, compare.Setting{Key: settingName(l, a.Key), Value: a.Values[1]})
			}
		}
		v.Settings = append(v.Settings, own)
	}
	get := sc.Table
	if sc.Reduced() {
		get = sc.Total // its areas are in the archive
	}
	for _, name := range names {
		if t, err := get(name); !b.faults.Add(err) && t.Len() <= mostCells {
			b.files = append(b.files, site.Output{Path: e.tablePath(sc, name), Make: func() ([]byte, error) { return tidyCSV(t) }})
			b.files = append(b.files, site.Output{Path: e.tablePath(sc, name) + csvw.Ending, Make: func() ([]byte, error) {
				return csvw.Describe(e.tablePath(sc, name), t, csvw.About{Title: sc.Title, Description: e.Label()}, l)
			}})
			v.Downloads = append(v.Downloads, site.Link{Title: name + ".csv", Path: e.tablePath(sc, name)})
		}
	}
	return v
}

// settingName puts a key such as "mortality.life_expectancy.male" into words.
func settingName(l *locale.Locale, key string) string {
	if name, ok := map[string]string{"from": l.T("First year"), "to": l.T("Last year"), "population": l.T("Base population")}[key]; ok {
		return name
	}
	steps := strings.Split(key, ".")
	for i, step := range steps {
		steps[i] = l.Label("setting", step)
	}
	return strings.Join(steps, "\u00a0› ")
}

// zip returns the edition's folder as an archive, with a plain copy of each packed table. Making it checks every file
// against its checksum.
func (e *Entry) zip() ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	// Digits gain little from a search for repeats, which takes most of the time.
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.HuffmanOnly) })
	content := e.Unpacked()
	for _, name := range e.Files() {
		content[name] = func() ([]byte, error) { return e.Read(name) }
	}
	for _, name := range slices.Sorted(maps.Keys(content)) {
		data, err := content[name]()
		if err != nil {
			return nil, err
		}
		w, err := archive.CreateHeader(&zip.FileHeader{Name: e.Name + "/" + name, Method: zip.Deflate, Modified: e.Time()})
		if err == nil {
			_, err = w.Write(data)
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
