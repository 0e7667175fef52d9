package source

import (
	"regexp"
	"slices"
	"strings"

	"lexis/internal/table"
)

// The UN's World Population Prospects come as CSV, as workbooks, and as the text files of the wpp packages for R.
// All name a location beside its numeric code.
var (
	wppCodes = []string{"locid", "location code", "country code"}
	wppNames = []string{"location", "name", "country", "region subregion country or area"}
	wppAbout = []string{
		"sortorder", "index", "notes", "iso3 code", "iso2 code", "iso3 alpha code", "iso2 alpha code", "sdmx code",
		"loctypeid",
		"loctypename", "type", "parentid", "parent code", "varid", "midperiod", "agegrpstart", "agegrpspan", "sexid",
		"last observed",
	}
)

func isWPP(keys []string) bool {
	has := func(words []string) bool {
		return slices.ContainsFunc(keys, func(k string) bool { return slices.Contains(words, k) })
	}
	return has(wppCodes) && has(wppNames) && !slices.Contains(keys, "value")
}

func assignWPP(l *layout) {
	l.database = WPP
	var code, name *column
	for _, c := range l.columns {
		switch key := fold(c.title); {
		case slices.Contains(wppCodes, key):
			c.role, code = skipRole, c
		case slices.Contains(wppNames, key):
			c.role, c.name, name = labelRole, "area", c
		case slices.Contains(wppAbout, key):
			c.role = skipRole
		case key == "period" || key == "reference date":
			c.role, c.name = labelRole, "year"
		case key == "variant":
			c.rewrite = func(_ int, text string) string { return strings.TrimSuffix(strings.ToLower(text), " variant") }
		}
	}
	if code == nil || name == nil {
		return
	}
	// A few regions share a name. The first keeps it, and the others get their code after it.
	codes := map[string]string{}
	name.rewrite = func(r int, text string) string {
		own := l.cell(r, code.index)
		if first, ok := codes[strings.ToLower(text)]; ok && first != own {
			return text + " (" + own + ")"
		}
		codes[strings.ToLower(text)] = own
		return text
	}
	// Headings between the groups of regions are rows without a year.
	if year := l.named("year"); year != nil {
		l.body = slices.DeleteFunc(l.body, func(r int) bool { return isMissing(l.cell(r, year.index)) })
	}
}

// isUNPortal recognises the CSV files of the UN's Data Portal, which have a column for each property of a value.
func isUNPortal(keys []string) bool {
	return slices.Contains(keys, "indicatorid") && slices.Contains(keys, "locationid") && slices.Contains(keys, "value")
}

func assignUNPortal(l *layout) {
	l.database = UNPortal
	for _, c := range l.columns {
		switch fold(c.title) {
		case "location":
			c.name = "area"
		case "indicatorname":
			if names, _ := l.distinct(c); len(names) != 1 && !c.kept {
				c.name = "indicator"
			} else if len(names) == 1 && portalPopulation.MatchString(names[0]) {
				l.holds, l.unit, l.day = Population, 1, table.MidYear
			}
		}
	}
}

var portalPopulation = regexp.MustCompile(`^(?:Total population by sex|Population by (?:\d-year )?age)`)
