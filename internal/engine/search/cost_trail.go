package search

import (
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// A rule on changes of label from one period to the next is costed from the few times that a move
// touches. Its trail has a tally for each time, which adds up the labels there and counts them.

// oneLabel is what each meet adds to a time's tally, beside its label.
const oneLabel = 1 << 16

// trail is the fixed part of that.
type trail struct {
	rule    *primitive.Labels
	point   pointIndex
	tally   int32  // where its own start: the changes, the times with several labels, a spare one, the times, and another spare one
	follows []bool // by time, and one beyond: a change from the time before counts
}

// trailUse is a member of a trail.
type trailUse struct {
	*trail
	member *presolve.Member
	only   rowIndex // whom the member's condition asks for
}

// addTrail reports false for a rule that has to be costed afresh.
func (c *compiler) addTrail(index int, at pointIndex) bool {
	source := &c.problem.Labels[index]
	rule := source.Rule
	t := &trail{rule: rule, point: at, tally: int32(len(c.tallies)), follows: make([]bool, c.times+1)}
	fits := rule.Count == primitive.Changes && rule.Within == 1 && rule.Alike == nil && rule.InAll && !rule.IsWatch() && len(c.problem.Instance.Resources) < oneLabel/2 && c.periodsOf(source) < oneLabel/4
	for _, span := range rule.Spans {
		for i := 1; fits && i < len(span); i++ {
			fits = span[i] == span[i-1]+1 && !t.follows[span[i]]
			t.follows[span[i]] = true
		}
	}
	if !fits {
		return false
	}
	c.tallies = append(c.tallies, make([]int32, c.times+4)...)
	c.hasTrails = true
	for i := range source.Members {
		use := trailUse{t, &source.Members[i], noRow}
		if use.member.Condition != presolve.NoTask {
			use.only = rowIndex(c.problem.ActorOf[rule.Only.Resource])
		}
		b := &c.bundles[use.member.Bundle]
		b.trails = append(b.trails, use)
	}
	return true
}

func (c *compiler) periodsOf(source *presolve.LabelPoint) (periods int) {
	for _, member := range source.Members {
		periods += c.problem.Bundles[member.Bundle].Duration
	}
	return periods
}

// trailPoints returns those of a bundle.
func (b *bundle) trailPoints() (points []pointIndex) {
	for _, use := range b.trails {
		points = append(points, use.point)
	}
	return points
}

// followTrails takes all edited pieces out before it puts any back, so that a swap leaves no time with two labels.
func (s *state) followTrails() {
	for _, p := range s.move.edited {
		s.tread(p, s.current, -1)
	}
	for _, p := range s.move.edited {
		s.tread(p, s.move.next, 1)
	}
}

func (s *state) tread(p pieceIndex, t timetable, sign int32) {
	at, staff, uses := t.places[p], t.staff[s.pieces[p].staff:], s.bundleOf(p).trails
	for i := 0; at.timed() && i < len(uses); i++ {
		use := &uses[i]
		if use.only != noRow && staff[use.member.Condition] != use.only {
			continue
		}
		resource := use.member.Resource
		if use.member.Task != presolve.NoTask {
			resource = s.resourceOf(staff[use.member.Task])
		}
		label := use.rule.Of(use.member.Event, resource)
		for time := at.start; label != primitive.NoLabel && time < at.end(); time++ {
			s.addLabel(use.trail, time, sign*(oneLabel+int32(label)))
		}
	}
}

func (s *state) addLabel(t *trail, time xhstt.TimeIndex, added int32) {
	index := t.tally + 3 + int32(time)
	was := s.addToTally(index, added)
	is, before, after := was+added, s.tally[index-1], s.tally[index+1]
	changes := func(here int32) int32 {
		return int32(bit(here != 0) * (bit(t.follows[time] && before != 0 && before != here) + bit(t.follows[time+1] && after != 0 && after != here)))
	}
	if more := changes(is) - changes(was); more != 0 {
		s.addToTally(t.tally, more)
	}
	if more := int32(bit(is >= 2*oneLabel)) - int32(bit(was >= 2*oneLabel)); more != 0 {
		s.addToTally(t.tally+1, more)
	}
	if !s.move.isStale[t.point] {
		s.move.isStale[t.point], s.move.trodden = true, append(s.move.trodden, t)
	}
}

// chargeTrails leaves those that have several labels at some time to be costed afresh.
func (s *state) chargeTrails() {
	m := &s.move
	s.followTrails()
	for _, t := range m.trodden {
		if m.isStale[t.point] = false; s.tally[t.tally+1] > 0 {
			s.markStale(t.point)
		} else if change := price(&t.rule.Price, max(int(s.tally[t.tally])-t.rule.Most, 0)).minus(s.costs[t.point]); change != (cost{}) {
			s.charge(t.point, change)
		}
	}
	m.trodden = m.trodden[:0]
}
