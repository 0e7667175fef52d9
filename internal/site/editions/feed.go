package editions

import (
	"cmp"
	"crypto/sha256"
	"encoding/xml"
	"fmt"
	"time"

	"lexis/internal/site"
)

// The elements of an Atom feed (RFC 4287). Its texts are plain, which is the default.
type (
	atomFeed struct {
		XMLName  xml.Name    `xml:"http://www.w3.org/2005/Atom feed"`
		Language string      `xml:"xml:lang,attr"`
		ID       string      `xml:"id"`
		Title    string      `xml:"title"`
		Updated  string      `xml:"updated"`
		Author   string      `xml:"author>name"`
		Links    []atomLink  `xml:"link"`
		Entries  []atomEntry `xml:"entry"`
	}
	atomEntry struct {
		ID        string     `xml:"id"`
		Title     string     `xml:"title"`
		Published string     `xml:"published"`
		Updated   string     `xml:"updated"`
		Links     []atomLink `xml:"link"`
		Summary   string     `xml:"summary,omitempty"`
	}
	atomLink struct {
		Rel  string `xml:"rel,attr"`
		Href string `xml:"href,attr"`
	}
)

// addFeed adds a feed with an entry for each edition. Without the site's address its links are relative, which Atom
// allows. Its ids come from checksums, so that no edition is announced again when the site moves.
func addFeed(s *site.Site, a *Archive) {
	if hasOwn(s, feedPath) {
		return
	}
	link := func(rel, path string) atomLink { return atomLink{rel, cmp.Or(s.Address(path), path)} }
	s.Add(feedPath, func() ([]byte, error) {
		feed := atomFeed{
			Language: s.Locale.Code, ID: urn("feed " + a.Entries[len(a.Entries)-1].Checksum), Title: s.Title(),
			Updated: a.Entries[0].Time().Format(time.RFC3339), Author: cmp.Or(s.Settings.Publisher, s.Title()),
			Links: []atomLink{link("self", feedPath), link("alternate", archivePath)},
		}
		for _, e := range a.Entries {
			released := e.Time().Format(time.RFC3339)
			entry := atomEntry{urn(e.Checksum), e.Label() + ": " + e.Title, released, released, []atomLink{link("alternate", e.Path)}, e.Description}
			if e.Changes != "" {
				entry.Links = append(entry.Links, link("related", e.Changes))
			}
			feed.Entries = append(feed.Entries, entry)
		}
		return document(feed)
	})
}

// urn returns a UUID of version 8 (RFC 9562) that is made from the SHA-256 of name.
func urn(name string) string {
	b := sha256.Sum256([]byte(name))
	b[6], b[8] = b[6]&0x0f|0x80, b[8]&0x3f|0x80
	return fmt.Sprintf("urn:uuid:%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:16])
}

// addSitemap lists the site's pages, in all languages, for search engines. Their protocol takes only full
// addresses, so a site whose address is not known has no sitemap.
func addSitemap(s *site.Site, a *Archive) {
	if s.BaseURL == "" || s.Prefix != "" || hasOwn(s, sitemapPath) {
		return
	}
	type url struct {
		Address  string `xml:"loc"`
		Modified string `xml:"lastmod,omitempty"`
	}
	s.Add(sitemapPath, func() ([]byte, error) {
		var sitemap struct {
			XMLName xml.Name `xml:"http://www.sitemaps.org/schemas/sitemap/0.9 urlset"`
			URLs    []url    `xml:"url"`
		}
		for _, language := range s.Languages() {
			var paths []string
			for _, p := range language.Listed() {
				paths = append(paths, p.Path)
			}
			for _, e := range a.Entries {
				for _, d := range e.documentsIn(language.Settings.Language) {
					paths = append(paths, d.Path)
				}
			}
			for _, path := range paths {
				u := url{Address: language.Address(path)}
				if e := a.At(path); e != nil {
					u.Modified = e.Date
				}
				sitemap.URLs = append(sitemap.URLs, u)
			}
		}
		return document(sitemap)
	})
}

// hasOwn reports whether the site publishes a file of its own at path.
func hasOwn(s *site.Site, path string) bool { return s.Folder.Exists("content/static/" + path) }

func document(root any) ([]byte, error) {
	body, err := xml.MarshalIndent(root, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, body), err
}
