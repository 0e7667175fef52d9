package migration_test

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lexis/internal/input/files"
	"lexis/internal/model"
	"lexis/internal/scenario"
	"lexis/internal/table"
	"lexis/internal/table/query"
)

var inputs = map[string]string{
	"groups.csv":  "age,male,female\n0-19,10,10\n20-39,40,20\n40+,10,10\n",
	"signed.csv":  "age,male,female\n0-19,10,10\n20-39,-10,-10\n",
	"gap.csv":     "age,male,female\n0-19,10,10\n25-39,10,10\n",
	"years.csv":   "year,age,value\n2020,0-49,1\n2020,50+,0\n2030,0-49,0\n2030,50+,900\n",
	"sexes.csv":   "year,male,female\n2020,10,20\n2030,30,40\n",
	"columns.csv": "year,immigrants,emigrants\n2020,70,20\n2030,70,40\n",
	"five.csv":    "year,value\n2020-2025,0\n2025-2030,1000\n2030-2035,0\n",
	"annual.csv":  "year,value\n2025-2026,1000\n2026-2027,0\n2027-2028,0\n",
	"periods.csv": "year,age,value\n2020-2024,0+,0\n2025-2029,0+,1000\n2030-2034,0+,0\n",
	"mixed.csv":   "age,male,female\n0-14,100,100\n15-24,-800,-800\n25-64,650,650\n65+,150,20\n",
	"leaving.csv": "age,male,female\n0-19,0.008,0.008\n20-39,0.025,0.021\n40+,0.004,0.003\n",
	"peak.csv":    "age,male,female\n0,9,3\n1,6,6\n2,60,60\n3,6,6\n4,6,6\n5,6,6\n",
}

func calculate(t *testing.T, settings string) (*table.Table, error) {
	t.Helper()
	s, err := open(t, alone+settings, nil)
	if err != nil {
		return nil, err
	}
	return s.Variants[0].Table("assumed_migration")
}

const alone = "model: migration\nfrom: 2020\nto: 2040\nmigration: "

func open(t *testing.T, text string, data *files.Folder) (*scenario.Scenario, error) {
	t.Helper()
	dir := t.TempDir()
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for name, text := range inputs {
		write(name, text)
	}
	write("s.yaml", text)
	return scenario.Open(scenario.Library{Models: model.All()}, filepath.Join(dir, "s.yaml"), data)
}

func TestMigrantsByAgeAndSex(t *testing.T) {
	for _, c := range []struct {
		settings, cell string // the cell is flow, year, sex and ages
		want           float64
	}{
		{"{net: 1000}", "net 2020 female 0-95", 500},
		{"{net: -1000, profile: groups.csv}", "net 2020 male 20-39", -400},
		{"{male: 120, female: 80, profile: groups.csv}", "net 2020 female 20-39", 40},
		{"{net: sexes.csv}", "net 2025 male 0+", 20},
		{"{net: signed.csv}", "net 2040 male 20-39", -10},
		{"{net: 100, profile: years.csv}", "net 2025 male 50+", 25},
		{"{net: 100, profile: groups.csv}", "net 2025 male 96+", 0},
		{"{immigrants: columns.csv, emigrants: columns.csv}", "net 2025 male 0+", 20},
		{"{immigrants: 100, emigrants: 100, emigrant_profile: groups.csv}", "net 2020 male 0+", -10},
		{"{net: 100, profile: {counts: groups.csv, male_share: {2020: 0.6, 2030: 0.4}, male_share_ages: 20-39}}", "net 2025 male 20-39", 30},
		{"{net: 100, profile: {counts: groups.csv, within_groups: {method: rogers-castro, a1: 0, a2: 1, mu2: 30, lambda2: 5}}}", "net 2020 male 20-28", 0},
		{"{net: 100, profile: {method: rogers-castro, male_share: 0.7, oldest: 60}}", "net 2020 male 0-60", 70},
		{"{net: 72, profile: {counts: peak.csv, students: 2}}", "net 2020 male 2", 6},
		{"{net: 180, profile: {counts: peak.csv, children: {ages: 0-1, male_share: 0.25}}}", "net 2020 male 0", 3},
		{"{net: 108, profile: {counts: peak.csv, smooth: 3, oldest: 2}}", "net 2020 male 2", 24},

		{"{male: 100, female: 100, profile: mixed.csv}", "net 2020 male 15-24", -800},
		{"{male: 100, female: 100, profile: mixed.csv}", "net 2020 female 15-24", -800 + 130*800.0/1570},
		{"{male: 100, female: 100, profile: mixed.csv}", "net 2020 female 0+", 100},
		{"{net: 105, profile: mixed.csv}", "net 2020 female 15-24", -1200},
		{"{net: {2020: 70, 2030: -70}, profile: mixed.csv}", "net 2030 male 15-24", -800 - 140*800.0/3270},
		{"{net: {2020: 70, 2030: -70}, profile: mixed.csv}", "net 2021 male 15-24", -640},
		{"{net: 4, profile: {counts: signed.csv, scaling: additive}}", "net 2020 male 20-39", -9},

		{"{shocks: {arrivals: {2022: 100}, profile: groups.csv, returns: {2025: 0.5}}}", "net 2025 male 23-42", -20},
		{"{shocks: {arrivals: {2015: 100}, profile: groups.csv, return_after: {7: 1}}}", "net 2022 male 27-46", -40},
		{"{net: 10, shocks: [{arrivals: {2022: 100}}, {arrivals: {2021-2023: 50}}]}", "net 2022 male 0+", 80},
		{"{immigrants: 0, emigrants: 8, shocks: {arrivals: {2022: 40}, returns: {2023: 1}}}", "emigrants 2023 male 0+", 24},
	} {
		tab, err := calculate(t, c.settings)
		labels := strings.Fields(c.cell)
		if err == nil {
			tab, err = query.Ages(tab, labels[3])
		}
		if err != nil {
			t.Errorf("%s: %v", c.settings, err)
		} else if got, ok := tab.At(labels...); !ok || math.Abs(got-c.want) > 1e-4 {
			t.Errorf("%s: %s is %v, want %v", c.settings, c.cell, got, c.want)
		}
	}
}

