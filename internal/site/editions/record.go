package editions

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/analysis/track"
	"lexis/internal/report/exhibit"
	"lexis/internal/site"
	"lexis/internal/table"
)

const errorsPath = "track-record/errors.csv"

// RecordView is the track record.
type RecordView struct {
	Breaks   []string // a sentence for each
	Lacks    string   // a sentence on the observations that the site was built without
	Editions []Verdict
	CSV      string
}

// Verdict is how one edition has fared. Until anything has been observed it has no rows.
type Verdict struct {
	*Entry
	Heading  site.Heading
	Findings []string
	Ranged   bool // it has a low and a high variant
	Years    []int
	Rows     []ScoreRow
	Gaps     bool
	Unscored bool // a row has no tally, because of its gaps
	Observed table.Provenance

	Population, Components, Accounts, Chances *Shown
}

// ScoreRow is one indicator's errors.
type ScoreRow struct {
	Name, Unit, Tally string
	Cells             []Score
}

// Score is the error in one year. Text is empty where the year is no forecast.
type Score struct {
	Text     string
	Position track.Position
	Gap      bool
}

func addRecord(s *site.Site, a *Archive, settings *RecordSettings) {
	page := site.Page{
		Path: recordPath, Title: s.Locale.T("Track record"), Template: "edition-record.html",
		Description: s.Locale.T("Each edition against what has been observed since."),
	}
	addBoard(s, page, func(b *board) RecordView {
		v := RecordView{CSV: errorsPath}
		observed, err := settings.observations(s.Workspace)
		if b.faults.Add(err) {
			return v
		}
		if len(observed.Missing) > 0 {
			v.Lacks = exhibit.Lacks(s.Locale, observed.Missing)
		}
		if observed.Basis == table.NoData {
			observed = table.Dense(nil, table.NewAxis("year"), table.NewAxis("indicator"))
		}
		var day table.Day
		rows := [][]string{{"edition", "indicator", "year", "observed", "break", "projected", "lower", "upper", "error", "position"}}
		for _, e := range a.Entries {
			if j := b.judge(e, settings, observed); j != nil {
				v.Editions, rows = append(v.Editions, j.verdict()), append(rows, j.rows()...)
				day = day.Or(j.projection.Central.Meaning.Day)
			}
		}
		for _, br := range settings.Breaks {
			title, change := cmp.Or(br.Title, s.Locale.T("Break in the series")), exhibit.Number(s.Locale, br.Change, 0, true)
			v.Breaks = append(v.Breaks,
				s.Locale.T("%s: the population of %s %d was revised by %s persons.", title, s.Locale.Day(day), br.Year, change))
		}
		b.files = append(b.files, site.Output{Path: errorsPath, Make: func() ([]byte, error) {
			var out bytes.Buffer
			err := table.WriteRecords(&out, rows)
			return out.Bytes(), err
		}})
		return v
	}, errorsPath)
}

// judgement is one edition's record on its way to the page.
type judgement struct {
	*board
	*track.Record
	entry       *Entry
	projection  track.Projection
	observed    *table.Table
	percentiles *table.Table      // of the central variant; nil if it was not simulated
	variants    map[string]string // the names of the central, the low and the high variant
}

func (b *board) judge(e *Entry, settings *RecordSettings, observed *table.Table) *judgement {
	sc := settings.judged(e.Edition)
	if sc == nil {
		return nil
	}
	j := &judgement{board: b, entry: e, observed: observed, variants: map[string]string{"central": variantName(b.Site, sc.Variants[0])}}
	p := &j.projection
	var err, errLow, errHigh error
	p.Central, err = sc.Variants[0].Total("indicators")
	if low, high := level(sc, settings.Range[0]), level(sc, settings.Range[1]); low != nil && high != nil {
		p.Low, errLow = low.Total("indicators")
		p.High, errHigh = high.Total("indicators")
		j.variants["low"], j.variants["high"] = variantName(b.Site, low), variantName(b.Site, high)
	}
	if b.faults.Add(err) || b.faults.Add(errLow) || b.faults.Add(errHigh) {
		return nil
	}
	if j.percentiles, err = percentilesOf(sc.Variants[0]); b.faults.Add(err) {
		return nil
	}
	for _, name := range observed.Labels("indicator") {
		if known := p.Central.Labels("indicator"); !slices.Contains(known, name) && name != "immigrants" && name != "emigrants" {
			b.Workspace.Warn(settings.Observed.Errorf("the observed %q is not an indicator of a projection, and is left out", name).
				Hintf("rename it with `relabel: {indicator: {%s: NAME}}`, where NAME is one such as population, births, deaths, net_migration or tfr, or drop it with `except`", name))
		}
	}
	first, _ := strconv.Atoi(p.Central.Labels("year")[0])
	b.checkUnit(settings, e, p.Central, observed)
	j.Record = track.Measure(*p, observed, settings.breaksFor(e.Name, first), func(name string) bool { return compare.Describe(name).Event })
	return j
}

