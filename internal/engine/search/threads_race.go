package search

import (
	"cmp"
	"context"
	"slices"
	"sync"
)

// A cooling freezes a timetable's features one after another, and each by luck.
// So several walkers race, and after every stage the worse half go on from the
// timetables of the better half. That picks the better luck many times over,
// where independent runs would pick it once (Aldous and Vazirani's "go with the winners").

// Luck grows with the root of a school's size, and what speed gains grows with the size itself.
// So larger schools get larger teams, until passing the moves on takes what that gains.
const largestTeam = 4

// walker is one of the runs of a race.
type walker struct {
	*run
	threads int
	energy  float64 // its mean over the later half of the last stage
}

// race has all threads make rounds until a fraction of the budget is spent, and
// leaves the best timetable with r. A round is told how far the race has got.
func (r *run) race(until float64, round func(walker *run, fraction float64)) {
	from, whole := r.progress(), r.ctx
	if from >= until {
		return
	}
	var finish context.CancelFunc
	r.ctx, finish = context.WithCancel(whole)
	defer finish()
	walkers := r.formTeams()
	stages := float64(r.Teams.Stages)
	if len(walkers) == 1 {
		stages = 1
	}
	for stage := 0.0; stage < stages && r.ctx.Err() == nil && !r.isDone(); stage++ {
		var running sync.WaitGroup
		for _, w := range walkers {
			running.Go(func() {
				fraction := func() float64 { return (w.progress() - from) / (until - from) }
				w.walkStage(stage, stages, fraction, round)
				if w.isDone() && !r.isRepeatable() {
					finish()
				}
			})
		}
		running.Wait()
		slices.SortStableFunc(walkers, func(a, b *walker) int { return cmp.Compare(a.energy, b.energy) })
		for rank, w := range walkers {
			r.takeBest(w.Search)
			if 2*rank >= len(walkers) {
				w.continueFrom(walkers[len(walkers)-1-rank].Search)
			}
		}
	}
	r.ctx = whole
}

// formTeams shares the threads out among r and as many rivals as they suffice for.
func (r *run) formTeams() []*walker {
	threads := max(r.Threads, 1)
	teamSize := min(max(len(r.pieces)/r.Teams.Pieces, 1), largestTeam)
	if r.choosing != nil { // a team passes on only pieces
		teamSize = 1
	}
	count := (threads + teamSize - 1) / teamSize
	walkers := []*walker{{run: r}}
	for len(walkers) < count {
		walkers = append(walkers, &walker{run: r.rival()})
	}
	for thread := range threads {
		walkers[thread%count].threads++
	}
	return walkers
}

// rival returns a run of a fork, as far through the same budget.
func (r *run) rival() *run {
	rival := r.Fork().newRun(r.ctx, r.budget)
	rival.began, rival.steps, rival.isOver = r.began, r.steps-r.firstStep, r.isOver
	return rival
}

func (w *walker) walkStage(stage, stages float64, fraction func() float64, round func(*run, float64)) {
	sum, samples := 0.0, 0.0
	w.inTeam(w.threads, func() {
		for at := fraction(); at < (stage+1)/stages; at = fraction() {
			round(w.run, at)
			if at > (stage+0.5)/stages {
				p := &w.penalties
				sum, samples = sum+p.softWeight*float64(w.total.soft)+p.base*p.violations, samples+1
				if w.choosing != nil {
					sum += (float64(p.weights[w.pupils[0].point].soft) - p.softWeight) * float64(w.missedSoftCost())
				}
			}
		}
	})
	w.energy = sum / max(samples, 1)
}
