package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/starter"
)

func init() { commands = append(commands, initCommand) }

func initCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "init DIR",
		Short:             "Start a small site with invented data, to replace with your own",
		Example:           "  lexis init my-site\n  lexis serve my-site",
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		dir := args[0]
		names, err := starter.Write(dir, starter.Files())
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
