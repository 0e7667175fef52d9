// Package config reads YAML into nodes that know their file and line, merges them, and decodes them strictly.
package config

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"lexis/internal/fault"
)

// Kind is the shape of a node.
type Kind uint8

// The kinds. An absent (nil) node counts as Null.
const (
	Null Kind = iota
	Scalar
	List
	Map
)

// Node is a YAML value. Nodes are immutable, and the methods accept a nil one.
type Node struct {
	Pos   fault.Pos
	Dir   string // folder of the node's file within the site, against which its paths are read
	Kind  Kind
	Text  string  // of a Scalar
	Items []*Node // of a List
	Pairs []Pair  // of a Map, in the order written
}

// Pair is an entry of a map.
type Pair struct {
	Key   string
	Pos   fault.Pos // of the key
	Value *Node
	spare bool // inherited from another method, so it is no fault if the current one has no use for it
	depth int  // how far down it lay among the maps that were merged; the top one has 0
}

// Is reports whether n is of kind k.
func (n *Node) Is(k Kind) bool {
	if n == nil {
		return k == Null
	}
	return n.Kind == k
}

// Entries returns the pairs of a map, and nothing for any other node.
func (n *Node) Entries() []Pair {
	if n == nil {
		return nil
	}
	return n.Pairs
}

// Each returns the items of a list, nothing for a null, and any other node as the only item.
func (n *Node) Each() []*Node {
	switch {
	case n.Is(Null):
		return nil
	case n.Is(List):
		return n.Items
	}
	return []*Node{n}
}

// Keys returns the keys of a map in the order written.
func (n *Node) Keys() []string {
	var keys []string
	for _, p := range n.Entries() {
		keys = append(keys, p.Key)
	}
	return keys
}

// Get returns the value of a key, or nil.
func (n *Node) Get(key string) *Node {
	for _, p := range n.Entries() {
		if p.Key == key {
			return p.Value
		}
	}
	return nil
}

// Overrides reports whether a key of a map was merged in later than another, which may be absent.
func (n *Node) Overrides(key, other string) bool {
	depth := func(key string) int {
		if i := slices.IndexFunc(n.Entries(), func(p Pair) bool { return p.Key == key }); i >= 0 {
			return n.Pairs[i].depth
		}
		return math.MaxInt
	}
	return depth(key) < depth(other)
}

// Spelling returns which of a key's two names counts in a map: the one that is there, or of both the one that was
// merged in later. It is now if neither is there.
func (n *Node) Spelling(now, was string) string {
	key, least := now, math.MaxInt
	for _, p := range n.Entries() {
		if (p.Key == now || p.Key == was) && p.depth < least {
			key, least = p.Key, p.depth
		}
	}
	return key
}

// Near returns the deepest node that exists along the keys, to place a message at.
func (n *Node) Near(keys ...string) *Node {
	for _, key := range keys {
		child := n.Get(key)
		if child == nil {
			break
		}
		n = child
	}
	return n
}

// String returns the text of a scalar, and "" for any other node.
func (n *Node) String() string {
	if n == nil {
		return ""
	}
	return n.Text
}

// Number returns the value of a scalar that is a finite number.
func (n *Node) Number() (float64, error) {
	if !n.Is(Scalar) {
		return 0, n.Errorf("a number is expected here").Hintf("write one such as 1.5, with a decimal point")
	}
	v, err := strconv.ParseFloat(strings.ReplaceAll(n.Text, "_", ""), 64)
	if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
		return 0, n.Errorf("%q is not a number", n.Text).
			Hintf("write it with a decimal point and without spaces or units, such as 35000 or 1.5")
	}
	return v, nil
}

// Split divides a map into the entries under the given keys and the rest.
func (n *Node) Split(keys ...string) (with, without *Node) {
	with, without = n.emptyMap(), n.emptyMap()
	for _, p := range n.Entries() {
		if slices.Contains(keys, p.Key) {
			with.Pairs = append(with.Pairs, p)
		} else {
			without.Pairs = append(without.Pairs, p)
		}
	}
	return with, without
}

// Under returns a map that holds n under key.
func (n *Node) Under(key string) *Node {
	m := n.emptyMap()
	m.Pairs = []Pair{{Key: key, Pos: m.Pos, Value: n}}
	return m
}

func (n *Node) emptyMap() *Node {
	if n == nil {
		return &Node{Kind: Map}
	}
	return &Node{Pos: n.Pos, Dir: n.Dir, Kind: Map}
}

// Walk visits n and every value below it.
func (n *Node) Walk(visit func(*Node)) {
	if n == nil {
		return
	}
	visit(n)
	for _, item := range n.Items {
		item.Walk(visit)
	}
	for _, p := range n.Pairs {
		p.Value.Walk(visit)
	}
}

// Errorf returns a fault at n.
func (n *Node) Errorf(format string, args ...any) *fault.Fault {
	return n.pos().Errorf(format, args...)
}

// Wrap places err at n, unless it is nil or has a place already.
func (n *Node) Wrap(err error) error { return n.pos().Wrap(err) }

func (n *Node) pos() fault.Pos {
	if n == nil {
		return fault.Pos{}
	}
	return n.Pos
}

// Merge lays over on base. Maps merge key by key, and a null removes its key. Anything else is replaced whole, as is
// a map for which whole reports true. Untouched nodes are shared, so a pointer identifies a setting across variants.
//
// When over changes a map's "method", the inherited keys that the new method does not know are ignored.
func Merge(base, over *Node, whole func(base, over *Node) bool) *Node {
	switch {
	case base.Is(Map) && over.Is(Map) && len(over.Pairs) == 0:
		return base
	case !base.Is(Map) || !over.Is(Map) || whole(base, over):
		return over
	}
	method := over.Get("method")
	switched := method != nil && method.String() != base.Get("method").String()
	out := over.emptyMap()
	below := 1
	for _, p := range over.Pairs {
		below = max(below, p.depth+1)
	}
	for _, p := range base.Pairs {
		p.spare, p.depth = p.spare || switched, p.depth+below
		out.Pairs = append(out.Pairs, p)
	}
	for _, p := range over.Pairs {
		i := slices.IndexFunc(out.Pairs, func(o Pair) bool { return o.Key == p.Key })
		switch {
		case i < 0:
			out.Pairs = append(out.Pairs, p)
		case p.Value.Is(Null):
			out.Pairs = slices.Delete(out.Pairs, i, i+1)
		default:
			p.Value = Merge(out.Pairs[i].Value, p.Value, whole)
			out.Pairs[i] = p
		}
	}
	return out
}
