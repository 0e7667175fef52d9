package education

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The numbers are invented: 100 of each sex at each age from 0 to 4, and twice as many in the variant high.
const example = `model: multistate
population: people.csv
states: [basic, skilled]
base:
  shares: {nesting: [age, state], values: {2-3: {basic: 30, skilled: 10}}}
transitions:
  training: {origin: basic, destination: skilled, age: 1, probability: {male: 0.5, female: {2020: 0.6, 2022: 1}}}
dependency: {working_age: 2, retirement_age: {2020: 3, 2022: 4}, extra_schooling: {basic: 0, skilled: 2}, return: 0.5}
variants:
  medium: {}
  high: {transitions: {training: {probability: 1}}}
`

func calculate(yaml, name string) (*table.Table, error) {
	people := "variant,year,age,male,female\n"
	for i := range 15 {
		people += fmt.Sprintf("medium,%d,%d,100,100\nhigh,%[1]d,%[2]d,200,200\n", 2020+i/5, i%5)
	}
	site := fstest.MapFS{"s.yaml": {Data: []byte(yaml)}, "people.csv": {Data: []byte(people)}}
	s, err := scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(site), nil, ".").Scenario("s")
	if err != nil {
		return nil, err
	}
	return s.Table(name)
}

func change(from, to string) string { return strings.Replace(example, from, to, 1) }

func TestMultistate(t *testing.T) {
	matched := change("base:", "base:\n  match: {nesting: state, values: {basic: 1, skilled: 1}}")
	mortal := example + "mortality: {rates: {nesting: age, values: {0: 1, 4: 1}, interpolate: age}, relative_risks: {basic: 3}}\n"
	for _, c := range []struct {
		yaml, cell string
		want       float64
	}{
		{example, "states medium 2020 male 0 basic", 100},
		{example, "states medium 2020 female 1 skilled", 60},
		{example, "states medium 2020 male 4 skilled", 25},
		{example, "states medium 2022 female 1 skilled", 80},
		{example, "states medium 2022 male 4 skilled", 25},
		{example, "states high 2022 male 3 skilled", 200},
		{example, "attainment medium 2021 female skilled", 0.8},
		{example, "dependency medium 2020 classical", 200},
		{example, "dependency medium 2020 weighted", 200 / (0.75 + 0.25*2.25)},
		{example, "dependency medium 2021 workers", 300},
		{change("age: 1,", "age: 1+,"), "states medium 2021 male 2 skilled", 75},
		{matched, "states medium 2020 male 3 skilled", 50},
		{mortal, "states medium 2021 male 2 skilled", 100 / (1 + math.Exp(-1))},
	} {
		words := strings.Fields(c.cell)
		result, err := calculate(c.yaml, words[0])
		if err != nil {
			t.Fatal(err)
		}
		if got, ok := result.At(words[1:]...); !ok || math.Abs(got-c.want) > 1e-6 {
			t.Errorf("%s: got %v, want %v", c.cell, got, c.want)
		}
	}
}

func TestFaults(t *testing.T) {
	for _, c := range [][2]string{
		{change("[basic, skilled]", "[basic, basic]"), `"basic" cannot name this state`},
		{change("destination: skilled", "destination: skiled"), `did you mean "skilled"`},
		{change("destination: skilled", "destination: basic"), "back to its origin"},
		{change("age: 1,", "age: 19,"), "not an age of the population"},
		{change("male: 0.5", "male: 50"), "50 is not a probability"},
		{change("male: 0.5, ", ""), `"male" is missing`},
		{change("transitions:", "transitions:\n  other: {origin: basic, destination: skilled, age: 1, probability: 0.6}"), "more than all of basic"},
		{change("2-3: {", "1: {basic: 1}, 3: {"), "2 is missing between 1 and 3"},
		{change("2-3: {", "3: {basic: 1}, 2-3: {"), "overlap"},
		{change("basic: 30", "basic: -30"), "is negative"},
		{change("basic: 30, skilled: 10", "basic: 0"), "no value for sex male, age 2-3"},
		{change("basic: 30", "other: 30"), `no state "other"`},
		{change(", skilled: 10}}}", "}}}\n  match: {nesting: state, values: {basic: 1, skilled: 1}}"), "cannot be scaled"},
		{change("people.csv", "{file: people.csv, except: {year: 2021}}"), "no value for year 2021"},
		{change("people.csv", "{file: people.csv, ages: [0-1, 2+]}"), "no value for year 2020, sex male, age 0"},
		{change("working_age: 2", "working_age: 3"), "working life cannot run"},
		{change("basic: 0, ", ""), "the state basic is missing"},
		{change("return: 0.5", "return: 5"), "write 0.05 for 5 %"},
	} {
		_, err := calculate(c[0], "states")
		if err == nil || !strings.Contains(err.Error(), c[1]) || !strings.HasPrefix(err.Error(), "s.yaml:") {
			t.Errorf("got %v, want %q with its line", err, c[1])
		}
	}
}
