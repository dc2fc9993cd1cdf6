package workbook

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/base/csvtable"
	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/base/plaintext"
)

// IsZip reports whether a file begins as a workbook does.
func IsZip(head []byte) bool { return bytes.HasPrefix(head, []byte("PK\x03\x04")) }

// isLessonsHeader needs more of other people's words than of ours, since other tables have those too.
func isLessonsHeader(cells []string) bool {
	ours := lessonsSheet
	ours.isLiteral = true
	return ours.matches(cells) >= 2 || lessonsSheet.matches(cells) >= 3
}

// IsLessons reports whether a text begins like the sheet of lessons in CSV.
func IsLessons(head []byte) bool {
	text := strings.ReplaceAll(string(head), "\r", "\n")
	_, found := csvtable.Separator(text, isLessonsHeader)
	return found || refuseUntis("", text) != nil
}

// readSheets returns the sheets that are read, by their layouts' names.
func (n *notes) readSheets(input io.Reader) (map[string]*sheet, error) {
	file, err := io.ReadAll(io.LimitReader(input, MaxBytes+1))
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", n.file, err)
	case len(file) > MaxBytes:
		return nil, fmt.Errorf("%s: a workbook may have %d MiB at most", n.file, MaxBytes>>20)
	case IsOtherSpreadsheet(file):
		return nil, refuseOtherSpreadsheet(n.file, file)
	case IsZip(file):
		return n.readXLSX(file)
	}
	text, warnings, err := plaintext.ReadAll(n.file, bytes.NewReader(file), MaxBytes)
	if err != nil {
		return nil, err
	}
	separator, hasHeader := csvtable.Separator(text, isLessonsHeader)
	if err := refuseUntis(n.file, text); err != nil && !hasHeader && n.chosen == nil {
		return nil, err
	}
	if !hasHeader { // so that the error can list its columns
		separator, _ = csvtable.Separator(text, func(cells []string) bool { return len(cells) > 2 })
	}
	records, err := csvtable.Read(n.file, text, cmp.Or(separator, ','))
	s := &sheet{name: lessonsSheet.name}
	for i := 0; err == nil && i < len(records); i++ {
		err = n.addLine(s, records[i].Line, records[i].Cells, nil)
	}
	n.warnings = warnings
	return map[string]*sheet{s.name: s}, err
}

// addLine leaves an empty one out.
func (n *notes) addLine(s *sheet, number int, texts, raws []string) error {
	ln := line{number: number}
	for column, text := range texts {
		c := content{text: tidy(text)}
		if strings.ContainsAny(text, "\n\r") {
			c.lines = tidyLines(text)
		}
		if column < len(raws) && raws[column] != text {
			c.raw = raws[column]
		}
		switch {
		case c.text == "":
		case column >= maxColumns || number > maxRows || len(text) > maxCellBytes:
			return fmt.Errorf("%s:%d: %s may have %d rows and %d columns at most, and %d bytes in a cell", n.file, number, s.name, maxRows, maxColumns, maxCellBytes)
		default:
			ln.cells = append(append(ln.cells, make([]content, column-len(ln.cells))...), c)
		}
	}
	if ln.cells != nil {
		s.lines = append(s.lines, ln)
	}
	return nil
}

func (n *notes) readXLSX(file []byte) (sheets map[string]*sheet, err error) {
	defer func() { // the library trusts some of what a file says
		if recover() != nil {
			err = fmt.Errorf("%s:1: the workbook is damaged; open it in a spreadsheet and save it again", n.file)
		}
	}()
	book, err := n.openBook(file)
	if err != nil {
		return nil, err
	}
	if properties, err := book.GetWorkbookProps(); err == nil && properties.Date1904 != nil {
		n.countsFrom1904 = *properties.Date1904 && !n.isLiteral
	}
	defer func() { _ = book.Close() }() // nothing was written
	sheets = map[string]*sheet{}
	var others, known []string
	for _, l := range layouts {
		known = append(known, l.name)
	}
	for _, name := range book.GetSheetList() {
		at := slices.IndexFunc(known, func(wanted string) bool { return heading(wanted) == heading(name) })
		if n.chosen != nil && (name == n.chosen.Sheet || at == 0) { // only that is the lessons
			at = slices.Index([]string{n.chosen.Sheet}, name)
		}
		if at >= 0 && layouts[at].mayBeOwn && !n.hasHeaderOf(book, name, layouts[at]) {
			at = -1
		}
		switch {
		case at >= 0 && sheets[known[at]] == nil:
			if sheets[known[at]], err = n.readSheet(book, name); err != nil {
				return nil, err
			}
		case name != instructionsName && name != listsName:
			others = append(others, name)
		}
	}
	for i, name := range others { // one that is named as lessons comes first
		if !n.isLiteral && isAmong(name, sheetWords[lessonsSheet.name]) {
			others[0], others[i] = others[i], others[0]
			break
		}
	}
	for _, name := range others {
		if sheets[lessonsSheet.name] == nil { // it may still be called Sheet1
			if s, err := n.readSheet(book, name); err == nil && slices.ContainsFunc(s.lines, func(ln line) bool { return isLessonsHeader(ln.texts()) }) {
				sheets[lessonsSheet.name] = s
				continue
			}
		}
		if n.readUnderOtherName(book, name, sheets) {
			continue
		}
		n.warnings = append(n.warnings, fmt.Sprintf("%s: the sheet %.100q is not read%s", n.file, name, nearest.Hint(name, slices.DeleteFunc(slices.Clone(known), func(own string) bool { return own == name }))))
	}
	if len(sheets) == 0 && len(others) == 1 { // its reader will say which columns it lacks
		if s, err := n.readSheet(book, others[0]); err == nil && len(s.lines) > 1 {
			sheets[lessonsSheet.name] = s
		}
	}
	return sheets, nil
}

