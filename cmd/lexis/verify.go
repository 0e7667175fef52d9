package main

import (
	"fmt"
	"io"
	"slices"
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

// writeCounts prints the outcomes of whole tables, and then those of single numbers.
func writeCounts(w io.Writer, reports []*verify.Report) error {
	if slices.ContainsFunc(reports, func(r *verify.Report) bool { return len(r.Tables) > 0 }) {
		fmt.Fprintln(w, "Tables, each by its weakest cell:")
		tables := func(r *verify.Report) map[verify.Outcome]int { return verify.CountTables(r) }
		if err := writeOutcomes(w, reports, verify.TableOutcomes, "all tables", tables); err != nil {
			return err
		}
		fmt.Fprintln(w, "\nSingle numbers, in tables and in the text:")
	}
	numbers := func(r *verify.Report) map[verify.Outcome]int { return verify.Count(r.Results()) }
	outcomes := verify.Outcomes
	if !slices.ContainsFunc(reports, func(r *verify.Report) bool { return numbers(r)[verify.Constant] > 0 }) {
		outcomes = slices.DeleteFunc(slices.Clone(outcomes), func(o verify.Outcome) bool {
			return o == verify.Constant
		})
	}
	return writeOutcomes(w, reports, outcomes, "total", numbers)
}

func writeOutcomes(
	w io.Writer, reports []*verify.Report, outcomes []verify.Outcome, sum string,
	count func(*verify.Report) map[verify.Outcome]int,
) error {
	width := max(len("report"), len(sum))
	for _, r := range reports {
		width = max(width, len(r.ID))
	}
	columns := tabwriter.NewWriter(w, 0, 0, 0, ' ', tabwriter.AlignRight)
	line := func(name string, cell func(verify.Outcome) any) {
		fmt.Fprintf(columns, "%-*s\t", width, name)
		for _, o := range outcomes {
			fmt.Fprintf(columns, "  %v\t", cell(o))
		}
		fmt.Fprintln(columns)
	}
	line("report", func(o verify.Outcome) any { return o })
	totals := map[verify.Outcome]int{}
	for _, r := range reports {
		counts := count(r)
		line(r.ID, func(o verify.Outcome) any {
			totals[o] += counts[o]
			return counts[o]
		})
	}
	line(sum, func(o verify.Outcome) any { return totals[o] })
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
