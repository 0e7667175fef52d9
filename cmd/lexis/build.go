package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/output/publish"
	"lexis/internal/site"
)

func buildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "build [DIR]",
		Short: "Build DIR/content into the website DIR/public",
		Long: "Build DIR/content into the website DIR/public. With no DIR and no ./content, build the built-in site.\n" +
			"A build that fails or is interrupted leaves the previous site as it was.",
		Example: "  lexis build\n  lexis build my-site --data downloads --base-url https://example.org/projection/",
		Args:    cobra.MaximumNArgs(1),
	}
	out := cmd.Flags().String("out", "", "`folder` to write the site to (default DIR/public)")
	_ = cmd.MarkFlagDirname("out") // fails only for an unknown flag
	baseURL := cmd.Flags().String("base-url", "", "`address` at which the site will be published")
	only := cmd.Flags().String("report", "", "build only the report with this `id`, and leave the other pages as they are")
	strict := strictFlag(cmd)
	open := siteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		src, err := open(args)
		if err != nil {
			return err
		}
		if src.Report = *only; *baseURL != "" {
			if src.BaseURL, err = site.CleanBaseURL(*baseURL); err != nil {
				return usageError{fmt.Errorf("--base-url: %w", err)}
			}
		}
		if *out == "" {
			*out = filepath.Join(src.Dir, "public")
		}
		if err := src.checkOut(*out); err != nil {
			return err
		}
		return build(cmd, src, *out, *strict)
	}
	return interruptible(cmd)
}

// checkOut refuses an output folder in which a build could replace its own sources.
func (src siteSource) checkOut(out string) error {
	refuse := func(relation, dir string) error {
		return fault.Errorf("the output folder %s %s %s, which the build reads", out, relation, dir).
			Hintf("choose a folder of its own with --out")
	}
	for _, dir := range []string{src.Dir, src.DataDir} {
		if dir != "" && publish.Within(dir, out) {
			return refuse("is or holds", dir)
		}
	}
	for _, name := range src.SourceFolders() {
		dir := filepath.Join(src.Dir, name)
		if src.Dir != "" && (publish.Within(out, dir) || sameName(out, dir)) {
			return refuse("is or lies in", dir)
		}
	}
	return nil
}

// sameName reports whether path is spelt as dir or as something in it, for folders that do not exist yet.
func sameName(path, dir string) bool {
	path, _ = filepath.Abs(path)
	dir, _ = filepath.Abs(dir)
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}

func (src siteSource) folders() []*files.Folder {
	if src.Data == nil {
		return []*files.Folder{src.Folder}
	}
	return []*files.Folder{src.Folder, src.Data}
}

func (src siteSource) key() string {
	parts := []string{src.Dir, src.DataDir, src.BaseURL, src.Report}
	for _, dir := range src.SourceFolders() {
		parts = append(parts, src.Folder.Tree(dir)...)
	}
	return publish.Key(parts...)
}

func build(cmd *cobra.Command, src siteSource, out string, strict bool) error {
	start := time.Now()
	manifest := &publish.Manifest{Key: src.key()}
	if last := publish.Current(out, manifest.Key, src.folders()...); last != nil {
		for _, w := range last.Warnings {
			warn(cmd, []error{errors.New(w)})
		}
		notify(cmd, last.Notices)
		if strict && len(last.Warnings) > 0 {
			return strictFailure(len(last.Warnings))
		}
		cmd.PrintErrf("Nothing has changed. Open %s\n", entryPage(out, src.Report))
		return nil
	}

	s, loadErr := site.Load(src.Options)
	if s == nil {
		return loadErr
	}
	if loadErr != nil {
		return fault.Join(loadErr, findFaults(cmd, s))
	}
	batch, err := publish.Begin(out)
	if err != nil {
		return err
	}
	defer batch.Close()
	progress := newProgressLine()
	err = s.Build(cmd.Context(), batch.Write, progress.show)
	progress.clear()
	if cmd.Context().Err() != nil {
		return fmt.Errorf("interrupted; %s is as it was", out)
	}
	warnings := s.Workspace.Warnings()
	warn(cmd, warnings)
	if err != nil {
		return err
	}
	if strict && len(warnings) > 0 {
		return fmt.Errorf("%w; %s is as it was", strictFailure(len(warnings)), out)
	}
	summary, err := batch.Commit(src.Report != "")
	if err != nil {
		return err
	}

	manifest.Outputs, manifest.Notices = batch.Checksums(), s.Notices()
	notify(cmd, manifest.Notices)
	for _, folder := range src.folders() {
		manifest.Inputs = append(manifest.Inputs, folder.Checksums())
	}
	for _, w := range warnings {
		manifest.Warnings = append(manifest.Warnings, w.Error())
	}
	manifest.Save(out)
	cmd.PrintErrf("Built %s in %.1f s (%d written, %d removed). Open %s\n",
		count(summary.Files, "file"), time.Since(start).Seconds(), summary.Written, summary.Removed, entryPage(out, src.Report))
	return nil
}

// findFaults produces the whole site without drawing or writing anything.
func findFaults(cmd *cobra.Command, s *site.Site) error {
	progress := newProgressLine()
	defer progress.clear()
	s.Draft = true
	return s.Build(cmd.Context(), func(string, []byte) error { return nil }, progress.show)
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// entryPage returns the page to open after a build: the home page or the report, or the first of its copies.
func entryPage(out, report string) string {
	page := filepath.Join(out, report, "index.html")
	if _, err := os.Stat(page); err == nil {
		return page
	}
	folders, _ := os.ReadDir(out)
	for _, f := range folders {
		if f.IsDir() && strings.HasPrefix(f.Name(), report+"-") {
			return filepath.Join(out, f.Name(), "index.html")
		}
	}
	return page
}
