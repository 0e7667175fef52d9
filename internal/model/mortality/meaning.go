package mortality

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/input/source"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// The usual names of a life table's columns of rates and of probabilities, as columnName writes them.
var (
	rateColumns        = []string{"mx", "nmx", "mxn"}
	probabilityColumns = []string{"qx", "nqx", "qxn"}
)

var punctuation = strings.NewReplacer("(", "", ")", "", "_", "", ",", "", " ", "")

// columnName makes one name of q(x), q_x and Qx.
func columnName(label string) string { return strings.ToLower(punctuation.Replace(label)) }

// meant returns the table of the input n in the unit that its key stands for. It picks the rates or the probabilities
// from a whole life table, and refuses what is known to be of another kind.
func (o *Observed) meant(r *scenario.Run, n *config.Node, t *table.Table) (*table.Table, error) {
	wanted, other, key, otherKey := rateColumns, probabilityColumns, "rates", "probabilities"
	otherKind := table.Probability
	if n == o.Probabilities.Node {
		wanted, other, key, otherKey, otherKind = other, wanted, otherKey, key, table.Rate
	} else if n != o.Rates.Node {
		return t, counted(n, t)
	}
	among := func(names, columns []string) int {
		return slices.IndexFunc(names, func(l string) bool { return slices.Contains(columns, columnName(l)) })
	}
	names := t.Labels("indicator")
	if i := among(names, wanted); i >= 0 {
		return perPerson(t.Pick("indicator", names[i])), nil
	}
	if len(names) == 1 {
		t = t.Pick("indicator", names[0])
	}
	swap := "write `" + otherKey + "` in place of `" + key + "`"
	names = slices.Concat(names, loneHeader(r, n, t))
	names = append(names, n.Get("column").String(), n.Get("where").Get("indicator").String())
	converted := n.Get("apply") != nil || n.Get("then") != nil
	switch i, kind := among(names, other), t.Meaning.Kind; {
	case converted:
	case i >= 0:
		return nil, n.Errorf("the column %s holds %s, and is given as `%s`", names[i], otherKey, key).
			Hintf("%s, or give the column %s", swap, wanted[0])
	case kind == otherKind:
		return nil, n.Errorf("this table holds %s, and is given as `%s`", otherKey, key).Hintf("%s", swap)
	case kind == table.Flow || kind == table.Stock:
		return nil, n.Errorf("this table holds numbers of people, and is given as `%s`", key).Hintf(countsHint)
	}
	return perPerson(t), nil
}

// counted refuses deaths or exposures that are known not to be counts.
func counted(n *config.Node, t *table.Table) error {
	key := map[table.Kind]string{table.Rate: "rates", table.Probability: "probabilities"}[t.Meaning.Kind]
	if key == "" {
		return nil
	}
	return n.Errorf("this table holds %s where numbers of people are needed", key).
		Hintf("give it as `%s`, without `deaths` and `exposures`", key)
}

// perPerson converts rates or probabilities that are known to be per 1,000 or the like.
func perPerson(t *table.Table) *table.Table {
	unit := t.Meaning.Unit
	if unit == 0 || unit >= 1 {
		return t
	}
	return t.Map(func(_ []int, v float64) float64 { return v * unit })
}

// loneHeader returns the header of the values of t, if n names a file that has one such column. A table does not keep
// it, so the file is read once more with the headers as labels.
func loneHeader(r *scenario.Run, n *config.Node, t *table.Table) []string {
	file := cmp.Or(n.Get("file"), n)
	if !file.Is(config.Scalar) || !strings.HasSuffix(t.File, path.Base(file.Text)) {
		return nil
	}
	type key struct{ n *config.Node }
	headers, err := scenario.Shared(r, key{n}, func(r *scenario.Run) ([]string, error) {
		t, err := r.Workspace.File(file, file.Text, source.Options{Sheet: n.Get("sheet").String(), Across: "header"})
		if err != nil {
			return nil, err
		}
		return t.Labels("header"), nil
	})
	if err != nil || len(headers) != 1 {
		return nil
	}
	return headers
}

// onlySex returns male or female if all of t is known to be of that sex, though it has no such dimension.
func onlySex(t *table.Table) string {
	if t == nil || t.Has("sex") || !slices.Contains(sexes.Labels, t.Meaning.Sex) {
		return ""
	}
	return t.Meaning.Sex
}

// sameSex refuses deaths and exposures that are known to be of different sexes.
func (o *Observed) sameSex(d *data) error {
	if d.exposures == nil || d.values.Has("sex") || d.exposures.Has("sex") {
		return nil
	}
	own, exposed := d.values.Meaning.Sex, d.exposures.Meaning.Sex
	if own == "" || exposed == "" || own == exposed {
		return nil
	}
	return o.Exposures.Errorf("the exposures are for the sex %s, and the table they go with for %s", exposed, own).
		Hintf("select the same sex in both")
}

// warnOfOtherYears tells of deaths and exposures that were picked for years which are not even neighbours.
func (o *Observed) warnOfOtherYears(r *scenario.Run, d *data) {
	if d.exposures == nil || !o.Deaths.Given() || o.accepts(otherYears) {
		return
	}
	own, exposed := d.values.Meaning.Year, d.exposures.Meaning.Year
	a, known := table.Moment(own)
	if b, ok := table.Moment(exposed); ok && known && max(a-b, b-a) > 1 {
		r.Warn(o.Exposures.Errorf("the exposures are those of %s, and the deaths those of %s", exposed, own).
			Hintf("select the same years in both, or add `accept: %s` if you mean it", otherYears))
	}
}

// warnOfOneSex tells the user if data of one sex is about to serve both. It is no slip where the other sex has a life
// expectancy of its own, for which the rates are only the pattern.
func (o *Observed) warnOfOneSex(r *scenario.Run, data *schedules) {
	k := slices.Index(sexes.Labels, data.sex)
	if k < 0 || o.accepts(oneSex) {
		return
	}
	other := sexes.Labels[1-k]
	for _, key := range []string{"life_expectancy", "base_life_expectancy"} {
		if n := o.At.Get(key); !n.Is(config.Null) && (n.Get(other) != nil || n.Get(data.sex) == nil) {
			return
		}
	}
	r.Warn(data.at.Errorf("this table is of the %s sex alone, and serves the %s sex too", data.sex, other).
		Hintf("give both, as in `{combine: [{file: men.csv, set: {sex: male}}, "+
			"{file: women.csv, set: {sex: female}}]}`, "+
			"or add `accept: %s` if you mean it", oneSex))
}