func (n *notes) openBook(file []byte) (*excelize.File, error) {
	book, err := excelize.OpenReader(bytes.NewReader(file), excelize.Options{UnzipSizeLimit: maxUnpackedBytes, UnzipXMLSizeLimit: maxUnpackedBytes, MaxCalcIterations: 10})
	if err != nil || len(book.GetSheetList()) == 0 {
		return nil, refuseZip(n.file, file)
	}
	return book, nil
}

// readUnderOtherName takes a sheet that has one of the usual other names, if it has the needed columns too.
func (n *notes) readUnderOtherName(book *excelize.File, name string, sheets map[string]*sheet) bool {
	for _, l := range layouts {
		if n.isLiteral || sheets[l.name] != nil || !isAmong(name, sheetWords[l.name]) {
			continue
		}
		if n.hasHeaderOf(book, name, l) {
			sheets[l.name], _ = n.readSheet(book, name) // it has been read once
			return true
		}
	}
	return false
}

// hasHeaderOf reports whether a sheet has all the needed columns.
func (n *notes) hasHeaderOf(book *excelize.File, name string, l layout) bool {
	s, err := (&notes{}).readSheet(book, name)
	if err != nil || n.isLiteral {
		return false
	}
	at, found := l.headerIn(s)
	if l.name == choicesName {
		return hasChoicesIn(s)
	}
	return found && l.matches(s.lines[at].texts()) == l.needed
}

func (n *notes) readSheet(book *excelize.File, name string) (*sheet, error) {
	shown, err := cellsOf(book, name, false)
	raws, rawErr := cellsOf(book, name, true)
	merged, mergeErr := book.GetMergeCells(name, true)
	if err = cmp.Or(err, rawErr, mergeErr); err != nil {
		return nil, fmt.Errorf("%s:1: the sheet %s cannot be read: %w", n.file, name, err)
	}
	for row, cells := range shown {
		for column, text := range cells {
			if text == "" {
				cells[column] = n.calculated(book, cell{notes: n, sheet: name, row: row + 1, column: column + 1})
			}
		}
	}
	for _, area := range merged {
		fillDown(shown, area)
		fillDown(raws, area)
	}
	s := &sheet{name: name}
	for i := 0; err == nil && i < len(shown); i++ {
		err = n.addLine(s, i+1, shown[i], raws[i])
	}
	return s, err
}

func cellsOf(book *excelize.File, name string, raw bool) (all [][]string, err error) {
	rows, err := book.Rows(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }() // as above
	for number := 1; rows.Next(); number++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: raw})
		switch {
		case err != nil:
			return nil, err
		case len(cells) > maxColumns || number > maxRows && len(cells) > 0:
			return nil, fmt.Errorf("row %d passes the limit of %d rows and %d columns", number, maxRows, maxColumns)
		case number <= maxRows:
			all = append(all, cells)
		}
	}
	return all, rows.Error()
}

// calculated works out a formula that was saved without its value, as programs other than spreadsheets do.
func (n *notes) calculated(book *excelize.File, c cell) string {
	name, _ := excelize.CoordinatesToCellName(c.column, c.row) // within the limits
	formula, _ := book.GetCellFormula(c.sheet, name)           // the sheet has been read
	if kind, _ := book.GetCellType(c.sheet, name); formula == "" {
		return ""
	} else if value, err := book.CalcCellValue(c.sheet, name); err == nil || kind == excelize.CellTypeFormula && strings.Contains(formula, `""`) {
		return value
	}
	c.fail("its formula has no value; open the workbook in a spreadsheet and save it again")
	return ""
}

// fillDown gives each row of merged cells their value, in their first column.
func fillDown(rows [][]string, area excelize.MergeCell) {
	column, top, err := excelize.CellNameToCoordinates(area.GetStartAxis())
	_, bottom, endErr := excelize.CellNameToCoordinates(area.GetEndAxis())
	if err != nil || endErr != nil || top > len(rows) || column > len(rows[top-1]) {
		return
	}
	for row := top; row < min(bottom, len(rows)); row++ {
		if len(rows[row]) > 0 {
			rows[row] = append(rows[row], make([]string, max(column-len(rows[row]), 0))...)
			rows[row][column-1] = rows[top-1][column-1]
		}
	}
}
