// Package recost costs changes to a timetable with the reference evaluator, at just the points that they touch.
package recost

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/xhstt"
)

// PointIndex indexes Timetable.Points.
type PointIndex int32

// Point is a constraint at one of its points of application.
type Point struct {
	*xhstt.Constraint
	Position int
	// These are what it is about.
	OnEvents    []xhstt.EventIndex
	OnResources []xhstt.ResourceIndex

	cost int64 // in the timetable as it is
	seen int   // by the last change that touched it
}

// Timetable is one on which changes are tried. It is not safe for concurrent use.
type Timetable struct {
	Points     []Point
	OfEvent    [][]PointIndex
	OfResource [][]PointIndex

	evaluator evaluator
	meets     []xhstt.Meet
	positions []int // of each meet among its event's
	changes   int
	err       error
}

// Change has another place for one of the timetable's meets.
type Change struct {
	At int
	xhstt.Meet
}

// evaluator is what the reference evaluator's own timetable can do, beyond its public interface.
type evaluator interface {
	Replace(position int, meet xhstt.Meet)
	CostAt(c *xhstt.Constraint, point int) (int64, error)
}

// receiver is a type of constraint that only keeps the timetable which it is asked to measure.
type receiver struct{ evaluator }

func (*receiver) Type() string { return "Receiver" }

func (r *receiver) Deviations(t xhstt.Timetable, _ *xhstt.Constraint, _ int) []int {
	r.evaluator = t.(evaluator)
	return nil
}

// New takes a timetable whose meets have their preassignments filled in, and its evaluation.
func New(in *xhstt.Instance, solution *xhstt.Solution, evaluation *xhstt.Evaluation) (*Timetable, error) {
	var received receiver
	probe := xhstt.Constraint{Kind: xhstt.Defined, Definition: &received, Events: []xhstt.EventIndex{0}}
	if _, err := in.With([]xhstt.Constraint{probe}).Evaluate(solution); err != nil {
		return nil, err
	}
	t := &Timetable{
		OfEvent: make([][]PointIndex, len(in.Events)), OfResource: make([][]PointIndex, len(in.Resources)),
		evaluator: received.evaluator, meets: solution.Meets,
	}
	counts := make([]int, len(in.Events))
	for _, meet := range solution.Meets {
		t.positions = append(t.positions, counts[meet.Event])
		counts[meet.Event]++
	}
	firstPoints := t.addPoints(in)
	for _, v := range evaluation.Violations {
		t.Points[firstPoints[v.Constraint]+v.Point].cost = v.Cost
	}
	return t, nil
}

// addPoints returns where each constraint's begin.
func (t *Timetable) addPoints(in *xhstt.Instance) (firsts []int) {
	total := 0
	for i := range in.Constraints {
		firsts = append(firsts, total)
		total += in.Constraints[i].Points()
	}
	t.Points = make([]Point, 0, total)
	for i := range in.Constraints {
		c := &in.Constraints[i]
		for position := range c.Points() {
			index, p := PointIndex(len(t.Points)), Point{Constraint: c, Position: position}
			if c.Weight > 0 {
				p.OnEvents, p.OnResources = kinds.Subjects(in, c, position)
			}
			for _, e := range p.OnEvents {
				t.OfEvent[e] = append(t.OfEvent[e], index)
			}
			for _, r := range p.OnResources {
				t.OfResource[r] = append(t.OfResource[r], index)
			}
			t.Points = append(t.Points, p)
		}
	}
	return firsts
}

// Cost returns what some changes would add.
func (t *Timetable) Cost(changes []Change) (cost xhstt.Cost) {
	t.try(changes, func(index PointIndex) bool {
		if t.Points[index].Required {
			cost.Hard += t.rise(index)
		} else {
			cost.Soft += t.rise(index)
		}
		return true
	})
	return cost
}

// Broken returns the required points whose cost some changes would raise, up to a number.
func (t *Timetable) Broken(changes []Change, most int) (broken []PointIndex) {
	t.try(changes, func(index PointIndex) bool {
		if t.Points[index].Required && t.rise(index) > 0 {
			broken = append(broken, index)
		}
		return len(broken) < most
	})
	return broken
}

// Err is set once some cost has been too high to count.
func (t *Timetable) Err() error { return t.err }

func (t *Timetable) rise(index PointIndex) int64 {
	p := &t.Points[index]
	cost, err := t.evaluator.CostAt(p.Constraint, p.Position)
	t.err = cmp.Or(t.err, err)
	return cost - p.cost
}

// try makes some changes for as long as it visits the points that they touch.
func (t *Timetable) try(changes []Change, visit func(PointIndex) (goesOn bool)) {
	for _, change := range changes {
		t.evaluator.Replace(t.positions[change.At], change.Meet)
	}
	t.changes++
	ends := func(index PointIndex) bool {
		isNew := t.Points[index].seen != t.changes
		t.Points[index].seen = t.changes
		return isNew && !visit(index)
	}
	endsAt := func(r xhstt.ResourceIndex) bool {
		return r != xhstt.NoResource && slices.ContainsFunc(t.OfResource[r], ends)
	}
	for _, change := range changes {
		if slices.ContainsFunc(t.OfEvent[change.Event], ends) || slices.ContainsFunc(change.Resources, endsAt) ||
			slices.ContainsFunc(t.meets[change.At].Resources, endsAt) {
			break
		}
	}
	for _, change := range changes {
		t.evaluator.Replace(t.positions[change.At], t.meets[change.At])
	}
}
