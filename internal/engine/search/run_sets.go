package search

import (
	"context"
	"math"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Which sets share a block is settled at far higher temperatures than the rest of a timetable, and
// the other lessons would only be in the way. So the pupils' lessons are first annealed by themselves.

// SettleSets anneals them ever more slowly until all choices are met, and then places the other lessons around them.
func (s *Search) SettleSets(ctx context.Context, budget Budget) {
	if s.choosing == nil {
		return
	}
	tuned, alone := &s.Choices, s.newEmptySearch(s.random.next())
	alone.Threads = s.Threads
	alone.keepToPupils(s.current)
	r, pieces := alone.newRun(ctx, budget), alone.mix.pieces
	for left := tuned.Coolings - 1; left >= 0 && !hasSettledSets(alone); left-- {
		from, until := r.progress(), math.Pow(tuned.Growth, -float64(left))
		r.coolBlocks(from+tuned.Blocks*(until-from), pieces)
		// Blocks that are lost do not form again, so the next cooling starts from these.
		blocks := alone.current.clone()
		r.coolLessons(until, pieces)
		if !hasSettledSets(alone) {
			alone.jumpTo(blocks)
		}
	}
	if !hasSettledSets(alone) {
		alone.jumpTo(alone.best)
	}
	s.steps += alone.steps
	s.jumpTo(s.completed(alone.current.clone(), nil))
	s.keepAsBest()
}

// coolBlocks moves a set's lessons only all at once, or along with their whole block.
func (r *run) coolBlocks(until float64, pieces [neighbourhoods][]pieceIndex) {
	hasSeats := func(p pieceIndex) bool { return r.bundleOf(p).hasSeats }
	pieces[eventSwap] = slices.DeleteFunc(slices.Clone(pieces[eventSwap]), hasSeats)
	r.mix.pieces, r.keepsBlocks = pieces, true
	r.mix.fix(map[neighbourhood]int{reseating: 100, adoption: r.Choices.Adopting, blockShift: 3, eventSwap: 20, resourceSwap: 5})
	r.coolSets(until, ramp{r.Choices.FirstBase, r.Choices.LastBase})
}

// coolLessons lets single lessons leave their blocks.
func (r *run) coolLessons(until float64, pieces [neighbourhoods][]pieceIndex) {
	const colder = 2
	r.mix.pieces, r.keepsBlocks = pieces, false
	r.mix.fix(map[neighbourhood]int{reseating: 100, adoption: r.Choices.Adopting / 4, blockShift: 3, shortChain: 50, relocation: 20, resourceSwap: 5})
	r.coolSets(until, ramp{colder * r.Choices.FirstBase, colder * r.Choices.LastBase})
}

func (r *run) coolSets(until float64, base ramp) {
	if !hasSettledSets(r.Search) {
		r.follow(walk{policy: r.settling(), schedule: fixed(constant(1), base), until: until, isOver: hasSettledSets})
	}
}

// keepToPupils starts from a timetable's lessons that pupils attend. What the others cost by their absence is no violation.
func (s *Search) keepToPupils(whole timetable) {
	isOther := func(p pieceIndex) bool { return s.bundleOf(p).sets == nil }
	s.jumpTo(s.withoutOthers(whole))
	s.keepAsBest()
	for kind := range s.mix.pieces {
		s.mix.pieces[kind] = slices.DeleteFunc(slices.Clone(s.mix.pieces[kind]), isOther)
	}
	for _, b := range s.bundles {
		if b.sets == nil {
			s.penalties.floors[b.point] = s.costs[b.point].hard
		}
	}
}

func (m *Model) withoutOthers(whole timetable) timetable {
	t, empty := whole.clone(), m.newTimetable()
	for p := range pieceIndex(len(t.places)) {
		if m.bundleOf(p).sets == nil {
			t.copyPiece(m, empty, p)
		}
	}
	return t
}

// hasSettledSets reports whether all have their choices, and nobody is booked twice or while absent.
func hasSettledSets(s *Search) bool {
	if len(s.seating.wanting) > 0 || slices.ContainsFunc(s.pools, func(p pool) bool { return s.costs[p.point].hard > 0 }) {
		return false
	}
	for r := range s.problem.Actors {
		if s.costs[s.rows[r].point].hard == 0 {
			continue
		}
		for time := range xhstt.TimeIndex(s.times) {
			if uses := s.cellsAt(time)[r].uses; uses > 1 || uses == 1 && s.problem.Actors[r].Forbids(time) {
				return false
			}
		}
	}
	return true
}

// seatAll gives each pupil in turn the best sets that have room.
func (s *Search) seatAll() {
	s.harden()
	for index := range pupilIndex(len(s.pupils)) {
		s.replan(index)
		s.settleUpset(s.Choices.Ejections)
		s.force()
	}
	s.penalties.policy = s.gentle(1)
}

// Reseat moves pupils alone, and no lesson. It cools the best timetable from a temperature.
func (s *Search) Reseat(ctx context.Context, budget Budget, temperature float64) error {
	if s.choosing == nil {
		return nil
	}
	mix := s.mix
	defer func() { s.mix = mix }()
	s.mix.fix(map[neighbourhood]int{reseating: 1})
	s.jumpTo(s.best)
	r := s.newRun(ctx, budget)
	heat := ramp{temperature, s.widest().heat.to}
	r.follow(walk{policy: strict, schedule: fixed(heat, ramp{}), until: 1, isAlone: true})
	return r.finish()
}

// weighChoices keeps a missed choice within a few temperatures, however much it costs, since nothing could move otherwise.
func (s *Search) weighChoices(temperature float64) {
	p := &s.penalties
	weight := p.base * p.missed / s.heaviest
	if p.softWeight == 1 {
		weight = min(temperature*ramp{s.Choices.FirstWorth, s.Choices.LastWorth}.at(p.cooled)/s.heaviest, 1)
	}
	for _, own := range s.pupils {
		p.weights[own.point].soft = float32(weight)
	}
}

// blamePupil blames the sets that a pupil has, and all those of any choice that is missed.
func (s *mover) blamePupil(p *pupil, energy float32) {
	all := func(pieceIndex) bool { return true }
	share := energy / float32(len(p.sure)+int(p.end-p.first))
	for _, index := range p.sure {
		s.blameBundles(share, all, s.sets[index].bundles...)
	}
	for c := p.first; c < p.end; c++ {
		for o, own := range s.choices[c].options {
			if taken := s.current.taken[c]; taken == optionIndex(o) || taken == noOption {
				s.blameBundles(share, all, s.sets[own.set].bundles...)
			}
		}
	}
}
