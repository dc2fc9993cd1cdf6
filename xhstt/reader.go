package xhstt

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"
)

// Ceilings on an instance's numbers, far above any real school's.
const (
	maxDuration = 10_000
	maxNumber   = 1_000_000
)

// reader takes values out of elements. It keeps the first fault and returns
// zero values from then on, so that callers check once. Its methods accept a
// nil element as an empty one.
type reader struct {
	doc *document
	err error
}

func (r *reader) fail(el *etree.Element, format string, args ...any) {
	if r.err == nil {
		r.err = &Error{r.doc.name, r.doc.line(el), fmt.Sprintf(format, args...)}
	}
}

// list returns the children of el, each of which must have one of the tags.
func (r *reader) list(el *etree.Element, tags ...string) []*etree.Element {
	if el == nil {
		return nil
	}
	children := el.ChildElements()
	for _, child := range children {
		if !slices.Contains(tags, child.Tag) {
			r.fail(child, "unexpected element <%s> in <%s>", child.Tag, el.Tag)
			return nil
		}
	}
	return children
}

// optional returns the only child with the tag, or nil.
func (r *reader) optional(el *etree.Element, tag string) *etree.Element {
	if el == nil {
		return nil
	}
	var found *etree.Element
	for _, token := range el.Child {
		if child, ok := token.(*etree.Element); ok && child.Tag == tag {
			if found != nil {
				r.fail(child, "<%s> has more than one <%s>", el.Tag, tag)
			}
			found = child
		}
	}
	return found
}

func (r *reader) required(el *etree.Element, tag string) *etree.Element {
	child := r.optional(el, tag)
	if child == nil {
		r.fail(el, "<%s> has no <%s>", el.Tag, tag)
	}
	return child
}

// items returns the entries of a list such as <Times><Time/>...</Times>.
func (r *reader) items(el *etree.Element, tag string) []*etree.Element {
	return r.list(r.optional(el, tag+"s"), tag)
}

// text joins all of an element's text, which a comment may interrupt.
func text(el *etree.Element) string {
	if el == nil {
		return ""
	}
	var all strings.Builder
	for _, token := range el.Child {
		if data, ok := token.(*etree.CharData); ok {
			all.WriteString(data.Data)
		}
	}
	return strings.TrimSpace(all.String())
}

func (r *reader) attribute(el *etree.Element, key string) string {
	value := strings.TrimSpace(el.SelectAttrValue(key, ""))
	if value == "" {
		r.fail(el, "<%s> has no %s attribute", el.Tag, key)
	}
	return value
}

// number reads a whole number from least to most; a nil element gives absent.
func (r *reader) number(el *etree.Element, least, most, absent int) int {
	if el == nil {
		return absent
	}
	value, err := strconv.Atoi(text(el))
	if err != nil || value < least || value > most {
		r.fail(el, "<%s> must be a whole number from %d to %d, not %q", el.Tag, least, most, text(el))
		return least
	}
	return value
}

// limits reads a required pair of limits.
func (r *reader) limits(el *etree.Element, minTag, maxTag string) Range {
	return r.ordered(el, Range{
		r.number(r.required(el, minTag), 0, maxNumber, 0),
		r.number(r.required(el, maxTag), 0, Unlimited, 0),
	})
}

func (r *reader) ordered(el *etree.Element, limits Range) Range {
	if limits.Min > limits.Max {
		r.fail(el, "<%s> has a minimum of %d above its maximum of %d", el.Tag, limits.Min, limits.Max)
	}
	return limits
}

// registry maps the Ids of one category to indices.
type registry[Index ~int32] struct {
	category string
	byID     map[string]Index
}

func newRegistry[Index ~int32](category string) registry[Index] {
	return registry[Index]{category, map[string]Index{}}
}

// define gives el the next index.
func (g registry[Index]) define(r *reader, el *etree.Element) Label {
	id := r.attribute(el, "Id")
	if _, taken := g.byID[id]; taken {
		r.fail(el, "duplicate %s Id %q", g.category, id)
	} else {
		g.byID[id] = Index(len(g.byID))
	}
	return Label{ID: id, Name: text(r.optional(el, "Name"))}
}

// resolve returns the index that el refers to, and false if there is none.
func (g registry[Index]) resolve(r *reader, el *etree.Element) (Index, bool) {
	if el == nil {
		return -1, false
	}
	id := r.attribute(el, "Reference")
	index, known := g.byID[id]
	if !known {
		r.fail(el, "unknown %s %q", g.category, id)
		return -1, false
	}
	return index, true
}

// resolveAll resolves a list of references, passing over nil elements.
func (g registry[Index]) resolveAll(r *reader, elements []*etree.Element) []Index {
	var indices []Index
	for _, el := range elements {
		if index, ok := g.resolve(r, el); ok {
			indices = append(indices, index)
		}
	}
	return indices
}

// asSet sorts the values and drops repeats.
func asSet[Index ~int32](values []Index) []Index {
	slices.Sort(values)
	return slices.Compact(values)
}
