package workbook_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/testenv"
)

// desk types into a school's tables.
type desk struct {
	*testing.T
	*document.School
	rows int
}

func (d *desk) table(name workbook.TableName) workbook.Table {
	all := workbook.Tables(d.Data)
	return all[slices.IndexFunc(all, func(t workbook.Table) bool { return t.Name == name })]
}

// id is that of a row from 1, or of a new one for 0.
func (d *desk) id(name workbook.TableName, row int) string {
	if d.rows++; row == 0 {
		return fmt.Sprint("typed-", d.rows)
	}
	return d.table(name).Rows[row-1].ID
}

// enter takes cells as in Class=7A|Periods=3.
func (d *desk) enter(name workbook.TableName, row int, cells string) {
	d.Helper()
	typed := document.Row{Table: string(name), ID: d.id(name, row), Cells: map[string]string{}}
	for cell := range strings.SplitSeq(cells, "|") {
		title, text, _ := strings.Cut(cell, "=")
		typed.Cells[title] = text
	}
	d.take(workbook.Type(d.Data, []document.Row{typed}))
}

func (d *desk) take(typed workbook.Typed, err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
	d.Data = typed.Data
}

func (d *desk) expect(name workbook.TableName, want string) {
	d.Helper()
	var rows []string
	for _, row := range d.table(name).Rows {
		rows = append(rows, strings.TrimRight(strings.Join(row.Cells, "|"), "|"))
	}
	if got := strings.Join(rows, "\n"); got != want {
		d.Errorf("%s has\n%s\nwant\n%s", name, got, want)
	}
}

func (d *desk) expectProblem(want string) {
	d.Helper()
	var got []string
	for _, p := range workbook.Problems(d.School) {
		got = append(got, fmt.Sprintf("%s %s %t: %s", p.Table, p.Column, p.IsFault, p.Text))
	}
	if text := strings.Join(got, "\n"); !strings.Contains(text, want) || want == "" && text != "" {
		d.Errorf("the problems are %q, want %q", got, want)
	}
}

func TestASchoolIsTypedFromNothing(t *testing.T) {
	d := &desk{T: t, School: document.NewSchool("New")}
	d.enter(workbook.Courses, 0, "Class=7A|Teacher=Smiht")
	d.expectProblem("Courses Subject true: the lesson needs a subject")
	d.expect(workbook.Teachers, "")
	d.enter(workbook.Courses, 1, "Subject=Science|Periods=4")
	d.enter(workbook.Courses, 1, "Teacher=Smith")
	d.expect(workbook.Teachers, "Smith")

	d.enter(workbook.Rooms, 0, "Room=Hall")
	d.enter(workbook.Courses, 1, "Room=Lab")
	d.expectProblem(`Courses Room true: unknown room or kind of room "Lab"`)
	d.enter(workbook.Rooms, 0, "Room=L1|Kind=Lab")
	d.expectProblem("")
	d.enter(workbook.Rooms, 2, "Kind=Gym")
	d.expectProblem("Rooms Kind true: 7A Science would be left without a room that suits it")
	d.enter(workbook.Rooms, 2, "Kind=Lab")

	d.enter(workbook.Courses, 0, "Class=7A|Subject=French|Teacher=Smyth|Periods=3|Group=Languages: French")
	d.expectProblem(`Teachers Teacher false: "Smyth" and "Smith", in row 1, count as two teachers`)
	d.enter(workbook.Teachers, 2, "Teacher=Smith")
	d.enter(workbook.Teachers, 0, "Teacher=smith|Most days=1")
	d.expect(workbook.Teachers, "Smith|||1")
	d.expectProblem("Smith has 7 periods in the week, and is available for 6")
	d.enter(workbook.Classes, 1, "Class=8A|Groups=Languages: Français, German")
	d.expect(workbook.Courses, "8A|Science|Smith|4||Lab\n8A|French|Smith|3|||Languages: Français")

	d.enter(workbook.Periods, 2, "Start=9:15")
	d.enter(workbook.Periods, 0, "Period=Break|Start=9")
	d.enter(workbook.Weeks, 0, "Week=B")
	d.enter(workbook.Courses, 2, "Periods=1.5")
	d.take(workbook.Remove(d.Data, workbook.Periods, []string{d.id(workbook.Periods, 7), d.id(workbook.Periods, 6)}))
	d.expect(workbook.Periods, "1|lesson\nBreak|break|09:00\n2|lesson|09:15\n3|lesson\n4|lesson")
	d.take(workbook.Remove(d.Data, workbook.Teachers, []string{d.id(workbook.Teachers, 1)}))
	d.expect(workbook.Courses, "8A|Science|?|4||Lab\n8A|French|?|1.5|||Languages: Français")
	if len(d.Wishes) > 0 {
		t.Errorf("a wish has outlived its teacher: %v", d.Wishes)
	}
}

