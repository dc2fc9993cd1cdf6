package serve_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
)

// state is what the tests read of the page's.
type state struct {
	Version int
	Unsaved string
	Notices []string
	Saved   []struct {
		Key     int
		Name    string
		Placed  int
		Removed bool
	}
	Offer *struct {
		ID      int
		Choices []struct {
			School  struct{ Key int }
			IsAlike bool
			Summary string
		}
	}
	School *struct {
		Key        int
		Hard       string
		Undo, Redo string
		Pinned     []int
		Absences   map[int][]int
		Search     *struct{}
	}
}

type request struct {
	Version  int            `json:"version"`
	Lessons  []int          `json:"lessons"`
	Grid     int            `json:"grid"`
	Set      int            `json:"set"`
	Times    []int          `json:"times"`
	IsPinned bool           `json:"isPinned"`
	Seconds  int            `json:"seconds"`
	Step     int            `json:"step"`
	School   int            `json:"school"`
	Offer    int            `json:"offer"`
	Term     *document.Term `json:"term"`
}

func (s site) state() (found state) {
	s.Helper()
	must(0, json.Unmarshal([]byte(s.get("/api/state?")), &found))
	return found
}

// try returns the refusal, if there is one. Without a version, it takes the present one.
func (s site) try(kind string, q request) (refusal string) {
	s.Helper()
	if q.Version == 0 {
		q.Version = s.state().Version
	}
	if status, text := s.request(http.MethodPost, "/api/"+kind+"?"+s.token, bytes.NewReader(must(json.Marshal(q)))); status != http.StatusOK {
		return text
	}
	return ""
}

func (s site) act(kind string, q request) {
	s.Helper()
	if refusal := s.try(kind, q); refusal != "" {
		s.Fatalf("%s %+v: %s", kind, q, refusal)
	}
}

func (s site) load(name, content string) {
	s.Helper()
	if status, text := s.request(http.MethodPost, "/api/load?name="+url.QueryEscape(name)+"&"+s.token, strings.NewReader(content)); status != http.StatusOK {
		s.Fatalf("%s: %s", name, text)
	}
}

func (s site) solve() {
	s.Helper()
	s.act("solve", request{Seconds: 1})
	for s.state().School.Search != nil {
		time.Sleep(20 * time.Millisecond)
	}
}

// draft is the current one, whose indices are the page's.
func (s site) draft() *editing.Draft {
	s.Helper()
	return source.DraftOf(must(source.OpenContent("download", []byte(s.get("/download/bellsat?")))))
}
