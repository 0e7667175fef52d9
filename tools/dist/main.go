// Command dist builds the release archives into dist/. Run it from the top of the repository:
//
//	go run ./tools/dist VERSION [OS/ARCH ...]
package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing/fstest"
	"time"
)

var platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64"}

func main() {
	if len(os.Args) < 2 || !regexp.MustCompile(`^\w[\w.+-]*$`).MatchString(os.Args[1]) {
		fmt.Fprintln(os.Stderr, "usage: go run ./tools/dist VERSION [OS/ARCH ...]")
		os.Exit(2)
	}
	if len(os.Args) > 2 {
		platforms = os.Args[2:]
	}
	if err := release(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func release(version string) error {
	if err := os.MkdirAll("dist", 0o755); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, platform := range platforms {
		goos, goarch, _ := strings.Cut(platform, "/")
		a := archive{top: fmt.Sprintf("lexis-%s-%s-%s", version, goos, goarch), goos: goos, goarch: goarch, files: fstest.MapFS{}}
		if err := errors.Join(a.addProgram(version), a.addManual(), a.addLicences()); err != nil {
			return fmt.Errorf("building for %s: %w", platform, err)
		}
		name, data, err := a.pack()
		if err == nil {
			err = os.WriteFile(filepath.Join("dist", name), data, 0o644)
		}
		if err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Fprintln(os.Stderr, "wrote dist/"+name)
	}
	return os.WriteFile("dist/SHA256SUMS", sums.Bytes(), 0o644)
}

// archive is the content of one platform's download.
type archive struct {
	top, goos, goarch string
	files             fstest.MapFS
}

func (a archive) add(name, from string, mode fs.FileMode) error {
	data, err := os.ReadFile(from)
	a.files[path.Join(a.top, name)] = &fstest.MapFile{Data: data, Mode: mode, ModTime: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
	return err
}

func (a archive) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+a.goos, "GOARCH="+a.goarch), os.Stderr
	out, err := cmd.Output()
	return string(out), err
}

func (a archive) addProgram(version string) error {
	name := "lexis"
	if a.goos == "windows" {
		name += ".exe"
	}
	built := filepath.Join("dist", name)
	if _, err := a.goTool("build", "-trimpath", "-ldflags=-s -w -X main.release="+version, "-o", built, "./cmd/lexis"); err != nil {
		return err
	}
	return errors.Join(a.add(name, built, 0o755), os.Remove(built))
}

var licence = regexp.MustCompile(`(?i)licen[cs]e|^notice|^copying|^ofl|^patents`)

// addManual adds the documents, and the licences of the bundled scripts and fonts.
func (a archive) addManual() error {
	return fs.WalkDir(os.DirFS("."), ".", func(name string, d fs.DirEntry, err error) error {
		switch top, _, _ := strings.Cut(name, "/"); {
		case err != nil || name == ".":
			return err
		case d.IsDir() && top != "docs" && top != "assets":
			return fs.SkipDir
		case d.Type().IsRegular() && (top == "docs" || top == name && path.Ext(name) == ".md" || licence.MatchString(d.Name())):
			return a.add(name, name, 0o644)
		}
		return nil
	})
}

// addLicences adds the licence files of Go and of each module that is linked in.
func (a archive) addLicences() error {
	list, err := a.goTool("list", "-deps", "-f", `{{if .Standard}}go {{.Root}}{{else if not .Module.Main}}{{.Module.Path}} {{.Module.Dir}}{{end}}`, "./cmd/lexis")
	for line := range strings.Lines(list) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		entries, _ := os.ReadDir(dir)
		for _, e := range entries {
			if !e.IsDir() && licence.MatchString(e.Name()) {
				err = errors.Join(err, a.add(path.Join("licences", module, e.Name()), filepath.Join(dir, e.Name()), 0o644))
			}
		}
	}
	return err
}
