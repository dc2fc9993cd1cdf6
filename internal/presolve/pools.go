package presolve

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// maxUnions bounds the pools made for overlapping domains, of which there can
// be exponentially many. Leaving some out only weakens the counts.
const maxUnions = 48

// findPools sorts the open roles into tasks and pooled roles.
//
// Resources can be pooled when they only must not clash or be used while
// unavailable, and every role that may take them must be filled but does not
// mind with which. By Hall's theorem, the roles at one time can then be filled
// if no union of their domains is asked for more resources than it has. That
// is necessary in general, and sufficient for meets of one period.
func (p *Problem) findPools(open []Task) {
	in := p.Instance
	poolable := p.poolableTypes(open)
	pooled := make([][]Task, len(in.ResourceTypes))
	unneeded := 0
	for _, task := range open {
		switch kind := in.Events[task.Event].Roles[task.Role].Type; {
		case !poolable[kind] || len(task.Domain) == 0:
			bundle := &p.Bundles[p.BundleOf[task.Event]]
			bundle.Tasks = append(bundle.Tasks, TaskIndex(len(p.Tasks)))
			p.Tasks = append(p.Tasks, task)
		case task.Rules.Requires(xhstt.AssignResource):
			pooled[kind] = append(pooled[kind], task)
		default:
			unneeded++
		}
	}
	for _, tasks := range pooled {
		p.addPools(tasks)
		p.Pooled = append(p.Pooled, tasks...)
	}
	p.note("roles filled from pools of interchangeable resources", len(p.Pooled), Exact)
	p.note("roles that nothing asks to fill, left empty", unneeded, Exact)
}

func (p *Problem) poolableTypes(open []Task) []bool {
	in := p.Instance
	poolable := slices.Repeat([]bool{p.Level >= Exact}, len(in.ResourceTypes))
	plain := make([]bool, len(in.Resources))
	for r, rules := range p.resourceRules {
		plain[r] = rules.Requires(xhstt.AvoidClashes) && len(rules.Of(xhstt.AvoidClashes, xhstt.AvoidUnavailableTimes).Hard()) == len(rules)
	}
	for _, task := range open {
		if len(task.Rules.Hard()) < len(task.Rules) || slices.ContainsFunc(task.Domain, func(r xhstt.ResourceIndex) bool { return !plain[r] }) {
			poolable[in.Events[task.Event].Roles[task.Role].Type] = false
		}
	}
	for rule := range p.active {
		for _, group := range rule.EventGroups {
			for _, e := range in.EventGroups[group].Events {
				if role := in.Events[e].OpenRoleNamed(rule.Role); role >= 0 {
					poolable[in.Events[e].Roles[role].Type] = false
				}
			}
		}
	}
	return poolable
}

// addPools makes the pools for the roles of one resource type.
func (p *Problem) addPools(tasks []Task) {
	var sets [][]xhstt.ResourceIndex
	domainOf := make([]int, len(tasks))
	known := map[string]int{}
	add := func(set []xhstt.ResourceIndex) int {
		key := fmt.Sprint(set)
		if _, seen := known[key]; !seen {
			known[key] = len(sets)
			sets = append(sets, set)
		}
		return known[key]
	}
	for i, task := range tasks {
		domainOf[i] = add(task.Domain)
	}
	domains := len(sets)
	for i := 0; i < len(sets); i++ {
		for _, domain := range sets[:min(i, domains)] {
			union := Distinct(slices.Concat(sets[i], domain))
			if len(union) < len(sets[i])+len(domain) && len(sets) < domains+maxUnions {
				add(union)
			}
		}
	}
	for i, set := range sets {
		inside := make([]bool, domains)
		for d := range inside {
			inside[d] = !slices.ContainsFunc(sets[d], func(r xhstt.ResourceIndex) bool { return !Has(set, r) })
		}
		var within []Task
		for t, task := range tasks {
			if inside[domainOf[t]] {
				within = append(within, task)
			}
		}
		p.addPool(set, within, i >= domains)
	}
}

func (p *Problem) addPool(set []xhstt.ResourceIndex, tasks []Task, isUnion bool) {
	times := len(p.Instance.Times)
	pool := Pool{Resources: set, Capacity: make([]int, times), Weight: xhstt.Unlimited}
	counts := make([]int, len(p.Bundles))
	for _, task := range tasks {
		counts[p.BundleOf[task.Event]]++
		pool.Weight = min(pool.Weight, task.Rules.HardWeight(xhstt.AssignResource))
	}
	periods := 0
	for b := range p.Bundles {
		for _, r := range p.preassigned(&p.Bundles[b]) {
			if Has(set, r) {
				counts[b]++
			}
		}
		periods += counts[b] * p.Bundles[b].Duration
	}
	// A roomy union hardly ever binds, but would slow down every search.
	if isUnion && 2*periods < (len(set)-4)*times {
		return
	}
	for _, r := range set {
		pool.Weight = min(pool.Weight, p.resourceRules[r].HardWeight(xhstt.AvoidClashes))
		for time := range xhstt.TimeIndex(times) {
			if !p.resourceRules[r].Forbids(time) {
				pool.Capacity[time]++
			}
		}
	}
	for b, count := range counts {
		if count > 0 {
			p.Bundles[b].Demands = append(p.Bundles[b].Demands, Demand{PoolIndex(len(p.Pools)), count})
		}
	}
	p.Pools = append(p.Pools, pool)
}
