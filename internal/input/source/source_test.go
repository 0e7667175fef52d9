package source

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"lexis/internal/table"
)

// All numbers in these tests are invented.

// tidy returns a table as CSV, with spaces between the rows.
func tidy(t testing.TB, tab *table.Table) string {
	t.Helper()
	var out strings.Builder
	if err := tab.WriteCSV(&out); err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(strings.TrimSpace(out.String()), "\n", " ")
}

func mustRead(t testing.TB, file string, opts Options) *table.Table {
	t.Helper()
	tab, err := Read("f", []byte(file), opts)
	if err != nil {
		t.Fatal(err)
	}
	return tab
}

func encode(e encoding.Encoding, text string) string {
	out, _ := e.NewEncoder().String(text)
	return out
}

func gzipped(text string) string {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

const (
	clean      = "age,male,female\n0,1500,1400\n1-4,6200.5,6000\n5+,91000,95000\n"
	czech      = "Věk;Muži;Ženy\n0;1 500;1 400\n1–4;6 200,5;6 000\n5 a více;91 000;95 000\n"
	rows       = "0,1500,1400\n1-4,6200.5,6000\n5+,91000,95000\n"
	population = "sex,age,value male,0,1500 male,1-4,6200.5 male,5+,91000 female,0,1400 female,1-4,6000 female,5+,95000"
)

// ordinary holds one population, as people and programs write it.
var ordinary = map[string]string{
	"clean":                  clean,
	"Czech":                  czech,
	"byte-order mark":        "\ufeff" + clean,
	"CRLF":                   strings.ReplaceAll(clean, "\n", "\r\n"),
	"CR":                     strings.ReplaceAll(clean, "\n", "\r"),
	"tabs":                   strings.ReplaceAll(clean, ",", "\t"),
	"bars":                   strings.ReplaceAll(clean, ",", " | "),
	"spaces":                 strings.ReplaceAll(clean, ",", "   "),
	"gzip":                   gzipped(clean),
	"Windows-1250":           encode(charmap.Windows1250, czech),
	"UTF-16":                 encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), czech),
	"UTF-16 without a mark":  encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), czech),
	"no-break spaces":        strings.ReplaceAll(czech, " ", "\u00a0"),
	"separator line":         "sep=;\n" + czech,
	"letter case":            " AGE , Men , WOMEN \n" + rows,
	"women first":            "age,females,males\n0,1400,1500\n1-4,6000,6200.5\n5+,95000,91000",
	"units in the header":    "Age (years),Males [persons],Females 1)\n" + rows,
	"compound header":        "Age group,Number of males,Number of females\n" + rows,
	"bilingual header":       "Věk / Age,Muži / Males,\"Ženy\nFemales\"\n" + rows,
	"header in two tongues":  "Věk,Muži,Ženy\nAge,Males,Females\n" + rows,
	"header of two rows":     "Age,Population,\n,Males,Females\n" + rows,
	"group above the header": "Details,Values,\n" + clean,
	"unnamed first column":   ",male,female\n" + rows,
	"row numbers":            "\"\",age,male,female\n1,0,1500,1400\n2,1-4,6200.5,6000\n3,5+,91000,95000\n",
	"title":                  "Population by age, sex and region, 2023\nTable 1,,\n\n" + clean,
	"title with commas":      "Obyvatelstvo, věk, pohlaví\n" + czech + "Zdroj: úřad, 2023\nPozn.: stav, odhad\n",
	"metadata":               "Year,2023\nUnit,persons\n# exported, 2024\n" + clean,
	"notes":                  clean + "\nSource: an office, 2023\n1) Provisional, may change\nAll rights reserved\n",
	"note with a year":       clean + "Figures as of January, 2023\n",
	"indicators under ages":  czech + "Průměrný věk (roky);40,8;43,6\nIndex stáří;101,5;140,2\nZdroj: úřad\n",
	"empty rows":             "\n,,\nage,male,female\n\n0,1500,1400\n , ,\n1-4,6200.5,6000\n5+,91000,95000\n\n",
	"row of units":           "age,male,female\nyears,persons,persons\n" + rows,
	"row of dashes":          "age,male,female\n,-,-\n" + rows,
	"row of column numbers":  "age,male,female\na,1,2\n" + rows,
	"repeated header":        "age,male,female\n0,1500,1400\nage,male,female\n1-4,6200.5,6000\n5+,91000,95000\n",
	"remarks":                "age,male,female,Note,\n0,1500,1400,checked,\n1-4,6200.5,6000,,see p. 4\n5+,91000,95000,,\n",
	"thousands commas":       "age,male,female\n0,\"1,500\",\"1,400\"\n1-4,\"6,200.5\",\"6,000\"\n5+,\"91,000\",\"95,000\"\n",
	"thousands points":       "age;male;female\n0;1.500;1.400\n1-4;6.200,5;6.000\n5+;91.000;95.000\n",
	"other notations":        "age,male,female\n0.0,1.5E3,+1400\n1 to 4,6'200.5,６０００\n5 and over,91000.,95000\n",
	"long":                   "Pohlaví,Věk,Počet\nMuži,Y_LT1,1500\nmuži,Y1-4,6200.5\nM,Y_GE5,91000\nŽeny,<1,1400\nｆｅｍａｌｅ,1-4,6000\nF.,5+,95000\n",
	"outer label once":       "sex,age,n\nmale,0,1500\n,1-4,6200.5\n,5+,91000\nfemale,0,1400\n,1-4,6000\n,5+,95000\n",
	"blocks":                 "age,n\nMales\n0,1500\n1-4,6200.5\n5+,91000\nFemales\n0,1400\n1-4,6000\n5+,95000\n",
	"wide by age":            "sex,0,1-4,5+\nmale,1500,6200.5,91000\nfemale,1400,6000,95000\n",
}

