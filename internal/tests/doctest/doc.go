// Package doctest holds the tests of the manual: its examples run, and its links lead somewhere.
package doctest
