package xhstt

import (
	"math/big"
	"slices"
)

// timetable is a valid solution, laid out for measuring deviations.
type timetable struct {
	*Instance
	meets [][]Meet       // by event
	uses  [][]int        // by resource and time
	held  [][]heldPeriod // by resource
}

// heldPeriod is a resource's part in one meet, for its workload.
type heldPeriod struct {
	numerator, denominator int64
}

func newTimetable(in *Instance, meets [][]Meet) *timetable {
	t := &timetable{in, meets, make([][]int, len(in.Resources)), make([][]heldPeriod, len(in.Resources))}
	for resource := range t.uses {
		t.uses[resource] = make([]int, len(in.Times))
	}
	for e := range meets {
		for _, meet := range meets[e] {
			t.book(meet, 1)
		}
	}
	return t
}

// book adds a meet to the weeks and the workloads of its resources, or with -1 takes it off them.
func (t *timetable) book(meet Meet, sign int) {
	event := &t.Events[meet.Event]
	for role, resource := range meet.Resources {
		if resource == NoResource {
			continue
		}
		share := heldPeriod{int64(meet.Duration) * int64(event.Roles[role].Workload), int64(event.Duration)}
		if sign > 0 {
			t.held[resource] = append(t.held[resource], share)
		} else {
			at := slices.Index(t.held[resource], share)
			t.held[resource] = slices.Delete(t.held[resource], at, at+1)
		}
		for offset := 0; meet.Start != NoTime && offset < meet.Duration; offset++ {
			t.uses[resource][int(meet.Start)+offset] += sign
		}
	}
}

// Replace and CostAt are for package recost, and are no part of the API.

// Replace puts a valid meet, with its preassignments filled in, in place of one of its event's.
func (t *timetable) Replace(position int, meet Meet) {
	t.book(t.meets[meet.Event][position], -1)
	t.meets[meet.Event][position] = meet
	t.book(meet, 1)
}

// CostAt is the cost of one point.
func (t *timetable) CostAt(c *Constraint, point int) (int64, error) {
	cost, _, err := t.cost(c, point)
	return cost, err
}

func (t *timetable) deviations(c *Constraint, point int) []int {
	switch c.Kind {
	case AssignTime:
		return []int{totalDuration(t.meets[c.Events[point]], func(m Meet) bool { return m.Start == NoTime })}
	case SplitEvents:
		return []int{splitDeviation(c, t.meets[c.Events[point]])}
	case DistributeSplitEvents:
		return []int{c.Limits.Deviation(count(t.meets[c.Events[point]], func(m Meet) bool { return m.Duration == c.Duration }))}
	case PreferTimes:
		return []int{unpreferredPeriods(c, t.meets[c.Events[point]])}
	case AssignResource:
		return []int{t.periodsWith(c.Role, c.Events[point], func(r ResourceIndex) bool { return r == NoResource })}
	case PreferResources:
		return []int{t.periodsWith(c.Role, c.Events[point], func(r ResourceIndex) bool { return r != NoResource && !slices.Contains(c.Preferred, r) })}
	case AvoidSplitAssignments:
		return []int{t.splitAssignments(c, t.EventGroups[c.EventGroups[point]].Events)}
	case SpreadEvents:
		return t.spread(c, t.EventGroups[c.EventGroups[point]].Events)
	case LinkEvents:
		return []int{t.unlinkedTimes(t.EventGroups[c.EventGroups[point]].Events)}
	case OrderEvents:
		return []int{t.separation(c.EventPairs[point])}
	case LimitWorkload:
		return []int{t.workloadDeviation(c.Limits, c.Resources[point])}
	case StudentChoice:
		return []int{t.choiceDeviation(c, c.Resources[point])}
	case BalanceClassSize:
		return []int{t.balanceDeviation(c, c.EventGroups[point])}
	case SequenceRule:
		return []int{c.Sequence.deviation(t.Uses(c, point))}
	case LockRule:
		return []int{t.lockDeviation(c.Lock, c.Events[point])}
	case AvoidClashes:
		return clashes(t.Uses(c, point))
	case AvoidUnavailableTimes:
		return []int{count(c.Times, busyIn(t.Uses(c, point)))}
	case LimitIdleTimes:
		return []int{c.Limits.Deviation(t.idleTimes(c.TimeGroups, busyIn(t.Uses(c, point))))}
	case ClusterBusyTimes:
		return []int{c.Limits.Deviation(t.busyGroups(c.TimeGroups, busyIn(t.Uses(c, point))))}
	case LimitBusyTimes:
		return t.busyTimeDeviations(c, busyIn(t.Uses(c, point)))
	case Defined:
		return c.Definition.Deviations(t, c, point)
	case FairRule, AtLeastRule, DependRule: // these have values in place of deviations
	}
	return nil
}

