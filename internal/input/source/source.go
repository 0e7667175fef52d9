// Package source reads data files into tables.
//
// Reading has three stages. A format splits the file's bytes into a grid of cells. A layout finds the header and says
// which columns hold labels and which hold values; a database with a layout of its own is a dialect. Last, labels
// and numbers are brought to one spelling and the totals are checked. Formats and dialects are recognised from the
// content, never from the file's name. PC-Axis and JSON-stat declare their dimensions, and skip the layout.
// Each is one file of this package with one line in a list below.
package source

import (
	"slices"

	"lexis/internal/fault"
	"lexis/internal/input/charset"
	"lexis/internal/table"
)

// Options settle what cannot be recognised from a file's content. They are keys of the query that names the file.
type Options struct {
	Sheet      string            `yaml:"sheet" doc:"The name of the workbook's sheet."`
	HeaderRow  int               `yaml:"header_row" doc:"The number of the row that holds the header, counted from 1."`
	Columns    map[string]string `yaml:"columns" doc:"{name: column}: what to call columns, each given by its header or its letter, such as {age: Alter, male: C}."`
	Column     string            `yaml:"column" doc:"The one column to take the values from."`
	Ignore     []string          `yaml:"ignore" doc:"Columns to leave out, by header or letter."`
	Across     string            `yaml:"across" doc:"The dimension whose labels are the headers of the value columns."`
	Decimal    string            `yaml:"decimal" enum:"point,comma" doc:"The decimal mark, where the file leaves it open."`
	Encoding   string            `yaml:"encoding" doc:"The code page of a file that is not Unicode, such as windows-1250."`
	Replace    map[string]string `yaml:"replace" doc:"{text: replacement} for whole cells, such as {'-': 0} or {9-May: 5-9}."`
	Text       bool              `yaml:"text" doc:"The values are text, also if they look like numbers, as the codes 01 and 1.10 do."`
	Duplicates string            `yaml:"duplicates" enum:"refuse,sum,first,last" doc:"What to do with rows that have the same labels; refuse unless given."`
	Totals     string            `yaml:"totals" enum:"check,trust" doc:"Whether totals of counts must equal the sum of their parts; check unless given."`

	mentioned []string
}

// Keeping returns options under which the dimensions and labels among words stay as the file writes them. A query
// that names the column "alter" or the sex "1" thus finds it, although the reader would say "age" and "male".
func (o Options) Keeping(words []string) Options {
	o.mentioned = words
	return o
}

func (o Options) mentions(word string) bool { return slices.Contains(o.mentioned, word) }

// Limits on one file. They are well above the largest downloads of the supported databases.
const (
	maxUnpacked = 1 << 30 // bytes of a gzip file, or of the parts of a workbook
	maxRows     = 10_000_000
	maxColumns  = 2_000
	maxDims     = 32
	maxSheets   = 1_000
	maxCells    = 150_000_000
	maxValues   = 30_000_000
	maxFaults   = 10 // reported for one file
)

// format is a way of writing a grid as text.
type format struct {
	name      string
	recognise func(text string) bool
	split     func(g *grid, text string) error
}

// formats are tried in order.
var formats = []format{
	{"text in columns", isHumanDatabase, splitHumanDatabase},
	{"TSV", isEurostatTSV, splitEurostatTSV},
	{"delimited text", func(string) bool { return true }, splitDelimited},
}

// dialect is the layout of a database's downloads.
type dialect struct {
	recognise func(keys []string) bool // given the folded cells of a row, is it the header?
	assign    func(l *layout)          // settles the columns that the general rules would not
}

var dialects = []dialect{
	{isEurostatCSV, assignEurostatCSV},
	{isWPP, assignWPP},
	{isUNPortal, assignUNPortal},
}

// cubeFormats are the formats that declare their dimensions.
var cubeFormats = []struct {
	recognise func(text string) bool
	parse     func(file, text string, opts Options) (*cube, error)
}{
	{isPCAxis, parsePCAxis},
	{isJSON, parseJSONStat},
}

// Read returns the table in a file; name is shown in messages.
func Read(name string, data []byte, opts Options) (*table.Table, error) {
	r, err := Explain(name, data, opts)
	if err != nil {
		return nil, err
	}
	return r.Table, nil
}

// Explain is [Read] with an account of how the file was read.
func Explain(name string, data []byte, opts Options) (*Reading, error) {
	r, err := read(name, data, opts)
	return r, fault.Pos{File: name}.Wrap(err)
}

func read(name string, data []byte, opts Options) (*Reading, error) {
	data, err := unpack(name, data, opts)
	if err != nil {
		return nil, err
	}
	if isZip(data) {
		return readWorkbook(name, data, opts)
	}
	if err := refuseForeign(data); err != nil {
		return nil, err
	}
	if declared := pcAxisCodePage.FindSubmatch(data[:min(len(data), 4096)]); declared != nil && opts.Encoding == "" {
		opts.Encoding = charset.Named(string(declared[1]))
	}
	text, err := charset.DecodeAs(name, data, opts.Encoding)
	if err != nil {
		return nil, err
	}
	if opts.Sheet != "" && !isJSON(text) {
		return nil, fault.Errorf("this is a text file, which has no sheet %q", opts.Sheet).Hintf("remove `sheet`")
	}
	for _, f := range cubeFormats {
		if f.recognise(text) {
			c, err := f.parse(name, text, opts)
			if err != nil {
				return nil, err
			}
			return readCube(name, c, opts)
		}
	}
	g, err := splitText(name, text)
	if err != nil {
		return nil, err
	}
	return readGrid(g, opts)
}

func splitText(name, text string) (*grid, error) {
	g := gridFor(name, text)
	f := formats[slices.IndexFunc(formats, func(f format) bool { return f.recognise(text) })]
	g.format = f.name
	return g, f.split(g, text)
}

func readGrid(g *grid, opts Options) (*Reading, error) {
	l, err := newLayout(g, opts)
	if err != nil {
		return nil, err
	}
	return l.read()
}

func (l *layout) read() (*Reading, error) {
	t, err := l.table()
	if err != nil {
		return nil, err
	}
	return l.complete(t)
}

// complete settles the labels of a table, checks its totals and states its meaning.
func (l *layout) complete(t *table.Table) (*Reading, error) {
	t = l.settleLabels(t)
	if l.finish != nil {
		t = l.finish(t)
	}
	if t.Words != nil {
		return l.reading(t), nil
	}
	t = l.withoutEmptyUnknown(t)
	r := l.reading(t.Meant(l.meaning(t)))
	if l.published || l.opts.Totals == "trust" {
		return r, nil
	}
	var err error
	if r.Checked, err = checkTotals(t); err != nil {
		return nil, err
	}
	return r, nil
}
