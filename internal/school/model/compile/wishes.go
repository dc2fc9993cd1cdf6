package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// wishCompilers has an entry for each kind of wish. Constraints are made in the order of their stages.
var wishCompilers = map[document.WishKind]struct {
	stage int
	add   func(*compiler, *document.Wish)
}{
	document.Fixed:          {0, (*compiler).addFixed},
	document.Unavailable:    {1, (*compiler).addUnavailable},
	document.MostPerDay:     {2, (*compiler).addLimit},
	document.LeastPerDay:    {2, (*compiler).addLimit},
	document.MostPerWeek:    {2, (*compiler).addLimit},
	document.MostDays:       {2, (*compiler).addLimit},
	document.MostGaps:       {2, (*compiler).addLimit},
	document.NoClassGaps:    {3, noGaps(classType)},
	document.Spread:         {4, (*compiler).addSpread},
	document.EarlyStarts:    {5, (*compiler).addEarlyStarts},
	document.EvenDays:       {6, (*compiler).addEvenDays},
	document.FewTeacherGaps: {7, noGaps(teacherType)},
}

func (k *compiler) addWishes() {
	wishes := k.WishesInForce()
	slices.SortStableFunc(wishes, func(a, b document.Wish) int { return wishCompilers[a.Kind].stage - wishCompilers[b.Kind].stage })
	for i := range wishes {
		wishCompilers[wishes[i].Kind].add(k, &wishes[i])
	}
}

// who returns those that a wish is about, ascending.
func (k *compiler) who(wish *document.Wish) []xhstt.ResourceIndex {
	resources := k.indices(wish.Who.Named)
	for _, kind := range wish.Who.All {
		resources = append(resources, k.in.ResourceTypes[typeOf(kind)].Resources...)
	}
	return sorted.Distinct(resources)
}

// nameOf is for a wish that says whom it is about.
func (k *compiler) nameOf(wish *document.Wish) string {
	if wish.Spelling != "" {
		return string(wish.Kind) + ": " + wish.Spelling
	}
	return string(wish.Kind) + ": " + k.WhoText(wish.Who)
}

func (k *compiler) addUnavailable(wish *document.Wish) {
	k.add(k.nameOf(wish), wish, xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Resources: k.who(wish), Times: k.timesAt(wish.When)})
}

func (k *compiler) addFixed(wish *document.Wish) {
	at := slices.IndexFunc(k.courses, func(c *course) bool { return c.id == wish.Course })
	if at < 0 { // it has no periods
		return
	}
	c, times := k.courses[at], k.timesAt(wish.When)
	for _, l := range c.events {
		rule := xhstt.Constraint{Kind: xhstt.SpreadEvents, EventGroups: []xhstt.EventGroupIndex{l.group}}
		for _, t := range times {
			if k.slots[t].Week == l.week.ID {
				rule.TimeGroups = append(rule.TimeGroups, k.groupOfTime(t))
				rule.GroupLimits = append(rule.GroupLimits, xhstt.Range{Min: 1, Max: 1})
			}
		}
		if rule.TimeGroups != nil {
			k.add("Fixed: "+c.title, wish, rule)
		}
	}
}

func (k *compiler) addLimit(wish *document.Wish) {
	for _, w := range k.weeks {
		c := xhstt.Constraint{Kind: xhstt.LimitBusyTimes, Resources: k.who(wish), TimeGroups: w.days, Limits: xhstt.Range{Max: wish.Number}}
		switch {
		case wish.Kind == document.LeastPerDay:
			c.Limits = xhstt.Range{Min: wish.Number, Max: document.MostTimes}
		case wish.Kind == document.MostPerWeek && len(k.weeks) == 1:
			c.Kind, c.TimeGroups = xhstt.LimitWorkload, nil
		case wish.Kind == document.MostPerWeek:
			c.TimeGroups = []xhstt.TimeGroupIndex{w.group}
		case wish.Kind == document.MostDays:
			c.Kind = xhstt.ClusterBusyTimes
		case wish.Kind == document.MostGaps:
			c.Kind = xhstt.LimitIdleTimes
			k.add(k.nameOf(wish), wish, k.inOpenTimes(c)...)
			continue
		}
		k.add(k.nameOf(wish), wish, c)
	}
}

