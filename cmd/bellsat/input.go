package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/source"
	"github.com/bellsat/bellsat/xhstt"
)

// archiveArgs wants an archive, and at most so many further files if that is not negative.
func archiveArgs(further int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) == 0:
			return fmt.Errorf("%s needs an archive, such as example:village", cmd.Name())
		case further >= 0 && len(args) > 1+further:
			return fmt.Errorf("%s takes one archive, but %q follows it", cmd.Name(), args[1+further])
		default:
			return nil
		}
	}
}

func addInstanceFlag(cmd *cobra.Command, id *string) {
	cmd.Flags().StringVar(id, "instance", "", "the `ID` of the instance, if the archive holds several")
}

func readInstance(path, id string) (*xhstt.Archive, *xhstt.Instance, error) {
	archive, err := source.Archive(path)
	if err != nil {
		return nil, nil, err
	}
	instance, err := archive.Instance(id)
	if err != nil && len(archive.Instances) > 0 {
		return nil, nil, usageError("%w; choose one with --instance", err)
	}
	return archive, instance, err
}

// costed loads and evaluates a stored solution.
func costed(stored *xhstt.StoredSolution, candidates ...*xhstt.Instance) (*xhstt.Instance, *xhstt.Solution, *xhstt.Evaluation, error) {
	instance, solution, err := stored.Load(candidates...)
	if err != nil {
		return nil, nil, nil, err
	}
	evaluation, err := instance.Evaluate(solution)
	return instance, solution, evaluation, err
}
