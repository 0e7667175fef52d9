package cohort_test

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lexis/engine/projection"
	"lexis/internal/model/cohort"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

var brief = strings.Replace(smallest, "to: 2061", "to: 2031", 1)

// linked is n areas with inputs for each form of moves. The matrix is the pool's probabilities times its shares.
func linked(n int) folder {
	files := regions(n)
	leave := func(a int) (young, old float64) { return 0.03 + 0.01*float64(a%4), 0.01 }
	files["leave.csv"] = rows("area,0-39,40+", 1, n, 1, func(a int) string {
		young, old := leave(a)
		return fmt.Sprintf("A%d,%g,%g", a, young, old)
	})
	files["shares.csv"] = rows("area,value", 1, n, 1, func(a int) string { return fmt.Sprintf("A%d,%d", a, n+1-a) })
	if n > 10 {
		return files
	}
	files["matrix.csv"] = rows("origin,destination,0-39,40+", 0, n*n-1, 1, func(k int) string {
		young, old := leave(k/n + 1)
		share := float64(n-k%n) / float64(n*(n+1)/2)
		return fmt.Sprintf("A%d,A%d,%.17f,%.17f", k/n+1, k%n+1, young*share, old*share)
	})
	return files
}

const (
	byPool   = "moves: {method: pool, probabilities: leave.csv, shares: shares.csv}\n"
	byMatrix = "moves: {method: matrix, probabilities: matrix.csv}\n"
	byRest   = "moves: {method: bi-regional, probabilities: leave.csv}\n"
)

// alike compares two tables cell by cell.
func alike(t *testing.T, what string, got, want *table.Table, tolerance float64) {
	t.Helper()
	values := got.Grid(want.Axes...)
	for i, v := range want.Grid(want.Axes...) {
		if !math.IsNaN(v) && !(math.Abs(values[i]-v) <= tolerance) {
			t.Errorf("%s: cell %d of (%v) is %v, want %v", what, i, want.Dims(), values[i], v)
			return
		}
	}
}

func total(t *testing.T, s *scenario.Scenario, name string) *table.Table {
	t.Helper()
	return get(t, s, name).Pick("area", table.Total)
}

func TestMovesCancelAndLeaveTheTotalAlone(t *testing.T) {
	apart := total(t, open(t, brief, linked(4)), "population")
	for _, moves := range []string{byPool, byMatrix, byRest} {
		s := open(t, brief+moves, linked(4))
		balanced(t, s)
		flows := total(t, s, "migration")
		alike(t, moves, flows.Pick("flow", "in_migrants"), flows.Pick("flow", "out_migrants"), 1e-9)
		alike(t, moves, total(t, s, "population"), apart, 1e-6)
		first := get(t, s, "indicators").Pick("variant", "medium").Pick("area", "A1").Pick("year", "2023")
		near(t, "net migration", at(t, first, "net_migration"), at(t, first, "in_migrants")-at(t, first, "out_migrants"), 1e-9)
		if at(t, first, "out_migrants") < 100 || s.Workspace.Warnings() != nil {
			t.Errorf("%s: %v leave, with the warnings %v", moves, at(t, first, "out_migrants"), s.Workspace.Warnings())
		}
	}
}

func TestProbabilitiesAreByAgeOnTheFirstOfJanuary(t *testing.T) {
	out := func(keys, age string) float64 {
		s := open(t, brief+strings.Replace(byPool, "}", keys+"}", 1), linked(3))
		return at(t, get(t, s, "migration"), "medium", "A1", "out_migrants", "2023", "male", age)
	}
	near(t, "the last of the young", out("", "40"), 0.04*62, 1e-12)
	near(t, "the first of the old", out("", "41"), 0.01*61, 1e-12)
	near(t, "by age at the year's end", out(", age_at: year-end", "40"), 0.01*62, 1e-12)
	near(t, "by age at the move", out(", age_at: move", "40"), 0.025*62, 1e-12)
	near(t, "at another level", out(", level: 1.5", "40"), 0.06*62, 1e-12)
}

