package source

import (
	"regexp"
	"strings"
)

// The Human Mortality Database and the Human Fertility Database share a format: a title, a date or an empty line, and
// columns set apart by spaces.
var humanDatabase = regexp.MustCompile(`^((?:.*\n){1,3}?) *(?:(?:Code|PopName) +)?(?:Year|Cohort)  *[A-Za-z][\w ]*\n`)

func humanDatabaseTitle(text string) string {
	if m := humanDatabase.FindStringSubmatch(text[:min(len(text), 1024)]); m != nil {
		return m[1]
	}
	return ""
}

func isHumanDatabase(text string) bool {
	return strings.Contains(strings.ToLower(humanDatabaseTitle(text)), "last modified")
}

func splitHumanDatabase(g *grid, text string) error {
	title := humanDatabaseTitle(text)
	g.published, g.headed = true, true
	var cells []string
	return splitLines(g, text[len(title):], 1+strings.Count(title, "\n"), func(line string) []string {
		cells = cells[:0]
		for cell := range strings.FieldsSeq(line) {
			// A change of territory gives two populations on 1 January: 1990- before it and 1990+ after it.
			// The second is the one that the year's deaths belong to.
			if len(cells) < 2 && len(cell) == len("1990+") && isYear(cell[:4]) {
				if cell[4] == '-' {
					return nil
				}
				cell = strings.TrimSuffix(cell, "+")
			}
			cells = append(cells, cell)
		}
		return cells
	})
}
