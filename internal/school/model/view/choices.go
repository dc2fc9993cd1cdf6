package view

import (
	"fmt"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// SectionIndex indexes School.Sections.
type SectionIndex int

// Section is what a school calls a set: lessons with places for pupils who choose their subject.
type Section struct {
	ID      document.CourseID // of its first course
	Title   string            // tells it from all others, as in Maths 2
	Subject string
	Group   xhstt.EventGroupIndex // of its events, in which a pupil has the same place in every meet
	Places  int
	// Ties has the events that run beside one of its lessons in every timetable, and why, as in "both are fixed on Mon 1".
	Ties map[xhstt.EventIndex]string
	// KeptOut has the pupils who are pinned out of it, ascending. Only a draft knows of any.
	KeptOut []xhstt.ResourceIndex
}

// Chooser is a pupil who chooses subjects.
type Chooser struct {
	Pupil   xhstt.ResourceIndex
	Class   string // if it is known
	Options []Option
}

// Option is a subject that a pupil wants, and the sets that teach it.
type Option struct {
	Subject   string
	Sections  []SectionIndex
	IsReserve bool // it only stands in for one that cannot be had
}

// TooSmall says which of some resources are rooms that cannot hold so many pupils, as in "Studio holds only 10". It is empty if none is.
func (s *School) TooSmall(resources []xhstt.ResourceIndex, pupils int) string {
	var clauses []string
	for _, r := range resources {
		if r == xhstt.NoResource {
			continue
		}
		if room := &s.Resources[r]; room.Capacity != nil && *room.Capacity < pupils {
			clauses = collect.AppendNew(clauses, fmt.Sprintf("%s holds only %d", room.Name, *room.Capacity))
		}
	}
	return words.Series(clauses)
}
