package projection

// The messages of the panics at a broken precondition.
const (
	badLength = "projection: slice length mismatch"
	fewAges   = "projection: fewer than two ages"
	badAge    = "projection: age out of range"
	notLinked = "projection: the system has not been linked"
	badArea   = "projection: area out of range"
	badShare  = "projection: share out of range"
)
