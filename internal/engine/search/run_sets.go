package search

import (
	"context"
	"slices"
)

// Which sets share a block is settled at far higher temperatures than the rest of a timetable, and
// the other lessons would only be in the way. So the pupils' lessons are first annealed by themselves.

// SettleSets does so if pupils have a choice, ever more slowly until all choices are met. It then places the other lessons around them.
func (s *Search) SettleSets(ctx context.Context, budget Budget) {
	if s.choosing == nil {
		return
	}
	const firstShare, growth = 1.0 / 64, 4
	alone := s.newEmptySearch(s.random.next())
	alone.Threads = s.Threads
	alone.keepToPupils(s.current)
	r := alone.newRun(ctx, budget)
	w := walk{policy: s.mending(), schedule: fixed(constant(1), ramp{s.Choices.FirstBase, s.Choices.LastBase}), isOver: hasSettledSets}
	for w.until = firstShare; w.until <= 1 && r.progress() < 1; w.until *= growth {
		r.follow(w)
		alone.jumpTo(alone.best)
		if len(alone.seating.wanting) == 0 {
			break
		}
	}
	s.steps += alone.steps
	s.jumpTo(s.completed(alone.best.clone(), nil))
	s.keepAsBest()
}

// keepToPupils starts from a timetable's lessons that pupils attend, and makes only the moves that those need.
func (s *Search) keepToPupils(whole timetable) {
	isOther := func(p pieceIndex) bool { return s.bundleOf(p).sets == nil }
	s.jumpTo(s.withoutOthers(whole))
	s.keepAsBest()
	for kind := range s.mix.pieces {
		s.mix.pieces[kind] = slices.DeleteFunc(slices.Clone(s.mix.pieces[kind]), isOther)
	}
	s.mix.fix(map[neighbourhood]int{adoption: s.Choices.Adopting, reseating: 100, kempeChain: s.Choices.Chaining, eventSwap: s.Choices.Chaining, resourceSwap: 5})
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

// hasSettledSets reports whether all have their choices, and nothing is booked twice.
func hasSettledSets(s *Search) bool {
	if len(s.seating.wanting) > 0 {
		return false
	}
	isCrowded := slices.ContainsFunc(s.crowded, func(word uint64) bool { return word != 0 })
	return !isCrowded && !slices.ContainsFunc(s.pools, func(p pool) bool { return s.costs[p.point].hard > 0 })
}

// seatAll gives each pupil in turn the best sets that have room.
func (s *Search) seatAll() {
	for index := range pupilIndex(len(s.pupils)) {
		s.replan(index)
		s.settleUpset(s.Choices.Ejections)
		s.force()
	}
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
	weight := p.base / s.heaviest
	if p.softWeight > 0 {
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
