package verify

import (
	"io"
	"strings"

	"lexis/internal/table"
)

// WriteCSV writes a row for each result, unrounded.
func WriteCSV(w io.Writer, reports []*Report) error {
	rows := [][]string{{"report", "check", "quantity", "printed", "ours", "difference", "tolerance", "outcome", "reason"}}
	for _, report := range reports {
		for _, r := range report.Results() {
			var ours, difference string
			if r.Ours != nil {
				ours, difference = table.Format(*r.Ours), table.Format(*r.Ours-r.Printed)
			}
			reason := strings.TrimSpace(r.Reason + " " + strings.Join(r.Calibrations, " "))
			for _, need := range r.Missing {
				reason = strings.TrimSpace(reason + " Needs " + need.String() + ".")
			}
			rows = append(rows, []string{
				report.ID, r.ID, r.Quantity, table.Format(r.Printed), ours, difference,
				table.Format(r.Tolerance.Around(r.Printed)), string(r.Outcome), reason,
			})
		}
	}
	return table.WriteRecords(w, rows)
}
