package mortality

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"lexis/engine/lifetable"
	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

// noisyChildren has a life expectancy that rises every year, and rates of children that are mostly noise.
const noisyChildren = `age,2015,2016,2017,2018,2019
0,0.00400,0.00390,0.00380,0.00370,0.00360
1-9,0.00012,0.00020,0.00010,0.00018,0.00014
10-19,0.00030,0.00022,0.00034,0.00021,0.00024
20-39,0.00080,0.00072,0.00079,0.00069,0.00071
40-59,0.00400,0.00390,0.00384,0.00375,0.00368
60-79,0.02500,0.02450,0.02400,0.02350,0.02300
80+,0.13000,0.12900,0.12800,0.12700,0.12600
`

func until2070(settings string) string {
	return strings.Replace(forecastOf(settings), "2050", "2070", 1)
}

// remedy returns the settings that a message recommends.
func remedy(t *testing.T, message string) string {
	t.Helper()
	found := regexp.MustCompile("`((?:method|adjust): [^`]*)`").FindStringSubmatch(message)
	if found == nil {
		t.Fatalf("no remedy in %q", message)
	}
	return found[1]
}

func TestLeeCarterFittedToNoise(t *testing.T) {
	const settings = "method: lee-carter, rates: m.csv"
	_, got := warned(t, until2070(settings), "life_expectancy", "m.csv", noisyChildren)
	for _, want := range []string{"s.yaml:4: the male forecast is implausible", "-fold by 2070",
		"rose over the base years, but falls"} {
		if !strings.Contains(got, want) {
			t.Errorf("got the warnings %q, want %q", got, want)
		}
	}
	e0, left := warned(t, until2070("rates: m.csv, "+remedy(t, got)), "life_expectancy", "m.csv", noisyChildren)
	wantCell(t, e0, "medium 2020 male", 78.7, 0.3)
	wantCell(t, e0, "medium 2070 male", 87, 3)
	accept := regexp.MustCompile("`(accept: [^`]*)`").FindStringSubmatch(got)[1]
	e0, accepted := warned(t, until2070(settings+", "+accept), "life_expectancy", "m.csv", noisyChildren)
	wantCell(t, e0, "medium 2070 male", 71.59712870838199, 1e-6)
	if left+accepted != "" {
		t.Errorf("following the hint leaves the warnings %q and %q", left, accepted)
	}
}

func TestAnIntervalIsNeverSorted(t *testing.T) {
	const settings = "method: lee-carter, rates: m.csv"
	interval, got := warned(t, until2070(settings), "life_expectancy_interval", "m.csv", noisyChildren)
	wantCell(t, interval, "medium 2040 male median", 78.35249317663916, 1e-6)
	if upper, ok := interval.At("medium", "2040", "male", "upper"); ok || !strings.Contains(got, "out of order") {
		t.Errorf("the upper bound is %v, and the warnings are %q", upper, got)
	}
	_, err := calculate(until2070(settings+", percentile: 60"), "mortality", nil, "m.csv", noisyChildren)
	wantFault(t, err, "the fit is unusable")
}

func TestImprovementChecksItself(t *testing.T) {
	rising := byYear(2010, func(year, age int) float64 { return rate(4000-year, age) / 2 })
	epidemic := byYear(2019, func(year, age int) float64 { return rate(year, age) * (1 + 0.3*float64(year/2019)) })
	for settings, want := range map[string]string{
		"rates: m.csv, decline: -1":                       "check its sign",
		"rates: m.csv, decline: -1, accept: rising-rates": "",
		"rates: rising.csv":                               "fell over the base years",
		"rates: epidemic.csv":                             "where the trend of the data stands at",
		"rates: steady.csv":                               "",
		"rates: steady.csv, pace: 0":                      "",
	} {
		_, got := warned(t, forecastOf("method: improvement, "+settings), "mortality", "m.csv", inventedRates(nil),
			"rising.csv", rising, "epidemic.csv", epidemic, "steady.csv", byYear(2010, rate))
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("{%s}: got the warnings %q, want %q", settings, got, want)
		}
	}
}

// trial forecasts one set of data to 2100 in several ways, reading it once.
type trial struct {
	data string // the keys that name it
	site func() *scenario.Workspace
	kept *scenario.FileTables
}

// run returns the rates, if there are any, and all messages.
func (c trial) run(settings string) (*table.Table, string) {
	w := c.site()
	w.Kept = c.kept
	n := scenario.Merge(node("{"+c.data+"}"), node("{"+settings+"}"))
	rates, _, err := Resolve(&scenario.Run{Workspace: w}, Settings{Node: n}, 2020, 2100)
	if err = fault.Join(append(w.Warnings(), err)...); err != nil {
		return rates, err.Error()
	}
	return rates, ""
}

// absurd judges a forecast by plain limits that the guards do not use: the life expectancies by sex that it should
// start from and reach by 2050, each with its tolerance.
func absurd(rates *table.Table, start, goal [2]float64, startSlack, goalSlack float64) string {
	for sex, name := range sexes.Labels {
		at := func(year string) []float64 { return rates.Pick("year", year).Pick("sex", name).Grid(allAges) }
		first, last := at("2020"), at("2100")
		e2020, e2050, e2100 := lifetable.Expectancy(first), lifetable.Expectancy(at("2050")), lifetable.Expectancy(last)
		if math.Abs(e2020-start[sex]) > startSlack || math.Abs(e2050-goal[sex]) > goalSlack || e2100 < e2050 {
			return fmt.Sprintf("%s e0 goes from %.1f by %.1f to %.1f", name, e2020, e2050, e2100)
		}
		for x := range 80 {
			if last[x] > 10*first[x] {
				return fmt.Sprintf("the %s rate at %d grows tenfold", name, x)
			}
		}
	}
	return ""
}

