package site

import (
	"lexis/internal/report"
)

// WithFormulas returns the book's page with other HTML for each formula, given its TeX.
func (b *Book) WithFormulas(formula func(tex string, display bool) (string, error)) ([]byte, error) {
	options := b.site.RenderOptions()
	options.Math = formula
	options.Book = &report.Book{BaseURL: b.site.BaseURL, Others: map[string]string{}}
	for _, a := range b.Appendices {
		options.Book.Others[a.Path] = a.Anchor
	}
	for _, c := range b.Chapters {
		options.Book.Reports = append(options.Book.Reports, c.Report)
	}
	other := *b
	other.Chapters = nil
	for _, c := range b.Chapters {
		var err error
		if c.Body, err = c.Render(options); err != nil {
			return nil, b.site.templateFault(err)
		}
		other.Chapters = append(other.Chapters, c)
	}
	return other.HTML(nil)
}
