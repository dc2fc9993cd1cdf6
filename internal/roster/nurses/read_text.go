package nurses

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// section is a heading of the text form, and the records under it.
type section struct {
	name    string
	value   field // after the name: a count, or a solution's Id
	records [][]field
}

var heading = regexp.MustCompile(`^([A-Z][A-Z_]{3,})(?:\s*=\s*(.*)|\s+(\d+))?$`)

var sectionNames = []string{
	"SCHEDULING_PERIOD", "SKILLS", "SHIFT_TYPES", "PATTERNS", "CONTRACTS", "EMPLOYEES", "DAY_OF_WEEK_COVER", "DATE_SPECIFIC_COVER",
	"DAY_OFF_REQUESTS", "DAY_ON_REQUESTS", "SHIFT_OFF_REQUESTS", "SHIFT_ON_REQUESTS",
}

func (b *builder) sections(text string) (sections []section) {
	number := 0
	for line := range strings.Lines(text) {
		number++
		at := number
		fieldOf := func(text string) field { return field{strings.TrimSpace(text), func() int { return at }} }
		line = strings.TrimSpace(strings.TrimPrefix(line, "\ufeff"))
		if line == "" || strings.HasPrefix(line, "//") {
			continue
		}
		line, ended := strings.CutSuffix(line, ";")
		if !ended {
			b.Add(at, "the line does not end with a semicolon")
		}
		// A skill in capitals is no heading, though it looks like one without a count.
		if match := heading.FindStringSubmatch(strings.TrimSpace(line)); match != nil && (match[2]+match[3] != "" || slices.Contains(sectionNames, match[1])) {
			sections = append(sections, section{name: match[1], value: fieldOf(match[2] + match[3])})
			continue
		}
		if sections == nil {
			b.Add(at, "a record comes before any section")
			return nil
		}
		var record []field
		for text := range strings.SplitSeq(line, ",") {
			record = append(record, fieldOf(text))
		}
		sections[len(sections)-1].records = append(sections[len(sections)-1].records, record)
	}
	return sections
}

// recordsOf returns a section's that have from least to most fields, padded with empty ones.
func (b *builder) recordsOf(sections []section, name string, least, most int) (records [][]field) {
	for _, s := range sections {
		if s.name != name {
			continue
		}
		if count, err := strconv.Atoi(s.value.text); err == nil && count != len(s.records) && name != "SOLUTION" {
			b.fail(s.value, "%s has %d records, but says %d", name, len(s.records), count)
		}
		for _, record := range s.records {
			if len(record) < least || len(record) > most {
				b.fail(record[0], "a record of %s needs %d fields, but has %d", name, most, len(record))
				continue
			}
			records = append(records, append(record, slices.Repeat([]field{{"", record[0].line}}, most-len(record))...))
		}
	}
	return records
}

func (b *builder) onlySections(sections []section, names ...string) {
	for _, s := range sections {
		if !slices.Contains(names, s.name) {
			b.Unknown(s.value.line(), "section", s.name, names)
		}
	}
}

// items splits a list, which has a count before it.
func (b *builder) items(count, list field) (items []field) {
	for word := range strings.FieldsSeq(list.text) {
		items = append(items, field{word, list.line})
	}
	if b.number(count, "the length of a list", maxRecords) != len(items) {
		b.fail(count, "the list has %d items, but says %.20s", len(items), count.text)
	}
	return items
}

// parts splits a field such as (1|2|3), and pads it.
func (b *builder) parts(f field, count int) []field {
	inner, opened := strings.CutPrefix(f.text, "(")
	inner, closed := strings.CutSuffix(inner, ")")
	texts := strings.Split(inner, "|")
	if !opened || !closed || len(texts) != count {
		b.fail(f, "%.40q must be %d values in brackets, with | between them", f.text, count)
		return nil
	}
	var parts []field
	for _, text := range texts {
		parts = append(parts, field{strings.TrimSpace(text), f.line})
	}
	return parts
}

func (b *builder) readText(sections []section) {
	b.onlySections(sections, sectionNames...)
	for i, r := range b.recordsOf(sections, "SCHEDULING_PERIOD", 3, 3) {
		if i > 0 {
			b.fail(r[0], "there is more than one period")
		}
		b.setPeriod(r[0], r[1], r[2])
	}
	for _, r := range b.recordsOf(sections, "SKILLS", 1, 1) {
		b.declare(&b.skillNames, r[0], maxRecords)
	}
	for _, r := range b.recordsOf(sections, "SHIFT_TYPES", 5, 6) {
		b.addShift(r[0], r[1].text, hoursOf(r[2].text, r[3].text), b.items(r[4], r[5]))
	}
	for _, r := range b.recordsOf(sections, "PATTERNS", 3, 3) {
		b.readTextPattern(r)
	}
	for _, r := range b.recordsOf(sections, "CONTRACTS", len(contractRules)+3, len(contractRules)+4) {
		b.readTextContract(r)
	}
	for _, r := range b.recordsOf(sections, "EMPLOYEES", 4, 5) {
		b.addNurse(r[0], r[1].text, r[2], b.items(r[3], r[4]))
	}
	for _, name := range []string{"DAY_OF_WEEK_COVER", "DATE_SPECIFIC_COVER"} {
		for _, r := range b.recordsOf(sections, name, 3, 3) {
			b.addCover(r[0], name == "DATE_SPECIFIC_COVER", r[1], r[2])
		}
	}
	for _, wish := range []string{"OFF", "ON"} {
		for _, r := range b.recordsOf(sections, "DAY_"+wish+"_REQUESTS", 3, 3) {
			b.addRequest(wish == "ON", r[0], r[1], nil, r[2])
		}
		for _, r := range b.recordsOf(sections, "SHIFT_"+wish+"_REQUESTS", 4, 4) {
			b.addRequest(wish == "ON", r[0], r[1], &r[2], r[3])
		}
	}
}

func (b *builder) readTextPattern(r []field) {
	count, list, _ := strings.Cut(r[2].text, " ")
	var entries [][2]field
	for _, item := range b.items(field{count, r[2].line}, field{list, r[2].line}) {
		if parts := b.parts(item, 2); parts != nil {
			entries = append(entries, [2]field(parts))
		}
	}
	b.addPattern(r[0], r[1], entries)
}

func (b *builder) readTextContract(r []field) {
	c := newContract()
	for i, rule := range contractRules {
		count := 2
		if rule.hasLimit() {
			count = 3
		}
		if rule.name == weekendRule {
			b.setWeekend(&c, r[2+i])
		} else if parts := b.parts(r[2+i], count); parts != nil {
			b.setRule(&c, rule, parts[0], parts[1], parts[count-1])
		}
	}
	b.addContract(r[0], c, b.items(r[len(r)-2], r[len(r)-1]))
}
