package search

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// Points that few moves touch are simply costed afresh, on the timetable as
// the move would leave it.

// scratch is working space for those costings.
type scratch struct {
	meets           []placement
	some, all, mine timeSet
	resources       []xhstt.ResourceIndex
	marks           []uint64 // by time, for labels
	handovers       []handover
}

func (m *Model) newScratch() scratch {
	return scratch{some: m.setOf(nil), all: m.setOf(nil), mine: m.setOf(nil), marks: make([]uint64, m.times)}
}

func (s *state) markStale(at pointIndex) {
	if m := &s.move; !m.isStale[at] {
		m.isStale[at] = true
		m.stale = append(m.stale, at)
	}
}

// noteStaffing moves workloads, and marks the points on a piece's tasks, where
// its resources or its length change.
func (s *state) noteStaffing(p pieceIndex) {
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

func (s *state) addWorkload(r rowIndex, added int64) {
	if r != noRow && s.rows[r].workload != 0 {
		s.addToSum(sumIndex(r), added)
		s.markStale(s.rows[r].workload)
	}
}

func (s *state) costAfresh(at point) cost {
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
	case pairPoint:
		return s.pairCost(&s.problem.Pairs[at.subject])
	case labelPoint:
		if s.amounts != nil && s.amounts[at.subject] != nil {
			return priceSum(&s.amounts[at.subject].rule.Price, int(s.tally[s.amounts[at.subject].tally]))
		}
		return s.labelCost(&s.problem.Labels[at.subject])
	case lockPoint:
		return s.lockCost(&s.problem.Locks[at.subject])
	case comparisonPoint:
		return s.comparisonCost(&s.comparisons[at.subject])
	case workloadPoint:
		var total cost
		for _, rule := range s.problem.Actors[at.subject].Loads {
			total = total.plus(s.workloadCost(rowIndex(at.subject), rule))
		}
		return total
	case vacancyPoint:
		return s.sets[at.subject].vacancies[len(s.seating.members[at.subject])]
	case balancePoint:
		return s.balances[at.subject].cost(s.seating.members)
	case rowPoint, spreadPoint, poolPoint, pupilPoint, choicePoint: // these are kept up to date
	}
	return cost{}
}

func (s *state) workloadCost(r rowIndex, rule *primitive.Load) cost {
	return price(&rule.Price, s.workloads.Deviation(s.sums[r], rule.Limits))
}

func (s *state) nextPlaces(b *bundle) []placement {
	return s.move.next.places[b.first:b.end]
}

func (s *state) bundleCost(b *bundle, rules []eventRule) cost {
	meets, unplaced := s.move.scratch.meets[:0], 0
	for _, at := range s.nextPlaces(b) {
		if at.length > 0 {
			meets = append(meets, at)
			unplaced += int(at.length - at.periods())
		}
	}
	s.move.scratch.meets = meets
	var total cost
	for _, rule := range rules {
		deviation := unplaced
		if !rule.WantsTimes() {
			deviation = meetsDeviation(rule.Sums, meets)
		}
		total = total.plus(price(&rule.Price, deviation).times(rule.copies))
	}
	return total
}

func meetsDeviation(sums []primitive.MeetSum, meets []placement) int {
	deviation := 0
	for i := range sums {
		total := 0
		for _, at := range meets {
			total += sums[i].Value(at.start, int(at.length))
		}
		deviation += sums[i].Limits.Deviation(total)
	}
	return deviation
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

func (s *state) taskCost(id presolve.TaskIndex, rules presolve.RoleRules) cost {
	t, next := &s.tasks[id], s.move.next
	b := &s.bundles[t.bundle]
	var total cost
	for _, rule := range rules {
		deviation := 0
		for p := b.first; p < b.end; p++ {
			if r := next.staff[s.slot(p, t)]; r == noRow && rule.Filled || r != noRow && rule.Restricted && rule.Objects(s.resourceOf(r)) {
				deviation += int(next.places[p].length)
			}
		}
		total = total.plus(price(&rule.Price, deviation))
	}
	return total
}

func (s *state) courseCost(course *presolve.CoursePoint) cost {
	distinct := append(s.move.scratch.resources[:0], course.Fixed...)
	for _, id := range course.Tasks {
		t := &s.tasks[id]
		for p := s.bundles[t.bundle].first; p < s.bundles[t.bundle].end; p++ {
			resource := s.resourceOf(s.move.next.staff[s.slot(p, t)])
			if s.move.next.places[p].length > 0 && (resource != xhstt.NoResource || course.Rule.CountsNobody) && !slices.Contains(distinct, resource) {
				distinct = append(distinct, resource)
			}
		}
	}
	s.move.scratch.resources = distinct
	return price(&course.Rule.Price, max(len(distinct)-course.Rule.Most, 0))
}

// spreadCost serves watches. Spreads that cost something are tallied.
func (s *state) spreadCost(spread *countPoint) cost {
	rule, sum := spread.Rule, 0
	for _, group := range rule.Groups {
		starts := 0
		for _, b := range spread.Bundles {
			for _, at := range s.nextPlaces(&s.bundles[b]) {
				starts += int(bit(rule.Counts(&group, at.start, int(at.length))))
			}
		}
		sum += term(&rule.Price, rule.Deviation(group.Limits, starts))
	}
	return priceSum(&rule.Price, sum)
}

func (s *state) linkCost(link *presolve.BundlePoint[*primitive.Link]) cost {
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
	return price(&link.Rule.Price, deviation)
}

func (s *state) orderCost(order *presolve.BundlePoint[*primitive.Order]) cost {
	_, lastEnd, firstTimed := s.extent(&s.bundles[order.Bundles[0]])
	firstStart, _, secondTimed := s.extent(&s.bundles[order.Bundles[1]])
	if !firstTimed || !secondTimed {
		return cost{}
	}
	return price(&order.Rule.Price, order.Rule.Separation.Deviation(int(firstStart-lastEnd)))
}

// extent returns a bundle's first start and last end, and whether all its meets have times.
func (s *state) extent(b *bundle) (start, end xhstt.TimeIndex, timed bool) {
	start, timed = xhstt.TimeIndex(s.times), true
	for _, at := range s.nextPlaces(b) {
		if at.length > 0 {
			start, end, timed = min(start, at.start), max(end, at.end()), timed && at.timed()
		}
	}
	return start, end, timed
}
