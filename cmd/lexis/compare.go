package main

import (
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/analysis/compare"
	"lexis/internal/edition"
	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/model/cohort"
	"lexis/internal/model/split"
	"lexis/internal/output/terminal"
	"lexis/internal/product"
	"lexis/internal/scenario"
	"lexis/internal/site/comparepage"
	"lexis/internal/table"
)

func compareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare A B [...]",
		Short: "Set variants side by side, and say why they differ",
		Long: "Prints the changed assumptions, the headline differences, and the split of the gap into base population, fertility,\n" +
			"mortality and migration. Each argument is FILE.yaml:variant, or FILE.yaml for its central variant. The first is the baseline.\n" +
			"With @EDITION at its end, an argument names the variant as `lexis release` froze it.\n" +
			"The file - is standard input. --set changes every scenario, but no edition.",
		Example: "  lexis compare projection.yaml projection.yaml:low\n  lexis compare projection.yaml@2025 projection.yaml\n  lexis compare 2025.yaml 2026.yaml --year 2050 --ages 65+ --out review.html",
		Args:    cobra.MinimumNArgs(2),
	}
	var options compare.Options
	cmd.Flags().IntVar(&options.Year, "year", 0, "`year` to compare (default the last that the variants share)")
	ages := cmd.Flags().String("ages", "", "age `group` of the split, such as 20-64 or 65+ (default all ages)")
	area := cmd.Flags().String("area", "", "compare one `area` (default all together)")
	out := cmd.Flags().String("out", "", "also write the comparison as one self-contained HTML `file`")
	open := scenarioFlags(cmd)
	openData := dataFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *ages != "" {
			group, ok := table.ParseSpan(*ages)
			if !ok {
				return usageError{fmt.Errorf("--ages: %q is not an age group such as 20-64 or 65+", *ages)}
			}
			options.Ages = &group
		}
		if ext := strings.ToLower(filepath.Ext(*out)); cmd.Flags().Changed("out") && ext != ".html" && ext != ".htm" {
			return usageError{errors.New("--out: name a file that ends in .html")}
		}
		data, err := openData()
		if err != nil {
			return err
		}
		variants, err := openVariants(cmd, args, func(file string) (*scenario.Scenario, error) {
			return open(file, data)
		})
		if err != nil {
			return err
		}
		for i := 0; *area != "" && i < len(variants); i++ {
			if variants[i], err = variants[i].In(*area); err != nil {
				return fmt.Errorf("--area: %w", err)
			}
		}
		return reportComparison(cmd, variants, options, *out)
	}
	return cmd
}

func reportComparison(cmd *cobra.Command, variants []*compare.Variant, options compare.Options, out string) error {
	c, err := compare.New(variants...)
	if err != nil {
		return err
	}
	theme, err := comparepage.Theme()
	if err != nil {
		return err
	}
	text, err := terminal.Comparison(c, theme.Locale, options)
	if err != nil {
		return err
	}
	if _, err := fmt.Fprint(cmd.OutOrStdout(), text); err != nil || out == "" {
		return err
	}
	html, err := comparepage.HTML(c, theme, options)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(out), 0o777); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	if err := os.WriteFile(out, html, 0o666); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	cmd.PrintErrln("Wrote", out)
	return nil
}

// variantArgument is a file and a variant. The colon of a Windows drive does not follow the file's ending.
var variantArgument = regexp.MustCompile(`^(.*\.(?i:ya?ml)|-):([^/:]*)$`)

// frozenArgument is a file, perhaps a variant, and an edition.
var frozenArgument = regexp.MustCompile(`^(.*\.(?i:ya?ml))(?::([^/:]*))?@([^/\\:]*)$`)

// openFrozen reads a variant from the editions of the site in which file lies, or once lay.
func openFrozen(file, name, release string) (*compare.Variant, error) {
	folder, inside, err := files.Around(file)
	if err != nil {
		return nil, err
	}
	return edition.ComparedVariant(scenario.NewWorkspace(product.Library(), folder, nil, path.Dir(inside)), release, stem(file), name)
}

// openVariants calculates the variants that args name, and prints their warnings.
func openVariants(cmd *cobra.Command, args []string,
	open func(file string) (*scenario.Scenario, error),
) ([]*compare.Variant, error) {
	var variants []*compare.Variant
	var scenarios []*scenario.Scenario
	var paths []string
	var faults fault.List
	for _, file := range args {
		if m := frozenArgument.FindStringSubmatch(file); m != nil {
			if v, err := openFrozen(m[1], m[2], m[3]); !faults.Add(err) {
				variants = append(variants, v)
			}
			continue
		}
		name := ""
		if m := variantArgument.FindStringSubmatch(file); m != nil {
			file, name = m[1], m[2]
		}
		file = filepath.Clean(file)
		if !slices.Contains(paths, file) {
			s, err := open(file)
			if faults.Add(err) {
				continue
			}
			paths, scenarios = append(paths, file), append(scenarios, s)
		}
		i := slices.Index(paths, file)
		v, err := variantOf(scenarios[i], name)
		if faults.Add(err) {
			continue
		}
		// Files of one name in different folders, such as last year's and this year's, go by their paths.
		if slices.ContainsFunc(args, func(arg string) bool { return sameNameElsewhere(file, arg) }) {
			v.Scenario = strings.TrimSuffix(filepath.ToSlash(file), filepath.Ext(file))
		}
		variants = append(variants, v)
	}
	for _, s := range scenarios {
		warn(cmd, s.Workspace.Warnings())
	}
	return variants, faults.Err()
}

func sameNameElsewhere(file, arg string) bool {
	other := filepath.Clean(variantArgument.ReplaceAllString(arg, "$1"))
	return other != file && stem(other) == stem(file) && !frozenArgument.MatchString(arg)
}

func stem(file string) string { return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)) }

func variantOf(s *scenario.Scenario, name string) (*compare.Variant, error) {
	all := compare.Of(s)
	if all == nil {
		return nil, s.Node.Near("model").Errorf("the scenario %s is not a population projection", s.ID).
			Hintf("compare scenarios with `model: %s`", cohort.Model)
	}
	named, err := s.Variant(name)
	if err != nil {
		return nil, s.Node.Near("variants").Wrap(err)
	}
	v := all[slices.IndexFunc(all, func(v *compare.Variant) bool { return v.Name == named.Name })]
	_, err = split.ExtentOf(v.Table)
	return v, s.Node.Wrap(err)
}
