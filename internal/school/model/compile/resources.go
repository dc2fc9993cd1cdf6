package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// addResources numbers listed rooms first, and then everyone in the order in which the courses name them.
func (k *compiler) addResources() {
	for _, name := range []string{classType: "Class", teacherType: "Teacher", roomType: "Room"} {
		k.in.ResourceTypes = append(k.in.ResourceTypes, xhstt.ResourceType{Label: xhstt.Label{ID: name, Name: name}})
	}
	k.resources = map[document.ResourceID]xhstt.ResourceIndex{}
	ids := labels{}
	add := func(resources ...document.ResourceID) {
		for _, id := range resources {
			if _, isKnown := k.resources[id]; !isKnown && id != "" {
				k.addResource(id, ids)
			}
		}
	}
	addAll := func(kind document.ResourceKind) {
		for _, r := range k.Resources(kind) {
			add(r.ID)
		}
	}
	if k.RoomsAreListed {
		addAll(document.RoomKind)
	}
	for _, c := range k.Courses {
		add(slices.Concat(c.Classes, c.Teachers, c.TeacherChoice)...)
		for _, need := range c.Rooms {
			add(need.Room)
		}
	}
	for _, kind := range document.ResourceKinds {
		addAll(kind)
	}
	k.addPupils(ids)
}

// addResource gives a room a copy for each further lesson that it holds at once.
func (k *compiler) addResource(id document.ResourceID, ids labels) {
	name, kind, places := document.Name(k.Index, id), k.KindOf(id), 1
	if kind == document.RoomKind {
		places = max(k.Room[id].AtOnce, 1)
	}
	k.resources[id] = xhstt.ResourceIndex(len(k.in.Resources))
	for place := range places {
		shown := view.Resource{ID: id, Name: name, Kind: kind, IsCopy: place > 0}
		if kind == document.TeacherKind {
			shown.Short = k.Teacher[id].Short
		}
		if kind == document.RoomKind {
			shown.Capacity = k.Room[id].Capacity
		}
		if shown.IsCopy {
			shown.ID += document.ResourceID(fmt.Sprint("/", place+1))
		}
		owner := &k.in.ResourceTypes[typeOf(kind)]
		owner.Resources = append(owner.Resources, xhstt.ResourceIndex(len(k.in.Resources)))
		k.in.Resources = append(k.in.Resources, xhstt.Resource{Label: ids.label(name), Type: typeOf(kind)})
		k.view.Resources = append(k.view.Resources, shown)
	}
}

func typeOf(kind document.ResourceKind) xhstt.ResourceTypeIndex {
	if kind == document.PupilKind {
		return pupilType
	}
	return xhstt.ResourceTypeIndex(slices.Index(document.ResourceKinds, kind))
}

func (k *compiler) isOfType(r xhstt.ResourceIndex, kind xhstt.ResourceTypeIndex) bool {
	return k.in.Resources[r].Type == kind
}

func (k *compiler) indices(ids []document.ResourceID) []xhstt.ResourceIndex {
	var indices []xhstt.ResourceIndex
	for _, id := range ids {
		indices = append(indices, k.resources[id])
	}
	return indices
}

// withCopies returns some resources and the copies of the rooms among them, ascending.
func (k *compiler) withCopies(resources []xhstt.ResourceIndex) []xhstt.ResourceIndex {
	all := slices.Clone(resources)
	for _, r := range resources {
		for next := r + 1; int(next) < len(k.view.Resources) && k.view.Resources[next].IsCopy; next++ {
			all = append(all, next)
		}
	}
	return sorted.Distinct(all)
}
