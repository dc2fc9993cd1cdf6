package choices_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/internal/school/outputs/choices/choicestest"
	"github.com/bellsat/bellsat/internal/school/outputs/diff"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func usualBut(changes choicestest.Layout) choicestest.Layout {
	layout := choicestest.Usual()
	maps.Copy(layout, changes)
	return layout
}

func TestWhoIsLeftAndWhy(t *testing.T) {
	school := choicestest.Open(t)
	for _, test := range []struct {
		changes choicestest.Layout
		want    string
	}{
		{nil, `8 of 10 choices met, 1 replaced by a reserve, 1 left open
  Pupil 5 is left without Latin: Latin collides with 12A Tutor
  Pupil 3 has the reserve Music in place of Art: its only set is full
Subjects that collide most: Latin with Tutor (1 pupil)`},
		// A reserve is not in the way of the subject that it stands in for.
		{choicestest.Layout{"Latin": "4: 4 5", "Art": "3: 1"}, `8 of 10 choices met, 1 replaced by a reserve, 1 left open
  Pupil 2 is left without Art: Art has a place, and fits the pupil's week
  Pupil 3 has the reserve Music in place of Art: Art has a place, and fits the pupil's week`},
		{choicestest.Layout{"Latin": "4: 4 5", "Maths 1": "2: 3 4", "Maths 2": "2:"}, `7 of 10 choices met, 1 replaced by a reserve, 2 left open
  Each of 2 pupils (Pupil 1 and Pupil 2) is left without Maths: Maths 1 collides with Art; Maths 2 collides with Art
  Pupil 3 has the reserve Music in place of Art: Art is full, and collides with Maths 1
Subjects that collide most: Art with Maths (3 pupils)`},
		{choicestest.Layout{"Latin": "3: 4", "Music": "3: 3"}, `7 of 10 choices met, 1 replaced by a reserve, 2 left open
  Pupil 5 is left without Latin: Latin has a place, and fits the pupil's week, but collides with Music, which the pupil lacks too
  Pupil 5 is left without Music: Music has a place, and fits the pupil's week, but collides with Latin, which the pupil lacks too
  Pupil 3 has the reserve Music in place of Art: its only set is full
Subjects that collide most: Latin with Music (1 pupil)`},
		{choicestest.Layout{"Latin": "4: 4 5", "Maths 1": "1: 2 3 4", "Maths 2": "2:"}, `8 of 10 choices met, 1 replaced by a reserve, 1 left open
  Pupil 1 is left without Maths: Maths 2 collides with Art; Maths 1 is full
  Pupil 3 has the reserve Music in place of Art: its only set is full
Subjects that collide most: Art with Maths (1 pupil)`},
	} {
		outcome := must(choices.Of(school.View, school.Instance, school.Timetable(usualBut(test.changes))))
		if got := strings.Join(outcome.Lines(10), "\n"); got != test.want {
			t.Errorf("with %v:\n%s", test.changes, got)
		}
	}
}

func TestAnotherSeatIsNoChange(t *testing.T) {
	school := choicestest.Open(t)
	side := func(changes choicestest.Layout) diff.Side {
		return diff.Side{View: school.View, Instance: school.Instance, Solution: school.Timetable(usualBut(changes))}
	}
	difference, summary, err := diff.Compare(side(nil), side(choicestest.Layout{"Art": "2: 1 2", "Maths 1": "1: 3 1", "Maths 2": "2: 2 4", "Music": "3: 5"}))
	want := []choices.Move{
		{Pupil: "Pupil 2", Class: "12A", Subject: "Maths", From: "Maths 1", To: "Maths 2", Change: choices.Switched},
		{Pupil: "Pupil 3", Class: "12A", Subject: "Music", From: "Music", Change: choices.Lost},
	}
	if err != nil || len(difference.Changes) > 0 || !slices.Equal(summary.Pupils, want) {
		t.Errorf("the meets' changes are %v, and the pupils' %v: %v", difference.Changes, summary.Pupils, err)
	}
}

func optionsOf(shown *view.School) (lines []string) {
	for _, chooser := range shown.Choosers {
		for _, option := range chooser.Options {
			lines = append(lines, fmt.Sprint(shown.Resources[chooser.Pupil].Name, option))
		}
	}
	slices.Sort(lines)
	return lines
}

