package nurses

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/faults"
)

// field is a piece of text from a file. Its line is looked up only for a fault.
type field struct {
	text string
	line func() int
}

// names are the Ids of one kind of thing, in order.
type names struct {
	what  string
	ids   []string
	index map[string]int
}

// builder checks the records of either form of file, and makes a ward of them. After a fault it goes on with something harmless.
type builder struct {
	*Ward
	faults.List
	skillNames, shiftNames, patternNames, contractNames, nurseNames names
	// Covers, by weekday or day and then by shift.
	byWeekday, byDay map[[2]int]int
}

func newBuilder(file string) *builder {
	return &builder{
		Ward: &Ward{}, List: faults.List{File: file}, byWeekday: map[[2]int]int{}, byDay: map[[2]int]int{},
		skillNames: names{what: "skill"}, shiftNames: names{what: "shift"}, patternNames: names{what: "pattern"},
		contractNames: names{what: "contract"}, nurseNames: names{what: "nurse"},
	}
}

func (b *builder) fail(f field, format string, args ...any) {
	b.Add(f.line(), format, args...)
}

// declare reports whether the Id is new, and within the limit.
func (b *builder) declare(n *names, id field, most int) bool {
	switch _, repeated := n.index[id.text]; {
	case id.text == "":
		b.fail(id, "a %s needs an Id", n.what)
	case repeated:
		b.fail(id, "the %s %.100q is defined twice", n.what, id.text)
	case len(n.ids) == most:
		b.fail(id, "there are more than the limit of %d %ss", most, n.what)
	default:
		if n.index == nil {
			n.index = map[string]int{}
		}
		n.index[id.text], n.ids = len(n.ids), append(n.ids, id.text)
		return true
	}
	return false
}

func (b *builder) find(n *names, id field) (index int, found bool) {
	if index, found = n.index[id.text]; !found {
		b.Unknown(id.line(), n.what, id.text, n.ids)
	}
	return index, found
}

func (b *builder) number(f field, what string, most int) int {
	number, err := strconv.Atoi(f.text)
	if err != nil || number < 0 || number > most {
		b.fail(f, "%s must be a whole number from 0 to %d, not %.40q", what, most, f.text)
		return 0
	}
	return number
}

func (b *builder) weight(f field) int { return b.number(f, "a weight", maxWeight) }

func (b *builder) truth(f field) bool {
	word := strings.ToLower(f.text)
	if !slices.Contains([]string{"true", "false", "1", "0"}, word) {
		b.fail(f, "%.40q must be true, false, 1 or 0", f.text)
	}
	return word == "true" || word == "1"
}

func (b *builder) parseDate(f field) (time.Time, bool) {
	date, err := time.Parse(time.DateOnly, f.text)
	if err != nil {
		b.fail(f, "%.40q is not a date of the form 2010-01-31", f.text)
	}
	return date, err == nil
}

func daysBetween(from, to time.Time) int {
	return int((to.Unix() - from.Unix()) / (24 * 60 * 60))
}

// day returns a date's place in the horizon.
func (b *builder) day(f field) (day int, found bool) {
	date, found := b.parseDate(f)
	if day = daysBetween(b.start, date); found && b.days > 0 && (day < 0 || day >= b.days) {
		b.fail(f, "%s is outside the period, which is from %s to %s", f.text, b.start.Format(time.DateOnly), b.date(b.days-1).Format(time.DateOnly))
	}
	return day, found && day >= 0 && day < b.days
}

