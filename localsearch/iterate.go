package localsearch

import "context"

const (
	// A descent ends after this many rounds without a better timetable.
	descentPatience = 8
	// A kick grows by a move after this many fruitless descents, up to maxKick.
	kicksPerSize = 4
	maxKick      = 10
)

// Iterate is iterated local search from the best timetable so far: kick it
// with a few Kempe chains and permutations, descend, and keep the result unless
// it is worse. It stops early at cost 0, and returns the first error of Improved.
func (s *Search) Iterate(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	s.jumpTo(s.best)
	for failures := 0; r.progress() < 1; failures++ {
		before := s.bestCost
		r.descend()
		if s.bestCost.less(before) {
			failures = 0
		}
		if s.total == s.bestCost {
			s.keepAsBest()
		} else {
			s.jumpTo(s.best)
		}
		s.kick(1 + failures/kicksPerSize%maxKick)
	}
	return r.finish()
}

// descend accepts only moves that do not go uphill.
func (r *run) descend() {
	lowest := r.total
	for idle := 0; idle < descentPatience && r.progress() < 1; idle++ {
		if r.strictRound(0); r.total.less(lowest) {
			lowest, idle = r.total, 0
		}
	}
}

// kick makes moves whatever they cost, though it tries first for ones that
// add no hard cost.
func (s *Search) kick(moves int) {
	const tries = 50
	for range moves {
		for try := 1; try <= tries; try++ {
			kind := s.mix.wheel[s.random.below(len(s.mix.wheel))]
			if len(s.movable) > 0 && s.random.chance(60) {
				kind = pick(&s.random, []neighbourhood{kempeChain, permutation})
			}
			s.move.limit = unlimited
			if s.propose(kind, culprit{pick(&s.random, s.mix.pieces[kind]), anyTask}) && s.evaluate() && (s.move.change.hard <= 0 || try > tries/2) {
				s.commit()
				break
			}
			s.discard()
		}
	}
}
