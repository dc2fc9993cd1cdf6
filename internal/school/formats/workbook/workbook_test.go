package workbook_test

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

var book = testenv.EditedWorkbook

// school is what a workbook gives.
type school struct {
	*document.School
	*compile.Compiled
	Warnings []string
}

func open(name, content string) (school, error) {
	read, warnings, err := workbook.Read(name, strings.NewReader(content))
	if err != nil {
		return school{}, err
	}
	return school{read, compile.School(read), warnings}, nil
}

func read(t *testing.T, content string) school {
	t.Helper()
	s, err := open("school.xlsx", content)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// timetable returns each event's lessons, such as "Mon 1 x2 Kim Lab", and requires that they break nothing hard.
func timetable(t *testing.T, in *xhstt.Instance) map[string][]string {
	t.Helper()
	result := must(hybrid.Solve(t.Context(), in, hybrid.Options{Steps: 1_000_000, Threads: 1}))
	if result.Evaluation.Cost.Hard > 0 {
		t.Fatalf("%s costs %v", in.ID, result.Evaluation.Cost)
	}
	lessons := map[string][]string{}
	for _, meet := range slices.Concat(must(in.MeetsByEvent(result.Solution))...) {
		text := fmt.Sprint(in.Times[meet.Start].ID, " x", meet.Duration)
		for _, r := range meet.Resources {
			if r != xhstt.NoResource {
				text += " " + in.Resources[r].Name
			}
		}
		lessons[in.Events[meet.Event].ID] = slices.Sorted(slices.Values(append(lessons[in.Events[meet.Event].ID], text)))
	}
	return lessons
}

const plain = "Class,Subject,Teacher,Periods,Doubles\n7A,Maths,Zoë,6,1\n7A,Art,Kim,2,\n7A;7B,Sport,Kim;Lee,3,\n"

func TestOneSheetIsEnoughHoweverItIsSaved(t *testing.T) {
	want := read(t, plain).Instance
	if len(want.Times) != 15 || len(want.Resources) != 5 || len(timetable(t, want)["7A Maths"]) != 5 {
		t.Fatalf("%d times, %d resources, and %v", len(want.Times), len(want.Resources), timetable(t, want))
	}
	saved := testenv.Savings(plain)
	saved["untidy"] = "Our lessons\n\n PERIODS ;class;Subject;Teachers;doubles;Notes\n6,0;7A;Maths; Zoë ;1;x\n;;\n2;7a;Art;Kim\n3;\"7A ; 7B\";Sport;\"KIM;Lee\"\n11;Total\n"
	saved["Windows-1252"] = strings.Replace(plain, "ë", "\xeb", 1)
	saved["merged, with a formula"] = book(func(f *excelize.File) {
		must(0, f.MergeCell("Sheet1", "A1", "E1"))
		must(0, f.MergeCell("Sheet1", "A3", "A4"))
		must(0, f.SetCellValue("Sheet1", "D3", nil))
		must(0, f.SetCellFormula("Sheet1", "D3", "2*3"))
	}, "Sheet1\nOur lessons\nClass|Subject|Teacher|Periods|Doubles\n7A|Maths|Zoë||1\n|Art|Kim|2\n7A;7B|Sport|Kim;Lee|3")
	for way, text := range saved {
		if got := read(t, text).Instance; !reflect.DeepEqual(got.Events, want.Events) || !reflect.DeepEqual(got.Resources, want.Resources) {
			t.Errorf("%s: %v, %v", way, got.Events, got.Resources)
		}
	}
}

func TestEverySheetHasItsSay(t *testing.T) {
	found := read(t, book(func(f *excelize.File) {
		must(0, f.SetCellValue("Week", "B2", 8.5/24))
		must(0, f.SetCellValue("Week", "C2", 9.15))
		must(0, f.SetCellValue("Unavailable", "C2", 46054)) // 1-2, taken for 1 February
		must(0, f.SetCellStyle("Unavailable", "C2", "C2", must(f.NewStyle(&excelize.Style{NumFmt: 16}))))
	}, `Lessons
		Class|Subject|Teacher|Periods|Doubles|Room|Teacher choice|Together|Pupils|Week
		7A|Science|Kim|2|1|Lab|||30|A
		7A|French|Lee|1||||Languages||B
		7A|German|Max|1||||Languages||B
		7A|Art||1|||Lee;Noor|||A`,
		"Week\nPeriod|Start|End|Days|Week\n1|||Mon-Tue|A;B\nBreak|||Mon-Tue\n2|9:30||Mon-Tue\n3|1:30||Mon",
		"Unavailable\nWho|Days|Periods\nNoor|Mon|\nMax|Mon",
		"Limits\nWho|Most per week\nLee|1", "Rooms\nRoom|Kind|Capacity\nL1|Lab|20\nL2|Lab|30",
		"Fixed\nClass|Subject|Day|Period\n7A|French|Tue|2\n7A|Art|Tuesday|1", "Wishes\nWish|Importance\nno gaps for classes|off"))
	in := found.Instance
	want := map[string][]string{
		"7A Science (A)": {"A Mon 2 x2 7A Kim L2"}, "7A Art (A)": {"A Tue 1 x1 7A Noor"},
		"7A French (B)": {"B Tue 2 x1 Lee"}, "7A German (B)": {"B Tue 2 x1 Max"}, "Languages (B)": {"B Tue 2 x1 7A"},
	}
	got := timetable(t, in)
	if got["7A Art (A)"][0] = strings.Replace(got["7A Art (A)"][0], "Lee", "Noor", 1); !reflect.DeepEqual(got, want) || len(found.Warnings) != 1 {
		t.Errorf("the timetable is %v, with the warnings %q", got, found.Warnings)
	}
	if len(in.Times) != 10 || in.Times[0].Name != "Mon 1 08:30–09:15" || in.Times[2].Name != "Mon 3 13:30" {
		t.Errorf("the times are %v", in.Times)
	}
	for _, c := range in.Constraints {
		if c.ID == "No gaps for classes" || c.ID == "Unavailable: Noor" && !slices.Equal(c.Times, []xhstt.TimeIndex{0, 1, 5, 6}) {
			t.Errorf("there is %v", c)
		}
	}
}

func TestFaultsAndWarningsNameTheirCells(t *testing.T) {
	const lessons = "Lessons\nClass|Subject|Teacher|Periods|Doubles|Rom\n7A|Maths|Ms Okafor|4\n"
	for content, wants := range map[string][]string{
		book(nil, lessons+"7A||Kim|2\n7B|Art|Kim|2.5\n7B|Art|Kim|3|2"): {"school.xlsx:3: Lessons!B3: the lesson needs a subject", "Lessons!D4: Periods must be a whole number", "Lessons!E5: Doubles must be a whole number from 0 to 1"},
		book(nil, lessons, "Unavailable\nWho|Days\nMs Okafr|Sun"):      {`Unavailable!A2: unknown class, teacher or room "Ms Okafr"; did you mean "Ms Okafor"?`, `Unavailable!B2: unknown day "Sun"`},
		book(nil, lessons, "Week\nPeriod|Start\n1|9:00\n2|8:00\n1"):    {"Week!B3: the period starts at 08:00", "Week!A4: a day has period 1 twice"},
		book(nil, lessons+"7A|Art|Ms. Okafor|2", "Week\nPeriod\n1", "Limts\nWho"): {
			`Lessons!C3: "Ms. Okafor" and "Ms Okafor", in Lessons!C2, count as two`, "7A has 6 periods in the week, and is available for 5", `"Rom" is not read; did you mean "Room"?`, `"Limts" is not read; did you mean "Limits"?`,
		},
		book(nil, lessons, "Week\nPeriod|Start\n1|12:00\n2|01:15"):                  {"Week!B3: the period starts at 01:15", "as in 13:15"},
		book(nil, lessons+"7A|Art|Kim|2\n7B|Art|Kim|2\n7C|Art|Kim|2\n7a|Art|Kim|2"): {"Lessons!D6: the row is just the same as row 3"},
		"day,period,length,subject,class,teacher\nMon,3,1,Art,7A,Kim":               {`Lessons!B1: this looks like a finished timetable, in which "period"`},
		"Class,Subject,Teacher,Period,Day\n7A,Art,Kim,2,\n7B,Art,Kim,2,Mon":         {`the column "Day" is not read`},
		"Class,Subject,Periods\n7A,Art,1":                                           {"Lessons!A1: the header has no column Teacher"},
		book(nil, "Other\nx"):                                                       {"no sheet Lessons"},
		"PK\x03\x04":                                                                {"not a workbook"},
	} {
		found, err := open("school.xlsx", content)
		said := fmt.Sprint(err)
		if err == nil {
			said = strings.Join(found.Warnings, "\n")
		}
		for _, want := range wants {
			if !strings.Contains(said, want) {
				t.Errorf("%q is not in:\n%s", want, said)
			}
		}
	}
}

func TestAnAfternoonThatASpreadsheetTakesForTheNightIsTheAfternoon(t *testing.T) {
	asTime := func(file *excelize.File) {
		style := must(file.NewStyle(&excelize.Style{CustomNumFmt: new("h:mm")}))
		if err := errors.Join(file.SetCellValue("Week", "B3", 1.25/24), file.SetCellStyle("Week", "B3", "B3", style)); err != nil {
			t.Fatal(err)
		}
	}
	found := read(t, book(asTime, "Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2", "Week\nPeriod|Start\n1|12:00\n2"))
	if start := found.School.Cycle.Bells[1].Start; start != "13:15" {
		t.Errorf("it starts at %s", start)
	}
}

func TestADayBesideAPeriodIsOnlyADoubt(t *testing.T) {
	found := read(t, "Class,Subject,Teacher,Period,Day\n7A,Art,Kim,2,Mon")
	if said := strings.Join(found.Warnings, "\n"); !strings.Contains(said, "Lessons!D1: this looks like a finished timetable") {
		t.Errorf("it warns of:\n%s", said)
	}
}

func TestTheTemplatesAreReadAndSolved(t *testing.T) {
	for name, events := range map[string]int{"village": 56, "college": 122, "town": 242} {
		var file bytes.Buffer
		must(0, workbook.WriteExample(&file, name))
		if found := read(t, file.String()); found.Warnings != nil || len(timetable(t, found.Instance)) != events {
			t.Errorf("%s has %d events, and the warnings %q", name, len(found.Instance.Events), found.Warnings)
		}
	}
}

// FuzzRead takes sheets as text too, since few changes to a zip file leave it one.
func FuzzRead(f *testing.F) {
	f.Add(plain, "Period|Start|Days|Week\n1|8:00|Mon-Fri|A;B", "Who|Days|Periods\nKim|Mon|1", "Class|Subject|Day|Period\n7A|Art|Mon|1")
	f.Add(book(nil, "Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2"), "", "", "")
	f.Fuzz(func(t *testing.T, lessons, week, unavailable, fixed string) {
		contents := []string{lessons}
		if len(lessons+week+unavailable+fixed) < 2000 {
			contents = append(contents, book(nil, "Lessons\n"+strings.ReplaceAll(lessons, ",", "|"), "Week\n"+week, "Unavailable\n"+unavailable, "Fixed\n"+fixed))
		}
		for _, content := range contents {
			found, err := open("f", content)
			if err == nil {
				plain, _ := found.Archive()
				_, err = xhstt.NewArchive(plain)
			} else if strings.HasPrefix(err.Error(), "f:") && !strings.HasPrefix(err.Error(), "f: ") {
				continue
			}
			if err != nil {
				t.Error(err)
			}
		}
	})
}
