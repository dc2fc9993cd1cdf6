package workbook

import (
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// exporter turns a school's data into rows.
type exporter struct {
	*document.Index
	names  *directory
	sheets map[string][]map[string]string
	unsaid []string
}

// Write writes a school that has data of its own, so that reading gives it again. It names what a workbook cannot say.
func Write(w io.Writer, school *document.School) (unsaid []string, err error) {
	e := &exporter{Index: document.NewIndex(school.Data), names: newDirectory(false), sheets: map[string][]map[string]string{}}
	lists := usualLists(namesOf(e.Cycle.Days, dayLabel))
	for _, kind := range document.ResourceKinds {
		column := map[document.ResourceKind]string{document.ClassKind: "Class", document.TeacherKind: "Teacher", document.RoomKind: "Room"}[kind]
		for _, r := range e.Resources(kind) {
			e.names.add(kind, r.Name, r.ID)
			lists[column], lists["Who"] = append(lists[column], r.Name), append(lists["Who"], r.Name)
		}
	}
	for _, subject := range e.Subjects {
		lists["Subject"] = append(lists["Subject"], subject.Name)
	}
	e.addRooms()
	e.addLessons()
	e.addWeek(school)
	e.addWishes()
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
		if l.column(header) == "" {
			cells[header] = text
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
	return e.RoomsAreListed || slices.ContainsFunc(e.Rooms, func(r document.Room) bool { return r.Kinds != nil || r.Capacity != nil })
}

func (e *exporter) addRooms() {
	for i := 0; e.listsRooms() && i < len(e.Rooms); i++ {
		room := e.Rooms[i]
		cells := map[string]string{"Room": e.resources([]document.ResourceID{room.ID}), "Kind": strings.Join(room.Kinds, "; ")}
		if room.Capacity != nil {
			cells["Capacity"] = strconv.Itoa(*room.Capacity)
		}
		e.add(roomsSheet, room.Origin, cells)
	}
}

func (e *exporter) addLessons() {
	isUsed := map[document.ResourceID]bool{}
	for i := range e.Courses {
		c := &e.Courses[i]
		cells := map[string]string{
			"Class": e.resources(c.Classes), "Subject": e.SubjectOf(c), "Teacher": e.resources(c.Teachers), "Teacher choice": e.resources(c.TeacherChoice),
			"Periods": strconv.Itoa(c.Periods), "Doubles": unlessZero(c.Doubles), "Pupils": unlessZero(c.Pupils), "Week": joinNames(e.Index, c.Weeks),
		}
		switch {
		case c.HasOpenPost:
			cells["Teacher"] = strings.TrimPrefix(cells["Teacher"]+"; ?", "; ")
		case len(c.Classes)+len(c.Teachers)+len(c.TeacherChoice) == 0:
			cells["Teacher"] = "-"
		}
		var rooms []string
		for _, need := range c.Rooms {
			if need.Room != "" {
				isUsed[need.Room] = true
				need.Kind = e.resources([]document.ResourceID{need.Room})
			}
			rooms = append(rooms, need.Kind)
		}
		cells["Room"] = strings.Join(rooms, "; ")
		if c.Together != "" {
			cells["Together"] = e.Parallel[c.Together].Name
		}
		for _, id := range slices.Concat(c.Classes, c.Teachers, c.TeacherChoice) {
			isUsed[id] = true
		}
		e.add(lessonsSheet, c.Origin, cells)
	}
	e.forgetUnused(isUsed)
}

// forgetUnused is for those whom no course names, since a workbook knows of people only by their lessons.
func (e *exporter) forgetUnused(isUsed map[document.ResourceID]bool) {
	var unused []string
	for _, kind := range document.ResourceKinds {
		for _, r := range e.Resources(kind) {
			if !isUsed[r.ID] && (kind != document.RoomKind || !e.listsRooms()) {
				unused = append(unused, r.Name)
				delete(e.names.ids[kind], fold(r.Name))
			}
		}
	}
	if unused != nil {
		e.unsaid = append(e.unsaid, "those who have no course: "+words.Series(unused))
	}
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
		days, weeks, hasRowForAll = appendNew(days, bell.Days...), appendNew(weeks, bell.Weeks...), hasRowForAll || bell.Days == nil
	}
	allDays, allWeeks := namesOf(e.Cycle.Days, dayLabel), namesOf(e.Cycle.Weeks, weekLabel)
	for _, bell := range e.Cycle.Bells {
		period := e.Cycle.Periods[slices.IndexFunc(e.Cycle.Periods, func(p document.Period) bool { return p.ID == bell.Period })]
		cells := map[string]string{
			"Period": period.Name, "Start": string(bell.Start), "End": string(bell.End), "Kind": lessonKind,
			"Days": e.daysText(bell.Days), "Week": joinNames(e.Index, bell.Weeks),
		}
		if period.IsBreak {
			cells["Kind"] = breakKind
		}
		if bell.Days == nil && !slices.Equal(daysOf(document.Names(e.Index, days), hasRowForAll), allDays) {
			cells["Days"] = strings.Join(allDays, "; ")
		}
		if bell.Weeks == nil && !slices.Equal(document.Names(e.Index, weeks), allWeeks) {
			cells["Week"] = strings.Join(allWeeks, "; ")
		}
		e.add(weekSheet, bell.Origin, cells)
	}
}

func importanceText(importance document.Importance) string {
	if at := slices.Index(importances, importance); at >= 0 {
		return importanceNames[at]
	}
	return strconv.Itoa(int(importance))
}

// whoText is empty if all whom a wish names have been left out.
func (e *exporter) whoText(wish *document.Wish) string {
	if who, unclear := e.names.who(wish.Spelling); unclear == nil && reflect.DeepEqual(who, wish.Who) {
		return wish.Spelling
	}
	var names []string
	for _, kind := range wish.Who.All {
		names = append(names, kind.Everyone())
	}
	for _, id := range wish.Who.Named {
		name, kind := document.Name(e.Index, id), e.KindOf(id)
		if strings.Contains(name, ";") {
			name = `"` + name + `"`
		}
		if who, _ := e.names.who(name); !slices.Equal(who.Named, []document.ResourceID{id}) {
			name = strings.ToUpper(string(kind[:1])) + string(kind[1:]) + " " + name
		}
		if e.names.ids[kind][fold(document.Name(e.Index, id))] != "" {
			names = append(names, name)
		}
	}
	return strings.Join(names, "; ")
}

func (e *exporter) addWishes() {
	for i := range e.Wishes {
		wish := &e.Wishes[i]
		cells := map[string]string{"Importance": importanceText(wish.Importance)}
		switch {
		case wish.Kind == document.Fixed:
			e.addFixed(wish)
		case wish.Who.All == nil && wish.Who.Named == nil:
			cells["Wish"] = string(wish.Kind)
			e.add(wishesSheet, wish.Origin, cells)
		case e.whoText(wish) == "":
		case wish.Kind == document.Unavailable:
			cells["Who"], cells["Days"] = e.whoText(wish), e.daysText(wish.When.Days)
			cells["Periods"], cells["Week"] = joinNames(e.Index, wish.When.Periods), joinNames(e.Index, wish.When.Weeks)
			e.add(unavailableSheet, wish.Origin, cells)
		default:
			cells["Who"] = e.whoText(wish)
			e.addLimit(wish, cells)
		}
	}
}

func (e *exporter) addFixed(wish *document.Wish) {
	c := e.Course[wish.Course]
	if wish.Importance != document.Must || c.Periods == 0 {
		e.unsaid = append(e.unsaid, fmt.Sprintf("a fixed time for %s that is no must, or whose course has no periods", e.Title(c)))
		return
	}
	orAll := func(text string) string {
		if text == "" {
			return "all"
		}
		return text
	}
	e.add(fixedSheet, wish.Origin, map[string]string{
		"Class": e.resources(c.Classes), "Subject": e.SubjectOf(c), "Teacher": e.resources(c.Teachers),
		"Day": orAll(e.daysText(wish.When.Days)), "Period": orAll(joinNames(e.Index, wish.When.Periods)), "Week": joinNames(e.Index, wish.When.Weeks),
	})
}

// addLimit shares the row above, if that is about the same and has only limits that come before this one.
func (e *exporter) addLimit(wish *document.Wish, cells map[string]string) {
	rows := e.sheets[limitsSheet.name]
	e.add(limitsSheet, wish.Origin, cells)
	if len(rows) > 0 {
		above := maps.Clone(rows[len(rows)-1])
		for _, kind := range document.Limits[:slices.Index(document.Limits, wish.Kind)] {
			delete(above, string(kind))
		}
		if maps.Equal(above, cells) {
			cells, e.sheets[limitsSheet.name] = rows[len(rows)-1], rows
		}
	}
	cells[string(wish.Kind)] = strconv.Itoa(wish.Number)
}
