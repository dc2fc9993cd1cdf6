// Package weekdays tells which days of the week some names stand for, in any common language.
package weekdays

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// Unknown is the weekday of a name that does not settle it.
const Unknown time.Weekday = -1

// language has each day's names, from Sunday, as plain leaves them.
type language struct {
	whole, short, letter []string
}

var known = sync.OnceValue(func() (all []language) {
	for _, load := range languages {
		l := load()
		all = append(all, language{plainAll(l.WeekdaysWide()), plainAll(l.WeekdaysAbbreviated()), plainAll(l.WeekdaysNarrow())})
	}
	return all
})

var word = regexp.MustCompile(`[\pL\p{Mc}]+|\d+`)

// plain leaves a name's words in small letters and without accents, each between spaces.
func plain(name string) string {
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == 'ـ' { // Arabic may be stretched with that
			return -1
		}
		if r == 'ı' {
			return 'i'
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, norm.NFKD.String(name))
	return " " + strings.Join(word.FindAllString(bare, -1), " ") + " "
}

func plainAll(names []string) (plains []string) {
	for _, name := range names {
		plains = append(plains, plain(name))
	}
	return plains
}

// Of returns the weekday of each of a school's days. Short names count only if one language has them all, since Di and Ma differ between languages.
func Of(names []string) []time.Weekday {
	plains := plainAll(names)
	var readings [][]time.Weekday
	for _, read := range []func(language, []string) []time.Weekday{language.byNames, language.byLetters, language.byStarts} {
		for _, l := range known() {
			if days := read(l, plains); isWeek(days) {
				readings = append(readings, days)
			}
		}
		if readings != nil {
			break
		}
	}
	if readings == nil {
		for _, l := range known() {
			readings = append(readings, each(plains, l.byWholeName))
		}
	}
	return agreed(readings, len(names))
}

// isWeek reports whether all the days are known, and are not all the same.
func isWeek(days []time.Weekday) bool {
	return !slices.Contains(days, Unknown) && len(collect.AppendNew(nil, days...)) > 1
}

// agreed keeps what no two readings disagree on.
func agreed(readings [][]time.Weekday, count int) []time.Weekday {
	days := slices.Repeat([]time.Weekday{Unknown}, count)
	for i := range days {
		var said []time.Weekday
		for _, reading := range readings {
			if reading[i] != Unknown {
				said = collect.AppendNew(said, reading[i])
			}
		}
		if len(said) == 1 {
			days[i] = said[0]
		}
	}
	return days
}

func each(names []string, read func(name string) time.Weekday) (days []time.Weekday) {
	for _, name := range names {
		days = append(days, read(name))
	}
	return days
}

// only returns the day whose name passes a test, if just one does.
func only(names []string, passes func(name string) bool) time.Weekday {
	if passing := collect.Where(names, passes); len(passing) == 1 {
		return time.Weekday(slices.Index(names, passing[0]))
	}
	return Unknown
}

func (l language) byWholeName(name string) time.Weekday {
	return only(l.whole, func(own string) bool { return strings.Contains(name, own) })
}

func (l language) byName(name string) time.Weekday {
	if day := l.byWholeName(name); day != Unknown {
		return day
	}
	return only(l.short, func(own string) bool { return strings.Contains(name, own) })
}

func (l language) byNames(names []string) []time.Weekday { return each(names, l.byName) }

// byStarts takes two letters or more of any word that only one day's name has, as in Tues and Segunda.
func (l language) byStarts(names []string) []time.Weekday {
	return each(names, func(name string) time.Weekday {
		day := l.byName(name)
		for _, start := range strings.Fields(name) {
			if day == Unknown && len([]rune(start)) > 1 {
				day = only(l.whole, func(own string) bool { return strings.Contains(own, " "+start) })
			}
		}
		return day
	})
}

// byLetters takes a run of five days or more, as in M T W T F.
func (l language) byLetters(names []string) []time.Weekday {
	const workdays = 5
	twice := slices.Concat(l.letter, l.letter)
	for first := range l.letter {
		if len(names) >= workdays && len(names) <= len(l.letter) && slices.Equal(names, twice[first:first+len(names)]) && !strings.ContainsAny(names[0], "0123456789") {
			days := make([]time.Weekday, len(names))
			for i := range days {
				days[i] = time.Weekday((first + i) % len(l.letter))
			}
			return days
		}
	}
	return nil
}
