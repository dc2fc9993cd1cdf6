package maxsat

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/sat"
)

// Format is a file format for formulas.
type Format string

// The formats.
const (
	Format2022   Format = "2022"   // WCNF with "h" for hard clauses, and no header
	FormatLegacy Format = "legacy" // WCNF with a "p wcnf" header and a top weight
	FormatCNF    Format = "cnf"    // DIMACS CNF: the hard clauses alone
)

// ParseFormat returns the format with a name.
func ParseFormat(name string) (Format, error) {
	if format := Format(name); format == Format2022 || format == FormatLegacy || format == FormatCNF {
		return format, nil
	}
	return "", fmt.Errorf("unknown format %q: choose from %s, %s, %s", name, Format2022, FormatLegacy, FormatCNF)
}

// Writer is a sink that streams a formula to a file.
type Writer struct {
	out       *bufio.Writer
	format    Format
	hard      string // what starts a hard clause
	variables int
}

// NewWriter writes the comments, a line each, and the header. That needs the
// size of the formula to come.
func NewWriter(w io.Writer, format Format, size Size, comments ...string) *Writer {
	writer := &Writer{out: bufio.NewWriterSize(w, 1<<16), format: format}
	for _, comment := range comments {
		fmt.Fprintln(writer.out, "c", strings.NewReplacer("\n", " ", "\r", " ").Replace(comment))
	}
	switch format {
	case FormatCNF:
		fmt.Fprintln(writer.out, "p cnf", size.Variables, size.Hard)
	case FormatLegacy:
		top := size.Weight + 1
		fmt.Fprintln(writer.out, "p wcnf", size.Variables, size.Hard+size.Soft, top)
		writer.hard = fmt.Sprint(top, " ")
	default:
		writer.hard = "h "
	}
	return writer
}

// NewVar returns the next variable.
func (w *Writer) NewVar() sat.Var {
	w.variables++
	return sat.Var(w.variables - 1)
}

// AddClause writes a hard clause.
func (w *Writer) AddClause(lits ...sat.Lit) {
	w.finishLine(append(w.out.AvailableBuffer(), w.hard...), lits)
}

// AddSoft writes a soft clause, unless the format has none.
func (w *Writer) AddSoft(weight uint64, lits ...sat.Lit) {
	if w.format != FormatCNF {
		w.finishLine(append(strconv.AppendUint(w.out.AvailableBuffer(), weight, 10), ' '), lits)
	}
}

func (w *Writer) finishLine(line []byte, lits []sat.Lit) {
	for _, lit := range lits {
		line = append(strconv.AppendInt(line, int64(lit.Dimacs()), 10), ' ')
	}
	_, _ = w.out.Write(append(line, "0\n"...)) // the buffer keeps the first error for Flush
}

// Flush writes what is buffered, and returns the first error in writing.
func (w *Writer) Flush() error {
	return w.out.Flush()
}
