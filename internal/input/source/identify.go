package source

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"slices"
	"strings"

	"lexis/internal/input/charset"
	"lexis/internal/table"
)

// Identity says what a database's download is.
type Identity struct {
	Database Database
	Holds    Content
	// Country is the country that the title of an HMD or HFD file names. Such a file has no dimension "area".
	Country string
	// Areas lists the labels of the dimension "area" in the whole file: the UN's names, or the codes of Eurostat and
	// the HFD. Of a workbook only the first rows are looked at, and Areas is nil.
	Areas []string
	// Sheet is the first sheet of a workbook.
	Sheet string
	// Sample is the table of the first area, or of its first rows. It has the dimensions and the Meaning of the whole.
	Sample *table.Table
}

const (
	headSize   = 1 << 16 // bytes in which the header must stand
	sampleSize = 1 << 19
)

// Identify reports whether data is a download of one of the databases, and what it holds. It parses only a sample.
// The file's name counts only where the content is silent, as it is on the sex of the UN's popF.txt.
func Identify(name string, data []byte) (Identity, bool) {
	if isZip(data) {
		return identifyWorkbook(name, data)
	}
	var r io.Reader = bytes.NewReader(data)
	if isGzip(data) {
		unpacked, err := gzip.NewReader(r)
		if err != nil {
			return Identity{}, false
		}
		r = io.LimitReader(unpacked, unpackedLimit(len(data)))
	}
	text := bufio.NewReaderSize(r, headSize)
	head, _ := text.Peek(headSize)
	if len(head) == headSize {
		head = head[:bytes.LastIndexByte(head, '\n')+1]
	}
	l := databaseLayout(name, head)
	if l == nil {
		return Identity{}, false
	}
	var areas []string
	if area := l.named("area"); area != nil {
		var sample []byte
		sample, areas = l.scanAreas(text, area.index)
		if l = databaseLayout(name, sample); l == nil {
			return Identity{}, false
		}
	}
	id, ok := l.identity()
	id.Areas = areas
	return id, ok
}

// databaseLayout returns the layout of a text, or nil if it is no database's.
func databaseLayout(name string, text []byte) *layout {
	decoded, err := charset.Decode(name, text)
	if err != nil {
		return nil
	}
	g, err := splitText(name, decoded)
	if err != nil {
		return nil
	}
	l, err := newLayout(g, Options{})
	if err != nil || l.database == "" {
		return nil
	}
	return l
}

func (l *layout) identity() (Identity, bool) {
	r, err := l.read()
	if err != nil {
		return Identity{}, false
	}
	id := Identity{Database: l.database, Holds: l.holds, Sheet: l.sheet, Sample: r.Table}
	if l.database == HMD || l.database == HFD {
		id.Country, _ = humanTitle(l.titles[0])
	}
	return id, true
}

// scanAreas goes through the lines of a file. It returns the header with the rows of the first area, and all areas.
func (l *layout) scanAreas(text io.Reader, column int) (sample []byte, areas []string) {
	separators := string(l.delimiter)
	if l.delimiter == 0 {
		separators = map[Database]string{Eurostat: ",\t", HMD: " \t", HFD: " \t"}[l.database]
	}
	seen := map[string]bool{}
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, 1<<20)
	for n := 1; lines.Scan() && n <= maxRows; n++ {
		if n > l.line(l.header.last) {
			area := field(lines.Bytes(), separators, column)
			if len(area) == 0 {
				continue
			}
			if !seen[string(area)] && len(areas) < 100_000 {
				seen[string(area)], areas = true, append(areas, string(area))
			}
			if string(area) != areas[0] || len(sample) > sampleSize {
				continue
			}
		}
		sample = append(append(sample, lines.Bytes()...), '\n')
	}
	return sample, slices.Clip(areas)
}

// field returns one cell of a line, without splitting the rest. A run of spaces is one separator.
func field(line []byte, separators string, column int) []byte {
	start, quoted := 0, false
	for i, b := range line {
		switch {
		case b == '"':
			quoted = !quoted
		case quoted || strings.IndexByte(separators, b) < 0:
		case b == ' ' && i == start:
			start++
		case column == 0:
			return bytes.Trim(line[start:i], `" `)
		default:
			start, column = i+1, column-1
		}
	}
	if column > 0 {
		return nil
	}
	return bytes.Trim(line[start:], `" `)
}

func identifyWorkbook(name string, data []byte) (Identity, bool) {
	w, err := openWorkbook(name, data)
	if err != nil || len(w.sheets) == 0 {
		return Identity{}, false
	}
	w.enough = 60
	g, err := w.read(w.sheets[0])
	if err != nil && !errors.Is(err, errEnough) {
		return Identity{}, false
	}
	l, err := newLayout(g, Options{})
	if err != nil || l.database == "" {
		return Identity{}, false
	}
	return l.identity()
}
