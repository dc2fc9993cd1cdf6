package workbook_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestOtherPeoplesHeadersAreRead(t *testing.T) {
	for header, row := range map[string]string{
		"Form,Course Name,Instructor,Periods/Week,Venue":        "7 A,Maths,Ash,3,R1",
		"Grade,Section,Subject,Teacher(s),No. of periods,Room":  "7,A,Maths,Ash,3,R1",
		"Classe;Matière;Enseignant;Heures (par semaine);Salle":  "7 A;Maths;Ash;3;R1",
		"Klasse;Fach;Lehrkraft;Wochenstunden;Raum;Bemerkung":    "7 A;Maths;Ash;3;R1;neu",
		"Curso,Grupo,Asignatura,Profesor,Horas semanales,Aula":  "7,A,Maths,Ash,3,R1",
		"Classe,Sezione,Materia,Docente,Ore,Aula":               "7,A,Maths,Ash,3,R1",
		"Grupo,Materia,Docente,Horas,Aula":                      "7 A,Maths,Ash,3,R1",
		"Ano,Turma,Disciplina,Professor,Aulas,Sala":             "7,7 A,Maths,Ash,3,R1",
		"Classe,Materia,Insegnante,Ore settimanali,Aula,Gruppo": "7 A,Maths,Ash,3,R1,",
	} {
		s, err := open("list.csv", header+"\n"+row)
		if err != nil || s.Warnings != nil {
			t.Errorf("%s: %v, with %q", header, err, s.Warnings)
		} else if got := timetable(t, s.Instance); len(got["7 A Maths"]) != 3 || !strings.HasSuffix(got["7 A Maths"][0], "Ash R1") {
			t.Errorf("%s: %q", header, got)
		}
	}
	s := read(t, book(nil, "Unterricht\nKlasse|Fach|Lehrer|Std.\n7a|Mathe|Ash|3", "Räume\nRaum|Art|Plätze\nR1|Labor|30", "Sperrungen\nLehrer|Tag|Stunden\nAsh|Mon|1"))
	if len(s.Rooms) != 1 || *s.Rooms[0].Capacity != 30 || len(s.Wishes) != 1 || len(s.Wishes[0].When.Periods) != 1 || s.Warnings != nil {
		t.Errorf("%+v, with %q", s.Data, s.Warnings)
	}
	if _, err := open("list.csv", "Klasse,Fach,Wer macht es,Stunden\n7A,Art,Ash,1"); !strings.Contains(fmt.Sprint(err), "no column Teacher; it has Klasse (read as Class), Fach (read as Subject), Wer macht es,") {
		t.Errorf("an unclear header gives %v", err)
	}
}

func TestFETsListHasItsLengthsAndDaysApart(t *testing.T) {
	s := read(t, strings.Replace(contentOf(casePath("fet-activities.csv")), `"2+1",1,95`, `"2+1",2,100`, 1))
	if lengths := s.Courses[0].Lengths(); !slices.Equal(lengths, []int{2, 1}) || len(s.Wishes) != 1 || s.Wishes[0].Number != 2 || s.Wishes[0].Importance != document.Must {
		t.Errorf("the lengths are %v, and the wishes %+v", lengths, s.Wishes)
	}
}

