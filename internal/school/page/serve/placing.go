package serve

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/editing"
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
	const weight = 100 // more than another pupil's choice, and less than a pin
	locks := earlier.SubjectLocks(pupil)
	for i := range locks {
		locks[i].Required, locks[i].Weight = true, weight
	}
	guarded := *draft
	guarded.Compiled = draft.UnderRules(draft.Instance.With(slices.Concat(draft.Instance.Constraints, locks)))
	found, err := guarded.PlacePupils(ctx)
	if err == nil {
		found, err = draft.WithRolls(found.Rolls)
	}
	if err == nil && found.Evaluation.Cost.Hard > draft.Evaluation.Cost.Hard {
		return draft, nil
	}
	return found, err
}

func choicesOf(draft *editing.Draft) *choices.Timetable {
	meets := make([][]xhstt.Meet, len(draft.Instance.Events))
	for _, l := range draft.Lessons {
		meets[l.Event] = append(meets[l.Event], l.Meet)
	}
	return choices.New(draft.ViewWithPins(), draft.Instance, meets)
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
		lines = append(lines, fmt.Sprintf("In all, the sets of %d other pupils change. The last step's list has them.", len(byPupil)))
	}
	return lines
}

// overfilled names the sets that have grown, and have more pupils than their rooms hold.
func overfilled(before, after *editing.Draft) (lines []string) {
	earlier := choicesOf(before).Members
	for _, list := range choicesOf(after).Lists() {
		if list.Crowding != "" && len(list.Pupils) > len(earlier[list.Index]) {
			lines = append(lines, fmt.Sprintf("%s now has %s, but %s.", list.Title, words.Plural(len(list.Pupils), "pupil"), list.Crowding))
		}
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
		said := "Nobody else can be placed while the lessons and the pins stay as they are."
		if sets := choicesOf(before); slices.ContainsFunc(sets.Outcome().Unmet, sets.MayYieldToMoves) {
			said += " Re-plan may move lessons to make room."
		}
		q.said = append(q.said, said)
		return nil
	}
	q.said = append(q.said, fmt.Sprintf("%s. No lesson has moved: %s.", choicesOf(next).Outcome().Summary(), choices.Tally(moves)))
	q.said = append(q.said, overfilled(before, next)...)
	return d.commit("Place the pupils who are left", next)
}
