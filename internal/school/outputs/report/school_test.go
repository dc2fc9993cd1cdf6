package report

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// The resources, events and time groups of the school below.
const (
	class7A xhstt.ResourceIndex = iota
	teacherT4
	lab
	hall
)

const (
	maths xhstt.EventIndex = iota
	art
	music
)

// school has two days of four times. Its timetable breaks a constraint of every type:
//
//	     Monday        Tuesday
//	1    Maths         Maths
//	2    Maths, Art
//	3
//	4                  Art
func school() (*xhstt.Instance, *xhstt.Solution) {
	named := func(name string) xhstt.Label { return xhstt.Label{ID: name, Name: name} }
	in := &xhstt.Instance{Label: named("Test school")}
	for _, name := range []string{"Monday", "Tuesday"} {
		day := xhstt.TimeGroup{Label: named(name), Kind: xhstt.Day}
		for period := range 4 {
			day.Times = append(day.Times, xhstt.TimeIndex(len(in.Times)))
			in.Times = append(in.Times, xhstt.Time{Label: named(fmt.Sprint(name[:3], period+1))})
		}
		in.TimeGroups = append(in.TimeGroups, day)
	}
	in.ResourceTypes = []xhstt.ResourceType{
		{Label: named("Class"), Resources: []xhstt.ResourceIndex{class7A}},
		{Label: named("Teacher"), Resources: []xhstt.ResourceIndex{teacherT4}},
		{Label: named("Room"), Resources: []xhstt.ResourceIndex{lab, hall}},
	}
	in.Resources = []xhstt.Resource{{Label: named("7A")}, {Label: named("T4"), Type: 1}, {Label: named("Café lab"), Type: 2}, {Label: named("Hall"), Type: 2}}
	class, teacher := xhstt.Role{Resource: class7A}, xhstt.Role{Type: 1, Resource: teacherT4, Workload: 3}
	room := xhstt.Role{Name: "room", Type: 2, Resource: xhstt.NoResource}
	in.Events = []xhstt.Event{
		{Label: named("Maths"), Color: "Navy", Duration: 3, Time: xhstt.NoTime, Roles: []xhstt.Role{class, teacher}},
		{Label: named("Art"), Color: "#fc0", Duration: 2, Time: xhstt.NoTime, Roles: []xhstt.Role{class, teacher, room}},
		{Label: named("Music"), Duration: 1, Time: xhstt.NoTime, Roles: []xhstt.Role{class, room}},
	}
	in.EventGroups = []xhstt.EventGroup{{Label: named("Art course"), Events: []xhstt.EventIndex{art}}, {Label: named("Block A"), Events: []xhstt.EventIndex{maths, art}}}
	in.Constraints = oneRuleOfEachType()
	for i := range in.Constraints {
		c := &in.Constraints[i]
		c.Label, c.Kind, c.Weight = named(xhstt.Kind(i).String()), xhstt.Kind(i), max(c.Weight, 1)
	}
	both := []xhstt.ResourceIndex{class7A, teacherT4}
	return in, &xhstt.Solution{Meets: []xhstt.Meet{
		{Event: maths, Duration: 2, Start: 0, Resources: both},
		{Event: maths, Duration: 1, Start: 4, Resources: both},
		{Event: art, Duration: 1, Start: 1, Resources: []xhstt.ResourceIndex{class7A, teacherT4, hall}},
		{Event: art, Duration: 1, Start: 7, Resources: []xhstt.ResourceIndex{class7A, teacherT4, lab}},
	}}
}

func oneRuleOfEachType() []xhstt.Constraint {
	type events = []xhstt.EventIndex
	days, teacher := []xhstt.TimeGroupIndex{0, 1}, []xhstt.ResourceIndex{teacherT4}
	return []xhstt.Constraint{
		xhstt.AssignTime:            {Required: true, Events: events{music}},
		xhstt.AssignResource:        {Events: events{music}, Role: "room"},
		xhstt.SplitEvents:           {Events: events{maths}, Durations: xhstt.Range{Min: 1, Max: 1}, Limits: xhstt.Range{Min: 3, Max: 3}},
		xhstt.DistributeSplitEvents: {Events: events{art}, Duration: 2, Limits: xhstt.Range{Min: 1, Max: 2}},
		xhstt.PreferTimes:           {Events: events{art}, Times: []xhstt.TimeIndex{0, 1}},
		xhstt.PreferResources:       {Events: events{art}, Role: "room", Preferred: []xhstt.ResourceIndex{lab}},
		xhstt.AvoidSplitAssignments: {EventGroups: []xhstt.EventGroupIndex{0}, Role: "room"},
		xhstt.SpreadEvents:          {EventGroups: []xhstt.EventGroupIndex{1}, TimeGroups: days, GroupLimits: []xhstt.Range{{Max: 1}, {Max: 2}}},
		xhstt.LinkEvents:            {EventGroups: []xhstt.EventGroupIndex{1}},
		xhstt.OrderEvents:           {EventPairs: []xhstt.EventPair{{First: maths, Second: art, Separation: xhstt.Range{Max: 9}}}},
		xhstt.AvoidClashes:          {Required: true, Resources: teacher},
		xhstt.AvoidUnavailableTimes: {Required: true, Resources: teacher, Times: []xhstt.TimeIndex{3, 7}},
		xhstt.LimitIdleTimes:        {Weight: 3, Resources: teacher, TimeGroups: days},
		xhstt.ClusterBusyTimes:      {Resources: teacher, TimeGroups: days, Limits: xhstt.Range{Max: 1}},
		xhstt.LimitBusyTimes:        {Resources: teacher, TimeGroups: days[1:], Limits: xhstt.Range{Min: 3, Max: 4}},
		xhstt.LimitWorkload:         {Resources: teacher, Limits: xhstt.Range{Max: 4}},
	}
}

// hostile is a name that would be a formula, markup or an escape code, if it did not stay text.
const hostile = `=1+1</script><img src=x onerror="document.title='run'">` + "\x1b[2J\u009b\u202e"

// hostileSchool has that for every name and colour.
func hostileSchool() (*xhstt.Instance, *xhstt.Solution) {
	in, solution := school()
	label := xhstt.Label{ID: hostile, Name: hostile}
	in.Label = label
	for i := range in.Times {
		in.Times[i].Label = label
	}
	for i := range in.TimeGroups {
		in.TimeGroups[i].Label = label
	}
	for i := range in.ResourceTypes {
		in.ResourceTypes[i].Label = label
	}
	for i := range in.Resources {
		in.Resources[i].Label = label
	}
	for i := range in.Events {
		in.Events[i].Label, in.Events[i].Color = label, "red;background:url(x)"
	}
	for i := range in.EventGroups {
		in.EventGroups[i].Label = label
	}
	for i := range in.Constraints {
		in.Constraints[i].Label = label
	}
	return in, solution
}

func laidOut(t *testing.T, source func() (*xhstt.Instance, *xhstt.Solution)) *Report {
	t.Helper()
	in, solution := source()
	r, err := New(view.Guess(in), in, solution)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func written(t *testing.T, r *Report, format Format) *bytes.Buffer {
	t.Helper()
	var content bytes.Buffer
	if err := r.Write(&content, format); err != nil {
		t.Fatal(err)
	}
	return &content
}

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}
