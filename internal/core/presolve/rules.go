package presolve

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// The rules at one place. Only watches have weight 0.
type (
	// MeetRules are those on an event's meets.
	MeetRules = primitive.List[*primitive.Meets]
	// RoleRules are those on an open role.
	RoleRules = primitive.List[*primitive.Role]
)

// ResourceRules are those on one resource.
type ResourceRules struct {
	Clashes primitive.List[*primitive.Clash]
	Weeks   primitive.List[*primitive.Week]
	Loads   primitive.List[*primitive.Load]

	forbidden []xhstt.TimeIndex // ascending
}

// filed is the lowered rules, by what they are about.
type filed struct {
	eventRules    []MeetRules                       // by event
	roleRules     []RoleRules                       // by event
	locks         []primitive.List[*primitive.Keep] // by event
	resourceRules []ResourceRules
	// The points of each primitive on several events.
	counts, links, orders, pairs, labels, courses, choices, balances []primitive.Point

	// A marker is a resource, numbered after the instance's, that attends the events of a rule.
	markers   map[string]xhstt.ResourceIndex
	markersOf [][]xhstt.ResourceIndex // by event
}

// file is the one place that tells the primitives apart. The engines get a list of each.
func (p *Problem) file(points []primitive.Point) {
	events := len(p.Instance.Events)
	p.eventRules, p.roleRules, p.locks = make([]MeetRules, events), make([]RoleRules, events), make([]primitive.List[*primitive.Keep], events)
	p.resourceRules = make([]ResourceRules, len(p.Instance.Resources))
	p.markers, p.markersOf = map[string]xhstt.ResourceIndex{}, make([][]xhstt.ResourceIndex, events)
	for _, at := range points {
		_, isChoice := at.Primitive.(*primitive.Choice)
		if rule := at.Base(); rule.IsWatch() {
			p.Watches = append(p.Watches, rule)
		} else if !rule.Required && at.Position == 0 && !isChoice {
			p.SoftPrices = append(p.SoftPrices, rule.Price)
		}
		switch rule := at.Primitive.(type) {
		case *primitive.Meets:
			add(&p.eventRules[at.Events[0]], rule)
		case *primitive.Role:
			add(&p.roleRules[at.Events[0]], rule)
		case *primitive.Keep:
			add(&p.locks[at.Events[0]], rule)
		case *primitive.Clash:
			add(&p.rulesAt(at).Clashes, rule)
		case *primitive.Load:
			add(&p.rulesAt(at).Loads, rule)
		case *primitive.Week:
			p.rulesAt(at).addWeek(rule)
		case *primitive.Count:
			p.counts = append(p.counts, at)
		case *primitive.Link:
			p.links = append(p.links, at)
		case *primitive.Order:
			p.orders = append(p.orders, at)
		case *primitive.Pair:
			p.pairs = append(p.pairs, at)
		case *primitive.Labels:
			p.labels = append(p.labels, at)
		case *primitive.Distinct:
			p.courses = append(p.courses, at)
		case *primitive.Choice:
			p.choices = append(p.choices, at)
		case *primitive.Balance:
			p.balances = append(p.balances, at)
		case *primitive.Compare:
			if rule.Sides != nil {
				p.Comparisons = append(p.Comparisons, rule)
			}
		default:
			panic(fmt.Sprintf("presolve: the primitive %T is not filed", rule))
		}
	}
}

// rulesAt returns those of a point's resource, or of the marker for its events.
func (p *Problem) rulesAt(at primitive.Point) *ResourceRules {
	if at.Resource != xhstt.NoResource {
		return &p.resourceRules[at.Resource]
	}
	key := fmt.Sprint(at.Events)
	marker, known := p.markers[key]
	if !known {
		marker = xhstt.ResourceIndex(len(p.resourceRules))
		p.markers[key], p.resourceRules = marker, append(p.resourceRules, ResourceRules{})
		for _, e := range at.Events {
			p.markersOf[e] = append(p.markersOf[e], marker)
		}
	}
	return &p.resourceRules[marker]
}

// IsMarker reports whether an actor stands for no resource of the instance, but for the events of a rule.
func (p *Problem) IsMarker(actor *Actor) bool {
	return int(actor.Resources[0]) >= len(p.Instance.Resources)
}

func add[P primitive.Primitive](list *primitive.List[P], rule P) {
	*list = append(*list, rule)
}

