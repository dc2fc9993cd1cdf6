// Package sat is an incremental conflict-driven clause-learning SAT solver.
//
// It is tuned for formulas with very many binary clauses, and for use under
// MaxSAT: a solver is cheap to make, takes clauses between calls, solves under
// assumptions and a conflict budget, and can be steered towards a known
// solution. It never eliminates variables, so any variable may appear in a
// later clause or assumption.
//
// To read the code, start with the main loop in search.go. Each step that it
// names has a file of its own.
package sat
