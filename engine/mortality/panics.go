package mortality

// The messages of the panics at a broken precondition.
const (
	badLength      = "mortality: slice length mismatch"
	noAges         = "mortality: no ages"
	noYears        = "mortality: no years"
	badAge         = "mortality: age out of range"
	badKnots       = "mortality: the knots are too few or do not ascend"
	badProbability = "mortality: probability out of range"
)
