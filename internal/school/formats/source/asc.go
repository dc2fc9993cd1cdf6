package source

import (
	"fmt"
	"io"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/asc"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/xhstt"
)

func readASc(name string, content io.Reader, _ xhstt.ReadOptions) (School, error) {
	file, err := asc.Read(name, workbook.SchoolName(name), content)
	if err != nil {
		return nil, err
	}
	d, err := Compile(file.School)
	if err != nil {
		return nil, err
	}
	s, err := newOwnSchool(name, d, file.Warnings)
	if err != nil {
		return nil, err
	}
	s.form, s.isASc = aScForm, true
	return s, nil
}

// IsASc reports whether a school was read straight from aSc's XML.
func IsASc(school School) bool {
	own, is := school.(*ownSchool)
	return is && own.isASc
}

// writeCards takes a timetable to the lessons of the school's aSc file, which later editions may have left behind.
func (s *ownSchool) writeCards(w io.Writer, solution *xhstt.Solution) error {
	file, err := asc.Read(s.name+", in its aSc file", s.document.School.Name, strings.NewReader(s.document.School.ASc))
	if err != nil {
		return err
	}
	draft, err := s.draft.Cleared()
	if err == nil {
		draft, err = draft.With(solution)
	}
	if err == nil && !s.isASc {
		draft, err = carriedWhole(draft, compile.School(file.School))
	}
	if err != nil {
		return err
	}
	return file.WriteWith(w, draft.Stored(document.Draft{}))
}

func carriedWhole(draft *editing.Draft, to *compile.Compiled) (*editing.Draft, error) {
	carried, outcome, err := edition.Match(draft.Compiled, to).Carry(draft)
	if err == nil && outcome.Lost > 0 {
		err = fmt.Errorf("the school's aSc file has no place for %s, such as %s; update the school with a new export from aSc, or for an archive end the output's name in %s",
			words.Plural(outcome.Lost, "lesson"), outcome.LostLessons[0].Course, XHSTTForm)
	}
	return carried, err
}
