package editions

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/analysis/compare"
	"lexis/internal/edition"
	"lexis/internal/model/split"
	"lexis/internal/report/comparison"
	"lexis/internal/report/exhibit"
	"lexis/internal/site"
	"lexis/internal/site/comparepage"
	"lexis/internal/table"
)

// ChangesView is the page that sets an edition against the one before.
type ChangesView struct {
	*Entry
	Pairs  []PairView
	Others []string // sentences on scenarios that only one of them has, and on the version of Lexis
	Files  []FileChange
	Inputs site.Heading
}

// PairView is one scenario in both editions.
type PairView struct {
	Name                      site.Heading // its title, if there are several
	Results, Why, Assumptions site.Heading
	Finding, Cause            string
	Notes                     []string
	Findings, Split           []*Shown
	Paths                     *Shown
	Variants                  []VariantChange
	Compare                   string // the query that opens the central variants on the comparison page
}

// VariantChange is the settings of a variant that changed, or a remark that it is new or gone.
type VariantChange struct {
	Name, Remark string
	Changes      []compare.Assumption
}

// FileChange is an input that is not the same in both editions.
type FileChange struct{ File, Change string }

func addChanges(s *site.Site, e *Entry) {
	l := s.Locale
	page := site.Page{
		Path: e.Changes, Title: l.T("What changed in edition %s", e.Name), Template: "edition-changes.html",
		Description: l.T("Results and assumptions against those of edition %s, and the causes of the difference.", e.Previous.Name),
	}
	addBoard(s, page, func(b *board) ChangesView {
		v := ChangesView{Entry: e, Files: b.fileChanges(e.Previous.Inputs, e.Inputs)}
		pairs, added, dropped := pair(e.Previous.Edition, e.Edition)
		for i, p := range pairs {
			var name site.Heading
			if len(pairs) > 1 {
				name = b.heading(2, "scenario-"+strconv.Itoa(i+1), l.T(p[1].Title))
			}
			v.Pairs = append(v.Pairs, b.pair(e, name, p[0], p[1]))
		}
		for _, sc := range added {
			v.Others = append(v.Others, l.T("New in this edition: %s.", l.T(sc.Title)))
		}
		for _, sc := range dropped {
			v.Others = append(v.Others, l.T("No longer in this edition: %s.", l.T(sc.Title)))
		}
		if e.Lexis != e.Previous.Lexis {
			v.Others = append(v.Others, l.T("The version of Lexis changed from %s to %s.", e.Previous.Lexis, e.Lexis))
		}
		v.Inputs = b.heading(2, "inputs", l.T("Input files"))
		return v
	})
}

// pair matches scenarios by id. A main scenario without a namesake follows the earlier main one, if they have one model.
func pair(before, after *edition.Edition) (pairs [][2]*edition.Scenario, added, dropped []*edition.Scenario) {
	for i, sc := range after.Scenarios {
		earlier := before.Scenario(sc.ID)
		if earlier == nil && i == 0 {
			earlier = before.Scenarios[0]
		}
		if earlier == nil || earlier.Model != sc.Model {
			added = append(added, sc)
			continue
		}
		pairs = append(pairs, [2]*edition.Scenario{earlier, sc})
	}
	dropped = slices.DeleteFunc(slices.Clone(before.Scenarios), func(sc *edition.Scenario) bool {
		return slices.ContainsFunc(pairs, func(p [2]*edition.Scenario) bool { return p[0] == sc })
	})
	return pairs, added, dropped
}

func (b *board) pair(e *Entry, name site.Heading, before, after *edition.Scenario) PairView {
	l, v := b.Locale, PairView{Name: name}
	heading := func(id, text string) site.Heading {
		if name.ID == "" {
			return b.heading(2, id, text)
		}
		return b.heading(3, name.ID+"-"+id, text)
	}
	old, errOld := before.Compared()
	now, errNow := after.Compared()
	if b.faults.Add(errOld) || b.faults.Add(errNow) {
		return v
	}
	v.Variants = b.variantChanges(old, now)
	if after.IsPopulation() && b.overlap(&v, before, after) {
		c, err := compare.New(old[0], now[0])
		if b.faults.Add(err) {
			return v
		}
		v.Results, v.Why = heading("results", l.T("Results")), heading("why", l.T("Why they differ"))
		v.Notes, v.Compare = comparison.View{Comparison: c}.Notes(l), comparepage.Query(old[0], now[0])
		r := revision{b, c, e}
		v.Finding, v.Findings = r.finding(), r.results()
		v.Cause, v.Split = r.split()
		v.Paths = r.paths()
	}
	v.Assumptions = heading("assumptions", l.T("Assumptions"))
	return v
}

