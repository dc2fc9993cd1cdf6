package source

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/xhstt"
)

func example(path string) (*xhstt.Archive, error) {
	instance, err := instances.Instance(strings.TrimPrefix(path, ExamplePrefix))
	if err != nil {
		return nil, err
	}
	archive, err := xhstt.NewArchive(instance)
	if err != nil {
		return nil, err
	}
	archive.Name = path
	return archive, nil
}

func readArchive(name string, content io.Reader, options xhstt.ReadOptions) (School, error) {
	return asSchool(options.Read(name, content))
}

func asSchool(archive *xhstt.Archive, err error) (School, error) {
	if err != nil {
		return nil, err
	}
	return archiveSchool{archive}, nil
}

// archiveSchool is a school that is written back as XHSTT.
type archiveSchool struct {
	*xhstt.Archive
}

func (s archiveSchool) Instances() []*xhstt.Instance { return s.Archive.Instances }
func (s archiveSchool) Warnings() []string           { return s.Archive.Warnings }

func (s archiveSchool) Only(instance *xhstt.Instance) School {
	return archiveSchool{s.Archive.Only(instance)}
}

func (s archiveSchool) Timetables() []Timetable {
	var timetables []Timetable
	for _, stored := range s.Solutions {
		timetables = append(timetables, Timetable{stored.Group, stored.Instance, stored})
	}
	return timetables
}

func (s archiveSchool) WrittenAs(path string) (School, error) {
	if ending(path) == ".fet" {
		return nil, usage.Errorf("only a FET file can be written as %s; for an archive, end the name in .xml", path)
	}
	return s, nil
}

// ending is a name's extension in lower case, without that of its compression.
func ending(path string) string {
	return filepath.Ext(strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(path), ".gz"), ".xz"))
}

func (s archiveSchool) Standard() (*xhstt.Archive, error) {
	return s.Archive, nil
}
