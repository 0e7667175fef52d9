package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/site/starter/country"
)

// startCountry writes a country's site. If its files are at hand, it then runs it to see that all is well.
func startCountry(cmd *cobra.Command, dir, name, source string, more map[string][]byte) error {
	switch {
	case strings.TrimSpace(name) == "":
		return usageError{errors.New("--country needs a name or a code, such as Norway or NO")}
	case source != "" && source != country.FromUN && source != country.FromObserved:
		return usageError{fmt.Errorf("--source is %s or %s", country.FromUN, country.FromObserved)}
	}
	o := country.Options{Country: name, Source: source, DataDir: "data", Library: product.Library(), Now: time.Now()}
	dataDir := filepath.Join(dir, o.DataDir)
	if flag := cmd.Flag("data"); flag.Changed {
		var err error
		dataDir = flag.Value.String()
		if o.Data, err = files.Open(dataDir); err != nil {
			return fmt.Errorf("--data: %w", err)
		}
		o.DataDir = typed(filepath.ToSlash(seenFrom(dir, dataDir)))
	}
	s, err := country.New(o)
	if err != nil {
		return err
	}
	if err := start(cmd, dir, "for "+s.Country, s.Files, more); err != nil {
		return err
	}
	cmd.PrintErrf("\nIt reads, in %s:\n  %s\n\n%s\n\n",
		dataDir, strings.Join(s.Inputs, "\n  "), strings.Join(s.Notes, "\n"))
	where := typed(dir) + " --data " + typed(dataDir)
	if o.Data == nil {
		cmd.PrintErrln("Download the data:          lexis fetch", where)
	} else if err := tryOut(cmd, dir, o.Data); err != nil {
		return fmt.Errorf("%w\nThe site is written, but needs this mended; `lexis check %s` tries it again", err, where)
	}
	cmd.PrintErrf("Preview it while you edit:  lexis serve %s\nBuild it for publishing:    lexis build %[1]s\n", where)
	return nil
}

// seenFrom returns the way from dir to target, if target was given as a relative path.
func seenFrom(dir, target string) string {
	from, fromErr := filepath.Abs(dir)
	to, toErr := filepath.Abs(target)
	way, err := filepath.Rel(from, to)
	if filepath.IsAbs(target) || errors.Join(fromErr, toErr, err) != nil {
		return target
	}
	return way
}

func tryOut(cmd *cobra.Command, dir string, data *files.Folder) error {
	folder, err := files.Open(dir)
	if err != nil {
		return err
	}
	s, err := site.Load(product.Site(site.Options{Folder: folder, Data: data}))
	if s != nil {
		warn(cmd, s.Workspace.Warnings())
	}
	return err
}
