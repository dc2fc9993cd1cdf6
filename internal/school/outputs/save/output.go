// Package save writes timetables where a command is told to: back into the
// school's file, or as a report. No output replaces an input with another kind of file.
package save

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
)

// Beside returns an output for anything but a school. It replaces no school's own file or workbook, and none of the other files.
func Beside(path string, others ...string) (*files.Output, error) {
	if source.FormOf(path) == source.OwnForm && isFile(path) {
		return nil, usage.Errorf("writing %s would replace a school's own file with something else; give another name", path)
	}
	output, err := ForSchool(path, others...)
	if err == nil && mayBeWorkbook(path) {
		return nil, usage.Errorf("writing %s would replace a school's workbook with something else; give another name, or remove it first", path)
	}
	return output, err
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// ForSchool returns an output that would replace none of the other files.
func ForSchool(path string, others ...string) (*files.Output, error) {
	output, err := files.NewOutput(path)
	if err == nil && slices.ContainsFunc(others, output.Is) {
		return nil, usage.Errorf("writing %s would replace another file of this command", path)
	}
	return output, err
}

// Output is where a timetable goes: into a school's file, or the report that
// its name asks for. A nil one is nowhere.
type Output struct {
	path   string
	file   *files.Output
	report *Report
	warn   func(warning string)
}

// Names that promise what Bellsat does not write.
var foreignEndings = []string{".doc", ".docx", ".ics", ".json", ".ods", ".pdf", ".png", ".svg", ".tsv", ".xls", ".zip"}

// NewOutput returns nil for an empty path. A timetable may go to one of the
// schools that were read, which it adds to, but nothing may replace the others.
func NewOutput(path string, schools, others []string, warn func(warning string)) (*Output, error) {
	if path == "" {
		return nil, nil
	}
	if _, isReport := report.FormatOf(path); isReport {
		output, err := NewReport(path, "", slices.Concat(schools, others)...)
		if err != nil {
			return nil, err
		}
		return &Output{path, output.file, output, warn}, nil
	}
	file, err := ForSchool(path, others...)
	if err != nil {
		return nil, err
	}
	if slices.Contains(foreignEndings, strings.ToLower(filepath.Ext(path))) {
		warn(path + " will hold the school and its timetable, whatever its name; for a report, end the name in .html, .xlsx or .csv")
	}
	return &Output{path: path, file: file, warn: warn}, nil
}

// Report is nil unless the output's name asks for a report.
func (o *Output) Report() *Report {
	if o == nil {
		return nil
	}
	return o.report
}

func (o *Output) is(path string) bool {
	return o != nil && o.file.Is(path)
}
