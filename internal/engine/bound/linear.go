package bound

import (
	"context"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/lp/firstorder"
	"github.com/bellsat/bellsat/xhstt"
)

// maxTerms is the size at which a linear program is given up.
const maxTerms = 30_000_000

// sum is a linear expression.
type sum = []firstorder.Term

// placing is a variable: how many meets of one length a bundle has at one start, or without a time.
type placing struct {
	column firstorder.Column
	start  xhstt.TimeIndex
	length int
}

type actorTime struct {
	actor presolve.ActorIndex
	time  int
}

// detail says how large the diagrams of the weeks may be, in arcs.
type detail struct {
	each int // with its rules; at 0 there are none
	all  int // of all that also count their periods
}

// linear is a linear program of which every timetable of hard cost 0 is a solution, at no more than its cost.
type linear struct {
	firstorder.Program
	*presolve.Problem
	detail    detail
	times     int
	placings  [][]placing // by bundle
	running   [][]sum     // by bundle and time
	uses      [][]sum     // by actor and time, through open roles
	workloads presolve.Workloads
	loads     []sum // by actor, likewise
	// The first rows and columns are the same at every detail, and so is the meaning of an actor's row for a time.
	sharedRows    firstorder.Row
	sharedColumns firstorder.Column
	busyRows      map[actorTime]firstorder.Row
	// impossible is set if it is plain that there is no solution.
	impossible bool
}

// newLinear returns nil if the context ends first, or the program is too large.
func newLinear(ctx context.Context, problem *presolve.Problem, detail detail) *linear {
	l := &linear{Problem: problem, detail: detail, workloads: problem.Workloads(), busyRows: map[actorTime]firstorder.Row{}, times: len(problem.Instance.Times), loads: make([]sum, len(problem.Actors))}
	for range problem.Actors {
		l.uses = append(l.uses, make([]sum, l.times))
	}
	weeks := newWeekMaker(l.times)
	for _, stage := range []struct {
		count int
		add   func(int)
	}{
		{len(l.Bundles), func(b int) { l.addBundle(&l.Bundles[b]) }},
		{len(l.Counts), func(i int) { l.addCount(l.Counts[i]) }},
		{len(l.Links), func(i int) { l.addLink(l.Links[i]) }},
		{len(l.Pools), func(i int) { l.addPool(presolve.PoolIndex(i)) }},
		{1, func(int) { l.addTasks() }},
		{1, func(int) { l.sharedRows, l.sharedColumns = l.Rows(), l.Columns() }},
		{len(l.Actors), func(a int) { l.addActor(presolve.ActorIndex(a), weeks) }},
	} {
		for i := range stage.count {
			if ctx.Err() != nil || l.Size() > maxTerms {
				return nil
			}
			stage.add(i)
		}
	}
	return l
}

func (l *linear) addBundle(b *presolve.Bundle) {
	var all []placing
	running := make([]sum, l.times)
	for _, length := range b.Durations() {
		starts := b.Starts(length)
		if !b.Timed {
			starts = append(starts, xhstt.NoTime)
		}
		for _, start := range starts {
			copies := b.Duration / length
			if b.Apart && start != xhstt.NoTime {
				copies = 1
			}
			at := placing{l.NewColumn(0, int64(copies)), start, length}
			all = append(all, at)
			for time := int(start); start != xhstt.NoTime && time < int(start)+length; time++ {
				running[time] = append(running[time], firstorder.Term{Column: at.column, Factor: 1})
			}
		}
	}
	l.placings, l.running = append(l.placings, all), append(l.running, running)
	if shapes, complete := presolve.AllowedShapes(b.Rules, b.Duration); complete && len(shapes) == 1 && len(shapes[0]) == 1 {
		l.addWhole(b, all)
	} else {
		l.addShapes(b, all, shapes, complete)
	}
}

// addWhole is for a bundle that is one meet, which makes each start's cost known.
func (l *linear) addWhole(b *presolve.Bundle, all []placing) {
	var arcs []firstorder.Arc
	for _, at := range all {
		arcs = append(arcs, firstorder.Arc{Column: at.column, To: 1})
		for _, rule := range b.Rules {
			deviation := 0
			for i := range rule.Sums {
				deviation += rule.Sums[i].Limits.Deviation(rule.Sums[i].Value(at.start, at.length))
			}
			l.AddCost(at.column, softCharge(&rule.Price, deviation))
		}
	}
	if l.impossible = l.impossible || arcs == nil; arcs != nil {
		l.AddNetwork(2, arcs)
	}
}

// softCharge is the cost of one deviation, or 0 for a hard rule.
func softCharge(rule *primitive.Price, deviation int) int64 {
	if rule.Required {
		return 0
	}
	return int64(charge(rule, 1, term(rule, deviation)))
}

