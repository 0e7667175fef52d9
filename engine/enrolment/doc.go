// Package enrolment projects pupils through the grades of a school.
//
// It holds two methods. School flow ([Step], [Progression], [SharedRepetition]) moves each year's pupils on by rates
// of progression and repetition. Cohort retention ([Survival], [Retention], [Extrapolate], [Cohort], [FitLog]) needs
// only enrolment by grade, and ties the intake to how well schools keep their pupils.
//
// Slices by grade start at the first grade. Matrices are indexed by year and then by grade, and mark a value that
// cannot be known with NaN.
package enrolment
