package fetch

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode"

	"lexis/internal/fault"
)

// headSize is how much of a reply is looked at to tell data from a message.
const headSize = 1 << 16

// opening returns the start of a reply as text, unpacked if need be.
func opening(head []byte) []byte {
	if unpacked, err := gzip.NewReader(bytes.NewReader(head)); err == nil {
		head, _ = io.ReadAll(io.LimitReader(unpacked, headSize)) // the rest is cut off on purpose
	}
	return bytes.TrimSpace(bytes.TrimPrefix(head, []byte("\ufeff")))
}

// element returns the first text in an XML or HTML element of a name, whatever its namespace.
func element(text []byte, name string) string {
	m := regexp.MustCompile(`(?is)<(?:\w+:)?` + name + `(?:\s[^>]*)?>\s*([^<\s][^<]*)<`).FindSubmatch(text)
	if m == nil {
		return ""
	}
	return printable(string(m[1]))
}

// printable makes a server's words fit for one line of a terminal.
func printable(s string) string {
	words := strings.FieldsFunc(s, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsPrint(r) })
	letters := []rune(strings.Join(words, " "))
	return string(letters[:min(len(letters), 200)])
}

var queuedTag = regexp.MustCompile(`<(?:\w+:)?queued[\s>]`)

// queueID returns the id under which Eurostat has put off a large request, or "".
func queueID(text []byte) string {
	if !bytes.HasPrefix(text, []byte("<")) || !queuedTag.Match(text) {
		return ""
	}
	return element(text, "id")
}

// complaint returns what a service says in a fault of XML or JSON, or "".
func complaint(text []byte) string {
	if bytes.HasPrefix(text, []byte("<")) {
		return cmp.Or(element(text, "faultstring"), element(text, "Text"))
	}
	var reply struct{ Error, Warning, Value json.RawMessage }
	if json.Unmarshal(text, &reply) != nil || reply.Value != nil {
		return ""
	}
	for _, said := range []json.RawMessage{reply.Error, reply.Warning} {
		if s := string(said); s != "" && s != "null" && s != "false" {
			return printable(s)
		}
	}
	return ""
}

// notData returns a fault if a reply that claims success is no data file.
func notData(text []byte) error {
	const byHand = "open the address in a browser; if it needs a login, save the file yourself"
	switch said := complaint(text); {
	case len(text) == 0:
		return fault.Errorf("the reply is empty").Hintf("check the address")
	case strings.Contains(said, "ASYNCHRONOUS_RESPONSE"):
		return fault.Errorf("the service has queued the request").
			Hintf("run `lexis fetch` again in a few minutes, or ask for less")
	case said != "":
		return fault.Errorf("the service answers: %s", said).Hintf("check the address")
	case text[0] == '<' && element(text, "title") != "":
		return fault.Errorf("the reply is a web page, %q, and not data", element(text, "title")).Hintf(byHand)
	case text[0] == '<':
		return fault.Errorf("the reply is a web page or XML, which Lexis does not read").
			Hintf(byHand + "; of Eurostat, ask for format=TSV")
	case bytes.HasPrefix(text, []byte("version https://git-lfs")):
		return fault.Errorf("the reply only points to a file that is stored with Git LFS").Hintf(byHand)
	case len(text) < 300 && !bytes.ContainsAny(text, "\n\r{=\x00"): // a table has a header and a row
		return fault.Errorf("the reply is one line, %q, and not data", printable(string(text))).Hintf(byHand)
	}
	return nil
}

// cutShort reports whether a gzip file or a workbook lacks its end. A server that states no length does not show that.
func cutShort(file *io.SectionReader) bool {
	const mostUnpacked = 1 << 30 // no more is ever read
	if unpacked, err := gzip.NewReader(file); err == nil {
		_, err = io.CopyN(io.Discard, unpacked, mostUnpacked)
		return errors.Is(err, io.ErrUnexpectedEOF)
	}
	mark := make([]byte, 4)
	if n, _ := file.ReadAt(mark, 0); string(mark[:n]) != "PK\x03\x04" {
		return false
	}
	_, err := zip.NewReader(file, file.Size())
	return errors.Is(err, zip.ErrFormat)
}
