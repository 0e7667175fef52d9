package jsvm

import (
	"errors"
	"strings"
)

var temml = &Program{
	Files: []string{"assets/vendor/temml.min.js"},
	After: `function main(input) {
		try {
			return temml.renderToString(input.slice(1), {displayMode: input[0] === "D", throwOnError: true, maxExpand: 1000});
		} catch (e) {
			return "!" + e.message;
		}
	}`,
}

// MathML converts a TeX formula to a math element, set on its own line if display is true. The error for a faulty
// formula has no place; the caller adds it.
func (p *Pool) MathML(tex string, display bool) (string, error) {
	mode := "I"
	if display {
		mode = "D"
	}
	result, err := p.Run(temml, mode+tex)
	if message, faulty := strings.CutPrefix(result, "!"); faulty {
		message, _, _ = strings.Cut(message, " at position ") // what follows is the formula with combining underlines
		return "", errors.New(strings.Join(strings.Fields(message), " "))
	}
	return result, err
}
