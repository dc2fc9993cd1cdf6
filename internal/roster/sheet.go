package roster

// Sheet is a roster laid out for people: a row for each worker, and a column for each day or period.
type Sheet struct {
	Title   string
	Corner  string // above the workers' names
	Columns []Column
	Rows    []SheetRow
	// Legend says what the cells stand for. A cell's kind indexes it.
	Legend []Kind
	Charts []Chart
	// Bars is set if runs of equal cells are best drawn as one.
	Bars bool
	// RuleTitles says in plain words what breaks each rule.
	RuleTitles map[string]string
}

// Column is a day or a period.
type Column struct {
	Name, Above, Below string // in full, and in two short lines
	Month              string // of a day
	End                string // of a period
	Shaded             bool
}

// SheetRow is one worker's.
type SheetRow struct {
	Name  string
	Cells []Cell
}

// Cell is what a worker does then. An empty one is time off.
type Cell struct {
	Text string
	Kind int
}

// Kind is a shift or an activity.
type Kind struct {
	Text, Meaning string
	Hours         string
	IsPause       bool
}

// Chart compares the cover of one kind with its demand, column by column.
type Chart struct {
	Kind          int
	Demand, Cover []int
}
