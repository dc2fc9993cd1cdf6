package nurses

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/bellsat/bellsat/internal/base/plaintext"
	"github.com/bellsat/bellsat/internal/roster"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// Every later release must read each version of the format.
const mapFormat, mapVersion = "bellsat-ward-map", 1

type mapHeader struct {
	Format      string `json:"format"`
	Version     int    `json:"version"`
	Instance    string `json:"instance"`
	Fingerprint string `json:"fingerprint"`
	Variables   int    `json:"variables"`
}

type mapLine struct {
	Var   int    `json:"var"`
	Nurse string `json:"nurse"`
	Date  string `json:"date"`
	Shift string `json:"shift"`
}

// WriteMap says which variable of a formula with so many stands for which shift, in JSON Lines.
func (w *Ward) WriteMap(out io.Writer, variables int) error {
	buffered := bufio.NewWriter(out)
	encoder := json.NewEncoder(buffered)
	err := encoder.Encode(mapHeader{mapFormat, mapVersion, w.id, w.Fingerprint(), variables})
	for _, a := range w.assignments() {
		if err == nil {
			err = encoder.Encode(mapLine{w.variable(a).Lit().Dimacs(), w.nurses[a.nurse].id, w.date(a.day).Format(time.DateOnly), w.shifts[a.shift].id})
		}
	}
	return errors.Join(err, buffered.Flush())
}

// Map is a dictionary of variables that was read.
type Map struct {
	// Variables is how many the formula has.
	Variables int
	ward      *Ward
	meanings  map[sat.Var]assignment
}

// ReadMap refuses the map of another ward. The name stands for the file in errors.
func (w *Ward) ReadMap(name string, input io.Reader) (*Map, error) {
	const longestLine, mostVariables = 1 << 16, 1 << 30
	lines, b := plaintext.NewLines(input, longestLine), w.namesBuilder(name)
	var header mapHeader
	switch {
	case !lines.Next() || json.Unmarshal(lines.Bytes(), &header) != nil || header.Format != mapFormat || header.Variables < 1 || header.Variables > mostVariables:
		return nil, fmt.Errorf("%s:1: this is not the map of a ward's formula", name)
	case header.Version < 1 || header.Version > mapVersion:
		return nil, fmt.Errorf("%s:1: it has version %d of the format, but this Bellsat reads up to version %d", name, header.Version, mapVersion)
	case header.Fingerprint != w.Fingerprint():
		return nil, fmt.Errorf("%s:1: the map is for %q as it was when it was encoded, which is not this ward", name, header.Instance)
	}
	m := &Map{header.Variables, w, map[sat.Var]assignment{}}
	for lines.Next() {
		var line mapLine
		at := func(text string) field { return field{text, lines.Number} }
		if len(lines.Bytes()) == 0 {
			continue
		}
		if json.Unmarshal(lines.Bytes(), &line) != nil || line.Var < 1 || line.Var > header.Variables {
			b.Add(lines.Number(), "the line is not a variable of the formula with its nurse, date and shift")
		} else if a, found := b.assignment(at(line.Date), at(line.Nurse), at(line.Shift)); found {
			m.meanings[sat.FromDimacs(line.Var).Var()] = a
		}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("%s:%d: %w", name, lines.Number()+1, err)
	}
	if b.Err() == nil && len(m.meanings) != len(w.assignments()) {
		b.Add(lines.Number(), "the map is cut short")
	}
	return m, b.Err()
}

// Decode returns a model's roster, by the map alone.
func (m *Map) Decode(model maxsat.Model) roster.Roster {
	s := m.ward.newSolution()
	for v, a := range m.meanings {
		if model.Holds(v.Lit()) {
			s.add(a)
		}
	}
	return s
}
