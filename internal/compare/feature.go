package compare

import (
	"net/url"
	"strings"

	"lexis/internal/site"
)

// Path is where a site has its comparison page.
const Path = "compare/index.html"

var suppliers []func(*site.Site) ([]*Variant, error)

// Register adds variants to the comparison page of every site, after those of its scenarios. Call it from an init
// function. list runs at most once for a site, when the page is wanted, and gives each scenario's central variant first.
func Register(list func(*site.Site) ([]*Variant, error)) { suppliers = append(suppliers, list) }

// Query returns what follows [Path] in the address that compares the variants, with the first as the baseline.
func Query(variants ...*Variant) string {
	pairs := make([]string, len(variants))
	for i, v := range variants {
		pairs[i] = "v=" + strings.NewReplacer("%2F", "/", "%40", "@").Replace(url.QueryEscape(v.Key()))
	}
	return "?" + strings.Join(pairs, "&")
}
