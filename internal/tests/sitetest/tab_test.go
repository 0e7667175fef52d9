package sitetest

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"lexis/internal/output/browser"
	"lexis/internal/tests/testenv"
)

// tab is a browser tab whose failures end the test.
type tab struct {
	t   *testing.T
	ctx context.Context
}

// chromium is the one browser of all tests, which is slow to start. TestMain stops it.
var chromium struct {
	once sync.Once
	ctx  context.Context
	stop func()
	err  error
}

// newTab opens a tab with storage of its own, until the test ends.
func newTab(t *testing.T) tab {
	t.Helper()
	path := testenv.BrowserPath(t)
	chromium.once.Do(func() { chromium.ctx, chromium.stop, chromium.err = browser.Start(context.Background(), path) })
	if chromium.err != nil {
		t.Fatal(chromium.err)
	}
	ctx, closeTab := chromedp.NewContext(chromium.ctx, chromedp.WithNewBrowserContext(), chromedp.WithNewWindow(true))
	t.Cleanup(closeTab)
	b := tab{t, ctx}
	b.do(chromedp.EmulateViewport(1280, 900))
	return b
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

// open loads a page of the site whose top is at the address base.
func (b tab) open(base, page string) {
	b.t.Helper()
	b.do(chromedp.Navigate(base + (&url.URL{Path: page}).EscapedPath()))
}

// prefer sets the system's theme.
func (b tab) prefer(theme string) {
	b.t.Helper()
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: theme}}
	if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features}); err != nil {
		b.t.Fatal(err)
	}
}

// eval returns the value of a JavaScript expression, awaiting a promise.
func eval[T any](b tab, expression string) T {
	b.t.Helper()
	v, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		b.t.Fatalf("%.200s: %v", expression, err)
	}
	return v
}

// await waits until a JavaScript condition holds, across navigations.
func (b tab) await(condition string) {
	b.t.Helper()
	var err error
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		var holds bool
		if holds, err = chromedp.Run(b.ctx, chromedp.Evaluate[bool]("Boolean("+condition+")")); holds {
			return
		}
	}
	b.t.Fatalf("never true: %s (%v)", condition, err)
}

// watch makes the test fail on any error or warning in the console, and on any request that leaves base.
func (b tab) watch(base string) {
	b.t.Helper()
	ctx, stop := context.WithCancel(b.ctx)
	messages, requests := chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	var wg sync.WaitGroup
	wg.Go(func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			if m.Type == "error" || m.Type == "warning" || m.Type == chromedp.ConsoleException {
				b.t.Errorf("console %s at %s: %s", m.Type, m.URL, m.Text)
			}
		}
	})
	seen := 0
	wg.Go(func() {
		for e, err := range requests {
			if err != nil {
				return
			}
			seen++
			if u := e.Request.URL; !strings.HasPrefix(u, base) && !strings.HasPrefix(u, "data:") && !strings.HasPrefix(u, "blob:") {
				b.t.Errorf("%s requests %s", e.DocumentURL, u)
			}
		}
	})
	b.t.Cleanup(func() {
		stop()
		if wg.Wait(); seen == 0 {
			b.t.Error("no request was seen, so none was checked")
		}
	})
}

// fromDisk returns the file:// address of a site's top.
func fromDisk(_ *testing.T, dir string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(dir), "/") + "/"}).String()
}

// fromSubPath serves a site under a sub-path until the test ends, and returns the address of its top.
func fromSubPath(t *testing.T, dir string) string {
	const prefix = "/some/sub-path/"
	server := httptest.NewServer(http.StripPrefix(prefix, http.FileServer(http.Dir(dir))))
	t.Cleanup(server.Close)
	return server.URL + prefix
}

// slowPages returns the pages that the slow checks cover.
func slowPages(t *testing.T, dir string) []string {
	t.Helper()
	pages := filesOf(t, dir, ".html")
	switch {
	case filepath.Base(dir) != "built-in":
		return pages
	case os.Getenv("LEXIS_TEST_ALL") == "":
		return []string{"index.html"}
	}
	// The built-in site repeats its pages in Czech, and each figure alone. A few of either stand for the rest.
	few := []string{
		"cs/index.html", "cs/bulletin/index.html", "cs/explore/index.html", "cs/intro-2018/index.html",
		"bulletin/figure-1-embed.html", "bulletin/figure-4-embed.html", "regions-2018/figure-1-embed.html",
	}
	return slices.DeleteFunc(pages, func(page string) bool {
		repeated := strings.HasPrefix(page, "cs/") || strings.HasSuffix(page, "-embed.html")
		return repeated && !slices.Contains(few, page)
	})
}
