package starter

import (
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"

	"gopkg.in/yaml.v3"

	"lexis"
	"lexis/internal/fault"
	"lexis/internal/report/locale"
)

var languageCode = regexp.MustCompile(`^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$`)

// Language returns the name and the content of a language file to edit: the built-in one if that has translations,
// and otherwise one that lists every English text.
func Language(code string) (name string, data []byte, err error) {
	if !languageCode.MatchString(code) {
		return "", nil, fault.Errorf("%q is not the code of a language", code).Hintf("write one such as sk or pt-BR")
	}
	name = "assets/lang/" + code + ".yaml"
	if data, err := fs.ReadFile(lexis.Files, name); err == nil && code != "en" {
		return name, data, nil
	}
	var english, complete locale.Locale // the Czech file is the one that is tested to have every text
	for file, l := range map[string]*locale.Locale{"assets/lang/en.yaml": &english, "assets/lang/cs.yaml": &complete} {
		text, err := fs.ReadFile(lexis.Files, file)
		if err != nil {
			return "", nil, err
		}
		var keys struct{ Words, Labels map[string]string }
		if err := yaml.Unmarshal(text, &keys); err != nil {
			return "", nil, fmt.Errorf("reading %s: %w", file, err)
		}
		l.Words, l.Labels = keys.Words, keys.Labels
	}
	data = []byte("# The decimal mark, and what stands between groups of three digits.\ndecimal: \".\"\nthousands: \",\"\n\n" +
		"# The interface's texts. One that is left empty stays English.\n" +
		"# Keep each %s, %d and {name}; %[2]s takes the second value wherever it stands.\nwords:\n")
	for _, text := range slices.Sorted(maps.Keys(complete.Words)) {
		data = fmt.Appendf(data, "  %q: \"\"\n", text)
	}
	data = append(data, "\n# How dimensions and their labels are shown. Replace the English.\nlabels:\n"...)
	for _, key := range slices.Sorted(maps.Keys(complete.Labels)) {
		dim, label := "", key
		if m := qualified.FindStringSubmatch(key); m != nil {
			dim, label = m[1], m[2]
		}
		data = fmt.Appendf(data, "  %q: %q\n", key, english.Label(dim, label))
	}
	return name, data, nil
}

var qualified = regexp.MustCompile(`^([a-z_]+)\.(.+)$`)
