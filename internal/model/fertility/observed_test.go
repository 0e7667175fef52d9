package fertility

import (
	"math"
	"path/filepath"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/tests/testenv"
)

func dataFolder(t *testing.T) *files.Folder {
	t.Helper()
	data, err := files.Open(testenv.Data(t))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func withData(t *testing.T, yaml string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.NewWorkspace(scenario.Library{Models: Models()}, files.FromFS(fstest.MapFS{"s.yaml": {Data: []byte(yaml)}}), dataFolder(t), ".").Scenario("s")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func named(t *testing.T, s *scenario.Scenario, name string) *table.Table {
	t.Helper()
	result, err := s.Table(name)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// expectNear compares every cell of want with that of got, which has the same dimensions.
func expectNear(t *testing.T, got, want *table.Table, tolerance float64) {
	t.Helper()
	if want.Len() == 0 {
		t.Fatal("there is nothing to compare with")
	}
	got, largest := got.Transpose(want.Dims()...), 0.0
	want.Each(func(at []int, v float64) {
		ours, ok := got.At(want.LabelsAt(at)...)
		if largest = max(largest, math.Abs(ours-v)); !ok || math.Abs(ours-v) > tolerance {
			t.Errorf("%s: got %v, want %v", want.Describe(at), ours, v)
		}
	})
	t.Logf("largest difference in %d cells: %.4f", want.Len(), largest)
}

// The Human Fertility Database derives its cohort figures from Lexis triangles, not from the period rates used here.
func TestCohortsAgainstTheHumanFertilityDatabase(t *testing.T) {
	s := withData(t, `model: fertility-history
rates: {data: hfd/CZEasfrRRbo.txt}
tables:
  published: {data: hfd/CZEtfrVHbo.csv, where: {area: CZE, indicator: ccf, cohort: 1935..1961, order: [1, 2, 3, total]}}
`)
	expectNear(t, named(t, s, "cohort_fertility").Pick("indicator", "completed_fertility"), named(t, s, "published"), 0.015)
}

func TestFilesAsDownloaded(t *testing.T) {
	t.Run("UN", func(t *testing.T) {
		s := withData(t, header+`  rates: {data: wpp2019/percentASFR.txt, where: {area: Czechia}}
  tfr: {data: wpp2019/tfrprojMed.txt, where: {area: Czechia}}
tables:
  published: {data: wpp2019/tfrprojMed.txt, where: {area: Czechia, year: 2020-2025}}
`)
		want, _ := named(t, s, "published").At()
		expect(t, calculate(t, s, "fertility").Sum("age"), want, "2022")
	})
	t.Run("Eurostat", func(t *testing.T) {
		s := withData(t, `model: fertility-history
rates: {data: eurostat/estat_demo_frate.tsv, where: {area: AT}}
tables:
  published: {data: eurostat/estat_demo_frate.tsv, where: {area: AT, agedef: COMPLET, age: total}}
`)
		expectNear(t, named(t, s, "fertility").Sum("age"), named(t, s, "published"), 0.002)
	})
}

func TestStandInsAreCloseToObservedRates(t *testing.T) {
	file := filepath.Join(testenv.Root(t), "content", "scenarios", "fertility-czechia.yaml")
	observed, err := scenario.Open(scenario.Library{Models: Models()}, file, dataFolder(t))
	if err != nil {
		t.Fatal(err)
	}
	modelled, err := scenario.Open(scenario.Library{Models: Models()}, file, nil)
	if err != nil {
		t.Fatal(err)
	}
	for name, tolerance := range map[string]float64{"fertility_indicators": 0.01, "fertility": 0.03, "parity": 3} {
		t.Run(name, func(t *testing.T) {
			got, want := named(t, modelled, name), named(t, observed, name)
			if got.Basis != table.Modelled || want.Basis != table.Computed {
				t.Errorf("the bases are %s without observed files and %s with them", got.Basis, want.Basis)
			}
			expectNear(t, got, want, tolerance)
		})
	}
}
