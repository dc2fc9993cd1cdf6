package source

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/bellsat/bellsat/internal/base/xmldoc"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/standard"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// fetSchool is a school that is written back as a FET file.
type fetSchool struct {
	name    string
	file    *fet.File
	options xhstt.ReadOptions
}

func readFET(name string, content io.Reader, options xhstt.ReadOptions) (School, error) {
	file, err := fet.Read(name, content, options)
	if err != nil {
		return nil, err
	}
	return fetSchool{name, file, options}, nil
}

func (s fetSchool) Instances() []*xhstt.Instance { return []*xhstt.Instance{s.file.Instance} }
func (s fetSchool) Warnings() []string           { return s.file.Warnings }
func (s fetSchool) Only(*xhstt.Instance) School  { return s }

func (s fetSchool) Instance(id string) (*xhstt.Instance, error) {
	return onlyInstance(s.name, s.file.Instance, id)
}

func (s fetSchool) View(*xhstt.Instance) *view.School { return s.file.View() }

func (s fetSchool) Document(*xhstt.Instance) (*Document, error) {
	return documentOf(s, s.file.Instance, document.Source{Format: document.FET, Text: string(s.file.Text()), IgnoreUnknown: s.options.IgnoreUnknown})
}

func (s fetSchool) Timetables() []Timetable {
	if !s.file.HasTimetable() {
		return nil
	}
	return []Timetable{{Group: filepath.Base(s.name), Instance: s.file.Instance.ID, Loader: s}}
}

func (s fetSchool) Load(instances ...*xhstt.Instance) (*xhstt.Instance, *xhstt.Solution, error) {
	at := slices.IndexFunc(instances, func(in *xhstt.Instance) bool { return in.ID == s.file.Instance.ID })
	if at < 0 {
		return nil, nil, fmt.Errorf("%s: the timetable is for %q, which is not given", s.name, s.file.Instance.ID)
	}
	solution, misfits := s.file.Timetable(instances[at])
	return instances[at], solution, errors.Join(misfits[:min(len(misfits), xmldoc.MaxFaults)]...)
}

func (s fetSchool) Adapt(instance *xhstt.Instance) (*xhstt.Solution, []string, error) {
	solution, misfits := s.file.Timetable(instance)
	var lost []string
	for _, misfit := range misfits {
		lost = append(lost, misfit.Error())
	}
	return solution, lost, nil
}

func (s fetSchool) WriteWith(w io.Writer, _ *xhstt.Instance, solution *xhstt.Solution, _ xhstt.Credit) error {
	return s.file.WriteWith(w, solution)
}

func (s fetSchool) WrittenAs(path string) (School, error) {
	if FormOf(path) == OwnForm {
		own, err := inOwnForm(s)
		return pinningSchool{own}, err
	}
	if FormOf(path) != ArchiveForm && FormOf(path) != XHSTTForm {
		return s, nil
	}
	archive, err := s.Standard()
	if err != nil {
		return nil, fmt.Errorf("%w; for a FET file, end the output's name in .fet", err)
	}
	return convertedSchool{s, archive}, nil
}

func (s fetSchool) Standard() (*xhstt.Archive, error) {
	instance, err := s.file.Standard()
	if err != nil {
		return nil, err
	}
	return xhstt.NewArchive(instance)
}

// convertedSchool is a FET file that is written as XHSTT.
type convertedSchool struct {
	fetSchool
	archive *xhstt.Archive
}

func (s convertedSchool) WriteWith(w io.Writer, _ *xhstt.Instance, solution *xhstt.Solution, credit xhstt.Credit) error {
	instance := s.archive.Instances[0]
	return s.archive.WriteWith(w, instance, standard.Widen(instance, solution), credit)
}
