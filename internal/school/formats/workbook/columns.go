package workbook

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// UnclearError is for a spreadsheet whose columns of lessons have not been found. Someone may be able to say which they are.
type UnclearError struct{ error }

// Columns say where the lessons are in a spreadsheet.
type Columns struct {
	Sheet  string   `json:"sheet"`
	Header int      `json:"header"` // its row, or 0 if there is none
	Titles []string `json:"titles"` // ours for each column, or nothing
}

// ColumnTitles are those of the lessons.
func ColumnTitles() []string { return lessonsSheet.columns }

// ReadAs is [Read] with the lessons where they are said to be. Class or Teacher may be missing, but not both.
func ReadAs(name string, content []byte, chosen Columns) (school *document.School, warnings []string, err error) {
	positions := chosen.positions()
	for i, title := range chosen.Titles {
		if title != "" && (positions[title] != i+1 || !slices.Contains(lessonsSheet.columns, title)) {
			return nil, nil, fmt.Errorf("%.40s cannot be more than one column", title)
		}
	}
	if positions["Subject"] == 0 || positions["Periods"] == 0 || positions["Class"]+positions["Teacher"] == 0 {
		return nil, nil, fmt.Errorf("%s: say which columns have the subject, the periods, and the class or the teacher", name)
	}
	return read(&notes{file: name, chosen: &chosen}, bytes.NewReader(content))
}

func (c *Columns) positions() map[string]int {
	positions := map[string]int{}
	for i, title := range c.Titles {
		if title != "" {
			positions[title] = i + 1
		}
	}
	return positions
}

// headerIn returns its position among a sheet's lines. It adds one that is not there.
func (c *Columns) headerIn(s *sheet) int {
	if at := slices.IndexFunc(s.lines, func(ln line) bool { return ln.number == c.Header }); at >= 0 {
		return at
	}
	var header line
	for column := range maxColumns {
		letter, _ := excelize.ColumnNumberToName(column + 1) // there are few
		header.cells = append(header.cells, content{text: "Column " + letter})
	}
	s.lines = slices.Insert(s.lines, 0, header)
	return 0
}

// Preview is the top of a sheet, with a guess at its columns.
type Preview struct {
	Columns
	Rows []PreviewRow `json:"rows"`
}

// PreviewRow has a cell for each column.
type PreviewRow struct {
	Number int      `json:"number"`
	Cells  []string `json:"cells"`
}

// Previews has one for each sheet that could hold lessons, the likeliest first. It is for a file that has given an [UnclearError].
func Previews(name string, file []byte) (previews []Preview) {
	n := &notes{file: name, chosen: &Columns{}}
	var sheets []*sheet
	if IsZip(file) {
		sheets = n.allSheets(file)
	} else if all, err := n.readSheets(bytes.NewReader(file)); err == nil {
		sheets = append(sheets, all[lessonsSheet.name])
	}
	slices.SortStableFunc(sheets, func(a, b *sheet) int { return len(b.lines) - len(a.lines) })
	for _, s := range sheets {
		const leastColumns = 3
		if p := previewOf(s); len(p.Titles) >= leastColumns {
			previews = append(previews, p)
		}
	}
	if first, _, _ := strings.Cut(string(file), "\n"); previews != nil && untisLessons.MatchString(strings.TrimSpace(first)) {
		previews[0].Header = 0
		copy(previews[0].Titles, []string{1: "Periods", 4: "Class", 5: "Teacher", 6: "Subject"})
	}
	return previews
}

// allSheets leaves out those that cannot be read.
func (n *notes) allSheets(file []byte) (sheets []*sheet) {
	defer func() { _ = recover() }() // as in readXLSX
	book, err := n.openBook(file)
	if err != nil {
		return nil
	}
	defer func() { _ = book.Close() }() // nothing was written
	for _, name := range book.GetSheetList() {
		if s, err := n.readSheet(book, name); err == nil && name != listsName {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

// previewOf takes the first of the fullest rows at the top for the header, unless it has a number.
func previewOf(s *sheet) Preview {
	const shownRows = 12
	p, top, width := Preview{Columns: Columns{Sheet: s.name}}, s.lines[:min(len(s.lines), shownRows)], 0
	var header line
	filled := func(ln line) int {
		return len(slices.DeleteFunc(ln.texts(), func(text string) bool { return text == "" }))
	}
	for _, ln := range top {
		width = max(width, len(ln.cells))
		if 2*filled(ln) > 3*filled(header) {
			header = ln
		}
	}
	for _, ln := range top {
		p.Rows = append(p.Rows, PreviewRow{ln.number, append(ln.texts(), make([]string, width-len(ln.cells))...)})
	}
	p.Titles = make([]string, width)
	if slices.ContainsFunc(header.texts(), func(text string) bool { return text != "" && lettersOf(text) == "" }) {
		return p
	}
	p.Header = header.number
	for title, position := range lessonsSheet.assign(header.texts()) {
		if slices.Contains(lessonsSheet.columns, title) {
			p.Titles[position-1] = title
		}
	}
	return p
}
