package word

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"image/png"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/chromedp/chromedp"
	"golang.org/x/net/html"

	"lexis/internal/fault"
	"lexis/internal/output/browser"
)

// A chart is 680 pixels wide, and 148 mm on the page as in the PDF. Three dots to a pixel make 350 to the inch.
const (
	chartWidth  = 680
	dotsToPixel = 3
	placedWidth = 148.0 // mm
	mostHeight  = 190.0 // mm, which leaves room for a caption and a source
)

// replacePictures puts an image in the place of each chart below body, and returns the files of all images. Pandoc is
// left no other address to read.
func replacePictures(
	ctx context.Context, tools Tools, page, body *html.Node, file func(string) ([]byte, error),
) (map[string][]byte, error) {
	files := map[string][]byte{}
	var drawn []*html.Node // what only a browser can show
	for _, n := range all(body, ".chart", "img") {
		if !is(n, "img") {
			drawn = append(drawn, n)
			continue
		}
		u, err := url.Parse(attribute(n, "src"))
		var data []byte
		if err == nil && u.Scheme == "" && u.Host == "" {
			if data, err = file(u.Path); err != nil {
				return nil, err
			}
		}
		switch {
		case data == nil:
			replace(n, text(attribute(n, "alt")))
		case slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif"}, strings.ToLower(path.Ext(u.Path))):
			name := fmt.Sprintf("image-%d%s", len(files)+1, strings.ToLower(path.Ext(u.Path)))
			files[name] = data
			replace(n, element("img", "src", name, "alt", attribute(n, "alt")))
		default:
			drawn = append(drawn, n)
		}
	}
	if len(drawn) == 0 {
		return files, nil
	}
	pictures, err := photograph(ctx, tools, gallery(page, drawn), len(drawn), file)
	if err != nil {
		return nil, err
	}
	for i, n := range drawn {
		name := fmt.Sprintf("figure-%d.png", i+1)
		files[name] = pictures[i]
		if err := place(n, name, pictures[i]); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// place puts a picture where a chart or an image stood.
func place(n *html.Node, name string, picture []byte) error {
	size, err := png.DecodeConfig(bytes.NewReader(picture))
	if err != nil {
		return fmt.Errorf("reading the browser's picture: %w", err)
	}
	width := placedWidth * float64(size.Width) / (chartWidth * dotsToPixel)
	width = min(width, mostHeight*float64(size.Width)/float64(size.Height))
	alt := attribute(n, "alt")
	for _, svg := range all(n, "svg") {
		alt = cmp.Or(alt, attribute(svg, "aria-label"))
	}
	image := element("img", "src", name, "alt", alt, "width", fmt.Sprintf("%.1fmm", width))
	if !is(n, "img") {
		image = paragraph("Figure", image)
	}
	replace(n, image)
	return nil
}

// gallery returns a page with the book's styles and nothing but the pictures.
func gallery(page *html.Node, pictures []*html.Node) []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, `<!doctype html><html lang="%s" data-theme="light"><meta charset="utf-8">`,
		html.EscapeString(attribute(all(page, "html")[0], "lang")))
	for _, link := range all(page, "link") {
		b.Write(render(link))
	}
	fmt.Fprintf(&b, `<style>html, body.book { margin: 0; padding: 0; background: #fff; overflow: hidden; }
		.picture { width: %dpx; } .picture > .chart { padding: 3px 6px; }
		 .picture:has(> img) { width: fit-content; } .picture > img { display: block;
		min-width: 1px; max-width: %[1]dpx; } .book .picture .chart > svg { max-height: none; }</style>
		<body class="book">`, chartWidth)
	for _, n := range pictures {
		fmt.Fprintf(&b, `<div class="picture">%s</div>`, render(n))
	}
	return b.Bytes()
}

// showOnly leaves one picture on the page, and gives its size.
const showOnly = `(() => {
	const pictures = [...document.querySelectorAll(".picture")];
	pictures.forEach((picture, i) => (picture.style.display = i === %d ? "block" : "none"));
	const {width, height} = pictures[%[1]d].getBoundingClientRect();
	return [Math.ceil(width), Math.ceil(height)];
})()`

// photograph returns a PNG of each of a gallery's pictures.
func photograph(
	ctx context.Context, tools Tools, page []byte, count int, file func(string) ([]byte, error),
) ([][]byte, error) {
	program, err := tools.Browser()
	if err != nil {
		return nil, fault.Join(fault.Errorf("the figures of a Word file are drawn by a browser"), err)
	}
	site, err := browser.Serve(file)
	if err != nil {
		return nil, err
	}
	defer site.Close()
	tab, stop, err := browser.Start(ctx, program)
	if err != nil {
		return nil, err
	}
	defer stop()
	if err := chromedp.Do(tab, chromedp.Navigate(site.Show(page))); err != nil {
		return nil, fmt.Errorf("drawing the figures: %w", err)
	}
	if err := browser.CheckLetters(tab); err != nil {
		return nil, cmp.Or(site.Failure(), err)
	}
	pictures := make([][]byte, count)
	for i := range pictures {
		size, err := chromedp.Run(tab, chromedp.Evaluate[[2]int64](fmt.Sprintf(showOnly, i)))
		if err == nil {
			err = chromedp.Do(tab, chromedp.EmulateViewport(max(size[0], 1), max(size[1], 1), chromedp.EmulateScale(dotsToPixel)))
		}
		if err == nil {
			pictures[i], err = chromedp.Run(tab, chromedp.CaptureScreenshot())
		}
		if err != nil {
			return nil, fmt.Errorf("drawing the figures: %w", err)
		}
	}
	return pictures, site.Failure()
}
