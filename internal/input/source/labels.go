package source

import (
	"cmp"
	"slices"
	"strings"

	"lexis/internal/table"
)

// spell returns a label as Lexis writes it. What it does not recognise stays as it is.
func spell(dim, text string) string {
	text = uninert(text)
	if lookUp(totalWords, text) != "" {
		return table.Total
	}
	var label string
	switch dim {
	case "age", "order":
		label = ageLabel(text)
	case "year", "cohort":
		label = yearLabel(text)
	case "period":
		return cmp.Or(yearLabel(text), text)
	case "sex":
		label = sexLabel(text)
	default:
		return strings.Join(strings.Fields(text), " ")
	}
	if label != "" {
		return label
	}
	if word := lookUp(otherWords, text); word != "" && word != "open" {
		return word
	}
	if lookUp(totalWords, afterColon(text)) != "" || isTotalOf(dim, text) {
		return table.Total
	}
	return text
}

// afterColon returns the words of a label in the form "F:Females".
func afterColon(text string) string { return text[strings.IndexByte(text, ':')+1:] }

// sexLabel returns male, female or total, or "". A code may stand before the word: "2 Females".
func sexLabel(text string) string {
	return cmp.Or(lookUp(sexWords, text), lookUp(sexWords, afterColon(text)), lookUp(sexWords, afterCode(text)))
}

// afterCode returns what follows a number and a space, or "".
func afterCode(text string) string {
	code, words, _ := strings.Cut(text, " ")
	if strings.Trim(code, "0123456789") != "" || len(words) < 3 {
		return ""
	}
	return words
}

// isTotalOf recognises a total that names its dimension, or says so twice: "Total - gender", "Alder i alt",
// "Total, all ages".
func isTotalOf(dim, text string) bool {
	words := strings.Fields(fold(text[:min(len(text), 100)]))
	for i := 1; i < len(words); i++ {
		a, b := strings.Join(words[:i], " "), strings.Join(words[i:], " ")
		names := func(s string) bool {
			return headerWords[s] == dim || totalWords[s] != "" || dim == "sex" && sexWords[s] == table.Total
		}
		if totalWords[a] != "" && names(b) || totalWords[b] != "" && names(a) {
			return true
		}
	}
	return false
}

// isLabelOf reports whether text is an age, a year or a sex, as dim says, or a total or unknown one.
func isLabelOf(dim, text string) bool {
	label := spell(dim, text)
	switch {
	case label == table.Total || label == "unknown":
		return true
	case dim == "age":
		return ageLabel(label) != "" || lookUp(otherWords, label) == "open"
	case dim == "year":
		return isMoment(label)
	}
	return dim == "sex" && isOneSex(label)
}

func isOneSex(label string) bool { return label == "male" || label == "female" }

// arePlaces reports whether half of the texts or more have a word such as "North" or "county".
func arePlaces(texts []string) bool {
	places := 0
	for _, text := range texts {
		if slices.ContainsFunc(strings.Fields(fold(text)), func(word string) bool {
			return hintWords[word] == "place"
		}) {
			places++
		}
	}
	return places > 0 && 2*places >= len(texts)
}
