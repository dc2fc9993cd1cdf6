package fet

import (
	"fmt"
	"iter"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

// entry is one of a file's constraints.
type entry struct {
	node
	name    string  // its tag, without "Constraint"
	percent float64 // its weight
}

func (e entry) isHard() bool { return e.percent == 100 }

// asHard is for the parts of a soft constraint that FET never breaks.
func (e entry) asHard() entry {
	e.percent = 100
	return e
}

func (t *translator) translate(root node) {
	var phases [last + 1][]entry
	seen := map[string]*etree.Element{}
	t.scale = 1
	for _, n := range slices.Concat(root.list("Time_Constraints_List"), root.list("Space_Constraints_List")) {
		e := entry{node: n, name: strings.TrimPrefix(n.Tag, "Constraint")}
		row, known := t.typeOf(e.name)
		switch key := e.duplicateKey(); {
		case key != "" && seen[key] != nil:
			t.twins = append(t.twins, twin{n.Element, seen[key]})
		case !n.truth(true, "Active"):
			seen[key] = n.Element
		case !known:
			n.unknown(fmt.Sprintf("the constraint <%s> is not supported", n.Tag))
			t.ignored = append(t.ignored, e.name)
		default:
			seen[key], e.percent = n.Element, t.readWeight(n)
			if !e.isHard() && !row.maySoften {
				n.unknown(fmt.Sprintf("FET allows <%s> only with a weight of 100", n.Tag))
				t.ignored = append(t.ignored, e.name)
			} else {
				phases[row.phase] = append(phases[row.phase], e)
			}
		}
	}
	t.entries = slices.Concat(phases[:]...)
	t.addBasics(root)
	for current, entries := range phases {
		if phase(current) == other {
			t.addRoomRoles(root)
		}
		for i := 0; i < len(entries) && t.references <= maxReferences; i++ {
			row, _ := t.typeOf(entries[i].name)
			row.translate(t, entries[i])
		}
	}
	t.keepToOneRoom()
	if root.faults.Total == 0 {
		t.checkRoomSizes()
		t.checkMinHours()
	}
	if t.references > maxReferences {
		root.fail("the constraints apply at more than the limit of %d places", maxReferences)
	}
}

// twin is a constraint that FET drops, since it repeats an earlier one.
type twin struct {
	*etree.Element
	first *etree.Element
}

// duplicateKey is equal for constraints of which FET keeps only the first, and otherwise empty.
func (e entry) duplicateKey() string {
	fields := func(tags ...string) string {
		key := e.name
		for _, field := range e.all(tags...) {
			key += "\x00" + field.Text()
		}
		return key
	}
	switch e.name {
	case "BreakTimes":
		return e.name
	case "TeacherNotAvailableTimes", "StudentsSetNotAvailableTimes":
		return fields("Teacher", "Students")
	case "MinDaysBetweenActivities", "MinHalfDaysBetweenActivities":
		return fields("Weight_Percentage", "Consecutive_If_Same_Day", "Adjacent_If_Broken", "Activity_Id", "MinDays")
	case "ActivityPreferredStartingTime", "ActivityPreferredRoom":
		return fields("Weight_Percentage", "Activity_Id", "Preferred_Day", "Day", "Preferred_Hour", "Hour", "Room", "Real_Room")
	}
	return ""
}

// readWeight also raises the scale until the weight is a whole number of units.
func (t *translator) readWeight(n node) float64 {
	const finestScale = 10_000
	field, given := n.need("Weight_Percentage")
	if !given {
		return 100
	}
	percent, err := strconv.ParseFloat(strings.TrimSpace(field.Text()), 64)
	if err != nil || !(percent >= 0 && percent <= 100) {
		field.fail("the weight must be a number from 0 to 100, not %.40q", field.Text())
		return 100
	}
	isWhole := func() bool { return math.Abs(math.Remainder(percent*float64(t.scale), 1)) < 1e-6 }
	for !isWhole() && t.scale < finestScale {
		t.scale *= 10
	}
	if !isWhole() {
		n.warnings.Add(field.Element, "the weight is rounded to four decimals")
	}
	return percent
}

var capitals = regexp.MustCompile(`([a-z])([A-Z])`)

// needs reports whether the file is in a mode that a constraint needs.
func (t *translator) needs(e entry, wanted mode) bool {
	if t.mode != wanted {
		e.fail("<%s> needs the mode %s", e.Tag, wanted)
	}
	return t.mode == wanted
}

// add makes a constraint of the instance.
func (t *translator) add(e entry, duty string, c xhstt.Constraint) {
	c.Required, c.Weight, c.Gloss = e.isHard(), 1, xhstt.Gloss{Type: e.name, Duty: duty, Scale: 100 * t.scale}
	if !c.Required {
		c.Weight = int(math.Round(e.percent * float64(t.scale)))
	}
	if c.Weight == 0 || c.Points() == 0 {
		return
	}
	if c.Definition != nil {
		c.Kind = xhstt.Defined
	}
	t.references += c.Points()
	if t.merge(&c) {
		return
	}
	t.counts[e.name]++
	c.ID = fmt.Sprint(e.name, "-", t.counts[e.name])
	c.Name = fmt.Sprintf("%s%s, %v%%", e.name[:1], strings.ToLower(capitals.ReplaceAllString(e.name, "$1 $2")[1:]), e.percent)
	c.Events, c.EventGroups, c.Resources = slices.Clone(c.Events), slices.Clone(c.EventGroups), slices.Clone(c.Resources)
	t.instance.Constraints = append(t.instance.Constraints, c)
}

func atMost(most int) xhstt.Range   { return xhstt.Range{Max: most} }
func atLeast(least int) xhstt.Range { return xhstt.Range{Min: least, Max: maxNumber} }

// addBasics adds what FET asks of every timetable.
func (t *translator) addBasics(root node) {
	basic, all := entry{root, "BasicCompulsoryTime", 100}, t.allEvents()
	t.add(basic, "have a time", xhstt.Constraint{Kind: xhstt.AssignTime, Events: all})
	for duration, events := range t.byDuration(all) {
		if duration > 1 {
			t.add(basic, "be held in one piece", xhstt.Constraint{Kind: xhstt.SplitEvents, Events: events, Durations: xhstt.Range{Min: duration, Max: duration}, Limits: xhstt.Range{Min: 1, Max: 1}})
			fits := t.where(func(start xhstt.TimeIndex) bool { return t.hour(start)+duration <= t.grid.hours })
			t.add(basic, "end on the day that it starts", xhstt.Constraint{Kind: xhstt.PreferTimes, Events: events, Times: fits})
		}
	}
	types := t.instance.ResourceTypes
	t.forbidClashes(basic, types[studentsType].Resources, t.mode == blockPlanning)
	t.forbidClashes(basic, types[teacherType].Resources, false)
	reals := slices.DeleteFunc(slices.Clone(types[roomType].Resources), func(r xhstt.ResourceIndex) bool { return t.roomOf(r).sets != nil })
	t.forbidClashes(entry{root, "BasicCompulsorySpace", 100}, reals, t.mode == blockPlanning)
	for teacher, most := range t.bothHalves {
		t.limitBothHalves(entry{root, "TeacherMorningsAfternoonsBehavior", 100}, t.teacherResource(teacher), most)
	}
}

func (t *translator) forbidClashes(e entry, resources []xhstt.ResourceIndex, byHour bool) {
	t.add(e, "not have two activities at once", xhstt.Constraint{Kind: xhstt.AvoidClashes, Resources: resources})
	if byHour {
		t.add(e, "not have two activities in one block", xhstt.Constraint{Kind: xhstt.LimitBusyTimes, Resources: resources, TimeGroups: t.groupsOf(t.columns()...), Limits: atMost(1)})
	}
}

// byDuration yields some events in groups of one duration, the shortest first.
func (t *translator) byDuration(events []xhstt.EventIndex) iter.Seq2[int, []xhstt.EventIndex] {
	groups := map[int][]xhstt.EventIndex{}
	for _, e := range events {
		groups[t.activities[e].duration] = append(groups[t.activities[e].duration], e)
	}
	return func(yield func(int, []xhstt.EventIndex) bool) {
		for _, duration := range slices.Sorted(maps.Keys(groups)) {
			if !yield(duration, groups[duration]) {
				return
			}
		}
	}
}

// listed returns the distinct active activities whose Ids some fields have, in their order.
func (t *translator) listed(e entry, tags ...string) []xhstt.EventIndex {
	var events []xhstt.EventIndex
	fields := e.all(tags...)
	if len(fields) == 0 && strings.HasPrefix(e.name, "Activity") || len(tags) > 1 && len(fields) != len(tags) {
		e.fail("<%s> needs <%s>", e.Tag, strings.Join(tags, ">, <"))
	}
	for _, tag := range tags {
		for _, field := range e.all(tag) {
			event, known := t.byID[field.asID()]
			if !known {
				field.warn("there is no activity with the Id %.40s, so it is left out", field.Text())
			} else if event != inactive && !slices.Contains(events, event) {
				events = append(events, event)
			}
		}
	}
	return events
}

// slots returns the times that some children give by day and hour, ascending.
func (t *translator) slots(e entry, tag string) []xhstt.TimeIndex {
	var times []xhstt.TimeIndex
	for _, slot := range e.all(tag) {
		day, knownDay := t.school.days.in(slot, "Day", "Preferred_Day", "Preferred_Starting_Day", "Selected_Day")
		hour, knownHour := t.school.hours.in(slot, "Hour", "Preferred_Hour", "Preferred_Starting_Hour", "Selected_Hour")
		if knownDay && knownHour {
			times = append(times, t.time(day, hour))
		}
	}
	return sorted.Distinct(times)
}
