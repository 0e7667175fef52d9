package source_test

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/source"
	"lexis/internal/table"
	"lexis/internal/table/query"
	"lexis/internal/tests/testenv"
)

// folder evaluates queries on the files in a folder.
type folder struct {
	query.Env
	dir string
}

func (f folder) File(_ *config.Node, name string, opts source.Options) (*table.Table, error) {
	data, err := os.ReadFile(filepath.Join(f.dir, name))
	if err != nil {
		return nil, err
	}
	return source.Read(name, data, opts)
}

// Warn ignores the doubts of steps, such as those about the gaps in the samples' ages.
func (folder) Warn(error) {}

// figure is a number that a file must give under a query's keys.
type figure struct {
	file, keys string
	want       float64
}

func (f folder) eval(t *testing.T, file, keys string) *table.Table {
	t.Helper()
	n, err := config.Parse("{file: "+file+", "+keys+"}", fault.Pos{File: "q.yaml"}, ".")
	if err != nil {
		t.Fatal(err)
	}
	tab, err := query.Eval(n, f)
	if err != nil {
		t.Fatal(err)
	}
	return tab
}

// check wants one value, equal to the figure in all the digits that the figure has.
func (f folder) check(t *testing.T, figures []figure) {
	for _, c := range figures {
		t.Run(c.file, func(t *testing.T) {
			var got []float64
			tab := f.eval(t, c.file, c.keys)
			tab.Each(func(_ []int, v float64) { got = append(got, v) })
			_, decimals, _ := strings.Cut(strconv.FormatFloat(c.want, 'f', -1, 64), ".")
			if len(got) != 1 || math.Abs(got[0]-c.want) > 0.5*math.Pow10(-len(decimals)) {
				t.Errorf("%s gives %v by %v, want %v", c.keys, got[:min(5, len(got))], tab.Dims(), c.want)
			}
		})
	}
}

func downloads(t *testing.T) folder {
	dir := filepath.Join(filepath.Dir(testenv.Data(t)), "downloads")
	if _, err := os.Stat(dir); err != nil {
		testenv.Absent(t, "needs the offices' downloads in %s", dir)
	}
	return folder{dir: dir}
}

// The figures are the publishers' own totals, or were summed without Lexis.
func TestDownloadsGiveTheirTrueFigures(t *testing.T) {
	downloads(t).check(t, []figure{
		{"abs-3101059.xlsx", "where: {year: 2024, sex: male}, sum: age", 13500467},
		{"abs-3101059.xlsx", "where: {year: 2024, sex: female}, sum: age", 13693902},
		{"czso-obce-2024.xlsx", "where: {indicator: population, sex: female}, sum: area", 5557945},
		{"czso-obce-2024.xlsx", "where: {indicator: population, sex: male}, count: area", 6258},
		{"czso-vdb-stav.xlsx", "where: {area: Česká republika, indicator: first}", 10900555},
		{"destatis-12411-0006.csv", "where: {year: 2019, sex: male}, sum: age", 41037613},
		{"destatis-lifetable.xlsx", "sheet: Deutschland männlich, where: {age: 0, indicator: e_x}", 78.635},
		{"eurostat-browser.xlsx", "where: {area: France, year: 2003}", 10.2},
		{"eurostat-browser.xlsx", "count: year, sum: area", 542},
		{"eurostat-pjan-old.csv", "sum: [sex, age]", 444802830},
		{"eurostat-pjan-old.csv", "where: {age: 100+}, sum: sex", 98694},
		{"eurostat-proj19np.tsv", "where: {area: AT, year: 2019, age: total}", 4501742},
		{"eurostat-tps00001.tsv", "count: year, sum: area", 626},
		{"hfd-NORasfrRR.txt", "where: {year: 2022}, sum: age", 1.4099},
		{"hmd-NOR-Mx_1x1.txt", "where: {year: 2023, sex: male, age: 0..99}, count: age", 100},
		{"hmd-NOR-Population.txt", "where: {year: 2024, sex: male}, sum: age", 2795718},
		{"hmd-USA-Population5.txt", "where: {year: 1959, sex: female}, sum: age", 89114317.46},
		{"hmd-fltper_5x1.txt", "where: {year: 2013, age: 0, indicator: ex}", 81.39},
		{"ine-example.px", "where: {area: total, sex: total, age: total}", 95258},
		{"ine-example.px", "sum: [area, sex, age]", 95258},
		{"insee-pyramide.csv", "where: {year: 2023, sex: female}, sum: age", 30456254},
		{"ons-lifetables.xlsx", "where: {year: 2017-2019, sex: female, age: 0, indicator: ex}", 83.06},
		{"ons-lifetables.xlsx", "sheet: 2017-2019, where: {sex: male, age: 0, indicator: ex}", 79.37},
		{"ons-nomis.xlsx", "where: {area: East}, sum: [sex, age]", 6269161},
		{"ons-nomis.xlsx", "where: {area: East, sex: male}, sum: age", 3089445},
		{"pyramidnet-portugal.xlsx", "where: {sex: female}, sum: age", 5427290},
		{"scb-BE0101.csv", "where: {year: 2022, sex: male}, sum: age", 5298324},
		{"ssa-lifetable-M.csv", "where: {year: 2020, age: 0, indicator: e}", 74.12},
		{"statcan-1710000501.csv", "where: {year: 2025}, sum: age", 41651653},
		{"un-dataportal.csv", "where: {area: Argentina, year: 2020}", 45036032},
		{"us-nc-est2024.csv", "where: {year: 2024, sex: male}, sum: age", 168337882},
		{"worldbank-tfr.csv", "where: {area: Czech Republic, year: 2014}", 1.46},
		{"wpp2019-total-pop.xlsx", "sheet: ESTIMATES, where: {area: Czechia, year: 2020}", 10708.982},
		{"wpp2022-indicators.csv", "where: {year: 1950, indicator: tpopulation1jan}", 2477674.732},
		{"wpp2024-mxF-gambia.tsv", "where: {year: 2023}, count: age", 101},
		{"wpp2024-mxM-gambia.tsv", "where: {year: 2023}, count: age", 101},
		{"wpp2024-percentASFR-gambia.tsv", "count: age, sum: year", 45 * 151},
		{"wpp2024-popF-gambia.tsv", "where: {year: 2022}, sum: age", 1339.093},
		{"wpp2024-popM-gambia.tsv", "where: {year: 2022}, sum: age", 1327.693},
		{"wpp2024-tfrprojMed.txt", "where: {area: Czechia, year: 2024}", 1.456471},
	})
}

