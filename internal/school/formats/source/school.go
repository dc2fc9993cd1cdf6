package source

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/bellsat/bellsat/internal/base/csvtable"
	"github.com/bellsat/bellsat/internal/base/filekind"
	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/plaintext"
	"github.com/bellsat/bellsat/internal/roster/inputs"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// School is what an input holds, whatever its kind.
type School interface {
	// Instances may be empty, in a file of timetables alone.
	Instances() []*xhstt.Instance
	// Instance returns the one with an Id, or the only one if that is empty.
	Instance(id string) (*xhstt.Instance, error)
	// Timetables returns those that are stored, in the file's order.
	Timetables() []Timetable
	// Warnings says what was guessed or left out in reading.
	Warnings() []string
	// View says what one of its instances is, in the school's words.
	View(instance *xhstt.Instance) *view.School
	// Document returns one of its instances as a school to work on, with a draft for each of its timetables.
	Document(instance *xhstt.Instance) (*Document, error)
	// Only returns the school with one of its instances, and no stored timetables.
	Only(instance *xhstt.Instance) School
	// Standard returns the school as XHSTT, or says what that cannot say of it.
	Standard() (*xhstt.Archive, error)
	// WrittenAs returns the school in the form that an output's name asks for, or says why it has none such.
	WrittenAs(path string) (School, error)
	// WriteWith writes the school back, with one more timetable.
	WriteWith(w io.Writer, instance *xhstt.Instance, solution *xhstt.Solution, credit xhstt.Credit) error
}

// Timetable is a timetable as a file stores it. It is checked only when it is loaded.
type Timetable struct {
	Group     string // what users choose it by
	Instance  string // the Id of the instance that it solves
	IsCurrent bool   // it is a draft that is being worked on, and is meant where none is named
	Loader
}

// Loader turns a stored timetable into a solution.
type Loader interface {
	// Load picks the timetable's instance from those given, and refuses what does not fit it.
	Load(instances ...*xhstt.Instance) (*xhstt.Instance, *xhstt.Solution, error)
	// Adapt keeps what still fits an instance that may have been edited, and lists the rest.
	Adapt(instance *xhstt.Instance) (solution *xhstt.Solution, misfits []string, err error)
}

// reader reads one kind of file. The name stands for the file in messages.
type reader func(name string, content io.Reader, options xhstt.ReadOptions) (School, error)

// headBytes is enough to tell a file's kind, even in UTF-32.
const headBytes = 1 << 14

// Open reads a school. Its content settles its kind, and its name does not. If it is
// a ward, a shop or a formula, the error is an *[inputs.File] or a *[FormulaFile] with that content.
func Open(path string, options xhstt.ReadOptions) (School, error) {
	if name, isExample := strings.CutPrefix(path, ExamplePrefix); isExample {
		if file := inputs.Example(name); file != nil {
			return nil, file.Named(path)
		}
		return example(path)
	}
	input, err := openSchool(path)
	if err != nil {
		return nil, err
	}
	defer input.Close()
	return read(files.Name(path), input, options)
}

// OpenContent is like [Open], for a file that is in memory. Without content, the name is an example's.
func OpenContent(name string, content []byte) (School, error) {
	if content == nil && strings.HasPrefix(name, ExamplePrefix) {
		return Open(name, xhstt.ReadOptions{})
	}
	input, err := files.Unpack(content, xhstt.MaxBytes)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return read(name, input, xhstt.ReadOptions{})
}

// OpenSchool is [OpenContent] for one who has no use for other kinds of file. Columns, if given, say where a spreadsheet has its lessons.
func OpenSchool(name string, content []byte, columns *workbook.Columns) (School, error) {
	if columns != nil {
		school, warnings, err := workbook.ReadAs(name, content, *columns)
		if err != nil {
			return nil, err
		}
		return spreadsheetOf(name, school, warnings)
	}
	school, err := OpenContent(name, content)
	if other, isOther := errors.AsType[*inputs.File](err); isOther {
		return nil, fmt.Errorf("%s is %s, and no school", name, other.Kind)
	}
	return school, err
}

