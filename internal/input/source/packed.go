package source

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"

	"lexis/internal/fault"
)

// maxRatio bounds how many times larger than itself a file may unpack. Tables reach 5 to 30; a file made to exhaust
// memory reaches 1,000, and is refused after a fraction of the work.
const maxRatio = 200

func unpackedLimit(packed int) int64 { return min(maxUnpacked, 16<<20+maxRatio*int64(packed)) }

func tooLarge(limit int64) error {
	return fault.Errorf("the file unpacks to more than %d MiB, the limit for a file of its size", limit>>20).
		Hintf("keep only the rows that you need")
}

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1f\x8b")) }

// unpack returns the content of a gzip file, and any other file as it is. It refuses a long text that is past a limit.
func unpack(name string, data []byte, opts Options) ([]byte, error) {
	if !isGzip(data) {
		isLongText := len(data) > surveyed && !isZip(data) && refuseForeign(data) == nil
		if !isLongText {
			return data, nil
		}
		_, err := surveyText(name, bytes.NewReader(data), opts)
		return data, err
	}
	out, err := gunzip(data, surveyed+1, 0)
	if err != nil || len(out) <= surveyed {
		return out, damagedGzip(err)
	}
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, damagedGzip(err)
	}
	limit := unpackedLimit(len(data))
	var size int64
	if isZip(out) {
		limit = min(limit, maxCubeText)
		size, err = io.Copy(io.Discard, io.LimitReader(r, limit+1))
	} else {
		size, err = surveyText(name, io.LimitReader(r, limit+1), opts)
	}
	switch {
	case err != nil:
		return nil, damagedGzip(err)
	case size > limit:
		return nil, tooLarge(limit)
	}
	out, err = gunzip(data, size, size)
	return out, damagedGzip(err)
}

// gunzip returns the first bytes of a gzip file, up to limit. It makes room for the expected number.
func gunzip(data []byte, limit, expected int64) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	out.Grow(int(expected) + bytes.MinRead)
	_, err = out.ReadFrom(io.LimitReader(r, limit))
	return out.Bytes(), err
}

func damagedGzip(err error) error {
	if f := (*fault.Fault)(nil); err == nil || errors.As(err, &f) {
		return err
	}
	return fault.Errorf("the gzip file is damaged or cut short (%v)", err).Hintf("download it again")
}

// foreign lists what people mistake for a data file, by its first bytes in lower case.
var foreign = []struct{ start, what, hint string }{
	{"%pdf", "a PDF document", "look for the publisher's CSV or XLSX file"},
	{"<!doctype html", "a web page", "a download that needs a login saves the login page: sign in and download the file again"},
	{"<html", "a web page", "a download that needs a login saves the login page: sign in and download the file again"},
	{"<?xml", "an XML document", "save it as CSV or XLSX"},
	{"[{\"", "a JSON document", "download the data as CSV or JSON-stat"},
	{"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with `git lfs pull`"},
}

func refuseForeign(data []byte) error {
	if bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return fault.Errorf("this is an old Excel file (.xls) or a workbook with a password").
			Hintf("open it in a spreadsheet, and save it as XLSX without a password, or as CSV")
	}
	head := bytes.ToLower(bytes.TrimLeft(data[:min(len(data), 256)], "\ufeff \t\r\n"))
	for _, f := range foreign {
		if bytes.HasPrefix(head, []byte(f.start)) {
			return fault.Errorf("this is %s, not a table", f.what).Hintf("%s", f.hint)
		}
	}
	return nil
}
