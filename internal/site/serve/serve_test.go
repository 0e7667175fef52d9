package serve

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
)

func TestServesOnlyTheSite(t *testing.T) {
	folder := files.FromFS(fstest.MapFS{
		"content/site.yaml":        {Data: []byte("title: Ours")},
		"content/pages/about.md":   {Data: []byte("---\ntitle: About\n---\n[Notes](notes.txt)")},
		"content/pages/notes.txt":  {Data: []byte("linked")},
		"content/pages/secret.txt": {Data: []byte("not linked")},
	})
	s := New(func() (*site.Site, error) { return site.Load(product.Site(site.Options{Folder: folder, Draft: true})) }, func(err error) { t.Error(err) })
	for _, c := range []struct {
		method, address string
		status          int
		holds           string
	}{
		{"GET", "127.0.0.1:8080/", 200, scriptPath},
		{"GET", "localhost/about/", 200, "<h1>About</h1>"},
		{"GET", "localhost/about", 302, "/about/"},
		{"GET", "localhost/files/content/pages/notes.txt", 200, "linked"},
		{"GET", "localhost/assets/css/site.css", 200, "--paper"},
		{"GET", "localhost/files/content/pages/secret.txt", 404, "Page not found"},
		{"GET", "localhost/content/site.yaml", 404, ""},
		{"GET", "localhost/assets/../content/site.yaml", 404, ""},
		{"GET", "localhost/assets/%2e%2e/content/site.yaml", 404, ""},
		{"GET", "localhost/assets/", 404, ""},
		{"GET", "example.org/", 403, ""},
		{"POST", "localhost/", 405, ""},
	} {
		w := httptest.NewRecorder()
		s.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), c.method, "http://"+c.address, http.NoBody))
		if w.Code != c.status || !strings.Contains(w.Body.String(), c.holds) {
			t.Errorf("%s %s: got %d, want %d with %q", c.method, c.address, w.Code, c.status, c.holds)
		}
	}
}

func TestWatchNoticesFilesInNewFolders(t *testing.T) {
	dir := t.TempDir()
	changes := make(chan struct{}, 16)
	if err := Watch(t.Context(), []string{dir}, nil, func() { changes <- struct{}{} }, func(err error) { t.Error(err) }); err != nil {
		t.Fatal(err)
	}
	noticed := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		select {
		case <-changes:
		case <-time.After(time.Minute):
			t.Fatal("the change was not noticed")
		}
	}
	noticed(os.Mkdir(filepath.Join(dir, "reports"), 0o777))
	noticed(os.WriteFile(filepath.Join(dir, "reports", "new.md"), nil, 0o666))
}
