package workbook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/xhstt"
)

const (
	low    importance = 1
	medium importance = 5
	high   importance = 25
)

var (
	importanceNames = []string{"must", "high", "medium", "low", "off"}
	importances     = []importance{must, high, medium, low, 0}
)

func (c cell) importance(absent importance) importance {
	switch at := slices.Index(importanceNames, fold(c.text)); {
	case c.text == "":
		return absent
	case at >= 0:
		return importances[at]
	case c.text[0] >= '0' && c.text[0] <= '9':
		return importance(c.number(1000, 0))
	}
	c.unknown("importance", c.text, importanceNames)
	return absent
}

var everyOf = []string{classType: "All classes", teacherType: "All teachers", roomType: "All rooms"}

// who returns the classes, teachers and rooms that a cell names. A kind before a name settles one that two of them have.
func (s *school) who(c cell) (found []xhstt.ResourceIndex) {
	if c.text == "" {
		c.fail("say whom this row is about")
	}
	for _, name := range c.names() {
		var matches []xhstt.ResourceIndex
		for kind, all := range s.in.ResourceTypes {
			if r, known := s.named[kind][fold(name)]; known {
				matches = append(matches, r)
			} else if r, known := s.named[kind][strings.TrimPrefix(fold(name), fold(all.Name)+" ")]; known {
				matches = append(matches, r)
			}
		}
		switch every := slices.IndexFunc(everyOf, func(words string) bool { return strings.EqualFold(words, name) }); {
		case every >= 0:
			found = append(found, s.in.ResourceTypes[every].Resources...)
		case len(matches) == 1:
			found = append(found, matches[0])
		case len(matches) > 1:
			c.fail("%.100q names more than one thing; put Class, Teacher or Room before it", name)
		default:
			known := slices.Clone(everyOf)
			for _, r := range s.in.Resources {
				known = append(known, r.Name)
			}
			c.unknown("class, teacher or room", name, known)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(found)))
}

func (s *school) readUnavailable(rows []row) {
	for _, r := range rows {
		faults := len(s.faults)
		who, times, weight := s.who(r["Who"]), s.timesIn(r["Week"], r["Days"], r["Periods"]), r["Importance"].importance(must)
		if len(times) == 0 && len(s.faults) == faults {
			r["Periods"].warn("those days do not have those periods, so the row has no effect")
		}
		s.add("Unavailable: "+r["Who"].text, weight, xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Resources: who, Times: times})
		for i := 0; weight == must && i < len(who); i++ {
			if s.absent[who[i]] == nil {
				s.absent[who[i]] = map[xhstt.TimeIndex]bool{}
			}
			for _, t := range times {
				s.absent[who[i]][t] = true
			}
		}
	}
}

func (w *week) dayGroups() (groups []xhstt.TimeGroupIndex) {
	for _, d := range w.days {
		groups = append(groups, d.group)
	}
	return groups
}

func (s *school) readLimits(rows []row) {
	const absent = -1
	for _, r := range rows {
		who, weight := s.who(r["Who"]), r["Importance"].importance(must)
		for _, column := range limitsSheet.columns[1:6] {
			limit := r[column].number(maxTimes, absent)
			for i := 0; limit != absent && i < len(s.weeks); i++ {
				c := xhstt.Constraint{Kind: xhstt.LimitBusyTimes, Resources: who, TimeGroups: s.weeks[i].dayGroups(), Limits: xhstt.Range{Max: limit}}
				switch {
				case column == "Least per day":
					c.Limits = xhstt.Range{Min: limit, Max: maxTimes}
				case column == "Most per week" && len(s.weeks) == 1:
					c.Kind, c.TimeGroups = xhstt.LimitWorkload, nil
				case column == "Most per week":
					c.TimeGroups = []xhstt.TimeGroupIndex{s.weeks[i].group}
				case column == "Most days":
					c.Kind = xhstt.ClusterBusyTimes
				case column == "Most gaps":
					c.Kind = xhstt.LimitIdleTimes
				}
				s.add(column+": "+r["Who"].text, weight, c)
			}
		}
	}
}

// readFixed wants one of a course's lessons to start at each time.
func (s *school) readFixed(rows []row) {
	for _, r := range rows {
		c, faults := s.courseOf(r), len(s.faults)
		for _, column := range []string{"Day", "Period"} {
			if r[column].text == "" {
				r[column].fail("a fixed lesson needs its %s", fold(column))
			}
		}
		times, fixed := s.timesIn(r["Week"], r["Day"], r["Period"]), 0
		for i := 0; c != nil && len(s.faults) == faults && i < len(c.events); i++ {
			rule := xhstt.Constraint{Kind: xhstt.SpreadEvents, EventGroups: []xhstt.EventGroupIndex{c.events[i].group}}
			for _, t := range times {
				if slices.Contains(s.in.TimeGroups[c.events[i].week.group].Times, t) {
					rule.TimeGroups = append(rule.TimeGroups, s.timeGroup(s.in.Times[t].Label, xhstt.PlainTimeGroup, []xhstt.TimeIndex{t}))
					rule.GroupLimits = append(rule.GroupLimits, xhstt.Range{Min: 1, Max: 1})
				}
			}
			if fixed += len(rule.TimeGroups); len(rule.TimeGroups) > c.periods-c.doubles {
				r["Period"].fail("this fixes more lessons than %s has; for a double lesson, give only its first period", c.name)
			} else if rule.TimeGroups != nil {
				s.add("Fixed: "+c.name, must, rule)
			}
		}
		if c != nil && fixed == 0 && len(s.faults) == faults {
			r["Period"].fail("%s cannot run then, since that day or week has no such period", c.name)
		}
	}
}

