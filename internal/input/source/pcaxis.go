package source

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
)

// A PC-Axis file is a list of entries, KEYWORD[language]("variable")="text","text";, of which the last is DATA.
var (
	pcAxisStart    = regexp.MustCompile(`^\s*(?:[A-Z][A-Z-]+(?:\[[\w-]+\])?\s*=\s*(?:"[^"\n]*"|\w+)\s*;\s*){2}|^\s*(?:CHARSET|AXIS-VERSION)="`)
	pcAxisCodePage = regexp.MustCompile(`\bCODEPAGE\s*=\s*"([\w-]+)"`)
	pcAxisYears    = regexp.MustCompile(`^\s*TLIST\(A1?,\s*"(\d{4})"?-"?(\d{4})"\)`)
)

// maxPCAxisTexts is the limit on the texts before DATA.
const maxPCAxisTexts = 2_000_000

func isPCAxis(text string) bool { return pcAxisStart.MatchString(text[:min(len(text), 1024)]) }

// pcAxis is a file that is being read.
type pcAxis struct {
	file    string
	text    string
	at      int
	texts   int
	entries map[string][]string // in the file's first language, by the keyword and its variables
	opts    Options
}

func (p *pcAxis) errorf(format string, args ...any) *fault.Fault {
	line := 1 + strings.Count(p.text[:min(p.at, len(p.text))], "\n")
	return fault.Pos{File: p.file, Line: line}.Errorf(format, args...).Hintf("download the PC-Axis file again")
}

func (p *pcAxis) list(key ...string) []string { return p.entries[strings.Join(key, "\x00")] }

func (p *pcAxis) one(key ...string) string { return strings.Join(p.list(key...), " ") }

func parsePCAxis(file, text string, opts Options) (*cube, error) {
	p := &pcAxis{file: file, text: text, entries: map[string][]string{}, opts: opts}
	if err := p.readEntries(); err != nil {
		return nil, err
	}
	c := &cube{format: "PC-Axis"}
	for _, key := range []string{"TITLE", "DESCRIPTION", "CONTENTS", "UNITS", "REFPERIOD"} {
		c.titles = append(c.titles, p.one(key))
	}
	for _, name := range slices.Concat(p.list("STUB"), p.list("HEADING")) {
		d := cubeDim{title: name, codes: p.list("CODES", name), labels: p.list("VALUES", name)}
		switch kind := strings.ToUpper(p.one("VARIABLE-TYPE", name)); {
		case name == p.one("CONTVARIABLE"):
			d.role, d.units = "indicator", map[string]string{}
			for _, label := range d.labels {
				d.units[label] = p.one("UNITS", label) + ", " + p.one("REFPERIOD", label)
			}
		case p.list("TIMEVAL", name) != nil || kind == "T" || kind == "TIME":
			d.role = "year"
		case p.list("MAP", name) != nil || kind == "G":
			d.role = "area"
		}
		if d.labels == nil {
			d.labels = p.list("TIMEVAL", name)
		}
		c.dims = append(c.dims, d)
	}
	if c.dims == nil {
		return nil, p.errorf("the file has neither STUB nor HEADING")
	}
	size, err := c.size()
	c.each = func(visit func(int, float64)) error { return p.values(c.dims, size, visit) }
	return c, err
}

// until returns the text up to a character outside quotation marks, and moves past it.
func (p *pcAxis) until(end byte) (string, bool) {
	quoted := false
	for i := p.at; i < len(p.text); i++ {
		if p.text[i] == '"' {
			quoted = !quoted
		} else if p.text[i] == end && !quoted {
			text := p.text[p.at:i]
			p.at = i + 1
			return text, true
		}
	}
	return "", false
}

// readEntries reads up to the first value of DATA.
func (p *pcAxis) readEntries() error {
	for {
		key, ok := p.until('=')
		if key = strings.TrimSpace(key); ok && key == "DATA" {
			return nil
		}
		value, closed := p.until(';')
		if !ok || !closed {
			return p.errorf("the file ends before its DATA")
		}
		if p.texts += 1 + (strings.Count(key, `"`)+strings.Count(value, `"`))/2; p.texts > maxPCAxisTexts {
			return p.errorf("the file has more than %d labels and notes, which is the limit", maxPCAxisTexts).
				Hintf("download only the part that you need")
		}
		keyword, variables, _ := strings.Cut(key, "(")
		name := []string{strings.TrimSpace(keyword)}
		if variables != "" {
			name = append(name, quotedList(variables)...)
		}
		p.entries[strings.Join(name, "\x00")] = pcAxisValue(value)
	}
}

