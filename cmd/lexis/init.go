package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/site/starter"
)

func initCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "init DIR",
		Short:             "Start a small site with invented data, to replace with your own",
		Example:           "  lexis init my-site\n  lexis serve my-site",
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
	}
	pages := cmd.Flags().Bool("github-pages", false, "add a workflow that publishes on GitHub Pages; to an existing site, add only that")
	bulletin := cmd.Flags().Bool("bulletin", false, "to an existing site, add its standard bulletin as Markdown to edit")
	open := siteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *bulletin {
			src, err := open(args)
			if err != nil {
				return err
			}
			return addBulletin(cmd, src)
		}
		dir, files := args[0], starter.Files()
		if *pages {
			if _, err := os.Stat(filepath.Join(dir, "content")); err == nil {
				return addWorkflow(cmd, dir)
			}
			files[starter.WorkflowFile] = starter.Workflow
		}
		names, err := starter.Write(dir, files)
		if err != nil {
			return fmt.Errorf("starting a site: %w", err)
		}
		cmd.PrintErrln("Started a site with invented data:")
		for _, name := range names {
			cmd.PrintErrln(" ", filepath.Join(dir, filepath.FromSlash(name)))
		}
		if strings.ContainsAny(dir, " &()'") {
			dir = `"` + dir + `"`
		}
		cmd.PrintErrf("\nPreview it while you edit:  lexis serve %s\nBuild it for publishing:    lexis build %s\n", dir, dir)
		return nil
	}
	return cmd
}

func addWorkflow(cmd *cobra.Command, dir string) error {
	if err := starter.Add(dir, starter.WorkflowFile, starter.Workflow); err != nil {
		return fmt.Errorf("adding the workflow: %w", err)
	}
	cmd.PrintErrf("Added %s. Its first lines say what to set on GitHub.\n", filepath.Join(dir, filepath.FromSlash(starter.WorkflowFile)))
	return nil
}
