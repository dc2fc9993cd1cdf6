package serve

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/school/page/store"
	"github.com/bellsat/bellsat/xhstt"
)

// state is all that the page shows, as web/desk/api.ts declares it.
type state struct {
	Version  int                 `json:"version"`
	Examples []instances.Example `json:"examples"`
	Failure  string              `json:"failure,omitempty"`
	Unsaved  string              `json:"unsaved,omitempty"`
	Notices  []string            `json:"notices,omitempty"`
	Saved    []store.Entry       `json:"saved,omitempty"`
	Offer    *offerState         `json:"offer,omitempty"`
	Question *question           `json:"question,omitempty"`
	School   *schoolState        `json:"school,omitempty"`
	// Selected is where the lesson that a request has moved is now.
	Selected *editing.LessonIndex `json:"selected,omitempty"`
	Said     []string             `json:"said,omitempty"`
}

type schoolState struct {
	Key     store.Key             `json:"key"`
	Edited  int                   `json:"edited"` // the version since which a request has to be
	GridIDs []document.ResourceID `json:"gridIds"`
	// Resources counts the first grids, which are each someone's.
	Resources int `json:"resources"`
	// LessonIDs tell a lesson again after a change. A frame's is 0.
	LessonIDs    []document.LessonID                       `json:"lessonIds"`
	Draft        document.DraftID                          `json:"draft"`
	Drafts       []draftState                              `json:"drafts"`
	HasData      bool                                      `json:"hasData"` // of its own, which a workbook can hold
	File         string                                    `json:"file"`
	Timetable    json.RawMessage                           `json:"timetable"`
	Hard         int64                                     `json:"hard,string"`
	Soft         int64                                     `json:"soft,string"`
	IsBlank      bool                                      `json:"isBlank"`
	IsFET        bool                                      `json:"isFET"`
	Undo         string                                    `json:"undo,omitempty"` // the step that it would take back
	Redo         string                                    `json:"redo,omitempty"`
	Warnings     []string                                  `json:"warnings"`
	Pinned       []int                                     `json:"pinned"`
	Moved        []lessonChange                            `json:"moved"`
	PinnedPupils []pupilPin                                `json:"pinnedPupils"`
	MovedPupils  []choices.Move                            `json:"movedPupils"`
	Divisions    []division                                `json:"divisions,omitempty"` // only where pupils choose
	Absences     map[xhstt.ResourceIndex][]xhstt.TimeIndex `json:"absences"`
	Search       *searchState                              `json:"search,omitempty"`
	Rules        *rulesState                               `json:"rules,omitempty"`
	IsRevised    bool                                      `json:"isRevised"`  // since its file was read
	Unfinished   int                                       `json:"unfinished"` // rows of its tables
	Why          *whyState                                 `json:"why,omitempty"`
}

type draftState struct {
	ID     document.DraftID `json:"id"`
	Name   string           `json:"name"`
	Placed int              `json:"placed"`
	Pinned int              `json:"pinned"`
}

type offerState struct {
	ID       int           `json:"id"`
	File     string        `json:"file"`
	Warnings []string      `json:"warnings"`
	Choices  []choiceState `json:"choices"`
}

type choiceState struct {
	School   store.Entry       `json:"school"`
	IsAlike  bool              `json:"isAlike"`
	IsSame   bool              `json:"isSame"` // the file has nothing new
	HasWork  bool              `json:"hasWork"`
	Summary  string            `json:"summary"`
	Sections []edition.Section `json:"sections"`
}

type historyState struct {
	Version int              `json:"version"`
	At      store.StepNumber `json:"at"`
	Steps   []stepState      `json:"steps"`
}

type stepState struct {
	What     string    `json:"what"`
	When     time.Time `json:"when"`
	IsUndone bool      `json:"isUndone"`
}

type searchState struct {
	Seconds float64 `json:"seconds"`
	Limit   float64 `json:"limit"`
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
	laidOut, err := report.New(draft.ViewWithPins(), draft.Instance, draft.Solution())
	if err != nil {
		return nil, err
	}
	laidOut.Caption = d.work.EditionAt(d.work.At).File
	if term := d.document.School.Term; term != nil {
		laidOut.Days = term.Days
	}
	if s := d.search; s != nil && s.best == draft {
		laidOut.Run = &report.Run{Trace: s.trace}
		if s.isBest {
			laidOut.Run.Status = string(hybrid.Optimal)
		}
	}
	return laidOut, nil
}

