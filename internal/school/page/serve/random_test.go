package serve_test

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/page/serve"
	"github.com/bellsat/bellsat/internal/testenv"
)

const folderVariable = "BELLSAT_TEST_WORK"

// TestMain is a server instead if it is given a folder, so that a test can kill one.
func TestMain(m *testing.M) {
	folder := os.Getenv(folderVariable)
	if folder == "" {
		os.Exit(m.Run())
	}
	desk := must(serve.NewDesk(folder))
	must(0, desk.Resume())
	server := must(serve.Listen(context.Background(), desk, 0))
	fmt.Println(server.Address())
	must(0, server.Run(context.Background()))
}

// startProcess returns a site whose stop kills it.
func startProcess(t *testing.T, folder string) site {
	t.Helper()
	process := exec.CommandContext(t.Context(), must(os.Executable()))
	process.Env, process.Stderr = append(os.Environ(), folderVariable+"="+folder), os.Stderr
	printed := must(process.StdoutPipe())
	must(0, process.Start())
	root, token, _ := strings.Cut(strings.TrimSpace(must(bufio.NewReader(printed).ReadString('\n'))), "/?")
	kill := func() {
		_ = process.Process.Kill() // it may have been already
		_ = process.Wait()
	}
	t.Cleanup(kill)
	return site{t, root, token, kill}
}

// entry is a lesson with a time, or one period of an absence, in the test's own terms.
type entry struct {
	what, period, room tag // what is a row, or who is absent
	day                string
	isPinned           bool
	lesson             document.LessonID // 0 for an absence
	course             document.CourseID
}

// moment is the workbook and the timetable after some step.
type moment struct {
	sheet   sheet
	entries []entry
	from    int // the step before
}

