// Command preview times a running `lexis serve` from the saving of an edited assumption to the new page in Chromium.
//
//	go run ./bench/preview PAGE-ADDRESS FILE TEXT REPLACEMENT
//
// It swaps TEXT and REPLACEMENT in FILE several times. Each time runs from just before the file is written until the
// browser has reloaded the page by itself, parsed all of it and painted. It prints the median, in seconds.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/chromedp/chromedp"

	"lexis/internal/output/browser"
)

const (
	edits    = 7
	patience = 2 * time.Minute
	pause    = time.Second // between edits, in which the browser finishes with the page before
)

// view is a page as it was first shown.
type view struct {
	Shown float64 // milliseconds since 1970, by the browser's clock
	Text  string
}

// viewScript yields a view, or null while the page is loading or shows faults.
const viewScript = `(() => {
	const parsed = performance.getEntriesByType("navigation")[0]?.domContentLoadedEventEnd;
	const painted = performance.getEntriesByName("first-contentful-paint")[0]?.startTime;
	if (!parsed || !painted || document.documentElement.hasAttribute("data-faults")) return null;
	return {Shown: performance.timeOrigin + Math.max(parsed, painted), Text: [...document.querySelectorAll("main p, main td")].map((e) => e.textContent).join()};
})()`

func main() {
	if len(os.Args) != 5 {
		fmt.Fprintln(os.Stderr, "usage: preview PAGE-ADDRESS FILE TEXT REPLACEMENT")
		os.Exit(2)
	}
	times, err := measure(os.Args[1], os.Args[2], os.Args[3], os.Args[4])
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	slices.Sort(times)
	fmt.Println(times[len(times)/2])
}

func measure(address, file, text, replacement string) ([]float64, error) {
	original, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	if !strings.Contains(string(original), text) {
		return nil, fmt.Errorf("%s does not contain %q", file, text)
	}
	versions := [2]string{strings.Replace(string(original), text, replacement, 1), string(original)}
	path, err := browser.Find("")
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	ctx, stop, err := browser.Start(ctx, path)
	if err != nil {
		return nil, err
	}
	defer stop()
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(1280, 900), chromedp.Navigate(address)); err != nil {
		return nil, err
	}
	before, err := shownAfter(ctx, 0)
	if err != nil {
		return nil, err
	}
	var times []float64
	for i := range edits {
		saved := float64(time.Now().UnixMicro()) / 1000
		if err := os.WriteFile(file, []byte(versions[i%2]), 0o666); err != nil {
			return nil, err
		}
		after, err := shownAfter(ctx, saved)
		if err != nil {
			return nil, err
		}
		if after.Text == before.Text {
			return nil, errors.New("the edit changed no number on the page")
		}
		times, before = append(times, (after.Shown-saved)/1000), after
	}
	return times, nil
}

// shownAfter waits for a page that was shown after the given moment. It looks seldom, so as not to slow what it times.
func shownAfter(ctx context.Context, moment float64) (*view, error) {
	for ctx.Err() == nil {
		time.Sleep(pause)
		if v, err := chromedp.Run(ctx, chromedp.Evaluate[*view](viewScript)); err == nil && v != nil &&
			v.Shown > moment {
			return v, nil
		}
	}
	return nil, fmt.Errorf("waiting for the page: %w", ctx.Err())
}
