package jsvm

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
)

var shout = &Program{Files: []string{"shout.js"}, After: "function main(text) { return shout(text); }"}

func script(ending string) fs.FS {
	return fstest.MapFS{"shout.js": {Data: []byte(`function shout(text) { if (!text) throw Error("silence"); return text.toUpperCase() + "` + ending + `"; }`)}}
}

// run shouts in a new pool, and reports whether that started an interpreter.
func run(t *testing.T, ending string) (started bool) {
	t.Helper()
	p := New(script(ending))
	defer p.Close()
	if got, err := p.Run(shout, "věk"); err != nil || got != "VĚK"+ending {
		t.Errorf("got %q, %v; want %q", got, err, "VĚK"+ending)
	}
	return len(p.idle) > 0
}

func TestCacheSparesTheInterpreterUntilTheScriptChanges(t *testing.T) {
	t.Setenv("LEXIS_CACHE", t.TempDir())
	if got := fmt.Sprint(run(t, "!"), run(t, "!"), run(t, "?")); got != "true false true" {
		t.Errorf("interpreter started: got %s, want true false true", got)
	}
}

func TestDamagedCacheChangesNothing(t *testing.T) {
	var before []byte
	for name, damage := range map[string]func([]byte) []byte{
		"emptied":   func([]byte) []byte { return nil },
		"cut short": func(b []byte) []byte { return b[:len(b)-1] },
		"altered":   func(b []byte) []byte { b[len(b)-1] ^= 1; return b },
		"misplaced": func(b []byte) []byte { b, before = before, b; return b },
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			t.Setenv("LEXIS_CACHE", dir)
			run(t, "!")
			entries, _ := filepath.Glob(filepath.Join(dir, "*", "*"))
			for _, entry := range entries {
				content, _ := os.ReadFile(entry)
				if err := os.WriteFile(entry, damage(content), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			if !run(t, "!") || run(t, "!") {
				t.Error("the damaged entry was not replaced")
			}
		})
	}
}

func TestUnwritableCacheChangesNothing(t *testing.T) {
	file := filepath.Join(t.TempDir(), "a file, not a folder")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("LEXIS_CACHE", file)
	run(t, "!")
}

func TestConcurrentCallsAndFailures(t *testing.T) {
	t.Setenv("LEXIS_CACHE", t.TempDir())
	p := New(script(""))
	defer p.Close()
	var wg sync.WaitGroup
	for i := range 24 {
		wg.Go(func() {
			input := strings.Repeat("a", i%6)
			if got, err := p.Run(shout, input); got != strings.ToUpper(input) || (err != nil) != (input == "") {
				t.Errorf("%q: got %q, %v", input, got, err)
			}
		})
	}
	wg.Wait()
	if len(p.idle) > cap(p.turns) {
		t.Errorf("got %d interpreters for %d cores", len(p.idle), cap(p.turns))
	}
}

func TestMathML(t *testing.T) {
	t.Setenv("LEXIS_CACHE", t.TempDir())
	p := New(os.DirFS("../../.."))
	defer p.Close()
	for _, c := range []struct {
		tex     string
		display bool
		want    string // in the result, or in the error
		fails   bool
	}{
		{tex: `\frac{d_x}{L_x}`, want: "<mfrac><msub><mi>d</mi>"},
		{tex: `e_0`, display: true, want: `display="block"`},
		{tex: `\text{</math><b>}`, want: "&lt;b&gt;"},
		{tex: `\gdef\own{1}\own`, want: "<mn>1</mn>"},
		{tex: `\own`, want: `\own`, fails: true}, // a formula cannot depend on those before it
		{tex: `\frac{1}{`, want: "end of input", fails: true},
		{tex: `\def\loop{\loop}\loop`, want: "expansions", fails: true},
		{tex: `\href{javascript:x}{y}`, want: `\href`, fails: true},
	} {
		got, err := p.MathML(c.tex, c.display)
		if err != nil {
			got = err.Error()
		}
		if (err != nil) != c.fails || !strings.Contains(got, c.want) {
			t.Errorf("%s: got %q (error: %t), want %q in it", c.tex, got, err != nil, c.want)
		}
	}
}
