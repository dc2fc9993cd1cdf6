package fet

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// mode is one of FET's four ways to read the grid.
type mode string

const (
	official           mode = "Official"
	morningsAfternoons mode = "Mornings_Afternoons"
	terms              mode = "Terms"
	blockPlanning      mode = "Block_Planning"
)

// school is a file's lists, without its constraints. Things refer to each other by their positions in those.
type school struct {
	name string
	mode mode
	// dialect is the suffix of a FET 5 version, such as "morocco".
	dialect     string
	version     int // the major one
	daysPerTerm int

	days, hours, subjects, tags, teachers, buildings, roomNames *names
	realDayNames, realHourNames                                 *names // of mornings and afternoons, in FET 7
	// bothHalves is, by teacher, on how many real days both halves may be busy.
	bothHalves []int

	setNames *names
	sets     []studentSet
	leaves   []int // the sets without subsets

	rooms      []room
	activities []activity // the active ones
	byID       map[int]xhstt.EventIndex
}

// studentSet is a year, group or subgroup.
type studentSet struct {
	size    int
	level   int // 0 for a year
	subsets []int
	leaves  []xhstt.ResourceIndex // ascending
}

type room struct {
	capacity, building int
	// sets is nil unless the room is virtual, and stands for one real room of each.
	sets [][]xhstt.ResourceIndex
}

type activity struct {
	node
	id, duration, component, subject, size int
	teachers, sets, tags                   []int
	leaves                                 []xhstt.ResourceIndex // ascending
}

// inactive is the event of an activity that is switched off.
const inactive xhstt.EventIndex = -1

// The instance's resources are the leaves, then the teachers, then the rooms.
func (s *school) teacherResource(teacher int) xhstt.ResourceIndex {
	return xhstt.ResourceIndex(len(s.leaves) + teacher)
}

func (s *school) roomResource(room int) xhstt.ResourceIndex {
	return s.teacherResource(len(s.teachers.list) + room)
}

func (s *school) roomOf(r xhstt.ResourceIndex) *room {
	return &s.rooms[r-s.roomResource(0)]
}

var sections = []string{
	"Mode", "Institution_Name", "Comments", "Number_of_Terms", "Number_of_Days_Per_Term", "Days_List", "Hours_List", "Real_Days_List", "Real_Hours_List",
	"Subjects_List", "Activity_Tags_List", "Teachers_List", "Students_List", "Activities_List", "Buildings_List", "Rooms_List",
	"Time_Constraints_List", "Space_Constraints_List", "Timetable_Generation_Options_List",
	"Exception_Teachers_One_Day_List", "Exception_Teachers_Two_Days_List", "Exception_Teachers_Three_Days_List",
}

func readSchool(root node) *school {
	for _, section := range root.all() {
		if !slices.Contains(sections, section.Tag) {
			section.unknown(fmt.Sprintf("unknown element <%s>", section.Tag))
		}
	}
	s := &school{name: words.OneLine(root.text("Institution_Name")), byID: map[int]xhstt.EventIndex{}}
	s.readMode(root)
	s.days, s.hours = readGridNames(root, "day", "Days_List", "Day"), readGridNames(root, "hour", "Hours_List", "Hour")
	s.realDayNames, s.realHourNames = readRealNames(root, "Real_Days_List", "Real_Day"), readRealNames(root, "Real_Hours_List", "Real_Hour")
	s.checkGrid(root)
	s.subjects, s.tags = readNames("subject", root.list("Subjects_List", "Subject")), readNames("activity tag", root.list("Activity_Tags_List", "Activity_Tag"))
	s.buildings = readNames("building", root.list("Buildings_List", "Building"))
	s.readTeachers(root)
	s.readStudents(root)
	s.readRooms(root)
	if int(s.roomResource(len(s.rooms))) > maxResources {
		root.fail("the school has more than the limit of %d teachers, subgroups and rooms", maxResources)
	}
	if root.faults.Total == 0 {
		s.readActivities(root)
	}
	return s
}

func readNames(what string, items []node) *names {
	list := newNames(what)
	for _, item := range items {
		list.define(item)
	}
	return list
}

// readRealNames finds no fault in them, since they are only shown.
func readRealNames(root node, list, item string) *names {
	found := newNames("")
	for index, n := range root.list(list, item) {
		found.list = append(found.list, n.text("Name"))
		found.noteLongName(index, n)
	}
	return found
}

