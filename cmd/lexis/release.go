package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/model"
	"lexis/internal/product"
	"lexis/internal/site"
	"lexis/internal/site/editions"
)

func releaseCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "release NAME [DIR]",
		Short: "Freeze the site's projections and reports as the edition NAME",
		Long: "Freeze the scenarios, input checksums, results, reports and pages of DIR in DIR/content/editions/NAME.\n" +
			"Every later build publishes the edition from those files alone. An edition is never overwritten.",
		Example: "  lexis release 2026\n  lexis release 2026 my-site --scenario projection --title \"Projection 2026-2080\" --date 2026-11-30",
		Args:    cobra.RangeArgs(1, 2),
		ValidArgsFunction: func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
			if len(args) == 1 {
				return nil, cobra.ShellCompDirectiveFilterDirs
			}
			return nil, cobra.ShellCompDirectiveNoFileComp
		},
	}
	o := edition.Options{Models: model.All(), Version: version()}
	cmd.Flags().StringSliceVar(&o.Scenarios, "scenario", nil, "`ids` of the scenarios to freeze, the main one first (default all that project)")
	cmd.Flags().StringVar(&o.Title, "title", "", "the edition's title, as `text` (default the main scenario's)")
	cmd.Flags().StringVar(&o.Description, "description", "", "a sentence or two of `text` about the edition (default the main scenario's)")
	date := cmd.Flags().String("date", "", "`day` of publication, as 2026-11-30 (default today)")
	numbersOnly := cmd.Flags().Bool("numbers-only", false, "freeze the scenarios' results, but no report or page")
	openData := dataFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		err := edition.CheckName(args[0])
		if err != nil {
			return usageError{err}
		}
		if o.Name, o.Date = args[0], time.Now(); cmd.Flags().Changed("date") {
			if o.Date, err = time.Parse(time.DateOnly, *date); err != nil {
				return usageError{fmt.Errorf("--date: %q is not a day; write it as 2026-11-30", *date)}
			}
		}
		if o.Data, err = openData(); err != nil {
			return err
		}
		dir := append(args, ".")[1]
		if info, err := os.Stat(filepath.Join(dir, "content")); err != nil || !info.IsDir() {
			return fault.Errorf("there is no folder %s to release", filepath.Join(dir, "content")).
				Hintf("name the site's folder after the edition's name, or start a site with `lexis init`")
		}
		if !*numbersOnly {
			o.Pages = editions.Snapshot(product.Site(site.Options{Version: version()}))
		}
		s, err := edition.Release(cmd.Context(), dir, o)
		if err != nil && cmd.Context().Err() != nil {
			return errors.New("interrupted; nothing was released")
		} else if err != nil {
			return err
		}
		warn(cmd, s.Warnings)
		printRelease(cmd, s, filepath.Join(dir, filepath.FromSlash(edition.Folder), o.Name))
		return nil
	}
	return interruptible(cmd)
}

func printRelease(cmd *cobra.Command, s *edition.Summary, folder string) {
	size := fmt.Sprintf("%.1f MB", float64(s.Size)/1e6)
	if s.Size < 1e6 {
		size = fmt.Sprintf("%d kB", s.Size/1000)
	}
	cmd.PrintErrf("Released the edition %s, dated %s, in %s (%s, %s):\n",
		s.Name, s.Date, folder, count(s.Files, "file"), size)
	for _, sc := range s.Scenarios {
		cmd.PrintErrf("  %s, %s\n", sc.ID, count(len(sc.Variants), "variant"))
	}
	for _, p := range s.Pages {
		cmd.PrintErrf("  pages in %s: %s, %s\n",
			p.Language, count(len(p.Documents), "document"), count(len(p.Content), "file"))
	}
	if absent := len(s.Absent()); absent > 0 {
		cmd.PrintErrf("It was calculated without %s, as its page will say; `lexis check` lists what is missing.\n",
			count(absent, "observed file"))
	}
	cmd.PrintErrf("Commit that folder. The next build publishes it as editions/%s/index.html.\n", s.Name)
}
