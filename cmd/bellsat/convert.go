package main

import (
	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
)

func convertCommand() *cobra.Command {
	var input inputFlags
	var path string
	cmd := &cobra.Command{
		Use:   "convert FILE -o ARCHIVE",
		Short: "Write a FET file or a workbook as standard XHSTT",
		Long: `Writes a school as an XHSTT archive in which every timetable has the same soft
cost, and a hard cost just if it had one. If XHSTT cannot say all of its
constraints, it names those instead.`,
		Example: "  bellsat convert school.fet -o school.xml",
		Args:    archiveArgs(0),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			if path == "" {
				return usage.Errorf("convert needs -o FILE, or -o - for standard output")
			}
			output, err := save.Beside(path, args[0])
			if err != nil {
				return err
			}
			school, err := input.open(cmd, args[0])
			if err != nil {
				return err
			}
			archive, err := school.Standard()
			if err != nil {
				return err
			}
			return output.Write(archive.Write)
		}),
	}
	cmd.Flags().StringVarP(&path, "output", "o", "", "write the archive to `FILE`")
	addIgnoreFlag(cmd, &input.reading.IgnoreUnknown)
	cmd.ValidArgsFunction = completeArchive
	return cmd
}
