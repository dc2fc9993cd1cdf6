// Package kinds says what each kind of constraint is: which primitive it comes
// down to, and what it asks in words. To add one, see docs/adding-a-constraint.md.
package kinds

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// kind is a row of the table.
type kind struct {
	lower func(Source) primitive.Primitive
	// duty follows the name of a point and "must".
	duty func(Source) string
	// perPoint is set if the primitive differs from point to point.
	perPoint bool
}

var table = map[xhstt.Kind]kind{
	xhstt.AssignTime:            {lower: assignTime, duty: says("have a time")},
	xhstt.SplitEvents:           {lower: splitEvents, duty: splitEventsDuty},
	xhstt.DistributeSplitEvents: {lower: distributeSplitEvents, duty: distributeSplitEventsDuty},
	xhstt.PreferTimes:           {lower: preferTimes, duty: preferTimesDuty},
	xhstt.SpreadEvents:          {lower: spreadEvents, duty: spreadEventsDuty},
	xhstt.LinkEvents:            {lower: linkEvents, duty: says("run all its lessons together")},
	xhstt.OrderEvents:           {lower: orderEvents, duty: says("come in that order"), perPoint: true},
	xhstt.LockRule:              {lower: lock, duty: lockDuty},

	xhstt.AssignResource:        {lower: assignResource, duty: assignResourceDuty},
	xhstt.PreferResources:       {lower: preferResources, duty: preferResourcesDuty},
	xhstt.AvoidSplitAssignments: {lower: avoidSplitAssignments, duty: avoidSplitAssignmentsDuty},
	xhstt.LimitWorkload:         {lower: limitWorkload, duty: limitWorkloadDuty},

	xhstt.AvoidClashes:          {lower: avoidClashes, duty: says("not be booked twice at one time")},
	xhstt.AvoidUnavailableTimes: {lower: avoidUnavailableTimes, duty: avoidUnavailableTimesDuty},
	xhstt.LimitIdleTimes:        {lower: limitIdleTimes, duty: limitIdleTimesDuty},
	xhstt.ClusterBusyTimes:      {lower: clusterBusyTimes, duty: clusterBusyTimesDuty},
	xhstt.LimitBusyTimes:        {lower: limitBusyTimes, duty: limitBusyTimesDuty},
	xhstt.SequenceRule:          {lower: sequence, duty: sequenceDuty},

	xhstt.StudentChoice:    {lower: studentChoice, duty: studentChoiceDuty},
	xhstt.BalanceClassSize: {lower: balanceClassSize, duty: balanceClassSizeDuty},

	xhstt.FairRule:    {lower: comparing(primitive.Difference), duty: fairDuty, perPoint: true},
	xhstt.AtLeastRule: {lower: comparing(primitive.Lowest), duty: atLeastDuty, perPoint: true},
	xhstt.DependRule:  {lower: depend, duty: dependDuty, perPoint: true},
}

// Defined is a kind that brings its own row. It is the Definition of a
// constraint of type [xhstt.Defined], and its fields are the constraint's parameters.
type Defined interface {
	xhstt.Definition
	// Lower returns the primitive for a point. Return the same one for points that are alike.
	Lower(Source) primitive.Primitive
	// Duty is what it asks, to follow the name of a point and "must".
	Duty(Source) string
}

// Shared is embedded by a [Defined] kind whose primitive is the same at all points.
type Shared struct{}

func (Shared) isShared() {}

// kindOf panics on a kind that has no row, since an engine would otherwise ignore it.
func kindOf(c *xhstt.Constraint) kind {
	if defined, ok := c.Definition.(Defined); ok {
		_, shared := defined.(interface{ isShared() })
		return kind{defined.Lower, defined.Duty, !shared}
	}
	row, known := table[c.Kind]
	if !known {
		panic(fmt.Sprintf("kinds: constraint %q has the type %s, which has no lowering", c.ID, c.Type()))
	}
	return row
}

// Source is a constraint at one of its points, as a kind's functions get it.
type Source struct {
	*xhstt.Constraint
	In       *xhstt.Instance
	Position int
	// Rule is for the primitive to embed.
	Rule primitive.Rule

	watch func(xhstt.Point) primitive.Point
}

// Watch returns a point of another constraint, for a [primitive.Compare] to look at.
func (s Source) Watch(c *xhstt.Constraint, position int) primitive.Point {
	return s.watch(xhstt.Point{Constraint: c, Position: position})
}

// Duty is what a constraint asks at a point, to follow the point's name and "must".
func Duty(in *xhstt.Instance, c *xhstt.Constraint, position int) string {
	if c.Gloss.Duty != "" {
		return c.Gloss.Duty
	}
	return kindOf(c).duty(Source{Constraint: c, In: in, Position: position})
}

func says(duty string) func(Source) string {
	return func(Source) string { return duty }
}

// Names returns those of the table's kinds, and of the defined ones that an instance has.
func Names(in *xhstt.Instance) []string {
	var names []string
	for listed := range table {
		names = append(names, listed.String())
	}
	for i := range in.Constraints {
		names = append(names, in.Constraints[i].Type())
	}
	slices.Sort(names)
	return slices.Compact(names)
}
