package enrolment

// The messages of the panics at a broken precondition.
const (
	badLength     = "enrolment: slice length mismatch"
	noYears       = "enrolment: too few years"
	noGrades      = "enrolment: no grades"
	noCounts      = "enrolment: no counts"
	badConfidence = "enrolment: confidence out of range"
)
