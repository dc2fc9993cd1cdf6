package asc_test

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/asc"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/testenv"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

var small = strings.ReplaceAll(string(must(os.ReadFile("testdata/small.xml"))), "\r\n", "\n")

func read(text string) (*asc.File, error) { return asc.Read("s.xml", "s", strings.NewReader(text)) }

func draftOf(file *asc.File) *editing.Draft {
	return must(editing.Load(compile.School(file.School), file.School.CurrentDraft()))
}

func lines(file *asc.File) (all []string) {
	draft := draftOf(file)
	for _, l := range draft.Lessons {
		shown := draft.View.Lesson(l.Meet)
		all = append(all, fmt.Sprint(shown.Title, " ", shown.Time.Title, " x", l.Duration, shown.Teachers, shown.Rooms))
	}
	return all
}

func TestASchoolIsReadWithItsOwnTimetable(t *testing.T) {
	want := []string{
		"7A Maths (Odd) Week Odd Mon 1 x2 [Zoë] [R2]", "7A Maths (Even) Week Even Mon 1 x2 [Zoë] [R2]",
		"7A Art (Boys) (Odd) Week Odd Tue 1 x1 [Zoë] [R1]", "7A Art (Girls) (any week) Week Odd Tue 1 x2 [Kim] []",
	}
	for saving, text := range testenv.Savings(small) {
		file, err := read(text)
		if err != nil {
			t.Fatalf("%s: %v", saving, err)
		}
		if got := lines(file); !slices.Equal(got, want) || draftOf(file).Evaluation.Cost.Hard > 0 {
			t.Fatalf("%s: %q, at %v", saving, got, draftOf(file).Evaluation.Cost)
		}
	}
	file := must(read(small))
	if times := draftOf(file).View.Times; !times[1].IsBeforeBreak || times[2].Start != "10:00" || file.School.Teachers[0].Short != "Z" || file.School.Classes[0].Size != 28 {
		t.Errorf("%+v, in %+v", times[:3], file.School.Data)
	}
}

func TestOnlyTheCardsAreReplaced(t *testing.T) {
	start, end := strings.Index(small, "<cards"), strings.Index(small, "</cards>")+len("</cards>")
	windows := strings.NewReplacer("UTF-8", "windows-1252", "ë", "\xeb").Replace(small)
	for _, text := range []string{small, small[:start] + "<cards/>" + small[end:], small[:start] + small[end:], windows} {
		file := must(read(text))
		solved := must(hybrid.Solve(t.Context(), draftOf(file).Instance, hybrid.Options{Steps: 20_000, Threads: 1}))
		file.School = file.School.WithDraft(must(draftOf(file).With(solved.Solution)).Stored(document.Draft{Name: "Solved"}))
		var written bytes.Buffer
		must(0, file.WriteWith(&written, file.School.CurrentDraft()))
		if got := written.String(); !strings.HasPrefix(got, small[:start]) || strings.Count(got, "<card ") != 5 || strings.Count(got, `weeks="11" terms`) != 2 {
			t.Errorf("it is written as\n%s", got)
		}
		if got := lines(must(read(written.String()))); !slices.Equal(got, lines(file)) || !strings.Contains(got[2], " Tue ") {
			t.Errorf("%q is read again as %q", lines(file), got)
		}
	}
}

func TestFaultsAndWarningsHaveTheirLines(t *testing.T) {
	for _, c := range [][3]string{
		{`teacherids="t2"`, `teacherids="t9"`, `s.xml:29: teacherids has "t9", which the file does not define`},
		{`periodsperweek="0,5"`, `periodsperweek="half"`, `s.xml:28: periodsperweek must be a number`},
		{`days="01" name`, `days="012" name`, `s.xml:11: days must have a 0 or a 1 for each`},
		{`<teacher id="t2"`, `<teacher id="t1"`, `s.xml:19: each <teacher> needs its own id`},
		{`lessons>`, `other>`, `s.xml:2: not the XML of aSc Timetables`},
		{`</timetable>`, ``, `s.xml:`},
		{`lessonid="l2" period="1"`, `lessonid="l2" period="9"`, `s.xml:34: the card is left out`},
		{`weeks="10" days="01" classroomids="r1"`, `weeks="11" days="01" classroomids="r1"`, `s.xml:34: the card is left out, since its lesson has no more periods`},
		{`starttime="8:00"`, `starttime="early"`, `s.xml:4: starttime is left out`},
	} {
		file, err := read(strings.ReplaceAll(small, c[0], c[1]))
		said := fmt.Sprint(err)
		if err == nil {
			said = strings.Join(file.Warnings, "\n")
		}
		if !strings.Contains(said, c[2]) {
			t.Errorf("%s gives %q", c[1], said)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(small)
	f.Fuzz(func(t *testing.T, text string) {
		file, err := read(text)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "s.xml:") {
				t.Fatalf("the error does not name the file: %v", err)
			}
			return
		}
		var written bytes.Buffer
		must(0, file.WriteWith(&written, draftOf(file).Stored(document.Draft{})))
		if _, err := read(written.String()); err != nil {
			t.Fatalf("it cannot be read again: %v", err)
		}
	})
}
