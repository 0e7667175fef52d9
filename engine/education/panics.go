package education

// The messages of the panics at a broken precondition.
const (
	badLength = "education: slice length mismatch"
	fewAges   = "education: too few ages"
	badState  = "education: state out of range"
)
