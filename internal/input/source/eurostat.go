package source

import (
	"cmp"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/table"
)

// In Eurostat's TSV the first cell of a row joins the labels with commas, and each further cell is a value with flags.
var eurostatHeader = regexp.MustCompile(`^[\w,]+\\(?i:time_period|time|geo) *\t`)

func isEurostatTSV(text string) bool { return eurostatHeader.MatchString(text[:min(len(text), 1024)]) }

func splitEurostatTSV(g *grid, text string) error {
	header, _, _ := strings.Cut(text, "\t")
	names, across, _ := strings.Cut(header, `\`)
	g.published, g.headed = true, true
	g.assign = func(l *layout) {
		labelled := strings.Count(names, ",") + 1
		for _, c := range l.columns {
			if c.role = valueRole; c.index < labelled {
				c.role = labelRole
			}
		}
		if l.opts.Across == "" {
			l.opts.Across = dimensionOf(strings.TrimSpace(across))
		}
		finishEurostat(l)
	}
	var cells []string
	return splitLines(g, text, 1, func(line string) []string {
		labels, values, _ := strings.Cut(line, "\t")
		labels, _, _ = strings.Cut(labels, `\`)
		cells = slices.AppendSeq(cells[:0], strings.SplitSeq(labels, ","))
		for cell := range strings.SplitSeq(values, "\t") {
			value, _, _ := strings.Cut(trim(cell), " ")
			cells = append(cells, value)
		}
		return cells
	})
}

func isEurostatCSV(keys []string) bool {
	return slices.Contains(keys, "obs value") && slices.Contains(keys, "time period")
}

// assignEurostatCSV reads SDMX-CSV. The dimensions have codes in lower case as headers, and stand before the value;
// the columns that spell out their labels begin with a capital.
func assignEurostatCSV(l *layout) {
	coded := slices.ContainsFunc(l.columns, func(c *column) bool { return c.title == strings.ToLower(c.title) })
	about := []string{"dataflow", "last update", "structure", "structure id", "structure name", "action"}
	past := false
	for _, c := range l.columns {
		switch key := fold(c.title); {
		case key == "obs value":
			c.role, c.name, past = valueRole, "value", true
		case key == "time period":
			c.role = labelRole
		case past || slices.Contains(about, key) || coded && c.title != strings.ToLower(c.title):
			c.role = skipRole
		default:
			c.role = labelRole
		}
	}
	// Other offices write SDMX-CSV too, with their own codes and days.
	if l.find("geo") != nil || coded {
		finishEurostat(l)
	} else {
		l.finish = withoutSoleUnit
	}
}

func withoutSoleUnit(t *table.Table) *table.Table {
	for _, dim := range []string{"freq", "unit"} {
		if labels := t.Labels(dim); len(labels) == 1 {
			t = t.Pick(dim, labels[0])
		}
	}
	return withoutCoveredGroups(t)
}

func finishEurostat(l *layout) {
	l.database = Eurostat
	l.finish = func(t *table.Table) *table.Table {
		l.holds = l.eurostatContent(t)
		if units := t.Labels("unit"); len(units) == 1 {
			l.unit = eurostatUnits[fold(units[0])]
		}
		return withoutSoleUnit(t)
	}
}

var eurostatUnits = map[string]float64{
	"nr": 1, "number": 1, "per": 1, "person": 1, "ths": 1000, "thousand": 1000, "ths per": 1000,
	"thousand persons": 1000,
}

// eurostatCodes lists Eurostat's tables by their codes, which stand in SDMX-CSV and in the name of a download.
var eurostatCodes = []named{
	{regexp.MustCompile(`demo_(?:r_d2jan|(?:r_)?pjan(?:group|grp3|broad)?)(?:$|[^a-z])|tps00001|proj_?\d\dnp`),
		Population},
	{regexp.MustCompile(`demo_(?:r_)?mage[cr]`), Deaths},
	{regexp.MustCompile(`demo_(?:r_)?mlife`), LifeTable},
	{regexp.MustCompile(`demo_(?:r_)?mlifexp|demo_mlexpec|proj_\d\dnalexp`), LifeExpectancy},
	{regexp.MustCompile(`proj_\d\dnaasmr`), DeathRates},
	{regexp.MustCompile(`demo_(?:r_)?frate|proj_\d\dnaasfr`), FertilityRates},
	{regexp.MustCompile(`demo_(?:fasec|fordagec|fagec|r_fagec)`), Births},
	{regexp.MustCompile(`migr_imm\d`), Immigration},
	{regexp.MustCompile(`migr_emi\d`), Emigration},
	{regexp.MustCompile(`proj_\d\dnanmig`), NetMigration},
}

// eurostatContent tells what a table holds by its code, or else by its dimensions and the shape of its values.
func (l *layout) eurostatContent(t *table.Table) Content {
	first := strings.Join(l.titles, " ")
	if len(l.body) > 0 {
		first = l.cell(l.body[0], 0) + " " + l.cell(l.body[0], 1)
	}
	if holds := cmp.Or(contentNamed(eurostatCodes, first),
		contentNamed(eurostatCodes, filepath.Base(l.file))); holds != "" {
		return holds
	}
	others := slices.DeleteFunc(t.Dims(), func(dim string) bool {
		return slices.Contains([]string{"freq", "unit", "area", "year", "age"}, dim)
	})
	slices.Sort(others)
	switch dims := strings.Join(others, " "); {
	case !t.Has("age"):
	case dims == "agedef":
		return FertilityRates
	case dims == "order":
		return Births
	case dims == "indic_de sex" && slices.Contains(t.Labels("indic_de"), "PROBDEATH"):
		return LifeTable
	case dims == "sex" || dims == "projection sex":
		return countsByAge(t)
	}
	return ""
}

// withoutCoveredGroups removes the value of an age group wherever each of its single ages has one, so that no age
// counts twice, and puts the ages in order.
func withoutCoveredGroups(t *table.Table) *table.Table {
	d := t.Dim("age")
	if d < 0 {
		return t
	}
	labels := t.Axes[d].Labels
	members := make([][]int, len(labels))
	for k, label := range labels {
		if s, ok := table.ParseSpan(label); ok && s.From < s.To && s.To <= oldestAge {
			for age := s.From; age <= s.To; age++ {
				members[k] = append(members[k], slices.Index(labels, strconv.Itoa(age)))
			}
		}
	}
	single := make([]int, len(t.Axes))
	pruned := t.Map(func(at []int, v float64) float64 {
		copy(single, at)
		for _, single[d] = range members[at[d]] {
			if single[d] < 0 {
				return v
			}
			if _, ok := t.Cell(single); !ok {
				return v
			}
		}
		if members[at[d]] != nil {
			return math.NaN()
		}
		return v
	}).Trim()
	return pruned.Take("age", slices.SortedStableFunc(slices.Values(pruned.Labels("age")), compareAges)...)
}
