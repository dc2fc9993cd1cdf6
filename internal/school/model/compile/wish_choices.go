package compile

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes about who is in which set.

// want is one pupil's choice of a subject.
type want struct {
	pupil   *pupil
	subject document.SubjectID
}

// claimChoices only notes which wish counts for each choice, since a reserve stands in for those of several.
func (k *compiler) claimChoices(wish *document.Wish) {
	for _, p := range k.choosersOf(wish) {
		for _, subject := range p.chosen {
			isNamed := document.Includes(wish.Subjects, subject) && (wish.Course == "" || k.Course[wish.Course].Subject == subject)
			if isNamed && k.wishFor[want{p, subject}] == nil {
				k.wishFor[want{p, subject}] = wish
			}
		}
	}
}

// choiceRules has one constraint for all the pupils of whom a wish asks the same.
type choiceRules struct {
	*compiler
	positions map[string]int
	rules     []choiceRule
}

type choiceRule struct {
	name string
	wish document.Wish // with the importance of this part of it
	xhstt.Constraint
}

// addChoices comes once all wishes have made their claims.
func (k *compiler) addChoices() {
	r := &choiceRules{compiler: k, positions: map[string]int{}}
	for _, p := range k.pupils {
		for _, subject := range slices.Concat(p.chosen, p.reserves) {
			if o := k.offers[subject]; o.sets != nil {
				r.ask(p, "One set of "+o.name, *essential, attending(o.groups, 0, 1, "be in one set of %s at most", o.name))
			}
		}
		if p.reserves == nil {
			r.askPlainly(p)
		} else {
			r.askWithReserves(p)
		}
	}
	for _, rule := range r.rules {
		k.add(rule.name, &rule.wish, rule.Constraint)
	}
}

func choiceName(text string) string { return string(document.ChoicesMet) + ": " + text }

func attending(groups []xhstt.EventGroupIndex, least, most int, format string, args ...any) xhstt.Constraint {
	return should(xhstt.Constraint{Kind: xhstt.StudentChoice, Sections: groups, Limits: xhstt.Range{Min: least, Max: most}}, format, args...)
}

func (r *choiceRules) ask(p *pupil, name string, wish document.Wish, c xhstt.Constraint) {
	key := fmt.Sprintln(name, wish.ID, wish.Importance, c.Limits, c.Sections, c.Gloss.Duty)
	at, isKnown := r.positions[key]
	if !isKnown {
		at, r.positions[key] = len(r.rules), len(r.rules)
		r.rules = append(r.rules, choiceRule{name, wish, c})
	}
	r.rules[at].Resources = append(r.rules[at].Resources, p.resource)
}

func (r *choiceRules) askPlainly(p *pupil) {
	for _, subject := range p.chosen {
		o, wish := r.offers[subject], r.wishFor[want{p, subject}]
		r.ask(p, choiceName(o.name), *wish, attending(o.groups, 1, 1, "be in a set of %s", o.name))
	}
}

// The cost of a missed subject has two parts: one is for not having it, and a reserve saves the other.
// That is the small one, so that nobody gives up a choice for the sake of others' reserves.
const (
	savedShare = 5  // a reserve saves one in so many
	rankShare  = 20 // and one in so many of that less than the reserve before it
)

func reserveCost(importance document.Importance) document.Importance {
	switch importance {
	case document.Off:
		return document.Off
	case document.Must:
		return reserveCost(document.MostImportance)
	}
	return max(importance-savedByReserve(importance), 1)
}

func savedByReserve(importance document.Importance) document.Importance {
	if importance == document.Must {
		importance = document.MostImportance
	}
	return max(importance/savedShare, 1)
}

func (r *choiceRules) askWithReserves(p *pupil) {
	most := len(p.chosen)
	all, _ := r.setsOfSubjects(p.chosen, p.reserves)
	r.ask(p, "A reserve only stands in", *essential, attending(all, 0, most, "have no more than %s of %s",
		words.Plural(most, "subject"), words.Series(r.sortedNames(slices.Concat(p.chosen, p.reserves)))))
	var wishes []*document.Wish
	for _, subject := range p.chosen {
		o, wish := r.offers[subject], r.wishFor[want{p, subject}]
		wishes = append(wishes, wish)
		r.ask(p, choiceName(o.name+", for pupils who named a reserve"), worth(wish, reserveCost(wish.Importance)), attending(o.groups, 1, 1, "be in a set of %s", o.name))
	}
	wishes = collect.Where(wishes, func(w *document.Wish) bool { return w.Importance != document.Off })
	slices.SortStableFunc(wishes, func(a, b *document.Wish) int { return cmp.Compare(urgency(b), urgency(a)) })
	wishes = slices.CompactFunc(wishes, func(a, b *document.Wish) bool { return a.Importance == b.Importance })
	r.askForEnough(p, wishes)
	if len(wishes) > 0 {
		r.rankReserves(p, wishes[len(wishes)-1])
	}
}

