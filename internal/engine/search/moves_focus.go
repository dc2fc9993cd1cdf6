package search

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// Moves start more often from the pieces that have a part in some cost.

// focus holds those pieces, as of the last round.
type focus struct {
	violating origins // of hard violations
	costly    origins // of the soft cost, while they are few
	// Under locks, only a few pieces are worth moving: those in violations, and those already
	// displaced. A narrow focus keeps to them, and makes no sweeps, which are blind to locks.
	narrow bool
	points []pointIndex // those with a soft cost
}

// origins are what a move should start from: a piece to give another time, or
// a task in a piece to give another resource.
type origins struct {
	times, staff []origin
}

type origin struct {
	piece pieceIndex
	task  presolve.TaskIndex // or anyTask
}

const anyTask presolve.TaskIndex = -1

// narrowFocus is how many moves out of 256 keep to a narrow focus.
const narrowFocus = 210

// startFor picks what a move starts from, given 16 random bits.
func (s *mover) startFor(kind neighbourhood, draw uint16) origin {
	violating, costly := s.focus.violating.times, s.focus.costly.times
	most := s.Moves.Focus
	if s.keepsBlocks && kind < reseating {
		violating, costly = nil, nil
	}
	if moveKinds[kind].changes == staff {
		most = most * 2 / 3 // a change of resources seldom mends a violation
		violating, costly = s.focus.violating.staff, s.focus.costly.staff
	}
	var focused []origin
	hard, soft := min(most, s.Moves.FocusEach*len(violating)), s.Moves.SoftFocus
	if s.focus.narrow {
		hard, soft = narrowFocus*min(len(violating), 1), narrowFocus
	}
	if int(uint8(draw)) < hard {
		focused = violating
	} else if int(draw>>8) < soft {
		focused = costly
	}
	if len(focused) > 0 {
		if c := pick(&s.random, focused); s.bundleOf(c.piece).admits(moveKinds[kind].changes) {
			return c
		}
	}
	return origin{pick(&s.random, s.mix.pieces[kind]), anyTask}
}

// addTasks adds tasks in those pieces of their bundles that are guilty.
func (s *mover) addTasks(to *origins, guilty func(pieceIndex, presolve.TaskIndex) bool, tasks ...presolve.TaskIndex) {
	for _, id := range tasks {
		b := &s.bundles[s.tasks[id].bundle]
		for p := b.first; p < b.end; p++ {
			if s.current.places[p].length > 0 && guilty(p, id) {
				to.staff = append(to.staff, origin{p, id})
			}
		}
	}
}

func everywhere(pieceIndex, presolve.TaskIndex) bool { return true }

func (s *mover) clearViolating() {
	f := &s.focus
	for _, blamed := range f.violating.times {
		s.blamed[blamed.piece] = 0
	}
	f.violating = origins{f.violating.times[:0], f.violating.staff[:0]}
}

// blamePoint notes the pieces of a violated point.
func (s *mover) blamePoint(at pointIndex) {
	point := s.points[at]
	energy := s.penalties.weights[at].hard * float32(s.costs[at].hard)
	all := func(pieceIndex) bool { return true }
	switch point.kind {
	case rowPoint:
		s.blameRow(rowIndex(point.subject), energy)
	case pupilPoint, choicePoint:
		s.blamePupil(&s.pupils[point.subject], energy)
	case workloadPoint:
		r := rowIndex(point.subject)
		s.addTasks(&s.focus.violating, func(p pieceIndex, id presolve.TaskIndex) bool { return s.holds(p, id, r) }, s.rows[r].tasks...)
	case spreadPoint:
		s.blameBundles(energy, all, s.spreads[point.subject].bundles...)
	case poolPoint:
		pool := &s.pools[point.subject]
		for _, p := range pool.users {
			if at := s.current.places[p]; at.timed() && slices.Min(s.tally[pool.tally:][at.start:at.end()]) < 0 {
				s.blame(p, energy)
			}
		}
	case bundlePoint:
		s.blameShape(presolve.BundleIndex(point.subject), energy)
	case taskPoint:
		s.addTasks(&s.focus.violating, everywhere, presolve.TaskIndex(point.subject))
	case coursePoint:
		s.addTasks(&s.focus.violating, everywhere, s.problem.Courses[point.subject].Tasks...)
	case linkPoint:
		s.blameBundles(energy, all, s.problem.Links[point.subject].Bundles...)
	case orderPoint:
		s.blameBundles(energy, all, s.problem.Orders[point.subject].Bundles...)
	case pairPoint:
		s.blameMembers(energy, s.problem.Pairs[point.subject].Members[:])
	case labelPoint:
		s.blameMembers(energy, s.problem.Labels[point.subject].Members)
	case lockPoint:
		s.blameWhole(energy, s.problem.Locks[point.subject].Bundle)
	case comparisonPoint:
		s.blameComparison(&s.comparisons[point.subject], energy)
	}
}

