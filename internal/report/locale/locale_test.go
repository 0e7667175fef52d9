package locale

import (
	"math"
	"strings"
	"testing"

	"lexis/internal/fault"
	"lexis/internal/input/config"
)

func TestNumber(t *testing.T) {
	en, cs := English(), &Locale{Decimal: ",", Thousands: " "}
	for _, c := range []struct {
		l        *Locale
		v        float64
		decimals int
		want     string
	}{
		{en, 10610055, 0, "10,610,055"},
		{cs, -1234.5, 2, "−1 234,50"},
		{en, 1.005, 2, "1.01"},
		{en, 999.95, 1, "1,000.0"},
		{en, -2.5, 0, "−3"},
		{en, -0.04, 1, "0.0"},
		{en, 10784512, -3, "10,785,000"},
		{en, math.NaN(), 1, "–"},
	} {
		if got := c.l.Number(c.v, c.decimals); got != c.want {
			t.Errorf("Number(%v, %d) = %q, want %q", c.v, c.decimals, got, c.want)
		}
	}
}

func TestLabel(t *testing.T) {
	l := English().WithLabels(map[string]string{"sex.total": "Both sexes", "tfr": "Fertility"})
	for _, c := range [][3]string{
		{"sex", "total", "Both sexes"}, {"age", "total", "Total"}, {"indicator", "tfr", "Fertility"},
		{"age", "15-64", "15–64"}, {"", "net_migration", "Net migration"}, {"area", "Ústí nad Labem", "Ústí nad Labem"},
	} {
		if got := l.Label(c[0], c[1]); got != c[2] {
			t.Errorf("Label(%q, %q) = %q, want %q", c[0], c[1], got, c[2])
		}
	}
	if got := l.WithLabels(map[string]string{"total": "All"}).Label("sex", "total"); got != "All" {
		t.Errorf("a later label gives %q, want All", got)
	}
}

func TestATranslationKeepsItsPlaceholders(t *testing.T) {
	decode := func(words string) (*Locale, error) {
		n, err := config.Parse("decimal: ','\nthousands: ' '\nwords:\n  "+words, fault.Pos{File: "xx.yaml"}, ".")
		if err != nil {
			t.Fatal(err)
		}
		return Decode("xx", n)
	}
	if l, err := decode(`"%d of %s": "%[2]s: %[1]d"`); err != nil || l.T("%d of %s", 1, "a") != "a: 1" {
		t.Errorf("reordered placeholders: %v", err)
	}
	for _, lost := range []string{`"in %s": "v roce"`, `"in {year}": "v roce {rok}"`} {
		if _, err := decode(lost); err == nil || !strings.HasPrefix(err.Error(), "xx.yaml:4: ") {
			t.Errorf("%s gives %v, want a fault on line 4", lost, err)
		}
	}
}
