package fetch_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/fetch"
)

const data = "year,value\n2020,1\n"

// bench is a site, a data folder and a local server.
type bench struct {
	*testing.T
	site, data string
	client     *fetch.Client
	file       fetch.File
	requests   atomic.Int32
}

func newBench(t *testing.T, serve func(w http.ResponseWriter, r *http.Request, n int32)) *bench {
	b := &bench{T: t, site: t.TempDir(), data: filepath.Join(t.TempDir(), "new"), client: fetch.NewClient("test")}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { serve(w, r, b.requests.Add(1)) }))
	t.Cleanup(server.Close)
	b.must(os.Mkdir(filepath.Join(b.site, "content"), 0o777))
	b.client.Pause, b.client.MaxSize = time.Millisecond, 1<<20
	b.file = fetch.File{Name: "a/b.csv", URL: server.URL + "/api/sdmx/2.1/data/b"}
	return b
}

func (b *bench) must(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

// expect fetches the file, and checks the outcome or a part of the error, and what the data folder then holds.
func (b *bench) expect(mode fetch.Mode, want, contents string) {
	b.Helper()
	store, err := fetch.Open(b.client, b.site, b.data)
	b.must(err)
	outcome, err := store.Fetch(context.Background(), b.file, mode)
	b.must(store.Close())
	if got := fmt.Sprint(outcome, err); !strings.Contains(got, want) {
		b.Errorf("got %s, want %s", got, want)
	}
	var held string
	b.must(filepath.WalkDir(b.data, func(name string, d fs.DirEntry, err error) error {
		if err == nil && !d.IsDir() {
			text, _ := os.ReadFile(name)
			held += d.Name() + ":" + string(text)
		}
		return err
	}))
	if contents != "" {
		contents = "b.csv:" + contents
	}
	if held != contents {
		b.Errorf("the folder holds %.80q, want %q", held, contents)
	}
}

func say(w http.ResponseWriter, text string) { _, _ = w.Write([]byte(text)) }

func TestAChangeAtTheSourceIsNoticed(t *testing.T) {
	var served atomic.Value
	served.Store(data)
	b := newBench(t, func(w http.ResponseWriter, _ *http.Request, _ int32) { say(w, served.Load().(string)) })
	b.expect(fetch.Check, "available", "")
	b.expect(fetch.Missing, "downloaded", data)
	b.expect(fetch.Missing, "present", data)
	if n := b.requests.Load(); n != 2 {
		t.Errorf("there were %d requests, want 2", n)
	}
	b.expect(fetch.Check, "unchanged", data)

	newer := data + "2021,2\n"
	served.Store(newer)
	b.expect(fetch.Check, "the source has changed, and differs from what was downloaded on 20", data)
	b.must(os.RemoveAll(b.data)) // as on another computer
	b.expect(fetch.Missing, "the source has changed", "")
	b.expect(fetch.Update, "updated", newer)
	b.expect(fetch.Check, "unchanged", newer)

	b.must(os.WriteFile(filepath.Join(b.data, "a", "b.csv"), []byte("mine"), 0o666))
	b.expect(fetch.Missing, "edited", "mine")
	b.file.URL += "2"
	b.expect(fetch.Missing, "superseded", "mine")
}

func TestRepliesThatAreNoData(t *testing.T) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	_, _ = z.Write([]byte("<html><title>Packed</title>"))
	_ = z.Close()
	for _, c := range []struct {
		status     int
		body, want string
	}{
		{200, "\ufeff\n<!DOCTYPE html><html><head><title>Log\x1b in</title>", `a web page, "Log in"`},
		{200, packed.String(), `a web page, "Packed"`},
		{200, `<?xml version="1.0"?><m:GenericData/>`, "format=TSV"},
		{200, "", "the reply is empty"},
		{200, "Back soon, we hope\n", `one line, "Back soon, we hope"`},
		{200, `{"warning":{"status":413,"label":"ASYNCHRONOUS_RESPONSE. Later"}}`, "has queued the request"},
		{200, `{"error":[{"status":400,"label":"No such code"}]}`, "No such code"},
		{200, "version https://git-lfs.github.com/spec/v1\n", "Git LFS"},
		{200, strings.Repeat(data, 70_000), "larger than 1 MiB"},
		{404, "gone", "404 Not Found"},
		{403, "", "needs a login"},
		{413, "<S:Fault><faultcode>413</faultcode><faultstring>EXTRACTION_TOO_BIG</faultstring></S:Fault>", "EXTRACTION_TOO_BIG"},
	} {
		b := newBench(t, func(w http.ResponseWriter, _ *http.Request, _ int32) {
			w.WriteHeader(c.status)
			say(w, c.body)
		})
		b.expect(fetch.Missing, c.want, "")
		if n := b.requests.Load(); n != 1 {
			t.Errorf("%s: there were %d requests, want 1", c.want, n)
		}
	}
}

