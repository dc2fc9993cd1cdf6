package fet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// The instance's resource types.
const (
	studentsType xhstt.ResourceTypeIndex = iota
	teacherType
	roomType
)

// longestRealDay is the most hours that are shown, and tabulated, as one day.
const longestRealDay = 13

// translator makes an instance of a school and its constraints.
type translator struct {
	*school
	grid
	instance     *xhstt.Instance
	scale        int // a weight of 1% is so many units of soft cost
	locks        []lock
	twins        []twin
	allowedRooms [][]xhstt.ResourceIndex // by activity
	entries      []entry                 // the constraints in force
	ignored      []string                // the type of each constraint that is not supported

	absent   [][]bool             // by resource and time: its own not-available times; nil if it has none
	eventsOf [][]xhstt.EventIndex // by teacher or leaf
	wishes   [][]roomWish         // by event

	// keepers has, by teacher, the rooms that shut out the rest of their building, and keeping is a constraint that says so.
	keepers map[xhstt.ResourceIndex][]xhstt.ResourceIndex
	keeping *entry

	timeGroups  map[string]xhstt.TimeGroupIndex
	eventGroups map[string]xhstt.EventGroupIndex
	merged      map[mergeKey][]xhstt.ConstraintIndex
	counts      map[string]int  // of constraints, by type
	made        map[string]bool // the points that several leaves would make alike
	references  int
}

func newTranslator(s *school) *translator {
	t := &translator{
		school: s, grid: grid{days: len(s.days.list), hours: len(s.hours.list), perRealDay: 1}, instance: &xhstt.Instance{},
		timeGroups: map[string]xhstt.TimeGroupIndex{}, eventGroups: map[string]xhstt.EventGroupIndex{}, merged: map[mergeKey][]xhstt.ConstraintIndex{},
		keepers: map[xhstt.ResourceIndex][]xhstt.ResourceIndex{}, counts: map[string]int{}, made: map[string]bool{},
	}
	if s.mode == morningsAfternoons {
		t.perRealDay = 2
	}
	t.breaks = make([]bool, t.grid.days*t.grid.hours)
	t.instance.ID = cmp.Or(s.name, "FET school")
	t.instance.Name = t.instance.ID
	t.addTimes()
	t.addResources()
	t.addEvents()
	return t
}

// labeller makes Ids of names, which FET keeps apart only within one list.
type labeller map[string]bool

func (l labeller) label(name, kind string) xhstt.Label {
	name = cmp.Or(words.OneLine(name), kind)
	id := name
	for n := 1; l[id]; n++ {
		id = strings.TrimSuffix(fmt.Sprintf("%s (%s %d", name, kind, n), " 1") + ")"
	}
	l[id] = true
	return xhstt.Label{ID: id, Name: name}
}

func (t *translator) addTimes() {
	in, labels := t.instance, labeller{}
	dayNames := t.school.days.list
	days := t.eachDay()
	if t.perRealDay*t.grid.hours <= longestRealDay {
		days = t.realDays()
	}
	for _, times := range days {
		name := strings.Join(dayNames[t.day(times[0]):t.day(times[len(times)-1])+1], " / ")
		t.timeGroups[fmt.Sprint(times)] = xhstt.TimeGroupIndex(len(in.TimeGroups))
		in.TimeGroups = append(in.TimeGroups, xhstt.TimeGroup{Label: labels.label(name, "day"), Kind: xhstt.Day, Times: times})
	}
	for _, time := range t.all() {
		in.Times = append(in.Times, xhstt.Time{Label: labels.label(dayNames[t.day(time)]+" "+t.school.hours.list[t.hour(time)], "time")})
	}
}

func (t *translator) addResources() {
	in, labels := t.instance, labeller{}
	for _, name := range []string{"Students", "Teacher", "Room"} {
		in.ResourceTypes = append(in.ResourceTypes, xhstt.ResourceType{Label: xhstt.Label{ID: name, Name: name}})
	}
	add := func(kind xhstt.ResourceTypeIndex, name string) {
		owner := &in.ResourceTypes[kind]
		owner.Resources = append(owner.Resources, xhstt.ResourceIndex(len(in.Resources)))
		in.Resources = append(in.Resources, xhstt.Resource{Label: labels.label(name, strings.ToLower(owner.ID)), Type: kind})
	}
	for _, set := range t.leaves {
		add(studentsType, t.setNames.list[set])
	}
	for _, name := range t.teachers.list {
		add(teacherType, name)
	}
	for _, name := range t.roomNames.list {
		add(roomType, name)
	}
	for index, set := range t.sets {
		if set.subsets != nil {
			in.ResourceGroups = append(in.ResourceGroups, xhstt.ResourceGroup{Label: labels.label(t.setNames.list[index], "students"), Type: studentsType, Resources: set.leaves})
		}
	}
	t.absent, t.eventsOf = make([][]bool, len(in.Resources)), make([][]xhstt.EventIndex, len(in.Resources))
}

