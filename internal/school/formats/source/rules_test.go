package source_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/xhstt"
)

func TestRulesInWindows1252(t *testing.T) {
	t.Chdir(t.TempDir())
	archive, err := source.Open("example:village", xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	const rule = "[[sequence]]\r\nresources = ['7A']\r\nover = 'days'\r\nmax_total = 4\r\n"
	const guess = ": the text is not UTF-8, so it is read as Windows-1252\n"
	for text, want := range map[string]string{
		rule + "name = 'Café €'":              "Café €",
		rule + "name = 'Caf\xe9 \x80'":        "r.toml:5" + guess + "Café €",
		rule + "name = 'Tea' # caf\xe9":       "r.toml:5" + guess + "Tea",
		rule + "name = \x93Tea\x94":           "r.toml:5" + guess + "r.toml:5: not valid TOML: U+201C",
		"# é é\n" + rule + "name = 'Caf\xe9'": "r.toml:6: the file mixes encodings",
		"PK\x03\x04\xe9":                      "r.toml:1: this is not a rules file in TOML, but a zip file",
	} {
		if err := os.WriteFile("r.toml", []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		var said strings.Builder
		file, err := source.Rules("r.toml", func(warning string) { fmt.Fprintln(&said, warning) })
		var ruled *xhstt.Instance
		if err == nil {
			ruled, _, err = file.Apply(archive.Instances()[0], nil)
		}
		if err != nil {
			said.WriteString(err.Error())
		} else {
			said.WriteString(ruled.Constraints[len(ruled.Constraints)-1].Name)
		}
		if !strings.HasPrefix(said.String(), want) {
			t.Errorf("%q: got %s, want %s", text, said.String(), want)
		}
	}
}