// blameWhole blames the times and the resources of all of some bundles' pieces.
func (s *mover) blameWhole(energy float32, bundles ...presolve.BundleIndex) {
	s.blameBundles(energy, func(pieceIndex) bool { return true }, bundles...)
	for _, b := range bundles {
		s.addTasks(&s.focus.violating, everywhere, s.bundles[b].tasks...)
	}
}

func (s *mover) blameMembers(energy float32, members []presolve.Member) {
	for _, member := range members {
		s.blameBundles(energy, func(pieceIndex) bool { return true }, member.Bundle)
		if member.Task != presolve.NoTask {
			s.addTasks(&s.focus.violating, everywhere, s.bundles[member.Bundle].tasks[member.Task])
		}
	}
}

// blameShape blames a bundle's meets without a time, or else all of them.
func (s *mover) blameShape(index presolve.BundleIndex, energy float32) {
	b := &s.bundles[index]
	complete := !slices.ContainsFunc(s.current.places[b.first:b.end], func(at placement) bool { return at.length > at.periods() })
	s.blameBundles(energy, func(p pieceIndex) bool { return complete || !s.current.places[p].timed() }, index)
}

// blameRow blames a row's clashing pieces, or else all of them.
func (s *mover) blameRow(r rowIndex, energy float32) {
	if s.rows[r].duration > 0 {
		s.blameShape(s.rows[r].bundles[0], energy)
		return
	}
	clashes := func(time xhstt.TimeIndex) bool { return s.cellsAt(time)[r].uses > 1 }
	clashFree := s.rows[r].clashes != nil || !slices.ContainsFunc(s.crowded[int(r)*s.words:][:s.words], func(word uint64) bool { return word != 0 })
	guilty := func(p pieceIndex) bool {
		at := s.current.places[p]
		for time := at.start; !clashFree && at.covers(time); time++ {
			if clashes(time) {
				return true
			}
		}
		return clashFree
	}
	s.blameBundles(energy, guilty, s.rows[r].bundles...)
	earlier := len(s.focus.violating.staff)
	s.addTasks(&s.focus.violating, func(p pieceIndex, id presolve.TaskIndex) bool { return s.holds(p, id, r) && guilty(p) }, s.rows[r].tasks...)
	for _, holder := range s.focus.violating.staff[earlier:] {
		s.blame(holder.piece, energy)
	}
}

func (s *mover) blameBundles(energy float32, guilty func(pieceIndex) bool, bundles ...presolve.BundleIndex) {
	for _, index := range bundles {
		for p := s.bundles[index].first; p < s.bundles[index].end; p++ {
			if s.current.places[p].length > 0 && guilty(p) {
				s.blame(p, energy)
			}
		}
	}
}

func (s *mover) blame(p pieceIndex, energy float32) {
	if s.bundleOf(p).fixed {
		return
	}
	if s.blamed[p] == 0 && energy > 0 {
		s.focus.violating.times = append(s.focus.violating.times, origin{p, anyTask})
	}
	s.blamed[p] += energy
}

