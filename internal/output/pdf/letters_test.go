package pdf

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"lexis/internal/tests/testenv"
)

// Unicode has assigned nothing in plane 5, so whatever fonts a machine has, this letter is missing.
const letterOfNoFont = "\U00054321"

func TestBoxesAreNotPrinted(t *testing.T) {
	page := func(body string) error {
		_, err := Print(context.Background(), testenv.BrowserPath(t), Source{
			Page: func(map[string]int) ([]byte, error) { return []byte("<!doctype html>" + body), nil },
			File: func(string) ([]byte, error) { return nil, nil },
		})
		return err
	}
	if err := page("<p>café\u00a0à\u200b <span hidden>" + letterOfNoFont + "</span>"); err != nil {
		t.Errorf("a page with all its letters: %v", err)
	}
	message := fmt.Sprint(page(`<p>café</p><svg><text y="20">` + letterOfNoFont + "</text></svg>"))
	if !strings.Contains(message, "U+54321") || !strings.Contains(message, "fonts:") || strings.Contains(message, "é") {
		t.Errorf("the message does not name just the missing letter, and the remedy: %s", message)
	}
}
