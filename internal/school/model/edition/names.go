package edition

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// An event counts among its own members where its Id means something.
const subjectKind, eventKind = "subject", "the event"

// thing is a resource or a subject, which is known by its name, or else by what it has courses with.
type thing struct {
	kind, name, folded string
	courses            []int
	rules              string // those that are about it and few others
	isGuess            bool   // nothing but its place told it from another
}

// cast is an edition's things, the resources first, and who is in each course.
type cast struct {
	things  []thing
	members [][]int // by event
	periods []int   // by event
}

func castOf(c *compile.Compiled, hasIDs bool) *cast {
	const longestChoice = 50 // a longer list says little of those on it
	k := &cast{members: make([][]int, len(c.View.Courses))}
	isChooser := choosersIn(c.View)
	for r, resource := range c.View.Resources {
		kind := cmp.Or(string(resource.Kind), c.Instance.ResourceTypes[c.Instance.Resources[r].Type].ID)
		own := thing{kind: kind, name: resource.Name, folded: document.Fold(resource.Name)}
		if resource.IsCopy || isChooser[r] && !hasIDs { // it goes with its room, or is matched later
			own = thing{kind: eventKind}
		}
		k.things = append(k.things, own)
	}
	subjects := map[string]int{}
	for e, course := range c.View.Courses {
		k.periods = append(k.periods, c.Instance.Events[e].Duration)
		if course.IsFrame() {
			continue
		}
		folded := document.Fold(course.Subject)
		if _, isKnown := subjects[folded]; !isKnown {
			subjects[folded], k.things = len(k.things), append(k.things, thing{kind: subjectKind, name: course.Subject, folded: folded})
		}
		k.members[e] = append(k.members[e], subjects[folded])
		for _, r := range slices.Concat(course.Classes, staffOf(c, xhstt.EventIndex(e))) {
			k.members[e] = append(k.members[e], int(r))
		}
		concerned := slices.Clone(k.members[e])
		for _, choice := range course.Choices {
			for i := 0; len(choice.Among) <= longestChoice && i < len(choice.Among); i++ {
				concerned = append(concerned, int(choice.Among[i]))
			}
		}
		for _, member := range concerned {
			k.things[member].courses = append(k.things[member].courses, e)
		}
		if hasIDs {
			k.members[e], k.things = append(k.members[e], len(k.things)), append(k.things, thing{kind: eventKind, folded: string(course.ID)})
		}
	}
	return k
}

// noteRules takes a function that gives a time's later index.
func (k *cast) noteRules(c *compile.Compiled, later func(xhstt.TimeIndex) xhstt.TimeIndex) {
	const few = 3
	rules := make([][]string, len(c.Instance.Resources))
	for _, rule := range c.Instance.Constraints {
		for i := 0; len(rule.Resources) <= few && i < len(rule.Resources); i++ {
			text := fmt.Sprint(rule.Kind, rule.Required, rule.Weight, rule.Limits)
			for _, t := range rule.Times {
				text += fmt.Sprint(" ", later(t))
			}
			rules[rule.Resources[i]] = append(rules[rule.Resources[i]], text)
		}
	}
	for r, own := range rules {
		slices.Sort(own)
		k.things[r].rules = strings.Join(own, "|")
	}
}

// staffOf returns all who are given to an event, but for its classes, and their pupils where those choose.
func staffOf(c *compile.Compiled, e xhstt.EventIndex) []xhstt.ResourceIndex {
	var staff []xhstt.ResourceIndex
	for _, role := range c.Instance.Events[e].Roles {
		if role.Resource == xhstt.NoResource {
			continue
		}
		if kind := c.View.Resources[role.Resource].Kind; kind != document.ClassKind && (kind != document.PupilKind || c.IsForeign()) {
			staff = append(staff, role.Resource)
		}
	}
	return staff
}