func TestAnyTypingLeavesASchoolThatCompilesAndCanBeUndone(t *testing.T) {
	texts := strings.Split(`|0|1|2|3|1.5|999999|A|B|any|7A|7A; 7B|Ash|Birch|?|-|Lab|L1 or Hall|Maths|Mon|Tue-Wed|break|9:00|x: y|a: b, c; d|2+2|"|gold|Latin|Latin, Drama|P1`, "|")
	for seed, school := range workbooktest.Schools(t, testenv.Scale[uint64](12, 80)) {
		random, d := rand.New(rand.NewPCG(seed, 29)), &desk{T: t, School: school}
		for range 40 {
			before := *d.School
			kept := before.Clone()
			tables := workbook.Tables(d.Data)
			table := append(tables, d.table(workbook.Courses), d.table(workbook.Courses))[random.IntN(len(tables)+2)]
			row := random.IntN(len(table.Rows) + 1)
			column := table.Columns[random.IntN(len(table.Columns))*min(row, 1)]
			if row > 0 && random.IntN(6) == 0 {
				if typed, err := workbook.Remove(d.Data, table.Name, []string{d.id(table.Name, row)}); err == nil {
					d.Data = typed.Data
				}
			} else {
				d.enter(table.Name, row, column.Title+"="+texts[random.IntN(len(texts))])
			}
			if _, _, err := edition.Revise(edition.Edition{School: &before, Compiled: compile.School(&before)}, d.Data); err != nil {
				t.Fatalf("seed %d, %s %d %s: %v", seed, table.Name, row, column.Title, err)
			}
			workbook.Problems(d.School)
			undone := document.Between(d.School, &before).Apply(d.School)
			if !reflect.DeepEqual(undone.Clone(), kept) || !reflect.DeepEqual(before.Clone(), kept) {
				t.Fatalf("seed %d: %s %d %s has changed the earlier data, or cannot be undone", seed, table.Name, row, column.Title)
			}
		}
	}
}

func TestPaintedAvailabilityIsJustWhatWasPainted(t *testing.T) {
	for seed, school := range workbooktest.Schools(t, 10) {
		random, slots := rand.New(rand.NewPCG(seed, 29)), school.Cycle.Slots()
		a, b := school.Teachers[0].ID, school.Teachers[1].ID
		school.PutWish(document.Wish{Kind: document.Unavailable, Importance: document.Must, Who: document.Who{Named: []document.ResourceID{a, b}}})
		read := func(who document.ResourceID) map[document.Time]document.Importance {
			found := map[document.Time]document.Importance{}
			for _, slot := range slots {
				found[slot.Time] = document.Off
				for _, wish := range school.Wishes {
					if wish.Kind == document.Unavailable && slices.Contains(wish.Who.Named, who) && wish.When.Has(slot.Time) {
						found[slot.Time] = wish.Importance
					}
				}
			}
			return found
		}
		want, others := read(a), read(b)
		for range 20 {
			first, importance := random.IntN(len(slots)), []document.Importance{document.Off, document.Must, document.Medium}[random.IntN(3)]
			var times []document.Time
			for _, slot := range slots[first:min(first+1+random.IntN(6), len(slots))] {
				times, want[slot.Time] = append(times, slot.Time), importance
			}
			if school.SetUnavailable(a, times, importance); !reflect.DeepEqual(read(a), want) || !reflect.DeepEqual(read(b), others) || school.Check() != nil {
				t.Fatalf("seed %d: the wishes are %v", seed, school.Wishes)
			}
		}
	}
}

func TestUnclearColumnsCanBeNamed(t *testing.T) {
	for name, content := range map[string]string{
		"odd.csv":  "Who;What;By whom;How often;Room\n7A;Art;Kim;2;old\n7B;Art;Kim;3;old\n",
		"bare.csv": "7A,Art,Kim,2\n7B,Art,Kim,3\n",
		"two.xlsx": testenv.Workbook("Cover\nOur school", "Plan\nAutumn\nWho|What|By whom|How often\n7A|Art|Kim|2\n7B|Art|Kim|3"),
	} {
		_, _, err := workbook.Read(name, strings.NewReader(content))
		previews := workbook.Previews(name, []byte(content))
		if _, isUnclear := errors.AsType[workbook.UnclearError](err); !isUnclear || len(previews) != 1 {
			t.Fatalf("%s: %v, with the previews %v", name, err, previews)
		}
		chosen := previews[0].Columns
		chosen.Titles = []string{"Class", "Subject", "Teacher", "Periods"}
		school, _, err := workbook.ReadAs(name, []byte(content), chosen)
		if err != nil || len(school.Courses) != 2 || school.Courses[1].Periods != 3 || school.Rooms != nil {
			t.Errorf("%s: %v, %+v", name, err, school)
		}
	}
}

