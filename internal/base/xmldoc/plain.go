package xmldoc

import (
	"encoding/xml"
	"strings"

	"github.com/beevik/etree"
)

// Most of a short run on a large school would go to the standard decoder. So the plain
// XML that nearly all files keep to is parsed here, several times as fast. On anything
// else, a fault included, this gives up, and the decoder has the last word.

// plainParser builds the same tree as etree would.
type plainParser struct {
	rest     string
	children []etree.Token // of the open elements, the innermost last

	elements slab[etree.Element]
	texts    slab[etree.CharData]
	tokens   slab[etree.Token]
	attrs    slab[etree.Attr]
}

// slab makes many small values in few allocations.
type slab[Value any] []Value

func (s *slab[Value]) take(count int) []Value {
	const size = 1024
	if len(*s) < count {
		*s = make([]Value, max(count, size))
	}
	taken := (*s)[:count:count]
	*s = (*s)[count:]
	return taken
}

// parsePlain returns the document's outermost element, or nil.
func (d *Document) parsePlain() *etree.Element {
	start, decoder := 0, d.decoder()
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return nil
		}
		if _, started := token.(xml.StartElement); started {
			break
		}
		start = int(decoder.InputOffset())
	}
	p := &plainParser{rest: string(d.text[start:])}
	if strings.Contains(p.rest, "]]>") || strings.Contains(p.rest, "\uFFFE") || strings.Contains(p.rest, "\uFFFF") {
		return nil
	}
	root := p.element(1)
	if root == nil {
		return nil
	}
	// What is around it is short, and may be anything.
	standIn, err := d.parseFully([]byte(string(d.text[:start]) + "<a/>" + p.rest))
	if err != nil || standIn == nil {
		return nil
	}
	around := standIn.Parent()
	around.InsertChildAt(standIn.Index(), root)
	around.RemoveChild(standIn)
	return root
}

// element parses one, from its "<" on.
func (p *plainParser) element(depth int) *etree.Element {
	el := &p.elements.take(1)[0]
	p.rest = p.rest[1:]
	if el.Tag = p.name(); el.Tag == "" || depth > maxDepth || !p.attributes(el) {
		return nil
	}
	if p.skip("/>") {
		return el
	}
	first := len(p.children)
	if !p.skip(">") || !p.content(depth) || !p.skip(el.Tag) || !p.skip(">") {
		return nil
	}
	el.Child = p.tokens.take(len(p.children) - first)[:0]
	for _, child := range p.children[first:] {
		el.AddChild(child)
	}
	p.children = p.children[:first]
	return el
}

func (p *plainParser) attributes(el *etree.Element) bool {
	for {
		for p.rest != "" && (p.rest[0] == ' ' || p.rest[0] == '\n' || p.rest[0] == '\t') {
			p.rest = p.rest[1:]
		}
		from := p.rest
		key := p.name()
		if key == "" {
			return true
		}
		if p.skip(":") {
			local := p.name()
			if key = from[:len(key)+1+len(local)]; local == "" {
				return false
			}
		}
		if !p.skip(`="`) {
			return false
		}
		value, isPlain := p.textBefore('"')
		if !isPlain || !p.skip(`"`) {
			return false
		}
		if el.Attr == nil {
			el.Attr = p.attrs.take(1)[:0]
		}
		el.CreateAttr(key, value)
	}
}

// content parses an element's children, and the "</" after them.
func (p *plainParser) content(depth int) bool {
	for {
		text, isPlain := p.textBefore('<')
		if !isPlain {
			return false
		}
		if text != "" {
			data := &p.texts.take(1)[0]
			data.SetData(text)
			p.children = append(p.children, data)
		}
		switch {
		case p.skip("</"):
			return true
		case p.skip("<!--"):
			text, p.rest, _ = strings.Cut(p.rest, "--")
			if p.children = append(p.children, etree.NewComment(text)); !p.skip(">") || strings.ContainsFunc(text, isControl) {
				return false
			}
		default:
			child := p.element(depth + 1)
			if p.children = append(p.children, child); child == nil {
				return false
			}
		}
	}
}

func (p *plainParser) skip(expected string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, expected)
	return found
}

func (p *plainParser) name() (name string) {
	end := 0
	for ; end < len(p.rest); end++ {
		c := p.rest[end]
		if isLetter := c|0x20-'a' < 26 || c == '_'; !isLetter && (end == 0 || c-'0' > 9 && c != '-' && c != '.') {
			break
		}
	}
	name, p.rest = p.rest[:end], p.rest[end:]
	return name
}

func isControl(c rune) bool { return c < ' ' && c != '\n' && c != '\t' }

var (
	standardEntities = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">", "&quot;", `"`, "&apos;", "'")
	withoutEntities  = strings.NewReplacer("&amp;", "", "&lt;", "", "&gt;", "", "&quot;", "", "&apos;", "")
)

// textBefore takes the text up to a byte, and reports whether that came and the text was plain.
func (p *plainParser) textBefore(end byte) (text string, isPlain bool) {
	hasEntities := false
	for i := range len(p.rest) {
		switch c := p.rest[i]; {
		case c == end:
			if text, p.rest = p.rest[:i], p.rest[i:]; hasEntities {
				return standardEntities.Replace(text), !strings.Contains(withoutEntities.Replace(text), "&")
			}
			return text, true
		case c == '<' || isControl(rune(c)):
			return "", false
		case c == '&':
			hasEntities = true
		}
	}
	return "", false
}
