package hybrid

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

// Mode is a way to combine the searches.
type Mode string

// The modes.
const (
	// Hybrid is LocalSearch with a short SAT search and a lower bound at the
	// start, and with MaxSAT on parts of the best timetable at the end.
	Hybrid Mode = "hybrid"
	// LocalSearch anneals from a random timetable and then reheats the best, without SAT.
	LocalSearch Mode = "localsearch"
	// Goal is a SAT start, then annealing, then iterated local search.
	Goal Mode = "goal"
	// MaxSAT solves the whole instance as one formula. It proves optima and bounds.
	MaxSAT Mode = "maxsat"
)

var modes = []string{string(Hybrid), string(MaxSAT), string(LocalSearch), string(Goal)}

// ParseMode returns the mode with a name.
func ParseMode(name string) (Mode, error) {
	if !slices.Contains(modes, name) {
		return "", fmt.Errorf("unknown mode %q: choose from %s", name, strings.Join(modes, ", "))
	}
	return Mode(name), nil
}

// DefaultTime is how long [Solve] runs when it is given no limit.
const DefaultTime = time.Minute

// Options configure [Solve]. The zero value runs Hybrid on all cores for DefaultTime.
type Options struct {
	Mode Mode
	// Time is the wall time to plan for. A deadline on the context shortens it.
	Time time.Duration
	// Steps is the number of moves for each thread. With no time limit, the same
	// seed and number of threads then give the same timetable.
	Steps   int64
	Threads int
	Seed    uint64
	// Start is a timetable to begin from. The result is never worse.
	Start *xhstt.Solution
	// Encodings chooses cardinality encodings, as in the constraints package's Options.
	Encodings []string
	// Algorithm is the search of mode MaxSAT. Empty is the anytime search, with OLL on a second thread.
	Algorithm maxsat.Algorithm
	// Outside, if set, solves the formula of mode MaxSAT in place of Algorithm.
	Outside *maxsat.Outside
	// Set changes tuned numbers and switches of the search, each as "NAME=VALUE". The command bellsat help tuning lists them.
	Set []string
	// Progress receives each better timetable or bound. Calls do not overlap, and hold up
	// the search while they run.
	Progress func(Result)
}

// Status says what is known about a result.
type Status string

// The statuses.
const (
	Optimal    Status = "optimal"    // hard cost 0, and proved best
	Feasible   Status = "feasible"   // hard cost 0
	Infeasible Status = "infeasible" // proved that hard cost 0 is impossible
	Unknown    Status = "unknown"
)

// Result is the best timetable found.
type Result struct {
	Solution   *xhstt.Solution
	Evaluation *xhstt.Evaluation // by the reference evaluator
	LowerBound int64             // proved, on the soft cost of timetables with hard cost 0
	Status     Status
	// Warnings says where the run could not do as it was asked.
	Warnings []string
	// Undone says what a school would miss in the timetable, but its cost does not show.
	Undone []string
	// Phases says, in order, how the time was spent. Only the final result has them all.
	Phases []Phase
}