// day names the day on which the edition counts its population.
func (j *judgement) day() string { return j.Locale.Day(j.projection.Central.Meaning.Day) }

func (j *judgement) rows() [][]string {
	var rows [][]string
	for _, s := range j.Series {
		for _, p := range s.Points {
			row := []string{j.entry.Name, s.Indicator, strconv.Itoa(p.Year)}
			for _, v := range []float64{p.Observed, p.Break, p.Projected, p.Lower, p.Upper, p.Miss()} {
				if row = append(row, ""); !math.IsNaN(v) {
					row[len(row)-1] = table.Format(v)
				}
			}
			rows = append(rows, append(row, string(p.Position())))
		}
	}
	return rows
}

func (j *judgement) verdict() Verdict {
	l := j.Locale
	v := Verdict{Entry: j.entry, Heading: j.heading(2, j.entry.anchor(), j.entry.Label()), Ranged: j.projection.Low != nil, Observed: j.observed.Provenance}
	if j.Series == nil {
		v.Findings = []string{l.T("Nothing that it projects has been observed yet.")}
		return v
	}
	for year := j.First; year <= j.Last; year++ {
		v.Years = append(v.Years, year)
	}
	for _, s := range j.Series {
		in := compare.Describe(s.Indicator)
		row := ScoreRow{Name: l.Label("indicator", s.Indicator), Unit: in.Unit(l), Cells: make([]Score, len(v.Years))}
		for _, p := range s.Points {
			cell := Score{Text: "–", Gap: true}
			if !math.IsNaN(p.Miss()) {
				cell = Score{Text: exhibit.Number(l, p.Miss(), in.Decimals, true), Position: p.Position()}
			}
			row.Cells[p.Year-j.First], v.Gaps = cell, v.Gaps || cell.Gap
		}
		if within, of := s.Tally(); of > 0 {
			row.Tally = l.T("%d of %d", within, of)
		}
		v.Unscored = v.Unscored || v.Ranged && row.Tally == ""
		v.Rows = append(v.Rows, row)
	}
	v.Findings, v.Population, v.Components, v.Accounts = j.findings(), j.population(), j.components(), j.accounts()
	v.Findings, v.Chances = append(v.Findings, j.chanceFindings()...), j.chances()
	return v
}

// findings sums up the error in the last population that has been observed.
func (j *judgement) findings() []string {
	l, series := j.Locale, j.Find(track.Population)
	seen := slices.DeleteFunc(slices.Clone(series.Points), func(p track.Point) bool { return math.IsNaN(p.Miss()) })
	if len(seen) == 0 {
		return nil
	}
	p := seen[len(seen)-1]
	all := []string{l.T("For %s %d it projected %s people (variant: %s), and %s were observed.",
		j.day(), p.Year, l.Number(p.Projected, 0), j.variants["central"], l.Number(p.Observed, 0))}
	if p.Break != 0 {
		all = append(all, l.T("Without the break in the series, that would be %s.", l.Number(p.Comparable(), 0)))
	}
	if p.Comparable() > 0 {
		all = append(all, l.T("The forecast error is %s persons, or %s per cent.", exhibit.Number(l, p.Miss(), 0, true), exhibit.Number(l, 100*p.Miss()/p.Comparable(), 2, true)))
	}
	switch within, of := series.Tally(); {
	case of == 1 && within == 1, of == 0 && p.Position() == track.Within:
		all = append(all, l.T("The population was between the low and the high variant."))
	case of <= 1 && p.Position() != "":
		all = append(all, l.T("The population was outside the range of the low and the high variant."))
	case of > 1:
		all = append(all, l.T("The population stayed between the low and the high variant in %d of the %d years observed.", within, of))
	}
	return all
}

// against returns the variants and the observations over the years of the record, by variant, year and indicator.
func (j *judgement) against(indicators []string, last int) *table.Table {
	variants, parts := table.NewAxis("variant", "observed", "central"), []*table.Table{j.observed, j.projection.Central}
	if j.projection.Low != nil {
		variants.Labels, parts = append(variants.Labels, "low", "high"), append(parts, j.projection.Low, j.projection.High)
	}
	for i, t := range parts {
		parts[i] = t.Take("year", table.Range("year", j.First, last).Labels...).Take("indicator", indicators...)
	}
	t, err := table.Stack(variants, parts)
	if j.faults.Add(err) {
		return nil
	}
	return t
}

// drawn adds the keys that set observations as points on the central line and the range. Points show gaps as gaps.
func (j *judgement) drawn(k keys, labels map[string]string, points ...string) keys {
	for role, name := range j.variants {
		labels["variant."+role] = name
	}
	k["labels"], k["x"], k["series"], k["points"], k["subtitle"] = labels, "year", "variant", points, j.entry.Label()
	k["projected_from"] = j.First
	colours := map[string]string{"central": "blue"}
	if len(points) > 1 {
		colours[points[1]] = "orange"
	}
	if k["colours"] = colours; j.projection.Low != nil {
		k["chart"] = "band"
	}
	return k
}

