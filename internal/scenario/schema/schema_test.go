package schema

import (
	"bytes"
	"io/fs"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"lexis"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/model"
)

func plain(n *config.Node) any {
	switch n.Kind {
	case config.Map:
		m := map[string]any{}
		for _, p := range n.Pairs {
			m[p.Key] = plain(p.Value)
		}
		return m
	case config.List:
		list := []any{}
		for _, item := range n.Items {
			list = append(list, plain(item))
		}
		return list
	case config.Scalar:
		if v, err := n.Number(); err == nil {
			return v
		}
		if n.Text == "true" || n.Text == "false" {
			return n.Text == "true"
		}
		return n.Text
	}
	return nil
}

func validator(t *testing.T) func(text string) error {
	text, err := Scenario(model.All())
	if err != nil {
		t.Fatal(err)
	}
	doc, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	c := jsonschema.NewCompiler()
	if err := c.AddResource("scenario.json", doc); err != nil {
		t.Fatal(err)
	}
	s := c.MustCompile("scenario.json")
	return func(text string) error {
		n, err := config.Parse(text, fault.Pos{}, ".")
		if err != nil {
			t.Fatal(err)
		}
		return s.Validate(plain(n))
	}
}

func TestBuiltInScenariosAreValid(t *testing.T) {
	validate := validator(t)
	names, _ := fs.Glob(lexis.Files, "content/scenarios/*.yaml")
	if len(names) == 0 {
		t.Fatal("no scenarios")
	}
	for _, name := range names {
		text, _ := lexis.Files.ReadFile(name)
		if err := validate(string(text)); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestMistakesAreInvalid(t *testing.T) {
	validate := validator(t)
	for _, text := range []string{
		"model: cohort",
		"model: cohort-component\nfertilty: {}",
		"model: cohort-component\nfrom: soon",
		"model: cohort-component\nvariants: {low: {fertility: {trf: 1.2}}}",
		"tables: {a: {file: a.csv, wher: {}}}",
	} {
		if validate(text) == nil {
			t.Errorf("%q passes", text)
		}
	}
}
