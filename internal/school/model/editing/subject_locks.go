package editing

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// SubjectLocks returns rules by which nobody loses a subject, and only one pupil gains any, or with NoResource all may.
// They have no weights yet.
func (d *Draft) SubjectLocks(gainer xhstt.ResourceIndex) []xhstt.Constraint {
	locks := subjectLocks{Draft: d, positions: map[string]int{}}
	for _, chooser := range d.View.Choosers {
		locks.keep(chooser, gainer == xhstt.NoResource || gainer == chooser.Pupil)
	}
	return locks.constraints
}

// subjectLocks keep pupils to the subjects that they have in a draft, in whichever sets.
type subjectLocks struct {
	*Draft
	positions   map[string]int
	constraints []xhstt.Constraint
}

// keep lets one who may gain a subject give up a reserve for it.
func (l *subjectLocks) keep(chooser view.Chooser, mayGain bool) {
	var all []view.SectionIndex
	held, hasReserve := 0, false
	for _, option := range chooser.Options {
		all = append(all, option.Sections...)
		if l.SectionFor(chooser.Pupil, option) == view.NoSection {
			if !mayGain && option.Sections != nil {
				l.require(chooser.Pupil, option.Sections, xhstt.Range{})
			}
			continue
		}
		held++
		if option.IsReserve && mayGain {
			hasReserve = true
		} else {
			l.require(chooser.Pupil, option.Sections, xhstt.Range{Min: 1, Max: len(option.Sections)})
		}
	}
	if hasReserve {
		l.require(chooser.Pupil, sorted.Distinct(all), xhstt.Range{Min: held, Max: len(all)})
	}
}

// require takes the pupils in ascending order.
func (l *subjectLocks) require(pupil xhstt.ResourceIndex, sets []view.SectionIndex, limits xhstt.Range) {
	key := fmt.Sprint("Subjects kept: ", limits, sets)
	if _, isKnown := l.positions[key]; !isKnown {
		lock := xhstt.Constraint{Label: xhstt.Label{ID: key}, Kind: xhstt.StudentChoice, Limits: limits}
		for _, set := range sets {
			lock.Sections = append(lock.Sections, l.View.Sections[set].Group)
		}
		l.positions[key], l.constraints = len(l.constraints), append(l.constraints, lock)
	}
	lock := &l.constraints[l.positions[key]]
	lock.Resources = slices.Compact(append(lock.Resources, pupil))
}
