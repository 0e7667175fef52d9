package edition

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"lexis/internal/analysis/compare"
	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/model/split"
	"lexis/internal/table"
)

const fixture = "format-1"

// readAll opens the fixture in fsys, and reads all of it as a build does.
func readAll(fsys fstest.MapFS) (*Edition, error) {
	e, err := Open(files.FromFS(fsys), fixture)
	if err != nil {
		return nil, err
	}
	var faults fault.List
	for _, name := range e.Files() {
		_, err := e.Read(name)
		faults.Add(err)
	}
	for _, s := range e.Scenarios {
		for _, name := range s.TableNames() {
			_, err := s.Table(name)
			faults.Add(err)
		}
	}
	return e, faults.Err()
}

// TestFormat1StaysReadable reads an edition that was written once and must never be written again.
func TestFormat1StaysReadable(t *testing.T) {
	e, err := readAll(tree(t, "testdata"))
	must(t, err)
	if e.Checksum != "6bd22752575b3d0eff95af365befa9344c4a88f266907abc944ed8851fc2a555" {
		t.Fatalf("the fixture has been replaced: its checksum is %s", e.Checksum)
	}
	if e.Date != "2025-11-28" || e.Title != "Examplia, projection of 2025" || len(e.Inputs) != 5 {
		t.Errorf("got %+v", e.Manifest)
	}
	for _, c := range []struct {
		scenario, table string
		labels          []string
		want            float64
	}{
		{"projection", "indicators", []string{"medium", "2027", "population"}, 4255184.236884259},
		{"projection", "population", []string{"low", "2026", "male", "0"}, 18657.563},
		{"projection", "mortality", []string{"low", "2025", "female", "1"}, 0.000212},
		{"projection", "planned_migration", []string{"medium", "net", "2026", "male", "2"}, 146.65804},
		{"projection", "share_of_boys", []string{"low", "2026"}, 0.515},
		{"projection", "top_age", []string{"medium"}, 100},
		{"births", "fertility_indicators", []string{"medium", "2026", "total", "mean_age"}, 30.58199471001871},
	} {
		stored, err := e.Scenario(c.scenario).Table(c.table)
		must(t, err)
		if got, _ := stored.At(c.labels...); got != c.want {
			t.Errorf("%s/%s %v: got %v, want %v", c.scenario, c.table, c.labels, got, c.want)
		}
	}

	variants, err := e.Scenarios[0].Compared()
	must(t, err)
	if got := compare.Changes(variants...); len(got) != 1 || got[0].Key != "fertility.tfr" || !slices.Equal(got[0].Values, []string{"1.6", "1.3"}) {
		t.Errorf("the variants differ in %v", got)
	}
	result, err := compare.Split(variants[0], variants[1])
	must(t, err)
	gap, _ := result.Gap.Sum("sex").Sum("age").At("2027")
	if part, _ := result.Parts.Sum("sex").Sum("age").At(split.Fertility, "2027"); gap > -1000 || math.Abs(part/gap-1) > 1e-3 {
		t.Errorf("fertility makes %v of a gap of %v", part, gap)
	}
}

// TestFormat2StaysReadable is the same for format 2, whose three tables by age are packed.
func TestFormat2StaysReadable(t *testing.T) {
	e, err := Open(files.FromFS(tree(t, "testdata")), "format-2")
	must(t, err)
	if e.Checksum != "22ec0330db2c802e563520038d5a945b5fb116e80a80b57409c3f289f37f7ca3" {
		t.Fatalf("the fixture has been replaced: its checksum is %s", e.Checksum)
	}
	for name, c := range map[string]struct {
		area string
		want float64
	}{"population": {"Dale", 1101.58}, "mortality": {"Port", 0.000594}} {
		stored, err := e.Scenarios[0].Table(name)
		must(t, err)
		if got, _ := stored.At("medium", c.area, "2060", "female", "37"); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
		if stored.Meaning.Day != table.MidYear || len(stored.Calibrations()) != 1 {
			t.Errorf("%s has the day %v and the calibrations %q", name, stored.Meaning.Day, stored.Calibrations())
		}
	}
}

