package main

import (
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/site"
	"lexis/internal/site/starter"
)

// withCopying lets init write built-in files into an existing site, for editing.
func withCopying(cmd *cobra.Command, open func([]string) (siteSource, error)) *cobra.Command {
	flags := cmd.Flags()
	name := flags.String("copy", "", "to an existing site, add a built-in template or asset `file` to edit; \"list\" names them")
	code := flags.String("language", "", "to an existing site, add the language file of this `code`; with --bulletin, that bulletin")
	// This fails only for an unknown flag.
	_ = cmd.RegisterFlagCompletionFunc("copy", cobra.FixedCompletions(themeFiles(), cobra.ShellCompDirectiveNoFileComp))
	cmd.Example += "\n  lexis init my-site --language sk\n  lexis init my-site --copy templates/footer.html"
	start := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		copying := flags.Changed("copy")
		if !copying && (!flags.Changed("language") || flags.Changed("bulletin")) {
			return start(cmd, args)
		}
		if flags.NFlag() > 1 {
			return usageError{errors.New("--copy and --language each add a file to an existing site, and go alone")}
		}
		if *name == "list" {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), strings.Join(themeFiles(), "\n"))
			return err
		}
		src, err := open(args)
		if err != nil {
			return err
		}
		if copying {
			return copyThemeFile(cmd, src.Dir, path.Clean(filepath.ToSlash(*name)))
		}
		return addLanguage(cmd, src.Dir, *code)
	}
	return cmd
}

func themeFiles() []string {
	builtIn := site.BuiltIn()
	return slices.Concat(builtIn.Tree("templates"), builtIn.Tree("assets"))
}

func copyThemeFile(cmd *cobra.Command, dir, name string) error {
	all := themeFiles()
	if !slices.Contains(all, name) {
		missing := fault.Errorf("there is no built-in file %s", name)
		if i := slices.IndexFunc(all, func(file string) bool { return path.Base(file) == path.Base(name) }); i >= 0 {
			return missing.Hintf("did you mean %q?", all[i])
		}
		if _, near := fault.Closest(name, all); near {
			return missing.Suggest(name, all)
		}
		return missing.Hintf("`--copy list` names them")
	}
	data, err := site.BuiltIn().Read(name)
	if err != nil {
		return err
	}
	if err := starter.Add(dir, name, data); err != nil {
		return err
	}
	cmd.PrintErrf("Added %s, which now replaces the built-in one.\n", filepath.Join(dir, filepath.FromSlash(name)))
	return nil
}

func addLanguage(cmd *cobra.Command, dir, code string) error {
	name, data, err := starter.Language(code)
	if err != nil {
		return usageError{fmt.Errorf("--language: %w", err)}
	}
	if err := starter.Add(dir, name, data); err != nil {
		return err
	}
	cmd.PrintErrf("Added %s. To use it, name %s under `languages` in content/site.yaml.\n",
		filepath.Join(dir, filepath.FromSlash(name)), code)
	return nil
}
