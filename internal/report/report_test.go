package report

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestValues(t *testing.T) {
	const blocks = `

~~~values
change: {from: town/people, change: {year: 2025}, where: {year: last}}
peak: {from: town/people, where: {variant: medium}, highest_at: year}
tiny: -0.00412
~~~
~~~table
id: table-1
title: T
from: town/people
scale: 0.001
decimals: 2
~~~
`
	for call, want := range map[string]string{
		`"town/people" "variant=medium year=2035"`:                       "42,650",
		`"town/people" "variant=medium year=2035" decimals=-3`:           "43,000",
		`"town/people" "variant=low year=last" scale=1e-3`:               "38.2",
		`"table-1" "variant=low year=first"`:                             "41.20",
		`"change" "variant=low"`:                                         "−7.40",
		`"change" "variant=medium" sign decimals=1`:                      "+2.2",
		`"change" "variant=low" absolute decimals=0`:                     "7",
		`"change" "variant=low" words="grows/shrinks"`:                   "shrinks",
		`"change" "variant=low" absolute words="grows/shrinks/is level"`: "shrinks",
		`"tiny" decimals=1 words="grows/shrinks/is level"`:               "is level",
		`"tiny" decimals=1 sign`:                                         "0.0",
		`"tiny"`:                                                         "−0.0041",
		`"peak" year`:                                                    "2035",
		`"town/observed" "year=2021"`:                                    "[no data]",
	} {
		if got := mustLoad(t, "{{ value "+call+" }}"+blocks).Text(); got != want {
			t.Errorf("{{ value %s }} = %q, want %q", call, got, want)
		}
	}
}

func TestValuesInCaptionsAndHeadings(t *testing.T) {
	r := mustLoad(t, `## In {{ value "year" year }}
~~~values
year: 2035
~~~
~~~table
id: appendix-a1
title: 'Up to {{ value "appendix-a1" "variant=low year=2025" }}'
note: As of {{ value "year" year }}; see @other/table-2.
from: town/people
~~~
`)
	e := r.Exhibits[0]
	got := []string{r.Headings[0].Text, r.Headings[0].ID, e.Name(), e.Title, r.noteText(e)}
	if diff := cmp.Diff([]string{"In 2035", "in", "Appendix\u00a0A1", "Up to 41,200", "As of 2035; see Table 2."}, got); diff != "" {
		t.Error(diff)
	}
}

func TestAllFaultsAtOnce(t *testing.T) {
	_, err := load(`See @tabel-1 and @othre/table-2,
[a](other.md#methods), [b](/compar/), [c](othr.md),
![d](https://example.org/a.png), [e](../../../x), [f](.secret), [g](javascript:x).
{{ value "town/people" "variant=lwo year=2025" }}
{{ value "town/people" "variant=low" decimal=1 }}
{{ value "town/people" "variant=low" }} {{ value "table-3" }}
~~~table
id: table-1
title: T
from: town/people
rows: varjant
~~~
~~~table
id: table-3
titel: T
from: town/people
~~~
~~~figure
id: table-1
title: T
from: town/peple
~~~
~~~table
id: ../x
title: T
values: 1
decimals: 99
~~~
`)
	want := []string{
		`:4: @tabel-1: main has no exhibit "tabel-1"; did you mean "table-1"?`,
		`:4: @othre/table-2: there is no report "othre"; did you mean "other"?`,
		`:5: other has no heading or exhibit #methods; did you mean "method"?`,
		`:5: the site has no page or file /compar/; did you mean "/compare/"?`,
		`:5: the site has no page or file othr.md; did you mean "other.md"?`,
		`:6: the image https://example.org/a.png is not a file of the site`,
		`:6: `, `is hidden`, `:6: javascript:x is not a link`,
		`:7: the table has no variant "lwo"; did you mean "low"?`,
		`:8: unknown key "decimal"; did you mean "decimals"?`,
		`:9: town/people has several values of "year"`,
		`:14: the table has no dimension "varjant"; did you mean "variant"?`,
		`:18: unknown key "titel"; did you mean "title"?`,
		`:22: the id "table-1" is used on line 10 too`,
		`did you mean "people"?`,
		`:27: "../x" cannot be an exhibit's id`,
		`:30: "99" is not a number of decimals`,
	}
	got := strings.Split(err.Error(), "\n")
	if len(got) != len(want) {
		t.Fatalf("got %d faults, want %d:\n%v", len(got), len(want), err)
	}
	for i := range want {
		if !strings.Contains(got[i], want[i]) || !strings.Contains(got[i], "main.md:") {
			t.Errorf("fault %d is %q, want %q", i, got[i], want[i])
		}
	}
}

func TestLinks(t *testing.T) {
	r := mustLoad(t, `## Top
[a](#top) @other/table-2 [b](other.md#method) [c](/) [d](../compare/?a=1#x) [e](/other/table-2.csv) [f](https://example.org)
![g](a%20map.png)`)
	addresses := func(book *Book) (list []string) {
		page := render(t, r, book)
		for _, a := range elements(page, "a") {
			list = append(list, attribute(a, "href"))
		}
		return append(list, attribute(elements(page, "img")[0], "src"), attribute(elements(page, "h2")[0], "id"))
	}
	want := []string{
		"#top", "../other/index.html#table-2", "../other/index.html#method", "../index.html", "../compare/index.html?a=1#x",
		"../other/table-2.csv", "https://example.org", "../files/content/reports/a%20map.png", "top",
	}
	if diff := cmp.Diff(want, addresses(nil)); diff != "" {
		t.Errorf("on its page (-want +got):\n%s", diff)
	}
	want = []string{"#main--top", "https://example.org", "files/content/reports/a%20map.png", "main--top"}
	if diff := cmp.Diff(want, addresses(&Book{Reports: []*Report{r}})); diff != "" {
		t.Errorf("in a book (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff([]Attachment{{"content/reports/a map.png", "files/content/reports/a map.png"}}, r.Attachments); diff != "" {
		t.Error(diff)
	}
}
