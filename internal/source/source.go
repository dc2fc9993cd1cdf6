// Package source opens inputs by the names that users give them: a path, "-"
// for standard input, or example:NAME for a built-in school.
package source

import (
	"bytes"
	"io"
	"strings"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/files"
	"github.com/bellsat/bellsat/xhstt"
)

// ExamplePrefix marks the name of a built-in school.
const ExamplePrefix = "example:"

// Archive reads an archive.
func Archive(path string) (*xhstt.Archive, error) {
	if name, builtIn := strings.CutPrefix(path, ExamplePrefix); builtIn {
		content, err := instances.XML(name)
		if err != nil {
			return nil, err
		}
		return xhstt.Read(path, bytes.NewReader(content))
	}
	content, name, err := Content(path)
	if err != nil {
		return nil, err
	}
	return xhstt.Read(name, content)
}

// Content returns a file's content, and what to call the file in messages.
func Content(path string) (content io.Reader, name string, err error) {
	content, err = files.Read(path)
	if path == files.Standard {
		path = "standard input"
	}
	return content, path, err
}
