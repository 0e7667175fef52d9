package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/site/starter"
)

func initCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "init DIR",
		Short: "Start a site, for a country or with invented data",
		Long: "With --country, write a projection of that country in three variants, with the standard bulletin. Its HMD, HFD,\n" +
			"Eurostat or UN files are looked for in --data; without that flag, their addresses are written for `lexis fetch`.\n" +
			"Without --country, write a small site with invented data, to replace with your own.",
		Example: "  lexis init norway --country Norway --data downloads\n  lexis init kenya --country KE\n  lexis init my-site",
		Args:    cobra.ExactArgs(1),
	}
	flags := cmd.Flags()
	country := flags.String("country", "", "the country's English `name`, or its code")
	source := flags.String("source", "", "with --country, use only `un` or only observed figures")
	pages := flags.Bool("github-pages", false, "add a workflow that publishes on GitHub Pages; to an existing site, add only that")
	bulletin := flags.Bool("bulletin", false, "to an existing site, add its standard bulletin as Markdown to edit")
	regional := flags.Bool("regional", false, "start a site of linked areas with a map, from invented data")
	open := siteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		dir, more := args[0], map[string][]byte{}
		if *pages {
			more[starter.WorkflowFile] = starter.Workflow
		}
		switch _, err := os.Stat(filepath.Join(dir, "content")); {
		case *regional && (*bulletin || flags.Changed("country")):
			return usageError{errors.New("--regional starts a site of its own, with invented data")}
		case *bulletin && (*pages || flags.Changed("country")):
			return usageError{errors.New("--bulletin adds to an existing site, and goes with --data alone")}
		case *bulletin:
			src, err := open(args)
			if err != nil {
				return err
			}
			return addBulletin(cmd, src)
		case flags.Changed("country"):
			return startCountry(cmd, dir, *country, *source, more)
		case flags.Changed("data") || flags.Changed("source"):
			return usageError{errors.New("name the country to look for with --country")}
		case *pages && err == nil && !*regional:
			return addWorkflow(cmd, dir)
		}
		files := starter.WithBulletin()
		if *regional {
			files = starter.Regional()
		}
		if err := start(cmd, dir, "with invented data", files, more); err != nil {
			return err
		}
		cmd.PrintErrf("\nPreview it while you edit:  lexis serve %s\nBuild it for publishing:    lexis build %[1]s\n",
			typed(dir))
		return nil
	}
	return withCopying(cmd, open)
}

// start writes a new site, and lists its files.
func start(cmd *cobra.Command, dir, what string, files, more map[string][]byte) error {
	maps.Copy(files, more)
	names, err := starter.Write(dir, files)
	if err != nil {
		return fmt.Errorf("starting a site: %w", err)
	}
	cmd.PrintErrf("Started a site %s:\n", what)
	for _, name := range names {
		cmd.PrintErrln(" ", filepath.Join(dir, filepath.FromSlash(name)))
	}
	return nil
}

// typed returns a path as it is written in a shell.
func typed(path string) string {
	if strings.ContainsAny(path, " &()'") {
		return `"` + path + `"`
	}
	return path
}

func addWorkflow(cmd *cobra.Command, dir string) error {
	if err := starter.Add(dir, starter.WorkflowFile, starter.Workflow); err != nil {
		return fmt.Errorf("adding the workflow: %w", err)
	}
	cmd.PrintErrf("Added %s. Its first lines say what to set on GitHub.\n",
		filepath.Join(dir, filepath.FromSlash(starter.WorkflowFile)))
	return nil
}
