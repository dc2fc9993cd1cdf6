package report

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// In a school with choices one fault is often that of many pupils, and is then one line.

// longList is how many courses must share a fault before they are only counted.
const longList = 7

// subject is the pupil or the course that a finding's sentence begins with.
type subject struct {
	noun, name string
	fault      string // the rest of the sentence
}

// addSubject leaves a finding as it is if it is about anything else.
func (r *Report) addSubject(f *finding, c *xhstt.Constraint, point int) {
	var found subject
	var opening string
	switch {
	case len(c.Comparisons) > 0:
		return
	case len(c.Resources) > 0 && r.view.IsPupil(c.Resources[point]):
		g := &r.grids[c.Resources[point]]
		found, opening, f.pupils = subject{noun: "pupil", name: g.name}, g.title(), []gridIndex{f.grid}
	case len(c.Events) > 0:
		opening = r.eventName(c.Events[point])
		found = subject{noun: "course", name: opening}
	default:
		return
	}
	if fault, begins := strings.CutPrefix(f.sentence, opening+" "); begins {
		found.fault = fault
		f.subject = found
	}
}

// merged joins the findings that say the same, and then those that differ only in their subjects.
func merged(findings []finding) (all []finding) {
	var distinct []finding
	for _, same := range collect.GroupBy(findings, func(f finding) string { return f.sentence }) {
		distinct = append(distinct, joined(same))
	}
	for _, alike := range collect.GroupBy(distinct, func(f finding) [2]string { return [2]string{f.subject.noun, f.subject.fault} }) {
		shared := alike[0].subject
		if shared.noun == "" || len(alike) == 1 || alike[0].pupils == nil && len(alike) < longList {
			all = append(all, alike...)
			continue
		}
		var names []string
		for _, f := range view.ByName(alike, func(f finding) string { return f.subject.name }) {
			names = append(names, f.subject.name)
		}
		whole := joined(alike)
		whole.sentence = choices.Each(names, shared.noun) + " " + shared.fault
		all = append(all, whole)
	}
	return all
}

// joined keeps the first one's sentence.
func joined(findings []finding) finding {
	whole := findings[0]
	if len(findings) == 1 {
		return whole
	}
	whole.meets, whole.times, whole.pupils = slices.Clone(whole.meets), slices.Clone(whole.times), slices.Clone(whole.pupils)
	whole.shares = sharesOf(findings)
	for _, f := range findings[1:] {
		whole.cost += f.cost
		whole.meets = append(whole.meets, f.meets...)
		whole.times = append(whole.times, f.times...)
		whole.pupils = append(whole.pupils, f.pupils...)
	}
	whole.meets, whole.times, whole.pupils = sorted.Distinct(whole.meets), sorted.Distinct(whole.times), sorted.Distinct(whole.pupils)
	return whole
}

func sharesOf(findings []finding) (shares []share) {
	for _, f := range findings {
		switch {
		case f.pupils != nil:
			return nil
		case f.shares != nil:
			shares = append(shares, f.shares...)
		default:
			shares = append(shares, share{f.grid, f.cost})
		}
	}
	return shares
}
