package presolve

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Meet is a meet of a whole bundle.
type Meet struct {
	Start     xhstt.TimeIndex
	Duration  int
	Resources []xhstt.ResourceIndex // one, or NoResource, for each of the bundle's tasks
}

// Timetable holds the meets of each bundle.
type Timetable [][]Meet

// Expand turns a timetable of the problem into one of the instance, handing
// out real resources from the pools.
func (p *Problem) Expand(timetable Timetable) *xhstt.Solution {
	return p.ExpandWith(timetable, nil)
}

// ExpandWith also seats some pupils beyond the settled ones.
func (p *Problem) ExpandWith(timetable Timetable, enrolment Enrolment) *xhstt.Solution {
	byEvent := make([][]xhstt.Meet, len(p.Instance.Events))
	for b, meets := range timetable {
		bundle := &p.Bundles[b]
		for _, meet := range meets {
			for _, e := range bundle.Events {
				resources := make([]xhstt.ResourceIndex, len(p.Instance.Events[e].Roles))
				for i, role := range p.Instance.Events[e].Roles {
					resources[i] = role.Resource
				}
				for i, t := range bundle.Tasks {
					if task := &p.Tasks[t]; task.Event == e {
						resources[task.Role] = meet.Resources[i]
					}
				}
				byEvent[e] = append(byEvent[e], xhstt.Meet{Event: e, Duration: meet.Duration, Start: meet.Start, Resources: resources})
			}
		}
	}
	p.fillSeats(byEvent, enrolment)
	p.fillPooled(byEvent)
	return &xhstt.Solution{Meets: slices.Concat(byEvent...)}
}

func (p *Problem) fillPooled(byEvent [][]xhstt.Meet) {
	var claims []Claim
	for _, task := range p.Pooled {
		for i := range byEvent[task.Event] {
			claims = append(claims, Claim{&byEvent[task.Event][i], task.Role, task.Domain})
		}
	}
	HandOut(p.Instance, p.Unavailable, byEvent, claims)
	for _, task := range p.Pooled {
		// A clash may be cheaper than an empty role.
		clashIsCheaper := p.resourceRules[task.Domain[0]].Clashes.HardWeight() < task.Fillers().HardWeight()
		for _, meet := range byEvent[task.Event] {
			if clashIsCheaper && meet.Resources[task.Role] == xhstt.NoResource {
				meet.Resources[task.Role] = task.Domain[0]
			}
		}
	}
}

// Contract turns a timetable of the instance into the nearest one of the
// problem: each bundle takes the meets of its first event, or of one with a
// preassigned time.
func (p *Problem) Contract(solution *xhstt.Solution) (Timetable, error) {
	byEvent, err := p.Instance.MeetsByEvent(solution)
	if err != nil {
		return nil, err
	}
	timetable := make(Timetable, len(p.Bundles))
	for b := range p.Bundles {
		bundle := &p.Bundles[b]
		lead := slices.IndexFunc(bundle.Events, func(e xhstt.EventIndex) bool { return p.Instance.Events[e].Time == bundle.Time })
		for position, model := range byEvent[bundle.Events[lead]] {
			meet := Meet{Start: model.Start, Duration: model.Duration}
			for _, t := range bundle.Tasks {
				task := &p.Tasks[t]
				meet.Resources = append(meet.Resources, counterpart(byEvent[task.Event], position, model.Start).Resources[task.Role])
			}
			timetable[b] = append(timetable[b], meet)
		}
	}
	return timetable, nil
}

// counterpart returns the meet that runs at a time, preferring the one at the
// given position.
func counterpart(meets []xhstt.Meet, position int, time xhstt.TimeIndex) xhstt.Meet {
	same := meets[min(position, len(meets)-1)]
	if same.Start == time {
		return same
	}
	for _, meet := range meets {
		if meet.Start <= time && int(time) < int(meet.Start)+meet.Duration {
			return meet
		}
	}
	return same
}
