package serve

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// request is what the page sends for an edit. Indices are those of the state with its version.
type request struct {
	Version    int                   `json:"version"`
	Lessons    []editing.LessonIndex `json:"lessons"`
	Grid       xhstt.ResourceIndex   `json:"grid"`
	Times      []xhstt.TimeIndex     `json:"times"`
	IsPinned   bool                  `json:"isPinned"`
	Seconds    int                   `json:"seconds"`
	FewChanges bool                  `json:"fewChanges"`
}

var (
	errNoSchool = errors.New("no school is open")
	errStale    = errors.New("the timetable has changed meanwhile; try again")
	errRequest  = errors.New("the request does not fit the school")
)

func (d *Desk) addRoutes(mux *http.ServeMux) {
	handle := func(pattern string, work func(http.ResponseWriter, *http.Request) error) {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			if err := work(w, r); errors.As(err, new(*http.MaxBytesError)) {
				http.Error(w, fmt.Sprintf("A file may have %d MiB at most.", MaxUpload>>20), http.StatusRequestEntityTooLarge)
			} else if err != nil {
				http.Error(w, err.Error(), http.StatusBadRequest)
			}
		})
	}
	handle("GET /api/state", d.serveState)
	handle("POST /api/load", d.serveLoad)
	handle("POST /api/costs", d.serveCosts)
	handle("POST /api/stop", func(w http.ResponseWriter, _ *http.Request) error {
		d.stop()
		return d.answer(w, nil)
	})
	handle("POST /api/{edit}", d.serveEdit)
	handle("GET /download/{kind}", d.serveDownload)
	handle("GET /template/{name}", serveTemplate)
}

func writeJSON[Value any](w http.ResponseWriter, value Value) error {
	w.Header().Set("Content-Type", "application/json")
	return json.NewEncoder(w).Encode(value)
}

func (d *Desk) answer(w http.ResponseWriter, selected *editing.LessonIndex) error {
	d.mutex.Lock()
	s, err := d.state()
	d.mutex.Unlock()
	if s.Selected = selected; err != nil {
		return err
	}
	return writeJSON(w, s)
}

func (d *Desk) serveState(w http.ResponseWriter, r *http.Request) error {
	d.mutex.Lock()
	isKnown := r.FormValue("known") == strconv.Itoa(d.version)
	d.mutex.Unlock()
	if isKnown {
		w.WriteHeader(http.StatusNoContent)
		return nil
	}
	return d.answer(w, nil)
}

func (d *Desk) serveLoad(w http.ResponseWriter, r *http.Request) error {
	if r.ContentLength > MaxUpload {
		return &http.MaxBytesError{Limit: MaxUpload}
	}
	content, err := io.ReadAll(r.Body)
	if err != nil {
		return err
	}
	// The name is only ever shown, and hashed: it opens no file.
	name := fmt.Sprintf("%.200s", r.URL.Query().Get("name"))
	if strings.HasPrefix(name, source.ExamplePrefix) && len(content) == 0 {
		content = nil
	}
	d.acting.Lock()
	defer d.acting.Unlock()
	if err := d.Load(name, content, ""); err != nil {
		return err
	}
	return d.answer(w, nil)
}

// check refuses indices that are out of range or out of date. The mutex must be held.
func (d *Desk) check(q *request) error {
	switch {
	case d.draft == nil:
		return errNoSchool
	case d.isSolving():
		return errors.New("stop the search first")
	case q.Version < d.edited:
		return errStale
	case slices.ContainsFunc(q.Lessons, func(l editing.LessonIndex) bool { return l < 0 || int(l) >= len(d.draft.Lessons) }),
		slices.ContainsFunc(q.Times, func(t xhstt.TimeIndex) bool { return t < 0 || int(t) >= len(d.draft.Instance.Times) }):
		return errRequest
	}
	if q.Grid < 0 || int(q.Grid) >= len(d.draft.Instance.Resources) {
		q.Grid = xhstt.NoResource
	}
	return nil
}

func (d *Desk) serveCosts(w http.ResponseWriter, r *http.Request) error {
	var q request
	if err := json.NewDecoder(r.Body).Decode(&q); err != nil || len(q.Lessons) != 1 {
		return errors.Join(errRequest, err)
	}
	d.mutex.Lock()
	draft, err := d.draft, d.check(&q)
	d.mutex.Unlock()
	if err != nil {
		return err
	}
	costs, err := draft.Drag(q.Lessons[0], q.Grid).Costs()
	if err != nil {
		return err
	}
	return writeJSON(w, costs)
}

func (d *Desk) serveEdit(w http.ResponseWriter, r *http.Request) error {
	var q request
	if err := json.NewDecoder(r.Body).Decode(&q); err != nil {
		return errors.Join(errRequest, err)
	}
	d.acting.Lock()
	defer d.acting.Unlock()
	selected, err := d.edit(r.PathValue("edit"), q)
	if err != nil {
		return err
	}
	return d.answer(w, selected)
}

func (d *Desk) edit(kind string, q request) (selected *editing.LessonIndex, err error) {
	const longestSearch = 24 * 60 * 60
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if err := d.check(&q); err != nil {
		return nil, err
	}
	var next *editing.Draft
	switch {
	case kind == "solve" && q.Seconds > 0 && q.Seconds <= longestSearch:
		d.forgetWhy()
		d.solve(time.Duration(q.Seconds)*time.Second, q.FewChanges)
	case kind == "undo":
		d.step(&d.undo, &d.redo)
	case kind == "redo":
		d.step(&d.redo, &d.undo)
	case kind == "clear":
		next, _, err = editing.Stored{Absences: d.work.Absences}.On(d.draft.Instance)
	case kind == "pin":
		next = d.draft.Pinned(q.Lessons, q.IsPinned)
	case kind == "absence" && q.Grid != xhstt.NoResource:
		next, err = d.draft.WithAbsence(editing.Absence{Resource: q.Grid, Times: sorted.Distinct(q.Times)})
	case kind == "move" && len(q.Lessons) == 1 && len(q.Times) == 1:
		selected = new(editing.LessonIndex)
		next, *selected, err = d.draft.Drag(q.Lessons[0], q.Grid).Drop(q.Times[0])
	default:
		err = errRequest
	}
	if next != nil && err == nil {
		d.commit(next)
	}
	return selected, err
}
