package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
	"github.com/bellsat/bellsat/xhstt"
)

// timetableFlags choose the stored solution that a command shows.
type timetableFlags struct {
	inputFlags
	rulesFlags
	group string
}

func (f *timetableFlags) add(cmd *cobra.Command) {
	f.inputFlags.add(cmd)
	f.addRules(cmd, "")
	cmd.Flags().StringVar(&f.group, "solution", "", "show the solution of the group or draft with this `ID`, as eval lists it\n(default the best, or the current draft)")
}

// shown is the timetable that a command shows, and the group that it is from.
type shown struct {
	view     *view.School
	instance *xhstt.Instance
	solution *xhstt.Solution
	group    string
	term     *document.Term // nil if the school has none
	identity report.Identity
}

// read takes the instance from the first file, and its solutions from all.
func (f *timetableFlags) read(cmd *cobra.Command, paths []string) (shown, error) {
	school, instance, err := f.readRuled(cmd, &f.inputFlags, paths[0])
	if err != nil {
		return shown{}, err
	}
	timetables := school.Timetables()
	for _, path := range paths[1:] {
		further, err := f.open(cmd, path)
		if err != nil {
			return shown{}, err
		}
		timetables = slices.Concat(timetables, further.Timetables())
	}
	choice := stored.Choice{Files: files.Name(strings.Join(paths, ", ")), Instance: instance, Timetables: timetables, Group: f.group, Warn: warner(cmd)}
	best, group, err := choice.Best()
	if err != nil {
		return shown{}, err
	}
	found := shown{view: school.View(instance), instance: best.Instance, solution: best.Solution, group: group, identity: report.Identity{School: instance.ID}}
	if own := source.OwnFileOf(school); own != nil {
		found.term, found.identity.School = own.School.Term, string(own.School.ID)
		if at := slices.IndexFunc(own.School.Drafts, func(d document.Draft) bool { return d.Name == group }); at >= 0 && len(paths) == 1 {
			draft, err := editing.Load(own.Compiled, own.School.Drafts[at])
			if err != nil {
				return shown{}, err
			}
			found.identity = save.IdentityOf(own.School, draft)
		}
	}
	return found, nil
}

type reportFlags struct {
	timetableFlags
	termFlags
	output, format, who, week string
	bom, isHandOut            bool
}

func reportCommand() *cobra.Command {
	var f reportFlags
	cmd := &cobra.Command{
		Use:   "report FILE [SOLUTIONS...] -o OUT.html|.xlsx|.csv",
		Short: "Write a timetable as a web page, a workbook, CSV or calendars",
		Long: `Writes the best solution in FILE, or in any further files, for people to read.

The page and the workbook have a grid for each class, teacher, room and pupil, a list for
each set, the whole school by periods, and each violation as a sentence. The page works offline, and prints
hand-outs. With --hand-out, neither holds any cost, violation or wish, but both still show the teachers'
weeks and meetings. To publish the classes alone, print just those from the page.
CSV has a row for each meet, and with --format lessons for each lesson, in the school's words.
--format untis writes Untis's GPU001.TXT. With the term's dates, a .zip holds everyone's calendars.`,
		Example: `  bellsat report school.bellsat --hand-out -o to-publish.html
  bellsat report school.xml solutions.xml --solution Bellsat -o timetable.xlsx
  bellsat report school.bellsat --format lessons -o timetable.csv
  bellsat report timetable.xml --from 2027-01-04 --to 2027-03-26 --zone Europe/Berlin -o calendars.zip`,
		Args: archiveArgs(-1),
		RunE: orRoster(f.run, f.runOnRoster, "output", "format", "bom", "hand-out"),
	}
	cmd.Flags().StringVarP(&f.output, "output", "o", "", "write the report to `FILE` (- is standard output)")
	cmd.Flags().StringVar(&f.format, "format", "", "html, xlsx, csv, lessons, untis, ics or zip (default as the output's name ends)")
	addBOMFlag(cmd, &f.bom)
	f.add(cmd)
	cmd.Flags().BoolVar(&f.isHandOut, "hand-out", false, "leave out the costs, the violations and when anyone wishes to be free")
	cmd.Flags().StringVar(&f.week, "week", "", "for Untis: the `WEEK` of the cycle to write (default the first)")
	cmd.Flags().StringVar(&f.who, "who", "", "for one calendar: the `NAME` of the class, teacher, room or pupil")
	f.addTerm(cmd)
	completeWith(cmd, "format", "html", "xlsx", "csv", "lessons", "untis", "ics", "zip")
	return cmd
}

func (f *reportFlags) run(cmd *cobra.Command, paths []string) error {
	if f.output == "" {
		return usage.Errorf("report needs an output, such as -o timetable.html")
	}
	if f.calendarFormat() != "" || f.who != "" || hasTermFlags(cmd) {
		return f.runCalendars(cmd, paths)
	}
	output, err := save.NewReport(f.output, f.format, slices.Concat(paths, []string{f.rules, f.start})...)
	if err == nil {
		err = save.SetBOM(f.bom, output)
	}
	if err != nil {
		return err
	}
	timetable, err := f.read(cmd, paths)
	if err != nil {
		return err
	}
	output.IsHandOut, output.Week, output.Warn = f.isHandOut, f.week, warner(cmd)
	if timetable.term != nil {
		output.Days = timetable.term.Days
	}
	return output.Write(timetable.view, timetable.instance, timetable.solution, timetable.group)
}
