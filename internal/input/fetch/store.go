package fetch

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"time"

	"gopkg.in/yaml.v3"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
)

// RecordFile is where a site notes what was downloaded. It lies with the site, not with the data, so that another
// computer with an empty data folder notices a change too.
const RecordFile = "content/downloads.yaml"

// Entry is what is noted of a download.
type Entry struct {
	URL    string `yaml:"url,required"`
	SHA256 string `yaml:"sha256,required"`
	Date   string `yaml:"date"`
}

// record is the contents of [RecordFile].
type record struct {
	Files map[string]Entry `yaml:"files"`
}

// Mode says what becomes of files that are there already, and of changes at the source.
type Mode uint8

// The modes.
const (
	Missing Mode = iota // download what is not there, and refuse what has changed
	Check               // download everything to compare it, and keep nothing
	Update              // download everything, and take what has changed
)

// Outcome is what became of a file.
type Outcome string

// The outcomes.
const (
	Present    Outcome = "present"
	Edited     Outcome = "edited"     // it is there, and is not what was downloaded
	Superseded Outcome = "superseded" // it is there, and came from another address
	Downloaded Outcome = "downloaded"
	Unchanged  Outcome = "unchanged"
	Updated    Outcome = "updated"
	Available  Outcome = "available" // at the source, with nothing to compare it to
)

// Store is a data folder, with a site's record of it.
type Store struct {
	Client *Client

	site, data *os.Root
	record     record
}

// Open returns the store of a site, and makes the data folder if need be. Close it after use.
func Open(client *Client, siteDir, dataDir string) (*Store, error) {
	s := &Store{Client: client}
	folder, err := files.Open(siteDir)
	if err != nil {
		return nil, err
	}
	if folder.Exists(RecordFile) {
		n, err := folder.YAML(RecordFile)
		if err != nil {
			return nil, err
		}
		if err := config.Decode(n, &s.record); err != nil {
			return nil, err
		}
	}
	if s.record.Files == nil {
		s.record.Files = map[string]Entry{}
	}
	if err := os.MkdirAll(dataDir, 0o777); err != nil {
		return nil, err
	}
	if s.site, err = os.OpenRoot(siteDir); err != nil {
		return nil, err
	}
	if s.data, err = os.OpenRoot(dataDir); err != nil {
		return nil, errors.Join(err, s.site.Close())
	}
	return s, nil
}

// Close releases the folders.
func (s *Store) Close() error { return errors.Join(s.site.Close(), s.data.Close()) }

// Fetch deals with one file. After a failure, the file and the record are as they were.
func (s *Store) Fetch(ctx context.Context, f File, mode Mode) (Outcome, error) {
	noted, known := s.record.Files[f.Name]
	local, err := s.checksum(f.Name)
	switch {
	case err != nil:
		return "", err
	case local == "" || mode != Missing:
		return s.download(ctx, f, mode, local)
	case known && noted.URL != f.URL:
		return Superseded, nil
	case known && noted.SHA256 != local:
		return Edited, nil
	}
	return Present, nil
}

// download fetches f. local is the checksum of the file that is there, or "".
func (s *Store) download(ctx context.Context, f File, mode Mode, local string) (Outcome, error) {
	part, err := stage(s.data, func(out *os.File) error { return s.Client.download(ctx, f, out) })
	if err != nil {
		return "", err
	}
	defer func() { _ = s.data.Remove(part) }() // it is gone if all went well
	sum, err := s.checksum(part)
	if err != nil {
		return "", err
	}
	before, since := local, "the file in the data folder"
	noted := s.record.Files[f.Name]
	if noted.URL == f.URL {
		before, since = noted.SHA256, "what was downloaded on "+noted.Date
	}
	switch {
	case before != "" && before != sum && mode != Update:
		return "", fault.Errorf("the source has changed, and differs from %s", since).
			Hintf("results may change with it; `lexis fetch --update` takes the new file")
	case mode == Check && before == "":
		return Available, nil
	case mode == Check:
		return Unchanged, nil
	}
	if err := s.data.MkdirAll(path.Dir(f.Name), 0o777); err != nil {
		return "", err
	}
	if err := s.data.Rename(part, f.Name); err != nil {
		return "", err
	}
	if noted.URL != f.URL || noted.SHA256 != sum {
		err = s.note(f.Name, Entry{f.URL, sum, time.Now().UTC().Format(time.DateOnly)})
	}
	switch {
	case local == sum:
		return Unchanged, err
	case local != "" || before != "" && before != sum:
		return Updated, err
	}
	return Downloaded, err
}

// checksum returns "" for a file that is not there.
func (s *Store) checksum(name string) (string, error) {
	switch info, err := s.data.Stat(name); {
	case errors.Is(err, fs.ErrNotExist):
		return "", nil
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return "", fault.Errorf("the data folder has something of this name that is no file").
			Hintf("give `data` another name")
	}
	in, err := s.data.Open(name)
	if err != nil {
		return "", err
	}
	sum := sha256.New()
	_, err = io.Copy(sum, in)
	return hex.EncodeToString(sum.Sum(nil)), errors.Join(err, in.Close())
}

const recordHeading = "# Written by lexis fetch. Keep it with the site, so that a change at a source is noticed.\n"

func (s *Store) note(name string, e Entry) error {
	s.record.Files[name] = e
	plain := map[string]map[string]string{}
	for name, e := range s.record.Files {
		plain[name] = map[string]string{"url": e.URL, "sha256": e.SHA256, "date": e.Date}
	}
	text, err := yaml.Marshal(map[string]any{"files": plain})
	if err != nil {
		return err
	}
	part, err := stage(s.site, func(out *os.File) error {
		_, err := out.WriteString(recordHeading + string(text))
		return err
	})
	if err != nil {
		return err
	}
	if err := s.site.Rename(part, RecordFile); err != nil {
		return errors.Join(err, s.site.Remove(part))
	}
	return nil
}

// stage writes a hidden file, to be renamed when it is whole. After a failure there is none.
func stage(root *os.Root, write func(*os.File) error) (string, error) {
	name := ".lexis-part-" + rand.Text()
	out, err := root.OpenFile(name, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return "", err
	}
	err = write(out)
	if closing := errors.Join(out.Sync(), out.Close()); err == nil {
		err = closing
	}
	if err != nil {
		_ = root.Remove(name) // the first failure is the one to tell
	}
	return name, err
}
