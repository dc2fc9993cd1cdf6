package workbook

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The values of the column Kind.
const lessonKind, breakKind = "lesson", "break"

var (
	// breakPart may end a longer word, as in Lunchtime and Mittagspause.
	breakPart = regexp.MustCompile(`(?i)(break|lunch|recess|pause)(s|n|time|zeit)?($|\PL)`)
	// literalBreak is what saved work of the first format took for one.
	literalBreak = regexp.MustCompile(`(?i)break|lunch|recess|pause`)
	breakWords   = strings.Fields(`dinner interval playtime snack
		récréation récré recreation recre déjeuner dejeuner repas mittag mittagessen pauze
		recreo descanso almuerzo comida receso patio recreio intervalo almoço lanche pausa intervallo ricreazione pranzo mensa
		rast frokost przerwa перемена обед teneffüs استراحة فسحة`)
	// besideWords say that a period only lies next to a break.
	besideWords = strings.Fields("before after pre post vor nach avant après antes después depois prima dopo")
	aside       = regexp.MustCompile(`\([^)]*\)|\[[^\]]*\]`)
)

func wordsOf(text string) []string {
	return strings.FieldsFunc(fold(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
}

func hasWord(text string, wanted []string) bool {
	return slices.ContainsFunc(wordsOf(text), func(word string) bool { return slices.Contains(wanted, word) })
}

// namesBreak reports whether a period's name says that it is one. What is in brackets counts only if nothing else does.
func namesBreak(name string) (isBreak, isDoubtful bool) {
	says := func(text string) bool {
		return !hasWord(text, besideWords) && (breakPart.MatchString(text) || hasWord(text, breakWords))
	}
	bare := strings.TrimSpace(aside.ReplaceAllString(name, ""))
	if says(bare) {
		return true, numberFirst.MatchString(bare)
	}
	return says(name), says(name) && bare != ""
}

// numberFirst matches "5 / Lunch", but not "2nd break" or "2. Pause".
var numberFirst = regexp.MustCompile(`^\d+\s*[/+&:–-]\s*\pL`)

// isBreak goes by the column Kind, and otherwise by the name.
func (r *reader) isBreak(line row) bool {
	name, kind := line.text("Period"), fold(line.text("Kind"))
	switch {
	case r.isLiteral:
		return literalBreak.MatchString(name)
	case kind == lessonKind || kind == breakKind:
		return kind == breakKind
	case kind != "":
		line.cell("Kind").warn("%.40q is not read, since Kind is either lesson or break", line.text("Kind"))
	}
	isBreak, isDoubtful := namesBreak(name)
	if isDoubtful {
		line.cell("Period").warn("%.40q counts as a break; if it has lessons, write lesson in a column Kind", name)
	}
	return isBreak
}

// warnOfOddPeriods is for those that may be breaks: far shorter than the rest, or without a number among numbered ones.
func (r *reader) warnOfOddPeriods(rows []row, bells []document.Bell, isBreak []bool) {
	minutes, numbered, lessons := make([]int, len(rows)), 0, 0
	var known []int
	for i, bell := range bells {
		if isBreak[i] {
			continue
		}
		lessons++
		if strings.ContainsFunc(rows[i].text("Period"), unicode.IsDigit) {
			numbered++
		}
		start, hasStart := bell.Start.Minutes()
		end, hasEnd := bell.End.Minutes()
		if !hasEnd && i+1 < len(bells) {
			end, hasEnd = bells[i+1].Start.Minutes()
		}
		if hasStart && hasEnd && end > start {
			minutes[i], known = end-start, append(known, end-start)
		}
	}
	slices.Sort(known)
	const advice = "if it is a break, write break in a column Kind, and otherwise lesson"
	for i, line := range rows {
		name := line.text("Period")
		switch {
		case isBreak[i] || line.text("Kind") != "" || name == "":
		case minutes[i] > 0 && 2*minutes[i] <= known[(len(known)-1)/2]:
			line.cell("Period").warn("%.40q will have lessons, though it lasts %d minutes and most periods %d; %s", name, minutes[i], known[(len(known)-1)/2], advice)
		case 2*numbered > lessons && !strings.ContainsFunc(name, unicode.IsDigit):
			line.cell("Period").warn("%.40q will have lessons, though it has no number; %s", name, advice)
		}
	}
}

// placeBreaks is for a sheet that has been sorted by its periods' names, which leaves the breaks at one end.
func (r *reader) placeBreaks(rows []row, isBreak []bool) {
	bells := r.data.Cycle.Bells
	first, last := slices.Index(isBreak, false), len(bells)-1
	for last > 0 && isBreak[last] {
		last--
	}
	isTimed := !slices.ContainsFunc(bells, func(b document.Bell) bool { return b.Start == "" })
	isSorted := false
	for i := 0; first >= 0 && i < len(bells); i++ {
		switch start := bells[i].Start; {
		case i >= first && i <= last:
		case isTimed:
			isSorted = isSorted || i < first && start > bells[first].Start || i > last && start < bells[last].Start
		case start == "" || i > last && start < bells[last].Start:
			rows[i].cell("Period").warn("this break lies between no two periods; move its row to its place in the day")
		}
	}
	if isSorted {
		slices.SortStableFunc(bells, func(a, b document.Bell) int { return cmp.Compare(a.Start, b.Start) })
	}
}
