package workbook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
)

var (
	listBreak  = regexp.MustCompile(`[;,]`)
	looseBreak = regexp.MustCompile(`(?i)[\n+&/]|\s(?:and|und|et)\s`)
	spaceBreak = regexp.MustCompile(`[\s+&/]+`)
	rangeBreak = regexp.MustCompile(`(?i)\s*[-–]\s*|\s+to\s+`)
	everyWord  = regexp.MustCompile(`(?i)^(all|both|daily|(all|both|every|each) (days?|weeks?|periods?))$`)
)

// choices are the names that a cell may choose from, with ranges as in Mon-Thu.
type choices struct {
	names []string
	spell func(typed string) string // gives the name that a text stands for
	// isOpen allows other names, and ranges that go round the end.
	isOpen bool
}

func asWritten(name string) string { return name }

func (k choices) find(typed string) int {
	name := k.spell(oneLine(typed))
	return slices.IndexFunc(k.names, func(other string) bool { return strings.EqualFold(other, name) })
}

// known returns what a name or a range stands for, or nil.
func (k choices) known(item string) []string {
	if at := k.find(item); at >= 0 {
		return k.names[at : at+1]
	}
	ends := rangeBreak.Split(item, -1)
	if len(ends) != 2 {
		return nil
	}
	switch first, last := k.find(ends[0]), k.find(ends[1]); {
	case first < 0 || last < 0:
	case first <= last:
		return k.names[first : last+1]
	case k.isOpen:
		return slices.Concat(k.names[first:], k.names[:last+1])
	}
	return nil
}

// allKnown returns what some parts stand for, unless one of them is unknown.
func (k choices) allKnown(parts []string) (names []string) {
	for _, part := range parts {
		known := k.known(part)
		if known == nil {
			return nil
		}
		names = append(names, known...)
	}
	return names
}

// meansAll reports whether a cell chooses everything.
func (c cell) meansAll() bool {
	return c.text == "" || strings.EqualFold(c.text, "all") || !c.notes.isLiteral && everyWord.MatchString(c.text)
}

// choose returns the names that a cell lists, each once, or nil if it means all.
func (c cell) choose(k choices) (chosen []string) {
	if whole := k.find(c.text); whole >= 0 && !c.isDate() {
		return k.names[whole : whole+1]
	}
	if c.meansAll() {
		return nil
	}
	if c.isDate() {
		c.warn("the spreadsheet has turned this into the date %q, which is read as %s; to keep what you type, format the column as text", c.text, c.asTyped())
	}
	faults := len(c.notes.faults)
	for _, between := range splitAt(semicolon, c.asTyped()) {
		items := splitAt(listBreak, between)
		if k.find(between) >= 0 {
			items = []string{between}
		}
		for _, item := range items {
			chosen = collect.AppendNew(chosen, c.chooseItem(k, item)...)
		}
	}
	if chosen == nil && len(c.notes.faults) == faults {
		c.unknown(c.noun(), c.text, k.names)
	}
	return chosen
}

var semicolon = regexp.MustCompile(`;`)

func (c cell) noun() string { return strings.TrimSuffix(fold(c.title), "s") }

func (c cell) chooseItem(k choices, item string) []string {
	names := k.known(item)
	for _, joiner := range []*regexp.Regexp{looseBreak, spaceBreak} {
		if parts := splitAt(joiner, item); names == nil && len(parts) > 1 && !c.notes.isLiteral && !strings.HasSuffix(item, "+") {
			names = k.allKnown(parts)
		}
	}
	switch parts := splitAt(looseBreak, item); {
	case names != nil:
		return names
	case k.isOpen && len(parts) > 1 && !c.notes.isLiteral:
		for _, part := range parts {
			names = append(names, c.chooseItem(k, part)...)
		}
	case k.isOpen && !rangeBreak.MatchString(item):
		names = []string{oneLine(item)}
	default:
		c.unknown(c.noun(), oneLine(item), k.names)
	}
	return names
}
