// Package projection carries a population forward by the cohort-component method, one year and one year of age at a
// time, and measures its age structure.
//
// Slices are indexed by age from 0, and their last age is open. A population is counted on 1 January. The events of a
// year are filed by cohort, that is under the age reached on 31 December, so those at age 0 concern the year's
// newborn.
package projection
