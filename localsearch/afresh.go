package localsearch

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// Points that few moves touch are simply costed afresh, on the timetable as
// the move would leave it.

// scratch is working space for those costings.
type scratch struct {
	shape           presolve.Shape
	some, all, mine timeSet
	resources       []xhstt.ResourceIndex
	handovers       []handover
}

func (m *Model) newScratch() scratch {
	return scratch{some: m.setOf(nil), all: m.setOf(nil), mine: m.setOf(nil)}
}

func (s *Search) markStale(at pointIndex) {
	if m := &s.move; !m.isStale[at] {
		m.isStale[at] = true
		m.stale = append(m.stale, at)
	}
}

// noteStaffing moves workloads, and marks the points on a piece's tasks, where
// its resources or its length change.
func (s *Search) noteStaffing(p pieceIndex) {
	before, after := s.current.places[p].length, s.move.next.places[p].length
	was, is := s.current.staffOf(s.model, p), s.move.next.staffOf(s.model, p)
	for position, id := range s.bundleOf(p).tasks {
		if was[position] == is[position] && before == after {
			continue
		}
		for _, at := range s.tasks[id].points {
			s.markStale(at)
		}
		s.addWorkload(was[position], -int64(before)*s.workloads.PerPeriod[id])
		s.addWorkload(is[position], int64(after)*s.workloads.PerPeriod[id])
	}
}

func (s *Search) addWorkload(r rowIndex, added int64) {
	if r != noRow && s.rows[r].workload != 0 {
		s.addToSum(sumIndex(r), added)
		s.markStale(s.rows[r].workload)
	}
}

func (s *Search) costAfresh(at point) cost {
	switch at.kind {
	case bundlePoint:
		return s.bundleCost(&s.bundles[at.subject], s.bundles[at.subject].rules)
	case taskPoint:
		return s.taskCost(presolve.TaskIndex(at.subject), s.problem.Tasks[at.subject].Rules)
	case coursePoint:
		return s.courseCost(&s.problem.Courses[at.subject])
	case linkPoint:
		return s.linkCost(&s.problem.Links[at.subject])
	case orderPoint:
		return s.orderCost(&s.problem.Orders[at.subject])
	case lockPoint:
		return s.lockCost(&s.problem.Locks[at.subject])
	case comparisonPoint:
		return s.comparisonCost(&s.comparisons[at.subject])
	default:
		var total cost
		for _, rule := range s.problem.Actors[at.subject].Rules {
			if rule.Kind == xhstt.LimitWorkload {
				total = total.plus(s.workloadCost(rowIndex(at.subject), rule))
			}
		}
		return total
	}
}

func (s *Search) workloadCost(r rowIndex, rule *xhstt.Constraint) cost {
	return price(rule, s.workloads.Deviation(s.sums[r], rule.Limits))
}

func (s *Search) nextPlaces(b *bundle) []placement {
	return s.move.next.places[b.first:b.end]
}

func (s *Search) bundleCost(b *bundle, rules []eventRule) cost {
	shape, unplaced := s.move.scratch.shape[:0], 0
	for _, at := range s.nextPlaces(b) {
		if at.length > 0 {
			shape = append(shape, int(at.length))
			unplaced += int(at.length - at.periods())
		}
	}
	s.move.scratch.shape = shape
	var total cost
	for i := range rules {
		rule, deviation := &rules[i], 0
		switch rule.Kind {
		case xhstt.AssignTime:
			deviation = unplaced
		case xhstt.PreferTimes:
			for _, at := range s.nextPlaces(b) {
				if at.timed() && (rule.Duration == 0 || rule.Duration == int(at.length)) && !s.has(rule.preferred, at.start) {
					deviation += int(at.length)
				}
			}
		default:
			deviation = shape.Deviation(rule.Constraint)
		}
		total = total.plus(price(rule.Constraint, deviation).times(rule.copies))
	}
	return total
}

