package source

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"slices"
	"testing"

	"lexis/internal/fault"
)

// checkRead holds for any input: a fault that names the file, or a sound table.
func checkRead(t *testing.T, data []byte, opts Options) {
	tab, err := Read("f", data, opts)
	if err != nil {
		if f := (*fault.Fault)(nil); !errors.As(err, &f) || f.Pos.File != "f" {
			t.Fatalf("the error names no file: %v", err)
		}
		return
	}
	dims := slices.Sorted(slices.Values(tab.Dims()))
	if len(slices.Compact(dims)) != len(tab.Axes) {
		t.Fatalf("a dimension is repeated: %q", tab.Dims())
	}
	if err := tab.WriteCSV(io.Discard); err != nil {
		t.Fatal(err)
	}
}

func FuzzRead(f *testing.F) {
	for _, file := range ordinary {
		f.Add([]byte(file), "", uint8(0))
	}
	for i, c := range layouts {
		f.Add([]byte(c.file), c.opts.Column, uint8(i))
	}
	for i, c := range refusals {
		f.Add([]byte(c.file), "A", uint8(i))
	}
	f.Fuzz(func(t *testing.T, data []byte, word string, choice uint8) {
		settings := []Options{
			{}, {Column: word}, {Across: word}, {Ignore: []string{word}, Duplicates: "sum"}, {Encoding: word, Decimal: "comma"},
			{HeaderRow: len(word)}, {Columns: map[string]string{"age": "A", word: "B"}}, {Replace: map[string]string{word: "", "0": word}},
		}
		checkRead(t, data, settings[int(choice)%len(settings)])
	})
}

// FuzzWorkbook changes the XML of a sheet, since changes to the packed bytes would only break the archive.
func FuzzWorkbook(f *testing.F) {
	original := book(f, nil, data)
	archive, err := zip.NewReader(bytes.NewReader([]byte(original)), int64(len(original)))
	if err != nil {
		f.Fatal(err)
	}
	const part = "xl/worksheets/sheet1.xml"
	r, err := archive.Open(part)
	if err != nil {
		f.Fatal(err)
	}
	seed, _ := io.ReadAll(r)
	f.Add(seed)
	f.Add([]byte(`<a><row><c t="inlineStr"><is><t>age</t></is></c><c t="str"><v>n</v></c></row><row r="9"><c><v>0</v></c><c r="XFD9"><f>A1</f></c></row></a>`))
	f.Fuzz(func(t *testing.T, sheet []byte) {
		var out bytes.Buffer
		w := zip.NewWriter(&out)
		for _, file := range archive.File {
			if file.Name != part {
				_ = w.Copy(file)
			}
		}
		entry, _ := w.CreateHeader(&zip.FileHeader{Name: part})
		_, _ = entry.Write(sheet)
		_ = w.Close()
		checkRead(t, out.Bytes(), Options{})
	})
}
