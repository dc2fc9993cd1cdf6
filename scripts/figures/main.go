// Figures remakes every figure of docs/benchmarks.md, which says how to run it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A section is one heading of docs/benchmarks.md.
type section struct {
	name    string
	minutes float64 // as planned for two cores; runs that end with a proof make it vary
	measure func(*workspace) (figures, error)
}

var sections = []section{
	{"schools", 15, schools},
	{"records", 0.1, records},
	{"fet", 8.5, fetExamples},
	{"workbooks", 1, workbooks},
	{"bounds", boundMinutes(), bounds},
	{"maxsat", 4, schoolFormulas},
	{"families", 0.4, familyFormulas},
	{"rosters", 2, rosters},
	{"hardness", 4.5, hardness},
	{"models", 2, models},
}

// pages are where -update puts the figures.
var pages = []string{"README.md", "docs/benchmarks.md"}

func main() {
	only := flag.String("only", "", "measure just these `SECTIONS`, with commas between")
	folder := flag.String("o", "figures", "keep the runs in `DIR`/SECTION; remove that to measure it anew")
	quick := flag.Bool("quick", false, "make a trial, with two inputs of each kind and runs of a second at most")
	update := flag.Bool("update", false, "also put the figures into "+strings.Join(pages, " and "))
	flag.Usage = usage
	flag.Parse()
	chosen, err := choose(*only)
	switch {
	case flag.NArg() != 1:
		usage()
		os.Exit(2)
	case err != nil:
		fail(2, err)
	case *quick && *update:
		fail(2, errors.New("a trial's figures are not for the docs: leave out -quick or -update"))
	case *quick:
		*folder = filepath.Join(*folder, "quick")
	}
	base := workspace{data: flag.Arg(0), folder: *folder, quick: *quick}
	if err := measureAll(chosen, base, *update); err != nil {
		fail(1, err)
	}
}

func usage() {
	fmt.Fprint(os.Stderr, "Usage, at the repository's root: go run ./scripts/figures [FLAGS] DATA\n\n",
		"Prints the figures of docs/benchmarks.md. DATA is the folder of public data. The same command resumes.\n\n")
	flag.PrintDefaults()
	fmt.Fprintln(os.Stderr, "\nSections, and their minutes on two cores:")
	for _, s := range sections {
		fmt.Fprintf(os.Stderr, "  %-10s %g\n", s.name, s.minutes)
	}
}

func fail(code int, err error) {
	fmt.Fprintln(os.Stderr, "figures:", err)
	os.Exit(code)
}

func choose(names string) ([]section, error) {
	if names == "" {
		return sections, nil
	}
	var chosen []section
	for name := range strings.SplitSeq(names, ",") {
		i := slices.IndexFunc(sections, func(s section) bool { return s.name == name })
		if i < 0 {
			return nil, fmt.Errorf("there is no section %q; see -help", name)
		}
		chosen = append(chosen, sections[i])
	}
	return chosen, nil
}

// measureAll goes on past a section that fails, so that one fault does not cost the hour.
func measureAll(chosen []section, base workspace, update bool) error {
	if _, err := os.Stat("cmd/bellsat"); err != nil {
		return errors.New("run it at the repository's root")
	}
	base.bellsat = filepath.Join(base.folder, "bin", "bellsat")
	if _, err := output("go", "build", "-o", base.bellsat, "./cmd/bellsat"); err != nil {
		return err
	}
	var failures []error
	for _, s := range chosen {
		w, start := base, time.Now()
		w.folder = filepath.Join(base.folder, s.name)
		fmt.Fprintf(os.Stderr, "%s, about %g min in a full run: ", s.name, s.minutes)
		if err := os.MkdirAll(w.folder, 0o777); err != nil {
			return err
		}
		measured, err := s.measure(&w)
		if errors.Is(err, errAbsent) {
			fmt.Fprintln(os.Stderr, "skipped, since", err)
			continue
		}
		if err == nil && update {
			err = measured.pasteInto(pages, s.name)
		}
		if err != nil {
			fmt.Fprintln(os.Stderr, "failed")
			failures = append(failures, fmt.Errorf("%s: %w", s.name, err))
			continue
		}
		fmt.Fprintln(os.Stderr, "took", time.Since(start).Round(time.Second))
		fmt.Printf("## %s\n\n%s\n\n", s.name, measured)
	}
	return errors.Join(failures...)
}
