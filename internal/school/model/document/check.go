package document

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Ceilings on a school, far above any real one's.
const (
	MostTimes         = 2000 // periods and breaks, over all days of the cycle
	MostResources     = 5000
	MostCourses       = 200_000 // counting each week
	MostCoursePeriods = 1000
	MostPeriods       = 1_000_000 // of all courses in all weeks
	MostPupils        = 100_000
	MostImportance    = 1000
	MostGroups        = 100 // of one class
	MostAtOnce        = 50
	MostChoosers      = 10_000 // pupils who are listed by name
	MostChoices       = 50     // of one pupil
	MostPlaces        = 1000   // in one set
	MostPlacesInAll   = 500_000
)

// Fault is something wrong with a school, at a JSON pointer into its file.
type Fault struct {
	Pointer, Cause string
}

func (f Fault) Error() string { return f.Pointer + ": " + f.Cause }

type checker struct {
	*Index
	faults []Fault
}

func (c *checker) fail(pointer, format string, args ...any) {
	c.faults = append(c.faults, Fault{pointer, fmt.Sprintf(format, args...)})
}

func (c *checker) within(pointer string, value, least, most int) {
	if value < least || value > most {
		c.fail(pointer, "%d is not from %d to %d", value, least, most)
	}
}

// Check returns what keeps a school from being compiled. Whether its drafts fit it shows only then.
func (s *School) Check() []Fault {
	c := &checker{Index: NewIndex(s.Data)}
	c.checkName("/name", s.Name, nil)
	c.checkDrafts(s)
	if s.Term != nil && s.Term.Fault() != "" {
		c.fail("/term", "%s", s.Term.Fault())
	}
	if s.Source != nil {
		if s.Source.Format != FET && s.Source.Format != XHSTT {
			c.fail("/source/format", "the format must be %s or %s", FET, XHSTT)
		}
		s.eachID(func(use idUse) { c.fail(use.pointer(), "a school with a source has no data of its own") })
		return c.faults
	}
	for _, check := range []func(){c.checkIDs, c.checkNames, c.checkGroups, c.checkRooms, c.checkCycle, c.checkCourses, c.checkSets, c.checkPupils, c.checkWishes} {
		if check(); c.faults != nil { // each relies on those before it
			break
		}
	}
	return c.faults
}

func (c *checker) checkIDs() {
	kinds := map[string]idKind{}
	c.eachID(func(use idUse) {
		switch kind := kinds[*use.id]; {
		case *use.id == "":
			c.fail(use.pointer(), "the Id is missing")
		case use.defines && *use.id == string(AnyWeek):
			c.fail(use.pointer(), "the Id %q is reserved", AnyWeek)
		case use.defines && kind != "":
			c.fail(use.pointer(), "a %s has the Id %.100q already", kind, *use.id)
		case use.defines:
			kinds[*use.id] = use.kind
		case kind != use.kind && (use.kind != anyResource || !kind.isResource()):
			c.fail(use.pointer(), "no %s has the Id %.100q", use.kind, *use.id)
		}
	})
}

// checkName notes the name in taken, unless that is nil.
func (c *checker) checkName(pointer, name string, taken map[string]bool) {
	switch {
	case strings.TrimSpace(name) == "":
		c.fail(pointer, "the name is missing")
	case strings.ContainsFunc(name, unicode.IsControl) || strings.TrimSpace(name) != name:
		c.fail(pointer, "the name %.100q has a control character, or a space at one end", name)
	case taken[Fold(name)]:
		c.fail(pointer, "the name %.100q is there twice", name)
	case taken != nil:
		taken[Fold(name)] = true
	}
}

func checkEachName[Thing any](c *checker, list string, things []Thing, name func(Thing) string) {
	taken := map[string]bool{}
	for i, thing := range things {
		c.checkName(fmt.Sprintf("/%s/%d/name", list, i), name(thing), taken)
	}
}

func (c *checker) checkNames() {
	checkEachName(c, "classes", c.Classes, func(p Class) string { return p.Name })
	checkEachName(c, "teachers", c.Teachers, func(p Teacher) string { return p.Name })
	checkEachName(c, "rooms", c.Rooms, func(r Room) string { return r.Name })
	checkEachName(c, "subjects", c.Subjects, func(s Subject) string { return s.Name })
	checkEachName(c, "parallels", c.Parallels, func(p Parallel) string { return p.Name })
	checkEachName(c, "cycle/days", c.Cycle.Days, func(d Day) string { return d.Name })
	if len(c.Cycle.Weeks) > 1 {
		checkEachName(c, "cycle/weeks", c.Cycle.Weeks, func(w Week) string { return w.Name })
	}
	for i, period := range c.Cycle.Periods {
		c.checkName(fmt.Sprintf("/cycle/periods/%d/name", i), period.Name, nil)
	}
	if len(c.Classes)+len(c.Teachers)+len(c.Rooms) > MostResources {
		c.fail("/classes", "there may be %d classes, teachers and rooms at most", MostResources)
	}
}

func (c *checker) checkCycle() {
	cycle := &c.Cycle
	if len(cycle.Weeks)*len(cycle.Days) > MostTimes || max(len(cycle.Bells), len(cycle.Periods)) > MostTimes {
		c.fail("/cycle", "there may be %d periods at most", MostTimes)
		return
	}
	for i, day := range cycle.Days {
		if day.Weekday != "" && !slices.Contains(Weekdays, day.Weekday) {
			c.fail(fmt.Sprintf("/cycle/days/%d/weekday", i), "%.40q is not one of Monday to Sunday", day.Weekday)
		}
	}
	for i, bell := range cycle.Bells {
		for _, clock := range []Clock{bell.Start, bell.End} {
			if _, isKnown := clock.Minutes(); clock != "" && !isKnown {
				c.fail(fmt.Sprint("/cycle/bells/", i), "%.40q is no time of day such as 08:30", clock)
			}
		}
	}
	slots, seen := cycle.Slots(), map[Time]bool{}
	if len(slots) == 0 || len(slots) > MostTimes {
		c.fail("/cycle", "the cycle has %d periods, and needs from 1 to %d", len(slots), MostTimes)
		return
	}
	for _, slot := range slots {
		if seen[slot.Time] {
			c.fail(fmt.Sprint("/cycle/bells/", slot.Bell), "%s has period %s twice", Name(c.Index, slot.Day), slot.Name)
		}
		seen[slot.Time] = true
	}
}

func (c *checker) checkDrafts(s *School) {
	checkEachName(c, "drafts", s.Drafts, func(d Draft) string { return d.Name })
	if s.Current != "" && s.draftAt(s.Current) < 0 {
		c.fail("/current", "no draft has the Id %.100q", s.Current)
	}
	for i, draft := range s.Drafts {
		if draft.ID == "" || s.draftAt(draft.ID) != i {
			c.fail(fmt.Sprintf("/drafts/%d/id", i), "the draft needs an Id of its own")
		}
		taken := make(map[LessonID]bool, len(draft.Lessons))
		for j, lesson := range draft.Lessons {
			if lesson.ID < 1 || taken[lesson.ID] {
				c.fail(fmt.Sprintf("/drafts/%d/lessons/%d/id", i, j), "the lesson needs an Id of its own, from 1")
			}
			taken[lesson.ID] = true
		}
	}
}
