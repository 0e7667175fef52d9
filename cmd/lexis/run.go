package main

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/scenario"
)

func runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run FILE",
		Short: "Print one table of a scenario as tidy CSV, list its tables, or show how a data file is read",
		Long: "Print one table of a scenario as tidy CSV, or list its tables.\n" +
			"With - for FILE, the scenario is read from standard input.\n" +
			"Given a data file, show how it is read.",
		Example: "  lexis run content/scenarios/projection.yaml --table indicators\n" +
			"  lexis run content/scenarios/projection.yaml --table indicators --set fertility.tfr=1.8\n" +
			"  lexis run population.xlsx",
		Args: cobra.ExactArgs(1),
	}
	name := cmd.Flags().String("table", "", "`name` of the table to print")
	sheet := cmd.Flags().String("sheet", "", "`name` of the sheet, if FILE is a workbook")
	open := scenarioAndDataFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *name == "" && isDataFile(args[0]) {
			return describeDataFile(cmd.OutOrStdout(), args[0], *sheet)
		}
		s, err := open(args[0])
		if err != nil {
			return err
		}
		defer func() { warn(cmd, s.Workspace.Warnings()) }()
		if *name == "" {
			return listTables(cmd.OutOrStdout(), s)
		}
		t, err := s.Table(*name)
		if err != nil {
			return err
		}
		if err := t.Require(); err != nil {
			return s.Node.Wrap(fmt.Errorf("the table %s %w", *name, err))
		}
		for _, need := range t.Missing {
			s.Workspace.Warn(fmt.Errorf("the table is incomplete without %s", need))
		}
		out := bufio.NewWriterSize(cmd.OutOrStdout(), 1<<16)
		if err := t.WriteCSV(out); err != nil {
			return err
		}
		return out.Flush()
	}
	return cmd
}

func listTables(w io.Writer, s *scenario.Scenario) error {
	names, err := s.TableNames()
	if err != nil {
		return err
	}
	if len(names) == 0 { // the model could not run
		t, err := s.Table("")
		if err != nil {
			return err
		}
		return s.Node.Wrap(t.Require())
	}
	_, err = fmt.Fprintln(w, strings.Join(names, "\n"))
	return err
}
