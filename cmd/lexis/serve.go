package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"lexis/internal/fault"
	"lexis/internal/scenario"
	"lexis/internal/site"
	"lexis/internal/site/serve"
)

func serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve [DIR]",
		Short: "Preview a site in the browser, reloading it at each edit",
		Long: "Preview a site on 127.0.0.1. The open page reloads when a file is saved, and shows any fault with its file\n" +
			"and line. Nothing is written to DIR/public; `lexis build` does that.",
		Example: "  lexis serve\n  lexis serve my-site --port 9000",
		Args:    cobra.MaximumNArgs(1),
	}
	port := cmd.Flags().Uint16("port", 8080, "`port` to listen on, or 0 for any; unless it is given, a taken port is passed over")
	open := siteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		src, err := open(args)
		if err != nil {
			return err
		}
		listener, err := listen(cmd.Context(), *port)
		if err != nil && !cmd.Flags().Changed("port") {
			listener, err = listen(cmd.Context(), 0)
		}
		if err != nil {
			return fault.Errorf("port %d cannot be used: %v", *port, err).Hintf("choose another with --port")
		}
		defer func() { _ = listener.Close() }()
		address := fmt.Sprintf("http://%s/", listener.Addr())
		src.Draft, src.BaseURL, src.Kept = true, address, new(scenario.FileTables)
		report := func(err error) { cmd.PrintErrln(err) }
		preview := serve.New(func() (*site.Site, error) { return site.Load(src.Options) }, report)
		var watched []string
		for _, dir := range []string{src.Dir, src.DataDir} {
			if dir != "" {
				watched = append(watched, dir)
			}
		}
		if err := serve.Watch(cmd.Context(), watched, []string{filepath.Join(src.Dir, "public")}, preview.Reload, report); err != nil {
			return fmt.Errorf("watching for changes: %w", err)
		}
		server := &http.Server{Handler: preview, ReadHeaderTimeout: 10 * time.Second}
		context.AfterFunc(cmd.Context(), func() { _ = server.Close() })
		cmd.PrintErrf("The preview is at %s (Ctrl+C stops it)\n", address)
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			return err
		}
		return nil
	}
	return interruptible(cmd)
}

func listen(ctx context.Context, port uint16) (net.Listener, error) {
	return new(net.ListenConfig).Listen(ctx, "tcp", fmt.Sprintf("127.0.0.1:%d", port))
}
