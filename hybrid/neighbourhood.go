package hybrid

import (
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// neighbourhood is a way to choose the part of a timetable that MaxSAT may
// change. Each grows from one costly meet, over the resources that meets share.
type neighbourhood uint8

const (
	coupledEvents neighbourhood = iota // over all times
	wholeWeeks                         // all lessons of a few resources
	oneDay
	twoDays
	threeDays
	scatteredTimes // all lessons at a few times
	dayEdges       // the first and last periods of all days
	department     // the lessons that the same teachers could give, with their times
	staffOnly      // likewise, at the times that they have
	neighbourhoods
)

var neighbourhoodNames = [neighbourhoods]string{
	"coupled events", "whole weeks", "one day", "two days", "three days", "scattered times", "day edges", "department", "staff only",
}

func (n neighbourhood) suits(p *presolve.Problem) bool {
	switch n {
	case twoDays, threeDays, oneDay:
		return len(p.Days) > int(n-oneDay)+1
	case department, staffOnly:
		return len(p.Tasks) > 0
	default:
		return true
	}
}

// meetRef names a meet of a timetable.
type meetRef struct {
	bundle presolve.BundleIndex
	meet   int
}

// survey indexes a timetable, for parts to be chosen from.
type survey struct {
	problem   *presolve.Problem
	timetable presolve.Timetable
	all       []meetRef
	byActor   [][]meetRef
	// For each violation, the meets that have a part in it.
	hard, soft [][]meetRef
}

func newSurvey(p *presolve.Problem, timetable presolve.Timetable, instance *xhstt.Instance, evaluation *xhstt.Evaluation) *survey {
	s := &survey{problem: p, timetable: timetable, byActor: make([][]meetRef, len(p.Actors))}
	for b, meets := range timetable {
		for i, meet := range meets {
			ref := meetRef{presolve.BundleIndex(b), i}
			s.all = append(s.all, ref)
			for actor := range p.ActorsIn(&p.Bundles[b], meet) {
				s.byActor[actor] = append(s.byActor[actor], ref)
			}
		}
	}
	for _, violation := range evaluation.Violations {
		rule := &instance.Constraints[violation.Constraint]
		switch meets := s.meetsAt(rule, violation.Point); {
		case len(meets) == 0:
		case rule.Required:
			s.hard = append(s.hard, meets)
		default:
			s.soft = append(s.soft, meets)
		}
	}
	return s
}

func (s *survey) meet(ref meetRef) presolve.Meet { return s.timetable[ref.bundle][ref.meet] }

// meetsAt returns the meets at a point of a constraint, or those that plainly cause its cost.
func (s *survey) meetsAt(rule *xhstt.Constraint, point int) []meetRef {
	events, resources := kinds.Subjects(s.problem.Instance, rule, point)
	var meets []meetRef
	for _, resource := range resources {
		if actor := s.problem.ActorOf[resource]; actor != presolve.NoActor {
			meets = append(meets, s.byActor[actor]...)
		}
	}
	for _, event := range events {
		for i := range s.timetable[s.problem.BundleOf[event]] {
			meets = append(meets, meetRef{s.problem.BundleOf[event], i})
		}
	}
	lowered := kinds.LowerAt(s.problem.Instance, rule, point)
	_, onClashes := lowered.(*primitive.Clash)
	onMeets, _ := lowered.(*primitive.Meets)
	guilty := filter(meets, func(i int) bool {
		meet := s.meet(meets[i])
		return onMeets != nil && onMeets.WantsTimes() && meet.Start == xhstt.NoTime || onClashes &&
			slices.ContainsFunc(meets, func(other meetRef) bool { return other != meets[i] && s.meet(other).Covers(meet.Start) })
	})
	if guilty != nil {
		return guilty
	}
	return meets
}

func pick[Item any](random *rand.Rand, items []Item) Item {
	return items[random.IntN(len(items))]
}

// costlyMeet mostly picks a meet of a violation, and of a hard one by preference.
func (s *survey) costlyMeet(random *rand.Rand) meetRef {
	switch roll := random.IntN(10); {
	case s.hard != nil && roll < 6:
		return pick(random, pick(random, s.hard))
	case s.soft != nil && roll < 9:
		return pick(random, pick(random, s.soft))
	default:
		return pick(random, s.all)
	}
}

// grower frees one meet after another.
type grower struct {
	*survey
	random *rand.Rand
	part   *presolve.Part
	freed  []meetRef
}

// choose frees about so many meets around one.
func (s *survey) choose(random *rand.Rand, kind neighbourhood, seed meetRef, size int) *presolve.Part {
	g := &grower{survey: s, random: random, part: s.problem.NewPart(s.timetable)}
	g.open(kind, s.meet(seed), size)
	g.free(seed)
	movable := func(ref meetRef) bool {
		meet := s.meet(ref)
		return kind == staffOnly || meet.Start == xhstt.NoTime || !slices.Contains(g.part.Open[meet.Start:][:meet.Duration], false)
	}
	for tries := 20 * size; len(g.freed) < size && tries > 0; tries-- {
		neighbours := g.neighbours(pick(random, g.freed), kind)
		if kind == coupledEvents && len(neighbours) > 0 {
			neighbours = g.siblings(pick(random, neighbours))
		}
		for _, ref := range neighbours {
			if movable(ref) {
				g.free(ref)
			}
		}
	}
	return g.part
}

func (g *grower) free(ref meetRef) {
	if g.part.Free(ref.bundle, ref.meet) {
		g.freed = append(g.freed, ref)
	}
}

func (g *grower) siblings(ref meetRef) []meetRef {
	var meets []meetRef
	for i := range g.timetable[ref.bundle] {
		meets = append(meets, meetRef{ref.bundle, i})
	}
	return meets
}

// neighbours returns the meets of a resource that a meet has or, in a department, could have.
func (g *grower) neighbours(ref meetRef, kind neighbourhood) []meetRef {
	p, bundle := g.problem, &g.problem.Bundles[ref.bundle]
	actors := slices.Collect(p.ActorsIn(bundle, g.meet(ref)))
	if len(bundle.Tasks) > 0 && (kind == staffOnly || kind == department && g.random.IntN(3) > 0) {
		if domain := p.Tasks[pick(g.random, bundle.Tasks)].Domain; len(domain) > 0 {
			actors = []presolve.ActorIndex{p.ActorOf[pick(g.random, domain)]}
		}
	}
	if len(actors) == 0 {
		return g.siblings(pick(g.random, g.all))
	}
	return g.byActor[pick(g.random, actors)]
}

// open chooses the times that free meets may take, those of the seed among them.
func (g *grower) open(kind neighbourhood, seed presolve.Meet, size int) {
	open, days := g.part.Open, slices.Clone(g.problem.Days)
	mark := func(span presolve.Span) {
		for time := span.Start; time >= 0 && int(time-span.Start) < span.Length; time++ {
			open[time] = true
		}
	}
	switch kind {
	case staffOnly:
		return
	case oneDay, twoDays, threeDays:
		g.random.Shuffle(len(days), func(i, j int) { days[i], days[j] = days[j], days[i] })
		home := slices.IndexFunc(days, func(day presolve.Span) bool { return day.Start <= seed.Start && int(seed.Start-day.Start) < day.Length })
		days[0], days[max(home, 0)] = days[max(home, 0)], days[0]
		for _, day := range days[:kind-oneDay+1] {
			mark(day)
		}
	case scatteredTimes:
		// Each window fits the meet that it is taken from, so that long meets can trade too.
		for covered := 0; covered < size; covered += 1 + len(g.all)/max(len(open), 1) {
			meet := g.meet(pick(g.random, g.all))
			mark(presolve.Span{Start: meet.Start, Length: meet.Duration})
		}
	case dayEdges:
		for _, day := range days {
			width := min(1+g.random.IntN(2), day.Length)
			mark(presolve.Span{Start: day.Start, Length: width})
			mark(presolve.Span{Start: day.Start + xhstt.TimeIndex(day.Length-width), Length: width})
		}
	default:
		mark(presolve.Span{Length: len(open)})
	}
	mark(presolve.Span{Start: seed.Start, Length: seed.Duration})
}
