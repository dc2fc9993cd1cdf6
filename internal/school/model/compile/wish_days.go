package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes that shape someone's days.

func (k *compiler) addLimit(wish *document.Wish) {
	actors := k.limited(wish)
	for i := range k.weeks {
		w := &k.weeks[i]
		c := xhstt.Constraint{Kind: xhstt.LimitBusyTimes, TimeGroups: k.daysAt(w, wish.When), Limits: xhstt.Range{Max: wish.Number}}
		if wish.Kind == document.LeastPerDay || wish.Kind == document.LeastPerWeek {
			c.Limits = xhstt.Range{Min: wish.Number, Max: document.MostTimes}
		}
		if wish.Kind == document.MostDays {
			c.Kind = xhstt.ClusterBusyTimes
		}
		if wish.Kind == document.MostDays && len(wish.When.Periods) > 0 {
			c = should(c, "have lessons%s on %s", k.whenText(k.within(w, wish.When)), words.Amount(c.Limits, "day"))
		}
		parts := on(actors, c)
		for j := 0; (wish.Kind == document.MostPerWeek || wish.Kind == document.LeastPerWeek) && j < len(parts); j++ {
			parts[j] = k.perWeek(wish, w, parts[j])
		}
		if c.TimeGroups != nil {
			k.add(k.nameOf(wish), wish, parts...)
		}
	}
}

// limited returns those whom a limit holds for.
func (k *compiler) limited(wish *document.Wish) []actor {
	if wish.Kind == document.LeastPerDay || wish.Kind == document.LeastPerWeek {
		return k.actors(wish, k.outsideSets(wish, k.people(wish)))
	}
	if !wish.BindsPupils() && !isAboutSubjects(wish) {
		k.doubtSets(wish, "this wish counts only the lessons that %.100s has as a class, and not its pupils' sets")
	}
	return append(k.actors(wish, k.people(wish)), k.setActors(wish)...)
}

// perWeek turns a limit on each day into one on their week.
func (k *compiler) perWeek(wish *document.Wish, w *week, c xhstt.Constraint) xhstt.Constraint {
	times := k.chosen(k.in.TimeGroups[w.group].Times, wish.When)
	switch c.TimeGroups = nil; {
	case len(k.weeks) == 1 && wish.When.IsAlways() && c.Resources != nil:
		c.Kind = xhstt.LimitWorkload
	case wish.Kind == document.LeastPerWeek: // a limit on busy times would let an empty week pass
		c.Kind = xhstt.ClusterBusyTimes
		for _, t := range times {
			c.TimeGroups = append(c.TimeGroups, k.partOfDay([]xhstt.TimeIndex{t}))
		}
		c = should(c, "have at least %s%s", words.Plural(wish.Number, "period"), k.whenText(k.within(w, wish.When)))
	case wish.When.IsAlways():
		c.TimeGroups = []xhstt.TimeGroupIndex{w.group}
	default:
		c.TimeGroups = []xhstt.TimeGroupIndex{k.span(w.title+k.whenText(wish.When), times)}
	}
	return c
}

// within names a week, if there are several.
func (k *compiler) within(w *week, when document.When) document.When {
	if len(k.weeks) > 1 {
		when.Weeks = []document.WeekID{w.ID}
	}
	return when
}

// addEarlyStarts wants a class with two periods a day or more to be busy in the first one that it is available for.
func (k *compiler) addEarlyStarts(wish *document.Wish) {
	classes := k.outsideSets(wish, k.claimedAmong(wish, k.who(wish, classType)))
	for i := 0; classes != nil && i < len(k.weeks); i++ {
		w := &k.weeks[i]
		var parts gathered
		partFor := func(firsts []xhstt.TimeIndex) *xhstt.Constraint {
			early := xhstt.Constraint{Kind: xhstt.ClusterBusyTimes, Limits: xhstt.Range{Min: len(firsts), Max: len(firsts)}}
			rule := parts.get(fmt.Sprint(firsts), should(early, "start each day with its first period"))
			for _, t := range firsts[len(rule.TimeGroups):] {
				rule.TimeGroups = append(rule.TimeGroups, k.groupOfTime(t))
			}
			return rule
		}
		partFor(k.firstOpenTimes(xhstt.NoResource, w)) // rules files may name its time groups, even if no class starts then
		loads := k.loads(w)
		for _, class := range classes {
			if k.purpose == forFirstMaps && k.absent[class] != nil {
				continue
			}
			if firsts := k.firstOpenTimes(class, w); firsts != nil && loads[class] >= 2*len(firsts) {
				rule := partFor(firsts)
				rule.Resources = append(rule.Resources, class)
			}
		}
		k.add(k.nameOf(wish), wish, parts.all()...)
	}
}

