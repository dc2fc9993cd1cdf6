package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// meetsWhere returns those of the events' meets that pass a test, and their periods in all.
func (r *Report) meetsWhere(test func(xhstt.Meet) bool, events ...xhstt.EventIndex) (meets []meetIndex, periods int) {
	for _, event := range events {
		for _, meet := range r.meetsOf[event] {
			if test(r.meets[meet]) {
				meets, periods = append(meets, meet), periods+r.meets[meet].Duration
			}
		}
	}
	return meets, periods
}

func (r *Report) allMeets(events ...xhstt.EventIndex) []meetIndex {
	meets, _ := r.meetsWhere(func(xhstt.Meet) bool { return true }, events...)
	return meets
}

// holders names the distinct resources that fill a role in the meets.
func (r *Report) holders(meets []meetIndex, roleName string) string {
	var resources []xhstt.ResourceIndex
	for _, index := range meets {
		meet := r.meets[index]
		if role := r.instance.Events[meet.Event].RoleNamed(roleName); role >= 0 && meet.Resources[role] != xhstt.NoResource {
			resources = append(resources, meet.Resources[role])
		}
	}
	return words.Series(r.view.Names(sorted.Distinct(resources)))
}

// explainEvent returns a sentence without its subject, and the meets at fault.
func (r *Report) explainEvent(c *xhstt.Constraint, point int) (string, []meetIndex) {
	event := c.Events[point]
	role := r.instance.Events[event].RoleNamed(c.Role)
	switch c.Kind {
	case xhstt.AssignTime:
		meets, periods := r.meetsWhere(func(m xhstt.Meet) bool { return m.Start == xhstt.NoTime }, event)
		return fmt.Sprintf("has %s without a time", words.Plural(periods, "period")), meets
	case xhstt.AssignResource:
		meets, periods := r.meetsWhere(func(m xhstt.Meet) bool { return m.Resources[role] == xhstt.NoResource }, event)
		return fmt.Sprintf("has no %s for %s", r.roleNoun(c.Role, event), words.Plural(periods, "period")), meets
	case xhstt.PreferResources:
		meets, periods := r.meetsWhere(func(m xhstt.Meet) bool {
			return m.Resources[role] != xhstt.NoResource && !slices.Contains(c.Preferred, m.Resources[role])
		}, event)
		return fmt.Sprintf("has %s in place of a preferred %s for %s", r.holders(meets, c.Role), r.roleNoun(c.Role, event), words.Plural(periods, "period")), meets
	case xhstt.PreferTimes:
		meets, _ := r.meetsWhere(func(m xhstt.Meet) bool {
			return m.Start != xhstt.NoTime && (c.Duration == 0 || m.Duration == c.Duration) && !slices.Contains(c.Times, m.Start)
		}, event)
		var starts []xhstt.TimeIndex
		for _, meet := range meets {
			starts = append(starts, r.meets[meet].Start)
		}
		return fmt.Sprintf("starts at %s, outside its preferred times", r.timeSeries(slices.Compact(starts))), meets
	case xhstt.DistributeSplitEvents:
		meets, _ := r.meetsWhere(func(m xhstt.Meet) bool { return m.Duration == c.Duration }, event)
		return fmt.Sprintf("has %s of %s, but should have %s",
			words.Plural(len(meets), "lesson"), words.Plural(c.Duration, "period"), wanted(c.Limits, len(meets) < c.Limits.Min)), r.meetsOf[event]
	case xhstt.LockRule:
		return r.explainLock(c.Lock, event)
	case xhstt.SplitEvents:
		return r.explainSplit(c, event), r.meetsOf[event]
	}
	return r.failedDuty(c, point), r.meetsOf[event]
}