func sortEntries(entries []entry) []entry {
	slices.SortFunc(entries, func(a, b entry) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
	return entries
}

func (s site) entries(by sheet) (found []entry) {
	d := s.draft()
	for _, l := range d.Lessons {
		shown := d.View.Lesson(l.Meet)
		if shown.Time == nil {
			continue
		}
		e := entry{what: "unknown row", period: by.tagOf(shown.Time.Period), day: shown.Day.Name, isPinned: l.IsPinned, lesson: l.ID, course: shown.ID}
		for _, row := range by.rows {
			if by.names[row.subject] == shown.Subject && by.names[row.teacher] == shown.Teachers[0] && slices.Equal(by.namesOf(row.classes), shown.ClassNames) {
				e.what = row.id
			}
		}
		if shown.Rooms != nil {
			e.room = by.tagOf(shown.Rooms[0])
		}
		found = append(found, e)
	}
	for _, a := range d.Absences {
		for _, t := range a.Times {
			found = append(found, entry{what: by.tagOf(d.View.Resources[a.Resource].Name), period: by.tagOf(d.View.Times[t].Period), day: d.View.DayOf(t).Name})
		}
	}
	return sortEntries(found)
}

// after returns what an edition must leave, worked out without the product's matching.
func (m moment) after(next sheet) (want []entry) {
	lessonsOf, absentOn := map[tag][]entry{}, map[entry]int{}
	for _, e := range m.entries {
		exists := slices.Contains(next.periods, e.period)
		switch {
		case e.lesson != 0 && exists:
			lessonsOf[e.what] = append(lessonsOf[e.what], e)
		case e.lesson == 0 && next.has(e.what):
			absentOn[entry{what: e.what, day: e.day}]++
			if exists {
				want = append(want, e)
			}
		}
	}
	for day, periods := range absentOn {
		for _, day.period = range next.periods {
			if periods == len(m.sheet.periods) && !slices.Contains(m.sheet.periods, day.period) {
				want = append(want, day)
			}
		}
	}
	order := func(e entry) int { // pinned ones first, and then by time
		at := 100*slices.Index(document.Weekdays, document.Weekday(e.day)) + slices.Index(m.sheet.periods, e.period)
		if e.isPinned {
			return 1000 * (at - 1000)
		}
		return 1000*at + int(e.lesson)
	}
	for _, row := range next.rows {
		lessons := lessonsOf[row.id]
		slices.SortFunc(lessons, func(a, b entry) int { return order(a) - order(b) })
		want = append(want, lessons[:min(len(lessons), row.periods)]...)
	}
	return sortEntries(want)
}

// timetabler is one at work, and what they are entitled to find.
type timetabler struct {
	*typist
	site
	t       *testing.T
	folder  string
	moments []moment // by step
	at      int
	undone  []int
	log     []string
}

func (s *timetabler) now() moment { return s.moments[s.at] }

func (s *timetabler) expect(want []entry, by sheet) {
	s.Helper()
	if got := s.entries(by); !slices.Equal(got, want) {
		s.Fatalf("after %q there is\n%v\nin place of\n%v", s.log, got, want)
	}
}

func (s *timetabler) steps() int {
	var history struct{ Steps []struct{} }
	_, text := s.request(http.MethodPost, "/ask/history?"+s.token, strings.NewReader(`{"school": 1}`))
	must(0, json.Unmarshal([]byte(text), &history))
	return len(history.Steps)
}

// record notes a step if one was made. Otherwise nothing may have changed.
func (s *timetabler) record(by sheet) {
	s.Helper()
	if s.steps() == len(s.moments) {
		s.expect(s.now().entries, by)
		return
	}
	s.moments = append(s.moments, moment{by, s.entries(by), s.at})
	s.at, s.undone = len(s.moments)-1, nil
}

func (s *timetabler) takeEdition() {
	next, change := s.change(s.now().sheet)
	s.log = append(s.log, change)
	s.load(fmt.Sprint("edition ", s.count, ".xlsx"), next.file())
	s.act("answer", request{Offer: s.state().Offer.ID, School: 1})
	s.expect(s.now().after(next), next)
	s.record(next)
}

func (s *timetabler) randomEdit() (kind string, q request) {
	d := s.draft()
	q = request{Version: s.state().Version, Lessons: []int{s.IntN(len(d.Lessons))}, Grid: s.IntN(len(d.View.Resources)), IsPinned: s.IntN(4) > 0}
	kind = pick(s.typist, strings.Fields("pin pin pin move move absence"))
	for _, t := range pick(s.typist, d.View.Days).Times {
		q.Times = append(q.Times, int(t))
	}
	q.IsPinned = q.IsPinned && kind != "move" // which would start a search
	if kind == "move" || s.IntN(2) == 0 {
		q.Times = []int{pick(s.typist, q.Times)}
	}
	return kind, q
}

// edit requires that no search or move touches a pinned lesson, or an absence.
func (s *timetabler) edit(kind string, q request) {
	if kind == "solve" {
		s.solve()
	} else {
		s.try(kind, q) // a pinned lesson cannot be moved
	}
	before := s.now()
	s.record(before.sheet)
	for _, e := range before.entries {
		isKept := slices.ContainsFunc(s.now().entries, func(other entry) bool {
			if e.room == "" {
				other.room = ""
			}
			return other == e
		})
		if (kind == "solve" || kind == "move") && (e.isPinned || e.lesson == 0) && !isKept {
			s.Fatalf("after %q, %v is gone", s.log, e)
		}
	}
}

// killInSave kills the server while it handles an edit. That is then either made whole or not at all, and made if it was answered.
func (s *timetabler) killInSave() {
	kind, q := s.randomEdit()
	answered := make(chan bool)
	go func() {
		post := must(http.NewRequestWithContext(s.Context(), http.MethodPost, s.root+"/api/"+kind+"?"+s.token, bytes.NewReader(must(json.Marshal(q)))))
		response, err := http.DefaultClient.Do(post)
		answered <- err == nil && response.Body.Close() == nil && response.StatusCode == http.StatusOK
	}()
	time.Sleep(time.Duration(s.IntN(3000)) * time.Microsecond)
	s.stop()
	wasAnswered := <-answered
	s.site = startProcess(s.t, s.folder)
	wasMade := s.steps() > len(s.moments)
	s.record(s.now().sheet)
	if !wasAnswered || wasMade {
		return
	}
	q.Version = 0
	if s.try(kind, q); s.steps() > len(s.moments) {
		s.Fatalf("after %q, an edit that was answered is lost", s.log)
	}
}

func (s *timetabler) goOn() {
	kind := pick(s.typist, strings.Fields("edition edition edition edition edit edit edit edit undo undo redo back restart kill kill"))
	if s.IntN(40) == 0 {
		kind = pick(s.typist, []string{"solve", "clear"})
	}
	s.log = append(s.log, kind)
	switch kind {
	case "edition":
		s.takeEdition()
	case "edit":
		s.edit(s.randomEdit())
	case "solve", "clear":
		s.edit(kind, request{})
	case "kill":
		s.killInSave()
	case "restart":
		s.stop()
		s.site = startProcess(s.t, s.folder)
	case "undo":
		if s.act(kind, request{}); s.at > 0 {
			s.at, s.undone = s.now().from, append(s.undone, s.at)
		}
	case "redo":
		if s.act(kind, request{}); len(s.undone) > 0 {
			s.at, s.undone = s.undone[len(s.undone)-1], s.undone[:len(s.undone)-1]
		}
	case "back":
		step := s.IntN(len(s.moments))
		s.act(kind, request{Step: step})
		s.expect(s.moments[step].entries, s.moments[step].sheet)
		s.record(s.moments[step].sheet)
	}
	s.expect(s.now().entries, s.now().sheet)
}

func TestNoRunOfEditsLosesOrMisplacesAnything(t *testing.T) {
	for seed := range testenv.Scale[uint64](3, 12) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			s := &timetabler{typist: &typist{Rand: rand.New(rand.NewPCG(seed, 0))}, t: t, folder: t.TempDir()}
			s.site, s.moments = startProcess(t, s.folder), []moment{{sheet: s.newSheet()}}
			s.load("school.xlsx", s.now().sheet.file())
			s.edit("solve", request{})
			for range 80 {
				s.goOn()
			}
		})
	}
}