// addEvenDays only limits the longest day, and by no less than the short days leave to it.
func (k *compiler) addEvenDays(wish *document.Wish) {
	var rules gathered
	classes := k.outsideSets(wish, k.claimedAmong(wish, k.who(wish, classType)))
	for i := range k.weeks {
		w := &k.weeks[i]
		loads := k.loads(w)
		for j := 0; w.days != nil && j < len(classes); j++ {
			most := k.shortestLongestDay(classes[j], w, loads[classes[j]]+k.extraLoad(classes[j]))
			rules.apply(k.keyOf(wish, w.Name, most), xhstt.Constraint{Kind: xhstt.LimitBusyTimes, TimeGroups: w.days, Limits: xhstt.Range{Max: most}}, actor{classes[j], all})
		}
	}
	k.addAll(&rules, wish)
}

// extraLoad is a week's share of a class's extra lessons.
func (k *compiler) extraLoad(class xhstt.ResourceIndex) int {
	return divideUp(k.classLoad(class, &k.anyWeek), len(k.weeks))
}

func (k *compiler) shortestLongestDay(class xhstt.ResourceIndex, w *week, load int) int {
	for most, fitting := 2, 0; ; most++ {
		before := fitting
		fitting = 0
		for _, day := range w.days {
			fitting += min(k.teachable(class, day, false), most)
		}
		if fitting >= load || fitting == before {
			return most
		}
	}
}

// addMostInARow limits every stretch that is one period too long.
func (k *compiler) addMostInARow(wish *document.Wish) {
	c := xhstt.Constraint{Kind: xhstt.LimitBusyTimes, Limits: xhstt.Range{Max: wish.Number}}
	for _, run := range k.runsAt(wish.When, k.isBeforeRest) {
		for end := wish.Number + 1; end <= len(run); end++ {
			c.TimeGroups = append(c.TimeGroups, k.partOfDay(run[end-wish.Number-1:end]))
		}
	}
	if c.TimeGroups != nil {
		k.add(k.nameOf(wish), wish, on(k.limited(wish), should(c, "have at most %s in a row%s", words.Plural(wish.Number, "period"), k.whenText(wish.When)))...)
	}
}

// addFreeHalfDays takes a day that lacks the periods for a free one.
func (k *compiler) addFreeHalfDays(wish *document.Wish) {
	for i := range k.weeks {
		w := &k.weeks[i]
		halves, days := k.daysAt(w, wish.When), k.daysAt(w, document.When{Weeks: wish.When.Weeks, Days: wish.When.Days})
		c := xhstt.Constraint{Kind: xhstt.ClusterBusyTimes, TimeGroups: halves, Limits: xhstt.Range{Max: max(len(days)-numberOf(wish), 0)}}
		c = should(c, "be free%s on %s%s", k.whenText(document.When{Periods: wish.When.Periods}), words.Plural(numberOf(wish), "day"), k.amongDays(k.within(w, wish.When)))
		if len(halves) > c.Limits.Max {
			k.add(k.nameOf(wish), wish, on(k.limited(wish), c)...)
		}
	}
}

func (k *compiler) amongDays(when document.When) (text string) {
	if len(when.Days) > 0 {
		text = " out of " + words.Series(document.Names(k.Index, when.Days))
	}
	return text + k.whenText(document.When{Weeks: when.Weeks})
}

// addLunch takes the periods that a day lacks for free ones.
func (k *compiler) addLunch(wish *document.Wish) {
	c := xhstt.Constraint{Kind: xhstt.LimitBusyTimes, Limits: xhstt.Range{Max: mostAtLunch(wish)}}
	c.TimeGroups = slices.DeleteFunc(k.allDaysAt(wish.When), func(part xhstt.TimeGroupIndex) bool { return len(k.in.TimeGroups[part].Times) <= c.Limits.Max })
	for _, t := range k.timesAt(wish.When) {
		if slot := k.slots[t]; document.Fold(slot.Break) == "lunch" && wish.When.Has(k.slots[min(int(t)+1, len(k.slots)-1)].Time) {
			k.doubt(wish, "the week has a break for lunch there already; this wish keeps a period free beside it")
		}
	}
	if c.TimeGroups != nil {
		k.add(k.nameOf(wish), wish, on(k.actors(wish, k.people(wish)), should(c, "have %s free for lunch%s", words.Plural(numberOf(wish), "period"), k.whenText(wish.When)))...)
	}
}

func mostAtLunch(wish *document.Wish) int { return max(len(wish.When.Periods)-numberOf(wish), 0) }

func (k *compiler) findLunches() {
	k.lunches = make([][]*document.Wish, len(k.in.Resources))
	for i := range k.Wishes {
		if wish := &k.Wishes[i]; wish.Kind == document.Lunch && wish.Importance != document.Off {
			for _, r := range k.people(wish) {
				k.lunches[r] = append(k.lunches[r], wish)
			}
		}
	}
}

// teachable counts a day's open times, less those that lunch takes: any lunch, or only one that is a must.
func (k *compiler) teachable(r xhstt.ResourceIndex, day xhstt.TimeGroupIndex, mustsOnly bool) int {
	open, taken := k.openTimes(r, day), 0
	for _, wish := range k.lunches[r] {
		if !mustsOnly || wish.Importance == document.Must && (!k.isOfType(r, classType) || k.hasKnownLoad(r)) {
			taken = max(taken, len(k.chosen(open, wish.When))-mostAtLunch(wish))
		}
	}
	return len(open) - taken
}
