package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/site"
	"lexis/internal/site/starter"
)

// addBulletin writes the standard bulletin into a site, as a report of its own.
func addBulletin(cmd *cobra.Command, src siteSource) error {
	s, err := site.Load(src.Options)
	if s == nil {
		return err
	}
	name, code := site.BulletinFile, cmd.Flag("language").Value.String()
	s, languageErr := s.In(code)
	if languageErr != nil {
		return cmp.Or(err, languageErr) // a fault in site.yaml hides its languages
	}
	if s.Prefix != "" {
		name = strings.TrimSuffix(name, "md") + code + ".md"
	}
	settings := s.Settings.Bulletin
	if !settings.Given() {
		return fault.Errorf("the site has no bulletin").
			Hintf("name its scenario in content/site.yaml, as in `bulletin: projection`")
	}
	text, err := s.Bulletin(settings)
	if err != nil {
		return err
	}
	// Written now, a bulletin that waits for its data would do so for ever.
	sc, err := s.Workspace.Scenario(settings.Scenario)
	if err != nil {
		return err
	}
	t, err := sc.Table("indicators")
	if err != nil {
		return err
	}
	if err := t.Require(); err != nil {
		return fmt.Errorf("the scenario %s %w", sc.ID, err)
	}
	if err := starter.Add(src.Dir, name, []byte(text)); err != nil {
		return fmt.Errorf("adding the bulletin: %w", err)
	}
	cmd.PrintErrf("Added %s, which now replaces the standard bulletin.\n",
		filepath.Join(src.Dir, filepath.FromSlash(name)))
	return nil
}
