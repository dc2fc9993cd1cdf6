// Package xmldoc parses XML as people save it, within limits, and says on which line a fault is.
package xmldoc

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/base/filekind"
	"github.com/bellsat/bellsat/internal/base/plaintext"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 256 << 20

// Further ceilings, which keep a damaged or hostile file from taking all memory or time.
const (
	maxTags  = 10_000_000
	maxDepth = 32
	// What entities expand to, over all their uses.
	maxEntityBytes = 16 << 20
)

// Format is what a reader tells [Parse] of its files.
type Format struct {
	// Refuse gives the reason why a file of some kind is not worth parsing, or "".
	Refuse func(filekind.Kind) string
	// NewError makes the error for a fault. An ignorable one is about an unknown element.
	NewError func(file string, line int, cause string, ignorable bool) error
}

// Document is a parsed file that can say on which line an element starts.
type Document struct {
	Name     string
	First    *etree.Element // the outermost in the text
	Warnings []string
	// Given is the file byte for byte if that is UTF-8, and otherwise its text in UTF-8.
	Given []byte

	format   Format
	text     []byte // in UTF-8, with LF line ends
	entities map[string]string
	lines    func() map[*etree.Element]int // found on the first error, since etree keeps none
}

// ErrorAt returns the error for a fault at a line.
func (d *Document) ErrorAt(line int, cause string) error {
	return d.format.NewError(d.Name, line, cause, false)
}

// Parse reads a whole file. The name stands for it in errors.
func Parse(name string, input io.Reader, format Format) (*Document, error) {
	start := &head{}
	text, err := io.ReadAll(io.LimitReader(plaintext.NewReader(io.TeeReader(input, start)), MaxBytes+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	doc := &Document{Name: name, format: format, text: text, Given: text}
	if mark := []byte("\uFEFF"); bytes.HasPrefix(start.bytes, mark) {
		doc.Given = append(mark, text...)
	}
	doc.lines = sync.OnceValue(doc.findLines)
	if err := doc.screen(); err != nil {
		return nil, err
	}
	// XML takes every line end for LF, but the decoder counts no others.
	if bytes.ContainsRune(text, '\r') {
		doc.text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if err := doc.decode(); err != nil {
		return nil, err
	}
	if !utf8.Valid(text) {
		doc.Given = doc.text
	}
	if err := doc.readEntities(); err != nil {
		return nil, err
	}
	if doc.First, err = doc.parse(doc.text); doc.First == nil {
		return nil, doc.syntaxError(err)
	}
	if hasBreakInAttribute(doc.First) {
		doc.First, err = doc.parse(doc.withTagsOnOneLine())
	}
	return doc, err
}

// parse returns the outermost element of a text, or nil unless there is just one.
func (d *Document) parse(text []byte) (*etree.Element, error) {
	tree := etree.NewDocument()
	tree.ReadSettings.Entity = d.entities
	tree.ReadSettings.CharsetReader, tree.ReadSettings.MaxDepth = alreadyUTF8, maxDepth
	if err := tree.ReadFromBytes(text); err != nil || len(tree.ChildElements()) != 1 {
		return nil, err
	}
	if bytes.LastIndex(text, []byte("<?")) > 0 {
		dropInstructions(tree.Root())
	}
	return tree.Root(), nil
}

// head keeps the first bytes that are written to it.
type head struct {
	bytes []byte
}

func (h *head) Write(p []byte) (int, error) {
	const enough = 4
	h.bytes = append(h.bytes, p[:min(len(p), enough-len(h.bytes))]...)
	return len(p), nil
}

// screen refuses what is not worth parsing.
func (d *Document) screen() error {
	switch refusal := d.format.Refuse(filekind.Of(d.text)); {
	case refusal != "":
		return d.ErrorAt(1, refusal)
	case len(d.text) > MaxBytes:
		return d.ErrorAt(1, fmt.Sprintf("the file is larger than the limit of %d MiB", MaxBytes>>20))
	case bytes.Count(d.text, []byte("<")) > maxTags:
		return d.ErrorAt(1, fmt.Sprintf("the file has more than the limit of %d tags", maxTags))
	case len(bytes.TrimSpace(d.text)) == 0:
		return d.ErrorAt(1, "the file is empty")
	case bytes.TrimSpace(d.text)[0] != '<':
		return d.ErrorAt(1, "the file is not XML")
	default:
		return nil
	}
}

func alreadyUTF8(_ string, input io.Reader) (io.Reader, error) {
	return input, nil
}

func (d *Document) decoder() *xml.Decoder {
	decoder := xml.NewDecoder(bytes.NewReader(d.text))
	decoder.CharsetReader, decoder.Entity = alreadyUTF8, d.entities
	return decoder
}

// syntaxError scans the text again to learn where and why it is not one
// well-formed element.
func (d *Document) syntaxError(cause error) error {
	decoder := d.decoder()
	depth, roots := 0, 0
	for {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		var syntax *xml.SyntaxError
		switch {
		case errors.As(err, &syntax) && strings.HasPrefix(syntax.Msg, "unexpected EOF"), errors.Is(err, io.EOF) && roots == 0:
			return d.ErrorAt(line, "the file is cut short")
		case errors.As(err, &syntax):
			return d.ErrorAt(syntax.Line, "malformed XML: "+syntax.Msg)
		case err != nil:
			return d.ErrorAt(line, fmt.Sprint("malformed XML: ", cause))
		}
		switch token.(type) {
		case xml.StartElement:
			if depth == 0 {
				roots++
			}
			if roots > 1 {
				return d.ErrorAt(line, "a second element follows the end of the archive")
			}
			depth++
			if depth > maxDepth {
				return d.ErrorAt(line, fmt.Sprintf("elements are nested deeper than the limit of %d", maxDepth))
			}
		case xml.EndElement:
			depth--
		}
	}
}

// Line returns that on which an element starts.
func (d *Document) Line(el *etree.Element) int {
	return d.lines()[el]
}

// findLines pairs the tree's elements with the text's start tags, in document order.
func (d *Document) findLines() map[*etree.Element]int {
	lines := map[*etree.Element]int{}
	decoder := d.decoder()
	var visit func(*etree.Element)
	visit = func(el *etree.Element) {
		for {
			lines[el], _ = decoder.InputPos()
			token, err := decoder.RawToken()
			if _, start := token.(xml.StartElement); start || err != nil {
				break
			}
		}
		for _, child := range el.ChildElements() {
			visit(child)
		}
	}
	visit(d.First)
	return lines
}

// InUTF8 returns the file as it was given, but in UTF-8 and saying so.
func (d *Document) InUTF8() []byte { return otherEncoding.ReplaceAll(d.Given, []byte("${1}UTF-8")) }

// otherEncoding matches the start of a file that declares another than UTF-8.
var otherEncoding = regexp.MustCompile(`^(\x{FEFF}?\s*<\?xml[^>]*encoding\s*=\s*["'])(?i:[^"'u][^"']*|utf-?[13][^"']*|u[^t][^"']*)`)
