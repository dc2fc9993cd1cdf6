// Package files reads inputs that may be compressed, and replaces outputs
// atomically.
package files

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/ulikunitz/xz"
)

// Standard is the path that stands for standard input or output.
const Standard = "-"

// Read returns the content of a file, or of standard input. Compression is
// told from the content, so it needs no suffix and works on a pipe.
func Read(path string) (io.Reader, error) {
	var raw []byte
	var err error
	if path == Standard {
		raw, err = io.ReadAll(os.Stdin)
	} else {
		raw, err = os.ReadFile(path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, bare(err))
	}
	var content io.Reader = bytes.NewReader(raw)
	switch {
	case bytes.HasPrefix(raw, []byte("\x1f\x8b")):
		content, err = gzip.NewReader(content)
	case bytes.HasPrefix(raw, []byte("\xfd7zXZ\x00")):
		content, err = xz.NewReader(content)
	default:
		return content, nil
	}
	var plain bytes.Buffer
	if err == nil {
		_, err = plain.ReadFrom(content)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot decompress %s: %w", path, err)
	}
	return &plain, nil
}

// bare drops the operation and path from an error whose caller names the file.
func bare(err error) error {
	var withPath *fs.PathError
	if errors.As(err, &withPath) {
		return withPath.Err
	}
	return err
}