func (s *school) courseOf(r row) *course {
	has := func(c *course, column string) bool {
		return !slices.ContainsFunc(r[column].names(), func(name string) bool {
			return !slices.ContainsFunc(c.row[column].names(), func(other string) bool { return strings.EqualFold(name, other) })
		})
	}
	var found []*course
	var known []string
	for _, c := range s.courses {
		if known = append(known, c.name); strings.EqualFold(c.subject, r["Subject"].text) && has(c, "Class") && has(c, "Teacher") {
			found = append(found, c)
		}
	}
	switch {
	case found == nil:
		r["Subject"].unknown("lesson", strings.TrimSpace(r["Class"].text+" "+r["Subject"].text+" "+r["Teacher"].text), known)
	case slices.ContainsFunc(found[1:], func(c *course) bool { return c.together == "" || c.together != found[0].together }):
		r["Subject"].fail("rows %d and %d of the lessons both fit this; name the teacher too", found[0].row["Subject"].row, found[1].row["Subject"].row)
	default:
		return found[0]
	}
	return nil
}

// wish is something that every school wants, more or less.
type wish struct {
	name   string
	weight importance
	gather func(s *school, name string, w *week, into *gathered)
}

var wishes = []wish{
	{"No gaps for classes", high, gaps(classType)},
	{"Subjects spread over the week", medium, (*school).spread},
	{"Classes start with the first period", medium, (*school).earlyStarts},
	{"Even days for classes", low, (*school).evenDays},
	{"Few gaps for teachers", low, gaps(teacherType)},
}

func wishNames() (names []string) {
	for _, w := range wishes {
		names = append(names, w.name)
	}
	return names
}

func (s *school) readWishes(rows []row) {
	chosen := slices.Clone(wishes)
	for _, r := range rows {
		if at := slices.IndexFunc(chosen, func(w wish) bool { return strings.EqualFold(w.name, r["Wish"].text) }); at >= 0 {
			chosen[at].weight = r["Importance"].importance(chosen[at].weight)
		} else {
			r["Wish"].unknown("wish", r["Wish"].text, wishNames())
		}
	}
	for _, w := range chosen {
		var rules gathered
		for i := range s.weeks {
			if len(s.weeks[i].days) > 0 {
				w.gather(s, w.name, &s.weeks[i], &rules)
			}
		}
		s.addAll(&rules, w.weight)
	}
}

func gaps(kind xhstt.ResourceTypeIndex) func(*school, string, *week, *gathered) {
	return func(s *school, name string, w *week, into *gathered) {
		c := into.get(name, xhstt.Constraint{Kind: xhstt.LimitIdleTimes, Resources: s.in.ResourceTypes[kind].Resources})
		c.TimeGroups = append(c.TimeGroups, w.dayGroups()...)
	}
}

func (s *school) spread(name string, w *week, into *gathered) {
	for _, c := range s.courses {
		for _, l := range c.events {
			if meets := c.periods - c.doubles; l.week == w && meets > 1 {
				limits := xhstt.Range{Max: (meets + len(w.days) - 1) / len(w.days)}
				rule := into.get(fmt.Sprint(name, "|", w.name, limits), xhstt.Constraint{Kind: xhstt.SpreadEvents, TimeGroups: w.dayGroups(), GroupLimits: slices.Repeat([]xhstt.Range{limits}, len(w.days))})
				rule.EventGroups = append(rule.EventGroups, l.group)
			}
		}
	}
}

func (s *school) earlyStarts(name string, w *week, into *gathered) {
	rule, loads := xhstt.Constraint{Kind: xhstt.ClusterBusyTimes, Limits: xhstt.Range{Min: len(w.days), Max: len(w.days)}}, s.loads(w)
	for _, d := range w.days {
		first := s.in.TimeGroups[d.group].Times[0]
		rule.TimeGroups = append(rule.TimeGroups, s.timeGroup(s.in.Times[first].Label, xhstt.PlainTimeGroup, []xhstt.TimeIndex{first}))
	}
	for _, class := range s.in.ResourceTypes[classType].Resources {
		if loads[class] >= 2*len(w.days) && s.absent[class] == nil {
			rule.Resources = append(rule.Resources, class)
		}
	}
	into.get(name+"|"+w.name, rule)
}

// evenDays only limits the longest day, and by no less than the short days leave to it.
func (s *school) evenDays(name string, w *week, into *gathered) {
	loads := s.loads(w)
	for _, class := range s.in.ResourceTypes[classType].Resources {
		most := 2
		for fitting := 0; most < maxTimes; most++ {
			before := fitting
			fitting = 0
			for _, d := range w.days {
				fitting += min(s.available(class, d.group), most)
			}
			if fitting >= loads[class] || fitting == before {
				break
			}
		}
		rule := into.get(fmt.Sprint(name, "|", w.name, " ", most), xhstt.Constraint{Kind: xhstt.LimitBusyTimes, TimeGroups: w.dayGroups(), Limits: xhstt.Range{Max: most}})
		rule.Resources = append(rule.Resources, class)
	}
}

func (s *school) available(r xhstt.ResourceIndex, group xhstt.TimeGroupIndex) (count int) {
	for _, t := range s.in.TimeGroups[group].Times {
		if !s.absent[r][t] {
			count++
		}
	}
	return count
}
