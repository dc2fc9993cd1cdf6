// Package files reads inputs that may be compressed, and replaces outputs
// atomically.
package files

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Standard is the path that stands for standard input or output.
const Standard = "-"

var errCutShort = errors.New("the compressed file is cut short")

// Input is the content of a file or of standard input. Compression is told from
// the content, so it needs no suffix and works on a pipe.
type Input struct {
	file    *os.File
	raw     io.Reader
	unpack  func(raw io.Reader) (io.Reader, error) // nil if it is not compressed
	content io.Reader                              // from the first Read on
	limit   int64
	read    int64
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
	if err := in.inspect(); err != nil {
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

func (in *Input) inspect() error {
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
	}
	in.recognise(head, raw)
	return nil
}

// Unpack returns content that is in memory and may be compressed, if that has at most so many bytes.
func Unpack(content []byte, limit int64) (io.Reader, error) {
	open := func() io.Reader {
		in := &Input{limit: limit}
		in.recognise(content, bufio.NewReader(bytes.NewReader(content)))
		return in
	}
	_, err := io.Copy(io.Discard, open())
	return open(), err
}

func (in *Input) recognise(head []byte, raw io.Reader) {
	switch {
	case bytes.HasPrefix(head, []byte(gzipMagic)):
		in.unpack = newGzipReader
	case bytes.HasPrefix(head, []byte(xzMagic)):
		in.unpack = newXZReader
	default:
		in.content = raw
	}
	in.raw = raw
}

func (in *Input) Read(buffer []byte) (int, error) {
	if in.content == nil {
		content, err := in.unpack(in.raw)
		if err != nil {
			return 0, in.explain(err)
		}
		in.content = content
	}
	n, err := in.content.Read(buffer)
	in.read += int64(n)
	if in.read > in.limit {
		return 0, tooLarge(in.limit)
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = in.explain(err)
	}
	return n, err
}

// Verify decompresses the input once without keeping its content, so that one
// which is too large or damaged costs little memory. Call it before Read.
func (in *Input) Verify() error {
	if in.unpack == nil {
		return nil
	}
	packed, err := io.ReadAll(io.LimitReader(in.raw, in.limit+1))
	if err != nil {
		return bare(err)
	}
	if int64(len(packed)) > in.limit {
		return tooLarge(in.limit)
	}
	in.raw = bytes.NewReader(packed)
	_, err = io.Copy(io.Discard, &Input{raw: bytes.NewReader(packed), unpack: in.unpack, limit: in.limit})
	return err
}

// Close releases the file. Nothing was written, so nothing can fail.
func (in *Input) Close() {
	if in.file != os.Stdin {
		_ = in.file.Close()
	}
}

func (in *Input) explain(err error) error {
	switch {
	case in.unpack == nil || errors.As(err, new(*fs.PathError)):
		return bare(err)
	case errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) || errors.Is(err, errCutShort):
		return errCutShort
	case isXZFilter(err):
		return errors.New("xz filters such as --x86 and --delta are not supported; unpack the file, or compress it with plain xz")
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
	var withPaths *os.LinkError
	if errors.As(err, &withPaths) {
		return withPaths.Err
	}
	return err
}

// ReadRaw returns a file of at most so many bytes as it is, even if that is compressed.
func ReadRaw(path string, limit int64) ([]byte, error) {
	in, err := Open(path, limit)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	in.content = in.raw
	content, err := io.ReadAll(in)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", Name(path), err)
	}
	return content, nil
}
