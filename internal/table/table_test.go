package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

type cells = map[[3]string]float64

// draw returns a table by a, b and c, which may be stored densely or sparsely, and the same as a map.
func draw(t *rapid.T) (*Table, cells) {
	label := rapid.Map(rapid.IntRange(0, rapid.IntRange(0, 9).Draw(t, "labels")), strconv.Itoa)
	want := cells{}
	b := NewBuilder("a", "b", "c")
	for range rapid.IntRange(1, 40).Draw(t, "cells") {
		key := [3]string{label.Draw(t, "a"), label.Draw(t, "b"), label.Draw(t, "c")}
		if _, ok := want[key]; !ok {
			want[key] = float64(rapid.IntRange(-99, 99).Draw(t, "value"))
			b.Add(want[key], key[:]...)
		}
	}
	tab, err := b.Table()
	if err != nil {
		t.Fatal(err)
	}
	return tab, want
}

func asMap(t *Table) cells {
	got := cells{}
	t.Each(func(at []int, v float64) {
		var key [3]string
		for d, l := range t.LabelsAt(at) {
			key[t.Axes[d].Name[0]-'a'] = l
		}
		got[key] = v
	})
	return got
}

func TestOperationsAgreeWithAMap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tab, all := draw(t)
		sums, taken := cells{}, cells{}
		for key, v := range all {
			sums[[3]string{key[0], "", key[2]}] += v
			if key[1] == "0" || key[1] == "2" {
				taken[key] = v
			}
		}
		part := tab.Take("b", "2", "0")
		combined, err := Combine(part.Transpose("c", "b", "a"), tab)
		if err != nil {
			t.Fatal(err)
		}
		axes := []Axis{Range("c", 0, 9), Range("a", 0, 9), Range("b", 0, 9)}
		for name, c := range map[string]struct{ got, want cells }{
			"built":      {asMap(tab), all},
			"transposed": {asMap(tab.Transpose("c", "a", "b")), all},
			"summed":     {asMap(tab.Sum("b")), sums},
			"taken":      {asMap(part.Trim()), taken},
			"combined":   {asMap(combined), all},
			"gridded":    {asMap(Dense(tab.Grid(axes...), axes...)), all},
		} {
			if diff := cmp.Diff(c.want, c.got); diff != "" {
				t.Errorf("%s (-want +got):\n%s", name, diff)
			}
		}
	})
}

func TestCellsKeepTheirLines(t *testing.T) {
	b := NewBuilder("age", "sex")
	b.File = "p.csv"
	b.AddAt(2, 10, "1", "male")
	b.AddAt(3, 11, "0", "male")
	b.AddAt(4, 12, "0", "female")
	tab, err := b.Table()
	if err != nil {
		t.Fatal(err)
	}
	if got := tab.Transpose("sex", "age").Pick("sex", "male").Pos([]int{1}).String(); got != "p.csv:2" {
		t.Errorf("got %s, want p.csv:2", got)
	}
	b.AddAt(5, 13, "0", "male")
	if _, err := b.Table(); err == nil || !strings.Contains(err.Error(), "p.csv:5: a second value for age 0, sex male; the first is on line 3") {
		t.Errorf("got %v", err)
	}
}

func TestCSVKeepsTextInertAndLeavesOutAbsentCells(t *testing.T) {
	var got strings.Builder
	if err := Dense([]float64{1e21, 0.1, math.NaN(), math.Inf(1)}, NewAxis("x", "=1+1", "-13", "a", "b")).WriteCSV(&got); err != nil {
		t.Fatal(err)
	}
	if want := "x,value\n'=1+1,1000000000000000000000\n-13,0.1\n"; got.String() != want {
		t.Errorf("got %q, want %q", got.String(), want)
	}
}

func TestACaveatStaysWithItsLabel(t *testing.T) {
	both, err := Stack(NewAxis("variant", "low", "high"), []*Table{
		Scalar(1).With(Provenance{Caveats: []string{"all"}}), Scalar(2).With(Provenance{Caveats: []string{"all", "inferred"}}),
	})
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		t    *Table
		want string
	}{
		"low":        {both.Pick("variant", "low"), "all"},
		"high":       {both.Pick("variant", "high"), "all inferred"},
		"summed":     {both.Sum("variant"), "all inferred"},
		"relabelled": {both.Rename("variant", NewAxis("variant", "a", "b")).Pick("variant", "b"), "all inferred"},
	} {
		if got := strings.Join(c.t.Caveats, " "); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestParseSpan(t *testing.T) {
	for label, want := range map[string]Span{"7": {7, 7}, "0-4": {0, 4}, "85+": {85, Open}, "-12": {0, 12}, "12-": {0, 12}} {
		if got, ok := ParseSpan(label); !ok || got != want {
			t.Errorf("%s: got %v, want %v", label, got, want)
		}
	}
	for _, label := range []string{"", "-", "9-5", "total", "1.5"} {
		if got, ok := ParseSpan(label); ok {
			t.Errorf("%q: got %v, want no span", label, got)
		}
	}
}

func TestPositionsAgreeWithASearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		label := rapid.Map(rapid.IntRange(0, 15), strconv.Itoa)
		axis, labels := NewAxis("a", rapid.SliceOfDistinct(label, rapid.ID).Draw(t, "axis")...), rapid.SliceOf(label).Draw(t, "labels")
		for i, k := range axis.positions(labels) {
			if want := slices.Index(axis.Labels, labels[i]); k != want {
				t.Fatalf("%s is at %d, want %d", labels[i], k, want)
			}
		}
	})
}

func TestCSVQuotesLabels(t *testing.T) {
	var b strings.Builder
	err := Dense([]float64{1, 2, 3}, NewAxis("a, b", `say "x"`, "two\nlines", "")).WriteCSV(&b)
	if want := "\"a, b\",value\n\"say \"\"x\"\"\",1\n\"two\nlines\",2\n,3\n"; err != nil || b.String() != want {
		t.Errorf("got %q, %v; want %q", b.String(), err, want)
	}
}

func TestAPartStoredInItsStackKeepsItsCells(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		first, _ := draw(t)
		second := first.Map(func(_ []int, v float64) float64 { return v + 1 })
		if rapid.Bool().Draw(t, "unlike") {
			second, _ = draw(t)
		}
		parts := []*Table{first, second}
		stack, err := Stack(NewAxis("variant", "9", "1"), parts)
		if err != nil {
			t.Fatal(err)
		}
		for i, part := range parts {
			if diff := cmp.Diff(asMap(part), asMap(part.StoredIn(stack, i))); diff != "" {
				t.Fatal(diff)
			}
		}
	})
}
