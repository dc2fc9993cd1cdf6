package report_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/outputs/choices/choicestest"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/testenv/browser"
	"github.com/bellsat/bellsat/xhstt"
)

func withChoices(t *testing.T, layout choicestest.Layout) *report.Report {
	school := choicestest.Open(t)
	return must(report.New(school.View, school.Instance, school.Timetable(layout)))
}

func textOf(r *report.Report, format report.Format) string {
	var text strings.Builder
	must(0, r.Write(&text, format))
	return text.String()
}

func expectParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

func TestAFaultOfManyPupilsIsOneSentence(t *testing.T) {
	layout := choicestest.Usual()
	layout["Maths 1"] = "0: 1 2 3"
	violations := strings.Join(withChoices(t, layout).Violations(), "\n")
	expectParts(t, violations,
		"Each of 3 pupils (Pupil 1, Pupil 2 and Pupil 3) is booked more than once at Mon 1: hard cost 3",
		"Pupil 5 is left without Latin: cost 1000",
		"Pupil 3 has the reserve Music in place of Art: cost 800",
		"Maths 1 has 3 pupils and Maths 2 has 1, but they should differ by at most 1: cost 10")
}

func TestSetsInEachFormat(t *testing.T) {
	r := withChoices(t, choicestest.Usual())
	expectParts(t, textOf(r, report.Lessons), ",Art,,Art,Noor,,Pupil 1; Pupil 2\n", ",Maths,,Maths 2,Lee,,Pupil 4\n")
	expectParts(t, textOf(r, report.Untis), `,"12B","Lee","Maths",,1,3,,`)

	var shown bytes.Buffer
	must(r.ShowSet(&shown, "maths 1"))
	expectParts(t, shown.String(), "Set Maths 1: 3 pupils in 3 places\nTeacher: Kim\nRoom: Hall\nTimes: Monday 2\n  Pupil 1 (12A)\n")
	must(r.ShowSet(&shown, "Music"))
	expectParts(t, shown.String(), "  Pupil 3 (12A), as a reserve\n  Pupil 5 (12A)\n")
	shown.Reset()
	must(0, r.Show(&shown, choicestest.Open(t).Resource("Kim"), 80))
	if expectParts(t, shown.String(), "Maths 1", "Hall, 3 pupils"); strings.Contains(shown.String(), "Pupil 1") {
		t.Errorf("a teacher's week names pupils:\n%s", &shown)
	}

	book := must(excelize.OpenReader(strings.NewReader(textOf(r, report.XLSX))))
	for sheet, want := range map[string][]string{
		"Sets":            {"Maths 1", "Maths", "3", "3", "Kim", "Hall", "Monday 2"},
		"Set lists":       {"1", "Pupil 3", "12A", "Reserve"},
		"Sets by pupil":   {"Pupil 3", "12A", "Maths 1", "Music"},
		"Choices not met": {"Pupil 3", "12A", "Art", "Music", "its only set is full"},
	} {
		if rows := must(book.GetRows(sheet)); !slices.ContainsFunc(rows, func(row []string) bool { return slices.Equal(row, want) }) {
			t.Errorf("%s lacks %q among %q", sheet, want, rows)
		}
	}
	r.IsHandOut = true
	if strings.Contains(textOf(r, report.HTML), "its only set is full") {
		t.Error("a hand-out says whose choices are not met")
	}
}

func TestAPupilsCalendarHasTheClassAndTheSets(t *testing.T) {
	calendars := must(withChoices(t, choicestest.Usual()).Calendars(&document.Term{Dates: document.Dates{First: "2027-01-04", Last: "2027-03-26"}}, report.Identity{}))
	var text strings.Builder
	must(0, calendars.WriteOne(&text, "Pupil 3"))
	var titles []string
	for line := range strings.SplitSeq(text.String(), "\r\n") {
		if title, isTitle := strings.CutPrefix(line, "SUMMARY:"); isTitle {
			titles = append(titles, title)
		}
	}
	if !slices.Equal(titles, []string{"12A Tutor", "Maths 1", "Music"}) || strings.Contains(text.String(), "Pupil 1") {
		t.Errorf("the calendar is:\n%s", &text)
	}
}

func TestSetsOnTheWebPageAndOnPaper(t *testing.T) {
	path := filepath.Join(t.TempDir(), "report.html")
	must(0, os.WriteFile(path, []byte(textOf(withChoices(t, choicestest.Usual()), report.HTML)), 0o600))
	page := browser.Start(t)
	page.Open("file://"+path, 1280)
	page.Click("#choice-notice a @See who")
	page.ExpectTexts("#unmet tbody tr:first-child > *", "Pupil 5|12A|Latin|–|Latin collides with 12A Tutor")
	page.Review("report-sets")
	page.Click("#all-sets a @Maths 1")
	page.ExpectTexts("#set-list a", "Pupil 1|Pupil 2|Pupil 3")
	page.Click("#set-list a @Pupil 3")
	page.ExpectTexts(".week .block b", "12A Tutor|Maths 1|Music")
	page.Find(".notice @Has the reserve Music in place of Art")
	page.Review("report-pupil")

	page.Click("#print", "#part-this", "label @Pupil (5)", "#part-sets")
	page.Find("#part-unmet")
	page.Choose("#of-class", "12B")
	page.Gone("#part-unmet") // those are all of 12A
	page.Find("#print-now @Print 6 pages")
	var printed []string
	for _, words := range page.PrintedWords() {
		var text []string
		for _, word := range words {
			text = append(text, word.Text)
			if height := word.Bottom - word.Top; word.Text == "Monday" && len(printed) == 3 && height < 12 {
				t.Errorf("a set's times are %.1f points high", height)
			}
		}
		printed = append(printed, strings.Join(text, " "))
	}
	expectParts(t, printed[0], "Pupil 4", "12B", "Latin", "Maths 2")
	expectParts(t, printed[3], "Maths 1", "Kim", "3 pupils in 3 places", "Pupil 2", "Monday 2")
	expectParts(t, printed[5], "Music", "Reserve")
}

func TestAFindingOfManyCoursesCostsEachItsShare(t *testing.T) {
	lessons := "Lessons\nClass|Subject|Teacher|Periods|Places\n|Art|Ash|1|5"
	for n := range 8 {
		lessons += fmt.Sprintf("\n7%c|Maths||1", 'A'+n)
	}
	school := compile.School(workbooktest.Read(t, lessons, "Choices\nPupil|Subjects\nP1|Art"))
	sent := string(must(must(report.New(school.View, school.Instance, &xhstt.Solution{})).JSON()))
	expectParts(t, sent, "Each of 9 courses", `{"grid":6,"cost":"1"}`, `{"grid":7,"cost":"1"}`)
}

func TestASetListFlagsARoomThatIsTooSmall(t *testing.T) {
	school := choicestest.Open(t)
	for capacity, isFlagged := range map[int]bool{2: true, 3: false} {
		school.View.Resources[school.Resource("Hall")].Capacity = &capacity
		r := must(report.New(school.View, school.Instance, school.Timetable(choicestest.Usual())))
		var shown bytes.Buffer
		must(r.ShowSet(&shown, "Maths 1"))
		if strings.Contains(shown.String(), "Too full: Hall holds only") != isFlagged {
			t.Errorf("in a room for %d the list is:\n%s", capacity, &shown)
		}
		if strings.Contains(textOf(r, report.HTML), "Hall holds only") != isFlagged {
			t.Errorf("in a room for %d the page should flag it: %t", capacity, isFlagged)
		}
	}
}
