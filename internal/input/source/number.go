package source

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// isMissing knows the marks for a value that is not available.
func isMissing(text string) bool {
	if text != "" && (text[0] >= '0' && text[0] <= '9' || len(text) > 4) {
		return false
	}
	switch strings.ToLower(text) {
	case "", ".", "..", "...", "…", ":", "x", "×", "na", "n/a", "n.a.", "#n/a", "nan", "null", "inf":
		return true
	}
	return false
}

// isDash knows the mark that some offices use for zero and others for a missing value.
func isDash(text string) bool { return text == "-" || text == "–" || text == "—" || text == "−" }

// plain reads digits with an optional minus and decimal point, which is how nearly every number is written.
func plain(text string) (float64, bool) {
	for i := range len(text) {
		if b := text[i]; (b < '0' || b > '9') && b != '.' && b != '-' {
			return 0, false
		}
	}
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil
}

// notation is the grammar of numbers under one decimal mark.
type notation struct {
	form  *regexp.Regexp
	clean *strings.Replacer
}

func newNotation(decimal, thousands string) notation {
	d, t := regexp.QuoteMeta(decimal), regexp.QuoteMeta(thousands)
	whole := `(?:\d+|\d{1,3}(?: \d{3})+|[1-9]\d{0,2}(?:` + t + `\d{3})+)`
	return notation{
		regexp.MustCompile(`^[-+]? ?(?:` + whole + `(?:` + d + `(?:\d*|(?:\d{3} )+\d{1,3}))?|` + d + `\d+)(?:[eE][-+]?\d+)?$`),
		strings.NewReplacer(" ", "", thousands, "", decimal, "."),
	}
}

var notations = map[string]notation{"point": newNotation(".", ","), "comma": newNotation(",", ".")}

// parseNumber reads text with the decimal mark "point" or "comma".
func parseNumber(text, mark string) (float64, bool) {
	if mark == "point" || !strings.Contains(text, ".") {
		if v, ok := plain(text); ok {
			return v, true
		}
	}
	if len(text) > 64 || !strings.ContainsAny(text, "0123456789０１２３４５６７８９") {
		return 0, false
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || r == '\'' || r == '’':
			return ' '
		case r == '−' || r == '–':
			return '-'
		case r >= '！' && r <= '～': // full-width forms
			return r - '！' + '!'
		}
		return r
	}, strings.TrimPrefix(text, "'"))
	n := notations[mark]
	if !n.form.MatchString(text) {
		return 0, false
	}
	v, err := strconv.ParseFloat(n.clean.Replace(text), 64)
	return v, err == nil && !math.IsInf(v, 0)
}

func looksNumeric(text string) bool {
	_, ok := parseNumber(text, "point")
	if !ok {
		_, ok = parseNumber(text, "comma")
	}
	return ok
}

// decimalMark returns the mark that the values are written with. The first number that reads in only one way
// decides for the whole file, and one that contradicts it is later refused.
func (l *layout) decimalMark() (string, error) {
	if _, ok := notations[l.opts.Decimal]; ok {
		return l.opts.Decimal, nil
	}
	if l.published {
		return "point", nil
	}
	var doubt error
	for _, r := range l.body {
		for _, c := range l.numeric {
			text := l.text(r, c.index)
			if l.kind(r, c.index) != textCell || !strings.ContainsAny(text, ".,") {
				continue
			}
			p, point := parseNumber(text, "point")
			q, comma := parseNumber(text, "comma")
			switch {
			case point && !comma:
				return "point", nil
			case comma && !point:
				return "comma", nil
			case point && doubt == nil && (strings.Contains(text, ",") || l.delimiter == ';' || l.sheet != ""):
				// Where commas set the cells apart, a point is a decimal point. Beside semicolons it may not be,
				// nor in a cell that a spreadsheet holds as text.
				doubt = l.errorf(r, c.index, "%q is %v with a decimal point and %v with a decimal comma, and no other number shows which is meant", text, p, q).
					Hintf("set `decimal: point` or `decimal: comma` beside the file's name")
			}
		}
	}
	return "point", doubt
}

// number returns the value of a cell, or NaN if it has none.
func (l *layout) number(r, c int, mark string) (float64, error) {
	text := l.text(r, c)
	if l.kind(r, c) == numberCell {
		mark = "point"
	}
	if isMissing(text) {
		return math.NaN(), nil
	}
	if v, ok := parseNumber(text, mark); ok {
		return v, nil
	}
	switch {
	case isDash(text):
		return 0, l.errorf(r, c, "a dash can mean zero or a missing value").
			Hintf("set `replace: {%q: 0}` or `replace: {%q: NA}` beside the file's name", text, text)
	case looksNumeric(text):
		return 0, l.errorf(r, c, "%q does not fit the decimal %s of the file's other numbers", text, mark).
			Hintf("write all numbers in one way; `decimal` says which")
	case l.kind(r, c) == dateCell || date.MatchString(text):
		return 0, l.errorf(r, c, "%q is a date, which a spreadsheet may have made of a number such as 1.5", text).
			Hintf("type the number again, or set `replace: {%q: NUMBER}`", text)
	case strings.HasSuffix(text, "%") || strings.HasSuffix(text, "‰"):
		return 0, l.errorf(r, c, "%.40q has a per cent or per mille sign, which leaves its unit open", text).
			Hintf("remove the signs, and convert with `scale` if need be")
	case strings.HasPrefix(text, "="):
		return 0, l.errorf(r, c, "the formula %.40q has no stored result", text).
			Hintf("open the file in a spreadsheet and save it again")
	}
	return 0, l.errorf(r, c, "%.40q is not a number", text).
		Hintf("correct it, or set `replace: {%q: NA}` if it marks a missing value", text)
}
