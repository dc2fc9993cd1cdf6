package report

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// gridIndex indexes Report.grids.
type gridIndex int32

// grid is one resource's week.
type grid struct {
	resource       xhstt.ResourceIndex // or NoResource
	name, id, kind string
	key            document.ResourceID // which no renaming changes
	tier           view.Tier
	meets          []meetIndex // once for each use
	uses           []int32     // by time
	marks          []mark      // by time
	blocks         []block     // by day, then by row
}

// mark is a set of things to say of a time. Each follows the constraints that
// apply to the resource: a room has no idle times.
type mark uint8

const (
	idle        mark = 1 << iota
	unavailable      // by a hard constraint
	unwanted         // by a soft one
	clash
)

// place is a cell of a grid.
type place struct {
	day, row int
}

func (r *Report) placeOf(time xhstt.TimeIndex) place {
	return place{int(r.view.Times[time].Day), r.view.Times[time].Row}
}

// block is a meet, or its part of one day.
type block struct {
	meet meetIndex
	place
	length      int // in rows, with any that its day lacks
	lane, lanes int // among the blocks that share its column's width
}

func (g *grid) title() string {
	if g.resource == xhstt.NoResource && g.tier == "" {
		return g.name
	}
	return words.Typed(g.kind, g.name)
}

func (g *grid) isBusy(time xhstt.TimeIndex) bool {
	return g.uses[time] > 0
}

func (g *grid) busyAmong(times []xhstt.TimeIndex) []xhstt.TimeIndex {
	return slices.DeleteFunc(slices.Clone(times), func(time xhstt.TimeIndex) bool { return !g.isBusy(time) })
}

// idleAmong returns the free times that lie between busy ones.
func (g *grid) idleAmong(times []xhstt.TimeIndex) []xhstt.TimeIndex {
	busy := g.busyAmong(times)
	return slices.DeleteFunc(slices.Clone(times), func(time xhstt.TimeIndex) bool {
		return len(busy) == 0 || g.isBusy(time) || time < busy[0] || time > busy[len(busy)-1]
	})
}

func (r *Report) layOutGrids() {
	in := r.instance
	for index, resource := range in.Resources {
		r.grids = append(r.grids, grid{
			resource: xhstt.ResourceIndex(index), name: r.view.Resources[index].Name, id: words.OneLine(resource.ID), kind: words.Name(in.ResourceTypes[resource.Type].Label),
			key: r.view.Resources[index].ID, tier: r.view.Resources[index].Tier,
		})
	}
	for index := range r.grids {
		r.nameKind(&r.grids[index])
	}
	for _, kind := range in.ResourceTypes {
		var labels []xhstt.Label
		for _, resource := range kind.Resources {
			labels = append(labels, xhstt.Label{ID: in.Resources[resource].ID, Name: r.view.Resources[resource].Name})
		}
		if r.view.Origins != nil { // its names differ already, but for the copies of a room
			break
		}
		for position, name := range view.DistinctNames(labels) {
			r.grids[kind.Resources[position]].name = name
		}
	}
	unattended := grid{resource: xhstt.NoResource, name: "Lessons without resources", kind: "Other"}
	for index, meet := range r.meets {
		attended := false
		for _, resource := range meet.Resources {
			if resource != xhstt.NoResource {
				r.grids[resource].meets, attended = append(r.grids[resource].meets, meetIndex(index)), true
			}
			if resource != xhstt.NoResource && r.view.Resources[resource].IsCopy {
				original := &r.grids[r.gridOf(resource)]
				original.meets = append(original.meets, meetIndex(index))
			}
		}
		if !attended {
			unattended.meets = append(unattended.meets, meetIndex(index))
		}
	}
	for _, set := range r.view.Sets {
		r.grids = append(r.grids, r.gridOfSet(set))
	}
	if unattended.meets != nil || r.grids == nil {
		r.grids = append(r.grids, unattended)
	}
	for index := range r.grids {
		r.placeMeets(&r.grids[index])
	}
	for _, c := range in.Constraints {
		_, isCompiled := r.view.Origins[c.ID]
		for i := 0; c.Weight > 0 && i < c.Points() && (c.Resources != nil || isCompiled && leavesMarks(&c)); i++ {
			if g, owner := r.weekAt(&c, i); g.resource != xhstt.NoResource {
				r.mark(g, &c, r.grids[owner].marks)
			}
		}
	}
}

