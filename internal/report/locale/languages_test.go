package locale

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lexis/internal/fault"
	"lexis/internal/input/config"
)

var repository = os.DirFS("../../..")

func language(t *testing.T, code string) *Locale {
	t.Helper()
	name := "assets/lang/" + code + ".yaml"
	text, err := fs.ReadFile(repository, name)
	if err != nil {
		t.Fatal(err)
	}
	n, err := config.Parse(string(text), fault.Pos{File: name}, ".")
	if err != nil {
		t.Fatal(err)
	}
	l, err := Decode(code, n)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

var templateText = regexp.MustCompile(`[{(\s]T\s+("(?:[^"\\]|\\.)*")`)

// interfaceTexts returns the literals that Go code and templates pass to T, each with a file that holds it.
func interfaceTexts(t *testing.T) map[string]string {
	t.Helper()
	texts := map[string]string{}
	visit := func(name string, _ fs.DirEntry, err error) error {
		if ext := path.Ext(name); err != nil || ext != ".go" && ext != ".html" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(repository, name)
		if err != nil {
			return err
		}
		literals, err := literalsIn(name, source)
		for _, literal := range literals {
			text, _ := strconv.Unquote(literal)
			texts[text] = name
		}
		return err
	}
	for _, dir := range []string{"cmd", "internal", "templates"} {
		if err := fs.WalkDir(repository, dir, visit); err != nil {
			t.Fatal(err)
		}
	}
	return texts
}

func literalsIn(name string, source []byte) (literals []string, err error) {
	if path.Ext(name) == ".html" {
		for _, m := range templateText.FindAllSubmatch(source, -1) {
			literals = append(literals, string(m[1]))
		}
		return literals, nil
	}
	file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	for n := range ast.Preorder(file) {
		call, ok := n.(*ast.CallExpr)
		if !ok || len(call.Args) == 0 {
			continue
		}
		method, _ := call.Fun.(*ast.SelectorExpr)
		if literal, ok := call.Args[0].(*ast.BasicLit); ok && method != nil && method.Sel.Name == "T" && literal.Kind == token.STRING {
			literals = append(literals, literal.Value)
		}
	}
	return literals, nil
}

// Each built-in language holds every text and no other. The Czech one is the model for a user's own.
func TestLanguagesAreComplete(t *testing.T) {
	texts, czech := interfaceTexts(t), language(t, "cs")
	for _, code := range []string{"cs", "de", "es", "fr"} {
		l, file := language(t, code), "assets/lang/"+code+".yaml"
		for _, text := range slices.Sorted(maps.Keys(texts)) {
			if l.Words[text] == "" {
				t.Errorf("add to %s: %q (%s)", file, text, texts[text])
			}
		}
		for _, text := range slices.Sorted(maps.Keys(l.Words)) {
			if texts[text] == "" {
				t.Errorf("remove from %s: %q", file, text)
			}
		}
		for label := range czech.WithLabels(language(t, "en").Labels).Labels {
			if l.Labels[label] == "" {
				t.Errorf("add to %s the label %s", file, label)
			}
		}
	}
}
