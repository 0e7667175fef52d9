package source

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/table"
)

// maxCubeText is the size of the largest PC-Axis or JSON-stat file.
const maxCubeText = 128 << 20

// cube is a table in a format that declares its dimensions, so that it has no layout to find.
type cube struct {
	format   string
	titles   []string
	dims     []cubeDim
	eurostat bool
	// each visits the values, given by their places in row-major order.
	each func(visit func(place int, v float64)) error
}

type cubeDim struct {
	id, title     string
	role          string // the dimension that the file declares it to be, or ""
	codes, labels []string
	units         map[string]string // of the labels of an indicator
}

// size returns the number of cells.
func (c *cube) size() (int, error) {
	if len(c.dims) > maxDims {
		return 0, fault.Errorf("the file has %d dimensions, and the limit is %d", len(c.dims), maxDims).
			Hintf("download fewer")
	}
	size := 1
	for _, d := range c.dims {
		if len(d.labels) == 0 {
			return 0, fault.Errorf("the dimension %.40q has no labels", d.title).Hintf("download the file again")
		}
		if size *= len(d.labels); size > maxValues {
			return 0, tooManyValues().Hintf("download only the part that you need")
		}
	}
	return size, nil
}

func tooManyValues() *fault.Fault {
	return fault.Errorf("the table has more than %d values, which is the limit", maxValues)
}

func readCube(file string, c *cube, opts Options) (*Reading, error) {
	if opts.HeaderRow != 0 || opts.Column != "" || opts.Across != "" || len(opts.Ignore) > 0 {
		return nil, fault.Errorf("a %s file has dimensions, and no columns or header", c.format).
			Hintf("remove `header_row`, `column`, `across` and `ignore`; choose with `where`, and name dimensions with `columns`")
	}
	size, err := c.size()
	if err != nil {
		return nil, err
	}
	l := &layout{grid: &grid{file: file, format: c.format, titles: c.titles, published: true}, opts: opts,
		header: header{-1, -1}}
	axes, err := l.cubeAxes(c)
	if err != nil {
		return nil, err
	}
	values := slices.Repeat([]float64{math.NaN()}, size)
	if err := c.each(func(place int, v float64) { values[place] = v }); err != nil {
		return nil, err
	}
	t := table.Dense(values, axes...)
	var layout []string
	for d, axis := range axes {
		layout = append(layout, axis.Name+" from the dimension "+excerpt(c.dims[d].title))
		if axis.Name == "indicator" && len(axis.Labels) == 1 {
			l.titles = append(l.titles, axis.Labels[0], c.dims[d].units[c.dims[d].labels[0]])
			t = t.Pick(axis.Name, axis.Labels[0])
		} else if axis.Name == "indicator" {
			l.units = c.dims[d].units
		}
	}
	if t.Has("year") {
		t = t.Take("year", slices.Sorted(slices.Values(t.Labels("year")))...)
	}
	t = t.Transpose(inUsualOrder(t.Dims())...)
	t.File = file
	if c.eurostat {
		finishEurostat(l)
	}
	r, err := l.complete(t)
	if err == nil {
		r.Layout = layout
	}
	return r, err
}

// cubeAxes names the dimensions, and spells their labels.
func (l *layout) cubeAxes(c *cube) ([]table.Axis, error) {
	axes := make([]table.Axis, len(c.dims))
	taken := func(name string) bool {
		return slices.ContainsFunc(axes, func(a table.Axis) bool { return a.Name == name })
	}
	var titles []string
	for _, d := range c.dims {
		titles = append(titles, d.title)
	}
	for _, name := range slices.Sorted(maps.Keys(l.opts.Columns)) {
		wanted := l.opts.Columns[name]
		d := slices.IndexFunc(c.dims, func(d cubeDim) bool {
			return strings.EqualFold(d.title, wanted) || d.id == wanted
		})
		if d < 0 {
			return nil, fault.Errorf("there is no dimension %q, which `columns` names", wanted).Suggest(wanted, titles)
		}
		axes[d].Name = name
	}
	// Names that the file states come before those that its labels suggest.
	for _, name := range []func(cubeDim) string{cubeDim.statedName, cubeDim.likelyName, cubeDim.ownName} {
		for d, dim := range c.dims {
			if c.eurostat {
				dim.title, dim.role = dim.id, ""
			}
			if found := name(dim); axes[d].Name == "" && found != "value" && !taken(found) {
				axes[d].Name = found
			}
		}
	}
	for d, dim := range c.dims {
		for n := d + 1; axes[d].Name == ""; n++ {
			if name := "dimension_" + strconv.Itoa(n); !taken(name) {
				axes[d].Name = name
			}
		}
		if c.eurostat {
			dim.labels = dim.codes
		}
		axes[d].Labels = l.cubeLabels(axes[d].Name, dim)
	}
	return axes, nil
}

func (d cubeDim) statedName() string {
	name := cmp.Or(lookUp(headerWords, d.title), lookUp(headerWords, d.id))
	if name == "" || name == "period" {
		name = cmp.Or(d.role, name)
	}
	return name
}

func (d cubeDim) likelyName() string {
	sample := d.labels[:min(len(d.labels), mostLabels)]
	all := func(dim string) bool {
		return !slices.ContainsFunc(sample, func(label string) bool { return !isLabelOf(dim, label) })
	}
	ages := agesAmong(sample)
	span, adjoin := adjoining(ages)
	switch {
	case lookUp(placeWords, d.title) != "" || lookUp(hintWords, d.title) == "area":
		return "area"
	case all("sex") && slices.ContainsFunc(sample, func(label string) bool { return isOneSex(sexLabel(label)) }):
		return "sex"
	case all("year") && slices.ContainsFunc(sample, isMoment):
		return "year"
	case len(ages) > 0 && (leadingWord(d.title) == "age" || all("age") && adjoin && span.From == 0 && span.To >= 80):
		return "age"
	}
	return ""
}

func (d cubeDim) ownName() string { return dimensionOf(d.title) }

// cubeLabels spells the labels of a dimension, and keeps them apart by their codes.
func (l *layout) cubeLabels(name string, d cubeDim) []string {
	var years map[string]string
	if name == "year" {
		years, l.day = yearsOf(d.labels)
	}
	labels, seen := make([]string, len(d.labels)), map[string]bool{}
	for k, text := range d.labels {
		code := strconv.Itoa(k + 1)
		if len(d.codes) == len(labels) {
			code = d.codes[k]
		}
		text = trim(cmp.Or(l.opts.Replace[trim(text)], text))
		label := cmp.Or(years[text], spell(name, text))
		if name == "indicator" {
			label = strings.Join(strings.Fields(text), " ")
		}
		for seen[label] || label == "" {
			label = strings.TrimSpace(label + " (" + cmp.Or(code, "?") + ")")
			code = strconv.Itoa(k + 1)
		}
		labels[k], seen[label] = label, true
	}
	return labels
}
