package main

import "github.com/spf13/cobra"

func addOutputFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVarP(path, "output", "o", "",
		"write the timetable to `FILE`: a report if it ends in .html, .xlsx or .csv, the school's own file\nfor .bellsat, and otherwise the input's own kind of file (.gz and .xz compress; - is standard output)")
}

func addBOMFlag(cmd *cobra.Command, bom *bool) {
	cmd.Flags().BoolVar(bom, "bom", false, "start a CSV report with a byte-order mark, so that Excel reads its accents")
}
