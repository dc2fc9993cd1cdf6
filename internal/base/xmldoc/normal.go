package xmldoc

import (
	"bytes"
	"encoding/xml"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// Two rules of XML 1.0 that the library leaves to its caller.

// dropInstructions removes processing instructions, at which etree would end an element's text.
func dropInstructions(el *etree.Element) {
	for i, child := range slices.Backward(el.Child) {
		switch child := child.(type) {
		case *etree.ProcInst:
			el.RemoveChildAt(i)
		case *etree.Element:
			dropInstructions(child)
		}
	}
}

func hasBreakInAttribute(el *etree.Element) bool {
	if slices.ContainsFunc(el.Attr, func(a etree.Attr) bool { return strings.ContainsAny(a.Value, "\n\t") }) {
		return true
	}
	for child := range el.ChildElementsSeq() {
		if hasBreakInAttribute(child) {
			return true
		}
	}
	return false
}

// withTagsOnOneLine has a space for each line end and tab in a start tag. In an attribute, only a reference such as &#10; stands for one.
func (d *Document) withTagsOnOneLine() []byte {
	text, decoder := bytes.Clone(d.text), d.decoder()
	for {
		from := decoder.InputOffset()
		token, err := decoder.RawToken()
		if err != nil {
			return text
		}
		if _, isStart := token.(xml.StartElement); isStart {
			tag := text[from:decoder.InputOffset()]
			copy(tag, strings.NewReplacer("\n", " ", "\t", " ").Replace(string(tag)))
		}
	}
}
