package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/schoolfile"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
	"github.com/bellsat/bellsat/xhstt"
)

type updateFlags struct {
	inputFlags
	output string
	json   bool
}

func updateCommand() *cobra.Command {
	var f updateFlags
	cmd := &cobra.Command{
		Use:   "update SCHOOL.bellsat EDITION [-o OUT.bellsat]",
		Short: "Take a new edition of a school's data, and keep its timetables",
		Long: `Gives a school the data of a new edition, such as its workbook after some changes. Every
lesson, pin and absence that still exists is kept, also where a class, teacher, room,
subject or period has been renamed. It lists all that changes or is lost. Without -o, it only does that.
A file that loses anything is first copied. Afterwards, solve --replan places what is new.`,
		Example: "  bellsat update school.bellsat school.xlsx\n  bellsat update school.bellsat school.xlsx -o school.bellsat --json",
		Args:    cobra.ExactArgs(2),
		RunE:    action(f.run),
	}
	cmd.Flags().StringVarP(&f.output, "output", "o", "", "write the school to `FILE`, which may be the one that was read")
	cmd.Flags().BoolVar(&f.json, "json", false, "print JSON")
	f.add(cmd)
	return cmd
}

func (f *updateFlags) checkOutput(editionPath string) (*files.Output, error) {
	switch {
	case f.output == "":
		return nil, nil
	case f.output == files.Standard && f.json:
		return nil, usage.Errorf("--json and -o - cannot share standard output")
	case f.output != files.Standard && source.FormOf(f.output) != source.OwnForm:
		return nil, usage.Errorf("update writes a school's own file, so end the name %s in %s", f.output, source.OwnForm)
	}
	return save.ForSchool(f.output, editionPath)
}

func (f *updateFlags) run(cmd *cobra.Command, paths []string) error {
	output, err := f.checkOutput(paths[1])
	if err != nil {
		return err
	}
	var documents [2]*source.Document
	for i, path := range paths {
		school, err := f.open(cmd, path)
		if err != nil {
			return err
		}
		chooser := f.inputFlags
		if i == 0 && source.IsSpreadsheet(school) {
			return usage.Errorf("%s is a spreadsheet; name the school's own file first, and then the new edition", files.Name(path))
		} else if len(school.Instances()) == 1 {
			chooser.instance = ""
		}
		if i == 0 {
			if err := save.CheckReplaceable(f.output, school); err != nil {
				return err
			}
		}
		if documents[i], err = chooser.document(school); err != nil {
			return err
		}
		if documents[i], err = documents[i].WithLocksAsPins(); err != nil {
			return err
		}
	}
	next, report, err := documents[0].Update(documents[1])
	if err != nil {
		return err
	}
	if !report.IsAlike {
		doubt := fmt.Sprintf("%s looks like another school: most of the classes, teachers and rooms of %s are not in it", files.Name(paths[1]), next.School.Name)
		if output != nil && output.Is(paths[0]) && report.Lost > 0 {
			return usage.Errorf("%s; to take it all the same, give -o another name", doubt)
		}
		warn(cmd, doubt)
	}
	draft, err := next.Draft()
	if err != nil {
		return err
	}
	var differences []string
	if report.IsAlike {
		differences = workbook.Differences(documents[0].School.Data, next.School.Data)
	}
	if err := f.print(cmd, report, differences, draft); err != nil || output == nil {
		return err
	}
	if err := save.KeepReplaced(f.output, next.School, warner(cmd)); err != nil {
		return err
	}
	if err := output.Write(func(w io.Writer) error { return schoolfile.Write(w, next.School) }); err != nil {
		return err
	}
	if !output.IsStream() && !draft.IsBlank() && (draft.Evaluation.Cost.Hard > 0 || report.ToPlace+report.OpenChoices > 0) {
		step := usage.Command("solve", f.output, "--replan", "-o", f.output)
		fmt.Fprintln(cmd.ErrOrStderr(), printable.Text("The timetable is not finished. To mend it with few changes, run: "+step))
	}
	return nil
}

// brokenIn leaves out what is only yet to be placed.
func brokenIn(draft *editing.Draft) (edition.Section, error) {
	placed := slices.DeleteFunc(slices.Clone(draft.Instance.Constraints), func(c xhstt.Constraint) bool {
		return c.Kind == xhstt.AssignTime || c.Kind == xhstt.AssignResource
	})
	lines, err := report.Breaches(draft.View, draft.Instance.With(placed), draft.Solution())
	return edition.Section{Title: "Requirements broken", Lines: lines}, err
}

func (f *updateFlags) print(cmd *cobra.Command, report edition.Report, differences []string, draft *editing.Draft) error {
	w := cmd.OutOrStdout()
	if f.json {
		return printJSON(w, report)
	}
	if f.output == files.Standard {
		w = cmd.ErrOrStderr()
	}
	text := report.Summary() + "\n"
	sections := report.Sections()
	if differences != nil {
		sections = slices.Insert(sections, 0, edition.Section{Title: "What the file changes in the school", Lines: differences})
	}
	if report.Kept > 0 && report.BrokenAfter > report.BrokenBefore && report.Current == report.Draft {
		broken, err := brokenIn(draft)
		if err != nil {
			return err
		}
		sections = append(sections, broken)
	}
	for _, section := range sections {
		text += printable.Text(section.Title) + ":\n"
		for _, line := range section.Lines {
			text += "  " + printable.Text(line) + "\n"
		}
	}
	if f.output == "" {
		text += "Nothing was written; give -o FILE to take the edition.\n"
	}
	_, err := io.WriteString(w, text)
	return err
}
