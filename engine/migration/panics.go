package migration

// The messages of the panics at a broken precondition.
const (
	badAge   = "migration: age out of range"
	badWidth = "migration: negative width"
)
