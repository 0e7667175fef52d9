package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/output/browser"
	"lexis/internal/output/pdf"
	"lexis/internal/site"
	"lexis/internal/site/editions"
)

type pdfFlags struct {
	out, report, paper, browser string
	edition, language           string
	timeout                     time.Duration
}

func pdfCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "pdf [DIR] --out FILE.pdf",
		Short: "Print the whole site, or one report, as a PDF",
		Long:  "Print the whole site as a book, or one report, with Chromium, Chrome or Edge. The site need not have been built.",
		Example: "  lexis pdf --out projection.pdf\n  lexis pdf my-site --report outlook --paper letter --out outlook.pdf\n" +
			"  lexis pdf --edition 2026 --language cs --out 2026-cs.pdf",
		Args: cobra.MaximumNArgs(1),
	}
	var f pdfFlags
	cmd.Flags().StringVar(&f.out, "out", "", "PDF `file` to write")
	cmd.Flags().StringVar(&f.report, "report", "", "print only the report with this `id`")
	cmd.Flags().StringVar(&f.edition, "edition", "", "print the edition of this `name` as it was released")
	cmd.Flags().StringVar(&f.language, "language", "", "`code` of the language to print (default: the site's first)")
	cmd.Flags().StringVar(&f.paper, "paper", "", "`size` of the paper, a4 or letter (default: paper in site.yaml, or a4)")
	cmd.Flags().StringVar(&f.browser, "browser", "", "`path` of Chromium, Chrome or Edge (default: $LEXIS_BROWSER, or one that is installed)")
	cmd.Flags().DurationVar(&f.timeout, "timeout", 5*time.Minute, "longest `time` that the browser may take")
	// These fail only for an unknown flag.
	_ = cmd.MarkFlagRequired("out")
	_ = cmd.MarkFlagFilename("out", "pdf")
	_ = cmd.RegisterFlagCompletionFunc("paper", cobra.FixedCompletions(site.Papers, cobra.ShellCompDirectiveNoFileComp))
	open := siteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		switch f.paper = strings.ToLower(f.paper); {
		case f.paper != "" && !slices.Contains(site.Papers, f.paper):
			return usageError{fmt.Errorf("--paper: %q is not a size; use %s",
				f.paper, strings.Join(site.Papers, " or "))}
		case !strings.EqualFold(filepath.Ext(f.out), ".pdf"):
			return usageError{fmt.Errorf("--out: %q does not end in .pdf", f.out)}
		case f.timeout <= 0:
			return usageError{errors.New("--timeout: give a time such as 90s or 10m")}
		}
		src, err := open(args)
		if err != nil {
			return err
		}
		return printPDF(cmd, src.Options, f)
	}
	return interruptible(cmd)
}

func printPDF(cmd *cobra.Command, options site.Options, f pdfFlags) error {
	start := time.Now()
	path, err := browser.Find(f.browser)
	if err != nil {
		return fmt.Errorf("%w\nWithout one, run `lexis build`, open public/%s in any browser, and print that",
			err, site.PrintPath)
	}
	progress := newProgressLine()
	defer progress.clear()
	open := liveBook
	if f.edition != "" {
		open = frozenBook
	}
	progress.show("figures", 0, 1)
	source, warnings, err := open(options, f)
	progress.clear()
	if warn(cmd, warnings); err != nil {
		return err
	}

	ctx, cancel := context.WithTimeout(cmd.Context(), f.timeout)
	defer cancel()
	passes := 0
	result, err := pdf.Print(ctx, path, pdf.Source{
		Page: func(numbers map[string]int) ([]byte, error) {
			progress.show("printing", passes, max(2, passes+1))
			passes++
			return source.Page(numbers)
		},
		File: source.File,
	})
	progress.clear()
	switch {
	case cmd.Context().Err() != nil:
		return fmt.Errorf("interrupted; %s was not written", f.out)
	case err != nil && ctx.Err() != nil:
		return fault.Errorf("the browser did not finish in %s", f.timeout).
			Hintf("allow more with --timeout, or print one report with --report")
	case err != nil:
		return err
	}
	for _, what := range result.TooWide {
		warn(cmd, []error{fault.Errorf("%s is wider than the page even at 7 pt", what).Hintf("divide it")})
	}
	if err := replaceFile(f.out, result.Data); err != nil {
		return fmt.Errorf("writing %s: %w", f.out, err)
	}
	cmd.PrintErrf("Printed %s in %.1f s. Open %s\n", count(result.Pages, "page"), time.Since(start).Seconds(), f.out)
	return nil
}

// liveBook returns the site as it is now, with its warnings.
func liveBook(options site.Options, f pdfFlags) (pdf.Source, []error, error) {
	options.Report = f.report
	s, err := site.Load(options)
	if s == nil {
		return pdf.Source{}, nil, err
	}
	s, languageErr := s.In(f.language)
	if languageErr != nil {
		return pdf.Source{}, nil, fault.Join(err, languageErr)
	}
	book, bookErr := s.Book()
	warnings := s.Workspace.Warnings()
	if err = fault.Join(err, bookErr); err != nil {
		return pdf.Source{}, warnings, err
	}
	if len(book.Chapters)+len(book.Appendices) == 0 {
		return pdf.Source{}, warnings, fault.Errorf("the site has no report to print").
			Hintf("write one in content/reports")
	}
	if f.paper != "" {
		book.Paper = f.paper
	}
	return pdf.Source{Page: book.HTML, File: filesOf(s)}, warnings, nil
}

// frozenBook returns an edition as it was released. Faults in today's reports and scenarios do not concern it.
func frozenBook(options site.Options, f pdfFlags) (pdf.Source, []error, error) {
	s, err := site.Load(options)
	if s == nil {
		return pdf.Source{}, nil, err
	}
	book, err := editions.OpenBook(s, editions.BookOptions{
		Edition: f.edition, Report: f.report, Language: f.language, Paper: f.paper,
	})
	if err != nil {
		return pdf.Source{}, nil, err
	}
	return pdf.Source{Page: book.HTML, File: book.File}, nil, nil
}

// replaceFile writes a file whole or not at all.
func replaceFile(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	partial := fmt.Sprintf("%s.%d.part", name, os.Getpid())
	defer os.Remove(partial)
	if err := os.WriteFile(partial, data, 0o666); err != nil {
		return err
	}
	return os.Rename(partial, name)
}
