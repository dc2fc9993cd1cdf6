package firstorder

import "math"

// entry is a coefficient of a scaled matrix. Single precision halves what a step must read.
type entry struct {
	index int32
	value float32
}

// matrix is sparse, by rows or by columns.
type matrix struct {
	ends    []int32
	entries []entry
}

// scaled returns the program's matrix both ways, and the factors of its rows and columns. They
// level its entries (Ruiz, 2001) and then keep its norm at most 1 (Pock and Chambolle, 2011).
func (p *Program) scaled() (byRow, byColumn matrix, rows, columns []float64) {
	const levellings = 3
	byRow = matrix{p.rowEnds, make([]entry, len(p.terms))}
	for i, term := range p.terms {
		byRow.entries[i] = entry{int32(term.Column), float32(term.Factor)}
	}
	rows, columns = filled(len(p.rowEnds), 1), filled(len(p.costs), 1)
	for range levellings {
		byRow.divide(rows, columns, func(norm, size float64) float64 { return max(norm, size) })
	}
	byRow.divide(rows, columns, func(norm, size float64) float64 { return norm + size })
	return byRow, byRow.transposed(len(p.costs)), rows, columns
}

func filled(length int, value float64) []float64 {
	values := make([]float64, length)
	for i := range values {
		values[i] = value
	}
	return values
}

func (m *matrix) each(visit func(line int, e *entry)) {
	at := int32(0)
	for line, end := range m.ends {
		for ; at < end; at++ {
			visit(line, &m.entries[at])
		}
	}
}

// divide divides each row and column by the root of its norm, and their factors likewise.
func (m *matrix) divide(rows, columns []float64, add func(norm, size float64) float64) {
	ofRows, ofColumns := make([]float64, len(rows)), make([]float64, len(columns))
	m.each(func(r int, e *entry) {
		size := math.Abs(float64(e.value))
		ofRows[r], ofColumns[e.index] = add(ofRows[r], size), add(ofColumns[e.index], size)
	})
	for _, side := range [...][2][]float64{{ofRows, rows}, {ofColumns, columns}} {
		for i, norm := range side[0] {
			side[0][i] = 1
			if norm > 0 {
				side[0][i] = 1 / math.Sqrt(norm)
			}
			side[1][i] *= side[0][i]
		}
	}
	m.each(func(r int, e *entry) { e.value *= float32(ofRows[r] * ofColumns[e.index]) })
}

func (m *matrix) transposed(lines int) matrix {
	t := matrix{make([]int32, lines), make([]entry, len(m.entries))}
	for _, e := range m.entries {
		t.ends[e.index]++
	}
	start := int32(0)
	for line, count := range t.ends {
		t.ends[line], start = start, start+count
	}
	m.each(func(line int, e *entry) {
		t.entries[t.ends[e.index]] = entry{int32(line), e.value}
		t.ends[e.index]++
	})
	return t
}
