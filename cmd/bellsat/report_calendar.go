package main

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
)

// calendarFormat is ics for one calendar, zip for all, and otherwise empty.
func (f *reportFlags) calendarFormat() string {
	format := strings.ToLower(f.format)
	if format == "" {
		format = strings.ToLower(strings.TrimPrefix(filepath.Ext(f.output), "."))
	}
	if format == "ics" || format == "zip" {
		return format
	}
	return ""
}

func (f *reportFlags) runCalendars(cmd *cobra.Command, paths []string) error {
	if format := f.calendarFormat(); format == "" || f.bom || f.week != "" || (format == "ics") != (f.who != "") {
		return usage.Errorf("for calendars, give -o NAME.zip for all, with a folder for each kind, or --who and -o NAME.ics for one")
	}
	output, err := save.Beside(f.output, slices.Concat(paths, []string{f.rules, f.start})...)
	if err != nil {
		return err
	}
	timetable, err := f.read(cmd, paths)
	if err != nil {
		return err
	}
	term, err := f.over(cmd, timetable.term, timetable.view)
	if err != nil {
		return err
	}
	laidOut, err := report.New(timetable.view, timetable.instance, timetable.solution)
	if err != nil {
		return err
	}
	calendars, err := laidOut.Calendars(term, timetable.identity)
	if err != nil {
		return err
	}
	for _, warning := range slices.Concat(laidOut.Warnings(""), calendars.Warnings()) {
		warn(cmd, warning)
	}
	if f.who != "" {
		return output.Write(func(w io.Writer) error { return calendars.WriteOne(w, f.who) })
	}
	return output.Write(calendars.WriteAll)
}
