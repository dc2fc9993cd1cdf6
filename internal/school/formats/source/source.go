// Package source opens inputs by the names that users give them: a path, "-"
// for standard input, or example:NAME for a built-in school. It is the one place
// that knows what kinds of file can hold a school.
package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/xhstt"
)

// ExamplePrefix marks the name of a built-in school.
const ExamplePrefix = "example:"

// Formulas, maps and models are read a line at a time, so they may be far larger than an archive.
const maxStreamedBytes = 4 << 30

// openSchool opens the file of a school, whose content is read all at once.
func openSchool(path string) (*files.Input, error) {
	input, err := files.Open(path, xhstt.MaxBytes)
	if err != nil {
		return nil, withExampleHint(err, path, instances.Instance)
	}
	if err := input.Verify(); err != nil {
		input.Close()
		return nil, fmt.Errorf("%s: %w", files.Name(path), err)
	}
	return input, nil
}

// withExampleHint suggests the built-in file that a missing one is named after.
func withExampleHint[Content any](err error, path string, builtIn func(name string) (Content, error)) error {
	if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	name := strings.ToLower(path[strings.LastIndex(path, ":")+1:])
	if _, unknown := builtIn(name); unknown != nil {
		return err
	}
	return fmt.Errorf("%w; did you mean %s%s?", err, ExamplePrefix, name)
}

// Parse hands a file's content to a parser, with what to call the file in messages.
func Parse[Value any](path string, parse func(name string, content io.Reader) (Value, error)) (value Value, err error) {
	input, err := files.Open(path, maxStreamedBytes)
	if err != nil {
		return value, err
	}
	defer input.Close()
	return parse(files.Name(path), input)
}
