package edition_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/schoolfile"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func open(content string) *source.Document {
	d, _, err := source.OpenDocument("school", []byte(content), "")
	return must(d, err)
}

func file(path ...string) string { return string(must(os.ReadFile(filepath.Join(path...)))) }

func with(d *source.Document, draft *editing.Draft) *source.Document {
	return must(d.With(d.School.WithDraft(draft.Stored(d.School.CurrentDraft()))))
}

// solved has every lesson pinned, and a teacher absent on all of Monday if one is named.
func solved(tb testing.TB, content, absent string) *source.Document {
	tb.Helper()
	d := open(content)
	draft := must(d.Draft())
	draft = must(draft.With(must(hybrid.Solve(tb.Context(), draft.Instance, hybrid.Options{Steps: 100_000, Threads: 1})).Solution))
	for r, resource := range draft.View.Resources {
		if resource.Name == absent {
			draft = must(draft.WithAbsence(compile.Absence{Resource: xhstt.ResourceIndex(r), Times: draft.View.Days[0].Times}))
		}
	}
	var all []editing.LessonIndex
	for i := range draft.Lessons {
		all = append(all, editing.LessonIndex(i))
	}
	return with(d, draft.Pinned(all, true))
}

// lines has one for each lesson with a time and each absence, sorted.
func lines(d *source.Document) (found []string) {
	draft := must(d.Draft())
	for _, l := range draft.Lessons {
		if shown := draft.View.Lesson(l.Meet); shown.Time != nil && !shown.IsFrame() {
			found = append(found, fmt.Sprint(shown.ClassNames, " ", shown.Subject, " ", shown.Teachers, shown.Rooms, " ", shown.Time.Title, " x", l.Duration, " ", l.IsPinned))
		}
	}
	for _, a := range draft.Absences {
		for _, t := range a.Times {
			found = append(found, "away "+draft.View.Resources[a.Resource].Name+" "+draft.View.Times[t].Title)
		}
	}
	slices.Sort(found)
	return found
}

func update(tb testing.TB, d *source.Document, content string) (*source.Document, edition.Report) {
	tb.Helper()
	next, report, err := d.Update(open(content))
	if err != nil || next.School.Check() != nil {
		tb.Fatal(err, next.School.Check())
	}
	return next, report
}

