package rules

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/bellsat/bellsat/internal/base/filekind"
	"github.com/bellsat/bellsat/internal/base/plaintext"
)

// Limits on a file, far above any real school's.
const (
	maxBytes = 4 << 20
	maxDepth = 8 // of lists and tables within each other
)

// value is a TOML value with its line. The library's decoder keeps no lines, so
// it only checks the file, and the values come from its parser.
type value struct {
	line   int
	kind   unstable.Kind
	text   string  // of a string, number or truth value
	items  []value // of a list
	fields []field // of a table
}

// field is a key and its value. A dotted key stays one key, which no table has.
type field struct {
	key string
	value
}

// document is the text of a file.
type document struct {
	name   string
	text   []byte
	starts []uint32 // of its lines
}

// parse returns the keys at the top of a file. Each [[table]] is a list of one.
func parse(name string, input io.Reader) ([]field, error) {
	d := &document{name: name}
	if err := d.read(input); err != nil {
		return nil, err
	}
	var top []field
	var parser unstable.Parser
	parser.Reset(d.text)
	for fields := &top; parser.NextExpression(); {
		f, tooDeep := d.field(parser.Expression(), 0)
		switch {
		case tooDeep:
			return nil, fault{name, f.line, "lists and tables lie too deep within each other"}
		case parser.Expression().Kind == unstable.KeyValue:
			*fields = append(*fields, f)
		case parser.Expression().Kind == unstable.ArrayTable:
			top = append(top, field{f.key, value{line: f.line, kind: unstable.Array, items: []value{f.value}}})
			fields = &top[len(top)-1].items[0].fields
		default:
			top = append(top, f)
			fields = new([]field) // a plain [table] is refused whole
		}
	}
	return top, d.check()
}

// read gives the text plain line ends, and refuses what is not text.
func (d *document) read(input io.Reader) error {
	lines := plaintext.NewLines(input, maxBytes)
	for lines.Next() {
		if kind := filekind.Of(lines.Head()); lines.Number() == 1 && kind != filekind.Unknown {
			return fault{d.name, 1, fmt.Sprintf("this is not a rules file in TOML, but %s", kind)}
		}
		switch {
		case len(d.text)+len(lines.Bytes()) > maxBytes:
			return fault{d.name, lines.Number(), fmt.Sprintf("the file is longer than the limit of %d bytes", maxBytes)}
		case !utf8.Valid(lines.Bytes()):
			return fault{d.name, lines.Number(), "the text is not UTF-8, as TOML must be; save it so"}
		}
		d.starts, d.text = append(d.starts, uint32(len(d.text))), append(append(d.text, lines.Bytes()...), '\n')
	}
	if err := lines.Err(); err != nil {
		return fault{d.name, lines.Number(), err.Error()}
	}
	return nil
}

// check finds faults of syntax, and keys that are given twice.
func (d *document) check() error {
	err := toml.Unmarshal(d.text, &map[string]any{})
	if err == nil {
		return nil
	}
	line, column := 1, 1
	if located := new(*toml.DecodeError); errors.As(err, located) {
		line, column = (*located).Position()
	}
	line = min(line, len(d.starts))
	cause := strings.TrimPrefix(err.Error(), "toml: ")
	// The library would name the first byte of such a character, which comes from a word processor or a web page.
	if found, _ := utf8.DecodeRune(d.text[min(int(d.starts[line-1])+column-1, len(d.text)):]); found >= utf8.RuneSelf && found != utf8.RuneError {
		cause = fmt.Sprintf("%#U cannot stand here; use plain spaces and straight quotes", found)
	}
	return fault{d.name, line, "not valid TOML: " + cause}
}

func (d *document) lineOf(node *unstable.Node) int {
	line, _ := slices.BinarySearch(d.starts, node.Raw.Offset+1)
	return line
}

// field converts a key with its value, or the heading of a table.
func (d *document) field(node *unstable.Node, depth int) (f field, tooDeep bool) {
	var parts []string
	for keys := node.Key(); keys.Next(); {
		parts, f.line = append(parts, string(keys.Node().Data)), d.lineOf(keys.Node())
	}
	f.key, f.kind = strings.Join(parts, "."), unstable.InlineTable
	if node.Kind == unstable.KeyValue {
		f.value, tooDeep = d.value(node.Value(), f.line, depth)
	}
	return f, tooDeep
}

// value is on the given line, unless the parser knows better.
func (d *document) value(node *unstable.Node, line, depth int) (v value, tooDeep bool) {
	v = value{line: line, kind: node.Kind, text: string(node.Data)}
	if depth > 0 && node.Raw.Length > 0 {
		v.line = d.lineOf(node)
	}
	tooDeep = depth > maxDepth
	for children := node.Children(); !tooDeep && children.Next(); {
		var child field
		if node.Kind == unstable.Array {
			child.value, tooDeep = d.value(children.Node(), v.line, depth+1)
			v.items = append(v.items, child.value)
		} else {
			child, tooDeep = d.field(children.Node(), depth+1)
			v.fields = append(v.fields, child)
		}
	}
	return v, tooDeep
}
