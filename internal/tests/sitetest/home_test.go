package sitetest

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestPyramidControls(t *testing.T) {
	b := newTab(t)
	b.open(fromDisk(t, builtIn(t)), "index.html")
	text := func(selector string, i int) string {
		return fmt.Sprintf(`document.querySelectorAll("[data-pyramid] %s")[%d].textContent`, selector, i)
	}
	b.await(`window.lexisPyramids`)

	b.do(chromedp.Focus(chromedp.CSS(".ages")), chromedp.KeyEvent(kb.End+kb.Home))
	b.await(text("[role=status]", 0) + `.startsWith("Age 0, born in 2100: Men ")`)

	// The script works out the groups at other limits, and must agree with the page on the group that stays.
	young, old := eval[string](b, text("[data-number]", 1)), eval[string](b, text("[data-number]", 3))
	b.do(chromedp.Focus(chromedp.CSS("[data-limit]")), chromedp.KeyEvent(kb.ArrowRight))
	b.await(text("[data-name]", 2) + ` === "Aged 16–64"`)
	if eval[string](b, text("[data-number]", 1)) == young || eval[string](b, text("[data-number]", 3)) != old {
		t.Errorf("the shares of the young (%s) and the old (%s) do not follow the limit", young, old)
	}
	b.do(chromedp.KeyEvent(kb.End))
	b.await(text("[data-name]", 2) + ` === "Aged 64"`)

	highest := eval[string](b, `document.querySelector(".listing td").firstChild.textContent`)
	b.do(chromedp.Focus(chromedp.CSS("[data-pyramid] select")), chromedp.KeyEvent(kb.ArrowDown))
	b.await(fmt.Sprintf(`%s === %q && %s === "Variant: High"`, text("[data-number]", 0), highest, text("[data-variant]", 0)))
}

func TestSearchKnowsSpellingsAndSubjects(t *testing.T) {
	b := newTab(t)
	b.open(fromDisk(t, builtIn(t)), "index.html")
	const marks = `[...document.querySelectorAll(".search-results mark")].map((mark) => mark.textContent.toLowerCase())`
	for typed, found := range map[string]string{"aging": "ageing", "migrating": "migration", "generations": "generation"} {
		b.search(typed)
		b.await(fmt.Sprintf(`%s.includes(%q)`, marks, found))
	}
	b.search("life expectancy")
	b.await(`document.querySelector(".search-results a")?.href.endsWith("mortality-2018/index.html")`)
}
