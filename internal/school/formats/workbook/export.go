package workbook

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// exporter turns a school's data into rows.
type exporter struct {
	*document.Index
	names  *directory
	sheets map[string][]map[string]string
	unsaid []string
}

func newExporter(data *document.Data) *exporter {
	e := &exporter{Index: document.NewIndex(data), names: directoryOf(data), sheets: map[string][]map[string]string{}}
	e.names.addPupils(e.Index)
	return e
}

// Write writes a school that has data of its own, so that reading gives it again. It names what a workbook cannot say.
func Write(w io.Writer, school *document.School) (unsaid []string, err error) {
	e := newExporter(school.Data)
	lists := usualLists(namesOf(e.Cycle.Days, dayLabel))
	for _, kind := range document.ResourceKinds {
		column := map[document.ResourceKind]string{document.ClassKind: "Class", document.TeacherKind: "Teacher", document.RoomKind: "Room"}[kind]
		for _, r := range e.Resources(kind) {
			lists[column], lists["Who"] = append(lists[column], r.Name), append(lists["Who"], r.Name)
		}
	}
	for _, subject := range e.Subjects {
		lists["Subject"] = append(lists["Subject"], subject.Name)
	}
	e.addRooms()
	e.addLessons()
	for i, p := range e.Pupils {
		e.add(choicesSheet, p.Origin, e.pupilCells(&e.Pupils[i]))
	}
	e.addWeek(school)
	e.addWishes()
	e.addNames()
	if e.Unfinished != nil {
		e.unsaid = append(e.unsaid, "the rows that are unfinished on the page")
	}
	return e.unsaid, write(w, "This is the school "+school.Name+". Change it, save it, and drop it on Bellsat's page as a new edition.", e.sheets, lists)
}

func usualLists(days []string) map[string][]string {
	lists := map[string][]string{"Days": days, "Importance": importanceNames, "Wish": wishNames(), "Kind": {lessonKind, breakKind}}
	for _, kind := range document.ResourceKinds {
		lists["Who"] = append(lists["Who"], kind.Everyone())
	}
	return lists
}

func (e *exporter) add(l layout, origin document.Origin, cells map[string]string) {
	for header, text := range origin.Notes {
		switch l.column(header) {
		case "":
			cells[header] = text
		case "Places": // under that header it could be taken for a set's
			cells["Own "+header] = text
		}
	}
	e.sheets[l.name] = append(e.sheets[l.name], cells)
}

func (e *exporter) resources(ids []document.ResourceID) string {
	var names []string
	for _, id := range ids {
		names = append(names, e.names.quoted(e.KindOf(id), document.Name(e.Index, id)))
	}
	return strings.Join(names, "; ")
}

func unlessZero(number int) string {
	if number == 0 {
		return ""
	}
	return strconv.Itoa(number)
}

func (e *exporter) listsRooms() bool {
	return e.RoomsAreListed || slices.ContainsFunc(e.Rooms, func(r document.Room) bool { return r.Kinds != nil || r.Capacity != nil || r.Site != "" || r.AtOnce > 1 })
}

func (e *exporter) addRooms() {
	for i := 0; e.listsRooms() && i < len(e.Rooms); i++ {
		cells := roomCells(&e.Rooms[i])
		cells["Room"] = e.resources([]document.ResourceID{e.Rooms[i].ID})
		e.add(roomsSheet, e.Rooms[i].Origin, cells)
	}
}

func roomCells(room *document.Room) map[string]string {
	cells := map[string]string{"Room": room.Name, "Kind": strings.Join(room.Kinds, "; "), "Site": room.Site, "At once": unlessZero(room.AtOnce)}
	if room.Capacity != nil {
		cells["Capacity"] = strconv.Itoa(*room.Capacity)
	}
	return cells
}

func (e *exporter) addLessons() {
	for i := range e.Courses {
		for _, cells := range e.courseRows(&e.Courses[i], true) {
			e.add(lessonsSheet, e.Courses[i].Origin, cells)
		}
	}
}

// courseCells has all but those that say how long its lessons are.
func (e *exporter) courseCells(c *document.Course) map[string]string {
	cells := map[string]string{
		"Class": e.resources(c.Classes), "Subject": e.SubjectOf(c), "Teacher": e.resources(c.Teachers), "Teacher choice": e.resources(c.TeacherChoice),
		"Group": cmp.Or(c.Set, e.groupsText(c)), "Places": unlessZero(c.Places), "Pupils": unlessZero(c.Pupils), "Week": joinNames(e.Index, c.Weeks),
	}
	switch {
	case c.HasOpenPost:
		cells["Teacher"] = strings.TrimPrefix(cells["Teacher"]+"; ?", "; ")
	case len(c.Classes)+len(c.Teachers)+len(c.TeacherChoice) == 0 && !c.IsSet():
		cells["Teacher"] = "-"
	}
	var rooms []string
	for _, need := range c.Rooms {
		var choices []string
		for _, choice := range need.Choices() {
			if choice.Room != "" {
				choice.Kind = e.resources([]document.ResourceID{choice.Room})
			}
			choices = append(choices, choice.Kind)
		}
		rooms = append(rooms, strings.Join(choices, " or "))
	}
	cells["Room"] = strings.Join(rooms, "; ")
	if c.Together != "" {
		cells["Together"] = e.Parallel[c.Together].Name
	}
	return cells
}

