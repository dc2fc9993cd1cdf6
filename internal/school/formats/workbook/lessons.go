package workbook

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/xhstt"
)

type room struct {
	resource xhstt.ResourceIndex
	kinds    []string
	capacity int
}

// course is a row of lessons, or the classes that several rows share.
type course struct {
	row              row
	name, subject    string
	classes          []xhstt.ResourceIndex // as the row names them
	attending        []xhstt.ResourceIndex
	choices          []choice
	periods, doubles int
	together         string
	events           []lessonsOfWeek
}

// choice is the need for one of some teachers or rooms.
type choice struct {
	name  string
	among []xhstt.ResourceIndex
}

type lessonsOfWeek struct {
	week  *week
	event xhstt.EventIndex
	group xhstt.EventGroupIndex
}

const mostPupils = 100_000

func (s *school) readRooms(rows []row) {
	for _, r := range rows {
		switch _, known := s.named[roomType][fold(r["Room"].text)]; {
		case r["Room"].text == "":
			r["Room"].fail("the room needs a name")
		case known:
			r["Room"].fail("the room %.100q is there twice", r["Room"].text)
		default:
			s.rooms = append(s.rooms, room{s.resource(roomType, r["Room"].text, r["Room"]), r["Kind"].names(), r["Capacity"].number(mostPupils, mostPupils)})
		}
	}
}

func (s *school) readCourses(rows []row) {
	for _, r := range rows {
		if isTotal(r) {
			continue
		}
		c := &course{row: r, subject: r["Subject"].text, classes: s.resources(classType, r["Class"]), together: fold(r["Together"].text)}
		c.attending = slices.Concat(c.classes, s.resources(teacherType, r["Teacher"]))
		c.periods = r["Periods"].number(maxTimes, 0)
		c.doubles = r["Doubles"].number(cmp.Or(c.periods, maxTimes)/2, 0)
		if among := s.resources(teacherType, r["Teacher choice"]); among != nil {
			c.choices = append(c.choices, choice{"teacher", among})
		}
		switch {
		case c.attending == nil && c.choices == nil:
			r["Class"].fail("the lesson needs a class or a teacher")
		case c.subject == "":
			r["Subject"].fail("the lesson needs a subject")
		case r["Periods"].text == "":
			r["Periods"].fail("the lesson needs its number of periods")
		case c.classes == nil:
			r["Class"].warn("the lesson has no class, so only its teachers attend")
		}
		s.findRooms(c)
		if c.name = strings.TrimSpace(strings.Join(s.namesOf(c.classes), "+") + " " + c.subject); c.periods > 0 {
			s.courses = append(s.courses, c)
		}
	}
	s.joinCourses()
}

func isTotal(r row) bool {
	words := fold(r["Class"].text + r["Subject"].text + r["Teacher"].text)
	return strings.TrimSuffix(words, ":") == "total" || words == "sum"
}

// findRooms takes a name for a room of its own unless a sheet lists the rooms.
func (s *school) findRooms(c *course) {
	at, pupils := c.row["Room"], c.row["Pupils"].number(mostPupils, 0)
	if s.rooms == nil {
		c.attending = append(c.attending, s.resources(roomType, at)...)
		return
	}
	for _, name := range at.names() {
		var among []xhstt.ResourceIndex
		var known []string
		isKnown := false
		for _, r := range s.rooms {
			names := append([]string{s.nameOf(r.resource)}, r.kinds...)
			if known = append(known, names...); slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(name, other) }) {
				if isKnown = true; r.capacity >= pupils {
					among = append(among, r.resource)
				}
			}
		}
		switch {
		case !isKnown:
			at.unknown("room or kind of room", name, slices.Compact(slices.Sorted(slices.Values(known))))
		case among == nil:
			at.fail("no room that is %.100q holds %d pupils", name, pupils)
		case len(among) == 1:
			c.attending = append(c.attending, among[0])
		default:
			c.choices = append(c.choices, choice{name, among})
		}
	}
}

