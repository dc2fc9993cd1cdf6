package search

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// A rule on amounts has a tally for each span and label, so that a move need not look at all its events.

// amounts is the fixed part of that.
type amounts struct {
	rule   *primitive.Labels
	spanOf []int32           // by time; -1 for none
	labels []primitive.Label // by resource, from NoResource on
	tally  int32             // where its own start: the sum of its terms, and then the amounts
}

// amountUse is a member of such a rule.
type amountUse struct {
	*amounts
	task   int // or NoTask, and then it has the label
	label  primitive.Label
	weight int32
}

func newAmounts(rule *primitive.Labels, times int) *amounts {
	a := &amounts{rule: rule, spanOf: slices.Repeat([]int32{-1}, times)}
	for position, span := range rule.Spans {
		for _, time := range span {
			a.spanOf[time] = int32(position)
		}
	}
	return a
}

func (a *amounts) cells() int { return len(a.rule.Spans) * a.rule.Amounts.Labels }

func (a *amounts) termOf(amount int32) int32 {
	return int32(term(&a.rule.Price, a.rule.Amounts.Limits.Deviation(int(amount))))
}

// each visits the cells that a meet adds to, once for each time that it does.
func (a *amounts) each(at placement, label primitive.Label, visit func(cell int32)) {
	if label == primitive.NoLabel || !at.timed() {
		return
	}
	for time := at.start; time < at.end() && (time == at.start || !a.rule.Amounts.ByStart); time++ {
		if span := a.spanOf[time]; span >= 0 {
			visit(span*int32(a.rule.Amounts.Labels) + int32(label))
		}
	}
}

func (c *compiler) addAmounts(index int) {
	source := &c.problem.Labels[index]
	a := newAmounts(source.Rule, c.times)
	a.tally = int32(len(c.tallies))
	c.tallies = append(c.tallies, make([]int32, 1+a.cells())...)
	c.tallies[a.tally] = int32(a.cells()) * a.termOf(0)
	if c.amounts == nil {
		c.amounts = make([]*amounts, len(c.problem.Labels))
	}
	c.amounts[index] = a
	for r := xhstt.NoResource; int(r) < len(c.problem.Instance.Resources); r++ {
		a.labels = append(a.labels, a.rule.Of(0, r))
	}
	for _, member := range source.Members {
		b := &c.bundles[member.Bundle]
		b.amounts = append(b.amounts, amountUse{a, member.Task, a.labels[member.Resource-xhstt.NoResource], int32(a.rule.Amounts.WeightOf(member.Event))})
	}
}

func (s *state) followAmounts() {
	for _, p := range s.move.edited {
		s.addAmount(p, s.current, -1)
		s.addAmount(p, s.move.next, 1)
	}
}

func (s *state) addAmount(p pieceIndex, t timetable, sign int32) {
	uses, task, holder := s.bundleOf(p).amounts, presolve.NoTask, xhstt.NoResource
	for i := range uses {
		use := &uses[i]
		label := use.label
		if use.task != presolve.NoTask {
			if use.task != task {
				task, holder = use.task, s.resourceOf(t.staff[int(s.pieces[p].staff)+use.task])
			}
			label = use.labels[holder-xhstt.NoResource]
		}
		if label == primitive.NoLabel {
			continue
		}
		use.each(t.places[p], label, func(cell int32) {
			was := s.addToTally(use.tally+1+cell, sign*use.weight)
			if more := use.termOf(was+sign*use.weight) - use.termOf(was); more != 0 {
				s.addToTally(use.tally, more)
			}
		})
	}
}

// amountsCost adds everything up afresh.
func (s *state) amountsCost(point *presolve.LabelPoint) cost {
	a := newAmounts(point.Rule, len(s.problem.Instance.Times))
	sums := make([]int32, a.cells())
	for i := range point.Members {
		member := &point.Members[i]
		for p := s.bundles[member.Bundle].first; p < s.bundles[member.Bundle].end; p++ {
			label := a.rule.Of(member.Event, s.holderOf(member, p))
			a.each(s.move.next.places[p], label, func(cell int32) { sums[cell] += int32(a.rule.Amounts.WeightOf(member.Event)) })
		}
	}
	total := 0
	for _, sum := range sums {
		total += int(a.termOf(sum))
	}
	return priceSum(&a.rule.Price, total)
}
