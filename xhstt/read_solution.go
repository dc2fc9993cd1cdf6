package xhstt

import (
	"errors"
	"slices"

	"github.com/beevik/etree"
)

// StoredSolution is a solution as an archive holds it. It is checked only when
// loaded, since its instance may be in another file, and since an invalid
// solution should not make the rest of an archive unreadable.
type StoredSolution struct {
	Group    string // the Id of its solution group
	Instance string // the Id of the instance that it solves

	doc    *document
	source *etree.Element
}

// Load resolves the solution against its instance, which must be among those
// given. An invalid solution gives an [*Error]. A stored Report is ignored.
func (s *StoredSolution) Load(instances ...*Instance) (*Instance, *Solution, error) {
	r := &reader{doc: s.doc}
	at := slices.IndexFunc(instances, func(in *Instance) bool { return in.ID == s.Instance })
	if at < 0 {
		r.fail(s.source, "unknown instance %q", s.Instance)
		return nil, nil, r.err
	}
	in := instances[at]
	meets := meetReader{
		reader:    r,
		instance:  in,
		times:     registryOf[TimeIndex]("time", in.Times),
		resources: registryOf[ResourceIndex]("resource", in.Resources),
		events:    registryOf[EventIndex]("event", in.Events),
	}
	r.list(s.source, "Description", "RunningTime", "Events", "Report")
	elements := r.items(s.source, "Event")
	solution := &Solution{}
	for _, el := range elements {
		solution.Meets = append(solution.Meets, meets.read(el))
	}
	if r.err == nil {
		var fault *invalidMeet
		if _, err := in.MeetsByEvent(solution); errors.As(err, &fault) {
			r.fail(elements[fault.position], "%s", fault.cause)
		}
	}
	if r.err != nil {
		return nil, nil, r.err
	}
	return in, solution, nil
}

func (l Label) identifier() string { return l.ID }

func registryOf[Index ~int32, Item interface{ identifier() string }](category string, items []Item) registry[Index] {
	ids := newRegistry[Index](category)
	for i, item := range items {
		ids.byID[item.identifier()] = Index(i)
	}
	return ids
}

type meetReader struct {
	*reader
	instance  *Instance
	times     registry[TimeIndex]
	resources registry[ResourceIndex]
	events    registry[EventIndex]
}

func (r meetReader) read(el *etree.Element) Meet {
	r.list(el, "Duration", "Time", "Resources")
	index, known := r.events.resolve(r.reader, el)
	if !known {
		return Meet{}
	}
	event := &r.instance.Events[index]
	meet := Meet{
		Event:     index,
		Duration:  r.number(r.optional(el, "Duration"), 1, maxDuration, event.Duration),
		Resources: slices.Repeat([]ResourceIndex{NoResource}, len(event.Roles)),
	}
	meet.Start, _ = r.times.resolve(r.reader, r.optional(el, "Time"))
	for _, item := range r.items(el, "Resource") {
		r.list(item, "Role")
		resource, _ := r.resources.resolve(r.reader, item)
		name := text(r.required(item, "Role"))
		switch role := event.RoleNamed(name); {
		case role < 0:
			r.fail(item, "event %q has no role %q", event.ID, name)
		case meet.Resources[role] != NoResource:
			r.fail(item, "a meet of event %q fills the role %q twice", event.ID, name)
		default:
			meet.Resources[role] = resource
		}
	}
	return meet
}
