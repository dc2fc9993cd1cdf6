// Package testenv makes schools for tests, and finds what some of them need from
// outside the repository. A test skips when that is absent, except under CI=true, where it fails.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Program returns the path of an outside program.
func Program(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		absent(tb, "the program "+name+" is not installed")
	}
	return path
}

// Data returns a path inside the benchmark data, which may not be
// redistributed and so lives beside the repository, in ../shared/data.
func Data(tb testing.TB, elem ...string) string {
	tb.Helper()
	_, here, _, _ := runtime.Caller(0)
	root := filepath.Join(filepath.Dir(here), "..", "..", "..", "shared", "data")
	if _, err := os.Stat(root); err != nil {
		absent(tb, "the benchmark data is not in ../shared/data")
	}
	return filepath.Join(append([]string{root}, elem...)...)
}

// Modular returns the path of one of the schools in modular XHSTT, which lie beside the benchmark data.
func Modular(tb testing.TB, name string) string {
	tb.Helper()
	return Data(tb, "..", "modular", name+".xml.gz")
}

// DataFiles returns the benchmark files that match a glob pattern.
func DataFiles(tb testing.TB, pattern string) []string {
	tb.Helper()
	paths, err := filepath.Glob(Data(tb, pattern))
	if err != nil || len(paths) == 0 {
		tb.Fatalf("no benchmark file matches %s: %v", pattern, err)
	}
	return paths
}

// FETExample returns the path of one of the files that Debian's package fet-data has, or of their folder.
func FETExample(tb testing.TB, name string) string {
	tb.Helper()
	const folder = "/usr/share/doc/fet-data/examples"
	if _, err := os.Stat(folder); err != nil {
		absent(tb, "the package fet-data is not installed")
	}
	return filepath.Join(folder, name)
}

func absent(tb testing.TB, reason string) {
	tb.Helper()
	if inCI() {
		tb.Fatal(reason)
	}
	tb.Skip(reason)
}

// Axe returns the script of that checker of accessibility.
func Axe(tb testing.TB) string {
	tb.Helper()
	_, here, _, _ := runtime.Caller(0)
	script, err := os.ReadFile(filepath.Join(filepath.Dir(here), "..", "..", "web", "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		absent(tb, "axe is not installed; run npm ci in web")
	}
	return string(script)
}

// Python returns the path of one that has a module. Debian's packages are for its own, which need not be the first on the path.
func Python(tb testing.TB, module string) string {
	tb.Helper()
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.CommandContext(tb.Context(), python, "-c", "import "+module).Run() == nil {
			return python
		}
	}
	absent(tb, "the Python module "+module+" is not installed")
	return ""
}