// overlap reports whether two populations share a year, and notes it in v if they do not.
func (b *board) overlap(v *PairView, before, after *edition.Scenario) bool {
	old, errOld := split.ExtentOf(before.Variants[0].Source())
	now, errNow := split.ExtentOf(after.Variants[0].Source())
	if b.faults.Add(errOld) || b.faults.Add(errNow) {
		return false
	}
	if _, err := split.Shared(old, now); err != nil {
		v.Notes = []string{b.Locale.T("The two editions share no year, so only their assumptions can be compared.")}
	}
	return v.Notes == nil
}

func (b *board) variantChanges(old, now []*compare.Variant) []VariantChange {
	l := b.Locale
	var all []VariantChange
	matched := map[*compare.Variant]bool{}
	for i, v := range now {
		at := slices.IndexFunc(old, func(o *compare.Variant) bool { return o.Name == v.Name })
		if i == 0 {
			at = 0 // the central variants, whatever their names
		}
		c := VariantChange{Name: v.Label(l), Remark: l.T("This variant is new.")}
		if at >= 0 {
			matched[old[at]] = true
			if c.Changes, c.Remark = compare.Changes(old[at], v), ""; len(c.Changes) == 0 {
				c.Remark = l.T("The settings are the same. Any difference comes from the files and scenarios that they name.")
			}
			for k, change := range c.Changes {
				c.Changes[k].Key = settingName(l, change.Key)
			}
		}
		all = append(all, c)
	}
	for _, v := range old {
		if !matched[v] {
			all = append(all, VariantChange{Name: v.Label(l), Remark: l.T("This variant has been dropped.")})
		}
	}
	return all
}

func (b *board) fileChanges(old, now []edition.Input) []FileChange {
	sum := func(list []edition.Input, of edition.Input) string {
		if i := slices.IndexFunc(list, func(in edition.Input) bool { return in.File == of.File && in.Observed == of.Observed }); i >= 0 {
			return list[i].SHA256
		}
		return ""
	}
	var changes []FileChange
	for _, in := range now {
		switch before := sum(old, in); {
		case in.SHA256 == "" || before == in.SHA256:
		case before == "":
			changes = append(changes, FileChange{in.File, b.Locale.T("Newly used")})
		default:
			changes = append(changes, FileChange{in.File, b.Locale.T("Changed")})
		}
	}
	for _, in := range old {
		if in.SHA256 != "" && sum(now, in) == "" {
			changes = append(changes, FileChange{in.File, b.Locale.T("No longer used")})
		}
	}
	slices.SortStableFunc(changes, func(a, b FileChange) int { return strings.Compare(a.File, b.File) })
	return changes
}

// revision is the central variant of a population in an edition and in the one before.
type revision struct {
	*board
	*compare.Comparison
	entry *Entry
}

const (
	previous = "previous"
	current  = "current"
)

// indicators returns the shared years by edition, year and indicator.
func (r revision) indicators() *table.Table {
	return r.Indicators.Rename("variant", table.NewAxis("edition", previous, current))
}

// named adds the editions' names and the variant's to an exhibit's keys.
func (r revision) named(k keys, labels map[string]string) keys {
	labels["edition."+previous], labels["edition."+current] = r.entry.Previous.Label(), r.entry.Label()
	labels["edition.difference"] = r.Locale.T("Difference")
	k["labels"], k["subtitle"] = labels, r.Locale.T("Variant: %s", r.Variants[1].Label(r.Locale))
	if k["series"] == "edition" {
		k["colours"], k["dashed"] = map[string]string{previous: "grey", current: "blue"}, previous
		k["projected_from"] = 0 // both are projections: the current one is dashed, and the previous dotted
	}
	return k
}

// day names the day of the year on which both editions count their populations.
func (r revision) day() string { return r.Locale.Day(r.Indicators.Meaning.Day) }

func (r revision) finding() string {
	l, day, year := r.Locale, r.day(), strconv.Itoa(r.Last)
	before, _ := r.Indicators.At("0", year, "population")
	after, _ := r.Indicators.At("1", year, "population")
	total, gap, name := l.Number(after, 0), l.Number(math.Abs(after-before), 0), r.entry.Previous.Name
	switch {
	case after-before >= 0.5:
		return l.T("The population of %s %s is now put at %s, which is %s more than in edition %s.", day, year, total, gap, name)
	case before-after >= 0.5:
		return l.T("The population of %s %s is now put at %s, which is %s fewer than in edition %s.", day, year, total, gap, name)
	}
	return l.T("The population of %s %s is put at %s, as in edition %s.", day, year, total, name)
}

