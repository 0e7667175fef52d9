package browser

import (
	"context"
	"fmt"
	"strings"
	"unicode"

	"github.com/chromedp/chromedp"

	"lexis/internal/fault"
)

// boxes lists the page's letters that come out as a box. No browser tells which those are, so each letter is drawn in
// its font and compared with a code point that Unicode leaves unassigned, and that so no font has.
const boxes = `document.fonts.ready.then(() => {
	const canvas = Object.assign(document.createElement("canvas"), {width: 96, height: 72});
	const pen = canvas.getContext("2d", {willReadFrequently: true});
	const shapes = new Map();
	const shape = (font, letter) => {
		if (!shapes.has(font + letter)) {
			pen.font = font;
			pen.clearRect(0, 0, 96, 72);
			pen.fillText(letter, 32, 48);
			const ink = pen.getImageData(0, 0, 96, 72).data.filter((value, i) => i % 4 === 3 && value > 0);
			shapes.set(font + letter, ink.join());
		}
		return shapes.get(font + letter);
	};
	const missing = new Set();
	for (const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); texts.nextNode(); ) {
		const {data, parentElement} = texts.currentNode;
		const letters = data.match(/[^\0-\x7f\p{Z}\p{Cc}\p{Default_Ignorable_Code_Point}]/gu);
		if (!letters || !parentElement.checkVisibility()) continue;
		const {fontStyle, fontWeight, fontFamily} = getComputedStyle(parentElement);
		const font = [fontStyle, fontWeight, "32px", fontFamily].join(" ");
		for (const letter of letters) if (shape(font, letter) === shape(font, "\u0378")) missing.add(letter);
	}
	return [...missing].join("");
})`

// CheckLetters returns a fault that names the letters of the tab's page that no font has, or nil if there are none.
func CheckLetters(tab context.Context) error {
	missing, err := chromedp.Run(tab, chromedp.Evaluate[string](boxes, chromedp.EvalAwaitPromise))
	if err != nil {
		return fmt.Errorf("looking for missing letters: %w", err)
	}
	if missing == "" {
		return nil
	}
	return fault.Errorf("no font has these letters, which would come out as boxes: %s", nameLetters([]rune(missing))).
		Hintf("put a font that has them in content/fonts and name it in content/site.yaml, " +
			"as `fonts: [fonts/NAME.ttf]`, or install one on this machine")
}

// nameLetters gives a few letters of each script, with code points, since the terminal may lack them too.
func nameLetters(letters []rune) string {
	const most = 5
	var scripts []string
	byScript := map[string][]string{}
	for _, c := range letters {
		script := scriptOf(c)
		if byScript[script] == nil {
			scripts = append(scripts, script)
		}
		byScript[script] = append(byScript[script], fmt.Sprintf("%c (%[1]U)", c))
	}
	var parts []string
	for _, script := range scripts {
		names := byScript[script]
		part := script + " " + strings.Join(names[:min(most, len(names))], ", ")
		if len(names) > most {
			part += fmt.Sprintf(" and %d more", len(names)-most)
		}
		parts = append(parts, strings.TrimSpace(part))
	}
	return strings.Join(parts, "; ")
}

// scriptOf returns the name of a letter's script, or "" for a sign that belongs to none.
func scriptOf(c rune) string {
	for name, script := range unicode.Scripts {
		if unicode.Is(script, c) && script != unicode.Common && script != unicode.Inherited {
			return strings.ReplaceAll(name, "_", " ")
		}
	}
	return ""
}
