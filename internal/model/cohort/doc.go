// Package cohort is the model "cohort-component".
package cohort
