package editing

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/internal/core/recost"
	"github.com/bellsat/bellsat/xhstt"
)

// Chain is a lesson's move with the others that it needs, so that no requirement is worse off.
type Chain struct {
	Draft *Draft // after them all
	Steps []Step // the lesson's own comes first
}

// Step is one move of a chain: a lesson and those that run with it, as the draft before it has them.
type Step struct {
	Lessons []LessonIndex
	To      []xhstt.Meet // for each of them
}

// ErrNoChain is no proof that there is none.
var ErrNoChain = errors.New("no other moves were found that make room for it")

// A search's effort is counted in the places that it looks at. Together these take about half a second.
const (
	exactEffort, diveEffort, polishEffort = 6_000_000, 4_000_000, 1_000_000
	// Costing a chain is worth so many places for each of its lessons.
	costingEffort = 100
	longestChain  = 24
)

// PutAt looks for the fewest other moves with which a lesson can start at some time, and among those for the cheapest.
//
// It tries all chains of one move, of two, and so on. Each move is forced: its lesson is in the way of
// an earlier one, or is part of a requirement that has been broken. Where that takes too long,
// a small school is given to MaxSAT. In a large one it follows the likeliest moves at random, and a shorter chain may exist.
func (d *Draft) PutAt(ctx context.Context, lesson LessonIndex, start xhstt.TimeIndex) (Chain, error) {
	b, err := d.board()
	if err != nil {
		return Chain{}, err
	}
	own := move{}
	if err := d.shift(own, lesson, start); err != nil {
		return Chain{}, err
	}
	if why := (&Drag{board: b, lesson: lesson}).whyAnyBarred(own); why != "" {
		return Chain{}, errors.New(why)
	}
	s := &chainSearch{occupancy: newOccupancy(b), ctx: ctx}
	s.first = s.unitOf[lesson]
	s.start = own[s.units[s.first].lessons[0]].Start
	s.lift(s.first)
	s.findShortest()
	if s.best == nil || s.hasRooms && len(s.best) > 1 { // rooms were taken as they came, and a better choice may save a move
		s.improve(own)
	}
	if s.best == nil {
		return Chain{}, cmp.Or(b.costs.Err(), ErrNoChain)
	}
	return s.chain()
}

// placement is a unit at a new place.
type placement struct {
	unit  unitIndex
	meets []xhstt.Meet // by its lessons
	evict []unitIndex  // those that are in its way
}

type chainSearch struct {
	*occupancy
	ctx   context.Context
	first unitIndex
	start xhstt.TimeIndex // of that

	lifted []unitIndex // they have left their places, and have no new ones yet
	placed []placement

	effort         int // that is left
	wasCut         bool
	triesEveryRoom bool
	hasRooms       bool
	random         *rand.Rand // set in a dive

	best     []placement
	bestCost xhstt.Cost
}

func (s *chainSearch) findShortest() {
	s.effort = exactEffort
	for spare := 0; s.best == nil && spare <= longestChain && s.effort > 0; spare++ {
		s.search(spare, s.effort)
		if !s.wasCut { // more moves would not help
			return
		}
	}
}

func (s *chainSearch) improve(own move) {
	solved := make(chan move, 1)
	if len(s.Lessons) <= mostLessonsForMaxSAT && len(s.best) != 2 {
		go func() { solved <- s.fewestChanges(s.ctx, own) }()
	} else {
		solved <- nil
	}
	if s.best == nil {
		s.dive()
	} else {
		s.triesEveryRoom = true
		s.search(len(s.best)-2, polishEffort)
	}
	s.offerMove(<-solved)
}

func (s *chainSearch) dive() {
	const effortEach = 40_000
	s.random = rand.New(rand.NewPCG(1, 1))
	for round := 0; round < diveEffort/effortEach && s.ctx.Err() == nil; round++ {
		spare := longestChain/3 + round%(2*longestChain/3)
		if s.best != nil {
			spare = len(s.best) - 2
		}
		s.search(spare, effortEach)
	}
	s.random = nil
}

// search tries the chains in which at most so many other units move.
func (s *chainSearch) search(spare, effort int) {
	s.effort, s.wasCut = effort, false
	s.extend(spare)
}

