package mortality

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

func hmd(country string) string {
	return fmt.Sprintf("deaths: {data: hmd/%s.Deaths_1x1.txt}, exposures: {data: hmd/%[1]s.Exposures_1x1.txt}", country)
}

// peer returns a number that one of R's packages gave for Czechia in 1980-2019.
func peer(data *files.Folder, file, where string) float64 {
	t := must(calculate("tables: {t: {data: peers/"+file+".csv, where: {"+where+"}}}", "t", data))
	return t.Grid(t.Axes...)[0]
}

func TestPoissonLeeCarterAgainstStMoMo(t *testing.T) {
	data := must(files.Open(testenv.Data(t)))
	s := must(workspace(forecastOf("method: lee-carter, fit: poisson, base_years: 1980-2019, "+hmd("CZE")),
		data).Scenario("s"))
	summary, e0 := must(s.Table("lee_carter")), must(s.Table("life_expectancy"))
	for _, sex := range sexes.Labels {
		where := "model: poisson_lc_0_100, sex: " + sex
		wantCell(t, summary, "medium "+sex+" deviance_without_zeros",
			peer(data, "stmomo-summary", where+", quantity: deviance"), 0.01)
		wantCell(t, summary, "medium "+sex+" drift", peer(data, "stmomo-summary", where+", quantity: drift1"), 1e-4)
		want := peer(data, "stmomo-life-expectancy", where+", year: 2050, measure: e0, statistic: median")
		wantCell(t, e0, "medium 2050 "+sex, want, 0.1)
	}
	wantCell(t, summary, "medium female deviance", 5069.1269, 0.01)
}

func TestLiLeeAgainstMortalityForecast(t *testing.T) {
	data := must(files.Open(testenv.Data(t)))
	each := "each: {country: [" + strings.Join(countries, ", ") + "]}"
	group := `group: {deaths: {data: "hmd/{country}.Deaths_1x1.txt", ` + each + `}, ` +
		`exposures: {data: "hmd/{country}.Exposures_1x1.txt", ` + each + "}}"
	w := workspace(forecastOf("method: li-lee, base_years: 1980-2019, "+hmd("CZE")+", "+group), data)
	e0 := must(must(w.Scenario("s")).Table("life_expectancy"))
	for _, sex := range sexes.Labels {
		want := peer(data, "lilee-life-expectancy", "sex: "+sex+", year: 2050, measure: e0, statistic: median")
		wantCell(t, e0, "medium 2050 "+sex, want, 0.4)
	}
	if warnings := w.Warnings(); len(warnings) > 0 {
		t.Error(warnings)
	}
}

func TestNewFitsContinueASteadyDecline(t *testing.T) {
	const counts = "deaths: d.csv, exposures: e.csv"
	texts := []string{"d.csv", byYear(2010, func(year, age int) float64 { return 1e5 * rate(year, age) }),
		"e.csv", byYear(2010, func(int, int) float64 { return 1e5 })}
	for _, settings := range []string{
		"method: lee-carter, fit: poisson",
		"method: lee-carter, fit: poisson, jump_off: observed, adjust: deaths, top_age: 90",
		"method: li-lee",
		"method: li-lee, jump_off: fitted, group: {" + counts + "}",
	} {
		got, warnings := warned(t, forecastOf(counts+", "+settings), "mortality", texts...)
		wantCell(t, got, "medium 2050 male 70", rate(2050, 70), 1e-8)
		if warnings != "" {
			t.Errorf("{%s}: %s", settings, warnings)
		}
	}
	_, err := calculate(forecastOf("method: lee-carter, fit: poisson, rates: m.csv"), "mortality", nil, "m.csv",
		byYear(2010, rate))
	wantFault(t, err, "a Poisson fit needs exposures")
}

// Men gain faster than women here, so that Lee-Carter would have them overtake.
func TestLiLeeKeepsTheSexesTogether(t *testing.T) {
	csv := "year,age,male,female\n"
	for year := 2000; year < 2020; year++ {
		for age := range 101 {
			lag := 1.6 * math.Pow(0.985, float64(year-2000))
			csv += fmt.Sprintf("%d,%d,%s,%s\n", year, age, table.Format(lag*rate(year, age)),
				table.Format(rate(year, age)))
		}
	}
	for method, crosses := range map[string]bool{"lee-carter": true, "li-lee": false} {
		e0 := must(calculate(forecastOf("rates: m.csv, method: "+method), "life_expectancy", nil, "m.csv", csv))
		male, _ := e0.At("medium", "2050", "male")
		if female, _ := e0.At("medium", "2050", "female"); male > female != crosses {
			t.Errorf("%s: men reach %.1f and women %.1f", method, male, female)
		}
	}
}
