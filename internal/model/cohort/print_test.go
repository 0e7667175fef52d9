package cohort_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lexis/internal/tests/testenv"
)

// The built-in scenario reads the ages of migrants by two conventions that were preferred with the published totals
// in view. The agreement with those totals must not hang on that choice.
func TestThe2018TotalsHoldUnderEitherConvention(t *testing.T) {
	content := t.TempDir()
	if err := os.CopyFS(content, os.DirFS(filepath.Join(testenv.Root(t), "content"))); err != nil {
		t.Fatal(err)
	}
	const printed = "extends: czso-2018\ntables: {printed: ../data/printed/results-2018/appendix-1.csv}\n"
	for name, c := range map[string]struct {
		yaml      string
		tolerance map[bool]float64 // per cent, by whether the observed files are used
	}{
		"shipped": {printed, map[bool]float64{true: 0.3, false: 0.75}},
		"plain":   {printed + "migration: {age_at: year-end, immigrant_profile: {within_groups: null}, emigrant_profile: {within_groups: null}}", map[bool]float64{true: 0.75, false: 0.75}},
	} {
		file := filepath.Join(content, "scenarios", name+".yaml")
		if err := os.WriteFile(file, []byte(c.yaml), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, observed := range []bool{false, true} {
			t.Run(fmt.Sprint(name, " observed ", observed), func(t *testing.T) {
				s := openWith(t, file, observed)
				ours, want, worst := get(t, s, "indicators"), get(t, s, "printed"), 0.0
				want.Each(func(i []int, v float64) {
					labels := want.LabelsAt(i)
					miss := 100 * (at(t, ours, append(labels, "population")...)/v - 1)
					near(t, "the miss in "+strings.Join(labels, " "), miss, 0, c.tolerance[observed])
					worst = max(worst, math.Abs(miss))
				})
				t.Logf("at most %.2f %%", worst)
			})
		}
	}
}
