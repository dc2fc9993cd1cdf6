package workbooktest

import (
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// Read returns the school in some sheets, as [testenv.Workbook] takes them.
func Read(tb testing.TB, sheets ...string) *document.School {
	tb.Helper()
	school, _, err := workbook.Read("school.xlsx", strings.NewReader(testenv.Workbook(sheets...)))
	if err != nil {
		tb.Fatal(err)
	}
	return school
}

// Draft takes, for each event but the frames, its single lessons and any pupils of its set, as in "Mon 1, Tue 3: P1 P2; Mon 2".
func Draft(tb testing.TB, school *document.School, timetable string) *editing.Draft {
	tb.Helper()
	compiled := compile.School(school)
	var lessons []editing.Lesson
	for e, text := range strings.Split(timetable, "; ") {
		times, pupils, _ := strings.Cut(text, ":")
		roles := compiled.Instance.Events[e].Roles
		resources := slices.Repeat([]xhstt.ResourceIndex{xhstt.NoResource}, len(roles))
		for i, name := range strings.Fields(pupils) {
			resources[len(roles)-1-i] = Resource(compiled.View, name)
		}
		for time := range strings.SplitSeq(times, ", ") {
			start := xhstt.TimeIndex(slices.IndexFunc(compiled.Instance.Times, func(t xhstt.Time) bool { return t.ID == time }))
			lessons = append(lessons, editing.Lesson{Meet: xhstt.Meet{Event: xhstt.EventIndex(e), Duration: 1, Start: start, Resources: resources}})
		}
	}
	draft, err := editing.NewDraft(compiled, lessons, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return draft
}

// Resource returns the one with a name.
func Resource(shown *view.School, name string) xhstt.ResourceIndex {
	return xhstt.ResourceIndex(slices.IndexFunc(shown.Resources, func(r view.Resource) bool { return r.Name == name }))
}

// Rolls is as in "Maths 1: P1 P2* -P3; Art: P1", where P2 is pinned and P3 is kept out.
func Rolls(d *editing.Draft) string {
	var sets []string
	for i, roll := range d.Rolls {
		text := d.View.Sections[i].Title + ":"
		for _, pupil := range roll.Pupils {
			text += " " + d.View.Resources[pupil].Name
			if roll.IsPinned(pupil) {
				text += "*"
			}
		}
		for _, name := range d.View.Names(roll.KeptOut) {
			text += " -" + name
		}
		sets = append(sets, text)
	}
	return strings.Join(sets, "; ")
}
