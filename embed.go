// Package lexis carries the files that are built into the lexis command. The demography is in the packages under
// engine; the manual is in docs.
package lexis

import "embed"

// Files holds the built-in site (content), and the templates and assets that every site starts from.
//
//go:embed content templates assets
var Files embed.FS
