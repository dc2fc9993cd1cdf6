// Package search improves timetables by simulated annealing and iterated local
// search. docs/search.md explains the method.
//
// [Compile] turns an instance into a [Model], which any number of goroutines
// may share, each with a [Search] of its own. The files' names give the layers:
//
//   - compile: the model and its tables
//   - state and cost: a timetable, and what a move would do to its cost
//   - moves and move: which move to try, and each kind of move
//   - run and penalties: the one walk and the ways to run it, and the weights of hard costs
//   - threads: teams and races
//
// Pupils who choose have files in each layer, and their types in pupils.go.
package search

import (
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/xhstt"
)

type (
	// pieceIndex names a slot for one meet of a bundle, or one period of a glued bundle.
	pieceIndex int32
	// rowIndex names a week of busy times: an actor's, under its own index, or a glued bundle's.
	rowIndex int32
	// pointIndex names something that costs, and has a penalty of its own for its hard cost.
	pointIndex int32
	// sumIndex names a number that moves add to: an actor's scaled workload, under
	// its own index, or one that comparisons need.
	sumIndex int32
	// watchIndex indexes Model.watches.
	watchIndex int32
	countPoint = presolve.BundlePoint[*primitive.Count]
)

const noRow rowIndex = -1

// Model is an instance compiled for fast moves. It is read-only.
type Model struct {
	// The table may be changed before a search is made.
	tuning.Table

	problem *presolve.Problem
	calendar

	bundles   []bundle
	pieces    []piece
	rows      []row
	tasks     []task
	spreads   []spread
	pools     []pool
	points    []point
	entries   []entry // the tables of all profiles
	workloads presolve.Workloads
	brief     brief
	*choosing      // nil unless some pupil has a choice
	constant  cost // that no move changes

	recurrences   []xhstt.Slot     // by time: its slot in all weeks, if some bundles echo others
	widths        func() []float64 // by point: the factor that the width of its meets gives its penalty
	pulledRows    []rowIndex
	hasTrails     bool
	amounts       []*amounts // by rule on labels; nil if none is on amounts
	leastHardCost int64      // that the constant and the points' floors add up to
	excesses      []excess   // if there is any, there is no timetable without a hard cost
	watches       []watch
	watchOf       map[*primitive.Rule]watchIndex
	comparisons   []comparison

	movable    []pieceIndex // those whose time may change
	staffed    []pieceIndex // those with tasks, once for each task
	reshapable []pieceIndex // those that may be split and merged
	locked     []pieceIndex // those that a lock may want elsewhere
	staffSize  int          // tasks, summed over pieces
	tallies    []int32      // spread counts and free pool places, in an empty timetable
	firstSums  []int64      // likewise
}

// bundle is a presolve.Bundle with what moves need to know of it.
type bundle struct {
	// The fields that most moves read come first, to share cache lines.
	longest      int32
	glue         rowIndex             // its own row if it is glued, else noRow
	twin         presolve.BundleIndex // equal for bundles whose meets could stand in for each other
	point        pointIndex
	allowed      []bool     // by (length-1)*times + start
	clashRows    []rowIndex // enough rows to meet every bundle that it can clash with
	tasks        []presolve.TaskIndex
	starts       [][]xhstt.TimeIndex // by length-1: the allowed ones
	startsMatter bool                // its rules cost differently at different allowed starts
	fixed        bool                // it has a preassigned time
	reshapable   bool
	rows         []rowIndex // of its preassigned actors, once for each use
	priced       []rowIndex // its glue and those rows, if their times can cost anything
	spreads      []spreadUse
	counted      []spreadUse // spreads, or those of its glue
	demands      []presolve.Demand
	ties         []pointIndex // the rules on it and others that are costed afresh, and its locks
	trails       []trailUse
	amounts      []amountUse
	companions   []presolve.BundleIndex // those that a chain takes along, where they touch it
	echoes       []presolve.BundleIndex // those that should have its slots in other weeks

	first, end pieceIndex
	startSets  []timeSet // starts, as sets
	unplacing  cost      // of leaving one period without a time
	shape      presolve.Shape
	rules      []eventRule
	watches    []watchIndex
	locks      []*presolve.LockPoint // the soft ones that keep some meet
	sets       []setIndex
	cutFloor   int64          // the hard cost of cutting it, at best
	cut        presolve.Shape // its cheapest shape, even if it is glued
	hasSeats   bool
}

