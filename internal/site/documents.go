package site

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"lexis/internal/fault"
	"lexis/internal/parallel"
	"lexis/internal/report"
	"lexis/internal/report/exhibit"
)

const (
	reportsDir = "content/reports"
	pagesDir   = "content/pages"
)

// documents are a site's Markdown files.
type documents struct {
	// Reports are in the order of reading. Their titles and exhibits change during [Site.Calculate], so call that
	// before reading anything but ID, Name, Pos and Path from a function that runs after [Load].
	Reports []*report.Report
	// Pages are the plain pages, by path.
	Pages []*report.Report

	parsed   map[*report.Report]parsed
	adopted  map[*report.Report]bool // pages that a feature shows as its introduction
	index    *report.Index
	attached sync.Map // the source of each file that a calculated document links to, by its published path
}

// parsed is what is known of a document before it is calculated.
type parsed struct {
	report.Front
	err error
}

func (s *Site) parseDocuments() error {
	s.parsed, s.adopted = map[*report.Report]parsed{}, map[*report.Report]bool{}
	type document struct {
		source
		dir, id string
		report  *report.Report
		err     error
	}
	var all []*document
	for _, dir := range []string{reportsDir, pagesDir} {
		for _, src := range s.sourcesIn(dir) {
			id := strings.TrimSuffix(strings.TrimPrefix(src.name, dir+"/"), ".md")
			if s.standardReplaces(src) {
				continue
			}
			if dir == reportsDir && strings.Contains(id, "/") {
				s.Workspace.Warn(fault.Pos{File: s.Folder.Shown(src.file)}.Errorf("a report in a subfolder is not published").Hintf("move it to %s", reportsDir))
				continue
			}
			all = append(all, &document{source: src, dir: dir, id: id})
		}
	}
	parallel.Each(len(all), parallel.Cores(), func(i int) {
		d := all[i]
		d.report, d.err = s.parseSource(d.source, d.id)
	})
	written := all
	all = nil
	for _, d := range written {
		copies, errs := s.repeat(d.source, d.report, d.err)
		for i, r := range copies {
			all = append(all, &document{source: d.source, dir: d.dir, id: r.ID, report: r, err: errs[i]})
		}
	}
	ownBulletin := slices.ContainsFunc(all, func(d *document) bool { return d.name == BulletinFile })
	if settings := s.Settings.Bulletin; settings.Given() && !ownBulletin {
		d := &document{source: source{language: s.bulletinLanguage()}, dir: reportsDir}
		d.report, d.err = s.parseBulletin(settings)
		all = append(all, d)
	}
	var faults fault.List
	for _, d := range all {
		r := d.report
		s.parsed[r], s.written[r] = parsed{r.Front, d.err}, d.language
		if d.dir == reportsDir {
			s.Reports = append(s.Reports, r)
		} else {
			if path.Base(r.ID) == "index" {
				r.Path = r.ID + ".html"
			}
			s.Pages = append(s.Pages, r)
		}
		if s.Wants(r) {
			faults.Add(d.err)
		}
	}
	s.orderReports()
	if len(s.parsed) == 0 && len(s.Workspace.IDs()) == 0 && len(s.Folder.Names("content/editions")) == 0 {
		faults.Add(fault.Errorf("%s holds no scenario, report or page", s.Folder.Shown("content")).
			Hintf("put scenarios in content/scenarios, and reports in %s", reportsDir))
	}
	if s.Report != "" && !slices.ContainsFunc(s.Reports, s.Wants) {
		faults.Add(fault.Errorf("there is no report %q in %s", s.Report, s.Folder.Shown(reportsDir)).
			Suggest(s.Report, s.reportIDs()))
	}
	return faults.Err()
}

// orderReports sorts by weight, and keeps each section together at the place of its lightest report.
func (s *Site) orderReports() {
	slices.SortStableFunc(s.Reports, func(a, b *report.Report) int { return cmp.Compare(a.Weight, b.Weight) })
	place := map[string]int{}
	for i, r := range slices.Backward(s.Reports) {
		place[r.Section] = i
	}
	slices.SortStableFunc(s.Reports, func(a, b *report.Report) int { return cmp.Compare(place[a.Section], place[b.Section]) })
}

func (s *Site) reportIDs() []string {
	ids := make([]string, len(s.Reports))
	for i, r := range s.Reports {
		ids[i] = r.ID
	}
	return ids
}

// Wants reports whether r is among what the site was loaded for.
func (s *Site) Wants(r *report.Report) bool { return s.chooses(s.Report, r) }

// chooses reports whether an id, as `--report` takes it, covers r. That of a repeated report covers all its copies,
// and the empty one every report and page.
func (s *Site) chooses(id string, r *report.Report) bool {
	if id == "" {
		return true
	}
	isCopy := r.Area.Label != "" && r.Name == reportsDir+"/"+id+".md"
	return (r.ID == id || isCopy) && slices.Contains(s.Reports, r)
}

