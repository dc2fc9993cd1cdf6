package view

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// Lesson is a meet in a school's words.
type Lesson struct {
	*Course
	Day                     *Day  // nil if it has no time, and then so is Time
	Time                    *Time // of its start
	Length                  int
	End                     document.Clock
	Teachers, Rooms, Pupils []string
	ClassNames              []string // the course's, and any that were chosen
}

// Lesson takes a meet with its resources filled in.
func (s *School) Lesson(meet xhstt.Meet) Lesson {
	course := &s.Courses[meet.Event]
	l := Lesson{Course: course, Length: meet.Duration, ClassNames: slices.Clip(course.ClassNames)}
	if meet.Start != xhstt.NoTime {
		l.Day, l.Time = s.DayOf(meet.Start), &s.Times[meet.Start]
		l.End = s.Times[int(meet.Start)+meet.Duration-1].End
	}
	for role, r := range meet.Resources {
		if r == xhstt.NoResource || slices.Contains(meet.Resources[:role], r) {
			continue
		}
		switch resource := s.Resources[r]; resource.Kind {
		case document.TeacherKind:
			l.Teachers = append(l.Teachers, resource.Name)
		case document.RoomKind:
			l.Rooms = append(l.Rooms, resource.Name)
		case PupilKind:
			l.Pupils = append(l.Pupils, resource.Name)
		case document.ClassKind:
			if !slices.Contains(course.Classes, r) {
				l.ClassNames = append(l.ClassNames, resource.Name)
			}
		}
	}
	return l
}

// TimesOf returns the times that a meet takes, which are none if it has no start.
func TimesOf(meet xhstt.Meet) []xhstt.TimeIndex {
	var times []xhstt.TimeIndex
	for offset := 0; meet.Start != xhstt.NoTime && offset < meet.Duration; offset++ {
		times = append(times, meet.Start+xhstt.TimeIndex(offset))
	}
	return times
}
