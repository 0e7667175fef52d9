// Package sitetest holds the tests of whole sites: of their parsed HTML, and of their pages in a browser.
//
// The tests share one build of the built-in site and one of a small sample. The slow checks in a browser cover the
// sample and the built-in home page; with LEXIS_TEST_ALL set they cover every page.
package sitetest
