package xhstt

import "slices"

// The two types of modular XHSTT, in which pupils choose courses. A resource attends
// an event group if it has a role in at least one meet of one of its events.
const (
	// StudentChoice limits how many of its Sections each of its resources attends.
	StudentChoice Kind = 22
	// BalanceClassSize lets the number of resources that attend each of its event groups
	// differ by Limits.Max from that of any of its Sections, which are the same groups.
	BalanceClassSize Kind = 23
)

// attendance returns the resources that attend an event group.
func (t *timetable) attendance(group EventGroupIndex) map[ResourceIndex]bool {
	present := map[ResourceIndex]bool{}
	for _, e := range t.EventGroups[group].Events {
		for _, meet := range t.meets[e] {
			for _, resource := range meet.Resources {
				present[resource] = true
			}
		}
	}
	delete(present, NoResource)
	return present
}

func (t *timetable) attends(resource ResourceIndex, group EventGroupIndex) bool {
	hasResource := func(meet Meet) bool { return slices.Contains(meet.Resources, resource) }
	return slices.ContainsFunc(t.EventGroups[group].Events, func(e EventIndex) bool {
		return slices.ContainsFunc(t.meets[e], hasResource)
	})
}

func (t *timetable) choiceDeviation(c *Constraint, resource ResourceIndex) int {
	return c.Limits.Deviation(count(c.Sections, func(group EventGroupIndex) bool { return t.attends(resource, group) }))
}

func (t *timetable) classSize(c *Constraint, group EventGroupIndex) int {
	size := 0
	for resource := range t.attendance(group) {
		if len(c.CountedTypes) == 0 || slices.Contains(c.CountedTypes, t.Resources[resource].Type) {
			size++
		}
	}
	return size
}

func (t *timetable) balanceDeviation(c *Constraint, group EventGroupIndex) int {
	own, widest := t.classSize(c, group), 0
	for _, other := range c.Sections {
		size := t.classSize(c, other)
		widest = max(widest, own-size, size-own)
	}
	return max(widest-c.Limits.Max, 0)
}
