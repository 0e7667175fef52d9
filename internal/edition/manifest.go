// Package edition freezes a site's projections and pages as an edition, and reads editions back.
//
// An edition is a folder of text and compressed files, described in docs/edition-format.md. Reading one runs no model
// and opens no file outside that folder, so its numbers outlive both its inputs and the engine that calculated them.
// Every format that has ever been written must stay readable; testdata holds an edition of each.
package edition

import (
	"fmt"
	"regexp"
	"strings"

	"lexis/internal/fault"
)

// Format is the number of the format that this version writes, and the highest that it reads. It rises only when an
// older reader would misread an edition; readers ignore keys that they do not know.
const Format = 2

// Folder is where a site keeps its editions.
const Folder = "content/editions"

const (
	manifestFile = "edition.yaml"
	sumsFile     = "SHA256SUMS"
)

// Manifest is the content of edition.yaml.
type Manifest struct {
	Format      int         `yaml:"format"`
	Name        string      `yaml:"name"`
	Title       string      `yaml:"title"`
	Description string      `yaml:"description,omitempty"`
	Publisher   string      `yaml:"publisher,omitempty"`
	Date        string      `yaml:"date"`     // as 2026-11-30
	Sequence    int         `yaml:"sequence"` // orders the editions of one date
	Lexis       string      `yaml:"lexis"`
	Inputs      []Input     `yaml:"inputs"`
	Scenarios   []*Scenario `yaml:"scenarios"`       // the main one first
	Contents    string      `yaml:"pages,omitempty"` // the file that lists its pages, if it has any
}

// Input is a file that the results were calculated from.
type Input struct {
	File     string `yaml:"file"`               // from the top of the site, or of the data folder if it is observed
	Observed bool   `yaml:"observed,omitempty"` // it belongs in the data folder
	SHA256   string `yaml:"sha256,omitempty"`   // empty for an observed file that was not at hand
}

// Scenario is one frozen scenario.
type Scenario struct {
	ID          string     `yaml:"id"`
	Title       string     `yaml:"title"`
	Description string     `yaml:"description,omitempty"`
	Model       string     `yaml:"model"`
	Variants    []*Variant `yaml:"variants"` // the central one first

	edition *Edition
}

// Variant is one frozen variant.
type Variant struct {
	Name         string            `yaml:"name"`
	Title        string            `yaml:"title,omitempty"`
	Description  string            `yaml:"description,omitempty"`
	Basis        string            `yaml:"basis"`
	Sources      []string          `yaml:"sources,omitempty"`
	Caveats      []string          `yaml:"caveats,omitempty"`
	SettingsFile string            `yaml:"settings"`
	ControlFile  string            `yaml:"control,omitempty"` // the assumptions of the variant that it is scaled to
	Tables       map[string]Layout `yaml:"tables"`

	edition *Edition
}

// Layout says where a table is stored, and how its dimensions lie in the file.
type Layout struct {
	File   string   `yaml:"file"`
	Rows   []string `yaml:"rows,flow"`        // the dimensions of the first columns
	Across string   `yaml:"across,omitempty"` // the dimension of the other columns; without it there is one, "value"
	Text   bool     `yaml:"text,omitempty"`   // the cells are words
	Packed *Packing `yaml:"packed,omitempty"`
	About  string   `yaml:"about,omitempty"` // the file of its meaning and provenance; format 1 has none
}

var (
	namePattern = regexp.MustCompile(`^[A-Za-z0-9]([A-Za-z0-9._-]{0,38}[A-Za-z0-9])?$`)
	// Windows takes these for devices, with any ending.
	devicePattern = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)
	unsafeLetters = regexp.MustCompile(`[^a-z0-9_-]+`)
)

// CheckName reports a name that could not be a folder and part of a web address on every system.
func CheckName(name string) error {
	if !namePattern.MatchString(name) {
		return fault.Errorf("%q cannot name an edition", name).
			Hintf("use up to 40 letters without accents and digits, with . - or _ between them, such as 2026 or 2026-revised")
	}
	if devicePattern.MatchString(name) || strings.EqualFold(name, "index.html") {
		return fault.Errorf("%q cannot name an edition, since it is reserved on some systems", name).
			Hintf("choose another, such as 2026")
	}
	return nil
}

// fileNames gives users' words names that are safe as files, and distinct even where case is ignored.
type fileNames map[string]bool

func (taken fileNames) of(word string) string {
	stem := strings.Trim(unsafeLetters.ReplaceAllString(strings.ToLower(word), "-"), "-")
	if stem = stem[:min(len(stem), 60)]; stem == "" || devicePattern.MatchString(stem) {
		stem = "x" + stem
	}
	name := stem
	for n := 2; taken[name]; n++ {
		name = fmt.Sprintf("%s-%d", stem, n)
	}
	taken[name] = true
	return name
}
