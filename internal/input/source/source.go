// Package source reads data files into tables.
//
// Reading has three stages. A format splits the file's bytes into a grid of cells. A layout finds the header and says
// which columns hold labels and which hold values; a database with a layout of its own is a dialect. Last, labels
// and numbers are brought to one spelling and the totals are checked. Formats and dialects are recognised from the
// content, never from the file's name, and each is one file of this package with one line in a list below.
package source

import (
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
	Duplicates string            `yaml:"duplicates" enum:"refuse,sum,first,last" doc:"What to do with rows that have the same labels; refuse unless given."`
	Totals     string            `yaml:"totals" enum:"check,trust" doc:"Whether totals of counts must equal the sum of their parts; check unless given."`
}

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
	recognise func(text string) bool
	split     func(g *grid, text string) error
}

// formats are tried in order.
var formats = []format{
	{isHumanDatabase, splitHumanDatabase},
	{isEurostatTSV, splitEurostatTSV},
	{func(string) bool { return true }, splitDelimited},
}

// dialect is the layout of a database's downloads.
type dialect struct {
	recognise func(keys []string) bool // given the folded cells of a row, is it the header?
	assign    func(l *layout)          // settles the columns that the general rules would not
}

var dialects = []dialect{
	{isEurostatCSV, assignEurostatCSV},
	{isWPP, assignWPP},
}

// Read returns the table in a file; name is shown in messages.
func Read(name string, data []byte, opts Options) (*table.Table, error) {
	g, err := split(name, data, opts)
	if err != nil {
		return nil, fault.Pos{File: name}.Wrap(err)
	}
	l, err := newLayout(g, opts)
	if err != nil {
		return nil, err
	}
	return l.read()
}

// read returns the table of a layout, with its meaning.
func (l *layout) read() (*table.Table, error) {
	t, err := l.table()
	if err != nil {
		return nil, err
	}
	if l.finish != nil {
		t = l.finish(t)
	}
	if t.Words != nil {
		return t, nil
	}
	if !l.published && l.opts.Totals != "trust" {
		if err := checkTotals(t); err != nil {
			return nil, err
		}
	}
	return t.Meant(l.meaning(t)), nil
}

func split(name string, data []byte, opts Options) (*grid, error) {
	data, err := unpack(data)
	if err != nil {
		return nil, err
	}
	if isZip(data) {
		return splitWorkbook(name, data, opts.Sheet)
	}
	if err := refuseForeign(data); err != nil {
		return nil, err
	}
	if opts.Sheet != "" {
		return nil, fault.Errorf("this is a text file, which has no sheet %q", opts.Sheet).Hintf("remove `sheet`")
	}
	text, err := charset.DecodeAs(name, data, opts.Encoding)
	if err != nil {
		return nil, err
	}
	g := gridFor(name, text)
	for _, f := range formats {
		if f.recognise(text) {
			err = f.split(g, text)
			break
		}
	}
	return g, err
}