// eventRule is a rule on the meets of a bundle, shared by copies of its events.
type eventRule struct {
	*primitive.Meets
	copies int64
}

type piece struct {
	of    *bundle
	staff int32 // where the resources of its tasks start in a timetable's staff
}

// row is the fixed part of a week of busy times.
type row struct {
	profile  *profile
	guides   []guide
	pulled   bool  // its guide is a soft one that pulls stand in for
	copies   int64 // how many resources it stands for
	clash    cost  // of one clash, for all copies; an estimate if clashes is set
	point    pointIndex
	duration int32                            // of its glued bundle; 0 for an actor
	spreads  []spreadUse                      // of its glued bundle, those that the profile leaves out
	clashes  primitive.List[*primitive.Clash] // set if clashes do not simply add up
	workload pointIndex                       // 0 if it has no limit
	bundles  []presolve.BundleIndex
	tasks    []presolve.TaskIndex // that it may be given
	watches  []watchIndex
}

// task is a presolve.Task with its place in the model.
type task struct {
	bundle     presolve.BundleIndex
	position   int32 // among its bundle's tasks
	candidates []rowIndex
	optional   bool                 // leaving it empty may be best
	points     []pointIndex         // its own, then its courses
	course     []presolve.TaskIndex // the tasks that should have the same resource, itself among them
}

type pool struct {
	tally  int32 // where its free places start, by time
	weight int64
	point  pointIndex
	users  []pieceIndex
}

type pointKind uint8

const (
	rowPoint pointKind = iota
	spreadPoint
	poolPoint
	pupilPoint
	choicePoint
	// The rest are costed afresh whenever a move touches them.
	bundlePoint
	taskPoint
	coursePoint
	linkPoint
	orderPoint
	pairPoint
	labelPoint
	workloadPoint
	lockPoint
	comparisonPoint
	vacancyPoint
	balancePoint
)

func (k pointKind) isCostedAfresh() bool {
	return k > choicePoint
}

type point struct {
	kind    pointKind
	subject int32   // an index into the model's or the problem's list of that kind
	floor   int64   // the hard cost that it has in any timetable
	share   float64 // 1 over the hard cost of the least violation there, or 0 if it has none
}

// Compile prepares an instance for search, with every reduction that pays.
// Some are heuristic: the model may lack the best timetable.
func Compile(instance *xhstt.Instance) *Model {
	return compile(presolve.New(instance, presolve.Heuristic))
}

// CompileReduced is Compile for a caller that has made the reductions already.
func CompileReduced(problem *presolve.Problem) *Model {
	return compile(problem)
}

// Pieces returns how many things the search moves, which measures the size of a school.
func (m *Model) Pieces() int {
	return len(m.pieces)
}

// CompileWithoutPools is like Compile, but the search assigns every resource itself.
func CompileWithoutPools(instance *xhstt.Instance) *Model {
	return compile(presolve.New(instance, presolve.Staffed))
}

// CompileUnreduced gives a slower model that can express every timetable. It
// suits a polish.
func CompileUnreduced(instance *xhstt.Instance) *Model {
	return compile(presolve.New(instance, presolve.Lossless))
}

func (m *Model) bundleOf(p pieceIndex) *bundle {
	return m.pieces[p].of
}

func (m *Model) allows(b *bundle, at placement) bool {
	return uint(at.start) < uint(m.times) && at.length <= b.longest && b.allowed[int(at.length-1)*m.times+int(at.start)]
}
