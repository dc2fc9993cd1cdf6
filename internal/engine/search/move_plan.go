package search

import "math/bits"

// A pupil's sets are planned by a small search on bit masks. It may take a set that is full,
// at a toll just below the cost of going without, and someone else then has to leave.

// planner is the working space for that.
type planner struct {
	random random
	pupil  *pupil
	toll   toll
	weight weight // of the pupil's choices
	// One choice may be held to one option.
	held   choiceIndex
	heldTo optionIndex
	// Unless it is noChoice, only this and the held one may take a full set.
	ejecting choiceIndex

	busy        []uint64 // by depth*words + word
	taken, best []optionIndex
	clash       float64 // the energy of one
	bound       float64 // that a plan has to get below
	nodes       int     // left to this search
	draw        uint64

	week  timeSet
	upset []pupilIndex // those who may have lost something by the move
}

// toll says what a full set is taken to cost.
type toll uint8

const (
	noToll   toll = iota
	lowToll       // less than a clash or a reserve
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
		week: m.setOf(nil), held: noChoice, ejecting: noChoice,
	}
}

// plan finds the best options for a pupil's choices, and returns their energy. It finds none that is worse than the present ones by more than some slack.
func (s *state) plan(index pupilIndex, price toll, slack float64) (energy float64, isFound bool) {
	const tiny = 1e-6
	l, p, own := &s.seating.planner, &s.pupils[index], &s.seating.paid[index]
	point, week := s.rows[p.row].point, timeSet(l.busy[:s.words])
	l.pupil, l.toll, l.draw, l.clash = p, price, l.random.next(), s.energyOf(point, s.rows[p.row].clash)
	l.weight = s.penalties.weights[p.point]
	s.sureWeek(p, week)
	for w, word := range p.absent {
		week[w] |= word
	}
	present := s.energyOf(p.point, own.choices.minus(p.constant)) + s.energyOf(point, cost{hard: own.week.hard})
	// Most pupils can have all that they want for one toll at most, which a low bound finds far sooner.
	highest := (present+slack)*(1+tiny) + tiny
	for _, bound := range [...]float64{min(s.tollFor(&s.choices[p.first])+tiny, highest), highest} {
		l.bound, l.nodes = bound, mostNodes
		s.planFrom(0, 0)
		s.move.planned += mostNodes - l.nodes
		if l.bound < bound || bound == highest {
			return min(l.bound, present), l.bound < bound
		}
	}
	return present, false
}

func (s *state) planFrom(depth int, sofar float64) {
	l := &s.seating.planner
	c := l.pupil.first + choiceIndex(depth)
	l.nodes--
	if c == l.pupil.end {
		s.finishPlan(depth, sofar)
		return
	}
	own, present := &s.choices[c], s.move.next.taken[c]
	// What the pupil has is mostly tried first, so that a plan upsets little.
	o, left := optionIndex(uint32(uint16(l.draw>>(depth&31)))*uint32(len(own.options))>>16), len(own.options)
	if present != noOption && l.draw>>62 != 0 {
		o = present
	}
	isNoneFirst, mayHaveNone := own.missed == (cost{}) && present == noOption, true
	if c == l.held {
		o, left, mayHaveNone = l.heldTo, int(bit(l.heldTo != noOption)), l.heldTo == noOption
	}
	if mayHaveNone && isNoneFirst {
		s.planWithout(depth, sofar+l.weight.of(own.without))
	}
	before, after := l.busy[depth*s.words:][:s.words], l.busy[(depth+1)*s.words:][:s.words]
	for ; left > 0 && sofar < l.bound && l.nodes > 0; left-- {
		next := &own.options[o]
		week, clashes := s.seating.weeks[int(next.set)*len(before):][:len(before)], 0
		for w, word := range week {
			clashes, after[w] = clashes+bits.OnesCount64(word&before[w]), word|before[w]
		}
		if energy := sofar + l.clash*float64(clashes); energy < l.bound {
			energy += l.weight.of(next.cost)
			if o != present && s.isFull(next.set) {
				energy += s.tollFor(own)
				if l.ejecting != noChoice && l.ejecting != c && l.held != c {
					energy = l.bound
				}
			}
			if energy < l.bound {
				l.taken[depth] = o
				s.planFrom(depth+1, energy)
			}
		}
		o++
		if int(o) == len(own.options) {
			o = 0
		}
	}
	if mayHaveNone && !isNoneFirst {
		s.planWithout(depth, sofar+l.weight.of(own.without))
	}
}

func (s *state) planWithout(depth int, energy float64) {
	if l := &s.seating.planner; energy < l.bound && l.nodes > 0 {
		copy(l.busy[(depth+1)*s.words:][:s.words], l.busy[depth*s.words:])
		l.taken[depth] = noOption
		s.planFrom(depth+1, energy)
	}
}

func (s *state) tollFor(c *choice) float64 {
	const below = 0.95
	l := &s.seating.planner
	if l.toll == noToll {
		return 0
	}
	energy := l.weight.of(c.lost)
	if l.toll == lowToll && c.missed != (cost{}) {
		energy = min(l.weight.of(c.missed), l.clash)
	}
	if energy == 0 {
		return l.clash
	}
	return below * energy
}

func (s *state) finishPlan(depth int, sofar float64) {
	l := &s.seating.planner
	for i := range l.pupil.totals {
		sofar += l.weight.of(l.pupil.totals[i].costOf(l.taken[:depth]))
	}
	if l.pupil.hasLimits {
		for w, word := range l.busy[depth*s.words:][:s.words] {
			l.week[w] = word &^ l.pupil.absent[w]
		}
		row := &s.rows[l.pupil.row]
		sofar += s.energyOf(row.point, cost{hard: s.patternCost(row.profile, l.week).hard})
	}
	if sofar < l.bound {
		l.bound = sofar
		copy(l.best, l.taken[:depth])
	}
}