// OpenDocument is [OpenContent] for a school to work on: the instance with an Id, or else the first.
func OpenDocument(name string, content []byte, id string) (d *Document, warnings []string, err error) {
	if d, warnings, err = openLocked(name, content, id); err != nil {
		return nil, nil, err
	}
	d, err = d.WithLocksAsPins()
	return d, warnings, err
}

// openLocked leaves a FET file's locks as they are.
func openLocked(name string, content []byte, id string) (d *Document, warnings []string, err error) {
	school, err := OpenSchool(name, content, nil)
	if err != nil {
		return nil, nil, err
	}
	warnings = school.Warnings()
	if all := school.Instances(); id == "" && len(all) > 1 {
		id, warnings = all[0].ID, append(warnings, fmt.Sprintf("The file holds %d schools, of which this is the first.", len(all)))
	}
	instance, err := school.Instance(id)
	if err != nil {
		return nil, nil, err
	}
	d, err = school.Document(instance)
	return d, warnings, err
}

func read(name string, input io.Reader, options xhstt.ReadOptions) (School, error) {
	content := bufio.NewReaderSize(input, headBytes)
	head, err := content.Peek(headBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if text := textOf(head); len(head) == headBytes && bytes.HasPrefix(bytes.TrimSpace(text), []byte("<")) && filekind.Of(text) == filekind.Unknown {
		// Its first element comes after a long comment.
		if head, err = io.ReadAll(io.LimitReader(content, xhstt.MaxBytes+1)); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		return readerFor(head)(name, bytes.NewReader(head), options)
	}
	return readerFor(head)(name, content, options)
}

// readerFor leaves all other files to the reader of archives, which takes a part
// of an archive too, and otherwise says what it was given instead.
func readerFor(head []byte) reader {
	text := textOf(head)
	switch filekind.Of(text) {
	case filekind.Archive:
		return readArchive
	case filekind.FET:
		return readFET
	case filekind.ASc:
		return readASc
	case filekind.JSON:
		return readJSON
	}
	if isWorkbook(head) {
		return readWorkbook
	}
	if kind := inputs.KindOf(text); kind != filekind.Unknown {
		return handOver(func(name string, content []byte) error { return &inputs.File{Name: name, Kind: kind, Content: content} })
	}
	if filekind.Of(text) == filekind.Formula {
		return handOver(func(name string, content []byte) error { return &FormulaFile{name, content} })
	}
	// A table with other headers is most likely meant as lessons, and their reader says which it needs.
	if isPlain(text) && csvtable.IsTable(string(text)) {
		return readWorkbook
	}
	return readArchive
}

func textOf(head []byte) []byte {
	text, _ := io.ReadAll(plaintext.NewReader(bytes.NewReader(head))) // the reader will meet any fault again
	return text
}

func isPlain(text []byte) bool {
	return filekind.Of(text) == filekind.Unknown && !bytes.HasPrefix(bytes.TrimSpace(text), []byte("<"))
}

// isWorkbook takes in the spreadsheets that are not read, since that reader says what to do with them.
func isWorkbook(head []byte) bool {
	text := textOf(head)
	return workbook.IsZip(head) || workbook.IsOtherSpreadsheet(head) || isPlain(text) && workbook.IsLessons(text)
}

// handOver reads a file that is no school for whoever can use it, since a pipe can be read only once.
func handOver(wrap func(name string, content []byte) error) reader {
	return func(name string, input io.Reader, _ xhstt.ReadOptions) (School, error) {
		content, err := io.ReadAll(input)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		return nil, wrap(name, content)
	}
}

// FormulaFile is the content of a WCNF or CNF file that was given in place of a school.
type FormulaFile struct {
	Name    string
	Content []byte
}

// Error is what the reader of archives says of it.
func (f *FormulaFile) Error() string {
	_, err := xhstt.Read(f.Name, bytes.NewReader(f.Content[:min(len(f.Content), headBytes)]))
	return fmt.Sprint(err)
}