// askForEnough takes a wish for each importance that a pupil's choices have, the highest first. Each counts the subjects
// that matter as much or more, so that a reserve stands in for the one that matters most.
func (r *choiceRules) askForEnough(p *pupil, wishes []*document.Wish) {
	for i, wish := range wishes {
		cost := wish.Importance
		if cost != document.Must {
			cost = savedByReserve(cost)
		}
		if cost != document.Must && i+1 < len(wishes) {
			cost -= savedByReserve(wishes[i+1].Importance)
		}
		subjects := collect.Where(p.chosen, func(id document.SubjectID) bool { return urgency(r.wishFor[want{p, id}]) >= urgency(wish) })
		groups, text := r.setsOfSubjects(subjects, p.reserves)
		r.ask(p, choiceName("a reserve replaces a missed subject"), worth(wish, cost), attending(groups, len(subjects), len(p.chosen), "have %s", text))
	}
}

// rankReserves lets even the last cost less than it saves.
func (r *choiceRules) rankReserves(p *pupil, wish *document.Wish) {
	saved := savedByReserve(wish.Importance)
	step := max(saved/rankShare, 1)
	for rank, subject := range p.reserves {
		o, cost := r.offers[subject], min(document.Importance(rank)*step, saved-1)
		r.ask(p, choiceName("the first reserve before a later one"), worth(wish, cost), attending(o.groups, 0, 0, "do without %s, which is a later reserve", o.name))
	}
}

func urgency(wish *document.Wish) int {
	if wish.Importance == document.Must {
		return document.MostImportance + 1
	}
	return int(wish.Importance)
}

func worth(wish *document.Wish, importance document.Importance) document.Wish {
	part := *wish
	part.Importance = importance
	return part
}

// setsOfSubjects also says what they are, as in "Art and Maths, or in the place of one Music".
func (k *compiler) setsOfSubjects(chosen, reserves []document.SubjectID) (groups []xhstt.EventGroupIndex, text string) {
	for _, subject := range slices.Concat(chosen, reserves) {
		groups = append(groups, k.offers[subject].groups...)
	}
	text = fmt.Sprintf("%s, or in the place of one %s", words.Series(k.sortedNames(chosen)), words.Choice(k.sortedNames(reserves)))
	return sorted.Distinct(groups), text
}

func (k *compiler) sortedNames(subjects []document.SubjectID) []string {
	return slices.Sorted(slices.Values(document.Names(k.Index, subjects)))
}

// addEvenSets allows as much difference as small sets make necessary.
func (k *compiler) addEvenSets(wish *document.Wish) {
	for _, s := range k.sets {
		o := k.offers[s.Subject]
		isNamed := slices.ContainsFunc(o.sets, func(own *set) bool { return hasSubject(wish, own.courses[0]) })
		if s != o.sets[0] || len(o.sets) < 2 || o.takers == nil || !isNamed || !k.claims(wish, xhstt.NoResource, s.courses[0]) {
			continue
		}
		most := max(numberOf(wish), o.leastDifference())
		c := xhstt.Constraint{
			Kind: xhstt.BalanceClassSize, EventGroups: o.groups, Sections: o.groups,
			Limits: xhstt.Range{Max: most}, CountedTypes: []xhstt.ResourceTypeIndex{pupilType},
		}
		k.add(string(wish.Kind)+": "+o.name, wish, should(c, "differ by at most %s from the other sets of %s", words.Plural(most, "pupil"), o.name))
	}
}

// leastDifference is that between the largest set and the smallest, if all who chose the subject are dealt out evenly.
func (o *offer) leastDifference() int {
	var places []int
	for _, s := range o.sets {
		places = append(places, s.Places)
	}
	slices.Sort(places)
	left, sizes := o.chosen, make([]int, len(places))
	for i := range places {
		sizes[i] = min(places[i], left/(len(places)-i))
		left -= sizes[i]
	}
	return slices.Max(sizes) - slices.Min(sizes)
}