// These are the settings that the first release needed.
func TestDownloadsKeepTheirSettings(t *testing.T) {
	ages := "unter 1 Jahr: 0, 85 Jahre und mehr: 85+, Insgesamt: total"
	for age := 1; age < 85; age++ {
		ages += ", " + strconv.Itoa(age) + "-Jährige: " + strconv.Itoa(age)
	}
	downloads(t).check(t, []figure{
		{"czso-obce-2024.xlsx", "column: population, columns: {area: B}, where: {sex: male}, sum: area", 5342610},
		{"czso-vdb-stav.xlsx", "sheet: DATA, header_row: 6, ignore: [A], columns: {area: B}, " +
			"where: {area: first, indicator: first}", 10900555},
		{"destatis-12411-0006.csv", "columns: {year: A, age: B, male: C, female: D}, ignore: [E], " +
			"where: {year: 31.12.2019, sex: female}, replace: {" + ages + "}, sum: age", 42129098},
		{"destatis-lifetable.xlsx", "sheet: Deutschland männlich, columns: {age: x}, column: q x, count: age", 101},
		{"eurostat-pjan-old.csv", "replace: {Open-ended age class: 100+}, except: {age: [unknown]}, sum: [sex, age]", 444802830},
		{"hmd-fltper_5x1.txt", "set: {sex: female}, where: {year: 2013, age: 0, indicator: ex}", 81.39},
		{"insee-pyramide.csv", "columns: {sex: SEXE, year: ANNEE, value: POP}, replace: {100 ou +: 100+}, " +
			"where: {year: 2023, sex: male}, sum: age", 28824323},
		{"ons-lifetables.xlsx", "sheet: 2017-2019, header_row: 7, columns: {age: A}, " +
			"where: {sex: male, age: 0, indicator: ex}", 79.37},
		{"ssa-lifetable-M.csv", "columns: {age: x}, column: q(x), where: {year: 2020}, count: age", 120},
		{"statcan-1710000501.csv", "header_row: 11, columns: {age: A, value: F}, " +
			"replace: {which includes women (and/or girls): NA}, sum: age", 41651653},
		{"un-dataportal.csv", "columns: {area: Location, value: Value}, where: {area: Argentina, year: 2020}", 45036032},
		{"us-nc-est2024.csv", "column: POPESTIMATE2024, relabel: {sex: {0: total, 1: male, 2: female}}, " +
			"except: {age: 999}, where: {sex: female}, sum: age", 171773106},
		{"worldbank-tfr.csv", "where: {country_code: CZE, year: 2014}", 1.46},
		{"wpp2019-total-pop.xlsx", "sheet: ESTIMATES, duplicates: first, where: {area: Czechia, year: 2020}", 10708.982},
		{"wpp2024-popM-gambia.tsv", "set: {sex: male}, scale: 1000, shift: {year: 1}, where: {year: 2023}, sum: age", 1327693},
	})
}

