// Package locale formats numbers and translates the interface's words.
package locale

import (
	"fmt"
	"maps"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Locale is one language file, assets/lang/CODE.yaml.
type Locale struct {
	Code      string
	Decimal   string            `yaml:"decimal,required" doc:"The decimal mark."`
	Thousands string            `yaml:"thousands,required" doc:"What stands between groups of three digits."`
	Words     map[string]string `yaml:"words" doc:"The interface's English texts with their translations."`
	Labels    map[string]string `yaml:"labels" doc:"How dimensions and their labels are shown, by label or by dimension.label."`
}

// English returns the formats of English, with no labels.
func English() *Locale { return &Locale{Code: "en", Decimal: ".", Thousands: ","} }

// T translates an English text of the interface, which is a format if there are args.
func (l *Locale) T(english string, args ...any) string {
	if translated, ok := l.Words[english]; ok {
		english = translated
	}
	if len(args) == 0 {
		return english
	}
	return fmt.Sprintf(english, args...)
}

// Label returns how a label of a dimension is shown; with no dimension, how a dimension's name is.
func (l *Locale) Label(dim, label string) string {
	for _, key := range []string{dim + "." + label, label} {
		if shown, ok := l.Labels[key]; ok {
			return shown
		}
	}
	first, size := utf8.DecodeRuneInString(label)
	switch {
	case unicode.IsDigit(first) && strings.Trim(label, "0123456789-") == "":
		return strings.ReplaceAll(label, "-", "–")
	case unicode.IsLower(first) && !strings.Contains(label, " "):
		return string(unicode.ToUpper(first)) + strings.ReplaceAll(label[size:], "_", " ")
	}
	return label
}

// WithLabels returns l with further labels, which take precedence.
func (l *Locale) WithLabels(labels map[string]string) *Locale {
	c := *l
	c.Labels = make(map[string]string, len(l.Labels)+len(labels))
	for key, shown := range l.Labels {
		if _, label, qualified := strings.Cut(key, "."); !qualified || labels[label] == "" {
			c.Labels[key] = shown
		}
	}
	for key, shown := range labels {
		c.Labels[key] = shown
	}
	return &c
}

// WithWords returns l with further translations, which take precedence. Empty ones are passed over.
func (l *Locale) WithWords(words map[string]string) *Locale {
	c := *l
	c.Words = make(map[string]string, len(l.Words)+len(words))
	maps.Copy(c.Words, l.Words)
	for text, translation := range words {
		if translation != "" {
			c.Words[text] = translation
		}
	}
	return &c
}

// Number rounds v half away from zero, groups its thousands, and gives it a true minus sign.
func (l *Locale) Number(v float64, decimals int) string {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return "–"
	}
	unit := math.Pow10(decimals)
	if scaled := math.Abs(v) * unit; scaled < 1e12 {
		v = math.Copysign(math.Round(scaled*(1+1e-15))/unit, v) // 1.005 is stored a hair low
	}
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(v), 'f', max(decimals, 0), 64), ".")
	var b strings.Builder
	if v < 0 {
		b.WriteString("−")
	}
	for i, digit := range whole {
		if i > 0 && (len(whole)-i)%3 == 0 {
			b.WriteString(l.Thousands)
		}
		b.WriteRune(digit)
	}
	if fraction != "" {
		b.WriteString(l.Decimal + fraction)
	}
	return b.String()
}
