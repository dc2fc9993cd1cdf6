package serve

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Changing one pupil's sets by hand.

// pupilPin keeps a pupil in a set, or out of it.
type pupilPin struct {
	Grid  xhstt.ResourceIndex `json:"grid"`
	Set   view.SectionIndex   `json:"set"`
	IsOut bool                `json:"isOut,omitempty"`
}

func pupilPins(draft *editing.Draft) []pupilPin {
	pins := []pupilPin{}
	for set, roll := range draft.Rolls {
		for _, pupil := range slices.Concat(roll.Pinned, roll.KeptOut) {
			pins = append(pins, pupilPin{pupil, view.SectionIndex(set), !roll.Has(pupil)})
		}
	}
	return pins
}

// chooserAt returns nil unless a resource is a pupil who chooses.
func chooserAt(draft *editing.Draft, pupil xhstt.ResourceIndex) *view.Chooser {
	at := slices.IndexFunc(draft.View.Choosers, func(c view.Chooser) bool { return c.Pupil == pupil })
	if at < 0 {
		return nil
	}
	return &draft.View.Choosers[at]
}

// checkPupil is for a request about one.
func (d *Desk) checkPupil(q *request) error {
	if err := d.check(q); err != nil || chooserAt(d.draft, q.Grid) != nil {
		return err
	}
	return errRequest
}

// pupilOption is as web/desk/api.ts declares it.
type pupilOption struct {
	Subject   string            `json:"subject"`
	IsReserve bool              `json:"isReserve"`
	Set       view.SectionIndex `json:"set"`
	Sets      []setOffer        `json:"sets"`
}

type setOffer struct {
	Set   view.SectionIndex `json:"set"`
	Free  int               `json:"free"`
	Clash string            `json:"clash,omitempty"`
}

func (s *snapshot) options(_ context.Context, q *request) ([]pupilOption, error) {
	options := []pupilOption{}
	for _, option := range chooserAt(s.draft, q.Grid).Options {
		shown := pupilOption{option.Subject, option.IsReserve, s.draft.SectionFor(q.Grid, option), []setOffer{}}
		for _, offer := range s.draft.Offers(q.Grid, option) {
			free := s.draft.View.Sections[offer.Section].Places - len(s.draft.Rolls[offer.Section].Pupils)
			shown.Sets = append(shown.Sets, setOffer{offer.Section, max(free, 0), clashOf(s.draft, offer)})
		}
		options = append(options, shown)
	}
	return options, nil
}

// clashOf is empty if a set fits the pupil's week.
func clashOf(draft *editing.Draft, offer editing.Offer) string {
	var lessons []string
	for _, own := range collect.GroupBy(offer.Clashes, func(i editing.LessonIndex) xhstt.EventIndex { return draft.Lessons[i].Event }) {
		course, when := placeOf(draft, draft.Lessons[own[0]].Meet)
		if periods := sharedPeriods(draft, own, draft.LessonsOfSection(offer.Section)); periods > 1 {
			lessons = append(lessons, fmt.Sprintf("%s for %d periods", course, periods))
		} else {
			lessons = append(lessons, course+" on "+when)
		}
	}
	switch {
	case lessons != nil:
		return "clashes with " + words.Series(lessons)
	case offer.Breaks != "":
		return "would break “" + offer.Breaks + "”"
	}
	return ""
}

// sharedPeriods counts as the hard cost does.
func sharedPeriods(draft *editing.Draft, some, others []editing.LessonIndex) int {
	timesOf := func(lessons []editing.LessonIndex) (times []xhstt.TimeIndex) {
		for _, i := range lessons {
			times = append(times, view.TimesOf(draft.Lessons[i].Meet)...)
		}
		return sorted.Distinct(times)
	}
	taken := timesOf(others)
	return len(collect.Where(timesOf(some), func(t xhstt.TimeIndex) bool { return sorted.Has(taken, t) }))
}

// tieOf says which of a pupil's lessons always collides with one of their sets, and why. It is empty if none does.
func tieOf(draft *editing.Draft, pupil xhstt.ResourceIndex, set view.SectionIndex) string {
	section := &draft.View.Sections[set]
	for _, l := range draft.Lessons {
		tie := section.Ties[l.Event]
		if tie != "" && draft.SectionOf(l.Event) != set && slices.Contains(l.Resources, pupil) {
			return fmt.Sprintf("%s always collides with %s, since %s", section.Title, draft.View.Courses[l.Event].Title, tie)
		}
	}
	return ""
}

// pupilAndSet returns the names of those that a request is about.
func (d *Desk) pupilAndSet(q *request) (pupil, set string, err error) {
	if chooserAt(d.draft, q.Grid) == nil || q.Set < 0 || int(q.Set) >= len(d.draft.Rolls) {
		return "", "", errRequest
	}
	return d.draft.View.Resources[q.Grid].Name, d.draft.View.Sections[q.Set].Title, nil
}

