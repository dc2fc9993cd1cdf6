package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
)

var (
	modeNames      = []string{"hybrid", "maxsat", "localsearch", "goal"}
	algorithmNames = []string{"anytime", "linear", "wpm1", "binary", "oll"}
)

// completeWith offers a flag's values to the shell.
func completeWith(cmd *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

func exampleNames(prefix string) []cobra.Completion {
	var names []cobra.Completion
	for _, example := range workbook.Examples() {
		names = append(names, cobra.CompletionWithDesc(prefix+example.Name, example.Description))
	}
	return names
}

// completeArchive offers the built-in schools once their prefix is typed, and otherwise files.
func completeArchive(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if strings.HasPrefix(typed, source.ExamplePrefix) {
		return exampleNames(source.ExamplePrefix), cobra.ShellCompDirectiveNoFileComp
	}
	return nil, cobra.ShellCompDirectiveDefault
}

// addBuiltInCommands adds cobra's own commands now, so that they too get examples.
func addBuiltInCommands(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for path, example := range map[string]string{
		"help":                  "bellsat help solve",
		"completion":            "source <(bellsat completion bash)",
		"completion bash":       "source <(bellsat completion bash)",
		"completion zsh":        "source <(bellsat completion zsh)",
		"completion fish":       "bellsat completion fish | source",
		"completion powershell": "bellsat completion powershell | Out-String | Invoke-Expression",
	} {
		if cmd, _, err := root.Find(strings.Fields(path)); err == nil && cmd != root {
			cmd.Example = "  " + example
		}
	}
}