var weekdayNames = []string{"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}

func (b *builder) choice(f field, what string, choices []string) int {
	at := slices.IndexFunc(choices, func(name string) bool { return strings.EqualFold(name, f.text) })
	if at < 0 {
		b.Unknown(f.line(), what, f.text, choices)
	}
	return max(at, 0)
}

func (b *builder) setPeriod(id, first, last field) {
	start, hasStart := b.parseDate(first)
	end, hasEnd := b.parseDate(last)
	b.id, b.start = id.text, start
	if days := daysBetween(start, end) + 1; days >= 1 && days <= maxDays && hasStart && hasEnd {
		b.days = days
	} else if hasStart && hasEnd {
		b.fail(last, "the period must last from 1 to %d days, not %d", maxDays, days)
	}
}

// skillsOf takes skills on trust if the file lists none.
func (b *builder) skillsOf(fields []field) (skills []string) {
	for _, f := range fields {
		if b.skillNames.ids != nil {
			b.find(&b.skillNames, f)
		}
		skills = append(skills, f.text)
	}
	return skills
}

func (b *builder) addShift(id field, description, hours string, skills []field) {
	if b.declare(&b.shiftNames, id, maxShifts) {
		b.shifts = append(b.shifts, shift{id.text, description, b.skillsOf(skills)})
		b.hours = append(b.hours, hours)
	}
}

// addPattern takes a shift and a day for each entry.
func (b *builder) addPattern(id, weight field, entries [][2]field) {
	p := pattern{id: id.text, weight: b.weight(weight)}
	for _, given := range entries {
		e := entry{day: time.Weekday(b.choice(given[1], "day", append([]string{"Any"}, weekdayNames...)) - 1)}
		switch given[0].text {
		case "Any":
			e.shift = anyShift
		case "None":
			e.shift = noShift
		default:
			index, _ := b.find(&b.shiftNames, given[0])
			e.shift = shiftIndex(index)
		}
		p.entries = append(p.entries, e)
	}
	if len(entries) == 0 || len(entries) > maxPattern {
		b.fail(id, "a pattern must have from 1 to %d entries", maxPattern)
	}
	if b.declare(&b.patternNames, id, maxRecords) {
		b.patterns = append(b.patterns, p)
	}
}

// contractRule is a rule as files name it.
type contractRule struct {
	name string
	// One of these is set, unless the rule is never charged.
	limit  func(*contract) *limit
	weight func(*contract) *int
}

func (r contractRule) hasLimit() bool {
	return strings.HasPrefix(r.name, "Max") || strings.HasPrefix(r.name, "Min")
}

const weekendRule = "WeekendDefinition"

// contractRules are in the order of the text form.
var contractRules = []contractRule{
	{name: "SingleAssignmentPerDay"},
	{name: "MaxNumAssignments", limit: func(c *contract) *limit { return &c.assignments.most }},
	{name: "MinNumAssignments", limit: func(c *contract) *limit { return &c.assignments.least }},
	{name: "MaxConsecutiveWorkingDays", limit: func(c *contract) *limit { return &c.working.most }},
	{name: "MinConsecutiveWorkingDays", limit: func(c *contract) *limit { return &c.working.least }},
	{name: "MaxConsecutiveFreeDays", limit: func(c *contract) *limit { return &c.free.most }},
	{name: "MinConsecutiveFreeDays", limit: func(c *contract) *limit { return &c.free.least }},
	{name: "MaxConsecutiveWorkingWeekends", limit: func(c *contract) *limit { return &c.weekend.most }},
	{name: "MinConsecutiveWorkingWeekends", limit: func(c *contract) *limit { return &c.weekend.least }},
	{name: "MaxWorkingWeekendsInFourWeeks"},
	{name: weekendRule},
	{name: "CompleteWeekends", weight: func(c *contract) *int { return &c.complete }},
	{name: "IdenticalShiftTypesDuringWeekend", weight: func(c *contract) *int { return &c.identical }},
	{name: "NoNightShiftBeforeFreeWeekend"},
	{name: "TwoFreeDaysAfterNightShifts", weight: func(c *contract) *int { return &c.restAfterNight }},
	{name: "AlternativeSkillCategory", weight: func(c *contract) *int { return &c.skills }},
}

func newContract() contract { return contract{weekendDays: weekendDays{after: 1}} }

func (b *builder) setWeekend(c *contract, name field) {
	at := b.choice(name, "weekend", weekendNames)
	c.weekendDays = weekendDays{before: at % 2, after: 1 + at/2}
}

// setRule does not look at the value of a rule without a limit.
func (b *builder) setRule(c *contract, rule contractRule, on, weight, value field) {
	const highestLimit = 1000
	charged := b.weight(weight)
	if !b.truth(on) {
		return
	}
	if rule.limit != nil && charged > 0 {
		*rule.limit(c) = limit{charged, b.number(value, rule.name, highestLimit)}
	} else if rule.weight != nil {
		*rule.weight(c) = charged
	}
}

func (b *builder) addContract(id field, c contract, patterns []field) {
	c.id = id.text
	for _, f := range patterns {
		if index, found := b.find(&b.patternNames, f); found {
			c.patterns = append(c.patterns, index)
		}
	}
	if b.declare(&b.contractNames, id, maxRecords) {
		b.contracts = append(b.contracts, c)
	}
}

func (b *builder) addNurse(id field, name string, contract field, skills []field) {
	index, _ := b.find(&b.contractNames, contract)
	if b.declare(&b.nurseNames, id, maxNurses) {
		b.nurses = append(b.nurses, nurse{id: id.text, name: name, contract: index, skills: b.skillsOf(skills)})
	}
}

func (b *builder) addCover(when field, isDate bool, shift, count field) {
	covers, at, found := b.byDay, 0, true
	if isDate {
		at, found = b.day(when)
	} else {
		covers, at = b.byWeekday, b.choice(when, "day", weekdayNames)
	}
	index, known := b.find(&b.shiftNames, shift)
	if _, repeated := covers[[2]int{at, index}]; repeated && found && known {
		b.fail(shift, "the cover of %.100s on %s is given twice", shift.text, when.text)
	}
	covers[[2]int{at, index}] = b.number(count, "a cover", maxNurses)
}

// addRequest takes a nil shift for a whole day.
func (b *builder) addRequest(wanted bool, nurse, date field, shift *field, weight field) {
	r := request{shift: anyShift, wanted: wanted, weight: b.weight(weight)}
	index, known := b.find(&b.nurseNames, nurse)
	r.day, _ = b.day(date)
	if shift != nil {
		at, _ := b.find(&b.shiftNames, *shift)
		r.shift = shiftIndex(at)
	}
	if known {
		b.nurses[index].requests = append(b.nurses[index].requests, r)
	}
}

func (b *builder) finish() (*Ward, error) {
	if b.Err() == nil && (len(b.nurses) == 0 || len(b.shifts) == 0 || b.days == 0) {
		b.Add(1, "a ward needs a period, a shift and a nurse")
	}
	if err := b.Err(); err != nil {
		return nil, err
	}
	for day := range b.days {
		counts := make([]int, len(b.shifts))
		for s := range counts {
			var given bool
			if counts[s], given = b.byDay[[2]int{day, s}]; !given {
				counts[s] = b.byWeekday[[2]int{int(b.weekday(day)), s}]
			}
		}
		b.cover = append(b.cover, counts)
	}
	return b.Ward, nil
}
