package serve_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/school/page/serve"
)

const infants = "Class,Subject,Teacher,Periods\n1x,Sums,Kim,2\n1y,Songs,Noor,3\n"

// worked has a school with a timetable, a pin and an absence.
func worked(t *testing.T, folder string) site {
	t.Helper()
	s := start(t, folder)
	s.load("school.csv", lessons)
	s.solve()
	s.act("pin", request{Lessons: []int{0}, IsPinned: true})
	s.act("absence", request{Grid: 1, Times: []int{0}})
	return s
}

func TestAnotherSchoolUnderTheSameNameSharesNothing(t *testing.T) {
	s := worked(t, t.TempDir())
	first := s.get("/download/bellsat?")
	for range 2 {
		s.load("school.csv", infants)
		s.act("answer", request{Offer: s.state().Offer.ID})
		if now := s.state(); len(now.School.Pinned)+len(now.School.Absences) > 0 || !s.draft().IsBlank() {
			t.Errorf("the new school has %+v", now.School)
		}
	}
	// A name that was used before brings nothing back unasked, and the school that it fits comes first.
	s.load("school.csv", lessons)
	if now := s.state(); now.School.Key != 3 || len(now.Saved) != 3 || now.Offer.Choices[0].School.Key != 1 || !now.Offer.Choices[0].IsAlike || now.Offer.Choices[1].IsAlike {
		t.Errorf("%+v", now)
	}
	s.act("remove", request{School: 1})
	s.act("restore", request{School: 1})
	if s.act("open", request{School: 1}); s.get("/download/bellsat?") != first {
		t.Error("the first school has changed")
	}
}

func TestAStaleRequestChangesNothing(t *testing.T) {
	s := worked(t, t.TempDir())
	seen := s.state().Version
	s.load("other.csv", infants)
	s.act("answer", request{Offer: s.state().Offer.ID})
	for _, kind := range []string{"absence", "pin", "clear", "undo", "solve", "back"} {
		if refusal := s.try(kind, request{Version: seen, Grid: 1, Times: []int{0}, Lessons: []int{0}, Seconds: 1}); !strings.Contains(refusal, "changed meanwhile") {
			t.Errorf("%s: %q", kind, refusal)
		}
	}
	s.act("open", request{School: 1})
	s.load("school.csv", strings.Replace(lessons, "Kim,4", "Kim,1", 1))
	offer := s.state().Offer.ID
	s.act("clear", request{})
	if refusal := s.try("answer", request{Offer: offer, School: 1}); !strings.Contains(refusal, "look again") || !strings.HasPrefix(s.state().Offer.Choices[0].Summary, "0 lessons kept") {
		t.Errorf("an edition is taken though what it would do has changed: %q", refusal)
	}
}

func TestOneFolderHasOneServer(t *testing.T) {
	folder := t.TempDir()
	start(t, folder)
	if _, err := serve.NewDesk(folder); !strings.Contains(fmt.Sprint(err), "another Bellsat is working in") {
		t.Errorf("a second server: %v", err)
	}
}

func TestWorkOfTheFirstFormatIsTakenOverOnce(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{
		"a.work.json": workVersion1, "a.work.json.before": strings.Replace(workVersion1, "Mon 1", "Tue 1", 1), "b.work.json": "{",
	} {
		must(0, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600))
	}
	s := start(t, folder)
	s.act("clear", request{})
	s.stop()
	now := start(t, folder).state()
	if len(now.Saved) != 2 || now.Saved[0].Placed != 0 || now.Saved[1].Name != "tiny (backup)" || now.School.Undo != "Clear the timetable" || !strings.Contains(fmt.Sprint(now.Notices), "b.work.json") {
		t.Errorf("%+v", now)
	}
}

func TestAFileGivenAtTheStartOpensItsWorkOnlyIfItIsUnchanged(t *testing.T) {
	folder := t.TempDir()
	worked(t, folder).stop()
	for content, isAsked := range map[string]bool{lessons: false, infants: true} {
		desk := must(serve.NewDesk(folder))
		must(0, desk.Start("school.csv", []byte(content), ""))
		s := run(t, desk)
		if now := s.state(); (now.Offer != nil) != isAsked || (now.Notices != nil) == isAsked || len(now.School.Pinned) != 1 {
			t.Errorf("%+v", now)
		}
		s.stop()
	}
}

func TestUnplacedActivitiesCostTheSameAfterARestart(t *testing.T) {
	for seed := range uint64(5) {
		folder := t.TempDir()
		s := start(t, folder)
		s.load("school.fet", fettest.Text(seed, 8))
		for _, step := range []func(){func() {}, func() { s.solve() }, func() { s.try("move", request{Lessons: []int{0}}) }, func() { s.act("clear", request{}) }} {
			step()
			before := s.state().School.Hard
			s.stop()
			if s = start(t, folder); s.state().School.Hard != before {
				t.Errorf("seed %d: the hard cost was %s, and is %s", seed, before, s.state().School.Hard)
			}
		}
		s.stop()
	}
}

func TestAFETFilesLocksArePinsThatCanBeLetGo(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("school.fet", fettest.Text(0, 0))
	s.solve()
	solved := s.get("/download/fet?")
	s = start(t, t.TempDir())
	s.load("solved.fet", strings.Replace(solved, "\n", "\n<!--"+strings.Repeat("long ", 5000)+"-->", 1))
	if now := s.state().School; len(now.Pinned) != 8 || now.Hard != "0" {
		t.Fatalf("%d lessons are pinned, at hard cost %s", len(now.Pinned), now.Hard)
	}
	s.act("pin", request{Lessons: []int{0, 1, 2, 3, 4, 5, 6, 7}})
	s.act("clear", request{})
	s.solve()
	if again := s.get("/download/fet?"); strings.Count(again, "<ConstraintActivityPreferredStartingTime>") != 8 || s.state().School.Hard != "0" {
		t.Errorf("at hard cost %s:\n%s", s.state().School.Hard, again)
	}
}