func (r *ResourceRules) addWeek(rule *primitive.Week) {
	r.Weeks = append(r.Weeks, rule)
	if !rule.Required {
		return
	}
	if absences := rule.Absences(); absences != nil {
		r.forbidden = sorted.Distinct(append(absences, r.forbidden...))
	}
}

// IsExclusive reports whether the resource must not clash.
func (r *ResourceRules) IsExclusive() bool {
	return r.Clashes.HardWeight() > 0
}

// Forbids reports whether a hard rule keeps the resource free at the time.
func (r *ResourceRules) Forbids(time xhstt.TimeIndex) bool {
	return sorted.Has(r.forbidden, time)
}

// Watched reports whether one of the rules is a watch.
func (r *ResourceRules) Watched() bool {
	return r.Clashes.Watched() || r.Weeks.Watched() || r.Loads.Watched()
}

// Key is equal for equal rules, and empty if there are none.
func (r *ResourceRules) Key() string {
	return r.Clashes.Key() + r.Weeks.Key() + r.Loads.Key()
}

// isPlain reports whether all that is asked of a resource is not to clash, nor to be used while unavailable.
func (r *ResourceRules) isPlain() bool {
	return r.IsExclusive() && r.Clashes.AllHard() && r.Loads == nil &&
		!slices.ContainsFunc(r.Weeks, func(rule *primitive.Week) bool { return !rule.Required || !rule.IsAbsence() })
}

// openRoles returns them with their rules and domains.
func (p *Problem) openRoles() []Task {
	in := p.Instance
	var open []Task
	domains := map[string][]xhstt.ResourceIndex{} // shared, since a large school has few, and long ones
	for e := range in.Events {
		for position, role := range in.Events[e].Roles {
			if role.Resource != xhstt.NoResource {
				continue
			}
			task := Task{Event: xhstt.EventIndex(e), Role: position}
			task.Rules = p.roleRules[e].Where(func(rule *primitive.Role) bool { return rule.Name == role.Name })
			key := fmt.Sprint(role.Type, task.Rules.Key())
			if _, known := domains[key]; !known {
				domains[key] = p.domain(in.ResourceTypes[role.Type].Resources, task.Rules)
			}
			task.Domain = domains[key]
			open = append(open, task)
		}
	}
	return open
}

// domain drops the candidates that a hard rule objects to.
func (p *Problem) domain(candidates []xhstt.ResourceIndex, rules RoleRules) []xhstt.ResourceIndex {
	if p.Level == Lossless {
		return candidates
	}
	return allowedBy(candidates, rules)
}

func allowedBy(candidates []xhstt.ResourceIndex, rules RoleRules) []xhstt.ResourceIndex {
	for _, rule := range rules.Hard() {
		candidates = slices.DeleteFunc(slices.Clone(candidates), rule.Objects)
	}
	return candidates
}

// Fillers returns the rules that object to an empty role.
func (t *Task) Fillers() RoleRules {
	return t.Rules.Where(func(rule *primitive.Role) bool { return rule.Filled })
}

// MustBeFilled reports whether one of those is hard.
func (t *Task) MustBeFilled() bool {
	return slices.ContainsFunc(t.Rules, func(rule *primitive.Role) bool { return rule.Filled && rule.Required })
}

// AllowsStart reports whether no hard rule objects to where a meet starts.
func AllowsStart(rules MeetRules, start xhstt.TimeIndex, duration int) bool {
	return !slices.ContainsFunc(rules, func(rule *primitive.Meets) bool { return rule.Required && rule.Misplaces(start, duration) })
}

// Allows reports whether a meet can start at a time without a hard cost of
// its own making: it fits, is preferred, its resources are available, and no
// lock is against it.
func (b *Bundle) Allows(start xhstt.TimeIndex, duration int) bool {
	end := int(start) + duration
	return (b.Time == xhstt.NoTime || b.Time == start) && end <= len(b.Blocked) &&
		!slices.Contains(b.Blocked[start:end], true) && AllowsStart(b.Rules, start, duration) && b.pinsAllow(start, duration)
}

// Absences marks, by resource and time, where any rule wants a resource free.
type Absences []bool

// AbsencesOf takes an instance's lowered points.
func AbsencesOf(in *xhstt.Instance, points []primitive.Point) Absences {
	absent := make(Absences, len(in.Resources)*len(in.Times))
	for _, at := range points {
		if rule, isWeek := at.Primitive.(*primitive.Week); isWeek && !rule.IsWatch() && at.Resource != xhstt.NoResource {
			for _, time := range rule.Absences() {
				absent[int(at.Resource)*len(in.Times)+int(time)] = true
			}
		}
	}
	return absent
}
