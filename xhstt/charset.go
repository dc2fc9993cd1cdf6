package xhstt

import (
	"bytes"
	"fmt"
	"regexp"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)["']`)

// decode turns the document's text of 8 bits into UTF-8. Editors convert a file
// and leave its declaration, and other encodings are hardly ever valid UTF-8,
// so text that is valid is taken for UTF-8 whatever it declares.
func (d *document) decode() (err error) {
	if utf8.Valid(d.text) {
		return nil
	}
	if match := declaredEncoding.FindSubmatch(d.text[:min(len(d.text), 256)]); match != nil {
		charset, unknown := htmlindex.Get(string(match[1]))
		if unknown != nil {
			return d.errorAt(1, fmt.Sprintf("unknown character encoding %q", match[1]))
		}
		if name, _ := htmlindex.Name(charset); name != "utf-8" && name != "utf-16le" && name != "utf-16be" {
			d.text, err = charset.NewDecoder().Bytes(d.text)
			return err
		}
	}
	first, stray, sound := surveyUTF8(d.text)
	line := 1 + bytes.Count(d.text[:first], []byte("\n"))
	switch {
	case !utf8.FullRune(d.text[first:]):
		return d.errorAt(line, "the file is cut short")
	case sound >= stray:
		return d.errorAt(line, fmt.Sprintf("the file mixes encodings: it is UTF-8, but the byte 0x%X on this line is not", d.text[first]))
	}
	d.warnings = append(d.warnings, d.errorAt(line, "the text is not UTF-8 and declares no other encoding, so it is read as Windows-1252").Error())
	d.text, err = charmap.Windows1252.NewDecoder().Bytes(d.text)
	return err
}

// surveyUTF8 finds the first byte that is not UTF-8, and counts those bytes
// and the sound characters beyond ASCII.
func surveyUTF8(text []byte) (first, stray, sound int) {
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRune(text[at:])
		if size > 1 {
			sound++
		} else if r == utf8.RuneError {
			if stray++; stray == 1 {
				first = at
			}
		}
		at += size
	}
	return first, stray, sound
}
