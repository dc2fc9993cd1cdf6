package workbook

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/bellsat/bellsat/xhstt"
)

// The resource types.
const (
	classType xhstt.ResourceTypeIndex = iota
	teacherType
	roomType
)

// school is an instance that is being built from the sheets.
type school struct {
	*notes
	in    *xhstt.Instance
	ids   map[string]int // how often each has been asked for
	named [3]map[string]xhstt.ResourceIndex
	// firstUse is where each resource is first named.
	firstUse []cell

	weeks   []week
	doubles []xhstt.TimeIndex // at which a double lesson may start
	periods []string          // by time: the name of its period
	rooms   []room
	courses []*course
	// absent is when each resource must be free.
	absent map[xhstt.ResourceIndex]map[xhstt.TimeIndex]bool
}

// Read reads a workbook, or its sheet of lessons as CSV. The file's name, without its endings, is the school's Id.
func Read(name string, input io.Reader) (*xhstt.Archive, error) {
	n := &notes{file: name}
	sheets, err := n.readSheets(input)
	if err != nil {
		return nil, err
	}
	if sheets[lessonsSheet.name] == nil {
		return nil, fmt.Errorf("%s:1: the workbook has no sheet Lessons, with the columns Class, Subject, Teacher and Periods", name)
	}
	rows := func(l layout) []row { return n.rows(sheets[l.name], l) }
	s := newSchool(n)
	s.readRooms(rows(roomsSheet))
	s.readCourses(rows(lessonsSheet))
	if len(s.courses) == 0 && len(n.faults) == 0 {
		return nil, fmt.Errorf("%s:1: there are no lessons below the header", name)
	}
	s.readWeek(rows(weekSheet))
	s.addEvents()
	s.readFixed(rows(fixedSheet))
	s.readUnavailable(rows(unavailableSheet))
	s.readLimits(rows(limitsSheet))
	s.readWishes(rows(wishesSheet))
	if err := n.err(); err != nil {
		return nil, err
	}
	s.warnOfSpellings()
	s.warnOfLoads()
	archive, err := xhstt.NewArchive(s.in)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	archive.Name, archive.Warnings = name, n.warnings
	return archive, nil
}

func newSchool(n *notes) *school {
	id, _, _ := strings.Cut(tidy(filepath.Base(n.file)), ".")
	id = cmp.Or(id, "school")
	s := &school{notes: n, ids: map[string]int{}, absent: map[xhstt.ResourceIndex]map[xhstt.TimeIndex]bool{}}
	s.in = &xhstt.Instance{Label: xhstt.Label{ID: id, Name: id}, MetaData: xhstt.MetaData{Description: "Read from a workbook"}}
	for kind, name := range []string{classType: "Class", teacherType: "Teacher", roomType: "Room"} {
		s.in.ResourceTypes, s.named[kind] = append(s.in.ResourceTypes, xhstt.ResourceType{Label: s.label("type", name)}), map[string]xhstt.ResourceIndex{}
	}
	return s
}

// label makes a name its Id too, so that a timetable still fits after rows have been added or sorted.
func (s *school) label(among, name string) xhstt.Label {
	id := name
	for s.ids[among+" "+id] > 0 {
		s.ids[among+" "+name]++
		id = fmt.Sprintf("%s (%d)", name, s.ids[among+" "+name])
	}
	s.ids[among+" "+id] = 1
	return xhstt.Label{ID: id, Name: name}
}

// resource adds one if its name is new.
func (s *school) resource(kind xhstt.ResourceTypeIndex, name string, at cell) xhstt.ResourceIndex {
	if index, known := s.named[kind][fold(name)]; known {
		return index
	}
	if at.isDate() {
		at.warn("the spreadsheet has turned this name into the date %q; to keep what you type, format the column as text", at.text)
	}
	index := xhstt.ResourceIndex(len(s.in.Resources))
	if index == maxNames {
		at.fail("there may be %d classes, teachers and rooms at most", maxNames)
	}
	s.in.Resources, s.firstUse = append(s.in.Resources, xhstt.Resource{Label: s.label("resource", name), Type: kind}), append(s.firstUse, at)
	s.in.ResourceTypes[kind].Resources, s.named[kind][fold(name)] = append(s.in.ResourceTypes[kind].Resources, index), index
	return index
}

func (s *school) resources(kind xhstt.ResourceTypeIndex, at cell) (found []xhstt.ResourceIndex) {
	for _, name := range at.names() {
		found = append(found, s.resource(kind, name, at))
	}
	return found
}

func (s *school) nameOf(r xhstt.ResourceIndex) string { return s.in.Resources[r].Name }

func (s *school) namesOf(resources []xhstt.ResourceIndex) (names []string) {
	for _, r := range resources {
		names = append(names, s.nameOf(r))
	}
	return names
}

func (s *school) timeGroup(label xhstt.Label, kind xhstt.TimeGroupKind, times []xhstt.TimeIndex) xhstt.TimeGroupIndex {
	label.ID = s.label("times", label.ID).ID
	s.in.TimeGroups = append(s.in.TimeGroups, xhstt.TimeGroup{Label: label, Kind: kind, Times: times})
	return xhstt.TimeGroupIndex(len(s.in.TimeGroups) - 1)
}

func (s *school) eventGroup(name string, events ...xhstt.EventIndex) xhstt.EventGroupIndex {
	s.in.EventGroups = append(s.in.EventGroups, xhstt.EventGroup{Label: s.label("events", name), Events: events})
	return xhstt.EventGroupIndex(len(s.in.EventGroups) - 1)
}

// importance is a weight, or must.
type importance int

const must importance = -1

// add leaves out a constraint that is switched off, or applies to nothing.
func (s *school) add(name string, weight importance, c xhstt.Constraint) {
	if weight != 0 && c.Points() > 0 {
		c.Label, c.Required, c.Weight = s.label("constraint", name), weight == must, max(int(weight), 1)
		s.in.Constraints = append(s.in.Constraints, c)
	}
}
