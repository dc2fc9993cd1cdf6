package xhstt

import "slices"

func (k *checker) constraint(p part, c *Constraint) {
	if !c.Kind.isStandard() || c.Definition != nil {
		k.fail("%v is of type %s, which XHSTT does not have", p, c.Type())
		return
	}
	if costFunctionNames[c.Function] == "" {
		k.fail("%v has the unknown cost function %d", p, c.Function)
	}
	k.number(p, "Weight", c.Weight, 0, maxNumber)
	k.parameters(p, c)
	k.points(p, c)
	if k.faults != nil {
		return
	}
	if c.Weight > maxStandardWeight {
		k.warn(heavyWeight, maxStandardWeight, c.Weight)
	}
	for _, id := range k.in.brokenIdleGroups(c) {
		k.warn(brokenIdleGroup, id)
	}
}

func (k *checker) limits(p part, all ...Range) {
	for _, limits := range all {
		k.number(p, "minimum", limits.Min, 0, maxNumber)
		k.number(p, "maximum", limits.Max, max(limits.Min, 0), Unlimited)
	}
}

func (k *checker) parameters(p part, c *Constraint) {
	in := k.in
	switch {
	case !c.Kind.has("Role"):
	case c.Role == "":
		k.fail("%v has no Role", p)
	case isAltered(c.Role):
		k.fail("%v has a Role with %s", p, alterations)
	}
	if c.Kind.has("Minimum") {
		k.limits(p, c.Limits)
	}
	if c.Kind.has("Times") {
		checkSet(k, p, "time", c.Times, len(in.Times))
	} else if c.Kind.has("TimeGroups") {
		checkIndices(k, p, "time group", len(in.TimeGroups), c.TimeGroups...)
	}
	switch c.Kind {
	case SplitEvents:
		k.limits(p, c.Durations, c.Limits)
	case DistributeSplitEvents:
		k.number(p, "Duration", c.Duration, 1, maxDuration)
	case PreferResources:
		checkSet(k, p, "resource", c.Preferred, len(in.Resources))
	case PreferTimes:
		k.number(p, "Duration", c.Duration, 0, maxDuration)
	case StudentChoice:
		checkIndices(k, p, "event group", len(in.EventGroups), c.Sections...)
	case BalanceClassSize:
		k.number(p, "maximum", c.Limits.Max, 0, maxNumber)
		checkIndices(k, p, "resource type", len(in.ResourceTypes), c.CountedTypes...)
		if len(c.CountedTypes) > 1 || !slices.Equal(c.Sections, c.EventGroups) {
			k.fail("%v must have its EventGroups as its Sections, and one of CountedTypes at most", p)
		}
	case SpreadEvents:
		if len(c.GroupLimits) != len(c.TimeGroups) {
			k.fail("%v has %d GroupLimits for %d TimeGroups", p, len(c.GroupLimits), len(c.TimeGroups))
		}
		k.limits(p, c.GroupLimits...)
	}
}

func (k *checker) points(p part, c *Constraint) {
	in, list := k.in, pointLists[c.Kind]
	var own int
	switch list {
	case ofEvents:
		own = len(c.Events)
		k.eventPoints(p, c)
	case ofEventGroups:
		own = len(c.EventGroups)
		checkIndices(k, p, "event group", len(in.EventGroups), c.EventGroups...)
	case ofEventPairs:
		own = len(c.EventPairs)
		for _, pair := range c.EventPairs {
			checkIndices(k, p, "event", len(in.Events), pair.First, pair.Second)
			k.limits(p, pair.Separation)
		}
	case ofResources:
		own = len(c.Resources)
		checkIndices(k, p, "resource", len(in.Resources), c.Resources...)
	}
	if own != c.Points() {
		k.fail("%v is of type %v, whose points must all be in %s", p, c.Kind, list)
	}
}

// eventPoints refuses the events that a reader would drop from the list.
func (k *checker) eventPoints(p part, c *Constraint) {
	if !checkIndices(k, p, "event", len(k.in.Events), c.Events...) {
		return
	}
	for _, e := range c.Events {
		switch event := &k.in.Events[e]; {
		case c.appliesTo(event):
		case c.Kind == PreferTimes:
			k.fail("%v cannot apply to event %q, whose time is preassigned", p, event.ID)
		default:
			k.fail("%v cannot apply to event %q, which has no open role %q", p, event.ID, c.Role)
		}
	}
}
