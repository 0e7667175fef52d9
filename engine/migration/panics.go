package migration

// The messages of the panics at a broken precondition.
const (
	badAge    = "migration: age out of range"
	badLength = "migration: slice length mismatch"
	badWidth  = "migration: negative width"
)
