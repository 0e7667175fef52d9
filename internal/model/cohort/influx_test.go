package cohort_test

import (
	"strconv"
	"strings"
	"testing"
)

func TestAPopulationInThousandsWithMigrantsInPersons(t *testing.T) {
	files := folder{"p.csv": rows("age,male,female", 0, 100, 1, func(x int) string { return strconv.Itoa(x) + ",50,50" })}
	yaml := strings.Replace(smallest, "population.csv", "p.csv", 1)
	for migration, warns := range map[string]bool{"{net: 30000}": true, "{net: 30}": false, "{net: 30000, accept: units}": false} {
		got := warnings(t, yaml+"migration: "+migration+"\n", files)
		if strings.Contains(got, "a population of 10100 gains 30000 migrants") != warns {
			t.Errorf("%s: got the warning %q", migration, got)
		}
	}
}
