package view

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bellsat/bellsat/xhstt"
)

// rowKey orders the rows. A time with nothing to read, such as "Lunch", comes so many after the last one with a value.
type rowKey struct {
	value, after int
}

func (k rowKey) compare(other rowKey) int {
	return cmp.Or(cmp.Compare(k.value, other.value), cmp.Compare(k.after, other.after))
}

// lineUp is a way to put the times of all days in rows.
type lineUp struct {
	rows   []int    // by time
	starts []int    // by time: where its name begins to say when it is
	labels []string // by row
}

// chooseLineUp goes by the clock times in the times' names, or else by their numbers, or else by position.
func chooseLineUp(days []Day, names []string) lineUp {
	longest := 0
	for _, d := range days {
		longest = max(longest, len(d.Times))
	}
	if byClock, fits := lineUpBy(readClock, days, names); fits {
		return byClock
	}
	// Numbers that run on through the week are not those of periods.
	byNumber, fits := lineUpBy(readNumber, days, names)
	if rows := len(byNumber.labels); fits && rows < 2*longest && (rows < len(names) || len(days) == 1) {
		return byNumber
	}
	byPosition := lineUp{rows: make([]int, len(names)), starts: make([]int, len(names))}
	for _, d := range days {
		for row, time := range d.Times {
			byPosition.rows[time], byPosition.starts[time] = row, len(names[time])
		}
	}
	for row := range longest {
		byPosition.labels = append(byPosition.labels, strconv.Itoa(1+row))
	}
	return byPosition
}

// lineUpBy fits if most names can be read, and their values rise through each day.
func lineUpBy(read func(name string) (reading, bool), days []Day, names []string) (l lineUp, fits bool) {
	l.starts = make([]int, len(names))
	keys, labels, unread := make([]rowKey, len(names)), map[rowKey]string{}, 0
	for _, d := range days {
		key := rowKey{value: -1}
		for _, time := range d.Times {
			found, isRead := read(names[time])
			switch {
			case !isRead:
				key.after++
				unread++
				found.start, found.end = len(names[time]), len(names[time])
			case found.value <= key.value:
				return lineUp{}, false
			default:
				key = rowKey{value: found.value}
			}
			keys[time], l.starts[time] = key, found.start
			labels[key] = cmp.Or(labels[key], names[time][found.start:found.end])
		}
	}
	order := slices.SortedFunc(maps.Keys(labels), rowKey.compare)
	for _, key := range order {
		l.labels = append(l.labels, labels[key])
	}
	for _, key := range keys {
		row, _ := slices.BinarySearchFunc(order, key, rowKey.compare)
		l.rows = append(l.rows, row)
	}
	return l, 2*unread < len(names)
}

// stem returns the words that all the names of a day's times begin with, such as "Mon ".
func (l lineUp) stem(times []xhstt.TimeIndex, names []string) string {
	stem := names[times[0]]
	for _, time := range times {
		name := names[time]
		for len(stem) > l.starts[time] || !strings.HasPrefix(name, stem) || !canCut(name, len(stem)) {
			stem = stem[:len(stem)-1]
		}
	}
	return stem
}

// canCut reports whether a word or a number starts at a byte of a name.
func canCut(name string, at int) bool {
	if at == 0 {
		return true
	}
	before, _ := utf8.DecodeLastRuneInString(name[:at])
	next, _ := utf8.DecodeRuneInString(name[at:])
	return unicode.IsDigit(next) && !unicode.IsDigit(before) || unicode.IsLetter(next) && isSeparator(before)
}

func isSeparator(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsPunct(r)
}

// nameRows splits each time's name between its day's heading and its row's. If
// the times of some row then differ, the grid has to name them in their cells.
func (s *School) nameRows(l lineUp, names []string) {
	var stems []string
	for _, d := range s.Days {
		stems = append(stems, l.stem(d.Times, names))
	}
	isOneStem := len(slices.Compact(slices.Clone(stems))) == 1
	rows, headings := make([]string, len(l.labels)), make([]string, len(s.Days))
	for column, d := range s.Days {
		stem := stems[column]
		switch word := strings.TrimFunc(stem, isSeparator); {
		case strings.Contains(strings.ToLower(d.Title), strings.ToLower(word)):
			headings[column] = d.Title
		case isOneStem: // such as "Period "
			headings[column], stem = d.Title, ""
		default:
			headings[column] = d.Title + " (" + word + ")"
		}
		for _, time := range d.Times {
			row, rest := l.rows[time], names[time][len(stem):]
			if rows[row] != "" && rows[row] != rest {
				s.Rows, s.NamesInCells = l.labels, true
				return
			}
			rows[row] = rest
		}
	}
	for row := range rows {
		s.Rows = append(s.Rows, cmp.Or(rows[row], l.labels[row]))
	}
	for column := range s.Days {
		s.Days[column].Heading = headings[column]
	}
}
