// Package csvtable reads CSV as spreadsheets and people save it, with any usual separator.
package csvtable

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// Row is one record, without the space around its cells.
type Row struct {
	Line  int
	Cells []string
}

// IsEmpty reports whether every cell is.
func (r Row) IsEmpty() bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return cell != "" })
}

// Cell returns one, which is empty past the end.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// A header is looked for among so many rows, since a title may stand above it.
const headerRows = 30

const separators = ",;\t|"

// Separator returns the one with which some early row passes for the header.
func Separator(text string, isHeader func(cells []string) bool) (separator rune, found bool) {
	for _, separator := range separators {
		reader := newReader(text, separator)
		reader.LazyQuotes = true
		for range headerRows {
			cells, err := reader.Read()
			if err != nil {
				break
			}
			if isHeader(trimmed(cells)) {
				return separator, true
			}
		}
	}
	return 0, false
}

// IsTable reports whether two early rows in succession have the same number of cells, and three at least.
func IsTable(text string) bool {
	const leastCells = 3
	for _, separator := range separators {
		rows := readLoosely(strings.ReplaceAll(text, "\r", "\n"), separator)
		for i := 1; i < min(len(rows), headerRows); i++ {
			if cells := len(rows[i].Cells); cells >= leastCells && cells == len(rows[i-1].Cells) {
				return true
			}
		}
	}
	return false
}

func newReader(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = separator, -1, separator != '\t'
	return reader
}

func trimmed(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	return cells
}

// Read returns the rows of a text with LF line ends. The name stands for the file in errors.
func Read(name, text string, separator rune) ([]Row, error) {
	var rows []Row
	for reader := newReader(text, separator); ; {
		cells, err := reader.Read()
		var parse *csv.ParseError
		switch {
		case errors.Is(err, io.EOF):
			return rows, nil
		case errors.Is(err, csv.ErrBareQuote): // as in 5" disks, which a spreadsheet would take as it stands
			return readLoosely(text, separator), nil
		case errors.As(err, &parse):
			return nil, fmt.Errorf("%s:%d: a cell in quotes does not end where it should", name, parse.StartLine)
		case err != nil:
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		line, _ := reader.FieldPos(0)
		rows = append(rows, Row{line, trimmed(cells)})
	}
}

func readLoosely(text string, separator rune) (rows []Row) {
	reader := newReader(text, separator)
	reader.LazyQuotes = true
	for cells, err := reader.Read(); err == nil; cells, err = reader.Read() {
		line, _ := reader.FieldPos(0)
		rows = append(rows, Row{line, trimmed(cells)})
	}
	return rows
}