// joinCourses checks the rows that run together. If they share a class, the classes attend one course that stands for them all.
func (s *school) joinCourses() {
	groups := map[string][]*course{}
	for _, c := range s.courses {
		if c.together != "" {
			groups[c.together] = append(groups[c.together], c)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(groups)) {
		first := groups[key][0]
		var classes []xhstt.ResourceIndex
		for _, c := range groups[key] {
			if c.periods != first.periods || c.doubles != first.doubles || !strings.EqualFold(c.row["Week"].text, first.row["Week"].text) {
				c.row["Together"].fail("lessons that run together need the same periods, doubles and week, but these differ from row %d", first.row["Together"].row)
			}
			classes = append(classes, c.classes...)
		}
		if len(groups[key]) == 1 {
			first.row["Together"].warn("no other row has %.100q, so this runs with nothing", first.row["Together"].text)
		}
		if distinct := slices.Compact(slices.Sorted(slices.Values(classes))); len(distinct) < len(classes) {
			for _, c := range groups[key] {
				c.attending = c.attending[len(c.classes):]
			}
			name := first.row["Together"].text
			s.courses = append(s.courses, &course{row: first.row, name: name, subject: name, attending: distinct, periods: first.periods, doubles: first.doubles, together: key})
		}
	}
}

// loads returns the periods that each resource must attend in a week, or with nil in any.
func (s *school) loads(w *week) map[xhstt.ResourceIndex]int {
	loads := map[xhstt.ResourceIndex]int{}
	for _, c := range s.courses {
		if w == nil || c.runsIn(w) {
			for _, r := range c.attending {
				loads[r] += c.periods
			}
		}
	}
	return loads
}

func (c *course) runsIn(w *week) bool {
	return slices.ContainsFunc(c.events, func(l lessonsOfWeek) bool { return l.week == w })
}

var palette = strings.Fields("#8ab6f9 #f9b48a #9be0a8 #d3a9f5 #e8d28b #8fdde0 #f5a3c7 #c4c9a0 #f79d9d #b5bdc9 #b8b1f7 #c5e58c #fcd0a8 #a4d4f4")

// colours gives each subject one by its name, and the next free one if that is taken.
func (s *school) colours() map[string]string {
	colours, uses := map[string]string{}, make([]int, len(palette))
	for _, c := range s.courses {
		if key := fold(c.subject); colours[key] == "" {
			hash := fnv.New32a()
			_, _ = hash.Write([]byte(key)) // a hash cannot fail
			at := int(hash.Sum32() % uint32(len(palette)))
			for uses[at] > slices.Min(uses) {
				at = (at + 1) % len(palette)
			}
			colours[key], uses[at] = palette[at], uses[at]+1
		}
	}
	return colours
}

// gathered holds constraints that several lessons share, in the order in which they came.
type gathered struct {
	names  []string
	byName map[string]*xhstt.Constraint
}

// get returns the constraint with a key, whose part before any | is its name.
func (g *gathered) get(key string, c xhstt.Constraint) *xhstt.Constraint {
	if g.byName == nil {
		g.byName = map[string]*xhstt.Constraint{}
	}
	if g.byName[key] == nil {
		g.byName[key], g.names = &c, append(g.names, key)
	}
	return g.byName[key]
}

func (s *school) addAll(g *gathered, weight importance) {
	for _, key := range g.names {
		name, _, _ := strings.Cut(key, "|")
		s.add(name, weight, *g.byName[key])
	}
}

func (s *school) addEvents() {
	const mostEvents = 200_000
	var rules gathered
	colours, linked := s.colours(), map[string][]xhstt.EventIndex{}
	for _, c := range s.courses {
		for _, w := range s.weeksIn(c.row["Week"]) {
			if len(s.in.Events) == mostEvents {
				c.row["Subject"].fail("there may be %d rows of lessons at most, counting each week", mostEvents)
				return
			}
			e := xhstt.EventIndex(len(s.in.Events))
			name := c.name
			if len(s.weeks) > 1 {
				name += " (" + w.name + ")"
			}
			event := xhstt.Event{Label: s.label("event", name), Color: colours[fold(c.subject)], Duration: c.periods, Time: xhstt.NoTime}
			for _, r := range c.attending {
				event.Roles = append(event.Roles, xhstt.Role{Type: s.in.Resources[r].Type, Resource: r, Workload: c.periods})
			}
			s.in.Events, c.events = append(s.in.Events, event), append(c.events, lessonsOfWeek{w, e, s.eventGroup(event.ID, e)})
			if c.together != "" {
				key := strings.TrimSpace(c.together + " " + w.name)
				linked[key] = append(linked[key], e)
			}
			s.requireTimes(&rules, c, w, e)
		}
		s.requireChoices(&rules, c)
	}
	links := rules.get("Lessons that run together", xhstt.Constraint{Kind: xhstt.LinkEvents})
	for _, key := range slices.Sorted(maps.Keys(linked)) {
		links.EventGroups = append(links.EventGroups, s.eventGroup(key, linked[key]...))
	}
	clashes := rules.get("No clashes", xhstt.Constraint{Kind: xhstt.AvoidClashes})
	for r := range xhstt.ResourceIndex(len(s.in.Resources)) {
		clashes.Resources = append(clashes.Resources, r)
	}
	s.addAll(&rules, must)
}

func (s *school) requireTimes(rules *gathered, c *course, w *week, e xhstt.EventIndex) {
	apply := func(key string, rule xhstt.Constraint) {
		shared := rules.get(key, rule)
		shared.Events = append(shared.Events, e)
	}
	apply("Every lesson has a time", xhstt.Constraint{Kind: xhstt.AssignTime})
	meets := c.periods - c.doubles
	shape := xhstt.Range{Min: 1, Max: 1 + min(c.doubles, 1)}
	apply(fmt.Sprintf("%d single and %d double lessons", meets-c.doubles, c.doubles), xhstt.Constraint{Kind: xhstt.SplitEvents, Durations: shape, Limits: xhstt.Range{Min: meets, Max: meets}})
	if c.doubles > 0 {
		apply("No double lesson across a break", xhstt.Constraint{Kind: xhstt.PreferTimes, Times: s.doubles, Duration: 2})
	}
	if len(s.weeks) > 1 {
		apply("In week "+w.name, xhstt.Constraint{Kind: xhstt.PreferTimes, Times: s.in.TimeGroups[w.group].Times})
	}
}

func (s *school) requireChoices(rules *gathered, c *course) {
	var events []xhstt.EventIndex
	for _, l := range c.events {
		events = append(events, l.event)
	}
	for i, need := range c.choices {
		kind := s.in.Resources[need.among[0]].Type
		role := s.in.ResourceTypes[kind].Name
		if i > 0 && s.in.Resources[c.choices[i-1].among[0]].Type == kind {
			role = fmt.Sprint(role, " ", i+1)
		}
		for _, e := range events {
			s.in.Events[e].Roles = append(s.in.Events[e].Roles, xhstt.Role{Name: role, Type: kind, Resource: xhstt.NoResource, Workload: c.periods})
		}
		among := slices.Sorted(slices.Values(need.among))
		filled := rules.get(fmt.Sprintf("Every lesson has its %s", fold(role)), xhstt.Constraint{Kind: xhstt.AssignResource, Role: role})
		suited := rules.get(fmt.Sprint("A suitable ", strings.ReplaceAll(need.name, "|", "/"), "|", role, among), xhstt.Constraint{Kind: xhstt.PreferResources, Role: role, Preferred: among})
		filled.Events, suited.Events = append(filled.Events, events...), append(suited.Events, events...)
		if kind == teacherType && events != nil {
			same := rules.get("One teacher for a course", xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments, Role: role})
			same.EventGroups = append(same.EventGroups, s.eventGroup(c.name+" course", events...))
		}
	}
}
