package main

import (
	"encoding/csv"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"lexis/internal/input/files"
	"lexis/internal/input/source"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

// succeeds runs the command in this process.
func succeeds(t *testing.T, args ...string) {
	t.Helper()
	if status := execute(args); status != 0 {
		t.Fatalf("lexis %s ended with the status %d", strings.Join(args, " "), status)
	}
}

func contentsOf(t *testing.T, name ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(name...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// projectedBy returns the indicators of a country's site, by variant, year and indicator.
func projectedBy(t *testing.T, dir, data string) *table.Table {
	t.Helper()
	folder, err := files.Open(data)
	if err != nil {
		t.Fatal(err)
	}
	s, err := openScenario(filepath.Join(dir, "content", "scenarios", "projection.yaml"), folder, scenario.Changes{})
	if err != nil {
		t.Fatal(err)
	}
	indicators, err := s.Table("indicators")
	if err != nil {
		t.Fatal(err)
	}
	people := indicators.Pick("indicator", "population")
	years := people.Labels("year")
	end := people.Pick("year", years[len(years)-1]).Grid(table.NewAxis("variant", "low", "medium", "high"))
	if !(end[0] < end[1] && end[1] < end[2]) {
		t.Errorf("low, medium and high end at %v", end)
	}
	return indicators
}

func TestThreeCountriesGoFromDownloadsToPrint(t *testing.T) {
	data, norway := testenv.Data(t), t.TempDir()
	t.Setenv("LEXIS_CACHE", t.TempDir())
	for i, name := range []string{"hmd-NOR-Population.txt", "hmd-NOR-Mx_1x1.txt", "hfd-NORasfrRR.txt"} {
		text, err := os.ReadFile(filepath.Join(data, "..", "downloads", name))
		if err != nil {
			testenv.Absent(t, "needs the downloads beside the observed data: %v", err)
		}
		// Under names that tell nothing.
		if err := os.WriteFile(filepath.Join(norway, strconv.Itoa(i)+".txt"), text, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for country, data := range map[string]string{"norway": norway, "THA": data, "Czech Republic": data} {
		t.Run(country, func(t *testing.T) {
			dir := t.TempDir()
			succeeds(t, "init", dir, "--country", country, "--data", data)
			succeeds(t, "build", dir, "--data", data, "--strict")
			rows, err := csv.NewReader(strings.NewReader(string(contentsOf(t, dir, "public", "exhibits.csv")))).ReadAll()
			if err != nil || len(rows) <= 12 || strings.Contains(fmt.Sprint(rows), "no-data") {
				t.Errorf("the exhibits are %v, %v", rows, err)
			}
			people := projectedBy(t, dir, data).Pick("variant", "medium").Pick("indicator", "population")
			if start, _ := people.At("2024"); country == "norway" && math.Round(start) != 2_795_718+2_754_485 {
				t.Errorf("Norway starts from %v", start)
			}
			// About 30,000 migrants a year, as in the last decade, and about 10,000 more births than deaths.
			if then, _ := people.At("2034"); country == "norway" && !(math.Abs(then-5_950_000) < 100_000) {
				t.Errorf("Norway has %v people after ten years", then)
			}
			if country == "THA" {
				compareWithTheUN(t, people, data, "Thailand")
			}
			testenv.BrowserPath(t)
			succeeds(t, "pdf", dir, "--data", data, "--out", filepath.Join(dir, "book.pdf"))
		})
	}
}

func compareWithTheUN(t *testing.T, people *table.Table, data, country string) {
	published := map[string]float64{}
	for _, name := range []string{"popMprojMed.txt", "popFprojMed.txt"} {
		sex, err := source.Read(name, contentsOf(t, data, "wpp2019", name), source.Options{})
		if err != nil {
			t.Fatal(err)
		}
		totals := sex.Pick("area", country).Sum("age")
		totals.Each(func(at []int, v float64) { published[totals.LabelsAt(at)[0]] += 1000 * v })
	}
	for year := 2025; year <= 2060; year += 5 {
		ours, _ := people.At(strconv.Itoa(year))
		apart := 100 * (ours/published[strconv.Itoa(year)] - 1)
		t.Logf("%d: %+.2f %%", year, apart)
		if !(math.Abs(apart) <= 1) {
			t.Errorf("in %d the total is %.2f %% from the UN's", year, apart)
		}
	}
}

// invented gives the figures of a made-up population, whose death rates fall and whose cohorts gain a few migrants.
func invented(what string, year, age int) float64 {
	x, t := float64(age), float64(year-2000)
	rate := (0.0004 + 0.00002*math.Exp(0.1*x)) * math.Exp(-0.015*t+0.02*math.Sin(3*t))
	people := (50_000 + 100*t) * math.Exp(-math.Pow(x/85, 8))
	births := math.Exp(-(x - 30) * (x - 30) / 60)
	return map[string]float64{
		"people": people, "thousands": people / 1000, "deaths": rate * people, "rate": min(rate, 0.7),
		"fertility": 0.12 * births, "percent": 7.28 * births, "tfr": 1.7, "migrants": 4,
	}[what]
}

// inventedService answers in the layouts of Eurostat and of the UN's package.
func inventedService(w http.ResponseWriter, r *http.Request) {
	row := func(start string, first, last int, cell func(year int) any) {
		for year := first; year <= last; year++ {
			start += fmt.Sprint("\t", cell(year))
		}
		_, _ = fmt.Fprintln(w, start)
	}
	figures := func(what string, age int) func(int) any {
		return func(year int) any { return strconv.FormatFloat(invented(what, year, age), 'f', 6, 64) }
	}
	itself := func(year int) any { return year }
	if what, ok := map[string]string{"demo_pjan": "people", "demo_magec": "deaths", "demo_frate": "fertility"}[path.Base(path.Dir(r.URL.Path))]; ok {
		first, _ := strconv.Atoi(r.URL.Query().Get("startPeriod"))
		last, dim, labels, youngest, oldest := time.Now().Year(), "sex", []string{"F", "M"}, 0, 100
		if what == "fertility" {
			dim, labels, youngest, oldest = "agedef", []string{"COMPLET", "REACH"}, 15, 49
		}
		if what != "people" {
			last -= 2
		}
		row("freq,unit,age,"+dim+`,geo\TIME_PERIOD`, first, last, itself)
		for _, label := range labels {
			for age := youngest; age <= oldest; age++ {
				code := strings.NewReplacer("Y0", "Y_LT1", "Y100", "Y_OPEN").Replace(fmt.Sprint("Y", age))
				row("A,NR,"+code+","+label+",EL", first, last, func(year int) any {
					if year < first+3 && age >= 97 && age < 100 { // the open group starts sooner
						return ":"
					}
					return figures(what, age)(year)
				})
			}
			if dim == "sex" {
				row("A,NR,UNK,"+label+",EL", first, last, func(int) any { return 0 })
			}
		}
		return
	}
	f := map[string]struct {
		what                          string
		first, last, youngest, oldest int
	}{
		"pop": {"thousands", 1949, 2023, 0, 100}, "mx": {"rate", 1950, 2100, 0, 100}, "percentASFR": {"percent", 1950, 2100, 10, 54},
		"tfr": {"tfr", 1950, 2023, 0, 0}, "tfrprojMed": {"tfr", 2024, 2100, 0, 0},
		"migration": {"migrants", 1950, 2023, 0, 0}, "migrationprojMed": {"migrants", 2024, 2100, 0, 0},
	}[strings.TrimRight(strings.TrimSuffix(path.Base(r.URL.Path), ".txt"), "MF")]
	if f.oldest == 0 {
		row("country_code\tcountry", f.first, f.last, itself)
		row("704\tViet Nam", f.first, f.last, figures(f.what, 0))
		return
	}
	row("country_code\tcountry\tage", f.first, f.last, itself)
	for age := f.youngest; age <= f.oldest; age++ {
		row(fmt.Sprint("704\tViet Nam\t", age), f.first, f.last, figures(f.what, age))
	}
}

func TestAddressesLeadToASite(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(inventedService))
	defer server.Close()
	for country, host := range map[string]string{"Greece": "https://ec.europa.eu", "vietnam": "https://raw.githubusercontent.com"} {
		t.Run(country, func(t *testing.T) {
			dir, data := t.TempDir(), filepath.Join(t.TempDir(), "new")
			succeeds(t, "init", dir, "--country", country)
			succeeds(t, "check", dir) // it names the files
			scenario := filepath.Join(dir, "content", "scenarios", "projection.yaml")
			text := strings.ReplaceAll(string(contentsOf(t, scenario)), host, server.URL)
			if err := os.WriteFile(scenario, []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
			wanted, err := addressedFiles(dir)
			for _, f := range wanted {
				if !strings.HasPrefix(f.URL, server.URL+"/") {
					t.Fatalf("%s is not local", f.URL)
				}
			}
			if err != nil || len(wanted) < 3 {
				t.Fatal(wanted, err)
			}
			succeeds(t, "fetch", dir, "--data", data)
			succeeds(t, "fetch", dir, "--data", data, "--check")
			if sums := regexp.MustCompile(`sha256: "?[0-9a-f]{64}`).FindAll(contentsOf(t, dir, "content", "downloads.yaml"), -1); len(sums) != len(wanted) {
				t.Errorf("%d checksums are noted for %d files", len(sums), len(wanted))
			}
			succeeds(t, "check", dir, "--data", data, "--strict")
			fetched := projectedBy(t, dir, data)

			// The same files, found by their content, give the same fertility.
			again := t.TempDir()
			succeeds(t, "init", again, "--country", country, "--data", data)
			succeeds(t, "check", again, "--data", data, "--strict")
			year := strconv.Itoa(time.Now().Year() + 20)
			a, _ := fetched.At("high", year, "tfr")
			if b, _ := projectedBy(t, again, data).At("high", year, "tfr"); a < 1.9 || math.Abs(a-b) > 0.005 {
				t.Errorf("high fertility is %v by address and %v by content", a, b)
			}
		})
	}
}

func TestTheUNsCSVFilesGiveASite(t *testing.T) {
	dir, data := t.TempDir(), t.TempDir()
	write := func(name, header string, first, last, youngest, oldest int, cells func(year, age int) string) {
		var text strings.Builder
		text.WriteString("LocID,ISO3_code,Location,VarID,Variant,Time," + header + "\n")
		for year := first; year <= last; year++ {
			for age := youngest; age <= oldest; age++ {
				fmt.Fprintf(&text, "562,NER,Niger,2,Medium,%d,%s\n", year, cells(year, age))
			}
		}
		if err := os.WriteFile(filepath.Join(data, "WPP2024_"+name+".csv"), []byte(text.String()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	group := func(age int) string { return strings.Replace(strconv.Itoa(age), "100", "100+", 1) }
	people := func(year, age int) string {
		return fmt.Sprintf("%d,%s,%.3f,%.3[3]f", year, group(age), invented("thousands", year, age))
	}
	write("Population1January_2010-2023", "MidPeriod,AgeGrp,PopMale,PopFemale", 2010, 2023, 0, 100, people)
	write("Population1January_2024-2100", "MidPeriod,AgeGrp,PopMale,PopFemale", 2024, 2100, 0, 100, people)
	for _, sex := range []string{"Male", "Female"} {
		write("Life_Table_"+sex, "Sex,AgeGrp,mx,ax", 2010, 2100, 0, 100, func(year, age int) string {
			return fmt.Sprintf("%s,%s,%.6f,0.5", sex, group(age), invented("rate", year, age))
		})
	}
	write("Fertility", "AgeGrp,ASFR,PASFR", 2010, 2100, 15, 49, func(year, age int) string {
		return fmt.Sprintf("%d,%.3f,%.3f", age, 1000*invented("fertility", year, age), invented("percent", year, age))
	})
	write("Indicators", "TFR,SRB,LEx,NetMigrations,CNMR,CBR", 2010, 2100, 0, 0, func(int, int) string {
		return "1.7,105,80,-0.5,0,10"
	})
	succeeds(t, "init", dir, "--country", "NER", "--data", data)

	base := 0.0
	for age := range 101 {
		base += 2 * math.Round(invented("people", 2024, age))
	}
	medium := projectedBy(t, dir, data).Pick("variant", "medium")
	if first := medium.Labels("year")[0]; first != "2024" {
		t.Errorf("the projection starts in %s, and the revision's base is 2024", first)
	}
	for indicator, want := range map[string]float64{"population": base, "tfr": 1.7, "net_migration": -500} {
		if got, _ := medium.At("2024", indicator); !(math.Abs(got/want-1) < 1e-6) {
			t.Errorf("%s is %v, want %v", indicator, got, want)
		}
	}
}