func TestAnArchiveTellsWhatItsWorkbookDid(t *testing.T) {
	school := choicestest.Open(t)
	guessed := view.Guess(school.Instance)
	if got, want := optionsOf(guessed), optionsOf(school.View); !slices.Equal(got, want) {
		t.Errorf("the options are %q, want %q", got, want)
	}
	if class := guessed.Choosers[0].Class; class != "12A" {
		t.Errorf("the first pupil is in %q", class)
	}
}

func TestThePublishedSchools(t *testing.T) {
	for name, want := range map[string]string{
		"NRWE1": "117 pupils, 73 sets, 1301 places, 1254 of 1254 met",
		"RHPF2": "134 pupils, 95 sets, 1476 places, 1476 of 1476 met",
		"RHPF3": "167 pupils, 109 sets, 2197 places, 1718 of 1718 met",
	} {
		school := must(source.Open(testenv.Modular(t, name), xhstt.ReadOptions{}))
		found := must(stored.Evaluate(school.Timetables()[0], school.Instances()...))
		shown, places := school.View(found.Instance), 0
		for _, section := range shown.Sections {
			places += section.Places
		}
		o := must(choices.Of(shown, found.Instance, found.Solution))
		if got := fmt.Sprintf("%d pupils, %d sets, %d places, %d of %d met", o.Pupils, len(shown.Sections), places, o.Met, o.Choices); got != want {
			t.Errorf("%s has %s", name, got)
		}
		if slices.ContainsFunc(shown.Choosers, func(c view.Chooser) bool { return c.Class == "" }) {
			t.Errorf("%s has a pupil without a class", name)
		}
	}
}

func timetableOf(d *editing.Draft) *choices.Timetable {
	return choices.New(d.ViewWithPins(), d.Instance, must(d.Instance.MeetsByEvent(d.Solution())))
}

func TestBlocksPinsReservesAndSharedSetsAreTold(t *testing.T) {
	school := workbooktest.Read(t,
		"Lessons\nClass|Subject|Teacher|Periods|Places|Together|Group\n|Art|Ash|1|1|X\n|Latin|Birch|1|2|X\n|Music|Cedar|1|2||A\n|Music|Dale|1|||A",
		"Choices\nPupil|Subjects|Reserve\nP1|Art\nP2|Art; Latin|Music", "Week\nPeriod\n1")
	before := workbooktest.Draft(t, school, "Mon 1: P2; Mon 1; Tue 1; Wed 1")
	after := workbooktest.Draft(t, school, "Mon 1: P1; Mon 1: P2; Tue 1: P2; Wed 1")
	const lines = "[2 of 3 choices met, 1 replaced by a reserve, 0 left open   P2 has the reserve Music in place of Art: " +
		"Art is full, and always collides with Latin, since both are in the block “X” Subjects that collide most: Art with Latin (1 pupil)]"
	if got := fmt.Sprint(timetableOf(after).Outcome().Lines(5)); got != lines {
		t.Error(got)
	}
	for want, moves := range map[string][]choices.Move{
		"1 pupil lost a subject, 1 pupil got a reserve, 2 pupils got a subject": choices.Moves(timetableOf(before), timetableOf(after)),
		"2 pupils lost a subject, 1 pupil got a subject":                        choices.Moves(timetableOf(after), timetableOf(before)),
	} {
		if got := choices.Tally(moves); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
	if music := timetableOf(after).Lists()[2]; len(music.Reserves) != 1 || fmt.Sprint(music.Times) != "[Tuesday 1 (Cedar) Wednesday 1 (Dale)]" {
		t.Errorf("the list is %+v", music)
	}
	out := must(after.TakeOut(workbooktest.Resource(after.View, "P1"), 0))
	if miss := timetableOf(out).Outcome().Unmet[0]; miss.Cause != choices.TakenOut {
		t.Errorf("one who was taken out has %+v", miss)
	}
}

func TestAPupilsFatesAreOneSentence(t *testing.T) {
	got := choices.Fates([]choices.Miss{{Subject: "Art"}, {Subject: "Latin", Reserve: "Music"}, {Subject: "Maths"}, {Subject: "Drama"}})
	if want := "is left without Art, Maths and Drama, and has the reserve Music in place of Latin"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
