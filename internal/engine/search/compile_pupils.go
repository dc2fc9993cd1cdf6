package search

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// findOpenSections lists, by actor, the sections that it may choose.
func findOpenSections(p *presolve.Problem) [][]setIndex {
	open := make([][]setIndex, len(p.Actors))
	for index, section := range p.Sections {
		if section.Room() == 0 {
			continue
		}
		for _, r := range section.Open {
			open[p.ActorOf[r]] = append(open[p.ActorOf[r]], setIndex(index))
		}
	}
	return open
}

// addPupils leaves the model without a part for them if nobody has a choice. All their costs are then constant.
func (c *compiler) addPupils() {
	made := &choosing{heaviest: 1}
	c.addSections(made)
	rulesOf := map[xhstt.ResourceIndex][]presolve.ChoicePoint{}
	for _, at := range c.problem.Choices {
		if actor := c.problem.ActorOf[at.Pupil]; actor != presolve.NoActor && c.open[actor] != nil {
			rulesOf[at.Pupil] = append(rulesOf[at.Pupil], at)
		} else {
			c.constant = c.constant.plus(price(&at.Rule.Price, at.Rule.Limits.Deviation(sureGroups(at))))
		}
	}
	for a, open := range c.open {
		if open != nil {
			c.addPupil(made, presolve.ActorIndex(a), rulesOf[c.problem.Actors[a].Resources[0]])
		}
	}
	c.addBalances(made)
	if made.pupils != nil {
		c.choosing = made
		c.findCohorts()
	}
}

func (c *compiler) addSections(made *choosing) {
	for index, section := range c.problem.Sections {
		own := set{isSection: true, room: min(section.Room(), len(section.Open)), vacancies: make([]cost, section.Room()+1)}
		for _, e := range section.Events {
			own.bundles = append(own.bundles, c.problem.BundleOf[e])
			c.bundles[c.problem.BundleOf[e]].hasSeats = true
		}
		var rules []*primitive.Rule
		for seated, seat := range slices.Backward(section.Seats[len(section.Settled):]) {
			own.vacancies[seated] = own.vacancies[seated+1]
			for _, v := range c.problem.Vacancies(seat) {
				own.vacancies[seated], rules = own.vacancies[seated].plus(price(&v.Rule.Price, v.Periods)), append(rules, v.Rule.Base())
			}
		}
		if own.room == 0 {
			c.constant = c.constant.plus(own.vacancies[0])
		} else if rules != nil {
			own.points = []pointIndex{c.addPoint(vacancyPoint, index, 1, rules...)}
		}
		made.sets = append(made.sets, own)
		if own.room > 0 {
			c.offer(made, setIndex(index))
		}
	}
}

// offer tells a set's bundles of it.
func (c *compiler) offer(made *choosing, index setIndex) {
	for _, id := range made.sets[index].bundles {
		b := &c.bundles[id]
		if b.sets == nil && !b.fixed && made.sets[index].isSection {
			for p := b.first; p < b.end; p++ {
				made.offered = append(made.offered, p)
			}
		}
		b.sets = collect.AppendNew(b.sets, index)
	}
}

func (c *compiler) addPupil(made *choosing, a presolve.ActorIndex, rules []presolve.ChoicePoint) {
	actor, index := &c.problem.Actors[a], pupilIndex(len(made.pupils))
	p := pupil{row: rowIndex(a), first: choiceIndex(len(made.choices)), absent: c.setOf(nil)}
	c.points[c.rows[a].point].kind, c.points[c.rows[a].point].subject = pupilPoint, int32(index)
	for _, rule := range actor.Weeks.Priced() {
		p.hasRules, p.hasLimits = true, p.hasLimits || rule.Required && !rule.IsAbsence()
	}
	for time := range xhstt.TimeIndex(c.times) {
		if actor.Forbids(time) {
			c.include(p.absent, time)
		}
	}
	for _, b := range actor.Bundles {
		p.sure = append(p.sure, c.sureSet(made, b))
		own := &made.sets[p.sure[len(p.sure)-1]]
		own.sure = append(own.sure, index)
	}
	choices := choicesAmong(c.open[a], rules)
	var bases []*primitive.Rule
	for _, at := range rules {
		p.addRule(choices, at)
		bases = append(bases, at.Rule.Base())
	}
	p.point = c.addPoint(choicePoint, int(index), 1, bases...)
	p.weigh(choices)
	for i := range choices {
		choices[i].pupil = index
		made.heaviest = max(made.heaviest, float64(choices[i].missed.soft))
	}
	made.choices = append(made.choices, choices...)
	p.end = choiceIndex(len(made.choices))
	made.pupils = append(made.pupils, p)
}

// sureSet returns the set of just one bundle, which it makes if it is new.
func (c *compiler) sureSet(made *choosing, b presolve.BundleIndex) setIndex {
	for _, index := range c.bundles[b].sets {
		if !made.sets[index].isSection {
			return index
		}
	}
	made.sets = append(made.sets, set{bundles: []presolve.BundleIndex{b}})
	c.offer(made, setIndex(len(made.sets)-1))
	return setIndex(len(made.sets) - 1)
}

// sureGroups counts those of a rule that its pupil attends in any case.
func sureGroups(at presolve.ChoicePoint) int {
	return len(collect.Where(at.Groups, func(group *presolve.Audience) bool { return sorted.Has(group.Sure, at.Pupil) }))
}

