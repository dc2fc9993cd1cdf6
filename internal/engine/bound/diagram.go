package bound

import "github.com/bellsat/bellsat/internal/layered"

// Short names for what nearly every line here is about.
type (
	node      = layered.Node
	slot      = layered.Slot
	arc       = layered.Arc
	state     = layered.State
	move      = layered.Move
	automaton = layered.Automaton
)

// The slots of a part: free, busy, and then its meets.
const (
	freeSlot slot = iota
	busySlot      // with something that the part does not model
	firstMeetSlot
)

const maxCost, cells = layered.MaxCost, layered.Cells

var forbidden = layered.Forbidden
