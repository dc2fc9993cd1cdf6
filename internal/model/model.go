// Package model solves a problem that one of the modelling languages has stated.
package model

import (
	"encoding/json"
	"iter"

	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// Problem is a model with its data, as a formula.
type Problem interface {
	Formula() *logic.Formula
	// Decisions are the literals that tell two solutions apart.
	Decisions() []sat.Lit
	// Interpret reads the decisions from a model of the formula. A plain interpreter then checks and costs them.
	Interpret(model maxsat.Model) (Solution, error)
	// Meanings says what the formula's variables stand for.
	Meanings() iter.Seq[Meaning]
}

// Solution keeps every hard constraint.
type Solution struct {
	Cost     int64
	Values   []Value
	Violated []Violation
}

// Value is that of a variable, an array or a relation.
type Value struct {
	Name string
	JSON json.RawMessage
	Line string // the name and the value, as the language writes them
}

// Violation is a soft constraint that does not hold.
type Violation struct {
	Label string `json:"label,omitempty"`
	File  string `json:"file"`
	Line  int    `json:"line"`
	Cost  int64  `json:"cost"`
}

// Meaning is a line of a map: either a relation's tuple with its variable, or an integer variable.
type Meaning struct {
	Name  string          `json:"name"`
	Tuple json.RawMessage `json:"tuple,omitempty"`
	Var   int             `json:"var,omitempty"`
	// The value is the base, plus the weight of each pair of a literal and a weight whose literal is true.
	Base  *int64     `json:"base,omitempty"`
	Terms [][2]int64 `json:"terms,omitempty"`
}
