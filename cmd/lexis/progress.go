package main

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

// progressLine shows how far long work has come, on one line of a terminal. Elsewhere it is silent.
type progressLine struct {
	mu       sync.Mutex
	terminal bool
	next     time.Time // nothing is shown before then
	width    int       // of what is on the line
}

func newProgressLine() *progressLine {
	return &progressLine{terminal: term.IsTerminal(int(os.Stderr.Fd())), next: time.Now().Add(150 * time.Millisecond)}
}

func (p *progressLine) show(stage string, done, of int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.terminal || time.Now().Before(p.next) {
		return
	}
	const cells = 24
	filled := cells * done / max(of, 1)
	line := fmt.Sprintf("[%s%s] %s %d/%d",
		strings.Repeat("=", filled), strings.Repeat(" ", cells-filled), stage, done, of)
	fmt.Fprintf(os.Stderr, "\r%-*s", p.width, line)
	p.width, p.next = len(line), time.Now().Add(50*time.Millisecond)
}

func (p *progressLine) clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.width > 0 {
		fmt.Fprintf(os.Stderr, "\r%*s\r", p.width, "")
	}
	p.width = 0
}
