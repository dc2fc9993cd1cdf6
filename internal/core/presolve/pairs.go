package presolve

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// Member is an event, as a rule sees it that also looks at one of its roles.
type Member struct {
	Event  xhstt.EventIndex
	Bundle BundleIndex
	// Task is the role's position among the bundle's tasks. If it is NoTask, the
	// rule can take the role to have Resource.
	Task     int
	Resource xhstt.ResourceIndex
	// Condition is the position of the task that a [primitive.Condition] looks at, or NoTask.
	Condition int
}

// NoTask is the position of a role that no engine fills.
const NoTask = -1

// PairPoint is a rule on two events.
type PairPoint struct {
	Rule    *primitive.Pair
	Members [2]Member
}

// LabelPoint is a rule on some events' labels.
type LabelPoint struct {
	Rule    *primitive.Labels
	Members []Member
}

// BundlesOfMembers returns the distinct ones.
func BundlesOfMembers(members ...Member) []BundleIndex {
	var bundles []BundleIndex
	for _, member := range members {
		bundles = append(bundles, member.Bundle)
	}
	return sorted.Distinct(bundles)
}

type roleKey struct {
	event xhstt.EventIndex
	role  int
}

// findTiedRoles marks the open roles whose resources a pair or labels tell apart.
func (p *Problem) findTiedRoles(open []Task) {
	p.tied = map[roleKey]bool{}
	key := func(e xhstt.EventIndex, name string) roleKey {
		return roleKey{e, p.Instance.Events[e].OpenRoleNamed(name)}
	}
	for _, at := range p.pairs {
		for i, name := range at.Primitive.(*primitive.Pair).Roles {
			p.tied[key(at.Events[i], name)] = true
		}
	}
	tasks := map[roleKey]*Task{}
	for i := 0; p.labels != nil && i < len(open); i++ {
		tasks[roleKey{open[i].Event, open[i].Role}] = &open[i]
	}
	for _, at := range p.labels {
		rule := at.Primitive.(*primitive.Labels)
		for _, e := range at.Events {
			if task := tasks[key(e, rule.Role)]; task != nil && !hasOneLabel(rule, task) {
				p.tied[key(e, rule.Role)] = true
			}
			if rule.IsConditional(e) {
				p.tied[key(e, rule.Only.Role)] = true
			}
		}
	}
}

func hasOneLabel(rule *primitive.Labels, task *Task) bool {
	only := rule.Of(task.Event, xhstt.NoResource)
	if task.MustBeFilled() && len(task.Domain) > 0 {
		only = rule.Of(task.Event, task.Domain[0])
	}
	return !slices.ContainsFunc(task.Domain, func(r xhstt.ResourceIndex) bool { return rule.Of(task.Event, r) != only })
}

// IsTied reports whether a rule beyond the task's own tells apart the resources that it may have.
func (p *Problem) IsTied(task Task) bool {
	return p.tied[roleKey{task.Event, task.Role}] || p.isLocked(task)
}

func (p *Problem) findPairsAndLabels() {
	anyOf := map[roleKey]xhstt.ResourceIndex{}
	for i := 0; p.labels != nil && i < len(p.Pooled); i++ {
		anyOf[roleKey{p.Pooled[i].Event, p.Pooled[i].Role}] = p.Pooled[i].Domain[0]
	}
	member := func(e xhstt.EventIndex, name string) Member {
		m, role := Member{e, p.BundleOf[e], NoTask, xhstt.NoResource, NoTask}, p.Instance.Events[e].RoleNamed(name)
		if role < 0 {
			return m
		}
		m.Task = slices.IndexFunc(p.Bundles[m.Bundle].Tasks, func(id TaskIndex) bool { return p.Tasks[id].Event == e && p.Tasks[id].Role == role })
		m.Resource = p.Instance.Events[e].Roles[role].Resource
		if resource, pooled := anyOf[roleKey{e, role}]; pooled {
			m.Resource = resource
		}
		return m
	}
	for _, at := range p.pairs {
		rule := at.Primitive.(*primitive.Pair)
		p.Pairs = append(p.Pairs, PairPoint{rule, [2]Member{member(at.Events[0], rule.Roles[0]), member(at.Events[1], rule.Roles[1])}})
	}
	for _, at := range p.labels {
		point := LabelPoint{Rule: at.Primitive.(*primitive.Labels)}
		for _, e := range at.Events {
			m, isPossible := member(e, point.Rule.Role), true
			if point.Rule.IsConditional(e) {
				m.Condition = member(e, point.Rule.Only.Role).Task
				isPossible = m.Condition != NoTask && sorted.Has(p.Tasks[p.Bundles[m.Bundle].Tasks[m.Condition]].Domain, point.Rule.Only.Resource)
			}
			if isPossible && (m.Task != NoTask || point.Rule.Of(e, m.Resource) != primitive.NoLabel) {
				point.Members = append(point.Members, m)
			}
		}
		p.Labels = append(p.Labels, point)
	}
}