func (m *Matching) matchNames() {
	was, is := castOf(m.before, m.sharesIDs()), castOf(m.after, m.sharesIDs())
	was.noteRules(m.before, func(t xhstt.TimeIndex) xhstt.TimeIndex { return m.times[t] })
	is.noteRules(m.after, func(t xhstt.TimeIndex) xhstt.TimeIndex { return t })
	p := newPairing(len(was.things), len(is.things))
	by := func(key func(c *compile.Compiled, k *cast, position int) [2]string) {
		joinEqual(p, func(a int) [2]string { return key(m.before, was, a) }, func(b int) [2]string { return key(m.after, is, b) })
	}
	joinYears(p, was, is)
	if m.sharesIDs() {
		by(func(c *compile.Compiled, k *cast, at int) [2]string {
			if at >= len(c.View.Resources) {
				return [2]string{}
			}
			return [2]string{k.things[at].kind, string(c.View.Resources[at].ID)}
		})
	}
	by(func(_ *compile.Compiled, k *cast, at int) [2]string {
		return [2]string{k.things[at].kind, k.things[at].folded}
	})
	const mostRounds = 20
	for round := 0; round < mostRounds && joinRenamed(p, was, is); { // each renaming that is found is evidence for others
		round++
	}
	m.resources, m.subjects = indices[xhstt.ResourceIndex](p.later[:len(m.before.View.Resources)]), map[string]string{}
	m.matchCopies()
	for a, b := range p.later {
		if b == none {
			continue
		}
		if from, to := was.things[a], is.things[b]; from.name != to.name {
			m.Renamed = append(m.Renamed, Renaming{from.kind, from.name, to.name, from.isGuess})
		}
		if was.things[a].kind == subjectKind {
			m.subjects[was.things[a].folded] = is.things[b].folded
		}
	}
}

// matchCopies pairs the further places of a room in order, as far as it still has them.
func (m *Matching) matchCopies() {
	later := m.after.View.Resources
	for r, resource := range m.before.View.Resources {
		if !resource.IsCopy {
			continue
		}
		m.resources[r] = none
		if next := m.resources[r-1] + 1; m.resources[r-1] != none && int(next) < len(later) && later[next].IsCopy {
			m.resources[r] = next
		}
	}
}

// clue is one of a thing's courses: the others in it that are matched, by their later positions, and its periods or 0 for any.
type clue struct {
	partners string
	periods  int
	size     int // how many partners those are
}

// profile is what a thing has courses with.
type profile struct {
	clues   map[clue]int
	known   int // how many clues there are for any periods
	unknown int // partners that are not matched yet
}

// profileOf takes a function that gives a matched thing's later position, and otherwise none.
// Rooms are no partners, since a class and its own room say no more than the class does.
func (k *cast) profileOf(position int, matched func(position int) int) profile {
	p := profile{clues: map[clue]int{}}
	for _, e := range k.things[position].courses {
		var partners []int
		for _, member := range k.members[e] {
			switch partner := matched(member); {
			case member == position || k.things[member].kind == string(document.RoomKind):
			case partner == none:
				p.unknown++
			default:
				partners = append(partners, partner)
			}
		}
		if partners != nil {
			slices.Sort(partners)
			p.known++
			p.clues[clue{fmt.Sprint(partners), 0, len(partners)}]++
			p.clues[clue{fmt.Sprint(partners), k.periods[e], len(partners)}]++
		}
	}
	return p
}

// overlap counts the clues that two profiles share, and the partners in those.
type overlap struct {
	loose, exact, partners int
}

// candidate is a thing that is gone and a new one, which may be the same.
type candidate struct {
	a, b           int
	content, names float64 // how alike they are, from 0
}

func compareCandidates(x, y candidate) int {
	return cmp.Or(cmp.Compare(y.content, x.content), cmp.Compare(y.names, x.names))
}

