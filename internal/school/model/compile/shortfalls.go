package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// Shortfall is trouble with the pupils' choices that counting alone shows. Those that are alike are one.
type Shortfall struct {
	Pupil    document.ResourceID // the first whom it is about
	Course   document.CourseID   // or else the first course
	Sentence string
	// IsOfTime is set if a longer week would mend it.
	IsOfTime bool
}

// Shortfalls lists them for a school that could be compiled.
func Shortfalls(school *document.School) []Shortfall {
	if !school.HasChoices() {
		return nil
	}
	k := newCompiler(school, nil)
	k.layOut()
	return slices.Concat(k.lackOfSets(), k.lackOfPlaces(), k.lackOfTakers(), k.lackOfTime(), k.lackOfFreedom(), k.lackOfGroups())
}

func (k *compiler) pupilNames(pupils []*pupil) string {
	return words.Series(k.view.Names(resourcesOf(pupils)))
}

func (k *compiler) lackOfSets() (found []Shortfall) {
	for _, subject := range k.Subjects {
		if k.SetsOf[subject.ID] != nil {
			continue
		}
		asking := collect.Where(k.pupils, func(p *pupil) bool {
			return slices.Contains(p.chosen, subject.ID) || slices.Contains(p.Reserves, subject.ID)
		})
		if asking != nil {
			sentence := fmt.Sprintf("%.100s has no set, so %s cannot have it; a set is a row of lessons with Places and no class", subject.Name, k.pupilNames(asking))
			if longer := document.NamesWith(subject.Name, k.offeredNames()); longer != nil {
				sentence += ". Did you mean " + words.Choice(longer) + "?"
			}
			found = append(found, Shortfall{Pupil: asking[0].ID, Sentence: sentence})
		}
	}
	return found
}

func (k *compiler) offeredNames() (names []string) {
	for _, s := range k.sets {
		names = collect.AppendNew(names, k.offers[s.Subject].name)
	}
	return names
}

func (k *compiler) lackOfPlaces() (found []Shortfall) {
	for _, first := range k.sets {
		o, places := k.offers[first.Subject], 0
		for _, s := range o.sets {
			places += s.Places
		}
		if first == o.sets[0] && places < o.chosen {
			sentence := fmt.Sprintf("%d pupils chose %.100s, which has %s", o.chosen, o.name, words.Plural(places, "place"))
			found = append(found, Shortfall{Course: first.ID(), Sentence: sentence})
		}
	}
	return found
}

func (k *compiler) lackOfTakers() []Shortfall {
	idle := collect.Where(k.sets, func(s *set) bool { return k.offers[s.Subject].takers == nil })
	if idle == nil {
		return nil
	}
	var subjects []string
	for _, s := range idle {
		subjects = collect.AppendNew(subjects, k.offers[s.Subject].name)
	}
	sentence := "no pupil has chosen " + words.Choice(subjects) + ", so those sets stay empty"
	if k.pupils == nil {
		sentence = "there are sets, but no pupils to fill them; list those under Choices"
	}
	return []Shortfall{{Course: idle[0].ID(), Sentence: sentence}}
}

func (k *compiler) lackOfTime() (found []Shortfall) {
	for i := range k.weeks {
		w := &k.weeks[i]
		limits := k.limits(k.loads(w))
		available := func(p *pupil) int { return k.available(p.resource, w, limits[p.resource]) }
		busy := collect.Where(k.pupils, func(p *pupil) bool { return p.chosen != nil && k.pupilLoad(p, w) > available(p) })
		if busy == nil {
			continue
		}
		first := busy[0]
		sentence := fmt.Sprintf("the choices cannot all be met: %s has %d periods in %s, and is available for %d",
			k.view.Resources[first.resource].Name, k.pupilLoad(first, w), w.text(), available(first))
		if len(busy) > 1 {
			sentence += "; it is too much for " + k.pupilNames(busy[1:]) + " too"
		}
		found = append(found, Shortfall{Pupil: first.ID, Sentence: sentence, IsOfTime: true})
	}
	return found
}

// pupilLoad is the fewest periods of a week in which a pupil can have all their choices.
func (k *compiler) pupilLoad(p *pupil, w *week) int {
	load := periodsIn(w, p.lessons)
	for _, subject := range p.chosen {
		if sets := k.offers[subject].sets; sets != nil {
			shortest := slices.MinFunc(sets, func(a, b *set) int { return periodsIn(w, a.courses) - periodsIn(w, b.courses) })
			load += periodsIn(w, shortest.courses)
		}
	}
	return load
}

func periodsIn(w *week, courses []*course) (periods int) {
	for _, c := range courses {
		if l := c.eventIn(w); l != nil {
			periods += l.periods
		}
	}
	return periods
}

// lackOfGroups is for the pupils of a class that splits up, who have not said where they go then.
// A division of one group is left out, since the rest of the class is in none.
func (k *compiler) lackOfGroups() []Shortfall {
	lost := collect.Where(k.pupils, func(p *pupil) bool {
		if p.chosen == nil || p.Class == "" {
			return false
		}
		return slices.ContainsFunc(k.divisionsOf(p.class, k.booking(p.class)), func(groups []document.GroupID) bool {
			return len(groups) > 1 && !slices.ContainsFunc(groups, func(id document.GroupID) bool { return slices.Contains(p.Groups, id) })
		})
	})
	if lost == nil {
		return nil
	}
	sentence := "the class splits into groups, and none is given for " + k.pupilNames(lost) + ", whose sets may then clash with those lessons; name it under Group"
	return []Shortfall{{Pupil: lost[0].ID, Sentence: sentence}}
}
