// Package filekind recognises files by how they begin, so that an error can
// say what was given in place of what was wanted.
package filekind

import (
	"bytes"
	"encoding/xml"
	"io"
	"regexp"
	"strings"
)

// Kind describes a file, in words that can follow "this is".
type Kind string

// The kinds that Bellsat reads.
const (
	Unknown Kind = ""
	Archive Kind = "an XHSTT archive"
	FET     Kind = "a FET file"
	ASc     Kind = "the XML of aSc Timetables"
	Ward    Kind = "a ward, for nurse rostering"
	Demand  Kind = "a demand for shifts"
	Formula Kind = "a WCNF or CNF formula"
	Map     Kind = "a variable map"
	JSON    Kind = "JSON"
	Answer  Kind = "a solver's output"
)

const webPage Kind = "a web page"

var signatures = []struct {
	prefix string
	kind   Kind
}{
	{"PK\x03\x04", "a zip file, such as a workbook"},
	{"\xd0\xcf\x11\xe0", "an Excel or Word file"},
	{"%PDF-", "a PDF file"},
	{"{\\rtf", "rich text, not plain text"},
	{"\x1f\x8b", "compressed with gzip"},
	{"\xfd7zXZ", "compressed with xz"},
	{"BZh", "compressed with bzip2; use gzip or xz"},
	{"\x28\xb5\x2f\xfd", "compressed with zstd; use gzip or xz"},
	{"7z\xbc\xaf", "compressed with 7-Zip; use gzip or xz"},
	{"version https://git-lfs", "a Git LFS pointer to the real file"},
	{`{"format":"bellsat-map"`, Map},
}

var roots = map[string]Kind{
	"highschooltimetablearchive": Archive,
	"employeeschedulearchive":    "an XESTT archive, for nurse rostering",
	"schedulingperiod":           Ward,
	"fet":                        FET,
	"timetable":                  ASc,
	"html":                       webPage,
}

var (
	htmlDoctype = regexp.MustCompile(`(?i)^\s*<!doctype\s+html`)
	answerLine  = regexp.MustCompile(`(?m)^(s (OPTIMUM|SATISFIABLE|UNSATISFIABLE|UNKNOWN)|o \d+\s*$|v [-01x])`)
	formulaLine = regexp.MustCompile(`(?m)^(p w?cnf |h -?\d)`)
	wardLine    = regexp.MustCompile(`(?m)(^|\r)\s*SCHEDULING_PERIOD\s*;`)
	demandLine  = regexp.MustCompile(`(?m)(^|\r)\s*SHOE\s+ACT\s`)
	json        = regexp.MustCompile(`^\s*(\[\s*)?\{\s*"`)
)

// Of returns the kind of the file that begins with some text or data.
func Of(head []byte) Kind {
	const enough, tarMagicAt = 4096, 257
	root := rootOf(head)
	head = head[:min(len(head), enough)]
	for _, signature := range signatures {
		if bytes.HasPrefix(head, []byte(signature.prefix)) {
			return signature.kind
		}
	}
	switch {
	case htmlDoctype.Match(head):
		return webPage
	case root != "":
		return OfRoot(root)
	case bytes.HasPrefix(bytes.TrimSpace(head), []byte("<")):
		return Unknown
	case len(head) > tarMagicAt && bytes.HasPrefix(head[tarMagicAt:], []byte("ustar")):
		return "a tar file; unpack it first"
	case bytes.IndexByte(head, 0) >= 0:
		return "binary data"
	case json.Match(head):
		return JSON
	case wardLine.Match(head):
		return Ward
	case demandLine.Match(head):
		return Demand
	case formulaLine.Match(head):
		return Formula
	case answerLine.Match(head):
		return Answer
	default:
		return Unknown
	}
}

// rootOf returns the tag of the first element, if only markup comes before that.
func rootOf(text []byte) string {
	if !bytes.HasPrefix(bytes.TrimSpace(text), []byte("<")) {
		return ""
	}
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for {
		token, err := decoder.RawToken()
		if start, isStart := token.(xml.StartElement); isStart || err != nil {
			return start.Name.Local
		}
	}
}

// OfRoot returns the kind of the XML file whose outermost element has a tag.
func OfRoot(tag string) Kind {
	if kind, known := roots[strings.ToLower(tag)]; known {
		return kind
	}
	return Kind("XML that starts with <" + tag + ">")
}

// Instead returns the kind of a file, if it is known and is not the one wanted.
func Instead(wanted Kind, head []byte) (Kind, bool) {
	kind := Of(head)
	return kind, kind != wanted && kind != Unknown
}
