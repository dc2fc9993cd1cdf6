package serve

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"time"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/advice"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// inquiry looks for the reasons why a timetable breaks requirements.
type inquiry struct {
	id     int
	cancel context.CancelFunc
	school *document.School // that it is about
	// These are under the desk's mutex.
	found     advice.Advice
	isRunning bool
}

// inquire starts one after a pause, in which a further change may make it needless.
func (d *Desk) inquire(pause time.Duration) {
	const limit = 2 * time.Minute
	d.forgetWhy()
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	d.version++
	why := &inquiry{id: d.version, cancel: cancel, school: d.document.School, isRunning: true}
	d.why = why
	publish := func(found advice.Advice, isRunning bool) {
		d.mutex.Lock()
		defer d.mutex.Unlock()
		why.found, why.isRunning = found, isRunning
		if d.why == why {
			d.version++
		}
	}
	// One thread, so that the page stays quick meanwhile.
	q := advice.Inquiry{School: d.document.Edition, Threads: 1, Progress: func(found advice.Advice) { publish(found, true) }}
	if rules := d.rules; rules != nil {
		q.UnderRules = func(draft *editing.Draft) (*editing.Draft, error) { return rules.over(draft), nil }
	}
	go func() {
		defer cancel()
		select {
		case <-ctx.Done():
			return
		case <-time.After(pause):
		}
		found, err := q.Run(ctx)
		if err != nil {
			found = advice.Of(explain.Explanation{Status: explain.Unknown})
		}
		publish(found, false)
	}()
}

func (d *Desk) forgetWhy() {
	if d.why != nil {
		d.why.cancel()
		d.why = nil
	}
}

// reconsider keeps an inquiry for as long as what it has found must still be true, and repeats one that had found a cause.
func (d *Desk) reconsider() {
	const pause = time.Second
	switch {
	case d.why == nil:
	case d.draft.Evaluation.Cost.Hard == 0:
		d.forgetWhy()
	case asksTheSame(d.why.school, d.document.School):
	case d.why.isRunning || len(d.why.found.Causes) > 0:
		d.inquire(pause)
	default:
		d.forgetWhy()
	}
}

// asksTheSame reports whether two states of a school have the same data, pins and absences.
func asksTheSame(a, b *document.School) bool {
	pins := func(d document.Draft) []document.Lesson {
		return collect.Where(d.Lessons, func(l document.Lesson) bool { return l.IsPinned })
	}
	x, y := a.CurrentDraft(), b.CurrentDraft()
	return a.Data == b.Data && reflect.DeepEqual(x.Absences, y.Absences) && reflect.DeepEqual(pins(x), pins(y))
}

// remedy makes a change that has been offered. The timetable that it was tried with comes along, unless the draft has changed since.
func (d *Desk) remedy(q *request) error {
	if d.why == nil || d.why.id != q.Offer {
		return errStale
	}
	var changes []advice.Change
	for _, cause := range d.why.found.Causes {
		changes = append(changes, cause.Changes...)
	}
	at := slices.IndexFunc(changes, func(c advice.Change) bool { return c.Sentence == q.Name })
	if at < 0 {
		return errRequest
	}
	change := changes[at]
	d.remedied = d.document.School
	plain, err := change.Apply(d.document.Edition)
	if err != nil {
		return err
	}
	if !d.why.school.IsSameAs(d.document.School) {
		if err = d.change(change.Sentence, plain); err == nil {
			d.solve(replanningTime, true)
		}
		return err
	}
	if err := d.change(change.Sentence, change.Tried); err != nil {
		return err
	}
	before, err := editing.Load(d.document.Compiled, plain.CurrentDraft())
	if err == nil && !before.IsBlank() {
		d.moved, d.movedPupils = changesBetween(before, d.draft), pupilsMoved(before, d.draft)
	}
	q.said = append(q.said, fmt.Sprintf("%s: done. Improve can now make the timetable better, and Undo takes the change back.", change.Sentence))
	return err
}

type whyState struct {
	ID        int            `json:"id"`
	IsRunning bool           `json:"isRunning"`
	Status    explain.Status `json:"status"`
	Causes    []causeState   `json:"causes"`
}

type causeState struct {
	Summary string          `json:"summary"`
	Reasons []advice.Reason `json:"reasons"`
	Changes []advice.Change `json:"changes"`
	Advice  string          `json:"advice"` // for where there are no changes
	Grids   []int           `json:"grids"`
	Lessons []int           `json:"lessons"`
}

func (why *inquiry) state(draft *editing.Draft) *whyState {
	s := &whyState{ID: why.id, IsRunning: why.isRunning, Status: why.found.Status, Causes: []causeState{}}
	for _, cause := range why.found.Causes {
		shown := causeState{cause.Summary, append([]advice.Reason{}, cause.Reasons...), append([]advice.Change{}, cause.Changes...), cause.LeastChange, []int{}, []int{}}
		for i := 0; cause.Reasons == nil && i < len(cause.Constraints); i++ {
			shown.Reasons = append(shown.Reasons, advice.Reason{Sentence: cause.Constraints[i].Sentence})
		}
		for _, r := range cause.Resources {
			if r = draft.View.Original(r); draft.View.Resources[r].IsShown() {
				shown.Grids = collect.AppendNew(shown.Grids, int(r))
			}
		}
		isCentral := func(r xhstt.ResourceIndex) bool { return slices.Contains(cause.Resources, r) }
		for i, l := range draft.Lessons {
			if slices.Contains(cause.Named, l.Event) || cause.Named == nil && slices.ContainsFunc(l.Resources, isCentral) {
				shown.Lessons = append(shown.Lessons, i)
			}
		}
		s.Causes = append(s.Causes, shown)
	}
	return s
}
