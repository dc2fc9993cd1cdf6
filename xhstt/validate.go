package xhstt

import (
	"fmt"
	"slices"
)

// invalidMeet is why a solution is invalid, with the meet that shows it.
type invalidMeet struct {
	position int
	cause    string
}

func (e *invalidMeet) Error() string { return "invalid solution: " + e.cause }

// MeetsByEvent checks that a solution is valid and returns the meets of each
// event, with preassignments and omitted events filled in.
func (in *Instance) MeetsByEvent(solution *Solution) ([][]Meet, error) {
	byEvent := make([][]Meet, len(in.Events))
	total := make([]int, len(in.Events))
	for position, meet := range solution.Meets {
		filled, err := in.fill(meet)
		if err != nil {
			return nil, &invalidMeet{position, err.Error()}
		}
		byEvent[meet.Event] = append(byEvent[meet.Event], filled)
		total[meet.Event] += meet.Duration
	}
	for position, meet := range solution.Meets {
		if event := &in.Events[meet.Event]; total[meet.Event] != event.Duration {
			return nil, &invalidMeet{position, fmt.Sprintf("the meets of event %q last %d in all, but its duration is %d",
				event.ID, total[meet.Event], event.Duration)}
		}
	}
	for e := range byEvent {
		if byEvent[e] != nil {
			continue
		}
		whole, err := in.fill(Meet{Event: EventIndex(e), Duration: in.Events[e].Duration, Start: NoTime})
		if err != nil {
			return nil, err
		}
		byEvent[e] = []Meet{whole}
	}
	return byEvent, nil
}

// fill checks one meet and returns a copy with its preassignments.
func (in *Instance) fill(meet Meet) (Meet, error) {
	if meet.Event < 0 || int(meet.Event) >= len(in.Events) {
		return meet, fmt.Errorf("there is no event %d", meet.Event)
	}
	event := &in.Events[meet.Event]
	if meet.Start == NoTime {
		meet.Start = event.Time
	}
	switch {
	case meet.Duration < 1 || meet.Duration > event.Duration:
		return meet, fmt.Errorf("a meet of event %q lasts %d, but the event's duration is %d", event.ID, meet.Duration, event.Duration)
	case meet.Start < NoTime:
		return meet, fmt.Errorf("there is no time %d", meet.Start)
	case event.Time != NoTime && meet.Start != event.Time:
		return meet, fmt.Errorf("event %q is preassigned the time %q, but a meet starts at another", event.ID, in.Times[event.Time].ID)
	case meet.Start != NoTime && int(meet.Start)+meet.Duration > len(in.Times):
		return meet, fmt.Errorf("a meet of event %q runs past the last time", event.ID)
	case meet.Resources == nil:
		meet.Resources = slices.Repeat([]ResourceIndex{NoResource}, len(event.Roles))
	case len(meet.Resources) != len(event.Roles):
		return meet, fmt.Errorf("event %q has %d roles, but a meet has %d", event.ID, len(event.Roles), len(meet.Resources))
	default:
		meet.Resources = slices.Clone(meet.Resources)
	}
	return meet, in.fillRoles(event, meet.Resources)
}

func (in *Instance) fillRoles(event *Event, resources []ResourceIndex) error {
	for i, role := range event.Roles {
		switch resource := resources[i]; {
		case resource == NoResource:
			resources[i] = role.Resource
		case resource < 0 || int(resource) >= len(in.Resources):
			return fmt.Errorf("there is no resource %d", resource)
		case role.Resource != NoResource && resource != role.Resource:
			return fmt.Errorf("role %q of event %q is preassigned %q, but is given %q",
				role.Name, event.ID, in.Resources[role.Resource].ID, in.Resources[resource].ID)
		case in.Resources[resource].Type != role.Type:
			return fmt.Errorf("role %q of event %q needs a resource of type %q, but is given %q",
				role.Name, event.ID, in.ResourceTypes[role.Type].ID, in.Resources[resource].ID)
		}
	}
	return nil
}
