// Package education holds the model multistate, which divides another scenario's population among states such as
// levels of education.
package education
