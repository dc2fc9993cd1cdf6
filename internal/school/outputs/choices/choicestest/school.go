// Package choicestest has a small school with choices, whose timetables tests lay out by hand.
package choicestest

import (
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// Workbook has one day of five periods, a lesson for 12A, and five sets of one period.
func Workbook() string {
	return testenv.Workbook(`Lessons
		Class|Subject|Teacher|Periods|Places|Room
		12A|Tutor|Ash|1
		|Maths|Kim|1|3|Hall
		|Maths|Lee|1|3
		|Art|Noor|1|2
		|Music|Ash|1|4
		|Latin|Cole|1|4`, `Choices
		Pupil|Class|Subjects|Reserve
		Pupil 1|12A|Maths; Art
		Pupil 2|12A|Maths; Art
		Pupil 3|12A|Maths; Art|Music
		Pupil 4|12B|Maths; Latin
		Pupil 5|12A|Latin; Music`,
		"Week\nPeriod|Days\n1|Mon\n2|Mon\n3|Mon\n4|Mon\n5|Mon")
}

// Layout has, by a lesson's title, its start and then the numbers of the pupils in its places, as in "2: 1 4".
type Layout map[string]string

// Usual leaves Pupil 3 with a reserve for a full set, and Pupil 5 without Latin, which runs beside the class's lesson.
func Usual() Layout {
	return Layout{"12A Tutor": "0:", "Latin": "0: 4", "Maths 1": "1: 1 2 3", "Maths 2": "2: 4", "Art": "2: 2 1", "Music": "3: 3 5"}
}

// School is that of Workbook.
type School struct {
	View     *view.School
	Instance *xhstt.Instance
	tb       testing.TB
}

// Open reads it.
func Open(tb testing.TB) School {
	tb.Helper()
	school, err := source.OpenContent("sixth.xlsx", []byte(Workbook()))
	if err != nil {
		tb.Fatal(err)
	}
	in := school.Instances()[0]
	return School{school.View(in), in, tb}
}

// Timetable takes a layout that has every lesson.
func (s School) Timetable(layout Layout) *xhstt.Solution {
	s.tb.Helper()
	solution := &xhstt.Solution{}
	for e, event := range s.Instance.Events {
		start, pupils, isLaidOut := strings.Cut(layout[s.View.Courses[e].Title], ":")
		if !isLaidOut {
			s.tb.Fatalf("the layout lacks %q", s.View.Courses[e].Title)
		}
		meet, waiting := xhstt.Meet{Event: xhstt.EventIndex(e), Duration: 1, Start: xhstt.TimeIndex(start[0] - '0')}, strings.Fields(pupils)
		for _, role := range event.Roles {
			holder := role.Resource
			if first := s.Instance.ResourceTypes[role.Type].Resources[0]; holder == xhstt.NoResource && !s.View.IsPupil(first) {
				holder = first
			} else if holder == xhstt.NoResource && len(waiting) > 0 {
				holder, waiting = s.Resource("Pupil "+waiting[0]), waiting[1:]
			}
			meet.Resources = append(meet.Resources, holder)
		}
		solution.Meets = append(solution.Meets, meet)
	}
	return solution
}

// Resource returns the one with a name.
func (s School) Resource(name string) xhstt.ResourceIndex {
	return xhstt.ResourceIndex(slices.IndexFunc(s.View.Resources, func(r view.Resource) bool { return r.Name == name }))
}
