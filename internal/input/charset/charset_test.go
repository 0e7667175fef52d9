package charset

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const czech = "title: Příliš žluťoučký kůň\n"

var encoded = []struct {
	as    encoding.Encoding
	texts []string
}{
	{unicode.UTF8BOM, []string{czech, ""}},
	{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), []string{czech, "人口"}},
	{unicode.UTF16(unicode.BigEndian, unicode.UseBOM), []string{czech}},
	{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), []string{czech}},
	{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), []string{czech}},
	{utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), []string{czech}},
	{charmap.Windows1250, []string{czech, "Věk;Muži;Ženy", "VĚK;MUŽI", "Počet", "Česko", "Plzeňský kraj", "Střední varianta", "Łódź, Śląskie", "Győr", "0–4", "Bašť", "říší"}},
	{charmap.Windows1252, []string{"Genève", "Tromsø", "España", "Männer", "São Paulo", "Âge révolu", "Århus", "città", "it’s “5 €” – so", "© 2024", "1\u00a0000"}},
	{charmap.ISO8859_2, []string{czech, "Věk;Muži;Ženy"}},
}

func TestEncodings(t *testing.T) {
	for _, c := range encoded {
		for _, want := range c.texts {
			data, err := c.as.NewEncoder().Bytes([]byte(want))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := Decode("f", data); got != want || err != nil {
				t.Errorf("%q in %v is read as %q, %v", want, c.as, got, err)
			}
		}
	}
}

func TestLineEndsAndAccents(t *testing.T) {
	got, err := Decode("f", []byte("a\r\nb\rc\r\r\n\ufeffe\u030c\n\x1a"))
	if want := "a\nb\nc\ně\n"; got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

var faulty = map[string]string{
	"a\r\nMal\xe8":         `f:2: the file's encoding is unclear: this is "Malč" in Windows-1250 and "Malè" in Windows-1252; save the file as UTF-8`,
	"věk, muži\nn\xe9":     "f:2: the file is UTF-8, but",
	"some\ntext\x00 here":  "f:2: this is not a text file",
	"\xff\xfea\x00\n\x00b": "f:2: the text is damaged",
	"\xc2\xee\xe7\xf0\xe0\xf1\xf2 \xed\xe0\xf1\xe5\xeb\xe5\xed\xe8\xff": "f:1: the file's encoding is",
	"Population of \xc2\xf3\xe7\xf3 \xcf\xe0\xe7\xee\xe7\xe5":           "f:1: the file's encoding is not recognised", // Windows-1251
	"Population of \xd6\xd0\xb9\xfa":                                    "f:1: the file's encoding is not recognised", // GBK
	"\xc7\xeb\xe9\xea\xdf\xe1,n":                                        "f:1: the file's encoding is not recognised", // Windows-1253
	"Ya\xfe;Kad\xfdn;A\xf0r\xfd":                                        "f:1: the file's encoding is not recognised", // Windows-1254
	"V\xd8k;Mu\xa7i;\xa6eny":                                            "f:1: the file's encoding is not recognised", // DOS 852
	"M\x8annlich, Gr\x9an":                                              "f:1: the file's encoding is",                // Mac OS Roman
}

func TestFaults(t *testing.T) {
	for data, want := range faulty {
		if got, err := Decode("f", []byte(data)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %q, %v", data, got, err)
		}
	}
}

func TestSetting(t *testing.T) {
	for data, want := range map[string]string{"Mal\xe8": "Malè", "Malč": "Malč"} {
		if got, err := DecodeAs("f", []byte(data), "windows-1252"); got != want || err != nil {
			t.Errorf("%q gives %q, %v", data, got, err)
		}
	}
	if _, err := DecodeAs("f", nil, "windows1250"); err == nil || !strings.Contains(err.Error(), `"windows-1250"?`) {
		t.Errorf("a misspelt encoding gives %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, c := range encoded {
		data, _ := c.as.NewEncoder().Bytes([]byte(c.texts[0]))
		f.Add(data)
	}
	for data := range faulty {
		f.Add([]byte(data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode("f", data)
		if err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00\ufeff")) {
			t.Errorf("%q is not clean text", text)
		}
	})
}
