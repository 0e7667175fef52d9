package fault

import (
	"errors"
	"testing"
)

func TestSuggest(t *testing.T) {
	keys := []string{"fertility", "mortality", "migration", "to"}
	for word, want := range map[string]string{
		"fertilty":  `did you mean "fertility"?`,
		"Mortality": `did you mean "mortality"?`,
		"ot":        `did you mean "to"?`,
		"births":    "use one of fertility, mortality, migration, to",
	} {
		if got := Errorf("unknown").Suggest(word, keys).Hint; got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}

func TestWrapKeepsTheInnermostPlace(t *testing.T) {
	inner := Pos{"a.csv", 3}.Wrap(Errorf("negative").Hintf("mend it"))
	if got, want := (Pos{"s.yaml", 9}).Wrap(inner).Error(), "a.csv:3: negative; mend it"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestJoinFlattensAndDropsRepeats(t *testing.T) {
	if got := Join(errors.New("a"), nil, Join(errors.New("b"), errors.New("a"))).Error(); got != "a\nb" {
		t.Errorf("got %q", got)
	}
}
