package source

import (
	"io"
	"os"

	"github.com/bellsat/bellsat/internal/school/usage"
	"github.com/bellsat/bellsat/internal/school/workbook"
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

func (s workbookSchool) WrittenAs(path string) (School, error) {
	input, inputErr := os.Stat(s.Name)
	if output, err := os.Stat(path); err == nil && inputErr == nil && os.SameFile(input, output) {
		return nil, usage.Errorf("writing %s would replace the spreadsheet with an archive", path)
	}
	return s.archiveSchool.WrittenAs(path)
}
