package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/printable"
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

// inputFlags are those of every command that reads an archive.
type inputFlags struct {
	instance string
	reading  xhstt.ReadOptions
}

func (f *inputFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.instance, "instance", "", "the `ID` of the instance, if the archive holds several")
	addIgnoreFlag(cmd, &f.reading.IgnoreUnknown)
	cmd.ValidArgsFunction = completeArchive
}

func addIgnoreFlag(cmd *cobra.Command, ignore *bool) {
	cmd.Flags().BoolVar(ignore, "ignore-unknown", false, "go on, with a warning, without constraints and elements that XHSTT does not have")
}

func warn(cmd *cobra.Command, warning string) {
	fmt.Fprintln(cmd.ErrOrStderr(), "warning:", printable.Text(warning))
}

// withIgnoreHint points to the flag that would get past an error.
func withIgnoreHint(err error) error {
	if errors.Is(err, xhstt.ErrUnknownElement) {
		return fmt.Errorf("%w\nTo go on without what is not XHSTT, give --ignore-unknown", err)
	}
	return err
}

func (f *inputFlags) readArchive(cmd *cobra.Command, path string) (*xhstt.Archive, error) {
	archive, err := source.Archive(path, f.reading)
	if err != nil {
		return nil, withIgnoreHint(err)
	}
	for _, warning := range archive.Warnings {
		warn(cmd, warning)
	}
	return archive, nil
}

func (f *inputFlags) readInstance(cmd *cobra.Command, path string) (*xhstt.Archive, *xhstt.Instance, error) {
	archive, err := f.readArchive(cmd, path)
	if err != nil {
		return nil, nil, err
	}
	instance, err := archive.Instance(f.instance)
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

// bestStored returns the best of the instance's valid solutions and its group, or nil.
func bestStored(cmd *cobra.Command, instance *xhstt.Instance, candidates []*xhstt.StoredSolution) (best *xhstt.Solution, group string) {
	var bestCost xhstt.Cost
	for _, stored := range candidates {
		if stored.Instance != instance.ID {
			continue
		}
		_, solution, evaluation, err := costed(stored, instance)
		if err != nil {
			warn(cmd, "passing over an invalid solution: "+firstFault(err))
		} else if best == nil || evaluation.Cost.Less(bestCost) {
			best, bestCost, group = solution, evaluation.Cost, stored.Group
		}
	}
	return best, group
}

// firstFault is the first of the faults that an error lists.
func firstFault(err error) string {
	var fault *xhstt.Error
	if errors.As(err, &fault) {
		return fault.Error()
	}
	return err.Error()
}
