// Package compile turns a school into an instance for the engines, and a view of that for people.
//
// The instance's Ids are the school's names, and their order is fixed, since rules files
// name those Ids, and variable maps and runs hold fingerprints of both.
package compile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Compiled is a school as the engines and the grids see it.
type Compiled struct {
	Instance *xhstt.Instance
	View     *view.School

	school   *document.School // nil if the instance comes from another format
	plain    *Compiled        // without absences; nil if this is that
	absences []Absence
}

// Absence is when a resource must be free, beyond what its school says.
type Absence struct {
	Resource xhstt.ResourceIndex
	Times    []xhstt.TimeIndex // ascending
}

// Description is in the metadata of each instance that is compiled.
const Description = "Read from a workbook"

// School compiles one that has data of its own, and has passed its check. Its drafts play no part.
func School(school *document.School) *Compiled {
	return newCompiler(school, nil).compile()
}

// Foreign stands for a school that stays in the terms of another format.
func Foreign(instance *xhstt.Instance, shown *view.School) *Compiled {
	return &Compiled{Instance: instance, View: shown}
}

// IsForeign reports whether it does.
func (c *Compiled) IsForeign() bool { return c.school == nil }

// Under returns the school with some absences, in place of any that it has. Times, resources and events keep their indices.
func (c *Compiled) Under(absences []Absence) *Compiled {
	plain := cmp.Or(c.plain, c)
	if len(absences) == 0 {
		return plain
	}
	if c.school != nil {
		under := newCompiler(c.school, absences).compile()
		under.plain = plain
		return under
	}
	in := *plain.Instance
	in.Constraints = slices.Clone(in.Constraints)
	taken := labels{}
	for _, constraint := range in.Constraints {
		taken[constraint.ID] = 1
	}
	for _, a := range absences {
		rule := absenceRule(&in, a)
		rule.Label = taken.label(rule.Name)
		in.Constraints = append(in.Constraints, rule)
	}
	return &Compiled{Instance: &in, View: plain.View, plain: plain}
}

// UnderRules returns the school with its own instance under some rules.
func (c *Compiled) UnderRules(ruled *xhstt.Instance) *Compiled {
	under := *c
	under.Instance, under.plain = ruled, cmp.Or(c.plain, c)
	return &under
}

func absenceRule(in *xhstt.Instance, a Absence) xhstt.Constraint {
	return xhstt.Constraint{
		Label: xhstt.Label{Name: "Absence of " + words.Name(in.Resources[a.Resource].Label)},
		Kind:  xhstt.AvoidUnavailableTimes, Required: true, Weight: 1,
		Resources: []xhstt.ResourceIndex{a.Resource}, Times: a.Times,
	}
}

// The resource types, in the order of document.ResourceKinds.
const (
	classType xhstt.ResourceTypeIndex = iota
	teacherType
	roomType
	pupilType // only in a school that has pupils
)

type compiler struct {
	*document.Index
	school   *document.School
	absences []Absence
	in       *xhstt.Instance
	view     *view.School

	timeGroupIDs, eventGroupIDs, eventIDs, constraintIDs labels

	purpose purpose

	weeks       []week
	anyWeek     week            // has no days, and stands for that of extra lessons
	slots       []document.Slot // by time
	resources   map[document.ResourceID]xhstt.ResourceIndex
	courses     []*course
	parallels   []*parallel
	streams     []*stream
	coursesOf   [][]*course                      // by resource: those that it attends or may be chosen for, frames too
	absent      [][]bool                         // by resource and time: it must be free; nil if it never must
	lunches     [][]*document.Wish               // by resource
	spans       map[string]xhstt.TimeGroupIndex  // by their times
	markers     map[string]xhstt.EventGroupIndex // by their titles and events
	claimed     map[claim]bool
	pupils      []*pupil
	pupilsIn    map[xhstt.ResourceIndex][]*pupil // by class
	sets        []*set
	offers      map[document.SubjectID]*offer
	wishFor     map[want]*document.Wish
	doubts      []Doubt
	weeklySlots []xhstt.TimeGroupIndex
}

// purpose is what an instance is compiled for.
type purpose uint8