// joinRenamed pairs those for which the evidence is clear, or failing any such, the likeliest of one kind.
func joinRenamed(p pairing, was, is *cast) (hasJoined bool) {
	candidates := candidatesOf(p, was, is)
	slices.SortStableFunc(candidates, compareCandidates)
	type rivals struct {
		best  float64
		count int
	}
	ofEarlier, ofLater := make([]rivals, len(was.things)), make([]rivals, len(is.things))
	for _, c := range candidates {
		for _, r := range []*rivals{&ofEarlier[c.a], &ofLater[c.b]} {
			if r.count == 0 || r.best == c.content {
				r.best, r.count = c.content, r.count+1
			}
		}
	}
	for _, c := range candidates {
		if alone := (rivals{c.content, 1}); ofEarlier[c.a] == alone && ofLater[c.b] == alone {
			hasJoined = p.join(c.a, c.b) || hasJoined
		}
	}
	if hasJoined || candidates == nil {
		return hasJoined
	}
	for _, c := range candidates {
		if was.things[c.a].kind == was.things[candidates[0].a].kind {
			if p.join(c.a, c.b) {
				was.things[c.a].isGuess = c.names == 0
			}
		}
	}
	return true
}

func candidatesOf(p pairing, was, is *cast) []candidate {
	profiles, holders := map[int]profile{}, map[clue][]int{}
	var free []int
	for b, a := range p.earlier {
		if a != none || is.things[b].kind == eventKind {
			continue
		}
		profiles[b] = is.profileOf(b, func(member int) int {
			if p.earlier[member] == none {
				return none
			}
			return member
		})
		free = append(free, b)
		for c := range profiles[b].clues {
			holders[c] = append(holders[c], b)
		}
	}
	var candidates []candidate
	overlaps := make([]overlap, len(is.things))
	for a, b := range p.later {
		if b != none || was.things[a].kind == eventKind {
			continue
		}
		own := was.profileOf(a, func(member int) int { return p.later[member] })
		clear(overlaps)
		for c, count := range own.clues {
			for _, b := range holders[c] {
				if shared := min(count, profiles[b].clues[c]); c.periods == 0 {
					overlaps[b].loose += shared
					overlaps[b].partners += c.size
				} else {
					overlaps[b].exact += shared
				}
			}
		}
		for _, b := range free {
			if c, isLikely := weigh(&was.things[a], &is.things[b], own, profiles[b], overlaps[b]); isLikely {
				c.a, c.b = a, b
				candidates = append(candidates, c)
			}
		}
	}
	return candidates
}

// weigh takes two things for one if most of their courses agree, or if some do and their names differ little.
// One partner in common is not enough while others are in doubt: that is a class that has dropped a subject and gained another.
func weigh(a, b *thing, was, is profile, shared overlap) (c candidate, isLikely bool) {
	isSilent := was.known == 0 || is.known == 0
	if a.kind != b.kind || shared.loose == 0 && !isSilent {
		return c, false
	}
	most := max(was.known, is.known, 1)
	isSure := 2*shared.loose > most
	if was.unknown+is.unknown > 0 {
		isSure = 2*shared.exact > most && shared.partners > 1
	}
	c.content, c.names = float64(shared.loose+shared.exact)/float64(most), likeness(a.folded, b.folded)
	const respelt, chance, forRules = 0.7, 0.5, 0.001
	isLikely = isSure || c.names >= respelt && digitsOf(a.name) == digitsOf(b.name)
	c.content += forRules * oneIf(a.rules == b.rules) // which only tells apart those whose courses are alike
	if c.names < chance {                             // then their order says more
		c.names = 0
	}
	return c, isLikely
}

// likeness is 1 for equal names, and 0 for those with nothing in common.
func likeness(a, b string) float64 {
	const longest = 200 // comparing takes quadratic time
	length := max(utf8.RuneCountInString(a), utf8.RuneCountInString(b), 1)
	if length > longest {
		return 0
	}
	return 1 - float64(levenshtein.ComputeDistance(a, b))/float64(length)
}

func digitsOf(name string) string {
	return strings.Join(strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsDigit(r) }), " ")
}