// tally counts forecasts, and fails the test if an absurd one draws no message or a remedy does not work.
type tally struct{ all, absurd, flagged, refused int }

func (n *tally) add(t *testing.T, c trial, settings string, judge func(*table.Table) string) (message string) {
	t.Helper()
	rates, message := c.run(settings)
	n.all++
	switch {
	case rates == nil:
		n.refused++
	case message != "":
		n.flagged++
	}
	if rates != nil && judge(rates) != "" {
		if n.absurd++; message == "" {
			t.Errorf("{%s, %s} passes, though %s", c.data, settings, judge(rates))
		}
	}
	if message == "" {
		return ""
	}
	mended := remedy(t, message)
	if strings.HasPrefix(mended, "adjust") {
		mended = settings + ", " + mended
	}
	if rates, left := c.run(mended); left != "" || judge(rates) != "" {
		t.Errorf("{%s, %s}: after the remedy {%s}, %s%s", c.data, settings, mended, left, judge(rates))
	}
	return message
}

var countries = strings.Fields("AUT BEL CHE CZE DEUTW DNK ESP FIN FRATNP GBR_NP IRL ITA NLD NOR PRT SWE")

func TestGuardsOnSixteenCountries(t *testing.T) {
	data := must(files.Open(testenv.Data(t)))
	tallies := map[string]*tally{}
	for _, country := range countries {
		c := trial{hmd(country), func() *scenario.Workspace { return workspace("", data) }, new(scenario.FileTables)}
		observed, _ := c.run("method: improvement, decline: 0, base_years: 2019")
		var start, goal [2]float64
		for sex, name := range sexes.Labels {
			start[sex] = lifetable.Expectancy(observed.Pick("year", "2020").Pick("sex", name).Grid(allAges))
			goal[sex] = start[sex] + 5
		}
		judge := func(rates *table.Table) string { return absurd(rates, start, goal, 1.25, 3.5) }
		for _, method := range []string{"lee-carter", "lee-carter, fit: poisson", "li-lee"} {
			for _, years := range []int{10, 20, 40} {
				settings := fmt.Sprintf("method: %s, base_years: %d-2019", method, 2020-years)
				if tallies[settings] == nil {
					tallies[settings] = new(tally)
				}
				if message := tallies[settings].add(t, c, settings, judge); message != "" && years == 40 {
					t.Errorf("%s, %s: %s", country, settings, message)
				}
			}
		}
	}
	for _, settings := range slices.Sorted(maps.Keys(tallies)) {
		t.Logf("%s: %+v", settings, *tallies[settings])
	}
}

// trueRate falls by 1.5 % a year.
func trueRate(year, sex, age int) float64 {
	m := (1.5 - 0.5*float64(sex)) * (2e-4 + 1/(1+math.Exp(-0.11*float64(age-104))))
	if age == 0 {
		m = 0.005
	}
	return m * math.Pow(0.985, float64(year-2000))
}

func trueSchedule(year, sex int) []float64 {
	m := make([]float64, nAges)
	for x := range m {
		m[x] = trueRate(year, sex, x)
	}
	return m
}

// simulatedArea returns Poisson deaths and their exposures in a stationary population, for 1980 to 2019.
func simulatedArea(people float64, seed uint64) string {
	random := rand.NewPCG(seed, 1)
	var b strings.Builder
	b.WriteString("year,sex,age,deaths,exposure\n")
	for year := 1980; year < 2020; year++ {
		for sex, name := range sexes.Labels {
			life := lifetable.FromRates(trueSchedule(year, sex)[:96])
			for x, lived := range life.PersonYears {
				exposure := people / 2 * lived / life.Expectancy[0]
				deaths := distuv.Poisson{Lambda: exposure * life.Rates[x], Src: random}.Rand()
				age := table.Span{From: x, To: x}
				if x == 95 {
					age.To = table.Open
				}
				fmt.Fprintf(&b, "%d,%s,%s,%v,%.3f\n", year, name, age, deaths, exposure)
			}
		}
	}
	return b.String()
}

func TestGuardsOnSmallAreas(t *testing.T) {
	var start, goal [2]float64
	for sex := range 2 {
		start[sex], goal[sex] = lifetable.Expectancy(trueSchedule(2020, sex)), lifetable.Expectancy(trueSchedule(2050,
			sex))
	}
	judge := func(rates *table.Table) string { return absurd(rates, start, goal, 2, 3) }
	for _, area := range []struct {
		people float64
		seeds  uint64
		method string
	}{
		{25_000, 8, "lee-carter"},
		{25_000, 2, "lee-carter, fit: poisson"},
		{25_000, 2, "lee-carter, smoothing: p-spline, adjust: life-expectancy"},
		{25_000, 2, "li-lee"},
		{100_000, 4, "lee-carter"},
		{400_000, 4, "lee-carter"},
	} {
		var n tally
		for seed := range area.seeds {
			csv := simulatedArea(area.people, seed)
			c := trial{"deaths: {file: a.csv, column: deaths}, exposures: {file: a.csv, column: exposure}",
				func() *scenario.Workspace { return workspace("", nil, "a.csv", csv) }, new(scenario.FileTables)}
			for _, years := range []int{10, 20, 40} {
				n.add(t, c, fmt.Sprintf("method: %s, base_years: %d-2019", area.method, 2020-years), judge)
			}
		}
		t.Logf("%v people, %s: %+v", area.people, area.method, n)
	}
}
