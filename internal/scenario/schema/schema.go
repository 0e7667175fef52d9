// Package schema describes scenario files as a JSON Schema, from the structs that decode them, so that editors can
// complete and check their keys. No key is marked as required, since any may be inherited.
package schema

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"

	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table/query"
)

type object = map[string]any

// Scenario returns the schema of a scenario file, for the given models.
func Scenario(models []scenario.Model) ([]byte, error) {
	definitions := object{"query": queryDefinition(), "path": object{"anyOf": []any{ref("query"), object{
		"type": "object", "propertyNames": object{"pattern": "^[0-9]{4}$"}, "additionalProperties": object{"type": "number"},
	}, closed(object{"male": ref("path"), "female": ref("path")})}}}
	header := properties(reflect.TypeFor[scenario.Header]())
	var names, byModel []any
	byName := func(a, b scenario.Model) int { return strings.Compare(a.Name, b.Name) }
	for _, m := range slices.SortedFunc(slices.Values(models), byName) {
		names = append(names, m.Name)
		settings := properties(m.Settings)
		variant := properties(reflect.TypeFor[scenario.VariantHeader]())
		for key, value := range settings {
			definitions[m.Name+"."+key], settings[key] = value, ref(m.Name+"."+key)
		}
		maps.Copy(variant, settings)
		for key := range header {
			settings[key] = true
		}
		settings["variants"] = object{"additionalProperties": closed(variant)}
		byModel = append(byModel, object{
			"if":   object{"properties": object{"model": object{"const": m.Name}}, "required": []string{"model"}},
			"then": closed(settings),
		})
	}
	header["model"].(object)["enum"] = names
	header["tables"].(object)["additionalProperties"] = ref("query")
	text, err := json.MarshalIndent(object{
		"$schema": "http://json-schema.org/draft-07/schema#", "title": "Lexis scenario", "type": "object",
		"properties": header, "allOf": byModel, "definitions": definitions,
	}, "", " ")
	return append(text, '\n'), err
}

func ref(name string) object { return object{"allOf": []any{object{"$ref": "#/definitions/" + name}}} }

func closed(keys object) object { return object{"properties": keys, "additionalProperties": false} }

func queryDefinition() object {
	keys := properties(reflect.TypeFor[query.Spec]())
	for name, doc := range query.Steps() {
		keys[name] = object{"description": doc}
	}
	for _, name := range []string{"from", "fallback"} {
		maps.Copy(keys[name].(object), ref("query"))
	}
	keys["combine"].(object)["items"] = ref("query")
	keys["with"].(object)["additionalProperties"] = ref("query")
	return closed(keys)
}

// properties describes a struct's keys. outer lists the types that hold it.
func properties(t reflect.Type, outer ...reflect.Type) object {
	keys := object{}
	for _, f := range config.Fields(t) {
		s := describe(f.Type, f.Enum, append(outer, t))
		if f.Doc != "" {
			s["description"] = f.Doc
		}
		if f.Now != "" {
			s["description"], s["deprecated"] = "The earlier name of "+f.Now+".", true
		}
		keys[f.Key] = s
	}
	return keys
}

// describe follows [config.Decode]: null is allowed anywhere, and a single value stands for a list of one.
func describe(t reflect.Type, enum []string, outer []reflect.Type) object {
	if slices.Contains(outer, t) {
		return object{} // a type within itself is not described again
	}
	switch value := reflect.New(t).Interface().(type) {
	case *scenario.Input:
		return ref("query")
	case *scenario.Path:
		return ref("path")
	case scenario.Component:
		return component(t, value.MethodSettings(), outer)
	case config.Decoder, **config.Node:
		if t.Kind() == reflect.Struct && len(config.Fields(t)) > 0 {
			return object{"properties": properties(t, outer...)} // one of the forms that it reads
		}
		return object{}
	}
	switch t.Kind() {
	case reflect.Pointer:
		return describe(t.Elem(), enum, outer)
	case reflect.Struct:
		return closed(properties(t, outer...))
	case reflect.Map:
		return object{"additionalProperties": describe(t.Elem(), nil, outer)}
	case reflect.Slice:
		return object{"if": object{"type": "array"}, "then": object{"items": describe(t.Elem(), enum, outer)}, "else": describe(t.Elem(), enum, outer)}
	case reflect.Bool:
		return object{"type": []string{"boolean", "null"}}
	case reflect.String:
		if enum == nil {
			return object{"type": []string{"string", "number", "boolean", "null"}}
		}
		choices := []any{nil}
		for _, choice := range enum {
			choices = append(choices, choice)
		}
		return object{"enum": choices}
	}
	return object{"type": []string{"number", "null"}}
}

// component offers the keys of all methods, since a variant may inherit its method.
func component(t reflect.Type, methods map[string]reflect.Type, outer []reflect.Type) object {
	names := slices.Sorted(maps.Keys(methods))
	forms := map[string][]any{}
	for _, name := range names {
		for key, s := range properties(methods[name], append(outer, t)...) {
			if !slices.ContainsFunc(forms[key], func(o any) bool { return reflect.DeepEqual(o, s) }) {
				forms[key] = append(forms[key], s)
			}
		}
	}
	keys := properties(t, outer...)
	for key, list := range forms {
		if keys[key] = list[0]; len(list) > 1 {
			keys[key] = object{"anyOf": list}
		}
	}
	keys["method"] = object{"description": "The method; its page in the manual lists the keys that it reads.", "enum": names}
	return closed(keys)
}
