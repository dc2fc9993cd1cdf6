package serve_test

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/page/serve"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

// site is a server of the test's own.
type site struct {
	testing.TB
	root, token string
	stop        func()
}

// start resumes the work in a folder.
func start(tb testing.TB, folder string) site {
	tb.Helper()
	desk, err := serve.NewDesk(folder)
	if err == nil {
		err = desk.Resume()
	}
	if err != nil {
		tb.Fatal(err)
	}
	return run(tb, desk)
}

func run(tb testing.TB, desk *serve.Desk) site {
	ctx, cancel := context.WithCancel(context.Background())
	server, ended := must(serve.Listen(ctx, desk, 0)), make(chan error)
	go func() { ended <- server.Run(ctx) }()
	stop := sync.OnceFunc(func() {
		cancel()
		if err := <-ended; err != nil {
			tb.Error(err)
		}
	})
	tb.Cleanup(stop)
	root, token, _ := strings.Cut(server.Address(), "/?")
	return site{tb, root, token, stop}
}

func (s site) request(method, path string, body io.Reader, headers ...string) (status int, text string) {
	s.Helper()
	request := must(http.NewRequestWithContext(s.Context(), method, s.root+path, body))
	for i := 0; i < len(headers); i += 2 {
		if request.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			request.Host = headers[i+1]
		}
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		s.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	return response.StatusCode, string(must(io.ReadAll(response.Body)))
}

func (s site) get(path string) string {
	s.Helper()
	status, text := s.request(http.MethodGet, path+s.token, nil)
	if status != http.StatusOK {
		s.Fatalf("%s: %d %s", path, status, text)
	}
	return text
}

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	s := start(t, t.TempDir())
	for _, c := range []struct {
		path    string
		headers []string
		want    int
	}{
		{"/?" + s.token, nil, http.StatusOK},
		{"/api/state?" + s.token, []string{"Origin", s.root}, http.StatusOK},
		{"/", nil, http.StatusForbidden},
		{"/desk.js?token=wrong", nil, http.StatusForbidden},
		{"/?" + s.token, []string{"Host", "elsewhere.example"}, http.StatusForbidden},
		{"/?" + s.token, []string{"Origin", "http://elsewhere.example"}, http.StatusForbidden},
		{"/server.go?" + s.token, nil, http.StatusNotFound},
		{"/template/..%2Fserver.go?" + s.token, nil, http.StatusBadRequest},
	} {
		if status, _ := s.request(http.MethodGet, c.path, nil, c.headers...); status != c.want {
			t.Errorf("%s with %q: %d, where %d is right", c.path, c.headers, status, c.want)
		}
	}
	endless := io.LimitReader(zeros{}, serve.MaxUpload+1)
	if status, _ := s.request(http.MethodPost, "/api/load?name=x&"+s.token, endless); status != http.StatusRequestEntityTooLarge {
		t.Errorf("too large a file: %d", status)
	}
	if _, text := s.request(http.MethodPost, "/api/load?name=server.go&"+s.token, nil); !strings.Contains(text, "empty") {
		t.Errorf("a name without content: %s", text)
	}
}

type zeros struct{}

func (zeros) Read(buffer []byte) (int, error) {
	clear(buffer)
	return len(buffer), nil
}

// The content is "Class,Subject,Teacher,Periods\n7A,Art,Kim,2\n".
const workVersion1 = `{"format":"bellsat-work","version":1,"name":"tiny.csv",
"lessons":[{"event":"7A Art","time":"Mon 1","duration":1,"pinned":true},{"event":"7A Art","time":"Wed 1","duration":1}],
"absences":[{"resource":"Kim","times":["Wed 1"]}],"content":"Q2xhc3MsU3ViamVjdCxUZWFjaGVyLFBlcmlvZHMKN0EsQXJ0LEtpbSwyCg=="}`

func TestWorkOfVersion1OpensAndIsDownloaded(t *testing.T) {
	folder := t.TempDir()
	must(0, os.WriteFile(filepath.Join(folder, "any.work.json"), []byte(workVersion1), 0o600))
	s := start(t, folder)
	for _, want := range []string{`"pinned":[0]`, `"absences":{"1":[2]}`, `"hard":"1"`} {
		if state := s.get("/api/state?"); !strings.Contains(state, want) {
			t.Errorf("the state lacks %s: %s", want, state)
		}
	}
	if data := s.get("/download/lessons?"); !strings.Contains(data, ",Monday,1,1,,,Art,7A,,Kim,,\n") {
		t.Errorf("the lessons are:\n%s", data)
	}
	archive := must(xhstt.Read("download", strings.NewReader(s.get("/download/xml?"))))
	if _, solution, err := archive.Solutions[0].Load(archive.Instances...); err != nil || testenv.Cost(t, archive.Instances[0], solution).Hard != 1 {
		t.Errorf("the archive has the timetable %v, or has lost the absence (%v)", solution, err)
	}
	s.act("term", request{School: 1, Term: &document.Term{Dates: document.Dates{First: "2027-01-05", Last: "2027-01-31"}}})
	packed := s.get("/download/zip?")
	calendar := must(io.ReadAll(must(must(zip.NewReader(strings.NewReader(packed), int64(len(packed)))).Open("Teacher/Kim.ics"))))
	for _, want := range []string{"DTSTART:20270111T080000\r\n", "DTSTART:20270106T080000\r\n", "UNTIL=20270131T235959"} {
		if !bytes.Contains(calendar, []byte(want)) {
			t.Errorf("the calendar lacks %q:\n%s", want, calendar)
		}
	}
}
