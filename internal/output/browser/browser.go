// Package browser finds and starts a headless Chromium, Chrome or Edge.
package browser

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"time"

	"github.com/chromedp/chromedp"

	"lexis/internal/output/program"
)

// Find returns the path of a browser: the one given, that in $LEXIS_BROWSER, or the first that is installed.
func Find(given string) (string, error) {
	return program.Program{
		Name: "Chromium, Chrome or Edge", Flag: "browser", Package: "chromium", Candidates: candidates(runtime.GOOS),
	}.Find(given)
}

func candidates(goos string) []string {
	names := []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge",
		"microsoft-edge-stable", "msedge",
	}
	switch goos {
	case "darwin":
		for _, dir := range []string{"/Applications", filepath.Join(os.Getenv("HOME"), "Applications")} {
			for _, app := range []string{"Chromium", "Google Chrome", "Microsoft Edge"} {
				names = append(names, filepath.Join(dir, app+".app", "Contents", "MacOS", app))
			}
		}
	case "windows":
		for _, variable := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
			for _, exe := range []string{`Chromium\Application\chrome.exe`, `Google\Chrome\Application\chrome.exe`, `Microsoft\Edge\Application\msedge.exe`} {
				if dir := os.Getenv(variable); dir != "" {
					names = append(names, dir+`\`+exe)
				}
			}
		}
	}
	return names
}

// closingTime is how long a browser may take to close by itself.
const closingTime = 5 * time.Second

// Start runs the browser at path with an empty profile, and returns the context of its first tab.
// stop ends the browser and waits for it. chromedp turns the sandbox off only for root, who cannot use it.
func Start(ctx context.Context, path string) (tab context.Context, stop func(), err error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		// Pages are local, so no name needs looking up; this keeps the browser's own services quiet.
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	allocator, stopAllocator := chromedp.NewExecAllocator(ctx, options...)
	tab, stopTab := chromedp.NewContext(allocator)
	kill := func() {
		stopTab()
		stopAllocator()
	}
	if err := chromedp.Do(tab); err != nil {
		kill()
		return nil, nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return tab, sync.OnceFunc(func() {
		// A browser that is asked to close removes its temporary files; one that is killed leaves some behind.
		closing, cancel := context.WithTimeout(tab, closingTime)
		defer cancel()
		if closing.Err() == nil {
			_ = chromedp.Cancel(closing) // if it does not close, it is killed
		}
		kill()
	}), nil
}
