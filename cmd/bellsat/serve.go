package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/page/serve"
)

type serveFlags struct {
	port           int
	noBrowser      bool
	work, instance string
}

func serveCommand() *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve [FILE]",
		Short: "Make a timetable in the browser",
		Long: `Opens a page on which to load a workbook or any other file of a school, solve it, move
lessons by hand, and print. Only this computer can reach it. Work is saved as it
goes, and without FILE, the page opens where it was left. Ctrl-C ends it.`,
		Example:           "  bellsat serve\n  bellsat serve school.xlsx",
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: completeArchive,
		RunE:              action(f.run),
	}
	cmd.Flags().IntVar(&f.port, "port", 0, "listen on port `N` (default a free one)")
	cmd.Flags().BoolVar(&f.noBrowser, "no-browser", false, "only print the address")
	cmd.Flags().StringVar(&f.work, "work", "", "save work in `DIR` (default bellsat/work in the user's configuration folder)")
	cmd.Flags().StringVar(&f.instance, "instance", "", "the `ID` of the instance, if the archive holds several (default the first)")
	return cmd
}

func (f *serveFlags) run(cmd *cobra.Command, args []string) error {
	if f.port < 0 || f.port > 65535 {
		return usage.Errorf("--port must be from 0 to 65535")
	}
	desk, err := f.openDesk(cmd, args)
	if err != nil {
		return err
	}
	ctx := untilSignal(cmd.Context())
	server, err := serve.Listen(ctx, desk, f.port)
	if err != nil {
		return err
	}
	fmt.Fprintln(cmd.OutOrStdout(), server.Address())
	fmt.Fprintf(cmd.ErrOrStderr(), "Bellsat runs until you press Ctrl-C or close this window. Work is saved in %s.\n", f.work)
	if !f.noBrowser {
		go func() {
			if browser.Stdout, browser.Stderr = io.Discard, io.Discard; browser.OpenURL(server.Address()) != nil {
				warn(cmd, "no browser could be started, so open the address yourself")
			}
		}()
	}
	return server.Run(ctx)
}

func (f *serveFlags) openDesk(cmd *cobra.Command, args []string) (*serve.Desk, error) {
	if f.work == "" {
		home, err := os.UserConfigDir()
		if err != nil {
			return nil, fmt.Errorf("%w; give --work a folder to save in", err)
		}
		f.work = filepath.Join(home, "bellsat", "work")
	}
	name, content, err := givenFile(args)
	if err != nil {
		return nil, err
	}
	desk, err := serve.NewDesk(f.work)
	if err != nil {
		return nil, err
	}
	for _, notice := range desk.Notices() {
		warn(cmd, notice)
	}
	if name != "" {
		if err := desk.Start(name, content, f.instance); err != nil {
			return nil, errors.Join(err, desk.Close())
		}
	} else if err := desk.Resume(); err != nil {
		warn(cmd, err.Error())
	}
	return desk, nil
}

// givenFile has no content for a built-in school, and no name if there is no file.
func givenFile(args []string) (name string, content []byte, err error) {
	switch {
	case len(args) == 0:
		return "", nil, nil
	case strings.HasPrefix(args[0], source.ExamplePrefix):
		return args[0], nil, nil
	}
	content, err = files.ReadRaw(args[0], serve.MaxUpload)
	return filepath.Base(files.Name(args[0])), content, err
}
