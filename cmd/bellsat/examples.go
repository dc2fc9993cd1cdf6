package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/model/languages"
	"github.com/bellsat/bellsat/internal/roster/inputs"
	"github.com/bellsat/bellsat/internal/school/source"
	"github.com/bellsat/bellsat/internal/school/usage"
)

func examplesCommand() *cobra.Command {
	var ownRules bool
	cmd := &cobra.Command{
		Use:       "examples [NAME]",
		Short:     "List the built-in schools, rosters and models, or print one",
		Example:   "  bellsat examples\n  bellsat examples college > college.xml\n  bellsat examples town-x10 > ten-times-as-large.xml\n  bellsat examples village --rules > village.toml",
		ValidArgs: exampleNames(""),
		Args:      cobra.MaximumNArgs(1),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			if ownRules && len(args) == 0 {
				return usage.Errorf("--rules needs a school's name, such as village")
			}
			if len(args) == 1 {
				if file := inputs.Example(strings.TrimPrefix(args[0], source.ExamplePrefix)); file != nil && !ownRules {
					_, err := cmd.OutOrStdout().Write(file.Content)
					return err
				}
				if text, found := languages.Example(strings.TrimPrefix(args[0], source.ExamplePrefix)); found && !ownRules {
					_, err := io.WriteString(cmd.OutOrStdout(), text)
					return err
				}
				file := instances.XML
				if ownRules {
					file = instances.Rules
				}
				content, err := file(strings.TrimPrefix(args[0], source.ExamplePrefix))
				if err == nil {
					_, err = cmd.OutOrStdout().Write(content)
				}
				return err
			}
			table := newTable(cmd.OutOrStdout())
			for _, example := range instances.Examples() {
				fmt.Fprintf(table, "example:%s\t%s\n", example.Name, example.Description)
			}
			for _, example := range slices.Concat(inputs.Examples, languages.Examples) {
				fmt.Fprintf(table, "example:%s\t%s\n", example[0], example[1])
			}
			return table.Flush()
		}),
	}
	cmd.Flags().BoolVar(&ownRules, "rules", false, "print the school's own rules, in TOML")
	return cmd
}
