package workbook

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// reader builds a school's data from the sheets.
type reader struct {
	*notes
	data  *document.Data
	names *directory
	// firstUse is where each class, teacher, room, group, subject and wish is first named, by its Id.
	firstUse map[string]cell

	lessons     []lessonRow       // by course
	periods     []document.Period // made once the cycle is read, like slots
	slots       []document.Slot
	hasWarnedOf map[string]bool              // folded texts that were cut into names
	subjects    map[string]int               // their positions, by folded name
	parallels   map[string]document.CourseID // by folded name
	placesOf    map[setKey]cell
	repeats     []repeat
}

// newReader adds to some data.
func newReader(n *notes, data *document.Data) *reader {
	r := &reader{
		notes: n, data: data, names: directoryOf(data), firstUse: map[string]cell{},
		subjects: map[string]int{}, parallels: map[string]document.CourseID{}, hasWarnedOf: map[string]bool{},
	}
	for position, subject := range data.Subjects {
		r.subjects[fold(subject.Name)] = position
	}
	for _, parallel := range data.Parallels {
		r.parallels[fold(parallel.Name)] = parallel.ID
	}
	return r
}

// Read reads a workbook, or its sheet of lessons as CSV. The file's name, without its endings, is the school's.
func Read(name string, input io.Reader) (school *document.School, warnings []string, err error) {
	return read(&notes{file: name}, input)
}

// ReadLiterally takes every name as it stands, and guesses a week by counting alone.
// Work of the first format was saved against that reading, and needs it to open whole.
func ReadLiterally(name string, input io.Reader) (school *document.School, warnings []string, err error) {
	return read(&notes{file: name, isLiteral: true}, input)
}

var endings = regexp.MustCompile(`(?i)(\.[a-z]{2,7})?(\.gz|\.xz)?$`)

// SchoolName returns that of a school from its file's.
func SchoolName(file string) string {
	return cmp.Or(tidy(endings.ReplaceAllString(filepath.Base(file), "")), "school")
}

func read(n *notes, input io.Reader) (*document.School, []string, error) {
	sheets, err := n.readSheets(input)
	if err != nil {
		return nil, nil, err
	}
	if sheets[lessonsSheet.name] == nil {
		return nil, nil, UnclearError{fmt.Errorf("%s:1: the workbook has no sheet Lessons, with the columns Class, Subject, Teacher and Periods", n.file)}
	}
	school, warnings, err := n.readSchool(sheets)
	if err != nil && n.isUnclear {
		err = UnclearError{err}
	}
	return school, warnings, err
}

func (n *notes) readSchool(sheets map[string]*sheet) (*document.School, []string, error) {
	if n.chosen == nil {
		n.recogniseFET(sheets[lessonsSheet.name])
		if err := n.checkForTimetable(sheets[lessonsSheet.name]); err != nil {
			return nil, nil, err
		}
	}
	rows := map[string][]row{}
	n.hasChoices = sheets[choicesName] != nil && hasChoicesIn(sheets[choicesName])
	n.hasOwnPlaces = n.arePlacesOwn(sheets[lessonsSheet.name])
	for _, l := range layouts {
		if l.name == choicesName {
			rows[l.name] = n.choiceRows(sheets[l.name], rows[lessonsSheet.name])
		} else {
			rows[l.name] = n.rows(sheets[l.name], l)
		}
	}
	r := newReader(n, &document.Data{})
	r.names.isLiteral = n.isLiteral
	r.readRooms(rows[roomsSheet.name])
	r.readLessons(rows[lessonsSheet.name])
	if !r.hasPeriods() && len(n.faults) == 0 {
		return nil, nil, fmt.Errorf("%s:1: there are no lessons below the header", n.file)
	}
	r.readNames(rows[namesSheet.name])
	r.readChoices(rows[choicesName])
	r.colourApart()
	if rows[weekSheet.name] != nil {
		r.readWeek(rows[weekSheet.name])
	} else {
		r.guessWeek(slices.Concat(rows[unavailableSheet.name], rows[wishesSheet.name]), rows[fixedSheet.name])
	}
	r.scheduleCourses()
	r.readFixed(rows[fixedSheet.name])
	r.readUnavailable(rows[unavailableSheet.name])
	r.readLimits(rows[limitsSheet.name])
	r.readWishes(rows[wishesSheet.name])
	if err := n.err(); err != nil {
		return nil, nil, err
	}
	if n.isFET {
		r.readMinDays()
	}
	return r.finish()
}

func (r *reader) finish() (*document.School, []string, error) {
	school := &document.School{Name: SchoolName(r.file), Data: r.data}
	if faults := school.Check(); faults != nil {
		return nil, nil, fmt.Errorf("%s:1: %s", r.file, faults[0].Cause)
	}
	if r.data.Cycle.IsGuessed && !r.isLiteral {
		lengthenWeek(school)
	}
	r.warnOfSpellings()
	r.warnOfRepeatedRows()
	r.warnOfLoads(school)
	r.warnOfChoices(school)
	r.warnOfSmallRooms()
	r.warnOfWishes(school)
	return document.New(school.Name, school.Data), r.warnings, nil
}
