package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/outputs/describe"
	"github.com/bellsat/bellsat/internal/school/outputs/formula"
)

type infoFlags struct {
	inputFlags
	rulesFlags
	json, features bool
	encodings      []string
}

func infoCommand() *cobra.Command {
	var f infoFlags
	cmd := &cobra.Command{
		Use:     "info FILE",
		Short:   "Describe an instance: sizes, constraints, special cases and encodings",
		Example: "  bellsat info example:town\n  bellsat info example:ward --features",
		Args:    archiveArgs(0),
		RunE:    orRoster(f.run, f.runOnRoster, "json", "features"),
	}
	f.add(cmd)
	f.addRules(cmd, "")
	addEncodingFlag(cmd, &f.encodings)
	cmd.Flags().BoolVar(&f.json, "json", false, "print JSON")
	cmd.Flags().BoolVar(&f.features, "features", false, "print the SAT features of a school, a ward or a formula, as CSV or JSON")
	return cmd
}

func (f *infoFlags) run(cmd *cobra.Command, args []string) error {
	school, instance, err := f.readRuled(cmd, &f.inputFlags, args[0])
	var m measured
	switch formula, isFormula := errors.AsType[*source.FormulaFile](err); {
	case isFormula && f.features:
		m, err = featuresOfFormula(formula)
	case err != nil:
	case (constraints.Options{Encodings: f.encodings}).Validate(instance) != nil:
		err = usage.Errorf("%w", constraints.Options{Encodings: f.encodings}.Validate(instance))
	case f.features:
		m, err = featuresOfSchool(cmd.Context(), instance, f.encodings)
	case f.json:
		return printJSON(cmd.OutOrStdout(), describe.Instance(cmd.Context(), school, instance, f.encodings))
	default:
		return printDescription(cmd.OutOrStdout(), describe.Instance(cmd.Context(), school, instance, f.encodings))
	}
	if err != nil {
		return err
	}
	return f.printFeatures(cmd, m)
}

func printDescription(w io.Writer, d *describe.Description) error {
	table := newTable(w)
	fmt.Fprintf(table, "Instance\t%s\nName\t%s\n", printable.Text(d.Instance), printable.Text(d.Name))
	fmt.Fprintf(table, "Times\t%d in %d days\nResources\t%d\n", d.Times, d.Days, d.Resources)
	for _, kind := range d.ResourceTypes {
		fmt.Fprintf(table, "  %s\t%d\n", printable.Text(kind.ID), kind.Resources)
	}
	fmt.Fprintf(table, "Events\t%d, of %d periods in all\nOpen roles\t%d\nSolutions\t%d\n", d.Events, d.Duration, d.OpenRoles, d.Solutions)
	if n := d.Choices; n != nil {
		fmt.Fprintf(table, "Pupils who choose\t%d, with %s and %s\n", n.Pupils, words.Plural(n.Choices, "choice"), words.Plural(n.Reserves, "reserve"))
		fmt.Fprintf(table, "Sets\t%d, of %s in all\n", n.Sets, words.Plural(n.Places, "place"))
	}
	fmt.Fprintln(table, "\nCONSTRAINT TYPE\tKIND\tCONSTRAINTS\tPOINTS")
	for _, c := range d.Constraints {
		fmt.Fprintf(table, "%s\t%s\t%d\t%d\n", c.Type, strength(c.Required), c.Constraints, c.Points)
	}
	if len(d.Rules) > 0 {
		fmt.Fprintln(table, "\nUNDER THE RULES\tTYPE\tKIND\tWEIGHT\tPOINTS")
	}
	for _, rule := range d.Rules {
		fmt.Fprintf(table, "%s\t%s\t%s\t%d\t%d\n", printable.Text(rule.ID), rule.Type, strength(rule.Required), rule.Weight, rule.Points)
	}
	if len(d.SpecialCases) > 0 {
		fmt.Fprintln(table, "\nSPECIAL CASE\tCOUNT\tKIND")
	}
	for _, found := range d.SpecialCases {
		fmt.Fprintf(table, "%s\t%d\t%s\n", found.Description, found.Count, formula.Exactness(found.Exact))
	}
	if len(d.Encodings) > 0 {
		fmt.Fprintln(table, "\nENCODING\tVARIABLES\tHARD CLAUSES\tSOFT CLAUSES")
	}
	for _, size := range d.Encodings {
		fmt.Fprintf(table, "%s\t%d\t%d\t%d\n", printable.Text(size.Name), size.Variables, size.Hard, size.Soft)
	}
	if len(d.Unmeasured) > 0 {
		fmt.Fprintln(table, "\nENCODING\tWHY IT HAS NO SIZE")
	}
	for _, missing := range d.Unmeasured {
		fmt.Fprintf(table, "%s\t%s\n", printable.Text(missing.Name), printable.Text(missing.Reason))
	}
	return table.Flush()
}
