package calendar_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/calendar"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
	"github.com/bellsat/bellsat/internal/testenv"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func solved(t *testing.T, content string) *editing.Draft {
	d, _, err := source.OpenDocument("school", []byte(content), "")
	draft := must(must(d, err).Draft())
	return must(draft.With(must(hybrid.Solve(t.Context(), draft.Instance, hybrid.Options{Steps: 20_000, Threads: 1, Seed: 1})).Solution))
}

func calendarsOf(draft *editing.Draft, term document.Term) (*calendar.Calendars, error) {
	return must(report.New(draft.View, draft.Instance, draft.Solution())).Calendars(&term, save.IdentityOf(&document.School{ID: "school"}, draft))
}

type occurrence struct{ start, end, summary, uid, sequence string }

// expanded has an outside library list the events of someone's calendar.
func expanded(t *testing.T, draft *editing.Draft, term document.Term, who string) (all []occurrence) {
	t.Helper()
	var file bytes.Buffer
	must(0, must(calendarsOf(draft, term)).WriteOne(&file, who))
	python := exec.CommandContext(t.Context(), testenv.Python(t, "recurring_ical_events"), "testdata/expand.py")
	python.Stdin, python.Stderr = &file, os.Stderr
	for line := range strings.Lines(string(must(python.Output()))) {
		parts := strings.Split(strings.TrimSpace(line), "|")
		all = append(all, occurrence{parts[0], parts[1], parts[2], parts[3], parts[4]})
	}
	return all
}

func expect(t *testing.T, all []occurrence, say func(occurrence) string, want string) {
	t.Helper()
	var got []string
	for _, o := range all {
		got = collect.AppendNew(got, say(o))
	}
	if strings.Join(got, ", ") != want {
		t.Errorf("it has %s\nwant %s", strings.Join(got, ", "), want)
	}
}

func date(o occurrence) string  { return o.start[:9] }
func clock(o occurrence) string { return o.start[10:] + "-" + o.end }
func whole(o occurrence) string { return o.start + "-" + o.end }

func between(first, last document.Date) document.Term {
	return document.Term{Dates: document.Dates{First: first, Last: last}}
}

func TestTheCasesHaveTheirRightResults(t *testing.T) {
	for _, c := range []struct {
		name, who string
		last      document.Date
		say       func(occurrence) string
		want      string
	}{
		{"no-wednesday.xlsx", "7A", "2027-01-11", date, "Mon 01-04, Tue 01-05, Thu 01-07, Fri 01-08, Mon 01-11"},
		{"six-days-ab.xlsx", "7A", "2027-01-19", date, "Mon 01-04, Tue 01-05, Wed 01-06, Thu 01-07, Fri 01-08, Sat 01-09, " +
			"Mon 01-11, Tue 01-12, Wed 01-13, Thu 01-14, Fri 01-15, Sat 01-16, Mon 01-18, Tue 01-19"},
		{"one-untimed.xlsx", "7A", "2027-01-08", clock, "07:45-08:30, 08:30-09:15, 09:20-10:05, 10:10-10:55"},
		{"halves-4.fet", "S", "2027-01-11", whole, "Mon 01-04 07:00-08:00, Mon 01-04 14:00-15:00, Fri 01-08 08:00-09:00, Mon 01-11 07:00-08:00, Mon 01-11 14:00-15:00"},
		{"halves-7.fet", "S", "2027-01-10", whole, "Mon 01-04 07:00-08:00, Mon 01-04 14:00-15:00, Fri 01-08 08:00-09:00"},
		{"long-names.fet", "S", "2027-01-14", func(o occurrence) string { return whole(o) + " " + o.summary },
			"Thu 01-07 11:30-12:15 Mathematics S, Sun 01-10 09:30-10:15 Mathematics S, Thu 01-14 11:30-12:15 Mathematics S"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			draft := solved(t, string(must(os.ReadFile(testenv.Data(t, "..", "cases", "calendars", c.name)))))
			expect(t, expanded(t, draft, between("2027-01-04", c.last), c.who), c.say, c.want)
		})
	}
}

// fortnight has one lesson, on the Monday of week B.
var fortnight = testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Week\n7A|Art|Kim|1|B", "Week\nPeriod|Start|End|Days|Week\n1|8:00|8:45|Mon|A; B")

func TestWeeksTakeTurnsAroundHolidaysAndSummerTime(t *testing.T) {
	t.Parallel()
	draft, term := solved(t, fortnight), between("2027-02-28", "2027-04-19")
	term.Zone = "Europe/Berlin"
	expect(t, expanded(t, draft, term, "7A"), whole, "Mon 03-08 07:00Z-07:45Z, Mon 03-22 07:00Z-07:45Z, Mon 04-05 06:00Z-06:45Z, Mon 04-19 06:00Z-06:45Z")
	term.FirstWeek, term.Holidays = "b", []document.Dates{{First: "2027-03-13", Last: "2027-03-21"}}
	expect(t, expanded(t, draft, term, "Kim"), date, "Mon 03-01, Mon 03-29, Mon 04-12")
	term.PausesWeeks, term.Zone = true, "Australia/Sydney"
	expect(t, expanded(t, draft, term, "Kim"), whole, "Sun 02-28 21:00Z-21:45Z, Sun 03-21 21:00Z-21:45Z, Sun 04-04 22:00Z-22:45Z, Sun 04-18 22:00Z-22:45Z")
}

