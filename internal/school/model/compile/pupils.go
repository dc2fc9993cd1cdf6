package compile

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// pupil is one who is listed by name.
type pupil struct {
	*document.Pupil
	resource xhstt.ResourceIndex
	class    xhstt.ResourceIndex // or NoResource
	lessons  []*course           // of the class and of the pupil's groups, frames too
	// chosen and reserves leave out a subject that has no set, if the pupil is taught it with the class.
	chosen, reserves []document.SubjectID
}

// addPupils comes after all other resources. A school without pupils has no such type.
func (k *compiler) addPupils(ids labels) {
	if len(k.Pupils) > 0 {
		k.in.ResourceTypes = append(k.in.ResourceTypes, xhstt.ResourceType{Label: xhstt.Label{ID: "Pupil", Name: "Pupil"}})
	}
	k.pupilsIn = map[xhstt.ResourceIndex][]*pupil{}
	for i := range k.Pupils {
		p := &pupil{Pupil: &k.Pupils[i], class: xhstt.NoResource}
		k.addResource(p.ID, ids)
		p.resource = k.resources[p.ID]
		if p.Class != "" {
			p.class = k.resources[p.Class]
		}
		k.pupils, k.pupilsIn[p.class] = append(k.pupils, p), append(k.pupilsIn[p.class], p)
	}
}

// enrolPupils finds what each has with their class, and so what is left to be chosen.
func (k *compiler) enrolPupils() {
	for _, p := range k.pupils {
		var own []*course
		if p.class != xhstt.NoResource {
			class := []document.ResourceID{p.Class}
			own = collect.Where(k.coursesOf[p.class], func(c *course) bool { return k.Attends(p.Pupil, class, c.groups) })
		}
		p.lessons = collect.Where(own, func(c *course) bool { return slices.Contains(c.attending, p.class) })
		for _, c := range p.lessons {
			c.pupils = append(c.pupils, p.resource)
		}
		p.chosen = collect.Where(p.Subjects, func(id document.SubjectID) bool {
			return k.SetsOf[id] != nil || !slices.ContainsFunc(own, func(c *course) bool { return c.Subject == id })
		})
		if p.chosen != nil {
			p.reserves = collect.Where(p.Reserves, func(id document.SubjectID) bool { return k.SetsOf[id] != nil })
		}
	}
}

// choosersAmong returns the pupils with choices whom some resources are, or have as a class.
func (k *compiler) choosersAmong(resources []xhstt.ResourceIndex) []*pupil {
	return collect.Where(k.pupils, func(p *pupil) bool {
		return sorted.Has(resources, p.resource) || p.chosen != nil && sorted.Has(resources, p.class)
	})
}

// choosersOf returns those whom a wish is about. One about all classes takes in the pupils who have none.
func (k *compiler) choosersOf(wish *document.Wish) []*pupil {
	who := k.who(wish, classType)
	if wish.Who.IsEmpty() || slices.Contains(wish.Who.All, document.ClassKind) {
		who = slices.Insert(who, 0, xhstt.NoResource)
	}
	return k.choosersAmong(who)
}

// withPupils adds to some resources the pupils who share a wish with their class. They are all ascending.
func (k *compiler) withPupils(wish *document.Wish, resources []xhstt.ResourceIndex) []xhstt.ResourceIndex {
	if k.pupils == nil || !wish.BindsPupils() {
		return resources
	}
	return sorted.Distinct(slices.Concat(resources, resourcesOf(k.choosersOf(wish))))
}

func resourcesOf(pupils []*pupil) (resources []xhstt.ResourceIndex) {
	for _, p := range pupils {
		resources = append(resources, p.resource)
	}
	return resources
}

// isInSets reports whether half of a class or more leave it for sets. Its own lessons then say little of anyone's day.
func (k *compiler) isInSets(class xhstt.ResourceIndex) bool {
	listed := k.pupilsIn[class]
	if listed == nil {
		return false
	}
	size := k.Classes[slices.IndexFunc(k.Classes, func(c document.Class) bool { return c.ID == listed[0].Class })].Size
	choosers := collect.Where(listed, func(p *pupil) bool { return p.chosen != nil })
	return 2*len(choosers) >= max(size, len(listed))
}

// outsideSets is for a wish that wants full days, which a class in sets has without lessons of its own.
func (k *compiler) outsideSets(wish *document.Wish, resources []xhstt.ResourceIndex) []xhstt.ResourceIndex {
	if k.pupils == nil || isAboutSubjects(wish) {
		return resources
	}
	k.doubtSets(wish, "this wish leaves out %.100s, whose pupils are in sets and have free periods")
	return collect.Where(resources, func(r xhstt.ResourceIndex) bool { return !k.isInSets(r) })
}

// doubtSets is for a wish that names a class in sets. The sentence has a blank for that.
func (k *compiler) doubtSets(wish *document.Wish, format string) {
	named := k.indices(wish.Who.Named)
	if at := slices.IndexFunc(named, k.isInSets); at >= 0 && wish.Importance != document.Off {
		k.doubt(wish, format, k.view.Resources[named[at]].Name)
	}
}
