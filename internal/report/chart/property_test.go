package chart

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

type row struct {
	labels []string
	value  float64
}

// form is a figure's keys, and the dimensions of a table for it.
type form struct{ keys, dims string }

// forms has every kind of chart, with ages along its axis and as its series where it takes both.
var forms = []form{
	{"{}", "sex age"},
	{"{x: year}", "age year"},
	{"{chart: band, x: age}", "variant age"},
	{"{chart: fan}", "percentile year"},
	{"{chart: fan}", "percentile age"},
	{"{chart: column}", "sex age"},
	{"{chart: column, stacked: true, x: year}", "age year"},
	{"{chart: bar, rank: descending}", "area sex"},
	{"{chart: bar, stacked: true}", "area age"},
	{"{chart: area, x: year}", "age year"},
	{"{chart: area}", "sex age"},
	{"{chart: scatter, x: male, y: female}", "sex age"},
	{"{chart: pyramid}", "sex age"},
	{"{chart: pyramid, slider: year}", "sex age year"},
	{"{chart: pyramid}", "percentile sex age"},
	{"{chart: map, boundaries: {file: areas.geojson, id: code}}", "area"},
}

// invent returns a full table whose ages and times are of a random sort. Values rise with the first dimension.
func (f form) invent(random *rand.Rand) []row {
	oneOf := func(lists ...string) string { return lists[random.IntN(len(lists))] }
	labels := map[string]string{
		"sex": "male female", "variant": "low medium high", "percentile": "2.5 10 50 90 97.5", "area": "a b c d",
		"age":  oneOf("0 1 2 3 4+", "0-4 5-9 10-14 15+", "0 1-4 5-14 15-64 65-99"),
		"year": oneOf("2020 2021 2022 2023", "2000-2005 2005-2010 2010 2011", "2020-07-01 2021-01-01 2021-07-01"),
	}
	rows := []row{{}}
	for _, dim := range strings.Fields(f.dims) {
		var longer []row
		for _, r := range rows {
			for _, name := range strings.Fields(labels[dim]) {
				longer = append(longer, row{labels: append(slices.Clip(r.labels), name)})
			}
		}
		rows = longer
	}
	for i := range rows {
		rows[i].value = float64(10*i + 1 + random.IntN(9))
	}
	return rows
}

func (f form) build(t *testing.T, rows []row) (*Chart, error) {
	t.Helper()
	b := table.NewBuilder(strings.Fields(f.dims)...)
	for _, r := range rows {
		b.Add(r.value, r.labels...)
	}
	cells, err := b.Table()
	if err != nil {
		t.Fatal(err)
	}
	// Names have no order of their own: they follow the table, which is how an author chooses theirs.
	for dim, names := range map[string][]string{"sex": {"male", "female"}, "variant": {"low", "medium", "high"}} {
		if cells.Has(dim) {
			cells = cells.Take(dim, names...)
		}
	}
	if f.keys == "{chart: bar, stacked: true}" {
		cells = cells.Take("area", "a", "b", "c", "d")
	}
	var spec Spec
	if err := config.Decode(parse(t, f.keys), &spec); err != nil {
		t.Fatal(err)
	}
	w := scenario.NewWorkspace(scenario.Library{}, files.FromFS(os.DirFS("testdata")), nil, ".")
	return Build(spec, cells.With(table.Provenance{Basis: table.Computed}), Context{Workspace: w})
}

// forEveryForm checks a property on seeded tables, given the chart of the whole table.
func forEveryForm(t *testing.T, check func(t *testing.T, f form, rows []row, whole *Chart, random *rand.Rand)) {
	for _, f := range forms {
		t.Run(f.keys+f.dims, func(t *testing.T) {
			for seed := range uint64(25) {
				random := rand.New(rand.NewPCG(seed, 1))
				rows := f.invent(random)
				whole, err := f.build(t, rows)
				if err != nil || len(whole.warnings) > 0 {
					t.Fatalf("%v: %v", rows, fmt.Sprint(err, whole))
				}
				check(t, f, rows, whole, random)
			}
		})
	}
}

