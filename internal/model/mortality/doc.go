// Package mortality turns a scenario's mortality settings into rates.
package mortality
