package workbook

import (
	"bytes"
	"slices"

	"github.com/bellsat/bellsat/internal/base/csvtable"
	"github.com/bellsat/bellsat/internal/base/plaintext"
)

// SheetNames returns those of a workbook, and none for any other file.
func SheetNames(file []byte) (names []string) {
	defer func() { _ = recover() }() // as in readXLSX
	book, err := (&notes{}).openBook(file)
	if err != nil {
		return nil
	}
	defer func() { _ = book.Close() }() // nothing was written
	return book.GetSheetList()
}

// IsLessonsName reports whether a sheet has our own name for the lessons.
func IsLessonsName(sheet string) bool { return heading(sheet) == heading(lessonsSheet.name) }

// IsListOfCourses reports whether CSV has the header of a school's lessons, whatever faults it has below that.
// A timetable has much the same columns, but is none.
func IsListOfCourses(file []byte) bool {
	text, _, err := plaintext.ReadAll("", bytes.NewReader(file), MaxBytes)
	if err != nil || refuseUntis("", text) != nil {
		return false
	}
	_, hasHeader := csvtable.Separator(text, isLessonsHeader)
	_, isTimetable := csvtable.Separator(text, func(headers []string) bool { return timetableDay(headers) >= 0 && hasLength(headers) })
	return hasHeader && !isTimetable
}

// timetableDay returns the position of Day among headers that also have Period, in the singular, or else -1.
func timetableDay(headers []string) int {
	periods := lessonsSheet.assign(headers)["Periods"]
	if periods == 0 || lettersOf(headers[periods-1]) != "period" {
		return -1
	}
	return slices.IndexFunc(headers, func(header string) bool { return heading(header) == "day" || isAmong(header, columnWords["Day"]) })
}

func hasLength(headers []string) bool {
	return slices.ContainsFunc(headers, func(header string) bool { return isAmong(header, []string{"length", "duration"}) })
}

// checkForTimetable is for a sheet in which most rows have a day and a period. To take the period of a lesson for the number
// in a week makes another school. With a length too, as in our reports, that is sure; otherwise it only warns.
func (n *notes) checkForTimetable(s *sheet) error {
	at, found := lessonsSheet.headerIn(s)
	if !found || n.isLiteral {
		return nil
	}
	header, rows := s.lines[at], s.lines[at+1:]
	day := timetableDay(header.texts())
	if day < 0 {
		return nil
	}
	placed := 0
	for _, ln := range rows {
		if day < len(ln.cells) && ln.cells[day].text != "" {
			placed++
		}
	}
	if 2*placed <= len(rows) {
		return nil
	}
	column := lessonsSheet.assign(header.texts())["Periods"]
	const text = "this looks like a finished timetable, in which %.40q says when a lesson is. A school has a row for each course; " +
		"if the column does hold the number of periods in a week, write Periods over it"
	periods := cell{notes: n, sheet: s.name, row: header.number, column: column}
	if !hasLength(header.texts()) {
		periods.warn(text, header.cells[column-1].text)
		return nil
	}
	periods.fail(text, header.cells[column-1].text)
	return n.err()
}