func (r revision) results() []*Shown {
	l, t := r.Locale, r.indicators()
	figure := r.people(t.Pick("indicator", "population"), r.named(keys{"title": l.T("Population on %s", r.day()), "x": "year", "series": "edition"}, map[string]string{}))
	t = t.Take("indicator", stocks...).Take("year", milestones(t.Labels("year"))...).Trim()
	t = t.Along("edition", []string{previous, current, "difference"}, func(in, out []float64) { out[0], out[1], out[2] = in[0], in[1], in[1]-in[0] })
	labels, decimals := r.units(t.Labels("indicator"))
	return []*Shown{figure, r.show(exhibit.Table, t, r.named(keys{
		"title": l.T("Size and age of the population on %s", r.day()), "decimals": decimals,
		"row_groups": "indicator", "rows": "edition", "across": "year", "sign": "difference", "bold": "difference",
	}, labels))}
}

func (r revision) paths() *Shown {
	t := r.indicators().Take("indicator", paths...).Trim()
	labels, decimals := r.units(t.Labels("indicator"))
	return r.show(exhibit.Figure, t, r.named(keys{
		"title": r.Locale.T("Fertility, migration and life expectancy"), "decimals": decimals,
		"x": "year", "series": "edition", "panels": "indicator", "free_scales": "indicator",
	}, labels))
}

// split returns a sentence on the largest cause of the difference, and the exhibits of all causes.
func (r revision) split() (string, []*Shown) {
	l := r.Locale
	result, err := compare.Split(r.Variants[0], r.Variants[1])
	if r.faults.Add(err) {
		return "", nil
	}
	parts := result.Parts.Sum("sex").Sum("age")
	size := map[string]float64{} // the largest of each part in any year
	parts.Each(func(at []int, v float64) {
		part := parts.Axes[0].Labels[at[0]]
		size[part] = max(size[part], math.Abs(v))
	})
	if !slices.ContainsFunc(parts.Labels("part"), func(part string) bool { return size[part] >= 0.5 }) {
		return l.T("The two editions have the same population in every year."), nil
	}
	note := l.T("The projection was run again with the base population and the three components of the two editions swapped in every order, and the effects averaged (Shapley values).")
	shown := slices.Clone(parts.Labels("part"))
	people, _ := r.Indicators.At("1", strconv.Itoa(r.First), "population")
	if size[split.Remainder] < max(0.5, 1e-7*people) { // it comes from the rounding of the stored rates
		shown = slices.DeleteFunc(shown, func(part string) bool { return part == split.Remainder })
	} else {
		note += " " + l.T("The remainder is what running the projection again does not reproduce: an edition's results may come from another version of Lexis, and areas taken as one do not project exactly as they do apart.")
	}
	parts = parts.Along("part", append(slices.Clone(shown), table.Total), func(in, out []float64) {
		copy(out, in[:len(shown)])
		out[len(shown)] = table.Sum(in)
	})
	labels := map[string]string{
		"part." + split.Base: l.T("Population in %d", result.First), "part." + split.Fertility: l.T("Fertility"), "part." + split.Mortality: l.T("Mortality"),
		"part." + split.Migration: l.T("Migration"), "part." + split.Remainder: l.T("Remainder"), "part." + table.Total: l.T("Whole gap"), "part": l.T("Part"),
	}
	colours := map[string]string{}
	for _, part := range shown {
		colours[part] = partColours[part]
	}
	year := strconv.Itoa(result.Last)
	atEnd := func(part string) float64 {
		v, _ := parts.At(part, year)
		return v
	}
	largest := slices.MaxFunc(shown, func(a, b string) int { return int(math.Round(math.Abs(atEnd(a)) - math.Abs(atEnd(b)))) })
	cause := l.T("%s makes the largest part of the difference in %s: %s persons.", labels["part."+largest], year, exhibit.Number(l, atEnd(largest), 0, true))
	title := l.T("Edition %s less edition %s, by cause", r.entry.Name, r.entry.Previous.Name)
	return cause, []*Shown{
		r.show(exhibit.Figure, parts, r.named(keys{
			"title": title, "unit": l.T("persons"), "decimals": 0, "note": note,
			"chart": "column", "x": "year", "series": "part", "stacked": true, "lines": table.Total, "colours": colours,
		}, labels)),
		r.show(exhibit.Table, parts.Take("year", milestones(parts.Labels("year"))...), r.named(keys{
			"title": title, "unit": l.T("persons"), "decimals": 0, "rows": "part", "across": "year", "sign": true,
		}, labels)),
	}
}

// partColours are those of the comparison page.
var partColours = map[string]string{split.Base: "grey", split.Fertility: "red", split.Mortality: "gold", split.Migration: "sky", split.Remainder: "brown"}
