package source

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"lexis/internal/fault"
	"lexis/internal/input/charset"
)

// A text that is longer than surveyed is measured as a stream before any of it is kept, so that one past a limit is
// refused in little time and memory.
const (
	surveyed    = 16 << 20
	longestLine = 1 << 20
)

func tooManyRows(at fault.Pos) error {
	return at.Errorf("the file has more than %d rows, which is the limit", maxRows).
		Hintf("keep only the rows that you need")
}

func tooManyColumns(at fault.Pos) error {
	return at.Errorf("the row has more than %d columns, which is the limit", maxColumns).
		Hintf("put the table in long form, one value a row")
}

func tooManyCells(at fault.Pos) error {
	return at.Errorf("the file has more than %d cells or %d MiB of text, which is the limit", maxCells,
		maxUnpacked>>20).
		Hintf("keep only the rows that you need")
}

func tooLongLine(at fault.Pos) error {
	return at.Errorf("the line is longer than 1 MiB, which is the limit").Hintf("a row may have %d columns", maxColumns)
}

// surveyText returns the size of a text, or the limit that it is past.
func surveyText(name string, r io.Reader, opts Options) (int64, error) {
	text := bufio.NewReaderSize(r, longestLine)
	head, _ := text.Peek(headSize)
	start, _ := charset.DecodeAs(name, head[:len(head)&^3], "windows-1252")
	if isPCAxis(start) || isJSON(start) {
		size, err := io.Copy(io.Discard, io.LimitReader(text, maxCubeText+1))
		if size > maxCubeText {
			err = fault.Errorf("the file is longer than %d MiB, the limit for PC-Axis and JSON-stat", maxCubeText>>20).
				Hintf("download only the part that you need")
		}
		return size, err
	}
	end := byte('\n')
	if !bytes.Contains(head, []byte{end}) && bytes.Contains(head, []byte{'\r'}) {
		end = '\r'
	}
	delimiter, wide := byte(delimiterOf(start)), bytes.IndexByte(head, 0) >= 0
	values := valuesInRow(name, start, opts)
	var size int64
	rows, cells := 0, 0
	for at := (fault.Pos{File: name, Line: 1}); ; at.Line++ {
		line, err := text.ReadSlice(end)
		if errors.Is(err, bufio.ErrBufferFull) {
			return 0, tooLongLine(at)
		}
		size += int64(len(line))
		width := cellsIn(line, delimiter, wide)
		rows, cells = rows+min(1, width), cells+width
		switch {
		case rows > maxRows || at.Line > 2*maxRows:
			return 0, tooManyRows(at)
		case width > maxColumns && !bytes.Contains(line, []byte(`"`)):
			return 0, tooManyColumns(at)
		case cells > maxCells:
			return 0, tooManyCells(at)
		case (rows-2*searched)*values > maxValues:
			return 0, tooManyValues().Hintf("choose one column with `column`")
		case errors.Is(err, io.EOF):
			return size, nil
		case err != nil:
			return 0, err
		}
	}
}

// cellsIn counts the cells of a line up to its last filled one, with no regard to quotation marks.
func cellsIn(line []byte, delimiter byte, wide bool) int {
	for len(line) > 0 && (line[len(line)-1] <= ' ' || line[len(line)-1] == delimiter) {
		line = line[:len(line)-1]
	}
	switch {
	case len(line) == 0:
		return 0
	case delimiter != ' ':
		return 1 + bytes.Count(line, []byte{delimiter})
	case wide:
		return 1
	}
	cells := 0
	for range bytes.FieldsSeq(line) {
		cells++
	}
	return cells
}

// valuesInRow returns the number of columns of values that the beginning of a text shows, or 0.
func valuesInRow(name, start string, opts Options) int {
	g, err := splitText(name, start)
	if err != nil {
		return 0
	}
	l, err := newLayout(g, opts)
	if err != nil {
		return 0
	}
	return len(l.values)
}

// surveyXML refuses a part of a workbook that is past a limit, by counting its tags.
func surveyXML(r io.Reader) error {
	const deepest = 100_000 // far above the error of counting in pieces
	var rows, values, depth, run int
	piece := make([]byte, 1<<18)
	for {
		n, err := io.ReadFull(r, piece)
		count := func(tag string) int { return bytes.Count(piece[:n], []byte(tag)) }
		// A closing tag may have a prefix, as in </x:row>.
		closed := func(name string) int { return count("</"+name+">") + count(":"+name+">")/2 }
		rows += closed("row") + closed("si") + count("<row/>") + count("<si/>")
		values += closed("c")
		depth += count("<") - 2*count("</") - count("/>")
		if run += n; bytes.IndexByte(piece[:n], '<') >= 0 {
			run = 0
		}
		switch {
		case rows > maxRows:
			return tooManyRows(fault.Pos{})
		case values > maxValues:
			return fault.Errorf("a sheet has more than %d cells, which is the limit", maxValues).
				Hintf("keep only the rows that you need")
		case run > longestLine:
			return errors.New("a cell is too long")
		case depth > deepest:
			return errors.New("its elements are nested too deeply")
		case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
			return nil
		case err != nil:
			return err
		}
	}
}