func TestDownloadsStateTheirMeaning(t *testing.T) {
	downloads(t).checkMeanings(t, map[string]string{
		"abs-3101059.xlsx":        "stock 06-30",
		"destatis-12411-0006.csv": "stock 12-31",
		"hmd-fltper_5x1.txt":      "female",
		"statcan-1710000501.csv":  "07-01",
		"un-dataportal.csv":       "stock x1 07-01",
		"wpp2024-popM-gambia.tsv": "stock x1000 12-31 male",
	})
}

func (f folder) checkMeanings(t *testing.T, meanings map[string]string) {
	for file, want := range meanings {
		if got := source.Stated(f.eval(t, file, "").Meaning); got != want {
			t.Errorf("%s means %q, want %q", file, got, want)
		}
	}
}

// The files in testdata have the layouts of real downloads, and invented numbers.
func TestLayoutsOfOffices(t *testing.T) {
	samples := folder{dir: "testdata"}
	for file, want := range map[string]string{
		"abs-time-series.xlsx":         "year sex age",
		"czso-municipal-2024.xlsx":     "area sex",
		"czso-vdb.xlsx":                "area indicator",
		"destatis-genesis.csv":         "year sex age",
		"eurostat-browser-sparse.xlsx": "area year",
		"eurostat-browser-turned.xlsx": "area year",
		"nomis-blocks.xlsx":            "area sex age",
		"numeric-labels.csv":           "year sex age",
		"ons-life-table.xlsx":          "sex age indicator",
		"px-file.px":                   "sex age",
		"ssa-qx-as-rates.csv":          "year age indicator",
		"statcan-footnotes.csv":        "year age",
		"un-data-portal.csv":           "variant area year sex age",
	} {
		if got := strings.Join(samples.eval(t, file, "").Dims(), " "); got != want {
			t.Errorf("%s is by %s, want %s", file, got, want)
		}
	}
	samples.check(t, []figure{
		{"abs-time-series.xlsx", "where: {year: 2024, sex: female, age: 1+}", 960},
		{"czso-municipal-2024.xlsx", "where: {area: 500002, sex: male}", 14},
		{"czso-vdb.xlsx", "where: {area: Kraj B, indicator: rozvody}", 12},
		{"czso-vdb.xlsx", "header_row: 5, where: {area: Kraj A, indicator: sňatky}", 20},
		{"destatis-genesis.csv", "where: {year: 2019, sex: female}, sum: age", 969},
		{"eurostat-browser-sparse.xlsx", "where: {area: Bland, year: 2003}", 10.2},
		{"eurostat-browser-turned.xlsx", "where: {area: Bland, year: 2003}", 10.2},
		{"eurostat-pjangroup.tsv", "except: {age: [75+, 80+]}, ages: [0+], sum: sex", 3600},
		{"eurostat-pjangroup.tsv", "except: {age: [75+, 80+, unknown]}, ages: [0+], sum: sex", 3600},
		{"eurostat-y-open.tsv", "sum: [sex, age]", 20100},
		{"eurostat-y-open.tsv", "where: {age: 100+}, sum: sex", 100},
		{"eurostat-y-open.tsv", "relabel: {age: {Y_OPEN: 100+}}, except: {age: unknown}, sum: [sex, age]", 20100},
		{"nomis-blocks.xlsx", "where: {area: East}, sum: [sex, age]", 600},
		{"nomis-blocks.xlsx", "replace: {Male: NA, Female: NA}, duplicates: sum, where: {area: East}, sum: [sex, age]", 600},
		{"numeric-labels.csv", "where: {year: 2020}, sum: [sex, age]", 36},
		{"ons-life-table.xlsx", "where: {sex: female, age: 1, indicator: lx}", 99700},
		{"px-file.px", "where: {sex: female, age: 1+}", 950},
		{"statcan-footnotes.csv", "where: {year: 2025}, sum: age", 3300000},
		{"un-data-portal.csv", "where: {area: Examplia}", 1000},
		{"wpp-xlsx-letter-case.xlsx", "where: {area: Examplia, year: 2020}", 10.6},
	})
	samples.checkMeanings(t, map[string]string{
		"hmd-female-table.txt":       "female",
		"un-data-portal.csv":         "stock x1 07-01",
		"wpp-csv-thousands-july.csv": "stock x1000 07-01",
		"wpp2024-r-december.txt":     "stock x1000 12-31",
	})
	if m := samples.eval(t, "ssa-qx-as-rates.csv", "columns: {age: x}, column: q(x)").Meaning; m.Kind != table.Probability {
		t.Errorf("q(x) is a %v", m.Kind)
	}
}
