// Package store keeps the schools that are worked on in the page, each with its whole history, in one database.
// A save is one transaction, so a process that is killed leaves either the state before it or the state after.
package store

import (
	"cmp"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// Every later release must read each version of the format.
const (
	version = 2
	// plainVersion stays until a school with choices is saved, which an earlier release would save again without them.
	plainVersion = 1
)

// FileName is the database's, in its folder.
const FileName = "work.db"

// The buckets, and the keys in them. All values are JSON.
var (
	metaBucket, versionKey, lastKey = []byte("meta"), []byte("version"), []byte("last")
	importedBucket                  = []byte("imported") // by the digest of a file of the first format: its school
	schoolsBucket                   = []byte("schools")  // a bucket for each, with what follows

	entryKey, dataKey, draftsKey = []byte("entry"), []byte("data"), []byte("drafts")
	rulesKey                     = []byte("rules")
	stepsBucket, editsBucket     = []byte("steps"), []byte("edits") // by a step's number
)

// Key stands for a saved school. It is above 0, and is never used again.
type Key int

// Entry is what the list of schools says of one.
type Entry struct {
	Key       Key               `json:"key"`
	ID        document.SchoolID `json:"id"`
	Name      string            `json:"name"`
	File      string            `json:"file"`   // of its present edition
	Digest    string            `json:"digest"` // of that file
	Saved     time.Time         `json:"saved"`
	Placed    int               `json:"placed"` // lessons with a time, in its current draft
	Pinned    int               `json:"pinned"`
	IsRemoved bool              `json:"removed,omitempty"` // from the list, to which it can be brought back

	At     StepNumber   `json:"at"`
	Undone []StepNumber `json:"undone,omitempty"` // the last is the next to redo
}

// Store is the saved work in one folder. Only one process has it at a time. It is not safe for concurrent use.
type Store struct {
	db   *bolt.DB
	path string
	file os.FileInfo // that is open
}

// ErrInUse is for a folder that another process has.
var ErrInUse = errors.New("another Bellsat is working")

// Open makes the folder if need be.
func Open(folder string) (*Store, error) {
	s := &Store{path: filepath.Join(folder, FileName)}
	if err := s.open(); err != nil {
		return nil, err
	}
	err := s.update(func(tx *bolt.Tx) error {
		for _, name := range [][]byte{metaBucket, importedBucket, schoolsBucket} {
			if _, err := tx.CreateBucketIfNotExists(name); err != nil {
				return err
			}
		}
		found := plainVersion
		if err := get(tx.Bucket(metaBucket), versionKey, &found); err != nil || found > version {
			return fmt.Errorf("the saved work has version %d of the format, but this Bellsat reads up to version %d", found, version)
		}
		return put(tx.Bucket(metaBucket), versionKey, found)
	})
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", s.path, err), s.db.Close())
	}
	return s, nil
}

func (s *Store) open() (err error) {
	const patience = 2 * time.Second // for one that is just ending
	defer s.explainDamage(&err)
	folder := filepath.Dir(s.path)
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}
	db, err := bolt.Open(s.path, 0o600, &bolt.Options{Timeout: patience})
	switch {
	case errors.Is(err, bolterrors.ErrTimeout):
		return fmt.Errorf("%w in %s; use its page, or end it, or give --work another folder", ErrInUse, folder)
	case err != nil:
		return fmt.Errorf("%s cannot be opened: %w; if it is damaged, move it away to start afresh", s.path, err)
	}
	s.db = db
	s.file, err = os.Stat(s.path)
	return err
}

// explainDamage is deferred, since the library panics at a damaged page.
func (s *Store) explainDamage(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%s is damaged (%v); move it away to start afresh", s.path, cause)
	}
}

// Close lets another process have the folder.
func (s *Store) Close() error { return s.db.Close() }

func (s *Store) view(read func(*bolt.Tx) error) (err error) {
	defer s.explainDamage(&err)
	return s.db.View(read)
}

func (s *Store) update(write func(*bolt.Tx) error) (err error) {
	defer s.explainDamage(&err)
	if err := s.restoreFile(); err != nil {
		return err
	}
	return s.db.Update(write)
}

// restoreFile writes the database again if its file has been deleted, for saves would then go nowhere.
func (s *Store) restoreFile() error {
	switch present, err := os.Stat(s.path); {
	case err == nil && os.SameFile(present, s.file):
		return nil
	case err == nil:
		return fmt.Errorf("%s has been replaced by another file", s.path)
	}
	if err := os.MkdirAll(filepath.Dir(s.path), 0o700); err != nil {
		return err
	}
	if err := s.db.View(func(tx *bolt.Tx) error { return tx.CopyFile(s.path, 0o600) }); err != nil {
		_ = os.Remove(s.path) // a part of a copy is of no use
		return err
	}
	deleted := s.db
	if err := s.open(); err != nil {
		return err
	}
	return deleted.Close()
}

func keyOf[Number ~int](number Number) []byte {
	return binary.BigEndian.AppendUint64(nil, uint64(number))
}

func put[Value any](bucket *bolt.Bucket, key []byte, value Value) error {
	text, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return bucket.Put(key, text)
}

// get leaves a value as it is if the key is absent.
func get[Value any](bucket *bolt.Bucket, key []byte, value *Value) error {
	if text := bucket.Get(key); text != nil {
		return json.Unmarshal(text, value)
	}
	return nil
}

func schoolBucket(tx *bolt.Tx, key Key) (*bolt.Bucket, error) {
	if bucket := tx.Bucket(schoolsBucket).Bucket(keyOf(key)); bucket != nil {
		return bucket, nil
	}
	return nil, errors.New("there is no saved school number " + strconv.Itoa(int(key)))
}

// Schools lists them all, the last saved first.
func (s *Store) Schools() (entries []Entry, err error) {
	err = s.view(func(tx *bolt.Tx) error {
		schools := tx.Bucket(schoolsBucket)
		return schools.ForEachBucket(func(key []byte) error {
			entries = append(entries, Entry{})
			return get(schools.Bucket(key), entryKey, &entries[len(entries)-1])
		})
	})
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Or(b.Saved.Compare(a.Saved), cmp.Compare(b.Key, a.Key)) })
	return entries, err
}

// Last returns the school that was open last, or 0.
func (s *Store) Last() (key Key, err error) {
	err = s.view(func(tx *bolt.Tx) error { return get(tx.Bucket(metaBucket), lastKey, &key) })
	return key, err
}

// SetLast notes which school is open, or with 0 that none is.
func (s *Store) SetLast(key Key) error {
	return s.update(func(tx *bolt.Tx) error { return put(tx.Bucket(metaBucket), lastKey, key) })
}

// SetRemoved takes a school that is not open off the list, or brings it back.
func (s *Store) SetRemoved(key Key, isRemoved bool) error {
	return s.update(func(tx *bolt.Tx) error {
		bucket, err := schoolBucket(tx, key)
		if err != nil {
			return err
		}
		var entry Entry
		if err := get(bucket, entryKey, &entry); err != nil {
			return err
		}
		entry.IsRemoved = isRemoved
		return put(bucket, entryKey, entry)
	})
}

// HasImported reports whether a file of the first format, by its digest, has become a school.
func (s *Store) HasImported(digest string) (has bool, err error) {
	err = s.view(func(tx *bolt.Tx) error {
		has = tx.Bucket(importedBucket).Get([]byte(digest)) != nil
		return nil
	})
	return has, err
}
