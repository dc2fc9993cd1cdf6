package xmldoc

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/beevik/etree"
)

const plainSample = `<?xml version="1.0" encoding="UTF-8"?>
<!-- before -->
<School xmlns:x="u" x:kind="a &amp; b" Id="1" Id="2">
	<Name>Zoë &lt;7A&gt; &quot;x&apos;</Name><!-- note --> <Empty/><Room-2.b_ Id="" />
	<List><Item Reference="a>b"></Item>text</List>
</School>
<!-- after -->`

// outline spells out all that a tree holds.
func outline(token etree.Token) string {
	switch token := token.(type) {
	case *etree.Element:
		parts := []string{token.Space, token.Tag}
		for _, attr := range token.Attr {
			parts = append(parts, fmt.Sprint(attr.Space, " ", attr.Key, " ", attr.Value, attr.Element() == token))
		}
		for _, child := range token.Child {
			parts = append(parts, fmt.Sprint(child.Index(), child.Parent() == token, outline(child)))
		}
		return "(" + strings.Join(parts, "|") + ")"
	case *etree.CharData:
		return fmt.Sprint("text", token.Data, token.IsWhitespace())
	case *etree.Comment:
		return "comment" + token.Data
	default:
		return fmt.Sprintf("%T", token)
	}
}

// checkPlain reports whether the plain parser takes a text, which it must then read as the decoder does.
func checkPlain(t *testing.T, text string) bool {
	t.Helper()
	if !utf8.ValidString(text) || strings.Contains(text, "\r") {
		return false // Parse has mended both by then
	}
	d := &Document{text: []byte(text)}
	plain := d.parsePlain()
	if plain == nil {
		return false
	}
	if full, err := d.parseFully(d.text); err != nil || full == nil || outline(full.Parent()) != outline(plain.Parent()) {
		t.Fatalf("%q is read as %s, but the decoder has another tree, or the error %v", text, outline(plain), err)
	}
	return true
}

func TestPlainXMLIsReadAsTheDecoderReadsIt(t *testing.T) {
	if !checkPlain(t, plainSample) {
		t.Fatal("the sample is not taken for plain")
	}
	splices := strings.Split("|<|>|/|&|;|:|\"|'|-|--|=| |\n|\x01|\uFFFF|]]>|<![CDATA[x]]>|&#65;|&x;|&am|<a>|</a>|<?a?>|é|1|@|`|[|{", "|")
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	for range 6000 {
		text := plainSample
		for range 1 + random.IntN(2) {
			at := random.IntN(len(text) - 2)
			text = text[:at] + splices[random.IntN(len(splices))] + text[at+random.IntN(3):]
		}
		if checkPlain(t, text) {
			taken++
		}
	}
	if taken < 500 {
		t.Errorf("only %d texts were plain", taken)
	}
	for _, depth := range []int{maxDepth, maxDepth + 1} {
		if isTaken := checkPlain(t, strings.Repeat("<a>", depth)+strings.Repeat("</a>", depth)); isTaken != (depth == maxDepth) {
			t.Errorf("at depth %d, the text is taken: %v", depth, isTaken)
		}
	}
}

func FuzzPlainXML(f *testing.F) {
	f.Add(plainSample)
	f.Fuzz(func(t *testing.T, text string) { checkPlain(t, text) })
}
