package main

import (
	"fmt"
	"io"
	"os"
	"slices"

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
		Short: "Draw the week of a class, teacher or room",
		Long: `Draws one resource's week in the best solution in FILE, or in any further files,
and lists its violations. RESOURCE is an Id or a name, or a part of just one.
Without it, lists them.`,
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

func listResources(w io.Writer, shown *view.School, instance *xhstt.Instance) error {
	table := newTable(w)
	fmt.Fprintln(table, "ID\tNAME\tTYPE")
	for _, kind := range instance.ResourceTypes {
		for _, index := range shown.InOrder(kind.Resources) {
			resource := instance.Resources[index]
			fmt.Fprintf(table, "%s\t%s\t%s\n", printable.Text(resource.ID), printable.Text(resource.Name), printable.Text(kind.ID))
		}
	}
	return table.Flush()
}
