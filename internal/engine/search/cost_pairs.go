package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// holderOf is the resource that a piece has in the role that a rule looks at.
func (s *state) holderOf(member *presolve.Member, p pieceIndex) xhstt.ResourceIndex {
	if member.Task == presolve.NoTask {
		return member.Resource
	}
	return s.resourceOf(s.move.next.staff[int(s.pieces[p].staff)+member.Task])
}

func (s *state) pairCost(pair *presolve.PairPoint) cost {
	first, second, places := &s.bundles[pair.Members[0].Bundle], &s.bundles[pair.Members[1].Bundle], s.move.next.places
	deviation := 0
	for p := first.first; p < first.end; p++ {
		if !places[p].timed() {
			continue
		}
		a := primitive.Place{Start: places[p].start, Length: int(places[p].length), Resource: s.holderOf(&pair.Members[0], p)}
		for q := second.first; q < second.end; q++ {
			if places[q].timed() && (!pair.Rule.OnlyFollowing || places[q].start == a.End()) {
				deviation += pair.Rule.Value(a, primitive.Place{Start: places[q].start, Length: int(places[q].length), Resource: s.holderOf(&pair.Members[1], q)})
			}
		}
	}
	return price(&pair.Rule.Price, deviation)
}

func (s *state) labelCost(point *presolve.LabelPoint) cost {
	if point.Rule.Amounts != nil {
		return s.amountsCost(point)
	}
	rule, marks := point.Rule, s.markLabels(point)
	sum, total := 0, 0
	for _, span := range rule.Spans {
		count := 0
		if rule.Count == primitive.Variety {
			count = variety(marks, span)
		} else {
			count = changes(marks, span, rule)
		}
		sum, total = sum+term(&rule.Price, max(count-rule.Most, 0)), total+count
	}
	if rule.InAll {
		return price(&rule.Price, max(total-rule.Most, 0))
	}
	return priceSum(&rule.Price, sum)
}

// markLabels returns, by time, 0 if no label is there. Otherwise it is a bit for
// each label if the rule is on variety, or else the complement of the lowest.
func (s *state) markLabels(point *presolve.LabelPoint) []uint64 {
	marks := s.move.scratch.marks
	clear(marks)
	for i := range point.Members {
		member := &point.Members[i]
		for p := s.bundles[member.Bundle].first; p < s.bundles[member.Bundle].end; p++ {
			at := s.move.next.places[p]
			if !at.timed() || member.Condition != presolve.NoTask && s.resourceOf(s.move.next.staff[int(s.pieces[p].staff)+member.Condition]) != point.Rule.Only.Resource {
				continue
			}
			label := point.Rule.Of(member.Event, s.holderOf(member, p))
			for time := at.start; label != primitive.NoLabel && time < at.end(); time++ {
				if point.Rule.Count == primitive.Variety {
					marks[time] |= 1 << label
				} else {
					marks[time] = max(marks[time], ^uint64(label))
				}
			}
		}
	}
	return marks
}

func variety(marks []uint64, span xhstt.Slot) int {
	all := uint64(0)
	for _, time := range span {
		all |= marks[time]
	}
	return bits.OnesCount64(all)
}

func changes(marks []uint64, span xhstt.Slot, rule *primitive.Labels) int {
	count, last, lastAt := 0, uint64(0), 0
	for position, time := range span {
		if marks[time] == 0 {
			continue
		}
		if last != 0 && marks[time] != last && (rule.Within == 0 || position-lastAt <= rule.Within) {
			count += primitive.OneIf(rule.Alike == nil || !rule.Alike(primitive.Label(^last), primitive.Label(^marks[time])))
		}
		last, lastAt = marks[time], position
	}
	return count
}
