package search

import "math"

// A pupil's sets are planned by a small search on bit masks. It never takes a set that would clash. It may take
// one that is full, at a toll just below the cost of going without, and someone else then has to leave.

// planner is the working space for that.
type planner struct {
	random random
	pupil  *pupil
	toll   toll
	// One choice may be held to one option.
	held   choiceIndex
	heldTo optionIndex

	busy        []uint64 // by depth*words + word
	taken, best []optionIndex
	bound       score // that a plan has to get below
	nodes       int   // left to this search
	draw        uint64

	week  timeSet
	upset []pupilIndex // those who may have lost something by the move
}

// toll says what a full set is taken to cost.
type toll uint8

const (
	noToll   toll = iota
	lowToll       // less than a reserve
	highToll      // less than having nothing
)

// mostNodes keeps the search short for a pupil who has many sets to choose from, and cannot have all choices.
const mostNodes = 400

func (m *Model) newPlanner() planner {
	most := 0
	for _, p := range m.pupils {
		most = max(most, int(p.end-p.first))
	}
	return planner{
		busy: make([]uint64, (most+1)*m.words), taken: make([]optionIndex, most), best: make([]optionIndex, most),
		week: m.setOf(nil), held: noChoice,
	}
}

// plan finds the best options for a pupil's choices, and returns their score.
func (s *state) plan(p *pupil, price toll) score {
	l := &s.seating.planner
	l.pupil, l.toll, l.draw = p, price, l.random.next()
	week := timeSet(l.busy[:s.words])
	s.sureWeek(p, week)
	// Most pupils can have all that they want, which a low bound finds far sooner.
	for _, bound := range [...]score{p.leastLoss, math.MaxInt64} {
		l.bound, l.nodes = bound, mostNodes+int(p.end-p.first)
		s.planFrom(0, 0)
		s.move.planned += mostNodes + int(p.end-p.first) - l.nodes
		if l.bound < bound {
			break
		}
	}
	return l.bound
}

func (s *state) planFrom(depth int, sofar score) {
	l := &s.seating.planner
	c := l.pupil.first + choiceIndex(depth)
	if sofar >= l.bound || l.nodes <= 0 {
		return
	}
	l.nodes--
	if c == l.pupil.end {
		s.finishPlan(depth, sofar)
		return
	}
	own, present := &s.choices[c], s.move.next.taken[c]
	if c == l.held {
		s.planOption(depth, l.heldTo, sofar)
		return
	}
	// What the pupil has is mostly tried first, so that a plan upsets little.
	first := optionIndex(uint16(l.draw>>(depth&31)) % uint16(min(len(own.options), math.MaxUint16)))
	if present != noOption && l.draw>>62 != 0 {
		first = present
	}
	isNoneFirst := own.missed == 0 && present == noOption
	if isNoneFirst {
		s.planOption(depth, noOption, sofar)
	}
	for o, left := first, len(own.options); left > 0 && sofar < l.bound; left-- {
		s.planOption(depth, o, sofar)
		o++
		if int(o) == len(own.options) {
			o = 0
		}
	}
	if !isNoneFirst {
		s.planOption(depth, noOption, sofar)
	}
}

func (s *state) planOption(depth int, o optionIndex, sofar score) {
	l := &s.seating.planner
	c := l.pupil.first + choiceIndex(depth)
	own := &s.choices[c]
	before, after := l.busy[depth*s.words:][:s.words], l.busy[(depth+1)*s.words:][:s.words]
	if o == noOption {
		copy(after, before)
	} else {
		index := own.options[o].set
		for w, word := range s.weekOf(index) {
			if word&l.pupil.absent[w] != 0 || word&before[w] != 0 && l.pupil.isExclusive {
				return
			}
			after[w] = before[w] | word
		}
		if o != s.move.next.taken[c] && s.isFull(index) {
			sofar += own.tollAt(l.toll)
		}
	}
	l.taken[depth] = o
	s.planFrom(depth+1, sofar+scoreOf(own.costOf(o)))
}

func (c *choice) tollAt(price toll) score {
	switch {
	case price == noToll:
		return 0
	case price == lowToll && c.missed > 0:
		return max(c.missed-1, 1)
	}
	return max(c.lost-1, 1)
}

func (s *state) finishPlan(depth int, sofar score) {
	l := &s.seating.planner
	for i := range l.pupil.totals {
		sofar += scoreOf(l.pupil.totals[i].costOf(l.taken[:depth]))
	}
	if l.pupil.hasLimits {
		sofar += scoreOf(cost{hard: s.patternCost(s.rows[l.pupil.row].profile, l.busy[depth*s.words:][:s.words]).hard})
	}
	if sofar < l.bound {
		l.bound = sofar
		copy(l.best, l.taken[:depth])
	}
}