// checkLines takes the text of what must be gone, and pairs of old and new text.
func checkLines(t *testing.T, name string, before, after *source.Document, gone string, changes []string, added ...string) {
	t.Helper()
	want := added
	for _, line := range lines(before) {
		if gone == "" || !strings.Contains(line, gone) {
			want = append(want, strings.NewReplacer(changes...).Replace(line))
		}
	}
	slices.Sort(want)
	if got := lines(after); !slices.Equal(got, want) {
		t.Errorf("%s:\n%s\nwant:\n%s", name, strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestTheCasesKeepWhatStillExists(t *testing.T) {
	for name, c := range map[string]struct {
		gone          string
		changes       []string
		added         []string
		lost, renamed int
	}{
		"a-sorted":     {},
		"a-row-gone":   {gone: "[7A] Science [Mr Bio]", lost: 2},
		"b-row-added":  {added: []string{"away Mr H Mon 5"}},
		"b-class-gone": {gone: "[7C] ", changes: []string{" 7C]", "]"}, lost: 16},
		"b-renamed":    {changes: []string{"7A", "Year 7 Oak", "History", "history", "Mr H", "Mx H"}, renamed: 3},
		"b-longer-day": {added: []string{"away Mr H Mon 5"}},
	} {
		before := solved(t, file("testdata", name[:1]+".csv"), "Mr H")
		after, report := update(t, before, file("testdata", name+".csv"))
		checkLines(t, name, before, after, c.gone, c.changes, c.added...)
		if report.Lost != c.lost || len(report.LostLessons) != c.lost || len(report.Renamed) != c.renamed || report.Kept+c.lost != len(before.School.Drafts[0].Lessons) || !report.IsAlike {
			t.Errorf("%s: %+v", name, report)
		}
		for _, lesson := range after.School.Drafts[0].Lessons {
			was := slices.IndexFunc(before.School.Drafts[0].Lessons, func(l document.Lesson) bool { return l.ID == lesson.ID })
			if lesson.Period != "" && (before.School.Drafts[0].Lessons[was].Course != lesson.Course || before.School.Drafts[0].Lessons[was].Time != lesson.Time) {
				t.Errorf("%s: the Ids of %v have changed", name, lesson)
			}
		}
	}
}

// placed has a course with lessons such as "Mon 1 x2 pinned", in a week of four periods a day.
func placed(row string, lessons ...string) *source.Document {
	d := open(course(row))
	var all []editing.Lesson
	for _, text := range lessons {
		for t, time := range d.Compiled.View.Times {
			if rest, found := strings.CutPrefix(text, time.Title+" x"); found {
				all = append(all, editing.Lesson{Meet: xhstt.Meet{Start: xhstt.TimeIndex(t), Duration: int(rest[0] - '0')}, IsPinned: strings.HasSuffix(rest, "true")})
			}
		}
	}
	return with(d, must(editing.NewDraft(d.Compiled, all, nil)))
}

func course(periodsAndDoubles string) string {
	return testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Doubles\n7A|Art|Kim|"+periodsAndDoubles, "Week\nPeriod\n1\n2\n3\n4")
}

func TestPinnedLessonsAreTheLastToGo(t *testing.T) {
	for _, c := range []struct {
		from    string
		lessons []string
		to      string
		want    string
		lost    int
	}{
		{"4", []string{"Mon 1 x1", "Tue 1 x1", "Wed 1 x1", "Fri 4 x1 true"}, "2", "Fri 4 x1 true, Mon 1 x1 false", 2},
		{"4|1", []string{"Mon 1 x1", "Tue 1 x1", "Fri 1 x2 true"}, "2", "Fri 1 x1 true, Fri 2 x1 true", 2},
		{"4|1", []string{"Mon 1 x1", "Tue 1 x1", "Fri 1 x2 true"}, "1", "Fri 1 x1 true", 2},
		{"3|1", []string{"Mon 1 x2", "Fri 4 x1 true"}, "2|1", "Fri 3 x2 true", 1},
		{"3", []string{"Mon 1 x1", "Mon 2 x1", "Tue 1 x1"}, "3|1", "Mon 1 x2 false, Tue 1 x1 false", 0},
		{"3", []string{"Mon 1 x1", "Tue 1 x1", "Wed 1 x1 true"}, "3|1", "Wed 1 x1 true", 2},
		{"2|1", []string{"Mon 1 x2"}, "3", "Mon 1 x1 false, Mon 2 x1 false", 0},
	} {
		after, report := update(t, placed(c.from, c.lessons...), course(c.to))
		got := strings.ReplaceAll(strings.Join(lines(after), ", "), "[7A] Art [Kim] [] ", "")
		if got != c.want || report.Lost != c.lost || report.Kept+report.Lost != len(c.lessons) {
			t.Errorf("%s %q to %s: %s; %+v", c.from, c.lessons, c.to, got, report.Outcome)
		}
	}
}

func TestPeriodsAndDaysAreRecognised(t *testing.T) {
	const lessons = "Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|9\n7A|Maths|Lee|6"
	const timed = "Period|Start\n1|9:00\n2|10:00\n3|11:00"
	for _, c := range []struct {
		from, to, gone string
		changes        []string
		renamed        int
	}{
		{"Period\n1\n2\n3", "Period\nP1\nP2\nP3\nP4", "", []string{" 1 ", " P1 ", " 2 ", " P2 ", " 3 ", " P3 "}, 3},
		{"Period\n1\n2\n3", "Period\n1\nMiddle\n3", "", []string{" 2 ", " Middle "}, 1},
		{"Period\n1\n2\n3", "Period\n0\n1\n2\n3", "", nil, 0},
		{"Period\n1\n2\n3", "Period\n0\n1\n2", "", []string{" 1 ", " 0 ", " 2 ", " 1 ", " 3 ", " 2 "}, 3},
		{"Period\n1\n2\n3", "Period\n1\n3", " 2 x", nil, 0},
		{timed, "Period|Start\n1|8:00\n2|9:00\n3|10:00\n4|11:00", "", []string{" 1 ", " 2 ", " 2 ", " 3 ", " 3 ", " 4 "}, 3},
		{timed, "Period|Start\n1|8:00\n2|9:00\n3|10:00\n4|11:05", "", []string{" 1 ", " 2 ", " 2 ", " 3 ", " 3 ", " 4 "}, 3},
		{timed, "Period|Start\n1|8:00\n2|9:00\n3|10:00", "", nil, 0},
		{timed, "Period|Start\n1|10:00\n2|11:00", " 1 x", []string{" 2 ", " 1 ", " 3 ", " 2 "}, 2},
		{timed, "Period|Days\n1|Lun; Mar; Mer; Jeu; Ven\n2\n3", "", []string{"Mon", "Lun", "Tue", "Mar", "Wed", "Mer", "Thu", "Jeu", "Fri", "Ven"}, 5},
		{timed, "Period|Days\n1|Mon-Thu; Sat\n2|Mon-Thu; Sat\n3|Mon-Thu; Sat", "Fri", nil, 0},
		{timed, "Period|Week\n1|A; B\n2\n3", "", []string{"] Mon", "] Week A Mon", "] Tue", "] Week A Tue", "] Wed", "] Week A Wed", "] Thu", "] Week A Thu", "] Fri", "] Week A Fri"}, 0},
	} {
		before := solved(t, testenv.Workbook(lessons, "Week\n"+c.from), "")
		after, report := update(t, before, testenv.Workbook(lessons, "Week\n"+c.to))
		if checkLines(t, c.to, before, after, c.gone, c.changes); len(report.Renamed) != c.renamed {
			t.Errorf("%q: %v", c.to, report.Renamed)
		}
	}
}

func TestOnlyWhatIsTheSameCountsAsRenamed(t *testing.T) {
	b := file("testdata", "b.csv")
	for _, c := range []struct {
		changes []string
		want    string
	}{
		{[]string{"Science", "Physics"}, "[Science Physics]"},
		{[]string{"7A", "8A", "7B", "8B", "7C", "8C"}, "[7A 8A 7B 8B 7C 8C]"},
		{[]string{"7A", "8A", "7B", "8B", "7C", "8C", "Maths", "Sums"}, "[7A 8A 7B 8B 7C 8C Maths Sums]"},
		{[]string{"7A,History,Mr H", "7A,History,Mr New"}, "[]"},
		{[]string{"7C,Maths,Mr M", "9Z,Maths,Ms E", "7C,English,Ms E", "9Z,English,Mr M", "7C,Science,Ms Chem,4,\n7C,History,Mr H,3,\n", "", "; 7C", ""}, "[]"},
	} {
		_, report := update(t, solved(t, b, ""), strings.NewReplacer(c.changes...).Replace(b))
		var got []string
		for _, renaming := range report.Renamed {
			got = append(got, renaming.From, renaming.To)
		}
		if fmt.Sprint(got) != c.want {
			t.Errorf("%q: %v", c.changes, got)
		}
	}
	if _, report := update(t, solved(t, b+"7A,Latin,Mr L,1,\n", "Mr L"), b+"7A,Drama,Ms D,1,\n"); report.Lost != 1 || len(report.LostAbsences) != 1 || len(report.Renamed) != 0 {
		t.Errorf("one course in place of another: %+v", report)
	}
}

func TestANewcomerDoesNotInheritALeaversAbsence(t *testing.T) {
	const before = "Class,Subject,Teacher,Periods,Room\n7A,Maths,Ash,2,R1\n7A,English,Birch,2,R1\n7B,Art,Dale,2,R2\n7B,Maths,Ash,2,R2\n"
	_, report := update(t, solved(t, before, "Birch"), strings.NewReplacer("Birch", "Dale", "7A,Maths,Ash", "7A,Maths,Kay").Replace(before))
	if len(report.Renamed) != 0 || len(report.LostAbsences) != 1 || report.Lost != 0 {
		t.Errorf("%+v", report)
	}
}

func TestLostClockTimesAndBreaksAreListed(t *testing.T) {
	const lessons = "Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Ash|6"
	_, report := update(t, solved(t, testenv.Workbook(lessons, "Week\nPeriod|Start\n1|8:00\nBreak\n2"), ""), testenv.Workbook(lessons))
	if want := []string{"Period 1 no longer has its clock time, 08:00", "Period 1 no longer has a break after it"}; !slices.Equal(report.Retimed, want) {
		t.Errorf("%q", report.Retimed)
	}
}

func TestARoomThatHoldsFewerOrMoreLessonsKeepsThem(t *testing.T) {
	file := func(room, atOnce string) string {
		return testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Room\n7A|Sport|Ash|5|"+room+"\n7B|Sport|Birch|5|"+room, "Week\nPeriod\n1", "Rooms\nRoom|At once\n"+room+"|"+atOnce)
	}
	before := solved(t, file("Hall", "2"), "")
	if _, report := update(t, before, file("Hall", "1")); report.Kept != 10 || len(report.Changed) > 0 || report.BrokenAfter != 1 {
		t.Errorf("with one place: %+v", report)
	}
	if _, report := update(t, before, file("Gym", "3")); !slices.Equal(report.Renamed, []edition.Renaming{{Kind: "room", From: "Hall", To: "Gym"}}) || len(report.Changed)+report.BrokenAfter > 0 {
		t.Errorf("with three: %+v", report)
	}
}

func TestClassesGoUpAYear(t *testing.T) {
	const school = "Class,Subject,Teacher,Periods\n7A,Maths,Ash,3\n7B,Maths,Birch,3\n8A,Maths,Cedar,4\n7A;7B,Sport,Dale,2\n7C,Art,Elm,1\n8C,Art,Fir,2\n7D,Art,Gum,1\n7E,Art,Holly,1\n"
	years := []string{"7A", "8A", "7B", "8B", "8A", "9A", "7D", "8D", "7E", "8E"} // 7C and 8C stay
	before := solved(t, school, "8A")
	after, _ := update(t, before, strings.NewReplacer(years...).Replace(school))
	checkLines(t, "a year up", before, after, "", years)
}

func TestTeachersOfOneChoiceAreToldApartByTheirRulesOrTheirOrder(t *testing.T) {
	file := func(names, limited string) string {
		return testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Teacher choice\n7A|Art||2|"+names, "Limits\nWho|Most days\n"+limited+"|4")
	}
	_, report := update(t, solved(t, file("D-1; D-2; D-3", "D-1"), ""), file("Weber; Dorn; Adler", "Adler"))
	want := []edition.Renaming{
		{Kind: "teacher", From: "D-1", To: "Adler"}, {Kind: "teacher", From: "D-2", To: "Weber", IsGuess: true}, {Kind: "teacher", From: "D-3", To: "Dorn", IsGuess: true},
	}
	if !slices.Equal(report.Renamed, want) || len(report.WishesGone) > 0 {
		t.Errorf("%+v", report)
	}
}

func TestTheDraftOfAnOwnFileBecomesTheCurrentOne(t *testing.T) {
	before := solved(t, file("testdata", "b.csv"), "Mr H")
	written := func(d *source.Document) string {
		var text strings.Builder
		must(0, schoolfile.Write(&text, d.School))
		return text.String()
	}
	if same, _ := update(t, before, written(before)); !same.School.IsSameAs(before.School) {
		t.Error("its own file changes the school")
	}
	atHome := with(before, must(before.Draft()).Pinned([]editing.LessonIndex{0}, false))
	after, report := update(t, before, written(atHome))
	if checkLines(t, "from home", atHome, after, "", nil); len(after.School.Drafts) != 2 || report.Current != "Timetable from school" {
		t.Errorf("%+v", report)
	}
}

func TestADoubleWhosePeriodsChangeIsNamed(t *testing.T) {
	for periods, want := range map[string]string{
		"1\n3\n4":           "7A Art with Kim on Mon 1, pinned: one of its periods is gone",
		"1\n1b\n2\n3\n4":    "7A Art on Mon 1 keeps its start, and now ends with Mon 1b",
		"1\nBreak\n2\n3\n4": "7A Art on Mon 1 keeps its time, but now crosses a break",
	} {
		_, report := update(t, placed("2|1", "Mon 1 x2 true"), testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Doubles\n7A|Art|Kim|2|1", "Week\nPeriod\n"+periods))
		if sections := report.Sections(); len(sections) != 1 || !slices.Equal(sections[0].Lines, []string{want}) {
			t.Errorf("%q: %v", periods, sections)
		}
	}
}

func TestRoomsChoicesAndParallelsComeAlong(t *testing.T) {
	const lessons = `Lessons
		Class|Subject|Teacher|Periods|Room|Teacher choice|Together
		7A;7B|French|Kim|2|Lab||Options
		7A;7B|German|Lee|2|Lab||Options
		7A|Art||2||Max; Noor`
	const rooms, away = "Rooms\nRoom|Kind\nL1|Lab\nL2|Lab", "Unavailable\nWho|Days\nKim|Mon"
	before := solved(t, testenv.Workbook(lessons, rooms, away), "")
	renamed := strings.NewReplacer("Options", "Languages", "L2", "Big lab", "Kim", "Kay")
	after, report := update(t, before, testenv.Workbook(renamed.Replace(lessons), renamed.Replace(rooms), renamed.Replace(away)))
	checkLines(t, "renamed", before, after, "", []string{"L2", "Big lab", "Kim", "Kay"})
	if cost := must(after.Draft()).Evaluation.Cost; cost.Hard > 0 || len(report.Sections()) != 1 ||
		after.School.Parallels[0].ID != before.School.Parallels[0].ID || after.School.Wishes[0].ID != before.School.Wishes[0].ID {
		t.Errorf("it costs %v, with %+v", cost, report)
	}
	_, report = update(t, before, testenv.Workbook(lessons, "Rooms\nRoom|Kind\nL1|Lab\nL2|Store\nL3|Lab"))
	if report.Lost != 0 || len(report.Changed) != 2 || !strings.HasSuffix(report.Changed[0], "no longer has L2: the course no longer asks for this room") || !slices.Equal(report.WishesGone, []string{"Unavailable: Kim, Monday"}) {
		t.Errorf("%+v", report)
	}
}

func TestFreeTimesThatAnotherRowTakesInAreNotGone(t *testing.T) {
	const lessons, header = "Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2", "Unavailable\nWho|Days|Periods|Importance\n"
	before := solved(t, testenv.Workbook(lessons, header+"Kim|Mon|1\nKim|Tue|1-2\nKim|Wed"), "")
	for rows, want := range map[string][]string{
		"Kim|Mon-Wed":      {},
		"Kim|Mon-Wed|1-2":  {"Unavailable: Kim, Wednesday"},
		"Kim|Mon-Tue":      {"Unavailable: Kim, Wednesday"},
		"Kim|Mon-Wed||low": {"Unavailable: Kim, Tuesday, 1, 2", "Unavailable: Kim, Wednesday"},
	} {
		if _, report := update(t, before, testenv.Workbook(lessons, header+rows)); !slices.Equal(report.WishesGone, want) {
			t.Errorf("with %s, these are gone: %q", rows, report.WishesGone)
		}
	}
}

func TestAFETFileKeepsItsDraft(t *testing.T) {
	small := file("..", "..", "formats", "fet", "testdata", "small.fet")
	before := solved(t, small, "Ash")
	after, report := update(t, before, strings.NewReplacer(">Ash<", ">Oak<", ">Maths<", ">Algebra<").Replace(small))
	if checkLines(t, "FET", before, after, "", []string{"Ash", "Oak", "Maths", "Algebra"}); len(report.Renamed) != 3 {
		t.Errorf("%+v", report)
	}
}
