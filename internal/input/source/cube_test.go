package source

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
)

const (
	pcAxisFile = `CHARSET="ANSI";
AXIS-VERSION="2013";
CODEPAGE="windows-1252";
LANGUAGES="sv","en";
TITLE="Folkmängd; efter ålder, "
"kön och år";
STUB="ålder","kön";
STUB[en]="age","sex";
HEADING="tabellinnehåll","tid";
CONTVARIABLE="tabellinnehåll";
VALUES("ålder")="0 år",
"1+ " "år";
VALUES[en]("age")="0 years","1+ years";
VALUES("kön")="män","kvinnor";
CODES("kön")="1","2";
VALUES("tabellinnehåll")="Folkmängd";
TIMEVAL("tid")=TLIST(A1),"2024";
REFPERIOD("Folkmängd")="31 december";
DATA=
11 13
52 54;
`
	jsonStat2 = `{"version": "2.0", "class": "dataset", "label": "Population 1 January",
"id": ["Region", "Kjonn", "Alder", "ContentsCode", "Tid"], "size": [1, 2, 2, 1, 1],
"role": {"time": ["Tid"], "metric": ["ContentsCode"], "geo": ["Region"]},
"dimension": {
 "Region": {"label": "place", "category": {"label": {"0": "Utopia"}}},
 "Kjonn": {"label": "sex", "category": {"index": {"2": 1, "1": 0}, "label": {"1": "Males", "2": "Females"}}},
 "Alder": {"label": "age", "category": {"index": ["000", "001+"], "label": {"000": "0 years", "001+": "1 year or older"}}},
 "ContentsCode": {"category": {"index": ["P"], "label": {"P": "Population"}, "unit": {"P": {"base": "thousands"}}}},
 "Tid": {"category": {"index": ["2024"]}}},
"value": [11, 52, 13, 5.4e1]}`
	jsonStat1 = `{"dataset": {"dimension": {"id": ["KØN", "ALDER"], "size": [2, 2],
 "KØN": {"category": {"index": {"M": 0, "K": 1}, "label": {"M": "Mænd", "K": "Kvinder"}}},
 "ALDER": {"category": {"index": {"0": 0, "1+": 1}}}},
"value": {"0": 11, "3": 54, "1": 52, "2": 13}}}`
	jsonEurostat = `{"source": "ESTAT", "id": ["freq", "unit", "age", "geo", "time"], "size": [1, 1, 3, 1, 1], "dimension": {
 "freq": {"category": {"index": {"A": 0}}}, "unit": {"category": {"index": {"NR": 0}}},
 "age": {"label": "Age class", "category": {"index": {"Y_LT1": 0, "Y_OPEN": 1, "UNK": 2}}},
 "geo": {"label": "Geopolitical entity", "category": {"index": {"UT": 0}, "label": {"UT": "Utopia"}}},
 "time": {"category": {"index": {"2024": 0}}}}, "value": {"0": 1, "1": 9, "2": 0}, "extension": {"id": "DEMO_PJAN"}}`
)

var cubes = []struct{ name, file, want, means string }{
	{"PC-Axis", pcAxisFile, inOneYear, "stock 12-31"},
	{"PC-Axis in its code page", encode(charmap.Windows1252, pcAxisFile), inOneYear, "stock 12-31"},
	{"PC-Axis with signs", strings.Replace(pcAxisFile, "13\n52", `".." "-"`, 1),
		"year,sex,age,value 2024,male,0,11 2024,male,1+,0 2024,female,1+,54", "stock 12-31"},
	{"PC-Axis with keys", strings.Replace(pcAxisFile, "DATA=\n11 13\n52 54", `KEYS("ålder")=VALUES;KEYS("kön")=CODES;DATA="0 år","2",13`, 1),
		"year,sex,age,value 2024,male,0,0 2024,male,1+,0 2024,female,0,13 2024,female,1+,0", "stock 12-31"},
	{"JSON-stat 2", jsonStat2, withArea, "stock x1000 01-01"},
	{"JSON-stat 1", jsonStat1, twoAges, ""},
	{"JSON-stat with null", strings.Replace(jsonStat1, "54", "null", 1), strings.TrimSuffix(twoAges, " female,1+,54"), ""},
	{"Eurostat's JSON-stat", gzipped(jsonEurostat), "area,year,age,value UT,2024,0,1 UT,2024,1+,9", "stock x1 01-01"},
}

func TestCubes(t *testing.T) {
	for _, c := range cubes {
		t.Run(c.name, func(t *testing.T) {
			tab := mustRead(t, c.file, Options{})
			if diff := cmp.Diff(c.want, tidy(t, tab)); diff != "" {
				t.Error(diff)
			}
			if got := Stated(tab.Meaning); got != c.means {
				t.Errorf("it means %q, want %q", got, c.means)
			}
		})
	}
	if tab := mustRead(t, jsonStat2, Options{Columns: map[string]string{"county": "Region"}}); !tab.Has("county") {
		t.Errorf("`columns` gives %v", tab.Dims())
	}
}

func TestCubeRefusals(t *testing.T) {
	for _, c := range []struct{ file, old, new, want string }{
		{pcAxisFile, "52 54;", "52", "ends after 3 of the 4 values"},
		{pcAxisFile, "54;\n", "5", "cut short"},
		{pcAxisFile, "54;", "54 55;", "more than the 4 values"},
		{pcAxisFile, "52 54", "5x 54", `f:21: "5x" is not a number`},
		{pcAxisFile, "DATA=", "", "ends before its DATA"},
		{pcAxisFile, `VALUES("kön")`, "NOTE", `"kön" has no labels`},
		{jsonStat2, ", 5.4e1]", "]", "fewer values"},
		{jsonStat2, "5.4e1]}", "5", "cut short"},
		{jsonStat2, "5.4e1", `"5,4"`, "not a number"},
		{jsonStat2, "[1, 2, 2,", "[1, 2, 3,", "not as many categories"},
		{jsonStat1, `"3":`, `"4":`, "more values"},
		{jsonStat1, `{"dataset":`, `{"other": {"dimension": {}}, "dataset":`, "`sheet`: dataset, other"},
		{`{"error": 1}`, "", "", "not JSON-stat"},
	} {
		wantFault(t, strings.Replace(c.file, c.old, c.new, 1), Options{}, c.want)
	}
	wantFault(t, jsonStat2, Options{Column: "P"}, "choose with `where`")
}