func (r *Report) explainSplit(c *xhstt.Constraint, event xhstt.EventIndex) string {
	var faults []string
	if count := len(r.meetsOf[event]); c.Limits.Deviation(count) > 0 {
		faults = append(faults, fmt.Sprintf("has %s, but should have %s", words.Plural(count, "lesson"), wanted(c.Limits, count < c.Limits.Min)))
	}
	if short, _ := r.meetsWhere(func(m xhstt.Meet) bool { return m.Duration < c.Durations.Min }, event); short != nil {
		faults = append(faults, fmt.Sprintf("has %s shorter than %s", words.Plural(len(short), "lesson"), words.Plural(c.Durations.Min, "period")))
	}
	if long, _ := r.meetsWhere(func(m xhstt.Meet) bool { return m.Duration > c.Durations.Max }, event); long != nil {
		faults = append(faults, fmt.Sprintf("has %s longer than %s", words.Plural(len(long), "lesson"), words.Plural(c.Durations.Max, "period")))
	}
	return strings.Join(faults, ", and ")
}

func (r *Report) explainGroup(c *xhstt.Constraint, point int) (string, []meetIndex) {
	group := &r.instance.EventGroups[c.EventGroups[point]]
	name, all := words.Name(group.Label), r.allMeets(group.Events...)
	switch c.Kind {
	case xhstt.AvoidSplitAssignments:
		return fmt.Sprintf("%s should have one %s, but has %s", name, r.roleNoun(c.Role, group.Events...), r.holders(all, c.Role)), all
	case xhstt.LinkEvents:
		return fmt.Sprintf("The lessons of %s do not all run together at %s", name, r.timeSeries(r.unlinkedTimes(group.Events))), all
	case xhstt.SpreadEvents:
		return r.explainSpread(c, group)
	}
	return name + " " + r.failedDuty(c, point), all
}

func (r *Report) explainSpread(c *xhstt.Constraint, group *xhstt.EventGroup) (string, []meetIndex) {
	var faults []string
	var meets []meetIndex
	for i, index := range c.TimeGroups {
		times, limits := &r.instance.TimeGroups[index], c.GroupLimits[i]
		starting, _ := r.meetsWhere(func(m xhstt.Meet) bool { return slices.Contains(times.Times, m.Start) }, group.Events...)
		if limits.Deviation(len(starting)) > 0 {
			faults = append(faults, fmt.Sprintf("%s %s (%s wanted)", words.Plural(len(starting), "lesson"), r.during(index), wanted(limits, len(starting) < limits.Min)))
			meets = append(meets, starting...)
		}
	}
	if meets == nil {
		meets = r.allMeets(group.Events...)
	}
	return words.Name(group.Label) + " has " + words.Series(faults), meets
}

func (r *Report) unlinkedTimes(events []xhstt.EventIndex) []xhstt.TimeIndex {
	running := make([]int, len(r.instance.Times))
	for _, event := range events {
		var times []xhstt.TimeIndex
		for _, meet := range r.meetsOf[event] {
			times = append(times, view.TimesOf(r.meets[meet])...)
		}
		for _, time := range sorted.Distinct(times) {
			running[time]++
		}
	}
	var unlinked []xhstt.TimeIndex
	for time, count := range running {
		if count > 0 && count < len(events) {
			unlinked = append(unlinked, xhstt.TimeIndex(time))
		}
	}
	return unlinked
}

func (r *Report) explainPair(c *xhstt.Constraint, point int) (string, []meetIndex) {
	pair := c.EventPairs[point]
	if c.Kind != xhstt.OrderEvents {
		return r.eventName(pair.First) + " and " + r.eventName(pair.Second) + " " + r.failedDuty(c, point), r.allMeets(pair.First, pair.Second)
	}
	end := 0
	for _, meet := range r.meetsOf[pair.First] {
		end = max(end, int(r.meets[meet].Start)+r.meets[meet].Duration)
	}
	gap := int(r.meets[r.meetsOf[pair.Second][0]].Start) - end
	first, second, meets := r.eventName(pair.First), r.eventName(pair.Second), r.allMeets(pair.First, pair.Second)
	if gap < 0 {
		return fmt.Sprintf("%s should follow %s, but starts %s before that ends", second, first, words.Plural(-gap, "period")), meets
	}
	return fmt.Sprintf("%s starts %s after %s ends, but the gap should be %s",
		second, words.Plural(gap, "period"), first, wanted(pair.Separation, gap < pair.Separation.Min)), meets
}
