package verify

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/table"
)

// Outcome is what a comparison came to.
type Outcome string

// The outcomes. Failed is never expected, only found.
const (
	Reproduced   Outcome = "reproduced"
	Calibrated   Outcome = "calibrated"
	Differs      Outcome = "differs"
	Misprint     Outcome = "misprint"
	NotCheckable Outcome = "not-checkable"
	Input        Outcome = "input"
	Constant     Outcome = "constant"
	Failed       Outcome = "failed"
)

// Outcomes lists the outcomes in the order in which they are shown.
var Outcomes = []Outcome{Reproduced, Calibrated, Differs, Misprint, NotCheckable, Failed, Input, Constant}

// Tolerance is the larger of an absolute difference and a share of the printed value.
type Tolerance struct{ Absolute, Percent float64 }

// DecodeConfig implements [config.Decoder].
func (t *Tolerance) DecodeConfig(n *config.Node) error {
	for _, item := range n.Each() {
		text, percent := strings.CutSuffix(item.String(), "%")
		v, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		switch {
		case err != nil || !(v >= 0) || math.IsInf(v, 0):
			return item.Errorf("%q is not a tolerance", item.String()).
				Hintf("write it as 5, as 0.75%% or as [5, 0.75%%]")
		case percent:
			t.Percent = v
		default:
			t.Absolute = v
		}
	}
	return nil
}

// Around returns the difference that t allows from a printed value.
func (t Tolerance) Around(printed float64) float64 {
	return max(t.Absolute, math.Abs(printed)*t.Percent/100)
}

func (t Tolerance) allows(ours, printed float64) bool {
	return math.Abs(ours-printed) <= t.Around(printed)+1e-9
}

// rounding is half a unit of the last of so many decimals.
func rounding(decimals int) Tolerance { return Tolerance{Absolute: 0.5 / math.Pow10(decimals)} }

func decimalsOf(text string) int {
	_, fraction, _ := strings.Cut(text, ".")
	return min(len(fraction), 9)
}

// expectation is what a check expects of a value. What is not set is inherited.
type expectation struct {
	Tolerance   *Tolerance `yaml:"tolerance" doc:"The largest difference that passes."`
	Outcome     Outcome    `yaml:"outcome" enum:"reproduced,calibrated,differs,misprint,not-checkable,input,constant" doc:"What is expected."`
	Reason      string     `yaml:"reason" doc:"Why."`
	Within      *Tolerance `yaml:"within" doc:"How far apart differing values are known to be."`
	Correct     *float64   `yaml:"correct" doc:"The right value of a misprint."`
	Independent string     `yaml:"independent" doc:"Why the value owes nothing to a calibration that its table carries."`
}

func (e expectation) with(o expectation) expectation {
	if o.Outcome != "" && o.Outcome != e.Outcome {
		e.Reason = "" // it explained another outcome
	}
	return expectation{
		cmp.Or(o.Tolerance, e.Tolerance), cmp.Or(o.Outcome, e.Outcome), cmp.Or(o.Reason, e.Reason),
		cmp.Or(o.Within, e.Within), cmp.Or(o.Correct, e.Correct), cmp.Or(o.Independent, e.Independent),
	}
}

// rule is an expectation as it is written.
type rule struct {
	At *config.Node
	expectation
	IfModelled expectation `yaml:"if_modelled" doc:"What is expected instead when our value rests on model schedules."`
}

// after returns what is expected once r is laid over inherited.
func (r rule) after(inherited expectation, basis table.Basis) (expectation, error) {
	e := inherited.with(r.expectation)
	if basis == table.Modelled {
		e = e.with(r.IfModelled)
	}
	switch {
	case e.Reason == "" && e.Outcome != Reproduced && e.Outcome != Input && e.Outcome != Constant:
		return e, r.At.Errorf("the outcome %s has no reason", e.Outcome).
			Hintf("add `reason:` with a sentence for the reader")
	case e.Outcome == Differs && e.Within == nil:
		return e, r.At.Errorf("nothing says how far these values differ").
			Hintf("add `within:`, so that a further change is noticed")
	}
	return e, nil
}

// judge completes r, which has its printed value and ours, if there is one. calibrations are those that ours
// follows from.
func (e expectation) judge(r *Result, missing []table.Need, calibrations []string) {
	r.Outcome, r.Reason, r.Tolerance = e.Outcome, e.Reason, *e.Tolerance
	switch {
	case e.Outcome != Reproduced || len(calibrations) == 0:
	case e.Independent != "":
		r.Reason = cmp.Or(e.Reason, e.Independent)
	default:
		r.Outcome, r.Calibrations = Calibrated, calibrations
	}
	if e.Outcome == Misprint {
		r.Correct = e.Correct
	}
	passes := true
	switch {
	case e.Outcome == NotCheckable:
	case r.Ours == nil && (e.Outcome == Input || e.Outcome == Misprint):
	case r.Ours == nil && len(missing) > 0:
		r.Outcome, r.Reason, r.Missing = NotCheckable, "", missing
	case r.Ours == nil:
		passes = false
	case e.Outcome == Misprint:
		passes = e.Correct == nil || r.Tolerance.allows(*r.Ours, *e.Correct)
	case e.Outcome == Differs:
		if passes = r.Tolerance.allows(*r.Ours, r.Printed) || e.Within.allows(*r.Ours, r.Printed); !passes {
			r.Tolerance = *e.Within
		}
	default:
		passes = r.Tolerance.allows(*r.Ours, r.Printed)
	}
	if !passes {
		r.Outcome, r.Reason, r.Calibrations = Failed, "", nil
	}
}
