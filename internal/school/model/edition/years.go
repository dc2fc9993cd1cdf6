package edition

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// joinYears pairs classes that have all gone up a year, or down, so that most names are still there but mean another class.
// It does so only if that leaves more classes with just the courses that they had than their names would.
func joinYears(p pairing, was, is *cast) {
	later := map[string]int{}
	for b, class := range is.things {
		if class.kind == string(document.ClassKind) {
			later[class.folded] = b
		}
	}
	var best [][2]int
	bestShift, mostSame := 0, 0
	for _, shift := range []int{0, 1, -1} {
		var pairs [][2]int
		same := 0
		for a, class := range was.things {
			if b, exists := later[shifted(class.folded, shift)]; exists && class.kind == string(document.ClassKind) {
				pairs = append(pairs, [2]int{a, b})
				same += int(oneIf(slices.Equal(was.coursesOf(a), is.coursesOf(b))))
			}
		}
		if same > mostSame {
			best, bestShift, mostSame = pairs, shift, same
		}
	}
	if bestShift == 0 || 2*mostSame <= len(later) {
		return
	}
	for _, pair := range best {
		namesake, exists := later[was.things[pair[0]].folded]
		if hasStayed := exists && slices.Equal(was.coursesOf(pair[0]), is.coursesOf(namesake)); !hasStayed {
			p.join(pair[0], pair[1])
		}
	}
}

// shifted adds to the first number in a name.
func shifted(name string, shift int) string {
	at := number.FindStringIndex(name)
	if at == nil || shift == 0 {
		return name
	}
	year, _ := strconv.Atoi(name[at[0]:at[1]])
	return name[:at[0]] + strconv.Itoa(year+shift) + name[at[1]:]
}

// coursesOf describes those of a class by their subjects, teachers and periods.
func (k *cast) coursesOf(class int) []string {
	var courses []string
	for _, e := range k.things[class].courses {
		text := strconv.Itoa(k.periods[e])
		for _, member := range k.members[e] {
			if other := k.things[member]; other.kind == subjectKind || other.kind == string(document.TeacherKind) {
				text += fmt.Sprint("|", other.folded)
			}
		}
		courses = append(courses, text)
	}
	slices.Sort(courses)
	return courses
}
