// Package languages tells the modelling languages apart, and holds their examples.
package languages

import (
	"embed"
	"io"
	"io/fs"
	"regexp"
	"strings"

	"github.com/bellsat/bellsat/internal/base/plaintext"
	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/model/npspec"
	"github.com/bellsat/bellsat/internal/model/syntax"
	"github.com/bellsat/bellsat/internal/model/wsimply"
)

// MaxBytes limits a model or a data file.
const MaxBytes = 16 << 20

// ReadFile reads a model or its data. The name stands for the file in messages.
func ReadFile(name string, input io.Reader, warn func(string)) (syntax.File, error) {
	text, warnings, err := plaintext.ReadAll(name, input, MaxBytes)
	for _, warning := range warnings {
		warn(warning)
	}
	return syntax.File{Name: name, Text: text}, err
}

var npspecHeading = regexp.MustCompile(`^(\s|\pZ|//.*\n)*(DATABASE|SPECIFICATION)\b`)

// Compile takes a model, which is the first file, its data, and settings of the form NAME=VALUE.
func Compile(files []syntax.File, settings []string, warn func(string)) (model.Problem, error) {
	var assignments []syntax.File
	for _, setting := range settings {
		name, _, _ := strings.Cut(setting, "=")
		assignments = append(assignments, syntax.File{Name: "--set " + name, Text: setting + ";"})
	}
	if npspecHeading.MatchString(files[0].Text) {
		program, err := npspec.Read(files, assignments, warn)
		if err != nil {
			return nil, err
		}
		return program.Encode()
	}
	unrolled, err := wsimply.Read(files, assignments, warn)
	if err != nil {
		return nil, err
	}
	return unrolled.Encode()
}

//go:embed examples
var examples embed.FS

// Examples names and describes the built-in models.
var Examples = [][2]string{
	{"curriculum", "a WSimply model: courses in terms, with even loads"},
	{"seating", "a WSimply model: pupils at tables, with their wishes met fairly"},
	{"exams", "an NP-SPEC model: exams in sittings, without clashes"},
	{"queens", "an NP-SPEC model: eight queens"},
}

// Example returns a built-in model.
func Example(name string) (text string, found bool) {
	for _, ending := range []string{".y", ".npspec"} {
		if content, err := fs.ReadFile(examples, "examples/"+name+ending); err == nil {
			return string(content), true
		}
	}
	return "", false
}
