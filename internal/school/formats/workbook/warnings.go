package workbook

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/xhstt"
)

// spelling is a name without its accents and punctuation.
type spelling struct {
	words   []string
	letters string // sorted, so that their order does not count
	marks   string // its numbers and initials, which tell people apart on purpose
}

func spellingOf(name string) (s spelling) {
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsMark(r):
			return -1
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return r
		}
		return ' '
	}, norm.NFKD.String(fold(name)))
	s.words = strings.Fields(plain)
	s.letters = string(slices.Sorted(slices.Values([]rune(strings.Join(s.words, "")))))
	for _, word := range s.words {
		if len([]rune(word)) <= 2 || strings.ContainsFunc(word, unicode.IsDigit) {
			s.marks += word + " "
		}
	}
	return s
}

func (a spelling) resembles(b spelling) bool {
	const leastLetters = 5 // shorter names are mostly codes
	joinedA, joinedB := strings.Join(a.words, ""), strings.Join(b.words, "")
	switch {
	case joinedA == joinedB:
		return true
	case a.marks != b.marks || len(a.letters) < leastLetters || max(len(a.letters)-len(b.letters), len(b.letters)-len(a.letters)) > 2:
		return false
	}
	return a.letters == b.letters || levenshtein.ComputeDistance(joinedA, joinedB) == 1
}

func (s *school) warnOfSpellings() {
	teachers := s.in.ResourceTypes[teacherType].Resources
	var spellings []spelling
	for _, r := range teachers {
		spelt := spellingOf(s.nameOf(r))
		if at := slices.IndexFunc(spellings, spelt.resembles); at >= 0 {
			s.firstUse[r].warn("%.100q and %.100q, in %s, count as two teachers; if they are one, spell them alike", s.nameOf(r), s.nameOf(teachers[at]), s.firstUse[teachers[at]].place())
		}
		if len(spelt.words) > 3 && strings.ContainsAny(s.nameOf(r), ",/&") {
			s.firstUse[r].warn("%.100q counts as one teacher; put ; between several", s.nameOf(r))
		}
		spellings = append(spellings, spelt)
	}
	for _, r := range s.in.ResourceTypes[classType].Resources {
		if strings.Contains(s.nameOf(r), ",") {
			s.firstUse[r].warn("%.100q counts as one class; put ; between several", s.nameOf(r))
		}
	}
}

// warnOfLoads says what counting alone shows cannot fit.
func (s *school) warnOfLoads() {
	for i := range s.weeks {
		w := &s.weeks[i]
		loads, when := s.loads(w), strings.TrimSpace("the week "+w.name)
		for r := range xhstt.ResourceIndex(len(s.in.Resources)) {
			if free := s.available(r, w.group); loads[r] > free {
				s.firstUse[r].warn("the lessons cannot fit: %s has %d periods in %s, and is available for %d", s.nameOf(r), loads[r], when, free)
			}
		}
		needs := map[string]int{}
		for _, c := range s.courses {
			for j := 0; c.runsIn(w) && j < len(c.choices); j++ {
				among, free := c.choices[j].among, 0
				for _, r := range among {
					free += max(s.available(r, w.group)-loads[r], 0)
				}
				key := fmt.Sprint(slices.Sorted(slices.Values(among)))
				if needs[key] += c.periods; needs[key] > free && needs[key]-c.periods <= free {
					c.row["Periods"].warn("the lessons cannot fit: those up to here need %d periods of %.200s, which have %d free in %s", needs[key], strings.Join(s.namesOf(among), ", "), free, when)
				}
			}
		}
	}
}
