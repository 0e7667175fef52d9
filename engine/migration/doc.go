// Package migration shapes the age profiles of migrants: a model schedule, and the adjustments that turn observed
// counts into a profile fit for a projection.
//
// Slices are indexed by age from 0. The adjustments work in place, and a range of ages includes both its ends.
package migration