// courseRows gives a course a further row, if it may, for extra lessons that no fraction can say.
func (e *exporter) courseRows(c *document.Course, mayAddRow bool) (rows []map[string]string) {
	weeks, cells := len(e.WeeksOf(c)), e.courseCells(c)
	add := func(total int, lengths []int, week string) {
		own, long := maps.Clone(cells), slices.DeleteFunc(slices.Clone(lengths), func(length int) bool { return length == 1 })
		own["Periods"], own["Week"] = strconv.FormatFloat(math.Round(1000*float64(total)/float64(weeks))/1000, 'f', -1, 64), week
		if len(long) > 0 && long[0] > 2 {
			own["Blocks"] = strings.ReplaceAll(strings.Trim(fmt.Sprint(long), "[]"), " ", "+")
		} else {
			own["Doubles"] = unlessZero(len(long))
		}
		rows = append(rows, own)
	}
	extra, weekly := document.LongestFirst(c.Extra), weeks*c.Periods
	switch {
	case len(extra) < weeks && document.Sum(extra) == len(extra):
		add(weekly+len(extra), c.Lengths(), cells["Week"])
	case c.Weeks == nil && len(c.Lengths()) == c.Periods:
		add(weekly+document.Sum(extra), extra, anyWeek)
	case c.Weeks == nil && mayAddRow && (c.Set != "" || !c.IsSet()): // two rows without a name would be two sets
		add(weekly, c.Lengths(), "")
		add(document.Sum(extra), extra, anyWeek)
	default:
		add(weekly+document.Sum(extra), c.Lengths(), cells["Week"])
		e.unsaid = append(e.unsaid, "the lengths of the lessons that "+e.Title(c)+" has in only some weeks")
	}
	return rows
}

// groupsText names each group's class too, unless all the classes have the same groups.
func (e *exporter) groupsText(c *document.Course) string {
	plain := strings.NewReplacer(":", ".", "：", ".", ";", ",").Replace
	var shared, each []string
	for _, id := range c.Groups {
		group := e.Group[id]
		title := plain(group.Division.Name) + ": " + plain(group.Name)
		shared, each = collect.AppendNew(shared, title), append(each, group.Class.Name+": "+title)
	}
	if len(shared)*len(c.Classes) == len(each) {
		return strings.Join(shared, "; ")
	}
	return strings.Join(each, "; ")
}

func joinNames[ID document.Named](x *document.Index, ids []ID) string {
	return strings.Join(document.Names(x, ids), "; ")
}

// daysText shortens a run of English days, as in Mon-Thu.
func (e *exporter) daysText(ids []document.DayID) string {
	names, all := document.Names(e.Index, ids), namesOf(e.Cycle.Days, dayLabel)
	isRunOf := func(days []string) bool {
		first := slices.Index(days, names[0])
		return first >= 0 && slices.Equal(names, days[first:min(first+len(names), len(days))])
	}
	if len(names) > 2 && isRunOf(weekdays) && isRunOf(all) {
		return names[0][:3] + "-" + names[len(names)-1][:3]
	}
	return strings.Join(names, "; ")
}

// addWeek leaves the sheet empty if reading would guess the same week again.
func (e *exporter) addWeek(school *document.School) {
	if e.Cycle.IsGuessed && isGuessedAgain(school) {
		return
	}
	var days []document.DayID
	var weeks []document.WeekID
	hasRowForAll := false
	for _, bell := range e.Cycle.Bells {
		days, weeks, hasRowForAll = collect.AppendNew(days, bell.Days...), collect.AppendNew(weeks, bell.Weeks...), hasRowForAll || bell.Days == nil
	}
	allDays, allWeeks := namesOf(e.Cycle.Days, dayLabel), namesOf(e.Cycle.Weeks, weekLabel)
	for _, bell := range e.Cycle.Bells {
		cells := e.bellCells(bell)
		if bell.Days == nil && !slices.Equal(daysOf(document.Names(e.Index, days), hasRowForAll), allDays) {
			cells["Days"] = strings.Join(allDays, "; ")
		}
		if bell.Weeks == nil && !slices.Equal(document.Names(e.Index, weeks), allWeeks) {
			cells["Week"] = strings.Join(allWeeks, "; ")
		}
		e.add(weekSheet, bell.Origin, cells)
	}
}

func periodOf(cycle *document.Cycle, bell document.Bell) *document.Period {
	return &cycle.Periods[slices.IndexFunc(cycle.Periods, func(p document.Period) bool { return p.ID == bell.Period })]
}

func (e *exporter) bellCells(bell document.Bell) map[string]string {
	period := periodOf(&e.Cycle, bell)
	cells := map[string]string{
		"Period": period.Name, "Start": string(bell.Start), "End": string(bell.End), "Kind": lessonKind,
		"Days": e.daysText(bell.Days), "Week": joinNames(e.Index, bell.Weeks),
	}
	if period.IsBreak {
		cells["Kind"] = breakKind
	}
	return cells
}
