package browser

import (
	"crypto/rand"
	"fmt"
	"mime"
	"net"
	"net/http"
	"path"
	"sync"
	"time"
)

// Server hands a page to the browser. Files would not do: a browser from a snap or a flatpak cannot see them.
// Its addresses start with a random word, which keeps an unpublished report from the machine's other users.
type Server struct {
	http    http.Server
	address string
	file    func(path string) ([]byte, error)

	mu   sync.Mutex
	page []byte
	err  error
}

// Serve starts a server. file returns a style sheet, font or image by its path from the page, or nil if there is none.
func Serve(file func(string) ([]byte, error)) (*Server, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, fmt.Errorf("opening a port for the browser: %w", err)
	}
	prefix := "/" + rand.Text() + "/"
	s := &Server{address: "http://" + listener.Addr().String() + prefix, file: file}
	s.http.Handler, s.http.ReadHeaderTimeout = http.StripPrefix(prefix, s), time.Minute
	go func() { _ = s.http.Serve(listener) }() // it ends with Close; any other failure shows in the browser's answer
	return s, nil
}

// Close ends the server.
func (s *Server) Close() { _ = s.http.Close() } // nothing is left to lose

// Show makes html the page, and returns its address.
func (s *Server) Show(html []byte) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.page = html
	return s.address
}

// Failure returns the error of a file that could not be made.
func (s *Server) Failure() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.err
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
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
