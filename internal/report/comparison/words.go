package comparison

import (
	"strconv"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/model/split"
	"lexis/internal/report/locale"
	"lexis/internal/table"
)

// Words returns the texts that both Go and the page's scripts write, by the names that the scripts use.
func Words(l *locale.Locale) map[string]string {
	return map[string]string{
		"years":     l.T("The variants cover different years, and are compared on those that they share: {first} to {last}."),
		"topAges":   l.T("The base populations have different top ages, so ages are compared up to the group that they share: {age} and over."),
		"days":      l.T("The variants count their populations on different days (%s), so part of the gap is the time between.", "{days}"),
		"someAreas": l.T("The variants have different areas, and are compared on those that they share: {areas}."),
		"noAreas":   l.T("The variants have no area in common, so their totals are compared."),
		"manyAreas": l.T("A scenario with many areas is shown here by its total, so its split is approximate."),
		"noYears":   l.T("These variants share no year, so they cannot be compared. Choose others."),
		"unknown":   l.T("The address names a variant that is not here: {name}."),
		"unloaded":  l.T("The data of these variants could not be loaded. Reload the page to try again."),
		"comparing": l.T("Comparing {names}."),

		"current": l.T("current"), "edition": l.T("edition {name}"), "allAreas": l.T("All areas"), "sharedAreas": l.T("All shared areas"),
		"year": l.Label("", "year"), "age": l.Label("", "age"), "male": l.Label("sex", "male"), "female": l.Label("sex", "female"),
		"persons": l.T("persons"), "perCent": l.T("per cent"), "points": l.T("percentage points"),
		"indicator": l.T("Indicator"), "setting": l.T("Setting"), "differs": l.T("differs from the baseline"), "notSet": l.T("not set"),
		"value": l.T("Value"), "sameSettings": l.T("The settings are the same. Any difference comes from the files and scenarios that they name."),

		"overTime":       l.T("{indicator}, {first}–{last}"),
		"difference":     l.T("{indicator}: difference from {baseline}"),
		"pairDifference": l.T("{indicator}: {variant} less {baseline}"),
		"pyramid":        l.T("Population by sex and age on {day} {year}"),
		"pyramidIn":      l.T("Population by sex and age in {year}"),
		"counted":        l.T("Populations are those of {day}."),
		"underEach":      l.T("Under each value is its difference from the baseline."),
		"newYear":        l.Day(table.NewYear),
		"shaded":         l.T("Shaded: {baseline}."),
		"openGroup":      l.T("Aged {age} and over, and not drawn: {counts}."),
		"table":          l.T("Indicators in {year}"),

		"split":    l.T("{variant} less {baseline}, {ages}"),
		"splitIn":  l.T("The parts in {year}, {ages}"),
		"allAges":  l.T("all ages"),
		"ageRange": l.T("ages {from}–{to}"),
		"ageOpen":  l.T("ages {from} and over"),
		"ageOne":   l.T("age {from}"),
		"more":     l.T("In {year}, {variant} has {gap} more people than {baseline}."),
		"fewer":    l.T("In {year}, {variant} has {gap} fewer people than {baseline}."),
		"equal":    l.T("In {year}, {variant} has as many people as {baseline}."),
		"part":     l.T("Part"), "size": l.T("Persons"), "share": l.T("Per cent of the gap"),

		split.Base: l.T("Population in {year}"), split.Fertility: l.T("Fertility"), split.Mortality: l.T("Mortality"),
		split.Migration: l.T("Migration"), split.Remainder: l.T("Remainder"), table.Total: l.T("Whole gap"),
		"whyNoShares":  l.T("The parts pull in opposite directions and partly cancel, so they are not given as shares of the gap."),
		"whyRemainder": l.T("The remainder is what running the projection again does not reproduce: an edition's results may come from another version of Lexis, and areas taken as one do not project exactly as they do apart."),

		"source": l.T("Source: %s.", "{sources}"), "ownWork": l.T("own calculation"),
		"modelled": l.T("Modelled") + ". " + l.T("Rests on a fitted schedule that stands in for observed data."),
	}
}

// Fill puts values in the place of {names}. The page's scripts fill the same texts, so they are not formats.
func Fill(text string, namesAndValues ...string) string {
	pairs := make([]string, len(namesAndValues))
	for i, s := range namesAndValues {
		if pairs[i] = s; i%2 == 0 {
			pairs[i] = "{" + s + "}"
		}
	}
	return strings.NewReplacer(pairs...).Replace(text)
}

func agesName(w map[string]string, group table.Span) string {
	text := w["ageRange"]
	switch {
	case group == compare.AllAges:
		text = w["allAges"]
	case group.To == table.Open:
		text = w["ageOpen"]
	case group.To == group.From:
		text = w["ageOne"]
	}
	return Fill(text, "from", strconv.Itoa(group.From), "to", strconv.Itoa(group.To))
}

// SettingName returns the heading that a setting stands under, and its name there.
func SettingName(l *locale.Locale, key string) (group, name string) {
	steps := strings.Split(key, ".")
	for i, step := range steps {
		switch step {
		case "tfr":
			steps[i] = l.Label("indicator", step)
		case "net":
			steps[i] = l.Label("indicator", "net_migration")
		case "tfr_by_order":
			steps[i] = l.T("Total fertility by birth order")
		default:
			steps[i] = l.Label("setting", step)
		}
	}
	switch key {
	case "from":
		return l.T("General"), l.T("First year")
	case "to":
		return l.T("General"), l.T("Last year")
	case "population":
		return l.T("General"), l.T("Base population")
	case "fertility", "mortality", "migration":
		return steps[0], steps[0]
	}
	if len(steps) == 1 {
		return l.T("General"), steps[0]
	}
	return steps[0], strings.Join(steps[1:], " › ")
}
