package workbook_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
)

// outline says in one line what was read: who, the week, each wish's times, and the cells of warnings or errors.
func outline(name, content string) string {
	s, err := open(name, content)
	places := func(text string) (found []string) {
		for _, match := range regexp.MustCompile(`(?m)^[^:\n]*:\d+: ([\w-]+![A-Z]\d+)`).FindAllStringSubmatch(text, -1) {
			found = append(found, match[1])
		}
		return found
	}
	if err != nil {
		return fmt.Sprint("errors ", places(err.Error()))
	}
	x := document.NewIndex(s.Data)
	var courses, days, wishes []string
	for i, c := range s.Courses {
		courses = append(courses, strings.TrimSpace(strings.Join(document.Names(x, c.Classes), "|")+" "+x.SubjectOf(&s.Courses[i])+" "+strings.Join(document.Names(x, c.Teachers), "|")))
	}
	for _, day := range s.View.Days {
		days = append(days, fmt.Sprintf("%.3s%d", day.Name, len(day.Times)))
	}
	for _, wish := range s.Wishes {
		if wish.Kind == document.Unavailable {
			wishes = append(wishes, fmt.Sprint(document.Names(x, wish.Who.Named), document.Names(x, wish.When.Days), document.Names(x, wish.When.Periods)))
		}
	}
	return fmt.Sprint(strings.Join(courses, ", "), " ", days, " ", wishes, " warnings ", places(strings.Join(s.Warnings, "\n")))
}

const fourCourses = "7A Maths Ash, 7A English Birch, 7B Maths Ash, 7B English Birch"

// cases has the end of each one's outline.
var cases = map[string]string{
	"two-names.csv":      "7A Maths Ash, 7B Maths Birch, 7C Science Ash|Birch, 7A|7B Sport Cedar [Mon2 Tue2 Wed2 Thu2 Fri2] [] warnings [Lessons!C4]",
	"two-lines.xlsx":     fourCourses + ", 7A|7B Sport Ash|Birch [Mon2 Tue2 Wed2 Thu2 Fri2] [] warnings []",
	"open-post.csv":      "7A Art, 7B Art, 7C Art, 7A Maths Ash [Mon2 Tue2 Wed2 Thu2 Fri2] [] warnings [Lessons!C2 Lessons!C3 Lessons!C4]",
	"weds.xlsx":          fourCourses + " [Mon4 Tue4 Wed4 Thu3 Fri3] [] warnings []",
	"wensday.xlsx":       "errors [Week!D8]",
	"after-lunch.xlsx":   fourCourses + " [Mon4 Tue4 Wed4 Thu4 Fri4] [] warnings []",
	"other-breaks.xlsx":  "[Mon4 Tue4 Wed4 Thu4 Fri4] [] warnings [Week!A2]",
	"date1904.xlsx":      "[[Ash] [Monday] [1 2 3]] warnings [Unavailable!C2]",
	"meeting.csv":        "Meeting Ash|Birch [Mon3 Tue3 Wed3 Thu3 Fri3] [] warnings []",
	"own-lunch.xlsx":     "[[7A] [] [3]] warnings []",
	"header-words.csv":   "7A Maths Ash, 7A English Birch [Mon2 Tue2 Wed2 Thu2 Fri2] [] warnings []",
	"fet-activities.csv": "7A Maths Ash, 7A|7B Sport Birch|Cedar [Mon2 Tue2 Wed2 Thu2 Fri2] [] warnings []",
	"false-error.xlsx":   "errors [Lessons!D3 Unavailable!B3]",
	"periods-1500.csv":   "errors [Lessons!D2]",
}

func casePath(name string) string { return filepath.Join("testdata", "cases", name) }

func contentOf(path string) string { return string(must(os.ReadFile(path))) }

func TestTheCasesAreReadRightly(t *testing.T) {
	for name, want := range cases {
		if got := outline(name, contentOf(casePath(name))); !strings.HasSuffix(got, want) {
			t.Errorf("%s: %s", name, got)
		}
	}
}