// addEvents also makes a group of each subject and tag, for rules files to name.
func (t *translator) addEvents() {
	in, labels := t.instance, labeller{}
	ofSubject, ofTag := make([][]xhstt.EventIndex, len(t.subjects.list)), make([][]xhstt.EventIndex, len(t.tags.list))
	for index, a := range t.activities {
		e := xhstt.EventIndex(index)
		event := xhstt.Event{Label: labels.label(strconv.Itoa(a.id), "activity"), Duration: a.duration, Time: xhstt.NoTime}
		name := []string{t.subjects.list[a.subject]}
		for _, set := range a.sets[:min(len(a.sets), 2)] {
			name = append(name, t.setNames.list[set])
		}
		event.Name = words.OneLine(strings.Join(name, " "))
		for _, r := range t.attendees(&a) {
			event.Roles = append(event.Roles, xhstt.Role{Type: in.Resources[r].Type, Resource: r, Workload: a.duration})
			t.eventsOf[r] = append(t.eventsOf[r], e)
		}
		ofSubject[a.subject] = append(ofSubject[a.subject], e)
		for _, tag := range a.tags {
			ofTag[tag] = append(ofTag[tag], e)
		}
		in.Events = append(in.Events, event)
	}
	for subject, events := range ofSubject {
		in.EventGroups = append(in.EventGroups, xhstt.EventGroup{Label: labels.label(t.subjects.list[subject], "subject"), Events: events})
	}
	for tag, events := range ofTag {
		in.EventGroups = append(in.EventGroups, xhstt.EventGroup{Label: labels.label(t.tags.list[tag], "tag"), Events: events})
	}
	t.wishes = make([][]roomWish, len(in.Events))
}

// attendees returns an activity's leaves and teachers, ascending.
func (s *school) attendees(a *activity) []xhstt.ResourceIndex {
	resources := slices.Clone(a.leaves)
	for _, teacher := range a.teachers {
		resources = append(resources, s.teacherResource(teacher))
	}
	return sorted.Distinct(resources)
}

// groupsOf returns a time group for each of some sets of times.
func (t *translator) groupsOf(spans ...xhstt.Slot) []xhstt.TimeGroupIndex {
	in := t.instance
	var groups []xhstt.TimeGroupIndex
	for _, times := range spans {
		key := fmt.Sprint(times)
		if _, known := t.timeGroups[key]; !known {
			t.timeGroups[key] = xhstt.TimeGroupIndex(len(in.TimeGroups))
			label := xhstt.Label{ID: fmt.Sprint("#times ", len(in.TimeGroups)), Name: cmp.Or(words.Times(in, times), "no time")}
			in.TimeGroups = append(in.TimeGroups, xhstt.TimeGroup{Label: label, Times: times})
		}
		groups = append(groups, t.timeGroups[key])
	}
	return groups
}

// groupOf returns an event group. Without a name, it is called after its activities.
func (t *translator) groupOf(name string, events ...xhstt.EventIndex) []xhstt.EventGroupIndex {
	in, members := t.instance, sorted.Distinct(events)
	key := fmt.Sprint(members)
	if _, known := t.eventGroups[key]; !known {
		t.eventGroups[key], t.references = xhstt.EventGroupIndex(len(in.EventGroups)), t.references+len(members)
		label := xhstt.Label{ID: fmt.Sprint("#activities ", len(in.EventGroups)), Name: cmp.Or(name, t.nameActivities(members))}
		in.EventGroups = append(in.EventGroups, xhstt.EventGroup{Label: label, Events: members})
	}
	return []xhstt.EventGroupIndex{t.eventGroups[key]}
}

// nameActivities gives, say, "Maths 7A [3, 4 and 5]".
func (t *translator) nameActivities(events []xhstt.EventIndex) string {
	in := t.instance
	if len(events) > 1 && !slices.ContainsFunc(events, func(e xhstt.EventIndex) bool { return in.Events[e].Name != in.Events[events[0]].Name }) {
		return in.Events[events[0]].Name + " [" + words.Each(events, func(e xhstt.EventIndex) string { return in.Events[e].ID }) + "]"
	}
	return words.Each(events, func(e xhstt.EventIndex) string { return words.WithID(in.Events[e].Label) })
}

func (t *translator) titleOf(r xhstt.ResourceIndex) string {
	return words.Resources(t.instance, []xhstt.ResourceIndex{r})
}

func (t *translator) allEvents() []xhstt.EventIndex {
	return t.eventsWhere(func(*activity) bool { return true })
}

func (t *translator) eventsWhere(wanted func(*activity) bool) []xhstt.EventIndex {
	var events []xhstt.EventIndex
	for e := range t.activities {
		if wanted(&t.activities[e]) {
			events = append(events, xhstt.EventIndex(e))
		}
	}
	return events
}