func noGaps(kind xhstt.ResourceTypeIndex) func(*compiler, *document.Wish) {
	return func(k *compiler, wish *document.Wish) {
		c := xhstt.Constraint{Kind: xhstt.LimitIdleTimes, Resources: k.in.ResourceTypes[kind].Resources}
		for _, w := range k.weeks {
			c.TimeGroups = append(c.TimeGroups, w.days...)
		}
		k.add(string(wish.Kind), wish, k.inOpenTimes(c)...)
	}
}

func (k *compiler) addSpread(wish *document.Wish) {
	var rules gathered
	for i := range k.weeks {
		w := &k.weeks[i]
		for _, c := range k.courses {
			at := slices.IndexFunc(c.events, func(l weekEvent) bool { return l.week == w })
			if at < 0 || c.lessons() < 2 || w.days == nil {
				continue
			}
			limits := xhstt.Range{Max: (c.lessons() + len(w.days) - 1) / len(w.days)}
			rule := rules.get(fmt.Sprint(wish.Kind, "|", w.Name, limits), xhstt.Constraint{
				Kind: xhstt.SpreadEvents, TimeGroups: w.days, GroupLimits: slices.Repeat([]xhstt.Range{limits}, len(w.days)),
			})
			rule.EventGroups = append(rule.EventGroups, c.events[at].group)
		}
	}
	k.addAll(&rules, wish)
}

// addEarlyStarts wants a class with two periods a day or more to be busy in the first one that it is available for.
func (k *compiler) addEarlyStarts(wish *document.Wish) {
	for i := range k.weeks {
		w := &k.weeks[i]
		var parts gathered
		partFor := func(firsts []xhstt.TimeIndex) *xhstt.Constraint {
			rule := parts.get(fmt.Sprint(firsts), xhstt.Constraint{Kind: xhstt.ClusterBusyTimes, Limits: xhstt.Range{Min: len(firsts), Max: len(firsts)}})
			for _, t := range firsts[len(rule.TimeGroups):] {
				rule.TimeGroups = append(rule.TimeGroups, k.groupOfTime(t))
			}
			return rule
		}
		partFor(k.firstOpenTimes(xhstt.NoResource, w)) // rules files may name its time groups, even if no class starts then
		loads := k.loads(w)
		for _, class := range k.in.ResourceTypes[classType].Resources {
			if firsts := k.firstOpenTimes(class, w); firsts != nil && loads[class] >= 2*len(firsts) {
				rule := partFor(firsts)
				rule.Resources = append(rule.Resources, class)
			}
		}
		k.add(string(wish.Kind), wish, parts.all()...)
	}
}

// addEvenDays only limits the longest day, and by no less than the short days leave to it.
func (k *compiler) addEvenDays(wish *document.Wish) {
	var rules gathered
	for i := range k.weeks {
		w := &k.weeks[i]
		loads := k.loads(w)
		for _, class := range k.in.ResourceTypes[classType].Resources {
			most := k.shortestLongestDay(class, w, loads[class])
			key := strings.Join([]string{string(wish.Kind), w.Name, fmt.Sprint(most)}, "|")
			if w.days != nil {
				rule := rules.get(key, xhstt.Constraint{Kind: xhstt.LimitBusyTimes, TimeGroups: w.days, Limits: xhstt.Range{Max: most}})
				rule.Resources = append(rule.Resources, class)
			}
		}
	}
	k.addAll(&rules, wish)
}

func (k *compiler) shortestLongestDay(class xhstt.ResourceIndex, w *week, load int) int {
	for most, fitting := 2, 0; ; most++ {
		before := fitting
		fitting = 0
		for _, day := range w.days {
			fitting += min(len(k.openTimes(class, day)), most)
		}
		if fitting >= load || fitting == before {
			return most
		}
	}
}
