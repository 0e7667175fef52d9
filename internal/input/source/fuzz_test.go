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
	Identify("f", data)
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
	for _, axis := range tab.Axes {
		if labels := slices.Sorted(slices.Values(axis.Labels)); len(slices.Compact(labels)) != len(axis.Labels) {
			t.Fatalf("a label is repeated: %q", axis.Labels)
		}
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
	for _, c := range offices {
		f.Add([]byte(c.file), "", uint8(0))
	}
	for i, c := range refusals {
		f.Add([]byte(c.file), "A", uint8(i))
	}
	f.Fuzz(func(t *testing.T, data []byte, word string, choice uint8) {
		settings := []Options{
			{}, {Column: word}, {Across: word}, {Ignore: []string{word}, Duplicates: "sum"}, {Encoding: word, Decimal: "comma"},
			{HeaderRow: len(word)}, {Columns: map[string]string{"age": "A", word: "B"}}, {Replace: map[string]string{word: "", "0": word}},
			Options{}.Keeping([]string{word, "indicator", "1"}),
		}
		checkRead(t, data, settings[int(choice)%len(settings)])
	})
}

// FuzzWorkbook changes the XML of a sheet, since changes to the packed bytes would only break the archive.
func FuzzWorkbook(f *testing.F) {
	original := book(f, nil, page{"Data 1", data.rows}, page{"Data 2", data.rows})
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
		checkRead(t, []byte(withSheet(t, original, func(w io.Writer) { _, _ = w.Write(sheet) })), Options{})
	})
}

// FuzzCube starts from PC-Axis and JSON-stat files, which changes to other seeds would hardly reach.
func FuzzCube(f *testing.F) {
	for _, c := range cubes {
		f.Add([]byte(c.file))
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkRead(t, data, Options{}) })
}
