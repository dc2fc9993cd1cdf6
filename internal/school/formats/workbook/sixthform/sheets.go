package sixthform

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
)

func (b *builder) school() School {
	s := School{Sheets: map[string][][]string{
		"Lessons": {{"Class", "Subject", "Teacher", "Periods", "Doubles", "Room", "Places"}},
		"Choices": {{"Pupil", "Class", "Subjects", "Reserve"}},
		"Rooms":   {{"Room", "Kind", "Capacity"}},
		"Week": {
			{"Period", "Start", "End"}, {"1", "08:50", "09:40"}, {"2", "09:40", "10:30"}, {"Break", "10:30", "10:50"},
			{"3", "10:50", "11:40"}, {"4", "11:40", "12:30"}, {"Lunch", "12:30", "13:30"}, {"5", "13:30", "14:20"}, {"6", "14:20", "15:10"},
		},
		"Unavailable": {{"Who", "Days", "Periods"}, {"All classes", "Wed", "6"}},
	}}
	rooms := &housing{school: &s, taken: map[booking]int{}, built: map[string]int{}}
	for _, own := range b.sets {
		taught := subjects[own.subject]
		places := len(own.pupils) + b.IntN(2)
		s.add("Lessons", "", own.subjectName(), own.teacher.name, "5", "1", taught.room, strconv.Itoa(places))
		placed := Placed{Slots: lines[own.line], Room: rooms.next(taught.room, own.line)}
		for _, p := range own.pupils {
			placed.Pupils = append(placed.Pupils, p.name)
		}
		s.Lessons = append(s.Lessons, placed)
	}
	b.addClassLessons(&s, rooms)
	for _, p := range b.pupils {
		s.add("Choices", p.name, p.class, p.subjectNames(), b.reserveFor(p))
	}
	for _, t := range b.teachers {
		if t.isPartTimer {
			s.add("Unavailable", t.name, "Fri", "")
		}
	}
	return s
}

func (s *School) add(sheet string, cells ...string) { s.Sheets[sheet] = append(s.Sheets[sheet], cells) }

func (s *set) subjectName() string {
	return fmt.Sprintf("Y%d %s", years[s.year].number, subjects[s.subject].name)
}

func (p *pupil) subjectNames() string {
	var names []string
	for _, s := range p.sets {
		names = append(names, s.subjectName())
	}
	slices.Sort(names)
	return strings.Join(names, "; ")
}

// reserveFor gives about one pupil in four one.
func (b *builder) reserveFor(p *pupil) string {
	others := collect.Where(b.sets, func(s *set) bool {
		return s.year == p.year && !slices.ContainsFunc(p.sets, func(own *set) bool { return own.subject == s.subject })
	})
	if others == nil || b.IntN(4) > 0 {
		return ""
	}
	return others[b.IntN(len(others))].subjectName()
}

// addClassLessons gives each class a tutor who is in on every day.
func (b *builder) addClassLessons(s *School, rooms *housing) {
	tutors := collect.Where(b.teachers, func(t *teacher) bool { return !t.isPartTimer })
	for i, class := range b.classes {
		tutor := "Tutor " + class
		if i < len(tutors) {
			tutor = tutors[i].name
		}
		room := rooms.next(classroom, len(lines))
		s.add("Lessons", class, "Tutorial", tutor, "1", "", classroom, "")
		s.add("Lessons", class, "General studies", tutor, "2", "1", classroom, "")
		s.Lessons = append(s.Lessons, Placed{Slots: []Slot{tutorial}, Room: room}, Placed{Slots: []Slot{generalStudies}, Room: room})
	}
}

// housing builds as many rooms of each kind as the fullest line needs.
type housing struct {
	school *School
	taken  map[booking]int
	built  map[string]int
}

type booking struct {
	kind string
	line int
}

func (h *housing) next(kind string, line int) string {
	h.taken[booking{kind, line}]++
	number := h.taken[booking{kind, line}]
	name := fmt.Sprint(kind, " ", number)
	if number > h.built[kind] {
		h.built[kind] = number
		h.school.add("Rooms", name, kind, "30")
	}
	return name
}
