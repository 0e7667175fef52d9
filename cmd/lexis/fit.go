package main

import (
	"cmp"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"lexis"
	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/scenario/fit"
)

func fitCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fit [DIR]",
		Short: "Derive model schedules and other stand-ins from observed data",
		Long: "Evaluates the recipes in DIR/" + fit.RecipeDir + " on the observed files, and writes the results to DIR/" + fit.OutputDir + ".\n" +
			"A site falls back on them when it is built without those files.",
		Example: "  lexis fit --data ~/downloads",
		Args:    cobra.MaximumNArgs(1),
	}
	out := cmd.Flags().String("out", "", "`folder` to write to, instead of DIR/"+fit.OutputDir)
	openData := dataFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		data, err := openData()
		if err != nil {
			return err
		}
		dir := append(args, ".")[0]
		site, err := files.Open(dir)
		if err != nil {
			return err
		}
		if len(args) == 0 && !site.Exists("content") {
			cmd.PrintErrln("There is no ./content, so this fits the built-in site.")
			site = files.FromFS(lexis.Files)
			*out = cmp.Or(*out, "model") // not content/data/model, which a later build would take for a site
		}
		outputs, err := fit.Calculate(product.Library(), site, data)
		if *out != "" && len(outputs) > 0 {
			dir = *out
			if err := os.MkdirAll(dir, 0o755); err != nil {
				return err
			}
		}
		for _, o := range outputs {
			if *out != "" {
				o.Name = filepath.Base(o.Name)
			}
			changed, writeErr := o.Write(dir)
			switch shown := filepath.Join(dir, o.Name); {
			case writeErr != nil:
				err = fault.Join(err, fault.Errorf("%s cannot be written: %v", shown, writeErr))
			case changed:
				cmd.PrintErrln("wrote", shown)
			default:
				cmd.PrintErrln("unchanged", shown)
			}
		}
		return err
	}
	return cmd
}
