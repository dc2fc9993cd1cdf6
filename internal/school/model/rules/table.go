package rules

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/xhstt"
)

// fault is a cause at a line of a file.
type fault struct {
	file  string
	line  int
	cause string
}

func (f fault) Error() string {
	return fmt.Sprintf("%s:%d: %s", f.file, f.line, f.cause)
}

// faults gathers them, so that one reading shows all.
type faults struct {
	file  string
	found []fault
}

// More faults than this are most likely all due to one mistake.
const maxFaults = 20

func (f *faults) fail(line int, format string, args ...any) {
	if len(f.found) < maxFaults {
		f.found = append(f.found, fault{f.file, line, fmt.Sprintf(format, args...)})
	}
}

// unknown refuses a word, and names the nearest known one.
func (f *faults) unknown(line int, what, word string, known []string) {
	if len(f.found) < maxFaults {
		f.fail(line, "unknown %s %.200q%s", what, word, hint(word, known))
	}
}

// hint lists the choices if none is near, unless they are many.
func hint(word string, known []string) string {
	const mostListed = 20
	if question := nearest.Hint(word, known); question != "" || len(known) == 0 {
		return question
	}
	if len(known) <= mostListed {
		return "; choose from " + strings.Join(known, ", ")
	}
	return fmt.Sprintf("; the nearest is %q", nearest.Of(word, known))
}

func (f *faults) err() error {
	slices.SortStableFunc(f.found, func(a, b fault) int { return cmp.Compare(a.line, b.line) })
	var all []error
	for _, found := range f.found {
		all = append(all, found)
	}
	return errors.Join(all...)
}

// table takes typed values out of one [[table]]. After a fault it gives a harmless one.
type table struct {
	*faults
	field
}

func (t table) get(key string) (value, bool) {
	at := slices.IndexFunc(t.fields, func(f field) bool { return f.key == key })
	if at < 0 {
		return value{line: t.line}, false
	}
	return t.fields[at].value, true
}

func (t table) has(key string) bool {
	_, given := t.get(key)
	return given
}

// lineOf is that of a key, or of the table if it has none such.
func (t table) lineOf(key string) int {
	v, _ := t.get(key)
	return v.line
}

// need reports whether the table has all of some keys, as it must.
func (t table) need(keys ...string) bool {
	complete := true
	for _, key := range keys {
		if !t.has(key) {
			t.fail(t.line, "[[%s]] needs the key %q", t.key, key)
			complete = false
		}
	}
	return complete
}

// given returns those of some keys that the table has.
func (t table) given(keys ...string) []string {
	return slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !t.has(key) })
}

func (t table) number(key string, least, most, absent int) int {
	v, given := t.get(key)
	if !given {
		return absent
	}
	number, err := strconv.ParseInt(v.text, 0, 32)
	if v.kind != unstable.Integer || err != nil || int(number) < least || int(number) > most {
		t.fail(v.line, "%s must be a whole number from %d to %d, without quotes", key, least, most)
		return absent
	}
	return int(number)
}

// limits reads the keys min_NAME and max_NAME.
func (t table) limits(name string) xhstt.Range {
	const most = 10_000
	limits := xhstt.Range{Min: t.number("min_"+name, 0, most, 0), Max: t.number("max_"+name, 0, most, xhstt.Unlimited)}
	if limits.Min > limits.Max {
		t.fail(t.lineOf("min_"+name), "min_%s is %d, above max_%[1]s of %[3]d", name, limits.Min, limits.Max)
	}
	return limits
}

func (t table) truth(key string, absent bool) bool {
	v, given := t.get(key)
	if given && v.kind != unstable.Bool {
		t.fail(v.line, "%s must be true or false, without quotes", key)
	}
	return v.text == "true" || !given && absent
}

func (t table) text(key, absent string) string {
	v, given := t.get(key)
	if given && (v.kind != unstable.String || v.text == "") {
		t.fail(v.line, "%s must be some text in quotes", key)
		return absent
	}
	return cmp.Or(v.text, absent)
}

// choice returns the position of a key's text among some, or 0 without the key.
func (t table) choice(key string, choices ...string) int {
	text := t.text(key, choices[0])
	if !slices.Contains(choices, text) {
		t.unknown(t.lineOf(key), key, text, choices)
	}
	return max(slices.Index(choices, text), 0)
}

// ids returns a list of Ids, for which a single one may stand.
func (t table) ids(key string) []value {
	v, given := t.get(key)
	if !given {
		return nil
	}
	return t.idsIn(key, v)
}

func (t table) idsIn(key string, v value) []value {
	items := v.items
	if v.kind != unstable.Array {
		items = []value{v}
	} else if len(items) == 0 {
		t.fail(v.line, "%s has an empty list", key)
	}
	return slices.DeleteFunc(slices.Clone(items), func(item value) bool {
		if item.kind != unstable.String {
			t.fail(item.line, `%s must list Ids in quotes, as in ["A", "B"]`, key)
		}
		return item.kind != unstable.String
	})
}

// lists returns two or more lists of Ids.
func (t table) lists(key string) [][]value {
	v, _ := t.get(key)
	if len(v.items) < 2 {
		t.fail(v.line, `%s needs two or more lists of Ids, as in [["A", "B"], ["C"]]`, key)
	}
	var lists [][]value
	for _, item := range v.items {
		lists = append(lists, t.idsIn(key, item))
	}
	return lists
}
