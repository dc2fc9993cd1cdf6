// Package sixthform invents schools whose pupils choose their subjects. Each is built around a timetable, with
// its sets all but full, so every choice can be met. The sheets do not give that timetable away.
package sixthform

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// UsualPupils is the size of the built-in example.
const UsualPupils = 150

// School is one with the timetable that it was built around.
type School struct {
	// Sheets has the rows of each, from its header on.
	Sheets map[string][][]string
	// Lessons has an entry for each row of that sheet.
	Lessons []Placed
}

// Placed is a row of lessons as the timetable has it.
type Placed struct {
	Slots  []Slot
	Room   string
	Pupils []string // of a set
}

// Slot is the time of a lesson. Days and periods count from 0.
type Slot struct{ Day, Period, Length int }

// lines are times that share no period. Each set has one of them, and each pupil and teacher one set in any.
var lines = [][]Slot{
	{{0, 0, 2}, {1, 2, 1}, {2, 3, 1}, {3, 2, 1}},
	{{0, 2, 1}, {1, 0, 2}, {2, 4, 1}, {3, 3, 1}},
	{{0, 3, 1}, {1, 4, 1}, {3, 0, 2}, {4, 2, 1}},
	{{0, 4, 1}, {2, 0, 2}, {3, 4, 1}, {4, 3, 1}},
	{{1, 3, 1}, {2, 2, 1}, {3, 5, 1}, {4, 0, 2}},
}

// The classes' own lessons lie outside the lines.
var tutorial, generalStudies = Slot{0, 5, 1}, Slot{4, 4, 2}

// linesBeforeFriday is how many of the first lines leave that day free.
const linesBeforeFriday = 2

const classroom = "Classroom"

type subject struct {
	name, staff, room string
	popularity        int
}

var subjects = []subject{
	{"Maths", "Ma", classroom, 10}, {"Psychology", "Ps", classroom, 7}, {"Biology", "Bi", "Lab", 7}, {"Chemistry", "Ch", "Lab", 6},
	{"English", "En", classroom, 6}, {"History", "Hi", classroom, 5}, {"Physics", "Ph", "Lab", 4}, {"Economics", "Ec", classroom, 4},
	{"Geography", "Gg", classroom, 3}, {"Art", "Ar", "Studio", 3}, {"Computing", "Co", "IT room", 2}, {"French", "Fr", classroom, 2},
}

// years has how many subjects the pupils of each take.
var years = []struct{ number, choices int }{{12, 4}, {13, 3}}

const setSize, classSize, mostSetsOfTeacher = 18, 25, 4

type set struct {
	year, subject, line int
	pupils              []*pupil
	teacher             *teacher
}

type pupil struct {
	name, class string
	year        int
	sets        []*set
}

type teacher struct {
	name        string
	subject     int
	lines       []int
	isPartTimer bool
}

type builder struct {
	*rand.Rand
	pupils   []*pupil
	classes  []string
	sets     []*set
	teachers []*teacher
}

// New makes the same school for the same number of pupils, from 2, and the same seed.
func New(pupils int, seed uint64) School {
	b := &builder{Rand: rand.New(rand.NewPCG(seed, uint64(pupils)))}
	b.addYear(0, pupils-pupils/2, pupils)
	b.addYear(1, pupils/2, pupils)
	b.Shuffle(len(b.sets), func(i, j int) { b.sets[i], b.sets[j] = b.sets[j], b.sets[i] })
	b.staff()
	slices.SortStableFunc(b.sets, func(x, y *set) int { return (x.year-y.year)*len(subjects) + x.subject - y.subject })
	return b.school()
}

func (b *builder) addYear(year, size, ofSchool int) {
	choices := years[year].choices
	sets := b.openSets(year, max((size*choices+setSize-1)/setSize, len(lines)))
	classes := (size + classSize - 1) / classSize
	for class := range classes {
		b.classes = append(b.classes, className(years[year].number, class))
	}
	for i := range size {
		name := fmt.Sprintf("Pupil %0*d", max(len(fmt.Sprint(ofSchool)), 3), len(b.pupils)+1)
		p := &pupil{name: name, class: className(years[year].number, i*classes/size), year: year}
		for range choices {
			b.enrol(p, sets)
		}
		b.pupils = append(b.pupils, p)
	}
	b.sets = append(b.sets, collect.Where(sets, func(s *set) bool { return s.pupils != nil })...)
}

// className is as in 12A, and after 12Z as in 12A2.
func className(year, class int) string {
	const letters = 26
	name := fmt.Sprintf("%d%c", year, 'A'+class%letters)
	if class >= letters {
		name += fmt.Sprint(class/letters + 1)
	}
	return name
}

// openSets gives the subjects theirs by popularity, and deals them round the lines.
func (b *builder) openSets(year, count int) (sets []*set) {
	counts := make([]int, len(subjects))
	for range count {
		neediest := 0
		for i, s := range subjects {
			if s.popularity*(2*counts[neediest]+1) > subjects[neediest].popularity*(2*counts[i]+1) {
				neediest = i
			}
		}
		counts[neediest]++
	}
	order := b.Perm(len(lines))
	for _, own := range b.Perm(len(subjects)) {
		for range counts[own] {
			sets = append(sets, &set{year: year, subject: own, line: order[len(sets)%len(lines)]})
		}
	}
	return sets
}

// enrol puts a pupil into one more set, and mostly into a small one.
func (b *builder) enrol(p *pupil, sets []*set) {
	const leeway = 3
	var best *set
	least := 0
	for _, s := range sets {
		if slices.ContainsFunc(p.sets, func(own *set) bool { return own.line == s.line || own.subject == s.subject }) {
			continue
		}
		if size := 100*len(s.pupils) + b.IntN(100*leeway); best == nil || size < least {
			best, least = s, size
		}
	}
	if best != nil {
		p.sets, best.pupils = append(p.sets, best), append(best.pupils, p)
	}
}

// staff takes on a teacher only where no other of the subject has time.
func (b *builder) staff() {
	counts := make([]int, len(subjects))
	for _, s := range b.sets {
		at := slices.IndexFunc(b.teachers, func(t *teacher) bool {
			return t.subject == s.subject && len(t.lines) < mostSetsOfTeacher && !slices.Contains(t.lines, s.line)
		})
		if at < 0 {
			counts[s.subject]++
			name := fmt.Sprint(subjects[s.subject].staff, counts[s.subject])
			at, b.teachers = len(b.teachers), append(b.teachers, &teacher{name: name, subject: s.subject})
		}
		s.teacher = b.teachers[at]
		s.teacher.lines = append(s.teacher.lines, s.line)
	}
	for _, t := range b.teachers {
		t.isPartTimer = slices.Max(t.lines) < linesBeforeFriday
	}
}
