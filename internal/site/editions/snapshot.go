package editions

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"

	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/parallel"
	"lexis/internal/report"
	"lexis/internal/scenario"
	"lexis/internal/site"
)

// The places of things among an edition's pages. Stored editions have them, so they never change.
const (
	homePage    = "home.html" // index.html is the page about the edition
	searchIndex = "assets/search-index.js"
	booksDir    = ".books/" // the books to print, with marks for their page numbers
	textsDir    = ".texts/" // each document's words, to compare the live ones with
)

// living are the starts of the paths that are not frozen: what spans editions, tools that calculate in the browser,
// and what only a web server reads.
var living = []string{"editions/", "track-record/", "compare/", "explore/", feedPath, sitemapPath, site.NotFoundPath}

// Snapshot returns what makes an edition's pages, given a site's library and features. It builds the site as it
// stands, with the styles, scripts and fonts that its pages use.
func Snapshot(o site.Options) edition.PageMaker {
	return func(ctx context.Context, w *scenario.Workspace, m edition.Manifest) ([]*edition.Pages, error) {
		o := o
		o.Folder, o.Data, o.Calculated, o.Edition = w.Site, w.Data, w, m.Name
		first, err := site.Load(o)
		if err != nil {
			return nil, err
		}
		var all []*edition.Pages
		for _, s := range first.Languages() {
			p := &edition.Pages{Language: s.Settings.Language, Title: s.Locale.T(m.Title), Description: s.Locale.T(m.Description)}
			if err := snapshot(ctx, s, p); err != nil {
				return nil, err
			}
			all = append(all, p)
		}
		return all, nil
	}
}

func snapshot(ctx context.Context, s *site.Site, p *edition.Pages) error {
	outputs, err := s.Outputs(ctx, nil, living...)
	if err != nil {
		return err
	}
	var wanted, spare []site.Output
	builtIn := site.BuiltIn()
	for _, o := range outputs {
		switch {
		case o.Path == homePage:
			return o.From.Errorf("an edition needs the name %s for its home page", homePage).Hintf("rename the file")
		case strings.HasPrefix(o.Path, "assets/") && (builtIn.Exists(o.Path) || s.Folder.Exists(o.Path)):
			spare, p.Theme = append(spare, o), append(p.Theme, o.Path)
		case hasOwn(s, o.Path):
			spare = append(spare, o)
		default:
			wanted = append(wanted, o)
		}
	}
	wanted = append(wanted, blankBook(s, ""))
	for _, r := range s.Reports {
		wanted = append(wanted, blankBook(s, r.ID))
	}
	// A file is kept if one that is kept names it. That finds what scripts load, as following links would not.
	p.Content = map[string][]byte{}
	for len(wanted) > 0 {
		made, errs := parallel.Map(wanted, func(o site.Output) ([]byte, error) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			return o.Make()
		})
		if err := fault.Join(errs...); err != nil {
			return err
		}
		var texts [][]byte
		for i, o := range wanted {
			if p.Content[o.Path] = made[i]; slices.Contains([]string{".html", ".css", ".js"}, path.Ext(o.Path)) {
				texts = append(texts, made[i])
			}
		}
		wanted = nil
		spare = slices.DeleteFunc(spare, func(o site.Output) bool {
			named := slices.ContainsFunc(texts, func(text []byte) bool { return names(text, path.Base(o.Path)) })
			if named {
				wanted = append(wanted, o)
			}
			return named
		})
	}
	if err := settle(s, p.Content); err != nil {
		return err
	}
	for _, r := range documents(s) {
		d := edition.Document{Path: frozenPath(r.Path), Title: r.Title, Summary: r.Summary, Numbers: numbersOf(r)}
		if slices.Contains(s.Reports, r) {
			d.Report = r.ID
		}
		p.Documents, p.Content[textsDir+d.Path+".txt"] = append(p.Documents, d), []byte(wordsOf(r))
	}
	return nil
}

// names reports whether a text holds a file's name, as it is or as in an address.
func names(text []byte, name string) bool {
	escaped := (&url.URL{Path: name}).EscapedPath()
	return bytes.Contains(text, []byte(name)) || escaped != name && bytes.Contains(text, []byte(escaped))
}

// documents returns the reports and pages that an edition freezes.
func documents(s *site.Site) []*report.Report {
	return slices.DeleteFunc(slices.Concat(s.Reports, s.Pages), func(r *report.Report) bool {
		return slices.ContainsFunc(living, func(prefix string) bool { return strings.HasPrefix(r.Path, prefix) })
	})
}

func bookPath(report string) string {
	if report == "" {
		return booksDir + "site.html"
	}
	return booksDir + "reports/" + report + ".html"
}

func blankBook(s *site.Site, report string) site.Output {
	return site.Output{Path: bookPath(report), Make: func() ([]byte, error) {
		book, err := s.BookOf(report)
		if err != nil {
			return nil, err
		}
		return book.Blank()
	}}
}

// frozenPath returns where a file of the site lies in an edition.
func frozenPath(live string) string {
	if live == "index.html" {
		return homePage
	}
	return live
}

// settle moves the home page to its place, and mends the links and the search index to match.
func settle(s *site.Site, content map[string][]byte) error {
	top := strings.TrimSuffix(s.BaseURL, "editions/"+s.Edition+"/")
	for _, name := range slices.Sorted(maps.Keys(content)) {
		if path.Ext(name) != ".html" || hasOwn(s, name) {
			continue
		}
		from := name
		if strings.HasPrefix(name, booksDir) {
			from = site.PrintPath
		}
		page := parseMarkup(content[name])
		page.eachLink(func(address string) string {
			if to, u, ok := within(from, address); ok && to == "index.html" {
				u.Path = strings.TrimSuffix(u.Path, "index.html") + homePage
				return u.String()
			}
			// A book's links are full addresses, and all begin with the edition's.
			rest, own := strings.CutPrefix(address, s.BaseURL)
			if to, _, ok := within("", rest); own && top != "" && ok && content[to] == nil && content[to+"/index.html"] == nil {
				return top + rest
			}
			return address
		})
		content[name] = page.bytes()
	}
	if content[searchIndex] != nil {
		var err error
		content[searchIndex], err = editSearch(content[searchIndex], func(entry map[string]any) bool {
			address, _ := entry["url"].(string)
			to, u, ok := within("", address)
			if ok {
				u.Path = frozenPath(to)
				entry["url"] = u.String()
			}
			return content[to] != nil
		})
		if err != nil {
			return err
		}
	}
	if home, ok := content["index.html"]; ok {
		content[homePage] = home
		delete(content, "index.html")
	}
	return nil
}

// editSearch lets keep change each entry of a search index, and drops those that it does not want.
func editSearch(script []byte, keep func(entry map[string]any) bool) ([]byte, error) {
	name, list, _ := bytes.Cut(script, []byte("="))
	var entries []map[string]any
	if err := json.NewDecoder(bytes.NewReader(list)).Decode(&entries); err != nil {
		return nil, fmt.Errorf("reading the search index: %w", err)
	}
	list, err := json.Marshal(slices.DeleteFunc(entries, func(entry map[string]any) bool { return !keep(entry) }))
	return fmt.Appendf(nil, "%s= %s;\n", name, list), err
}
