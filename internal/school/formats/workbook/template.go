package workbook

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/base/collect"
)

const instructionsName, listsName = "Instructions", "Lists"

const general = " Only Lessons is needed: empty or delete any other sheet. Put ; between several names in a cell."

var sheetInstructions = [][]string{
	{"Lessons", "A row for each course: its class, subject, teacher, and periods in a week. With two weeks, 3.5 is 7 a fortnight. Doubles is how many double lessons are among those, " +
		"and Blocks has the lengths of longer ones, as in 3+2. Room is a room, a kind of room, or several in order of preference, as in Lab 1 or Lab 2. " +
		"Group is the part of the class that attends, as in Languages: French. Groups with the same word before the colon share no pupil, and may be taught at once. " +
		"Teacher choice lists teachers of whom Bellsat picks one. Rows with the same word under Together run at the same time, as for sets and options, the shorter within the longest. " +
		"Pupils keeps the course out of rooms that are too small. Week is for a course that runs in only one of two weeks. " +
		"A row with Places and no class is a set, for pupils who choose its subject. Rows with the same subject and the same name under Group are one set."},
	{"Choices", "Only if pupils choose subjects: a row for each pupil, with the class, the subjects, and any reserves in order of preference. " +
		"Bellsat puts each into one set of each subject, and finds the times with the sets. Group names the pupil's groups, if the class splits up for lessons of its own."},
	{"Week", "A row for each period, in order, with its clock times. A row whose Kind is break has no lessons, and no double lesson crosses it. " +
		"For a short day, say under Days which days have the period, as in Mon-Thu. For two weeks that take turns, write A; B under Week."},
	{"Unavailable", "When a class, a teacher or a room cannot be used, as in Tue and 1-3. Empty Days or Periods means all."},
	{"Limits", "The most or least periods on a working day, and the most periods, days and gaps in a week. Who may be All teachers or All classes."},
	{"Rooms", "Each room, its kind, how many pupils it holds, its site if the school has several, and how many lessons it holds at once."},
	{"Fixed", "Lessons that must start at a given time."},
	{"Wishes", "A row for each wish, from the list. Who, Subject, Days and Periods say what it is about, and an empty cell means all. " +
		"Lunch keeps one of Periods free. Not at and Only at keep Subject out of Days and Periods, or in them. Most in a row, Most per day, Days apart, Free half-days and Free for cover take a Number. " +
		"Not right after and Not same day set Subject against Other. Importance, here and on other sheets, is must, high, medium, low or off."},
	{"Names", "Short names of teachers and subjects, for where there is little space, and the year, the size and any further groups of a class. Kind is class, teacher, room or subject."},
}

// template is a workbook that is being written. It keeps every error.
type template struct {
	*excelize.File
	errs []error
}

func (t *template) do(err error) { t.errs = append(t.errs, err) }

func (t *template) style(s excelize.Style) int {
	id, err := t.NewStyle(&s)
	t.do(err)
	return id
}

func (t *template) fill(name string, rows [][]string, isNumber func(column int) bool) {
	_, err := t.NewSheet(name)
	t.do(err)
	const asText = 49 // so that a class 7-1 does not become a date
	text := t.style(excelize.Style{NumFmt: asText})
	for column := range rows[0] {
		letter, _ := excelize.ColumnNumberToName(column + 1) // there are few
		width := 11
		if !isNumber(column) {
			t.do(t.SetColStyle(name, letter, text))
		}
		for i, r := range rows {
			place := fmt.Sprint(letter, i+1)
			if number, err := strconv.ParseFloat(r[column], 64); err == nil && isNumber(column) {
				t.do(t.SetCellFloat(name, place, number, -1, 64))
			} else if r[column] != "" {
				t.do(t.SetCellStr(name, place, r[column]))
			}
			width = max(width, min(len(r[column])+3, 45))
		}
		t.do(t.SetColWidth(name, letter, letter, float64(width)))
	}
	t.do(t.SetRowStyle(name, 1, 1, t.style(excelize.Style{Font: &excelize.Font{Bold: true, Color: "FFFFFF"}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"1B2538"}}})))
	t.do(t.SetPanes(name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
}

// offer gives a column a drop-down list. Other text is allowed too, since a cell may hold several names or a new one.
func (t *template) offer(l layout, column int, lists []string) {
	list := slices.Index(lists, cmp.Or(map[string]string{"Day": "Days", "Teacher choice": "Teacher", "Other": "Subject", "Reserve": "Subject"}[l.columns[column]], l.columns[column]))
	if list < 0 || l.name == roomsSheet.name || l.name == namesSheet.name {
		return
	}
	rule := excelize.NewDataValidation(true)
	rule.SetSqref(fmt.Sprintf("%c2:%[1]c2000", 'A'+column))
	rule.SetSqrefDropList(fmt.Sprintf("%s!$%c$2:$%[2]c$500", listsName, 'A'+list))
	t.do(t.AddDataValidation(l.name, rule))
}

var numberColumns = []string{"Doubles", "Pupils", "Capacity", "Most per day", "Least per day", "Most per week", "Most days", "Most gaps", "Least per week", "At once", "Number", "Size", "Places"}

// withOwnColumns adds those that hold the school's notes.
func withOwnColumns(columns []string, rows []map[string]string) []string {
	var own []string
	for _, r := range rows {
		for column := range r {
			if !slices.Contains(columns, column) {
				own = collect.AppendNew(own, column)
			}
		}
	}
	slices.Sort(own)
	return slices.Concat(columns, own)
}

// write takes the rows of each sheet, by its name and then by column.
func write(w io.Writer, opening string, sheets map[string][]map[string]string, lists map[string][]string) error {
	instructions := slices.Concat([][]string{{"Sheet", "What to put there"}, {"", opening + general}}, sheetInstructions)
	t := &template{File: excelize.NewFile()}
	t.do(t.SetSheetName(t.GetSheetName(0), instructionsName))
	t.fill(instructionsName, instructions, func(int) bool { return true })
	t.do(t.SetColWidth(instructionsName, "B", "B", 110))
	t.do(t.SetCellStyle(instructionsName, "A2", fmt.Sprint("B", len(instructions)), t.style(excelize.Style{Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"}})))
	for i, r := range instructions[1:] {
		t.do(t.SetRowHeight(instructionsName, i+2, float64(22+15*(len(r[1])/105))))
	}
	titles := strings.Fields("Class Subject Teacher Room Who Days Importance Wish Kind")
	for _, l := range layouts {
		known := len(l.columns)
		l.columns = withOwnColumns(l.columns, sheets[l.name])
		rows := [][]string{l.columns}
		for _, r := range sheets[l.name] {
			var cells []string
			for _, column := range l.columns {
				cells = append(cells, r[column])
			}
			rows = append(rows, cells)
		}
		t.fill(l.name, rows, func(column int) bool {
			return slices.Contains(numberColumns, l.columns[column]) || l.name == lessonsSheet.name && l.columns[column] == "Periods"
		})
		for column := range known {
			t.offer(l, column, titles)
		}
	}
	rows := [][]string{titles}
	for column, title := range titles {
		for i, name := range lists[title] {
			if i+1 == len(rows) {
				rows = append(rows, make([]string, len(titles)))
			}
			rows[i+1][column] = name
		}
	}
	t.fill(listsName, rows, func(int) bool { return false })
	return errors.Join(append(t.errs, t.Write(w), t.Close())...)
}
