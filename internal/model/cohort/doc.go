// Package cohort is the model "cohort-component": it reads a base population and the three components, projects each
// area, and publishes the results together with everything that the engine was given.
package cohort
