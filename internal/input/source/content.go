package source

import (
	"math"
	"regexp"
	"strings"

	"lexis/internal/table"
)

// Database is a publisher whose downloads Lexis knows.
type Database string

// The databases.
const (
	HMD      Database = "Human Mortality Database"
	HFD      Database = "Human Fertility Database"
	Eurostat Database = "Eurostat"
	WPP      Database = "UN World Population Prospects"
	UNPortal Database = "UN Data Portal"
)

// Content is what a file holds. It is empty where that is not known.
type Content string

// The contents.
const (
	Population       Content = "population"
	Deaths           Content = "deaths"
	Exposures        Content = "exposures"
	DeathRates       Content = "death rates"
	LifeTable        Content = "life table"
	LifeExpectancy   Content = "life expectancy"
	Births           Content = "births"
	FertilityRates   Content = "fertility rates"
	FertilityPattern Content = "age pattern of fertility" // per cent of the TFR
	TotalFertility   Content = "total fertility rate"
	SexRatioAtBirth  Content = "sex ratio at birth"
	NetMigration     Content = "net migration"
	Immigration      Content = "immigration"
	Emigration       Content = "emigration"
	Indicators       Content = "demographic indicators"
)

func (c Content) kind() table.Kind {
	switch c {
	case Population:
		return table.Stock
	case Deaths, Births, NetMigration, Immigration, Emigration:
		return table.Flow
	case DeathRates, FertilityRates:
		return table.Rate
	}
	return 0
}

// named is a content with the names that it goes by.
type named struct {
	name  *regexp.Regexp
	holds Content
}

// contentNamed returns the last content of the list that text names, in any letter case.
func contentNamed(list []named, text string) (holds Content) {
	text = strings.ToLower(text)
	for _, n := range list {
		if n.name.MatchString(text) {
			holds = n.holds
		}
	}
	return holds
}

// profile sums up the values of a table by age.
type profile struct {
	least, most float64
	young, old  float64 // mean values at the ages 5 to 14 and 70 to 84
	youngest    int
}

func profileOf(t *table.Table) profile {
	p := profile{least: math.Inf(1), most: math.Inf(-1), youngest: table.Open}
	starts := make([]int, len(t.Labels("age")))
	for k, label := range t.Labels("age") {
		starts[k] = -1
		if span, ok := table.ParseSpan(label); ok {
			p.youngest = min(p.youngest, span.From)
			if span.To-span.From < 5 {
				starts[k] = span.From
			}
		}
	}
	d := t.Dim("age")
	var young, old float64
	t.Each(func(at []int, v float64) {
		p.least, p.most = min(p.least, v), max(p.most, v)
		switch age := starts[at[d]]; {
		case age >= 5 && age < 15:
			p.young, young = p.young+v, young+1
		case age >= 70 && age < 85:
			p.old, old = p.old+v, old+1
		}
	})
	p.young, p.old = p.young/young, p.old/old
	return p
}

// countsByAge tells a population from deaths and death rates, which are far higher at 75 than at 10 in any country.
// t has ages.
func countsByAge(t *table.Table) Content {
	switch p := profileOf(t); {
	case p.least < 0:
		return NetMigration
	case p.old > 3*p.young && p.young < 0.1 && p.old < 1:
		return DeathRates
	case p.old > 10*p.young:
		return Deaths
	case p.old <= 3*p.young && p.young > 0:
		return Population
	}
	return ""
}
