package uncertainty

const (
	badLength = "uncertainty: slice lengths do not match"
	badShare  = "uncertainty: probability out of range"
)
