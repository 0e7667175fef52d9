// Package pdf prints a web page to a tagged PDF with a headless browser.
//
// Browsers cannot put in a page the number of the sheet on which an anchor falls. So the page is printed once, the
// anchors are looked up in the PDF, and it is printed again with their numbers.
package pdf

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"

	"github.com/chromedp/chromedp"

	"lexis/internal/output/browser"
)

// Source is a page with the files that it uses.
type Source struct {
	// Page returns the HTML, given the page on which each of its link targets falls, which at first is not known.
	Page func(numbers map[string]int) ([]byte, error)
	// File returns a style sheet, font or image by its path from the page, or nil if there is none.
	File func(path string) ([]byte, error)
}

// Result is a printed document.
type Result struct {
	Data    []byte
	Pages   int
	TooWide []string // descriptions of what sticks out of the page
}

// mostPasses bounds the search for page numbers that do not move the pages. Two are enough for the built-in layout.
const mostPasses = 4

// settled waits for the page's own script, which leaves in lexisFitted a promise of what it could not fit.
const settled = `document.fonts.ready.then(() => window.lexisFitted ?? [])`

// Print prints src with the browser at the given path. The browser has ended when it returns, as it does once ctx ends.
// It refuses a page with letters that no font has.
func Print(ctx context.Context, browserPath string, src Source) (*Result, error) {
	html, err := src.Page(nil)
	if err != nil {
		return nil, err
	}
	site, err := browser.Serve(src.File)
	if err != nil {
		return nil, err
	}
	defer site.Close()
	tab, stop, err := browser.Start(ctx, browserPath)
	if err != nil {
		return nil, err
	}
	defer stop()

	var numbers map[string]int
	for range mostPasses {
		result, err := printPage(tab, site.Show(html), numbers != nil)
		if err = cmp.Or(site.Failure(), err); err != nil {
			return nil, err
		}
		found, pages, err := destinations(result.Data)
		if err != nil {
			return nil, fmt.Errorf("reading the browser's PDF: %w", err)
		}
		if numbers != nil && maps.Equal(found, numbers) {
			result.Pages = pages
			return result, nil
		}
		numbers = found
		if html, err = src.Page(numbers); err != nil {
			return nil, err
		}
	}
	return nil, errors.New("the page numbers keep moving the pages; give them a fixed width in assets/css/print.css")
}

// printPage prints once. Tags take time and move nothing, so only a pass that may be the last has them.
func printPage(tab context.Context, address string, tagged bool) (*Result, error) {
	options := []chromedp.PDFOption{
		chromedp.PDFPreferCSSPageSize(), chromedp.PDFPrintBackground(), chromedp.PDFStream(),
	}
	if tagged {
		options = append(options, chromedp.PDFOutlineAndTagged())
	}
	var r Result
	err := chromedp.Do(tab, chromedp.Navigate(address))
	if err == nil {
		r.TooWide, err = chromedp.Run(tab, chromedp.Evaluate[[]string](settled, chromedp.EvalAwaitPromise))
	}
	if err != nil {
		return nil, fmt.Errorf("printing: %w", err)
	}
	if err := browser.CheckLetters(tab); err != nil {
		return nil, err
	}
	if r.Data, err = chromedp.Run(tab, chromedp.PrintToPDF(options...)); err != nil {
		return nil, fmt.Errorf("printing: %w", err)
	}
	removeDates(r.Data)
	return &r, nil
}
