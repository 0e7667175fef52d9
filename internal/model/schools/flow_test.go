package schools

import (
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// All numbers in these tests are invented.
var fixtures = map[string]string{
	"one.csv":    "grade,2022,2023,2024\nK,100,200,100\n1,90,110,180\n2,80,90,110\n",
	"births.csv": "year,value\n2018,400\n2019,100\n2020,300\n2021,200\n",
	"two.csv": "school,grade,2023,2024\na,admitted,30,30\na,1,40,34\na,2,30,36\na,leavers,20,27\n" +
		"b,admitted,10,10\nb,1,20,12\nb,2,10,19\nb,leavers,9,10\n",
	"admissions.csv": "school,age,year,value\nboth,-6,2024,30\nboth,7+,2024,10\n",
	"people.csv":     "year,age,value\n2024,6,100\n2024,7,100\n",
	"future.csv":     "variant,year,age,male,female\nlow,2025,6,50,50\nlow,2025,7,50,50\nhigh,2025,6,100,100\nhigh,2025,7,100,100\n",
	"repeaters.csv":  "year,grade,value\n2024,1,6\n2024,2,2\n",
}

func calculate(yaml, name string) (*table.Table, error) {
	site := fstest.MapFS{"s.yaml": {Data: []byte(yaml)}}
	for file, text := range fixtures {
		site[file] = &fstest.MapFile{Data: []byte(text)}
	}
	s, err := scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(site), nil, ".").Scenario("s")
	if err != nil {
		return nil, err
	}
	return s.Table(name)
}

// cells maps "table label label ..." to its value.
type cells map[string]float64

func expect(t *testing.T, yaml string, want cells) {
	t.Helper()
	for cell, value := range want {
		words := strings.Fields(cell)
		result, err := calculate(yaml, words[0])
		if err != nil {
			t.Fatal(err)
		}
		if got, ok := result.At(words[1:]...); !ok || math.Abs(got-value) > 1e-6 {
			t.Errorf("%s: got %v, want %v", cell, got, value)
		}
	}
}

// expectFaults takes scenarios with a part of the message that each must give.
func expectFaults(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		_, err := calculate(c[0], "enrolment")
		if err == nil || !strings.Contains(err.Error(), c[1]) || !strings.Contains(err.Error(), "s.yaml:") {
			t.Errorf("%s\ngot %v, want %q with its line", c[0], err, c[1])
		}
	}
}

const (
	simple = "model: school-flow\nto: 2026\nenrolment: one.csv\n"
	births = "entrants: {method: births, births: births.csv, age: 5}\n"
	pooled = "model: school-flow\nto: 2025\nenrolment: two.csv\nvariants: {low: {}, high: {}}\n" +
		"entrants: {population: [future.csv, people.csv], admissions: admissions.csv, pools: {both: [a, b]}}\n"
)

func TestEntrantsFromBirths(t *testing.T) {
	expect(t, simple+births, cells{"enrolment medium 2025 K": 300, "enrolment medium 2025 1": 90, "enrolment medium 2026 1": 270})
	expect(t, simple+births+"average_over: 2\n", cells{"enrolment medium 2025 K": 225, "enrolment medium 2025 1": 100, "totals medium 2025 pupils": 505})
	expect(t, simple+"entrants: {method: births, births: births.csv, age: 5, ratio: {2024: 1, 2026: 0.5}}\n",
		cells{"enrolment medium 2025 K": 225, "enrolment medium 2026 K": 100})
}

func TestGivenRates(t *testing.T) {
	given := "entrants: {method: given, admitted: {2025: 50, 2027: 70}}\n"
	expect(t, simple+given+"progression: {1: 0.5, leavers: 0.9}\n",
		cells{"enrolment medium 2026 K": 60, "enrolment medium 2025 1": 50, "enrolment medium 2025 2": 180, "totals medium 2025 leavers": 99})
	expect(t, "model: school-flow\nto: 2025\nenrolment: {file: one.csv, where: {year: [2024]}}\nprogression: 0.8\nrepetition: {rates: 0.1}\n"+given,
		cells{"enrolment medium 2025 K": 60, "enrolment medium 2025 1": 98})
}

