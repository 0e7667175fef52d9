package ages

import (
	"slices"
	"strings"
	"testing"

	"lexis/internal/table"
)

func TestSubtotalsAreCheckedAndLeftOut(t *testing.T) {
	axis := table.NewAxis("age", "0", "1", "0-1", "2", "3+", "2+")
	people := table.Dense([]float64{10, 20, 30, 40, 50, 91}, axis) // 91 is rounding
	g, err := Parse(nil, people)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := g.Counts(nil, people, false); err != nil || !slices.Equal(got[0], []float64{5, 10, 20, 25}) {
		t.Errorf("got %v, %v; want half of each single age", got[0], err)
	}
}

func TestAWrongSubtotalIsAFault(t *testing.T) {
	b := table.NewBuilder("age")
	b.File = "p.csv"
	b.AddAt(2, 10, "0")
	b.AddAt(3, 20, "1")
	b.AddAt(4, 35, "0-1")
	people, _ := b.Table()
	if _, err := Parse(nil, people); err == nil || !strings.HasPrefix(err.Error(), "p.csv:4: the group 0-1 overlaps other ages, and is not their sum") {
		t.Errorf("got %v", err)
	}
}
