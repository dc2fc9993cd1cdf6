package serve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/school/formats/source"
)

type handler func(http.ResponseWriter, *http.Request) error

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch err := h(w, r); {
	case errors.As(err, new(*http.MaxBytesError)):
		http.Error(w, fmt.Sprintf("A file may have %d MiB at most.", MaxUpload>>20), http.StatusRequestEntityTooLarge)
	case errors.Is(err, errStale):
		http.Error(w, err.Error(), http.StatusConflict)
	case err != nil:
		http.Error(w, err.Error(), http.StatusBadRequest)
	}
}

func (d *Desk) addRoutes(mux *http.ServeMux) {
	for pattern, h := range map[string]handler{
		"GET /api/state":       d.serveState,
		"POST /api/load":       d.serveLoad,
		"POST /api/{action}":   d.serveAction,
		"POST /ask/targets":    answering(d, (*Desk).checkLesson, (*snapshot).targets),
		"POST /ask/chain":      answering(d, (*Desk).checkLesson, d.findChain),
		"POST /ask/posts":      answering(d, (*Desk).checkLesson, (*snapshot).posts),
		"POST /ask/options":    answering(d, (*Desk).checkPupil, (*snapshot).options),
		"POST /ask/tables":     answering(d, (*Desk).checkOwnData, (*snapshot).tables),
		"POST /ask/problems":   answering(d, (*Desk).checkOwnData, (*snapshot).problems),
		"POST /ask/sentence":   answering(d, (*Desk).checkOwnData, (*snapshot).sentence),
		"POST /ask/comparison": answering(d, (*Desk).checkSchool, (*snapshot).comparison),
		"POST /ask/history":    telling(d, d.history),
		"POST /ask/downloads":  telling(d, d.downloads),
		"GET /download/{kind}": d.serveDownload,
		"GET /template/{name}": serveTemplate,
	} {
		mux.Handle(pattern, h)
	}
}

// answering serves a question that changes nothing. It works on a snapshot, so that it holds nothing else up.
func answering[Answer any](d *Desk, check func(*Desk, *request) error, answer func(*snapshot, context.Context, *request) (Answer, error)) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		q, err := requestIn(r)
		if err != nil {
			return err
		}
		d.mutex.Lock()
		now, err := d.snapshot(), check(d, q)
		d.mutex.Unlock()
		if err != nil {
			return err
		}
		found, err := answer(now, r.Context(), q)
		if err != nil {
			return err
		}
		return writeJSON(w, found)
	}
}

// telling serves a question about the open school that says no more than that.
func telling[Answer any](d *Desk, answer func() (Answer, error)) handler {
	return answering(d, (*Desk).checkSchool, func(*snapshot, context.Context, *request) (Answer, error) { return answer() })
}

func requestIn(r *http.Request) (*request, error) {
	var q request
	if err := json.NewDecoder(r.Body).Decode(&q); err != nil {
		return nil, errors.Join(errRequest, err)
	}
	return &q, nil
}

func writeJSON[Value any](w http.ResponseWriter, value Value) error {
	w.Header().Set("Content-Type", "application/json")
	return json.NewEncoder(w).Encode(value)
}

func (d *Desk) answer(w http.ResponseWriter, o outcome) error {
	d.mutex.Lock()
	s, err := d.state()
	d.mutex.Unlock()
	if err != nil {
		return err
	}
	s.Selected, s.Said = o.selected, o.said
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
	return d.answer(w, outcome{})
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
	if source.FormOf(name) == rulesEnding {
		err = d.UseRules(name, content)
	} else {
		err = d.Load(name, content, "")
	}
	if err != nil {
		return err
	}
	return d.answer(w, outcome{})
}

func (d *Desk) serveAction(w http.ResponseWriter, r *http.Request) error {
	q, err := requestIn(r)
	if err == nil {
		err = d.act(r.PathValue("action"), q)
	}
	if err != nil {
		return err
	}
	return d.answer(w, q.outcome)
}