// nameKind parts the pupils from the classes, which an archive with choices gives one type.
func (r *Report) nameKind(g *grid) {
	switch {
	case r.view.IsPupil(g.resource):
		g.kind = pupilNoun
	case r.seats != nil && r.seats[r.instance.Resources[g.resource].Type] && r.view.Resources[g.resource].Kind == document.ClassKind:
		g.kind = "Class"
	}
}

func (r *Report) gridOfSet(set view.Set) grid {
	var meets []meetIndex
	for _, member := range set.Members {
		meets = append(meets, r.grids[member].meets...)
	}
	kind := string(set.Tier)
	return grid{resource: xhstt.NoResource, name: set.Name, id: string(set.ID), kind: kind, key: document.ResourceID(kind+" ") + set.ID, tier: set.Tier, meets: sorted.Distinct(meets)}
}

func leavesMarks(c *xhstt.Constraint) bool {
	_, findsGaps := c.Definition.(gapFinder)
	return findsGaps || c.Kind == xhstt.AvoidClashes || c.Kind == xhstt.LimitIdleTimes
}

func (r *Report) placeMeets(g *grid) {
	g.uses, g.marks = make([]int32, len(r.instance.Times)), make([]mark, len(r.instance.Times))
	for position, meet := range g.meets {
		for offset, time := range view.TimesOf(r.meets[meet]) {
			if g.resource == xhstt.NoResource || slices.Contains(r.meets[meet].Resources, g.resource) { // and not just a copy of it
				g.uses[time]++
			}
			at, last := r.placeOf(time), len(g.blocks)-1
			switch {
			case position > 0 && g.meets[position-1] == meet: // it fills two roles, and is shown once
			case offset > 0 && at.day == g.blocks[last].day:
				g.blocks[last].length = 1 + at.row - g.blocks[last].row
			default:
				g.blocks = append(g.blocks, block{meet: meet, place: at, length: 1})
			}
		}
	}
	slices.SortStableFunc(g.blocks, func(a, b block) int {
		return cmp.Or(cmp.Compare(a.day, b.day), cmp.Compare(a.row, b.row), cmp.Compare(b.length, a.length))
	})
	for rest := g.blocks; len(rest) > 0; {
		rest = rest[shareLanes(rest):]
	}
}

// shareLanes puts side by side the first blocks, as far as they overlap one
// another, and returns how many those are.
func shareLanes(blocks []block) int {
	var ends []int // by lane
	count := 0
	for ; count < len(blocks); count++ {
		b := &blocks[count]
		if count > 0 && (b.day != blocks[0].day || b.row >= slices.Max(ends)) {
			break
		}
		b.lane = slices.IndexFunc(ends, func(end int) bool { return end <= b.row })
		if b.lane < 0 {
			b.lane, ends = len(ends), append(ends, 0)
		}
		ends[b.lane] = b.row + b.length
	}
	for i := range count {
		blocks[i].lanes = len(ends)
	}
	return count
}

func (r *Report) mark(g *grid, c *xhstt.Constraint, marks []mark) {
	set := func(times []xhstt.TimeIndex, m mark) {
		for _, time := range times {
			marks[time] |= m
		}
	}
	if finder, findsGaps := c.Definition.(gapFinder); findsGaps {
		gaps, _ := finder.Gaps(g.isBusy)
		set(gaps, idle)
	}
	switch {
	case c.Kind == xhstt.AvoidClashes:
		set(g.clashes(), clash)
	case c.Kind == xhstt.AvoidUnavailableTimes && c.Required:
		set(c.Times, unavailable)
	case c.Kind == xhstt.AvoidUnavailableTimes:
		set(c.Times, unwanted)
	case c.Kind == xhstt.LimitIdleTimes:
		for _, group := range c.TimeGroups {
			set(g.idleAmong(r.instance.TimeGroups[group].Times), idle)
		}
	}
}

func (g *grid) clashes() []xhstt.TimeIndex {
	var times []xhstt.TimeIndex
	for time, uses := range g.uses {
		if uses > 1 {
			times = append(times, xhstt.TimeIndex(time))
		}
	}
	return times
}

// untimed returns the grid's meets that have no time, each once.
func (r *Report) untimed(g *grid) []meetIndex {
	return slices.DeleteFunc(slices.Compact(slices.Clone(g.meets)), func(meet meetIndex) bool { return r.meets[meet].Start != xhstt.NoTime })
}
