package source

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"lexis/internal/fault"
)

// workbook is an Office Open XML spreadsheet (ECMA-376). Its sheets are read as a stream of XML, because the reader
// must know how each cell is stored (a number, a date or text), and excelize tells that only of a sheet that it holds
// in memory whole.
type workbook struct {
	file    string
	archive *zip.Reader
	limit   int64 // on the unpacked size of the parts together, and on that of the cells
	used    int64 // by the parts
	spread  int64 // by the cells
	enough  int   // rows of a sheet; 0 for all
	sheets  []sheet
	strings []string
	dates   []bool // whether each cell style shows a date
	epoch   time.Time
}

type sheet struct {
	Name  string `xml:"name,attr"`
	State string `xml:"state,attr"`
	ID    string `xml:"id,attr"`
	part  string
}

func isZip(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func damaged(err error) error {
	if f := (*fault.Fault)(nil); err == nil || errors.As(err, &f) {
		return err
	}
	return fault.Errorf("the workbook is damaged or cut short (%v)", err).Hintf("save or download it again")
}

func openWorkbook(file string, data []byte) (*workbook, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	w := &workbook{file: file, archive: archive, limit: unpackedLimit(len(data)),
		epoch: time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)}
	if w.find("content.xml") != nil && w.find("mimetype") != nil {
		return nil, fault.Errorf("this is an OpenDocument file (.ods)").
			Hintf("open it in a spreadsheet, and save it as XLSX or CSV")
	}
	if w.find("xl/workbook.xml") == nil {
		return nil, fault.Errorf("this is a zip archive, but no XLSX workbook").
			Hintf("unpack an archive; save an XLSB or Numbers file as XLSX or CSV")
	}
	var book struct {
		Properties struct {
			Date1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []sheet `xml:"sheets>sheet"`
	}
	var links struct {
		List []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := cmp.Or(w.unmarshal("xl/workbook.xml", &book),
		w.unmarshal("xl/_rels/workbook.xml.rels", &links)); err != nil {
		return nil, err
	}
	if len(book.Sheets) > maxSheets {
		return nil, fault.Errorf("the workbook has more than %d sheets, which is the limit", maxSheets).
			Hintf("copy the one that you need to a new workbook")
	}
	if book.Properties.Date1904 == "1" || book.Properties.Date1904 == "true" {
		w.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	parts := map[string]string{} // by id, and by type
	for _, link := range links.List {
		part, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		parts[link.ID], parts[path.Base(link.Type)] = part, part
	}
	for _, s := range book.Sheets {
		s.part = parts[s.ID]
		w.sheets = append(w.sheets, s)
	}
	return w, cmp.Or(w.readStrings(parts["sharedStrings"]), w.readStyles(parts["styles"]))
}

func (w *workbook) find(part string) *zip.File {
	for _, f := range w.archive.File {
		if strings.EqualFold(strings.ReplaceAll(f.Name, `\`, "/"), part) {
			return f
		}
	}
	return nil
}

// decode passes a part to use. All parts share one limit, and archive/zip holds each to the size that it states.
func (w *workbook) decode(part string, use func(d *xml.Decoder) error) error {
	f := w.find(part)
	switch {
	case f == nil:
		return errors.New("a part is missing")
	case f.UncompressedSize64 > uint64(w.limit-w.used):
		return tooLarge(w.limit)
	}
	w.used += int64(f.UncompressedSize64)
	if f.UncompressedSize64 > surveyed {
		if err := withPart(f, surveyXML); err != nil {
			return err
		}
	}
	return withPart(f, func(r io.Reader) error { return use(xml.NewDecoder(r)) })
}

func withPart(f *zip.File, use func(r io.Reader) error) error {
	r, err := f.Open()
	if err != nil {
		return err
	}
	return cmp.Or(use(r), r.Close())
}

func (w *workbook) unmarshal(part string, into any) error {
	const largest = 32 << 20 // of the lists of sheets and styles
	if f := w.find(part); f != nil && f.UncompressedSize64 > largest {
		return tooLarge(largest)
	}
	return w.decode(part, func(d *xml.Decoder) error { return d.Decode(into) })
}

// elements calls visit at the start of each element of a part.
func (w *workbook) elements(part string, visit func(d *xml.Decoder, e xml.StartElement) error) error {
	return w.decode(part, func(d *xml.Decoder) error {
		for {
			token, err := d.Token()
			if e, ok := token.(xml.StartElement); ok {
				err = visit(d, e)
			}
			if errors.Is(err, io.EOF) {
				return nil
			} else if err != nil {
				return err
			}
		}
	})
}

// content reads to the end of the current element, and returns its value or text, and its formula. It leaves out
// phonetic guides, and the raised figures that point to footnotes.
func content(d *xml.Decoder) (value, formula string, err error) {
	var text []byte
	inside, raised := "", false
	for depth := 1; depth > 0 && err == nil; {
		var token xml.Token
		switch token, err = d.Token(); t := token.(type) {
		case xml.StartElement:
			switch inside = t.Name.Local; inside {
			case "rPh":
				err = d.Skip()
				continue
			case "r":
				raised = false
			case "vertAlign":
				raised = attribute(t, "val") == "superscript"
			case "f":
				formula = "="
			}
			depth++
		case xml.EndElement:
			depth, inside = depth-1, ""
		case xml.CharData:
			if inside == "f" {
				formula += string(t)
			} else if inside == "v" || inside == "t" && !raised {
				text = append(text, t...)
			}
		}
	}
	return norm.NFC.String(strings.ReplaceAll(string(text), "_x000D_", "")), formula, err
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (w *workbook) readStrings(part string) error {
	if w.find(part) == nil {
		return nil
	}
	return w.elements(part, func(d *xml.Decoder, e xml.StartElement) error {
		if e.Name.Local != "si" {
			return nil
		}
		text, _, err := content(d)
		if len(text) > 4*32767 { // Excel's limit in characters
			return errors.New("a cell is too long")
		}
		w.strings = append(w.strings, text)
		return err
	})
}

// literal matches the parts of a number format that are not placeholders.
var literal = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)`)

func (w *workbook) readStyles(part string) error {
	if w.find(part) == nil {
		return nil
	}
	type numberFormat struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []numberFormat `xml:"numFmts>numFmt"`
		Cells   []numberFormat `xml:"cellXfs>xf"`
	}
	err := w.unmarshal(part, &styles)
	dated := map[int]bool{14: true, 15: true, 16: true, 17: true, 22: true} // built in
	for _, f := range styles.Formats {
		dated[f.ID] = strings.ContainsAny(literal.ReplaceAllString(f.Code, ""), "dmyDMY")
	}
	for _, c := range styles.Cells {
		w.dates = append(w.dates, dated[c.ID])
	}
	return err
}

func (w *workbook) read(s sheet) (*grid, error) {
	g := &grid{file: w.file, sheet: s.Name, enough: w.enough}
	var cells []string
	var kinds []kind
	line, next := 0, 0
	err := w.elements(s.part, func(d *xml.Decoder, e xml.StartElement) error {
		switch e.Name.Local {
		case "row":
			err := g.add(line, cells, kinds)
			cells, kinds, line, next = cells[:0], kinds[:0], line+1, 0
			if n, bad := strconv.ParseInt(attribute(e, "r"), 10, 31); bad == nil && n > 0 {
				line = int(n)
			}
			return err
		case "c":
			c := max(next, columnOf(strings.TrimRight(attribute(e, "r"), "0123456789")))
			next = c + 1
			text, k, err := w.cell(d, e)
			// Cells can repeat a long text, or stand far to the right, at almost no cost in the file.
			if w.spread += int64(len(text)); text != "" {
				if w.spread += 4 * int64(max(0, min(c, maxColumns)-len(cells))); w.spread > w.limit {
					return tooLarge(w.limit)
				}
				c = max(len(cells), min(c, maxColumns)) // one past the limit is enough to be refused
				cells, kinds = append(cells, make([]string, c-len(cells))...),
					append(kinds, make([]kind, c-len(kinds))...)
				cells, kinds = append(cells, text), append(kinds, k)
			}
			return err
		}
		return nil
	})
	return g, cmp.Or(err, g.add(line, cells, kinds))
}

func (w *workbook) cell(d *xml.Decoder, e xml.StartElement) (string, kind, error) {
	value, formula, err := content(d)
	switch stored := attribute(e, "t"); {
	case err != nil || value == "" && stored == "str":
		return "", textCell, err
	case value == "":
		return formula, textCell, nil
	case stored == "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(w.strings) {
			return "", textCell, errors.New("a cell points to a text that is not there")
		}
		return w.strings[i], textCell, nil
	case stored == "b":
		return strings.ToUpper(strconv.FormatBool(value == "1")), textCell, nil
	case stored == "d":
		day, _, _ := strings.Cut(value, "T")
		return day, dateCell, nil
	case stored != "" && stored != "n":
		return value, textCell, nil
	}
	if style, err := strconv.Atoi(attribute(e, "s")); err == nil && style >= 0 && style < len(w.dates) &&
		w.dates[style] {
		if days, ok := plain(value); ok && days >= 0 && days < 3e6 {
			return w.epoch.AddDate(0, 0, int(days)).Format(time.DateOnly), dateCell, nil
		}
	}
	return value, numberCell, nil
}
