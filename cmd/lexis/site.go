package main

import (
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/site"
)

// siteSource is where a command's site and observed data come from.
type siteSource struct {
	site.Options
	Dir     string // holds content/; "" for the built-in site
	DataDir string // "" without --data
}

// siteFlags makes cmd take --data, and returns the function that opens the site named by args, which is [DIR].
// Pass the result's Options to [site.Load].
func siteFlags(cmd *cobra.Command) func(args []string) (siteSource, error) {
	openData := dataFlag(cmd)
	if cmd.ValidArgsFunction == nil {
		cmd.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	}
	return func(args []string) (siteSource, error) {
		src := siteSource{Options: product.Site(site.Options{}), Dir: ".", DataDir: cmd.Flag("data").Value.String()}
		src.Version = version()
		var err error
		if src.Data, err = openData(); err != nil {
			return src, err
		}
		if len(args) > 0 {
			src.Dir = args[0]
		}
		if src.Folder, err = files.Open(src.Dir); err != nil {
			return src, err
		}
		if info, err := os.Stat(filepath.Join(src.Dir, "content")); err == nil && info.IsDir() {
			return src, nil
		}
		if len(args) > 0 {
			return src, fault.Errorf("%s has no folder named content", src.Dir).
				Hintf("name the folder that holds content, or start a site with `lexis init`")
		}
		cmd.PrintErrln("There is no ./content here, so this is the built-in site. `lexis init DIR` starts your own.")
		if up := siteAbove(); up != "" {
			cmd.PrintErrf("For the site that this folder is part of, go to %s first.\n", up)
		}
		src.Dir, src.Folder = "", site.BuiltIn()
		return src, nil
	}
}

// strictFlag adds --strict to cmd.
func strictFlag(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("strict", false, "fail if there is any warning")
}

func strictFailure(warnings int) error {
	return fault.Errorf("Found %s, which --strict does not allow", count(warnings, "warning"))
}

// filesOf returns the function that makes one of a site's files, which is nil if there is none at the path.
func filesOf(s *site.Site) func(path string) ([]byte, error) {
	return func(path string) ([]byte, error) {
		o, found, err := s.Find(path)
		if !found {
			return nil, err
		}
		return o.Make()
	}
}