// readGridNames takes the bare names of early FET 5 too.
func readGridNames(root node, what, list, item string) *names {
	found := readNames(what, root.list(list, item))
	for _, name := range root.list(list, "Name") {
		if _, isNew := found.add(name.Text()); !isNew {
			name.fail("the %s %.200q is listed twice", what, name.Text())
		}
	}
	return found
}

var (
	versionPattern = regexp.MustCompile(`^(\d+)[\d.]*(?:-([a-z]+))?`)
	dialects       = map[string]mode{"bp": blockPlanning, "mathmake": terms, "ma": morningsAfternoons, "algeria": morningsAfternoons, "morocco": morningsAfternoons}
)

func (s *school) readMode(root node) {
	version := root.SelectAttrValue("version", "")
	match := versionPattern.FindStringSubmatch(version)
	if match != nil {
		s.version, _ = strconv.Atoi(match[1])
	}
	if s.version < 5 || s.version > 7 {
		root.fail("the file has version %.40q, and FET 5, 6 and 7 are read", version)
		return
	}
	s.mode = official
	if s.version == 5 && dialects[match[2]] != "" {
		s.dialect, s.mode = match[2], dialects[match[2]]
	}
	if given, stated := root.one("Mode"); stated {
		s.mode = mode(strings.TrimSpace(given.Text()))
		if !slices.Contains([]mode{official, morningsAfternoons, terms, blockPlanning}, s.mode) {
			given.fail("unknown mode %.40q", s.mode)
		}
	}
	const usualDaysPerTerm = 5
	s.daysPerTerm = root.numberOr(usualDaysPerTerm, "Number_of_Days_Per_Term")
}

func (s *school) checkGrid(root node) {
	switch days, hours := len(s.days.list), len(s.hours.list); {
	case days == 0 || hours == 0:
		root.fail("the school needs at least one day and one hour")
	case days*hours > maxSlots:
		root.fail("the school has %d days of %d hours, more than the limit of %d slots", days, hours, maxSlots)
	case s.mode == morningsAfternoons && days%2 != 0:
		root.fail("with mornings and afternoons the days come in pairs, but there are %d", days)
	case s.mode == terms && (s.daysPerTerm == 0 || days != s.daysPerTerm*root.numberOr(days/s.daysPerTerm, "Number_of_Terms")):
		root.fail("the %d days do not make up the terms, of %d days each", days, s.daysPerTerm)
	}
}

var behaviours = map[string]int{
	"Unrestricted": xhstt.Unlimited, "Exclusive": 0, "One day exception": 1, "Two days exception": 2, "Three days exception": 3,
	"Four days exception": 4, "Five days exception": 5,
}

func (s *school) readTeachers(root node) {
	s.teachers = newNames("teacher")
	for _, teacher := range root.list("Teachers_List", "Teacher") {
		if !s.teachers.define(teacher) {
			continue
		}
		most := xhstt.Unlimited
		if s.dialect == "morocco" {
			most = 0
		}
		if given, stated := teacher.one("Mornings_Afternoons_Behavior"); stated && s.mode == morningsAfternoons { //nolint:misspell // FET's tag
			var known bool
			most, known = behaviours[strings.TrimSpace(given.Text())]
			if !known {
				given.fail("unknown behaviour %.40q", given.Text())
			}
		}
		s.bothHalves = append(s.bothHalves, most)
	}
	for days, list := range []string{"Exception_Teachers_One_Day_List", "Exception_Teachers_Two_Days_List", "Exception_Teachers_Three_Days_List"} {
		for _, teacher := range root.list(list, "Teacher") {
			if index, known := s.teachers.find(teacher); known && s.dialect == "morocco" {
				s.bothHalves[index] = days + 1
			}
		}
	}
}

