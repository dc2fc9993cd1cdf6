package serve

import (
	"errors"
	"slices"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/page/store"
	"github.com/bellsat/bellsat/xhstt"
)

// request is what the page sends, as web/desk/api.ts declares it. Indices are those of the state with its version.
type request struct {
	Version int       `json:"version"`
	School  store.Key `json:"school"`
	Offer   int       `json:"offer"` // the number of what is being answered or accepted
	Name    string    `json:"name"`

	Lessons    []editing.LessonIndex `json:"lessons"`
	Grid       xhstt.ResourceIndex   `json:"grid"`
	Times      []xhstt.TimeIndex     `json:"times"`
	Set        view.SectionIndex     `json:"set"`
	Role       int                   `json:"role"`
	ForCourse  bool                  `json:"forCourse"`
	IsPinned   bool                  `json:"isPinned"`
	Seconds    int                   `json:"seconds"`
	FewChanges bool                  `json:"fewChanges"`
	Step       store.StepNumber      `json:"step"`
	Draft      document.DraftID      `json:"draft"`
	Other      document.DraftID      `json:"other"`
	IsBlank    bool                  `json:"isBlank"`

	Table      workbook.TableName  `json:"table"`
	Rows       []document.Row      `json:"rows"`
	IDs        []string            `json:"ids"`
	By         int                 `json:"by"`
	Wish       document.Wish       `json:"wish"`
	Slots      []document.Time     `json:"slots"`
	Importance document.Importance `json:"importance"`
	Columns    *workbook.Columns   `json:"columns"`
	Term       *document.Term      `json:"term"`
	Pupil      latePupil           `json:"pupil"`

	outcome
}

// outcome is what only the page that has asked is told.
type outcome struct {
	selected *editing.LessonIndex // where a lesson is once it has moved
	said     []string             // what else has happened
}

var (
	errNoSchool = errors.New("no school is open")
	errStale    = errors.New("nothing was changed, since the school has changed meanwhile, perhaps in another tab; this is how it stands now")
	errRequest  = errors.New("the request does not fit the school")
	errSolving  = errors.New("stop the search first")
)

// action is something that the page can ask for.
type action struct {
	do    func(*Desk, *request) error
	scope scope
}

// scope says what an action relies on.
type scope uint8

const (
	// onTimetable needs the page to be up to date, and no search to run.
	onTimetable scope = iota
	// onSchool names things by their Ids, so it only needs the same school. It ends any search first.
	onSchool
	// onDesk needs no school. It ends any search first too.
	onDesk
	// onNothing does not disturb a search.
	onNothing
)

var actions = map[string]action{
	"solve":   {(*Desk).startSearch, onTimetable},
	"undo":    {(*Desk).undo, onTimetable},
	"redo":    {(*Desk).redo, onTimetable},
	"back":    {(*Desk).goBack, onTimetable},
	"clear":   {(*Desk).clear, onTimetable},
	"pin":     {(*Desk).pin, onTimetable},
	"absence": {(*Desk).setAbsence, onTimetable},
	"move":    {(*Desk).move, onTimetable},
	"follow":  {(*Desk).followChain, onTimetable},
	"assign":  {(*Desk).assign, onTimetable},
	"inquire": {func(d *Desk, _ *request) error { d.inquire(0); return nil }, onTimetable},
	"remedy":  {(*Desk).remedy, onTimetable},

	"seat":         {(*Desk).seat, onTimetable},
	"unseat":       {(*Desk).unseat, onTimetable},
	"pin-pupil":    {(*Desk).pinPupil, onTimetable},
	"unpin-pupils": {(*Desk).unpinPupils, onTimetable},
	"place":        {(*Desk).placeLeft, onTimetable},
	"add-pupil":    {(*Desk).addPupil, onSchool},

	"rename":       {(*Desk).rename, onSchool},
	"term":         {(*Desk).setTerm, onSchool},
	"type":         {(*Desk).typeRows, onSchool},
	"remove-rows":  {(*Desk).removeRows, onSchool},
	"shift-row":    {(*Desk).shiftRow, onSchool},
	"wish":         {(*Desk).putWish, onSchool},
	"paint":        {(*Desk).paint, onSchool},
	"draft":        {(*Desk).chooseDraft, onSchool},
	"add-draft":    {(*Desk).addDraft, onSchool},
	"rename-draft": {(*Desk).renameDraft, onSchool},
	"remove-draft": {(*Desk).removeDraft, onSchool},
	"remove-rules": {func(d *Desk, _ *request) error { return d.setRules(nil) }, onSchool},
	"copy":         {(*Desk).copyInOwnWords, onSchool},

	"new":     {(*Desk).newSchool, onDesk},
	"open":    {func(d *Desk, q *request) error { return d.open(q.School) }, onDesk},
	"answer":  {func(d *Desk, q *request) error { return d.answerOffer(q.Offer, q.School) }, onDesk},
	"clarify": {(*Desk).clarify, onDesk},
	"remove":  {(*Desk).remove, onDesk},
	"restore": {(*Desk).restore, onDesk},
	"stop":    {func(*Desk, *request) error { return nil }, onDesk},

	"cancel": {(*Desk).cancel, onNothing},
}

// act does what the page asks for.
func (d *Desk) act(kind string, q *request) error {
	a, exists := actions[kind]
	if !exists {
		return errRequest
	}
	d.acting.Lock()
	defer d.acting.Unlock()
	if (a.scope == onSchool || a.scope == onDesk) && d.stop() && a.scope == onSchool {
		q.said = append(q.said, "The search has stopped, and its best timetable is kept.")
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	var err error
	switch a.scope {
	case onTimetable:
		err = d.check(q)
	case onSchool:
		err = d.checkSchool(q)
	case onDesk, onNothing:
	}
	if err != nil {
		return err
	}
	d.notices = nil
	return a.do(d, q)
}

func (d *Desk) checkSchool(q *request) error {
	switch {
	case d.draft == nil:
		return errNoSchool
	case q.School != d.work.Key:
		return errStale
	}
	return nil
}

// check refuses a request from a page that is out of date, and indices that are out of range.
func (d *Desk) check(q *request) error {
	switch {
	case d.draft == nil:
		return errNoSchool
	case q.Version < d.edited || q.Version > d.version:
		return errStale
	case d.isSolving():
		return errSolving
	case slices.ContainsFunc(q.Lessons, func(l editing.LessonIndex) bool { return l < 0 || int(l) >= len(d.draft.Lessons) }),
		slices.ContainsFunc(q.Times, func(t xhstt.TimeIndex) bool { return t < 0 || int(t) >= len(d.draft.Instance.Times) }):
		return errRequest
	}
	if q.Grid < 0 || int(q.Grid) >= len(d.draft.Instance.Resources) {
		q.Grid = xhstt.NoResource
	}
	return nil
}