func TestFaults(t *testing.T) {
	for settings, want := range map[string]string{
		"20000":                                  "the migration settings are expected here",
		"{profile: groups.csv}":                  "nothing says how many people migrate",
		"{net: 1, immigrants: 2, emigrants: 1}":  "both say how many people migrate",
		"{immigrants: 2}":                        `"emigrants" is missing`,
		"{net: {male: 2}}":                       `"female" is missing`,
		"{immigrants: 2, emigrants: {2020: -1}}": "s.yaml:4: the number of emigrants is negative",
		"{net: 1e12}":                            "more than there are people",
		"{net: 20 000}":                          "is not a number",
		"{net: 5, profile: signed.csv}":          "adds up to next to nothing",
		"{net: 5, profile: gap.csv}":             "gap.csv:3: there is a gap in the ages: 20-24",

		"{immigrants: 5, emigrants: 0, profile: signed.csv}":                              "signed.csv:3: the count for sex male, age 20-39 is negative",
		"{net: 5, profile: {counts: peak.csv, smooth: 4}}":                                "odd width",
		"{net: 5, profile: {counts: peak.csv, students: 0-3}}":                            "a neighbour on each side",
		"{net: 5, profile: {counts: peak.csv, oldest: 200}}":                              "the oldest age must be",
		"{net: 5, profile: {counts: groups.csv, male_share: 56}}":                         "56 is not a share",
		"{net: 5, profile: {counts: groups.csv, male_share: 0.9, male_share_ages: 0-19}}": "too few migrants",
		"{net: 5, profile: {method: rogers-castro, alpha2: -9}}":                          "out of range",

		"{shocks: {arrivals: 300}}":                                      "the arrivals need a year",
		"{shocks: {arrivals: {2022: -1}}}":                               "is negative",
		"{shocks: {arrivals: {2022: 9}, returns: {3: 0.5}}}":             "cannot return in 3",
		"{shocks: {arrivals: {2022: 9}, return_after: {2025: 0.5}}}":     "not the length of a stay",
		"{shocks: {arrivals: {2022: 9}, returns: {2025: 60}}}":           "60 is not a share",
		"{shocks: {arrivals: {2022: 9}, returns: {2025: 0.6, 2026: 1}}}": "add up to 1.6",
	} {
		if _, err := calculate(t, settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s:\ngot %v\nwant %s", settings, err, want)
		}
	}
}
