package source

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"io"

	"lexis/internal/fault"
)

// maxRatio bounds how many times larger than itself a file may unpack. Tables reach 5 to 30; a file made to exhaust
// memory reaches 1,000, and is refused after a fraction of the work.
const maxRatio = 200

func unpackedLimit(packed int) int64 { return min(maxUnpacked, 16<<20+maxRatio*int64(packed)) }

func tooLarge(limit int64) error {
	return fault.Errorf("the file unpacks to more than %d MiB, the limit for a file of its size", limit>>20).Hintf("keep only the rows that you need")
}

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1f\x8b")) }

// unpack returns the content of a gzip file, and any other file as it is.
func unpack(data []byte) ([]byte, error) {
	if !isGzip(data) {
		return data, nil
	}
	limit := unpackedLimit(len(data))
	var out bytes.Buffer
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		// The last four bytes state the size, but they cannot be trusted.
		if size := int64(binary.LittleEndian.Uint32(data[len(data)-4:])); size <= limit {
			out.Grow(int(size) + bytes.MinRead)
		}
		_, err = out.ReadFrom(io.LimitReader(r, limit+1))
	}
	switch {
	case err != nil:
		return nil, fault.Errorf("the gzip file is damaged or cut short (%v)", err).Hintf("download it again")
	case int64(out.Len()) > limit:
		return nil, tooLarge(limit)
	}
	return out.Bytes(), nil
}

// foreign lists what people mistake for a data file, by its first bytes in lower case.
var foreign = []struct{ start, what, hint string }{
	{"%pdf", "a PDF document", "look for the publisher's CSV or XLSX file"},
	{"<!doctype html", "a web page", "a download that needs a login saves the login page: sign in and download the file again"},
	{"<html", "a web page", "a download that needs a login saves the login page: sign in and download the file again"},
	{"<?xml", "an XML document", "save it as CSV or XLSX"},
	{"{\"", "a JSON document", "download the data as CSV"},
	{"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with `git lfs pull`"},
}

func refuseForeign(data []byte) error {
	if bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return fault.Errorf("this is an old Excel file (.xls) or a workbook with a password").Hintf("save it as XLSX without a password, or as CSV")
	}
	head := bytes.ToLower(bytes.TrimLeft(data[:min(len(data), 256)], "\ufeff \t\r\n"))
	for _, f := range foreign {
		if bytes.HasPrefix(head, []byte(f.start)) {
			return fault.Errorf("this is %s, not a table", f.what).Hintf("%s", f.hint)
		}
	}
	return nil
}
