package serve

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/editing"
)

func (d *Desk) addRoutes(mux *http.ServeMux) {
	handle := func(pattern string, work func(http.ResponseWriter, *http.Request) error) {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			if err := work(w, r); errors.As(err, new(*http.MaxBytesError)) {
				http.Error(w, fmt.Sprintf("A file may have %d MiB at most.", MaxUpload>>20), http.StatusRequestEntityTooLarge)
			} else if errors.Is(err, errStale) {
				http.Error(w, err.Error(), http.StatusConflict)
			} else if err != nil {
				http.Error(w, err.Error(), http.StatusBadRequest)
			}
		})
	}
	handle("GET /api/state", d.serveState)
	handle("POST /api/load", d.serveLoad)
	handle("POST /api/costs", d.serveCosts)
	handle("GET /api/history", d.serveHistory)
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
	if d.unsaved != nil {
		d.save()
	}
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
	// The name is only ever shown and compared: it opens no file.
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
	if err := d.act(r.PathValue("edit"), &q); err != nil {
		return err
	}
	return d.answer(w, q.selected)
}

func (d *Desk) serveHistory(w http.ResponseWriter, _ *http.Request) error {
	d.mutex.Lock()
	history, err := d.history()
	d.mutex.Unlock()
	if err != nil {
		return err
	}
	return writeJSON(w, history)
}
