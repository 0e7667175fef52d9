package comparepage

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"lexis/engine/lifetable"
	"lexis/engine/projection"
	"lexis/internal/analysis/compare"
	"lexis/internal/fault"
	"lexis/internal/model/ages"
	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/parallel"
	"lexis/internal/report/comparison"
	"lexis/internal/report/locale"
	"lexis/internal/site"
	"lexis/internal/table"
)

// The page gets what the engine was given, not what it yields, and projects again in the browser: that lets it split
// any pair. The numbers are kept in blocks named after their content, so the variants of a grid, and editions that
// repeat an assumption, share them. Each is a script, since a page on file:// can load nothing else.

// variantData is the type CompareVariant of assets/js/compare-data.js.
type variantData struct {
	First    int           `json:"first"`
	Last     int           `json:"last"`
	TopAge   int           `json:"topAge"`
	Day      string        `json:"day"` // in words; empty if it is not known
	Pooled   bool          `json:"pooled"`
	Settings []settingData `json:"settings"`
	Sources  []string      `json:"sources"`
	Caveats  []string      `json:"caveats"`
	Modelled bool          `json:"modelled"`
	// Indicators names the rows of each territory's block of indicators.
	Indicators []string `json:"indicators"`
	// Territories begins with the whole, which has no name. Any others are the areas.
	Territories []territory `json:"territories"`

	blocks map[string][][]float64
}

type settingData struct {
	compare.Setting
	Group string `json:"group"`
	Name  string `json:"name"`
}

// territory names the blocks of one population. Their rows are years, but for Indicators.
type territory struct {
	Name       string `json:"name"`
	Indicators string `json:"indicators"`
	Population string `json:"population"` // the first year alone, if projecting gives the rest
	Fertility  string `json:"fertility"`  // the share of boys, then the rates by age
	Survival   string `json:"survival"`
	Migration  string `json:"migration"`
}

func dataOf(l *locale.Locale, v *compare.Variant) (*variantData, error) {
	e, err := split.ExtentOf(v.Table)
	if err != nil {
		return nil, err
	}
	indicators, err := v.Table("indicators")
	if err != nil {
		return nil, err
	}
	d := &variantData{
		First: e.First, Last: e.Last, TopAge: e.TopAge, Pooled: v.Pooled, Indicators: indicators.Labels("indicator"),
		Sources: append([]string{}, indicators.Sources...), Caveats: l.Caveats(indicators.Caveats), Modelled: indicators.Basis == table.Modelled,
		Settings: []settingData{}, blocks: map[string][][]float64{},
	}
	if e.Day != (table.Day{}) {
		d.Day = l.Day(e.Day)
	}
	for _, s := range v.Settings {
		group, name := comparison.SettingName(l, s.Key)
		d.Settings = append(d.Settings, settingData{s, group, name})
	}
	if err := d.addTerritories(split.Pooled(v.Table)); err != nil || len(e.Areas) == 0 {
		return d, err
	}
	return d, d.addTerritories(v.Table)
}

func (d *variantData) addTerritories(get split.Source) error {
	inputs, err := cohort.Inputs(get.In(), d.First, d.Last)
	population, populationErr := get("population")
	indicators, indicatorsErr := get("indicators")
	if err := fault.Join(err, populationErr, indicatorsErr); err != nil {
		return err
	}
	years := table.Range("year", d.First, d.Last)
	for _, in := range inputs {
		rows := func(t *table.Table, size int, axes ...table.Axis) [][]float64 {
			if t.Has("area") {
				t = t.Pick("area", in.Area)
			}
			return slices.Collect(slices.Chunk(slices.Clone(t.Grid(axes...)), size))
		}
		people := rows(population, 2*ages.Count, years, table.Sexes(), ages.Axis)
		if reproduces(in, people) {
			people = [][]float64{slices.Clone(people[0])}
		}
		var fertility, survival, migration [][]float64
		for _, y := range in.Years {
			ratios := make([]float64, 2*ages.Count)
			lifetable.SurvivalRatios(ratios[:ages.Count], y.Mortality[projection.Male])
			lifetable.SurvivalRatios(ratios[ages.Count:], y.Mortality[projection.Female])
			fertility, survival = append(fertility, append([]float64{y.Boys}, y.Fertility...)), append(survival, ratios)
			migration = append(migration, slices.Concat(y.NetMigration[:]...))
		}
		d.Territories = append(d.Territories, territory{
			Name: in.Area, Indicators: d.block(rows(indicators, len(years.Labels), table.NewAxis("indicator", d.Indicators...), years)),
			Population: d.block(people), Fertility: d.block(fertility), Survival: d.block(survival), Migration: d.block(migration),
		})
	}
	return nil
}

// reproduces reports whether projecting in gives people, which is by year and then by sex and age, but for rounding.
func reproduces(in cohort.Input, people [][]float64) bool {
	for t, p := range projection.Project(in.Base, in.Years).Population {
		if !floats.EqualApprox(people[t][:ages.Count], p[projection.Male], 1e-13) || !floats.EqualApprox(people[t][ages.Count:], p[projection.Female], 1e-13) {
			return false
		}
	}
	return true
}

// block keeps rows, and returns their name.
func (d *variantData) block(rows [][]float64) string {
	h := sha256.New()
	var b []byte
	for _, row := range rows {
		b = appendRow(binary.LittleEndian.AppendUint64(b[:0], uint64(len(row))), row)
		h.Write(b)
	}
	name := hex.EncodeToString(h.Sum(nil)[:10])
	d.blocks[name] = rows
	return name
}

func appendRow(b []byte, row []float64) []byte {
	for _, v := range row {
		if math.IsNaN(v) {
			v = math.NaN() // of its many bit patterns, always the same
		}
		b = binary.LittleEndian.AppendUint64(b, math.Float64bits(v))
	}
	return b
}

// encode gives each row as little-endian doubles in base64, or as null if it repeats the one before.
func encode(rows [][]float64) []*string {
	texts := make([]*string, len(rows))
	for i, row := range rows {
		if i == 0 || !slices.Equal(row, rows[i-1]) {
			text := base64.StdEncoding.EncodeToString(appendRow(make([]byte, 0, 8*len(row)), row))
			texts[i] = &text
		}
	}
	return texts
}

func fileOf(v *compare.Variant) string {
	sum := sha256.Sum256([]byte(v.Key()))
	return "variant-" + hex.EncodeToString(sum[:8])
}

// dataFiles returns the scripts that hold the variants' data, in the order of their names.
func dataFiles(l *locale.Locale, variants []*compare.Variant) ([]site.Output, error) {
	all, errs := parallel.Map(variants, func(v *compare.Variant) (*variantData, error) { return dataOf(l, v) })
	if err := fault.Join(errs...); err != nil {
		return nil, err
	}
	contents := map[string]func() any{}
	for i, d := range all {
		contents[fileOf(variants[i])] = func() any { return d }
		for name, rows := range d.blocks {
			contents[name] = func() any { return encode(rows) }
		}
		d.blocks = nil
	}
	var outputs []site.Output
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		outputs = append(outputs, site.Output{Path: dataFolder + name + ".js", Make: func() ([]byte, error) {
			text, err := json.Marshal(contents[name]())
			return fmt.Appendf(nil, "LexisCompareData.put(%q, %s);\n", name, text), err
		}})
	}
	return outputs, nil
}
