package xhstt

import (
	"strconv"

	"github.com/beevik/etree"
)

var costFunctionNames = map[CostFunction]string{
	Linear: "Linear", Quadratic: "Quadratic", Step: "Step", SumSquares: "SumSquares", SumSteps: "SumSteps",
}

func (w *instanceWriter) constraint(section *etree.Element, c *Constraint) {
	el := writeLabel(section, c.Kind.String()+"Constraint", c.Label)
	writeText(el, "Required", strconv.FormatBool(c.Required))
	if c.Kind == AvoidSplitAssignments && c.CountsNobody {
		writeText(el, "ConsiderUnassignedResources", "true")
	}
	writeNumber(el, "Weight", c.Weight)
	writeText(el, "CostFunction", costFunctionNames[c.Function])
	w.points(el.CreateElement("AppliesTo"), c)
	w.parameters(el, c)
}

func (w *instanceWriter) points(el *etree.Element, c *Constraint) {
	switch pointLists[c.Kind] {
	case ofEvents:
		w.eventGroups.writeMembers(el, c.Events)
	case ofEventGroups:
		w.eventGroupList(el, c.EventGroups)
		if c.Kind == BalanceClassSize {
			el.CreateElement("Events")
		}
	case ofEventPairs:
		list := el.CreateElement("EventPairs")
		for _, pair := range c.EventPairs {
			w.eventPair(list.CreateElement("EventPair"), pair)
		}
	case ofResources:
		w.resourceGroups.writeMembers(el, c.Resources)
	}
}

func (w *instanceWriter) eventGroupList(el *etree.Element, groups []EventGroupIndex) {
	list := el.CreateElement("EventGroups")
	for _, group := range groups {
		reference(list, "EventGroup", w.in.EventGroups[group].ID)
	}
}

func (w *instanceWriter) eventPair(el *etree.Element, pair EventPair) {
	reference(el, "FirstEvent", w.in.Events[pair.First].ID)
	reference(el, "SecondEvent", w.in.Events[pair.Second].ID)
	writeNumber(el, "MinSeparation", pair.Separation.Min)
	if pair.Separation.Max != Unlimited {
		writeNumber(el, "MaxSeparation", pair.Separation.Max)
	}
}

func (w *instanceWriter) parameters(el *etree.Element, c *Constraint) {
	switch c.Kind {
	case SplitEvents:
		writeLimits(el, "Duration", c.Durations)
		writeLimits(el, "Amount", c.Limits)
	case DistributeSplitEvents:
		writeNumber(el, "Duration", c.Duration)
	case PreferResources:
		w.resourceGroups.writeMembers(el, c.Preferred)
	case PreferTimes, AvoidUnavailableTimes:
		w.timeGroups.writeMembers(el, c.Times)
		if c.Kind == PreferTimes && c.Duration > 0 {
			writeNumber(el, "Duration", c.Duration)
		}
	case StudentChoice:
		w.eventGroupList(el, c.Sections)
		el.CreateElement("Events")
	case BalanceClassSize:
		writeNumber(el, "MaximumDifference", c.Limits.Max)
		counted := el.CreateElement("Type")
		for _, kind := range c.CountedTypes {
			counted.SetText(w.in.ResourceTypes[kind].ID)
		}
	case SpreadEvents, LimitIdleTimes, ClusterBusyTimes, LimitBusyTimes:
		list := el.CreateElement("TimeGroups")
		for i, group := range c.TimeGroups {
			item := reference(list, "TimeGroup", w.in.TimeGroups[group].ID)
			if c.Kind == SpreadEvents {
				writeLimits(item, "", c.GroupLimits[i])
			}
		}
	}
	if c.Kind.has("Minimum") {
		writeLimits(el, "", c.Limits)
	}
	if c.Kind.has("Role") {
		writeText(el, "Role", c.Role)
	}
}

func writeLimits(parent *etree.Element, suffix string, limits Range) {
	writeNumber(parent, "Minimum"+suffix, limits.Min)
	writeNumber(parent, "Maximum"+suffix, limits.Max)
}
