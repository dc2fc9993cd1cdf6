package results

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Layout is a way to set instances against settings, with a column for each. It comes from [ParseLayout].
type Layout struct {
	across  func(Setting) (column, rest Setting)
	measure measure
}

// Each parts a setting into what its column stands for, and the rest.
var columnChoices = map[string]func(Setting) (column, rest Setting){
	"encoding": func(s Setting) (Setting, Setting) {
		column := Setting{Encoding: s.Encoding}
		s.Encoding = ""
		return column, s
	},
	"solver": func(s Setting) (Setting, Setting) {
		column := Setting{Mode: s.Mode, Algorithm: s.Algorithm, Solver: s.Solver, SolverName: s.SolverName, SolverFormat: s.SolverFormat}
		s.Mode, s.Algorithm, s.Solver, s.SolverName, s.SolverFormat = "", "", "", "", ""
		return column, s
	},
	"setting": func(s Setting) (Setting, Setting) { return s, Setting{} },
}

// ParseLayout returns the layout that has a column for each "encoding", "solver" or
// "setting", and in each cell the median run's "cost", "score", "rank", time to a "proof" or formula's "size".
func ParseLayout(columns, cells string) (Layout, error) {
	measure, known := measures[cells]
	switch {
	case columnChoices[columns] == nil:
		return Layout{}, fmt.Errorf("unknown columns %q: choose from %s", columns, namesIn(columnChoices))
	case !known:
		return Layout{}, fmt.Errorf("unknown cells %q: choose from %s", cells, namesIn(measures))
	}
	return Layout{columnChoices[columns], measure}, nil
}

func namesIn[Value any](choices map[string]Value) string {
	return strings.Join(slices.Sorted(maps.Keys(choices)), ", ")
}

// block is the rows whose settings differ only in what the columns stand for.
type block struct {
	rest     Setting
	settings map[int]Setting // by column
}

// contest is one row: the median run in each column, which is nil where there is none.
type contest struct {
	*field
	medians []*Run
}

// Table has a row for each instance, and its columns in the order of their first runs.
// Where runs differ in more than the columns say, it has a block of rows for each such setting.
// The cells of a row have equally many seeds, and further runs are left out.
func (l Layout) Table(runs []*Run) *Table {
	if l.across == nil {
		l, _ = ParseLayout("setting", "cost")
	}
	var seeds seeding
	compared := seeds.evenRuns(runs, func(s Setting) Setting {
		_, rest := l.across(s)
		return rest
	})
	fields, settings := intoFields(compared)
	columns, blocks := l.arrange(settings)
	titles, sharedByColumns := titlesOf(columns)
	var rests []Setting
	for _, b := range blocks {
		rests = append(rests, b.rest)
	}
	names, sharedByRows := titlesOf(rests)
	if len(blocks) == 1 {
		names, sharedByRows = nil, joinParts(rests[0].parts())
	}

	t := &Table{columns: []column{{"Instance", textColumn}}}
	if names != nil {
		t.columns = append(t.columns, column{"Setting", textColumn})
	}
	for _, title := range titles {
		t.columns = append(t.columns, column{title, l.measure.kind})
	}
	if l.measure.showsBestKnown {
		t.columns = append(t.columns, column{"Best known", costColumn})
	}
	for i, b := range blocks {
		var name []cell
		if names != nil {
			name = []cell{{text: names[i]}}
		}
		l.addBlock(t, b, name, fields, len(columns))
	}
	if shared := joinParts([]string{sharedByColumns, sharedByRows}); shared != "" {
		t.notes = append(t.notes, "All runs: "+shared+".")
	}
	t.notes = append(t.notes, "Each cell is "+seeds.median()+".")
	t.notes = slices.Concat(t.notes, seeds.warnings(), l.measure.notes, sameSizeNotes(fields, settings), goalNotes(settings))
	t.notes = slices.Concat(t.notes, editionNotes(intoSeries(runs)), claimNotes(compared, true))
	t.notes = slices.Concat(t.notes, commandNotes(columns, titles), outsideNotes(settings), silentNotes(runs), troubleNotes(runs))
	t.notes = append(t.notes, provenance(runs)+".")
	return t
}

func (l Layout) arrange(settings []Setting) (columns []Setting, blocks []block) {
	for _, setting := range settings {
		column, rest := l.across(setting)
		if !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
		at := slices.IndexFunc(blocks, func(b block) bool { return b.rest == rest })
		if at < 0 {
			at, blocks = len(blocks), append(blocks, block{rest, map[int]Setting{}})
		}
		blocks[at].settings[slices.Index(columns, column)] = setting
	}
	return columns, blocks
}

// addBlock sums up only the instances that have a run in each of the block's columns, so that the totals can be compared.
func (l Layout) addBlock(t *Table, b block, name []cell, fields []*field, columns int) {
	var whole []contest
	rows, settings := 0, slices.Collect(maps.Values(b.settings))
	for _, f := range fields {
		c, cells := contest{f, make([]*Run, columns)}, make([]cell, columns)
		for at, setting := range b.settings {
			if s := f.series[setting]; s != nil {
				c.medians[at] = s.median()
			}
		}
		if len(c.entrants()) == 0 {
			continue
		}
		for at, run := range c.medians {
			if run != nil {
				cells[at] = l.measure.cell(c, run)
			}
		}
		if l.measure.showsBestKnown {
			cells = append(cells, cell{text: costCell(f.published)})
		}
		t.rows = append(t.rows, row{cells: slices.Concat([]cell{{text: f.name}}, name, cells)})
		rows++
		if f.hasAll(settings) {
			whole = append(whole, c)
		}
	}
	if whole == nil {
		return
	}
	for _, total := range l.measure.totals {
		if total.isForOutside && !hasOutside(settings) {
			continue
		}
		title := total.title
		if len(whole) < rows {
			title += fmt.Sprintf(" (%d of %d)", len(whole), rows)
		}
		cells := make([]cell, len(t.columns)-1-len(name))
		for at := range b.settings {
			cells[at].text = total.of(whole, at)
		}
		t.rows = append(t.rows, row{cells: slices.Concat([]cell{{text: title}}, name, cells), isTotal: true})
	}
}

func (c contest) entrants() []*Run {
	return slices.DeleteFunc(slices.Clone(c.medians), func(run *Run) bool { return run == nil })
}
