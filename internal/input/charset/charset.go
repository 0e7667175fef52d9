// Package charset turns the bytes of a text file into UTF-8 with Unix line ends.
//
// It recognises UTF-8, UTF-16 and UTF-32 with a byte-order mark, UTF-8 and UTF-16 without one, and the code pages
// Windows-1250, Windows-1252 and ISO 8859-2. A file that reads equally well in two code pages is a fault, and
// so is one that reads as another script, or better in another code page.
package charset

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"lexis/internal/fault"
)

const saveAsUnicode = "save the file as UTF-8"

// Decode returns the text of a file; name is shown in messages.
func Decode(name string, data []byte) (string, error) { return decode(name, data, nil) }

// DecodeAs is [Decode] for a file that has an `encoding` setting, which may be empty. The setting counts only
// where the file is not recognisably Unicode, so it stays harmless when the file is saved again.
func DecodeAs(name string, data []byte, setting string) (string, error) {
	var page encoding.Encoding
	if setting != "" {
		var err error
		if page, err = htmlindex.Get(setting); err != nil {
			return "", fault.Pos{File: name}.Errorf("%q is no known encoding", setting).
				Suggest(setting, []string{
					"utf-8", "utf-16le", "utf-16be", "windows-1250", "windows-1252", "iso-8859-2",
				})
		}
	}
	text, err := decode(name, data, page)
	if f := (*fault.Fault)(nil); errors.As(err, &f) && f.Hint == saveAsUnicode {
		f.Hint += ", or name its code page, as in `encoding: windows-1250` (Central European) or `encoding: windows-1252` (Western)"
	}
	return text, err
}

// Named returns the name of an encoding if [DecodeAs] knows it, and "" otherwise.
func Named(name string) string {
	if _, err := htmlindex.Get(name); err != nil {
		return ""
	}
	return name
}

func decode(name string, data []byte, page encoding.Encoding) (string, error) {
	var err error
	switch wide := wideEncoding(data); {
	case wide != nil:
		data, err = wide.NewDecoder().Bytes(data)
		if i := bytes.IndexRune(data, utf8.RuneError); i >= 0 {
			return "", at(name, data, i).Errorf("the text is damaged or cut short").
				Hintf("save or download the file again")
		}
	case utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0:
	case page != nil && page != unicode.UTF8:
		data, err = page.NewDecoder().Bytes(data)
	case page != nil || mostlyUTF8(data):
		return "", at(name, data, firstInvalid(data)).Errorf("the file is UTF-8, but this line holds a character in another encoding").
			Hintf("type the line's accented letters again")
	default:
		if page, err = guess(name, data); err == nil {
			data, err = page.NewDecoder().Bytes(data)
		}
	}
	if err != nil {
		return "", fault.Pos{File: name}.Wrap(err)
	}
	data = bytes.TrimRight(data, "\x00\x1a") // padding, and the end-of-file mark of DOS
	if i := bytes.IndexByte(data, 0); i >= 0 || !utf8.Valid(data) {
		return "", at(name, data, max(i, 0)).Errorf("this is not a text file: it holds zero bytes").
			Hintf("export it as plain text in UTF-8")
	}
	return tidy(string(data)), nil
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// tidy removes byte-order marks (joined files have several), unifies line ends and composes accents.
func tidy(text string) string {
	text = strings.ReplaceAll(text, "\ufeff", "")
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return norm.NFC.String(text)
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, and UTF-16 also by the zero half of Latin letters.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 4096)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	mostly := func(half int) bool { return zeros[half] > len(head)/4 && zeros[half] > 8*zeros[1-half] }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe") || !starts("\xfe\xff") && mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff") || mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// mostlyUTF8 reports whether data is UTF-8 with stray bytes rather than text in a code page.
func mostlyUTF8(data []byte) bool {
	if bytes.HasPrefix(data, []byte("\ufeff")) {
		return true
	}
	balance := 0
	for len(data) > 0 {
		r, n := utf8.DecodeRune(data)
		if n > 1 && (r < 0x180 || r >= 0x2000 && r < 0x2300) { // Latin letters and punctuation
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[n:]
	}
	return balance >= 0
}

func firstInvalid(data []byte) int { return max(0, bytes.IndexRune(data, utf8.RuneError)) }

func at(name string, data []byte, offset int) fault.Pos {
	return fault.Pos{File: name, Line: 1 + strings.Count(lineEnds.Replace(string(data[:offset])), "\n")}
}
