package bound

import (
	"math"
	"slices"
)

// ascent improves a relaxation's prices. The sum of shortest paths has corners
// at which gradient methods stall, so it climbs a smooth stand-in by L-BFGS:
// each part draws its week at random, cheaper ones more often, at a temperature.
// That tends to the true sum as the temperature falls.
type ascent struct {
	*relaxation
	temperature float64
	prices      []float64   // those of all parts, which point into it
	meetAt      []meetIndex // by price; len(meets) for free and busy
	copies      []float64   // by meet

	here    sample
	history []change

	earlier            []float64 // the prices at the temperature before
	earlierTemperature float64

	weights     []float32 // by arc: its chance, from its node
	toEnd, flow []float64 // by node
}

// sample is the smooth sum at some prices.
type sample struct {
	value float64
	// expected is the mean price of the weeks drawn. Where the parts agree, no prices give a higher bound.
	expected float64
	// By price: how much more often than the others a part takes a meet, and how far a step should go for that.
	gradient, scale []float64
}

// change is one step, and what it did to the gradient.
type change struct {
	step, turn []float64
	product    float64
}

func newAscent(r *relaxation) *ascent {
	a := &ascent{relaxation: r, copies: make([]float64, len(r.meets)+1)}
	nodes, arcs, none := 0, 0, meetIndex(len(r.meets))
	for _, p := range r.parts {
		a.prices, a.meetAt = append(a.prices, p.prices...), append(append(a.meetAt, none, none), p.meets...)
		nodes, arcs = max(nodes, len(p.Times)), max(arcs, len(p.Arcs))
	}
	rest := a.prices
	for _, p := range r.parts {
		p.prices, rest = rest[:len(p.prices)], rest[len(p.prices):]
	}
	for _, index := range a.meetAt {
		a.copies[index]++
	}
	a.weights, a.toEnd, a.flow = make([]float32, arcs), make([]float64, nodes), make([]float64, nodes)
	return a
}

// setTemperature also tries the prices that the last two temperatures point
// to, since the best prices change about linearly with it.
func (a *ascent) setTemperature(temperature float64) {
	reached, earlier := slices.Clone(a.prices), a.earlier
	reach := (temperature - a.temperature) / (a.temperature - a.earlierTemperature)
	if a.temperature > 0 {
		a.earlier, a.earlierTemperature = reached, a.temperature
	}
	a.temperature, a.history = temperature, nil
	a.here = a.sample()
	if earlier == nil {
		return
	}
	addScaled(a.prices, reach, reached)
	addScaled(a.prices, -reach, earlier)
	if there := a.sample(); there.value > a.here.value {
		a.here = there
	} else {
		copy(a.prices, reached)
	}
}

func (a *ascent) sample() sample {
	const leastCurvature = 1e-3
	s := sample{value: a.constant, expected: a.constant, gradient: make([]float64, len(a.prices)), scale: make([]float64, len(a.prices))}
	chances := s.gradient
	for _, p := range a.parts {
		s.value += p.Base + a.weigh(p)
		s.expected += p.Base + a.draw(p, chances)
		chances = chances[len(p.prices):]
	}
	mean := make([]float64, len(a.copies))
	for i, index := range a.meetAt {
		mean[index] += s.gradient[i] / a.copies[index]
	}
	for i, index := range a.meetAt {
		s.gradient[i] -= mean[index]
		if int(index) == len(a.meets) {
			s.gradient[i] = 0
			continue
		}
		s.scale[i] = a.temperature / (mean[index]*(1-mean[index]) + leastCurvature)
	}
	return s
}

// weigh returns the smooth price of a part's shortest path, and notes each arc's chance.
func (a *ascent) weigh(p *part) float64 {
	const negligible = 20 // temperatures
	toEnd, coldness := a.toEnd, 1/a.temperature
	toEnd[p.Last()] = 0
	for n := p.Last() - 1; n >= 0; n-- {
		arcs, least := p.From(n), math.Inf(1)
		weights := a.weights[p.First[n]:][:len(arcs)]
		for _, out := range arcs {
			if price := float64(out.Cost) + p.prices[out.Slot] + toEnd[out.To]; price < least {
				least = price
			}
		}
		sum := 0.0
		for i, out := range arcs {
			weight := 0.0
			if excess := (float64(out.Cost) + p.prices[out.Slot] + toEnd[out.To] - least) * coldness; excess == 0 {
				weight = 1
			} else if excess < negligible {
				weight = math.Exp(-excess)
			}
			weights[i], sum = float32(weight), sum+weight
		}
		toEnd[n] = least
		if sum > 1 {
			toEnd[n] -= a.temperature * math.Log(sum)
			share := float32(1 / sum)
			for i := range weights {
				weights[i] *= share
			}
		}
	}
	return toEnd[0]
}

// draw adds up the chance of each slot, after weigh, and returns the mean price of a path.
func (a *ascent) draw(p *part, chances []float64) (expected float64) {
	const negligible = 1e-12
	flow := a.flow[:len(p.Times)]
	clear(flow)
	flow[0] = 1
	for n := range p.Last() {
		if flow[n] < negligible {
			continue
		}
		weights := a.weights[p.First[n]:]
		for i, out := range p.From(n) {
			through := flow[n] * float64(weights[i])
			flow[out.To] += through
			chances[out.Slot] += through
			expected += through * (float64(out.Cost) + p.prices[out.Slot])
		}
	}
	return expected
}

// climb makes one step, and returns what it gained. No gain means the top.
func (a *ascent) climb() float64 {
	const memory, tries, sufficient = 8, 10, 1e-4
	direction, from := a.direction(), slices.Clone(a.prices)
	slope := dot(direction, a.here.gradient)
	for length, try := 1.0, 0; try < tries && slope > 0; length, try = length/3, try+1 {
		for i := range a.prices {
			a.prices[i] = from[i] + length*direction[i]
		}
		there := a.sample()
		gain := there.value - a.here.value
		if gain >= sufficient*length*slope {
			made := change{step: slices.Clone(a.prices), turn: a.here.gradient}
			addScaled(made.step, -1, from)
			addScaled(made.turn, -1, there.gradient)
			made.product = dot(made.step, made.turn)
			if made.product > 1e-12 {
				a.history = append(a.history[max(len(a.history)+1-memory, 0):], made)
			}
			a.here = there
			return gain
		}
	}
	copy(a.prices, from)
	return 0
}

// direction is the two-loop recursion of L-BFGS.
func (a *ascent) direction() []float64 {
	direction, shares := slices.Clone(a.here.gradient), make([]float64, len(a.history))
	for i, past := range slices.Backward(a.history) {
		shares[i] = dot(past.step, direction) / past.product
		addScaled(direction, -shares[i], past.turn)
	}
	stretch := 0.2
	if len(a.history) > 0 {
		latest, curvature := a.history[len(a.history)-1], math.SmallestNonzeroFloat32
		for i, turn := range latest.turn {
			curvature += turn * turn * a.here.scale[i]
		}
		stretch = latest.product / curvature
	}
	for i := range direction {
		direction[i] *= stretch * a.here.scale[i]
	}
	for i, past := range a.history {
		addScaled(direction, shares[i]-dot(past.turn, direction)/past.product, past.step)
	}
	return direction
}

func dot(x, y []float64) (sum float64) {
	for i := range x {
		sum += x[i] * y[i]
	}
	return sum
}

func addScaled(to []float64, factor float64, x []float64) {
	for i := range to {
		to[i] += factor * x[i]
	}
}
