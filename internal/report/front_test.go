package report

import (
	"testing"
	"testing/fstest"

	"lexis/internal/input/files"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
)

func TestFrontMatterNeedsOnlyTheTablesThatItQuotes(t *testing.T) {
	site := files.FromFS(fstest.MapFS{
		"content/scenarios/town.yaml": {Data: []byte(town)},
		"main.md": {Data: []byte(`---
title: Main
summary: '{{ value "table-1" "variant=medium year=2035" }} people'
---
~~~table
{id: table-1, title: People, from: town/people, decimals: 1}
~~~
~~~table
{id: table-2, title: Faulty, from: town/nothing}
~~~
`)},
	})
	r, err := Parse(site, "main.md", "main")
	if err != nil {
		t.Fatal(err)
	}
	w := scenario.NewWorkspace(scenario.Library{}, site, nil, "content/scenarios")
	front, err := r.CalculateFront(w, locale.English())
	if err != nil || front.Summary != "42,650.4 people" {
		t.Errorf("got %q, %v", front.Summary, err)
	}
	if err := r.Calculate(w, locale.English()); err == nil || r.Front != front {
		t.Errorf("the whole report has %+v and the fault %v", r.Front, err)
	}
}
