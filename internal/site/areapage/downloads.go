package areapage

import (
	"bytes"
	"encoding/csv"
	"math"
	"slices"

	"lexis/internal/table"
)

// rankingCSV returns the summaries of a level's areas, unrounded.
func (a *atlas) rankingCSV(l *level) ([]byte, error) {
	courses, err := a.courses(l)
	if err != nil {
		return nil, err
	}
	variants := table.NewAxis("variant")
	var values []float64
	for k, v := range a.variants {
		variants.Labels = append(variants.Labels, v.Name)
		for _, own := range courses {
			values = append(values, own[k].Summary...)
		}
	}
	for i, v := range values {
		if !finite(v) {
			values[i] = math.NaN()
		}
	}
	var b bytes.Buffer
	t := table.Dense(values, variants, table.NewAxis("area", l.ids...), table.NewAxis("indicator", measures...))
	err = t.WriteCSV(&b)
	return b.Bytes(), err
}

// populationCSV returns each area's population with the years across, after its name and its larger areas.
func (a *atlas) populationCSV() ([]byte, error) {
	areas, larger := a.levels[0], a.levels[1:len(a.levels)-1]
	courses, err := a.courses(areas)
	if err != nil {
		return nil, err
	}
	header := []string{"variant", "area", "name"}
	for _, l := range larger {
		header = append(header, table.Inert(l.name))
	}
	var b bytes.Buffer
	w := csv.NewWriter(&b)
	_ = w.Write(slices.Concat(header, table.Range("year", a.First, a.Last).Labels)) // a buffer does not fail
	var digits []byte
	for k, v := range a.variants {
		for i, id := range areas.ids {
			record := []string{table.Inert(v.Name), table.Inert(id), table.Inert(areas.names[i])}
			for above, l := range larger {
				record = append(record, table.Inert(l.ids[areas.parents[above+1][i]]))
			}
			for _, people := range courses[i][k].Series[0] {
				digits = appendRounded(digits[:0], people)
				record = append(record, string(digits))
			}
			_ = w.Write(record)
		}
	}
	w.Flush()
	return b.Bytes(), w.Error()
}
