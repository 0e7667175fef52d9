package report

import (
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/report/markdown"
)

// Index is everything in a site that a link can lead to.
type Index struct {
	byID, byPath map[string]*Report
	byName       map[string][]*Report // a repeated report has a copy for each area
	published    map[string]bool
	terms        []markdown.Term
}

// Attachment is a file that a report links to, and that must be published with it.
type Attachment struct {
	From string // its name in the site's folder
	To   string // its path in the built site
}

// target is where a link leads within the site.
type target struct {
	path, query, anchor string
	report              *Report // the one at path, if any
}

// NewIndex returns the index of reports and pages, which need only be parsed. published lists the site's other files
// by their paths, such as "compare/index.html".
func NewIndex(reports []*Report, published ...string) *Index {
	ix := &Index{map[string]*Report{}, map[string]*Report{}, map[string][]*Report{}, map[string]bool{}, nil}
	for _, r := range reports {
		ix.byID[r.ID], ix.byPath[r.Path], ix.published[r.Path] = r, r, true
		ix.byName[r.Name] = append(ix.byName[r.Name], r)
		for _, name := range r.downloadNames() {
			ix.published[r.beside(name)] = true
		}
	}
	for _, p := range published {
		ix.published[p] = true
	}
	if glossary := ix.byID[glossaryID]; glossary != nil {
		ix.terms = termsOf(glossary)
	}
	return ix
}

// beside returns the path of a file in the report's folder.
func (r *Report) beside(name string) string { return path.Join(path.Dir(r.Path), name) }

// Link resolves the report's references, links and images, and returns a fault for each that is broken. It follows
// [Report.Calculate], and reads only what [Parse] sets in other reports.
func (r *Report) Link(ix *Index) error {
	r.targets, r.Attachments = map[*markdown.Link]target{}, nil
	var faults []error
	for _, d := range r.documents() {
		for _, l := range d.Links {
			if l.Type == markdown.Reference {
				faults = append(faults, l.At.Wrap(r.reference(ix, l)))
			} else {
				faults = append(faults, l.At.Wrap(r.hyperlink(ix, l)))
			}
		}
	}
	r.linkTerms(ix)
	return InOrder(faults...)
}

func (r *Report) reference(ix *Index, l *markdown.Link) error {
	to, id := r, l.Target
	if report, rest, elsewhere := strings.Cut(l.Target, "/"); elsewhere {
		if to, id = ix.byID[report], rest; to == nil {
			return fault.Errorf("@%s: there is no report %q", l.Target, report).
				Suggest(report, slices.Sorted(maps.Keys(ix.byID)))
		}
	}
	e := to.Exhibit(id)
	switch {
	case e == nil && to.unread:
		return nil
	case e == nil && len(to.written) == 0:
		return fault.Errorf("@%s: %s has no exhibits", l.Target, to.ID).
			Hintf(`write @report/%s for another report's, or \@ for an at sign`, id)
	case e == nil:
		return fault.Errorf("@%s: %s has no exhibit %q", l.Target, to.ID, id).Suggest(id, to.exhibitIDs())
	}
	l.Shown, r.targets[l] = e.NameIn(r.locale), target{path: to.Path, anchor: id, report: to}
	return nil
}

func (r *Report) hyperlink(ix *Index, l *markdown.Link) error {
	u, err := url.Parse(l.Target)
	switch {
	case err != nil || l.Target == "":
		return fault.Errorf("%q is not an address", l.Target).
			Hintf("write one such as https://example.org, other.md or #heading; a per cent sign is %%25")
	case l.Type == markdown.Image && (u.Scheme != "" || u.Host != ""):
		return fault.Errorf("the image %.80s is not a file of the site, which asks nothing of other hosts", l.Target).
			Hintf("save it beside this file")
	case slices.Contains([]string{"http", "https", "mailto", "ftp", "tel"}, u.Scheme):
		return nil
	case u.Scheme != "" || u.Host != "":
		return fault.Errorf("%.80s is not a link that a page can follow", l.Target).
			Hintf("start it with https:// or mailto:, or name a file of the site")
	}
	t := target{query: u.RawQuery, anchor: u.Fragment}
	if t.path, err = r.locate(ix, u.Path); err != nil {
		return err
	}
	t.report = ix.byPath[t.path]
	if t.path == r.Path {
		t.report = r
	}
	r.targets[l] = t
	if t.report == nil || t.anchor == "" || t.report.unread {
		return nil
	}
	anchors := t.report.exhibitIDs()
	for _, h := range t.report.body.Headings {
		if h.Named(t.anchor) {
			return nil
		}
		anchors = append(anchors, h.ID)
	}
	if !slices.Contains(anchors, t.anchor) {
		return fault.Errorf("%s has no heading or exhibit #%s", t.report.ID, t.anchor).Suggest(t.anchor, anchors)
	}
	return nil
}

// locate returns the published path of what a link names: a Markdown file, an address in the built site, or a file
// near the report, which becomes an attachment.
func (r *Report) locate(ix *Index, written string) (string, error) {
	if written == "" {
		return r.Path, nil
	}
	address, rooted := strings.CutPrefix(written, "/")
	if !rooted {
		address = r.beside(written)
	}
	name, outside := files.Join(path.Dir(r.Name), written)
	if copies := ix.byName[name]; outside == nil && copies != nil {
		return r.pathAmong(copies, written)
	}
	for _, p := range []string{path.Clean(address), path.Join(address, "index.html")} {
		if ix.published[p] {
			return p, nil
		}
	}
	var options []string
	switch {
	case rooted:
		for p := range ix.published {
			options = append(options, "/"+strings.TrimSuffix(p, "index.html"))
		}
	case outside != nil:
		return "", outside
	case path.Ext(name) != ".md" && r.site.Exists(name):
		return r.attach(name)
	default:
		for _, neighbour := range r.site.Names(path.Dir(name)) {
			options = append(options, path.Join(path.Dir(written), neighbour))
		}
	}
	slices.Sort(options)
	f := fault.Errorf("the site has no page or file %s", written).
		Hintf("name a file near this one, or an address from the site's root such as /index.html")
	if _, near := fault.Closest(written, options); near {
		f = f.Suggest(written, options)
	}
	return "", f
}

// attach publishes a file under files/, by its name in the site's folder, so that no two collide.
func (r *Report) attach(name string) (string, error) {
	if strings.Contains("/"+name, "/.") {
		return "", fault.Errorf("%s is hidden, and hidden files are not published", r.site.Shown(name)).
			Hintf("rename it")
	}
	if _, err := r.site.Read(name); err != nil {
		return "", err
	}
	a := Attachment{From: name, To: path.Join("files", name)}
	if !slices.Contains(r.Attachments, a) {
		r.Attachments = append(r.Attachments, a)
	}
	return a.To, nil
}

// relative returns the address of a target from the page at from, both being paths from the site's root.
func (t target) relative(from string) string {
	u := url.URL{RawQuery: t.query, Fragment: t.anchor}
	if t.path != from || t.anchor == "" {
		up, down := strings.Split(from, "/"), strings.Split(t.path, "/")
		for len(up) > 1 && len(down) > 1 && up[0] == down[0] {
			up, down = up[1:], down[1:]
		}
		u.Path = strings.Repeat("../", len(up)-1) + strings.Join(down, "/")
	}
	return u.String()
}
