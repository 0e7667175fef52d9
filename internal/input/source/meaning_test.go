package source

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lexis/internal/table"
)

// Stated writes a meaning in a few words.
func Stated(m table.Meaning) string {
	var parts []string
	if m.Kind != 0 {
		parts = append(parts, m.Kind.String())
	}
	if m.Unit != 0 {
		parts = append(parts, fmt.Sprint("x", m.Unit))
	}
	if m.Day != (table.Day{}) {
		parts = append(parts, m.Day.String())
	}
	return strings.Join(strings.Fields(strings.Join(append(parts, m.Year, m.Sex), " ")), " ")
}

const (
	hmdFemales = "Utopia, Life tables (period 1x1), Females\tLast modified: 01 Jan 2020\n\n Year Age mx qx\n 2020 0 0.1 0.09\n"
	wppCSV     = "LocID,Location,Variant,Time,MidPeriod,AgeGrp,PopMale,PopFemale\n" +
		"1,\"Utopia, Rep. of\",Medium,2030,2030.5,0-4,1.2,2.1\n2,Erewhon,Medium,2030,2030.5,0-4,1,2\n"
	eurostatByAge = "freq,unit,age,sex,geo\\TIME_PERIOD\t2020 \nA,NR,Y10,F,UT\t%d \nA,NR,Y10,F,ER\t1 \nA,NR,Y75,F,UT\t900 \n"
)

func TestMeaning(t *testing.T) {
	for _, c := range []struct{ name, file, column, want string }{
		{"f", clean, "", ""},
		{"f", hmdFemales, "qx", "probability x1 female"},
		{"f", hmdFemales, "mx", "rate x1 female"},
		{"f", wppCSV, "", "stock x1000 07-01"},
		{"f", strings.ReplaceAll(wppCSV, "2030.5", "2030"), "", "stock x1000 01-01"},
		{"popF.txt", "country_code\tname\tage\t2015\t2020\n1\tUtopia\t0-4\t5\t6\n", "", "stock x1000 07-01 female"},
		{"f", "country_code\tcountry\tage\t2022\t2023\n1\tUtopia\t5\t5\t6\n1\tUtopia\t75\t2\t3\n", "", "stock x1000 12-31"},
		{"f", "country_code\tcountry\tage\t2022\n1\tUtopia\t5\t0.001\n1\tUtopia\t75\t0.05\n", "", "rate x1"},
		{"f", fmt.Sprintf(eurostatByAge, 1000), "", "stock x1 01-01"},
		{"f", fmt.Sprintf(eurostatByAge, 3), "", "flow x1"},
		{"f", "age,q(x),l(x)\n0,0.1,100\n", "q(x)", "probability"},
		{"f", "age;Sterbewahrscheinlichkeit\n0;0,1\n", "", "probability"},
		{"f", "age,n q x (per 1000)\n0,3\n", "", "probability x0.001"},
		{"f", "age,births per 1000 women\n20,45\n", "", "x0.001"},
		{"f", "Obyvatelstvo k 31. 12. 2023 (v tis.)\n" + clean, "", "x1000 12-31 2023"},
		{"f", "Mid-2020 estimates: Females\nRelease date: 1 January 2021\nage,n\n0,5\n", "", "07-01 2020 female"},
		{"f", "Men and women, 1 January and 1 July\nage,n\n0,5\n", "", ""},
	} {
		tab, err := Read(c.name, []byte(c.file), Options{Column: c.column})
		if err != nil {
			t.Errorf("%q: %v", c.file, err)
		} else if got := Stated(tab.Meaning); got != c.want {
			t.Errorf("%q means %q, want %q", c.file, got, c.want)
		}
	}
	if m := mustRead(t, hmdFemales, Options{}).Meaning; m.MeasureOf("qx").Kind != table.Probability || m.Kind != 0 {
		t.Errorf("a life table means %+v", m)
	}
}

func TestIdentify(t *testing.T) {
	for _, c := range []struct {
		name, file string
		want       Identity
	}{
		{"f", hmdFemales, Identity{Database: HMD, Holds: LifeTable, Country: "Utopia"}},
		{"f", "Period fertility rates\nLast modified: 01/01/2020\nCode Year Age ASFR\nUTO  2000 20 0.1\nERE  2000 20 0.2\n",
			Identity{Database: HFD, Holds: FertilityRates, Areas: []string{"UTO", "ERE"}}},
		{"f", gzipped(wppCSV), Identity{Database: WPP, Holds: Population, Areas: []string{"Utopia, Rep. of", "Erewhon"}}},
		{"f", fmt.Sprintf(eurostatByAge, 3), Identity{Database: Eurostat, Holds: Deaths, Areas: []string{"UT", "ER"}}},
		{"estat_migr_emi2.tsv", fmt.Sprintf(eurostatByAge, 3),
			Identity{Database: Eurostat, Holds: Emigration, Areas: []string{"UT", "ER"}}},
		{"f", clean, Identity{}},
	} {
		got, ok := Identify(c.name, []byte(c.file))
		same := got.Database == c.want.Database && got.Holds == c.want.Holds && got.Country == c.want.Country
		if !same || ok != (c.want.Database != "") || !slices.Equal(got.Areas, c.want.Areas) {
			t.Errorf("%q is %+v, want %+v", c.file, got, c.want)
		}
	}
}
