package site

// WithFormulas returns the book's page with other HTML for each formula, given its TeX.
func (b *Book) WithFormulas(formula func(tex string, display bool) (string, error)) ([]byte, error) {
	options := b.options
	options.Math = formula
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
