package hybrid

import (
	"slices"
	"time"

	"github.com/bellsat/bellsat/xhstt"
)

// Phase says what one strategy of a run took and gained.
type Phase struct {
	Name    string  `json:"name"`
	Seconds float64 `json:"seconds"`
	// What it took off the best timetable's costs. A lower hard cost may bring a higher soft one.
	HardGain int64 `json:"hard_gain"`
	SoftGain int64 `json:"soft_gain"`
	// Efforts are the strategies that took turns within it. Their seconds are summed over the threads.
	Efforts []Phase `json:"efforts,omitempty"`
}

// add counts some more time, and what that did to a cost.
func (p *Phase) add(spent time.Duration, before, after xhstt.Cost) {
	p.Seconds += spent.Seconds()
	p.HardGain += before.Hard - after.Hard
	p.SoftGain += before.Soft - after.Soft
}

// include adds an effort to any other of its name.
func (p *Phase) include(effort Phase) {
	at := slices.IndexFunc(p.Efforts, func(other Phase) bool { return other.Name == effort.Name })
	if at < 0 {
		p.Efforts = append(p.Efforts, effort)
		return
	}
	p.Efforts[at].Seconds += effort.Seconds
	p.Efforts[at].HardGain += effort.HardGain
	p.Efforts[at].SoftGain += effort.SoftGain
}

// timed does some work as a phase of the run.
func (r *run) timed(name string, work func(*Phase) error) error {
	phase, began, before := Phase{Name: name}, time.Now(), r.cost()
	err := work(&phase)
	phase.add(time.Since(began), before, r.cost())
	r.incumbent.note(phase)
	return err
}

// cost is that of the best timetable so far.
func (r *run) cost() xhstt.Cost {
	return r.incumbent.result().Evaluation.Cost
}
