package fet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// peopleOf returns those whom a constraint is on, and the classes of which it has only a part.
func (m *importer) peopleOf(e entry) (whole, partial []*person) {
	resources := m.subjectsOf(e)
	for _, p := range m.people {
		if shared := sharedBy(p.resources, resources); len(shared) == len(p.resources) {
			whole = append(whole, p)
		} else if shared != nil {
			partial = append(partial, p)
		}
	}
	return whole, partial
}

// whoOf takes people of one kind.
func (m *importer) whoOf(people []*person) (who document.Who) {
	if kind := people[0].kind; len(people) > 1 && len(people) == len(m.data.Resources(kind)) {
		return document.Who{All: []document.ResourceKind{kind}}
	}
	for _, p := range people {
		who.Named = append(who.Named, p.id)
	}
	return who
}

func (m *importer) importLimit(e entry) Fate {
	name := scope.FindStringSubmatch(e.name)[2]
	if m.dialect != "" && m.mode == morningsAfternoons {
		name = cmp.Or(fet5Names[name], name)
	}
	if strings.HasPrefix(e.name, "Room") || name == "ActivityTagMinHoursDaily" {
		return LeftOut
	}
	people, partial := m.peopleOf(e)
	all := len(people) + len(partial)
	wishes, fate := m.limitWishes(week{translator: m.translator, entry: e, spans: weekTypes[name].spans(m.grid)}, strings.TrimPrefix(name, "ActivityTag"))
	if wishes != nil && wishes[0].Kind == document.MostGaps {
		people = collect.Where(people, func(p *person) bool { return !p.hasAbsentPart })
	}
	var subjects []document.SubjectID
	if strings.HasPrefix(name, "ActivityTag") {
		subjects = m.subjectsTagged(e, people)
		if subjects == nil {
			return LeftOut
		}
	}
	if people == nil {
		return FateOf(0, all)
	}
	for _, wish := range wishes {
		wish.Importance, wish.Who, wish.Subjects = e.importance(), m.whoOf(people), subjects
		m.addWish(wish)
	}
	return cmp.Or(fate, FateOf(len(people), all))
}

// subjectsTagged returns those that a constraint's tag stands for among some people, or nil if it marks only some lessons of one.
func (m *importer) subjectsTagged(e entry, people []*person) (subjects []document.SubjectID) {
	tag, _ := m.tags.in(e.node, "Activity_Tag_Name", "Activity_Tag")
	var events []xhstt.EventIndex
	for _, p := range people {
		events = append(events, p.events...)
	}
	for _, own := range collect.GroupBy(sorted.Distinct(events), func(e xhstt.EventIndex) string { return string(m.drafts[e].Subject) }) {
		tagged := collect.Where(own, func(e xhstt.EventIndex) bool { return slices.Contains(m.activities[e].tags, tag) })
		if len(tagged) == len(own) {
			subjects = append(subjects, m.drafts[own[0]].Subject)
		} else if tagged != nil {
			return nil
		}
	}
	return subjects
}

func wishesAt(kind document.WishKind, number int, whens ...document.When) (wishes []document.Wish) {
	for _, when := range whens {
		wishes = append(wishes, document.Wish{Kind: kind, Number: min(number, document.MostTimes), When: when})
	}
	return wishes
}

// eachWhen has one for each of some spans of whole days.
func (m *importer) eachWhen(spans []xhstt.Slot) (whens []document.When) {
	for _, span := range spans {
		whens = append(whens, m.whens(span)...)
	}
	return whens
}

// oneWhen chooses the days and the hours that some spans have between them.
func (m *importer) oneWhen(spans []xhstt.Slot) (whens []document.When) {
	var when document.When
	for _, time := range collect.Where(slices.Concat(spans...), m.isOpen) {
		if day := m.dayIDs[m.day(time)]; len(spans) < len(m.dayIDs) && !slices.Contains(when.Days, day) {
			when.Days = append(when.Days, day)
		}
		if period := m.periodIDs[m.hour(time)]; len(spans[0]) < m.grid.hours && !slices.Contains(when.Periods, period) {
			when.Periods = append(when.Periods, period)
		}
	}
	if !slices.ContainsFunc(slices.Concat(spans...), m.isOpen) {
		return nil
	}
	return []document.When{when}
}

// limitWishes returns those for a limit, without whom they are about.
func (m *importer) limitWishes(w week, name string) ([]document.Wish, Fate) {
	if name == "MaxHoursDailyInInterval" || name == "IntervalMaxDaysPerWeek" {
		w.spans, _ = w.interval()
	}
	switch name {
	case "MaxGapsPerWeek", "MaxZeroGapsPerAfternoon":
		return wishesAt(document.MostGaps, w.numberOr(0, "Max_Gaps"), m.oneWhen(w.spans)...), Kept
	case "MaxGapsPerDay":
		return m.dailyGaps(w)
	case "MaxHoursDaily", "MaxHoursDailyInInterval":
		return wishesAt(document.MostPerDay, w.number("Maximum_Hours_Daily"), m.oneWhen(w.spans)...), Kept
	case "MaxHoursDailyRealDays":
		return wishesAt(document.MostPerWeek, w.number("Maximum_Hours_Daily"), m.eachWhen(w.spans)...), Kept
	case "MaxHoursContinuously":
		return wishesAt(document.MostInARow, max(w.number("Maximum_Hours_Continuously"), 1), m.runWhens()...), Kept
	case "MinHoursDaily", "MinHoursPerMorning":
		return m.dailyLeast(w)
	case "MaxDaysPerWeek", "MaxMorningsPerWeek", "MaxAfternoonsPerWeek", "IntervalMaxDaysPerWeek":
		most := w.number("Max_Days_Per_Week", "Max_Mornings_Per_Week", "Max_Afternoons_Per_Week")
		return wishesAt(document.MostDays, most, m.oneWhen(w.spans)...), Kept
	case "MinGapsBetweenBuildingChanges":
		gaps := w.number("Min_Gaps_Between_Building_Changes")
		if gaps == 0 {
			return nil, Kept
		}
		return []document.Wish{{Kind: document.Travel}}, FateOf(1, gaps)
	}
	return nil, LeftOut
}

func (m *importer) dailyGaps(w week) ([]document.Wish, Fate) {
	switch most := w.number("Max_Gaps"); {
	case most == 0:
		return wishesAt(document.MostGaps, 0, document.When{}), Kept
	case w.truth(false, exceptionField):
		return wishesAt(document.MostGaps, most+1, m.eachWhen(w.spans)...), InPart
	default:
		return wishesAt(document.MostGaps, most, m.eachWhen(w.spans)...), Kept
	}
}

// dailyLeast has a wish for each day if none may be empty, since Least per day lets an empty one pass.
func (m *importer) dailyLeast(w week) ([]document.Wish, Fate) {
	least := w.number("Minimum_Hours_Daily", "Minimum_Hours_Per_Morning")
	switch {
	case w.truth(strings.HasPrefix(w.name, "Teacher"), "Allow_Empty_Days", "Allow_Empty_Mornings"):
		return wishesAt(document.LeastPerDay, least, m.oneWhen(w.spans)...), Kept
	case m.perRealDay > 1:
		return wishesAt(document.LeastPerDay, least, m.oneWhen(w.spans)...), InPart
	}
	return wishesAt(document.LeastPerWeek, max(least, 1), m.eachWhen(w.spans)...), Kept
}
