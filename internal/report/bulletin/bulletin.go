// Package bulletin writes the standard report of a projection. Its text and exhibits are templates of Markdown; this
// package only tells them what shape the scenario has. What comes out is a report like any other.
package bulletin

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/report/locale"
	"lexis/internal/scenario"
)

// ID is that of the report.
const ID = "bulletin"

// Settings is the key "bulletin" of site.yaml. A scenario's id alone is short for {scenario: id}.
type Settings struct {
	At       *config.Node
	Scenario string   `yaml:"scenario,required" doc:"The id of a cohort-component scenario."`
	Variant  string   `yaml:"variant" doc:"The variant that the text follows; the central one unless given."`
	Variants []string `yaml:"variants" doc:"The variants to show beside it; all unless given, or the outer two of more than six."`
	Area     string   `yaml:"area" doc:"The area to report on; the total unless given."`
}

// DecodeConfig implements [config.Decoder].
func (s *Settings) DecodeConfig(n *config.Node) error {
	if n.Is(config.Scalar) {
		s.At, s.Scenario = n, n.Text
		return nil
	}
	type keys Settings
	return config.Decode(n, (*keys)(s))
}

// Given reports whether the key was set.
func (s Settings) Given() bool { return s.At != nil }

// Template is a file of Markdown with instructions between {% and %}.
type Template struct{ File, Text string }

// Markdown returns the bulletin. The last template is the text, and those before it hold definitions.
func Markdown(w *scenario.Workspace, l *locale.Locale, s Settings, templates ...Template) (string, error) {
	p, err := describe(w, l, s)
	if err != nil {
		return "", s.At.Wrap(err)
	}
	set := template.New("").Delims("{%", "%}")
	set.Funcs(tools(set, p))
	for _, t := range templates {
		if _, err := set.New(t.File).Parse(t.Text); err != nil {
			return "", templateFault(err)
		}
	}
	var b strings.Builder
	if err := set.ExecuteTemplate(&b, templates[len(templates)-1].File, nil); err != nil {
		return "", templateFault(err)
	}
	return strings.TrimSpace(blankLines.ReplaceAllString(b.String(), "\n\n")) + "\n", nil
}

var blankLines = regexp.MustCompile(`\n{3,}`)

// deepest limits definitions that use one another.
const deepest = 50

// tools returns the functions that the templates may call.
func tools(set *template.Template, p *projection) template.FuncMap {
	depth, named := 0, map[string][]string{}
	number := func(kind string) func(string) string {
		return func(name string) string {
			if !slices.Contains(named[kind], name) {
				named[kind] = append(named[kind], name)
			}
			return kind + "-" + strconv.Itoa(slices.Index(named[kind], name)+1)
		}
	}
	return template.FuncMap{
		"p":      func() *projection { return p },
		"figure": number("figure"),
		"table":  number("table"),
		"yaml":   asYAML,
		"text":   asText,
		"list":   func(items ...string) []string { return items },
		"use": func(name string, args ...any) (string, error) {
			if depth++; depth > deepest {
				return "", fmt.Errorf("%q uses itself", name)
			}
			defer func() { depth-- }()
			var arg any = args
			if len(args) == 1 {
				arg = args[0]
			}
			var b strings.Builder
			err := set.ExecuteTemplate(&b, name, arg)
			return strings.TrimSpace(b.String()), err
		},
	}
}

// A word joiner between two braces keeps a user's words from being read as a value.
var braces = strings.NewReplacer("{{", "{\u2060{")

// asYAML writes a value on one line.
func asYAML(v any) (string, error) {
	var b strings.Builder
	e := json.NewEncoder(&b)
	e.SetEscapeHTML(false)
	err := e.Encode(v)
	return braces.Replace(strings.ReplaceAll(strings.TrimSpace(b.String()), `","`, `", "`)), err
}

var markup = regexp.MustCompile("[\\\\`*_\\[\\]<>{}$@#|~&]|^[-+=]")

// asText writes a user's words so that Markdown shows them as they are.
func asText(s string) string {
	return markup.ReplaceAllString(strings.Join(strings.Fields(s), " "), `\$0`)
}

var place = regexp.MustCompile(`(?s)^.*template: (.+?):(\d+)(?::\d+)?: (.*)`)

// templateFault puts an error of the template package at its innermost file and line.
func templateFault(err error) error {
	m := place.FindStringSubmatch(err.Error())
	if m == nil {
		return err
	}
	line, _ := strconv.Atoi(m[2]) // the pattern admits only digits
	return fault.Pos{File: m[1], Line: line}.Errorf("%s", m[3]).
		Hintf("mend the template, or remove it to use the built-in one")
}
