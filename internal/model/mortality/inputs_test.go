package mortality

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"lexis/engine/lifetable"
	"lexis/internal/input/files"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

const abridgedProbabilities = "age,nqx\n0,0.004\n1-4,0.001\n5-39,0.02\n40-64,0.13\n65-84,0.55\n85+,1\n"

// The queries of one sex of m.csv, without their closing brace.
const women, men = "{file: m.csv, where: {sex: female}", "{file: m.csv, where: {sex: male}"

func wantFault(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

func TestAbridgedProbabilitiesKeepTheirSurvivors(t *testing.T) {
	_, err := calculate("model: life-table\nrates: q.csv", "survival", nil, "q.csv", abridgedProbabilities)
	wantFault(t, err, "write `probabilities` in place of `rates`")
	got := must(calculate("model: life-table\nprobabilities: q.csv", "survival", nil, "q.csv", abridgedProbabilities))
	for age, want := range map[string]float64{"1": 0.996, "5": 0.995004, "40": 0.975104, "65": 0.848340,
		"85": 0.381753} {
		wantCell(t, got, age, want, 1e-6)
	}
	e0, _ := must(calculate("model: life-table\nprobabilities: q.csv", "life_expectancy", nil, "q.csv",
		abridgedProbabilities)).At()
	forecast := must(calculate(forecastOf("probabilities: q.csv"), "life_expectancy", nil, "q.csv",
		abridgedProbabilities))
	wantCell(t, forecast, "medium 2030 male", e0, 1e-9)

	yearly := strings.Replace(abridgedProbabilities, "85+,1", "85+,0.2", 1)
	_, err = calculate("model: life-table\nprobabilities: q.csv", "survival", nil, "q.csv", yearly)
	wantFault(t, err, "q.csv:7: the probability of dying at age 85+ is 0.2")
}

func TestAbridgedProbabilitiesGiveTheLifeExpectancyOfTheirTable(t *testing.T) {
	const yaml = "model: life-table\nrates: m.csv"
	abridged := must(calculate(yaml, "abridged", nil, "m.csv", inventedRates(nil))).Pick("sex", "male")
	want, _ := abridged.At("0", "ex")
	for _, groups := range []int{len(abridgedAges), len(abridgedAges) - 2} { // to 100+, and cut off after 90-94
		csv := "age,value\n"
		for i, age := range abridgedAges[:groups] {
			q, _ := abridged.At(abridgedSpan(i).String(), "qx")
			csv += fmt.Sprintf("%v,%s\n", age, table.Format(q))
		}
		wantCell(t, must(calculate("model: life-table\nprobabilities: q.csv", "life_expectancy", nil, "q.csv", csv)),
			"", want, 0.1)
	}
}

func TestOwnInfantShare(t *testing.T) {
	const settings = "rates: m.csv, a0: {male: 0.4, female: 0.1}"
	csv := inventedRates(map[int]string{0: "0,0.1,0.08\n"})
	got := must(calculate("{model: life-table, "+settings+"}", "life_table", nil, "m.csv", csv))
	q := 0.1 / (1 + 0.6*0.1)
	wantCell(t, got, "male 0 mx", 0.1, 1e-12)
	wantCell(t, got, "male 0 qx", q, 1e-12)
	wantCell(t, got, "male 0 Lx", radix*(1-0.6*q), 1e-6)
	wantCell(t, got, "female 0 qx", 0.08/(1+0.9*0.08), 1e-12)
	m0, _ := must(calculate(forecastOf(settings), "mortality", nil, "m.csv", csv)).At("medium", "2020", "male", "0")
	if projected := lifetable.FromRates([]float64{m0, 1}).Probabilities[0]; math.Abs(projected-q) > 1e-12 {
		t.Errorf("in a projection q(0) = %v, want %v", projected, q)
	}
}

func TestCohortProbabilitiesGiveBackTheirRates(t *testing.T) {
	m := make([]float64, 101)
	for x := range m {
		m[x] = rate(2000, x)
	}
	m[0], m[100] = 0.004, 0.5
	survival := make([]float64, len(m))
	e0 := lifetable.SurvivalRatios(survival, m)
	csv := "age,probability,rate\n"
	for x, s := range survival {
		lived := (1 + s) / 2
		if x == 0 {
			lived = s / 2
		}
		csv += fmt.Sprintf("%d,%.12f,%.12f\n", x, 1-s, (1-s)/lived)
	}
	for _, source := range []string{"probabilities: {file: c.csv, column: probability}",
		"rates: {file: c.csv, column: rate}"} {
		yaml := "model: life-table\nage_at: year-end\n" + source
		wantCell(t, must(calculate(yaml, "life_expectancy", nil, "c.csv", csv)), "", e0, 0.002)
		got := must(calculate(yaml, "rates", nil, "c.csv", csv))
		for _, x := range []int{0, 30, 70, 95} {
			wantCell(t, got, fmt.Sprint(x), m[x], 0.002*m[x])
		}
	}
}

// The Swiss office's probabilities are uneven, and zero at some ages. A cohort that meets them all, one after another,
// must still survive as they say.
func TestSwissCohortProbabilities(t *testing.T) {
	data := must(files.Open(testenv.Data(t)))
	const query = "{data: regions/aargau-fso-2025/assumptions-pooled-DERIVED.csv, column: death_probability, " +
		"where: {variant: reference, year: 2030, sex: male}}"
	given := must(calculate("tables: {t: "+query+"}", "t", data))
	q := given.Grid(given.Axes...)
	m := must(calculate("model: life-table\nage_at: year-end\nprobabilities: "+query, "rates", data)).Grid(allAges)
	survival := make([]float64, nAges)
	lifetable.SurvivalRatios(survival, m)
	got, want := 1.0, 1.0
	for x := range 100 {
		got, want = got*survival[x], want*(1-q[x])
		if math.Abs(got-want) > 3e-4 {
			t.Errorf("%.5f reach age %d, want %.5f", got, x, want)
		}
	}
}

func TestInputsOfAnotherKind(t *testing.T) {
	for settings, want := range map[string]string{
		"rates: {file: ssa.csv, column: q(x)}":            "holds probabilities",
		"rates: deaths.csv":                               "look like counts; give numbers of deaths as `deaths`",
		"rates: m.csv, a0: 14":                            "a0 cannot be 14",
		"rates: m.csv, accept: jumps":                     `did you mean "jump"`,
		"probabilities: q.csv, age_at: year-end":          "must be by single age",
		"deaths: " + men + "}, exposures: " + women + "}": "select the same sex",
	} {
		_, err := calculate(forecastOf(settings), "mortality", nil, "m.csv", inventedRates(nil), "q.csv",
			abridgedProbabilities,
			"ssa.csv", "age,q(x),l(x)\n0,0.01,100000\n1+,0.02,99000\n", "deaths.csv", "age,value\n0,18\n1-59,900\n60-89,4000\n90+,460\n")
		wantFault(t, err, want)
	}
}

func TestKnownMeasuresAreConvertedOrRefused(t *testing.T) {
	o := &Observed{}
	o.Rates.Node = node("other/table")
	measured := func(m table.Measure) *table.Table { return table.Scalar(20).Meant(table.Meaning{Measure: m}) }
	wantCell(t, must(o.meant(nil, o.Rates.Node, measured(table.Measure{Kind: table.Rate, Unit: 0.001}))), "", 0.02,
		1e-15)
	_, err := o.meant(nil, o.Rates.Node, measured(table.Measure{Kind: table.Probability}))
	wantFault(t, err, "write `probabilities` in place of `rates`")
	_, err = o.meant(nil, o.Rates.Node, measured(table.Measure{Kind: table.Flow}))
	wantFault(t, err, "numbers of people")
	_, err = o.meant(nil, node("deaths"), measured(table.Measure{Kind: table.Rate}))
	wantFault(t, err, "give it as `rates`")
}

func TestOneSexForBoth(t *testing.T) {
	for settings, want := range map[string]string{
		"rates: " + women + "}":                                                                  "of the female sex alone",
		"rates: " + women + "}, accept: one-sex":                                                 "",
		"rates: " + women + "}, life_expectancy: {male: 80}":                                     "",
		"rates: {combine: [" + men + ", set: {sex: male}}, " + women + ", set: {sex: female}}]}": "",
	} {
		_, got := warned(t, forecastOf(settings), "mortality", "m.csv", inventedRates(nil))
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("{%s}: got the warnings %q, want %q", settings, got, want)
		}
	}
}

