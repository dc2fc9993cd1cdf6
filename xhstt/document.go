package xhstt

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"unicode/utf8"

	"github.com/beevik/etree"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

// Error is a fault in an archive.
type Error struct {
	File  string
	Line  int
	Cause string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause)
}

// document is a parsed file that can say on which line an element starts.
type document struct {
	name  string
	text  []byte // in UTF-8
	root  *etree.Element
	lines map[*etree.Element]int // built on the first error, since etree keeps none
}

func parseDocument(name string, raw []byte) (*document, error) {
	text, err := toUTF8(raw)
	if err != nil {
		return nil, &Error{name, 1, err.Error()}
	}
	doc := &document{name: name, text: text}
	tree := etree.NewDocument()
	tree.ReadSettings.CharsetReader = alreadyUTF8
	if err := tree.ReadFromBytes(text); err != nil || len(tree.ChildElements()) != 1 {
		return nil, doc.syntaxError(err)
	}
	doc.root = tree.Root()
	return doc, nil
}

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)["']`)

// toUTF8 follows the byte-order mark, or else the XML declaration.
func toUTF8(raw []byte) ([]byte, error) {
	if rest, marked := bytes.CutPrefix(raw, []byte("\xef\xbb\xbf")); marked {
		return rest, nil
	}
	if bytes.HasPrefix(raw, []byte("\xff\xfe")) || bytes.HasPrefix(raw, []byte("\xfe\xff")) {
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(raw)
	}
	match := declaredEncoding.FindSubmatch(raw[:min(len(raw), 256)])
	if match == nil {
		return raw, nil
	}
	charset, err := htmlindex.Get(string(match[1]))
	if err != nil {
		return nil, fmt.Errorf("unknown character encoding %q", match[1])
	}
	// A declaration that could be read as ASCII is not in UTF-16, whatever it says.
	if name, _ := htmlindex.Name(charset); name == "utf-8" || name == "utf-16le" || name == "utf-16be" {
		return raw, nil
	}
	return charset.NewDecoder().Bytes(raw)
}

func alreadyUTF8(_ string, input io.Reader) (io.Reader, error) {
	return input, nil
}

func (d *document) decoder() *xml.Decoder {
	decoder := xml.NewDecoder(bytes.NewReader(d.text))
	decoder.CharsetReader = alreadyUTF8
	return decoder
}

// syntaxError scans the text again to learn where and why it is not one
// well-formed element.
func (d *document) syntaxError(cause error) error {
	decoder := d.decoder()
	depth, roots := 0, 0
	for {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		var syntax *xml.SyntaxError
		switch {
		case errors.As(err, &syntax) && syntax.Msg == "unexpected EOF":
			return &Error{d.name, line, "the file is cut short"}
		case errors.As(err, &syntax) && roots > 0 && !utf8.Valid(d.text) && syntax.Msg == "invalid UTF-8":
			return &Error{d.name, syntax.Line, "the text is not UTF-8, and no other encoding is declared"}
		case errors.As(err, &syntax):
			return &Error{d.name, syntax.Line, "malformed XML: " + syntax.Msg}
		case err != nil && len(bytes.TrimSpace(d.text)) == 0:
			return &Error{d.name, 1, "the file is empty"}
		case errors.Is(err, io.EOF) && roots == 0:
			return &Error{d.name, 1, "the file is not XML"}
		case err != nil:
			return &Error{d.name, line, fmt.Sprint("malformed XML: ", cause)}
		}
		switch token.(type) {
		case xml.StartElement:
			if depth == 0 {
				roots++
			}
			if roots > 1 {
				return &Error{d.name, line, "a second element follows the end of the archive"}
			}
			depth++
		case xml.EndElement:
			depth--
		}
	}
}

// line pairs the tree's elements with the text's start tags, in document order.
func (d *document) line(el *etree.Element) int {
	if d.lines != nil {
		return d.lines[el]
	}
	d.lines = map[*etree.Element]int{}
	decoder := d.decoder()
	var visit func(*etree.Element)
	visit = func(el *etree.Element) {
		for {
			d.lines[el], _ = decoder.InputPos()
			token, err := decoder.RawToken()
			if _, start := token.(xml.StartElement); start || err != nil {
				break
			}
		}
		for _, child := range el.ChildElements() {
			visit(child)
		}
	}
	visit(d.root)
	return d.lines[el]
}
