package constraints

import (
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// avoidClashes allows one use at a time. If the actor's lessons fill all the
// times that are open to it, it is also busy at each: that follows, but by a
// counting argument that a SAT solver would not find.
func (e *encoder) avoidClashes(actor presolve.ActorIndex) {
	open := 0
	for _, uses := range e.uses[actor] {
		e.count.AtMost(uses, 1)
		open += min(len(uses), 1)
	}
	lessons := 0
	for _, b := range e.problem.Actors[actor].Bundles {
		if bundle := &e.problem.Bundles[b]; bundle.Time != xhstt.NoTime || bundle.Rules.Requires(xhstt.AssignTime) {
			lessons += bundle.Duration
		}
	}
	if lessons > open {
		e.sink.AddClause()
	}
	for _, uses := range e.uses[actor] {
		if lessons == open && len(uses) > 0 {
			e.sink.AddClause(uses...)
		}
	}
}