func (j *judgement) population() *Shown {
	const unbroken = "without_break"
	l, series := j.Locale, j.Find(track.Population)
	t := j.against([]string{track.Population}, j.Last)
	if t == nil || series.Points == nil {
		return nil
	}
	t = t.Pick("indicator", track.Population)
	points := []string{"observed"}
	b := table.NewBuilder("variant", "year")
	for _, p := range series.Points {
		if p.Break != 0 && !math.IsNaN(p.Observed) {
			points = []string{"observed", unbroken}
			b.Add(p.Comparable(), unbroken, strconv.Itoa(p.Year))
		}
	}
	if len(points) > 1 {
		adjusted, err := b.Table()
		if err == nil {
			t, err = table.Combine(t, adjusted)
		}
		if j.faults.Add(err) {
			return nil
		}
	}
	return j.people(t, j.drawn(keys{"title": l.T("Population on %s, projected and observed", j.day())},
		map[string]string{"variant." + unbroken: l.T("Observed, without the break")}, points...))
}

func (j *judgement) components() *Shown {
	var seen []string
	last := j.First
	for _, name := range []string{"births", "tfr", "deaths", "net_migration", "e0_male", "e0_female"} {
		for _, p := range j.Find(name).Points {
			if !math.IsNaN(p.Miss()) {
				seen, last = append(seen, name), max(last, p.Year)
			}
		}
	}
	if seen = slices.Compact(seen); seen == nil {
		return nil
	}
	labels, decimals := j.units(seen)
	return j.show(exhibit.Figure, j.against(seen, last), j.drawn(keys{
		"title": j.Locale.T("Components, projected and observed"), "panels": "indicator", "free_scales": "indicator", "decimals": decimals,
	}, labels, "observed"))
}

func (j *judgement) accounts() *Shown {
	l := j.Locale
	labels := map[string]string{
		"part": l.T("Part"), "part.base_population": l.T("Population in %d", j.First), "part.rest": l.T("Not attributed"),
		"part.forecast_error": l.T("Forecast error"), "part.break": l.T("Break in the series"), "part.difference": l.T("Projected less observed"),
	}
	parts := table.NewAxis("part", "base_population", "births", "deaths", "net_migration", "rest", "forecast_error", "break", "difference")
	years := table.NewAxis("year")
	var values []float64
	for _, a := range j.Accounts {
		if math.IsNaN(a.Observed) {
			continue
		}
		years.Labels = append(years.Labels, strconv.Itoa(a.Year))
		values = append(values, a.Base, a.Births, a.Deaths, a.Migration, a.Rest, a.Miss(), 0-a.Break, a.Projected-a.Observed)
	}
	if values == nil {
		return nil
	}
	t := table.Dense(values, years, parts).Transpose("part", "year").With(j.observed.Join(j.projection.Central.Provenance).Derived())
	bold := []string{"forecast_error", "difference"}
	if !slices.ContainsFunc(j.Accounts, func(a track.Account) bool { return a.Break != 0 }) {
		t, bold = t.Take("part", parts.Labels[:6]...), bold[:1]
	}
	note := l.T("Each part is its effect on the error, summed over the years before: too few projected deaths count as positive. What the statistics themselves do not balance is not attributed.")
	var gaps []string
	for i, v := range values[len(values)-len(parts.Labels):][:4] { // of the last year, which has every gap
		if name := parts.Labels[i]; math.IsNaN(v) {
			gaps = append(gaps, l.WithLabels(labels).Label("part", name))
		}
	}
	if gaps != nil {
		note += " " + l.T("Nor is a part once its observations have a gap, as these do: %s.", strings.ToLower(strings.Join(gaps, ", ")))
	}
	return j.show(exhibit.Table, t, keys{
		"title": l.T("Where the error in the population on %s came from", j.day()), "subtitle": j.entry.Label(), "unit": l.T("persons"),
		"labels": labels, "rows": "part", "across": "year", "decimals": 0, "sign": true, "bold": bold, "note": note,
	})
}

// checkUnit warns if the observed population is too far from the projected one to be in persons.
func (b *board) checkUnit(settings *RecordSettings, e *Entry, projected, observed *table.Table) {
	years, population := table.NewAxis("year", projected.Labels("year")...), table.NewAxis("indicator", "population")
	seen := observed.Grid(years, population)
	for i, v := range projected.Grid(years, population) {
		if v > 100*seen[i] {
			b.Workspace.Warn(settings.Observed.Errorf("the observed population of %s is %s, and the edition %s has %.0f", years.Labels[i], table.Format(seen[i]), e.Name, v).
				Hintf("give it in persons; `scale: 1000` converts a table in thousands"))
			return
		}
	}
}