// seat moves a pupil to a set. If that is full, another pupil changes sets.
func (d *Desk) seat(q *request) error {
	pupil, set, err := d.pupilAndSet(q)
	if err != nil {
		return err
	}
	before, roll := d.draft, d.draft.Rolls[q.Set]
	var next *editing.Draft
	if len(roll.Pupils) < before.View.Sections[q.Set].Places || roll.Has(q.Grid) {
		next, err = before.MovePupil(q.Grid, q.Set)
	} else {
		next, err = intoFullSet(before, q.Grid, q.Set)
	}
	if err != nil {
		return err
	}
	q.said = append(q.said, fmt.Sprintf("%s is in %s now, and pinned there.", pupil, set))
	q.said = append(q.said, othersMoved(before, next, pupil)...)
	if tie := tieOf(next, q.Grid, q.Set); tie != "" {
		q.said = append(q.said, tie+". No Re-plan can keep both: change the pupil's sets, or press Undo.")
	} else if next.Evaluation.Cost.Hard > before.Evaluation.Cost.Hard {
		q.said = append(q.said, "That breaks a requirement. Re-plan makes room, and Undo takes the change back.")
	}
	return d.commit(fmt.Sprintf("Move %s to %s", pupil, set), next)
}

// intoFullSet refuses if anyone would lose a subject by it.
func intoFullSet(draft *editing.Draft, pupil xhstt.ResourceIndex, set view.SectionIndex) (*editing.Draft, error) {
	title, rolls := draft.View.Sections[set].Title, slices.Clone(draft.Rolls)
	loose := slices.IndexFunc(rolls[set].Pupils, func(r xhstt.ResourceIndex) bool { return !rolls[set].IsPinned(r) })
	if loose < 0 {
		return nil, fmt.Errorf("%s is full, and all its pupils are pinned", title)
	}
	// Any will do, since placing them again may move another in their stead.
	rolls[set].Pupils = slices.Delete(slices.Clone(rolls[set].Pupils), loose, loose+1)
	next, err := draft.WithRolls(rolls)
	if err == nil {
		next, err = next.MovePupil(pupil, set)
	}
	if err == nil {
		next, err = placed(next, draft, pupil)
	}
	if err != nil {
		return nil, err
	}
	if len(newLacks(draft, next)) > 0 {
		return nil, fmt.Errorf("%s is full, and no way was found to make room without someone losing a subject; take a pupil out first", title)
	}
	return next, nil
}

func newLacks(before, after *editing.Draft) []editing.Lack {
	type key struct {
		pupil   xhstt.ResourceIndex
		subject string
	}
	known := map[key]editing.Lack{}
	for _, lack := range before.Lacks() {
		known[key{lack.Pupil, lack.Option.Subject}] = lack
	}
	return collect.Where(after.Lacks(), func(lack editing.Lack) bool {
		earlier, isKnown := known[key{lack.Pupil, lack.Option.Subject}]
		return !isKnown || earlier.StandIn != view.NoSection && lack.StandIn == view.NoSection
	})
}

func (d *Desk) unseat(q *request) error {
	pupil, set, err := d.pupilAndSet(q)
	if err != nil {
		return err
	}
	next, err := d.draft.TakeOut(q.Grid, q.Set)
	if err != nil {
		return err
	}
	q.said = append(q.said, fmt.Sprintf("%s is out of %s. No search gives them %s until you unpin that.", pupil, set, next.View.Sections[q.Set].Subject))
	return d.commit(fmt.Sprintf("Take %s out of %s", pupil, set), next)
}

func (d *Desk) pinPupil(q *request) error {
	pupil, set, err := d.pupilAndSet(q)
	if err != nil || q.IsPinned && !d.draft.Rolls[q.Set].Has(q.Grid) {
		return cmp.Or(err, errRequest)
	}
	if !q.IsPinned {
		return d.commit(fmt.Sprintf("Unpin %s in %s", pupil, d.draft.View.Sections[q.Set].Subject), d.draft.UnpinPupil(q.Grid, q.Set))
	}
	rolls := slices.Clone(d.draft.Rolls)
	rolls[q.Set].Pinned = sorted.Distinct(append(slices.Clone(rolls[q.Set].Pinned), q.Grid))
	next, err := d.draft.WithRolls(rolls)
	if err != nil {
		return err
	}
	return d.commit(fmt.Sprintf("Pin %s in %s", pupil, set), next)
}

func (d *Desk) unpinPupils(*request) error {
	return d.commit("Unpin all pupils", d.draft.UnpinPupils())
}