func (m *Model) resourceOf(r rowIndex) xhstt.ResourceIndex {
	if r == noRow {
		return xhstt.NoResource
	}
	return m.problem.Actors[r].Resources[0]
}

// slot returns where a timetable's staff holds a task's resource in one piece.
func (m *Model) slot(p pieceIndex, t *task) int32 {
	return m.pieces[p].staff + t.position
}

func (s *Search) taskCost(id presolve.TaskIndex, rules presolve.Rules) cost {
	t, next := &s.tasks[id], s.move.next
	b := &s.bundles[t.bundle]
	var total cost
	for _, rule := range rules {
		deviation := 0
		for p := b.first; p < b.end; p++ {
			r := next.staff[s.slot(p, t)]
			if rule.Kind == xhstt.AssignResource && r == noRow ||
				rule.Kind == xhstt.PreferResources && r != noRow && !presolve.Has(rule.Preferred, s.resourceOf(r)) {
				deviation += int(next.places[p].length)
			}
		}
		total = total.plus(price(rule, deviation))
	}
	return total
}

func (s *Search) courseCost(course *presolve.CoursePoint) cost {
	distinct := append(s.move.scratch.resources[:0], course.Fixed...)
	for _, id := range course.Tasks {
		t := &s.tasks[id]
		for p := s.bundles[t.bundle].first; p < s.bundles[t.bundle].end; p++ {
			resource := s.resourceOf(s.move.next.staff[s.slot(p, t)])
			if s.move.next.places[p].length > 0 && resource != xhstt.NoResource && !slices.Contains(distinct, resource) {
				distinct = append(distinct, resource)
			}
		}
	}
	s.move.scratch.resources = distinct
	return price(course.Rule, max(len(distinct)-1, 0))
}

// spreadCost serves watches. Spreads that cost something are tallied.
func (s *Search) spreadCost(spread *presolve.BundlePoint) cost {
	rule, sum := spread.Rule, 0
	for i, group := range rule.TimeGroups {
		starts := 0
		for _, b := range spread.Bundles {
			for _, at := range s.nextPlaces(&s.bundles[b]) {
				starts += int(bit(presolve.Has(s.problem.Instance.TimeGroups[group].Times, at.start)))
			}
		}
		sum += term(rule, rule.GroupLimits[i].Deviation(starts))
	}
	return priceSum(rule, sum)
}

func (s *Search) linkCost(link *presolve.BundlePoint) cost {
	some, all, mine := s.move.scratch.some, s.move.scratch.all, s.move.scratch.mine
	for w := range some {
		some[w], all[w] = 0, ^uint64(0)
	}
	for _, b := range link.Bundles {
		clear(mine)
		for _, at := range s.nextPlaces(&s.bundles[b]) {
			for i := range at.periods() {
				s.include(mine, at.start+xhstt.TimeIndex(i))
			}
		}
		for w := range mine {
			some[w], all[w] = some[w]|mine[w], all[w]&mine[w]
		}
	}
	deviation := 0
	for w := range some {
		deviation += bits.OnesCount64(some[w] &^ all[w])
	}
	return price(link.Rule, deviation)
}

func (s *Search) orderCost(order *presolve.OrderPoint) cost {
	_, lastEnd, firstTimed := s.extent(&s.bundles[order.First])
	firstStart, _, secondTimed := s.extent(&s.bundles[order.Second])
	if !firstTimed || !secondTimed {
		return cost{}
	}
	return price(order.Rule, order.Separation.Deviation(int(firstStart-lastEnd)))
}

// extent returns a bundle's first start and last end, and whether all its meets have times.
func (s *Search) extent(b *bundle) (start, end xhstt.TimeIndex, timed bool) {
	start, timed = xhstt.TimeIndex(s.times), true
	for _, at := range s.nextPlaces(b) {
		if at.length > 0 {
			start, end, timed = min(start, at.start), max(end, at.end()), timed && at.timed()
		}
	}
	return start, end, timed
}
