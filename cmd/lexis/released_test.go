package main

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// releasedDir holds a site written for commit 82d8597, and what that commit made of it. It is never regenerated.
const releasedDir = "testdata/released"

// releasedSite is a copy of the fixture, in which the command runs as a user would run it.
type releasedSite struct{ dir string }

func copyReleased(t *testing.T) releasedSite {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(releasedDir)); err != nil {
		t.Fatal(err)
	}
	return releasedSite{dir}
}

// lexis returns what the command prints. Warnings are allowed. TestMain puts the command on the PATH.
func (s releasedSite) lexis(t *testing.T, args ...string) []byte {
	t.Helper()
	var messages bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "lexis", args...)
	cmd.Dir = s.dir
	cmd.Env = append(os.Environ(), "LEXIS_CACHE="+filepath.Join(s.dir, "cache"))
	cmd.Stderr = &messages
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("lexis %s: %v\n%s%s", strings.Join(args, " "), err, out, &messages)
	}
	return out
}

func releasedFile(t *testing.T, dir fs.FS, name string) []byte {
	t.Helper()
	text, err := fs.ReadFile(dir, name)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// releasedResults returns the recorded CSV files that match the pattern, by name.
func releasedResults(t *testing.T, pattern string) map[string][]byte {
	t.Helper()
	packed := releasedFile(t, os.DirFS(releasedDir), "results.zip")
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	names, err := fs.Glob(archive, pattern)
	if err != nil || len(names) == 0 {
		t.Fatalf("nothing is recorded as %s: %v", pattern, err)
	}
	results := map[string][]byte{}
	for _, name := range names {
		results[name] = releasedFile(t, archive, name)
	}
	return results
}

// keepsLines reports each line of the recorded list that today's list lacks.
func keepsLines(t *testing.T, list string, today []string) {
	t.Helper()
	for line := range strings.Lines(string(releasedFile(t, os.DirFS(releasedDir), list))) {
		line = strings.TrimSpace(line)
		if !slices.Contains(today, line) {
			t.Errorf("%s: the release had %q, which is gone", list, line)
		}
	}
}

// keepsCells reports the first cell of a recorded tidy table that is gone or has changed. Added rows are allowed.
func keepsCells(t *testing.T, name string, recorded, today []byte) {
	t.Helper()
	want, got := tidyRows(t, recorded), tidyRows(t, today)
	if !slices.Equal(got[0], want[0]) {
		t.Errorf("%s: the columns are %v, and were %v", name, got[0], want[0])
		return
	}
	last := len(want[0]) - 1
	values := map[string]string{}
	for _, row := range got[1:] {
		values[strings.Join(row[:last], ",")] = row[last]
	}
	for _, row := range want[1:] {
		labels := strings.Join(row[:last], ",")
		value, found := values[labels]
		if !found {
			t.Errorf("%s: the cell %s is gone", name, labels)
			return
		}
		if !sameCell(value, row[last]) {
			t.Errorf("%s: the cell %s is %s, and was %s", name, labels, value, row[last])
			return
		}
	}
}

func tidyRows(t *testing.T, text []byte) [][]string {
	t.Helper()
	rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil || len(rows) == 0 {
		t.Fatalf("got no table: %v", err)
	}
	return rows
}

// sameCell allows a relative difference of 1e-9, and 1e-10 more for differences that are zero but for rounding.
func sameCell(today, recorded string) bool {
	got, errGot := strconv.ParseFloat(today, 64)
	want, errWant := strconv.ParseFloat(recorded, 64)
	if errGot != nil || errWant != nil {
		return today == recorded
	}
	return math.Abs(got-want) <= 1e-9*math.Abs(want)+1e-10
}

func TestReleasedTables(t *testing.T) {
	site := copyReleased(t)
	for name, recorded := range releasedResults(t, "run/*/*.csv") {
		id := strings.TrimSuffix(strings.TrimPrefix(name, "run/"), ".csv")
		scenario, table, _ := strings.Cut(id, "/")
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			file := "site/content/scenarios/" + scenario + ".yaml"
			keepsCells(t, id, recorded, site.lexis(t, "run", file, "--table", table, "--data", "data"))
		})
	}
}

func TestReleasedSite(t *testing.T) {
	site := copyReleased(t)
	site.lexis(t, "check", "site", "--data", "data")
	site.lexis(t, "verify", "site", "--data", "data")
	site.lexis(t, "fit", "site", "--data", "data", "--out", "written/fit")
	site.lexis(t, "build", "site", "--data", "data", "--out", "written/public")

	written := os.DirFS(filepath.Join(site.dir, "written"))
	keepsLines(t, "paths.txt", outputPaths(t, written))
	for _, pattern := range []string{"fit/*", "public/results/*", "public/editions/2025/tables/*/*"} {
		for name, recorded := range releasedResults(t, pattern) {
			keepsCells(t, name, recorded, releasedFile(t, written, name))
		}
	}

	page := releasedFile(t, written, "public/results/index.html")
	text := strings.Join(strings.Fields(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(string(page), "")), " ")
	for line := range strings.Lines(string(releasedFile(t, os.DirFS(releasedDir), "sentences.txt"))) {
		if !strings.Contains(text, strings.TrimSpace(line)) {
			t.Errorf("the report no longer says %q", line)
		}
	}
}

// outputPaths lists the files in dir. A checksum in a name becomes HASH, since only the site's own pages link to it.
func outputPaths(t *testing.T, dir fs.FS) []string {
	t.Helper()
	checksum := regexp.MustCompile(`\b[0-9a-f]{10,}\b`)
	var paths []string
	err := fs.WalkDir(dir, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, checksum.ReplaceAllString(name, "HASH"))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return paths
}
