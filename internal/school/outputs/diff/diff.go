// Package diff compares two timetables by the Ids in them, so that they may be
// of different editions of a school.
package diff

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Kind is what has happened to a meet.
type Kind string

// The kinds of change.
const (
	Moved      Kind = "moved"      // it has another start or duration
	Reassigned Kind = "reassigned" // only its resources differ
	Added      Kind = "added"      // its event has more meets than before
	Removed    Kind = "removed"    // its event has fewer
)

// Difference is how one timetable became another. Its keys are those of diff --json.
type Difference struct {
	Meets      int      `json:"meets"` // of the first timetable
	Moved      int      `json:"moved"`
	Reassigned int      `json:"reassigned"`
	Added      int      `json:"added"`
	Removed    int      `json:"removed"`
	Changes    []Change `json:"changes"`
}

// Change is one meet before and after. An added one has no From, and a removed one no To.
type Change struct {
	Event string `json:"event"`
	Kind  Kind   `json:"change"`
	From  *Meet  `json:"from,omitempty"`
	To    *Meet  `json:"to,omitempty"`
}

// Meet is a meet in terms of Ids.
type Meet struct {
	Time      string   `json:"time,omitempty"` // of its start
	Duration  int      `json:"duration"`
	Resources []string `json:"resources"` // sorted
}

// Timetable holds the meets of each event, in order of time.
type Timetable struct {
	events []string
	meets  map[string][]Meet
}

// NewTimetable returns an error if the solution is invalid.
func NewTimetable(in *xhstt.Instance, solution *xhstt.Solution) (Timetable, error) {
	byEvent, err := in.MeetsByEvent(solution)
	t := Timetable{meets: map[string][]Meet{}}
	isPupil := choosersOf(in)
	for e, meets := range byEvent {
		id := in.Events[e].ID
		t.events = append(t.events, id)
		slices.SortStableFunc(meets, func(a, b xhstt.Meet) int { return cmp.Compare(a.Start, b.Start) })
		for _, meet := range meets {
			t.meets[id] = append(t.meets[id], newMeet(in, meet, isPupil))
		}
	}
	return t, err
}

// choosersOf marks the pupils who choose. Their changes of set are none of a meet's.
func choosersOf(in *xhstt.Instance) []bool {
	chooses := make([]bool, len(in.Resources))
	for _, c := range in.Constraints {
		if c.Kind == xhstt.StudentChoice {
			for _, pupil := range c.Resources {
				chooses[pupil] = true
			}
		}
	}
	return chooses
}

func newMeet(in *xhstt.Instance, source xhstt.Meet, isPupil []bool) Meet {
	meet := Meet{Duration: source.Duration, Resources: []string{}}
	if source.Start != xhstt.NoTime {
		meet.Time = in.Times[source.Start].ID
	}
	for _, resource := range source.Resources {
		if resource != xhstt.NoResource && !isPupil[resource] {
			meet.Resources = append(meet.Resources, in.Resources[resource].ID)
		}
	}
	slices.Sort(meet.Resources)
	return meet
}

// Between lists the changes event by event.
func Between(before, after Timetable) Difference {
	d := Difference{Changes: []Change{}}
	for _, event := range before.events {
		d.Meets += len(before.meets[event])
		d.compare(event, slices.Clone(before.meets[event]), slices.Clone(after.meets[event]))
	}
	for _, event := range after.events {
		if before.meets[event] == nil {
			d.compare(event, nil, after.meets[event])
		}
	}
	return d
}

// compare pairs an event's meets, the most alike first.
func (d *Difference) compare(event string, was, is []Meet) {
	samePlace := func(a, b Meet) bool { return a.Time == b.Time && a.Duration == b.Duration }
	pair := func(alike func(a, b Meet) bool, kind Kind, count *int) {
		for i := 0; i < len(was); i++ {
			j := slices.IndexFunc(is, func(meet Meet) bool { return alike(was[i], meet) })
			if j < 0 {
				continue
			}
			if count != nil {
				d.add(Change{event, kind, new(was[i]), new(is[j])}, count)
			}
			was, is, i = slices.Delete(was, i, i+1), slices.Delete(is, j, j+1), i-1
		}
	}
	pair(func(a, b Meet) bool { return samePlace(a, b) && slices.Equal(a.Resources, b.Resources) }, "", nil)
	pair(samePlace, Reassigned, &d.Reassigned)
	pair(func(a, b Meet) bool { return a.Duration == b.Duration }, Moved, &d.Moved)
	pair(func(a, b Meet) bool { return a.Time == b.Time }, Moved, &d.Moved)
	pair(func(_, _ Meet) bool { return true }, Moved, &d.Moved)
	for _, meet := range was {
		d.add(Change{event, Removed, &meet, nil}, &d.Removed)
	}
	for _, meet := range is {
		d.add(Change{event, Added, nil, &meet}, &d.Added)
	}
}

func (d *Difference) add(change Change, count *int) {
	d.Changes = append(d.Changes, change)
	*count++
}