// resaved returns the folder in which LibreOffice has saved some files again, in a format.
func resaved(t *testing.T, format string, paths ...string) string {
	t.Helper()
	folder := t.TempDir()
	arguments := []string{"-env:UserInstallation=file://" + filepath.ToSlash(t.TempDir()), "--headless", "--convert-to", format, "--outdir", folder}
	if said, err := exec.CommandContext(t.Context(), testenv.Program(t, "soffice"), append(arguments, paths...)...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	return folder
}

func TestTheCasesAreReadAlikeOnceLibreOfficeHasSavedThem(t *testing.T) {
	exported := filepath.Join(t.TempDir(), "exported.xlsx")
	whole := read(t, everything)
	must(0, os.WriteFile(exported, []byte(export(t, whole.School)), 0o600))
	paths := []string{exported}
	for name := range cases {
		paths = append(paths, casePath(name))
	}
	folder := resaved(t, "xlsx", paths...)
	for name, want := range cases {
		stem := strings.TrimSuffix(name, filepath.Ext(name))
		got := outline(name, contentOf(filepath.Join(folder, stem+".xlsx")))
		if got = strings.ReplaceAll(got, stem+"!", "Lessons!"); !strings.HasSuffix(got, want) { // a CSV file's sheet takes the file's name
			t.Errorf("%s: %s", name, got)
		}
	}
	checkSameData(t, read(t, contentOf(filepath.Join(folder, "exported.xlsx"))).School, whole.School)
	if _, err := open("x.ods", contentOf(filepath.Join(resaved(t, "ods", exported), "exported.ods"))); !strings.Contains(fmt.Sprint(err), ".ods; open it in a spreadsheet, and save it as .xlsx") {
		t.Errorf("an OpenDocument file: %v", err)
	}
}

func TestOtherFormatsAreNamedWithWhatToDo(t *testing.T) {
	for content, want := range map[string]string{
		contentOf(casePath("GPU002.TXT")): "Untis's export of lessons, GPU002.TXT, which has no header; open it",
		`12;"7A";"Ash";"MA";"R1";1;3;;`:   "Untis's export of a timetable",
		contentOf(casePath("old.xls")):    "old format (.xls or .doc), or one with a password; open it in a spreadsheet, and save it as .xlsx",
		`<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>`: "saved as XML or as a web page; open it",
	} {
		if _, err := open("f", content); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%.40q: %v", content, err)
		}
	}
}

func lessons(rows ...string) string {
	return "Lessons\nClass|Subject|Teacher|Periods|Doubles|Room|Together\n" + strings.Join(rows, "\n")
}

func TestEachKindOfMisreadingIsMended(t *testing.T) {
	known := []string{"7A|Maths|Ash|1", "7B|Maths|Birch|1"}
	with := func(row string, sheets ...string) string {
		return book(nil, append([]string{lessons(append(slices.Clone(known), row)...)}, sheets...)...)
	}
	const art = "7A|Art|Ash|1"
	for _, c := range []struct{ content, want string }{
		{with("7A, 7B|Art|Ash & Birch|1"), "7A|7B Art Ash|Birch ["},
		{with("7A and 7B|Art|Ash+Birch, Ash|1"), "7A|7B Art Ash|Birch ["},
		{with("7A|Art|Ash/Dale|1"), "Art Ash/Dale [Mon1 Tue1 Wed1 Thu1 Fri1] [] warnings [Lessons!C4]"},
		{with("7A|Art|Elm & Dale|1"), "warnings [Lessons!C4]"},
		{with("7A|Art|Ash or Birch|1"), "warnings [Lessons!C4]"},
		{with("7A/B|Art|Ash|1"), "warnings [Lessons!A4]"},
		{with("7/1|Art|Dale, Kim|1"), "7/1 Art Dale, Kim [Mon1 Tue1 Wed1 Thu1 Fri1] [] warnings []"},
		{with(`"7A/7B"|Art|"TBA"|1`), "7A/7B Art TBA [Mon1 Tue1 Wed1 Thu1 Fri1] [] warnings []"},
		{with("7A 7B|Art|Ash with Birch|1"), "warnings [Lessons!A4 Lessons!C4]"},
		{with("7AB|Art|Mr Ash|1"), "warnings [Lessons!A4 Lessons!C4]"},
		{with("All classes|Art|Ash|1"), "warnings [Lessons!A4]"},
		{with(art, "Week\nPeriod\n1\n2", "Unavailable\nWho|Days|Periods\nAsh|Wed+|1+"), "errors [Unavailable!B2 Unavailable!C2]"},
		{with(art, "Week\nPeriod\n1\nBreakout\n2\nLunchtime"), "Fri3] [] warnings [Week!A3 Week!A5]"},
		{with("7 A|Art|Ash|1"), "warnings [Lessons!A4]"},
		{with("7A|Art|Ash; t.b.c.|1|-|-|-"), "7A Art Ash [Mon1 Tue1 Wed1 Thu1 Fri1] [] warnings [Lessons!C4]"},
		{with("7A|Art|N.N.|1||?"), "7A Art [Mon1 Tue1 Wed1 Thu1 Fri1] [] warnings [Lessons!C4 Lessons!F4]"},
		{with(art, "Unavailable\nWho|Days|Periods\nAsh, Birch|Mondays & Weds|1 3"), "[[Ash Birch] [Monday Wednesday] [1 3]] warnings []"},
		{with(art, "Week\nPeriod|Days\n1\n2|Mon/Thurs"), "[Mon2 Tue1 Wed1 Thu2 Fri1] [] warnings []"},
		{with(art, "Week\nPeriod|Days\n1\n2|Tusday", "Unavailable\nWho|Days\nAsh|Tue"), "errors [Week!B3]"},
		{with(art, "Week\nPeriod|Days\n1|Mon; Tue; Wde; Thu; Fri"), "errors [Week!B2]"},
		{with(art, "Week\nPeriod|Days\n1|Montag; Dienstag; Mittwoch"), "[Mon1 Die1 Mit1] [] warnings []"},
		{with(art, "Week\nPeriod|Days\n1|Mo; Di; Mi; Do; Fr"), "[Mon1 Di1 Mi1 Do1 Fri1] [] warnings []"},
		{with(art, "Week\nPeriod|Days\n1\n2|Lundi; Mardi"), "warnings [Week!B3]"},
		{with(art, "Week\nPeriod|Week\n1|A/B"), "[Mon1 Tue1 Wed1 Thu1 Fri1 Mon1 Tue1 Wed1 Thu1 Fri1] [] warnings []"},
		{with(art, "Week\nPeriod\n1\n1. große Pause\n2 before lunch\nRecreo\n3"), "Fri3] [] warnings []"},
		{with(art, "Week\nPeriod\n1\n2 (lunch)\n3\nAssembly\n4"), "Fri4] [] warnings [Week!A3 Week!A5]"},
		{with(art, "Week\nPeriod|Kind\nLunch club|Lesson\nAssembly|break\n1"), "Fri2] [] warnings []"},
		{with("7A|Art|Ash|x|1||t\n7B|Art|Birch|2|1||t", "Fixed\nClass|Subject|Day|Period\n7A|Art|Mon|1"), "errors [Lessons!D4]"},
		{with("7A||Ash|1", "Fixed\nClass|Subject|Day|Period\n7A|Art|Mon|1"), "errors [Lessons!B4]"},
		{with(art, "Week\nPeriod|Start|End\n1|8:00|19:00\n2|9:00|10:00\n3|10:00|11:00", "Unavailable\nWho|Periods\nAsh|2"), "errors [Week!B3]"},
		{with(art, "Week\nPerod\nx", "Unavailable\nWho|Periods\nAsh|x"), "errors [Week!A1]"},
		{with("7A|Art|#REF!|#REF!", "Limits\nWho|Most days\nDale|2"), "errors [Lessons!C4 Lessons!D4]"},
	} {
		if got := outline("school.xlsx", c.content); !strings.Contains(got, c.want) {
			t.Errorf("%q is not in %s", c.want, got)
		}
	}
}

