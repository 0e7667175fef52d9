package site

import "net/url"

// NotFoundPath is the page that web servers show for an address that the site does not have.
const NotFoundPath = "404.html"

func addNotFound(s *Site) error {
	s.AddPage(Page{
		Path: NotFoundPath, Template: "404.html", Unlisted: true,
		Title:       s.Locale.T("Page not found"),
		Description: s.Locale.T("There is no page at this address. It may have moved, or the link may be mistyped."),
		Prepare: func(v *View) error {
			// It is shown at any depth, so its links start from the site's address where that is known.
			if u, err := url.Parse(s.BaseURL); err == nil {
				v.Root = u.EscapedPath()
			}
			return nil
		},
	})
	return nil
}
