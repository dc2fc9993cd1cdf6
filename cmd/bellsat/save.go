package main

import (
	"io"
	"time"

	"github.com/bellsat/bellsat/internal/files"
	"github.com/bellsat/bellsat/internal/fingerprint"
	"github.com/bellsat/bellsat/xhstt"
)

// saver writes timetables to the output, if there is one.
type saver struct {
	output   *files.Output
	archive  *xhstt.Archive
	instance *xhstt.Instance
	credit   xhstt.Credit
	saved    *xhstt.Solution
}

// newSaver writes the instance alone with its timetable, unless the output is
// the input itself, whose other instances and solutions must not be lost.
func newSaver(output *files.Output, input string, archive *xhstt.Archive, instance *xhstt.Instance, description string) *saver {
	if output == nil || !output.Is(input) {
		archive = archive.Only(instance)
	}
	credit := xhstt.Credit{Group: "Bellsat", Contributor: "Bellsat", Date: processStart.Format(time.DateOnly), Description: description}
	return &saver{output: output, archive: archive, instance: instance, credit: credit}
}

// keep adds to a further input in place of replacing it, if that is the output.
func (s *saver) keep(input string, archive *xhstt.Archive) error {
	if s.output == nil || !s.output.Is(input) {
		return nil
	}
	if held, err := archive.Instance(s.instance.ID); err != nil || fingerprint.Of(held) != fingerprint.Of(s.instance) {
		return usageError("%s does not hold this very instance, so writing it would lose its solutions; give -o another name", files.Name(input))
	}
	s.archive = archive
	return nil
}

func (s *saver) save(solution *xhstt.Solution) error {
	if s.output == nil || s.saved == solution {
		return nil
	}
	err := s.output.Write(func(w io.Writer) error { return s.archive.WriteWith(w, s.instance, solution, s.credit) })
	if err == nil {
		s.saved = solution
	}
	return err
}
