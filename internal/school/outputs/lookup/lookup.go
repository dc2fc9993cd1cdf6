// Package lookup finds the resource that someone means by what they typed.
package lookup

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Resource prefers an exact Id, then an Id or a name in any letter case, and then a part of just one.
func Resource(instance *xhstt.Instance, wanted string) (xhstt.ResourceIndex, error) {
	if exact := slices.IndexFunc(instance.Resources, func(r xhstt.Resource) bool { return r.ID == wanted }); exact >= 0 {
		return xhstt.ResourceIndex(exact), nil
	}
	found, problem := resourcesWhere(instance, wanted, strings.EqualFold), "several resources are called"
	if found == nil {
		found, problem = resourcesWhere(instance, wanted, hasPart), "several resources match"
	}
	switch len(found) {
	case 0:
		return xhstt.NoResource, fmt.Errorf("instance %q has no resource %q%s", instance.ID, wanted, resourceHint(instance, wanted))
	case 1:
		return found[0], nil
	default:
		return xhstt.NoResource, fmt.Errorf("%s %q: choose one of the Ids %s", problem, wanted, quotedIDs(instance, found))
	}
}

func resourcesWhere(instance *xhstt.Instance, wanted string, matches func(text, wanted string) bool) []xhstt.ResourceIndex {
	var found []xhstt.ResourceIndex
	for index, resource := range instance.Resources {
		if matches(resource.ID, wanted) || matches(resource.Name, wanted) {
			found = append(found, xhstt.ResourceIndex(index))
		}
	}
	return found
}

// hasPart reports whether each wanted word starts a word of a text. A number must
// be whole, so that asking for room 1 never draws room 12.
func hasPart(text, wanted string) bool {
	has, parts := wordsOf(text), wordsOf(wanted)
	for _, part := range parts {
		endsInDigit := strings.TrimRightFunc(part, unicode.IsDigit) != part
		if !slices.ContainsFunc(has, func(word string) bool {
			rest, starts := strings.CutPrefix(word, part)
			return starts && (!endsInDigit || strings.IndexFunc(rest, unicode.IsDigit) != 0)
		}) {
			return false
		}
	}
	return len(parts) > 0
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) })
}

// resourceHint ends the error for a word that no resource has: it may name a lesson, or be mistyped.
func resourceHint(instance *xhstt.Instance, wanted string) string {
	var attending []xhstt.ResourceIndex
	for _, event := range instance.Events {
		if !hasPart(event.ID, wanted) && !hasPart(event.Name, wanted) {
			continue
		}
		for _, role := range event.Roles {
			if role.Resource != xhstt.NoResource && !slices.Contains(attending, role.Resource) {
				attending = append(attending, role.Resource)
			}
		}
	}
	if attending != nil {
		return "; lessons of that name are in the weeks of " + quotedIDs(instance, attending)
	}
	var names, parts []string
	for _, resource := range instance.Resources {
		names, parts = append(names, resource.ID, resource.Name), append(parts, wordsOf(words.Name(resource.Label))...)
	}
	return cmp.Or(nearest.Hint(wanted, names), nearest.Hint(wanted, parts), "; show without a resource lists them")
}

func quotedIDs(instance *xhstt.Instance, resources []xhstt.ResourceIndex) string {
	var ids []string
	for _, resource := range view.Guess(instance).InOrder(resources) {
		ids = append(ids, strconv.Quote(instance.Resources[resource].ID))
	}
	return words.Series(ids)
}
