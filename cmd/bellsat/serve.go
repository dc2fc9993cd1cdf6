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
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/page/serve"
	"github.com/bellsat/bellsat/internal/school/page/store"
)

type serveFlags struct {
	port                  int
	noBrowser             bool
	isDoubleClick         bool
	work, instance, rules string
}

func serveCommand() *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve [FILE]",
		Short: "Make a timetable in the browser",
		Long: `Opens a page on which to type in a school or load its file, solve it, finish the timetable
by hand, and print. Only this computer can reach it. Work is saved as it goes, and
without FILE, the page opens where it was left. Quit on the page ends it, and so does Ctrl-C.
FILE itself never changes: for a file with your work, press Download, then School file.`,
		Example:           "  bellsat serve\n  bellsat serve school.xlsx",
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: completeArchive,
		RunE:              action(f.run),
	}
	cmd.Flags().IntVar(&f.port, "port", 0, "listen on port `N` (default a free one)")
	cmd.Flags().BoolVar(&f.noBrowser, "no-browser", false, "only print the address")
	cmd.Flags().StringVar(&f.work, "work", "", "save work in `DIR` (default bellsat/work in the user's configuration folder)")
	cmd.Flags().StringVar(&f.instance, "instance", "", "the `ID` of the instance, if the archive holds several (by default the page asks)")
	cmd.Flags().StringVar(&f.rules, "rules", "", "work under the school's own rules, in the TOML `FILE`; they stay with its saved work")
	return cmd
}

func (f *serveFlags) run(cmd *cobra.Command, args []string) error {
	if f.port < 0 || f.port > 65535 {
		return usage.Errorf("--port must be from 0 to 65535")
	}
	desk, err := f.openDesk(cmd, args)
	if errors.Is(err, store.ErrInUse) && f.isDoubleClick { // they want the page of the one that runs
		return f.openBrowser()
	}
	if errors.Is(err, store.ErrInUse) {
		return fmt.Errorf("%w. To get to its page, open %s", err, serve.LaunchFile(f.work))
	}
	if err != nil {
		return err
	}
	ctx := untilSignal(cmd.Context())
	server, err := serve.Listen(ctx, desk, f.port)
	if err == nil {
		err = server.WriteLaunchFile(f.work)
	}
	if err != nil {
		return errors.Join(err, desk.Close())
	}
	defer func() { _ = os.Remove(serve.LaunchFile(f.work)) }() // the next start replaces it anyway
	fmt.Fprintln(cmd.OutOrStdout(), server.Address())
	fmt.Fprintf(cmd.ErrOrStderr(), "Bellsat runs until you press Quit on its page, or Ctrl-C here. Work is saved in %s.\n", f.work)
	if len(args) > 0 && !strings.HasPrefix(args[0], source.ExamplePrefix) {
		const text = "%s itself does not change. For a file with your work, press Download, then School file."
		fmt.Fprintln(cmd.ErrOrStderr(), printable.Text(fmt.Sprintf(text, files.Name(args[0]))))
	}
	if !f.noBrowser {
		go func() {
			if f.openBrowser() != nil {
				warn(cmd, "no browser could be started, so open the address yourself")
			}
		}()
	}
	return server.Run(ctx)
}

func (f *serveFlags) openBrowser() error {
	browser.Stdout, browser.Stderr = io.Discard, io.Discard
	return browser.OpenFile(serve.LaunchFile(f.work))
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
	if err := f.useRules(desk); err != nil {
		return nil, errors.Join(err, desk.Close())
	}
	return desk, nil
}

func (f *serveFlags) useRules(desk *serve.Desk) error {
	if f.rules == "" {
		return nil
	}
	content, err := source.RulesContent(f.rules)
	if err != nil {
		return err
	}
	return desk.UseRules(filepath.Base(files.Name(f.rules)), content)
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
