package cohort

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/scenario"
)

func TestReverseSurvivalUndoesAProjection(t *testing.T) {
	const shared = `from: 2000
to: 2020
mortality: {rates: {nesting: age, values: {0: 0, 110: 0}, interpolate: age, apply: 0.0002 + 0.00002 * exp(0.1 * age)}}
migration: {net: {2000: 500, 2020: -100}}
`
	site := fstest.MapFS{
		"forward.yaml": {Data: []byte("model: cohort-component\n" + shared + `
population: {nesting: [sex, age], values: {male: &ages {0-19: 20000, 20-59: 50000, 60+: 15000}, female: *ages}}
fertility: {rates: {nesting: age, values: {20-39: 0.1}}}`)},
		"back.yaml":  {Data: []byte("model: reverse-survival\npopulation: forward/population\n" + shared)},
		"short.yaml": {Data: []byte("extends: back\nfrom: 1900\n")},
	}
	w := scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(site), nil, ".")
	forward, err := w.Table(nil, "forward/population")
	if err != nil {
		t.Fatal(err)
	}
	back, err := w.Table(nil, "back/population")
	if err != nil {
		t.Fatal(err)
	}
	for age := range 90 {
		want, _ := forward.At("medium", "2000", "female", strconv.Itoa(age))
		if got, _ := back.At("2000", "female", strconv.Itoa(age)); want == 0 || math.Abs(got-want) > 1e-6 {
			t.Errorf("age %d: got %v, want %v", age, got, want)
		}
	}
	oldest, _ := back.At("2000", "female", "89")
	if extended, _ := back.At("2000", "female", "95"); extended <= 0 || extended >= oldest {
		t.Errorf("there are %v aged 95 and %v aged 89", extended, oldest)
	}
	if _, err := w.Table(nil, "short/population"); err == nil || !strings.Contains(err.Error(), "too young to go back 120 years") {
		t.Errorf("got %v", err)
	}
}