// findCostly lists the pieces behind the soft cost. If that is half of them,
// the cost is everywhere and the list is left empty.
func (s *mover) findCostly() {
	costly := &s.focus.costly
	*costly = (origins{costly.times[:0], costly.staff[:0]})
	if s.focus.points = s.focus.points[:0]; s.penalties.softWeight == 0 {
		return
	}
	if s.focus.narrow {
		for _, p := range s.locked {
			if s.isDisplaced(p) {
				costly.times = append(costly.times, origin{p, anyTask})
				costly.staff = append(costly.staff, origin{p, anyTask})
			}
		}
		return
	}
	clear(s.outlook.hopes)
	for i := range s.outlook.spreads {
		if o := &s.outlook.spreads[i]; o.better != 0 && o.soft > 0 {
			for _, b := range s.spreads[i].bundles {
				for p := s.bundles[b].first; p < s.bundles[b].end; p++ {
					s.outlook.hopes[p] += o.soft * s.penalties.weights[o.point].soft
				}
			}
		}
	}
	most := len(s.pieces) / 2
	add := func(bundles ...presolve.BundleIndex) {
		for i := 0; i < len(bundles) && len(costly.times) <= most; i++ {
			for p := s.bundles[bundles[i]].first; p < s.bundles[bundles[i]].end; p++ {
				costly.times = append(costly.times, origin{p, anyTask})
			}
		}
	}
	for at := range s.costs {
		if s.costs[at].soft > 0 && (!s.penalties.isCalm || s.isHeavyFault(pointIndex(at))) {
			s.focus.points = append(s.focus.points, pointIndex(at))
		}
	}
	for _, at := range s.focus.points {
		switch point := s.points[at]; point.kind {
		case rowPoint:
			add(s.rows[point.subject].bundles...)
		case spreadPoint:
			add(s.spreads[point.subject].bundles...)
		case bundlePoint:
			add(presolve.BundleIndex(point.subject))
		case pairPoint:
			add(s.problem.Pairs[point.subject].Members[0].Bundle, s.problem.Pairs[point.subject].Members[1].Bundle)
		case lockPoint:
			b := s.problem.Locks[point.subject].Bundle
			add(b)
			s.addTasks(costly, everywhere, s.bundles[b].tasks...)
		case taskPoint:
			s.addTasks(costly, everywhere, presolve.TaskIndex(point.subject))
		case coursePoint:
			tasks := s.problem.Courses[point.subject].Tasks
			s.addTasks(costly, everywhere, tasks...)
			for _, id := range tasks {
				add(s.tasks[id].bundle)
			}
		}
	}
	if len(costly.times) > most {
		costly.times = costly.times[:0]
	}
}

// isHeavyFault reports whether a point has a heavy soft cost that a few lessons could remove.
func (s *mover) isHeavyFault(at pointIndex) bool {
	const heavy = 0.4 // of the steepest soft cost
	kind := s.points[at].kind
	return (kind == bundlePoint || kind == spreadPoint) && float64(s.costs[at].soft) >= heavy*s.penalties.steepest
}

// blameComparison blames the violated points of the sides that are too high.
func (s *mover) blameComparison(c *comparison, energy float32) {
	allowed := int64(0)
	if c.Of == primitive.Difference {
		lowest, _ := s.extremes(c)
		allowed = lowest + c.Limit
	}
	for side := range c.Sides {
		for i := 0; s.sideValue(c, side) > allowed && i < len(c.Sides[side].Terms); i++ {
			w := &s.watches[s.watchOf[c.Sides[side].Terms[i].Watch.Base()]]
			if s.sums[w.units] == 0 {
				continue
			}
			if w.row != noRow {
				s.blameRow(w.row, energy)
			}
			s.blameWhole(energy, w.bundles...)
		}
	}
}
