package country

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/source"
	"lexis/internal/table"
)

const (
	eurostatData = "https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1/data/"
	// unData is the UN's R package wpp2024 at one commit. Its text files are far smaller than the UN's CSV files.
	unData     = "https://raw.githubusercontent.com/PPgp/wpp2024/2da7768ae64fc74105d3f9e98f9a74d37b62f99a/data-raw/"
	unRevision = 2024
)

// european lists the members of the EU and EFTA, which report to Eurostat every year.
var european = strings.Fields("AT BE BG CH CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK")

// addresses returns the series that `lexis fetch` can get for a country, as they are expected to be.
func addresses(p *place, o Options) ([]*series, error) {
	inEurope := slices.Contains(european, p.Code)
	switch {
	case p.Code == "":
		return nil, unknown(p, nil)
	case inEurope && o.Source != FromUN:
		return eurostatAddresses(p, o.Now.AddDate(0, -15, 0).Year()), nil // by then a year's tables are mostly out
	case len(p.Code) > 2 || o.Source == FromObserved:
		return nil, fault.Errorf("Lexis knows no address of observed figures for %s", p.Name).
			Hintf("download its files from the Human Mortality and Fertility Databases, and name their folder with --data")
	}
	return unAddresses(p), nil
}

// eurostatYears is how far back to ask. Earlier years often lack ages.
const eurostatYears = 20

func eurostatAddresses(p *place, base int) []*series {
	area := cmp.Or(map[string]string{"GR": "EL"}[p.Code], p.Code)
	of := func(holds source.Content, code string, last int, where string) *series {
		// Each of these tables has five dimensions, of which the frequency is the first and the area the last.
		url := fmt.Sprintf("%s%s/A....%s?format=TSV&startPeriod=%d", eurostatData, code, area, base-eurostatYears)
		return &series{
			Holds: holds, Database: source.Eurostat, Parts: []part{{File: "eurostat/" + code + "_" + area + ".tsv", URL: url}},
			Where: []string{"area: " + scalar(area), where},
			First: base - eurostatYears, Last: last, yearly: true, singleAges: true, day: table.NewYear,
		}
	}
	const knownAges = "age: 0.."
	people := of(source.Population, "demo_pjan", base, knownAges)
	people.Steps = []string{"# `age: 0..` leaves out people of unknown age."}
	return []*series{
		people,
		of(source.Deaths, "demo_magec", base-1, knownAges),
		of(source.FertilityRates, "demo_frate", base-1, "agedef: COMPLET"),
	}
}

func unAddresses(p *place) []*series {
	of := func(holds source.Content, last int, steps []string, files ...string) *series {
		s := &series{
			Holds: holds, Database: source.WPP, Where: []string{"area: " + scalar(p.UN)}, Steps: steps,
			First: 1950, Last: last, yearly: true, singleAges: true, day: table.NewYear, revision: unRevision,
		}
		for _, name := range files {
			sex := map[byte]string{'M': "male", 'F': "female"}[name[len(name)-1]]
			s.Parts = append(s.Parts, part{fmt.Sprintf("wpp%d/%s.txt", unRevision, name), unData + name + ".txt", sex})
		}
		return s
	}
	const thousands = "scale: 1000"
	return []*series{
		of(source.Population, unRevision, []string{thousands, toNewYear}, "popM", "popF"),
		of(source.DeathRates, 2100, nil, "mxM", "mxF"),
		of(source.FertilityPattern, 2100, nil, "percentASFR"),
		of(source.TotalFertility, 2100, nil, "tfr", "tfrprojMed"),
		of(source.NetMigration, 2100, []string{thousands}, "migration", "migrationprojMed"),
	}
}
