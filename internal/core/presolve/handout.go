package presolve

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// How long a claim that no augmenting path serves may keep evicting others.
const (
	evictionsPerClaim = 400
	maxEvictions      = 40_000
	// After so many claims have failed, there are most likely too few resources.
	mostFailures = 3
)

// Claim is one meet's need for any resource of a pool or class.
type Claim struct {
	Meet *xhstt.Meet
	Role int
	From []xhstt.ResourceIndex
}

// claim is a Claim while it is being served.
type claim struct {
	from       []xhstt.ResourceIndex
	start, end int
	resource   *xhstt.ResourceIndex // in the meet itself
	visited    int                  // the last search that reached it
}

// matcher hands out resources to claims so that none is used twice at a time.
type matcher struct {
	times  int
	holder []*claim // by resource and time
	closed []bool   // by resource and time: preassigned or unavailable
	search int
	random *rand.Rand
}

// HandOut fills the claimed roles of the meets, and leaves empty those that it
// cannot fill without a clash.
//
// Single periods are a bipartite matching at each time, and claims on one class
// are served in order of their starts. Otherwise the problem is hard, and a
// claim that no augmenting path serves starts a bounded random walk.
func HandOut(in *xhstt.Instance, absent Absences, byEvent [][]xhstt.Meet, wanted []Claim) {
	if len(wanted) == 0 {
		return
	}
	m := newMatcher(in, absent, byEvent)
	var claims, unserved []*claim
	for _, w := range wanted {
		c := &claim{from: w.From, resource: &w.Meet.Resources[w.Role]}
		if w.Meet.Start != xhstt.NoTime {
			c.start, c.end = int(w.Meet.Start), int(w.Meet.Start)+w.Meet.Duration
		}
		claims = append(claims, c)
	}
	slices.SortStableFunc(claims, func(a, b *claim) int {
		return cmp.Or(cmp.Compare(len(a.from), len(b.from)), cmp.Compare(a.start, b.start), cmp.Compare(b.end, a.end))
	})
	for _, c := range claims {
		m.search++
		if !m.augment(c) {
			unserved = append(unserved, c)
		}
	}
	if !slices.ContainsFunc(claims, func(c *claim) bool { return c.end-c.start > 1 }) {
		return
	}
	failures := 0
	for i := 0; i < len(unserved) && failures < mostFailures; i++ {
		if !m.evictFor(unserved[i], min(evictionsPerClaim, maxEvictions/len(unserved))) {
			failures++
		}
	}
}

func newMatcher(in *xhstt.Instance, absent Absences, byEvent [][]xhstt.Meet) *matcher {
	times := len(in.Times)
	cells := len(in.Resources) * times
	m := &matcher{times: times, holder: make([]*claim, cells), closed: slices.Clone(absent), random: rand.New(rand.NewPCG(1, 1))}
	for _, meets := range byEvent {
		for _, meet := range meets {
			for _, r := range meet.Resources {
				for i := 0; r != xhstt.NoResource && meet.Start != xhstt.NoTime && i < meet.Duration; i++ {
					m.closed[int(r)*times+int(meet.Start)+i] = true
				}
			}
		}
	}
	return m
}

// rivals appends the claims that hold r while c needs it, and false if r is closed to c.
func (m *matcher) rivals(c *claim, r xhstt.ResourceIndex, rivals []*claim) ([]*claim, bool) {
	for cell := int(r)*m.times + c.start; cell < int(r)*m.times+c.end; cell++ {
		if m.closed[cell] {
			return nil, false
		}
		if holder := m.holder[cell]; holder != nil && !slices.Contains(rivals, holder) {
			rivals = append(rivals, holder)
		}
	}
	return rivals, true
}

func (m *matcher) isFree(c *claim, r xhstt.ResourceIndex) bool {
	for cell := int(r)*m.times + c.start; cell < int(r)*m.times+c.end; cell++ {
		if m.holder[cell] != nil || m.closed[cell] {
			return false
		}
	}
	return true
}

func (m *matcher) give(c *claim, r xhstt.ResourceIndex) {
	*c.resource = r
	for time := c.start; time < c.end; time++ {
		m.holder[int(r)*m.times+time] = c
	}
}

func (m *matcher) release(c *claim) {
	clear(m.holder[int(*c.resource)*m.times:][c.start:c.end])
	*c.resource = xhstt.NoResource
}

// augment serves c, moving other claims along a path if need be. On failure
// nothing has changed.
func (m *matcher) augment(c *claim) bool {
	c.visited = m.search
	for _, r := range c.from {
		if m.isFree(c, r) {
			m.give(c, r)
			return true
		}
	}
	for _, r := range c.from {
		rivals, _ := m.rivals(c, r, make([]*claim, 0, 4))
		if len(rivals) != 1 || rivals[0].visited == m.search {
			continue
		}
		m.release(rivals[0])
		m.give(c, r)
		if m.augment(rivals[0]) {
			return true
		}
		m.release(c)
		m.give(rivals[0], r)
	}
	return false
}

// evictFor serves c and all that it evicts on the way, or else restores the holders.
func (m *matcher) evictFor(c *claim, budget int) (served bool) {
	type change struct {
		claim *claim
		held  xhstt.ResourceIndex
	}
	var changes []change
	waiting := []*claim{c}
	for ; len(waiting) > 0 && budget > 0; budget-- {
		next := waiting[0]
		r, rivals := m.leastContested(next)
		if r == xhstt.NoResource {
			break
		}
		for _, rival := range rivals {
			changes = append(changes, change{rival, r})
			m.release(rival)
		}
		changes = append(changes, change{next, xhstt.NoResource})
		m.give(next, r)
		waiting = append(waiting[1:], rivals...)
	}
	if len(waiting) == 0 {
		return true
	}
	for _, undo := range slices.Backward(changes) {
		if undo.held == xhstt.NoResource {
			m.release(undo.claim)
		} else {
			m.give(undo.claim, undo.held)
		}
	}
	return false
}

// leastContested picks a free resource if there is one, and otherwise leans
// toward those with few rivals.
func (m *matcher) leastContested(c *claim) (xhstt.ResourceIndex, []*claim) {
	best, bestScore := xhstt.NoResource, 0.0
	var evicted []*claim
	for _, r := range c.from {
		rivals, open := m.rivals(c, r, make([]*claim, 0, 4))
		score := float64(len(rivals)) * (0.3 + m.random.Float64())
		if open && (best == xhstt.NoResource || score < bestScore) {
			best, bestScore, evicted = r, score, append(evicted[:0], rivals...)
		}
	}
	return best, evicted
}
