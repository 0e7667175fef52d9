package country

import (
	"cmp"
	"fmt"
	"math"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"lexis/internal/input/source"
	"lexis/internal/table"
)

// series is one kind of figures for the country, from one file or from several that complete one another.
type series struct {
	Holds    source.Content
	Database source.Database
	Parts    []part
	Where    []string // "dimension: label"
	Steps    []string // "step: argument"
	Caveat   string

	First, Last int       // years; a period counts by its ends
	yearly      bool      // rather than periods, or every fifth year
	singleAges  bool      // at least from 20 to 40
	day         table.Day // of a population
	revision    int       // of the UN's figures, if a name tells it
}

// part is a file.
type part struct{ File, URL, Sex string }

func (s *series) fromUN() bool { return s != nil && s.Database == source.WPP }

func (s *series) folder() string { return path.Dir(s.Parts[0].File) }

// Source is the citation.
func (s *series) Source() string {
	if s.revision != 0 {
		return fmt.Sprint(s.Database, " ", s.revision)
	}
	return string(s.Database)
}

// Download is where the files come from.
func (s *series) Download() string {
	return map[source.Database]string{
		source.HMD: "https://www.mortality.org", source.HFD: "https://www.humanfertility.org",
		source.Eurostat: "https://ec.europa.eu/eurostat/databrowser/", source.WPP: "https://population.un.org/wpp/",
	}[s.Database]
}

// Query returns the lines of YAML that read the series.
func (s *series) Query() []string {
	var lines []string
	for _, p := range s.Parts {
		keys := []string{"data: " + scalar(p.File)}
		if p.URL != "" {
			keys = append(keys, "url: "+scalar(p.URL))
		} else {
			keys = append(keys, "download: "+scalar(s.Download()))
		}
		if p.Sex != "" {
			keys = append(keys, "set: {sex: "+p.Sex+"}")
		}
		if lines = append(lines, "  - {"+strings.Join(keys, ", ")+"}"); len(s.Parts) == 1 {
			lines = keys
		}
	}
	if len(s.Parts) > 1 {
		lines = slices.Insert(lines, 0, "combine:")
	}
	if s.Where != nil {
		lines = append(lines, "where: {"+strings.Join(s.Where, ", ")+"}")
	}
	lines = append(append(lines, s.Steps...), "source: "+s.Source())
	if s.Caveat != "" {
		lines = append(lines, "caveat: "+scalar(s.Caveat))
	}
	return lines
}

// scalar writes text so that YAML reads it back, also between braces.
func scalar(text string) string {
	item := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: strings.Join(strings.Split(text, "\n"), " ")}
	list, _ := yaml.Marshal(&yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle, Content: []*yaml.Node{item}}) // text always can
	return string(list[1 : len(list)-2])
}

// offer is a way to take one content from a file: the label of the dimension that chooses it, if there is one.
type offer struct {
	holds     source.Content
	indicator string
}

// offers lists what can be had from each content.
var offers = map[source.Content][]offer{
	source.Population:       {{source.Population, ""}},
	source.Deaths:           {{source.Deaths, ""}},
	source.Exposures:        {{source.Exposures, ""}},
	source.DeathRates:       {{source.DeathRates, ""}},
	source.LifeTable:        {{source.DeathRates, "mx"}},
	source.LifeExpectancy:   {{source.LifeExpectancy, ""}},
	source.FertilityRates:   {{source.FertilityRates, "asfr"}},
	source.FertilityPattern: {{source.FertilityPattern, ""}},
	source.TotalFertility:   {{source.TotalFertility, ""}},
	source.NetMigration:     {{source.NetMigration, ""}},
	source.Indicators:       {{source.TotalFertility, "tfr"}, {source.NetMigration, "netmigrations"}},
}

// shapes gives the dimensions that each content must have, and no others.
var shapes = map[source.Content]string{
	source.Population: "age sex year", source.Deaths: "age sex year", source.Exposures: "age sex year",
	source.DeathRates: "age sex year", source.LifeExpectancy: "sex year",
	source.FertilityRates: "age year", source.FertilityPattern: "age year",
	source.TotalFertility: "year", source.NetMigration: "year",
}

