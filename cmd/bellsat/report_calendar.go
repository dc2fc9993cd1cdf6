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

type calendarFlags struct {
	from, to, who string
}

func (f *calendarFlags) addCalendar(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.from, "from", "", "for calendars: the term's first `DAY`, as in 2027-01-04")
	cmd.Flags().StringVar(&f.to, "to", "", "for calendars: its last `DAY`")
	cmd.Flags().StringVar(&f.who, "who", "", "for one calendar: the `NAME` of the class, teacher or room")
}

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
	term, err := report.ParseTerm(f.from, f.to)
	switch format := f.calendarFormat(); {
	case format == "" || f.bom || (format == "ics") != (f.who != ""):
		return usage.Errorf("for calendars, give --from and --to with -o NAME.zip for all, or with --who and -o NAME.ics for one")
	case err != nil:
		return usage.Errorf("%w; give them with --from and --to", err)
	}
	output, err := save.Beside(f.output, slices.Concat(paths, []string{f.rules, f.start})...)
	if err != nil {
		return err
	}
	timetable, err := f.read(cmd, paths)
	if err != nil {
		return err
	}
	laidOut, err := report.New(timetable.view, timetable.instance, timetable.solution)
	if err != nil {
		return err
	}
	if !laidOut.HasClock() {
		warn(cmd, "not all periods have clock times, so the calendars have one an hour from 08:00")
	}
	return output.Write(func(w io.Writer) error {
		if f.who != "" {
			return laidOut.WriteCalendar(w, f.who, term)
		}
		return laidOut.WriteCalendars(w, term)
	})
}
