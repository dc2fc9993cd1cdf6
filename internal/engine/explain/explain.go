// Package explain says why a school has no timetable that keeps all its hard constraints.
package explain

import (
	"context"
	"strings"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// Explanation is what was found out. Its keys are those of explain --json.
type Explanation struct {
	Status hybrid.Status `json:"status"` // feasible, infeasible or unknown
	// HardBound is proved: no timetable has a lower hard cost.
	HardBound int64 `json:"hard_bound"`
	// Conflicts share no point of application, so their bounds add up.
	Conflicts []Conflict `json:"conflicts"`
	// Complete says that all that is in no conflict can be kept together.
	Complete bool `json:"complete"`
}

// Conflict is a set of hard constraints, at some of their points, that cannot all hold.
type Conflict struct {
	Summary     string `json:"summary"`
	LeastChange string `json:"least_change"`
	HardBound   int64  `json:"hard_bound"`
	Method      Method `json:"method"`
	// Minimal says that without any one of its points the rest can hold. A count is not tested for that.
	Minimal     bool   `json:"minimal"`
	Constraints []Rule `json:"constraints"`
}

// Rule is one constraint's part in a conflict, with the Ids of what it applies to there.
type Rule struct {
	ID          string   `json:"id"`
	Type        string   `json:"type"`
	Sentence    string   `json:"sentence"`
	Events      []string `json:"events,omitempty"`
	EventGroups []string `json:"event_groups,omitempty"`
	Resources   []string `json:"resources,omitempty"`
}

// The methods of a conflict.
const (
	byCounting Method = "counting"
	byCore     Method = "core"
)

// Method is how a conflict was found.
type Method string

// Explain finds conflicts, by counting where it can and else by SAT, until what
// is left can be kept or the context ends.
func Explain(ctx context.Context, instance *xhstt.Instance, threads int) (Explanation, error) {
	s := newSchool(instance)
	return s.addCores(ctx, s.count(ctx), threads)
}

func (s *school) spend(found *Explanation, c Conflict, points []pointIndex) {
	c.Constraints = s.rules(points)
	found.Status, found.HardBound, found.Conflicts = hybrid.Infeasible, found.HardBound+c.HardBound, append(found.Conflicts, c)
	for _, p := range points {
		s.points[p].spent = true
	}
}

func (s *school) count(ctx context.Context) Explanation {
	found := Explanation{Status: hybrid.Unknown, Conflicts: []Conflict{}}
	for ctx.Err() == nil {
		sh := s.worstShortage()
		if sh == nil {
			break
		}
		s.spend(&found, Conflict{Summary: sh.summary, LeastChange: sh.remedy, HardBound: s.leastCost(sh), Method: byCounting}, sh.points())
	}
	return found
}

func (s *school) addCores(ctx context.Context, found Explanation, threads int) (Explanation, error) {
	for {
		core, conflicts, status, err := s.findCore(ctx, threads)
		if found.Complete = status == sat.Satisfiable; err != nil || status != sat.Unsatisfiable {
			if found.Complete && len(found.Conflicts) == 0 {
				found.Status = hybrid.Feasible
			}
			return found, err
		}
		shrinker := shrinker{school: s, conflicts: 2 * conflicts}
		core = shrinker.shrink(ctx, nil, core, false)
		c := Conflict{Summary: "These constraints cannot all hold", LeastChange: "Relax one of them", Method: byCore, Minimal: !shrinker.unsure}
		if len(core) == 1 {
			c.Summary, c.LeastChange = "This constraint cannot hold", "Relax it"
		} else if !c.Minimal {
			c.Summary += ", but the list was not shrunk to those that matter"
			c.LeastChange = "Some of them must be relaxed, and a longer --time may show which"
		}
		var breaches []string
		if c.HardBound, breaches, err = s.leastBreach(ctx, core); err != nil {
			return found, err
		}
		if breaches != nil {
			c.LeastChange += ". The cheapest way is to allow this: " + strings.Join(breaches, "; ")
		}
		s.spend(&found, c, core)
	}
}
