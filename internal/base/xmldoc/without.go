package xmldoc

import (
	"bytes"
	"encoding/xml"

	"github.com/beevik/etree"
)

// Without returns the file as [Document.InUTF8] does, less some elements and the white space before each.
func (d *Document) Without(isDropped map[*etree.Element]bool) []byte {
	text := d.InUTF8()
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader, decoder.Entity = alreadyUTF8, d.entities
	var kept []byte
	var copied int64
	var visit func(*etree.Element)
	visit = func(el *etree.Element) {
		start := skipToStart(decoder)
		if !isDropped[el] {
			for child := range el.ChildElementsSeq() {
				visit(child)
			}
			return
		}
		_ = decoder.Skip() // the text has been parsed before
		kept = append(kept, bytes.TrimRight(text[copied:start], " \t\r\n")...)
		copied = decoder.InputOffset()
	}
	visit(d.First)
	return append(kept, text[copied:]...)
}

// skipToStart reads the next start tag, and returns where it begins.
func skipToStart(decoder *xml.Decoder) int64 {
	for {
		at := decoder.InputOffset()
		token, err := decoder.Token()
		if _, isStart := token.(xml.StartElement); isStart || err != nil {
			return at
		}
	}
}