func TestOrdinaryFilesReadAlike(t *testing.T) {
	for name, file := range ordinary {
		t.Run(name, func(t *testing.T) {
			if diff := cmp.Diff(population, tidy(t, mustRead(t, file, Options{}))); diff != "" {
				t.Error(diff)
			}
		})
	}
}

var layouts = []struct {
	name, file string
	opts       Options
	want       string
}{
	{"tidy keeps its columns and labels", "school,age,year,value\nA,-13,2002,\nA,21+,2002,95.\nA,6-8,2002,1\nA,total,2002,7\n", Options{},
		"school,age,year,value A,21+,2002,95 A,6-8,2002,1 A,total,2002,7"},
	{"one number", "value\n1.5\n", Options{}, "value 1.5"},
	{"words", "from,to,value\ncity,city,within\ncity,village,out\n", Options{}, "from,to,value city,city,within city,village,out"},
	{"labels that are header words", "indicator,value\nage,41\nyear,2020\n", Options{}, "indicator,value age,41 year,2020"},
	{"indicators", "Year,TFR,Mean age\n2020,1.7,30\n", Options{}, "year,indicator,value 2020,tfr,1.7 2020,mean_age,30"},
	{"lx and Lx", "age,lx,Lx,Tx\n0,3,2,1\n", Options{}, "age,indicator,value 0,lx,3 0,Lx,2 0,tx,1"},
	{"headers that differ in their units", "year,Deaths (all),Deaths (per 1000)\n2020,90,9\n", Options{}, "year,indicator,value 2020,Deaths_(all),90 2020,Deaths_(per_1000),9"},
	{"one column", "year,tfr,births\n2020,1.7,30\n", Options{Column: "TFR"}, "year,value 2020,1.7"},
	{"a lone header names no sex", "age,births per 1000 women\n20,45\n", Options{}, "age,value 20,45"},
	{"indicator and sex", "age,mx_male,mx_female,pop_male,pop_female\n0,1,2,3,4\n", Options{Column: "pop"}, "sex,age,value male,0,3 female,0,4"},
	{"wide by year", "Region,2020,2021*\nNorth,2010,2011\nSouth,3,..\n", Options{}, "area,year,value North,2020,2010 North,2021,2011 South,2020,3"},
	{"Year above the ages", "Year,2020,2021\n0,1,2\n1,3,4\n", Options{}, "year,age,value 2020,0,1 2020,1,3 2021,0,2 2021,1,4"},
	{"years above sexes", "Age,2020,,2021,\n,M,F,M,F\n0,1,2,3,4\n", Options{}, "year,sex,age,value 2020,male,0,1 2020,female,0,2 2021,male,0,3 2021,female,0,4"},
	{"1 January", "rok;hodnota\n1. 1. 2020;5\n2021-01-01;6\n", Options{}, "year,value 2020,5 2021,6"},
	{"across", "year,1,2\n2020,30,28\n", Options{Across: "grade"}, "grade,year,value 1,2020,30 2,2020,28"},
	{"an unknown first column", "stage,a,b\n1,5,6\n2,7,8\n", Options{}, "stage,indicator,value 1,a,5 1,b,6 2,a,7 2,b,8"},
	{"letter case of areas", "area,year,value\nNorth,2020,1\nNORTH,2021,2\n", Options{}, "area,year,value North,2020,1 North,2021,2"},
	{"a renamed place", "year,district,code,name,total\n2020,D1,007,Old,5\n2021,D2,007,New,6\n", Options{}, "area,year,value 007,2020,5 007,2021,6"},
	{"names of places", "year,code,name,total\n2020,7,Old,5\n", Options{Column: "name"}, "area,year,value 7,2020,Old"},
	{"a chosen place", "district,code,name,total\nD1,7,A,5\nD1,8,B,6\n", Options{Columns: map[string]string{"area": "district"}, Duplicates: "sum"}, "area,value D1,11"},
	{"columns", "Alter;Männer;Frauen;Quote\n0;1;2;3\n", Options{Columns: map[string]string{"age": "alter", "male": "B", "female": "Frauen"}, Ignore: []string{"Quote"}},
		"sex,age,value male,0,1 female,0,2"},
	{"columns with the value", "id,hodnota,vek_kod,vek_txt\n71,5,400,65 a více let\n", Options{Columns: map[string]string{"value": "hodnota"}}, "age,value 65+,5"},
	{"no header", "0\t10\t1\n5\t20\t2\n", Options{Columns: map[string]string{"age": "A", "value": "C"}}, "age,value 0,1 5,2"},
	{"header_row", "x,y\n1,2\nage,n\n0,5\n", Options{HeaderRow: 3}, "age,value 0,5"},
	{"decimal comma", "age;value\n0;1,234\n", Options{Decimal: "comma"}, "age,value 0,1.234"},
	{"decimal point", "age;value\n0;1,234\n", Options{Decimal: "point"}, "age,value 0,1234"},
	{"replace", "age,value\n0-4,-\n9-May,2\n", Options{Replace: map[string]string{"-": "0", "9-May": "5-9"}}, "age,value 0-4,0 5-9,2"},
	{"last duplicate", "age,value\n0,1\n0,2\n", Options{Duplicates: "last"}, "age,value 0,2"},
	{"encoding", "area,value\nMal\xe8,1\n", Options{Encoding: "cp1250"}, "area,value Malč,1"},
	{"inert labels", "area,value\n'=1+1,1\n", Options{}, "area,value '=1+1,1"},

	{"totals", "Věk;Celkem;Muži;Ženy\nCelkem;30;14;16\n0-64;20;10;10\n65+;10;4;6\n", Options{Column: "celkem"}, "age,value total,30 0-64,20 65+,10"},
	{"a total row with empty labels", "year,age,n\n2020,0,1\nTotal,,1\n", Options{}, "year,age,value 2020,0,1 total,total,1"},
	{"rounded totals", "age,male,female,total\n0,10.4,10.4,20.9\n", Options{}, "sex,age,value male,0,10.4 female,0,10.4 total,0,20.9"},
	{"totals that are means", "year,male,female,total\n2020,76,82,79\n", Options{}, "year,sex,value 2020,male,76 2020,female,82 2020,total,79"},
	{"a total of ages left out", "age,value\n15-19,5000\n20-24,6000\ntotal,90000\n", Options{}, "age,value 15-19,5000 20-24,6000 total,90000"},
	{"trusted totals", "age,value\n0-64,5000\n65+,1000\ntotal,6500\n", Options{Totals: "trust"}, "age,value 0-64,5000 65+,1000 total,6500"},

	{"HMD", "Utopia, Population size\tLast modified: 01 Jan 2020\n\n  Year   Age   Female   Male   Total\n  1990-  0  1.00  1.00  2.00\n  1990+  0  3.00  4.00  7.00\n  1990+  110+  .  .  .\n",
		Options{}, "year,sex,age,value 1990,male,0,4 1990,female,0,3 1990,total,0,7"},
	{"HFD", "Period fertility rates\nLast modified: 01/01/2020\nCode Year    Age   ASFR\nUTO  2000  12-  0.001\nUTO  2000  55+  0.002\n",
		Options{}, "area,year,age,value UTO,2000,12-,0.001 UTO,2000,55+,0.002"},
	{"HFD by order", "Births\nLast modified: 01/01/2020\nYear Age Total B1 B2 B3 B4 B5p\n2000 20 15 5 4 3 2 1\n",
		Options{}, "year,age,order,value 2000,20,total,15 2000,20,1,5 2000,20,2,4 2000,20,3,3 2000,20,4,2 2000,20,5+,1"},
	{"Eurostat TSV", "freq,unit,age,sex,geo\\TIME_PERIOD\t2020 \t2021 \nA,NR,Y1-2,F,UT\t5 \t7 e\nA,NR,Y1,F,UT\t2 b\t: \nA,NR,Y2,F,UT\t3 \t: c\nA,NR,Y_LT1,F,UT\t1 \t:\n",
		Options{}, "area,year,sex,age,value UT,2020,female,0,1 UT,2020,female,1,2 UT,2020,female,2,3 UT,2021,female,1-2,7"},
	{"older Eurostat TSV", "unit,geo\\time\t2015 \t2014 \nNR,UT\t2 p\t1 \n", Options{}, "area,year,value UT,2014,1 UT,2015,2"},
	{"Eurostat CSV with labels", "STRUCTURE,STRUCTURE_ID,freq,Time frequency,age,Age class,geo,Geopolitical entity,TIME_PERIOD,Time,OBS_VALUE,Observation value,OBS_FLAG\ndataflow,X,A,Annual,Y_GE100,100 or over,UT,Utopia,2020,,5,,p\n",
		Options{}, "area,year,age,value UT,2020,100+,5"},
	{"Eurostat CSV of labels", "DATAFLOW,LAST UPDATE,freq,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nX,01/01/24,Annual,Females,Less than 1 year,Utopia,2020,5,\nX,01/01/24,Annual,Females,From 5 to 9 years,Utopia,2020,6,\n",
		Options{}, "area,year,sex,age,value Utopia,2020,female,0,5 Utopia,2020,female,5-9,6"},
	{"WPP for R", "country_code\tname\tage\t1950-1955\tlast.observed\n1\tUtopia\t0-4\t8e-04\t2018\n2\tUtopia\t0-4\t1.234\t2018\n",
		Options{}, "area,year,age,value Utopia,1950-1955,0-4,0.0008 Utopia (2),1950-1955,0-4,1.234"},
	{"WPP CSV", "SortOrder,LocID,Notes,ISO3_code,ISO2_code,SDMX_code,LocTypeID,LocTypeName,ParentID,Location,VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal\n" +
		"9,1,,UTO,UT,1,4,Country/Area,923,Utopia,2,Medium,2030,2030.5,100+,100,-1,1.234,2.1,3.334\n",
		Options{}, "variant,area,year,sex,age,value medium,Utopia,2030,male,100+,1.234 medium,Utopia,2030,female,100+,2.1 medium,Utopia,2030,total,100+,3.334"},
}

