package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestReleasedCommands(t *testing.T) { keepsLines(t, "commands.txt", commandsAndFlags(t)) }
func TestReleasedKeys(t *testing.T)     { keepsLines(t, "keys.txt", schemaKeys(t)) }
func TestReleasedEngine(t *testing.T)   { keepsLines(t, "engine.txt", engineAPI(t, "../../engine")) }

// commandsAndFlags lists "COMMAND" and "COMMAND --FLAG" as the help gives them.
func commandsAndFlags(t *testing.T) []string {
	t.Helper()
	site := releasedSite{t.TempDir()}
	flags := regexp.MustCompile(`(?m)^ +(?:-\w, )?(--[a-z-]+)`)
	_, listed, _ := strings.Cut(string(site.lexis(t, "--help")), "Usage:")
	var names []string
	for _, command := range regexp.MustCompile(`(?m)^  ([a-z]+)  `).FindAllStringSubmatch(listed, -1) {
		names = append(names, command[1])
		for _, flag := range flags.FindAllSubmatch(site.lexis(t, "help", command[1]), -1) {
			names = append(names, command[1]+" "+string(flag[1]))
		}
	}
	for _, flag := range flags.FindAllStringSubmatch(listed, -1) {
		names = append(names, flag[1])
	}
	return names
}

// schemaKeys lists the paths of the keys that `lexis schema` offers, and their fixed choices as "PATH=CHOICE".
func schemaKeys(t *testing.T) []string {
	t.Helper()
	var root map[string]any
	if err := json.Unmarshal(releasedSite{t.TempDir()}.lexis(t, "schema"), &root); err != nil {
		t.Fatal(err)
	}
	w := schemaWalk{root: root}
	w.visit(root, "")
	w.visit(w.definition(queryDefinition), "query")
	return w.keys
}

// The forms that any input may take are not listed again under each key that takes one.
const queryDefinition, pathDefinition = "#/definitions/query", "#/definitions/path"

type schemaWalk struct {
	root map[string]any
	keys []string
}

// visit adds the keys under node. Those that depend on the model get its name in front.
func (w *schemaWalk) visit(node any, path string) {
	if list, ok := node.([]any); ok {
		for _, item := range list {
			w.visit(item, path)
		}
	}
	schema, _ := node.(map[string]any)
	if model, ok := member(schema, "if", "properties", "model", "const").(string); ok {
		path = model
	}
	for word, value := range schema {
		switch word {
		case "$ref":
			ref := fmt.Sprint(value)
			if ref != queryDefinition && ref != pathDefinition {
				w.visit(w.definition(ref), path)
			}
		case "properties":
			properties, _ := value.(map[string]any)
			for key, property := range properties {
				w.keys = append(w.keys, path+"/"+key)
				w.visit(property, path+"/"+key)
			}
		case "const":
			w.keys = append(w.keys, fmt.Sprint(path, "=", value))
		case "enum":
			choices, _ := value.([]any)
			for _, choice := range choices {
				w.keys = append(w.keys, fmt.Sprint(path, "=", choice))
			}
		case "items", "additionalProperties":
			w.visit(value, path+"/*")
		case "allOf", "anyOf", "oneOf", "then", "else":
			w.visit(value, path)
		}
	}
}

func (w *schemaWalk) definition(ref string) any {
	return member(w.root, strings.Split(ref, "/")[1:]...)
}

// member follows the names down through JSON objects. It is nil where one is absent.
func member(node any, names ...string) any {
	for _, name := range names {
		parent, _ := node.(map[string]any)
		node = parent[name]
	}
	return node
}

// engineAPI lists what the packages in dir export, with the types as written and without the names of parameters.
func engineAPI(t *testing.T, dir string) []string {
	t.Helper()
	names, err := filepath.Glob(filepath.Join(dir, "*", "*.go"))
	if err != nil {
		t.Fatal(err)
	}
	var api []string
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		ast.FileExports(file)
		ast.Inspect(file, func(node ast.Node) bool {
			lines := declared(node)
			for _, line := range lines {
				api = append(api, file.Name.Name+": "+line)
			}
			return lines == nil
		})
	}
	return api
}

// declared describes a declaration, with a line for each field of a struct. It is nil for any other node.
func declared(node ast.Node) []string {
	var lines []string
	switch node := node.(type) {
	case *ast.FuncDecl:
		receiver := fieldTypes(node.Recv)
		if receiver != "" && !ast.IsExported(strings.TrimPrefix(receiver, "*")) {
			return []string{}
		}
		params, results := fieldTypes(node.Type.Params), fieldTypes(node.Type.Results)
		lines = append(lines, fmt.Sprintf("func (%s) %s(%s) (%s)", receiver, node.Name, params, results))
	case *ast.ValueSpec:
		for _, name := range node.Names {
			lines = append(lines, "value "+name.Name)
		}
	case *ast.TypeSpec:
		structure, ok := node.Type.(*ast.StructType)
		if !ok {
			return []string{"type " + node.Name.Name + " " + types.ExprString(node.Type)}
		}
		lines = append(lines, "type "+node.Name.Name+" struct")
		for _, field := range structure.Fields.List {
			if len(field.Names) == 0 {
				lines = append(lines, fmt.Sprintf("field %s embeds %s", node.Name, types.ExprString(field.Type)))
			}
			for _, name := range field.Names {
				lines = append(lines, fmt.Sprintf("field %s.%s %s", node.Name, name, types.ExprString(field.Type)))
			}
		}
	}
	return lines
}

func fieldTypes(fields *ast.FieldList) string {
	if fields == nil {
		return ""
	}
	var list []string
	for _, field := range fields.List {
		for range max(1, len(field.Names)) {
			list = append(list, types.ExprString(field.Type))
		}
	}
	return strings.Join(list, ", ")
}
