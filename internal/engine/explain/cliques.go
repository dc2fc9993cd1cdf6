package explain

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/clique"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Lessons of which every two share a resource need different times, even if no one resource has them all.

// The search for them gives up after so many branches.
const mostCliqueBranches = 20_000

// lesson is an event that must have a time, with those that must run along with it.
type lesson struct {
	event   xhstt.EventIndex
	because []pointIndex
	clashes []pointIndex // of all its resources that must not clash
}

func (s *school) clashesOf(e xhstt.EventIndex) (points []pointIndex) {
	for _, role := range s.Events[e].Roles {
		if role.Resource == xhstt.NoResource {
			continue
		}
		if p := s.heaviest(pointsOf[*primitive.Clash](s, s.onResource[role.Resource], nil)); p != noPoint {
			points = append(points, p)
		}
	}
	return points
}

// lessonsByPeriod returns each lesson once for each of its periods. No event is in two lessons.
func (s *school) lessonsByPeriod() (periods []*lesson) {
	taken := make([]bool, len(s.Events))
	for e := range xhstt.EventIndex(len(s.Events)) {
		timed, isTimed := s.timed(e)
		l := &lesson{e, []pointIndex{timed}, s.clashesOf(e)}
		if taken[e] || !isTimed || l.clashes == nil {
			continue
		}
		l.because, taken[e] = append(l.because, l.clashes[0]), true // which keeps its own periods apart
		for link := range rulesOf[*primitive.Link](s, s.onEvent[e]) {
			for _, other := range s.points[link].events {
				if !taken[other] {
					l.because, l.clashes, taken[other] = append(l.because, link), append(l.clashes, s.clashesOf(other)...), true
				}
			}
		}
		periods = append(periods, slices.Repeat([]*lesson{l}, s.Events[e].Duration)...)
	}
	return periods
}

// tooManyApart looks for more such periods than there are times.
func (s *school) tooManyApart() *shortage {
	periods := s.lessonsByPeriod()
	var clashes [][]pointIndex
	for _, l := range periods {
		clashes = append(clashes, l.clashes)
	}
	found := clique.Above(len(s.Times), clashes, mostCliqueBranches)
	if found == nil {
		return nil
	}
	sh, firstUser := newShortage(len(found)-len(s.Times)), map[pointIndex]*lesson{}
	var names []string
	for _, node := range found {
		l := periods[node]
		sh.restsOn(1, l.because...)
		for _, p := range l.clashes {
			if first, isUsed := firstUser[p]; !isUsed {
				firstUser[p] = l
			} else if first != l {
				sh.restsOn(1, p)
			}
		}
		names = append(names, words.WithID(s.Events[l.event].Label))
	}
	sh.summary = fmt.Sprintf("%s of lessons need different times, since any two of them, with those linked to them, share a class, a teacher or a room; but there are only %s. The lessons are %s",
		words.Plural(len(found), "period"), words.Plural(len(s.Times), "time"), words.Series(slices.Compact(names)))
	sh.remedy = fmt.Sprintf("Take %s from these lessons, or staff them so that as many pairs have nothing in common", words.Plural(sh.short, "period"))
	return sh
}
