package regional

// InInstitutions returns how many of a group of people live in institutions, given as a share of them and a further
// count. It is never more than all of them.
func InInstitutions(people, share, count float64) float64 { return min(people, people*share+count) }

// Dwellings returns the dwellings that households need if a share of all dwellings stands vacant.
func Dwellings(households, vacant float64) float64 { return households / (1 - vacant) }
