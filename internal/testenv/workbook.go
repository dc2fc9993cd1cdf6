package testenv

import (
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Workbook makes one of sheets, each of which has its name on its first line, and | between cells.
func Workbook(sheets ...string) string { return EditedWorkbook(nil, sheets...) }

// EditedWorkbook is Workbook, with a last change that may be nil.
func EditedWorkbook(edit func(*excelize.File), sheets ...string) string {
	file := excelize.NewFile()
	var errs []error
	for i, text := range sheets {
		lines := strings.Split(text, "\n")
		if i == 0 {
			errs = append(errs, file.SetSheetName("Sheet1", lines[0]))
		}
		_, err := file.NewSheet(lines[0])
		errs = append(errs, err)
		for row, line := range lines[1:] {
			errs = append(errs, file.SetSheetRow(lines[0], fmt.Sprint("A", row+1), new(strings.Split(strings.TrimSpace(line), "|"))))
		}
	}
	if edit != nil {
		edit(file)
	}
	content, err := file.WriteToBuffer()
	if err = errors.Join(append(errs, err)...); err != nil {
		panic(err)
	}
	return content.String()
}
