package xhstt

// Defined is the type of a constraint whose meaning is given by its Definition.
// Bellsat's readers make these, for the rules of formats other than XHSTT.
const Defined Kind = 21

// Definition is a type of constraint, with the parameters of one constraint.
// Any definition can be evaluated, but only Bellsat's own can be solved.
type Definition interface {
	// Type names it, as [Kind.String] names the others.
	Type() string
	// Deviations measures one of the constraint's points.
	Deviations(t Timetable, c *Constraint, point int) []int
}

// Timetable is a valid solution, as a [Definition] sees it. Treat it as read-only.
type Timetable interface {
	// MeetsOf returns an event's meets, with their preassignments filled in.
	MeetsOf(EventIndex) []Meet
	// EventsAt returns those of the event group at a point.
	EventsAt(c *Constraint, point int) []EventIndex
	// Uses returns how many meets the resource or event group at a point has at each time.
	Uses(c *Constraint, point int) []int
	// Holder returns who fills a role in a meet, or NoResource.
	Holder(meet Meet, role string) ResourceIndex
}

// Gloss gives a constraint in the terms of the format that it came from.
type Gloss struct {
	Type string
	Duty string // what it asks, to follow the name of a point and "must"
	// Scale is how many units of soft cost make 1 in that format's own total.
	Scale int
}

// Type returns the name of the constraint's type.
func (c *Constraint) Type() string {
	if c.Gloss.Type != "" {
		return c.Gloss.Type
	}
	if c.Definition != nil {
		return c.Definition.Type()
	}
	return c.Kind.String()
}

// isStandard reports whether XHSTT has the type.
func (k Kind) isStandard() bool {
	_, standard := ownElements[k]
	return standard
}

func (t *timetable) MeetsOf(e EventIndex) []Meet {
	return t.meets[e]
}

func (t *timetable) EventsAt(c *Constraint, point int) []EventIndex {
	return t.EventGroups[c.EventGroups[point]].Events
}

func (t *timetable) Uses(c *Constraint, point int) []int {
	if len(c.Resources) > 0 {
		return t.uses[c.Resources[point]]
	}
	uses := make([]int, len(t.Times))
	for _, e := range t.EventsAt(c, point) {
		for _, meet := range t.meets[e] {
			for offset := 0; meet.Start != NoTime && offset < meet.Duration; offset++ {
				uses[int(meet.Start)+offset]++
			}
		}
	}
	return uses
}

func (t *timetable) Holder(meet Meet, roleName string) ResourceIndex {
	if role := t.Events[meet.Event].RoleNamed(roleName); role >= 0 {
		return meet.Resources[role]
	}
	return NoResource
}
