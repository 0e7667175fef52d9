package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/input/files"
	"lexis/internal/product"
	"lexis/internal/scenario"
)

// explainArguments makes cmd answer a wrong number of arguments with its usage and examples.
func explainArguments(cmd *cobra.Command) *cobra.Command {
	accepts := cmd.Args
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if accepts(cmd, args) == nil {
			return nil
		}
		message := fmt.Sprintf("wrong number of arguments (%d); the form is: lexis %s", len(args), cmd.Use)
		if cmd.Example != "" {
			message += "\nFor example:\n" + cmd.Example
		}
		return fault.Errorf("%s", message)
	}
	return cmd
}

// openScenario loads a scenario's file. If the user gave its id or its bare name instead of its path, the fault
// names the path.
func openScenario(file string, data *files.Folder, changes scenario.Changes) (*scenario.Scenario, error) {
	if _, err := os.Stat(file); err == nil || changes.Text != nil {
		return scenario.OpenChanged(product.Library(), file, data, changes)
	}
	id, _, _ := strings.Cut(filepath.Base(file), ":")
	for _, dir := range []string{filepath.Dir(file), filepath.Join("content", "scenarios")} {
		for _, ending := range []string{"", ".yaml", ".yml"} {
			meant := filepath.Join(dir, id+ending)
			if info, err := os.Stat(meant); err == nil && !info.IsDir() {
				return nil, fault.Errorf("there is no file %s", file).Hintf("name the scenario by its path, %s", meant)
			}
		}
	}
	return scenario.Open(product.Library(), file, data)
}

// standardInput is the argument that stands for a scenario on standard input.
const standardInput = "-"

// scenarioFlags adds --set to cmd, and returns the function that loads a scenario with those changes.
func scenarioFlags(cmd *cobra.Command) func(file string, data *files.Folder) (*scenario.Scenario, error) {
	set := cmd.Flags().StringArray("set", nil,
		"override a key in every variant, as `KEY=YAML` such as fertility.tfr=1.8; may be repeated")
	return func(file string, data *files.Folder) (*scenario.Scenario, error) {
		var changes scenario.Changes
		for _, text := range *set {
			setting, err := scenario.ParseSetting(text)
			if err != nil {
				return nil, usageError{err}
			}
			changes.Set = append(changes.Set, setting)
		}
		if file == standardInput {
			text, err := io.ReadAll(cmd.InOrStdin())
			if err != nil {
				return nil, fmt.Errorf("standard input: %w", err)
			}
			file, changes.Text = "stdin.yaml", text
		}
		return openScenario(file, data, changes)
	}
}

// scenarioAndDataFlags is [scenarioFlags] with --data, for a command that loads one scenario.
func scenarioAndDataFlags(cmd *cobra.Command) func(file string) (*scenario.Scenario, error) {
	open, openData := scenarioFlags(cmd), dataFlag(cmd)
	return func(file string) (*scenario.Scenario, error) {
		data, err := openData()
		if err != nil {
			return nil, err
		}
		return open(file, data)
	}
}

// siteAbove returns the site in whose content folder the current folder lies, or "".
func siteAbove() string {
	dir, err := os.Getwd()
	for up := ".."; err == nil && dir != filepath.Dir(dir); dir, up = filepath.Dir(dir), filepath.Join(up, "..") {
		if info, err := os.Stat(filepath.Join(dir, "scenarios")); err == nil && info.IsDir() &&
			filepath.Base(dir) == "content" {
			return up
		}
	}
	return ""
}