func TestLayouts(t *testing.T) {
	for _, c := range layouts {
		t.Run(c.name, func(t *testing.T) {
			if diff := cmp.Diff(c.want, tidy(t, mustRead(t, c.file, c.opts))); diff != "" {
				t.Error(diff)
			}
		})
	}
}

var refusals = []struct {
	name, file string
	opts       Options
	want       []string
}{
	{"1,234", "age,value\n0,980\n1,\"1,234\"\n", Options{}, []string{"f:3: cell B3", "1234", "1.234", "`decimal: comma`"}},
	{"1.234 beside semicolons", "age;value\n0;1.234\n", Options{}, []string{"cell B2", "`decimal: point`"}},
	{"two decimal marks", "age;value\n0;0,5\n1;0.25\n", Options{}, []string{"cell B3", "decimal comma"}},
	{"an unquoted comma", "age,value\n0,1,234\n1,2,345\n", Options{}, []string{"cell C2", "splits it in two"}},
	{"one unquoted comma", "age,male,female\n0,5,6\n1,1,234,7\n2,5,6\n", Options{}, []string{"cell D3", "splits it in two"}},
	{"an age as a date", "age,value\n0-4,1\n9-May,2\nOct-14,3\n05.09.2024,4\n45540,5\n5.IX,6\n", Options{}, []string{"cell A3", "cell A4", "cell A5", "cell A6", "cell A7", "`replace: {\"9-May\": 5-9}`"}},
	{"a date in the header", "sex,0-4,9-May,15-19\nmale,1,2,3\n", Options{}, []string{"cell C1", "is a date"}},
	{"duplicates", "age,value\n0,1\n1,2\n0,3\n", Options{}, []string{"f:4", "line 2", "tells them apart"}},
	{"a dash", "age,value\n0,1\n1,-\n", Options{}, []string{"cell B3", "`replace: {\"-\": 0}`"}},
	{"all bad cells", "age,male,female\n0,1O,2\n1,3,#DIV/0!\n2,5%,6\n3,7,8\n", Options{}, []string{"cell B2", "cell C3", "cell B4"}},
	{"a bad last row", "age,male,female\n0,1,2\n1,abc,def\n", Options{}, []string{"cell B3", "cell C3"}},
	{"a bad first row", "age,male,female\n0,abc,def\n1,1,2\n2,1,2\n", Options{}, []string{"cell B2"}},
	{"no age", "age,male,female\n0,1,2\n,1,2\n", Options{}, []string{"cell A3", "no age"}},
	{"a wrong total row", "age,value\n0-64,5001\n65+,1000\nTotal,6501\n", Options{}, []string{"f:4", "6501", "6001", "`totals: trust`"}},
	{"a digit too many", "age,male,female,total\n0,510,490,1000\n1,5120,488,1000\n2,505,495,1000\n", Options{}, []string{"f:3", "5608"}},
	{"a wrong total of areas", "region,n\nNorth,5001\nSouth,1000\nCelkem,6101\n", Options{}, []string{"f:4", "6001"}},
	{"twin columns", "age,male,Men\n0,1,2\n", Options{}, []string{"columns B and C"}},
	{"tables side by side", "age,n,age,n\n0,1,50,2\n", Options{}, []string{"columns A and C"}},
	{"an open quotation", "area,value\n\"North,1\nSouth,2\nEast,3\n", Options{}, []string{"f:2", "quotation mark"}},
	{"no header", "0,1,2\n1,3,4\n", Options{}, []string{"no header", "columns: {age: A"}},
	{"no rows", "age,male,female\n", Options{}, []string{"no rows"}},
	{"WPP without years", "LocID,Location,Time,PopMale\n1,Utopia,,\n", Options{}, []string{"no rows"}},
	{"nothing", " \n", Options{}, []string{"empty"}},
	{"a misspelt column", "year,tfr,births\n2020,1,2\n", Options{Column: "birhts"}, []string{`did you mean "births"`}},
	{"a sheet of text", clean, Options{Sheet: "A"}, []string{"remove `sheet`"}},
	{"an unclear code page", "area,value\nMal\xe8,1\n", Options{}, []string{"f:2", "Malč", "Malè", "`encoding: windows-1250`"}},
	{"a login page", "<!DOCTYPE html><title>Sign in</title>", Options{}, []string{"web page", "sign in"}},
	{"an old workbook", "\xd0\xcf\x11\xe0\xa1\xb1", Options{}, []string{".xls"}},
	{"half a gzip file", gzipped(clean)[:30], Options{}, []string{"cut short"}},
	{"too many columns", strings.Repeat("a,", maxColumns) + "a\n", Options{}, []string{"2000 columns"}},
}

