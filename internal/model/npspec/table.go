package npspec

import (
	"slices"

	"github.com/bellsat/bellsat/sat"
)

// atomIndex counts a table's atoms from 0.
type atomIndex int32

// columns is a set of positions in a tuple.
type columns uint64

func (c columns) has(column int) bool { return c>>column&1 == 1 }

// table holds the atoms of a predicate that can hold, each with the literal that says it does.
type table struct {
	atoms []tuple
	lits  []sat.Lit
	// indexes finds atoms by a hash of some columns. Different values may share a hash.
	indexes map[columns]map[uint64][]atomIndex
}

func hashOf(t tuple, by columns) (hash uint64) {
	for column, v := range t {
		if by.has(column) {
			hash = (hash + uint64(v) + 1) * 0x9e3779b97f4a7c15
			hash ^= hash >> 29
		}
	}
	return hash
}

func (t *table) index(by columns) map[uint64][]atomIndex {
	if t.indexes == nil {
		t.indexes = map[columns]map[uint64][]atomIndex{}
	}
	if t.indexes[by] == nil {
		index := map[uint64][]atomIndex{}
		for i, atom := range t.atoms {
			index[hashOf(atom, by)] = append(index[hashOf(atom, by)], atomIndex(i))
		}
		t.indexes[by] = index
	}
	return t.indexes[by]
}

func (t *table) add(atom tuple, lit sat.Lit) {
	for by, index := range t.indexes {
		index[hashOf(atom, by)] = append(index[hashOf(atom, by)], atomIndex(len(t.atoms)))
	}
	t.atoms, t.lits = append(t.atoms, atom), append(t.lits, lit)
}

// place finds an atom, or adds a copy of it.
func (t *table) place(atom tuple, lit sat.Lit) (at atomIndex, isNew bool) {
	all := columns(1)<<len(atom) - 1
	for _, i := range t.index(all)[hashOf(atom, all)] {
		if slices.Equal(t.atoms[i], atom) {
			return i, false
		}
	}
	t.add(slices.Clone(atom), lit)
	return atomIndex(len(t.atoms) - 1), true
}
