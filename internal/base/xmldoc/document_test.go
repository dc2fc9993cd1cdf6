package xmldoc_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/base/filekind"
	"github.com/bellsat/bellsat/internal/base/xmldoc"
)

func parse(t *testing.T, text string) *xmldoc.Document {
	t.Helper()
	doc, err := xmldoc.Parse("a.xml", strings.NewReader(text), xmldoc.Format{
		Refuse:   func(filekind.Kind) string { return "" },
		NewError: func(_ string, _ int, cause string, _ bool) error { return errors.New(cause) },
	})
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func TestTextAndAttributesAreAsXMLSays(t *testing.T) {
	doc := parse(t, "<a Id='x\r\ny\tz' Kept='x&#10;y'>\n<b>8<?p?>0<!-- c -->1</b></a>")
	a, b := doc.First, doc.First.SelectElement("b")
	if id, kept := a.SelectAttrValue("Id", ""), a.SelectAttrValue("Kept", ""); id != "x y z" || kept != "x\ny" || b.Text() != "801" || doc.Line(b) != 3 {
		t.Errorf("%q, %q, and %q on line %d", id, kept, b.Text(), doc.Line(b))
	}
}

func TestElementsAreCutOutAndTheRestStays(t *testing.T) {
	doc := parse(t, "\uFEFF<!DOCTYPE a [<!ENTITY e 'é'>]><a>\r\n\t<b>&e;<c/></b>\r\n\t<!-- c --><c/>\r\n\t<d/>\r\n</a>")
	dropped := map[*etree.Element]bool{doc.First.SelectElement("b"): true, doc.First.SelectElement("d"): true}
	if got := string(doc.Without(dropped)); got != "\uFEFF<!DOCTYPE a [<!ENTITY e 'é'>]><a>\r\n\t<!-- c --><c/>\r\n</a>" {
		t.Errorf("%q", got)
	}
}
