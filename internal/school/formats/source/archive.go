package source

import (
	"io"
	"strings"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

func example(path string) (School, error) {
	name := strings.TrimPrefix(path, ExamplePrefix)
	if workbook.IsBuiltIn(name) {
		school, warnings, err := workbook.BuiltIn(name)
		if err != nil {
			return nil, err
		}
		return spreadsheetOf(path, school, warnings)
	}
	instance, err := instances.Instance(name)
	if err != nil {
		return nil, err
	}
	archive, err := xhstt.NewArchive(instance)
	if err != nil {
		return nil, err
	}
	archive.Name = path
	return archiveSchool{Archive: archive}, nil
}

func readArchive(name string, content io.Reader, options xhstt.ReadOptions) (School, error) {
	archive, err := options.Read(name, content)
	if err != nil {
		return nil, err
	}
	return archiveSchool{archive, options}, nil
}

// archiveSchool is a school that is written back as XHSTT.
type archiveSchool struct {
	*xhstt.Archive
	options xhstt.ReadOptions
}

func (s archiveSchool) Instances() []*xhstt.Instance { return s.Archive.Instances }
func (s archiveSchool) Warnings() []string           { return s.Archive.Warnings }

func (s archiveSchool) Only(instance *xhstt.Instance) School {
	return archiveSchool{s.Archive.Only(instance), s.options}
}

func (s archiveSchool) Timetables() []Timetable {
	var timetables []Timetable
	for _, stored := range s.Solutions {
		timetables = append(timetables, Timetable{Group: stored.Group, Instance: stored.Instance, Loader: stored})
	}
	return timetables
}

func (s archiveSchool) WrittenAs(path string) (School, error) {
	switch FormOf(path) {
	case FETForm:
		return nil, errNotFET(path)
	case OwnForm:
		return inOwnForm(s)
	}
	return s, nil
}

func (s archiveSchool) View(instance *xhstt.Instance) *view.School { return view.Guess(instance) }

func (s archiveSchool) Document(instance *xhstt.Instance) (*Document, error) {
	text, err := archiveText(s.Archive.Only(instance))
	if err != nil {
		return nil, err
	}
	return documentOf(s, instance, document.Source{Format: document.XHSTT, Text: text, IgnoreUnknown: s.options.IgnoreUnknown})
}

func (s archiveSchool) Standard() (*xhstt.Archive, error) {
	return s.Archive, nil
}
