// Package fault describes mistakes in a user's input: where they are, what is wrong and how to mend it.
package fault

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Pos is a place in a file. Line counts from 1, and is 0 when the whole file is meant.
type Pos struct {
	File string
	Line int
}

func (p Pos) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// Errorf returns a fault at p.
func (p Pos) Errorf(format string, args ...any) *Fault {
	return &Fault{Pos: p, Message: fmt.Sprintf(format, args...)}
}

// Wrap places err at p, unless it is nil or has a place already.
func (p Pos) Wrap(err error) error {
	var f *Fault
	switch {
	case err == nil:
		return nil
	case !errors.As(err, &f):
		return &Fault{Pos: p, Message: err.Error(), cause: err}
	case f.Pos.File == "":
		placed := *f
		placed.Pos = p
		return &placed
	}
	return err
}

// Fault is one mistake. It prints as "file:line: message; hint".
type Fault struct {
	Pos     Pos
	Message string
	Hint    string
	cause   error
}

// Errorf returns a fault without a place, for a caller to place with [Pos.Wrap].
func Errorf(format string, args ...any) *Fault { return Pos{}.Errorf(format, args...) }

// Hintf adds the way to mend the fault.
func (f *Fault) Hintf(format string, args ...any) *Fault {
	f.Hint = fmt.Sprintf(format, args...)
	return f
}

// Suggest sets the hint to the option that is closest to word, or to the list of options.
func (f *Fault) Suggest(word string, options []string) *Fault {
	f.Hint = suggest(word, options)
	return f
}

func (f *Fault) Error() string {
	s := f.Message
	if f.Pos.File != "" {
		s = f.Pos.String() + ": " + s
	}
	if f.Hint != "" {
		s += "; " + f.Hint
	}
	return s
}

func (f *Fault) Unwrap() error { return f.cause }

// List gathers errors so that all can be reported at once. Its zero value is ready to use.
type List []error

// Add appends err, flattening lists and dropping nil and repeats. It reports whether err was not nil.
func (l *List) Add(err error) bool {
	if err == nil {
		return false
	}
	if many, ok := err.(interface{ Unwrap() []error }); ok {
		for _, e := range many.Unwrap() {
			l.Add(e)
		}
		return true
	}
	text := err.Error()
	for _, e := range *l {
		if e.Error() == text {
			return true
		}
	}
	*l = append(*l, err)
	return true
}

// Err returns the gathered errors as one, a line each, or nil if there are none.
func (l *List) Err() error { return errors.Join(*l...) }

// Join is [errors.Join] without repeats.
func Join(errs ...error) error {
	var l List
	for _, err := range errs {
		l.Add(err)
	}
	return l.Err()
}

func suggest(word string, options []string) string {
	if len(options) == 0 {
		return ""
	}
	if best, ok := Closest(word, options); ok {
		return fmt.Sprintf("did you mean %q?", best)
	}
	const most = 24
	if len(options) > most {
		return fmt.Sprintf("use one of %s, … %s", strings.Join(options[:most/2], ", "), options[len(options)-1])
	}
	return "use one of " + strings.Join(options, ", ")
}

// Closest returns the option that word is most likely a misspelling of.
func Closest(word string, options []string) (string, bool) {
	w := []rune(Plain(word))
	if len(w) > 200 {
		return "", false
	}
	best, least := "", len(w)/3+2
	for _, o := range options {
		if d := distance(w, []rune(Plain(o))); d < least && 2*d <= len(w) {
			best, least = o, d
		}
	}
	return best, best != ""
}

// Plain returns a text in lower case and without accents.
func Plain(text string) string {
	return norm.NFC.String(strings.Map(func(c rune) rune {
		if unicode.Is(unicode.Mn, c) {
			return -1
		}
		return unicode.ToLower(c)
	}, norm.NFD.String(text)))
}

// distance is the Levenshtein distance with a swap of neighbours counted as one edit.
func distance(a, b []rune) int {
	before, prev, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range prev {
		prev[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			cost := 1
			if a[i] == b[j] {
				cost = 0
			}
			row[j+1] = min(prev[j+1]+1, row[j]+1, prev[j]+cost)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], before[j-1]+1)
			}
		}
		before, prev, row = prev, row, before
	}
	return prev[len(b)]
}
