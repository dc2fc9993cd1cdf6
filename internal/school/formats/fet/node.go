package fet

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/base/xmldoc"
)

// reader gathers faults, so that one reading shows all.
type reader struct {
	faults, warnings xmldoc.Faults
	ignores          bool // unknown constraints are only warned of
}

// node takes typed values out of an element. After a fault it gives a harmless one.
type node struct {
	*etree.Element
	*reader
}

func (n node) fail(format string, args ...any) {
	n.faults.Add(n.Element, fmt.Sprintf(format, args...))
}

func (n node) warn(format string, args ...any) {
	n.warnings.Add(n.Element, fmt.Sprintf(format, args...))
}

// unknown refuses an element that Bellsat does not have, or leaves it out with a warning.
func (n node) unknown(cause string) {
	if n.ignores {
		n.warnings.Add(n.Element, cause+", so it is left out")
	} else if fault := n.faults.Add(n.Element, cause); fault != nil {
		fault.Ignorable = true
	}
}

// all returns the children with any of some tags, since FET's versions name fields differently.
func (n node) all(tags ...string) []node {
	var found []node
	for _, token := range n.Child {
		if child, isElement := token.(*etree.Element); isElement && (len(tags) == 0 || slices.Contains(tags, child.Tag)) {
			found = append(found, node{child, n.reader})
		}
	}
	return found
}

// list returns the items of all the lists with a tag.
func (n node) list(tag string, items ...string) []node {
	var found []node
	for _, list := range n.all(tag) {
		found = append(found, list.all(items...)...)
	}
	return found
}

// one returns the child with one of some tags. An empty one counts as absent.
func (n node) one(tags ...string) (node, bool) {
	found := n.all(tags...)
	if len(found) > 1 {
		found[1].fail("<%s> has <%s> twice", n.Tag, found[1].Tag)
	}
	if len(found) == 0 || found[0].Text() == "" {
		return n, false
	}
	return found[0], true
}

// need is like one, but the child must be there.
func (n node) need(tags ...string) (node, bool) {
	child, given := n.one(tags...)
	if !given {
		n.fail("<%s> needs <%s>", n.Tag, tags[0])
	}
	return child, given
}

func (n node) text(tags ...string) string {
	if child, given := n.one(tags...); given {
		return child.Text()
	}
	return ""
}

func (n node) asNumber() int { return n.upTo(maxNumber) }

func (n node) asID() int { return n.upTo(math.MaxInt32) }

func (n node) upTo(most int) int {
	number, err := strconv.Atoi(strings.TrimSpace(n.Text()))
	if err != nil || number < 0 || number > most {
		n.fail("<%s> must be a whole number from 0 to %d, not %.40q", n.Tag, most, n.Text())
		return 0
	}
	return number
}

func (n node) number(tags ...string) int {
	if child, given := n.need(tags...); given {
		return child.asNumber()
	}
	return 0
}

func (n node) numberOr(absent int, tags ...string) int {
	if child, given := n.one(tags...); given {
		return child.asNumber()
	}
	return absent
}

func (n node) truth(absent bool, tags ...string) bool {
	child, given := n.one(tags...)
	if !given {
		return absent
	}
	switch strings.ToLower(strings.TrimSpace(child.Text())) {
	case "true", "yes", "1":
		return true
	case "false", "no", "0":
		return false
	}
	child.fail("<%s> must be true or false, not %.40q", child.Tag, child.Text())
	return absent
}

// names is a list of things that others refer to by name.
type names struct {
	what    string
	list    []string
	indices map[string]int
	long    map[int]string // FET 7 has these, by position
}

func newNames(what string) *names {
	return &names{what: what, indices: map[string]int{}, long: map[int]string{}}
}

// add returns the position of a name, and whether it is new.
func (s *names) add(name string) (index int, isNew bool) {
	if index, known := s.indices[name]; known {
		return index, false
	}
	s.indices[name], s.list = len(s.list), append(s.list, name)
	return len(s.list) - 1, true
}

// define adds the name that an element has, which must be new.
func (s *names) define(n node) bool {
	name, given := n.need("Name")
	if !given {
		return false
	}
	index, isNew := s.add(name.Text())
	switch {
	case isNew:
		s.noteLongName(index, n)
	case s.what == "day" || s.what == "hour": // the grid would be another
		name.fail("the %s %.200q is listed twice", s.what, name.Text())
	default:
		name.warn("the %s %.200q is listed twice, and the second is left out", s.what, name.Text())
	}
	return isNew
}

func (s *names) noteLongName(index int, n node) {
	s.long[index] = strings.TrimSpace(n.text("Long_Name"))
}

// find returns the position of what an element's text names.
func (s *names) find(n node) (index int, known bool) {
	index, known = s.indices[n.Text()]
	if !known {
		index, known = s.indices[strings.TrimSpace(n.Text())]
	}
	if !known && s.what == "activity tag" && n.Text() != "" { // FET goes on too
		n.warn("the activity tag %.200q is not among the file's tags, and is taken as a further one%s", n.Text(), nearest.Hint(n.Text(), s.list))
		index, known = s.add(n.Text())
	}
	if !known {
		if fault := n.faults.Add(n.Element, fmt.Sprintf("unknown %s %.200q", s.what, n.Text())); fault != nil {
			fault.Hint = nearest.Hint(n.Text(), s.list)
		}
	}
	return index, known
}

// in returns the position of what a child names, which must be there.
func (s *names) in(n node, tags ...string) (index int, known bool) {
	if child, given := n.need(tags...); given {
		return s.find(child)
	}
	return 0, false
}

// none is the position of a name that is not given.
const none = -1

func (s *names) optional(n node, tags ...string) int {
	if child, given := n.one(tags...); given {
		index, _ := s.find(child)
		return index
	}
	return none
}

// each returns the distinct positions that some children name, in their order.
func (s *names) each(n node, tags ...string) []int {
	var found []int
	for _, child := range n.all(tags...) {
		if index, known := s.find(child); known && !slices.Contains(found, index) {
			found = append(found, index)
		}
	}
	return found
}
