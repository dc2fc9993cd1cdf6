package rules

import "github.com/bellsat/bellsat/xhstt"

// Affects reports whether a constraint of an instance is one of the school's own
// rules, or one of the archive's that they have changed.
func Affects(in *xhstt.Instance, index xhstt.ConstraintIndex) bool {
	standard := in.Standard().Constraints
	return int(index) >= len(standard) ||
		in.Constraints[index].Weight != standard[index].Weight || in.Constraints[index].Required != standard[index].Required
}

// Split returns a timetable's evaluation by the archive alone, and the rules'
// share of its whole evaluation. Without rules, that share is nil.
func Split(in *xhstt.Instance, solution *xhstt.Solution, whole *xhstt.Evaluation) (standard, share *xhstt.Evaluation, err error) {
	if in.Standard() == in {
		return whole, nil, nil
	}
	share = &xhstt.Evaluation{Standings: whole.Standings}
	for _, violation := range whole.Violations {
		if !Affects(in, violation.Constraint) {
			continue
		}
		share.Violations = append(share.Violations, violation)
		if in.Constraints[violation.Constraint].Required {
			share.Cost.Hard += violation.Cost
		} else {
			share.Cost.Soft += violation.Cost
		}
	}
	standard, err = in.Standard().Evaluate(solution)
	return standard, share, err
}
