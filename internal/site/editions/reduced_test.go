package editions

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"lexis/internal/edition"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

func TestALargeProjectionIsFrozenInPart(t *testing.T) {
	p := newProject(t)
	people, shares := "area,age,male,female\n", "area,value\n"
	for a := range 1001 {
		people += fmt.Sprintf("A%d,0-49,%d,40\nA%[1]d,50+,20,25\n", a, 30+a%20)
		shares += fmt.Sprintf("A%d,%d\n", a, 1+a%3)
	}
	p.write("content/scenarios/people.csv", people)
	p.write("content/scenarios/shares.csv", shares)
	p.write(projectionFile, "model: cohort-component\nfrom: 2024\nto: 2074\npopulation: people.csv\n"+
		"fertility: {rates: fertility.csv, tfr: 1.5}\nmortality: {rates: mortality.csv}\n"+
		"moves: {method: pool, probabilities: 0.02, shares: shares.csv}\n")
	p.release("2024", "")
	p.edit(projectionFile, "tfr: 1.5", "tfr: 1.7")
	p.edit(projectionFile, "to: 2074", "to: 2026")
	p.release("2025", "")

	o := p.options()
	w := scenario.NewWorkspace(o.Library, o.Folder, nil, "content/scenarios")
	get := func(ref string) *table.Table {
		t, err := w.Table(nil, ref)
		p.must(err)
		return t
	}
	population, indicators := get("projection@2024/population"), get("projection@2024/indicators")
	if years := population.Labels("year"); len(years) != 12 || !slices.Equal(years[:3], []string{"2024", "2025", "2030"}) {
		t.Errorf("the population is kept for %v", years)
	}
	for _, area := range []string{"A0", "A1000", table.Total} {
		sum, _ := population.Pick("area", area).Pick("year", "2074").Sum("sex").Sum("age").At("medium")
		if want, _ := indicators.At("medium", area, "2074", "population"); !(math.Abs(sum-want) < 0.05) || want < 10 {
			t.Errorf("%s has %v people by age, and %v in its indicators", area, sum, want)
		}
	}
	all, err := edition.Of(w)
	if p.must(err); !all[0].Scenarios[0].Reduced() || all[1].Scenarios[0].Reduced() {
		t.Error("only the first edition is large")
	}
	built := p.build()
	changes := built["editions/2025/changes/index.html"]
	p.wantIn(changes, "more than in edition 2024", "shown here by its total", "Fertility")
	if strings.Contains(changes, "Remainder") {
		t.Error("areas with the same rates leave a remainder")
	}
	want, _ := indicators.At("medium", table.Total, "2074", "population")
	if got := p.value(built["editions/2024/tables/projection/indicators.csv"], "medium", "2074", "population"); math.Abs(got-want) > 1e-3 {
		t.Errorf("the download has %v people, want %v", got, want)
	}
}
