package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/lookup"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/xhstt"
)

type showFlags struct {
	timetableFlags
	width int
}

func showCommand() *cobra.Command {
	var f showFlags
	cmd := &cobra.Command{
		Use:   "show FILE [RESOURCE [SOLUTIONS...]]",
		Short: "Draw the week of a class, teacher, room or pupil, or list a set",
		Long: `Draws one resource's week in the best solution in FILE, or in any further files,
and lists its violations. RESOURCE is an Id or a name, or a part of just one.
Without it, lists them. The title of a set, such as 'Maths 2', gives that set's list.`,
		Example: "  bellsat show village.xml\n  bellsat show village.xml 7A\n  bellsat show village.xml 'Maths teacher 1' --width 80",
		Args:    archiveArgs(-1),
		RunE:    action(f.run),
	}
	f.add(cmd)
	cmd.Flags().IntVar(&f.width, "width", 0, "draw at most `N` characters wide (default the terminal's width, or 120)")
	return cmd
}

func (f *showFlags) run(cmd *cobra.Command, args []string) error {
	if cmd.Flags().Changed("width") && f.width < 1 {
		return usage.Errorf("--width must be at least 1")
	}
	if len(args) == 1 {
		school, instance, err := f.readInstance(cmd, args[0])
		if err != nil {
			return err
		}
		return listResources(cmd.OutOrStdout(), school.View(instance), instance)
	}
	timetable, err := f.read(cmd, slices.Concat(args[:1], args[2:]))
	if err != nil {
		return err
	}
	laidOut, err := report.New(timetable.view, timetable.instance, timetable.solution)
	if err != nil {
		return err
	}
	resource, err := lookup.Resource(timetable.instance, args[1])
	if err != nil || !isCalled(timetable.instance.Resources[resource].Label, args[1]) {
		if isSet, err := laidOut.ShowSet(cmd.OutOrStdout(), args[1]); isSet {
			return err
		}
	}
	if err != nil {
		return err
	}
	if f.width == 0 {
		if f.width, _, err = term.GetSize(int(os.Stdout.Fd())); err != nil || f.width == 0 {
			f.width = 120
		}
	}
	return laidOut.Show(cmd.OutOrStdout(), resource, f.width)
}

// isCalled reports whether a word is the whole of an Id or a name.
func isCalled(label xhstt.Label, wanted string) bool {
	return strings.EqualFold(label.ID, wanted) || strings.EqualFold(label.Name, wanted)
}

func listResources(w io.Writer, shown *view.School, instance *xhstt.Instance) error {
	table := newTable(w)
	fmt.Fprintln(table, "ID\tNAME\tTYPE")
	for _, kind := range instance.ResourceTypes {
		for _, index := range shown.InOrder(kind.Resources) {
			resource := instance.Resources[index]
			fmt.Fprintf(table, "%s\t%s\t%s\n", printable.Text(resource.ID), printable.Text(resource.Name), printable.Text(kind.ID))
		}
	}
	for _, set := range view.ByName(shown.Sections, func(s view.Section) string { return s.Title }) {
		fmt.Fprintf(table, "%[1]s\t%[1]s\tSet\n", printable.Text(set.Title))
	}
	return table.Flush()
}
