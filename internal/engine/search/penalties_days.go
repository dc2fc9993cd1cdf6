package search

import "github.com/bellsat/bellsat/internal/base/bitset"

// A soft limit on busy days is mostly far heavier than the temperature, so which teachers have their free days
// would be settled early, and by chance. A pull settles it directly. It picks a day of a row that has too
// many, and adds ever more energy for each lesson there. If the day is not empty by the time that a lesson
// weighs as much as the rule, it tries another, after a rest that grows with each failure.
type pull struct {
	day      timeSet // nil while the row is left alone
	slope    float64 // the energy of a lesson on that day
	rest     float64 // rounds
	failures float64
}

func (s *Search) adaptPulls(temperature float64) {
	const until = 0.9 // of a cooling, after which there is no heat left to settle what a pull upsets
	p, tuned := &s.penalties, &s.Pulls
	if !s.Use.Pulls {
		return
	}
	for _, r := range s.pulledRows {
		row, pull, week := &s.rows[r], &p.pulls[r], timeSet(s.busy[int(r)*s.words:][:s.words])
		g, pace := &row.guides[0], p.pace*float64(s.team.size)
		weight := float64(g.rule.Weight) * float64(row.copies) * float64(p.weights[row.point].soft)
		pull.slope, pull.rest = pull.slope*(1+tuned.Rise*pace), pull.rest-pace
		switch {
		case !p.isCooling() || p.cooled > until || s.costs[row.point].soft == 0 || sumOf(g.check.scans, week) <= g.check.Limits.Max:
			pull.day = nil
		case pull.day != nil && pull.slope > weight:
			pull.failures++
			pull.day, pull.rest = nil, tuned.Rest*pull.failures
		case pull.day == nil && pull.rest <= 0 || pull.day != nil && common(pull.day, week) == 0:
			pull.day, pull.slope = s.chooseDay(g, week), min(s.Moves.Guide*temperature, weight/4)
		}
		if pull.day != nil {
			s.rowStates[r].distance = int32(common(pull.day, week))
			s.rowStates[r].trialDistance = s.rowStates[r].distance
			s.blameDay(row, pull)
		}
	}
}

// chooseDay leans to the lightest busy one.
func (s *Search) chooseDay(g *guide, week timeSet) (chosen timeSet) {
	lowest := 0.0
	for _, day := range g.days {
		lessons := common(day, week)
		if score := float64(lessons) - s.random.exponential(); lessons > 0 && (chosen == nil || score < lowest) {
			chosen, lowest = day, score
		}
	}
	return chosen
}

func (s *Search) blameDay(row *row, pull *pull) {
	for _, b := range row.bundles {
		for p := s.bundles[b].first; p < s.bundles[b].end; p++ {
			if at := s.current.places[p]; at.timed() && pull.day[s.moments[at.start].word]>>s.moments[at.start].bit&1 == 1 {
				s.blame(p, float32(pull.slope)*float32(at.length))
			}
		}
	}
}

// chargePull is called for a pulled row whose week changes.
func (s *state) chargePull(r rowIndex) {
	if pull, state := &s.penalties.pulls[r], &s.rowStates[r]; pull.day != nil {
		state.trialDistance = int32(common(pull.day, s.trial[int(r)*s.words:][:s.words]))
		s.move.guidance += pull.slope * float64(state.trialDistance-state.distance)
	}
}

func common(a, b timeSet) int {
	return bitset.Set(a).Common(bitset.Set(b))
}
