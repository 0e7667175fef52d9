package lifetable

// The messages of the panics at a broken precondition.
const (
	badLength = "lifetable: slice length mismatch"
	noAges    = "lifetable: no ages"
	noYears   = "lifetable: no years"
	badAge    = "lifetable: age out of range"
	badOrder  = "lifetable: the ages do not ascend"
	badShare  = "lifetable: share out of range"
)
