package main

import (
	"errors"
	"fmt"
	"path"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/fetch"
	"lexis/internal/input/files"
	"lexis/internal/report/markdown"
)

func fetchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fetch [DIR] --data D",
		Short: "Download the observed files that have a url",
		Long: "Download each file that a query names with `data` and `url`, unless the data folder has it. Checksums and dates\n" +
			"go into " + fetch.RecordFile + ", so that a change at the source is noticed. No other command uses the network.",
		Example:           "  lexis fetch --data data\n  lexis fetch my-site --data downloads --check",
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
	}
	client := fetch.NewClient(version())
	data := cmd.Flags().String("data", "", "`folder` for the files; it is made if need be")
	check := cmd.Flags().Bool("check", false, "only find out whether any source has changed")
	update := cmd.Flags().Bool("update", false, "download every file again, and replace those that differ")
	cmd.Flags().DurationVar(&client.Timeout, "timeout", client.Timeout, "the longest `time` for one file")
	_, _ = cmd.MarkFlagRequired("data"), cmd.MarkFlagDirname("data") // they fail only for an unknown flag
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		mode := fetch.Missing
		switch {
		case *check && *update:
			return usageError{errors.New("choose one of --check and --update")}
		case *data == "" || client.Timeout <= 0:
			return usageError{errors.New("--data needs a folder, and --timeout a time such as 30m")}
		case *check:
			mode = fetch.Check
		case *update:
			mode = fetch.Update
		}
		dir := append(args, ".")[0]
		wanted, err := addressedFiles(dir)
		if err != nil {
			return err
		}
		if len(wanted) == 0 {
			cmd.PrintErrln("No input of this site has a url. `lexis check` lists the files that it needs.")
			return nil
		}
		store, err := fetch.Open(client, dir, *data)
		if err != nil {
			return err
		}
		return errors.Join(fetchAll(cmd, store, wanted, mode), store.Close())
	}
	return interruptible(cmd)
}

// addressedFiles looks through a site's YAML, and the blocks of its Markdown. Frozen editions need no files.
func addressedFiles(dir string) ([]fetch.File, error) {
	folder, err := files.Open(dir)
	if err != nil {
		return nil, err
	}
	names := folder.Tree("content")
	if names == nil {
		return nil, fault.Errorf("%s has no folder named content", dir).
			Hintf("name the folder that holds content, or start a site with `lexis init`")
	}
	var documents []*config.Node
	var faults fault.List
	for _, name := range names {
		switch ending := path.Ext(name); {
		case strings.HasPrefix(name, "content/editions/") || strings.HasPrefix(name, "content/static/"):
		case ending == ".yaml" || ending == ".yml":
			n, err := folder.YAML(name)
			faults.Add(err)
			documents = append(documents, n)
		case ending == ".md":
			text, err := folder.Text(name)
			faults.Add(err)
			page, _ := markdown.Parse(text, fault.Pos{File: folder.Shown(name)}, path.Dir(name)) // its faults are for `check`
			for _, b := range page.Blocks {
				documents = append(documents, b.YAML)
			}
		}
	}
	wanted, err := fetch.Wanted(documents...)
	return wanted, fault.Join(faults.Err(), err)
}

// fetchAll goes on after a failure, so that one run gets all that can be had.
func fetchAll(cmd *cobra.Command, store *fetch.Store, wanted []fetch.File, mode fetch.Mode) error {
	line := newProgressLine()
	store.Client.Progress = func(f fetch.File, done, of int64) {
		line.show(path.Base(f.Name)+", kB", int(done/1000), int(max(done, of)/1000))
	}
	store.Client.Waiting = func(f fetch.File, why string, pause time.Duration) {
		line.clear()
		cmd.PrintErrf("%s: %s; asking again in %s\n", f.Name, why, pause.Round(time.Second))
	}
	var faults fault.List
	for _, f := range wanted {
		outcome, err := store.Fetch(cmd.Context(), f, mode)
		line.clear()
		if cmd.Context().Err() != nil {
			return errors.New("interrupted")
		}
		if err != nil {
			faults.Add(f.At.Errorf("%s: %v", f.Name, err))
			continue
		}
		if _, err := fmt.Fprintf(cmd.OutOrStdout(), "%-11s %s\n", outcome, f.Name); err != nil {
			return err
		}
		if outcome == fetch.Edited || outcome == fetch.Superseded {
			warn(cmd, []error{f.At.Errorf("%s is not the file that was downloaded from this address", f.Name).
				Hintf("delete it to download it again, or remove `url` to keep it")})
		}
	}
	if len(faults) > 0 {
		return fmt.Errorf("%w\nThat is %d of %s", faults.Err(), len(faults), count(len(wanted), "file"))
	}
	return nil
}
