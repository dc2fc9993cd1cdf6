package plaintext

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// ReadAll returns a file's text in UTF-8 with LF line ends, if it has at most so many bytes. Text
// that is not Unicode is taken for Windows-1252, with a warning. The name stands for the file in messages.
func ReadAll(name string, input io.Reader, most int) (text string, warnings []string, err error) {
	content, err := io.ReadAll(io.LimitReader(NewReader(input), int64(most)+1))
	if err != nil {
		return "", nil, fmt.Errorf("%s: %w", name, err)
	}
	if len(content) > most {
		return "", nil, fmt.Errorf("%s:1: the file is larger than the limit of %d MiB", name, most>>20)
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(content))
	if utf8.ValidString(text) {
		return text, nil, nil
	}
	content, line, err := FromWindows1252([]byte(text))
	if err != nil {
		return "", nil, fmt.Errorf("%s:%d: %w", name, line, err)
	}
	return string(content), []string{fmt.Sprintf("%s:%d: the text is not UTF-8, so it is read as Windows-1252", name, line)}, nil
}
