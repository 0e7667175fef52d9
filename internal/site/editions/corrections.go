package editions

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/site"
)

// correctionsFile lies outside the editions, whose folders never change.
const correctionsFile = "content/corrections.yaml"

// Correction is an entry of content/corrections.yaml. It holds wherever its words stand in the edition.
type Correction struct {
	At       *config.Node
	Edition  string `yaml:"edition,required" doc:"The name of the edition."`
	Date     string `yaml:"date,required" doc:"The day of the correction, as 2026-11-30."`
	Was      string `yaml:"was,required" doc:"A title, a sentence or a part of one, as the page shows it."`
	Now      string `yaml:"now,required" doc:"What it should say, with the same numbers."`
	Reason   string `yaml:"reason" doc:"A sentence for readers on why."`
	Language string `yaml:"language" doc:"The one language to correct; all in which the words stand unless given."`

	day string
}

// Day returns the correction's date in words.
func (c *Correction) Day() string { return c.day }

// readCorrections returns each edition's corrections, by date. complete is false if not all editions could be opened.
func readCorrections(s *site.Site, all []*edition.Edition, complete bool) (map[*edition.Edition][]*Correction, error) {
	if !s.Folder.Exists(correctionsFile) {
		return nil, nil
	}
	n, err := s.Folder.YAML(correctionsFile)
	if err != nil || n == nil || n.Is(config.Null) {
		return nil, err
	}
	var faults fault.List
	byEdition := map[*edition.Edition][]*Correction{}
	for _, item := range n.Each() {
		c := new(Correction)
		if faults.Add(config.Decode(item, c)) {
			continue
		}
		e, err := edition.Find(all, c.Edition)
		if err != nil && complete {
			faults.Add(item.Near("edition").Wrap(err))
		}
		if err != nil || faults.Add(c.check(e)) {
			continue
		}
		date, _ := time.Parse(time.DateOnly, c.Date) // it has been checked
		c.day, byEdition[e] = day(s.Locale, date), append(byEdition[e], c)
	}
	for _, list := range byEdition {
		slices.SortStableFunc(list, func(a, b *Correction) int { return cmp.Compare(a.Date, b.Date) })
	}
	return byEdition, faults.Err()
}

func (c *Correction) check(e *edition.Edition) error {
	_, err := time.Parse(time.DateOnly, c.Date)
	c.Was, c.Now = strings.TrimSpace(c.Was), strings.TrimSpace(c.Now)
	switch {
	case err != nil:
		return c.At.Near("date").Errorf("%q is not a day", c.Date).Hintf("write it as 2026-11-30")
	case c.Date < e.Date:
		return c.At.Near("date").Errorf("the correction is dated before the release of its edition, on %s", e.Date).
			Hintf("give the day on which it is published")
	case c.Was == "" || c.Now == "":
		return c.At.Errorf("a correction needs words in both `was` and `now`").
			Hintf("to add or remove words, quote some of their neighbours in both")
	case sameWords(c.Was, c.Now):
		return c.At.Near("now").Errorf("the correction changes nothing").Hintf("write the new words under `now`")
	}
	return c.keepsNumbers(c.Was, c.Now)
}

// keepsNumbers refuses a correction that turns one text into another with other numbers.
func (c *Correction) keepsNumbers(before, after string) error {
	was, now := numbersIn(before), numbersIn(after)
	if slices.Equal(was, now) {
		return nil
	}
	for len(was) > 0 && len(now) > 0 && was[0] == now[0] {
		was, now = was[1:], now[1:]
	}
	list := func(numbers []string) string {
		return cmp.Or(strings.Join(numbers[:min(len(numbers), 3)], "; "), "none")
	}
	return c.At.Near("now").
		Errorf("the correction would change the numbers of the edition %s, from %s to %s", c.Edition, list(was), list(now)).
		Hintf("keep every number, in its order; to publish others, release a new edition such as %s-revised", c.Edition)
}

func (e *Entry) correctionsIn(code string) []*Correction {
	return slices.DeleteFunc(slices.Clone(e.Corrections), func(c *Correction) bool {
		return c.Language != "" && c.Language != code
	})
}

// corrected returns a plain text in a language with its corrections. One that would change a number is left out;
// [Entry.checkCorrections] reports it.
func (e *Entry) corrected(text, code string) string {
	for _, c := range e.correctionsIn(code) {
		if now, _, err := c.applyToText(text); err == nil {
			text = now
		}
	}
	return text
}

// checkCorrections tries the corrections on the whole edition, and reports those that are refused or find nothing.
func (e *Entry) checkCorrections() error {
	if e.Corrections == nil {
		return nil
	}
	type key struct{ e *edition.Edition }
	_, err := scenario.Keep(e.site.Workspace, key{e.Edition}, func() (struct{}, error) {
		var faults fault.List
		var applied []*Correction
		try := func(code string, page markup) {
			own, err := page.correct(e.correctionsIn(code))
			faults.Add(err)
			applied = append(applied, own...)
		}
		var codes []string
		for _, s := range e.site.Languages() {
			codes = append(codes, s.Settings.Language)
			try(s.Settings.Language, paragraphs(s.Locale.T(e.Edition.Title), s.Locale.T(e.Edition.Description)))
		}
		for _, p := range e.languages {
			if !slices.Contains(codes, p.Language) {
				codes = append(codes, p.Language)
			}
			try(p.Language, paragraphs(p.Title, p.Description))
			for _, name := range p.Published() {
				if path.Ext(name) != ".html" || strings.HasPrefix(name, "files/") {
					continue
				}
				if data, err := p.Read(name); !faults.Add(err) {
					try(p.Language, parseMarkup(data))
				}
			}
		}
		if faults != nil {
			return struct{}{}, faults.Err()
		}
		for _, c := range e.Corrections {
			switch {
			case c.Language != "" && !slices.Contains(codes, c.Language):
				faults.Add(c.At.Near("language").Errorf("the edition %s is not in the language %q", e.Name, c.Language).
					Hintf("use %s, or leave `language` out", strings.Join(codes, " or ")))
			case !slices.Contains(applied, c):
				faults.Add(c.At.Near("was").Errorf("no title or sentence of the edition %s has the words %q", e.Name, c.Was).
					Hintf("copy them from the page, within one paragraph; tables, charts and formulas cannot be corrected"))
			}
		}
		return struct{}{}, faults.Err()
	})
	return err
}