func TestTheFormsOfMovesAgreeWhereTheyShould(t *testing.T) {
	people := func(moves string, files folder) *table.Table {
		return get(t, open(t, brief+moves, files), "population").Take("age", table.Range("age", 0, 100).Labels...)
	}
	alike(t, "a matrix made of a pool", people(byMatrix, linked(4)), people(byPool, linked(4)), 1e-9)
	alike(t, "no moves", people(strings.Replace(byPool, "leave.csv", "0", 1), linked(3)), people("", linked(3)), 0)
	two := linked(2)
	two["matrix.csv"] = "origin,destination,0-39,40+\nA1,A2,0.04,0.01\nA2,A1,0.05,0.01\n"
	alike(t, "two areas", people(byRest, two), people(byMatrix, two), 1e-6)
	two["routes.csv"] = "origin,destination,value\nA1,A2,7\nA2,A1,3\n"
	routed := "moves: {method: matrix, probabilities: leave.csv, shares: routes.csv}"
	alike(t, "a number for each pair", people(routed, two), people(byMatrix, two), 1e-9)
}

func TestNeitherTheOrderOfAreasNorTheCoresMatter(t *testing.T) {
	files := linked(150)
	want := get(t, open(t, brief+byPool, files), "population")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	alike(t, "on other cores", get(t, open(t, brief+byPool, files), "population"), want, 0)
	for name, text := range files {
		lines := strings.Split(strings.TrimSpace(text), "\n")
		slices.Reverse(lines[1:])
		files[name] = strings.Join(lines, "\n")
	}
	got := get(t, open(t, brief+byPool, files), "population")
	alike(t, "the areas", got, want.Parts("area"), 0)
	alike(t, "the total", got, want, 1e-6)
}

func TestProbabilitiesAreEstimatedFromCounts(t *testing.T) {
	files := regions(2)
	files["population.csv"] = "area,age,male,female\nA1,0-39,4000,4000\nA1,40+,3000,3000\nA2,0-39,50,50\nA2,40+,20,20\n"
	files["counts.csv"] = "origin,destination,year,0-39,40+\nA1,A2,2021,100,20\nA1,A2,2022,220,40\nA2,A1,2022,10,0\n"
	files["all.csv"] = "origin,destination,value\nA1,A2,190\nA2,A1,5\n"
	leavers := func(keys, area string) float64 {
		out := get(t, open(t, brief+"moves: {method: matrix, "+keys+"}", files), "migration").Pick("flow", "out_migrants")
		born := out.Take("age", table.Range("age", 1, 100).Labels...).Sum("age").Sum("sex")
		return at(t, born, "medium", area, "2023")
	}
	near(t, "the town's leavers", leavers("counts: counts.csv", "A1"), 190, 0.2)
	near(t, "the hamlet's leavers", leavers("counts: counts.csv", "A2"), 5, 1e-6)
	near(t, "without ages", leavers("counts: all.csv", "A1"), 190, 0.2)
	near(t, "of twice the people", leavers("counts: counts.csv, population: {file: population.csv, scale: 2}", "A2"), 2.5, 1e-6)
	expected := leavers("counts: all.csv, shrink: 1e12", "A2")
	near(t, "shrunken without ages", leavers("counts: all.csv, shrink: 30", "A2"), expected*(5+30)/(expected+30), 1e-3)
	parents := 100*330.0/2/8100 + 40*60.0/2/6040
	near(t, "with the parent's rates", leavers("counts: counts.csv, shrink: 1e9", "A2"), parents, 0.01)
	if some := leavers("counts: counts.csv, shrink: 30", "A2"); some <= parents || some >= 5 {
		t.Errorf("the shrunken leavers are %v, which is not between %v and 5", some, parents)
	}
}

func nationWith(migration string) string {
	return strings.Replace(brief, "population.csv", "{file: population.csv, sum: area, scale: 1.01}", 1) + migration + `
variants: {medium: {}, high: {fertility: {tfr: 2}, mortality: {life_expectancy: {male: 70}}}}`
}

const ownWays = `control: nation
variants: {medium: {}, high: {}}
areas: {A2: {fertility: {tfr: 2.5}, mortality: {life_expectancy: {male: 68}}}}
`

