package report

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

func strength(required bool) string {
	if required {
		return "hard"
	}
	return "soft"
}

// wanted says which of the limits a count breaks.
func wanted(limits xhstt.Range, tooFew bool) string {
	switch {
	case limits.Max == 0:
		return "none"
	case limits.Min == limits.Max:
		return fmt.Sprint(limits.Min)
	case tooFew:
		return fmt.Sprint("at least ", limits.Min)
	default:
		return fmt.Sprint("at most ", limits.Max)
	}
}

func (r *Report) eventName(event xhstt.EventIndex) string {
	return r.view.Courses[event].Title
}

func (r *Report) timeSeries(times []xhstt.TimeIndex) string {
	var names []string
	for _, time := range times {
		names = append(names, r.view.Times[time].Title)
	}
	return words.Series(names)
}

// during names a time group with its preposition.
func (r *Report) during(group xhstt.TimeGroupIndex) string {
	if r.view.TimeGroups[group].IsDay {
		return "on " + r.view.TimeGroups[group].Title
	}
	return "in " + r.view.TimeGroups[group].Title
}

// roleNoun says what fills a role of some events. That is its type, as a role may be
// called "0". Its name follows if that is a further word, or tells it from another role.
func (r *Report) roleNoun(name string, events ...xhstt.EventIndex) string {
	noun, hasTwin := "resource", false
	for _, event := range events {
		roles, at := r.instance.Events[event].Roles, r.instance.Events[event].RoleNamed(name)
		if at < 0 {
			continue
		}
		if kind := words.Name(r.instance.ResourceTypes[roles[at].Type].Label); isWord(kind) {
			noun = inSentence(kind)
		}
		hasTwin = hasTwin || slices.ContainsFunc(roles, func(other xhstt.Role) bool { return other.Type == roles[at].Type && other.Name != name })
	}
	if hasTwin || isWord(name) && !strings.EqualFold(name, noun) {
		return noun + ` (role "` + words.OneLine(name) + `")`
	}
	return noun
}

func isWord(text string) bool {
	return strings.ContainsFunc(text, unicode.IsLetter)
}

// inSentence drops a capital that only starts a name: from "Room", but not from "ICT room".
func inSentence(name string) string {
	_, first := utf8.DecodeRuneInString(name)
	if strings.ContainsFunc(name[first:], unicode.IsUpper) {
		return name
	}
	return strings.ToLower(name)
}
