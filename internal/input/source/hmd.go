package source

import (
	"regexp"
	"strings"
)

// The Human Mortality Database and the Human Fertility Database share a format: a title, a date or an empty line, and
// columns set apart by spaces.
var humanDatabase = regexp.MustCompile(`^((?:.*\n){1,3}?) *(?:(?:Code|PopName) +)?(?:Year|Cohort)  *[A-Za-z][\w ]*\n`)

var lastModified = regexp.MustCompile(`(?i),?\s*last modified`)

// humanContents lists the beginnings of titles, after the country.
var humanContents = []struct {
	start string
	holds Content
}{
	{"population size", Population}, {"deaths", Deaths}, {"exposure to risk", Exposures},
	{"female population exposure", Exposures}, {"death rates", DeathRates}, {"life tables", LifeTable},
	{"life expectancy", LifeExpectancy}, {"births", Births}, {"live births", Births},
	{"period fertility rates", FertilityRates}, {"period total fertility", TotalFertility},
}

// humanTitle splits a title such as "Norway, Death rates (period 1x1)".
func humanTitle(title string) (country string, holds Content) {
	parts := strings.Split(title, ",")
	for i, part := range parts {
		for _, c := range humanContents {
			if strings.HasPrefix(fold(part), c.start) {
				return strings.TrimSpace(strings.Join(parts[:i], ",")), c.holds
			}
		}
	}
	return "", ""
}

func humanContent(title string) Content {
	_, holds := humanTitle(title)
	return holds
}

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
	g.database, g.titles = HMD, []string{strings.TrimSpace(lastModified.Split(title, 2)[0])}
	if holds := humanContent(g.titles[0]); holds == FertilityRates || strings.Contains(title, "\nLast modified") {
		g.database = HFD
	}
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
