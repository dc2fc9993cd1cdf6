package layered

import (
	"math"
	"slices"
)

// Cells is how many numbers a state has, beside its total.
const Cells = 4

// State is an automaton's. All begin in the zero value.
type State struct {
	Total int32
	Cells [Cells]int32
}

// Move is what an arc does with the times from Start to just before End.
type Move struct {
	Slot       Slot
	Start, End int32
}

// Automaton makes a move, and gives its cost, which is forbidden if it cannot be made.
type Automaton func(from State, m Move) (to State, cost float64)

// Forbidden is the cost of a move that cannot be made.
var Forbidden = math.Inf(1)

// Pruning lets a product leave out what lies on no path of at most some price.
type Pruning struct {
	Prices []float64
	ToEnd  func(Node, State) float64 // no more than the rest of any path
	Limit  float64
}

// visit is a state in which a product reaches a node, and the least price of doing so.
type visit struct {
	State
	price float64
}

// Visits to one node are searched in a row, so there may not be many.
const maxVisits = 4096

// Product keeps the paths that an automaton accepts too, and adds its costs.
// It reports false, and gives up, if that takes more than so many arcs.
func (d *Diagram) Product(step Automaton, prune *Pruning, most int) (*Diagram, bool) {
	visits := make([][]visit, len(d.Times))
	visits[0], visits[d.Last()] = []visit{{}}, []visit{{}}
	made := &Diagram{First: []int32{0}, Base: d.Base}
	firstMade := make([]Node, len(d.Times))
	var positions []Node // by arc made: which of the visits to its old target it is
	for n := range d.Last() + 1 {
		firstMade[n] = Node(len(made.Times))
		for _, here := range visits[n] {
			for _, a := range d.From(n) {
				next, cost := step(here.State, Move{a.Slot, d.Times[n], d.Times[a.To]})
				if cost == Forbidden {
					continue
				}
				a.Cost = capped(float64(a.Cost) + cost)
				there := visit{State: next}
				if prune != nil {
					there.price = here.price + float64(a.Cost) + prune.Prices[a.Slot]
					if there.price+prune.ToEnd(a.To, next) > prune.Limit {
						continue
					}
				}
				if a.To == d.Last() {
					there.State = State{}
				}
				position := arrive(&visits[a.To], there)
				if len(made.Arcs) >= most || position >= maxVisits {
					return nil, false
				}
				made.Arcs, positions = append(made.Arcs, a), append(positions, position)
			}
			made.Times, made.First = append(made.Times, d.Times[n]), append(made.First, int32(len(made.Arcs)))
		}
		visits[n] = nil
	}
	for i := range made.Arcs {
		made.Arcs[i].To = firstMade[made.Arcs[i].To] + positions[i]
	}
	return made.Reduced(), true
}

func arrive(visits *[]visit, v visit) Node {
	position := slices.IndexFunc(*visits, func(other visit) bool { return other.State == v.State })
	if position < 0 {
		*visits = append(*visits, v)
		return Node(len(*visits) - 1)
	}
	(*visits)[position].price = min((*visits)[position].price, v.price)
	return Node(position)
}

// Walker is a diagram as an automaton on another's moves, with its node as the
// State. A move that translates to a meet is that meet, and one that translates
// to free or busy is that at each of its times.
func (d *Diagram) Walker(translate func(Slot) Slot) Automaton {
	return func(from State, m Move) (State, float64) {
		at, own, cost := Node(from.Total), translate(m.Slot), 0.0
		for d.Times[at] < m.End {
			a, found := d.Follow(at, own)
			if !found {
				return State{}, Forbidden
			}
			at, cost = a.To, cost+float64(a.Cost)
		}
		return State{Total: int32(at)}, cost
	}
}
