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

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := files.Read(path)
	if err != nil {
		t.Fatal(err)
	}
	text, _ := io.ReadAll(content)
	return string(text)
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
		if err := os.WriteFile(path, raw[:len(raw)-6], 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := files.Read(path); err == nil || !strings.Contains(err.Error(), "cannot decompress "+path) {
			t.Errorf("%s cut short: %v", name, err)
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
