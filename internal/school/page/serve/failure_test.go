//go:build unix

package serve_test

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// fillDisk makes every write to a file fail, until the function that it returns is called.
func fillDisk(t *testing.T) (free func()) {
	t.Helper()
	var usual syscall.Rlimit
	must(0, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	must(0, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Max: usual.Max}))
	return func() { must(0, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual)) }
}

func TestAFailedSaveIsKeptUntilItWorks(t *testing.T) {
	// The limit holds for the whole process, and would stop go test from writing its log.
	if alone := "BELLSAT_TEST_ALONE"; os.Getenv(alone) == "" {
		child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), alone+"=1")
		if said, err := child.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, said)
		}
		return
	}
	folder := t.TempDir()
	s := worked(t, folder)
	s.load("other.csv", infants)
	offer := s.state().Offer.ID
	free := fillDisk(t)
	s.act("pin", request{Lessons: []int{1}, IsPinned: true})
	s.act("pin", request{Lessons: []int{2}, IsPinned: true})
	refusal, unsaved := s.try("answer", request{Offer: offer}), s.state().Unsaved
	free()
	if !strings.Contains(refusal, "stays open") || !strings.Contains(unsaved, "cannot be saved") || s.state().Unsaved != "" {
		t.Errorf("opening another school gives %q, and the page says %q", refusal, unsaved)
	}
	s.stop()
	s = start(t, folder)
	if s.act("undo", request{}); len(s.state().School.Pinned) != 2 {
		t.Errorf("the pins are %v", s.state().School.Pinned)
	}
}

func TestWorkOutlivesItsFolderBeingDeleted(t *testing.T) {
	folder := t.TempDir()
	s := worked(t, folder)
	must(0, os.RemoveAll(folder))
	s.act("pin", request{Lessons: []int{1}, IsPinned: true})
	s.stop()
	if pinned := start(t, folder).state().School.Pinned; len(pinned) != 2 {
		t.Errorf("the pins are %v", pinned)
	}
}
