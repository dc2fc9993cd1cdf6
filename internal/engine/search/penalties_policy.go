package search

import (
	"math"
	"slices"
	"sync"
)

// policy says how a search presses on violations.
type policy struct {
	rise, fall float64 // in a round, of a violated point's penalty and of any other's
	spread     float64 // the most that a point's penalty can be over the base
	// Pressure is what a point has over the others, so one that can rise no further
	// may make them fall, at this share of its rise.
	yielding    float64
	mostFocused int     // out of 256 moves, how many may start from a violation
	softWeight  float64 // 1, or 0 to ignore soft costs

	// A meet without a time breaks no other rule, so the rest of a tight timetable closes
	// up without it. Its penalty is higher by so many times the usual one.
	unplacedExtra float64
	byWidth       float64 // a penalty grows with the width of its point's meets, to this power
	// guideSlope is the least energy of a lesson on a day that should be emptied, over its point's penalty.
	guideSlope    float64
	highestBase   float64 // in a cooling, over the geometric mean of the temperature and the first one
	leastHeadroom float64 // the ceiling is at least so many times the base
	restaffing    uint8   // out of 256 chains, how many choose resources last
}

var (
	// cooling lets penalties rise slowly, since changing ones are noise to the soft cost.
	cooling = policy{
		rise: 0.01, fall: 0.0005, spread: 120, highestBase: 18, yielding: 0.2, mostFocused: 140, softWeight: 1,
		unplacedExtra: 0.7, byWidth: 0.4, guideSlope: 0.3, leastHeadroom: 400, restaffing: 128,
	}
	// driving takes its place where violations would settle. They move on sooner, and none weighs so much that it wrecks the rest.
	driving = policy{
		rise: 0.023, fall: 0.0008, spread: 55, highestBase: 9, yielding: 0.5, mostFocused: 140, softWeight: 1,
		unplacedExtra: 0.7, byWidth: 0.4, guideSlope: 0.3, leastHeadroom: 400, restaffing: 128,
	}
	// steady is for short walks from a good timetable, whose few violations give little trouble.
	steady = policy{rise: 0.007, fall: 0.0003, spread: 25, highestBase: 18, yielding: 0.15, mostFocused: 80, softWeight: 1}
	// strict weighs hard costs as the instance does, and far above soft ones.
	strict = policy{mostFocused: 80, softWeight: 1}
	// steep is for mending, where a violation should move on within a few rounds.
	steep = policy{rise: 0.3, fall: 0.001, spread: 25, yielding: 0.5, mostFocused: 200, softWeight: 1}
	// quick is for calibration, which has little time to get rid of violations.
	quick = policy{rise: 0.015, fall: 0.0005, spread: 100, highestBase: 18, leastHeadroom: 300, restaffing: 128, mostFocused: 140, softWeight: 1}
)

// The search for a first feasible timetable takes turns with these.
var (
	pressing = policy{rise: 0.02, fall: 0.0005, spread: 30, mostFocused: 160, unplacedExtra: 2, guideSlope: 1, leastHeadroom: 100, restaffing: 100}
	// The rise of freezing is that of a lone violation. It falls with the square of their number.
	freezing = policy{rise: 0.05, fall: 0.001, spread: 10, mostFocused: 150, unplacedExtra: 1.6, guideSlope: 1.2, leastHeadroom: 100, restaffing: 100}
)

// hardOnlyPolicies are policies that ignore soft costs, each with its base over the temperature.
var hardOnlyPolicies = []struct {
	policy
	base float64
}{
	{policy{rise: 0.02, fall: 0.002, spread: 20, yielding: 1, mostFocused: 160}, 10},
	{policy{rise: 0.02, fall: 0.0002, spread: 30, mostFocused: 140}, 7},
	// Where violations must wander until they meet, penalties only disturb them.
	{policy{rise: 0.0001, fall: 0.0001, spread: 4, mostFocused: 230}, 8.3},
}

// tryEach gives each candidate an equal run, side by side as far as there are
// threads, until a fraction of the budget is spent. It returns the one with the
// fewest violations in its later half, when it has had time to stray from where it began.
func (r *run) tryEach(candidates int, until float64, begin func(walker *run, candidate int), round func(walker *run, fraction float64)) int {
	lanes := []*run{r}
	for len(lanes) < min(r.Threads, candidates) {
		lanes = append(lanes, r.rival())
	}
	from, turns := r.progress(), (candidates+len(lanes)-1)/len(lanes)
	length := (until - from) / float64(turns)
	lowest := slices.Repeat([]float64{math.Inf(1)}, candidates)
	var running sync.WaitGroup
	for lane, walker := range lanes {
		running.Go(func() {
			for candidate := lane; candidate < candidates; candidate += len(lanes) {
				begin(walker, candidate)
				start := from + float64(candidate/len(lanes))*length
				for spent := walker.progress(); spent < min(start+length, 1); spent = walker.progress() {
					fraction := max(spent-start, 0) / length
					round(walker, fraction)
					if fraction > 0.5 {
						lowest[candidate] = min(lowest[candidate], walker.penalties.violations)
					}
				}
			}
		})
	}
	running.Wait()
	for _, walker := range lanes {
		r.takeBest(walker.Search)
	}
	return slices.Index(lowest, slices.Min(lowest))
}
