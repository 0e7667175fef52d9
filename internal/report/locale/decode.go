package locale

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
)

// Decode reads the content of a language file.
func Decode(code string, n *config.Node) (*Locale, error) {
	l := &Locale{Code: code}
	var faults fault.List
	faults.Add(config.Decode(n, l))
	faults.Add(CheckWords(n.Get("words")))
	maps.DeleteFunc(l.Words, func(_, translation string) bool { return translation == "" }) // not translated yet
	return l, faults.Err()
}

// CheckWords reports the translations in a map of words that could not stand for their texts.
func CheckWords(words *config.Node) error {
	var faults fault.List
	for _, p := range words.Entries() {
		if p.Value.String() != "" && !keepsPlaceholders(p.Key, p.Value.String()) {
			faults.Add(p.Pos.Errorf("the translation of %q has other placeholders than the English", p.Key).
				Hintf("keep each %%s, %%d and {name}; to change their order, number them as %%[2]s and %%[1]s"))
		}
	}
	return faults.Err()
}

func keepsPlaceholders(english, translation string) bool {
	lost := func(name string) bool { return !strings.Contains(translation, name) }
	return slices.Equal(verbs(english), verbs(translation)) &&
		!slices.ContainsFunc(named.FindAllString(english, -1), lost)
}

var named = regexp.MustCompile(`\{[a-z_]+\}`)

var verb = regexp.MustCompile(`%%|%(?:\[\d+\])?[\d.]*([sdvqgf])`)

// verbs lists the kinds of a format's placeholders, sorted.
func verbs(format string) []string {
	var kinds []string
	for _, m := range verb.FindAllStringSubmatch(format, -1) {
		if m[1] != "" {
			kinds = append(kinds, m[1])
		}
	}
	slices.Sort(kinds)
	return kinds
}
