package country

import (
	"cmp"
	_ "embed" // for the names
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
	"golang.org/x/text/unicode/norm"
	"gopkg.in/yaml.v3"
)

// place is a country, or whatever else a file has figures for.
type place struct {
	Code string // of two letters for a country; empty for a place that is known only from a file
	Name string
	UN   string
	Also []string
}

//go:embed places.yaml
var placesYAML []byte

// places gives each known place under all its names and codes, folded.
var places = sync.OnceValue(func() map[string]*place {
	listed, all := map[string]*place{}, map[string]*place{}
	if err := yaml.Unmarshal(placesYAML, &listed); err != nil {
		panic(err) // the file is built in
	}
	for i := range 26 * 26 {
		code := string([]byte{'A' + byte(i/26), 'A' + byte(i%26)})
		region, err := language.ParseRegion(code)
		if err != nil || !region.IsCountry() || region.Canonicalize() != region || region.M49() == 0 && listed[code] == nil {
			continue
		}
		name := display.English.Regions().Name(region)
		if name == "" {
			continue
		}
		p := cmp.Or(listed[code], &place{})
		p.Name = cmp.Or(p.Name, name)
		p.Also = append(p.Also, name, region.ISO3(), fmt.Sprint(region.M49()), fmt.Sprintf("%03d", region.M49()))
		listed[code] = p
	}
	for code, p := range listed {
		p.Code, p.UN = code, cmp.Or(p.UN, p.Name)
		for _, name := range append(p.Also, code, p.Name, p.UN) {
			all[fold(name)] = p
		}
	}
	return all
})

// fold leaves the letters and digits of a name, without case, accents or words that add nothing.
func fold(name string) string {
	name = strings.ToLower(norm.NFD.String(strings.TrimSpace(name)))
	name = strings.TrimSuffix(strings.TrimPrefix(name, "the "), " total population")
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, name)
}

// placeNamed returns the place of a name or a code.
func placeNamed(name string) *place {
	if p := places()[fold(name)]; p != nil {
		return p
	}
	return &place{Name: strings.TrimSpace(name)}
}

// is reports whether a file's label stands for p. Eurostat's labels may read "NO:Norway".
func (p *place) is(label string) bool {
	code, _, _ := strings.Cut(label, ":")
	other := placeNamed(code)
	return other == p || p.Code == "" && fold(other.Name) == fold(p.Name) && fold(p.Name) != ""
}

func knownNames() []string {
	var names []string
	for _, p := range places() {
		names = append(names, p.Name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
