package csvw

import (
	"encoding/json"
	"slices"
	"testing"

	"lexis/internal/report/locale"
	"lexis/internal/table"
)

func TestTheUnitFollowsTheMeaning(t *testing.T) {
	persons, crude := table.Measure{Kind: table.Stock, Unit: 1}, table.Measure{Kind: table.Rate, Unit: 0.001}
	mixed := table.Meaning{Indicators: map[string]table.Measure{"population": persons, "birth_rate": crude}}
	for _, c := range []struct {
		name    string
		meaning table.Meaning
		given   string
		want    []string
	}{
		{"one measure", table.Meaning{Measure: persons}, "", []string{"value: persons"}},
		{"several", mixed, "", []string{"population: persons", "birth_rate: per 1,000 persons"}},
		{"the author's", mixed, "pupils", []string{"value: pupils"}},
		{"scaled", mixed.Scaled(100), "", nil},
	} {
		values := table.Dense([]float64{41200, 9.5}, table.NewAxis("indicator", "population", "birth_rate"))
		data, err := Describe("town.csv", values.Meant(c.meaning), About{Unit: c.given}, locale.English())
		var m metadata
		if err == nil {
			err = json.Unmarshal(data, &m)
		}
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, l := range m.Schema.Columns[0].Labels {
			if l.Unit != "" {
				got = append(got, l.Code+": "+l.Unit)
			}
		}
		if unit := m.Schema.Columns[1].Unit; unit != "" {
			got = append(got, "value: "+unit)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: the units are %q, want %q", c.name, got, c.want)
		}
	}
}
