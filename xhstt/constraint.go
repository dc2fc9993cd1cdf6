package xhstt

import (
	"fmt"
	"math"
)

// Kind is the type of a constraint.
type Kind uint8

// The 16 constraint types, in the specification's order. Stored files hold
// fingerprints of their numbers, so those must never change.
const (
	AssignResource Kind = iota
	AssignTime
	SplitEvents
	DistributeSplitEvents
	PreferResources
	PreferTimes
	AvoidSplitAssignments
	SpreadEvents
	LinkEvents
	OrderEvents
	AvoidClashes
	AvoidUnavailableTimes
	LimitIdleTimes
	ClusterBusyTimes
	LimitBusyTimes
	LimitWorkload
)

var kindNames = [...]string{
	"AssignResource", "AssignTime", "SplitEvents", "DistributeSplitEvents",
	"PreferResources", "PreferTimes", "AvoidSplitAssignments", "SpreadEvents",
	"LinkEvents", "OrderEvents", "AvoidClashes", "AvoidUnavailableTimes",
	"LimitIdleTimes", "ClusterBusyTimes", "LimitBusyTimes", "LimitWorkload",
	"Sequence", "Lock", "Fair", "AtLeast", "Depend", "Defined",
	"StudentChoice", "BalanceClassSize",
}

// String returns the type's name: for one of XHSTT, that of its element without the suffix "Constraint".
func (k Kind) String() string {
	if int(k) >= len(kindNames) {
		return fmt.Sprintf("Kind(%d)", k)
	}
	return kindNames[k]
}

// CostFunction turns the deviations of a point into a cost.
type CostFunction uint8

// The cost functions. ITC2011 archives call the first three Sum, SquareSum
// and StepSum; the last two exist only there.
const (
	Linear     CostFunction = iota // the sum of the deviations
	Quadratic                      // the square of that sum
	Step                           // 1 if that sum is positive
	SumSquares                     // the sum of their squares
	SumSteps                       // how many are positive
)

// Unlimited is the Max of a [Range] that has no upper limit.
const Unlimited = math.MaxInt32

// Range is an inclusive pair of limits.
type Range struct {
	Min, Max int
}

// Deviation returns how far x lies below Min or above Max.
func (r Range) Deviation(x int) int {
	if x < r.Min {
		return r.Min - x
	}
	return max(x-r.Max, 0)
}

// EventPair is a point of an OrderEvents constraint.
type EventPair struct {
	First, Second EventIndex
	Separation    Range
}

// Constraint is a rule of any type. Each field is set only for the
// types that have it.
type Constraint struct {
	Label
	Kind     Kind
	Required bool
	Weight   int
	Function CostFunction

	// The points of application: one of these lists, by type. A point that is
	// listed twice costs twice. Events holds only those that the type applies
	// to, so none with the role missing or with a preassignment in the way.
	// A type on busy times may have EventGroups in place of Resources. Each group
	// then stands for a resource that attends just its events.
	Events      []EventIndex
	EventGroups []EventGroupIndex
	EventPairs  []EventPair
	Resources   []ResourceIndex
	Comparisons []Comparison

	Role         string              // AssignResource, PreferResources, AvoidSplitAssignments
	Preferred    []ResourceIndex     // PreferResources; ascending
	Times        []TimeIndex         // PreferTimes, AvoidUnavailableTimes; ascending
	Duration     int                 // DistributeSplitEvents; PreferTimes, where 0 means any
	Durations    Range               // SplitEvents
	Limits       Range               // the number of meets, times or groups, or the workload
	TimeGroups   []TimeGroupIndex    // SpreadEvents, LimitIdleTimes, ClusterBusyTimes, LimitBusyTimes
	GroupLimits  []Range             // SpreadEvents; one for each of TimeGroups
	Sections     []EventGroupIndex   // StudentChoice, BalanceClassSize
	CountedTypes []ResourceTypeIndex // BalanceClassSize: one, or none for all
	CountsNobody bool                // AvoidSplitAssignments: an empty role counts as one more resource
	Sequence     *Sequence           // SequenceRule
	Lock         *Lock               // LockRule
	Definition   Definition          // Defined

	// Gloss is set if the constraint was translated from another format.
	Gloss Gloss
}

// Points returns the number of points of application.
func (c *Constraint) Points() int {
	return len(c.Events) + len(c.EventGroups) + len(c.EventPairs) + len(c.Resources) + len(c.Comparisons)
}

// Cost is what a timetable costs. Hard is compared first.
type Cost struct {
	Hard int64 // the infeasibility value
	Soft int64 // the objective value
}

// Less reports whether c is better than other.
func (c Cost) Less(other Cost) bool {
	return c.Hard < other.Hard || c.Hard == other.Hard && c.Soft < other.Soft
}

// String formats the cost as hard/soft.
func (c Cost) String() string {
	return fmt.Sprintf("%d/%d", c.Hard, c.Soft)
}
