// Package files reads inputs that may be compressed, and replaces outputs
// atomically.
package files

import (
	"bufio"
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

var errCutShort = errors.New("the compressed file is cut short")

// Input is the content of a file or of standard input. Compression is told from
// the content, so it needs no suffix and works on a pipe.
type Input struct {
	file       *os.File
	content    io.Reader
	compressed bool
	limit      int64
	read       int64
}

// Open opens an input whose content may have at most so many bytes.
func Open(path string, limit int64) (*Input, error) {
	in := &Input{file: os.Stdin, limit: limit}
	var err error
	if path != Standard {
		if in.file, err = os.Open(path); err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", path, bare(err))
		}
	}
	if err := in.start(); err != nil {
		in.Close()
		return nil, fmt.Errorf("cannot read %s: %w", Name(path), in.explain(err))
	}
	return in, nil
}

// Name returns what to call an input in messages.
func Name(path string) string {
	if path == Standard {
		return "standard input"
	}
	return path
}

func (in *Input) start() error {
	const xzMagic, gzipMagic = "\xfd7zXZ\x00", "\x1f\x8b"
	raw := bufio.NewReaderSize(in.file, 1<<16)
	head, err := raw.Peek(len(xzMagic))
	switch info, statErr := in.file.Stat(); {
	case statErr != nil:
		return statErr
	case info.IsDir():
		return errors.New("it is a folder")
	case info.Size() > in.limit:
		return tooLarge(in.limit)
	case err != nil && !errors.Is(err, io.EOF):
		return err
	case bytes.HasPrefix(head, []byte(gzipMagic)):
		in.compressed = true
		in.content, err = gzip.NewReader(raw)
	case bytes.HasPrefix(head, []byte(xzMagic)):
		in.compressed = true
		in.content, err = xz.NewReader(bufio.NewReader(&wholeXZ{raw: raw}))
	default:
		in.content, err = raw, nil
	}
	return err
}

func (in *Input) Read(buffer []byte) (int, error) {
	n, err := in.content.Read(buffer)
	if in.read += int64(n); in.read > in.limit {
		return 0, tooLarge(in.limit)
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = in.explain(err)
	}
	return n, err
}

// Verify decompresses a file once without keeping it, so that one which is too
// large or damaged costs no memory. Call it before Read. It passes over a pipe.
func (in *Input) Verify() error {
	if info, err := in.file.Stat(); err != nil || !in.compressed || in.file == os.Stdin || !info.Mode().IsRegular() {
		return nil
	}
	if _, err := io.Copy(io.Discard, in); err != nil {
		return err
	}
	if _, err := in.file.Seek(0, io.SeekStart); err != nil {
		return bare(err)
	}
	in.read = 0
	return in.start()
}

// Close releases the file. Nothing was written, so nothing can fail.
func (in *Input) Close() {
	if in.file != os.Stdin {
		_ = in.file.Close()
	}
}

func (in *Input) explain(err error) error {
	switch {
	case !in.compressed || errors.As(err, new(*fs.PathError)):
		return bare(err)
	case errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) || errors.Is(err, errCutShort):
		return errCutShort
	default:
		return fmt.Errorf("the compressed file is damaged: %w", err)
	}
}

// tooLarge is the error of a content past so many bytes.
type tooLarge int64

func (limit tooLarge) Error() string {
	return fmt.Sprintf("the content is larger than the limit of %d MiB", limit>>20)
}

// bare drops the operation and path from an error whose caller names the file.
func bare(err error) error {
	var withPath *fs.PathError
	if errors.As(err, &withPath) {
		return withPath.Err
	}
	return err
}
