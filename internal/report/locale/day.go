package locale

import (
	"strconv"
	"strings"

	"lexis/internal/table"
)

// Day names the day on which a population is counted, which is 1 January unless it is known to be another.
func (l *Locale) Day(d table.Day) string {
	switch d.Or(table.NewYear) {
	case table.NewYear:
		return l.T("1 January")
	case table.MidYear:
		return l.T("1 July")
	case table.YearEnd:
		return l.T("31 December")
	}
	parts := strings.NewReplacer(
		"{day}", strconv.Itoa(d.Day), "{month name}", d.Month.String(), "{month}", strconv.Itoa(int(d.Month)),
	)
	return parts.Replace(l.T("{day} {month name}"))
}