func (d *Desk) state() (s state, err error) {
	s = state{Version: d.version, Examples: workbook.Examples(), Notices: d.notices, Offer: d.offer.state(), Question: d.question}
	if s.Saved, err = d.store.Schools(); err != nil || d.draft == nil {
		return s, err
	}
	laidOut, err := d.report()
	if err != nil {
		return s, err
	}
	draft, school := d.shown(), d.document.School
	s.School = &schoolState{
		Key: d.work.Key, Edited: d.edited, File: laidOut.Caption, Draft: school.CurrentDraft().ID, Hard: draft.Evaluation.Cost.Hard, Soft: draft.Evaluation.Cost.Soft,
		IsBlank: draft.IsBlank(), IsFET: d.document.IsFET(), HasData: school.Source == nil,
		GridIDs: laidOut.GridKeys(), Drafts: []draftState{}, Warnings: []string{}, Pinned: []int{}, Moved: []lessonChange{}, LessonIDs: []document.LessonID{},
		Absences: map[xhstt.ResourceIndex][]xhstt.TimeIndex{}, Rules: d.rulesState, IsRevised: d.work.IsRevisedAt(d.work.At), Unfinished: len(school.Unfinished),
	}
	d.describe(s.School, draft)
	if d.search != nil && d.search.failure != nil {
		s.Failure = d.search.failure.Error()
	}
	if d.unsaved != nil {
		s.Unsaved = d.unsaved.Error()
	}
	s.School.Timetable, err = laidOut.JSON()
	return s, err
}

func (o *offer) state() *offerState {
	if o == nil {
		return nil
	}
	s := &offerState{ID: o.id, File: o.edition.File, Warnings: append([]string{}, o.edition.Warnings...)}
	for _, c := range o.choices {
		s.Choices = append(s.Choices, choiceState{
			School: c.entry, IsAlike: c.report.IsAlike, IsSame: c.next.School.IsSameAs(c.school.School),
			HasWork: c.report.Kept+c.report.Lost > 0, Summary: c.report.Summary(), Sections: c.report.Sections(),
		})
		if shown := &s.Choices[len(s.Choices)-1]; c.differences != nil {
			changes := edition.Section{Title: "What the file changes in the school", Lines: c.differences, IsLoss: c.isRevised}
			if c.isRevised {
				changes.Title += ", in place of what has been done on this page"
			}
			shown.Sections = slices.Insert(shown.Sections, 0, changes)
		}
	}
	return s
}

func (d *Desk) history() (historyState, error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.work == nil {
		return historyState{}, errNoSchool
	}
	h := historyState{Version: d.version, At: d.work.At}
	for number, step := range d.work.Steps {
		h.Steps = append(h.Steps, stepState{step.What, step.When, number > 0})
	}
	for number := d.work.At; number > 0; number = d.work.Steps[number].From {
		h.Steps[number].IsUndone = false
	}
	return h, nil
}

func (d *Desk) describe(s *schoolState, draft *editing.Draft) {
	if step, exists := d.work.ToUndo(); exists && !d.isSolving() {
		s.Undo = step.What
	}
	if step, exists := d.work.ToRedo(); exists {
		s.Redo = step.What
	}
	s.Resources = len(draft.View.Resources)
	drafts := d.document.School.Drafts
	if drafts == nil {
		drafts = append(drafts, d.document.School.CurrentDraft())
	}
	for _, stored := range drafts {
		placed, pinned := stored.Counts()
		s.Drafts = append(s.Drafts, draftState{stored.ID, stored.Name, placed, pinned})
	}
	for _, warning := range d.work.EditionAt(d.work.At).Warnings {
		s.Warnings = append(s.Warnings, words.OneLine(warning))
	}
	for i, l := range draft.Lessons {
		s.LessonIDs = append(s.LessonIDs, l.ID)
		if l.IsPinned {
			s.Pinned = append(s.Pinned, i)
		}
	}
	s.PinnedPupils, s.MovedPupils = pupilPins(draft), []choices.Move{}
	if draft.View.HasChoices() {
		s.Divisions = divisionsOf(d.document.School)
	}
	for _, a := range draft.Absences {
		s.Absences[a.Resource] = a.Times
	}
	if d.isSolving() {
		s.Search = &searchState{time.Since(d.search.started).Seconds(), d.search.limit.Seconds()}
		return
	}
	s.Moved, s.MovedPupils = append(s.Moved, d.moved...), append(s.MovedPupils, d.movedPupils...)
	if d.why != nil {
		s.Why = d.why.state(draft)
	}
}
