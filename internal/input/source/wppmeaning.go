package source

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/table"
)

var (
	// packageNames are the data sets of the R packages. Their files say neither what they hold nor of which sex.
	packageNames = []named{
		{regexp.MustCompile(`(?:^|[^a-z])pop(?:[mfb]t?)?(?:proj|age|[^a-z])`), Population},
		{regexp.MustCompile(`(?:^|[^a-z])mx[mfb]?[^a-z]`), DeathRates},
		{regexp.MustCompile(`(?:^|[^a-z])e0`), LifeExpectancy},
		{regexp.MustCompile(`(?:^|[^a-z])tfr`), TotalFertility},
		{regexp.MustCompile(`percentasfr`), FertilityPattern},
		{regexp.MustCompile(`sexratio`), SexRatioAtBirth},
		{regexp.MustCompile(`(?:^|[^a-z])mig(?:ration|proj|[mf]?[^a-z])`), NetMigration},
	}
	packageSex = regexp.MustCompile(`(?:^|[^A-Za-z])(?:pop|mx|e0|mig|migration)([MF])T?(?:proj|[^a-z])`)

	// wppTitles are the headings of the workbooks.
	wppTitles = []named{
		{regexp.MustCompile(`population.* as of 1 j`), Population},
		{regexp.MustCompile(`deaths.*\(thousands\)`), Deaths},
		{regexp.MustCompile(`births.*\(thousands\)`), Births},
		{regexp.MustCompile(`net number of migrants`), NetMigration},
		{regexp.MustCompile(`age-specific fertility rates|fertility rates by`), FertilityRates},
		{regexp.MustCompile(`total fertility`), TotalFertility},
		{regexp.MustCompile(`life expectancy`), LifeExpectancy},
		{regexp.MustCompile(`life table`), LifeTable},
		{regexp.MustCompile(`demographic indicators`), Indicators},
	}

	// wppColumns are the headers of the CSV files, in lower case.
	wppColumns = []struct {
		header *regexp.Regexp
		holds  Content
		table.Measure
	}{
		{regexp.MustCompile(`^(?:pop(?:male|female|total)|tpopulation\w*)$`), Population,
			table.Measure{Kind: table.Stock, Unit: 1000}},
		{regexp.MustCompile(`^(?:infant|under5)?deaths?(?:male|female|total)?$`), Deaths,
			table.Measure{Kind: table.Flow, Unit: 1000}},
		{regexp.MustCompile(`^births(?:1519)?$`), Births, table.Measure{Kind: table.Flow, Unit: 1000}},
		{regexp.MustCompile(`^netmigrations$`), NetMigration, table.Measure{Kind: table.Flow, Unit: 1000}},
		{regexp.MustCompile(`^(?:natchange|popchange)$`), Indicators, table.Measure{Kind: table.Flow, Unit: 1000}},
		{regexp.MustCompile(`^(?:cbr|cdr|cnmr|natchangert)$`), Indicators, table.Measure{Kind: table.Rate,
			Unit: 0.001}},
		{regexp.MustCompile(`^(?:imr|q\d+(?:male|female)?)$`), Indicators, table.Measure{Kind: table.Probability,
			Unit: 0.001}},
		{regexp.MustCompile(`^asfr$`), FertilityRates, table.Measure{Kind: table.Rate, Unit: 0.001}},
		{regexp.MustCompile(`^mx$`), LifeTable, table.Measure{Kind: table.Rate, Unit: 1}},
		{regexp.MustCompile(`^qx$`), LifeTable, table.Measure{Kind: table.Probability, Unit: 1}},
	}
)

// wppColumn returns what a column of the UN's CSV files holds.
func wppColumn(header string) (Content, table.Measure) {
	header = strings.ToLower(header)
	for _, c := range wppColumns {
		if c.header.MatchString(header) {
			return c.holds, c.Measure
		}
	}
	return "", table.Measure{}
}

// wppMeaning adds what is known of the UN's files to what their headers and titles say.
func (l *layout) wppMeaning(t *table.Table, m *table.Meaning) {
	switch {
	case l.sheet != "":
		l.holds = contentNamed(wppTitles, strings.Join(l.titleTexts(), "\n"))
		m.Kind = cmp.Or(m.Kind, l.holds.kind())
	case l.find("LocID") != nil:
		l.wppCSVMeaning(t, m)
	case l.find("country_code") != nil:
		l.wppPackageMeaning(t, m)
	}
}

func (l *layout) wppCSVMeaning(t *table.Table, m *table.Meaning) {
	for _, c := range l.values {
		holds, _ := wppColumn(c.title)
		l.holds = cmp.Or(l.holds, holds)
	}
	if len(l.values) > 5 && !t.Has("age") {
		l.holds = Indicators
	}
	// The shares of the population have the same headers as its numbers.
	if strings.Contains(strings.ToLower(filepath.Base(l.file)), "percentage") {
		l.holds, m.Measure, m.Indicators = "", table.Measure{}, nil
	}
	middle := l.find("MidPeriod")
	if l.holds != Population || middle == nil {
		return
	}
	// MidPeriod is 2023.5 for 1 July, and 2023 for 1 January.
	m.Day = table.NewYear
	if strings.HasSuffix(l.cell(l.body[0], middle.index), ".5") {
		m.Day = table.MidYear
	}
}

func (l *layout) wppPackageMeaning(t *table.Table, m *table.Meaning) {
	name := filepath.Base(l.file)
	l.holds = contentNamed(packageNames, name)
	if l.holds == "" && t.Has("age") {
		l.holds = FertilityPattern
		if profileOf(t).youngest < 10 {
			l.holds = countsByAge(t)
		}
	}
	if found := packageSex.FindStringSubmatch(name); found != nil && !t.Has("sex") {
		m.Sex = lookUp(sexWords, found[1])
	}
	switch m.Kind = l.holds.kind(); m.Kind {
	case table.Stock, table.Flow:
		m.Unit = 1000
	case table.Rate:
		m.Unit = 1
	}
	if l.holds != Population {
		return
	}
	// The annual populations, which came with the revision of 2022, are those of 31 December. The packages before
	// it give every fifth 1 July, and head the locations "name".
	years := t.Labels("year")
	annual := slices.ContainsFunc(years, func(label string) bool {
		year, err := strconv.Atoi(label)
		return err == nil && year%5 != 0
	})
	if annual {
		m.Day = table.YearEnd
	} else if l.named("area").title == "name" {
		m.Day = table.MidYear
	}
}
