package xhstt

import "slices"

// ownElements lists the elements of each type beyond those that all share, in the specification's order.
var ownElements = map[Kind][]string{
	AssignResource:        {"Role"},
	AssignTime:            {},
	SplitEvents:           {"MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"},
	DistributeSplitEvents: {"Duration", "Minimum", "Maximum"},
	PreferResources:       {"ResourceGroups", "Resources", "Role"},
	PreferTimes:           {"TimeGroups", "Times", "Duration"},
	AvoidSplitAssignments: {"ConsiderUnassignedResources", "Role"},
	SpreadEvents:          {"TimeGroups"},
	LinkEvents:            {},
	OrderEvents:           {},
	AvoidClashes:          {},
	AvoidUnavailableTimes: {"TimeGroups", "Times"},
	LimitIdleTimes:        {"TimeGroups", "Minimum", "Maximum"},
	ClusterBusyTimes:      {"TimeGroups", "Minimum", "Maximum"},
	LimitBusyTimes:        {"TimeGroups", "Minimum", "Maximum"},
	LimitWorkload:         {"Minimum", "Maximum"},
	StudentChoice:         {"EventGroups", "Events", "Minimum", "Maximum"},
	BalanceClassSize:      {"MaximumDifference", "Type"},
}

func (k Kind) has(element string) bool {
	return slices.Contains(ownElements[k], element)
}

// pointList names the field of a [Constraint] that holds its points.
type pointList string

const (
	ofEvents      pointList = "Events"
	ofEventGroups pointList = "EventGroups"
	ofEventPairs  pointList = "EventPairs"
	ofResources   pointList = "Resources"
)

var pointLists = map[Kind]pointList{
	AssignResource: ofEvents, AssignTime: ofEvents, SplitEvents: ofEvents,
	DistributeSplitEvents: ofEvents, PreferResources: ofEvents, PreferTimes: ofEvents,
	AvoidSplitAssignments: ofEventGroups, SpreadEvents: ofEventGroups, LinkEvents: ofEventGroups,
	OrderEvents:  ofEventPairs,
	AvoidClashes: ofResources, AvoidUnavailableTimes: ofResources, LimitIdleTimes: ofResources,
	ClusterBusyTimes: ofResources, LimitBusyTimes: ofResources, LimitWorkload: ofResources,
	StudentChoice: ofResources, BalanceClassSize: ofEventGroups,
}

// appliesTo reports whether an event that a constraint lists is one of its points.
func (c *Constraint) appliesTo(event *Event) bool {
	if c.Kind.has("Role") {
		return event.OpenRoleNamed(c.Role) >= 0
	}
	return c.Kind != PreferTimes || event.Time == NoTime
}

// Warnings of what has a clear cost, but is outside the specification.
const (
	strayMember     = "resource %q is of type %q, but its group %q is of type %q; it stays in the group"
	heavyWeight     = "other XHSTT tools refuse a weight above %d, such as %d"
	brokenIdleGroup = "other XHSTT tools refuse a limit on idle times over time group %q, whose times are not consecutive"
)

// brokenIdleGroups returns the Ids of the time groups with gaps that a limit on idle times has.
func (in *Instance) brokenIdleGroups(c *Constraint) []string {
	if c.Kind != LimitIdleTimes {
		return nil
	}
	var ids []string
	for _, g := range c.TimeGroups {
		group := &in.TimeGroups[g]
		if n := len(group.Times); n > 0 && int(group.Times[n-1]-group.Times[0]) >= n {
			ids = append(ids, group.ID)
		}
	}
	return ids
}
