package site

import (
	"bytes"
	"cmp"
	"image"
	_ "image/jpeg" // for the size of a preview's image
	_ "image/png"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"lexis/internal/input/config"
	"lexis/internal/report"
	"lexis/internal/report/chart"
	"lexis/internal/report/exhibit"
)

// SharingSettings are the keys of site.yaml for links to the site from elsewhere.
type SharingSettings struct {
	PreviewImage string `yaml:"preview_image" doc:"A PNG or JPEG image for previews of links, relative to this file."`
}

// PreviewImage is the picture in the preview of a link. Width and Height are 0 for the logo.
type PreviewImage struct {
	Address       string
	Width, Height int
}

// Sharing is what templates/sharing.html adds to the head of a page.
type Sharing struct {
	Type, Locale string // as Open Graph has them
	Datasets     *Datasets
	// Embeds is the address of the folder with the pages of the page's figures. It is "./" if the site's address is
	// not known, and "" if there are no such pages.
	Embeds string
}

func addSharing(s *Site) error {
	s.AddTo(Head, "sharing-head", nil)
	for _, r := range s.all() {
		if s.Wants(r) && s.embeds() {
			s.addGroup(strings.TrimSuffix(r.Path, "index.html"), func() ([]Output, error) { return s.embedPages(r) })
		}
	}
	picture, err := s.addPreviewImage()
	if picture.Address != "" {
		s.AddTo(Head, "sharing-image", picture)
	}
	return err
}

// addPreviewImage publishes the site's preview_image. Without one a logo serves, unless it is an SVG file.
func (s *Site) addPreviewImage() (PreviewImage, error) {
	var settings SharingSettings
	own, _ := s.Config.Split(config.KeysOf[SharingSettings]()...)
	if err := config.Decode(own, &settings); err != nil {
		return PreviewImage{}, err
	}
	if settings.PreviewImage == "" {
		if s.Logo() == "" || path.Ext(s.Logo()) == ".svg" {
			return PreviewImage{}, nil
		}
		return PreviewImage{Address: s.Address(s.Logo())}, nil
	}
	at := s.Config.Near("preview_image")
	data, err := s.readBeside(at, settings.PreviewImage)
	if err != nil {
		return PreviewImage{}, err
	}
	size, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || format != "png" && format != "jpeg" {
		return PreviewImage{}, at.Errorf("%s is not a PNG or JPEG image", settings.PreviewImage).
			Hintf("save it as one, best of 1200 by 630 pixels")
	}
	name := "assets/site-preview." + format
	s.add(Bytes(name, data))
	return PreviewImage{s.Address(name), size.Width, size.Height}, nil
}

// Sharing returns what the page tells other sites about itself.
func (v *View) Sharing() Sharing {
	s := v.Site
	sharing := Sharing{Type: "website"}
	tag := language.Make(cmp.Or(v.Fallback, s.Locale.Code))
	base, _ := tag.Base()
	if region, confidence := tag.Region(); confidence != language.No && region.IsCountry() {
		sharing.Locale = base.String() + "_" + region.String()
	}
	d, ok := v.Data.(DocumentView)
	if !ok || d.Report.Path != v.Path {
		return sharing
	}
	sharing.Type, sharing.Datasets = "article", s.datasets(d.Report)
	if s.embeds() && slices.ContainsFunc(d.Report.Exhibits, isDrawn) {
		sharing.Embeds = cmp.Or(s.Address(v.Path), "./")
	}
	return sharing
}

func isDrawn(e *exhibit.Exhibit) bool { return e.Chart != nil }

// embeds reports whether figures get pages of their own. An edition would store each figure twice.
func (s *Site) embeds() bool { return s.Edition == "" }

// EmbedView is the Data of templates/embed.html.
type EmbedView struct {
	Report  *report.Report
	Exhibit *exhibit.View
}

// embedPages lists a page for each figure. One without data has it too, so that no frame in another site breaks.
func (s *Site) embedPages(r *report.Report) ([]Output, error) {
	if s.Calculate(r) != nil {
		return nil, nil //nolint:nilerr // the document's own page reports the fault
	}
	var outputs []Output
	for _, e := range r.Figures() {
		name := path.Join(path.Dir(r.Path), e.ID+"-embed.html")
		outputs = append(outputs, Output{Path: name, From: r.Pos, Make: func() ([]byte, error) {
			if err := s.Draw(r); err != nil {
				return nil, err
			}
			figure, err := r.Alone(e, s.RenderOptions(), name)
			if err != nil {
				return nil, err
			}
			v := s.View(Page{
				Path: name, Title: e.Title, Unlisted: true,
				Styles: []string{"assets/css/sharing.css"}, Scripts: chart.Scripts,
			})
			v.Data, v.Fallback = EmbedView{r, figure}, s.fallback(r.Path)
			page, err := s.Execute("embed.html", v)
			return []byte(page), err
		}})
	}
	return outputs, nil
}
