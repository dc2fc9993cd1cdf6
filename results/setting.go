package results

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/campaign/encodings"
)

// Setting is how a run solves: the flags of bellsat solve that a campaign varies.
type Setting struct {
	Mode      string  `json:"mode"`
	Seconds   float64 `json:"seconds,omitempty"` // the time limit
	Steps     int64   `json:"steps,omitempty"`
	Threads   int     `json:"threads"`
	Algorithm string  `json:"algorithm,omitempty"`
	Encoding  string  `json:"encoding,omitempty"`
	Set       string  `json:"set,omitempty"` // changes to the search's tuned numbers, as NAME=VALUE with commas between
	// Solver is the command of an outside one, in mode maxsat. Its name in tables and the format that it reads may be empty.
	Solver       string `json:"solver,omitempty"`
	SolverName   string `json:"solver_name,omitempty"`
	SolverFormat string `json:"solver_format,omitempty"`
	// A campaign fills these in.
	Shuffled bool   `json:"shuffled,omitempty"`
	Rules    string `json:"rules,omitempty"` // the name of their file; costs are then totals under them
}

// String names the setting in tables, as in "hybrid 60s 2 threads".
func (s Setting) String() string {
	words := []string{s.Mode, s.Algorithm, s.outsideName(), s.Encoding, s.Set}
	if s.Seconds > 0 {
		words = append(words, s.limit())
	}
	if s.Steps > 0 {
		words = append(words, fmt.Sprint(s.Steps, " steps"))
	}
	threads := count(s.Threads, "thread")
	if s.Solver != "" {
		threads = "checked on " + threads
	}
	return strings.Join(strings.Fields(strings.Join(append(words, threads), " ")), " ") + s.circumstances()
}

// key is the same for settings whose encodings are equivalent, and for a solver with and without the name that it has anyway.
func (s Setting) key() Setting {
	s.Encoding, s.SolverName = encodings.Key(s.Encoding), s.outsideName()
	return s
}

func (s Setting) circumstances() (words string) {
	if s.Shuffled {
		words = ", shuffled"
	}
	if s.Rules != "" {
		words += ", under " + s.Rules
	}
	return words
}

func (s Setting) limit() string {
	return strconv.FormatFloat(s.Seconds, 'f', -1, 64) + "s"
}

// flags returns the arguments that give bellsat solve the setting.
func (s Setting) flags() []string {
	flags := []string{"--mode=" + s.Mode, fmt.Sprint("--threads=", s.Threads)}
	add := func(given bool, flag string) {
		if given {
			flags = append(flags, flag)
		}
	}
	add(s.Seconds > 0, "--time="+s.limit())
	add(s.Steps > 0, fmt.Sprint("--steps=", s.Steps))
	add(s.Algorithm != "", "--algorithm="+s.Algorithm)
	add(s.Solver != "", "--solver="+s.Solver)
	add(s.SolverFormat != "", "--solver-format="+s.SolverFormat)
	add(s.Encoding != "", "--encoding="+s.Encoding)
	add(s.Set != "", "--set="+s.Set)
	return flags
}

// patience is how long a run may take before it counts as hung, or 0 for no limit.
func (s Setting) patience() time.Duration {
	const longestSeconds = 1e9
	if s.Seconds == 0 || s.Seconds > longestSeconds {
		return 0
	}
	return time.Duration(1.5*s.Seconds*float64(time.Second)) + time.Minute
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
