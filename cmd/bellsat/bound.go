package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/engine/leasthard"
	"github.com/bellsat/bellsat/xhstt"
)

func boundCommand() *cobra.Command {
	f := solveFlags{time: timeLimit(hybrid.DefaultTime), mode: string(hybrid.Hybrid), bounding: true}
	cmd := &cobra.Command{
		Use:   "bound FILE",
		Short: "Prove how low the soft cost can go",
		Long: `Proves a lower bound on the soft cost of timetables with hard cost 0. If there
are none, it bounds the hard cost, and the soft cost at that hard cost.

It looks for timetables only so far as they help the proof, and ends early if
one meets the bound. With --start, it says how far from best that one can be.`,
		Example: "  bellsat bound example:village --time 10s\n  bellsat bound school.xml --start timetable.xml --json",
		Args:    archiveArgs(0),
		RunE:    action(f.run),
	}
	f.addShared(cmd)
	return cmd
}

func (f *solveFlags) bound(ctx context.Context, instance *xhstt.Instance, options hybrid.Options) (result hybrid.Result, err error) {
	result, f.leastHard, err = leasthard.Bound(ctx, instance, options)
	return result, err
}

func (f *solveFlags) boundWords(result hybrid.Result) string {
	if f.leastHard != nil {
		return fmt.Sprintf("the hard cost is at least %d, and at that the soft cost is at least %d", f.leastHard.Hard, f.leastHard.Soft)
	}
	return fmt.Sprint("lower bound ", result.LowerBound)
}
