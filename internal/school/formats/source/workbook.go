package source

import (
	"io"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/xhstt"
)

// workbookSchool is a spreadsheet, which is written as an archive.
type workbookSchool struct {
	archiveSchool
}

func readWorkbook(name string, content io.Reader, _ xhstt.ReadOptions) (School, error) {
	archive, err := workbook.Read(name, content)
	if err != nil {
		return nil, err
	}
	return workbookSchool{archiveSchool{archive}}, nil
}

// IsSpreadsheet reports whether a school's file cannot be written back with a timetable.
func IsSpreadsheet(school School) bool {
	_, is := school.(workbookSchool)
	return is
}