func TestWindowsLineEndsAreNoDamage(t *testing.T) {
	fsys := tree(t, "testdata")
	before, err := readAll(fsys)
	must(t, err)
	for _, file := range fsys {
		file.Data = bytes.ReplaceAll(bytes.ReplaceAll(file.Data, []byte("\r"), nil), []byte("\n"), []byte("\r\n"))
	}
	fsys[fixture+"/Thumbs.db"] = &fstest.MapFile{}
	after, err := readAll(fsys)
	must(t, err)
	if after.Checksum != before.Checksum {
		t.Error("the edition's checksum has changed")
	}
}

func TestDamageIsNamed(t *testing.T) {
	const people = "results/projection/medium/population.csv"
	for _, c := range []struct {
		file, old, new string
		resum          bool // the checksum is made to agree
		want           string
	}{
		{people, "2026,male,", "2026,male,1", false, "population.csv: the edition format-1 is damaged: this file has changed"},
		{"scenarios/projection.yaml", "1.3", "1.4", false, "projection.yaml: the edition format-1 is damaged"},
		{manifestFile, "2025-11-28", "2025-11-29", false, "edition.yaml: the edition format-1 is damaged"},
		{manifestFile, "format: 1", "format: 3\nscenarios: new", false, "damaged"},
		{manifestFile, "format: 1", "format: 3", false, "has format 3, and this Lexis reads formats up to 2; use a newer version"},
		{sumsFile, "  " + people, "  ../" + people, false, "not a list of checksums"},
		{sumsFile, people, people + "x", false, "no checksum for " + people},
		{people, "", "", false, "population.csv: the edition format-1 is damaged: this file is missing"},
		{manifestFile, "", "", false, "this file is missing"},
		{manifestFile, "name: format-1", "name: other", true, "name the folder other again"},
		{manifestFile, "variants:", "variants:\n      - null", true, "not the manifest of an edition"},
		{people, "2026,male,", "2026,male,x", true, "in line 4 is not a number"},
		{people, "2026,male,", "2026,female,", true, "rows are missing"},
		{people, "year,sex,0,1,", "year,sex,0,0,", true, "twice"},
		{people, "year,sex,", "sex,year,", true, "columns"},
	} {
		fsys := tree(t, "testdata")
		file, sums := fsys[fixture+"/"+c.file], fsys[fixture+"/"+sumsFile]
		before := fmt.Appendf(nil, "%x", sha256.Sum256(file.Data))
		if file.Data = bytes.Replace(file.Data, []byte(c.old), []byte(c.new), 1); c.old == "" {
			delete(fsys, fixture+"/"+c.file)
		}
		if c.resum {
			sums.Data = bytes.Replace(sums.Data, before, []byte(checksum(file.Data)), 1)
		}
		_, err := readAll(fsys)
		wantError(t, err, c.want)
	}
}

func TestEveryTableReadsBackAsItWas(t *testing.T) {
	label := rapid.SampledFrom([]string{"2025", "2", "0-4", "", " a", "a,b", `"`, "=1", "x\ny", "Žďár", "value", "year"})
	rapid.Check(t, func(t *rapid.T) {
		axes, size := make([]table.Axis, rapid.IntRange(0, 4).Draw(t, "dimensions")), 1
		for d := range axes {
			axes[d] = table.NewAxis([]string{"area", "year", "sex", "age"}[d], rapid.SliceOfNDistinct(label, 1, 3, rapid.ID).Draw(t, "labels")...)
			size *= len(axes[d].Labels)
		}
		values := rapid.SliceOfN(rapid.OneOf(rapid.Float64(), rapid.Just(math.NaN())), size, size).Draw(t, "values")
		values[0] = 1
		data, layout, err := encode(table.Dense(slices.Clone(values), axes...))
		if err != nil {
			t.Fatal(err)
		}
		got, err := decode(data, layout)
		if err != nil {
			t.Fatalf("%v in\n%s", err, data)
		}
		if diff := cmp.Diff(axes, got.Axes) + cmp.Diff(values, got.Grid(got.Axes...), cmpopts.EquateNaNs()); diff != "" {
			t.Fatal(diff)
		}
	})
}

func TestWordsReadBack(t *testing.T) {
	words := table.Dense([]float64{1, math.NaN(), 0}, table.NewAxis("area", "a", "b", "c"))
	words.Words = []string{"town", "village, small"}
	data, layout, err := encode(words)
	must(t, err)
	got, err := decode(data, layout)
	must(t, err)
	if i, _ := got.At("a"); got.Len() != 2 || got.Words[int(i)] != "village, small" {
		t.Errorf("got %v from\n%s", got.Words, data)
	}
}
