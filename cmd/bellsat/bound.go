package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/hybrid"
)

func boundCommand() *cobra.Command {
	f := solveFlags{time: timeLimit(hybrid.DefaultTime), mode: string(hybrid.Hybrid), bounding: true}
	cmd := &cobra.Command{
		Use:   "bound FILE",
		Short: "Prove how low the soft cost can go",
		Long: `Proves a lower bound on the soft cost of timetables with hard cost 0.

It looks for timetables only so far as they help the proof, and ends early if
one meets the bound. With --start, it says how far from best that one can be.`,
		Example: "  bellsat bound example:village --time 10s\n  bellsat bound school.xml --start timetable.xml --json",
		Args:    archiveArgs(0),
		RunE:    action(f.run),
	}
	f.addShared(cmd)
	return cmd
}

// proofWords says what is proved of a result.
func proofWords(result hybrid.Result) string {
	status := string(result.Status)
	if result.LowerBound > 0 && result.Status != hybrid.Optimal && result.Status != hybrid.Infeasible {
		status += fmt.Sprint(", lower bound ", result.LowerBound)
		if gap := (standing{result.Evaluation.Cost, result.LowerBound}).gap(); gap != nil {
			status += fmt.Sprint(", gap ", *gap)
		}
	}
	return status
}
