// Package fertility turns a scenario's fertility settings into rates.
package fertility
