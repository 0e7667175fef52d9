// Package schools holds the models of enrolment.
package schools
