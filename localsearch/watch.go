package localsearch

import (
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// Tables blend the rules of a row, so a point that a comparison looks at is
// costed once more, alone and afresh, whenever a move touches it.

// watch is such a point.
type watch struct {
	// cost prices it at weight 1, on the timetable as the move would leave it.
	cost    func(*Search) cost
	units   sumIndex
	uses    []watchUse
	row     rowIndex // or noRow, if it is about the bundles
	bundles []presolve.BundleIndex
}

// watchUse is a watch's term in a side of a comparison.
type watchUse struct {
	presolve.Term
	comparison, side int
}

func (u *watchUse) value(units int64) int64 {
	if u.PerUnit {
		return u.Weight * units
	}
	return u.Weight * min(units, 1)
}

// addWatches finds each watch where presolve has filed it. A link that bundling
// has settled is nowhere, and is never violated.
func (c *compiler) addWatches() {
	p := c.problem
	c.watches = make([]watch, len(p.Watches))
	indices := map[*xhstt.Constraint]presolve.WatchIndex{}
	for index, rule := range p.Watches {
		indices[rule], c.watches[index] = presolve.WatchIndex(index), watch{units: c.addSums(1), row: noRow}
	}
	add := func(rule *xhstt.Constraint, r rowIndex, bundles []presolve.BundleIndex, pricer func(unit *xhstt.Constraint) func(*Search) cost) {
		index, watched := indices[rule]
		if !watched {
			return
		}
		unit, w := *rule, &c.watches[index]
		unit.Weight = 1
		w.cost, w.row, w.bundles = pricer(&unit), r, presolve.Distinct(bundles)
		if r != noRow {
			c.rows[r].watches = append(c.rows[r].watches, index)
		}
		for _, b := range w.bundles {
			c.bundles[b].watches = append(c.bundles[b].watches, index)
		}
	}
	for a, actor := range p.Actors {
		for _, rule := range actor.Rules {
			add(rule, rowIndex(a), nil, func(unit *xhstt.Constraint) func(*Search) cost { return c.rowPricer(rowIndex(a), unit) })
		}
	}
	for b, source := range p.Bundles {
		own := []presolve.BundleIndex{presolve.BundleIndex(b)}
		for _, rule := range source.Rules {
			add(rule, noRow, own, func(unit *xhstt.Constraint) func(*Search) cost {
				rules := []eventRule{{unit, 1, c.setOf(unit.Times)}}
				return func(s *Search) cost { return s.bundleCost(&s.bundles[b], rules) }
			})
		}
		for _, id := range source.Tasks {
			for _, rule := range p.Tasks[id].Rules {
				add(rule, noRow, own, func(unit *xhstt.Constraint) func(*Search) cost {
					rules := presolve.Rules{unit}
					return func(s *Search) cost { return s.taskCost(id, rules) }
				})
			}
		}
	}
	for _, at := range p.Spreads {
		add(at.Rule, noRow, at.Bundles, pricerOf(&at, &at.Rule, (*Search).spreadCost))
	}
	for _, at := range p.Links {
		add(at.Rule, noRow, at.Bundles, pricerOf(&at, &at.Rule, (*Search).linkCost))
	}
	for _, at := range p.Orders {
		add(at.Rule, noRow, []presolve.BundleIndex{at.First, at.Second}, pricerOf(&at, &at.Rule, (*Search).orderCost))
	}
	for _, at := range p.Courses {
		add(at.Rule, noRow, p.BundlesOf(at.Tasks), pricerOf(&at, &at.Rule, (*Search).courseCost))
	}
	for _, at := range p.Locks {
		add(at.Rule, noRow, []presolve.BundleIndex{at.Bundle}, pricerOf(&at, &at.Rule, (*Search).lockCost))
	}
}

// pricerOf prices a copy of a point, given the field that holds its rule.
func pricerOf[Point any](at *Point, rule **xhstt.Constraint, costOf func(*Search, *Point) cost) func(*xhstt.Constraint) func(*Search) cost {
	return func(unit *xhstt.Constraint) func(*Search) cost {
		*rule = unit
		return func(s *Search) cost { return costOf(s, at) }
	}
}

func (c *compiler) rowPricer(r rowIndex, rule *xhstt.Constraint) func(*Search) cost {
	switch rule.Kind {
	case xhstt.AvoidClashes:
		return func(s *Search) cost {
			_, after := s.clashCosts(r, rule)
			return after
		}
	case xhstt.LimitWorkload:
		return func(s *Search) cost { return s.workloadCost(r, rule) }
	default:
		busy := c.newBusyRule(c.problem.Instance, rule)
		return func(s *Search) cost { return busy.cost(s.trial[int(r)*s.words:][:s.words]) }
	}
}

// updateWatches brings those that the move touches up to date, and with them
// the sides of their comparisons.
func (s *Search) updateWatches() {
	m := &s.move
	for _, entry := range m.sumLog { // so far, only workloads
		s.refresh(s.rows[entry.index].watches...)
	}
	for _, r := range m.touched {
		if s.rows[r].watches != nil && (s.rows[r].clashes != nil || s.weekChanges(r)) {
			s.refresh(s.rows[r].watches...)
		}
	}
	for _, p := range m.edited {
		s.refresh(s.bundleOf(p).watches...)
	}
}

func (s *Search) weekChanges(r rowIndex) bool {
	for w := int(r) * s.words; w < int(r+1)*s.words; w++ {
		if s.trial[w] != s.busy[w] {
			return true
		}
	}
	return false
}

func (s *Search) refresh(watches ...presolve.WatchIndex) {
	for _, index := range watches {
		w := &s.watches[index]
		before, after := s.sums[w.units], w.cost(s).soft
		if after == before {
			continue
		}
		s.addToSum(w.units, after-before)
		for i := range w.uses {
			use := &w.uses[i]
			if added := use.value(after) - use.value(before); added != 0 {
				c := &s.comparisons[use.comparison]
				s.chargePressure(use, added)
				s.addToSum(c.sides+sumIndex(use.side), added)
				s.markStale(c.point)
			}
		}
	}
}
