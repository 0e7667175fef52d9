package pdf

import (
	"bytes"
	"errors"
	"net/url"
	"regexp"
	"strconv"
	"strings"
)

// This file reads PDF only as browsers write it: one plain cross-reference table, and no compressed objects.

var (
	startXref   = regexp.MustCompile(`startxref\s+(\d+)\s+%%EOF\s*$`)
	xrefEntry   = regexp.MustCompile(`(\d{10}) \d{5} [nf]`)
	reference   = regexp.MustCompile(`(\d+) 0 R`)
	kids        = regexp.MustCompile(`/Kids\s*\[([^\]]*)\]`)
	destination = regexp.MustCompile(`/([^\s/\[\]<>]+)\s*\[\s*(\d+) 0 R`)
	date        = regexp.MustCompile(`/(?:CreationDate|ModDate)\s*\([^)]*\)`)
)

// objects is a PDF file's numbered objects.
type objects struct {
	data    []byte
	offsets []int
	trailer []byte
}

func number(digits []byte) int {
	n, _ := strconv.Atoi(string(digits)) // one that overflows is out of every range
	return n
}

func readObjects(data []byte) (*objects, error) {
	m := startXref.FindSubmatch(data[max(0, len(data)-64):])
	if m == nil || number(m[1]) >= len(data) {
		return nil, errors.New("it is cut short")
	}
	xref, trailer, ok := bytes.Cut(data[number(m[1]):], []byte("trailer"))
	if !ok || !bytes.HasPrefix(xref, []byte("xref")) {
		return nil, errors.New("its cross-reference table is of an unknown kind")
	}
	o := &objects{data: data, trailer: trailer}
	for _, entry := range xrefEntry.FindAllSubmatch(xref, -1) {
		o.offsets = append(o.offsets, number(entry[1]))
	}
	return o, nil
}

// get returns the text of an object, or nil.
func (o *objects) get(n int) []byte {
	if n >= len(o.offsets) || o.offsets[n] == 0 || o.offsets[n] >= len(o.data) {
		return nil
	}
	text, _, _ := bytes.Cut(o.data[o.offsets[n]:], []byte("\nendobj"))
	return text
}

// child returns the number of the object that a dictionary refers to under key, or 0, which is never an object.
func child(dictionary []byte, key string) int {
	if m := regexp.MustCompile(`/` + key + `\s+(\d+) 0 R`).FindSubmatch(dictionary); m != nil {
		return number(m[1])
	}
	return 0
}

// destinations returns the page, from 1, of each anchor that something links to, and the number of pages.
func destinations(data []byte) (map[string]int, int, error) {
	o, err := readObjects(data)
	if err != nil {
		return nil, 0, err
	}
	catalog := o.get(child(o.trailer, "Root"))
	pages, seen := map[int]int{}, map[int]bool{}
	var visit func(n int)
	visit = func(n int) {
		if seen[n] || o.get(n) == nil {
			return
		}
		seen[n] = true
		list := kids.FindSubmatch(o.get(n))
		if list == nil {
			pages[n] = len(pages) + 1
			return
		}
		for _, kid := range reference.FindAllSubmatch(list[1], -1) {
			visit(number(kid[1]))
		}
	}
	if visit(child(catalog, "Pages")); len(pages) == 0 {
		return nil, 0, errors.New("it has no pages")
	}
	found := map[string]int{}
	for _, m := range destination.FindAllSubmatch(o.get(child(catalog, "Dests")), -1) {
		// A name escapes bytes as #xx, and holds the fragment of an address, which escapes them as %xx.
		found[unescape(unescape(strings.ReplaceAll(string(m[1]), "#", "%")))] = pages[number(m[2])]
	}
	return found, len(pages), nil
}

func unescape(s string) string {
	if plain, err := url.PathUnescape(s); err == nil {
		return plain
	}
	return s
}

// removeDates blanks the time of printing, so that the same input gives the same bytes. No offset moves.
func removeDates(data []byte) {
	o, err := readObjects(data)
	if err != nil {
		return // destinations reports it
	}
	for _, entry := range date.FindAll(o.get(child(o.trailer, "Info")), -1) {
		copy(entry, bytes.Repeat([]byte{' '}, len(entry)))
	}
}
