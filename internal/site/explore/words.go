package explore

import "lexis/internal/report/locale"

// words returns the texts that the page's script writes.
func words(l *locale.Locale) map[string]string {
	return map[string]string{
		"yours": l.T("Yours"), "published": l.T("Published"), "difference": l.T("Difference"),
		"persons": l.T("persons"), "age": l.Label("", "age"), "indicator": l.T("Indicator"),
		"male": l.Label("sex", "male"), "female": l.Label("sex", "female"),
		"fertility": l.T("Fertility"), "mortality": l.T("Mortality"), "migration": l.T("Migration"),
		"total": l.T("Whole gap"), "population": l.Label("indicator", "population"),
		"ageRange": l.T("ages {from}–{to}"), "ageOpen": l.T("ages {from} and over"),
		"dependency": l.T("People of retirement age per 100 of working age"),
		"per100":     l.T("per 100"),
		"inYear":     l.T("{yours} in {year}; published: {published}"),
		"pyramid":    l.T("Population by sex and age in {year}"),
		"table":      l.T("Indicators in {year}"),
		"same":       l.T("In {year} the published variant has {people} people. Move a slider to depart from it."),
		"more":       l.T("With your assumptions there are {people} people in {year}, {gap} more than published."),
		"fewer":      l.T("With your assumptions there are {people} people in {year}, {gap} fewer than published."),
		"equal":      l.T("With your assumptions there are {people} people in {year}, as many as published."),
		"unloaded":   l.T("The data of these variants could not be loaded. Reload the page to try again."),
	}
}
