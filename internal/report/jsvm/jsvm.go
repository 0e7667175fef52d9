// Package jsvm runs the bundled JavaScript libraries, ECharts and Temml, inside the process.
//
// Every call is a pure function from text to text, so results are kept on disk: in $LEXIS_CACHE, or else in the folder
// lexis of the user's cache. An interpreter starts only when a result is not there.
package jsvm

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/singleflight"
	"modernc.org/quickjs"
)

// Limits on one call, far above what a chart or a formula takes.
const (
	timeLimit   = 2 * time.Minute
	memoryLimit = 1 << 30
)

// Program is a function from text to text in JavaScript.
type Program struct {
	Before string   // code to run first
	Files  []string // scripts, by their names in the pool's files
	After  string   // code to run last, which defines main(input)
}

// Pool runs programs on at most one interpreter for each core. It is safe for concurrent use.
type Pool struct {
	files    fs.FS
	cache    cache
	turns    chan struct{}
	programs sync.Map           // *Program to func() (*loaded, error)
	running  singleflight.Group // a page and a download often ask for one chart at the same time

	mu   sync.Mutex
	idle []*interpreter
}

type loaded struct {
	scripts []string
	hash    key

	compile  sync.Once
	bytecode [][]byte
	err      error
}

type interpreter struct {
	vm    *quickjs.VM
	mains map[*loaded]string // the global name of each program that has run here
}

// New returns a pool that reads scripts from files, which holds the folder assets. It starts nothing yet.
func New(files fs.FS) *Pool {
	return &Pool{files: files, cache: defaultCache(), turns: make(chan struct{}, runtime.GOMAXPROCS(0))}
}

// Files returns the files that the pool was made with.
func (p *Pool) Files() fs.FS { return p.files }

// Close frees the interpreters that are not at work. The pool stays usable.
func (p *Pool) Close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, in := range p.idle {
		_ = in.vm.Close()
	}
	p.idle = nil
}

// Run returns the result of the program's main(input), which must depend on nothing else.
func (p *Pool) Run(program *Program, input string) (string, error) {
	load, _ := p.programs.LoadOrStore(program, sync.OnceValues(func() (*loaded, error) { return p.load(program) }))
	l, err := load.(func() (*loaded, error))()
	if err != nil {
		return "", err
	}
	k := sha256.Sum256(append(l.hash[:len(l.hash):len(l.hash)], input...))
	result, err, _ := p.running.Do(string(k[:]), func() (any, error) { return p.result(l, k, input) })
	return result.(string), err
}

func (p *Pool) result(l *loaded, k key, input string) (string, error) {
	if result, ok := p.cache.get(k); ok {
		return result, nil
	}
	p.turns <- struct{}{}
	defer func() { <-p.turns }()
	in, err := p.take()
	if err != nil {
		return "", err
	}
	result, err := in.run(l, p.cache, input)
	if err != nil {
		_ = in.vm.Close() // its state is unknown
		return "", err
	}
	p.mu.Lock()
	p.idle = append(p.idle, in)
	p.mu.Unlock()
	p.cache.put(k, result)
	return result, nil
}

func (p *Pool) load(program *Program) (*loaded, error) {
	l := &loaded{scripts: []string{program.Before}}
	for _, name := range program.Files {
		script, err := fs.ReadFile(p.files, name)
		if err != nil {
			return nil, fmt.Errorf("reading a script: %w", err)
		}
		l.scripts = append(l.scripts, string(script))
	}
	l.scripts = append(l.scripts, program.After)
	h := sha256.New()
	for _, script := range append([]string{interpreterVersion()}, l.scripts...) {
		_, _ = fmt.Fprintf(h, "%d:%s", len(script), script)
	}
	h.Sum(l.hash[:0])
	return l, nil
}

func (p *Pool) take() (*interpreter, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if n := len(p.idle); n > 0 {
		in := p.idle[n-1]
		p.idle = p.idle[:n-1]
		return in, nil
	}
	vm, err := quickjs.NewVM()
	if err != nil {
		return nil, fmt.Errorf("starting JavaScript: %w", err)
	}
	vm.SetMemoryLimit(memoryLimit)
	vm.SetGCThreshold(64 << 20) // cycles are few, and looking for them is slow
	return &interpreter{vm: vm, mains: map[*loaded]string{}}, vm.SetEvalTimeout(timeLimit)
}

func (in *interpreter) run(l *loaded, c cache, input string) (string, error) {
	if in.mains[l] == "" {
		if err := in.install(l, c); err != nil {
			return "", fmt.Errorf("loading a script: %w", err)
		}
	}
	result, err := in.vm.Call(in.mains[l], input)
	if err != nil {
		return "", fmt.Errorf("running a script: %w", err)
	}
	text, ok := result.(string)
	if !ok {
		return "", fmt.Errorf("a script returned %T instead of text", result)
	}
	return text, nil
}

// compile returns a script's bytecode. Parsing is most of the cost of starting, so that is cached too.
func (in *interpreter) compile(script string, c cache) ([]byte, error) {
	k := sha256.Sum256([]byte("bytecode " + interpreterVersion() + "\n" + script))
	if code, ok := c.get(k); ok {
		return []byte(code), nil
	}
	code, err := in.vm.Compile(script+"\n;void 0", quickjs.EvalGlobal)
	if err == nil {
		c.put(k, string(code))
	}
	return code, err
}

// interpreterVersion changes whenever the format of bytecode may.
var interpreterVersion = sync.OnceValue(func() string {
	version := quickjs.Version() + " " + runtime.GOOS + " " + runtime.GOARCH
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range info.Deps {
			if strings.HasSuffix(module.Path, "quickjs") {
				version += " " + module.Version
			}
		}
	}
	return version
})

// install runs a program's scripts, which are compiled once for all interpreters.
func (in *interpreter) install(l *loaded, c cache) error {
	l.compile.Do(func() {
		l.bytecode = make([][]byte, len(l.scripts))
		for i := 0; i < len(l.scripts) && l.err == nil; i++ {
			l.bytecode[i], l.err = in.compile(l.scripts[i], c)
		}
	})
	if l.err != nil {
		return l.err
	}
	for _, code := range l.bytecode {
		if _, err := in.vm.EvalBytecode(code); err != nil {
			return err
		}
	}
	in.mains[l] = fmt.Sprint("main", len(in.mains))
	_, err := in.vm.Eval("var "+in.mains[l]+" = main;", quickjs.EvalGlobal)
	return err
}
