package save

import (
	"fmt"
	"io"
	"slices"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// Report is a file for a report, and its format.
type Report struct {
	file   *files.Output
	format report.Format
	bom    bool
	// These are as in [report.Report].
	IsHandOut bool
	Week      string
	Days      []document.DayPlace
	// Warn, if set, is told what to know before the report is handed out.
	Warn func(warning string)
}

// NewReport takes the format from the path unless it is named. The report may replace none of the other files.
func NewReport(path, formatName string, others ...string) (*Report, error) {
	format, known := report.FormatOf(path)
	if formatName != "" {
		format, known = report.ParseFormat(formatName)
	}
	switch {
	case !known && formatName != "":
		return nil, usage.Errorf("unknown format %q: choose from html, xlsx, csv, lessons, untis, ics, zip", formatName)
	case !known && source.FormOf(path) == ".pdf":
		return nil, usage.Errorf("a report cannot be a PDF: end its name in .html, open that, and press Print")
	case !known:
		return nil, usage.Errorf("the report's format is not clear from %q: end its name in .html, .xlsx or .csv", path)
	}
	file, err := Beside(path, others...)
	if err != nil {
		return nil, err
	}
	return &Report{file: file, format: format}, nil
}

// SetBOM gives a byte-order mark to the reports that are CSV, and refuses it if none is. Any may be nil.
func SetBOM(wanted bool, reports ...*Report) error {
	hasCSV := false
	for _, r := range reports {
		if r != nil && (r.format == report.CSV || r.format == report.Lessons || r.format == report.Untis) {
			r.bom, hasCSV = wanted, true
		}
	}
	if wanted && !hasCSV {
		return usage.Errorf("--bom is only for a CSV report")
	}
	return nil
}

// Write reports on a timetable, with a caption that says whose it is.
func (r *Report) Write(shown *view.School, instance *xhstt.Instance, solution *xhstt.Solution, author string) error {
	return r.write(shown, instance, solution, author, nil)
}

// Run is a search that has just ended.
type Run struct {
	Result  hybrid.Result
	Trace   []results.Progress
	Seconds float64
}

// WriteRun reports on a search's timetable, and on its course.
func (r *Report) WriteRun(shown *view.School, instance *xhstt.Instance, run Run) error {
	cost, bound := run.Result.Evaluation.Cost, run.Result.LowerBound
	end := results.Progress{Seconds: run.Seconds, Hard: cost.Hard, Soft: cost.Soft, LowerBound: bound}
	course := &report.Run{Status: string(run.Result.Status), LowerBound: bound, Trace: slices.Concat(run.Trace, []results.Progress{end})}
	return r.write(shown, instance, run.Result.Solution, fmt.Sprintf("%s, in %.1f s", contributor, run.Seconds), course)
}

func (r *Report) write(shown *view.School, instance *xhstt.Instance, solution *xhstt.Solution, author string, course *report.Run) error {
	laidOut, err := report.New(shown, instance, solution)
	if err != nil {
		return err
	}
	laidOut.Caption, laidOut.Run, laidOut.BOM = "Timetable by "+author, course, r.bom
	laidOut.IsHandOut, laidOut.Week, laidOut.Days = r.IsHandOut, r.Week, r.Days
	if r.Week != "" && r.format != report.Untis {
		return usage.Errorf("--week is only for --format untis")
	}
	for _, warning := range laidOut.Warnings(r.format) {
		if r.Warn != nil {
			r.Warn(warning)
		}
	}
	return r.file.Write(func(w io.Writer) error { return laidOut.Write(w, r.format) })
}
