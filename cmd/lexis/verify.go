package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"lexis/internal/analysis/verify"
	"lexis/internal/site"
	"lexis/internal/site/replication"
)

func verifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "verify [DIR]",
		Short:   "Hold the results against the printed numbers",
		Long:    "Run the checks in DIR/content/checks, print the counts by outcome, and fail if a result is outside its tolerance.",
		Example: "  lexis verify\n  lexis verify my-site --data downloads --csv > checks.csv",
		Args:    cobra.MaximumNArgs(1),
	}
	open := siteFlags(cmd)
	only := cmd.Flags().String("report", "", "check only the report with this `id`")
	asCSV := cmd.Flags().Bool("csv", false, "print every comparison as CSV")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		src, err := open(args)
		if err != nil {
			return err
		}
		src.Report = *only
		s, err := site.Load(src.Options)
		if err != nil {
			return err
		}
		all, err := replication.CheckAll(s)
		if err != nil {
			return err
		}
		warn(cmd, s.Workspace.Warnings())
		if len(all) == 0 {
			cmd.PrintErrf("There are no checks in %s, so nothing was verified.\n", src.Folder.Shown(verify.Dir))
			return nil
		}
		write := writeCounts
		if *asCSV {
			write = verify.WriteCSV
		}
		reports := replication.Reports(all)
		if err := write(cmd.OutOrStdout(), reports); err != nil {
			return err
		}
		return reportFailures(cmd, reports)
	}
	return cmd
}

func writeCounts(w io.Writer, reports []*verify.Report) error {
	width := len("report")
	for _, r := range reports {
		width = max(width, len(r.ID))
	}
	columns := tabwriter.NewWriter(w, 0, 0, 0, ' ', tabwriter.AlignRight)
	line := func(name string, cell func(verify.Outcome) any) {
		fmt.Fprintf(columns, "%-*s\t", width, name)
		for _, o := range verify.Outcomes {
			fmt.Fprintf(columns, "  %v\t", cell(o))
		}
		fmt.Fprintln(columns)
	}
	line("report", func(o verify.Outcome) any { return o })
	totals := map[verify.Outcome]int{}
	for _, r := range reports {
		counts := verify.Count(r.Results())
		line(r.ID, func(o verify.Outcome) any {
			totals[o] += counts[o]
			return counts[o]
		})
	}
	line("total", func(o verify.Outcome) any { return totals[o] })
	return columns.Flush()
}

// reportFailures prints the first few failures of each table or number.
func reportFailures(cmd *cobra.Command, reports []*verify.Report) error {
	const most = 8
	failed := 0
	for _, report := range reports {
		seen := map[string]int{}
		for _, r := range report.Results() {
			if r.Outcome != verify.Failed {
				continue
			}
			failed++
			if seen[r.ID]++; seen[r.ID] <= most {
				cmd.PrintErrln(r.Fault())
			} else if seen[r.ID] == most+1 {
				cmd.PrintErrf("%s: %s has more failures; --csv lists them all\n", r.Pos, r.ID)
			}
		}
	}
	if failed > 0 {
		return fmt.Errorf("%s failed", count(failed, "check"))
	}
	return nil
}
