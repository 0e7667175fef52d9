package site

import (
	"strings"

	"lexis/internal/fault"
)

// addStatic publishes the files of content/static as they are, from the top of the site.
func addStatic(s *Site) error {
	const dir = "content/static"
	for _, name := range s.Folder.Tree(dir) {
		from := fault.Pos{File: s.Folder.Shown(name)}
		s.add(Output{Path: strings.TrimPrefix(name, dir+"/"), From: from, Make: func() ([]byte, error) { return s.Folder.Read(name) }})
	}
	return nil
}
