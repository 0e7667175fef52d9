// Package regional holds the models of areas: vital statistics and suburban zones.
package regional