// extend places the lifted units. Spare is how many more may be lifted.
func (s *chainSearch) extend(spare int) {
	if s.effort <= 0 || s.ctx.Err() != nil {
		s.effort = 0
		return
	}
	if len(s.lifted) == 0 {
		s.mend(spare)
		return
	}
	var fewest []placement
	for _, u := range s.lifted {
		options := s.placements(u, spare)
		if options == nil {
			return
		}
		if fewest == nil || len(options) < len(fewest) {
			fewest = options
		}
	}
	for _, p := range s.likeliest(fewest) {
		lifted := s.lifted
		s.put(p)
		s.extend(spare - len(p.evict))
		s.takeBack(p)
		s.lifted = lifted
	}
}

// likeliest orders some placements by the moves that they force. A dive takes only the first few.
func (s *chainSearch) likeliest(options []placement) []placement {
	const widthOfDive = 2
	if s.random != nil {
		s.random.Shuffle(len(options), func(i, j int) { options[i], options[j] = options[j], options[i] })
	}
	slices.SortStableFunc(options, func(a, b placement) int { return len(a.evict) - len(b.evict) })
	if s.random != nil {
		return options[:min(len(options), widthOfDive)]
	}
	return options
}

func (s *chainSearch) lift(u unitIndex) {
	s.book(u, s.units[u].meets, false)
	s.lifted = append(slices.Clip(s.lifted), u)
}

func (s *chainSearch) put(p placement) {
	s.lifted = slices.DeleteFunc(slices.Clone(s.lifted), func(u unitIndex) bool { return u == p.unit })
	for _, u := range p.evict {
		s.lift(u)
	}
	s.book(p.unit, p.meets, true)
	s.units[p.unit].isHeld = true
	s.placed = append(s.placed, p)
}

func (s *chainSearch) takeBack(p placement) {
	s.placed = s.placed[:len(s.placed)-1]
	s.units[p.unit].isHeld = false
	s.book(p.unit, p.meets, false)
	for _, u := range p.evict {
		s.book(u, s.units[u].meets, true)
	}
}

// mend is for a chain without clashes. If it breaks anything else, one of the lessons in that has to move too.
func (s *chainSearch) mend(spare int) {
	const mostLookedAt = 4
	changes := s.changes(s.placed)
	s.effort -= costingEffort * len(changes)
	broken := s.costs.Broken(changes, min(spare+1, mostLookedAt))
	if broken == nil {
		s.offer(s.placed)
		return
	}
	if spare == 0 {
		s.wasCut = true
		return
	}
	var fewest []unitIndex
	for i, point := range broken {
		if culprits := s.movableIn(&s.costs.Points[point]); i == 0 || len(culprits) < len(fewest) {
			fewest = culprits
		}
	}
	if s.random != nil {
		s.random.Shuffle(len(fewest), func(i, j int) { fewest[i], fewest[j] = fewest[j], fewest[i] })
	}
	for _, u := range fewest {
		s.lift(u)
		s.extend(spare - 1)
		s.lifted = nil
		s.book(u, s.units[u].meets, true)
		s.units[u].isHeld = true // all chains that move it have been seen
	}
	for _, u := range fewest {
		s.units[u].isHeld = false
	}
}

func (s *chainSearch) offer(placed []placement) {
	if s.best == nil {
		s.effort = min(s.effort, polishEffort) // others can only be cheaper, and no shorter
	}
	if s.best != nil && len(placed) > len(s.best) {
		return
	}
	changes := s.changes(placed)
	s.effort -= costingEffort * len(changes)
	if cost := s.costs.Cost(changes); s.best == nil || len(placed) < len(s.best) || cost.Less(s.bestCost) {
		s.best, s.bestCost = slices.Clone(placed), cost
	}
}

func (s *chainSearch) changes(placed []placement) (changes []recost.Change) {
	for _, p := range placed {
		for at, i := range s.units[p.unit].lessons {
			changes = append(changes, recost.Change{At: int(i), Meet: p.meets[at]})
		}
	}
	return changes
}

func (s *chainSearch) chain() (c Chain, err error) {
	m := move{}
	for _, p := range s.best {
		c.Steps = append(c.Steps, Step{s.units[p.unit].lessons, p.meets})
	}
	for _, change := range s.changes(s.best) {
		m[LessonIndex(change.At)] = change.Meet
	}
	c.Draft, err = s.after(m)
	return c, cmp.Or(err, s.costs.Err())
}
