package fet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// importer says a file's school in Bellsat's own words. It asks for nothing that the file does not,
// and keeps to what a workbook can hold.
type importer struct {
	*translator
	data   *document.Data
	index  *document.Index // of all but the wishes
	losses Losses
	said   map[string]bool // the wishes so far

	dayIDs     []document.DayID
	periodIDs  []document.PeriodID // by hour; empty for one that is always a break
	subjectIDs map[int]document.SubjectID
	people     []*person // the classes, then the teachers
	personOf   map[xhstt.ResourceIndex]*person
	roomIDs    map[xhstt.ResourceIndex]document.ResourceID
	kinds      map[string]string // the names of lists of rooms
	roomNamer  namer

	drafts   []document.Course // by event: a course of just that activity
	courseOf []int             // by event: its course's position
}

// person is a class or a teacher who has activities.
type person struct {
	id        document.ResourceID
	kind      document.ResourceKind
	resources []xhstt.ResourceIndex // ascending: the teacher, or the class's leaves
	events    []xhstt.EventIndex    // ascending
	// hasAbsentPart is set if some of a class has not-available times of its own, which would count as gaps.
	hasAbsentPart bool
}

// School returns the file's school with data of its own, and warns of all that this does not say.
func (f *File) School(name string) (school *document.School, warnings []string, err error) {
	m := &importer{
		translator: newTranslator(f.school), data: &document.Data{}, losses: Losses{}, said: map[string]bool{}, roomNamer: namer{}, kinds: map[string]string{},
		subjectIDs: map[int]document.SubjectID{}, personOf: map[xhstt.ResourceIndex]*person{}, roomIDs: map[xhstt.ResourceIndex]document.ResourceID{},
	}
	m.translate(node{f.doc.First, &reader{ignores: true}})
	m.drafts = make([]document.Course, len(m.activities))
	m.importCycle()
	m.importSubjects()
	m.importClasses()
	m.importTeachers()
	m.importRooms()
	m.importCourses()
	m.importWishes()
	m.countTheRest()
	school = document.New(namer{}.name(name, "School"), m.data)
	if faults := school.Check(); faults != nil {
		return nil, nil, fmt.Errorf("%s cannot be put in a workbook's terms: %s", name, faults[0].Cause)
	}
	return school, m.losses.Warnings(), nil
}

func (m *importer) countTheRest() {
	m.losses.Add(LeftOut, "inactive activities", len(m.byID)-len(m.activities))
	m.losses.Add(LeftOut, "activity tags", len(m.tags.list))
	for _, name := range m.ignored {
		m.losses.Add(LeftOut, name, 1)
	}
	for _, most := range m.bothHalves {
		if m.perRealDay > 1 && most < len(m.realDays()) {
			m.losses.Add(LeftOut, "teachers' behaviour in mornings and afternoons", 1)
		}
	}
	if m.perRealDay > 1 {
		m.losses.Add(Changed, "mornings and afternoons, which count as days", len(m.dayIDs))
	}
	if m.mode == blockPlanning {
		m.losses.Add(LeftOut, "the rule of block planning that students and rooms have one activity in a block", 1)
	}
}

// namer gives out names that differ in more than letter case. It holds those that are taken, folded.
type namer map[string]bool

// separators have a meaning in a workbook's cells.
var separators = strings.NewReplacer(";", ",", `"`, "'", "“", "'", "”", "'", "„", "'")

func (n namer) name(wanted, otherwise string) string {
	isBlank := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\u200b' || r == '\ufeff' }
	wanted = strings.Join(strings.FieldsFunc(separators.Replace(norm.NFC.String(wanted)), isBlank), " ")
	if !strings.ContainsFunc(wanted, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
		wanted = strings.TrimSpace(otherwise + " " + wanted)
	}
	name := wanted
	for number := 2; n[document.Fold(name)]; number++ {
		name = fmt.Sprintf("%s (%d)", wanted, number)
	}
	n[document.Fold(name)] = true
	return name
}

// rename is for one of the file's own names, and counts it if it cannot stay.
func (m *importer) rename(names namer, given, wanted, otherwise string) string {
	name := names.name(wanted, otherwise)
	if !slices.Equal(strings.Fields(name), strings.Fields(norm.NFC.String(given))) {
		m.losses.Add(Changed, "names that a workbook would misread", 1)
	}
	return name
}

func (m *importer) importSubjects() {
	names := namer{}
	for e, a := range m.activities {
		if m.subjectIDs[a.subject] == "" {
			given := m.subjects.list[a.subject]
			subject := document.Subject{ID: document.NewID[document.SubjectID](m.data, "subject"), Name: m.rename(names, given, given, "Subject")}
			m.data.Subjects = append(m.data.Subjects, subject)
			m.subjectIDs[a.subject] = subject.ID
		}
		m.drafts[e].Subject = m.subjectIDs[a.subject]
	}
	m.losses.Add(LeftOut, "subjects without activities", len(m.subjects.list)-len(m.data.Subjects))
}

func (m *importer) importTeachers() {
	names := namer{}
	for teacher, given := range m.teachers.list {
		r := m.teacherResource(teacher)
		if m.eventsOf[r] == nil {
			m.losses.Add(LeftOut, "teachers without activities", 1)
			continue
		}
		p := m.addPerson(document.TeacherKind, []xhstt.ResourceIndex{r}, m.eventsOf[r])
		m.data.Teachers = append(m.data.Teachers, document.Teacher{Person: document.Person{ID: p.id, Name: m.rename(names, given, given, "Teacher")}})
		for _, e := range p.events {
			m.drafts[e].Teachers = append(m.drafts[e].Teachers, p.id)
		}
	}
}

func (m *importer) addPerson(kind document.ResourceKind, resources []xhstt.ResourceIndex, events []xhstt.EventIndex) *person {
	p := &person{id: document.NewID[document.ResourceID](m.data, string(kind)), kind: kind, resources: resources, events: events}
	m.people = append(m.people, p)
	for _, r := range resources {
		m.personOf[r] = p
	}
	return p
}
