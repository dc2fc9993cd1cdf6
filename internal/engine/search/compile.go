package search

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/xhstt"
)

// compiler holds what is needed only while a model is built.
type compiler struct {
	*Model
	tables   tabulator
	profiles map[string]*profile
	taken    [][]bool     // by actor and time: a preassigned meet or an absence is there
	open     [][]setIndex // by actor: the sections that it may choose
	absorbed []bool       // by spread point: a glued bundle's profile holds it
}

func compile(problem *presolve.Problem) *Model {
	m := &Model{Table: tuning.Defaults(), problem: problem, calendar: newCalendar(problem.Days, liveTimes(problem)), workloads: problem.Workloads()}
	m.widths = sync.OnceValue(m.widthFactors)
	m.firstSums = slices.Clone(m.workloads.Fixed)
	c := &compiler{
		Model:    m,
		tables:   tabulator{calendar: &m.calendar, shared: map[uint64][]entry{}, columns: map[scanShape]column{}},
		profiles: map[string]*profile{},
		open:     findOpenSections(problem),
		absorbed: make([]bool, len(problem.Counts)),
	}
	c.addActors()
	c.taken = c.findFixedTimes()
	c.addBundles()
	c.addSpreads()
	c.addPools()
	c.findExcesses()
	c.addTasks()
	c.addTies()
	c.addPupils()
	c.leastHardCost += c.constant.hard
	c.addWatches()
	c.addComparisons()
	c.findClashRows()
	c.findTwins()
	c.findCompanions()
	c.findEchoes()
	c.compact()
	return m
}

// liveTimes marks the times at which some bundle may have a single period.
func liveTimes(problem *presolve.Problem) []bool {
	live := make([]bool, len(problem.Instance.Times))
	for time := range live {
		for b := 0; b < len(problem.Bundles) && !live[time]; b++ {
			live[time] = problem.Bundles[b].Allows(xhstt.TimeIndex(time), 1)
		}
	}
	return live
}

// addPoint adds a point that stands for so many copies, all violated together.
// The events of a bundle are not copies in that sense: a wide bundle should be
// the last to go without a time.
func (c *compiler) addPoint(kind pointKind, subject int, copies int64, rules ...*primitive.Rule) pointIndex {
	share := 0.0
	for _, rule := range rules {
		if rule.Required {
			share = max(share, 1/float64(int64(rule.Weight)*copies))
		}
	}
	c.points = append(c.points, point{kind: kind, subject: int32(subject), share: share})
	return pointIndex(len(c.points) - 1)
}

// addSums returns the first of so many new ones.
func (c *compiler) addSums(count int) sumIndex {
	c.firstSums = append(c.firstSums, make([]int64, count)...)
	return sumIndex(len(c.firstSums) - count)
}

func (c *compiler) addActors() {
	for a, actor := range c.problem.Actors {
		rules := actor.Weeks.Priced()
		key := rules.Key()
		if c.profiles[key] == nil {
			c.profiles[key] = c.tables.weekProfile(rules)
		}
		r := row{profile: c.profiles[key], copies: int64(len(actor.Resources)), bundles: actor.Bundles}
		if c.open[a] == nil {
			r.guides = c.guidesFor(rules)
		} else {
			r.bundles = nil // a pupil's week is not kept in the row
		}
		if r.pulled = r.guides != nil && !r.guides[0].rule.Required && r.guides[0].counts; r.pulled {
			c.pulledRows = append(c.pulledRows, rowIndex(a))
		}
		for _, rule := range actor.Clashes {
			r.clash = r.clash.plus(price(&rule.Price, 1).times(r.copies))
			if !rule.IsLinear() || rule.IsWatch() {
				r.clashes = actor.Clashes
			}
		}
		r.point = c.addPoint(rowPoint, a, r.copies, slices.Concat(rules.Bases(), actor.Clashes.Bases())...)
		if actor.Loads != nil {
			r.workload = c.addPoint(workloadPoint, a, 1, actor.Loads.Bases()...)
		}
		c.rows = append(c.rows, r)
	}
}

func (c *compiler) addPools() {
	for index, source := range c.problem.Pools {
		p := pool{tally: int32(len(c.tallies)), weight: int64(source.Weight), point: pointIndex(len(c.points))}
		c.points = append(c.points, point{kind: poolPoint, subject: int32(index), share: 1 / float64(source.Weight)})
		for _, capacity := range source.Capacity {
			c.tallies = append(c.tallies, int32(capacity))
		}
		c.pools = append(c.pools, p)
	}
	for index := range c.pieces {
		for _, demand := range c.pieces[index].of.demands {
			c.pools[demand.Pool].users = append(c.pools[demand.Pool].users, pieceIndex(index))
		}
	}
}

func (c *compiler) addTasks() {
	for index, source := range c.problem.Tasks {
		id := presolve.TaskIndex(index)
		t := task{bundle: c.problem.BundleOf[source.Event], course: []presolve.TaskIndex{id}}
		t.position = int32(slices.Index(c.bundles[t.bundle].tasks, id))
		t.optional = !source.MustBeFilled()
		t.points = []pointIndex{c.addPoint(taskPoint, index, 1, source.Rules.Bases()...)}
		for _, resource := range source.Domain {
			r := rowIndex(c.problem.ActorOf[resource])
			t.candidates = append(t.candidates, r)
			c.rows[r].tasks = append(c.rows[r].tasks, id)
		}
		c.tasks = append(c.tasks, t)
	}
	for index, course := range c.problem.Courses {
		at := c.addPoint(coursePoint, index, 1, course.Rule.Base())
		for _, id := range course.Tasks {
			t := &c.tasks[id]
			t.points = append(t.points, at)
			if len(course.Tasks) > len(t.course) {
				t.course = course.Tasks
			}
		}
	}
}

