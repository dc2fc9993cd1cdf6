package editing

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

func isSame(a, b xhstt.Meet) bool {
	return a.Start == b.Start && a.Duration == b.Duration && slices.Equal(a.Resources, b.Resources)
}

var likenesses = []func(a, b xhstt.Meet) bool{
	isSame,
	func(a, b xhstt.Meet) bool { return a.Start == b.Start },
	func(a, b xhstt.Meet) bool { return a.Duration == b.Duration },
	func(_, _ xhstt.Meet) bool { return true },
}

// partners pairs the meets of an event with its earlier lessons, the most alike first. It gives a position for each meet, or -1.
func partners(earlier []Lesson, meets []xhstt.Meet) []int {
	found, isTaken := slices.Repeat([]int{-1}, len(meets)), make([]bool, len(earlier))
	for _, alike := range likenesses {
		for i, meet := range meets {
			for at := 0; found[i] < 0 && at < len(earlier); at++ {
				if !isTaken[at] && alike(earlier[at].Meet, meet) {
					found[i], isTaken[at] = at, true
				}
			}
		}
	}
	return found
}

// Change is a lesson that is not as it was in an earlier draft.
type Change struct {
	Lesson LessonIndex
	From   xhstt.Meet // as it was; without a time or resources if it is new
}

// Since lists the changes from an earlier draft of the same edition of a school. Other pupils in a set are none.
func (d *Draft) Since(earlier *Draft) (changes []Change) {
	meets, first := d.Solution().Meets, LessonIndex(0)
	for i := range meets {
		meets[i] = d.unseated(meets[i])
	}
	for e, was := range d.byEvent(earlier.Lessons) {
		_, end := d.lessonsOf(xhstt.EventIndex(e))
		for i := range was {
			was[i].Meet = d.unseated(was[i].Meet)
		}
		for i, partner := range partners(was, meets[first:end]) {
			switch lesson := first + LessonIndex(i); {
			case partner < 0:
				changes = append(changes, Change{lesson, xhstt.Meet{Event: meets[lesson].Event, Duration: meets[lesson].Duration, Start: xhstt.NoTime}})
			case !isSame(was[partner].Meet, meets[lesson]):
				changes = append(changes, Change{lesson, was[partner].Meet})
			}
		}
		first = end
	}
	return changes
}