// addShapes has a variable for each way to cut a bundle, if all are known.
func (l *linear) addShapes(b *presolve.Bundle, all []placing, shapes []presolve.Shape, complete bool) {
	for _, rule := range b.Rules {
		if rule.Sees != primitive.LengthOnly {
			l.price(valuesOf(all, rule.Sums[0].Value), b.Duration, func(total int) float64 { return charge(&rule.Price, 1, term(&rule.Price, total)) })
		}
	}
	if !complete {
		l.AddRow(valuesOf(all, func(_ xhstt.TimeIndex, length int) int { return length }), int64(b.Duration), int64(b.Duration))
		return
	}
	var arcs []firstorder.Arc
	for _, shape := range shapes {
		column := l.NewColumn(0, 1)
		arcs = append(arcs, firstorder.Arc{Column: column, To: 1})
		for _, rule := range b.Rules {
			l.AddCost(column, softCharge(&rule.Price, rule.CutDeviation(shape)))
		}
	}
	if l.impossible = l.impossible || arcs == nil; arcs == nil {
		return
	}
	l.AddNetwork(2, arcs)
	for _, wanted := range b.Durations() {
		meets := valuesOf(all, func(_ xhstt.TimeIndex, length int) int { return primitive.OneIf(length == wanted) })
		for i, shape := range shapes {
			if count := len(shape) - len(slices.DeleteFunc(slices.Clone(shape), func(length int) bool { return length == wanted })); count > 0 {
				meets = append(meets, firstorder.Term{Column: arcs[i].Column, Factor: int32(-count)})
			}
		}
		l.AddRow(meets, 0, 0)
	}
}

// valuesOf adds up a value over the meets.
func valuesOf(all []placing, value func(start xhstt.TimeIndex, length int) int) (total sum) {
	for _, at := range all {
		if factor := value(at.start, at.length); factor != 0 {
			total = append(total, firstorder.Term{Column: at.column, Factor: int32(factor)})
		}
	}
	return total
}

func multiplied(factor int32, terms sum) sum {
	scaled := slices.Clone(terms)
	for i := range scaled {
		scaled[i].Factor *= factor
	}
	return scaled
}

// addCount prices each group alone, which never costs more, unless one step pays for all.
func (l *linear) addCount(point presolve.BundlePoint[*primitive.Count]) {
	rule := point.Rule
	if !rule.Required && !rule.AddsUp() && rule.IsStep() && len(rule.Groups) > 1 {
		return
	}
	for i := range rule.Groups {
		var meets sum
		most := 0
		for _, b := range point.Bundles {
			counted := valuesOf(l.placings[b], func(start xhstt.TimeIndex, length int) int {
				return primitive.OneIf(rule.Counts(&rule.Groups[i], start, length))
			})
			if meets = append(meets, counted...); counted != nil {
				most += l.Bundles[b].Duration / l.placings[b][0].length
			}
		}
		l.price(meets, most, func(count int) float64 {
			return charge(&rule.Price, 1, term(&rule.Price, rule.Deviation(rule.Groups[i].Limits, count)))
		})
	}
}

func (l *linear) addLink(point presolve.BundlePoint[*primitive.Link]) {
	apart := slices.DeleteFunc(sorted.Distinct(point.Bundles), func(b presolve.BundleIndex) bool { return !l.Bundles[b].Apart })
	for i := 1; point.Rule.Required && !point.Rule.IsWatch() && i < len(apart); i++ {
		for time := range l.times {
			l.AddRow(slices.Concat(l.running[apart[0]][time], multiplied(-1, l.running[apart[i]][time])), 0, 0)
		}
	}
}

func (l *linear) addPool(pool presolve.PoolIndex) {
	demands := make([]sum, l.times)
	for b := range l.Bundles {
		for _, demand := range l.Bundles[b].Demands {
			for time := 0; demand.Pool == pool && time < l.times; time++ {
				demands[time] = append(demands[time], multiplied(int32(demand.Count), l.running[b][time])...)
			}
		}
	}
	for time, capacity := range l.Pools[pool].Capacity {
		l.AddRow(demands[time], -firstorder.Unlimited, int64(capacity))
	}
}

// price charges for a sum from 0 to most, by the highest convex function below a cost that may be forbidden.
func (l *linear) price(total sum, most int, costOf func(int) float64) {
	type corner struct{ value, cost int64 }
	var hull []corner
	for value := range most + 1 {
		cost := costOf(value)
		if cost == forbidden {
			continue
		}
		next := corner{int64(value), int64(cost)}
		for n := len(hull); n > 1 && (hull[n-1].cost-hull[n-2].cost)*(next.value-hull[n-1].value) >= (next.cost-hull[n-1].cost)*(hull[n-1].value-hull[n-2].value); n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, next)
	}
	if hull == nil {
		l.impossible = true
		return
	}
	// The sum is its cheapest value, plus or minus some pieces. A flat one is the row's own slack.
	low := slices.Index(hull, slices.MinFunc(hull, func(a, b corner) int { return int(a.cost - b.cost) }))
	least, greatest, pieces := hull[low].value, hull[low].value, len(total)
	l.Constant += hull[low].cost
	for i := 1; i < len(hull); i++ {
		width, rise := hull[i].value-hull[i-1].value, hull[i].cost-hull[i-1].cost
		switch {
		case rise == 0:
			greatest = hull[i].value
		case rise > 0:
			total = append(total, firstorder.Term{Column: l.NewColumn(rise/width, width), Factor: -1})
		default:
			total = append(total, firstorder.Term{Column: l.NewColumn(-rise/width, width), Factor: 1})
		}
	}
	if len(total) > pieces || least > 0 || greatest < int64(most) {
		l.AddRow(total, least, greatest)
	}
}
