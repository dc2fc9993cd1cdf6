package save

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// ownFileAt returns nil unless a path has a school's own file that can be read.
func ownFileAt(path string) source.School {
	if !isFile(path) || source.FormOf(path) != source.OwnForm {
		return nil
	}
	present, err := source.Open(path, xhstt.ReadOptions{})
	if err != nil {
		return nil
	}
	return present
}

// CheckReplaceable keeps a school's own file from being replaced by a school that knows nothing of the handwork in it.
// One may always go back to a copy that was kept of the file.
func CheckReplaceable(path string, school source.School) error {
	if own := source.OwnFileOf(school); own != nil && isCopyOf(own.File, path) {
		return nil
	}
	if source.HasHandworkOf(school, ownFileAt(path)) {
		return nil
	}
	const remedy = "to keep them, give it a new edition with bellsat update, or else remove the file first"
	return usage.Errorf("writing %s would lose its pins, absences or drafts; %s", path, remedy)
}

// KeepReplaced copies a school's own file before a school that lacks any of it takes its place. That is nil if it is no document.
// As a further draft, a timetable would lose what no longer fits, and make [CheckReplaceable] refuse the next run.
func KeepReplaced(path string, next *document.School, warn func(warning string)) error {
	if !isFile(path) || source.FormOf(path) != source.OwnForm {
		return nil
	}
	if present := source.OwnFileOf(ownFileAt(path)); present != nil && next != nil && next.Includes(present.School) {
		return nil
	}
	kept, err := copyBeside(path)
	if err != nil {
		return fmt.Errorf("keeping a copy of %s: %w", path, err)
	}
	const text = "not all that is in %s stays, so a copy is kept as %s; to go back, run: %s"
	warn(fmt.Sprintf(text, path, kept, usage.Command("convert", kept, "-o", path)))
	return nil
}

// KeepReplaced is for just before the first save.
func (s *Saver) KeepReplaced() error {
	if s.output == nil {
		return nil
	}
	var next *document.School
	if source.DraftOf(s.school) != nil {
		own, err := s.school.Document(s.instance)
		if err != nil {
			return err
		}
		next = own.School
	}
	present := source.OwnFileOf(ownFileAt(s.output.path))
	if present != nil && present.School.Drafts != nil && source.IsSpreadsheet(s.school) {
		s.output.warn("this makes a new timetable; to carry the one in " + s.output.path + " over to changed data, use bellsat update")
	}
	return KeepReplaced(s.output.path, next, s.output.warn)
}

// KeepWorkbook copies a workbook before another takes its place, since it may have edits that no other file has.
func KeepWorkbook(path string, warn func(warning string)) error {
	if !isFile(path) || source.FormOf(path) != source.WorkbookForm {
		return nil
	}
	kept, err := copyBeside(path)
	if err != nil {
		return fmt.Errorf("keeping a copy of %s: %w", path, err)
	}
	warn(fmt.Sprintf("this replaces %s, so a copy is kept as %s", path, kept))
	return nil
}

// firstSheets are those of the reports on timetables and on rosters.
var firstSheets = []string{"Overview", "Roster"}

// mayBeWorkbook reports whether a path has a spreadsheet that is no report. One that is half edited cannot be read as a school,
// and is the one whose edits no other file has.
func mayBeWorkbook(path string) bool {
	form := source.FormOf(path)
	if !isFile(path) || form != source.WorkbookForm && form != ".csv" {
		return false
	}
	content, err := source.Parse(path, func(_ string, unpacked io.Reader) ([]byte, error) {
		return io.ReadAll(io.LimitReader(unpacked, workbook.MaxBytes))
	})
	if err != nil {
		return false
	}
	sheets := workbook.SheetNames(content)
	if sheets == nil {
		return workbook.IsListOfCourses(content)
	}
	if !slices.Contains(firstSheets, sheets[0]) || slices.ContainsFunc(sheets, workbook.IsLessonsName) {
		return true
	}
	_, err = source.Open(path, xhstt.ReadOptions{})
	return err == nil
}

var copyNumber = regexp.MustCompile(`\.old\d+(\.[^.]+)$`)

// isCopyOf reports whether [copyBeside] gives such a name to a path's copies.
func isCopyOf(name, path string) bool {
	original, err := os.Stat(copyNumber.ReplaceAllString(name, "$1"))
	present, presentErr := os.Stat(path)
	return copyNumber.MatchString(name) && err == nil && presentErr == nil && os.SameFile(original, present)
}

// copyBeside gives the copy the first number that no file has.
func copyBeside(path string) (string, error) {
	info, statErr := os.Stat(path)
	content, readErr := os.ReadFile(path)
	if err := errors.Join(statErr, readErr); err != nil {
		return "", err
	}
	ending := filepath.Ext(path)
	for number := 1; ; number++ {
		name := fmt.Sprintf("%s.old%d%s", strings.TrimSuffix(path, ending), number, ending)
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, info.Mode().Perm())
		if errors.Is(err, fs.ErrExist) {
			continue
		}
		if err != nil {
			return "", err
		}
		_, err = file.Write(content)
		return name, errors.Join(err, file.Close())
	}
}
