// Package schools holds the models of enrolment: school-flow, which moves pupils on by rates of progression and
// repetition, and cohort-retention, which needs no more than enrolment by grade and a projection of children.
package schools
