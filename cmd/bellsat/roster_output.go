package main

import (
	"io"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/roster"
	rosterreport "github.com/bellsat/bellsat/internal/roster/report"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
)

// rosterOutput is where a roster goes: into its own kind of file, or the report that the name asks for. A nil one is nowhere.
type rosterOutput struct {
	file    *files.Output
	format  report.Format // empty for no report
	bom     bool
	problem roster.Problem

	isHandOut bool
}

// newRosterOutput takes the name of a format, or none. The output may replace no other file, since a roster does not hold its problem.
func newRosterOutput(problem roster.Problem, path, formatName string, bom bool, others ...string) (*rosterOutput, error) {
	if path == "" {
		return nil, nil
	}
	format, isReport := report.FormatOf(path)
	if formatName != "" {
		format, isReport = report.ParseFormat(formatName)
	}
	if !isReport {
		format = ""
	}
	file, err := save.Beside(path, others...)
	return &rosterOutput{file: file, format: format, bom: bom, problem: problem}, err
}

func (o *rosterOutput) write(r roster.Roster, proof string) error {
	if o == nil {
		return nil
	}
	if o.format == "" {
		return o.file.Write(r.Write)
	}
	laidOut := rosterreport.New(o.problem, r)
	laidOut.Proof = proof
	if o.isHandOut {
		laidOut.MakeHandOut()
	}
	write := map[report.Format]func(io.Writer) error{
		report.HTML: laidOut.WritePage, report.XLSX: laidOut.WriteWorkbook,
		report.CSV: func(w io.Writer) error { return laidOut.WriteCSV(w, o.bom) },
	}
	return o.file.Write(write[o.format])
}

func (o *rosterOutput) isFile() bool { return o != nil && !o.file.IsStream() }