func TestRowOrderNeverMatters(t *testing.T) {
	forEveryForm(t, func(t *testing.T, f form, rows []row, whole *Chart, random *rand.Rand) {
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		if c, err := f.build(t, rows); err != nil || c.HTML("") != whole.HTML("") {
			t.Fatalf("%v: %v\n got %v\nwant %v", rows, err, c, whole)
		}
	})
}

// Where every label has a column, point or line of its own under its name, a subtotal is one more, and adds to nothing.
func TestASubtotalChangesNothing(t *testing.T) {
	apart := []string{"{x: year}", "{chart: column}", "{chart: scatter, x: male, y: female}"}
	forEveryForm(t, func(t *testing.T, f form, rows []row, whole *Chart, random *rand.Rand) {
		d := slices.Index(strings.Fields(f.dims), "age")
		if d < 0 {
			return
		}
		var ages []table.Span
		for _, r := range rows {
			if span, _ := table.ParseSpan(r.labels[d]); !slices.Contains(ages, span) {
				ages = append(ages, span)
			}
		}
		first := random.IntN(len(ages) - 1)
		group := table.Span{From: ages[first].From, To: ages[first+1+random.IntN(len(ages)-first-1)].To}
		more := slices.Clone(rows)
		for _, r := range rows {
			if span, _ := table.ParseSpan(r.labels[d]); group.Contains(span) {
				labels := slices.Replace(slices.Clone(r.labels), d, d+1, group.String())
				if k := slices.IndexFunc(more, func(o row) bool { return slices.Equal(o.labels, labels) }); k >= 0 {
					more[k].value += r.value
				} else {
					more = append(more, row{labels, r.value})
				}
			}
		}
		c, err := f.build(t, more)
		if err != nil {
			t.Fatalf("with %s: %v", group, err)
		}
		if slices.Contains(apart, f.keys) {
			if name := strings.ReplaceAll(group.String(), "-", "–"); !strings.Contains(c.figure, name) {
				t.Fatalf("%s is not named in %s", group, c.figure)
			}
		} else if c.figure != whole.figure {
			t.Fatalf("with %s\n got %s\nwant %s", group, c.figure, whole.figure)
		}
	})
}

// A removed cell draws a warning where the eye would take it for zero or not miss it, and else leaves a visible gap.
func TestARemovedCellIsNeverSilent(t *testing.T) {
	forEveryForm(t, func(t *testing.T, f form, rows []row, whole *Chart, random *rand.Rand) {
		k := random.IntN(len(rows))
		gone := rows[k]
		c, err := f.build(t, slices.Delete(slices.Clone(rows), k, k+1))
		if err != nil {
			t.Fatal(err)
		}
		values := func(c *Chart) (count int) {
			for _, s := range firstPanel(t, c).Series {
				count += len(slices.DeleteFunc(s.Data, func(v any) bool { return v == nil }))
			}
			return count
		}
		hasKey := func(word string) bool { return strings.Contains(f.keys, word) }
		switch {
		case strings.Contains(f.keys, "map"):
			if !strings.Contains(c.Alt, "No value") || c.Alt == whole.Alt {
				t.Fatalf("without %v: %s", gone, c.Alt)
			}
		case slices.ContainsFunc([]string{"stacked", "area", "pyramid", "scatter"}, hasKey):
			for _, name := range gone.labels {
				if !strings.Contains(fmt.Sprint(c.warnings), " "+name) {
					t.Fatalf("without %v: the warnings are %v", gone, c.warnings)
				}
			}
		case values(c) != values(whole)-1 || len(firstPanel(t, c).XAxis[0].Data) != len(firstPanel(t, whole).XAxis[0].Data):
			t.Fatalf("without %v there is no gap: %s", gone, c.figure)
		}
	})
}
