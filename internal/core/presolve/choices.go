package presolve

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// Audience is who attends a group of events, or may.
type Audience struct {
	Sure     []xhstt.ResourceIndex // preassigned or settled; ascending
	Sections []SectionIndex
	Tasks    []TaskIndex
}

// ChoicePoint limits the groups that a pupil attends.
type ChoicePoint struct {
	Rule   *primitive.Choice
	Pupil  xhstt.ResourceIndex
	Groups []*Audience
}

// BalancePoint sets one group's size against those of some others.
type BalancePoint struct {
	Rule   *primitive.Balance
	Own    *Audience
	Others []*Audience
}

// attendedGroups returns the distinct groups whose attendance some rule looks at.
func (p *Problem) attendedGroups() (groups []primitive.Group) {
	seenRule, seen := map[primitive.Primitive]bool{}, map[string]bool{}
	add := func(rule primitive.Primitive, own []primitive.Group) {
		if seenRule[rule] {
			return
		}
		seenRule[rule] = true
		for _, group := range own {
			if key := fmt.Sprint(group); !seen[key] {
				seen[key], groups = true, append(groups, group)
			}
		}
	}
	for _, at := range p.choices {
		add(at.Primitive, at.Primitive.(*primitive.Choice).Groups)
	}
	for _, at := range p.balances {
		add(at.Primitive, at.Primitive.(*primitive.Balance).Groups)
	}
	return groups
}

// tieAttendedRoles keeps out of pools the open roles whose resources a choice or a balance counts.
func (p *Problem) tieAttendedRoles() {
	counted := make([]bool, len(p.Instance.ResourceTypes))
	for _, at := range p.choices {
		counted[p.Instance.Resources[at.Resource].Type] = true
	}
	for _, at := range p.balances {
		for kind := range counted {
			counted[kind] = counted[kind] || at.Primitive.(*primitive.Balance).Counts(xhstt.ResourceTypeIndex(kind))
		}
	}
	for _, e := range slices.Concat(p.attendedGroups()...) {
		for position, role := range p.Instance.Events[e].Roles {
			if counted[role.Type] {
				p.tied[roleKey{e, position}] = true
			}
		}
	}
}

// settleChoices seats the pupils whom a required choice leaves just one section, where all of those fit.
func (p *Problem) settleChoices(seatsOf [][]Task) {
	forced := make([][]xhstt.ResourceIndex, len(p.Sections))
	for _, at := range p.choices {
		if only := p.forcedBy(at, seatsOf); only != noSection {
			forced[only] = collect.AppendNew(forced[only], at.Resource)
		}
	}
	settled := 0
	for index, pupils := range forced {
		section := &p.Sections[index]
		if len(pupils) > len(section.Seats) {
			continue
		}
		section.Settled = sorted.Distinct(pupils)
		section.Open = collect.Where(section.Open, func(pupil xhstt.ResourceIndex) bool { return !sorted.Has(section.Settled, pupil) })
		settled += len(pupils)
	}
	p.note("choices that leave a pupil one section, settled", settled, Exact)
}

func (p *Problem) forcedBy(at primitive.Point, seatsOf [][]Task) SectionIndex {
	rule, only := at.Primitive.(*primitive.Choice), noSection
	if !rule.Required || rule.Limits.Min == 0 {
		return noSection
	}
	isPupil := func(role xhstt.Role) bool { return role.Resource == at.Resource }
	for _, e := range slices.Concat(rule.Groups...) {
		section := p.sectionOf[e]
		if slices.ContainsFunc(p.Instance.Events[e].Roles, isPupil) || section == noSection && seatsOf[e] != nil {
			return noSection
		}
		if section == noSection || !sorted.Has(p.Sections[section].Open, at.Resource) {
			continue
		}
		if only != noSection && only != section {
			return noSection
		}
		only = section
	}
	return only
}

// findChoices restates the rules on attendance over sections and tasks.
func (p *Problem) findChoices() {
	known, ofRule := map[string]*Audience{}, map[primitive.Primitive][]*Audience{}
	audience := func(group primitive.Group) *Audience {
		key := fmt.Sprint(group)
		if known[key] == nil {
			known[key] = p.audienceOf(group)
		}
		return known[key]
	}
	audiences := func(rule primitive.Primitive, groups []primitive.Group) []*Audience {
		for _, group := range groups[len(ofRule[rule]):] {
			ofRule[rule] = append(ofRule[rule], audience(group))
		}
		return ofRule[rule]
	}
	for _, at := range p.choices {
		rule := at.Primitive.(*primitive.Choice)
		p.Choices = append(p.Choices, ChoicePoint{rule, at.Resource, audiences(rule, rule.Groups)})
	}
	for _, at := range p.balances {
		rule := at.Primitive.(*primitive.Balance)
		p.Balances = append(p.Balances, BalancePoint{rule, audience(at.Events), audiences(rule, rule.Groups)})
	}
}

func (p *Problem) audienceOf(group primitive.Group) *Audience {
	a := &Audience{}
	for _, e := range group {
		for _, role := range p.Instance.Events[e].Roles {
			if role.Resource != xhstt.NoResource {
				a.Sure = append(a.Sure, role.Resource)
			}
		}
		if section := p.sectionOf[e]; section != noSection {
			a.Sure, a.Sections = append(a.Sure, p.Sections[section].Settled...), collect.AppendNew(a.Sections, section)
		}
		for _, id := range p.Bundles[p.BundleOf[e]].Tasks {
			if p.Tasks[id].Event == e {
				a.Tasks = append(a.Tasks, id)
			}
		}
	}
	a.Sure = sorted.Distinct(a.Sure)
	return a
}