func TestAVariantsRatesReplaceInheritedCounts(t *testing.T) {
	yaml := forecastOf("deaths: d.csv, exposures: e.csv") + `variants:
  medium: {}
  own: {mortality: {rates: m.csv}}
  back: {extends: own, mortality: {deaths: d.csv}}`
	files := []string{"m.csv", inventedRates(nil), "d.csv", "age,value\n0,4\n1-59,90\n60+,400\n",
		"e.csv", "age,value\n0,1000\n1-59,60000\n60+,10000\n"}
	got := must(calculate(yaml, "mortality", nil, files...))
	wantCell(t, got, "own 2030 female 60", rate(2000, 60), 1e-8)
	wantCell(t, got, "medium 2030 female 0", 0.004, 1e-12)
	wantCell(t, got, "back 2030 female 0", 0.004, 1e-12)
	_, err := calculate(forecastOf("deaths: d.csv, exposures: e.csv, rates: m.csv"), "mortality", nil, files...)
	wantFault(t, err, `both "rates" and "deaths" are given`)
}

func TestALifeTableWhoseTitleNamesItsSex(t *testing.T) {
	text := "Examplia, Life tables (period 1x1), Females\tLast modified: 01 Aug 2024;  Methods Protocol: v6 (2017)\n\n" +
		"  Year   Age   mx   qx\n"
	for age := range 101 {
		m := rate(2000, age)
		text += fmt.Sprintf("  2023  %d  %.5f  %.5f\n", age, m, m/(1+m/2))
	}
	_, got := warned(t, forecastOf("rates: fltper.txt"), "mortality", "fltper.txt", text)
	if !strings.Contains(got, "of the female sex alone") {
		t.Errorf("got the warnings %q", got)
	}
	both := "rates: {combine: [{file: mltper.txt, set: {sex: male}}, {file: fltper.txt, set: {sex: female}}]}"
	males := strings.Replace(text, "Females", "Males", 1)
	rates, got := warned(t, forecastOf(both), "mortality", "fltper.txt", text, "mltper.txt", males)
	wantCell(t, rates, "medium 2030 male 80", rate(2000, 80), 1e-5)
	if got != "" {
		t.Errorf("following the hint leaves the warnings %q", got)
	}
}
