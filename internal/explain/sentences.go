package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/words"
	"github.com/bellsat/bellsat/xhstt"
)

// named gives a name with its Id, unless they are much the same.
func named(label xhstt.Label) string {
	name, id := words.Name(label), words.OneLine(label.ID)
	if strings.ReplaceAll(name, "_", " ") == strings.ReplaceAll(id, "_", " ") {
		return name
	}
	return name + " [" + id + "]"
}

func (s *school) resourceName(r xhstt.ResourceIndex) string {
	return words.Typed(words.Name(s.ResourceTypes[s.Resources[r].Type].Label), named(s.Resources[r].Label))
}

func (s *school) teamName(t team) string {
	return series(t.resources, s.resourceName)
}

func series[Index ~int32](indices []Index, name func(Index) string) string {
	var names []string
	for _, index := range indices {
		names = append(names, name(index))
	}
	return words.Series(names)
}

// rules has a sentence for each constraint that some of the points are of.
func (s *school) rules(points []pointIndex) []Rule {
	var rules []Rule
	points = slices.Sorted(slices.Values(points))
	for len(points) > 0 {
		first := &s.points[points[0]]
		rule := Rule{ID: first.ID, Type: first.Kind.String()}
		var subjects []string
		for ; len(points) > 0 && s.points[points[0]].origin == first.origin; points = points[1:] {
			subjects = append(subjects, s.subject(&s.points[points[0]], &rule))
		}
		rule.Sentence = words.Series(subjects) + " must " + s.duty(&first.Constraint)
		rules = append(rules, rule)
	}
	return rules
}

// subject names a point, and adds its Ids to the rule.
func (s *school) subject(p *point, rule *Rule) string {
	for _, e := range p.events {
		rule.Events = append(rule.Events, s.Events[e].ID)
	}
	for _, r := range p.resources {
		rule.Resources = append(rule.Resources, s.Resources[r].ID)
	}
	switch {
	case len(p.Comparisons) > 0:
		return comparisonSubject(&p.Comparisons[0])
	case len(p.Resources) > 0:
		return s.resourceName(p.Resources[0])
	case len(p.EventGroups) > 0:
		rule.EventGroups = append(rule.EventGroups, s.EventGroups[p.EventGroups[0]].ID)
		return named(s.EventGroups[p.EventGroups[0]].Label)
	case len(p.EventPairs) > 0:
		pair := p.EventPairs[0]
		return fmt.Sprintf("%s and then %s (with %s between)", named(s.Events[pair.First].Label), named(s.Events[pair.Second].Label), amount(pair.Separation, "period"))
	}
	event := &s.Events[p.Events[0]]
	if event.Time != xhstt.NoTime {
		return fmt.Sprintf("%s (fixed at %s)", named(event.Label), words.Name(s.Times[event.Time].Label))
	}
	return named(event.Label)
}

func amount(limits xhstt.Range, noun string) string {
	switch {
	case limits.Max == 0:
		return "no " + noun + "s"
	case limits.Min == limits.Max:
		return words.Plural(limits.Min, noun)
	case limits.Max == xhstt.Unlimited:
		return "at least " + words.Plural(limits.Min, noun)
	case limits.Min == 0:
		return "at most " + words.Plural(limits.Max, noun)
	default:
		return fmt.Sprintf("%d to %s", limits.Min, words.Plural(limits.Max, noun))
	}
}

// duty is what a constraint asks, to follow "must".
func (s *school) duty(c *xhstt.Constraint) string {
	times := series(c.Times, func(t xhstt.TimeIndex) string { return words.Name(s.Times[t].Label) })
	groups := series(c.TimeGroups, func(g xhstt.TimeGroupIndex) string { return words.Name(s.TimeGroups[g].Label) })
	role := words.OneLine(c.Role)
	switch c.Kind {
	case xhstt.AssignTime:
		return "have a time"
	case xhstt.AssignResource:
		return fmt.Sprintf("have the role %s filled", role)
	case xhstt.SplitEvents:
		return fmt.Sprintf("come in %s of %s", amount(c.Limits, "lesson"), amount(c.Durations, "period"))
	case xhstt.DistributeSplitEvents:
		return fmt.Sprintf("have %s of %s", amount(c.Limits, "lesson"), words.Plural(c.Duration, "period"))
	case xhstt.PreferResources:
		return fmt.Sprintf("fill the role %s only from: %s", role, cmp.Or(series(c.Preferred, s.resourceName), "nobody"))
	case xhstt.PreferTimes:
		if c.Duration > 0 {
			return fmt.Sprintf("start lessons of %s only at: %s", words.Plural(c.Duration, "period"), cmp.Or(times, "no time"))
		}
		return "start only at: " + cmp.Or(times, "no time")
	case xhstt.AvoidSplitAssignments:
		return "keep one resource in the role " + role
	case xhstt.SpreadEvents:
		if len(slices.Compact(slices.Clone(c.GroupLimits))) == 1 {
			return fmt.Sprintf("have %s in each of %s", amount(c.GroupLimits[0], "lesson"), groups)
		}
		return "keep to the limits on lessons in " + groups
	case xhstt.LinkEvents:
		return "run all its lessons together"
	case xhstt.OrderEvents:
		return "come in that order"
	case xhstt.AvoidClashes:
		return "not be booked twice at one time"
	case xhstt.AvoidUnavailableTimes:
		return "be free at " + times
	case xhstt.LimitIdleTimes:
		return fmt.Sprintf("have %s over %s", amount(c.Limits, "idle period"), groups)
	case xhstt.ClusterBusyTimes:
		return fmt.Sprintf("be busy in %s among %s", amount(c.Limits, "time group"), groups)
	case xhstt.LimitBusyTimes:
		return fmt.Sprintf("be busy for %s, if at all, in each of %s", amount(c.Limits, "period"), groups)
	case xhstt.LimitWorkload:
		return "have a workload of " + amount(c.Limits, "unit")
	case xhstt.SequenceRule:
		return s.sequenceDuty(c.Sequence)
	case xhstt.LockRule:
		return s.lockDuty(c.Lock)
	default:
		return comparisonDuty(c)
	}
}