func splitDeviation(c *Constraint, meets []Meet) int {
	outOfRange := count(meets, func(m Meet) bool { return c.Durations.Deviation(m.Duration) > 0 })
	return outOfRange + c.Limits.Deviation(len(meets))
}

func unpreferredPeriods(c *Constraint, meets []Meet) int {
	return totalDuration(meets, func(m Meet) bool {
		return m.Start != NoTime && (c.Duration == 0 || m.Duration == c.Duration) && !slices.Contains(c.Times, m.Start)
	})
}

func (t *timetable) periodsWith(roleName string, e EventIndex, counts func(ResourceIndex) bool) int {
	role := t.Events[e].RoleNamed(roleName)
	return totalDuration(t.meets[e], func(m Meet) bool { return counts(m.Resources[role]) })
}

func (t *timetable) splitAssignments(c *Constraint, events []EventIndex) int {
	distinct := map[ResourceIndex]bool{}
	for _, e := range events {
		role := t.Events[e].RoleNamed(c.Role)
		for _, meet := range t.meets[e] {
			if role >= 0 && (c.CountsNobody || meet.Resources[role] != NoResource) {
				distinct[meet.Resources[role]] = true
			}
		}
	}
	return max(len(distinct)-1, 0)
}

func (t *timetable) spread(c *Constraint, events []EventIndex) []int {
	deviations := make([]int, len(c.TimeGroups))
	for i, group := range c.TimeGroups {
		starts := 0
		for _, e := range events {
			starts += count(t.meets[e], func(m Meet) bool { return slices.Contains(t.TimeGroups[group].Times, m.Start) })
		}
		deviations[i] = c.GroupLimits[i].Deviation(starts)
	}
	return deviations
}

func (t *timetable) unlinkedTimes(events []EventIndex) int {
	unlinked := 0
	for time := range TimeIndex(len(t.Times)) {
		running := count(events, func(e EventIndex) bool {
			return slices.ContainsFunc(t.meets[e], func(m Meet) bool {
				return m.Start != NoTime && m.Start <= time && time < m.Start+TimeIndex(m.Duration)
			})
		})
		if running > 0 && running < len(events) {
			unlinked++
		}
	}
	return unlinked
}

func (t *timetable) separation(pair EventPair) int {
	lastEnd, firstStart := 0, len(t.Times)
	for _, meet := range t.meets[pair.First] {
		if meet.Start == NoTime {
			return 0
		}
		lastEnd = max(lastEnd, int(meet.Start)+meet.Duration)
	}
	for _, meet := range t.meets[pair.Second] {
		if meet.Start == NoTime {
			return 0
		}
		firstStart = min(firstStart, int(meet.Start))
	}
	return pair.Separation.Deviation(firstStart - lastEnd)
}

// workloadDeviation rounds the deviation up: with whole limits, that is the
// workload rounded down against the minimum and up against the maximum.
func (t *timetable) workloadDeviation(limits Range, resource ResourceIndex) int {
	workload := new(big.Rat)
	for _, share := range t.held[resource] {
		workload.Add(workload, big.NewRat(share.numerator, share.denominator))
	}
	floor := int(new(big.Int).Quo(workload.Num(), workload.Denom()).Int64())
	if workload.IsInt() {
		return limits.Deviation(floor)
	}
	return max(limits.Deviation(floor), limits.Deviation(floor+1))
}

func busyIn(uses []int) func(TimeIndex) bool {
	return func(time TimeIndex) bool { return uses[time] > 0 }
}

func clashes(uses []int) (deviations []int) {
	for _, n := range uses {
		if n > 1 {
			deviations = append(deviations, n-1)
		}
	}
	return deviations
}

func (t *timetable) idleTimes(groups []TimeGroupIndex, busy func(TimeIndex) bool) int {
	idle := 0
	for _, group := range groups {
		times := t.TimeGroups[group].Times
		for i, time := range times {
			if !busy(time) && slices.ContainsFunc(times[:i], busy) && slices.ContainsFunc(times[i:], busy) {
				idle++
			}
		}
	}
	return idle
}

func (t *timetable) busyGroups(groups []TimeGroupIndex, busy func(TimeIndex) bool) int {
	return count(groups, func(group TimeGroupIndex) bool { return slices.ContainsFunc(t.TimeGroups[group].Times, busy) })
}

func (t *timetable) busyTimeDeviations(c *Constraint, busy func(TimeIndex) bool) (deviations []int) {
	for _, group := range c.TimeGroups {
		if n := count(t.TimeGroups[group].Times, busy); n > 0 {
			deviations = append(deviations, c.Limits.Deviation(n))
		}
	}
	return deviations
}

func count[Item any](items []Item, counts func(Item) bool) int {
	n := 0
	for _, item := range items {
		if counts(item) {
			n++
		}
	}
	return n
}

func totalDuration(meets []Meet, counts func(Meet) bool) int {
	total := 0
	for _, meet := range meets {
		if counts(meet) {
			total += meet.Duration
		}
	}
	return total
}
