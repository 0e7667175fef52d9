package browser_test

import (
	"os"
	"testing"

	"lexis/internal/output/browser"
	"lexis/internal/tests/testenv"
)

func TestStopLeavesNoTemporaryFiles(t *testing.T) {
	path := testenv.BrowserPath(t)
	dir, err := os.MkdirTemp("", "b") //nolint:usetesting // the browser's socket needs a shorter path than t.TempDir gives
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	t.Setenv("TMPDIR", dir)
	_, stop, err := browser.Start(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	stop()
	stop() // a second call does nothing
	if left, err := os.ReadDir(dir); err != nil || len(left) > 0 {
		t.Errorf("got %v and %v, want an empty folder", left, err)
	}
}
