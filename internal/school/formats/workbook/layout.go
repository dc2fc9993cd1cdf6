package workbook

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/nearest"
)

// layout is a sheet with its columns. The first so many of those are needed.
type layout struct {
	name    string
	needed  int
	columns []string
	later   []string // those that saved work of the first format knew nothing of
	// mayBeOwn is set if a sheet of that name without our columns is the school's own, and is passed over.
	mayBeOwn bool

	all       []string // the columns of a row, of which those that are not read stay empty
	isLiteral bool
	// hasChoices is set if the workbook has that sheet. Only then can another word mean Places.
	hasChoices bool
}

func newLayout(name string, needed int, columns string) layout {
	l := layout{name: name, needed: needed}
	for column := range strings.SplitSeq(columns, ", ") {
		bare, isLater := strings.CutPrefix(column, "+")
		if l.columns = append(l.columns, bare); isLater {
			l.later = append(l.later, bare)
		}
	}
	return l
}

const choicesName = "Choices"

var (
	lessonsSheet     = newLayout("Lessons", 4, "Class, Subject, Teacher, Periods, Doubles, Room, Teacher choice, Together, Pupils, Week, +Group, +Blocks, +Places")
	weekSheet        = newLayout("Week", 1, "Period, Start, End, Days, Week, +Kind")
	unavailableSheet = newLayout("Unavailable", 1, "Who, Days, Periods, Importance, Week")
	limitsSheet      = newLayout("Limits", 1, "Who, Most per day, Least per day, Most per week, Most days, Most gaps, +Least per week, Importance")
	roomsSheet       = newLayout("Rooms", 1, "Room, Kind, Capacity, +Site, +At once")
	fixedSheet       = newLayout("Fixed", 4, "Class, Subject, Day, Period, Teacher, Week, +Group")
	wishesSheet      = newLayout("Wishes", 1, "Wish, Importance, +Who, +Subject, +Days, +Periods, +Number, +Other, +Week")
	namesSheet       = layout{name: "Names", needed: 2, columns: []string{"Kind", "Name", "Short", "Year", "Size", "Groups"}, mayBeOwn: true}
	choicesSheet     = layout{name: choicesName, needed: 1, columns: []string{"Pupil", "Class", "Subjects", "Reserve", "Group"}}
	layouts          = []layout{lessonsSheet, choicesSheet, weekSheet, unavailableSheet, limitsSheet, roomsSheet, fixedSheet, wishesSheet, namesSheet}
)

// known returns a layout with the columns that are read.
func (n *notes) known(l layout) layout {
	l.all, l.isLiteral, l.hasChoices = l.columns, n.isLiteral, n.hasChoices
	if n.isLiteral {
		l.columns = slices.DeleteFunc(slices.Clone(l.columns), func(column string) bool { return slices.Contains(l.later, column) })
	}
	if n.hasOwnPlaces {
		l.columns = slices.DeleteFunc(slices.Clone(l.columns), func(column string) bool { return column == "Places" })
	}
	return l
}

// lettersOf leaves those of a text, folded and without accents.
func lettersOf(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return r
		}
		return -1
	}, norm.NFD.String(fold(text)))
}

// heading folds a header or a sheet's name, which may be singular or plural.
func heading(text string) string {
	return strings.TrimSuffix(strings.Replace(lettersOf(text), "classes", "class", 1), "s")
}

// column returns the one that a header names in our own words.
func (l layout) column(header string) string {
	wanted := heading(header)
	if at := slices.IndexFunc(l.columns, func(column string) bool { return heading(column) == wanted }); at >= 0 {
		return l.columns[at]
	}
	return ""
}

// assign says where each column is among some headers, from 1. Our own words count first, and then the usual other ones.
func (l layout) assign(headers []string) map[string]int {
	columns := map[string]int{}
	for i, header := range headers {
		if title := l.column(header); title != "" && columns[title] == 0 {
			columns[title] = i + 1
		}
	}
	if !l.isLiteral {
		l.assignOtherWords(headers, columns)
	}
	if l.name == choicesName {
		assignChoices(headers, columns)
	}
	return columns
}

// matches counts the needed columns among some headers.
func (l layout) matches(headers []string) (count int) {
	columns := l.assign(headers)
	for _, column := range l.columns[:l.needed] {
		count += min(columns[column], 1)
	}
	return count
}

// headerIn returns the first line with the most of the needed columns, if that has half of them or more.
func (l layout) headerIn(s *sheet) (at int, found bool) {
	const titleLines = 30
	most := 0
	for i, candidate := range s.lines[:min(len(s.lines), titleLines)] {
		count := l.matches(candidate.texts())
		if count > 0 { // a title may be the name of a column, but has no others beside it
			count += len(l.assign(candidate.texts()))
		}
		if count > most {
			at, most = i, count
		}
	}
	return at, most > 0 && 2*l.matches(s.lines[at].texts()) >= l.needed
}

func (n *notes) columns(s *sheet, l layout, header line) (columns map[string]int, complete bool) {
	columns = l.assign(header.texts())
	var found, missing []string
	for i, c := range header.cells {
		at, title := cell{notes: n, sheet: s.name, row: header.number, column: i + 1}, titleAt(columns, i+1)
		switch {
		case title != "" && title != l.column(c.text):
			c.text += " (read as " + title + ")"
		case title != "" || isNoteHeader(c.text) || n.isFET:
		case l.column(c.text) != "":
			at.fail("the column %s is there twice", l.column(c.text))
		case n.hasOwnPlaces && l.name == lessonsSheet.name && lessonsSheet.column(c.text) == "Places":
			at.warn("the column %.100q is not read; for sets, it has numbers, and only in rows without a class", c.text)
		default:
			at.warn("the column %.100q is not read%s", c.text, nearest.Hint(c.text, l.columns))
		}
		found = append(found, c.text)
	}
	for _, title := range l.columns[:l.needed] {
		if columns[title] == 0 {
			missing = append(missing, title)
		}
	}
	if missing != nil {
		cell{notes: n, sheet: s.name, row: header.number}.fail("the header has no column %s; it has %.400s. Write our word over the right one; Periods is their number in one week",
			strings.Join(missing, " and no column "), strings.Join(found, ", "))
	}
	return columns, missing == nil
}

func titleAt(columns map[string]int, position int) string {
	for title, at := range columns {
		if at == position {
			return title
		}
	}
	return ""
}
