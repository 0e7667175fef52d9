package country

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"lexis/internal/tests/testenv"
)

func TestNamesAndCodes(t *testing.T) {
	for code, names := range map[string][]string{
		"NO":      {"Norway", " NORWAY ", "no", "nor", "578", "NO:Norway"},
		"GB":      {"uk", "GBR_NP", "United Kingdom", "gbr"},
		"US":      {"The United States of America", "U.S.A."},
		"FR":      {"France, Total Population", "FRATNP"},
		"CI":      {"Côte d’Ivoire", "Cote d'Ivoire", "ivory coast"},
		"GR":      {"EL", "GR"},
		"AT":      {"40", "040"},
		"GBRTENW": {"England and Wales, Total Population"},
	} {
		for _, name := range names {
			if !placeNamed(code).is(name) || placeNamed(code).Code != code {
				t.Errorf("%q is not taken for %s", name, code)
			}
		}
	}
	for _, pair := range [][2]string{{"Germany", "West Germany"}, {"France", "FX"}, {"Niger", "Nigeria"}, {"World", "Asia"}, {"?", ""}} {
		if placeNamed(pair[0]).is(pair[1]) {
			t.Errorf("%q is taken for %q", pair[1], pair[0])
		}
	}
}

// An address is of no use unless the scenario asks for the country by the very name that the file has.
func TestEveryCountryHasTheUNsName(t *testing.T) {
	text, err := os.ReadFile(filepath.Join(testenv.Data(t), "..", "downloads", "wpp2024-tfrprojMed.txt"))
	if err != nil {
		testenv.Absent(t, "needs the downloads beside the observed data: %v", err)
	}
	countries := 0
	for line := range strings.Lines(string(text)) {
		cells := strings.Split(line, "\t")
		if code, err := strconv.Atoi(cells[0]); err != nil || code >= 900 {
			continue
		}
		countries++
		name := strings.Trim(cells[1], `"`)
		if p := placeNamed(name); p.UN != name || p != placeNamed(cells[0]) && p.Code != "XK" {
			t.Errorf("%s (%s) is taken for %+v", name, cells[0], p)
		}
	}
	if countries < 230 {
		t.Errorf("the file has %d countries", countries)
	}
}
