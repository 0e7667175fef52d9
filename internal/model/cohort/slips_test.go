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
	files["gap.csv"] = "area,age,value\nA1,0-39,50\nA1,40+,5\nA2,40+,4\nA3,0-39,30\nA3,40+,0\n"
	files["women.csv"] = "origin,destination,sex,value\nA1,A2,female,50\nA2,A3,female,40\nA3,A1,female,30\n"
	files["stranger.csv"] = "area,value\nA1,0.01\nA2,0.01\nA3,0.01\nIsland,0.01\n"
	files["no-a3.csv"] = "area,value\nA1,0.1\nA2,0.01\n"
	files["census.csv"] = "origin,destination,age,value\nA1,A1,5+,0.9\nA1,A2,5+,0.1\nA2,A3,5+,0.1\nA3,A1,5+,0.1\n"
	files["at-risk.csv"] = "area,0-39,40+\nA1,0,900\nA2,0,900\nA3,0,900\n"
	files["by-age.csv"] = strings.Replace(files["five.csv"], "5-39", "0-39", 1)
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

		counted + "women.csv}": "of the sex female alone",
		"moves: {method: pool, shares: shares.csv, counts: gap.csv}":                 "lacks the origin A2 for age 0-39",
		"moves: {method: pool, shares: gap.csv, probabilities: 0.01}":                "lacks the destination A2 for age 0-39",
		pool + "{0-39: 0.02, 40-64: 0.01}}":                                          "the ages end at 64",
		leaving + "{0-39: 0.02, 40-64: 0.01}}":                                       "the ages end at 64",
		leaving + "{20-39: 0.02}}":                                                   "",
		pool + "stranger.csv}":                                                       `stranger.csv:5: the area "Island" is not an area`,
		"hierarchy: {district: {A1: [A1, A3], South: [A2]}}\n" + pool + "no-a3.csv}": `takes the values of "A1"`,

		"moves: {method: matrix, probabilities: census.csv}":         "as in a census",
		counted + "by-age.csv, population: at-risk.csv, shrink: 30}": "nobody of age 0-39, so its 120 moves are left out",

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

func TestAnAreaThatLacksItsOldestAgesIsReported(t *testing.T) {
	const people = "area,age,male,female\nTown,0-59,900,900\nTown,60-79,300,300\nTown,80+,50,90\nHills,0-59,700,700\n"
	for last, want := range map[string]string{
		"Hills,60-79,200,200": "population.csv:6: the ages of Hills end with 60-79",
		"Hills,60-79,2,2":     "",
	} {
		got := warnings(t, brief, folder{"population.csv": people + last})
		if !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: got the warnings %q, want %q", last, got, want)
		}
	}
}

func TestNamesThatHaveLostZerosOrAccentsAreRecognised(t *testing.T) {
	const people = "area,age,male,female\n01,0-59,900,900\n01,60+,30,30\nŽďár,0-59,700,700\nŽďár,60+,20,20\n"
	for leaving, want := range map[string]string{"1,0.01\nŽďár,0.01": "leading zeros", "01,0.01\nZdar,0.01": `no area "Žďár", and has "Zdar"`} {
		files := folder{"population.csv": people, "leave.csv": "area,value\n" + leaving}
		if _, err := open(t, brief+byRest, files).Table("population"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