// gainOf counts the further groups that a pupil attends by being in a set.
func gainOf(at presolve.ChoicePoint, index setIndex) (groups int) {
	for _, group := range at.Groups {
		groups += primitive.OneIf(slices.Contains(group.Sections, presolve.SectionIndex(index)) && !sorted.Has(group.Sure, at.Pupil))
	}
	return groups
}

// choicesAmong makes one choice of the sets of which a rule allows just one, and one of each other set.
// Those with few options come first, where they prune a search most, and reserves last.
func choicesAmong(open []setIndex, rules []presolve.ChoicePoint) (choices []choice) {
	rules = collect.Where(rules, func(at presolve.ChoicePoint) bool { return at.Rule.Limits.Max == 1 && !at.Rule.IsWatch() })
	slices.SortStableFunc(rules, func(a, b presolve.ChoicePoint) int { return cmp.Compare(len(b.Groups), len(a.Groups)) })
	open = slices.Clone(open)
	for _, at := range rules {
		var own choice
		open = slices.DeleteFunc(open, func(index setIndex) bool {
			isOwn := gainOf(at, index) > 0
			if isOwn {
				own.options = append(own.options, option{set: index})
			}
			return isOwn
		})
		if own.options != nil {
			choices = append(choices, own)
		}
	}
	for _, index := range open {
		choices = append(choices, choice{options: []option{{set: index}}})
	}
	isReserve := func(c choice) bool {
		return !slices.ContainsFunc(rules, func(at presolve.ChoicePoint) bool { return at.Rule.Limits.Min > 0 && gainOf(at, c.options[0].set) > 0 })
	}
	slices.SortStableFunc(choices, func(a, b choice) int {
		return cmp.Or(primitive.OneIf(isReserve(a))-primitive.OneIf(isReserve(b)), len(a.options)-len(b.options))
	})
	return choices
}

// addRule puts a rule's cost on the options of the one choice that it looks at, or else among the totals.
func (p *pupil) addRule(choices []choice, at presolve.ChoicePoint) {
	t := total{rule: at.Rule, sure: sureGroups(at), gains: make([][]int, len(choices))}
	var concerned []int
	for position, own := range choices {
		for _, o := range own.options {
			t.gains[position] = append(t.gains[position], gainOf(at, o.set))
		}
		if slices.Max(t.gains[position]) > 0 {
			concerned = append(concerned, position)
		}
	}
	priceOf := func(gain int) cost { return price(&at.Rule.Price, at.Rule.Limits.Deviation(t.sure+gain)) }
	switch len(concerned) {
	case 0:
		p.constant = p.constant.plus(priceOf(0))
	case 1:
		own := &choices[concerned[0]]
		own.without = own.without.plus(priceOf(0))
		for i, gain := range t.gains[concerned[0]] {
			own.options[i].cost = own.options[i].cost.plus(priceOf(gain))
		}
	default:
		p.totals = append(p.totals, t)
	}
}

// weigh finds what it costs to miss each choice.
func (p *pupil) weigh(choices []choice) {
	for position := range choices {
		own := &choices[position]
		for _, o := range own.options {
			if gain := own.without.minus(o.cost); own.missed.less(gain) {
				own.missed = cost{gain.hard, max(gain.soft, 0)}
			}
		}
		own.lost = own.missed
		for _, t := range p.totals {
			if t.rule.Limits.Min > t.sure && slices.Max(t.gains[position]) > 0 {
				own.lost = own.lost.plus(price(&t.rule.Price, 1))
			}
		}
	}
}

func (c *compiler) addBalances(made *choosing) {
	in := c.problem.Instance
	for _, at := range c.problem.Balances {
		b := balance{rule: at.Rule}
		counts := func(r xhstt.ResourceIndex) bool { return at.Rule.Counts(in.Resources[r].Type) }
		var sets []setIndex
		for _, group := range append([]*presolve.Audience{at.Own}, at.Others...) {
			own := audience{sure: len(collect.Where(group.Sure, counts))}
			for _, index := range group.Sections {
				if made.sets[index].room > 0 && counts(c.problem.Sections[index].Open[0]) {
					own.sets = append(own.sets, setIndex(index))
				}
			}
			b.groups, sets = append(b.groups, own), collect.AppendNew(sets, own.sets...)
		}
		if sets == nil {
			c.constant = c.constant.plus(b.cost(nil))
			continue
		}
		point := c.addPoint(balancePoint, len(made.balances), 1, at.Rule.Base())
		made.balances = append(made.balances, b)
		for _, index := range sets {
			made.sets[index].points = append(made.sets[index].points, point)
		}
	}
}

// findCohorts parts the sets so that no pupil has a choice in two parts.
func (c *compiler) findCohorts() {
	made := c.choosing
	leaders := make([]setIndex, len(made.sets))
	for index := range leaders {
		leaders[index] = setIndex(index)
	}
	leaderOf := func(index setIndex) setIndex {
		for leaders[index] != index {
			leaders[index] = leaders[leaders[index]]
			index = leaders[index]
		}
		return index
	}
	for _, p := range made.pupils {
		sets := slices.Clone(p.sure)
		for _, own := range made.choices[p.first:p.end] {
			for _, o := range own.options {
				sets = append(sets, o.set)
			}
		}
		for _, index := range sets {
			leaders[leaderOf(index)] = leaderOf(sets[0])
		}
	}
	var attended []setIndex
	for index, own := range made.sets {
		if own.room > 0 || own.sure != nil {
			attended = append(attended, setIndex(index))
		}
	}
	made.cohorts = collect.GroupBy(attended, leaderOf)
	for cohort, sets := range made.cohorts {
		for _, index := range sets {
			made.sets[index].cohort = cohort
		}
	}
}