// usualLabels are those to take of a file's further dimensions.
var usualLabels = map[string][]string{
	"variant": {"medium", "estimates"}, "agedef": {"COMPLET"}, "indic_de": {"DEATHRATE"}, "order": {table.Total}, "unit": {"NR"},
}

var (
	revisionInName = regexp.MustCompile(`(?i)wpp[ _-]?(20\d\d)`)
	// The UN's packages keep bounds and other variants in files of their own, which only the name tells apart.
	otherVariant = regexp.MustCompile(`(?i)proj(?:80|95|high|low)|supplemental`)
)

const toNewYear = "shift: {year: 1}   # 31 December is the next 1 January"

// seriesOf returns what one file offers, or nil if its table has another shape. area is empty if it has just the one.
func seriesOf(file string, id source.Identity, area string, o offer) *series {
	s, t := &series{Holds: o.holds, Database: id.Database, Parts: []part{{File: file}}}, id.Sample
	if t.Has("area") {
		s.Where, t = []string{"area: " + scalar(area)}, t.Pick("area", t.Labels("area")[0])
	}
	for _, dim := range t.Dims() {
		usual := usualLabels[dim]
		if dim == "indicator" {
			usual = []string{o.indicator}
		}
		if i := slices.IndexFunc(usual, func(l string) bool { return slices.Contains(t.Labels(dim), l) }); i >= 0 {
			s.Where, t = append(s.Where, dim+": "+usual[i]), t.Pick(dim, usual[i])
		}
	}
	dims := t.Dims()
	if sex := t.Meaning.Sex; !t.Has("sex") && slices.Contains(table.Sexes().Labels, sex) && strings.Contains(shapes[o.holds], "sex") {
		s.Parts[0].Sex, dims = sex, append(dims, "sex")
	}
	if slices.Sort(dims); strings.Join(dims, " ") != shapes[o.holds] || otherVariant.MatchString(path.Base(file)) {
		return nil
	}
	if unit := t.Meaning.Unit; unit != 0 && unit != 1 {
		s.Steps = append(s.Steps, "scale: "+table.Format(unit))
	}
	if s.day = t.Meaning.Day; s.day == table.YearEnd {
		s.Steps, s.day = append(s.Steps, toNewYear), table.NewYear
	}
	if m := revisionInName.FindAllStringSubmatch(file, -1); m != nil && s.fromUN() {
		s.revision, _ = strconv.Atoi(m[len(m)-1][1]) // the pattern admits only digits
	}
	s.measure(t)
	return s
}

// measure notes the years and ages of t, and reports whether it has any year.
func (s *series) measure(t *table.Table) bool {
	times := table.Times(t.Labels("year"))
	s.First, s.Last, s.yearly = math.MaxInt, 0, false
	for _, when := range times {
		s.First, s.Last = min(s.First, when.First), max(s.Last, when.First+max(when.Years, 1)-1)
		_, next := times[strconv.Itoa(when.First+1)]
		s.yearly = s.yearly || next
	}
	s.singleAges = slices.Contains(t.Labels("age"), "21") && slices.Contains(t.Labels("age"), "39")
	return len(times) > 0
}

// completes reports whether two files are parts of one series: the sexes, or the UN's past and future.
func (s *series) completes(o *series) bool {
	apart := s.fromUN() || s.Parts[0].Sex != "" && o.Parts[0].Sex != ""
	return apart && s.Holds == o.Holds && s.Database == o.Database && s.folder() == o.folder() && s.revision == o.revision &&
		s.yearly == o.yearly && s.singleAges == o.singleAges && s.day == o.day &&
		slices.Equal(s.Where, o.Where) && slices.Equal(s.Steps, o.Steps)
}

// best returns the series of a content that is usable and scores highest, comparing score by score; or nil.
func best(all []*series, holds source.Content, usable func(*series) bool, scores func(*series) []int) *series {
	all = slices.DeleteFunc(slices.Clone(all), func(s *series) bool { return s.Holds != holds || !usable(s) })
	if len(all) == 0 {
		return nil
	}
	return slices.MaxFunc(all, func(a, b *series) int {
		return cmp.Or(slices.Compare(scores(a), scores(b)), cmp.Compare(b.First, a.First))
	})
}

func point(earned bool) int {
	if earned {
		return 1
	}
	return 0
}
