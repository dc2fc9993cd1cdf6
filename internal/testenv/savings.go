package testenv

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Savings returns a text as different editors would save it, by a description of each way.
func Savings(text string) map[string]string {
	saved := map[string]string{}
	for charsetName, charset := range map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"marked UTF-8":      unicode.UTF8BOM,
		"marked UTF-16LE":   unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"marked UTF-16BE":   unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"unmarked UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"unmarked UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"marked UTF-32LE":   utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		for endName, end := range map[string]string{"LF": "\n", "CRLF": "\r\n", "CR": "\r"} {
			saved[charsetName+", "+endName], _ = charset.NewEncoder().String(strings.ReplaceAll(text, "\n", end))
		}
	}
	return saved
}