func TestSlipsInTheLaterColumnsAreNamed(t *testing.T) {
	with := func(row, wish string) string {
		return book(nil, "Lessons\nClass|Subject|Teacher|Periods|Blocks|Doubles|Group|Week\n7A|Maths set 1|Ash|2|||Languages: French\n"+row,
			"Week\nPeriod|Week\n1|A; B\n2\n3", "Wishes\nWish|Who|Subject|Periods|Number\n"+wish)
	}
	for _, c := range [][3]string{
		{"7A|Art|Kim|1,3", "", "errors [Lessons!D3]"},
		{"7A|Art|Kim|1.5||||A", "", "errors [Lessons!D3]"},
		{"7A|Art|Kim|2|3", "", "errors [Lessons!E3]"},
		{"7A|Art|Kim|5|3+2|2", "", "errors [Lessons!E3]"},
		{"7A|Art|Kim|5|three", "", "errors [Lessons!E3]"},
		{"7A|Art|Kim|1|||Languages:", "", "errors [Lessons!G3]"},
		{"|Art|Kim; Lee|1|||Languages: Latin", "", "errors [Lessons!G3]"},
		{"7A|Art|Kim|1|||Language: Latin", "", "warnings [Lessons!G3]"},
		{"7A|Art|Kim|2½|2|1|french", "", "warnings []"},
		{"", "Lunch", "errors [Wishes!D2]"},
		{"", "Lunch|||2|2", "errors [Wishes!E2]"},
		{"", "Not at||Maths|3", "errors [Wishes!C2]"},
		{"", "Not at||Maths*", "errors [Wishes!D2]"},
		{"", "Same room|||3", "errors [Wishes!D2]"},
		{"", "most in a row|7*", "errors [Wishes!E2]"},
		{"", "Most in a row|7*|||3", "warnings [Wishes!A2]"},
		{"", "Free half days|Ash||2-3", "warnings []"},
	} {
		if got := outline("school.xlsx", with(c[0], c[1])); !strings.HasSuffix(got, c[2]) {
			t.Errorf("%q and %q give %s", c[0], c[1], got)
		}
	}
}

// starts returns, by title, where each course's lessons begin in a best timetable.
func starts(t *testing.T, name string) map[string][]string {
	t.Helper()
	s := read(t, contentOf(casePath(name)))
	result := must(hybrid.Solve(t.Context(), s.Instance, hybrid.Options{Steps: 500_000, Threads: 1}))
	if result.Status != hybrid.Optimal {
		t.Fatalf("%s is %s, at %v", name, result.Status, result.Evaluation.Cost)
	}
	found := map[string][]string{}
	for _, meet := range slices.Concat(must(s.Instance.MeetsByEvent(result.Solution))...) {
		l := s.View.Lesson(meet)
		found[l.Title] = append(found[l.Title], l.Day.Name+" "+l.Time.Period)
		found[l.ClassNames[0]+" "+l.Subject+" days"] = append(found[l.ClassNames[0]+" "+l.Subject+" days"], l.Day.Title)
		found[l.ClassNames[0]+" teachers"] = append(found[l.ClassNames[0]+" teachers"], l.Teachers...)
	}
	for key := range found {
		found[key] = slices.Compact(slices.Sorted(slices.Values(found[key])))
	}
	return found
}

func TestTheCasesOfSharedCoursesAreSolvedRightly(t *testing.T) {
	if got := starts(t, "two-rows.xlsx"); len(got["7A English days"]) != 4 {
		t.Errorf("a course in two rows: %q", got)
	}
	if got := starts(t, "fortnight-choice.xlsx"); len(got["7A teachers"]) != 1 || len(got["7B teachers"]) != 1 {
		t.Errorf("a choice for two rows: %q", got)
	}
	if got := starts(t, "day-off.xlsx"); !slices.Equal(got["7A Maths (A)"], got["7A Maths (B)"]) {
		t.Errorf("a part-timer: %q", got)
	}
	if got := starts(t, "alternate-labs.xlsx"); !slices.Equal(got["7A Physics lab (A)"], got["7A Biology lab (B)"]) {
		t.Errorf("labs in turn: %q", got)
	}
	if got := starts(t, "unequal-halves.csv"); !slices.Contains(got["7A Computing"], got["7A Craft"][0]) {
		t.Errorf("unequal halves: %q", got)
	}
}

func TestTheBuiltInWorkbooksAreCleanAndHaveTimetables(t *testing.T) {
	for _, example := range workbook.Examples() {
		var file bytes.Buffer
		must(0, workbook.WriteExample(&file, example.Name))
		s := read(t, file.String())
		hasGroups := slices.ContainsFunc(s.Courses, func(c document.Course) bool { return c.Groups != nil })
		if s.Warnings != nil || !hasGroups && s.Pupils == nil || compile.Overloads(s.School) != nil {
			t.Errorf("%s has the warnings %q, or neither groups nor pupils", example.Name, s.Warnings)
		}
		walk := search.Compile(s.Instance).NewSearch(1)
		must(0, walk.Mend(t.Context(), search.Budget{Steps: 20_000_000}))
		if cost := testenv.Cost(t, s.Instance, walk.Best()); cost.Hard > 0 {
			t.Errorf("%s costs %v", example.Name, cost)
		}
	}
}
