package workbook

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

var weekdays = func() (names []string) {
	for _, weekday := range document.Weekdays {
		names = append(names, string(weekday))
	}
	return names
}()

const workdays = 5

// dayName spells an English day out. Any other name stays as it is.
func (n *notes) dayName(text string) string {
	short := fold(strings.TrimSuffix(text, "."))
	for _, name := range weekdays {
		isPlural := !n.isLiteral && (short == fold(name)+"s" || short == "weds" && name == "Wednesday")
		if isPlural || len(short) > 1 && strings.HasPrefix(fold(name), short) {
			return name
		}
	}
	return text
}

func isEnglish(day string) bool { return slices.Contains(weekdays, day) }

// meantDay returns the English day that a name is a slip for. Among days that are mostly English, less likeness will do.
func meantDay(name string, isAmongEnglish bool) (meant string, isSlip bool) {
	typed := fold(strings.TrimSuffix(name, "."))
	sortedLetters := func(text string) string { return string(slices.Sorted(slices.Values([]rune(text)))) }
	for _, day := range weekdays {
		whole, short := fold(day), fold(day)[:3]
		switch {
		case utf8.RuneCountInString(typed) > 2*len(whole):
		case levenshtein.ComputeDistance(typed, whole) <= 2 && (isAmongEnglish || strings.HasSuffix(typed, "y")):
			if distance := levenshtein.ComputeDistance(typed, whole); meant == "" || distance < levenshtein.ComputeDistance(typed, fold(meant)) {
				meant = day
			}
		case isAmongEnglish && meant == "" && (sortedLetters(typed) == sortedLetters(short) || strings.HasPrefix(typed, short) && !strings.ContainsAny(typed, " 0123456789")):
			meant = day
		}
	}
	return meant, meant != ""
}

// daysOf returns the school's days, given those that the rows of Week name.
// Rows that name none are for Monday to Friday at least, unless the days have other names.
func daysOf(named []string, hasRowForAll bool) []string {
	if !hasRowForAll || slices.ContainsFunc(named, func(day string) bool { return !isEnglish(day) }) {
		return named
	}
	return slices.DeleteFunc(slices.Clone(weekdays), func(day string) bool {
		return !slices.Contains(weekdays[:workdays], day) && !slices.Contains(named, day)
	})
}

// readDays returns the days that each row of Week names, and all the school's.
func (r *reader) readDays(rows []row) (byRow [][]string, days []string) {
	var named []string
	english, hasRowForAll := 0, false
	for _, line := range rows {
		chosen := line.cell("Days").choose(choices{weekdays, r.dayName, true})
		byRow, hasRowForAll = append(byRow, chosen), hasRowForAll || chosen == nil
		for _, day := range chosen {
			if len(named) <= document.MostTimes && !slices.ContainsFunc(named, func(other string) bool { return strings.EqualFold(day, other) }) {
				named = append(named, day)
			}
		}
	}
	for _, day := range named {
		if isEnglish(day) {
			english++
		}
	}
	// Mo, Di, Mi, Do, Fr has two that pass for English, so those need a clear majority.
	isAmongEnglish := english > 2 && 3*english >= 2*len(named)
	named = slices.DeleteFunc(named, func(day string) bool {
		return !isEnglish(day) && !r.isLiteral && r.refuseSlip(day, rows, byRow, isAmongEnglish)
	})
	for _, chosen := range byRow { // with the slips mended, so that other cells are not blamed
		for _, day := range chosen {
			if isEnglish(day) {
				named = collect.AppendNew(named, day)
			}
		}
	}
	days = daysOf(named, hasRowForAll)
	if first := slices.IndexFunc(byRow, func(chosen []string) bool { return chosen != nil }); hasRowForAll && len(days) < workdays {
		rows[first].cell("Days").warn("the week has only %s, since no row names other days; name them all in the first row", strings.Join(days, ", "))
	}
	return byRow, days
}

// refuseSlip fails each cell that has a misspelt English day, and mends it there. It warns of any other name among English ones.
func (r *reader) refuseSlip(day string, rows []row, byRow [][]string, isAmongEnglish bool) bool {
	meant, isSlip := meantDay(day, isAmongEnglish)
	for i, chosen := range byRow {
		switch at := slices.Index(chosen, day); {
		case at >= 0 && isSlip:
			rows[i].cell("Days").fail("unknown day %.100q; did you mean %q?", day, meant)
			chosen[at] = meant
		case at >= 0 && isAmongEnglish:
			rows[i].cell("Days").warn("%.100q counts as a further day of the week", day)
			return false
		}
	}
	return isSlip
}