func TestControlledAreasAddUpToTheNation(t *testing.T) {
	const gross = "migration: {immigrants: 900, emigration_probabilities: 0.01}"
	for _, c := range []struct{ nation, own, flows string }{
		{gross, byPool, "immigrants emigrants net"},
		{gross, byMatrix + "migration: {immigrants: shares.csv, emigration_rates: leave.csv}", "immigrants emigrants net"},
		{gross, "migration: {net: shares.csv}", "net"},
		{"migration: {net: -400}", byRest + "migration: {immigrants: 5, emigrants: 900, accept: areas}", "net"},
		{gross, byPool + "special: {values: {A1: {18-24: 300}}, nesting: [area, age]}", "net"},
	} {
		files := linked(3)
		files["nation.yaml"] = nationWith(c.nation)
		s := open(t, brief+ownWays+c.own, files)
		balanced(t, s)
		nation, _ := s.Workspace.Scenario("nation")
		for _, name := range []string{"population", "births", "deaths"} {
			alike(t, name, get(t, s, name).Sum("area"), get(t, nation, name), 1e-6)
		}
		alike(t, "migration", total(t, s, "migration"), get(t, nation, "migration").Take("flow", strings.Fields(c.flows)...), 1e-6)
		factors := get(t, s, "control_factors")
		near(t, "the factor on the base", at(t, factors, "medium", "base_population", "2023"), 1.01, 1e-12)
		if at(t, factors, "medium", "births", "2025") > 0.9 || at(t, factors, "high", "births", "2025") < 1.05 {
			t.Errorf("the factors on births do not show that the assumptions disagree")
		}
		ours, theirs := total(t, s, "indicators").Pick("year", "2025"), get(t, nation, "indicators").Pick("year", "2025")
		near(t, "life expectancy after scaling", at(t, ours, "high", "e0_male"), at(t, theirs, "high", "e0_male"), 0.05)
	}
}

func TestLinkedAreasRunAgainFromTheirTables(t *testing.T) {
	files := linked(3)
	files["nation.yaml"] = nationWith("migration: {net: 300}")
	for _, keys := range []string{
		byPool + "migration: {emigration_probabilities: 0.02}",
		byMatrix + "special: {values: {A1: {18-24: 300}}, nesting: [area, age]}",
		byPool + "control: nation/high\nareas: {A2: {fertility: {tfr: 2.5}}}",
	} {
		s := open(t, brief+keys, files)
		inputs, err := cohort.Inputs(s.Variants[0].Table, 2023, 2031)
		if err != nil {
			t.Fatal(err)
		}
		for _, in := range inputs {
			got := projection.Project(in.Base, in.Years).Population[8]
			want := get(t, s, "population").Pick("variant", "medium").Pick("area", in.Area).Pick("year", "2031")
			alike(t, keys, table.Dense(slices.Concat(got[:]...), want.Axes...), want, 1e-9)
		}
	}
}

func TestTheSplitOfLinkedAreasAddsUp(t *testing.T) {
	files := linked(4)
	files["nation.yaml"] = nationWith("migration: {net: 300}")
	files["free.yaml"] = brief + byPool + "variants: {medium: {}, high: {moves: {level: 2}}}"
	files["scaled.yaml"] = brief + byPool + ownWays
	totals := func(id string) *table.Table {
		yaml := fmt.Sprintf("{model: split, baseline: %s/medium, alternative: %[1]s/high, areas: [A2]}", id)
		return get(t, open(t, yaml, files), "totals").Pick("year", "2031")
	}
	free := totals("free")
	if at(t, free, "total") == 0 || slices.Contains(free.Labels("part"), "remainder") {
		t.Errorf("the gap is %v, in the parts %v", at(t, free, "total"), free.Labels("part"))
	}
	near(t, "the part of migration", at(t, free, "migration"), at(t, free, "total"), 1e-6)
	// Where the areas differ in mortality, their scaled death rates do not give the scaled deaths exactly.
	scaled := totals("scaled")
	t.Logf("the remainder is %v of %v", at(t, scaled, "remainder"), at(t, scaled, "mortality"))
	near(t, "the remainder", at(t, scaled, "remainder"), 0, 0.002*math.Abs(at(t, scaled, "mortality")))
}

