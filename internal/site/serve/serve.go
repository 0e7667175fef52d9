// Package serve previews a site on the loopback interface, and reloads its pages when a source file changes.
//
// It serves the site's outputs from memory, each produced when it is asked for, and never a file from the disk.
package serve

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	_ "embed"
	"errors"
	"fmt"
	"html/template"
	"mime"
	"net"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"lexis/internal/fault"
	"lexis/internal/site"
)

// The server's own addresses begin with a dot, as no output's does.
const (
	scriptPath = "/.lexis/reload.js"
	eventsPath = "/.lexis/events"
)

var (
	//go:embed reload.js
	reloadScript []byte
	//go:embed faults.html
	faultsHTML string
	faultsPage = template.Must(template.New("faults").Parse(faultsHTML))
)

// Server is an [http.Handler] for a site that may change.
type Server struct {
	load   func() (*site.Site, error)
	report func(error)

	mu      sync.Mutex
	current *state
}

// state is the site between two changes.
type state struct {
	id       string
	site     func() (*site.Site, error)
	replaced chan struct{} // closed at the next change
	reported sync.Map
}

// New returns a server that calls load for the site after each change, and report once for each fault in it.
func New(load func() (*site.Site, error), report func(error)) *Server {
	s := &Server{load: load, report: report}
	s.Reload()
	return s
}

// Reload drops the loaded site and tells the open pages.
func (s *Server) Reload() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.current != nil {
		close(s.current.replaced)
	}
	// An id from the clock differs from those of an earlier server too, whose pages may still be open.
	s.current = &state{id: strconv.FormatInt(time.Now().UnixNano(), 36), site: sync.OnceValues(s.load), replaced: make(chan struct{})}
	go func(st *state) { _, _ = st.site() }(s.current) // ready by the time that the browser asks
}

func (s *Server) state() *state {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.current
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	switch {
	case !isLocal(r.Host):
		// Another site could point its own name at this machine, and so read a projection before its publication.
		http.Error(w, "The preview answers only as 127.0.0.1 or localhost.", http.StatusForbidden)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "The preview only shows pages.", http.StatusMethodNotAllowed)
	case r.URL.Path == scriptPath:
		send(w, http.StatusOK, scriptPath, reloadScript)
	case r.URL.Path == eventsPath:
		s.events(w, r)
	default:
		s.output(w, r)
	}
}

func isLocal(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return host == "127.0.0.1" || host == "localhost"
}

// events sends the id of the site's state, now and at each change.
func (s *Server) events(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for {
		st := s.state()
		if _, err := fmt.Fprintf(w, "retry: 1000\ndata: %s\n\n", st.id); err != nil || http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-st.replaced:
		case <-r.Context().Done():
			return
		}
	}
}

func (s *Server) output(w http.ResponseWriter, r *http.Request) {
	st := s.state()
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" || strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	loaded, err := st.site()
	if loaded == nil {
		s.faults(w, st, err)
		return
	}
	data, found, makeErr := produce(loaded, name)
	if !found && makeErr == nil {
		if _, isFolder, _ := loaded.Find(name + "/index.html"); isFolder {
			http.Redirect(w, r, (&url.URL{Path: "/" + name + "/", RawQuery: r.URL.RawQuery}).String(), http.StatusFound)
			return
		}
		name = notFoundPage(loaded, name)
		data, _, makeErr = produce(loaded, name)
		data = bytes.Replace(data, []byte("<head>"), []byte(`<head><base href="/`+strings.TrimSuffix(name, site.NotFoundPath)+`">`), 1)
	}
	isPage := path.Ext(name) == ".html"
	if makeErr != nil || isPage && err != nil {
		s.faults(w, st, fault.Join(err, makeErr))
		return
	}
	if isPage {
		data = withReload(data, st.id)
		for _, warning := range loaded.Workspace.Warnings() {
			s.reportOnce(st, fmt.Errorf("warning: %w", warning))
		}
	}
	status := http.StatusOK
	if !found {
		status = http.StatusNotFound
	}
	if found && strings.Contains("/"+name, "/assets/") && unchanged(w, r, data) {
		return
	}
	send(w, status, name, data)
}

// notFoundPage returns the path of the page that answers for an unknown one, in its language.
func notFoundPage(s *site.Site, name string) string {
	for _, other := range s.Languages()[1:] {
		if strings.HasPrefix(name, other.Prefix) {
			return other.Prefix + site.NotFoundPath
		}
	}
	return site.NotFoundPath
}

func produce(s *site.Site, name string) (data []byte, found bool, err error) {
	o, found, err := s.Find(name)
	if found {
		data, err = o.Make()
	}
	return data, found, err
}

// unchanged lets the browser keep fonts and libraries, which it would otherwise compile again at each reload.
func unchanged(w http.ResponseWriter, r *http.Request, data []byte) bool {
	tag := fmt.Sprintf(`"%x"`, sha256.Sum256(data))
	w.Header().Set("Cache-Control", "no-cache")
	w.Header().Set("ETag", tag)
	if r.Header.Get("If-None-Match") != tag {
		return false
	}
	w.WriteHeader(http.StatusNotModified)
	return true
}

// types are those that a system's own table is apt to lack, or to get wrong.
var types = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
	".csv": "text/csv; charset=utf-8", ".txt": "text/plain; charset=utf-8", ".svg": "image/svg+xml", ".woff2": "font/woff2",
}

func send(w http.ResponseWriter, status int, name string, data []byte) {
	ext := strings.ToLower(path.Ext(name))
	w.Header().Set("Content-Type", cmp.Or(types[ext], mime.TypeByExtension(ext), "application/octet-stream"))
	w.WriteHeader(status)
	_, _ = w.Write(data) // a browser that has left needs no answer
}

func withReload(page []byte, id string) []byte {
	at := bytes.Index(page, []byte("</head>"))
	if at < 0 {
		at = len(page)
	}
	return slices.Concat(page[:at], fmt.Appendf(nil, `<script src="%s" data-state="%s"></script>`, scriptPath, id), page[at:])
}

func (s *Server) faults(w http.ResponseWriter, st *state, err error) {
	var list fault.List
	list.Add(err)
	shown := make([]*fault.Fault, len(list))
	for i, e := range list {
		s.reportOnce(st, e)
		var placed bool
		if shown[i], placed = errors.AsType[*fault.Fault](e); !placed {
			shown[i] = fault.Errorf("%v", e)
		}
	}
	var page bytes.Buffer
	if err := faultsPage.Execute(&page, shown); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	send(w, http.StatusInternalServerError, "faults.html", withReload(page.Bytes(), st.id))
}

func (s *Server) reportOnce(st *state, err error) {
	if _, seen := st.reported.LoadOrStore(err.Error(), true); !seen {
		s.report(err)
	}
}
