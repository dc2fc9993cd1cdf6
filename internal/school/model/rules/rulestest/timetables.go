package rulestest

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/xhstt"
)

// Timetable returns a valid one at random, which takes no care of any constraint.
func Timetable(school *xhstt.Instance, random *rand.Rand) *xhstt.Solution {
	solution := &xhstt.Solution{}
	for e, event := range school.Events {
		for left := event.Duration; left > 0; {
			meet := xhstt.Meet{Event: xhstt.EventIndex(e), Duration: event.Duration, Start: event.Time}
			if event.Time == xhstt.NoTime {
				meet.Duration = 1 + random.IntN(min(left, 2))
				meet.Start = xhstt.TimeIndex(random.IntN(len(school.Times)-meet.Duration+2) - 1)
			}
			staffings := staffings(school, event.Roles)
			meet.Resources = staffings[random.IntN(len(staffings))]
			solution.Meets, left = append(solution.Meets, meet), left-meet.Duration
		}
	}
	return solution
}

// staffings lists all ways to fill some roles, or to leave them open.
func staffings(school *xhstt.Instance, roles []xhstt.Role) (all [][]xhstt.ResourceIndex) {
	if len(roles) == 0 {
		return [][]xhstt.ResourceIndex{nil}
	}
	choices := []xhstt.ResourceIndex{roles[0].Resource}
	if roles[0].Resource == xhstt.NoResource {
		choices = append(choices, school.ResourceTypes[roles[0].Type].Resources...)
	}
	for _, rest := range staffings(school, roles[1:]) {
		for _, choice := range choices {
			all = append(all, append([]xhstt.ResourceIndex{choice}, rest...))
		}
	}
	return all
}

// AllTimetables yields every valid one of a tiny school without preassigned times.
func AllTimetables(school *xhstt.Instance) iter.Seq[*xhstt.Solution] {
	var choices []xhstt.Meet // by event
	for e, event := range school.Events {
		for duration := 1; duration <= event.Duration; duration++ {
			for start := xhstt.NoTime; int(start)+duration <= len(school.Times); start++ {
				for _, resources := range staffings(school, event.Roles) {
					choices = append(choices, xhstt.Meet{Event: xhstt.EventIndex(e), Duration: duration, Start: start, Resources: resources})
				}
			}
		}
	}
	return func(yield func(*xhstt.Solution) bool) {
		var extend func(meets, choices []xhstt.Meet, e xhstt.EventIndex, placed int) bool
		extend = func(meets, choices []xhstt.Meet, e xhstt.EventIndex, placed int) bool {
			if int(e) == len(school.Events) {
				return yield(&xhstt.Solution{Meets: slices.Clone(meets)})
			}
			left := school.Events[e].Duration - placed
			if left == 0 {
				return extend(meets, choices, e+1, 0)
			}
			for i, meet := range choices {
				if meet.Event == e && meet.Duration <= left && !extend(append(meets, meet), choices[i:], e, placed+meet.Duration) {
					return false
				}
			}
			return true
		}
		extend(nil, choices, 0, 0)
	}
}

// Tiny is a school of a few thousand timetables, under a rule of one of [Kinds].
// Its wishes pull against each other, so that a rule often changes the optimum.
func Tiny(tb testing.TB, seed uint64, kind string) *xhstt.Instance {
	tb.Helper()
	random := rand.New(rand.NewPCG(seed, uint64(slices.Index(Kinds, kind))))
	teachers, everyone, events := []xhstt.ResourceIndex{0, 1}, []xhstt.ResourceIndex{0, 1, 2}, []xhstt.EventIndex{0, 1, 2}
	school := &xhstt.Instance{
		Times: make([]xhstt.Time, 6), Resources: []xhstt.Resource{{}, {}, {Type: 1}},
		ResourceTypes: []xhstt.ResourceType{{Resources: teachers}, {Resources: everyone[2:]}},
	}
	school.ID = fmt.Sprint("tiny-", seed)
	var days []xhstt.TimeGroupIndex
	for times := range slices.Chunk([]xhstt.TimeIndex{0, 1, 2, 3, 4, 5}, 2+random.IntN(3)) {
		days, school.TimeGroups = append(days, xhstt.TimeGroupIndex(len(days))), append(school.TimeGroups, xhstt.TimeGroup{Kind: xhstt.Day, Times: times})
	}
	for e, teacher := range []xhstt.ResourceIndex{0, 1, xhstt.NoResource} {
		school.Events = append(school.Events, xhstt.Event{Duration: 1 + (2-e)/2, Time: xhstt.NoTime, Roles: []xhstt.Role{
			{Name: "Teacher", Resource: teacher}, {Type: 1, Resource: 2},
		}})
	}
	school.Constraints = []xhstt.Constraint{
		{Kind: xhstt.AssignTime, Required: true, Weight: 1, Events: events},
		{Kind: xhstt.AvoidClashes, Required: true, Weight: 1, Resources: everyone},
		{Kind: xhstt.AssignResource, Required: random.IntN(2) == 0, Weight: 4, Role: "Teacher", Events: events[2:]},
		{Kind: xhstt.ClusterBusyTimes, Weight: 1 + random.IntN(3), Resources: teachers, TimeGroups: days, Limits: xhstt.Range{Max: 1}},
		{Kind: xhstt.LimitIdleTimes, Weight: 1 + random.IntN(3), Resources: everyone, TimeGroups: days},
		{Kind: xhstt.DistributeSplitEvents, Weight: 1, Events: events[:1], Duration: 1 + random.IntN(2), Limits: xhstt.Range{Min: 1, Max: 2}},
	}
	if strings.HasPrefix(kind, "idle") { // a rule against gaps matters only where something wants them
		school.Constraints[4].Limits = xhstt.Range{Min: 1, Max: 2}
	}
	for _, resources := range [][]xhstt.ResourceIndex{teachers[:1], teachers[1:], teachers} {
		wish := xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Weight: 1 + random.IntN(3), Function: xhstt.CostFunction(random.IntN(3)), Resources: resources}
		for _, time := range slices.Sorted(slices.Values(random.Perm(6)[:1+random.IntN(4)])) {
			wish.Times = append(wish.Times, xhstt.TimeIndex(time))
		}
		school.Constraints = append(school.Constraints, wish)
	}
	return under(tb, school, random, kind)
}
