// Package program finds the other programs that an output needs.
package program

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"lexis/internal/fault"
)

// Program says how one is found.
type Program struct {
	Name       string   // for messages
	Flag       string   // the option that gives its path; the variable LEXIS_FLAG does so too
	Package    string   // Debian's
	Candidates []string // its names and usual paths, in the order in which they are tried
}

// Find returns the program's absolute path: the one given, that in its variable, or the first that is installed.
func (p Program) Find(given string) (string, error) {
	variable := "LEXIS_" + strings.ToUpper(p.Flag)
	if given = cmp.Or(given, os.Getenv(variable)); given != "" {
		path, err := exec.LookPath(given)
		if err != nil {
			return "", fault.Errorf("%s cannot be run", given).Hintf("give the path of %s", p.Name)
		}
		return filepath.Abs(path)
	}
	for _, name := range p.Candidates {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", fault.Errorf("no %s was found", p.Name).
		Hintf("install it (on Debian: apt install %s), or give its path with --%s or %s", p.Package, p.Flag, variable)
}
