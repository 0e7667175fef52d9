package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/output/browser"
	"lexis/internal/output/word"
	"lexis/internal/site"
)

// siteReference is where a site keeps its own reference document.
const siteReference = "templates/reference.docx"

type docxFlags struct {
	out, report, language, reference string
	pandoc, browser                  string
	timeout                          time.Duration
}

func docxCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "docx [DIR] --out FILE.docx",
		Short: "Write the whole site, or one report, as a Word file",
		Long: "Write the whole site, or one report, as a Word file that can be edited. " +
			"It needs pandoc, and for figures Chromium, Chrome or Edge.",
		Example: "  lexis docx --out projection.docx\n" +
			"  lexis docx my-site --report outlook --reference house-style.docx --out outlook.docx",
		Args: cobra.MaximumNArgs(1),
	}
	var f docxFlags
	flags := cmd.Flags()
	flags.StringVar(&f.out, "out", "", "Word `file` to write")
	flags.StringVar(&f.report, "report", "", "write only the report with this `id`")
	flags.StringVar(&f.language, "language", "", "`code` of the language to write (default: the site's first)")
	flags.StringVar(&f.reference, "reference", "",
		"Word `file` whose styles, page and footer to use (default: "+siteReference+", or the built-in one)")
	flags.StringVar(&f.pandoc, "pandoc", "", "`path` of pandoc (default: $LEXIS_PANDOC, or the one that is installed)")
	flags.StringVar(&f.browser, "browser", "",
		"`path` of Chromium, Chrome or Edge (default: $LEXIS_BROWSER, or one that is installed)")
	flags.DurationVar(&f.timeout, "timeout", 10*time.Minute, "longest `time` that the browser and pandoc may take")
	// These fail only for an unknown flag.
	_ = cmd.MarkFlagRequired("out")
	_ = cmd.MarkFlagFilename("out", "docx")
	_ = cmd.MarkFlagFilename("reference", "docx")
	open := siteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		switch {
		case !strings.EqualFold(filepath.Ext(f.out), ".docx"):
			return usageError{fmt.Errorf("--out: %q does not end in .docx", f.out)}
		case f.timeout <= 0:
			return usageError{errors.New("--timeout: give a time such as 90s or 10m")}
		case sameWordFile(f.out, f.reference):
			return usageError{errors.New("--out would replace the reference document; give it another name")}
		}
		src, err := open(args)
		if err != nil {
			return err
		}
		src.Report = f.report
		return writeDocx(cmd, src.Options, f)
	}
	return interruptible(cmd)
}

func sameWordFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

func writeDocx(cmd *cobra.Command, options site.Options, f docxFlags) error {
	start := time.Now()
	pandoc, err := word.FindPandoc(f.pandoc)
	if err != nil {
		return err
	}
	s, loadErr := site.Load(options)
	if s == nil {
		return loadErr
	}
	if s, err = s.In(f.language); err != nil {
		return fault.Join(loadErr, err)
	}
	progress := newProgressLine()
	defer progress.clear()
	progress.show("figures", 0, 1)
	source, err := wordSource(s, f.reference)
	progress.clear()
	warn(cmd, s.Workspace.Warnings())
	if err = fault.Join(loadErr, err); err != nil {
		return err
	}

	ctx, cancel := context.WithTimeout(cmd.Context(), f.timeout)
	defer cancel()
	progress.show("writing", 0, 1)
	tools := word.Tools{Pandoc: pandoc, Browser: func() (string, error) { return browser.Find(f.browser) }}
	result, err := word.Write(ctx, tools, source)
	progress.clear()
	switch {
	case cmd.Context().Err() != nil:
		return fmt.Errorf("interrupted; %s was not written", f.out)
	case err != nil && ctx.Err() != nil:
		return fault.Errorf("the browser and pandoc did not finish in %s", f.timeout).
			Hintf("allow more with --timeout, or write one report with --report")
	case err != nil:
		return err
	}
	warn(cmd, result.Warnings)
	if err := replaceFile(f.out, result.Data); err != nil {
		return fmt.Errorf("writing %s: %w", f.out, err)
	}
	cmd.PrintErrf("Wrote the Word file in %.1f s. Open %s\n", time.Since(start).Seconds(), f.out)
	return nil
}

func wordSource(s *site.Site, reference string) (word.Source, error) {
	book, err := s.Book()
	if err != nil {
		return word.Source{}, err
	}
	if len(book.Chapters)+len(book.Appendices) == 0 {
		return word.Source{}, fault.Errorf("the site has no report to write").Hintf("write one in content/reports")
	}
	src := word.Source{Title: book.Title, Subtitle: book.Subtitle, Author: s.Settings.Publisher, Single: book.Single}
	src.File = filesOf(s)
	if src.Reference, err = referenceDocument(s, reference, book.Paper); err != nil {
		return src, err
	}
	src.Page, err = book.WithFormulas(word.Formula)
	return src, err
}

// referenceDocument returns the file that is named, or else the site's own, or else the built-in one.
func referenceDocument(s *site.Site, name, paper string) ([]byte, error) {
	var data []byte
	var err error
	switch {
	case name != "":
		if data, err = os.ReadFile(name); err != nil {
			return nil, fmt.Errorf("--reference: %w", err)
		}
	case s.Folder.Exists(siteReference):
		name = s.Folder.Shown(siteReference)
		data, err = s.Folder.Read(siteReference)
	default:
		return word.Reference(paper)
	}
	if err == nil && !word.IsDocument(data) {
		err = fault.Pos{File: name}.Errorf("this is not a Word file").Hintf("save it from Word as a .docx file")
	}
	return data, err
}
