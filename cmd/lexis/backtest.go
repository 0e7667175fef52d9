package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/model/backtest"
	"lexis/internal/output/terminal"
)

func backtestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "backtest FILE.yaml",
		Short: "Refit a scenario's methods at past years, and report their errors and the coverage of intervals",
		Long: "Refit a scenario's methods at past jump-off years, on the earlier data alone, and report by horizon\n" +
			"how far they erred and how often the prediction intervals held. Variants are tested side by side.",
		Example: "  lexis backtest content/scenarios/projection.yaml --data data\n" +
			"  lexis backtest content/scenarios/projection.yaml --jump-offs 1995,2005 --until 2019 --table coverage",
		Args: cobra.ExactArgs(1),
	}
	var o backtest.Options
	names := strings.Join(backtest.TableNames(), ", ")
	cmd.Flags().IntSliceVar(&o.JumpOffs, "jump-offs", nil, "the first forecast `years`; every fifth unless given")
	cmd.Flags().IntVar(&o.Horizon, "horizon", 0, "the most `years` to forecast; 25 unless given")
	cmd.Flags().IntVar(&o.Until, "until", 0, "the last observed `year` to compare with")
	name := cmd.Flags().String("table", "", "`name` of a table to print as tidy CSV: "+names)
	open := scenarioAndDataFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *name != "" && !slices.Contains(backtest.TableNames(), *name) {
			return usageError{fmt.Errorf("a backtest has no table %q; choose one of %s", *name, names)}
		}
		s, err := open(args[0])
		if err != nil {
			return err
		}
		defer func() { warn(cmd, s.Workspace.Warnings()) }()
		tables, err := backtest.Of(s, o)
		if err != nil {
			return err
		}
		if *name != "" {
			return tables[*name].WriteCSV(cmd.OutOrStdout())
		}
		_, err = io.WriteString(cmd.OutOrStdout(), terminal.Backtest(tables))
		return err
	}
	return cmd
}
