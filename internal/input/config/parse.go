package config

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"lexis/internal/fault"
)

// Limits on one YAML document, far above real use.
const (
	maxBytes = 4 << 20
	maxDepth = 64
	maxNodes = 500_000 // after aliases are expanded
)

// Parse reads a YAML document. start is the file and line at which text begins, and dir that file's folder within
// the site. An empty document gives a null node.
func Parse(text string, start fault.Pos, dir string) (*Node, error) {
	start.Line = max(start.Line, 1)
	if len(text) > maxBytes {
		return nil, start.Errorf("the YAML is larger than %d MiB", maxBytes>>20).Hintf("move long series to CSV files")
	}
	if strings.Contains(text, "\u00a0") { // the pattern takes longer than parsing
		text = pastedSpace.ReplaceAllStringFunc(text, func(s string) string {
			return strings.ReplaceAll(s, "\u00a0", " ")
		})
	}
	p := parser{start: start, dir: dir}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var doc, next yaml.Node
	if err := decoder.Decode(&doc); errors.Is(err, io.EOF) {
		return &Node{Pos: start, Dir: dir}, nil
	} else if err != nil {
		return nil, p.syntax(err, text)
	}
	if err := decoder.Decode(&next); err != nil && !errors.Is(err, io.EOF) {
		return nil, p.syntax(err, text)
	} else if err == nil && next.Content[0].Tag != "!!null" {
		return nil, p.pos(next.Line).Errorf("a second YAML document starts here").
			Hintf("remove the `---`, or move what follows to a file of its own")
	}
	return p.node(doc.Content[0], 0)
}

// pastedSpace matches no-break spaces where YAML needs plain ones, as in text pasted from a word processor.
var pastedSpace = regexp.MustCompile(`(?m)(?:^[ -]*|[:,] *)\x{a0}[ \x{a0}]*`)

type parser struct {
	start fault.Pos
	dir   string
	nodes int
}

func (p *parser) pos(line int) fault.Pos {
	return fault.Pos{File: p.start.File, Line: p.start.Line + line - 1}
}

var syntaxLine = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

func (p *parser) syntax(err error, text string) error {
	message, line := err.Error(), 1
	if m := syntaxLine.FindStringSubmatch(message); m != nil {
		message = message[len(m[0]):]
		if n, err := strconv.Atoi(m[1]); err == nil {
			line = n
		}
	}
	f := p.pos(line).Errorf("not valid YAML: %s", message)
	if strings.HasPrefix(strings.TrimSpace(text), "```") {
		return f.Hintf("remove the lines of ``` that were copied with the example")
	}
	if strings.Contains(text, "\n\t") {
		return f.Hintf("indent with spaces, not tabs")
	}
	return f.Hintf("check the indentation and brackets near this line, and put quotes around text that holds a colon")
}

func (p *parser) node(y *yaml.Node, depth int) (*Node, error) {
	n := &Node{Pos: p.pos(y.Line), Dir: p.dir}
	if p.nodes++; p.nodes > maxNodes {
		return nil, n.Errorf("the YAML holds more than %d values once its aliases are expanded", maxNodes).
			Hintf("use fewer aliases, or move long series to CSV files")
	}
	if depth > maxDepth {
		return nil, n.Errorf("the YAML is nested more than %d levels deep", maxDepth).
			Hintf("flatten it, and check that no alias refers to itself")
	}
	switch y.Kind {
	case yaml.AliasNode:
		return p.node(y.Alias, depth+1)
	case yaml.MappingNode:
		n.Kind = Map
		return n, p.pairs(n, y, depth)
	case yaml.SequenceNode:
		n.Kind = List
		for _, c := range y.Content {
			item, err := p.node(c, depth+1)
			if err != nil {
				return nil, err
			}
			n.Items = append(n.Items, item)
		}
	default:
		if y.Tag != "!!null" {
			n.Kind, n.Text = Scalar, y.Value
		}
	}
	return n, nil
}

func (p *parser) pairs(n *Node, y *yaml.Node, depth int) error {
	lines := map[string]int{}
	for i := 0; i < len(y.Content); i += 2 {
		key, pos := y.Content[i], p.pos(y.Content[i].Line)
		if key.Kind != yaml.ScalarNode {
			return pos.Errorf("a key must be plain text").Hintf("put quotes around text that starts with a bracket")
		}
		if first, ok := lines[key.Value]; ok {
			return pos.Errorf("%q is given twice", key.Value).Hintf("the first is on line %d: remove one", first)
		}
		if key.Tag != "!!merge" {
			lines[key.Value] = pos.Line
		}
	}
	for i := 0; i < len(y.Content); i += 2 {
		key := y.Content[i]
		value, err := p.node(y.Content[i+1], depth+1)
		if err != nil {
			return err
		}
		if key.Tag != "!!merge" {
			n.Pairs = append(n.Pairs, Pair{Key: key.Value, Pos: p.pos(key.Line), Value: value})
			continue
		}
		for _, m := range value.Each() {
			if !m.Is(Map) {
				return m.Errorf("`<<` merges maps only").Hintf("give it an alias of a map")
			}
			for _, pair := range m.Pairs {
				if _, own := lines[pair.Key]; !own {
					n.Pairs, lines[pair.Key] = append(n.Pairs, pair), pair.Pos.Line
				}
			}
		}
	}
	return nil
}