func TestPassingFailuresAreTriedAgain(t *testing.T) {
	broken := func(w http.ResponseWriter) {
		w.Header().Set("Content-Length", "999999")
		say(w, strings.Repeat(data, 10_000))
	}
	b := newBench(t, func(w http.ResponseWriter, _ *http.Request, n int32) {
		switch n {
		case 1:
			w.WriteHeader(http.StatusServiceUnavailable)
		case 3:
			say(w, data)
		default:
			broken(w)
		}
	})
	b.expect(fetch.Missing, "downloaded", data)
	b.expect(fetch.Update, "broke off: unexpected EOF, in 3 tries", data)

	b = newBench(t, func(w http.ResponseWriter, _ *http.Request, _ int32) {
		w.Header().Set("Retry-After", "3600")
		w.WriteHeader(http.StatusTooManyRequests)
	})
	b.expect(fetch.Missing, "asks for a wait of 1h", "")
}

func TestTimeAndRedirectsAreLimited(t *testing.T) {
	b := newBench(t, func(_ http.ResponseWriter, r *http.Request, _ int32) { <-r.Context().Done() })
	b.client.Silence = 20 * time.Millisecond
	b.expect(fetch.Missing, "silent for 20ms, in 3 tries", "")
	b.client.Silence, b.client.Timeout = time.Minute, 20*time.Millisecond
	b.expect(fetch.Missing, "took more than 20ms", "")

	b = newBench(t, func(w http.ResponseWriter, r *http.Request, _ int32) { http.Redirect(w, r, "/again", http.StatusFound) })
	b.expect(fetch.Missing, "redirects more than", "")
}

func TestAQueuedRequestIsAwaited(t *testing.T) {
	for end, contents := range map[string]string{"AVAILABLE": data, "EXPIRED": ""} {
		b := newBench(t, func(w http.ResponseWriter, r *http.Request, n int32) {
			switch {
			case r.URL.Path == "/api/1.0/async/data/7-a":
				say(w, data)
			case r.URL.Path != "/api/1.0/async/status/7-a":
				say(w, "<env:Envelope><queued><id>7-a</id><status>SUBMITTED</status></queued></env:Envelope>")
			case n < 4:
				say(w, "<ns1:status><ns1:key>7-a</ns1:key><ns1:status>PROCESSING</ns1:status></ns1:status>")
			default:
				say(w, "<ns1:status>\n<ns1:key>7-a</ns1:key><ns1:status>"+end+"</ns1:status></ns1:status>")
			}
		})
		b.expect(fetch.Missing, map[string]string{"AVAILABLE": "downloaded", "EXPIRED": `status "EXPIRED"`}[end], contents)
	}
}

func TestWanted(t *testing.T) {
	for yaml, want := range map[string]string{
		`a: [{data: "{c}.txt", url: "https://example.org/{c}", each: {c: [B, A 1]}}, {data: x.csv}]`: "A 1.txt https://example.org/A%201;B.txt",
		`[{data: a, url: "https://example.org/1"}, {data: a, url: "https://example.org/2"}]`:         "has another address",
		`{data: "{c}.txt", url: "https://example.org/", each: {c: [A, B]}}`:                          "the same address",
		`{data: ../a, url: "https://example.org"}`:                                                   "outside",
		`{data: .git/config, url: "https://example.org"}`:                                            "hidden",
		`{data: a, url: example.org/a}`:                                                              "not an address",
		`{data: a, url: "https://me:word@example.org"}`:                                              "holds a login",
	} {
		n, err := config.Parse(yaml, fault.Pos{File: "s.yaml"}, ".")
		if err != nil {
			t.Fatal(err)
		}
		list, err := fetch.Wanted(n)
		got := fmt.Sprint(err)
		for _, f := range list {
			got += ";" + f.Name + " " + f.URL
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", yaml, got, want)
		}
	}
}

func TestAPackedFileWithoutItsEndIsAskedForAgain(t *testing.T) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	_, _ = z.Write([]byte(data))
	_ = z.Close()
	whole := packed.String()
	for _, cut := range []string{whole[:len(whole)-4], "PK\x03\x04\x14\x00\x00\x00"} {
		b := newBench(t, func(w http.ResponseWriter, _ *http.Request, n int32) {
			if n <= 3 {
				say(w, cut)
			} else {
				say(w, whole)
			}
		})
		b.expect(fetch.Missing, "the packed file has no end", "")
		b.expect(fetch.Missing, "downloaded", whole)
	}
}
