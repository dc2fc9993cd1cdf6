package serve

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// Finding sets for pupils while no lesson moves.

// placed finds sets for one pupil, or with NoResource for all. Nobody loses a subject that they have in an earlier
// draft of the same school, which may be the same one. If that would break a requirement, nothing changes.
func placed(draft, earlier *editing.Draft, pupil xhstt.ResourceIndex) (*editing.Draft, error) {
	const patience = 5 * time.Second
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	locks := subjectLocks{Draft: earlier, positions: map[string]int{}}
	for _, chooser := range earlier.View.Choosers {
		locks.keep(chooser, pupil == xhstt.NoResource || pupil == chooser.Pupil)
	}
	guarded := *draft
	guarded.Compiled = draft.UnderRules(draft.Instance.With(slices.Concat(draft.Instance.Constraints, locks.constraints)))
	found, err := guarded.PlacePupils(ctx)
	if err == nil {
		found, err = draft.WithRolls(found.Rolls)
	}
	if err == nil && found.Evaluation.Cost.Hard > draft.Evaluation.Cost.Hard {
		return draft, nil
	}
	return found, err
}

// subjectLocks keep pupils to the subjects that they have in a draft, in whichever sets.
type subjectLocks struct {
	*editing.Draft
	positions   map[string]int
	constraints []xhstt.Constraint
}

// keep lets one who may gain a subject give up a reserve for it.
func (l *subjectLocks) keep(chooser view.Chooser, mayGain bool) {
	var all []view.SectionIndex
	held, hasReserve := 0, false
	for _, option := range chooser.Options {
		all = append(all, option.Sections...)
		if l.SectionFor(chooser.Pupil, option) == editing.NoSection {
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
	const weight = 100 // more than another pupil's choice, and less than a pin
	key := fmt.Sprint("Subjects kept: ", limits, sets)
	if _, isKnown := l.positions[key]; !isKnown {
		lock := xhstt.Constraint{Label: xhstt.Label{ID: key}, Kind: xhstt.StudentChoice, Required: true, Weight: weight, Limits: limits}
		for _, set := range sets {
			lock.Sections = append(lock.Sections, l.View.Sections[set].Group)
		}
		l.positions[key], l.constraints = len(l.constraints), append(l.constraints, lock)
	}
	lock := &l.constraints[l.positions[key]]
	lock.Resources = slices.Compact(append(lock.Resources, pupil))
}

func choicesOf(draft *editing.Draft) *choices.Timetable {
	meets := make([][]xhstt.Meet, len(draft.Instance.Events))
	for _, l := range draft.Lessons {
		meets[l.Event] = append(meets[l.Event], l.Meet)
	}
	return choices.New(draft.View, draft.Instance, meets)
}

// pupilsMoved is never nil.
func pupilsMoved(before, after *editing.Draft) []choices.Move {
	if !after.View.HasChoices() {
		return []choices.Move{}
	}
	return append([]choices.Move{}, choices.Moves(choicesOf(before), choicesOf(after))...)
}

// othersMoved says who has changed sets, but for one pupil.
func othersMoved(before, after *editing.Draft, pupil string) (lines []string) {
	const most = 4
	others := collect.Where(pupilsMoved(before, after), func(m choices.Move) bool { return m.Pupil != pupil })
	byPupil := collect.GroupBy(others, func(m choices.Move) string { return m.Pupil })
	for _, own := range byPupil[:min(len(byPupil), most)] {
		var changes []string
		for _, m := range own {
			changes = append(changes, m.Words())
		}
		lines = append(lines, own[0].Pupil+" "+words.Series(changes)+".")
	}
	if len(byPupil) > most {
		lines = append(lines, fmt.Sprintf("In all, %d other pupils change sets. The last step's list has them.", len(byPupil)))
	}
	return lines
}

func (d *Desk) placeLeft(q *request) error {
	before := d.draft
	if len(before.View.Choosers) == 0 {
		return errRequest
	}
	next, err := placed(before, before, xhstt.NoResource)
	if err != nil {
		return err
	}
	moves := pupilsMoved(before, next)
	if len(moves) == 0 {
		q.said = append(q.said, "Nobody else can be placed while the lessons and the pins stay as they are. Re-plan may move lessons to make room.")
		return nil
	}
	changed := words.Plural(choices.CountPupils(moves), "pupil")
	q.said = append(q.said, fmt.Sprintf("%s. No lesson has moved, and %s changed sets.", choicesOf(next).Outcome().Summary(), changed))
	return d.commit("Place the pupils who are left", next)
}
