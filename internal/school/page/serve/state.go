package serve

import (
	"encoding/json"
	"errors"
	"slices"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/xhstt"
)

// state is all that the page shows, as web/types.d.ts declares it.
type state struct {
	Version  int                 `json:"version"`
	Examples []instances.Example `json:"examples"`
	Failure  string              `json:"failure,omitempty"`
	School   *schoolState        `json:"school,omitempty"`
	// Selected is where the lesson that a request has moved is now.
	Selected *editing.LessonIndex `json:"selected,omitempty"`
}

type schoolState struct {
	File      string                                    `json:"file"`
	Timetable json.RawMessage                           `json:"timetable"`
	Hard      int64                                     `json:"hard,string"`
	Soft      int64                                     `json:"soft,string"`
	IsBlank   bool                                      `json:"isBlank"`
	IsFET     bool                                      `json:"isFET"`
	HasClock  bool                                      `json:"hasClock"`
	CanUndo   bool                                      `json:"canUndo"`
	CanRedo   bool                                      `json:"canRedo"`
	Warnings  []string                                  `json:"warnings"`
	Pinned    []int                                     `json:"pinned"`
	Moved     []movedState                              `json:"moved"`
	Absences  map[xhstt.ResourceIndex][]xhstt.TimeIndex `json:"absences"`
	Search    *searchState                              `json:"search,omitempty"`
	Why       *whyState                                 `json:"why,omitempty"`
}

type movedState struct {
	Lesson editing.LessonIndex `json:"lesson"`
	From   xhstt.TimeIndex     `json:"from"`
	To     xhstt.TimeIndex     `json:"to"`
}

type searchState struct {
	Seconds float64 `json:"seconds"`
	Limit   float64 `json:"limit"`
}

type whyState struct {
	Status    explain.Status  `json:"status"` // empty while it is being looked for
	Conflicts []conflictState `json:"conflicts"`
}

type conflictState struct {
	explain.Conflict
	Grids   []int `json:"grids"`
	Lessons []int `json:"lessons"`
}

// shown is the draft, or while a search runs, its best.
func (d *Desk) shown() *editing.Draft {
	if s := d.search; s != nil && s.isRunning && s.best != nil {
		return s.best
	}
	return d.draft
}

func (d *Desk) report() (*report.Report, error) {
	draft := d.shown()
	laidOut, err := report.New(draft.Instance, draft.Solution())
	if err != nil {
		return nil, err
	}
	laidOut.Caption = d.work.Name
	if s := d.search; s != nil && s.best == draft {
		laidOut.Run = &report.Run{Trace: s.trace}
		if s.isBest {
			laidOut.Run.Status = string(hybrid.Optimal)
		}
	}
	return laidOut, nil
}

func (d *Desk) state() (state, error) {
	s, draft, failure := state{Version: d.version, Examples: instances.Examples()}, d.shown(), d.unsaved
	if draft == nil {
		return s, nil
	}
	laidOut, err := d.report()
	if err != nil {
		return s, err
	}
	_, notFET := d.school.WrittenAs(".fet")
	s.School = &schoolState{
		File: d.work.Name, Hard: draft.Evaluation.Cost.Hard, Soft: draft.Evaluation.Cost.Soft, IsBlank: draft.IsBlank(), IsFET: notFET == nil, HasClock: laidOut.HasClock(),
		CanUndo: len(d.undo) > 0, CanRedo: len(d.redo) > 0, Warnings: []string{}, Pinned: []int{}, Moved: []movedState{}, Absences: map[xhstt.ResourceIndex][]xhstt.TimeIndex{},
	}
	d.describe(s.School, draft)
	if d.search != nil {
		failure = errors.Join(failure, d.search.failure)
	}
	if failure != nil {
		s.Failure = failure.Error()
	}
	s.School.Timetable, err = laidOut.JSON()
	return s, err
}

func (d *Desk) describe(s *schoolState, draft *editing.Draft) {
	for _, warning := range d.warnings {
		s.Warnings = append(s.Warnings, words.OneLine(warning))
	}
	for i, l := range draft.Lessons {
		if l.IsPinned {
			s.Pinned = append(s.Pinned, i)
		}
	}
	for _, a := range draft.Absences {
		s.Absences[a.Resource] = a.Times
	}
	if d.isSolving() {
		s.Search = &searchState{time.Since(d.search.started).Seconds(), d.search.limit.Seconds()}
		return
	}
	for _, change := range d.moved {
		s.Moved = append(s.Moved, movedState{change.Lesson, change.From, draft.Lessons[change.Lesson].Start})
	}
	if d.why != nil {
		s.Why = &whyState{Conflicts: []conflictState{}}
	}
	if d.why != nil && d.why.found != nil {
		s.Why.Status = d.why.found.Status
		for _, conflict := range d.why.found.Conflicts {
			s.Why.Conflicts = append(s.Why.Conflicts, located(draft, conflict))
		}
	}
}

func (d *Desk) isSolving() bool { return d.search != nil && d.search.isRunning }

// located finds the resources and the lessons that a conflict is about.
func located(draft *editing.Draft, conflict explain.Conflict) conflictState {
	in, found := draft.Instance, conflictState{conflict, []int{}, []int{}}
	events, groups, resources := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for _, rule := range conflict.Constraints {
		for ids, set := range map[*[]string]map[string]bool{&rule.Events: events, &rule.EventGroups: groups, &rule.Resources: resources} {
			for _, id := range *ids {
				set[id] = true
			}
		}
	}
	for _, group := range in.EventGroups {
		for i := 0; groups[group.ID] && i < len(group.Events); i++ {
			events[in.Events[group.Events[i]].ID] = true
		}
	}
	for i, r := range in.Resources {
		if resources[r.ID] {
			found.Grids = append(found.Grids, i)
		}
	}
	for i, l := range draft.Lessons {
		if events[in.Events[l.Event].ID] || len(events) == 0 && slices.ContainsFunc(l.Resources, func(r xhstt.ResourceIndex) bool { return slices.Contains(found.Grids, int(r)) }) {
			found.Lessons = append(found.Lessons, i)
		}
	}
	return found
}
