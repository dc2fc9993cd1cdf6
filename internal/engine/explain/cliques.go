package explain

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/clique"
	"github.com/bellsat/bellsat/internal/base/collect"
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
	var crowd []*lesson
	for _, node := range found {
		l := periods[node]
		crowd = append(crowd, l)
		sh.restsOn(1, l.because...)
		for _, p := range l.clashes {
			if first, isUsed := firstUser[p]; !isUsed {
				firstUser[p] = l
			} else if first != l {
				sh.restsOn(1, p)
			}
		}
	}
	sh.summary = fmt.Sprintf("%s of lessons need different times, since any two of them, with those linked to them, share a class, a teacher or a room; but there are only %s. The lessons are %s",
		words.Plural(len(found), "period"), words.Plural(len(s.Times), "time"), s.lessonNames(crowd))
	sh.remedy = fmt.Sprintf("Take %s from these lessons, or staff them so that as many pairs have nothing in common", words.Plural(sh.short, "period"))
	s.findOddOnes(sh, crowd)
	return sh
}

func (s *school) lessonNames(lessons []*lesson) string {
	var names []string
	for _, l := range lessons {
		names = collect.AppendNew(names, s.nameOf(l.event))
	}
	return words.Series(names)
}

// busiest returns the one among some resources' rules against clashes that the most periods have, and those that do not have it.
func busiest(among []pointIndex, periods []*lesson) (best pointIndex, others []*lesson) {
	for i, p := range among {
		if without := collect.Where(periods, func(l *lesson) bool { return !slices.Contains(l.clashes, p) }); i == 0 || len(without) < len(others) {
			best, others = p, without
		}
	}
	return best, others
}

// findOddOnes tells a plainer story where there is one: one resource has nearly all the periods, and the rest can run beside none of those.
func (s *school) findOddOnes(sh *shortage, crowd []*lesson) {
	const mostOdd = 4 // as a share of all
	var all []pointIndex
	for _, l := range crowd {
		all = collect.AppendNew(all, l.clashes...)
	}
	main, odd := busiest(all, crowd)
	if odd == nil || len(odd)*mostOdd > len(crowd) {
		return
	}
	shared := collect.Where(odd[0].clashes, func(p pointIndex) bool {
		return !slices.ContainsFunc(odd, func(l *lesson) bool { return !slices.Contains(l.clashes, p) })
	})
	own := collect.Where(crowd, func(l *lesson) bool { return slices.Contains(l.clashes, main) })
	usual, rest := busiest(shared, own)
	rare, unexplained := busiest(shared, rest)
	if shared == nil || rest == nil || unexplained != nil {
		return
	}
	name := func(p pointIndex) string { return words.Resources(s.Instance, s.points[p].resources) }
	sh.summary = fmt.Sprintf("There is too little time left for %[1]s. %s has lessons at %d of the %s, and %s is in all of them but %s, which shares %s with %[1]s",
		s.lessonNames(odd), name(main), len(own), words.Plural(len(s.Times), "time"), name(usual), s.lessonNames(rest), name(rare))
	sh.remedy = fmt.Sprintf("Find another than %s for one of those, or take %s from these lessons", name(rare), words.Plural(sh.short, "period"))
	sh.who = s.points[rare].resources
	for _, l := range slices.Concat(odd, rest) {
		sh.events = collect.AppendNew(sh.events, l.event)
	}
}
