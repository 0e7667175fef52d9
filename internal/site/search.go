package site

import (
	"encoding/json"
	"slices"
	"strings"

	"lexis/internal/fault"
)

const searchIndexPath = "assets/search-index.js"

func addSearch(s *Site) error {
	s.Add(searchIndexPath, s.searchIndex)
	return nil
}

// Entry is something that search can find.
type Entry struct {
	Title  string `json:"title"`
	Within string `json:"within,omitempty"` // what it is a part of
	Path   string `json:"url"`              // a published path, which may end in a #fragment
	Text   string `json:"text,omitempty"`
}

// AddSearch adds entries to the search index, which has the title and description of each page. An entry with a
// page's own path takes its place.
func (s *Site) AddSearch(entries func() ([]Entry, error)) { s.search = append(s.search, entries) }

func (s *Site) searchIndex() ([]byte, error) {
	all := []Entry{}
	for _, p := range s.Listed() {
		all = append(all, Entry{Title: p.Title, Path: p.Path, Text: p.Description})
	}
	pages := len(all)
	var faults fault.List
	for _, source := range s.search {
		entries, err := source()
		faults.Add(err)
		for _, e := range entries {
			if i := slices.IndexFunc(all[:pages], func(page Entry) bool { return page.Path == e.Path }); i >= 0 {
				all[i] = e
			} else {
				all = append(all, e)
			}
		}
	}
	top := s.View(Page{})
	for i, e := range all {
		all[i].Path, all[i].Text = top.URL(e.Path), strings.Join(strings.Fields(e.Text), " ")
	}
	data, err := json.Marshal(all)
	faults.Add(err)
	return slices.Concat([]byte("window.lexisSearchIndex = "), data, []byte(";\n")), faults.Err()
}
