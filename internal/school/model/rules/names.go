package rules

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

// names resolves the Ids of one category, each to the items that it stands for.
type names[Index ~int32] struct {
	what    string
	ids     []string
	members map[string][]Index
	byName  map[string]string // the Id of what people call so
}

func newNames[Index ~int32](what string) *names[Index] {
	return &names[Index]{what: what, members: map[string][]Index{}, byName: map[string]string{}}
}

// add passes over an Id that is taken, so an item comes before a group of its name.
func (n *names[Index]) add(label xhstt.Label, members ...Index) {
	if _, taken := n.members[label.ID]; !taken {
		n.ids, n.members[label.ID], n.byName[label.Name] = append(n.ids, label.ID), members, label.ID
	}
}

func (n *names[Index]) resolve(t table, id value) []Index {
	members, known := n.members[id.text]
	switch meant, named := n.byName[id.text]; {
	case known:
	case named && id.text != "":
		t.fail(id.line, "unknown %s %.200q, which is a name and not an Id; did you mean %q?", n.what, id.text, meant)
	default:
		t.unknown(id.line, n.what, id.text, n.ids)
	}
	return members
}

// all returns what some Ids stand for, in their order.
func (n *names[Index]) all(t table, ids []value) []Index {
	var members []Index
	for _, id := range ids {
		members = append(members, n.resolve(t, id)...)
	}
	return members
}

// set returns what a key's Ids stand for, ascending. It is nil without the key.
func (n *names[Index]) set(t table, key string) []Index {
	before := len(t.found)
	members := sorted.Distinct(n.all(t, t.ids(key)))
	if t.has(key) && len(members) == 0 && len(t.found) == before {
		t.fail(t.lineOf(key), "%s names only groups without members", key)
	}
	return slices.Clip(members)
}

// directory has the names of all that a rule can be about.
type directory struct {
	times       *names[xhstt.TimeIndex]
	resources   *names[xhstt.ResourceIndex]
	events      *names[xhstt.EventIndex]
	constraints *names[xhstt.ConstraintIndex]
}

func newDirectory(in *xhstt.Instance) directory {
	d := directory{
		newNames[xhstt.TimeIndex]("time or time group"), newNames[xhstt.ResourceIndex]("resource or resource group"),
		newNames[xhstt.EventIndex]("event or event group"), newNames[xhstt.ConstraintIndex]("constraint or rule"),
	}
	for i, time := range in.Times {
		d.times.add(time.Label, xhstt.TimeIndex(i))
	}
	for _, group := range in.TimeGroups {
		d.times.add(group.Label, group.Times...)
	}
	for i, resource := range in.Resources {
		d.resources.add(resource.Label, xhstt.ResourceIndex(i))
	}
	for _, group := range in.ResourceGroups {
		d.resources.add(group.Label, group.Resources...)
	}
	for _, kind := range in.ResourceTypes {
		d.resources.add(kind.Label, kind.Resources...)
	}
	for i, event := range in.Events {
		d.events.add(event.Label, xhstt.EventIndex(i))
	}
	for _, group := range in.EventGroups {
		d.events.add(group.Label, group.Events...)
	}
	var whole xhstt.Label
	for i, c := range in.Constraints {
		index := xhstt.ConstraintIndex(i)
		d.constraints.add(c.Label, index)
		if parts := d.constraints.members[whole.ID]; c.Name == whole.Name && c.ID == PartID(whole.ID, len(parts)+1) {
			d.constraints.members[whole.ID] = append(parts, index)
		} else {
			whole = c.Label
		}
	}
	return d
}

// PartID is the Id of a constraint's second or later part. The Id of the first then stands for them all.
func PartID(first string, number int) string { return fmt.Sprintf("%s, part %d", first, number) }

// resourcesOf returns a table's resources less its exceptions. It is nil without the key.
func (d directory) resourcesOf(t table) []xhstt.ResourceIndex {
	resources, excepted := d.resources.set(t, "resources"), d.resources.set(t, "except")
	if t.has("except") && t.need("resources") && resources != nil {
		resources = slices.DeleteFunc(resources, func(r xhstt.ResourceIndex) bool { return sorted.Has(excepted, r) })
		if len(resources) == 0 {
			t.fail(t.lineOf("except"), "except leaves none of the resources")
		}
	}
	return resources
}
