package xhstt

import (
	"maps"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/base/nearest"
)

var costFunctions = map[string]CostFunction{
	"linear": Linear, "sum": Linear,
	"quadratic": Quadratic, "squaresum": Quadratic,
	"step": Step, "stepsum": Step,
	"sumsquares": SumSquares, "sumsteps": SumSteps,
}

var standardKinds = slices.Sorted(maps.Keys(ownElements))

// constraintTags has the element of each of standardKinds.
var constraintTags = func() (tags []string) {
	for _, kind := range standardKinds {
		tags = append(tags, kind.String()+"Constraint")
	}
	return tags
}()

// The types that only XESTT has.
var rosteringTags = []string{"LimitActiveIntervalsConstraint", "LimitResourcesConstraint"}

func (r *instanceReader) readConstraints(section *etree.Element) {
	if section == nil {
		return
	}
	for _, el := range section.ChildElements() {
		switch kind := slices.Index(constraintTags, el.Tag); {
		case kind >= 0:
			r.instance.Constraints = append(r.instance.Constraints, r.readConstraint(el, standardKinds[kind]))
		case slices.Contains(rosteringTags, el.Tag):
			r.unknown(el, "unknown constraint type <"+el.Tag+">, from the extension XESTT", nil)
		default:
			r.unknown(el, "unknown constraint type <"+el.Tag+">", constraintTags)
		}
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
	r.warnOfNonstandard(el, &c)
	return c
}

// warnOfNonstandard tells of what has a clear cost, but is outside the specification.
func (r *instanceReader) warnOfNonstandard(el *etree.Element, c *Constraint) {
	if c.Weight > maxStandardWeight {
		r.warn(el.SelectElement("Weight"), heavyWeight, maxStandardWeight, c.Weight)
	}
	for _, id := range r.instance.brokenIdleGroups(c) {
		r.warn(el, brokenIdleGroup, id)
	}
}

func (r *instanceReader) readBool(el *etree.Element) bool {
	value := strings.ToLower(text(el))
	if el != nil && value != "true" && value != "false" {
		r.fail(el, "<%s> must be true or false, not %q", el.Tag, text(el))
	}
	return value == "true"
}

func (r *instanceReader) readCostFunction(el *etree.Element) CostFunction {
	function, known := costFunctions[strings.ToLower(text(el))]
	if !known {
		r.fail(el, "unknown cost function %.40q%s", text(el), nearest.Hint(text(el), slices.Sorted(maps.Keys(costFunctions))))
	}
	return function
}

func (r *instanceReader) readParameters(el *etree.Element, c *Constraint) {
	if c.Kind.has("Role") {
		role := r.required(el, "Role")
		c.Role = text(role)
		if c.Role == "" {
			r.fail(role, "constraint %q has an empty <Role>", c.ID)
		}
	}
	if c.Kind.has("Minimum") {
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
	case AvoidSplitAssignments:
		c.CountsNobody = r.readBool(r.optional(el, "ConsiderUnassignedResources"))
	case StudentChoice:
		c.Sections = r.eventGroups.resolveAll(r.reader, r.items(el, "EventGroup"))
		r.warnOfSingleEvents(el)
	case BalanceClassSize:
		c.Limits.Max = r.number(r.required(el, "MaximumDifference"), 0, maxNumber, 0)
		c.CountedTypes = r.countedTypes(r.optional(el, "Type"))
	case SpreadEvents:
		groups := r.items(el, "TimeGroup")
		for _, group := range groups {
			c.GroupLimits = append(c.GroupLimits, r.limits(group, "Minimum", "Maximum"))
		}
		c.TimeGroups = r.timeGroups.resolveAll(r.reader, groups, "Minimum", "Maximum")
	case LimitIdleTimes, ClusterBusyTimes, LimitBusyTimes:
		c.TimeGroups = r.timeGroups.resolveAll(r.reader, r.items(el, "TimeGroup"))
	}
}

func (r *instanceReader) readPoints(el *etree.Element, c *Constraint) {
	switch pointLists[c.Kind] {
	case ofEvents:
		r.list(el, "EventGroups", "Events")
		c.Events = slices.DeleteFunc(r.eventList(el), func(e EventIndex) bool { return !c.appliesTo(&r.instance.Events[e]) })
	case ofEventGroups:
		c.EventGroups = r.eventGroups.resolveAll(r.reader, r.items(el, "EventGroup"))
		if c.Kind != BalanceClassSize {
			r.list(el, "EventGroups")
			return
		}
		r.list(el, "EventGroups", "Events")
		r.warnOfSingleEvents(el)
		c.Sections = c.EventGroups
	case ofEventPairs:
		r.list(el, "EventPairs")
		for _, pair := range r.items(el, "EventPair") {
			c.EventPairs = append(c.EventPairs, r.readEventPair(pair))
		}
	case ofResources:
		r.list(el, "ResourceGroups", "Resources")
		c.Resources = r.resourceList(el)
	}
}

// warnOfSingleEvents is for the modular types, which have a list of events that their costs do not read.
func (r *instanceReader) warnOfSingleEvents(el *etree.Element) {
	if len(r.items(el, "Event")) > 0 {
		r.warn(el, "<Events> has no effect here, since only event groups count as sections")
	}
}

// countedTypes reads an Id that is given as text, and not as a reference.
func (r *instanceReader) countedTypes(el *etree.Element) []ResourceTypeIndex {
	r.list(el)
	id := text(el)
	if id == "" {
		return nil
	}
	kind, isKnown := r.resourceTypes.byID[id]
	if !isKnown {
		r.fail(el, "unknown resource type %.200q%s", id, nearest.Hint(id, r.resourceTypes.ids))
	}
	return []ResourceTypeIndex{kind}
}

func (r *instanceReader) readEventPair(el *etree.Element) EventPair {
	r.list(el, "FirstEvent", "SecondEvent", "MinSeparation", "MaxSeparation")
	first, _ := r.events.resolve(r.reader, r.required(el, "FirstEvent"))
	second, _ := r.events.resolve(r.reader, r.required(el, "SecondEvent"))
	return EventPair{first, second, r.between(el, r.optional(el, "MinSeparation"), r.optional(el, "MaxSeparation"))}
}

func (r *instanceReader) timeSet(el *etree.Element) []TimeIndex {
	times := r.times.resolveAll(r.reader, r.items(el, "Time"))
	for _, group := range r.timeGroups.resolveAll(r.reader, r.items(el, "TimeGroup")) {
		if members := r.instance.TimeGroups[group].Times; r.expands(el, len(members)) {
			times = append(times, members...)
		}
	}
	return asSet(times)
}

func (r *instanceReader) resourceList(el *etree.Element) []ResourceIndex {
	var resources []ResourceIndex
	for _, group := range r.resourceGroups.resolveAll(r.reader, r.items(el, "ResourceGroup")) {
		if members := r.instance.ResourceGroups[group].Resources; r.expands(el, len(members)) {
			resources = append(resources, members...)
		}
	}
	return append(resources, r.resources.resolveAll(r.reader, r.items(el, "Resource"))...)
}

func (r *instanceReader) eventList(el *etree.Element) []EventIndex {
	var events []EventIndex
	for _, group := range r.eventGroups.resolveAll(r.reader, r.items(el, "EventGroup")) {
		if members := r.instance.EventGroups[group].Events; r.expands(el, len(members)) {
			events = append(events, members...)
		}
	}
	return append(events, r.events.resolveAll(r.reader, r.items(el, "Event"))...)
}
