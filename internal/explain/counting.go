package explain

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/internal/words"
	"github.com/bellsat/bellsat/xhstt"
)

// nobodyFits looks for a role that must be filled, but that no resource may fill.
func (s *school) nobodyFits(d demand) *shortage {
	if len(d.domain) > 0 {
		return nil
	}
	sh, event := newShortage(s.Events[d.event].Duration), named(s.Events[d.event].Label)
	sh.restsOn(1, d.because...)
	sh.summary = fmt.Sprintf("%s needs its role %s filled, but no resource is allowed there", event, words.OneLine(d.role))
	sh.remedy = "Allow one resource in that role, or let it stay empty"
	return sh
}

// overwork looks for a team whose limits on workload add up to less than its demands'.
func (s *school) overwork(t team) *shortage {
	sh, allowed, needed := newShortage(0), 0, 0
	for _, r := range t.resources {
		limits := s.of(xhstt.LimitWorkload, s.onResource[r])
		if limits == nil {
			return nil
		}
		lowest := slices.MinFunc(limits, func(a, b pointIndex) int { return s.points[a].Limits.Max - s.points[b].Limits.Max })
		allowed += s.points[lowest].Limits.Max
		sh.restsOn(1, lowest)
	}
	for _, d := range t.demands {
		if duration := s.Events[d.event].Duration; d.workload > 0 {
			needed += d.workload
			sh.restsOn((d.workload+duration-1)/duration, d.because...)
		}
	}
	if sh.short = needed - allowed; sh.short <= 0 {
		return nil
	}
	sh.summary = fmt.Sprintf("Lessons with a workload of %d need %s, whose limit is %d", needed, s.teamName(t), allowed)
	sh.remedy = fmt.Sprintf("Raise the limit by %d, or give that much work to others", sh.short)
	return sh
}

// tooFewDays looks for a resource whose limits on busy times and busy days leave too few times.
func (s *school) tooFewDays(t team) *shortage {
	if len(t.resources) > 1 {
		return nil
	}
	r, periods := t.resources[0], s.periods(t.demands)
	var days []xhstt.TimeGroupIndex
	for index, group := range s.TimeGroups {
		if group.Kind == xhstt.Day {
			days = append(days, xhstt.TimeGroupIndex(index))
		}
	}
	var worst *shortage
	consider := func(groups []xhstt.TimeGroupIndex, cluster pointIndex) {
		sh := newShortage(0)
		room := s.busyRoom(sh, r, groups, cluster)
		if sh.short = periods - room; sh.short <= 0 || worst != nil && sh.short <= worst.short {
			return
		}
		worst = s.overbooked(sh, t, room)
	}
	for _, p := range s.of(xhstt.LimitBusyTimes, s.onResource[r]) {
		consider(s.points[p].TimeGroups, noPoint)
		consider(days, noPoint)
	}
	for _, p := range s.of(xhstt.ClusterBusyTimes, s.onResource[r]) {
		consider(s.points[p].TimeGroups, p)
	}
	return worst
}

// overbooked completes the shortage of a resource that may be busy at only so many times.
func (s *school) overbooked(sh *shortage, t team, room int) *shortage {
	s.restOnDemands(sh, t)
	sh.summary = fmt.Sprintf("%s has %s of lessons, but may be busy at only %s", s.teamName(t), words.Plural(room+sh.short, "period"), words.Plural(room, "time"))
	sh.remedy = fmt.Sprintf("Take %s of these lessons from %s, or raise its limits", words.Plural(sh.short, "period"), s.teamName(t))
	return sh
}

// freeAmong counts the times at which a resource is not absent. The shortage comes to rest on the absences.
func (s *school) freeAmong(sh *shortage, r xhstt.ResourceIndex, times ...xhstt.TimeIndex) (count int) {
	for _, time := range times {
		absence := s.absence(r, time)
		if sh.restsOn(1, absence); absence == noPoint {
			count++
		}
	}
	return count
}

