package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// Encoding describes a formula, and says what its variables mean.
type Encoding struct {
	Options Options
	Size    maxsat.Size
	// HardWeight is what one unit of hard cost weighs in a relaxed formula, whose
	// cost is HardWeight × hard + soft. It is 0 for any other.
	HardWeight   uint64
	SpecialCases []SpecialCase

	instance    *xhstt.Instance
	absent      presolve.Absences
	absentRules string // the fingerprint of rules that the formula has, and the instance lacks
	digest      uint64
	meets       []meetFact
	roles       []roleFact
	sections    []sectionFact
	symmetries  []symmetry
}

// SpecialCase is a feature of the instance that made the formula smaller.
type SpecialCase struct {
	Description string
	Count       int
	Exact       bool // false if it may lose the best timetable
}

func (e *Encoding) note(description string, count int, exact bool) {
	if at := slices.IndexFunc(e.SpecialCases, func(c SpecialCase) bool { return c.Description == description }); at >= 0 {
		e.SpecialCases[at].Count += count
	} else if count > 0 {
		e.SpecialCases = append(e.SpecialCases, SpecialCase{description, count, exact})
	}
}

// always stands in a fact for a literal that there is no need of.
const always sat.Lit = -1

// meetFact says that if a literal is true, each of the events has this meet.
type meetFact struct {
	lit      sat.Lit
	events   []xhstt.EventIndex
	start    xhstt.TimeIndex
	duration int
}

// sectionFact says who may have a section's seats, which are filled in order.
type sectionFact struct {
	events []xhstt.EventIndex
	seats  []string // the names of roles that each of the events has
	pupils []pupilFact
}

// pupilFact says that if a literal is true, a pupil has a seat in all of a section's meets.
type pupilFact struct {
	lit   sat.Lit
	pupil xhstt.ResourceIndex
}

// facts counts those that a map has.
func (e *Encoding) facts() int {
	count := len(e.meets) + len(e.roles)
	for _, section := range e.sections {
		count += 1 + len(section.pupils)
	}
	return count
}

// roleFact says that if a literal is true, a role has one of these resources,
// in the meet with the given literal or in all.
type roleFact struct {
	lit, meet sat.Lit
	event     xhstt.EventIndex
	role      int
	from      []xhstt.ResourceIndex
}
