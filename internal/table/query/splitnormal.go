package query

import (
	"math"
	"slices"
	"strings"

	"lexis/engine/fertility"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/table"
)

var splitNormalParameters = []string{"tfr", "mode", "left", "right"}

func mothersAges(arg *config.Node) (table.Axis, int, error) {
	span, ok := table.ParseSpan(arg.String())
	if !ok || span.From < 10 || span.To > 59 || span.To-span.From+1 < len(splitNormalParameters) {
		return table.Axis{}, 0, arg.Errorf("a range of mothers' ages from 10 to 59 is expected here").Hintf("write it as 15-49")
	}
	return table.Range("age", span.From, span.To), span.From, nil
}

func notARate(v float64) bool { return !(v >= 0) }

func fitFertility(_ doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	ages, first, err := mothersAges(arg)
	if err := fault.Join(err, needDimension(t, "age")); err != nil {
		return nil, err
	}
	if t.Has("parameter") {
		return nil, fault.Errorf(`the table has a dimension "parameter" already`).Hintf("rename it")
	}
	if i := slices.IndexFunc(ages.Labels, func(age string) bool { return !slices.Contains(t.Labels("age"), age) }); i >= 0 {
		return nil, fault.Errorf("there is no rate for age %s", ages.Labels[i]).Hintf("fit to single ages; the model fertility-history makes them from groups")
	}
	var faults fault.List
	fitted := t.Take("age", ages.Labels...).Along("age", splitNormalParameters, func(rates, out []float64) {
		if !slices.ContainsFunc(rates, func(v float64) bool { return v != 0 && !math.IsNaN(v) }) {
			return // no births, so no curve
		}
		if i := slices.IndexFunc(rates, notARate); i >= 0 {
			faults.Add(fault.Errorf("a rate at age %s is missing or negative", ages.Labels[i]).Hintf("leave that schedule out with `where`, or fit to fewer ages"))
			return
		}
		curve, err := fertility.FitSplitNormal(rates, first)
		faults.Add(err)
		copy(out, []float64{curve.Total, curve.Mode, curve.Left, curve.Right})
	})
	if len(faults) > 0 {
		return nil, faults[0]
	}
	return fitted.Rename("age", table.NewAxis("parameter", splitNormalParameters...)), nil
}

func modelFertility(_ doubts, t *table.Table, arg *config.Node) (*table.Table, error) {
	ages, first, err := mothersAges(arg)
	if err := fault.Join(err, needDimension(t, "parameter")); err != nil {
		return nil, err
	}
	if t.Has("age") {
		return nil, fault.Errorf(`the table has a dimension "age" already`).Hintf("give the parameters of whole curves")
	}
	bad := fault.Errorf("a curve needs the parameters %s", strings.Join(splitNormalParameters, ", ")).
		Hintf("give all four, none negative, and the widths left and right of at least 0.1 years")
	rates := t.Take("parameter", splitNormalParameters...).Along("parameter", ages.Labels, func(p, out []float64) {
		switch {
		case math.IsNaN(table.Sum(p)):
		case slices.ContainsFunc(p, notARate) || min(p[2], p[3]) < 0.1:
			err = bad
		default:
			copy(out, fertility.SplitNormal{Total: p[0], Mode: p[1], Left: p[2], Right: p[3]}.Rates(first, len(out)))
		}
	})
	if err != nil || rates.Len() == 0 {
		return nil, bad
	}
	return rates.Rename("parameter", ages), nil
}
