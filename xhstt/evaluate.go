package xhstt

import (
	"fmt"
	"math/big"
	"slices"
)

// Evaluation is the cost of a timetable and where it comes from.
type Evaluation struct {
	Cost       Cost
	Violations []Violation // by constraint, then by point
	Standings  []Standing  // of all comparisons, in the same order
}

// Violation is a point of application that costs something.
type Violation struct {
	Constraint ConstraintIndex
	Point      int // the position in the constraint's list of points
	Cost       int64
}

// Evaluate costs a timetable. It returns an error if the solution is invalid,
// or if its cost does not fit in 63 bits.
func (in *Instance) Evaluate(solution *Solution) (*Evaluation, error) {
	meets, err := in.MeetsByEvent(solution)
	if err != nil {
		return nil, err
	}
	table := newTimetable(in, meets)
	evaluation := &Evaluation{}
	var hard, soft big.Int
	for index := range in.Constraints {
		c := &in.Constraints[index]
		total := &soft
		if c.Required {
			total = &hard
		}
		if int(c.Kind) >= len(kindNames) || (c.Kind == Defined) != (c.Definition != nil) {
			return nil, fmt.Errorf("constraint %q is of no known type", c.ID)
		}
		if !c.Kind.isStandard() && c.Kind != Defined && c.Function != Linear {
			return nil, fmt.Errorf("the cost function of rule %q is not linear", c.ID)
		}
		for point := range c.Points() {
			cost, values, err := table.cost(c, point)
			if err != nil {
				return nil, err
			}
			if c.Comparisons != nil {
				evaluation.Standings = append(evaluation.Standings, Standing{ConstraintIndex(index), point, values})
			}
			if cost == 0 {
				continue
			}
			if !total.Add(total, big.NewInt(cost)).IsInt64() {
				return nil, errTooCostly(c)
			}
			evaluation.Violations = append(evaluation.Violations, Violation{ConstraintIndex(index), point, cost})
		}
	}
	evaluation.Cost = Cost{hard.Int64(), soft.Int64()}
	return evaluation, nil
}

// cost is that of one point. A comparison has its sides' values too.
func (t *timetable) cost(c *Constraint, point int) (cost int64, values []int64, err error) {
	var units *big.Int
	if c.Comparisons == nil {
		deviations := t.deviations(c, point)
		if !slices.ContainsFunc(deviations, func(deviation int) bool { return deviation != 0 }) {
			return 0, nil, nil
		}
		units = c.Function.apply(deviations)
	} else {
		var fit bool
		if values, fit = t.values(&c.Comparisons[point]); !fit {
			return 0, nil, errTooCostly(c)
		}
		units = big.NewInt(c.Comparisons[point].deviation(c.Kind, values))
	}
	if !units.Mul(units, big.NewInt(int64(c.Weight))).IsInt64() {
		return 0, nil, errTooCostly(c)
	}
	return units.Int64(), values, nil
}

func errTooCostly(c *Constraint) error {
	return fmt.Errorf("the cost passes 2^63 at constraint %q", c.ID)
}

func (f CostFunction) apply(deviations []int) *big.Int {
	sum := new(big.Int)
	for _, deviation := range deviations {
		if deviation == 0 {
			continue
		}
		term := big.NewInt(int64(deviation))
		switch f {
		case SumSquares:
			term.Mul(term, term)
		case SumSteps:
			term.SetInt64(1)
		}
		sum.Add(sum, term)
	}
	switch f {
	case Quadratic:
		sum.Mul(sum, sum)
	case Step:
		sum.SetInt64(int64(sum.Sign()))
	}
	return sum
}
