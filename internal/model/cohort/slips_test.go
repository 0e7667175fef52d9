package cohort_test

import (
	"strings"
	"testing"
)

func slips() folder {
	files := districts()
	files["population.csv"] = strings.Replace(files["population.csv"], "\nA3,0,", "\nA3,0,1", 1) // or it is the others' sum
	files["all.csv"] = "origin,destination,value\nA1,A2,50\nA2,A3,40\nA3,A1,30\n"
	files["two.csv"] = "origin,destination,value\nA1,A2,50\nA2,A3,40\nA2,A1,30\n"
	files["stay.csv"] = files["all.csv"] + "A1,A1,9000\n"
	files["five.csv"] = "origin,destination,5-39,40+\nA1,A2,50,5\nA2,A3,40,4\nA3,A1,30,3\n"
	files["periods.csv"] = "year,origin,destination,value\n2015-2019,A1,A2,9\n" +
		"2020-2022,A1,A2,150\n2020-2022,A2,A3,120\n2020-2022,A3,A1,90\n"
	files["square.csv"] = "origin,A1,A2,A3\nA1,0,50,0\nA2,0,0,40\nA3,30,0,0\n"
	files["from.csv"] = strings.Replace(files["all.csv"], "origin,destination", "from,to", 1)
	files["typo.csv"] = "area,value\nWest,0.02\nA1,0.01\nA22,0.03\n"
	files["nation.yaml"] = strings.Replace(brief, "population.csv", "{file: population.csv, sum: area}", 1)
	return files
}

const counted = "moves: {method: matrix, counts: "

func TestSlipsInLinkedAreasAreReported(t *testing.T) {
	const pool, leaving = "moves: {method: pool, shares: shares.csv, probabilities: ", "migration: {emigration_probabilities: "
	for keys, want := range map[string]string{
		counted + "all.csv}":                             "",
		counted + "two.csv}":                             "lacks the origin A3",
		counted + "periods.csv}":                         "lacks the origin A2 in 2015-2019",
		counted + "{file: all.csv, scale: 0.001}}":       "all of these counts are below 1",
		counted + "stay.csv}":                            "most of these people stay",
		counted + "{file: stay.csv, set: {year: 2021}}}": "",
		counted + "five.csv}":                            "start at age 5",
		pool + "0.4}":                                    "about 40 % of the people leave",
		pool + "0.4, accept: units}":                     "",
		leaving + "0.4}":                                 "about 40 % of the people leave",
		nested + pool + "typo.csv}":                      `typo.csv:4: this table has no area "A2", and has "A22"`,
		nested + leaving + "typo.csv}":                   `typo.csv:4: this table has no area "A2", and has "A22"`,

		"control: nation\nvariants: {medium: {fertility: {tfr: 0.6}}}":                 "2.5 times the areas' own births",
		"local_levels: {births: {values: {A1: 150, A2: 300, A3: 450}, nesting: area}}": "all areas together by +",
	} {
		if got := warnings(t, brief+keys, slips()); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: got the warnings %q, want %q", keys, got, want)
		}
	}
	for keys, want := range map[string]string{
		counted + "square.csv}": "across: destination",
		counted + "from.csv}":   "rename: {from: origin, to: destination}",
		pool + "typo.csv}":      `and has "A22"`,
		leaving + "typo.csv}":   `and has "A22"`,
	} {
		if _, err := open(t, brief+keys, slips()).Table("population"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", keys, err, want)
		}
	}
}

func TestCountsOfMovesMayComeInAnyLayout(t *testing.T) {
	want := get(t, open(t, brief+counted+"all.csv}", slips()), "population")
	for _, counts := range []string{
		"{file: square.csv, across: destination}",
		"{file: from.csv, rename: {from: origin, to: destination}}",
		"{file: periods.csv, where: {year: 2020-2022}}",
	} {
		alike(t, counts, get(t, open(t, brief+counted+counts+"}", slips()), "population"), want, 1e-9)
	}
}