func pcAxisValue(value string) []string {
	m := pcAxisYears.FindStringSubmatch(value[:min(len(value), 100)])
	if m == nil {
		return quotedList(value)
	}
	first, _ := strconv.Atoi(m[1])
	last, _ := strconv.Atoi(m[2])
	var years []string
	for year := first; year <= min(last, first+mostLabels); year++ {
		years = append(years, strconv.Itoa(year))
	}
	return years
}

// quotedList returns the texts of a list. Texts with no comma between them are one that was broken over lines.
func quotedList(value string) []string {
	if !strings.Contains(value, `"`) {
		return []string{strings.TrimSpace(value)}
	}
	var list, pieces []string
	inside := false
	for part := range strings.SplitSeq(value, `"`) {
		if inside {
			pieces = append(pieces, part)
		} else if strings.Contains(part, ",") && pieces != nil {
			list, pieces = append(list, strings.Join(pieces, "")), nil
		}
		inside = !inside
	}
	if pieces != nil {
		list = append(list, strings.Join(pieces, ""))
	}
	return list
}

// next returns the next item of DATA without its quotation marks, and false at the end.
func (p *pcAxis) next() (string, bool) {
	const separators = " \t\n,;"
	for p.at < len(p.text) && strings.IndexByte(separators, p.text[p.at]) >= 0 {
		p.at++
	}
	if p.at == len(p.text) {
		return "", false
	}
	if p.text[p.at] == '"' {
		item, _, closed := strings.Cut(p.text[p.at+1:], `"`)
		p.at = min(len(p.text), p.at+len(item)+2)
		return item, closed
	}
	start := p.at
	for p.at < len(p.text) && strings.IndexByte(separators, p.text[p.at]) < 0 {
		p.at++
	}
	return p.text[start:p.at], true
}

// values reads DATA. With KEYS, each row begins with its labels, and the rows that are left out hold zeros.
func (p *pcAxis) values(dims []cubeDim, size int, visit func(int, float64)) error {
	stub := len(p.list("STUB"))
	if stub == 0 || p.list("KEYS", dims[0].title) == nil {
		if err := p.run(0, size, visit); err != nil {
			return err
		}
		if _, more := p.next(); more {
			return p.errorf("DATA has more than the %d values that the labels call for", size)
		}
		return p.closed()
	}
	keys, width := make([]map[string]int, stub), size
	for d, dim := range dims[:stub] {
		names := dim.labels
		if p.one("KEYS", dim.title) == "CODES" {
			names = dim.codes[:min(len(dim.codes), len(dim.labels))]
		}
		keys[d], width = map[string]int{}, width/len(dim.labels)
		for k, name := range names {
			keys[d][name] = k
		}
	}
	for place := range size {
		visit(place, 0)
	}
	for {
		row := 0
		for d := range stub {
			key, ok := p.next()
			if !ok && d == 0 {
				return p.closed()
			}
			k, known := keys[d][key]
			if !known {
				return p.errorf("%.40q is no label of %.40q", key, dims[d].title)
			}
			row = row*len(dims[d].labels) + k
		}
		if err := p.run(row*width, width, visit); err != nil {
			return err
		}
	}
}

// closed refuses a file that ends inside a line, where its last number may have lost digits.
func (p *pcAxis) closed() error {
	if !strings.HasSuffix(p.text, "\n") && !strings.HasSuffix(strings.TrimSpace(p.text), ";") {
		return p.errorf("DATA is cut short")
	}
	return nil
}

// run reads n values that follow one another from a place on.
func (p *pcAxis) run(first, n int, visit func(int, float64)) error {
	for i := range n {
		item, ok := p.next()
		if !ok {
			return p.errorf("DATA ends after %d of the %d values that the labels call for", i, n)
		}
		item = cmp.Or(p.opts.Replace[item], item)
		v, ok := parseNumber(item, "point")
		switch {
		case ok:
		case item == "-": // the format's sign for none
			v = 0
		case isMissing(item) || strings.Trim(item, ".") == "":
			v = math.NaN()
		default:
			return p.errorf("%.40q is not a number", item).
				Hintf("correct it, or set `replace: {%q: NA}` if it marks a missing value", item)
		}
		visit(first+i, v)
	}
	return nil
}
