package edition

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"lexis/internal/table"
)

func TestPackingLosesNothing(t *testing.T) {
	value := rapid.OneOf(
		rapid.Float64Range(-1e7, 1e7), rapid.Float64Range(0, 1e-25), rapid.Float64(),
		rapid.SampledFrom([]float64{0, 1, 0.001, 1000, 0.99999999, math.NaN()}),
	)
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.SampledFrom([]Packing{{Decimals: 3}, {Decimals: 5}, {Digits: 8}}).Draw(t, "precision")
		axes := []table.Axis{table.Range("year", 2025, 2028), table.Range("age", 0, 2)}
		values := rapid.SliceOfN(value, 12, 12).Draw(t, "values")
		if rapid.Bool().Draw(t, "smooth") {
			for i := range values {
				values[i] = 1234.5 * math.Pow(0.99, float64(i))
			}
		}
		values[0] = 1
		rounded := table.Dense(values, axes...).Map(func(_ []int, v float64) float64 { return p.round(v) })
		packed, packing := pack(rounded, p)
		data, layout, err := encode(packed)
		if layout.Packed = packing; err != nil {
			t.Fatal(err)
		}
		got, err := decode(data, layout)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(rounded.Grid(axes...), got.Grid(axes...), cmpopts.EquateNaNs()); diff != "" {
			t.Fatalf("with %+v: %s", packing, diff)
		}
	})
}

// areasSite has three areas, enough to make the tables by age large.
func areasSite(t *testing.T) string {
	t.Helper()
	var people strings.Builder
	people.WriteString("area,age,male,female\n")
	for a, area := range []string{"Hill", "Dale", "Port"} {
		for age := range 101 {
			fmt.Fprintf(&people, "%s,%d,%d,%d\n", area, age, 900+(a+1)*age*37%211, 950+(a+2)*age*53%197)
		}
	}
	return newSite(t, map[string]string{
		"content/scenarios/areas.csv": people.String(),
		"content/scenarios/areas.yaml": "extends: projection\nto: 2095\nreference_date: 07-01\npopulation: areas.csv\n" +
			"migration: {net: 100}\ncalibrated: Fitted to the census.\nvariants: {medium: {}}\n",
	})
}

func TestLargeTablesAreSmallAndWhole(t *testing.T) {
	dir, o := areasSite(t), options("2025")
	o.Scenarios = []string{"areas"}
	e := release(t, dir, o)
	w := workspaceOf(t, dir)
	anySparse := cmpopts.IgnoreFields(table.Record{}, "Sparse") // a query allows a stored table gaps in every dimension
	for _, name := range e.Scenarios[0].TableNames() {
		live, err := w.Table(nil, "areas/"+name)
		must(t, err)
		stored, err := w.Table(nil, "areas@2025/"+name)
		must(t, err)
		if diff := cmp.Diff(live.With(live.Derived()).Record(), stored.Record(), anySparse); diff != "" {
			t.Errorf("%s has lost its meaning or provenance: %s", name, diff)
		}
	}
	live, err := w.Table(nil, "areas/population")
	must(t, err)
	stored, err := w.Table(nil, "areas@2025/population")
	must(t, err)
	if !cmp.Equal(live.Grid(live.Axes...), stored.Grid(live.Axes...), cmpopts.EquateApprox(0, 5.001e-4)) {
		t.Error("the population has changed")
	}
	if stored.Meaning.Day != table.MidYear || stored.Meaning.Kind != table.Stock || len(stored.Calibrations()) != 1 {
		t.Errorf("got the meaning %+v and the calibrations %q", stored.Meaning, stored.Calibrations())
	}
	file := e.Scenarios[0].Variants[0].Tables["population"].File
	packed, err := e.Read(file)
	must(t, err)
	plain, err := e.Unpacked()[strings.TrimSuffix(file, ".gz")]()
	must(t, err)
	if !strings.Contains(string(plain), "\nHill,2025,male,900,937,") || len(packed) > len(plain)/5 {
		t.Errorf("%d bytes stand for %d, which begin %.500q", len(packed), len(plain), plain)
	}
}