func TestAWorkbookThatIsTakenOutAndPutBackChangesNothing(t *testing.T) {
	d := &desk{T: t, School: document.NewSchool("school")}
	d.enter(workbook.Courses, 0, "Class=7A|Subject=Maths|Teacher=Adams|Periods=3|Room=Lab")
	d.enter(workbook.Courses, 0, "Class=7A|Subject=Art|Teacher=Adams; Lee|Periods=five")
	d.enter(workbook.Classes, 1, "Year=7|Size=28|Groups=Sport: Boys, Girls")
	d.enter(workbook.Weeks, 0, "Week=B")
	d.enter(workbook.Teachers, 1, "Teacher=Adamson|Short=ADA")
	d.enter(workbook.Teachers, 0, "Teacher=Quinn")
	d.enter(workbook.Subjects, 1, "Short=Ma|Colour=gold")
	d.enter(workbook.Rooms, 0, "Room=Lab 2|Kind=Lab")
	d.enter(workbook.Periods, 1, "Start=830")
	d.expect(workbook.Courses, "7A|Maths|Adamson|3||Lab\n7A|Art|Adamson; Lee|five")
	if need := d.Courses[0].Rooms[0]; need.Kind != "Lab" || d.Cycle.Bells[0].Start != "08:30" {
		t.Errorf("the course needs %+v, and the day starts at %s", need, d.Cycle.Bells[0].Start)
	}
	differences := func(file string) []string {
		later := read(t, file).School
		next, _, err := edition.Update(edition.Edition{School: d.School, Compiled: compile.School(d.School)}, edition.Edition{School: later, Compiled: compile.School(later)})
		return workbook.Differences(d.Data, must(next, err).School.Data)
	}
	var file strings.Builder
	must(workbook.Write(&file, d.School))
	if lines := differences(file.String()); lines != nil {
		t.Errorf("it changes %q", lines)
	}
	got := differences(book(nil, "Lessons\nClass|Subject|Teacher|Periods|Room\n7A|Maths|Adamson|4|Lab"))
	for _, want := range []string{"The teacher Quinn goes", "The course 7A Maths: Periods “3” becomes “4”"} {
		if !slices.Contains(got, want) || strings.Contains(fmt.Sprint(got), "Short") {
			t.Errorf("a plain list changes %q", got)
		}
	}
}

func TestTheOrderOfGroupsIsNoDifference(t *testing.T) {
	const header, art, music = "Class,Subject,Teacher,Periods,Group\n", "7A,Art,Kim,2,Options: Art\n", "7A,Music,Lee,2,Options: Music\n"
	editionOf := func(file string) edition.Edition {
		school := read(t, file).School
		return edition.Edition{School: school, Compiled: compile.School(school)}
	}
	earlier := editionOf(header + art + music)
	next, _, err := edition.Update(earlier, editionOf(header+music+art))
	if lines := workbook.Differences(earlier.School.Data, must(next, err).School.Data); lines != nil {
		t.Errorf("sorting the rows changes %q", lines)
	}
}

func TestAFixedTimeThatTheWeekLacksIsAProblem(t *testing.T) {
	d := &desk{T: t, School: document.NewSchool("school")}
	d.enter(workbook.Courses, 0, "Class=7A|Subject=Art|Teacher=Lee|Periods=3")
	lastOnFriday := document.When{Days: []document.DayID{d.Cycle.Days[4].ID}, Periods: []document.PeriodID{d.Cycle.Periods[5].ID}}
	d.PutWish(document.Wish{Kind: document.Fixed, Importance: document.Must, Course: d.Courses[0].ID, When: lastOnFriday})
	d.enter(workbook.Periods, 6, "Days=Mon-Thu")
	d.expectProblem("7A Art cannot run then")
	var file strings.Builder
	if unsaid := must(workbook.Write(&file, d.School)); len(unsaid) != 1 || read(t, file.String()).Wishes != nil {
		t.Errorf("the workbook leaves out %q", unsaid)
	}
}

func TestAClassDoesNotGetARoomOfAKindThatIsTooSmall(t *testing.T) {
	d := &desk{T: t, School: document.NewSchool("school")}
	d.enter(workbook.Rooms, 0, "Room=L1|Kind=Lab|Capacity=30")
	d.enter(workbook.Rooms, 0, "Room=L2|Kind=Lab|Capacity=26")
	d.enter(workbook.Teachers, 0, "Teacher=Eva Müller|Short=EM")
	d.enter(workbook.Courses, 0, "Class=8X|Subject=Science|Teacher=em|Periods=3|Room=Lab")
	d.expect(workbook.Teachers, "Eva Müller|EM")
	d.enter(workbook.Classes, 1, "Size=30")
	if loads := compile.Loads(d.School, nil); loads[d.Rooms[0].ID].Periods != 3 {
		t.Errorf("the loads are %v", loads)
	}
	d.enter(workbook.Classes, 1, "Size=31")
	d.expectProblem("L1 holds 30 pupils")
}
