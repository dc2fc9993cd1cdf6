package choices

import (
	"fmt"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
)

// Summary says in one line how many are met.
func (o *Outcome) Summary() string {
	if len(o.Unmet) == 0 {
		return fmt.Sprintf("Every choice is met: %d, of %s", o.Choices, words.Plural(o.Pupils, "pupil"))
	}
	return fmt.Sprintf("%d of %s met, %d replaced by a reserve, %d left open", o.Met, words.Plural(o.Choices, "choice"), o.Reserves, o.Left)
}

// Fate says what has happened, to follow the pupil's name.
func (m Miss) Fate() string { return Fates([]Miss{m}) }

// Fates is [Miss.Fate] for all of one pupil's misses.
func Fates(misses []Miss) string {
	var left, replaced, clauses []string
	for _, m := range misses {
		if m.Reserve == "" {
			left = append(left, m.Subject)
		} else {
			replaced = append(replaced, fmt.Sprintf("the reserve %s in place of %s", m.Reserve, m.Subject))
		}
	}
	if left != nil {
		clauses = append(clauses, "is left without "+words.Series(left))
	}
	if replaced != nil {
		clauses = append(clauses, "has "+words.Series(replaced))
	}
	return strings.Join(clauses, ", and ")
}

// Each is the subject of a sentence about one or many, whose verb is the same either way.
func Each(names []string, noun string) string {
	if len(names) == 1 {
		return names[0]
	}
	return fmt.Sprintf("Each of %s (%s)", words.Plural(len(names), noun), words.Series(names))
}

// Sentences has one for all the pupils who share a fate and its reason.
func Sentences(misses []Miss) (sentences []string) {
	predicate := func(m Miss) string { return m.Fate() + ": " + m.Reason }
	for _, alike := range collect.GroupBy(misses, predicate) {
		var names []string
		for _, miss := range alike {
			names = append(names, miss.Pupil)
		}
		sentences = append(sentences, Each(names, "pupil")+" "+predicate(alike[0]))
	}
	return sentences
}

// Lines has the summary, at most so many sentences on who is left, and the subjects that collide most.
func (o *Outcome) Lines(most int) []string {
	const mostPairs = 5
	lines, sentences := []string{o.Summary()}, Sentences(o.Unmet)
	for _, sentence := range sentences[:min(len(sentences), most)] {
		lines = append(lines, "  "+sentence)
	}
	if len(sentences) > most {
		lines = append(lines, fmt.Sprintf("  And %d more such lines; --json and the report have every pupil", len(sentences)-most))
	}
	var pairs []string
	for _, c := range o.Collisions[:min(len(o.Collisions), mostPairs)] {
		pairs = append(pairs, fmt.Sprintf("%s with %s (%s)", c.Subjects[0], c.Subjects[1], words.Plural(c.Pupils, "pupil")))
	}
	if pairs != nil {
		lines = append(lines, "Subjects that collide most: "+words.Series(pairs))
	}
	return lines
}
