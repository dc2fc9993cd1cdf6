package results

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/files"
)

const runSuffix = ".run.json"

var unsafeInNames = regexp.MustCompile(`[^A-Za-z0-9-]+`)

// identity is the same for two runs just if one repeats the other.
func (r *Run) identity() string { return r.digest(r.Setting.key()) }

func (r *Run) digest(s Setting) string {
	text := fmt.Appendf(nil, "%q %s %q %v %d %d %q %q %d%s%s",
		r.Instance, r.Fingerprint, s.Mode, s.Seconds, s.Steps, s.Threads, s.Algorithm, s.Encoding, r.Seed, s.circumstances(), s.Set)
	if s.Solver != "" {
		text = fmt.Appendf(text, " %q %q %q", s.Solver, s.SolverName, s.SolverFormat)
	}
	digest := sha256.Sum256(text)
	return fmt.Sprintf("%x", digest[:6])
}

// fileName is readable, safe on any file system, and made unique by a digest.
func (r *Run) fileName() string {
	const longestPart = 48
	part := func(text string) string {
		safe := strings.Trim(unsafeInNames.ReplaceAllString(text, "-"), "-")
		return safe[:min(len(safe), longestPart)]
	}
	return fmt.Sprintf("%s_%s_seed%d_%s%s", part(r.Instance), part(r.Setting.String()), r.Seed, r.digest(r.Setting), runSuffix)
}

func (r *Run) saveIn(folder string) error {
	output, err := files.NewOutput(filepath.Join(folder, r.fileName()))
	if err != nil {
		return err
	}
	return output.Write(r.write)
}

// Load reads the runs in a folder and in the folders within it, in the order of their
// settings. A run that is there twice counts once. Files that cannot be read make the error, and the
// other runs are returned with it.
func Load(folder string) ([]*Run, error) {
	var runs []*Run
	var problems []error
	position := map[string]int{}
	// The separator makes the walk follow a folder that is a link.
	err := filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.HasSuffix(path, runSuffix) || strings.HasPrefix(entry.Name(), "._") { // macOS leaves those
			return err
		}
		run, err := readRun(path)
		if err != nil {
			problems = append(problems, err)
		} else if at, repeated := position[run.identity()]; !repeated {
			position[run.identity()], runs = len(runs), append(runs, run)
		} else if runs[at].failed() {
			runs[at] = run
		}
		return nil
	})
	harmonise(runs)
	slices.SortStableFunc(runs, func(a, b *Run) int { return compareSettings(a.Setting, b.Setting) })
	return runs, errors.Join(append(problems, err)...)
}

// harmonise gives equivalent encodings and solvers one spelling, and each setting its style.
// All go by the earliest run, so later ones change none.
func harmonise(runs []*Run) {
	byAge := func(a, b *Run) int {
		return cmp.Or(a.Started.Compare(b.Started), compareSettings(a.Setting, b.Setting))
	}
	spellings, names, styles := map[string]string{}, map[[2]string]string{}, map[Setting]int{}
	for _, run := range slices.SortedFunc(slices.Values(runs), byAge) {
		key := run.Setting.key()
		if _, isKnown := spellings[key.Encoding]; !isKnown {
			spellings[key.Encoding] = run.Setting.Encoding
		}
		solver := [2]string{key.Solver, key.SolverName}
		if _, isKnown := names[solver]; !isKnown {
			names[solver] = run.Setting.SolverName
		}
		if _, isKnown := styles[key]; !isKnown {
			styles[key] = len(styles)
		}
		run.Setting.Encoding, run.Setting.SolverName, run.style = spellings[key.Encoding], names[solver], styles[key]
	}
}

func readRun(path string) (*Run, error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	content = bytes.TrimPrefix(content, []byte("\ufeff"))
	var header fileHeader
	if err := json.Unmarshal(content, &header); err != nil {
		return nil, locate(path, content, err)
	}
	switch {
	case header.Format != runFormat:
		return nil, fmt.Errorf("%s is not a run of bellsat bench", path)
	case header.FormatVersion < 1 || header.FormatVersion > runVersion:
		const message = "%s has version %d of the format, but this Bellsat reads up to version %d"
		return nil, fmt.Errorf(message, path, header.FormatVersion, runVersion)
	}
	run := &Run{Hard: -1, Soft: -1}
	file := runFile{Run: run}
	if err := json.Unmarshal(content, &file); err != nil {
		return nil, locate(path, content, err)
	}
	run.claimed = file.Claimed
	if run.Fingerprint == "" || run.Hard < 0 || run.Soft < 0 || run.Decimals < 0 || run.Decimals > 18 {
		return nil, fmt.Errorf("%s lacks the fingerprint or the costs of its run", path)
	}
	return run, nil
}

// locate puts the file and line before a JSON error.
func locate(path string, content []byte, err error) error {
	var syntax *json.SyntaxError
	var mistyped *json.UnmarshalTypeError
	switch {
	case errors.As(err, &syntax):
		content = content[:syntax.Offset]
	case errors.As(err, &mistyped):
		content, err = content[:mistyped.Offset], fmt.Errorf("%q cannot be a %s", strings.TrimPrefix(mistyped.Field, "Run."), mistyped.Value)
	default:
		return fmt.Errorf("%s: %w", path, err)
	}
	return fmt.Errorf("%s:%d: %w", path, 1+bytes.Count(content, []byte("\n")), err)
}