func (c *compiler) addTies() {
	tie := func(at pointIndex, bundles ...presolve.BundleIndex) {
		for _, b := range bundles {
			c.bundles[b].ties = append(c.bundles[b].ties, at)
		}
	}
	for index, link := range c.problem.Links {
		tie(c.addPoint(linkPoint, index, 1, link.Rule.Base()), link.Bundles...)
	}
	for index, order := range c.problem.Orders {
		tie(c.addPoint(orderPoint, index, 1, order.Rule.Base()), order.Bundles...)
	}
	for index, pair := range c.problem.Pairs {
		tie(c.addPoint(pairPoint, index, 1, pair.Rule.Base()), presolve.BundlesOfMembers(pair.Members[:]...)...)
	}
	for index, labels := range c.problem.Labels {
		if labels.Rule.Amounts != nil {
			c.addAmounts(index)
		}
		if at := c.addPoint(labelPoint, index, 1, labels.Rule.Base()); !c.addTrail(index, at) {
			tie(at, presolve.BundlesOfMembers(labels.Members...)...)
		}
	}
	for index, lock := range c.problem.Locks {
		tie(c.addPoint(lockPoint, index, 1, lock.Rule.Base()), lock.Bundle)
		if b := &c.bundles[lock.Bundle]; len(lock.Kept) > 0 && !lock.Rule.Required {
			b.locks = append(b.locks, &c.problem.Locks[index])
			for p := b.first; p < b.end; p++ {
				c.locked = append(c.locked, p)
			}
		}
	}
}

// findClashRows keeps, of each bundle's rows, the busiest and then only those
// that meet a further bundle. A class of 25 students needs a handful.
func (c *compiler) findClashRows() {
	metBy := slices.Repeat([]int{-1}, len(c.bundles))
	for index := range c.bundles {
		b := &c.bundles[index]
		rows := sorted.Distinct(b.rows)
		slices.SortStableFunc(rows, func(x, y rowIndex) int { return cmp.Compare(len(c.rows[y].bundles), len(c.rows[x].bundles)) })
		for _, r := range rows {
			if c.rows[r].clash == (cost{}) {
				continue
			}
			needed := len(c.rows[r].tasks) > 0
			for _, other := range c.rows[r].bundles {
				needed = needed || metBy[other] != index
				metBy[other] = index
			}
			if needed {
				b.clashRows = append(b.clashRows, r)
			}
		}
	}
}

// findTwins finds the bundles that differ in nothing but name, such as the
// lessons of one course. Swapping two of them would be a wasted move.
func (c *compiler) findTwins() {
	first := map[string]presolve.BundleIndex{}
	for index := range c.bundles {
		b := &c.bundles[index]
		if len(b.shape) > 1 || b.reshapable {
			// Its rules tie its meets together, so they are twins only to each other.
			b.twin = presolve.BundleIndex(index)
			continue
		}
		key := fmt.Sprint(b.rows, b.spreads, b.demands, b.tasks, b.ties, b.trailPoints(), b.watches, b.glue, b.sets, c.problem.Bundles[index].Rules.Key())
		if _, known := first[key]; !known {
			first[key] = presolve.BundleIndex(index)
		}
		b.twin = first[key]
	}
}

// findCompanions pairs the bundles that a hard rule holds side by side: a pair
// that says so, a marker that may have no idle time, or one whose days are full or empty.
func (c *compiler) findCompanions() {
	const mostCompanions = 12
	join := func(bundles []presolve.BundleIndex, most int) {
		for i := 0; len(bundles) <= most && i < len(bundles); i++ {
			b := &c.bundles[bundles[i]]
			b.companions = sorted.Distinct(slices.Concat(b.companions, bundles[:i], bundles[i+1:]))
		}
	}
	for _, pair := range c.problem.Pairs {
		if pair.Rule.Together {
			join(presolve.BundlesOfMembers(pair.Members[:]...), mostCompanions)
		}
	}
	forbidsGaps := func(check primitive.Check) bool {
		return check.Limits.Max == 0 && len(check.Scans) > 0 && check.Scans[0].Reader == primitive.Idle{}
	}
	for i := range c.problem.Actors {
		actor := &c.problem.Actors[i]
		if c.problem.IsMarker(actor) && slices.ContainsFunc(actor.Weeks, func(rule *primitive.Week) bool { return slices.ContainsFunc(rule.Checks, forbidsGaps) }) {
			join(sorted.Distinct(actor.Bundles), mostCompanions)
		}
		if slices.ContainsFunc(actor.Weeks, fillsItsDays) {
			join(sorted.Distinct(actor.Bundles), len(c.problem.Instance.Times))
		}
	}
}

// fillsItsDays reports whether a rule requires all the times of each day that has any busy.
func fillsItsDays(rule *primitive.Week) bool {
	allowsPart := func(check primitive.Check) bool {
		scan, isCounted := check.Counted()
		return !isCounted || !check.UnlessZero || check.Limits.Min < max(len(scan.Slots), 2)
	}
	return rule.Required && len(rule.Checks) > 1 && !slices.ContainsFunc(rule.Checks, allowsPart)
}