// busyRoom returns the most times at which a resource can be busy, going by some time
// groups, of which a cluster may allow only so many. The shortage comes to rest on the reasons.
func (s *school) busyRoom(sh *shortage, r xhstt.ResourceIndex, groups []xhstt.TimeGroupIndex, cluster pointIndex) int {
	var rooms []int
	grouped, total, longest := make([]bool, len(s.Times)), 0, 0
	for _, group := range groups {
		times := s.TimeGroups[group].Times
		room, limit := s.freeAmong(sh, r, times...), noPoint
		for _, p := range s.of(xhstt.LimitBusyTimes, s.onResource[r]) {
			if most := s.points[p].Limits.Max; most < room && slices.Contains(s.points[p].TimeGroups, group) {
				room, limit = most, p
			}
		}
		sh.restsOn(1, limit)
		rooms, longest = append(rooms, room), max(longest, len(times))
		for _, time := range times {
			grouped[time] = true
		}
	}
	if slices.Sort(rooms); cluster != noPoint {
		rooms = rooms[max(len(rooms)-s.points[cluster].Limits.Max, 0):]
		sh.restsOn(longest, cluster)
	}
	for _, room := range rooms {
		total += room
	}
	for time := range grouped {
		if !grouped[time] {
			total += s.freeAmong(sh, r, xhstt.TimeIndex(time))
		}
	}
	return total
}

// leastMeets returns how many meets an event must have, and the point that says so if they are several.
func (s *school) leastMeets(e xhstt.EventIndex) (least int, because pointIndex) {
	least, because = 1, noPoint
	for _, index := range s.of(xhstt.SplitEvents, s.onEvent[e]) {
		p, duration := &s.points[index], s.Events[e].Duration
		if meets := max(p.Limits.Min, 1+(duration-1)/max(p.Durations.Max, 1)); meets > least {
			least, because = meets, index
		}
	}
	return least, because
}

// tooManyToSpread looks for a course with more meets than its time groups may
// have. If asked, it counts only the groups in which one of them can run.
func (s *school) tooManyToSpread(index pointIndex, heedBars bool) *shortage {
	spread, sh, meets := &s.points[index], newShortage(0), 0
	events := slices.DeleteFunc(slices.Clone(spread.events), func(e xhstt.EventIndex) bool {
		_, timed := s.timed(e)
		return !timed
	})
	var blunt []pointIndex // breaking one of these may end the whole shortage
	var bars [][]bar
	for _, e := range events {
		timed, _ := s.timed(e)
		least, because := s.leastMeets(e)
		sh.restsOn(1, timed)
		if meets, blunt = meets+least, append(blunt, because); heedBars {
			bars = append(bars, s.bars(e, nil))
		}
	}
	isClosed := func(times ...xhstt.TimeIndex) bool {
		var reasons []pointIndex
		for _, time := range times {
			for _, byTime := range bars {
				if reasons = append(reasons, byTime[time].point); !byTime[time].barred {
					return false
				}
			}
		}
		blunt = append(blunt, reasons...)
		return heedBars || len(times) == 0
	}
	room, grouped := 0, []xhstt.TimeIndex{}
	for i, group := range spread.TimeGroups {
		if grouped = append(grouped, s.TimeGroups[group].Times...); !isClosed(s.TimeGroups[group].Times...) {
			room += spread.GroupLimits[i].Max
		}
	}
	if sh.short = meets - room; sh.short <= 0 {
		return nil
	}
	grouped = presolve.Distinct(grouped)
	for time := range xhstt.TimeIndex(len(s.Times)) {
		if !presolve.Has(grouped, time) && !isClosed(time) {
			return nil
		}
	}
	sh.restsOn(1, index)
	sh.restsOn(sh.short, blunt...)
	course := named(s.EventGroups[spread.EventGroups[0]].Label)
	sh.summary = fmt.Sprintf("%s has at least %s, but the limits on their spread leave room for only %d", course, words.Plural(meets, "lesson"), room)
	sh.remedy = fmt.Sprintf("Take %s from %s, or raise the limits by as much", words.Plural(sh.short, "lesson"), course)
	return sh
}