func TestASecondStartInAPeriodsNameIsNoEnd(t *testing.T) {
	for name, want := range map[string]document.Clock{"4ª 11:30 - FP11:45": "", "11:30 Uhr - 12:15 Uhr": "12:15", "11:30 bis 12:15": "12:15"} {
		if start, end := view.ClocksIn(name); start != "11:30" || end != want {
			t.Errorf("%s is from %s to %s", name, start, end)
		}
	}
}

func TestDaysThatRotateSkipWeekendsAndHolidays(t *testing.T) {
	t.Parallel()
	draft := solved(t, testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|1", "Week\nPeriod|Start|End|Days\n1|8:00|8:45|Day 1; Day 2; Day 3",
		"Unavailable\nWho|Day\nKim|Day 1; Day 3"))
	term := between("2027-01-06", "2027-01-22")
	term.RotatesFrom, term.Holidays = "day 3", []document.Dates{{First: "2027-01-12", Last: "2027-01-13"}}
	expect(t, expanded(t, draft, term, "7A"), date, "Fri 01-08, Fri 01-15, Wed 01-20")
}

func TestAPeriodWithOnlyAStartLastsUntilTheNext(t *testing.T) {
	t.Parallel()
	draft := solved(t, testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|4", "Week\nPeriod|Start|Days\n1|8:00|Mon\n2|9:30|Mon\nBreak|10:50|Mon\n3|11:10|Mon\n4|12:30|Mon"))
	expect(t, expanded(t, draft, between("2027-01-04", "2027-01-04"), "7A"), clock, "08:00-09:30, 09:30-10:50, 11:10-12:30, 12:30-14:00")
}

func TestAMovedLessonKeepsItsUID(t *testing.T) {
	t.Parallel()
	draft, term := solved(t, testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2", "Week\nPeriod|Start|Days\n1|8:00|Mon-Wed",
		"Unavailable\nWho|Days|Importance\nKim|Wed|low")), between("2027-01-04", "2027-01-08")
	before := expanded(t, draft, term, "7A")
	lessons := slices.Clone(draft.Lessons)
	lessons[0].Start = 2
	after := expanded(t, must(editing.NewDraft(draft.Compiled, lessons, nil)), term, "7A")
	expect(t, after, func(o occurrence) string { return date(o) + " " + o.uid }, "Tue 01-05 "+before[1].uid+", Wed 01-06 "+before[0].uid)
	if must(strconv.Atoi(after[1].sequence)) <= must(strconv.Atoi(before[0].sequence)) {
		t.Errorf("its sequence number goes from %s to %s", before[0].sequence, after[1].sequence)
	}
}

func TestDaysWhoseNamesSayNothingAreAskedFor(t *testing.T) {
	t.Parallel()
	draft := solved(t, testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|3", "Week\nPeriod|Start|Days\n1|8:00|Red; Green; Blue"))
	term := between("2027-01-04", "2027-01-19")
	if _, err := calendarsOf(draft, term); !errors.As(err, new(calendar.UnclearError)) {
		t.Fatalf("it gives %v", err)
	}
	term.Days = []document.DayPlace{{Name: "Red", Weekday: "Tuesday"}, {Name: "Green", Weekday: "Friday"}, {Name: "Blue", Weekday: "Wednesday"}}
	expect(t, expanded(t, draft, term, "7A"), date, "Tue 01-05, Fri 01-08, Wed 01-13, Tue 01-19")
}

func TestTheZipHasNoEmptyCalendarAndNamesThatWindowsTakes(t *testing.T) {
	t.Parallel()
	draft := solved(t, testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Room|Week\n\"7/A\"|Art|सुनील शर्मा|1|aux|A\n7?a|Art|Con|1|..\\x|A\n8A|Art|Lee|1||B",
		"Week\nPeriod|Week\n1|A; B"))
	var file bytes.Buffer
	must(0, must(calendarsOf(draft, between("2027-01-04", "2027-01-08"))).WriteAll(&file))
	var names []string
	for _, entry := range must(zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))).File {
		names = append(names, entry.Name)
	}
	if want := "Class/7_a.ics Class/7_A_.ics Teacher/Con_.ics Teacher/सुनील_शर्मा.ics Room/___x.ics Room/aux_.ics"; strings.Join(names, " ") != want {
		t.Errorf("it has %s", names)
	}
}
