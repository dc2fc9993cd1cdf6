package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/internal/school/outputs/diff"
	"github.com/bellsat/bellsat/xhstt"
)

type diffFlags struct {
	inputFlags
	from, to      string
	json, summary bool
}

func diffCommand() *cobra.Command {
	var f diffFlags
	cmd := &cobra.Command{
		Use:   "diff A B",
		Short: "Compare two timetables: by lesson, by teacher and by wish",
		Long: `Compares the best solution in A with the best in B, meet by meet, and
sums up what that does to each teacher and each wish. The school may have been edited in between, and one of the files may hold solutions alone.
A timetable that is partial or no longer fits is read as --start would read it.`,
		Example: "  bellsat diff monday.xml tuesday.xml\n  bellsat diff both.xml both.xml --from Bellsat --to Bellsat_2 --json",
		Args:    cobra.ExactArgs(2),
		RunE:    action(f.run),
	}
	f.add(cmd)
	cmd.Flags().StringVar(&f.from, "from", "", "take the solution of the group with this `ID` from A (default the best)")
	cmd.Flags().StringVar(&f.to, "to", "", "take the solution of the group with this `ID` from B (default the best)")
	cmd.Flags().BoolVar(&f.summary, "summary", false, "leave out the lists of meets and of pupils")
	cmd.Flags().BoolVar(&f.json, "json", false, "print JSON")
	return cmd
}

func (f *diffFlags) run(cmd *cobra.Command, paths []string) (err error) {
	var schools [2]source.School
	var instances [2]*xhstt.Instance
	for i, path := range paths {
		if i == 1 && path == paths[0] {
			schools[i] = schools[0]
		} else if schools[i], err = f.open(cmd, path); err != nil {
			return err
		}
		if len(schools[i].Instances()) > 0 {
			if instances[i], err = f.choose(schools[i]); err != nil {
				return err
			}
		}
	}
	if instances[0] == nil && instances[1] == nil {
		return fmt.Errorf("neither %s nor %s holds an instance", files.Name(paths[0]), files.Name(paths[1]))
	}
	var sides [2]diff.Side
	for i, group := range []string{f.from, f.to} {
		holder := i
		if instances[i] == nil {
			holder = 1 - i
		}
		instance := instances[holder]
		choice := stored.Choice{Files: files.Name(paths[i]), Instance: instance, Timetables: schools[i].Timetables(), Group: group, Warn: warner(cmd)}
		sides[i] = diff.Side{View: schools[holder].View(instance), Instance: instance}
		if sides[i].Solution, err = choice.BestOrAdapted(); err != nil {
			return err
		}
	}
	sides[0].Instance = stored.Comparable(schools, instances)
	difference, summary, err := diff.Compare(sides[0], sides[1])
	if err != nil {
		return err
	}
	if f.json {
		return printJSON(cmd.OutOrStdout(), struct {
			diff.Difference
			diff.Summary
		}{difference, summary})
	}
	return f.print(cmd.OutOrStdout(), difference, summary)
}

func (f *diffFlags) print(w io.Writer, d diff.Difference, s diff.Summary) error {
	table := newTable(w)
	if len(d.Changes) > 0 && !f.summary {
		fmt.Fprintln(table, "EVENT\tCHANGE\tFROM\tTO")
		for _, c := range d.Changes {
			fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", printable.Text(c.Event), c.Kind, describeMeet(c.From, c.To), describeMeet(c.To, c.From))
		}
		fmt.Fprintln(table)
	}
	if len(s.Pupils) > 0 && !f.summary {
		fmt.Fprintln(table, "PUPIL\tCLASS\tFROM SET\tTO SET\tCHANGE")
		for _, m := range s.Pupils {
			cell := func(text string) string { return printable.Text(cmp.Or(text, "-")) }
			fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\n", cell(m.Pupil), cell(m.Class), cell(m.From), cell(m.To), m.Change)
		}
		fmt.Fprintln(table)
	}
	if len(d.Changes)+len(s.Pupils) > 0 {
		printComparison(table, s)
	}
	if err := table.Flush(); err != nil {
		return err
	}
	pupils := ""
	if s.Pupils != nil {
		pupils = "; " + choices.Tally(s.Pupils)
	}
	_, err := fmt.Fprintf(w, "%d of %s moved (%.1f%%); %d reassigned, %d added, %d removed%s\n",
		d.Moved, words.Plural(d.Meets, "meet"), 100*float64(d.Moved)/float64(max(d.Meets, 1)), d.Reassigned, d.Added, d.Removed, pupils)
	return err
}

func printComparison(table io.Writer, s diff.Summary) {
	both := func(p diff.Pair) string {
		if p.From == p.To {
			return fmt.Sprint(p.To)
		}
		return fmt.Sprint(p.From, " to ", p.To)
	}
	if len(s.ByTeacher) > 0 {
		fmt.Fprintln(table, "TEACHER\tLESSONS CHANGED\tDAYS\tGAPS\tSOFT COST")
		for _, t := range s.ByTeacher {
			fmt.Fprintf(table, "%s\t%d\t%s\t%s\t%s\n", printable.Text(t.Name), t.Changed, both(t.Days), both(t.Gaps), both(t.Soft))
		}
		fmt.Fprintln(table)
	}
	fmt.Fprintln(table, "WISH\tKIND\tCOST")
	for _, wish := range s.ByWish {
		fmt.Fprintf(table, "%s\t%s\t%s\n", printable.Text(wish.Name), map[bool]string{true: "hard", false: "soft"}[wish.Required], both(wish.Cost))
	}
	fmt.Fprintf(table, "In all\thard\t%s\nIn all\tsoft\t%s\n\n", both(s.Hard), both(s.Soft))
}

// describeMeet names only those resources that its counterpart lacks.
func describeMeet(meet, other *diff.Meet) string {
	if meet == nil {
		return "-"
	}
	text := cmp.Or(meet.Time, "no time")
	if meet.Duration > 1 {
		text += fmt.Sprintf(" (%d periods)", meet.Duration)
	}
	own := slices.DeleteFunc(slices.Clone(meet.Resources), func(id string) bool { return other == nil || slices.Contains(other.Resources, id) })
	if len(own) > 0 {
		text += " with " + strings.Join(own, ", ")
	}
	return printable.Text(text)
}
