package config

import (
	"strings"
	"testing"
)

func TestEarlierSpellings(t *testing.T) {
	pairs := func(words string) *Node {
		n := &Node{Kind: Map}
		for word := range strings.FieldsSeq(words) {
			key, text, _ := strings.Cut(word, "=")
			n.Pairs = append(n.Pairs, Pair{Key: key, Value: &Node{Kind: Scalar, Text: text}})
		}
		return n
	}
	// A bar separates a scenario's settings from those of a variant that is merged into them.
	for layers, want := range map[string]string{
		"now=a":                 "a",
		"old=a":                 "a",
		"old=a | now=b":         "b",
		"now=a | old=b":         "b",
		"old=a | now=b | old=c": "c",
		"old=a | now=b | x=c":   "b",
		"old=a now=b":           "both are given",
		"now=a | old=b now=c":   "both are given",
		"x=a":                   `"now" is missing`,
	} {
		var n *Node
		for layer := range strings.SplitSeq(layers, "|") {
			n = Merge(n, pairs(layer), func(_, _ *Node) bool { return false })
		}
		var s struct {
			Now string `yaml:"now,required" was:"old"`
		}
		err := Decode(n, &s, "x")
		if err == nil && s.Now != want || err != nil && (len(want) == 1 || !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: got %q and %v, want %q", layers, s.Now, err, want)
		}
	}
}
