package word

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/output/program"
)

// FindPandoc returns the path of pandoc: the one given, that in $LEXIS_PANDOC, or the first that is installed.
func FindPandoc(given string) (string, error) {
	pandoc := program.Program{Name: "pandoc", Flag: "pandoc", Package: "pandoc", Candidates: candidates(runtime.GOOS)}
	return pandoc.Find(given)
}

func candidates(goos string) []string {
	names := []string{"pandoc"}
	switch goos {
	case "darwin":
		names = append(names, "/opt/homebrew/bin/pandoc", "/usr/local/bin/pandoc")
	case "windows":
		for _, variable := range []string{"LocalAppData", "ProgramFiles"} {
			if dir := os.Getenv(variable); dir != "" {
				names = append(names, dir+`\Pandoc\pandoc.exe`)
			}
		}
	}
	return names
}

// The names of the files that pandoc is given.
const (
	inputName     = "book.html"
	filterName    = "filter.lua"
	referenceName = "reference.docx"
)

// convert runs pandoc in a folder that holds nothing but the files.
func convert(ctx context.Context, pandoc string, files map[string][]byte) (*Result, error) {
	dir, err := os.MkdirTemp("", "lexis-docx-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			return nil, err
		}
	}
	cmd := exec.CommandContext(ctx, pandoc, "--from=html-auto_identifiers", "--to=docx", "--data-dir=.",
		"--lua-filter="+filterName, "--reference-doc="+referenceName, "--output=out.docx", inputName)
	var messages bytes.Buffer
	cmd.Dir, cmd.Stderr = dir, &messages
	cmd.Env = append(os.Environ(), "SOURCE_DATE_EPOCH=315532800") // a fixed date, so the same input gives the same bytes
	if err := cmd.Run(); err != nil {
		return nil, fault.Errorf("%s", strings.TrimSpace(fmt.Sprintf("pandoc failed: %v\n%s", err, &messages))).
			Hintf("use pandoc 2.17 or later")
	}
	var r Result
	if r.Data, err = os.ReadFile(filepath.Join(dir, "out.docx")); err != nil || !IsDocument(r.Data) {
		return nil, fault.Errorf("%s wrote no Word file", pandoc).Hintf("give the path of pandoc")
	}
	for warning := range strings.SplitSeq(messages.String(), "[WARNING]") {
		// Pandoc's own words in a language, which it may lack, are not used.
		if warning = strings.TrimSpace(warning); warning != "" && !strings.Contains(warning, "translation") {
			r.Warnings = append(r.Warnings, fault.Errorf("pandoc: %s", warning))
		}
	}
	return &r, nil
}