func TestSortedBreaksGoBackToTheirClockTimes(t *testing.T) {
	s := read(t, book(nil, lessons("7A|Art|Ash|1"), "Week\nPeriod|Start\n1|8:00\n2|9:00\n3|10:20\nBreak|10:00"))
	if times := s.View.Times; times[0].IsBeforeBreak || !times[1].IsBeforeBreak || s.Warnings != nil {
		t.Errorf("%+v, with %q", times[:3], s.Warnings)
	}
}

func TestAGuessedWeekIsLongEnoughAndNoLonger(t *testing.T) {
	for _, c := range []struct {
		sheets  []string
		periods int
	}{
		{[]string{lessons("7A|Art|Ash|5||Hall", "7B|Art|Birch|5||Hall", "7C|Art|Cedar|1||Hall")}, 3},
		{[]string{lessons("7A|Art|Ash|14|7")}, 4},
		{[]string{lessons("7A;7B|Art|Ash|5", "7B;7C|Sport|Birch|5", "7C;7A|Music|Cedar|5")}, 3},
		{[]string{lessons("7A|Art|Ash|10"), "Unavailable\nWho|Days\nAsh|Mon-Wed"}, 5},
		{[]string{lessons("7A|Art|Ash|9"), "Limits\nWho|Most days\nAsh|3"}, 3},
		{[]string{lessons("7A|Art|Ash|10"), "Limits\nWho|Least per day\n7A|4"}, 5},
		{[]string{lessons("7A|Art|Ash|2"), "Fixed\nClass|Subject|Day|Period\n7A|Art|Mon|6"}, 6},
		{[]string{lessons("7A|Art|Ash|5||Lab", "7B|Art|Birch|5||Lab", "7C|Art|Cedar|5||Lab"), "Rooms\nRoom|Kind\nL1|Lab\nL2|Lab"}, 2},
		{[]string{lessons("7A|Art|Ash|10", "7B|Art|Birch|10")}, 2},
	} {
		in := read(t, book(nil, c.sheets...)).Instance
		if timetable(t, in); len(in.Times) != 5*c.periods {
			t.Errorf("%q gets %d periods", c.sheets, len(in.Times))
		}
	}
	if hopeless := read(t, book(nil, lessons("7A|Art|Ash|10"), "Limits\nWho|Most per week\nAsh|3")); len(hopeless.Instance.Times) != 10 {
		t.Errorf("a school that no week would help gets %d periods", len(hopeless.Instance.Times))
	}
}

func TestAnUnavailablePeriodIsNoGap(t *testing.T) {
	s := read(t, contentOf(casePath("own-lunch.xlsx")))
	result := must(hybrid.Solve(t.Context(), s.Instance, hybrid.Options{Steps: 500_000, Threads: 1}))
	var numbers []int
	for _, meet := range result.Solution.Meets {
		numbers = append(numbers, s.View.Times[meet.Start].Number)
	}
	slices.Sort(numbers)
	if got := slices.Compact(numbers); result.Evaluation.Cost.Soft > 0 || !slices.Equal(got, []int{1, 2, 4, 5}) {
		t.Errorf("the periods %v are used, at a cost of %v", got, result.Evaluation.Cost)
	}
}
