package main

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/scenario"
	"lexis/internal/site"
)

func checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [DIR]",
		Short: "Report every fault in a site, and list its input files",
		Long: "Calculate every table of every scenario and every page, report all faults, and list each input file as\n" +
			"found, falling back or missing. Nothing is written.",
		Example: "  lexis check\n  lexis check my-site --data downloads",
		Args:    cobra.MaximumNArgs(1),
	}
	strict := strictFlag(cmd)
	open := siteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		src, err := open(args)
		if err != nil {
			return err
		}
		s, err := site.Load(src.Options)
		if s == nil {
			return err
		}
		var faults fault.List
		faults.Add(err)
		faults.Add(findFaults(cmd, s))
		faults.Add(s.CheckScenarios(cmd.Context()))
		if cmd.Context().Err() != nil {
			return errors.New("interrupted")
		}
		if err := listInputs(cmd.OutOrStdout(), s.Workspace.Inputs()); err != nil {
			return err
		}
		warnings := s.Workspace.Warnings()
		warn(cmd, warnings)
		if len(faults) > 0 {
			return fmt.Errorf("%w\nFound %s", faults.Err(), count(len(faults), "fault"))
		}
		notify(cmd, s.Notices())
		if *strict && len(warnings) > 0 {
			return strictFailure(len(warnings))
		}
		cmd.PrintErrf("No faults in %s and %s.\n",
			count(len(s.Workspace.IDs()), "scenario"), count(len(s.Reports), "report"))
		return nil
	}
	return interruptible(cmd)
}

func listInputs(w io.Writer, inputs []scenario.InputFile) error {
	slices.SortStableFunc(inputs, func(a, b scenario.InputFile) int { return int(a.State) - int(b.State) })
	for _, in := range inputs {
		line := fmt.Sprintf("%-13s %s", in.State, in.File)
		if in.Observed {
			line += " (in the --data folder)"
		}
		if in.State != scenario.Found && in.What != "" {
			line += "\n              holds: " + in.What
		}
		if in.State != scenario.Found && in.Download != "" {
			line += "\n              download: " + in.Download
		}
		if _, err := fmt.Fprintln(w, line); err != nil {
			return err
		}
	}
	return nil
}
