package fertility

// The messages of the panics at a broken precondition.
const (
	badYears  = "fertility: negative number of years"
	badLength = "fertility: slice length mismatch"
	badWidth  = "fertility: negative width"
	badCount  = "fertility: negative number of ages"
	noOrders  = "fertility: no birth orders"
)
