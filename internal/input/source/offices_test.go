package source

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const (
	twoAges   = "sex,age,value male,0,11 male,1+,52 female,0,13 female,1+,54"
	inOneYear = "year,sex,age,value 2024,male,0,11 2024,male,1+,52 2024,female,0,13 2024,female,1+,54"
	withArea  = "area,year,sex,age,value Utopia,2024,male,0,11 Utopia,2024,male,1+,52 Utopia,2024,female,0,13 Utopia,2024,female,1+,54"
)

// offices holds invented files in the manner of statistical offices, with the table and the meaning that each gives.
var offices = []struct{ name, file, want, means string }{
	{"Norway, PxWeb", `"07459: Befolkning, etter region, kjønn, alder, statistikkvariabel og år"

"region";"kjønn";"alder";"Personer 2024"
"Utopia";"1 Menn";"000 0 år";11
"Utopia";"1 Menn";"001+ 1 år eller eldre";52
"Utopia";"2 Kvinner";"000 0 år";13
"Utopia";"2 Kvinner";"001+ 1 år eller eldre";54
`, strings.ReplaceAll(strings.ReplaceAll(withArea, "2024,", ""), "year,", ""), "2024"},
	{"Finland, PxWeb", `"Väestö 31.12. muuttujina Alue, Ikä, Vuosi, Sukupuoli ja Tiedot"

"Alue";"Ikä";"2024 Miehet Väestö 31.12.";"2024 Naiset Väestö 31.12."
"Utopia";"0";11;13
"Utopia";"1 -";52;54
`, withArea, "12-31"},
	{"Denmark, StatBank", `"Folketal den 1. i kvartalet efter køn, alder og tid"
"Enhed: Antal"
" "," ","2024K1"
"Mænd"
" ","0 år",11
" ","1 år og derover",52
"Kvinder"
" ","0 år",13
" ","1 år og derover",54
`, inOneYear, ""},
	{"Denmark, API", "KØN;ALDER;TID;INDHOLD\nMænd;0 år;2024K1;11\nMænd;1 år og derover;2024K1;52\n" +
		"Kvinder;0 år;2024K1;13\nKvinder;1 år og derover;2024K1;54\n", inOneYear, ""},
	{"CBS", `"Geslacht";"Leeftijd";"Perioden";"Bevolking (aantal)"
"Mannen";"0 tot 1 jaar";"2024";"11"
"Mannen";"1 jaar of ouder";"2024";"52"
"Vrouwen";"0 tot 1 jaar";"2024";"13"
"Vrouwen";"1 jaar of ouder";"2024";"54"
"Bron: CBS"
`, inOneYear, "stock"},
	{"Istat", `"ITTER107","Territorio","TIPO_DATO15","SEXISTAT1","Sesso","ETA1","Età","TIME","Seleziona periodo","Value","Flag Codes","Flags"
"UT","Utopia","JAN","1","maschi","Y0","0 anni","2024","2024",11,,
"UT","Utopia","JAN","1","maschi","Y_GE1","1 anni e più","2024","2024",52,,
"UT","Utopia","JAN","2","femmine","Y0","0 anni","2024","2024",13,"p","provvisorio"
"UT","Utopia","JAN","2","femmine","Y_GE1","1 anni e più","2024","2024",54,,
`, "area,sex,age,year,value Utopia,male,0,2024,11 Utopia,male,1+,2024,52 Utopia,female,0,2024,13 Utopia,female,1+,2024,54", ""},
	{"GUS", `"Kod";"Nazwa";"0;mężczyźni;2024;[osoba]";"0;kobiety;2024;[osoba]";"1 i więcej;mężczyźni;2024;[osoba]";"1 i więcej;kobiety;2024;[osoba]";
Utopia;"UTOPIA";11;13;52;54;
`, withArea, ""},
	{"INE", "Sexo\tEdad simple\tPeriodo\tTotal\nHombres\t0 años\t1 de enero de 2024\t11\nHombres\t1 y más años\t1 de enero de 2024\t52\n" +
		"Mujeres\t0 años\t1 de enero de 2024\t13\nMujeres\t1 y más años\t1 de enero de 2024\t54\n", inOneYear, "01-01"},
	{"INE, two days a year", "Periodo;Total\n1 de julio de 2024;12\n1 de enero de 2024;11\n",
		"year,value 2024,11 2024-07-01,12", ""},
	{"a caption above an empty corner", "Values\n,male,female\n0,11,13\n1+,52,54\n", twoAges, ""},
	{"H and M", "sexo,edad,n\nH,0,11\nH,1+,52\nM,0,13\nM,1+,54\n", twoAges, ""},
	{"Stats NZ, Infoshare", `"Estimated Resident Population by Age and Sex (1991+) (Annual-Jun)","","","",""
" ","Male","","Female",""
" ","0 Years","1 Years and Over","0 Years","1 Years and Over"
"2024",11,52,13,54

"Table information:"
"Units:"
"Number, Magnitude = Units"
"Last updated:"
"16 August 2024 10:45am"
`, inOneYear, ""},
	{"Statistics Canada, whole table", `"REF_DATE","GEO","DGUID","Gender","Age group","UOM","UOM_ID","SCALAR_FACTOR","VECTOR","VALUE","STATUS","DECIMALS"
"2024","Utopia","A1","Men+","0 years","Persons","249","thousands","v1","11","","0"
"2024","Utopia","A1","Men+","1 year and older","Persons","249","thousands","v2","52","","0"
"2024","Utopia","A1","Women+","0 years","Persons","249","thousands","v3","13","E","0"
"2024","Utopia","A1","Women+","1 year and older","Persons","249","thousands","v4","54","","0"
`, "year,area,sex,age,value 2024,Utopia,male,0,11 2024,Utopia,male,1+,52 2024,Utopia,female,0,13 2024,Utopia,female,1+,54", "x1000"},
	{"Statistics Canada, by gender", `"Geography","Utopia",,,
"Gender","Men+",,"Women+",
"Age group 3 6","2023","2024","2023","2024"
,"Persons",,,
"0 years","1","2","3","4"
`, "year,sex,age,value 2023,male,0,1 2023,female,0,3 2024,male,0,2 2024,female,0,4", ""},
	{"INSEE", "Population au 1er janvier 2024\nAnnée de naissance;Âge révolu;Nombre d'hommes;Nombre de femmes\n" +
		"2023;0;11;13\n2022 ou avant;1 ou plus;52;54\nChamp : Utopie\n", twoAges, "01-01 2024"},
	{"SDMX-CSV of another office", "DATAFLOW,REF_AREA,SEX,AGE,TIME_PERIOD,OBS_VALUE\nX,Utopia,1,Y0,2024,11\nX,Utopia,1,Y_GE1,2024,52\n" +
		"X,Utopia,2,Y0,2024,13\nX,Utopia,2,Y_GE1,2024,54\n", withArea, ""},
	{"dates across", "Alter;31.12.2022;31.12.2023\nunter 5 Jahre;1;2\n5 bis unter 10 Jahre;3;4\n",
		"year,age,value 2022,0-4,1 2022,5-9,3 2023,0-4,2 2023,5-9,4", "12-31"},
	{"groups that share their ends", "Alter;n\nunter 5;1\n5 - 10;2\n10 - 15;3\n15 - 20;4\n20 und mehr;5\n",
		"age,value 0-4,1 5-9,2 10-14,3 15-19,4 20+,5", ""},
	{"an unknown language", "Cins;Yas grubu;Sayi\nM;0-4 years;1\nM;5-9 years;2\nM;10+ years;3\nF;0-4 years;4\n",
		"sex,age,value male,0-4,1 male,5-9,2 male,10+,3 female,0-4,4", ""},
	{"titles above each block", "Table 1. Males, 2024\nage,n\n0,11\n1+,52\n\nTable 2. Females, 2024\nage,n\n0,13\n1+,54\n", twoAges, ""},
	{"more titles above the first block", "Males\nUnit: persons\nage,n\n0,11\n1+,52\n\nFemales\nage,n\n0,13\n1+,54\n", twoAges, ""},
	{"more titles around those of the first block", "Utopia\nSex,Males\nFinal figures\nYear,2024\nage,n\n0,11\n1+,52\n\n" +
		"Sex,Females\nYear,2024\nage,n\n0,13\n1+,54\n", twoAges, "2024"},
	{"H and M as headers", "Edad;H;M\n0;11;13\n1 y más años;52;54\n", twoAges, ""},
	{"shares beside counts", "Age,Male,%,Female,%\n0,11,17.5,13,19.4\n1+,52,82.5,54,80.6\n", twoAges, ""},
	{"a total with fewer words than its parts", "Âge;Nombre d'hommes;Nombre de femmes;Ensemble\n0;11;13;24\n",
		"sex,age,value male,0,11 female,0,13 total,0,24", ""},
	{"the whole beside a part", "Age,Men,Women,Urban men,Urban women\n0,11,13,5,6\n",
		"sex,age,indicator,value male,0,value,11 male,0,urban,5 female,0,value,13 female,0,urban,6", ""},
	{"a column with the unit", "Year,UNIT,VALUE\n2024,Thousand,28.5\n", "year,unit,value 2024,Thousand,28.5", "x1000"},
	{"blocks of different things", "Births\nyear,n\n2020,5\n\nDeaths\nyear,n\n2021,6\n", "block,year,value Births,2020,5 Deaths,2021,6", ""},
	{"headings of places", "age,n\nNorth\n0,1\nSouth\n0,2\n", "area,age,value North,0,1 South,0,2", ""},
	{"both sexes under no heading", "age,n\n0,3\nMuži\n0,1\nŽeny\n0,2\n", "sex,age,value total,0,3 male,0,1 female,0,2", ""},
	{"an outline", "Age,n\nMales,3\n0,1\n1+,2\nFemales,7\n0,3\n1+,4\n",
		"sex,age,value male,total,3 male,0,1 male,1+,2 female,total,7 female,0,3 female,1+,4", ""},
	{"no headers over the labels", ",,,2024\nUtopia,men,0 years,11\n,,1+ years,52\n,women,0 years,13\n,,1+ years,54\n", inOneYear, ""},
	{"open classes that differ", "freq,unit,age,geo\\TIME_PERIOD\t2020\t2021\nA,NR,Y_LT1,UT\t1\t2\nA,NR,Y1,UT\t:\t3\nA,NR,Y_OPEN,UT\t8\t9\n",
		"area,year,age,value UT,2020,0,1 UT,2020,1+,8 UT,2021,0,2 UT,2021,1,3 UT,2021,2+,9", "x1"},

	// What only looks like labels stays as it is.
	{"counts of about 2,000", "school,pupils,staff\nA,2001,5\nB,2002,6\n",
		"school,indicator,value A,pupils,2001 A,staff,5 B,pupils,2002 B,staff,6", ""},
	{"classes of size", "size,n\n0-199,5\n200-499,6\n", "size,value 0-199,5 200-499,6", ""},
	{"sexes as 0 and 1", "sex,n\n0,5\n1,6\n", "sex,value 0,5 1,6", ""},
	{"a code that is no total", "sex,n\n0,5\n1,60\n2,70\n", "sex,value 0,5 1,60 2,70", ""},
	{"a tidy file", "date,who,value\n2020-07-01,men,1\n2021-07-01,women,2\n", "date,who,value 2020-07-01,men,1 2021-07-01,women,2", ""},
	{"an unknown age that somebody has", "age,n\n0,5\nunknown,1\n", "age,value 0,5 unknown,1", ""},
}

