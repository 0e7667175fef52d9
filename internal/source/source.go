// Package source reads data files into tables.
package source

import (
	"encoding/csv"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/charset"
	"lexis/internal/fault"
	"lexis/internal/table"
)

// Options settle what cannot be recognised from a file's content. They are keys of the query that names the file.
type Options struct {
	Column string `yaml:"column" doc:"The one column to take the values from."`
}

// Read returns the table in a file; name is shown in messages.
func Read(name string, data []byte, opts Options) (*table.Table, error) {
	text, err := charset.Decode(name, data)
	if err != nil {
		return nil, err
	}
	r := csv.NewReader(strings.NewReader(text))
	header, err := r.Read()
	if err != nil {
		return nil, fault.Pos{File: name, Line: 1}.Wrap(err)
	}
	var dims []string
	var labelled, valued []int
	for c, h := range header {
		switch {
		case h == "value" || h == opts.Column:
			valued = append(valued, c)
		case slices.Contains(header, "value") || slices.Contains([]string{"year", "age", "sex", "variant", "area"}, h):
			dims, labelled = append(dims, h), append(labelled, c)
		case opts.Column == "":
			valued = append(valued, c)
		}
	}
	if slices.Contains(header, "male") {
		dims = append(dims, "sex")
	} else if len(valued) > 1 {
		dims = append(dims, "indicator")
	}
	b := table.NewBuilder(dims...)
	b.File = name
	for {
		row, err := r.Read()
		if errors.Is(err, io.EOF) {
			return b.Table()
		} else if err != nil {
			return nil, fault.Pos{File: name}.Wrap(err)
		}
		line, _ := r.FieldPos(0)
		var labels []string
		for _, c := range labelled {
			labels = append(labels, row[c])
		}
		for _, c := range valued {
			v := math.NaN()
			if row[c] != "" {
				if v, err = strconv.ParseFloat(row[c], 64); err != nil {
					return nil, fault.Pos{File: name, Line: line}.Errorf("%q is not a number", row[c])
				}
			}
			b.AddAt(line, v, append(labels, header[c])...)
		}
	}
}