func wantFault(t *testing.T, file string, opts Options, want ...string) {
	t.Helper()
	tab, err := Read("f", []byte(file), opts)
	if err == nil {
		t.Fatalf("read as %.200s", tidy(t, tab))
	}
	for _, part := range want {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("%q is not in: %v", part, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		t.Run(c.name, func(t *testing.T) { wantFault(t, c.file, c.opts, c.want...) })
	}
}

func TestLimits(t *testing.T) {
	wantFault(t, gzipped(strings.Repeat(strings.Repeat("a", 999)+"\n", 64<<10)), Options{}, "unpacks to more than")
	wantFault(t, strings.Repeat(",", 2<<20), Options{}, "f:1", "longer than")
}

func TestValuesKeepTheirLines(t *testing.T) {
	tab := mustRead(t, "Title\n\nage,value\n\n0,1\n1,2\n", Options{})
	if got := tab.Pos([]int{1}).String(); got != "f:6" {
		t.Errorf("the second value is at %s", got)
	}
}

func TestAgeLabels(t *testing.T) {
	for want, spellings := range map[string]string{
		"0":    "0|00|Y_LT1|<1|under 1|Less than 1 year|do 1 roku|Age 0|0 let|unter 1 Jahr|Moins d'un an|000 0 år",
		"7":    "7|7.0|7,0|Y7|7 years|7 years old|Y7:7 years|7*|7-Jährige|7 ans|7 años|007 7 years|7-year-olds",
		"0-4":  "0–4|0 - 4|0--4|00-04|0 to 4|0 až 4 roky|Y_LT5|under 5|'0-4|Aged 0-4|0 tot 5 jaar|0 tot 4 jaar|De 0 a 4 años|0 à 4 ans|0 bis unter 5 Jahre|0-4 lata",
		"100+": "100 +|100 and over|100 years or over|Y_GE100|100 a více let|100 a starší|≥100|>99|100plus|100 ou +|100 Jahre und mehr|100 y más años|100 år eller eldre|100 anni e più",
		"12-":  "12-",
		"-13":  "-13",
		"":     "|9-5|1.5|five|2020|-|1 000|D1|5%|5 km|over 85",
	} {
		for text := range strings.SplitSeq(spellings, "|") {
			if got := ageLabel(text); got != want {
				t.Errorf("%q is read as %q, want %q", text, got, want)
			}
		}
	}
}
