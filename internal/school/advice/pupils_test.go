package advice_test

import (
	"testing"

	"github.com/bellsat/bellsat/internal/school/advice"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
)

func sixthForm(t *testing.T, lessons string, others ...string) *document.School {
	t.Helper()
	return workbooktest.Read(t, append([]string{
		"Lessons\nClass|Subject|Teacher|Periods|Places\n" + lessons, "Week\nPeriod\n1",
		"Choices\nPupil|Class|Subjects\nP1|12A|Maths; Art\nP2|12A|Maths\nP3|12A|Maths",
	}, others...)...)
}

func TestChoicesThatAreAMustHaveChangesThatWork(t *testing.T) {
	const insist = "Wishes\nWish|Importance\nChoices met|must"
	expect(t, must(source.Compile(sixthForm(t, "|Maths|Ash|1|1\n|Maths|Ash|1|1\n|Art|Birch|1|3", insist))), "",
		"Give Maths 1 room for 2 pupils instead of 1", "as far as can be")
	expect(t, must(source.Compile(sixthForm(t, "|Maths|Ash|3|3\n|Art|Birch|2|3", insist, "Unavailable\nWho|Days\n12A|Fri"))), "P1",
		"Make 12A available on Fri 1")
}

func TestAPinnedPupilCanBeLetGo(t *testing.T) {
	school := sixthForm(t, "|Maths|Ash|1|3\n|Art|Birch|1|3")
	draft := workbooktest.Draft(t, school, "Mon 1; Mon 1").Pinned([]editing.LessonIndex{0, 1}, true)
	pupil := workbooktest.Resource(draft.View, "P1")
	draft = must(must(draft.MovePupil(pupil, 0)).MovePupil(pupil, 1))
	expect(t, must(source.Compile(school.WithDraft(draft.Stored(document.Draft{Name: "A"})))), "P1", "Unpin P1 for", "Unpin Maths on Mon 1")
}

func TestARequiredSubjectWithoutASetIsSaidSo(t *testing.T) {
	school := sixthForm(t, "|Maths|Ash|1|3\n7A|Art|Birch|1", "Wishes\nWish|Importance\nChoices met|must")
	found := must(advice.Inquiry{School: must(source.Compile(school)).Edition, Threads: 1}.Run(t.Context()))
	if len(found.Causes) != 1 || found.Causes[0].Summary != "There is no set of Art, which P1 must have" {
		t.Errorf("the causes are %+v", found.Causes)
	}
}
