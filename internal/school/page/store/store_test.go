package store

import (
	"errors"
	"testing"

	bolt "go.etcd.io/bbolt"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

func TestOnlyChoicesRaiseTheVersion(t *testing.T) {
	folder := t.TempDir()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	s, err := Open(folder)
	check(err)
	expectOnReopening := func(want int) {
		t.Helper()
		check(s.Close())
		s, err = Open(folder)
		check(err)
		found := 0
		check(s.view(func(tx *bolt.Tx) error { return get(tx.Bucket(metaBucket), versionKey, &found) }))
		if found != want {
			t.Errorf("the version is %d, want %d", found, want)
		}
	}
	w, err := s.Add(document.NewSchool("Plain"), Step{}, "")
	check(err)
	expectOnReopening(1)

	w, err = s.Work(w.Key)
	check(err)
	next := *w.School
	next.Data = next.Clone()
	next.Pupils = []document.Pupil{{Person: document.Person{ID: "pupil-1", Name: "Pupil 1"}}}
	w.Do("Add a pupil", &next, nil)
	check(errors.Join(w.Undo(), w.Save())) // the history has the pupil still
	expectOnReopening(2)
	check(s.Close())
}
