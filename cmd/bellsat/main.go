// Command bellsat makes and checks high-school timetables in the XHSTT format.
package main

import (
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/printable"
)

// Exit codes, which scripts rely on.
const (
	exitDone       = 0
	exitError      = 1
	exitUsage      = 2
	exitHardBroken = 3
)

// processStart is when --time begins to count.
var processStart = time.Now()

// exit is an outcome with its own exit code. Without a cause it is silent.
type exit struct {
	code  int
	cause error
}

func (e exit) Error() string { return fmt.Sprint(e.cause) }

func usageError(format string, args ...any) error {
	return exit{exitUsage, fmt.Errorf(format, args...)}
}

// action adapts a command's work. Its errors are failures; any that cobra
// raises before it runs are wrong usage.
func action(work func(cmd *cobra.Command, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		err := work(cmd, args)
		if err != nil && !errors.As(err, new(exit)) {
			return exit{exitError, err}
		}
		return err
	}
}

func main() {
	root := &cobra.Command{
		Use:   "bellsat",
		Short: "High-school timetabling for XHSTT archives",
		Long: `Bellsat makes and checks high-school timetables in the XHSTT format.

An archive may be plain, gzip or xz. "-" is standard input, and example:NAME
is a built-in school.`,
		Example:       "  bellsat solve example:village --time 5s -o village.xml\n  bellsat eval village.xml -v",
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(solveCommand(), evalCommand(), infoCommand(), encodeCommand(), decodeCommand(), maxsatCommand(), benchCommand(), examplesCommand())
	cmd, err := root.ExecuteC()
	if err == nil {
		os.Exit(exitDone)
	}
	outcome := exit{exitUsage, err}
	errors.As(err, &outcome)
	if outcome.cause != nil {
		fmt.Fprintln(os.Stderr, "bellsat:", printable.Lines(outcome.cause.Error()))
	}
	if outcome.code == exitUsage {
		fmt.Fprintf(os.Stderr, "Run '%s --help' for usage.\n", cmd.CommandPath())
	}
	os.Exit(outcome.code)
}
