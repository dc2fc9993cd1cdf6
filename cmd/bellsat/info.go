package main

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// description is what info says of an instance.
type description struct {
	Instance      string            `json:"instance"`
	Name          string            `json:"name"`
	Times         int               `json:"times"`
	Days          int               `json:"days"`
	Resources     int               `json:"resources"`
	ResourceTypes []typeCount       `json:"resource_types"`
	Events        int               `json:"events"`
	Duration      int               `json:"duration"`
	OpenRoles     int               `json:"open_roles"`
	Solutions     int               `json:"solutions"`
	Constraints   []constraintCount `json:"constraints"`
	SpecialCases  []specialCase     `json:"special_cases"`
	Encodings     []formulaSize     `json:"encodings"`
}

type typeCount struct {
	ID        string `json:"id"`
	Resources int    `json:"resources"`
}

type constraintCount struct {
	Type        string `json:"type"`
	Required    bool   `json:"required"`
	Constraints int    `json:"constraints"`
	Points      int    `json:"points"`
}

type specialCase struct {
	Description string `json:"description"`
	Count       int    `json:"count"`
	Exact       bool   `json:"exact"`
}

// formulaSize counts a formula in place of keeping it.
type formulaSize struct {
	Name      string `json:"name"`
	Variables int    `json:"variables"`
	Clauses   int    `json:"clauses"`
}

func (f *formulaSize) NewVar() sat.Var {
	f.Variables++
	return sat.Var(f.Variables - 1)
}

func (f *formulaSize) AddClause(...sat.Lit) { f.Clauses++ }

func infoCommand() *cobra.Command {
	var id string
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "info FILE",
		Short:   "Describe an instance: sizes, constraints, special cases and encodings",
		Example: "  bellsat info example:town",
		Args:    archiveArgs(0),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			archive, instance, err := readInstance(args[0], id)
			if err != nil {
				return err
			}
			d := describe(archive, instance)
			if err := d.addSearchFacts(cmd.Context(), instance); err != nil {
				fmt.Fprintln(cmd.ErrOrStderr(), "warning:", err)
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), d)
			}
			return d.print(cmd.OutOrStdout())
		}),
	}
	addInstanceFlag(cmd, &id)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return cmd
}

func describe(archive *xhstt.Archive, in *xhstt.Instance) *description {
	d := &description{
		Instance: in.ID, Name: in.Name, Times: len(in.Times), Resources: len(in.Resources), Events: len(in.Events),
		ResourceTypes: []typeCount{}, Constraints: []constraintCount{}, SpecialCases: []specialCase{}, Encodings: []formulaSize{},
	}
	for _, group := range in.TimeGroups {
		if group.Kind == xhstt.Day {
			d.Days++
		}
	}
	for _, kind := range in.ResourceTypes {
		d.ResourceTypes = append(d.ResourceTypes, typeCount{kind.ID, len(kind.Resources)})
	}
	for _, event := range in.Events {
		d.Duration += event.Duration
		for _, role := range event.Roles {
			if role.Resource == xhstt.NoResource {
				d.OpenRoles++
			}
		}
	}
	for _, solution := range archive.Solutions {
		if solution.Instance == in.ID {
			d.Solutions++
		}
	}
	for _, c := range in.Constraints {
		at := slices.IndexFunc(d.Constraints, func(n constraintCount) bool { return n.Type == c.Kind.String() && n.Required == c.Required })
		if at < 0 {
			at, d.Constraints = len(d.Constraints), append(d.Constraints, constraintCount{Type: c.Kind.String(), Required: c.Required})
		}
		d.Constraints[at].Constraints++
		d.Constraints[at].Points += c.Points()
	}
	return d
}

func (d *description) addSearchFacts(ctx context.Context, in *xhstt.Instance) error {
	for _, found := range presolve.New(in, presolve.Heuristic).Reductions {
		d.SpecialCases = append(d.SpecialCases, specialCase{found.Name, found.Count, found.Level != presolve.Heuristic})
	}
	size := formulaSize{Name: "hard"}
	if _, err := constraints.EncodeHard(ctx, in, &size); err != nil {
		return err
	}
	d.Encodings = append(d.Encodings, size)
	return nil
}

func (d *description) print(w io.Writer) error {
	table := newTable(w)
	fmt.Fprintf(table, "Instance\t%s\nName\t%s\n", printable(d.Instance), printable(d.Name))
	fmt.Fprintf(table, "Times\t%d in %d days\nResources\t%d\n", d.Times, d.Days, d.Resources)
	for _, kind := range d.ResourceTypes {
		fmt.Fprintf(table, "  %s\t%d\n", printable(kind.ID), kind.Resources)
	}
	fmt.Fprintf(table, "Events\t%d, of %d periods in all\nOpen roles\t%d\nSolutions\t%d\n", d.Events, d.Duration, d.OpenRoles, d.Solutions)
	fmt.Fprintln(table, "\nCONSTRAINT TYPE\tKIND\tCONSTRAINTS\tPOINTS")
	for _, c := range d.Constraints {
		fmt.Fprintf(table, "%s\t%s\t%d\t%d\n", c.Type, strength(c.Required), c.Constraints, c.Points)
	}
	if len(d.SpecialCases) > 0 {
		fmt.Fprintln(table, "\nSPECIAL CASE\tCOUNT\tKIND")
	}
	for _, found := range d.SpecialCases {
		kind := "heuristic"
		if found.Exact {
			kind = "exact"
		}
		fmt.Fprintf(table, "%s\t%d\t%s\n", found.Description, found.Count, kind)
	}
	fmt.Fprintln(table, "\nENCODING\tVARIABLES\tCLAUSES")
	for _, size := range d.Encodings {
		fmt.Fprintf(table, "%s\t%d\t%d\n", size.Name, size.Variables, size.Clauses)
	}
	return table.Flush()
}
