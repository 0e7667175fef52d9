package regional

// The messages of the panics at a broken precondition.
const (
	badLength = "regional: slice length mismatch"
	badArea   = "regional: area out of range"
)
