package source

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/base/filekind"
	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/plaintext"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/xhstt"
)

// Rules reads a rules file.
func Rules(path string, warn func(warning string)) (*rules.File, error) {
	content, err := RulesContent(path)
	if err != nil {
		return nil, err
	}
	return RulesIn(files.Name(path), content, warn)
}

// RulesIn reads one that is in memory. TOML is always UTF-8, but editors on Windows save
// Windows-1252, which is read with a warning.
func RulesIn(name string, content []byte, warn func(warning string)) (*rules.File, error) {
	text, err := io.ReadAll(plaintext.NewReader(bytes.NewReader(content)))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if !utf8.Valid(text) && filekind.Of(text) == filekind.Unknown {
		var line int
		// The line end keeps an accent at the very end from looking like a cut.
		if text, line, err = plaintext.FromWindows1252(append(text, '\n')); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", name, line, err)
		}
		warn(fmt.Sprintf("%s:%d: the text is not UTF-8, so it is read as Windows-1252", name, line))
	}
	return rules.Read(name, bytes.NewReader(text))
}

// RulesContent returns that of a rules file, or of a built-in one.
func RulesContent(path string) ([]byte, error) {
	if name, builtIn := strings.CutPrefix(path, ExamplePrefix); builtIn {
		return instances.Rules(name)
	}
	input, err := files.Open(path, xhstt.MaxBytes)
	if err != nil {
		return nil, withExampleHint(err, path, instances.Rules)
	}
	defer input.Close()
	text, err := io.ReadAll(input)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", files.Name(path), err)
	}
	return text, nil
}
