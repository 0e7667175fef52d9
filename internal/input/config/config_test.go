package config

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lexis/internal/fault"
)

type settings struct {
	Name  string          `yaml:"name,required" doc:"What it is called."`
	Kind  string          `yaml:"kind" enum:"linear,log"`
	Years []int           `yaml:"years"`
	Path  map[int]float64 `yaml:"path"`
	Share float64         `yaml:"share"`
}

func read(text string) (settings, error) {
	s := settings{Share: 0.5}
	n, err := Parse(text, fault.Pos{File: "s.yaml"}, ".")
	if err == nil {
		err = Decode(n, &s)
	}
	return s, err
}

func TestDecode(t *testing.T) {
	got, err := read("<<: {name: a, kind: linear}\nkind:\u00a0log\nyears: 2020\npath:\n\u00a0 2020: 35_000\n")
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(settings{"a", "log", []int{2020}, map[int]float64{2020: 35000}, 0.5}, got); diff != "" {
		t.Error(diff)
	}
}

func TestFaults(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	for _, c := range []struct{ text, want string }{
		{"nmae: a", `s.yaml:1: unknown key "nmae"; did you mean "name"?`},
		{"kind: log", `s.yaml:1: "name" is missing; add it: what it is called`},
		{"name: a\nkind: lag\nshare: x", "s.yaml:2: \"lag\" is not a choice for kind; did you mean \"log\"?\ns.yaml:3: \"x\" is not a number"},
		{"name: a\nname: b", `s.yaml:2: "name" is given twice`},
		{"name: a\npath: {2020: 1,5}", `s.yaml:2: "5" has no value`},
		{"name: a\nshare: .nan", "is not a number"},
		{"name: a\nyears: 20.5", "not a whole number"},
		{"name: a\n\tkind: log", "indent with spaces"},
		{"name: a\n---\nkind: log", "s.yaml:2: a second YAML document"},
		{"a: " + strings.Repeat("[", 99) + strings.Repeat("]", 99), "nested more than"},
		{bomb, "once its aliases are expanded"},
	} {
		if _, err := read(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v, want %s", c.text, err, c.want)
		}
	}
}
