// Package testenv gives tests what they need from outside the repository. When that is absent the test is skipped,
// or fails if LEXIS_TEST_ALL is set.
package testenv

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"lexis/internal/output/browser"
)

// Absent skips the test for want of something, or fails it if all tests must run.
func Absent(t testing.TB, format string, args ...any) {
	t.Helper()
	if os.Getenv("LEXIS_TEST_ALL") != "" {
		t.Fatalf(format, args...)
	}
	t.Skipf(format, args...)
}

var start, _ = os.Getwd()

// Root returns the top folder of the repository.
func Root(t testing.TB) string {
	t.Helper()
	for dir := start; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatalf("no go.mod above %s", start)
	return ""
}

// Data returns the folder of observed data: $LEXIS_TEST_DATA, or shared/data beside the repository.
func Data(t testing.TB) string {
	t.Helper()
	dir := cmp.Or(os.Getenv("LEXIS_TEST_DATA"), filepath.Join(filepath.Dir(Root(t)), "shared", "data"))
	if _, err := os.Stat(dir); err != nil {
		Absent(t, "needs the observed data in %s", dir)
	}
	return dir
}

// BrowserPath returns the path of an installed browser.
func BrowserPath(t testing.TB) string {
	t.Helper()
	path, err := browser.Find("")
	if err != nil {
		Absent(t, "needs a browser: %v", err)
	}
	return path
}

// Browser starts a browser that ends with the test, and returns the chromedp context of its first tab.
func Browser(t testing.TB) context.Context {
	t.Helper()
	path := BrowserPath(t)
	ctx, cancel := context.WithTimeout(context.Background(), 15*time.Minute)
	t.Cleanup(cancel)
	tab, stop, err := browser.Start(ctx, path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(stop)
	return tab
}

// Axe returns the source of axe-core, which `npm ci` installs.
func Axe(t testing.TB) string {
	t.Helper()
	source, err := os.ReadFile(filepath.Join(Root(t), "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		Absent(t, "needs axe-core: run npm ci")
	}
	return string(source)
}

// Tool returns the path of a program such as pdftotext.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Absent(t, "needs %s on the PATH", name)
	}
	return path
}
