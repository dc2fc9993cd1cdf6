package files_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/files"
)

func write(t *testing.T, path, text string, failure error) error {
	t.Helper()
	output, err := files.NewOutput(path)
	if err != nil {
		t.Fatal(err)
	}
	return output.Write(func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return errors.Join(err, failure)
	})
}

func content(path string, limit int64) (string, error) {
	input, err := files.Open(path, limit)
	if err != nil {
		return "", err
	}
	defer input.Close()
	if err := input.Verify(); err != nil {
		return "", err
	}
	text, err := io.ReadAll(input)
	return string(text), err
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := content(path, 1<<20)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestTheLimitIsOnTheContent(t *testing.T) {
	const limit = 1 << 20
	for _, name := range []string{"a", "a.gz", "a.xz"} {
		for _, size := range []int{limit, limit + 1} {
			path := filepath.Join(t.TempDir(), name)
			if err := write(t, path, strings.Repeat(" ", size), nil); err != nil {
				t.Fatal(err)
			}
			text, err := content(path, limit)
			if refused := err != nil && strings.Contains(err.Error(), "limit of 1 MiB"); refused != (size > limit) || !refused && len(text) != size {
				t.Errorf("%s of %d bytes: %v", name, size, err)
			}
		}
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	for name, magic := range map[string]string{"a.xml": "hello", "a.xml.gz": "\x1f\x8b", "a.xml.xz": "\xfd7z"} {
		path := filepath.Join(t.TempDir(), name)
		if err := write(t, path, "hello", nil); err != nil {
			t.Fatal(err)
		}
		raw, _ := os.ReadFile(path)
		if got := read(t, path); got != "hello" || !strings.HasPrefix(string(raw), magic) {
			t.Errorf("%s holds %q and reads as %q", name, raw, got)
		}
		if name == "a.xml" {
			continue
		}
		for length := 6; length < len(raw); length++ {
			if err := os.WriteFile(path, raw[:length], 0o600); err != nil {
				t.Fatal(err)
			}
			if _, err := content(path, 1<<20); err == nil || !strings.Contains(err.Error(), "the compressed file is cut short") {
				t.Errorf("%s cut to %d of %d bytes: %v", name, length, len(raw), err)
			}
		}
	}
}

func TestAFailedWriteLeavesTheEarlierFileAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.xml")
	if err := write(t, path, "first", nil); err != nil {
		t.Fatal(err)
	}
	err := write(t, path, "second", errors.New("disk full"))
	entries, _ := os.ReadDir(filepath.Dir(path))
	if err == nil || read(t, path) != "first" || len(entries) != 1 {
		t.Errorf("error %v, content %q, %d files", err, read(t, path), len(entries))
	}
}

func TestWritingFollowsLinksAndKeepsPermissions(t *testing.T) {
	target, link := filepath.Join(t.TempDir(), "target"), filepath.Join(t.TempDir(), "link")
	if err := errors.Join(os.WriteFile(target, nil, 0o600), os.Symlink(target, link)); err != nil {
		t.Skip("cannot make a link here:", err)
	}
	if err := write(t, link, "text", nil); err != nil {
		t.Fatal(err)
	}
	if info, _ := os.Stat(target); read(t, target) != "text" || info.Mode().Perm() != 0o600 {
		t.Errorf("the target holds %q with mode %v", read(t, target), info.Mode())
	}
}
