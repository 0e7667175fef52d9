package source

import (
	"archive/zip"
	"bytes"
	"io"
	"runtime"
	"strings"
	"testing"
)

// manyTimes returns a gzip file of a text and then n copies of another. Empty members keep it within the
// limit on the ratio of sizes, so that the other limits are reached.
func manyTimes(first, repeated string, n int) string {
	return gzipped(first) + strings.Repeat(gzipped(repeated), n) + strings.Repeat(gzipped(""), 300_000)
}

// withSheet returns a workbook with other XML in its sheet.
func withSheet(t testing.TB, original string, write func(w io.Writer)) string {
	const part = "xl/worksheets/sheet1.xml"
	archive, err := zip.NewReader(strings.NewReader(original), int64(len(original)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, file := range archive.File {
		if file.Name != part {
			_ = w.Copy(file)
		}
	}
	entry, _ := w.CreateHeader(&zip.FileHeader{Name: part})
	write(entry)
	_ = w.Close()
	return out.String()
}

func TestFilesPastALimitAreRefusedInLittleMemory(t *testing.T) {
	wide := "age" + strings.Repeat(",a", 9) + "\n"
	for i := range 9 {
		wide = strings.Replace(wide, ",a", ",b"+letter(i), 1)
	}
	thousand := `"x"` + strings.Repeat(`,"x"`, 999)
	for want, file := range map[string]string{
		"10000000 rows":    manyTimes("age,n\n", strings.Repeat("0,1\n", 1<<20), 90),
		"30000000 values":  manyTimes(wide, strings.Repeat("0,1,1,1,1,1,1,1,1,1\n", 1<<16), 120),
		"150000000 cells":  manyTimes("", strings.Repeat(strings.Repeat("a,", 1999)+"a\n", 500), 200),
		"longer than 1 Mi": manyTimes("age,n\n", strings.Repeat("1", 1<<20), 500),
		"PC-Axis and JSON": manyTimes(`{"dimension":{},"value":[`, strings.Repeat("1,", 1<<20), 200),
		"values, which is": `CHARSET="ANSI";STUB="a","b","c";VALUES("a")=` + thousand + `;VALUES("b")=` + thousand +
			`;VALUES("c")=` + thousand + ";DATA=1;",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		wantFault(t, file, Options{}, want)
		runtime.ReadMemStats(&after)
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; used > 256 {
			t.Errorf("%s: %d MiB were allocated", want, used)
		}
	}
}

func TestSheetsAreMeasuredBeforeTheyAreParsed(t *testing.T) {
	for want, piece := range map[string]string{"rows": "<row></row>", "cells": "<c></c>", "too long": "1", "nested": "<a>"} {
		pieces := strings.Repeat(piece, 1<<20)
		var parts []io.Reader
		for range 31 {
			parts = append(parts, strings.NewReader(pieces))
		}
		if err := surveyXML(io.MultiReader(parts...)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", piece, err)
		}
	}
	nested := withSheet(t, book(t, nil, other), func(w io.Writer) { _, _ = io.WriteString(w, strings.Repeat("<a>", surveyed/2)) })
	wantFault(t, nested, Options{}, "nested too deeply")
}

func TestALongFileWithinTheLimitsIsRead(t *testing.T) {
	comments := strings.Repeat("# "+strings.Repeat("x", 1000)+"\n", 1<<10)
	if got := tidy(t, mustRead(t, manyTimes(clean, comments, 20), Options{})); got != population {
		t.Errorf("read as %s", got)
	}
}