// all returns the reports, then the pages.
func (s *Site) all() []*report.Report { return slices.Concat(s.Reports, s.Pages) }

// addDocuments follows the features, which may adopt pages and whose files may be linked to.
func (s *Site) addDocuments() {
	for _, r := range s.all() {
		if !s.adopted[r] {
			s.AddPage(s.documentPage(r))
		}
		if s.Wants(r) {
			s.addGroup(strings.TrimSuffix(r.Path, "index.html"), func() ([]Output, error) { return s.downloads(r) })
		}
	}
	for _, r := range s.Pages {
		if r.Weight != 0 && !s.adopted[r] {
			s.AddLink(Link{Title: r.Title, Path: r.Path, Weight: r.Weight})
		}
	}
	s.addGroup("files/", s.attachments)
	s.index = report.NewIndex(s.all(), slices.Concat(slices.Collect(maps.Keys(s.outputs)), s.promised)...)
}

// Calculate gives a report or page its tables and values, lets the features amend it, and checks its links. It does
// so once, however often it is called.
func (s *Site) Calculate(r *report.Report) error {
	type key struct{ r *report.Report }
	_, err := Once(s, key{r}, func() (struct{}, error) {
		s.front(r) // first, since the two must not run together
		err := report.InOrder(s.parsed[r].err, r.Calculate(s.Workspace, s.localeOf(r)))
		for _, f := range s.Features {
			if err == nil && f.Amend != nil && slices.Contains(s.Reports, r) {
				err = f.Amend(s, r)
			}
		}
		err = report.InOrder(err, s.link(r))
		for _, a := range r.Attachments {
			s.attached.Store(a.To, a.From)
		}
		return struct{}{}, err
	})
	return err
}

// Draw calculates a report or page and, unless the site is a draft, draws its figures. It does so once.
func (s *Site) Draw(r *report.Report) error {
	if err := s.Calculate(r); err != nil || s.Draft {
		return err
	}
	type key struct{ r *report.Report }
	_, err := Once(s, key{r}, func() (struct{}, error) {
		errs := parallel.AtOnce(r.Exhibits, func(e *exhibit.Exhibit) error { return e.Draw(JS) })
		return struct{}{}, fault.Join(errs...)
	})
	return err
}

// CalculateAll calls [Site.Calculate] on every report and page, concurrently.
func (s *Site) CalculateAll() error {
	all := slices.DeleteFunc(s.all(), func(r *report.Report) bool { return !s.Wants(r) })
	return fault.Join(parallel.AtOnce(all, s.Calculate)...)
}

// Teaser is a report in the list on the home page.
type Teaser struct{ Path, Title, Summary string }

// front returns r's front matter with its values. If one of them is at fault, they all read "…".
func (s *Site) front(r *report.Report) report.Front {
	type key struct{ r *report.Report }
	front, _ := Once(s, key{r}, func() (report.Front, error) {
		if s.Wants(r) {
			if front, err := r.CalculateFront(s.Workspace, s.localeOf(r)); err == nil {
				return front, nil
			}
		}
		return s.parsed[r].Front, nil // Calculate reports the fault
	})
	return front
}

func (s *Site) linkTo(r *report.Report) *Link {
	title := s.parsed[r].Title
	if strings.Contains(title, "…") { // it may hold a value
		title = s.front(r).Title
	}
	return &Link{Path: r.Path, Title: cmp.Or(title, r.ID)}
}

// Section is the reports that are listed under one heading, which may be empty.
type Section struct {
	Name    string
	Reports []*Teaser
}

// Sections returns the reports by section.
func (s *Site) Sections() []Section {
	teasers, _ := parallel.MapAtOnce(s.Reports, func(r *report.Report) (*Teaser, error) {
		return &Teaser{r.Path, s.linkTo(r).Title, s.front(r).Summary}, nil
	})
	var sections []Section
	for i, r := range s.Reports {
		if n := len(sections); n == 0 || sections[n-1].Name != r.Section {
			sections = append(sections, Section{Name: r.Section})
		}
		last := &sections[len(sections)-1]
		last.Reports = append(last.Reports, teasers[i])
	}
	return sections
}

// FooterLinks returns the plain pages, the sources and the print version.
func (s *Site) FooterLinks() []Link {
	var links []Link
	for _, r := range s.Pages {
		if !s.adopted[r] {
			links = append(links, Link{Title: s.parsed[r].Title, Path: r.Path})
		}
	}
	return append(links, Link{Title: s.Locale.T("Sources and licences"), Path: sourcesPath}, Link{Title: s.Locale.T("Print version"), Path: PrintPath})
}
