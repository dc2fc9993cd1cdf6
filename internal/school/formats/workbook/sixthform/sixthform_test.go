package sixthform_test

import (
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/sixthform"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

func planted(tb testing.TB, pupils int, seed uint64) (*document.School, document.Draft) {
	tb.Helper()
	made := sixthform.New(pupils, seed)
	school, warnings, err := workbook.FromCells("sixthform", made.Sheets)
	if err != nil || warnings != nil {
		tb.Fatalf("%d pupils, seed %d: %v, %q", pupils, seed, err, warnings)
	}
	ids := map[string]document.ResourceID{}
	for _, room := range school.Rooms {
		ids[room.Name] = room.ID
	}
	for _, p := range school.Pupils {
		ids[p.Name] = p.ID
	}
	var draft document.Draft
	names, cycle := document.NewIndex(school.Data), school.Cycle
	for i, placed := range made.Lessons {
		c := &school.Courses[i]
		for _, slot := range placed.Slots {
			l := document.Lesson{Course: c.ID, Time: cycle.SlotsOf(cycle.Weeks[0].ID, cycle.Days[slot.Day].ID)[slot.Period].Time, Length: slot.Length}
			if len(names.RoomsOf(c, c.Rooms[0].Choices()...)) > 1 {
				l.Chosen = map[string]document.ResourceID{"Room": ids[placed.Room]}
			}
			draft.Lessons = append(draft.Lessons, l)
		}
		roll := document.Roll{Set: c.ID}
		for _, name := range placed.Pupils {
			roll.Pupils = append(roll.Pupils, ids[name])
		}
		if c.IsSet() {
			draft.Rolls = append(draft.Rolls, roll)
		}
	}
	return school, draft
}

func TestItsOwnTimetableMeetsEveryChoiceInSetsThatAreAllButFull(t *testing.T) {
	for seed, pupils := range []int{40, sixthform.UsualPupils, 333, 1500} {
		school, stored := planted(t, pupils, uint64(seed))
		draft, err := editing.Load(compile.School(school), stored)
		if err != nil {
			t.Fatal(err)
		}
		isChoice := func(v xhstt.Violation) bool {
			return draft.Instance.Constraints[v.Constraint].Kind == xhstt.StudentChoice
		}
		if len(school.Pupils) != pupils || draft.Evaluation.Cost.Hard > 0 || slices.ContainsFunc(draft.Evaluation.Violations, isChoice) {
			t.Errorf("%d of %d pupils cost %v", len(school.Pupils), pupils, draft.Evaluation.Cost)
		}
		for i, section := range draft.View.Sections {
			if size := len(draft.Rolls[i].Pupils); section.Places > size+1 {
				t.Errorf("%s has %d pupils in %d places", section.Title, size, section.Places)
			}
		}
		if pupils == sixthform.UsualPupils && len(school.Wishes) < 2 {
			t.Error("the example has no part-timer")
		}
	}
}

func BenchmarkCompileAndLoad(b *testing.B) {
	school, stored := planted(b, 1500, 1)
	for b.Loop() {
		if _, err := editing.Load(compile.School(school), stored); err != nil {
			b.Fatal(err)
		}
	}
}