func (s *school) readStudents(root node) {
	s.setNames = newNames("students set")
	tags := []string{"Year", "Group", "Subgroup"}
	var read func(n node, level int) int
	read = func(n node, level int) int {
		name, _ := n.need("Name")
		set, isNew := s.setNames.add(name.Text())
		if isNew {
			s.sets = append(s.sets, studentSet{size: n.numberOr(0, "Number_of_Students"), level: level})
			s.setNames.noteLongName(set, n)
		} else if s.sets[set].level != level {
			name.fail("%.200q names both a %s and a %s", name.Text(), strings.ToLower(tags[s.sets[set].level]), strings.ToLower(tags[level]))
			return set
		}
		if level+1 < len(tags) {
			for _, child := range n.all(tags[level+1]) {
				if subset := read(child, level+1); s.sets[subset].level > level {
					s.sets[set].subsets = append(s.sets[set].subsets, subset)
				}
			}
		}
		return set
	}
	for _, year := range root.list("Students_List", "Year") {
		read(year, 0)
	}
	for set := range s.sets {
		if s.sets[set].subsets == nil {
			s.sets[set].leaves, s.leaves = []xhstt.ResourceIndex{xhstt.ResourceIndex(len(s.leaves))}, append(s.leaves, set)
		}
	}
	for _, level := range []int{1, 0} {
		for set := range s.sets {
			if s.sets[set].level == level && s.sets[set].subsets != nil {
				s.sets[set].leaves = s.leavesOf(s.sets[set].subsets)
			}
		}
	}
}

func (s *school) leavesOf(sets []int) []xhstt.ResourceIndex {
	var leaves []xhstt.ResourceIndex
	for _, set := range sets {
		leaves = append(leaves, s.sets[set].leaves...)
	}
	return sorted.Distinct(leaves)
}

func (s *school) readRooms(root node) {
	s.roomNames = newNames("room")
	var defined []node
	for _, n := range root.list("Rooms_List", "Room") {
		if s.roomNames.define(n) {
			defined = append(defined, n)
			s.rooms = append(s.rooms, room{capacity: n.numberOr(maxNumber, "Capacity"), building: s.buildings.optional(n, "Building")})
		}
	}
	for index, n := range defined {
		if !n.truth(false, "Virtual") {
			continue
		}
		s.rooms[index].sets = [][]xhstt.ResourceIndex{}
		for _, set := range n.all("Set_of_Real_Rooms") {
			for _, member := range s.roomNames.each(set, "Real_Room") {
				if defined[member].truth(false, "Virtual") {
					set.fail("the virtual room %.200q is listed as a real one", s.roomNames.list[member])
				}
			}
			s.rooms[index].sets = append(s.rooms[index].sets, s.roomsIn(set, "Real_Room"))
		}
	}
}

// roomsIn returns the rooms that some children name, ascending.
func (s *school) roomsIn(n node, tags ...string) []xhstt.ResourceIndex {
	var rooms []xhstt.ResourceIndex
	for _, index := range s.roomNames.each(n, tags...) {
		rooms = append(rooms, s.roomResource(index))
	}
	return sorted.Distinct(rooms)
}

func (s *school) readActivities(root node) {
	attendances := 0
	for _, n := range root.list("Activities_List", "Activity") {
		a := activity{node: n, duration: n.number("Duration"), component: 1}
		if id, given := n.need("Id"); given {
			a.id = id.asID()
		}
		if _, taken := s.byID[a.id]; taken {
			n.fail("two activities have the Id %d", a.id)
		}
		if first, given := n.one("Activity_Group_Id"); given && first.asID() > 0 {
			a.component = a.id - first.asID() + 1
		}
		a.subject, _ = s.subjects.in(n, "Subject")
		a.teachers, a.sets, a.tags = s.teachers.each(n, "Teacher"), s.setNames.each(n, "Students"), s.tags.each(n, "Activity_Tag")
		for _, set := range a.sets {
			a.size += s.sets[set].size
		}
		a.size, a.leaves = n.numberOr(a.size, "Number_Of_Students", "Number_of_Students"), s.leavesOf(a.sets)
		s.byID[a.id] = inactive
		if !n.truth(true, "Active") {
			continue
		}
		if a.duration < 1 || a.duration > len(s.hours.list) {
			n.fail("activity %d lasts %d hours, but a day has %d", a.id, a.duration, len(s.hours.list))
		}
		s.byID[a.id], s.activities = xhstt.EventIndex(len(s.activities)), append(s.activities, a)
		attendances += len(a.leaves)
		if len(s.activities) > maxActivities || attendances > maxReferences {
			n.fail("the school has more than the limit of %d activities, or of %d subgroups' places in them", maxActivities, maxReferences)
			return
		}
	}
}
