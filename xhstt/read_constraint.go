package xhstt

import (
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// ownElements lists the elements of each type beyond those that all share.
var ownElements = [...][]string{
	AssignResource:        {"Role"},
	AssignTime:            {},
	SplitEvents:           {"MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"},
	DistributeSplitEvents: {"Duration", "Minimum", "Maximum"},
	PreferResources:       {"ResourceGroups", "Resources", "Role"},
	PreferTimes:           {"TimeGroups", "Times", "Duration"},
	AvoidSplitAssignments: {"Role"},
	SpreadEvents:          {"TimeGroups"},
	LinkEvents:            {},
	OrderEvents:           {},
	AvoidClashes:          {},
	AvoidUnavailableTimes: {"TimeGroups", "Times"},
	LimitIdleTimes:        {"TimeGroups", "Minimum", "Maximum"},
	ClusterBusyTimes:      {"TimeGroups", "Minimum", "Maximum"},
	LimitBusyTimes:        {"TimeGroups", "Minimum", "Maximum"},
	LimitWorkload:         {"Minimum", "Maximum"},
}

var costFunctions = map[string]CostFunction{
	"linear": Linear, "sum": Linear,
	"quadratic": Quadratic, "squaresum": Quadratic,
	"step": Step, "stepsum": Step,
	"sumsquares": SumSquares, "sumsteps": SumSteps,
}

func (r *instanceReader) readConstraints(section *etree.Element) {
	if section == nil {
		return
	}
	for _, el := range section.ChildElements() {
		name, suffixed := strings.CutSuffix(el.Tag, "Constraint")
		kind := slices.Index(kindNames[:], name)
		if kind < 0 || !suffixed {
			r.fail(el, "unknown constraint type <%s>", el.Tag)
		}
		if r.err != nil {
			return
		}
		r.instance.Constraints = append(r.instance.Constraints, r.readConstraint(el, Kind(kind)))
	}
}

func (r *instanceReader) readConstraint(el *etree.Element, kind Kind) Constraint {
	r.list(el, append([]string{"Name", "Required", "Weight", "CostFunction", "AppliesTo"}, ownElements[kind]...)...)
	c := Constraint{
		Label:    r.constraints.define(r.reader, el),
		Kind:     kind,
		Required: r.readBool(r.required(el, "Required")),
		Weight:   r.number(r.required(el, "Weight"), 0, maxNumber, 0),
		Function: r.readCostFunction(r.required(el, "CostFunction")),
	}
	r.readParameters(el, &c)
	r.readPoints(r.required(el, "AppliesTo"), &c)
	return c
}

func (r *instanceReader) readBool(el *etree.Element) bool {
	value := strings.ToLower(text(el))
	if value != "true" && value != "false" {
		r.fail(el, "<Required> must be true or false, not %q", text(el))
	}
	return value == "true"
}

func (r *instanceReader) readCostFunction(el *etree.Element) CostFunction {
	function, known := costFunctions[strings.ToLower(text(el))]
	if !known {
		r.fail(el, "unknown cost function %q", text(el))
	}
	return function
}

func (r *instanceReader) readParameters(el *etree.Element, c *Constraint) {
	if slices.Contains(ownElements[c.Kind], "Role") {
		if c.Role = text(r.required(el, "Role")); c.Role == "" {
			r.fail(el, "constraint %q has an empty <Role>", c.ID)
		}
	}
	if slices.Contains(ownElements[c.Kind], "Minimum") {
		c.Limits = r.limits(el, "Minimum", "Maximum")
	}
	switch c.Kind {
	case SplitEvents:
		c.Durations = r.limits(el, "MinimumDuration", "MaximumDuration")
		c.Limits = r.limits(el, "MinimumAmount", "MaximumAmount")
	case DistributeSplitEvents:
		c.Duration = r.number(r.required(el, "Duration"), 1, maxDuration, 1)
	case PreferResources:
		c.Preferred = asSet(r.resourceList(el))
	case PreferTimes, AvoidUnavailableTimes:
		c.Duration = r.number(r.optional(el, "Duration"), 1, maxDuration, 0)
		c.Times = r.timeSet(el)
	case SpreadEvents:
		for _, group := range r.items(el, "TimeGroup") {
			r.list(group, "Minimum", "Maximum")
			c.GroupLimits = append(c.GroupLimits, r.limits(group, "Minimum", "Maximum"))
		}
		fallthrough
	case LimitIdleTimes, ClusterBusyTimes, LimitBusyTimes:
		c.TimeGroups = r.timeGroups.resolveAll(r.reader, r.items(el, "TimeGroup"))
	}
}

func (r *instanceReader) readPoints(el *etree.Element, c *Constraint) {
	switch c.Kind {
	case AssignResource, AssignTime, SplitEvents, DistributeSplitEvents, PreferResources, PreferTimes:
		r.list(el, "EventGroups", "Events")
		c.Events = slices.DeleteFunc(r.eventList(el), func(e EventIndex) bool {
			event := &r.instance.Events[e]
			return c.Kind == PreferTimes && event.Time != NoTime || c.Role != "" && event.OpenRoleNamed(c.Role) < 0
		})
	case AvoidSplitAssignments, SpreadEvents, LinkEvents:
		r.list(el, "EventGroups")
		c.EventGroups = r.eventGroups.resolveAll(r.reader, r.items(el, "EventGroup"))
	case OrderEvents:
		r.list(el, "EventPairs")
		for _, pair := range r.items(el, "EventPair") {
			c.EventPairs = append(c.EventPairs, r.readEventPair(pair))
		}
	default:
		r.list(el, "ResourceGroups", "Resources")
		c.Resources = r.resourceList(el)
	}
}

func (r *instanceReader) readEventPair(el *etree.Element) EventPair {
	r.list(el, "FirstEvent", "SecondEvent", "MinSeparation", "MaxSeparation")
	first, _ := r.events.resolve(r.reader, r.required(el, "FirstEvent"))
	second, _ := r.events.resolve(r.reader, r.required(el, "SecondEvent"))
	return EventPair{first, second, r.ordered(el, Range{
		r.number(r.optional(el, "MinSeparation"), 0, maxNumber, 0),
		r.number(r.optional(el, "MaxSeparation"), 0, Unlimited, Unlimited),
	})}
}

func (r *instanceReader) timeSet(el *etree.Element) []TimeIndex {
	times := r.times.resolveAll(r.reader, r.items(el, "Time"))
	for _, group := range r.timeGroups.resolveAll(r.reader, r.items(el, "TimeGroup")) {
		times = append(times, r.instance.TimeGroups[group].Times...)
	}
	return asSet(times)
}

func (r *instanceReader) resourceList(el *etree.Element) []ResourceIndex {
	var resources []ResourceIndex
	for _, group := range r.resourceGroups.resolveAll(r.reader, r.items(el, "ResourceGroup")) {
		resources = append(resources, r.instance.ResourceGroups[group].Resources...)
	}
	return append(resources, r.resources.resolveAll(r.reader, r.items(el, "Resource"))...)
}

func (r *instanceReader) eventList(el *etree.Element) []EventIndex {
	var events []EventIndex
	for _, group := range r.eventGroups.resolveAll(r.reader, r.items(el, "EventGroup")) {
		events = append(events, r.instance.EventGroups[group].Events...)
	}
	return append(events, r.events.resolveAll(r.reader, r.items(el, "Event"))...)
}
