package serve

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/school/model/editing"
)

// Every later release must read each version of the format.
const workFormat, workVersion = "bellsat-work", 1

const workEnding = ".work.json"

// work is all that is kept of one school.
type work struct {
	Format   string `json:"format"`
	Version  int    `json:"version"`
	Name     string `json:"name"`               // of its file, or example:NAME
	Instance string `json:"instance,omitempty"` // if the file has several
	editing.Stored
	Content []byte `json:"content"` // the file as it was given
}

// folder has a file of work for each school, by the name of the school's file.
type folder string

func (f folder) pathOf(name string) string {
	return filepath.Join(string(f), fmt.Sprintf("%.8x%s", sha256.Sum256([]byte(name)), workEnding))
}

// readWork returns nil if there is no such file.
func readWork(path string) (*work, error) {
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var w work
	switch {
	case err != nil:
		return nil, err
	case json.Unmarshal(content, &w) != nil || w.Format != workFormat || w.Version < 1:
		return nil, fmt.Errorf("%s:1: the saved work is damaged; move this file away to start afresh", path)
	case w.Version > workVersion:
		return nil, fmt.Errorf("%s:1: the saved work has version %d of the format, but this Bellsat reads up to version %d", path, w.Version, workVersion)
	}
	return &w, nil
}

// latest returns the work that was saved last, or nil.
func (f folder) latest() (*work, error) {
	entries, err := os.ReadDir(string(f))
	name, newest := "", time.Time{}
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && strings.HasSuffix(entry.Name(), workEnding) && info.ModTime().After(newest) {
			name, newest = entry.Name(), info.ModTime()
		}
	}
	if name == "" {
		return nil, err
	}
	return readWork(filepath.Join(string(f), name))
}

func (f folder) save(w work) error { return writeWork(f.pathOf(w.Name), w) }

// backUp keeps work that is about to lose lessons, in case the wrong file was opened.
func (f folder) backUp(w work) error { return writeWork(f.pathOf(w.Name)+".before", w) }

func writeWork(path string, w work) error {
	w.Format, w.Version = workFormat, workVersion
	output, err := files.NewOutput(path)
	if err != nil {
		return err
	}
	return output.Write(func(to io.Writer) error { return json.NewEncoder(to).Encode(w) })
}