func TestFaultsOfLinkedAreas(t *testing.T) {
	files := linked(3)
	files["nation.yaml"] = nationWith("")
	files["half.yaml"] = strings.Replace(nationWith(""), "1.01", "2", 1)
	files["july.yaml"] = nationWith("reference_date: 07-01")
	files["abroad.csv"] = "origin,destination,value\nA1,A2,0.1\nA1,Elsewhere,0.1\n"
	files["too.csv"] = "origin,destination,value\nA1,A2,0.7\nA1,A3,0.7\n"
	files["gap.csv"] = "area,0-39,40+\nA1,0.1,\nA2,0.1,0.1\nA3,0.1,0.1\n"
	for keys, want := range map[string]string{
		"moves: {method: matrix, probabilities: abroad.csv}":                      `destination "Elsewhere" is not an area`,
		"moves: {method: matrix, probabilities: too.csv}":                         "leaving A1 add up to 1.4",
		"moves: {method: matrix, probabilities: leave.csv}":                       "where the leavers go",
		"moves: {method: pool, probabilities: leave.csv}":                         "where the leavers go",
		"moves: {method: pool, probabilities: shares.csv, shares: shares.csv}":    "shares.csv:2: 3, for area A1, is not a probability",
		"moves: {method: pool, probabilities: gap.csv, shares: shares.csv}":       "no value for age 40+ in A1",
		"moves: {method: pool, probabilities: 0.1, shares: 1}":                    "not given by area",
		"moves: {method: pool, probabilities: 0.1, counts: shares.csv}":           "both say how many",
		"areas: {A1: {moves: none}}":                                              "cannot differ by area",
		"control: s":                                                              "in a cycle",
		"control: nowhere":                                                        `no scenario "nowhere"`,
		"control: half":                                                           "and their control has",
		"control: july":                                                           "on 1 July",
		"control: nation\nvariants: {low: {}}":                                    `no variant "low"`,
		"hierarchy: {region: {North: [A1, A2]}}":                                  `"A3" is in no region`,
		"special: {values: {A1: {18-24: 30000}}, nesting: [area, age]}":           "special people",
		"migration: {emigrants: 5, immigrants: 5, emigration_probabilities: 0.1}": "both say how many people leave",
		"target: {indicator: population, value: constant, by: migration}":         "several areas",
	} {
		if _, err := open(t, brief+keys, files).Table("population"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", keys, err, want)
		}
	}
}

func TestANationalFigureForEveryAreaIsReported(t *testing.T) {
	for keys, warns := range map[string]bool{
		"migration: {net: 100}":                                         true,
		"migration: {immigrants: shares.csv, emigrants: 3}":             true,
		"migration: {flows: {abroad: {net: 100}}}":                      true,
		"migration: {net: 100, accept: areas}":                          false,
		"migration: {net: 0}":                                           false,
		"migration: {net: shares.csv}":                                  false,
		"migration: {emigration_probabilities: 0.01}":                   false,
		"areas: {A1: {migration: {net: 5}}, A2: {migration: {net: 5}}}": false,
	} {
		if got := warnings(t, brief+keys, linked(3)); strings.Contains(got, "every area gets all") != warns {
			t.Errorf("%s: got the warnings %q", keys, got)
		}
	}
}

func TestOneAreaNeedsNoOther(t *testing.T) {
	s := open(t, brief+byPool, linked(3))
	for _, name := range []string{"population", "indicators", "migration", "deaths"} {
		some, err := s.Variants[0].TableIn(name, table.Total, "A2")
		if err != nil {
			t.Fatal(err)
		}
		alike(t, name, some, get(t, s, name).Pick("variant", "medium").Take("area", table.Total, "A2"), 0)
	}
}

// BenchmarkLinkedAreas times three variants over 50 years with a pool, from the files to the total's population.
func BenchmarkLinkedAreas(b *testing.B) {
	yaml := strings.Replace(smallest, "2061", "2073", 1) + byPool + "grid: {fertility: {a: {tfr: 1.2}, b: {}, c: {tfr: 1.8}}}"
	for _, n := range []int{626, 6258} {
		files := linked(n)
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			for b.Loop() {
				get(b, open(b, yaml, files), "pooled_population")
			}
		})
	}
}
