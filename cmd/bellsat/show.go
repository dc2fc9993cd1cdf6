package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/bellsat/bellsat/internal/nearest"
	"github.com/bellsat/bellsat/internal/printable"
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
and lists its violations. RESOURCE is an Id or a name. Without it, lists them.`,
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
		return usageError("--width must be at least 1")
	}
	if len(args) == 1 {
		_, instance, err := f.readInstance(cmd, args[0])
		if err != nil {
			return err
		}
		return listResources(cmd.OutOrStdout(), instance)
	}
	instance, laidOut, err := f.read(cmd, slices.Concat(args[:1], args[2:]))
	if err != nil {
		return err
	}
	resource, err := findResource(instance, args[1])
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

func listResources(w io.Writer, instance *xhstt.Instance) error {
	table := newTable(w)
	fmt.Fprintln(table, "ID\tNAME\tTYPE")
	for _, resource := range instance.Resources {
		fmt.Fprintf(table, "%s\t%s\t%s\n", printable.Text(resource.ID), printable.Text(resource.Name), printable.Text(instance.ResourceTypes[resource.Type].ID))
	}
	return table.Flush()
}

// findResource prefers an exact Id, and then takes an Id or a name in any letter case.
func findResource(instance *xhstt.Instance, wanted string) (xhstt.ResourceIndex, error) {
	var known, matching []string
	found := xhstt.NoResource
	for index, resource := range instance.Resources {
		if resource.ID == wanted {
			return xhstt.ResourceIndex(index), nil
		}
		if known = append(known, resource.ID, resource.Name); strings.EqualFold(resource.ID, wanted) || strings.EqualFold(resource.Name, wanted) {
			found, matching = xhstt.ResourceIndex(index), append(matching, resource.ID)
		}
	}
	switch len(matching) {
	case 0:
		return found, fmt.Errorf("instance %q has no resource %q%s", instance.ID, wanted, nearest.Hint(wanted, known))
	case 1:
		return found, nil
	default:
		return found, fmt.Errorf("several resources are called %q: choose one of the Ids %q", wanted, matching)
	}
}