const (
	forEngines purpose = iota
	forArchive
	// forFirstMaps leaves out what a workbook's variable maps and runs of the first format did not know of.
	forFirstMaps
)

func newCompiler(school *document.School, absences []Absence) *compiler {
	// Archives have always had the name up to its first dot for an Id.
	id, _, _ := strings.Cut(school.Name, ".")
	return &compiler{
		Index: document.NewIndex(school.Data), school: school, absences: absences,
		in:           &xhstt.Instance{Label: xhstt.Label{ID: cmp.Or(id, "school"), Name: school.Name}, MetaData: xhstt.MetaData{Description: Description}},
		view:         &view.School{Name: school.Name, Origins: map[string]view.Origin{}},
		timeGroupIDs: labels{}, eventGroupIDs: labels{}, eventIDs: labels{}, constraintIDs: labels{},
		spans: map[string]xhstt.TimeGroupIndex{}, markers: map[string]xhstt.EventGroupIndex{}, claimed: map[claim]bool{},
		wishFor: map[want]*document.Wish{},
		anyWeek: week{Week: document.Week{ID: document.AnyWeek, Name: "any week"}},
	}
}

func (k *compiler) compile() *Compiled {
	k.layOut()
	k.addWishes()
	k.addChoices()
	for _, a := range k.absences {
		rule := absenceRule(k.in, a)
		rule.Resources = k.absentees(a)
		k.add(rule.Name, essential, rule)
	}
	return &Compiled{Instance: k.in, View: k.view, school: k.school, absences: k.absences}
}

// layOut makes all that wishes are about.
func (k *compiler) layOut() {
	k.addResources()
	k.addTimes()
	k.gatherCourses()
	k.enrolPupils()
	k.addEvents()
	k.addSets()
	k.findAbsences()
	k.findLunches()
}

// labels counts how often each name has been asked for as an Id.
type labels map[string]int

func (l labels) label(name string) xhstt.Label {
	id := name
	for l[id] > 0 {
		l[name]++
		id = fmt.Sprintf("%s (%d)", name, l[name])
	}
	l[id] = 1
	return xhstt.Label{ID: id, Name: name}
}

func (k *compiler) timeGroup(label xhstt.Label, kind xhstt.TimeGroupKind, times []xhstt.TimeIndex, shown view.TimeGroup) xhstt.TimeGroupIndex {
	label.ID = k.timeGroupIDs.label(label.ID).ID
	k.in.TimeGroups = append(k.in.TimeGroups, xhstt.TimeGroup{Label: label, Kind: kind, Times: times})
	k.view.TimeGroups = append(k.view.TimeGroups, shown)
	return xhstt.TimeGroupIndex(len(k.in.TimeGroups) - 1)
}

// groupOfTime returns a new time group with just one.
func (k *compiler) groupOfTime(t xhstt.TimeIndex) xhstt.TimeGroupIndex {
	return k.timeGroup(k.in.Times[t].Label, xhstt.PlainTimeGroup, []xhstt.TimeIndex{t}, view.TimeGroup{Title: k.view.Times[t].Title})
}

func (k *compiler) eventGroup(name string, events ...xhstt.EventIndex) xhstt.EventGroupIndex {
	k.in.EventGroups = append(k.in.EventGroups, xhstt.EventGroup{Label: k.eventGroupIDs.label(name), Events: events})
	k.view.EventGroups = append(k.view.EventGroups, view.EventGroup{Title: name, Owner: xhstt.NoResource})
	return xhstt.EventGroupIndex(len(k.in.EventGroups) - 1)
}

// marker returns a group of events that stands for someone who attends just those.
func (k *compiler) marker(title string, owner xhstt.ResourceIndex, events []xhstt.EventIndex) xhstt.EventGroupIndex {
	events = sorted.Distinct(slices.Clone(events))
	key := fmt.Sprint(title, owner, events)
	if _, isKnown := k.markers[key]; !isKnown {
		k.markers[key] = k.eventGroup(title, events...)
		k.view.EventGroups[k.markers[key]].Owner = owner
	}
	return k.markers[key]
}
