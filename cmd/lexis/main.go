// Command lexis turns YAML scenarios into a population-projection website and a print-ready report.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"lexis/internal/input/files"
)

// commands lists the commands, each of which has a file in this package.
var commands = []func() *cobra.Command{
	initCommand,
	fetchCommand,
	runCommand,
	checkCommand,
	buildCommand,
	serveCommand,
	pdfCommand,
	docxCommand,
	compareCommand,
	backtestCommand,
	verifyCommand,
	releaseCommand,
	fitCommand,
	schemaCommand,
}

// usageError marks a command line that makes no sense, as opposed to a fault in the input.
type usageError struct{ error }

func main() {
	tuneMemory()
	os.Exit(execute(os.Args[1:]))
}

// execute returns the exit status: 0, 1 for a fault in the input or a failed check, 2 for wrong usage.
func execute(args []string) int {
	started := false
	root := &cobra.Command{
		Use:           "lexis",
		Short:         "Population projections, from YAML scenarios to a website and a printed report",
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) error {
			err := cmd.ValidateRequiredFlags()
			started = err == nil
			return err
		},
	}
	for _, command := range commands {
		root.AddCommand(explainArguments(command()))
	}
	root.SetArgs(args)
	root.InitDefaultCompletionCmd(args...)
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		// Left to itself it answers an unknown shell with its help and status 0, which a shell would then load.
		completion.RunE = func(*cobra.Command, []string) error {
			return usageError{errors.New("name a shell: bash, zsh, fish or powershell")}
		}
	}

	cmd, err := root.ExecuteC()
	switch {
	case err == nil:
		return 0
	case !started || errors.As(err, &usageError{}):
		fmt.Fprintf(os.Stderr, "%v\nRun '%s --help' for usage.\n", err, cmd.CommandPath())
		return 2
	}
	fmt.Fprintln(os.Stderr, err)
	return 1
}

// interruptible makes an interrupt cancel cmd's context, so that it can tidy up. Other commands just end.
func interruptible(cmd *cobra.Command) *cobra.Command {
	run := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		context.AfterFunc(ctx, stop) // a second interrupt ends the process at once
		cmd.SetContext(ctx)
		return run(cmd, args)
	}
	return cmd
}

// dataFlag adds --data to cmd, and returns the function that opens its folder, which is nil without the flag.
func dataFlag(cmd *cobra.Command) func() (*files.Folder, error) {
	dir := cmd.Flags().String("data", "", "`folder` of observed data files")
	_ = cmd.MarkFlagDirname("data") // fails only for an unknown flag
	return func() (*files.Folder, error) {
		if !cmd.Flags().Changed("data") {
			return nil, nil
		}
		folder, err := files.Open(*dir)
		if err != nil {
			return nil, fmt.Errorf("--data: %w", err)
		}
		return folder, nil
	}
}

func notify(cmd *cobra.Command, notices []string) {
	for _, notice := range notices {
		cmd.PrintErrln("notice:", notice)
	}
}

func warn(cmd *cobra.Command, warnings []error) {
	for _, w := range warnings {
		cmd.PrintErrln("warning:", w)
	}
}
