package verify

import (
	"strings"
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// outcomes checks the exhibit {2020: 100, 2030: 110} as the text says.
func outcomes(text string, basis table.Basis) (string, error) {
	w := scenario.NewWorkspace(scenario.Library{}, files.FromFS(fstest.MapFS{
		"r.yaml":     {Data: []byte(text)},
		"claims.csv": {Data: []byte("article,id,quantity,value,role\nr,a,A,1.50,result\nr,b,B,2,assumption\nother,c,C,3,result\n")},
	}), nil, "scenarios")
	ours := table.Dense([]float64{100, 110}, table.NewAxis("year", "2020", "2030")).With(table.Provenance{Basis: basis})
	report, err := Run(w, "r.yaml", map[string]*table.Table{"t": ours})
	if err != nil {
		return "", err
	}
	var got []string
	for _, r := range report.Results() {
		got = append(got, string(r.Outcome))
	}
	return strings.Join(got, " "), nil
}

func check(keys string) string {
	return "tables: {t: {printed: {values: {2020: 100, 2030: 112}}, " + keys + "}}"
}

func TestOutcomes(t *testing.T) {
	for text, want := range map[string]string{
		check(""):                                       "reproduced failed",
		check("tolerance: 2"):                           "reproduced reproduced",
		check("tolerance: 1%"):                          "reproduced failed",
		check("tolerance: [1, 1.8%]"):                   "reproduced reproduced",
		check("tolerance: 2, constants: [100]"):         "constant reproduced",
		check("constants: [112]"):                       "reproduced failed",
		check("outcome: input"):                         "input failed",
		check("outcome: differs, reason: x, within: 3"): "differs differs",
		check("outcome: differs, reason: x, within: 1"): "differs failed",
		check("outcome: calibrated, reason: x"):         "calibrated failed",
		check("cells: [{where: {year: 2030}, outcome: misprint, reason: x, correct: 110}]"): "reproduced misprint",
		check("cells: [{where: {year: 2030}, outcome: misprint, reason: x, correct: 111}]"): "reproduced failed",
		check("ours: {data: x.csv}"):                                    "not-checkable not-checkable",
		check("ours: {values: {2020: 100}}"):                            "reproduced failed",
		"claims: claims.csv\nnumbers: {a: {ours: 1.504}, b: {ours: 2}}": "reproduced input",
		"claims: claims.csv\nnumbers: {a: {ours: 1.506}}":               "failed",
	} {
		if got, err := outcomes(text, table.Computed); err != nil || got != want {
			t.Errorf("%s: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestCalibrationTravelsDownstream(t *testing.T) {
	const fitted = "ours: {combine: [{values: {2020: 50}}, {values: {2030: 56}, calibrated: Fitted.}], scale: 2}"
	for text, want := range map[string]string{
		check(fitted): "reproduced calibrated",
		check(fitted + ", cells: [{where: {year: 2030}, independent: It came first.}]"):                     "reproduced reproduced",
		"numbers: {a: {printed: 2, ours: {calculate: 2 * a, with: {a: {values: 1, calibrated: Fitted.}}}}}": "calibrated",
		"numbers: {a: {printed: 3, ours: {values: 1, calibrated: Fitted.}}}":                                "failed",
	} {
		if got, err := outcomes(text, table.Computed); err != nil || got != want {
			t.Errorf("%s: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestATableIsAsGoodAsItsWeakestCell(t *testing.T) {
	for want, cells := range map[Outcome][]Outcome{
		Reproduced: {Input, Reproduced, Misprint, Constant},
		Calibrated: {Reproduced, Calibrated},
		Differs:    {Reproduced, Differs, Calibrated},
		Input:      {Input, Constant},
	} {
		var checked Table
		for _, o := range cells {
			checked.Results = append(checked.Results, Result{Outcome: o})
		}
		if got := checked.Outcome(); got != want {
			t.Errorf("%v: got %s, want %s", cells, got, want)
		}
	}
}

func TestIfModelled(t *testing.T) {
	for basis, want := range map[table.Basis]string{table.Computed: "reproduced failed", table.Modelled: "reproduced reproduced"} {
		if got, err := outcomes(check("if_modelled: {tolerance: 3}"), basis); err != nil || got != want {
			t.Errorf("%v: got %q, %v; want %q", basis, got, err, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"claims: claims.csv":                                             "these printed results have no check: a;",
		check("outcome: calibrated"):                                     "has no reason",
		check("outcome: differs, reason: x"):                             "add `within:`",
		check("cells: [{where: {year: 2031}}]"):                          `has no year "2031"`,
		"numbers: {a: {printed: 1, ours: {values: {2020: 1, 2021: 2}}}}": "gives 2 values",
	} {
		if _, err := outcomes(text, table.Computed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}
