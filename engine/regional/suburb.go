package regional

import "slices"

// Municipality is a place that is not a core city, with its counts over a period of years.
type Municipality struct {
	Population float64
	Dwellings  float64   // completed in the period
	InMigrants float64   // from anywhere, the core cities included
	FromCores  []float64 // the in-migrants from each core city, in any order
}

// CoreShare returns the per cent of in-migrants who came from the n core cities that sent most.
// It is NaN if nobody moved in.
func (m Municipality) CoreShare(n int) float64 {
	flows := slices.Sorted(slices.Values(m.FromCores))
	sum := 0.0
	for _, v := range flows[len(flows)-min(max(n, 0), len(flows)):] {
		sum += v
	}
	return 100 * sum / m.InMigrants
}

// Threshold is the least housing construction of a zone.
type Threshold struct {
	Dwellings float64 // completed in the whole period
	Rate      float64 // completed a year per 1,000 inhabitants
}

// Delimitation is the rules that tell suburbs from other municipalities, after Ouředníček, Klsák and Špačková (2019),
// Demografie 61(4). They use 30 per cent for one core city, and 40 per cent for up to three.
type Delimitation struct {
	Years        int         // the length of the period; positive
	OneCore      float64     // the least per cent of in-migrants from a single core city
	SeveralCores float64     // or else the least per cent from MaxCores of them together
	MaxCores     int         // the most core cities that count together
	Zones        []Threshold // from the most intensive zone to the least
}

// Zone returns the number, from 1, of the first zone whose thresholds m reaches, provided that enough of its
// in-migrants came from core cities. It returns 0 for any other municipality, and for one without inhabitants.
func (d Delimitation) Zone(m Municipality) int {
	tied := m.CoreShare(1) >= d.OneCore || m.CoreShare(d.MaxCores) >= d.SeveralCores
	rate := PerThousand(m.Dwellings, m.Population*float64(d.Years))
	return 1 + slices.IndexFunc(d.Zones, func(z Threshold) bool {
		return tied && m.Dwellings >= z.Dwellings && rate >= z.Rate
	})
}
