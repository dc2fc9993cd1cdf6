package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/layered"
	"github.com/bellsat/bellsat/internal/lp/simplex"
)

// pseudocost is what moving a subject by 1 has cost so far, down and up.
type pseudocost [2]struct{ sum, count float64 }

// everySubject holds the pseudocosts of all together.
var everySubject = subject{worker: -1}

func side(up bool) int {
	if up {
		return 1
	}
	return 0
}

func (t *tree) learn(d decision, rise, distance float64) {
	for _, s := range [...]subject{d.subject, everySubject} {
		if t.history[s] == nil {
			t.history[s] = &pseudocost{}
		}
		record := &t.history[s][side(d.up)]
		record.sum, record.count = record.sum+max(rise, 0)/distance, record.count+1
	}
}

func (t *tree) expected(s subject, up bool) float64 {
	for _, record := range [...]*pseudocost{t.history[s], t.history[everySubject]} {
		if record != nil && record[side(up)].count > 0 {
			return record[side(up)].sum / record[side(up)].count
		}
	}
	return t.Unit
}

// fraction is a subject that is not whole in the program's solution.
type fraction struct {
	subject
	value, score float64
}

// scoreOf favours the subjects that raise the bound on both sides.
func (t *tree) scoreOf(down, up float64) float64 {
	least := 0.01 * t.Unit
	return (down + least) * (up + least)
}

func (t *tree) fractions() (found []fraction) {
	used, values := t.used(), make([]float64, t.slots()+1)
	slices.SortStableFunc(used, func(a, b entered) int { return int(a.worker - b.worker) })
	for i, e := range used {
		values[anySlot+1] += t.lp.Value(e.column)
		for layer, s := range e.Symbols {
			values[t.Slot(layer, s)+1] += t.lp.Value(e.column)
		}
		if i+1 < len(used) && used[i+1].worker == e.worker {
			continue
		}
		for at, value := range values {
			if part := value - math.Floor(value); part > 10*tolerance && part < 1-10*tolerance && (t.AnyNumber || at > 0) {
				f := fraction{subject: subject{e.worker, layered.Slot(at - 1)}, value: value}
				f.score = t.scoreOf(part*t.expected(f.subject, false), (1-part)*t.expected(f.subject, true)) * t.favour(f.slot)
				found = append(found, f)
			}
		}
		clear(values)
	}
	slices.SortStableFunc(found, func(a, b fraction) int { return cmp.Compare(b.score, a.score) })
	return found
}

// favour puts the number of workers first, and then who is off, since those settle most.
func (t *tree) favour(slot layered.Slot) float64 {
	if slot == anySlot {
		return 100
	}
	if _, s := t.Split(slot); s == 0 && !t.AnyNumber {
		return 3
	}
	return 1
}

// mostProbes is how many subjects are tried at a node.
const mostProbes = 6

// choose is reliability branching: it tries the best subjects that have no record yet, on the columns at hand.
//
// See Achterberg, Koch and Martin, "Branching Rules Revisited" (2005).
func (t *tree) choose() (chosen subject, value float64, found bool) {
	fractions := t.fractions()
	if fractions == nil {
		return chosen, 0, false
	}
	probes, best := mostProbes, fractions[0]
	for i := 0; probes > 0 && i < min(len(fractions), 2*mostProbes) && !t.stopped(); i++ {
		f := fractions[i]
		if record := t.history[f.subject]; record == nil || min(record[0].count, record[1].count) < 1 {
			down, up := decisionsAt(f.subject, f.value)
			f.score, probes = t.scoreOf(t.probe(down, f.value), t.probe(up, f.value))*t.favour(f.slot), probes-1
		}
		if i == 0 || f.score > best.score {
			best = f
		}
	}
	return best.subject, best.value, true
}

// probe returns what a decision adds to the program's cost after a few pivots.
func (t *tree) probe(d decision, value float64) float64 {
	const pivots = 30
	if t.spare == nil {
		t.spare = &master{}
	}
	trial := &tree{master: t.spare}
	trial.copyFrom(t.master)
	trial.enforce(d)
	if !t.AnyNumber {
		trial.applyBars()
	}
	rise := float64(t.ceiling+1) - t.cost()
	if trial.lp.Probe(pivots) != simplex.Infeasible {
		rise = max(min(rise, trial.cost()-t.cost()), 0)
	}
	t.work, trial.lp.Work = t.work+trial.lp.Work, 0
	t.learn(d, rise, math.Abs(float64(d.limit)-value))
	return rise
}
