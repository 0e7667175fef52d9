package fertility

import (
	"fmt"
	"strings"
	"testing"
)

func TestAgeReachedInTheYear(t *testing.T) {
	s := load(t, header+"  {rates: {29: 0.2, 30: 0.4, 31: 0.2}, age_at: year-end}", "")
	rates := calculate(t, s, "fertility")
	for age, want := range map[string]float64{"28": 0.1, "29": 0.3, "30": 0.3, "31": 0.1} {
		expect(t, rates, want, "2020", age)
	}
	// Women who reach 30 in a year are 30.0 on average during it.
	expect(t, calculate(t, s, "fertility_indicators"), 30, "2020", "total", "mean_age")
}

func TestADipThatIsMadeUpLeavesCohortsAndTheTrendAlone(t *testing.T) {
	const settings = "model: fertility\nfrom: 2000\nto: 2080\nfertility:\n  rates: f.csv\n"
	const dip = "  shocks: {factor: {2040: 0.8, 2041: 0.9}, made_up: {2043: 0.75, 2045: 0.25}}"
	s := load(t, settings+dip, grouped)
	tfr := calculate(t, s, "fertility").Sum("age")
	for year, want := range map[string]float64{
		"2039": 1.5, "2040": 1.2, "2041": 1.35, "2042": 1.5, "2043": 1.5 + 0.75*0.45, "2046": 1.5,
	} {
		expect(t, tfr, want, year)
	}
	cohorts := calculate(t, s, "cohort_fertility")
	for born := 1990; born <= 2029; born++ {
		expect(t, cohorts, 1.5, fmt.Sprint(born), "total", "completed_fertility")
	}
}

func TestRatesPerThousandAreConvertedOnce(t *testing.T) {
	const perThousand = "age,Fertility rate (per 1000 women)\n15-19,10\n20-24,50\n25-34,100\n35-44,20\n"
	for _, rates := range []string{"f.csv", "{file: f.csv, scale: 0.001}"} {
		s := load(t, header+"  rates: "+rates, perThousand)
		expect(t, calculate(t, s, "fertility").Sum("age"), 1.5, "2020")
		if warnings := s.Workspace.Warnings(); len(warnings) > 0 {
			t.Errorf("%s: %v", rates, warnings)
		}
	}
}

func TestHistoryKeepsItsPeriods(t *testing.T) {
	s := load(t, "model: fertility-history\nrates: f.csv\ntfr: {values: {2010-2015: 1.2, 2015-2020: 1.8}}",
		"year,age,value\n2010-2015,15-44,0.05\n2015-2020,15-44,0.05\n")
	expect(t, calculate(t, s, "fertility").Sum("age"), 1.8, "2015-2020")
}

func TestDoubtfulRatesAreReported(t *testing.T) {
	const trend = "{method: log-trend, observed: f.csv, base_years: 2017-2019, until: 2080"
	const jump = "year,age,value\n2017,15-44,0.03\n2018,15-44,0.045\n2019,15-44,0.06\n"
	for _, c := range []struct{ keys, csv, want string }{
		{"{rates: f.csv}", grouped, ""},
		{"{rates: {file: f.csv, scale: 5}}", grouped, "scale: 0.2"},
		{"{rates: {file: f.csv, scale: 5}, accept: level}", grouped, ""},
		{"{rates: {file: f.csv, scale: 0.001}}", grouped, "add up to only 0.0015"},
		{"{rates: {file: f.csv, scale: 1000}}", grouped, "counts of births must be divided"},
		{"{rates: {file: f.csv, scale: 1000}, tfr: 1.5}", grouped, ""},
		{"{rates: {file: f.csv, scale: 300000}, tfr: 1.5}", grouped, "look like counts of births"},
		{"{rates: {15-19: 5, 20-29: 50, 30-34: 30, 35-49: 15}, tfr: 1.5}", "", "unequal widths"},
		{"{rates: {file: f.csv, where: {age: 25..}}}", grouped, "start at age 25"},
		{"{rates: {file: f.csv, where: {age: 25..}}, ages: 25-49}", grouped, ""},
		{"{rates: {15-24: 0.03, 25-34: 0.1}}", "", "end at age 34"},
		{trend + "}", jump, "from 1.80 in 2019 to 4."},
		{trend + ", tfr: 1.8}", jump, ""},
		{"{rates: f.csv, shocks: {factor: {2030: 85}}}", grouped, "not a year with a factor"},
		{"{rates: f.csv, shocks: {factor: {2030: 0.9}, made_up: {2: 1}}}", grouped, "cannot be made up in 2"},
		{"{rates: f.csv, shocks: {factor: {2030: 0.9}, made_up: {2031: 0.5, 2032: 1}}}", grouped, "1 at most"},
		{"{rates: f.csv, shocks: {factor: {2030: 3}, made_up: {2031: 1}}}", grouped, "stop at 0"},
	} {
		s := load(t, header+"  "+c.keys, c.csv)
		got := fmt.Sprint(s.Check(), s.Workspace.Warnings())
		if !strings.Contains(got, c.want) || c.want == "" && got != "<nil> []" {
			t.Errorf("%s:\ngot %s\nwant %q", c.keys, got, c.want)
		}
	}
}
