package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"path"
	"testing/fstest"
)

// pack returns the archive's file name and bytes: a zip for Windows, and a gzipped tar otherwise.
func (a archive) pack() (string, []byte, error) {
	all := fstest.MapFS{}
	for name, file := range a.files {
		all[name] = file
		for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
			all[dir] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: file.ModTime}
		}
	}
	var out bytes.Buffer
	if a.goos == "windows" {
		z := zip.NewWriter(&out)
		err := errors.Join(z.AddFS(all), z.Close())
		return a.top + ".zip", out.Bytes(), err
	}
	z := gzip.NewWriter(&out)
	t := tar.NewWriter(z)
	err := errors.Join(t.AddFS(all), t.Close(), z.Close())
	return a.top + ".tar.gz", out.Bytes(), err
}