func TestOffices(t *testing.T) {
	for _, c := range offices {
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
}

func TestRepeatsAreNeverToBeSummed(t *testing.T) {
	for file, want := range map[string]string{
		"age,pop,wave\n0,10,1\n1,12,1\n0,11,2\n1,13,2\n": "`columns: {wave: C}`",
		"age,pop\n0,10\n1,12\n0,10\n":                    "`duplicates: first`",
		"age,pop\n0,10\n1,12\nage,pop\n0,11\n":           "add a column",
	} {
		_, err := Read("f", []byte(file), Options{})
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "sum") {
			t.Errorf("%q gives %v, want %s", file, err, want)
		}
	}
}

func TestSheetsAreJoined(t *testing.T) {
	sheet := func(name, title string, young, old int) page {
		return page{name, [][]any{{title}, {"age", "n"}, {0, young}, {"1+", old}}}
	}
	bySex := book(t, nil, sheet("Males", "Utopia", 11, 52), sheet("Females", "Utopia", 13, 54))
	byTitle := book(t, nil, sheet("Tab 1", "Utopia, men", 11, 52), sheet("Tab 2", "Utopia, women", 13, 54))
	for _, file := range []string{bySex, byTitle} {
		if diff := cmp.Diff(twoAges, tidy(t, mustRead(t, file, Options{}))); diff != "" {
			t.Error(diff)
		}
	}
	if sex := mustRead(t, bySex, Options{Sheet: "Females"}).Meaning.Sex; sex != "female" {
		t.Errorf("the sheet Females is of the sex %q", sex)
	}
	wantFault(t, book(t, nil, sheet("Males", "Births", 1, 2), sheet("Females", "Deaths", 3, 4)), Options{}, "`sheet`")
	wantFault(t, book(t, nil, sheet("Tab 1", "Utopia", 1, 2), sheet("Tab 2", "Utopia", 3, 4)), Options{}, "`sheet`")
}

func TestExplain(t *testing.T) {
	r, err := Explain("f", []byte("A title of some words\n,male,female,total,Note\n0 years,5000,6000,11000,a\nSource: none\n"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := []string{
		"header in row 2", "age from column A, recognised by its values", "sex from the header", "values in columns B to D, row 3",
		`row 1: "A title of some words"`, `row 4: "Source: none"`, `columns: E ("Note")`, "sex",
	}
	if diff := cmp.Diff(want, append(append(r.Layout, r.PassedOver...), r.Checked...)); diff != "" {
		t.Error(diff)
	}
}
