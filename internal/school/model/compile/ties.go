package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// The collisions of sets that no timetable can avoid, since Together or Fixed asks for them.

func (k *compiler) showTies() {
	if k.sets == nil {
		return
	}
	blockOf := func(c *course) document.CourseID {
		if c.parallel != nil {
			return c.parallel.ID
		}
		return c.Together
	}
	tied := collect.Where(k.courses, func(c *course) bool { return c.Together != "" })
	for _, block := range collect.GroupBy(tied, blockOf) {
		for i := range k.weeks {
			k.tieBlock(block, &k.weeks[i])
		}
	}
	k.tieFixed()
}

// tieBlock goes by this: all run within the longest, and those that are equally long at the same times, unless they take turns.
func (k *compiler) tieBlock(block []*course, w *week) {
	running := collect.Where(block, func(c *course) bool { return c.eventIn(w) != nil })
	periods, longest := map[*course]int{}, 0
	for _, c := range running {
		rows := collect.Where(running, func(other *course) bool { return other == c || c.set != nil && other.set == c.set })
		periods[c] = periodsIn(w, rows)
		longest = max(longest, periods[c])
	}
	for _, a := range running {
		for _, b := range running {
			isLinked := periods[a] == periods[b] && !a.takesTurns() && !b.takesTurns()
			if isLinked || periods[a]+periods[b] > longest {
				k.tie(a, b.eventIn(w), "both are in the block “"+k.Parallel[a.Together].Name+"”")
			}
		}
	}
}

func (k *compiler) tieFixed() {
	fixedAt := make([][]*weekEvent, len(k.view.Times))
	for _, wish := range k.Wishes {
		at := slices.IndexFunc(k.courses, func(c *course) bool { return c.id == wish.Course })
		if wish.Kind != document.Fixed || wish.Importance != document.Must || at < 0 {
			continue
		}
		for _, t := range k.timesAt(wish.When) {
			isThen := func(l *weekEvent) bool { return l.week.ID == k.view.Times[t].ID.Week }
			fixedAt[t] = append(fixedAt[t], collect.Where(k.courses[at].events, isThen)...)
		}
	}
	for t, events := range fixedAt {
		for _, a := range events {
			for _, b := range events {
				k.tie(a.of, b, "both are fixed on "+k.view.Times[t].Title)
			}
		}
	}
}

func (k *compiler) tie(c *course, other *weekEvent, cause string) {
	if c.set == nil || other.of.set == c.set {
		return
	}
	section := &k.view.Sections[c.set.section]
	if section.Ties == nil {
		section.Ties = map[xhstt.EventIndex]string{}
	}
	if section.Ties[other.event] == "" {
		section.Ties[other.event] = cause
	}
}

// lackOfFreedom is for the pupils whose choices are tied to each other, or to their class's lessons.
func (k *compiler) lackOfFreedom() (found []Shortfall) {
	if !slices.ContainsFunc(k.view.Sections, func(s view.Section) bool { return s.Ties != nil }) {
		return nil
	}
	troubles := map[*pupil]string{}
	for i, p := range k.pupils {
		troubles[p] = k.tiedChoices(p, k.view.Choosers[i].Options)
	}
	troubled := collect.Where(k.pupils, func(p *pupil) bool { return troubles[p] != "" })
	for _, alike := range collect.GroupBy(troubled, func(p *pupil) string { return troubles[p] }) {
		found = append(found, Shortfall{Pupil: alike[0].ID, Sentence: k.pupilNames(alike) + " cannot have " + troubles[alike[0]]})
	}
	return found
}

// tiedChoices says what a pupil cannot have, and why. It is empty if nothing is known to be in the way.
func (k *compiler) tiedChoices(p *pupil, options []view.Option) string {
	var open []view.Option
	for _, option := range collect.Where(options, func(o view.Option) bool { return !o.IsReserve && o.Sections != nil }) {
		free := collect.Where(option.Sections, func(s view.SectionIndex) bool { return k.tieToClass(p, s) == "" })
		if free == nil {
			return option.Subject + " beside " + k.tieToClass(p, option.Sections[0])
		}
		open = append(open, view.Option{Subject: option.Subject, Sections: free})
	}
	tie := func(a, b view.SectionIndex) string { return k.view.TieBetween(k.in, a, b) }
	tied := view.Irreconcilable(open, func(a, b view.SectionIndex) bool { return tie(a, b) != "" })
	if tied == nil {
		return ""
	}
	slices.SortFunc(tied, func(a, b view.Option) int { return strings.Compare(a.Subject, b.Subject) })
	var subjects []string
	for _, option := range tied {
		subjects = append(subjects, option.Subject)
	}
	if len(tied) == 2 {
		return fmt.Sprintf("both %s, since %s", words.Series(subjects), tie(tied[0].Sections[0], tied[1].Sections[0]))
	}
	return fmt.Sprintf("all of %s, since Together or Fixed makes two of them collide, whichever sets they take", words.Series(subjects))
}

// tieToClass names a lesson of the pupil's class that a set is tied to, and says why.
func (k *compiler) tieToClass(p *pupil, set view.SectionIndex) string {
	for _, c := range p.lessons {
		for _, l := range c.events {
			if tie := k.view.Sections[set].Ties[l.event]; tie != "" {
				return c.title + ", since " + tie
			}
		}
	}
	return ""
}
