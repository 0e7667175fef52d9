package report

import (
	"strings"
	"testing"
)

const namedValues = `

~~~values
start: {from: town/people, where: {variant: low, year: 2025}}
finish: {from: town/people, where: {variant: low, year: 2045}}
smooth: {from: town/people, basis: modelled}
~~~
`

func TestAssertions(t *testing.T) {
	for call, want := range map[string]string{
		`"town/people" "value > 38000"`:                                  "",
		`"town/people" "value > 39000"`:                                  "main.md:5: the text claims \"value > 39000\", but the value is 38150 for",
		`"town/people" "year=2035.." "low < medium"`:                     "",
		`"town/people" "low < medium"`:                                   "low is 41200 and medium is 41200 for",
		`"town/people" "variant=low" "[2045] < [2025]"`:                  "",
		`"town/people" "variant=low" "value < 0" increase=year`:          "",
		`"town/people" "variant=medium" "value == 2045" highest_at=year`: "the value is 2035",
		`"finish < start"`:                                               "",
		`"finish > start"`:                                               "finish is 38150 and start is 41200",
		`"town/observed" "value > 0"`:                                    "",
		`"town/people" "low < hihg"`:                                     `"hihg"`,
		`"town/people" "value / 0 > 1 && ln(-1) > 0"`:                    "no value to test",
		`"1 < 2"`:           "not a formula of the queries",
		`"a" "b=1" "c" "d"`: "cannot be read",
	} {
		_, err := load("A claim\nthat is guarded. {{ assert " + call + " }}" + namedValues)
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", call, err, want)
		}
	}
}

func TestConditions(t *testing.T) {
	for text, want := range map[string]string{
		`{{ if observed "start" }}Seen{{ else }}Fitted{{ end }}.`:                                "Seen.",
		`{{ if observed "smooth" }}*{{ value "none" }}*{{ else }}Fitted{{ end }}.`:               "Fitted.",
		`A{{ if missing "town/observed" }}B{{ if modelled "start" }}C{{ end }}D{{ end }}E`:       "ABDE",
		`{{ if "finish < start" }}Down to {{ value "finish" }}{{ else }}Up{{ end }}`:             "Down to 38,150",
		"Only.\n\n{{ if modelled \"start\" }}No.{{ end }}\n{{ assert \"start\" \"value > 0\" }}": "Only.",
	} {
		r := mustLoad(t, text+namedValues)
		paragraphs := elements(render(t, r, nil), "p")
		if len(paragraphs) != 1 || textOf(paragraphs[0]) != want || r.Text() != want {
			t.Errorf("%s: got %q in %d paragraphs, want %q", text, r.Text(), len(paragraphs), want)
		}
	}
	r := mustLoad(t, "~~~table\nid: table-1\nfrom: town/people\n"+
		`title: 'People{{ if modelled "table-1" }}, fitted{{ else }}, counted{{ end }}'`+"\n~~~")
	if got := r.Exhibits[0].Title; got != "People, counted" {
		t.Errorf("the title is %q", got)
	}
	for text, want := range map[string]string{`{{ if observed "start" }}A`: "has no end", "A{{ else }}": "follows no"} {
		if _, err := load(text + namedValues); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestSettings(t *testing.T) {
	if got := mustLoad(t, `{{ setting "town" "tables.people.values.medium.2035" }}, {{ setting "town" "tables.observed.data" }}`).Text(); got != "42,650.4, census.csv" {
		t.Errorf("got %q", got)
	}
	for call, want := range map[string]string{
		`"town" "tables.peple"`: `did you mean "people"`, `"town" "tables"`: "not a single", `"town/lw" "a"`: "no variant", `"town"`: "cannot be read",
	} {
		if _, err := load("{{ setting " + call + " }}"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", call, err, want)
		}
	}
}