func TestEntrantsFromPopulation(t *testing.T) {
	head := "model: school-flow\nto: 2025\nenrolment: one.csv\nvariants: {high: {}}\n"
	expect(t, head+"entrants: {population: [future.csv, people.csv], age: 6}\n", cells{"enrolment high 2025 K": 200})
	expect(t, head+"entrants: {population: future.csv, age: 6, rates: 0.9}\n", cells{"enrolment high 2025 K": 180})
	expect(t, head+"entrants: {population: future.csv, rates: {6: 0.5, 7: 0.25}}\n", cells{"enrolment high 2025 K": 150})
}

func TestPoolsAndRepeatersVariantByVariant(t *testing.T) {
	expect(t, pooled+"repetition: {repeaters: repeaters.csv}\n", cells{
		"admission low 2025 both -6":  0.3,
		"totals low 2025 a admitted":  30,
		"totals high 2025 b admitted": 20,
		"repetition low 2025 b 1":     0.1,
		"progression low 2024 a 2":    (36 - 30*0.05) / 40,
		"enrolment high 2025 a 1":     60 + 3.4,
		"totals high 2025 a leavers":  36 * 0.9,
	})
	expect(t, pooled+"repetition: {repeaters: repeaters.csv, shared: {a: [high, low], b: [low, low]}}\n",
		cells{"repetition low 2024 b 1": 0.05, "repetition low 2024 a 1": 0.125})
}

func TestFlowFaults(t *testing.T) {
	with := func(enrolment string) string {
		return "model: school-flow\nto: 2026\nenrolment: " + enrolment + "\n" + births
	}
	expectFaults(t, [][2]string{
		{strings.Replace(simple, "2026", "2024", 1) + births, "cannot end in 2024"},
		{strings.Replace(simple, "2026", "99999999", 1) + births, "cannot end in 99999999"},
		{strings.Replace(simple, "2026", "2030", 1) + births, "births of 2022 are needed"},
		{with("{file: one.csv, except: {year: 2023}}"), "no enrolment for 2023"},
		{with("{file: one.csv, relabel: {grade: {2: 3}}}"), "no enrolment for grade 2"},
		{with("{file: one.csv, relabel: {grade: {2: top}}}"), `where the grade "top" belongs`},
		{with("{file: one.csv, keep: value != 180}"), "no count for grade 1 in 2024"},
		{with("{file: one.csv, where: {year: [2024]}}"), "progression into grade 1 cannot be observed"},
		{with("{values: {2024: {1: -5}}, nesting: [year, grade]}"), "is negative"},
		{simple + births + "average_over: 3\n", "cannot be averaged over 3 years"},
		{simple + births + "progression: {1: 98}\n", "98 is too high"},
		{simple + births + "progression: {7: 1}\n", `no grade "7"`},
		{simple + "entrants: {population: people.csv}\n", "at what age"},
		{simple + "entrants: {population: people.csv, age: 6}\n", "aged 6 in 2025 is needed"},
		{simple + "entrants: {population: {file: people.csv, scale: 0.001}, age: 6}\n", "converts thousands"},
		{simple + "entrants: {population: [], age: 6}\n", "list of tables is empty"},
		{strings.Replace(pooled, "[a, b]", "[a]", 1), "count b 0 times"},
		{strings.Replace(pooled, "[a, b]", "[a, c]", 1), `no school "c"`},
		{pooled + "repetition: {repeaters: repeaters.csv, shared: {a: [x]}}\n", "a has 2 grades"},
		{pooled + "repetition: {repeaters: repeaters.csv, shared: {a: [x, y]}}\n", "do not settle 4 rates"},
		{pooled + "repetition: {repeaters: {file: repeaters.csv, scale: 100}}\n", "a rate of 10"},
	})
}

func TestAMissingSexIsNotAddedUpInSilence(t *testing.T) {
	w := scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(fstest.MapFS{
		"s.yaml": {Data: []byte("model: school-flow\nto: 2025\nenrolment: p.csv\nentrants: {method: given, admitted: 9}\n")},
		"p.csv":  {Data: []byte("year,grade,male,female\n2023,1,5,5\n2024,1,5,\n")},
	}), nil, ".")
	s, err := w.Scenario("s")
	if err == nil {
		err = s.Check()
	}
	if got := w.Warnings(); err != nil || len(got) != 1 || !strings.Contains(got[0].Error(), "p.csv:3: there is no count for") {
		t.Errorf("got %v and the warnings %v", err, got)
	}
}
