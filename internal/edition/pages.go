package edition

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"gopkg.in/yaml.v3"

	"lexis/internal/scenario"
)

const contentsFile = "pages/contents.yaml"

// PageMaker makes the pages of the edition m in each language, from the workspace that its tables came from.
type PageMaker func(ctx context.Context, w *scenario.Workspace, m Manifest) ([]*Pages, error)

// Pages are an edition's website in one language, as finished files that need nothing of a later Lexis.
type Pages struct {
	Language    string     `yaml:"language"`
	Title       string     `yaml:"title"` // of the edition
	Description string     `yaml:"description,omitempty"`
	Documents   []Document `yaml:"documents"`
	// Archives lists the files in each ZIP file that holds some. Those whose names begin with a dot are not published.
	Archives map[string][]string `yaml:"archives"`

	// Content is the files by their paths, from a [PageMaker]. Stored pages are read with [Pages.Read].
	Content map[string][]byte `yaml:"-"`
	// Theme names the files of Content that hold no results: styles, scripts and fonts.
	Theme []string `yaml:"-"`

	edition *Edition
	holder  map[string]string // the archive of each file
}

// Document is a frozen report or plain page.
type Document struct {
	Path    string `yaml:"path"`
	Report  string `yaml:"report,omitempty"` // its id, if it is a report
	Title   string `yaml:"title"`
	Summary string `yaml:"summary,omitempty"`
	Numbers string `yaml:"numbers"` // a checksum of its exhibits' values
}

// pages writes the archives and their list. Assets that all languages share get an archive of their own, which is the
// same from year to year until the theme changes, so that git keeps it once.
func (f *freezer) pages(all []*Pages) error {
	const sharedFile = "pages/assets.zip"
	shared := maps.Clone(all[0].Content)
	maps.DeleteFunc(shared, func(name string, data []byte) bool {
		differs := func(p *Pages) bool { own, ok := p.Content[name]; return !ok || !bytes.Equal(own, data) }
		return !slices.Contains(all[0].Theme, name) || slices.ContainsFunc(all, differs)
	})
	if err := f.archive(sharedFile, shared); err != nil {
		return err
	}
	stems := fileNames{"assets": true}
	for _, p := range all {
		own, file := maps.Clone(p.Content), "pages/"+stems.of(p.Language)+".zip"
		maps.DeleteFunc(own, func(name string, _ []byte) bool { _, ok := shared[name]; return ok })
		if err := f.archive(file, own); err != nil {
			return err
		}
		p.Archives = map[string][]string{
			sharedFile: slices.Sorted(maps.Keys(shared)), file: slices.Sorted(maps.Keys(own)),
		}
	}
	return f.put(contentsFile, marshal(all))
}

func (f *freezer) archive(file string, content map[string][]byte) error {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	timeless := time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)
	for _, name := range slices.Sorted(maps.Keys(content)) {
		if err := checkSize(name, content[name]); err != nil {
			return err
		}
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: timeless})
		if err == nil {
			_, err = w.Write(content[name])
		}
		if err != nil {
			return fmt.Errorf("packing %s: %w", name, err)
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return f.put(file, b.Bytes())
}

// Pages returns the edition's pages in each language, the site's first leading. An edition may have none.
func (e *Edition) Pages() ([]*Pages, error) {
	return keep(e, contentsFile, func() ([]*Pages, error) {
		if e.Contents == "" {
			return nil, nil
		}
		text, err := e.Read(e.Contents)
		if err != nil {
			return nil, err
		}
		var all []*Pages
		if yaml.Unmarshal(text, &all) != nil || len(all) == 0 || slices.Contains(all, nil) {
			return nil, e.damaged(e.Contents, "this is not a list of pages")
		}
		for _, p := range all {
			p.edition, p.holder = e, map[string]string{}
			for archive, names := range p.Archives {
				for _, name := range names {
					if !fs.ValidPath(name) {
						return nil, e.damaged(e.Contents, fmt.Sprintf("%q cannot name a page", name))
					}
					p.holder[name] = archive
				}
			}
		}
		return all, nil
	})
}

// Has reports whether there is a file at a path.
func (p *Pages) Has(name string) bool { return p.holder[name] != "" }

// Published lists the paths of the files to publish, sorted.
func (p *Pages) Published() []string {
	names := slices.Sorted(maps.Keys(p.holder))
	return slices.DeleteFunc(names, func(name string) bool { return strings.HasPrefix(name, ".") })
}

// Read returns a file as it was released.
func (p *Pages) Read(name string) ([]byte, error) {
	e, file := p.edition, p.holder[name]
	if file == "" {
		return nil, e.damaged(e.Contents, "it does not list "+name)
	}
	archive, err := keep(e, file, func() (*zip.Reader, error) {
		data, err := e.Read(file)
		if err != nil {
			return nil, err
		}
		archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		if err != nil {
			return nil, e.damaged(file, err.Error())
		}
		return archive, nil
	})
	if err != nil {
		return nil, err
	}
	r, err := archive.Open(name)
	if err != nil {
		return nil, e.damaged(file, err.Error())
	}
	defer func() { _ = r.Close() }()
	data, err := readBounded(r)
	if err != nil {
		return nil, e.damaged(file, name+": "+err.Error())
	}
	return data, nil
}

// keep reads a part of an edition once for each key and type.
func keep[T any](e *Edition, key string, read func() (T, error)) (T, error) {
	type typed string // a type of its own for each T
	once, _ := e.kept.LoadOrStore(typed(key), sync.OnceValues(read))
	return once.(func() (T, error))()
}
