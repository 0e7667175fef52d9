package source

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"

	"lexis/internal/fault"
)

var (
	// separatorLine is the first line by which a file tells Excel its delimiter.
	separatorLine = regexp.MustCompile(`^"?(?i:sep)=([,;|\t])"?[,;\t]*\n`)
	quoted        = regexp.MustCompile(`"[^"]*"`)
)

// splitDelimited reads cells that are set apart by tabs, semicolons, bars, commas or spaces.
func splitDelimited(g *grid, text string) error {
	if m := separatorLine.FindStringSubmatch(text[:min(len(text), 4096)]); m != nil {
		g.delimiter, text = rune(m[1][0]), text[len(m[0])-1:]
	} else if g.delimiter = delimiterOf(text); g.delimiter == ' ' {
		return splitLines(g, text, 1, strings.Fields)
	}
	if err := refuseLongLines(g, text); err != nil {
		return err
	}
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.ReuseRecord, r.TrimLeadingSpace = g.delimiter, -1, true, true,
		g.delimiter != '\t'
	for {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		line, _ := r.FieldPos(0)
		for _, cell := range cells {
			if swallowsRows(cell, g.delimiter) {
				return fault.Pos{File: g.file, Line: line}.Errorf("a quotation mark opens here and is not closed").
					Hintf("close it or remove it")
			}
		}
		if isComment(cells[0]) {
			continue
		}
		if err := g.add(line, cells, nil); err != nil {
			return err
		}
	}
}

func isComment(first string) bool {
	return strings.HasPrefix(first, "# ") || strings.HasPrefix(first, "##")
}

// refuseLongLines stops a line of countless cells before it is split.
func refuseLongLines(g *grid, text string) error {
	n := 0
	for line := range strings.Lines(text) {
		if n++; len(line) > longestLine {
			return tooLongLine(fault.Pos{File: g.file, Line: n})
		}
	}
	return nil
}

// swallowsRows reports whether a quoted cell runs over lines that look like rows of data.
func swallowsRows(cell string, delimiter rune) bool {
	_, rest, broken := strings.Cut(cell, "\n")
	if !broken {
		return false
	}
	for line := range strings.Lines(rest) {
		if i := strings.LastIndexByte(line, byte(delimiter)); i >= 0 && strings.HasSuffix(line, "\n") &&
			looksNumeric(strings.TrimRight(line[i+1:], "\n")) && line[i+1] != ' ' {
			return true
		}
	}
	return false
}

// splitLines reads a format that has no quoting; first is the number of the first line of text.
func splitLines(g *grid, text string, first int, split func(line string) []string) error {
	if err := refuseLongLines(g, text); err != nil {
		return err
	}
	for line := range strings.Lines(text) {
		if !isComment(line) {
			if err := g.add(first, split(line), nil); err != nil {
				return err
			}
		}
		first++
	}
	return nil
}

// delimiterOf returns the character that most lines hold equally often. The comma comes last, since it is also a
// decimal mark and a part of titles and notes.
func delimiterOf(text string) rune {
	const candidates = "\t;|,"
	sample := quoted.ReplaceAllString(text[:min(len(text), 1<<14)], "q")
	if strings.Count(sample, "\n") < 20 {
		sample = quoted.ReplaceAllString(text[:min(len(text), 1<<18)], "q")
	}
	var agreeing [len(candidates)]int
	best, spaced := 0, 0
	for i, d := range candidates {
		lines := map[int]int{}
		for line := range strings.Lines(sample) {
			if n := strings.Count(line, string(d)); n > 0 {
				lines[n]++
				agreeing[i] = max(agreeing[i], lines[n])
			}
		}
		best = max(best, agreeing[i])
	}
	for line := range strings.Lines(sample) {
		if f := strings.Fields(line); len(f) > 1 && !strings.ContainsAny(line, candidates) &&
			looksNumeric(f[len(f)-1]) {
			spaced++
		}
	}
	if spaced > best {
		return ' '
	}
	for i, d := range candidates {
		if best > 0 && (agreeing[i] == best || agreeing[i] > 1 && 2*agreeing[i] >= best) {
			return d
		}
	}
	return ','
}
