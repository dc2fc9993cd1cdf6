package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/bellsat/bellsat/internal/engine/tuning"
)

func addSetFlag(flags *pflag.FlagSet, set *[]string) {
	flags.StringSliceVar(set, "set", nil, "change a switch or a tuned number of the search, as `NAME=VALUE`; bellsat help tuning lists them")
}

func checkSet(assignments []string) error {
	if _, err := tuning.With(assignments); err != nil {
		return fmt.Errorf("--set: %w", err)
	}
	return nil
}

// tuningTopic is a page of help, and no command.
func tuningTopic() *cobra.Command {
	return &cobra.Command{
		Use:     "tuning",
		Short:   "The switches and numbers that --set changes",
		Example: "  bellsat tuning\n  bellsat solve example:town --set use.stress=off,cooling.curve=1 --json",
		Long: "The search's switches and tuned numbers, with their defaults and ranges.\n" +
			"solve and bench change them with --set NAME=VALUE.\n\n" + strings.TrimSpace(tuning.Listing()),
	}
}
