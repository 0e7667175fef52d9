package mortality_test

import (
	"fmt"
	"strings"
	"testing"

	"lexis"
	"lexis/engine/lifetable"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/model/mortality"
	"lexis/internal/scenario"
	"lexis/internal/tests/testenv"
)

// The built-in projection says that six of its settings are least-squares fits to the printed life expectancies of
// 2050 and 2100. Then a small step in any of them, either way, must make the fit worse.
func TestBuiltInCalibrationIsLeastSquares(t *testing.T) {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	parse := func(yaml string) *config.Node {
		n, err := config.Parse(yaml, fault.Pos{}, ".")
		check(err)
		return n
	}
	data, err := files.Open(testenv.Data(t))
	check(err)
	w := scenario.NewWorkspace(scenario.Library{Models: model.All()}, files.FromFS(lexis.Files), data, "content/scenarios")
	s, err := w.Scenario("czso-2018")
	check(err)
	printed, err := w.Query(parse("content/data/printed/mortality-2018/table-2.csv"))
	check(err)
	squares := func(variant string, settings *config.Node) (sum float64) {
		rates, _, err := mortality.Resolve(&scenario.Run{Workspace: w}, mortality.Settings{Node: settings}, 2018, 2100)
		check(err)
		e0 := rates.Take("year", "2050", "2100").Reduce("age", lifetable.Expectancy)
		e0.Each(func(at []int, ours float64) {
			want, _ := printed.At(append(e0.LabelsAt(at), variant)...)
			sum += (ours - want) * (ours - want)
		})
		return sum
	}
	for _, c := range []struct {
		variant, key string
		step         float64
	}{
		{"medium", "rotation", 0.0005}, {"medium", "ends", 15},
		{"low", "pace", 0.005}, {"low", "ends", 1},
		{"high", "pace.male", 0.005}, {"high", "pace.female", 0.005},
	} {
		v, err := s.Variant(c.variant)
		check(err)
		settings, keys := v.Settings.Get("mortality"), strings.Split(c.key, ".")
		value, err := settings.Near(keys...).Number()
		check(err)
		for _, other := range []float64{value - c.step, value + c.step} {
			change := parse(fmt.Sprint(other))
			for i := range keys {
				change = change.Under(keys[len(keys)-1-i])
			}
			if squares(c.variant, scenario.Merge(settings, change)) < squares(c.variant, settings) {
				t.Errorf("in the %s variant, %s: %v fits better than %v", c.variant, c.key, other, value)
			}
		}
	}
}
