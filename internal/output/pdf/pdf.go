// Package pdf prints a web page to a tagged PDF with a headless browser.
//
// Browsers cannot put in a page the number of the sheet on which an anchor falls. So the page is printed once, the
// anchors are looked up in the PDF, and it is printed again with their numbers.
package pdf

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"maps"
	"mime"
	"net"
	"net/http"
	"path"
	"sync"
	"time"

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
func Print(ctx context.Context, browserPath string, src Source) (*Result, error) {
	html, err := src.Page(nil)
	if err != nil {
		return nil, err
	}
	site, err := serve(src.File)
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
		result, err := printPage(tab, site.show(html), numbers != nil)
		if err = errors.Join(err, site.failure()); err != nil {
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
	options := []chromedp.PDFOption{chromedp.PDFPreferCSSPageSize(), chromedp.PDFPrintBackground(), chromedp.PDFStream()}
	if tagged {
		options = append(options, chromedp.PDFOutlineAndTagged())
	}
	var r Result
	err := chromedp.Do(tab, chromedp.Navigate(address))
	if err == nil {
		r.TooWide, err = chromedp.Run(tab, chromedp.Evaluate[[]string](settled, chromedp.EvalAwaitPromise))
	}
	if err == nil {
		r.Data, err = chromedp.Run(tab, chromedp.PrintToPDF(options...))
	}
	if err != nil {
		return nil, fmt.Errorf("printing: %w", err)
	}
	removeDates(r.Data)
	return &r, nil
}

// server hands the page to the browser. Files would not do: a browser from a snap or a flatpak cannot see them.
// Its addresses start with a random word, which keeps an unpublished report from the machine's other users.
type server struct {
	http.Server
	address string
	file    func(path string) ([]byte, error)

	mu   sync.Mutex
	page []byte
	err  error
}

func serve(file func(string) ([]byte, error)) (*server, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, fmt.Errorf("opening a port for the browser: %w", err)
	}
	prefix := "/" + rand.Text() + "/"
	s := &server{address: "http://" + listener.Addr().String() + prefix, file: file}
	s.Handler, s.ReadHeaderTimeout = http.StripPrefix(prefix, s), time.Minute
	go func() { _ = s.Serve(listener) }() // it ends with Close, and any other failure shows in the browser's answer
	return s, nil
}

// show makes html the page, and returns its address.
func (s *server) show(html []byte) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.page = html
	return s.address
}

// failure returns the error of a file that could not be made.
func (s *server) failure() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.err
}

func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	data, kind := s.page, "text/html; charset=utf-8"
	if r.URL.Path == "" {
		w.Header().Set("Cache-Control", "no-store")
	} else {
		var err error
		if data, err = s.file(r.URL.Path); err != nil {
			s.err = err
		}
		kind = mime.TypeByExtension(path.Ext(r.URL.Path))
	}
	if data == nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", kind)
	_, _ = w.Write(data) // fails only when the browser has gone
}
