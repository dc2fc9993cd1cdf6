package edition

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Pupils who choose come and go, and have few courses to be known by. So they are matched after all else, and among themselves.

// choosersIn marks them, by resource.
func choosersIn(s *view.School) []bool {
	isChooser := make([]bool, len(s.Resources))
	for _, chooser := range s.Choosers {
		isChooser[chooser.Pupil] = true
	}
	return isChooser
}

// enrolment is a pupil in the terms of the later edition, folded.
type enrolment struct{ name, class, choices string }

// enrolmentsIn takes the later names of the classes and the subjects that have another.
func enrolmentsIn(s *view.School, classes, subjects map[string]string) (all []enrolment) {
	later := func(names map[string]string, name string) string {
		if renamed, isKnown := names[document.Fold(name)]; isKnown {
			return renamed
		}
		return document.Fold(name)
	}
	for _, chooser := range s.Choosers {
		var choices []string
		for _, option := range chooser.Options {
			choices = append(choices, fmt.Sprint(later(subjects, option.Subject), "|", option.IsReserve))
		}
		slices.Sort(choices)
		all = append(all, enrolment{document.Fold(ownName(s, chooser)), later(classes, chooser.Class), strings.Join(choices, "|")})
	}
	return all
}

// ownName leaves out the class, which a pupil's name has only while there is a namesake.
func ownName(s *view.School, chooser view.Chooser) string {
	return strings.TrimSuffix(s.Resources[chooser.Pupil].Name, " ("+chooser.Class+")")
}

// matchPupils goes by names. One who is gone and one who is new are the same if they are in one class,
// and have the same choices or all but the same name.
func (m *Matching) matchPupils() {
	before, after := m.before.View, m.after.View
	classes := map[string]string{}
	for r, later := range m.resources {
		if later != none && before.Resources[r].Kind == document.ClassKind {
			classes[document.Fold(before.Resources[r].Name)] = document.Fold(after.Resources[later].Name)
		}
	}
	was, is := enrolmentsIn(before, classes, m.subjects), enrolmentsIn(after, nil, nil)
	p := newPairing(len(was), len(is))
	by := func(key func(enrolment) enrolment) {
		joinEqual(p, func(a int) enrolment { return key(was[a]) }, func(b int) enrolment { return key(is[b]) })
	}
	by(func(e enrolment) enrolment { return enrolment{name: e.name, class: e.class} })
	by(func(e enrolment) enrolment { return enrolment{name: e.name, choices: e.choices} })
	by(func(e enrolment) enrolment { return enrolment{name: e.name} })
	joinRespelt(p, was, is)
	rivals := map[enrolment]int{}
	for a, b := range p.later {
		if b == none {
			rivals[enrolment{class: was[a].class, choices: was[a].choices}]++
		}
	}
	isSure := slices.Clone(p.later)
	by(func(e enrolment) enrolment { return enrolment{class: e.class, choices: e.choices} })
	for a, b := range p.later {
		m.resources[before.Choosers[a].Pupil] = none
		if b == none {
			continue
		}
		m.resources[before.Choosers[a].Pupil] = after.Choosers[b].Pupil
		if from, to := ownName(before, before.Choosers[a]), ownName(after, after.Choosers[b]); from != to {
			isGuess := isSure[a] == none && rivals[enrolment{class: was[a].class, choices: was[a].choices}] > 1
			m.Renamed = append(m.Renamed, Renaming{string(view.PupilKind), from, to, isGuess})
		}
	}
}

func joinRespelt(p pairing, was, is []enrolment) {
	const respelt = 0.8
	free := map[[2]string][]int{} // by class, and by the numbers in their names
	for b, a := range p.earlier {
		if key := [2]string{is[b].class, digitsOf(is[b].name)}; a == none {
			free[key] = append(free[key], b)
		}
	}
	for a, own := range was {
		if p.later[a] != none {
			continue
		}
		alike := collect.Where(free[[2]string{own.class, digitsOf(own.name)}], func(b int) bool { return likeness(own.name, is[b].name) >= respelt })
		if len(alike) == 1 {
			p.join(a, alike[0])
		}
	}
}

// sectionsByEvent has nil for an event that is of no set.
func sectionsByEvent(in *xhstt.Instance, s *view.School) []*view.Section {
	sections := make([]*view.Section, len(in.Events))
	for i, section := range s.Sections {
		for _, e := range in.EventGroups[section.Group].Events {
			sections[e] = &s.Sections[i]
		}
	}
	return sections
}

// asSet adds what tells the sets of a subject apart. A number counts for little, since it goes by the order of rows.
func (k content) asSet(section *view.Section) content {
	if section == nil {
		return k
	}
	k.places, k.setMark = section.Places, document.Fold(strings.TrimSpace(strings.TrimPrefix(section.Title, section.Subject)))
	if k.setMark != digitsOf(k.setMark) {
		k.groups = k.setMark
	}
	return k
}

// matchSections follows their courses.
func (m *Matching) matchSections() {
	before, after := m.before.View, m.after.View
	laterOf := map[xhstt.EventIndex]view.SectionIndex{}
	for i, section := range after.Sections {
		for _, e := range m.after.Instance.EventGroups[section.Group].Events {
			laterOf[e] = view.SectionIndex(i)
		}
	}
	m.sections = slices.Repeat([]view.SectionIndex{none}, len(before.Sections))
	for i, section := range before.Sections {
		for _, e := range m.before.Instance.EventGroups[section.Group].Events {
			if later, isSet := laterOf[m.events[e]]; isSet && m.sections[i] == none {
				m.sections[i] = later
			}
		}
		if later := m.sections[i]; later != none && after.Sections[later].Subject == section.Subject {
			m.noteName("set", section.Title, after.Sections[later].Title)
		}
	}
}
