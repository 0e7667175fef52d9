package site

import (
	"html/template"
	"path"
	"slices"

	"lexis/internal/fault"
	"lexis/internal/report"
	"lexis/internal/report/exhibit"
)

const galleryPath = "figures/index.html"

// GalleryView is the Data of the gallery of figures.
type GalleryView struct {
	Text   template.HTML // of content/pages/figures.md
	Albums []Album
}

// Album is one report's figures.
type Album struct {
	ID, Title string
	Pictures  []Picture
}

// Picture is a figure in the gallery. Image is "" if it has no data.
type Picture struct{ Name, Title, Path, Image string }

func isFigure(e *exhibit.Exhibit) bool { return e.Kind == exhibit.Figure }

func addGallery(s *Site) error {
	illustrated := slices.DeleteFunc(slices.Clone(s.Reports), func(r *report.Report) bool { return !slices.ContainsFunc(r.Exhibits, isFigure) })
	if len(illustrated) == 0 {
		return nil
	}
	intro := s.Adopt(galleryPath)
	s.AddLink(Link{Title: s.Locale.T("Figures"), Path: galleryPath, Weight: 20})
	s.AddPage(Page{
		Path: galleryPath, Title: s.Locale.T("All figures"), Template: "gallery.html", Styles: []string{overviewStyles},
		Description: s.Locale.T("Each picture leads to the figure in its report, with its data and downloads."),
		Prepare: func(v *View) error {
			text, err := s.Introduce(v, intro)
			if err := fault.Join(err, s.CalculateAll()); err != nil {
				return err
			}
			g := GalleryView{Text: text}
			for _, r := range illustrated {
				g.Albums = append(g.Albums, album(r))
				v.Contents = append(v.Contents, Heading{2, "figures-of-" + r.ID, r.Title})
			}
			v.Data = g
			return nil
		},
	})
	return nil
}

func album(r *report.Report) Album {
	a := Album{ID: "figures-of-" + r.ID, Title: r.Title}
	for _, e := range r.Exhibits {
		if !isFigure(e) {
			continue
		}
		p := Picture{Name: e.Name(), Title: e.Title, Path: r.Path + "#" + e.ID}
		if e.Chart != nil {
			p.Image = path.Join(path.Dir(r.Path), e.ID+".svg")
		}
		a.Pictures = append(a.Pictures, p)
	}
	return a
}
